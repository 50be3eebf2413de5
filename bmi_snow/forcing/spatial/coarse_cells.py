"""Which cells of a coarser grid surround each cell of a DEM, and their weights."""

import numpy as np
from scipy.spatial import KDTree

from bmi_snow.errors import InputError
from bmi_snow.forcing.source import Note
from bmi_snow.geo.curvilinear import Locator
from bmi_snow.geo.grid import RASTERS, Grid
from bmi_snow.geo.sphere import EARTH_RADIUS, in_space

_REACH = 1.0  # coarse cells beyond the outer centres, over which their values are held
_FARTHEST_POINT = 100e3  # m
_LEAST_WEIGHT = 1e-12  # a corner stands in when the nearer ones have no values


def surrounding(
    coarse: Grid, fine: Grid, cells: np.ndarray, label: str, note: Note
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For these cells: the coarse cells and weights by (corner, cell), and which are in reach."""
    position = {name: each[cells] for name, each in fine.positions().items()}
    if coarse.type in RASTERS and coarse.geographic and coarse.located and position:
        # Longitudes count from the DEM, which may lie across the seam of 0 and 360.
        centre = position["longitude"][0]
        x, wanted = ((each - centre + 180) % 360 for each in (coarse.x, position["longitude"]))
        return _bilinear(_along(coarse.y, position["latitude"]), _along(x, wanted), len(x))
    if coarse.positions() and position:
        if coarse.type not in RASTERS:
            return _among_points(in_space(**coarse.positions()).T, in_space(**position).T)
        latitude, longitude = (each.reshape(coarse.shape) for each in coarse.positions().values())
        rows, columns, near = Locator(latitude, longitude, EARTH_RADIUS).in_nodes(**position)
        height, width = coarse.shape
        corners, weights, reached = _bilinear(
            _along(np.arange(height), rows), _along(np.arange(width), columns), width
        )
        return corners, weights, reached & near
    if coarse.type in RASTERS and coarse.located and not (coarse.counted or fine.geographic):
        note(f"{label} states no coordinate system, so its x and y are taken to be the DEM's.")
        y, x = (each[cells] for each in fine.cell_coordinates())
        return _bilinear(_along(coarse.y, y), _along(coarse.x, x), len(coarse.x))
    raise InputError(
        f"The cells of {label} cannot be placed on the DEM. Add their latitudes and longitudes, or "
        "a grid mapping, to the file."
    )


# Along one axis: the two indices around each place, the second's share, and if it is in reach.
_Between = tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]


def _along(axis: np.ndarray, wanted: np.ndarray) -> _Between:
    ordered, order = np.unique(axis, return_index=True)
    first = np.clip(np.searchsorted(ordered, wanted) - 1, 0, len(ordered) - 2)
    share = (wanted - ordered[first]) / (ordered[first + 1] - ordered[first])
    nearest = np.minimum(np.abs(wanted - ordered[first]), np.abs(wanted - ordered[first + 1]))
    reached = nearest <= _REACH * np.sort(np.diff(ordered))[(len(ordered) - 2) // 2]
    return order[first], order[first + 1], np.clip(share, 0.0, 1.0), reached


def _bilinear(
    rows: _Between, columns: _Between, width: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    (south, north, up, in_rows), (west, east, across, in_columns) = rows, columns
    nodes = np.array([row * width + column for row in (south, north) for column in (west, east)])
    weights = np.array([a * b for a in (1 - up, up) for b in (1 - across, across)])
    return nodes, np.maximum(weights, _LEAST_WEIGHT), in_rows & in_columns


def _among_points(
    nodes: np.ndarray, places: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """By inverse distance to the nearest four, fading to the fifth's so that no seams show."""
    distances, near = (each.T for each in KDTree(np.nan_to_num(nodes)).query(places, k=5))
    count = min(4, len(nodes))
    weights = (1 / (distances[:count] + 1.0) - 1 / (distances[4] + 1.0)) ** 2
    order = np.argsort(near[:count], axis=0)
    corners, weights = (np.take_along_axis(each[:count], order, 0) for each in (near, weights))
    weights = np.maximum(weights, _LEAST_WEIGHT / _FARTHEST_POINT**2)
    return corners, weights, distances[0] <= _FARTHEST_POINT
