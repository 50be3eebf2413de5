"""SNOTEL. A daily row holds the day's first state and what fell in it. Hours end at stamps."""

import re
from dataclasses import replace

import numpy as np

from bmi_snow.forcing.product import Product
from bmi_snow.forcing.source import Column, Source
from bmi_snow.quantities.constants import DAY, FOOT

_ = r"[\W_]+"  # R turns spaces and brackets into dots
_UNIT = "(in|mm|cm|degF|degC|pct|mph|km.hr|watt.m2|inch_Hg)"
_UNITS = re.compile(rf"[(._]{_UNIT}(?:[)._]|$)", re.I)
_OWN_WORDS = rf"of{_}Day{_}Values|Precipitation{_}(Increment|Accumulation)"
_AIR = ("Air", "Temperature")
_OUTAGE = 7 * DAY  # few daily records are without one
_OF_THE_SNOW = ("swe", "depth")
_MEANT = {"km": "km h-1", "wa": "W m-2"}


def _heading(*words: str) -> str:
    """Perhaps after a station's name and number, and with its unit and its time of day."""
    unit = rf"{_UNIT}({_}(Start|End){_}of{_}Day{_}Values)?"
    return rf"(.*\(\d+\)\s)?{_.join(words)}{_}{unit}[\W_]*"


def _with_units(column: Column) -> Column:
    found = _UNITS.findall(column.heading or column.name) if column.quantity else None
    return replace(column, units=_MEANT.get(found[-1][:2].lower(), found[-1])) if found else column


def _amend(source: Source) -> Source:
    daily = len(source.seconds) < 2 or np.diff(source.seconds).min() >= DAY
    columns = []
    for column in map(_with_units, source.columns):
        heading = (column.heading or "").lower()
        if "accumulation" in heading:
            column = replace(
                column, running="before" if daily and "end" not in heading else "total"
            )
        if daily and column.quantity == "air_temperature" and "observed" in heading:
            column = replace(column, quantity="")  # midnight's
        if daily and column.quantity in _OF_THE_SNOW:
            column = replace(column, at_day_start=not re.search(rf"end{_}of{_}day", heading))
        columns.append(column)
    feet = re.search(r"SNOTEL\sSite\s-\s(\d+)\sft", source.preamble)
    source = replace(source, columns=tuple(columns), stamp="start" if daily else "end")
    source = replace(source, max_gap=_OUTAGE) if daily else source
    return source.with_site(forcing_elevation=FOOT * float(feet[1]) if feet else None)


def _is_report(source: Source) -> bool:
    headings = [each.heading or "" for each in source.columns]
    worded = any(REPORT.knows(each) and re.search(_OWN_WORDS, each, re.I) for each in headings)
    return bool(source.count("Date")) and (worded or "SNOTEL" in source.preamble)


REPORT: Product = Product(
    "a SNOTEL report",
    "wcc.sc.egov.usda.gov/reportGenerator",
    recognises=_is_report,
    observes_snow=True,
    raw_gauge=True,
    columns={
        "air_temperature": (f"{_heading(*_AIR, 'Average')} {_heading(*_AIR, 'Observed')}", None),
        "highest_temperature": (_heading(*_AIR, "Maximum"), None),
        "lowest_temperature": (_heading(*_AIR, "Minimum"), None),
        "relative_humidity": (_heading("Relative", f"Humidity({_}Average)?"), None),
        "wind": (_heading("Wind", "Speed", "Average"), None),
        "shortwave": (_heading("Solar", "Radiation", "Average"), None),
        "precipitation": (
            f"{_heading('Precipitation', 'Increment')} {_heading('Precipitation', 'Accumulation')} "
            f"{_heading('Precipitation', 'Increment', 'Snow', 'adj')}",
            None,
        ),
        "swe": (_heading("Snow", "Water", "Equivalent"), None),
        "depth": (_heading("Snow", "Depth"), None),
    },
    zone="local",
    max_gap=DAY,
    site_patterns={"latitude": r"^\W*Latitude:? +{}", "longitude": r"\bLongitude:? +{}"},
    amend=_amend,
)


def _in_metres(source: Source) -> bool:
    """The same codes come in inches too, and then in tenths."""
    if not (source.count("datetime") and source.has("WTEQ")):
        return False
    values = np.nan_to_num(source.whole(source["WTEQ"]))
    return values.max() < 5 and not np.allclose(10 * values, np.round(10 * values))


ARCHIVE = Product(
    "the archive of SNOTEL and CCSS stations",
    "github.com/egagli/snotel_ccss_stations",
    recognises=_in_metres,
    observes_snow=True,
    raw_gauge=True,
    columns={
        "air_temperature": ("TAVG", "degC"),
        "highest_temperature": ("TMAX", "degC"),
        "lowest_temperature": ("TMIN", "degC"),
        "precipitation": ("PRCPSA", "m"),
        "swe": ("WTEQ", "m"),
        "depth": ("SNWD", "m"),
    },
    zone="local",
    max_gap=_OUTAGE,
    amend=lambda source: source.with_columns(
        *(replace(c, at_day_start=True) for c in source.columns if c.quantity in _OF_THE_SNOW)
    ),
)
