"""NASA POWER's CSV. Units depend on the request, and stand in the header's list of parameters."""

import re
from dataclasses import replace

from bmi_snow.forcing.product import Product
from bmi_snow.forcing.source import Source

_MEANT = {"MJ/hr": "MJ m-2 h-1"}


def _amend(source: Source) -> Source:
    listed = dict(re.findall(r"^(\w+)[ \t]+.*\(([^()]+)\)$", source.preamble, re.M))
    units = {name.upper(): _MEANT.get(each, each) for name, each in listed.items()}
    columns = (replace(c, units=c.units or units.get(c.name.upper())) for c in source.columns)
    zone = 0.0 if re.search(r"^Dates.* in UTC", source.preamble, re.M) else None
    if not listed:
        source = source.noting(
            "POWER's header is missing, and its radiation and precipitation come in several units. "
            "Check that those are stated under 'forcing: variables'."
        )
    return replace(source, columns=tuple(columns), utc_offset=zone)


NASA_POWER = Product(
    "NASA POWER",
    "power.larc.nasa.gov/docs/services/api/temporal",
    signature=r"^NASA/POWER",
    recognises=lambda source: source.has("ALLSKY_SFC_SW_DWN"),
    columns={
        "air_temperature": ("T2M", "degC"),
        "humidity": ("QV2M", "g kg-1"),
        "relative_humidity": ("RH2M", "percent"),
        "dew_point": ("T2MDEW", "degC"),
        "pressure": ("PS", "kPa"),
        "wind": ("WS10M@10 WS2M@2 WS50M@50", "m s-1"),
        "shortwave": ("ALLSKY_SFC_SW_DWN", None),
        "longwave": ("ALLSKY_SFC_LW_DWN", None),
        "precipitation": ("PRECTOTCORR PRECTOT", None),
    },
    not_weather="CLRSKY_.*",
    zone="local",
    heights=(2.0, None),
    above_snow=True,
    site_patterns={
        "latitude": r"latitude\s+{}",
        "longitude": r"longitude\s+{}",
        "forcing_elevation": r"^elevation.*=\s*{} meters",
    },
    amend=_amend,
)
