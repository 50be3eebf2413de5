"""From a coarse grid, or from one station's file, to records for the cells of a DEM."""

import functools
from dataclasses import replace

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.forcing.interpretation import source_of
from bmi_snow.forcing.preparation import prepare
from bmi_snow.forcing.records import Forcing
from bmi_snow.forcing.request import Request
from bmi_snow.forcing.source import Note, Source
from bmi_snow.forcing.spatial import orography, siting, trends
from bmi_snow.forcing.spatial.carrier import Carrier, Neighbours, as_carried
from bmi_snow.forcing.spatial.coarse_cells import surrounding
from bmi_snow.forcing.spatial.station_files import OF_THE_SENSORS
from bmi_snow.forcing.spatial.targets import Targets, targets_of
from bmi_snow.geo.grid import Grid
from bmi_snow.physics.registry import SITE
from bmi_snow.quantities.limits import require_within
from bmi_snow.text.dates import epoch

_MOST_AT_ONCE = 2**20  # values of one input that are read from the coarse grid


def downscaled(source: Source, request: Request, span: slice | None, at_once: bool) -> Forcing:
    """Carry a source's weather to the cells of a DEM, or to a tile of them.

    The coarse cells that the whole DEM needs are read, so that all tiles read them alike.
    """
    notes: list[str] = []
    targets = targets_of(request, span)
    placed = source.grid.positions() or "latitude" in source.site
    plain = targets.at_source({} if placed else targets.middle)
    if source.grid.size == 1:
        siting.check_lone(source, targets, notes.append)
        heights = orography.height_of_one(source, targets)
        corners, weights = np.zeros((1, len(targets.cells)), int), np.ones((1, len(targets.cells)))
    else:
        source, corners, weights, lies_in = _around(source, plain, targets, notes.append)
        heights = orography.heights_of_many(source, plain, targets, lies_in, notes.append)
    coarse, surveyed = prepare(orography.with_heights(source, heights), plain, at_once)
    used = coarse.grid.cells
    require_within(
        SITE["forcing_elevation"], heights[used], lambda n: f"in cell {used[n]} of {coarse.label}"
    )
    if "snowfall" in surveyed.found:
        notes.append("Rain and snow are summed, and parted again by the air of each cell.")
    what = "interpolated and carried" if source.grid.size > 1 else "carried"
    between = " to ".join(dict.fromkeys(f"{f(heights[used]):.0f}" for f in (np.min, np.max)))
    notes.append(
        f"The weather is {what} from {between} m to the height of each cell. "
        + targets.note_on_trends(fitted=False)
    )
    carrier = _carrier(coarse, heights, corners, weights, targets)
    site = {
        name: float(np.median(np.broadcast_to(each, coarse.grid.size)[used]))
        for name, each in coarse.site.items()
        if name in OF_THE_SENSORS
    }
    forms = functools.partial(_forms, coarse, carrier.rates.relative, targets.south)
    return targets.carried(replace(coarse, notes=coarse.notes + notes), carrier, forms, site)


def _around(
    source: Source, request: Request, targets: Targets, note: Note
) -> tuple[Source, np.ndarray, np.ndarray, np.ndarray]:
    """The part of the source around the DEM, the tile's corners in it and their weights, and the
    coarse cell in which each cell of the whole DEM lies, or -1.
    """
    fine, coarse = targets.grid, source.grid
    corners, weights, reached = surrounding(coarse, fine, np.arange(fine.size), source.label, note)
    if not reached[fine.cells].all():
        beyond = fine.cells[~reached[fine.cells]]
        raise InputError(
            f"{source.label} does not cover {len(beyond):,} of the {len(fine.cells):,} cells of "
            f"grid.dem, the first at {fine.place_of(beyond[0])}. It spans {_extent(coarse)}, and "
            f"the DEM {_extent(fine)}."
        )
    needed = np.zeros(coarse.size, bool)
    needed[corners[:, fine.cells]] = True
    width = coarse.size // coarse.shape[0]
    rows = np.flatnonzero(needed) // width
    span = slice(int(rows[0]) * width, (int(rows[-1]) + 1) * width)
    source = source_of(request, span)
    source = replace(source, grid=source.grid.masked(needed[span]))
    nearest = np.take_along_axis(corners, weights.argmax(0)[None], 0)[0]
    lies_in = np.where(reached & needed[nearest], nearest - span.start, -1)
    return source, corners[:, targets.cells] - span.start, weights[:, targets.cells], lies_in


def _extent(grid: Grid) -> str:
    axes = grid.positions() or {"y": grid.y, "x": grid.x}
    return " and ".join(f"{n} {np.nanmin(v):.7g} to {np.nanmax(v):.7g}" for n, v in axes.items())


def _carrier(
    coarse: Forcing, heights: np.ndarray, corners: np.ndarray, weights: np.ndarray, targets: Targets
) -> Carrier:
    """From the coarse cells that have weather. The others, such as the sea, get no weight."""
    used, cells = coarse.grid.cells, targets.cells
    numbers = np.full(coarse.grid.size, -1)
    numbers[used] = np.arange(len(used))
    corners = numbers[corners]
    if (bare := (corners < 0).all(0)).any():
        raise InputError(
            f"{coarse.label} has no weather around {bare.sum():,} cells of grid.dem, the first at "
            f"{targets.grid.place_of(cells[np.argmax(bare)])}. Leave them out with grid.mask."
        )
    nodes, places = np.zeros((4, len(used))), np.zeros((4, len(cells)))
    nodes[3], places[3] = heights[used], targets.heights[cells]
    near = Neighbours.listed(np.maximum(corners, 0), np.where(corners < 0, 0.0, weights))
    return Carrier(nodes, places, targets.rates.at(cells), near, targets.most_threads)


def _forms(
    coarse: Forcing, relative: bool, south: bool, start: int, stop: int
) -> tuple[np.ndarray, np.ndarray]:
    most = max(1, _MOST_AT_ONCE // coarse.width)
    parts = [coarse.read(n, min(n + most, stop)) for n in range(start, stop, most)]
    inputs = dict(zip(coarse.inputs, np.concatenate(parts).transpose(1, 0, 2), strict=True))
    origin = epoch(coarse.times.start.calendar)
    elapsed = (np.arange(start, stop) + 0.5) * coarse.times.step
    middles = (coarse.times.start - origin).total_seconds() + elapsed
    usual = trends.published(trends.days_of_year(middles, origin.calendar), south)
    return as_carried(inputs, relative), usual
