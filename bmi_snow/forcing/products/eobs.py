"""E-OBS, the daily grid of Europe. Its pressure is at sea level, and is not used."""

from bmi_snow.forcing.product import Product
from bmi_snow.forcing.source import Source


def _is_eobs(source: Source) -> bool:
    """Weather services write RR too, and FG for the gust, so its temperatures must be there."""
    named = source.has("rr") and source.count("tg tx tn") and source.count("qq hu fg")
    return bool(named and source["rr"].units)


EOBS = Product(
    "E-OBS",
    "Cornes et al. (2018), doi:10.1029/2017JD028200",
    recognises=_is_eobs,
    columns={
        "air_temperature": ("tg", None),
        "highest_temperature": ("tx", None),
        "lowest_temperature": ("tn", None),
        "relative_humidity": ("hu", None),
        "wind": ("fg", None),
        "shortwave": ("qq", None),
        "precipitation": ("rr", None),
    },
    not_weather="pp",
    heights=(None, 10.0),
    above_snow=True,
)
