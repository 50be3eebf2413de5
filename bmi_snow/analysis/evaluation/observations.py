"""Reading a table of observations, into the units of `QUANTITIES`."""

import logging
import os
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from bmi_snow.analysis.evaluation.quantities import QUANTITIES
from bmi_snow.analysis.results.calendars import time_index
from bmi_snow.config.loading import validate
from bmi_snow.core.fields import Role, Variable
from bmi_snow.errors import InputError, unknown
from bmi_snow.forcing.formats.reading import read_source
from bmi_snow.forcing.formats.tables import TableReader
from bmi_snow.forcing.settings import ForcingSettings
from bmi_snow.forcing.source import Column, Source
from bmi_snow.quantities.constants import DAY, HOUR
from bmi_snow.quantities.limits import require_within
from bmi_snow.quantities.variables import BY_FIELD
from bmi_snow.text.headings import key, split_name, units_among
from bmi_snow.text.units import linear

# A table's path, or a mapping with `path`, `variables` and the other keys that read a table.
Observations = str | os.PathLike[str] | Mapping[str, Any]
RunsZone = Callable[[], float | None]  # asked for only if the table states its own

_KEYS = (
    "path",
    "data",
    "variables",
    "missing",
    "time_columns",
    "day_first",
    "decimal",
    "member",
    "columns",
)
_OTHER_NAMES = {
    "swe": "snowwaterequivalent snw",
    "depth": "snowdepth snowthick hs snd",
    "albedo": "albs",
    "runoff": "lysimeter",
    "density": "snowdensity",
    "cover": "snowcover scf",
    "surface_temperature": "tss tsurf",
    "soil_temperature": "tsoil tsl",
}
_MEANT = {
    name: quantity
    for quantity, others in _OTHER_NAMES.items()
    for name in (key(quantity), *others.split())
}
_MEANT |= {key(BY_FIELD[name].name): name for name in ("swe", "depth", "cover")}
_SYNONYMS = tuple(frozenset(n for n in _MEANT if _MEANT[n] == each) for each in QUANTITIES)
_AS_DEPTH_OF_WATER = {"swe": "mm", "runoff": "mm day-1"}
DENSITIES = (40.0, 750.0)  # kg m-3, between which the median of any site's snow lies
_LOG = logging.getLogger("bmi_snow")


def section_of(observations: Observations) -> ForcingSettings:
    content = (
        dict(observations)
        if isinstance(observations, Mapping)
        else {"path": Path(observations).absolute()}
    )
    for name in content.keys() - set(_KEYS):
        raise unknown("key in the observations:", name, _KEYS)
    try:
        section = validate({"forcing": content}).forcing
    except InputError as error:
        raise InputError(str(error).replace("forcing", "observations")) from None
    assert section is not None
    for name, entry in section.variables.items():
        if name not in QUANTITIES:
            raise unknown("observed quantity", name, QUANTITIES)
        if entry.value is not None:
            raise InputError(f"The observed {name} must be a column, not a constant.")
    return section


def read_observations(
    observations: Observations, zone: RunsZone = lambda: None, as_day_ends: bool = False
) -> pd.DataFrame:
    """By time. Of several columns for one quantity the first counts, else the others' mean.

    With `as_day_ends`, a value at the start of a day goes to the day that it ends.
    """
    section = section_of(observations)
    source = read_source(TableReader(section, vocabulary=_SYNONYMS))
    if source.grid.size > 1:
        raise InputError(f"{source.label} has {source.grid.size} cells. Observations are of one.")
    seconds = source.seconds
    timed = (seconds % DAY).any()  # a date has no zone
    if source.utc_offset is not None and timed and (hours := zone()) is not None:
        seconds = seconds + HOUR * (hours - source.utc_offset)
    index = time_index(seconds.astype(np.int64), source.calendar)
    if index.has_duplicates:
        row = int(np.argmax(index.duplicated()))
        raise InputError(f"The time {index[row]} on {source.place(row)} is repeated. Remove one.")
    earlier = time_index((seconds - DAY * as_day_ends).astype(np.int64), source.calendar)
    merged = {}
    for name, columns in _columns(source, section).items():
        first, *others = (
            pd.Series(_in_our_units(source, c, name), earlier if c.at_day_start else index)
            for c in columns
        )
        merged[name] = first.fillna(pd.concat(others, axis=1).mean(axis=1)) if others else first
    if not merged:
        raise InputError(
            f"{source.label} has no column named any of: {', '.join(QUANTITIES)}. It has: "
            f"{', '.join(each.name for each in source.columns[:60])}. {_remedy('swe')}"
        )
    table = pd.DataFrame(merged).sort_index()
    _doubt_density(table)
    return table


