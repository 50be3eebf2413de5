"""The geometry of a DEM's cells: slope, aspect, horizons, sky view and exposure."""

import functools
import hashlib
import threading
from dataclasses import dataclass

import numpy as np

from bmi_snow import progress
from bmi_snow.core.threads import allowed, share
from bmi_snow.geo.grid import Grid
from bmi_snow.physics.mountain import COMPASS
from bmi_snow.terrain.ground import cell_sizes, cells_per_metre
from bmi_snow.terrain.horizons import find_horizons, find_sky_view, summits_of
from bmi_snow.terrain.surface import find_exposure, gradient, slope_and_aspect

__all__ = ["DIRECTIONS", "Relief", "cell_sizes", "relief_of"]

DIRECTIONS = COMPASS.most

_AZIMUTHS = 2 * np.pi * np.arange(DIRECTIONS) / DIRECTIONS
_COMPASS = np.column_stack([np.cos(_AZIMUTHS), np.sin(_AZIMUTHS)])  # north and east
_BATCH = 2**14  # cells between two reports of progress
_KEPT = 2  # reliefs
_MOST_KEPT = 2**18  # cells of one; a larger is left to the model that has copied it


@dataclass(frozen=True, eq=False)
class Relief:
    """Read-only, with all of the grid's cells on the last axis. NaN where there is no height."""

    slope: np.ndarray  # degrees
    aspect: np.ndarray  # degrees clockwise from true north that it faces; 0 if level
    # (direction, cell), float32: the sine of the horizon's elevation, at least 0, towards the
    # true azimuth of 360 * direction / DIRECTIONS degrees. 0 in a masked cell.
    horizons: np.ndarray
    sky_view: np.ndarray  # 1, of the tilted surface. NaN in a masked cell
    exposure: np.ndarray  # m m-1; positive on a ridge and negative in a hollow


_kept: dict[bytes, Relief] = {}
_keeping = threading.Lock()


def relief_of(grid: Grid, threads: int | None = None) -> Relief:
    """Of a DEM's grid or a tile of it. The whole DEM casts shadows, masked or not.

    `threads` is the most to use, as in a configuration. No bit depends on it, or on the tile.
    """
    key = _digest(grid)
    with _keeping:
        relief = _kept.pop(key, None)
    relief = relief or _worked_out(grid, allowed(threads))
    if grid.size > _MOST_KEPT:
        return relief
    with _keeping:
        _kept[key] = relief
        for oldest in list(_kept)[:-_KEPT]:
            del _kept[oldest]
    return relief


def _digest(grid: Grid) -> bytes:
    whole = grid.whole or grid
    assert whole.elevation is not None
    digest = hashlib.sha256(f"{whole.shape} {grid.span}".encode())
    for values in (whole.elevation, *whole.positions().values(), grid.cells):
        digest.update(np.ascontiguousarray(values).data)
    return digest.digest()


def _worked_out(grid: Grid, threads: int) -> Relief:
    progress.report(progress.TERRAIN, 0.0)
    whole, first = grid.whole or grid, grid.span.start if grid.span else 0
    heights = np.array(whole.elevation, float).reshape(whole.shape)
    per_metre = cells_per_metre(whole)
    rises, summits = gradient(heights, per_metre), summits_of(heights)
    slope, aspect = slope_and_aspect(rises)
    relief = Relief(
        slope=grid.cut(slope).copy(),
        aspect=grid.cut(aspect).copy(),
        horizons=np.zeros((DIRECTIONS, grid.size), np.float32),
        sky_view=np.full(grid.size, np.nan),
        exposure=np.empty(grid.size),
    )
    find_exposure(heights, per_metre, _COMPASS, first, relief.exposure)

    def look_around(batch: np.ndarray, part: slice) -> None:
        find_horizons(heights, summits, per_metre, _COMPASS, batch[part], first, relief.horizons)
        find_sky_view(relief.horizons, rises, _COMPASS, batch[part], first, relief.sky_view)

    cells = first + grid.cells
    for start in range(0, len(cells), _BATCH):
        progress.report(progress.TERRAIN, start / len(cells))
        batch = cells[start : start + _BATCH]
        share(functools.partial(look_around, batch), len(batch), DIRECTIONS, threads)
    progress.report(progress.TERRAIN, 1.0)
    for values in vars(relief).values():
        values.flags.writeable = False
    return relief
