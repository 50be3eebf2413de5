"""How a raster's rows and columns lie on the ground, in degrees and projections alike."""

import numpy as np

from bmi_snow.geo.grid import Grid

_EQUATORIAL_RADIUS, _ECCENTRICITY_SQUARED = 6378137.0, 0.00669437999014  # WGS 84


def ground_steps(whole: Grid) -> np.ndarray:
    """(to the next row or column, north or east, cell), in true metres on the ellipsoid.

    They come from the cells' positions in space, so they hold any scale, turn or shear of the
    projection, and hold across a pole or the date line.
    """
    latitude, longitude = (np.radians(v).reshape(whole.shape) for v in whole.positions().values())
    sine, cosine = np.sin(latitude), np.cos(latitude)
    normal = _EQUATORIAL_RADIUS / np.sqrt(1 - _ECCENTRICITY_SQUARED * sine**2)
    towards_0, towards_90 = np.cos(longitude), np.sin(longitude)
    steps = np.empty((2, 2, *whole.shape))
    for axis in (0, 1):
        dx, dy = (np.gradient(normal * cosine * v, axis=axis) for v in (towards_0, towards_90))
        dz = np.gradient(normal * (1 - _ECCENTRICITY_SQUARED) * sine, axis=axis)
        steps[axis, 0] = cosine * dz - sine * (towards_0 * dx + towards_90 * dy)
        steps[axis, 1] = towards_0 * dy - towards_90 * dx
    return steps.reshape(2, 2, -1)


def cell_sizes(grid: Grid) -> tuple[np.ndarray, np.ndarray]:
    """dy and dx of every cell of a DEM or its tile, in true metres on the ground."""
    steps = ground_steps(grid.whole or grid)
    dy, dx = grid.cut(np.hypot(steps[:, 0], steps[:, 1]))
    return dy, dx


def cells_per_metre(whole: Grid) -> np.ndarray:
    """(north or east, rows or columns, cell): how many of those a metre that way crosses."""
    (row_north, row_east), (column_north, column_east) = ground_steps(whole)
    inverse = np.array([[column_east, -row_east], [-column_north, row_north]])
    inverse /= row_north * column_east - row_east * column_north
    return inverse
