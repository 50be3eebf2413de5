"""Which column stands for which quantity."""

from collections.abc import Container, Mapping
from dataclasses import replace

import numpy as np

from bmi_snow.errors import InputError, UnknownNameError, unknown
from bmi_snow.forcing import quantities
from bmi_snow.forcing.cells import Cells, Cellwise
from bmi_snow.forcing.quantities import DOUBTFUL_SNOWFALL, ONLY_DAILY, QUANTITIES
from bmi_snow.forcing.settings import Mapped
from bmi_snow.forcing.source import Column, Note, Source
from bmi_snow.forcing.steps.candidates import as_named, candidates, suggest_column
from bmi_snow.quantities.variables import EXTREMES
from bmi_snow.text.units import normalise

_HUMIDITIES = ("humidity", "relative_humidity", "dew_point", "vapour_pressure", "vapour_deficit")
# For each need, the sets of quantities that can meet it, the best first.
NEEDS: dict[str, list[tuple[str, ...]]] = {
    "air_temperature": [("air_temperature",)],
    "humidity": [(each,) for each in _HUMIDITIES],
    "wind": [("wind",), ("eastward_wind", "northward_wind")],
    "shortwave": [("shortwave",), ("direct", "diffuse")],
    "precipitation": [("rainfall", "snowfall"), ("precipitation", "snowfall"), ("precipitation",)],
    "pressure": [("pressure",)],
    "longwave": [("longwave",)],
}
# What the rest can be estimated from.
ESTIMATED_FROM = {"pressure": "elevation", "longwave": "latitude"}
# Daily weather needs only these and precipitation, and may have sunshine in place of shortwave.
_TEMPERATURES = ("air_temperature", *EXTREMES)
DAILY_NEEDS: dict[str, list[tuple[str, ...]]] = {
    **{name: [(name,)] for name in _TEMPERATURES},
    **NEEDS,
    "sunshine": [("sunshine",), ("relative_sunshine",)],
}
_BY_NAME = {each.variable.name: quantity for quantity, each in QUANTITIES.items()}


def recognise(
    source: Source,
    mapped: Mapping[str, Mapped],
    site: Container[str],
    note: Note,
    one_of_many: bool = False,
    daily: bool = False,
) -> dict[str, Column]:
    """The columns to use, by quantity. `site` holds the site values that are known.

    One of many stations may lack anything, even a column that the configuration names.
    """
    given = {}
    for quantity, entry in [(quantity_named(name), each) for name, each in mapped.items()]:
        try:
            given[quantity] = _configured(source, quantity, entry, note)
        except UnknownNameError:
            if not one_of_many:
                raise
    for quantity in () if daily or one_of_many else given.keys() & set(ONLY_DAILY):
        raise InputError(
            f"{QUANTITIES[quantity].variable.name} is for making hours from daily records, which "
            f"is not done for {source.label}. Remove it from 'forcing: variables'."
        )
    taken = {column.name for column in given.values()}
    free = [column for column in source.columns if column.name not in taken]
    found = {quantity: candidates(quantity, free) for quantity in QUANTITIES.keys() - given.keys()}
    _drop_depths_of_snow(found, given, note)
    if daily and found.get("precipitation") == []:
        found["precipitation"] = [each for each in free if _is_hydrologists_p(source, each)]

    chosen: dict[str, Column] = {}
    missing = []
    for need, forms in (DAILY_NEEDS if daily else NEEDS).items():
        if need == "sunshine" and chosen.keys() & {"shortwave", "direct"}:
            continue
        form = _best_form(source, forms, given, found, note)
        if form:
            chosen |= {
                q: given.get(q) or as_named(q, _one(source, q, found[q], note), source)
                for q in form
            }
        elif daily and need not in ("precipitation", *ESTIMATED_FROM):
            continue
        # In a plain table, what seems to be absent may only have an unknown name.
        elif ESTIMATED_FROM.get(need) in site or (need == "longwave" and source.product):
            suggest_column(need, source, free, note)
        else:
            missing.append(describe(need))
            if need == "precipitation" and (rain := found.get("rainfall")):
                missing.append(
                    f"(if {rain[0].name} includes the snow, name it as precipitation_flux)"
                )
    if daily:
        missing = _lacking_for_hours(chosen, site, missing)
    if missing and not (one_of_many and chosen):
        raise InputError(
            f"{source.label} lacks:\n" + "".join(f"  {each}\n" for each in missing) +
            f"It has: {', '.join(column.name for column in source.columns[:60])}.\n"
            "Name a column or give a constant in the configuration, as in "
            "'forcing: {variables: {wind_speed: MY_COLUMN}}' or '{wind_speed: 2}'."
        )  # fmt: skip
    return chosen


def meets(quantities: Container[str], *needs: str) -> bool:
    """Whether these hold some whole form of each need."""
    return all(any(all(q in quantities for q in form) for form in NEEDS[need]) for need in needs)


def _is_hydrologists_p(source: Source, column: Column) -> bool:
    """A P without a unit may be the pressure, but that is never 0."""
    plain = column.name.upper() == "P" and not column.units and column.quantity is None
    return plain and source.grid.size == 1 and bool((source.whole(column) == 0).any())


