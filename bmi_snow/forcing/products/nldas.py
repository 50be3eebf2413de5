"""NLDAS-2. Its Rainf is all that fell in the hour before, where ALMA's is a rate of rain."""

from bmi_snow.forcing.product import Product
from bmi_snow.forcing.source import Source
from bmi_snow.text.units import linear


def _recognises(source: Source) -> bool:
    if source.has("Rainf Wind_E") and not source.has("Snowf"):
        amount = linear(source["Rainf"].units or "s", "kg m-2")
        return bool(amount or source.count("CRainf_frac PotEvap CAPE"))
    return (
        source.has("TMP SPFH APCP")
        or source.count("TMP_110_HTGL TMP2m APCPsfc SPF_H_110_HTGL") >= 2
    )


NLDAS = Product(
    "NLDAS-2",
    "NASA GES DISC, the README of NLDAS-2 forcing file A",
    recognises=_recognises,
    columns={
        "air_temperature": ("Tair TMP", "K"),
        "humidity": ("Qair SPF_?H", "kg kg-1"),
        "pressure": ("PSurf PRES", "Pa"),
        "eastward_wind": ("Wind_E U_?GRD", "m s-1"),
        "northward_wind": ("Wind_N V_?GRD", "m s-1"),
        "shortwave": ("SWdown DSWRF", "W m-2"),
        "longwave": ("LWdown DLWRF", "W m-2"),
        "precipitation": ("Rainf A_?PCP", "kg m-2"),
    },
    suffixes=("(2m|10m|sfc|_110_HTGL|_110_SFC(_acc1h)?)?",),
    stamp="end",
    zone=0.0,
    heights=(2.0, 10.0),
    above_snow=True,
    missing=(1e20, 9.999e20),
    site_names={"latitude": "lat_110", "longitude": "lon_110"},
)
