"""CMIP and CORDEX. CMIP's relative humidity is over ice below freezing; CORDEX does not say."""

from dataclasses import replace

from bmi_snow.forcing.product import Product
from bmi_snow.forcing.source import Source


def _says_ice(source: Source) -> bool:
    return source.has("hurs") and "ice" in source["hurs"].attributes.get("comment", "").split()


def _project(source: Source) -> str:
    return " ".join(source.attributes.get(name, "") for name in ("project_id", "mip_era")).strip()


def _recognises(source: Source) -> bool:
    named = source.count("tas tasmax tasmin pr ps rsds rlds huss hurs sfcWind uas") >= 3
    return named and bool(_project(source) or "table_id" in source.attributes or _says_ice(source))


def _amend(source: Source) -> Source:
    if source.has("hurs") and (_says_ice(source) or _project(source).startswith("CMIP")):
        return source.with_columns(replace(source["hurs"], over_ice=True))
    return source


CMOR = Product(
    "CMOR",
    "github.com/PCMDI/cmip6-cmor-tables, CMIP6_3hr.json and CMIP6_day.json",
    recognises=_recognises,
    columns={
        "air_temperature": ("tas", "K"),
        "highest_temperature": ("tasmax", "K"),
        "lowest_temperature": ("tasmin", "K"),
        "humidity": ("huss", "1"),
        "relative_humidity": ("hurs", "percent"),
        "pressure": ("ps", "Pa"),
        "wind": ("sfcWind", "m s-1"),
        "eastward_wind": ("uas", "m s-1"),
        "northward_wind": ("vas", "m s-1"),
        "shortwave": ("rsds", "W m-2"),
        "longwave": ("rlds", "W m-2"),
        "precipitation": ("pr", "kg m-2 s-1"),
        "snowfall": ("prsn", "kg m-2 s-1"),
    },
    stamp="middle",
    zone=0.0,
    heights=(2.0, 10.0),
    above_snow=True,
    missing=(1e20,),
    amend=_amend,
)
