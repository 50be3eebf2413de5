"""MERRA-2. Its longwave is what the ground absorbs, and *LML is at the lowest level, near 60 m."""

from dataclasses import replace

import numpy as np

from bmi_snow.forcing.product import Product
from bmi_snow.forcing.source import Source, combined, summed

_PARTS = ("PRECCUCORR", "PRECLSCORR", "PRECSNOCORR")
_RATE = "kg m-2 s-1"


def _amend(source: Source) -> Source:
    if source.has("LWGAB EMIS"):
        incident = combined("LWGAB / EMIS", "W m-2", np.divide, source["LWGAB"], source["EMIS"])
        source = source.with_columns(replace(incident, quantity="longwave", rank=-1))
    elif source.has("LWGAB"):
        source = source.noting(
            "LWGAB is the longwave that is absorbed, up to 5 % less than what falls. Add EMIS."
        )
    if source.has(" ".join(_PARTS)) and not source.has("PRECTOTCORR"):
        total = summed("PRECTOTCORR", _RATE, *(source[n] for n in _PARTS))
        source = source.with_columns(replace(total, quantity="precipitation"))
    # Snow is a part only of the total that was corrected with it.
    snow = "PRECSNOCORR" if source.has("PRECTOTCORR") else "PRECSNO"
    if source.has(snow):
        source = source.with_columns(replace(source[snow], quantity="snowfall", usual_units=_RATE))
    return source


MERRA2 = Product(
    "MERRA-2",
    "Bosilovich et al. (2016), GMAO Office Note 9",
    recognises=lambda source: source.has("SWGDN"),
    columns={
        "air_temperature": ("T2M@2 TLML@60", "K"),
        "humidity": ("QV2M QLML", "kg kg-1"),
        "dew_point": ("T2MDEW", "K"),
        "pressure": ("PS", "Pa"),
        "wind": ("SPEEDLML@60 SPEED@60", "m s-1"),
        "eastward_wind": ("U10M@10 U2M@2 ULML@60", "m s-1"),
        "northward_wind": ("V10M V2M VLML", "m s-1"),
        "shortwave": ("SWGDN", "W m-2"),
        "longwave": ("LWGAB", "W m-2"),
        "precipitation": ("PRECTOTCORR PRECTOT", _RATE),
    },
    stamp="middle",
    zone=0.0,
    above_snow=True,
    missing=(1e15,),
    amend=_amend,
)
