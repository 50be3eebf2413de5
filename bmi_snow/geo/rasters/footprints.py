"""Find where a grid's cells lie among the pixels of a raster."""

from dataclasses import dataclass

import numpy as np
import pyproj

from bmi_snow.errors import InputError
from bmi_snow.geo import projections
from bmi_snow.geo.grid import RASTERS, Grid
from bmi_snow.geo.rasters.raster import Raster


@dataclass(frozen=True)
class Footprints:
    """A footprint is a box of about a cell's size, along the raster's rows and columns."""

    centres: np.ndarray  # (row or column, cell), in pixels
    widths: np.ndarray  # the same; 0 for a point
    wraps: bool  # whether the last column lies beside the first
    assumption: str  # what had to be assumed of the coordinates, for the user
    extents: str  # of the raster and the cells, for the user


def footprints(grid: Grid, raster: Raster) -> Footprints:
    """Return the footprint in the raster of each cell that runs."""
    whole = grid.whole or grid
    cells = grid.cells + (grid.span.start if grid.span else 0)
    places, ours, theirs, assumption = _systems(whole, raster)
    y, x, steps = _with_steps(places, whole, cells)
    transformer = None
    if ours and theirs and ours != theirs:
        transformer = pyproj.Transformer.from_crs(ours, theirs, always_xy=True)
    in_degrees = bool(theirs and theirs.is_geographic)

    def moved(y: np.ndarray, x: np.ndarray, near: np.ndarray | float) -> np.ndarray:
        """In the raster's coordinates, with the longitude that is closest to `near`."""
        if transformer:
            x, y = (np.where(np.isinf(each), np.nan, each) for each in transformer.transform(x, y))
        return np.array([y, x - 360 * np.round((x - near) / 360) if in_degrees else x])

    middle = moved(y, x, sum(raster.x_range) / 2)
    centres = np.array(raster.locate(*middle))
    squares = np.zeros_like(centres)
    for dy, dx in steps:
        near, far = (moved(y + half * dy, x + half * dx, middle[1]) for half in (-0.5, 0.5))
        squares += (np.array(raster.locate(*far)) - raster.locate(*near)) ** 2
    spanned = raster.x_range[1] - raster.x_range[0]
    wraps = (
        in_degrees and raster.axes != "curvilinear" and abs(spanned - 360) < 36 / raster.shape[1]
    )
    extents = "It spans y {:.8g} to {:.8g} and x {:.8g} to {:.8g}".format(
        *raster.y_range, *raster.x_range
    ) + ", and the cells' centres y {:.8g} to {:.8g} and x {:.8g} to {:.8g}.".format(
        *(end.reduce(each) for each in middle for end in (np.fmin, np.fmax))
    )
    return Footprints(centres, np.sqrt(squares), wraps, assumption, extents)


def _systems(
    grid: Grid, raster: Raster
) -> tuple[Grid | None, pyproj.CRS | None, pyproj.CRS | None, str]:
    """Return the grid whose y and x to use (None for positions), its system and the raster's.

    Last comes what was assumed. Where a system is None, the coordinates are taken to be the same.
    """
    own = _system_of(grid)
    rotated = bool(own and projections.is_rotated(own))
    theirs, assumption = raster.system, ""
    if theirs is None and raster.axes == "rotated":
        if not rotated:
            raise InputError(f"{raster.label} has rotated axes, but no grid_mapping with the pole.")
        theirs = own
    elif theirs is None and grid.crs:
        theirs = projections.named_system(grid.crs)
        theirs = projections.in_metres(theirs) if raster.axes == "metres" else theirs
    elif theirs is None:
        assumption = "It states no coordinate system, so the grid's is assumed."
        if grid.located and not (grid.geographic or grid.counted):
            return grid, None, None, assumption
        theirs, assumption = projections.DEGREES, "It states no system, so degrees are assumed."
    if raster.system is None and theirs and theirs.is_geographic and not _fits_degrees(raster):
        raise InputError(
            f"{raster.label} states no coordinate system, and is not in degrees as the grid is. "
            "Give its system as grid.crs."
        )
    if own:
        return grid.native or grid, own, theirs, assumption
    if grid.latitude is not None:
        return None, projections.DEGREES, theirs, assumption
    if theirs is None or theirs.is_geographic:
        raise InputError(
            f"{raster.label} is in degrees, but the grid is in metres of no known system. "
            "Give grid.crs, or 'units: degrees'."
        )
    assumption = f"The grid states no coordinate system, so the file's is assumed: {theirs.name}."
    return grid, projections.in_metres(theirs), theirs, assumption


def _system_of(grid: Grid) -> pyproj.CRS | None:
    if not grid.geographic:
        return projections.mapped_system(grid.projection)
    named = projections.named_system(grid.crs) if grid.crs else projections.DEGREES
    return named if named.is_geographic and not named.is_derived else projections.DEGREES


def _fits_degrees(raster: Raster) -> bool:
    within = max(map(abs, raster.y_range)) <= 95 and max(map(abs, raster.x_range)) <= 365
    return within and raster.axes != "metres"


def _with_steps(
    places: Grid | None, whole: Grid, cells: np.ndarray
) -> tuple[np.ndarray, np.ndarray, list[np.ndarray]]:
    """Return the cells' y and x, and the change of both across each in its two directions."""
    y, x = places.cell_coordinates() if places else whole.positions().values()
    if whole.type not in RASTERS or whole.size == 1:
        return y[cells], x[cells], []
    steps, indices = [], np.unravel_index(cells, whole.shape)
    for axis, stride in enumerate((whole.shape[1], 1)):
        back, on = indices[axis] > 0, indices[axis] < whole.shape[axis] - 1
        before, after = cells - stride * back, cells + stride * on
        step = np.array([y[after] - y[before], x[after] - x[before]], float)
        if places is None or places.geographic:
            step[1] -= 360 * np.round(step[1] / 360)
        step /= np.maximum(1, 1 * back + on)
        if whole.shape[axis] == 1 and whole.type == "uniform_rectilinear":
            step[axis] = whole.spacing[axis]
        steps.append(step)
    return y[cells], x[cells], steps
