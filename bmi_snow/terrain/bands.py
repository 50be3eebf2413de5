"""Parts made from a DEM: bands of equal area, and within them aspects, forest and open land."""

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.geo.grid import RASTERS, Grid
from bmi_snow.geo.sphere import unit_vectors
from bmi_snow.physics.registry import SITE_AND_PARAMETERS
from bmi_snow.terrain.ground import cells_per_metre
from bmi_snow.terrain.subgrid import ByName
from bmi_snow.terrain.surface import gradient, slope_and_aspect


def from_dem(
    dem: Grid, by_pixel: ByName, grid: Grid, bands: int, aspects: int, label: str
) -> tuple[np.ndarray, ByName, ByName]:
    """Return the areas and values by (part, cell), and each cell's position.

    `by_pixel` has the site values and parameters that are given on the DEM.
    """
    whole = grid.whole or grid
    pixels, owners, count = _pixels_by_cell(dem, whole)
    values = {n: each[pixels] for n, each in _on_the_dem(dem, by_pixel, aspects > 1).items()}
    weights = dem.relative_areas()[pixels]
    position = {
        n: _means(n, each[pixels], weights, owners, count) for n, each in dem.positions().items()
    }

    parts, kinds = _bands(values["elevation"], owners, bands), bands
    if aspects > 1:
        facing = np.round(values["aspect"] * aspects / 360).astype(int) % aspects
        parts, kinds = parts * aspects + facing, kinds * aspects
    if "ice_thickness" in values:  # a mean would put ice under the whole band
        parts, kinds = 2 * parts + (values["ice_thickness"] > 0), 2 * kinds
    if "forest_fraction" in values:  # each pixel counts twice: its open land, and its forest
        forest = values["forest_fraction"]
        values = {name: np.tile(each, 2) for name, each in values.items()}
        values["forest_fraction"] = np.repeat([0.0, 1.0], len(forest))
        weights = np.concatenate([weights * (1 - forest), weights * forest])
        parts, kinds = np.concatenate([2 * parts, 2 * parts + 1]), 2 * kinds
        owners = np.tile(owners, 2)

    def by_cell(each: np.ndarray) -> np.ndarray:
        rows = each.reshape(-1, count)
        return grid.cut(np.broadcast_to(rows, (len(rows), whole.size)))

    groups, total = parts * count + owners, kinds * count
    areas = by_cell(np.bincount(groups, weights, total))
    for cell in grid.cells[~areas[:, grid.cells].any(0)][:1]:
        raise InputError(f"{label} has no pixel in cell {cell}. Mask that cell.")
    means = {n: by_cell(_means(n, each, weights, groups, total)) for n, each in values.items()}
    return areas, means, {name: by_cell(each)[0] for name, each in position.items()}


def _on_the_dem(dem: Grid, given: ByName, tilted: bool) -> ByName:
    assert dem.elevation is not None
    values = {"elevation": dem.elevation}
    if tilted:
        rises = gradient(dem.elevation.reshape(dem.shape), cells_per_metre(dem))
        values["slope"], values["aspect"] = slope_and_aspect(rises)
    for name, each in given.items():
        values[name] = np.broadcast_to(each, dem.size)
        if name == "ice_thickness":
            values[name] = np.nan_to_num(values[name])
    forest = values.get("forest_fraction", np.zeros(dem.size))[dem.cells]
    if not ((forest >= 0) & (forest <= 1)).all():
        raise InputError("subgrid.forest_fraction must be from 0 to 1 in every pixel of the DEM.")
    return values


def _pixels_by_cell(dem: Grid, grid: Grid) -> tuple[np.ndarray, np.ndarray, int]:
    """Return the pixels that count, the cell of each, and the number of distinct cells."""
    places = grid.positions()
    if grid.type not in RASTERS and all(np.ptp(each) == 0 for each in places.values()):
        return dem.cells, np.zeros(len(dem.cells), int), 1
    if grid.type not in RASTERS or not places:
        raise InputError(
            "subgrid.dem needs one cell, which takes all of it, or a raster with known positions. "
            "For several catchments, give the parts as lists."
        )
    from scipy.spatial import KDTree

    # A ring of further cells takes the pixels that lie outside the grid.
    centres = unit_vectors(**places).T.reshape(*grid.shape, 3)
    ring = ((1, 1), (1, 1), (0, 0))
    tree = KDTree(np.pad(centres, ring, "reflect", reflect_type="odd").reshape(-1, 3))
    numbers = np.pad(np.arange(grid.size).reshape(grid.shape), 1, constant_values=-1).ravel()
    owners = numbers[tree.query(unit_vectors(**dem.positions()).T[dem.cells])[1]]
    return dem.cells[owners >= 0], owners[owners >= 0], grid.size


def _bands(heights: np.ndarray, owners: np.ndarray, count: int) -> np.ndarray:
    """Number the bands from the lowest, with as many of a cell's pixels in each."""
    ranks = np.empty(len(heights), int)
    ranks[np.lexsort((heights, owners))] = np.arange(len(heights))
    sizes = np.bincount(owners)
    return (ranks - (np.cumsum(sizes) - sizes)[owners]) * count // sizes[owners]


def _means(
    name: str, values: np.ndarray, weights: np.ndarray, groups: np.ndarray, count: int
) -> np.ndarray:
    def sums(of: np.ndarray) -> np.ndarray:
        return np.bincount(groups, np.where(weights > 0, weights * of, 0.0), count)

    if name in ("aspect", "longitude"):
        turned = np.radians(values)
        degrees = np.degrees(np.arctan2(sums(np.sin(turned)), sums(np.cos(turned))))
        return degrees % 360 if name == "aspect" else degrees
    if choices := SITE_AND_PARAMETERS[name].choices:
        return np.argmax([sums(values == code) for code in range(len(choices))], 0).astype(float)
    total = sums(np.ones(len(values)))
    return sums(values) / np.where(total > 0, total, np.nan)
