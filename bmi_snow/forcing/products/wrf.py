"""WRF's output. Precipitation runs on from the start, in parts and in buckets."""

from dataclasses import replace

from bmi_snow.forcing.product import Product
from bmi_snow.forcing.source import Source, summed


def _amend(source: Source) -> Source:
    if source.has("Q2"):  # a mixing ratio
        source = source.with_columns(source["Q2"].mapped(lambda ratio: ratio / (1.0 + ratio)))
    parts = [source[name] for name in ("RAINNC", "RAINC", "RAINSH") if source.has(name)]
    source = source.with_columns(
        *(replace(each, running="total", usual_units="mm") for each in parts)
    )
    if not source.has("RAINNC"):
        return source
    bucket = max(float(source.attributes.get("BUCKET_MM", 0.0)), 0.0)
    tips = [source[name] for name in ("I_RAINNC", "I_RAINC") if bucket and source.has(name)]
    parts += [each.mapped(lambda count: bucket * count) for each in tips]
    total = summed(" + ".join(each.name for each in parts), "mm", *parts)
    return source.with_columns(replace(total, quantity="precipitation", running="total"))


WRF = Product(
    "WRF",
    "github.com/wrf-model/WRF, Registry/Registry.EM_COMMON and phys/module_diag_misc.F",
    recognises=lambda source: source.has("T2") and source.count("Times XLAT GLW RAINNC PSFC") >= 3,
    columns={
        "air_temperature": ("T2", "K"),
        "humidity": ("Q2", "kg kg-1"),
        "dew_point": ("DWPT", None),
        "pressure": ("PSFC", "Pa"),
        "eastward_wind": ("U10 UGRD", "m s-1"),
        "northward_wind": ("V10 VGRD", "m s-1"),
        "shortwave": ("SWDOWN", "W m-2"),
        "longwave": ("GLW", "W m-2"),
        "swe": ("SNOW", "kg m-2"),
    },
    not_weather="T P U V RAINNC RAINC",  # aloft, and parts of the total
    parts="RAINNC RAINC RAINSH",
    stamp="end",
    zone=0.0,
    heights=(2.0, 10.0),
    above_snow=True,
    site_names={"latitude": "xlat", "longitude": "xlong"},
    amend=_amend,
)
