"""MetSim's output, whose attributes give its stamps and zone. Its rel_humid is over ice."""

from dataclasses import replace

from bmi_snow.forcing.product import Product
from bmi_snow.forcing.source import Source


def _amend(source: Source) -> Source:
    ending, in_utc = (source.attributes.get(n) == "True" for n in ("period_ending", "utc_offset"))
    if source.has("rel_humid"):
        source = source.with_columns(replace(source["rel_humid"], over_ice=True))
    stamp = "end" if ending and not source.interval else "start"
    return replace(source, stamp=stamp, usual_zone=0.0 if in_utc else "local")


METSIM = Product(
    "MetSim",
    "github.com/UW-Hydro/MetSim, metsim/metsim.py and metsim/physics.py",
    recognises=lambda source: (
        "metsim" in " ".join(source.attributes.get(n, "") for n in ("title", "source")).lower()
    ),
    columns={
        "air_temperature": ("temp", "degC"),
        "vapour_pressure": ("vapor_pressure", "Pa"),
        "relative_humidity": ("rel_humid", "percent"),
        "humidity": ("spec_humid", "kg kg-1"),
        "pressure": ("air_pressure", "kPa"),
        "wind": ("wind", "m s-1"),
        "shortwave": ("shortwave", "W m-2"),
        "longwave": ("longwave", "W m-2"),
        "precipitation": ("prec", "mm"),
    },
    amend=_amend,
)
