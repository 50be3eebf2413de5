"""LDASIN files. Their precipitation is the mean of the hour before the stamp."""

from bmi_snow.forcing.product import Product
from bmi_snow.forcing.source import Source


def _amend(source: Source) -> Source:
    if source.has("LQFRAC"):  # labelled %, written as a fraction, and undefined in places
        return source.noting("LQFRAC is not used: the scheme divides rain from snow.")
    return source


NWM = Product(
    "the National Water Model's forcing",
    "github.com/NCAR/WrfHydroForcing, core/ioMod.py",
    recognises=lambda source: source.count("T2D Q2D U2D V2D RAINRATE") >= 3,
    columns={
        "air_temperature": ("T2D", "K"),
        "humidity": ("Q2D", "kg kg-1"),
        "pressure": ("PSFC", "Pa"),
        "eastward_wind": ("U2D", "m s-1"),
        "northward_wind": ("V2D", "m s-1"),
        "shortwave": ("SWDOWN", "W m-2"),
        "longwave": ("LWDOWN", "W m-2"),
        "precipitation": ("RAINRATE", "mm s-1"),
    },
    stamp="end",
    zone=0.0,
    heights=(2.0, 10.0),
    above_snow=True,
    missing=(-999999.0,),
    amend=_amend,
)
