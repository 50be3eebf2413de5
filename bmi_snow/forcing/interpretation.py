"""What a source's columns are, in which unit, where and when."""

import contextlib
import functools
import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.forcing.cells import Cells
from bmi_snow.forcing.formats.reading import read_source
from bmi_snow.forcing.formats.tables import TableReader
from bmi_snow.forcing.prepared import restored
from bmi_snow.forcing.quantities import QUANTITIES
from bmi_snow.forcing.request import Request
from bmi_snow.forcing.settings import ForcingSettings
from bmi_snow.forcing.source import Column, Note, Source
from bmi_snow.forcing.steps.checks import Finding
from bmi_snow.forcing.steps.noon import noon_of
from bmi_snow.forcing.steps.precipitation_checks import parts_against_total
from bmi_snow.forcing.steps.recognition import recognise, unused_total
from bmi_snow.forcing.steps.series import Series
from bmi_snow.forcing.steps.station import station_of, with_heights
from bmi_snow.forcing.steps.timeline import Timeline, is_daily, stamp_of
from bmi_snow.forcing.steps.totals import Amounts, own_amounts
from bmi_snow.forcing.steps.units import sample_of, with_units
from bmi_snow.forcing.steps.zone import in_the_runs_zone
from bmi_snow.geo.grid import Grid
from bmi_snow.quantities.constants import DAY
from bmi_snow.quantities.variables import EXTREMES
from bmi_snow.text.dates import epoch
from bmi_snow.text.units import normalise


def source_of(request: Request, span: slice | None = None) -> Source:
    """Read what the request names. With a `span`, only those cells of a grid are read."""
    wanted = request.period.calendar
    source = read_source(TableReader(request.settings, wanted or "standard"), span)
    if wanted and epoch(wanted).calendar != epoch(source.calendar).calendar:
        raise InputError(
            f"time.calendar is {wanted}, but {source.label} is in the {source.calendar} calendar."
        )
    return restored(source.with_site(elevation=source.site.get("forcing_elevation")))


@dataclass(frozen=True)
class Interpretation:
    source: Source
    station: dict[str, np.ndarray]
    chosen: dict[str, Column]  # as the file has them
    amounts: Amounts
    timeline: Timeline
    max_gap: float
    utc_offset: float | None  # of the middle cell
    daily: bool  # whether hours are to be made


def interpret(
    source: Source, request: Request, note: Note, one_of_many: bool = False
) -> Interpretation:
    """Find what each column is, in which unit, where and when. Only samples are read."""
    settings = request.settings
    max_gap = settings.max_gap
    if "max_gap" not in settings.model_fields_set:
        max_gap = max(max_gap, source.max_gap)

    grid = request.grid_for(source.grid)
    station = station_of(source, request, grid, note)
    daily = settings.hours_from_days and is_daily(source, source.interval or request.period.step)
    chosen = recognise(source, settings.variables, station, note, one_of_many, daily)
    stamp = stamp_of(source, settings.stamp, note)
    timeline = Timeline(source, stamp, source.interval or request.period.step)
    step = timeline.step
    if temperature := chosen.get("air_temperature") or chosen.get(EXTREMES[0]):
        source = masked(source, grid.active, temperature, step, note)
    if daily and source.usual_zone == "local":  # its days are the sun's, and a date has no zone
        source = replace(source, usual_zone=None)
    source = with_heights(source, chosen)
    amounts = own_amounts(
        source, with_units(source, chosen, step, note), settings.accumulation, step, max_gap, note
    )

    configured = request.site.on(grid, "utc_offset").get("utc_offset")
    cells = source.grid.cells
    station = {
        name: np.broadcast_to(each, source.grid.size)[cells] for name, each in station.items()
    }
    placed = "longitude" in station and np.isfinite(station["longitude"]).all()
    longitude = float(station["longitude"][len(cells) // 2]) if placed else None
    noon = functools.partial(_noon_at_the_middle, source, amounts.columns, timeline)
    source = in_the_runs_zone(source, configured, longitude, noon, note)
    hours = source.utc_offset
    if configured is not None:
        hours = float(np.broadcast_to(configured, grid.size)[grid.cells[len(grid.cells) // 2]])
    timeline = Timeline(source, stamp, step)
    if daily:
        station |= _for_hours(source, request, grid)
    return Interpretation(source, station, chosen, amounts, timeline, max_gap, hours, daily)


def masked(
    source: Source, wanted: np.ndarray | None, temperature: Column, step: float, note: Note
) -> Source:
    """Mask the `wanted` cells that have no air temperature on the first day, such as the sea."""
    grid = source.grid
    if grid.size == 1:
        return source
    present = np.zeros(grid.size, bool)
    asked = slice(None) if wanted is None else wanted
    cells = None if wanted is None else Cells(np.flatnonzero(wanted))
    for row in range(min(len(source.seconds), math.ceil(DAY / step))):
        if present[asked].all():
            break
        present[asked] |= np.isfinite(temperature.stored(row, row + 1, cells)[0])
    empty = int((~present if wanted is None else wanted & ~present).sum())
    if empty:
        note(f"{empty} cells have no air temperature on the first day and are masked.")
    return replace(source, grid=grid.masked(present if wanted is None else present & wanted))


def _for_hours(source: Source, request: Request, grid: Grid) -> dict[str, np.ndarray]:
    """Return the zone and the wind's height in each cell in use, as far as they are known."""
    names, found = ("utc_offset", "wind_height"), {}
    known = {**source.site, **request.site.on(grid, *names)}
    for name in filter(known.__contains__, names):
        values = np.nanmean(known[name]) if source.grid.size == 1 else known[name]
        found[name] = np.broadcast_to(values, source.grid.size)[source.grid.cells]
    return found


def _noon_at_the_middle(
    source: Source, columns: dict[str, Column], timeline: Timeline
) -> float | None:
    column = columns.get("shortwave") or columns.get("direct")
    if column is None:
        return None
    sample = sample_of(source, column)
    sunshine = sample[:, sample.shape[1] // 2]
    return noon_of(timeline.middles()[: len(sunshine)], sunshine, timeline.step)


def series_of(known: Interpretation) -> dict[str, Series]:
    cells, timeline = known.source.in_use, known.timeline
    longest = math.floor(known.max_gap / timeline.step)
    series = {}
    for called, column in known.amounts.columns.items():
        share = called == "sunshine" and normalise(column.units or "") in ("percent", "1")
        name = "relative_sunshine" if share else called
        conversion = QUANTITIES[name].conversion(column.units or "", known.amounts.period)
        assert conversion is not None
        series[name] = Series(QUANTITIES[name], column, conversion, timeline, cells, longest)
    return series


def against_total(known: Interpretation, settings: ForcingSettings) -> Iterable[Finding]:
    source, step, columns = known.source, known.timeline.step, dict(known.amounts.columns)
    # A column that is not used may hold anything.
    with contextlib.suppress(InputError):
        if total := unused_total(source, known.chosen):
            witness = with_units(source, {"precipitation": total}, step, lambda _: None)
            running = settings.accumulation or "step"
            columns |= own_amounts(
                source, witness, running, step, known.max_gap, lambda _: None
            ).columns
    return parts_against_total(source, columns, known.amounts.period, step)


def doubts(found: list[Finding], label: str, strict: bool) -> list[str]:
    impossible = [each.message for each in found if each.impossible]
    if impossible and strict:
        raise InputError(
            f"{label} holds weather that cannot be:\n" + "".join(f"  {m}\n" for m in impossible) +
            "To run it as it is, set 'strict: false' in 'forcing'."
        )  # fmt: skip
    return [each.message for each in found]
