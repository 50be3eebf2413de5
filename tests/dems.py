"""Made-up DEMs, as files and as grids."""

import numpy as np
import pyproj
import rasterio
from rasterio.transform import Affine

from bmi_snow.builder.grids import build_grid
from bmi_snow.config.loading import validate

SOUTH, WEST = 5_200_000.0, 600_000.0


def write(heights, size=100.0, south=SOUTH, west=WEST, crs="EPSG:32632", path="dem.tif", **options):
    """The first row of the heights is the southern, as in a grid."""
    heights, (dy, dx) = np.asarray(heights), np.broadcast_to(size, 2)
    rows, columns = heights.shape
    units = options.pop("units", None)
    options.setdefault("transform", Affine(dx, 0, west, 0, -dy, south + rows * dy))
    with rasterio.open(
        path, "w", "GTiff", columns, rows, 1, crs, dtype=heights.dtype, **options
    ) as file:
        file.write(heights[::-1], 1)
        if units:
            file.units = [units]
    return path


def grid_of(dem, span=None, **keys):
    return build_grid(validate({"grid": {"dem": dem, **keys}}).grid, None, span)


def landscape(shape, crs=None, place=(10.0, 46.0), size=50.0, count=41, **keys):
    """The grid of shape(east, north), which are true metres from the middle cell; and those."""
    local = f"+proj=aeqd +lon_0={place[0]} +lat_0={place[1]} +datum=WGS84"
    crs, (dy, dx) = crs or local, np.broadcast_to(size, 2)
    x, y = pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(*place)
    steps = np.arange(count) - count // 2
    to_local = pyproj.Transformer.from_crs(crs, local, always_xy=True)
    east, north = to_local.transform(*np.meshgrid(x + dx * steps, y + dy * steps))
    path = write(shape(east, north), size, y - dy * count / 2, x - dx * count / 2, crs, units="m")
    return grid_of(path, **keys), east.ravel(), north.ravel()
