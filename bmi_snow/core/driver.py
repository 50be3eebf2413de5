"""The compiled loop: copy a block of cells in, run the stages for some steps, copy it out."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from bmi_snow.core.jit import entry_point, formula, subroutine
from bmi_snow.core.layout import LANES, ROW
from bmi_snow.core.loops import new_block, prefetch, run_stage
from bmi_snow.core.transfers import accumulate, fill, lanes_for, transfer

# The sections of a route. The first three hold the entries of core.compiler.kernels; the others
# hold (row of the block, row of the array that it is copied from or to), and the last
# (rows of the block, 0). SHARED values go to the first lane alone, and UNIFORM ones to all.
(
    PREPARE, STEP, FINISH, UNIFORM, BY_PLACE, BY_CELL, LOAD, WEATHER, FLUXES, MEAN, LATEST, STORE,
    PREFETCH, SHARED, SIZE,
) = range(15)  # fmt: skip
_IN, _OUT = True, False

# A longer step is taken in equal parts, as one linearisation does not span hours of sun.
LONGEST_PART = 3600.0  # s

_DT, _PER_DT, _TIME, _WHOLE_DT = ROW["dt"], ROW["per_dt"], ROW["time"], ROW["whole_dt"]
_STEP_MIDDLE = ROW["step_middle"]


def pack_route(sections: Sequence[Sequence[tuple[int, int]]]) -> np.ndarray:
    """Join the sections into one array, as each argument of a compiled call costs time."""
    ends = np.cumsum([len(sections), *map(len, sections)]).tolist()
    pairs = [*pairwise(ends), *(pair for each in sections for pair in each)]
    return np.array(pairs, dtype=np.int64)


@formula
def parts_of(dt: float) -> int:
    return max(1, math.ceil(dt / LONGEST_PART - 1e-6))


@subroutine
def _run(
    block: np.ndarray, route: np.ndarray, section: int, lanes: int, table: np.ndarray, upcoming: int
) -> None:
    """Run a section's stages, and meanwhile prefetch the rows of the `upcoming` cell."""
    n, stop = route[section, 0], route[section, 1]
    row, last_row = route[PREFETCH, 0], route[PREFETCH, 1 if upcoming else 0]
    while n < stop:
        for _ in range(min(2, last_row - row)):
            prefetch(table, route[row, 1], upcoming, LANES)
            row += 1
        n += 1 + run_stage(route[n, 0], block, lanes, route[n, 1])


@subroutine
def _average(
    block: np.ndarray, route: np.ndarray, spare: int, lanes: int, part: int, parts: int
) -> None:
    """Add a part's fluxes to sums in the `spare` rows. The last part leaves their means."""
    for n in range(route[FLUXES, 0], route[FLUXES, 1]):
        flux, total = block[route[n, 0]], block[spare + route[n, 1]]
        for lane in range(lanes):
            total[lane] = flux[lane] + (total[lane] if part else 0.0)
        for lane in range(lanes if part + 1 == parts else 0):
            flux[lane] = total[lane] / parts


@subroutine
def _load_by_place(
    block: np.ndarray,
    route: np.ndarray,
    by_place: np.ndarray,
    places: np.ndarray,
    cells: np.ndarray,
    first: int,
    count: int,
) -> None:
    """Copy in the values of these cells' places, whose numbers are left in `places`."""
    width = by_place.shape[1]
    passed = cells[first] // width * width
    for lane in range(count):
        if not 0 <= cells[first + lane] - passed < width:  # seldom, as a division is slow
            passed = cells[first + lane] // width * width
        places[lane] = cells[first + lane] - passed
    transfer(block, route, BY_PLACE, by_place, places, 0, count, _IN)


@entry_point
def advance(
    route: np.ndarray,
    uniform: np.ndarray,
    by_place: np.ndarray,
    by_cell: np.ndarray,
    table: np.ndarray,
    cells: np.ndarray,
    weather: np.ndarray,
    weather_columns: np.ndarray,
    slots: np.ndarray,
    record: np.ndarray,
    first_column: int,
    origin: float,
    first_step: int,
    steps: int,
    dt: float,
) -> None:
    """Advance the listed cells of `table`; step n starts at origin + (first_step + n) dt.

    `weather` is (part of a step, input, cell), and a length of 1 on either outer axis serves all.
    Step n is recorded in `record[slots[n]]`, if there are slots.
    There the cells lie together from `first_column` on, and in the weather at `weather_columns`.
    `by_place` repeats along the cells.
    """
    # The block belongs to the call, so threads share nothing and an instance stays small.
    spare = route[route[SIZE, 0], 0]
    block = new_block(spare + route[FLUXES, 1] - route[FLUXES, 0])
    columns = np.empty(LANES, np.int64) if len(by_place) or len(slots) else cells
    count, parts = min(LANES, len(cells)), parts_of(dt)
    transfer(block, route, UNIFORM, uniform, cells, 0, count, _IN)
    transfer(block, route, SHARED, uniform, cells, 0, 1, _IN)
    fill(block, _WHOLE_DT, dt, lanes_for(count))
    fill(block, _DT, dt / parts, lanes_for(count))
    fill(block, _PER_DT, parts / dt, lanes_for(count))
    for first in range(0, len(cells), LANES):
        count = min(LANES, len(cells) - first)
        lanes = lanes_for(count)
        upcoming = cells[first + LANES] if first + LANES < len(cells) else 0
        if len(by_place):
            _load_by_place(block, route, by_place, columns, cells, first, count)
        if first == 0 or len(by_cell) or len(by_place):
            transfer(block, route, BY_CELL, by_cell, cells, first, count, _IN)
            _run(block, route, PREPARE, lanes, table, 0)
        for lane in range(count if len(slots) else 0):
            columns[lane] = first_column + first + lane
        transfer(block, route, LOAD, table, cells, first, count, _IN)
        for n in range(steps):
            fill(block, _STEP_MIDDLE, origin + (first_step + n + 0.5) * dt, lanes)
            for part in range(parts):
                fill(block, _TIME, origin + (first_step + n + (part + 0.5) / parts) * dt, lanes)
                now = weather[min(n * parts + part, len(weather) - 1)]
                transfer(block, route, WEATHER, now, weather_columns, first, count, _IN)
                _run(block, route, STEP, lanes, table, upcoming)
                upcoming = 0
                if parts > 1:
                    _average(block, route, spare, lanes, part, parts)
            _run(block, route, FINISH, lanes, table, 0)
            if len(slots):
                accumulate(block, route, MEAN, record[slots[n]], columns, 0, count, dt)
                if n + 1 == steps or slots[n + 1] != slots[n]:
                    transfer(block, route, LATEST, record[slots[n]], columns, 0, count, _OUT)
        transfer(block, route, STORE, table, cells, first, count, _OUT)


@formula
def _unbroken(cells: np.ndarray) -> bool:
    return cells[-1] - cells[0] == len(cells) - 1


@entry_point
def all_within(values: np.ndarray, limits: np.ndarray, cells: np.ndarray) -> bool:
    """Whether each row of (variable, cell) values is within its limits in the listed cells."""
    inside = 0
    for n in range(len(values)):
        lowest, highest = limits[n, 0], limits[n, 1]
        if _unbroken(cells):
            row = values[n][cells[0] :]
            for lane in range(len(cells)):
                inside += (row[lane] >= lowest) & (row[lane] <= highest)
        else:
            for cell in cells:
                inside += (values[n, cell] >= lowest) & (values[n, cell] <= highest)
    return inside == len(values) * len(cells)
