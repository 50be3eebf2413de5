"""Daymet, and CAMELS after it. Shortwave is a mean over daylight; leap years lack 31 December."""

import re
from dataclasses import replace

import numpy as np

from bmi_snow.forcing.product import Product
from bmi_snow.forcing.source import Column, Source, combined
from bmi_snow.quantities.constants import DAY

# Latitude, elevation and area, a line each.
_CAMELS = re.compile(r"^(-?\d+\.?\d*)\n(-?\d+\.?\d*)\n\d[\d.E+]*$", re.MULTILINE)
_SUNLIGHT = (("srad", "dayl"), ("srad..W.m.2.", "dayl..s."))  # R turns brackets into dots


def _sunlight(source: Source) -> list[Column]:
    return [source[name] for pair in _SUNLIGHT if source.has(" ".join(pair)) for name in pair]


def _amend(source: Source) -> Source:
    if parts := _sunlight(source):
        day = combined(
            "srad over the whole day", parts[0].units or "W m-2",
            lambda mean, length: mean * length / DAY, *parts[:2],
        )  # fmt: skip
        source = source.with_columns(replace(day, quantity="shortwave"))
    if source.has("tmax tmin") and (source.grid.whole or source.grid).size == 1:
        high, low = source["tmax"], source["tmin"]
        if np.array_equal(source.whole(high), source.whole(low), equal_nan=True):
            source = source.with_columns(
                replace(high, quantity="air_temperature"), replace(low, quantity="")
            ).noting(f"{high.name} and {low.name} are alike on every day, so they are its mean.")
    if place := _CAMELS.search(source.preamble):
        source = source.with_site(latitude=float(place[1]), forcing_elevation=float(place[2]))
    return source


DAYMET = Product(
    "Daymet or CAMELS",
    "daymet.ornl.gov/overview; Newman et al. (2015)",
    signature="Daymet Software",
    recognises=lambda source: (
        bool(_sunlight(source)) or "Daymet Software" in source.attributes.get("source", "")
    ),
    columns={
        "highest_temperature": ("tmax@2", "degC"),
        "lowest_temperature": ("tmin@2", "degC"),
        "vapour_pressure": ("vp", "Pa"),
        "precipitation": ("prcp", "mm day-1"),
    },
    suffixes=("", r"\.\..+"),
    not_weather="srad swe",  # its SWE is a model's
    parts="dayl srad",
    stamp="middle",
    zone="local",
    above_snow=True,
    max_gap=DAY,
    site_patterns={
        "latitude": r"^Latitude: {}",
        "longitude": r"Longitude: {}",
        "forcing_elevation": r"^Elevation: {} meters",
    },
    amend=_amend,
)