def _lacking_for_hours(
    chosen: Container[str], site: Container[str], missing: list[str]
) -> list[str]:
    if "latitude" not in site and "shortwave" not in chosen and "direct" not in chosen:
        others = (each for each in missing if each != describe("longwave"))
        missing = [*others, "site.latitude, to estimate the radiation of a daily file from"]
    if "air_temperature" not in chosen and not all(name in chosen for name in EXTREMES):
        extremes = " and ".join(QUANTITIES[name].variable.name for name in EXTREMES)
        missing = [f"air_temperature, or {extremes}", *missing]
    return missing


def unused_total(source: Source, chosen: Mapping[str, Column]) -> Column | None:
    """The file's total precipitation, where its rain and snow are used."""
    if "rainfall" not in chosen or chosen["rainfall"].constant:
        return None
    taken = {each.name for each in chosen.values()}
    found = candidates("precipitation", [c for c in source.columns if c.name not in taken])
    return as_named("precipitation", found[0], source) if found else None


def _best_form(
    source: Source,
    forms: list[tuple[str, ...]],
    given: Mapping[str, Column],
    found: dict[str, list[Column]],
    note: Note,
) -> tuple[str, ...] | None:
    insisted = given.keys() & {quantity for form in forms for quantity in form}
    if insisted == {"precipitation"}:
        return ("precipitation",)

    def rank(form: tuple[str, ...]) -> tuple[float, int]:
        firsts = [found[q][0] for q in form if q not in given]
        plain = max((c.rank for c in firsts if c.quantity is None), default=-1)
        # A product's ranks say which series is whole, but never that a phase is better left out.
        if len(forms[0]) > 1:
            return 0, max(plain, 0)
        return (np.inf if plain >= 0 else min((c.rank for c in firsts), default=0)), plain

    usable = [f for f in forms if insisted <= set(f) and all(q in given or found[q] for q in f)]
    for form in sorted(usable, key=rank):
        for quantity in set(form) - given.keys():
            empty = [each for each in found[quantity] if _share_missing(source, each) == 1]
            found[quantity] = [each for each in found[quantity] if each not in empty]
            if empty and not found[quantity]:
                note(f"{empty[0].name} is empty.")
        if all(q in given or found[q] for q in form):
            return form
    return None


def _share_missing(source: Source, column: Column) -> float:
    """Of a station's values. A grid is too large to ask."""
    if (source.grid.whole or source.grid).size > 1:
        return 0.0
    try:
        return float(np.isnan(source.whole(column)).mean())
    except InputError:  # which is raised again if the column is used
        return 0.0


def _drop_depths_of_snow(
    found: dict[str, list[Column]], given: Mapping[str, Column], note: Note
) -> None:
    has_rain = "rainfall" in given or found["rainfall"]
    has_total = "precipitation" in given or found["precipitation"]
    for column in list(found.get("snowfall", ())):
        if column.quantity:
            continue
        units = column.units or quantities.read_name(column, "snowfall").units or ""
        if not has_rain and quantities.stem_of(column) in DOUBTFUL_SNOWFALL:
            found["snowfall"].remove(column)
        elif has_total and normalise(units) in ("cm", "inch"):
            found["snowfall"].remove(column)
            note(f"{column.name} may be a depth of snow, so the total precipitation is used.")


def quantity_named(name: str) -> str:
    if name not in _BY_NAME:
        raise unknown("key in 'forcing.variables':", name, _BY_NAME)
    return _BY_NAME[name]


def describe(need: str) -> str:
    forms = (" and ".join(QUANTITIES[q].variable.name for q in form) for form in NEEDS[need])
    estimate = (
        [f"site.{ESTIMATED_FROM[need]} to estimate it from"] if need in ESTIMATED_FROM else []
    )
    return ", or ".join((*forms, *estimate))


def _one(source: Source, quantity: str, columns: list[Column], note: Note) -> Column:
    """Of a product's like sensors, the one with fewest gaps. Any other choice is the user's."""
    if columns[0].quantity == quantity:
        alike = [each for each in columns if each.rank == columns[0].rank]
        best = min(alike, key=lambda each: round(_share_missing(source, each), 2))
        if len(alike) > 1:
            others = ", ".join(each.name for each in alike if each is not best)
            note(f"{best.name} is used, not {others}. Choose under 'forcing: variables'.")
        return best
    if len(columns) > 1:
        name = QUANTITIES[quantity].variable.name
        headings = [column.heading or column.name for column in columns]
        raise InputError(
            f"{source.label} has more than one column that may be {name}: {', '.join(headings)}. "
            f"Choose, as in {QUANTITIES[quantity].naming(columns[0])}."
        )
    return columns[0]


def _configured(source: Source, quantity: str, entry: Mapped, note: Note) -> Column:
    if entry.value is not None:
        value = entry.value

        def read(start: int, stop: int, cells: Cells | None) -> np.ndarray:
            return np.full((stop - start, len(cells.numbers) if cells else source.grid.size), value)

        return Column(
            f"the constant {value:g}",
            Cellwise(read),
            entry.units or QUANTITIES[quantity].variable.units,
            constant=True,
        )
    found = [] if entry.column else candidates(quantity, source.columns)
    found = found or source.called(entry.column or QUANTITIES[quantity].variable.name)
    column = _one(source, quantity, found, note)
    return as_named(quantity, replace(column, units=entry.units or column.units), source)