def daily_observations(observations: Observations, zone: RunsZone = lambda: None) -> pd.DataFrame:
    observed = read_observations(observations, zone, as_day_ends=True)
    days = observed.groupby(observed.index.floor("D"))
    if "albedo" in observed and days["albedo"].count().max() > 1:
        _LOG.warning("Observations: albedo is left out, as its daily mean needs the sunlight.")
        return days.mean().drop(columns="albedo")
    return days.mean()


def in_the_forcing(forcing: ForcingSettings) -> Observations:
    """The forcing's own table, read in the same way."""
    keys = forcing.model_fields_set & (set(_KEYS) - {"variables"})
    return {name: getattr(forcing, name) for name in keys}


def _remedy(name: str) -> str:
    return (
        f"Name a column or its unit, as in --observed '{name}=COLUMN [cm]', or in Python "
        f"observations={{'path': ..., 'variables': {{'{name}': {{'units': 'cm'}}}}}}."
    )


def _columns(source: Source, section: ForcingSettings) -> dict[str, list[Column]]:
    named = {name: source.called(e.column) for name, e in section.variables.items() if e.column}
    found: dict[str, list[Column]] = {}
    for column in source.columns:
        if any(column in columns for columns in named.values()):
            continue
        stem, words = split_name(column.name, _MEANT)
        name = column.quantity if column.quantity in QUANTITIES else _MEANT.get(stem)
        if name and (name == column.quantity or not _words(name, words)[1]):
            found.setdefault(name, []).append(column)
    found |= named
    for name in section.variables.keys() - found.keys():
        raise InputError(f"{source.label} has no column of {name}. {_remedy(name)}")
    stated = {name: entry.units for name, entry in section.variables.items()}
    return {
        name: [replace(each, units=stated.get(name) or _units(name, each)) for each in columns]
        for name, columns in found.items()
    }


def _words(name: str, words: list[str]) -> tuple[list[str], list[str]]:
    return units_among(words, lambda units: _conversion(name, units) is not None)


def _units(name: str, column: Column) -> str:
    if column.quantity == name:
        return column.units or column.usual_units or QUANTITIES[name].units
    in_name, _ = _words(name, split_name(column.name, _MEANT)[1])
    return column.units or (in_name[-1] if in_name else QUANTITIES[name].units)


def _conversion(name: str, units: str) -> tuple[float, float] | None:
    ours = QUANTITIES[name].units
    conversion = linear(units, ours) or linear(units, _AS_DEPTH_OF_WATER.get(name, ours))
    return conversion or (linear(f"{units}/day", "mm day-1") if name == "runoff" else None)


def _in_our_units(source: Source, column: Column, name: str) -> np.ndarray:
    quantity, values = QUANTITIES[name], source.whole(column)[:, 0]
    conversion = _conversion(name, column.units or "")
    if conversion is None:
        raise InputError(
            f"{column.name} in {source.label} is in {column.units!r}, which does not convert to "
            f"{quantity.units}."
        )
    if quantity.units == "1" and conversion[0] < 1 and np.nanmax(values, initial=0) <= 1.5:
        _LOG.warning(
            "Observations: %s is labelled %s but holds fractions.", column.name, column.units
        )
        conversion = (1.0, 0.0)
    values = values * conversion[0] + conversion[1]
    variable = Variable(column.name, name, quantity.units, "", Role.DIAGNOSTIC, quantity.valid)
    try:
        require_within(
            variable,
            np.nan_to_num(values, nan=quantity.valid[0]),
            lambda n: f"on {source.place(n)}",
        )
    except InputError as error:
        raise InputError(f"{error} {_remedy(name)}") from None
    return values


def _doubt_density(table: pd.DataFrame) -> None:
    if not {"swe", "depth"} <= set(table):
        return
    lying = table[(table["swe"] > 0) & (table["depth"] > 0)]
    deep = lying[lying["depth"] >= lying["depth"].median()]  # thin snow is mostly noise
    density = (deep["swe"] / deep["depth"]).median()
    if density < DENSITIES[0] or density > DENSITIES[1]:
        _LOG.warning(
            "Observations: SWE and depth give a density of %.3g kg m-3, which no snow has. Check "
            "their units. %s", density, _remedy("swe"),
        )  # fmt: skip
