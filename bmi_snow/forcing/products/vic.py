"""VIC's image driver, whose keys stand as names or as long names. It prescribes no zone."""

from bmi_snow.forcing.product import Product
from bmi_snow.forcing.source import Source

_KEYS = {"AIR_TEMP", "PREC", "VP"}


def _recognises(source: Source) -> bool:
    names = {
        text for each in source.columns for text in (each.name, each.attributes.get("long_name"))
    }
    return names >= _KEYS


VIC = Product(
    "VIC's forcing",
    "vic.readthedocs.io, the image driver's forcing data",
    recognises=_recognises,
    columns={
        "air_temperature": ("AIR_TEMP", "degC"),
        "vapour_pressure": ("VP", "kPa"),
        "pressure": ("PRESSURE", "kPa"),
        "wind": ("WIND", "m s-1"),
        "shortwave": ("SWDOWN", "W m-2"),
        "longwave": ("LWDOWN", "W m-2"),
        "precipitation": ("PREC", "mm"),
    },
    zone="local",
)
