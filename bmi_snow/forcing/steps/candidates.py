"""The columns that may stand for a quantity, what their names say, and near misses."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.forcing import products, quantities
from bmi_snow.forcing.quantities import QUANTITIES, Reading
from bmi_snow.forcing.source import Column, Note, Source
from bmi_snow.quantities.constants import HOUR
from bmi_snow.quantities.variables import EXTREMES
from bmi_snow.text.headings import words_of

_LOWEST_SENSOR = 1.5  # m; what is named for less may be in the soil


def candidates(quantity: str, columns: Sequence[Column]) -> list[Column]:
    """Return the columns that best match a quantity.

    A product's names come first, then standard names, usual names, and names with more words.
    """
    known = [each for each in columns if each.quantity == quantity]
    if known:
        return sorted(known, key=lambda each: each.rank)
    ranked: dict[tuple[int, bool], list[Column]] = defaultdict(list)
    for column in (each for each in columns if each.quantity is None):
        reading = quantities.readings(column).get(quantity)
        if reading and (reading.others or (reading.height or _LOWEST_SENSOR) < _LOWEST_SENSOR):
            reading = None
        if extreme := _extreme_of(column):
            ranked[0, False] += [column] * (extreme == quantity)
        elif column.standard_name in QUANTITIES[quantity].standard_names:
            ranked[0, reading is None].append(column)
        elif reading and not _is_other_standard_name(column.standard_name):
            later = replace(column, rank=int(reading.qualified))
            ranked[1 + reading.vague, reading.qualified].append(later)
    return next((ranked[rank] for rank in sorted(ranked) if ranked[rank]), [])


def _extreme_of(column: Column) -> str | None:
    """CF gives the extremes the mean's standard name, and tells them by their cell_methods."""
    if column.standard_name != "air_temperature":
        return None
    method = re.search(r"time: (max|min)imum", column.attributes.get("cell_methods", ""))
    if method:
        return EXTREMES[method[1] == "min"]
    return next((name for name in quantities.readings(column) if name in EXTREMES), None)


def _is_other_standard_name(name: str | None) -> bool:
    """Files also hold free text there, which says nothing."""
    return name is not None and "_" in name and name == name.lower() and " " not in name


def as_named(quantity: str, column: Column, source: Source) -> Column:
    """With the unit and height that its name gives. Who chose the column makes no difference."""
    if column.quantity is not None:
        return column if column.quantity in (quantity, "") else replace(column, usual_units=None)
    reading = quantities.read_name(column, quantity)
    column = replace(column, height=column.height or reading.height)
    if column.units or not reading.units or _is_a_label(reading.units, column, source):
        return column
    if (
        column.name.isupper()
        and products.knows(column.name)
        and not _others_have_units(column, source)
    ):
        raise InputError(
            f"{column.name} in {source.label} may be in {reading.units}, or be a product's name. "
            f"State its unit, as in {QUANTITIES[quantity].stating_units}."
        )
    return replace(column, units=reading.units)


def _readings(source: Source, but: Column) -> list[tuple[Column, Reading]]:
    others = (each for each in source.columns if each.name != but.name)
    return [(each, r) for each in others for r in quantities.readings(each).values()]


def _others_have_units(column: Column, source: Source) -> bool:
    return any(reading.units for _, reading in _readings(source, column))


def _is_a_label(letter: str, column: Column, source: Source) -> bool:
    """As in temp_F beside wind_F, which it cannot measure, or in temp_C beside temp_A."""
    *stem, last = words_of(column.name)
    if letter != last or len(last) > 1:
        return False
    for other in (each for each in source.columns if each.name != column.name):
        *theirs, end = words_of(other.name) or [""]
        if theirs == stem and len(end) == 1 and end.isalpha() and end.upper() not in "CFK":
            return True
    return any(reading.others[-1:] == (last,) for _, reading in _readings(source, column))


_SUGGESTS = {
    "pressure": r"pres|baro|druck|^(p|pa|ps|bp|patm|pair|qfe)\b",
    "longwave": r"long ?w|lw|therm|pyrg|infra|^(rl|rld|ir|qli|l ?(in|down))\b",
}
_SOMETHING_ELSE = r"vap|vp|sat|out|up|net|lwu|emit|raw|srad|solar|short|msl|slp|sea\b"
_USUAL = {"pressure": (45e3, 110e3), "longwave": (100.0, 480.0)}  # by day and by night


def suggest_column(need: str, source: Source, columns: Sequence[Column], note: Note) -> None:
    name = QUANTITIES[need].variable.name
    for column in columns:
        if column.quantity is None and _looks_like(need, source, column):
            remedy = QUANTITIES[need].naming(column)
            note(f"{column.name} is not used. If it is {name}, say so: {remedy}.")
            return


def _looks_like(need: str, source: Source, column: Column) -> bool:
    """Tell by its name, or by its unit and values, whether a column may hold what is needed."""
    words = " ".join(words_of(f"{column.name} {column.attributes.get('long_name', '')}")).lower()
    units = column.units or quantities.read_name(column, need).units
    conversion = QUANTITIES[need].conversion(units, HOUR) if units else None
    if re.search(_SOMETHING_ELSE, words) or (units and not conversion):
        return False
    if re.search(_SUGGESTS[need], words):
        return True
    if not conversion:
        return False
    try:
        values = conversion[0] * column.read(0, min(len(source.seconds), 48))
    except InputError:
        return False
    lowest, highest = _USUAL[need]
    known = values[np.isfinite(values)]
    return bool(known.size and ((known > lowest) & (known < highest)).all())
