"""ERA5 and ERA5-Land, as grids and as the CDS's time series. Amounts end at their stamps."""

import re
from dataclasses import replace

from bmi_snow.forcing.product import Product
from bmi_snow.forcing.source import Source
from bmi_snow.quantities.constants import HOUR


def _recognises(source: Source) -> bool:
    own = source.count("ssrd strd msdwswrf msdwlwrf avg_sdswrf avg_sdlwrf mtpr avg_tprate")
    named = own and own + source.count("t2m d2m 2t 2d sp tp u10 10u") >= 3
    american = source.attributes.get("GRIB_centre") == "kwbc"
    return bool(named or source.has("t2m d2m") or source.has("ssrd tp")) and not american


ERA5 = Product(
    "ERA5",
    "ECMWF's ERA5 and ERA5-Land data documentation, and the guides to their time series",
    recognises=_recognises,
    columns={
        "air_temperature": ("t2m 2t", "K"),
        "dew_point": ("d2m 2d", "K"),
        "pressure": ("sp", "Pa"),
        "eastward_wind": ("u10 10u", "m s-1"),
        "northward_wind": ("v10 10v", "m s-1"),
        "shortwave": ("ssrd", "J m-2"),
        "longwave": ("strd", "J m-2"),
        "precipitation": ("tp", "m"),
        "snowfall": ("sf", "m"),
    },
    stamp="end",
    zone=0.0,
    heights=(2.0, 10.0),
    above_snow=True,
    is_part=lambda text: bool(re.match(r"valid_time,", text)),
    amend=lambda source: replace(source, amounts_cover=HOUR),
)
