"""FLUXNET, AmeriFlux and ICOS. _F marks a gap-filled series, and numbers a sensor's position."""

from bmi_snow.forcing.product import Product
from bmi_snow.forcing.source import Source

_POSITION = r"(_\d+(_\d+_(\d+|A))?)"


def _recognises(source: Source) -> bool:
    known = [each.name for each in source.columns if FLUXNET.knows(each.name)]
    if source.count("TIMESTAMP_START TIMESTAMP_END"):
        return len(known) >= 2
    # Not TA_F alone, which elsewhere is a temperature in Fahrenheit.
    qualified = [each for each in known if each.upper().endswith(("_F", "_MDS", "_ERA", "_1_1"))]
    return len(qualified) >= 3


FLUXNET = Product(
    "FLUXNET, AmeriFlux or ICOS",
    "ameriflux.lbl.gov/data/aboutdata/data-variables; Pastorello et al. (2020)",
    recognises=_recognises,
    raw_gauge=True,
    columns={
        "air_temperature": ("TA", "degC"),
        "relative_humidity": ("RH", "percent"),
        "vapour_deficit": ("VPD", "hPa"),
        "pressure": ("PA", "kPa"),
        "wind": ("WS", "m s-1"),
        "shortwave": ("SW_IN", "W m-2"),
        "longwave": ("LW_IN", "W m-2"),
        "precipitation": ("P", "mm"),
        "depth": ("D_SNOW", "cm"),
    },
    suffixes=("_F", f"(_PI)?_F{_POSITION}?", "_F_MDS", "(_PI)?", f"(_PI)?{_POSITION}", "_ERA"),
    not_weather=r"(P_RAIN|P_SNOW|SW_DIF|SW_DIR|TS|LW_OUT|LW_IN_JSB|NETRAD|G|H|LE)(_.*)? .*_QC",
    zone="local",
)
