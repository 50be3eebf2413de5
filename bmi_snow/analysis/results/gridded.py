"""Values by cell, laid out on their grid with its CF coordinates."""

from collections.abc import Hashable
from typing import Any

import numpy as np
import xarray as xr

from bmi_snow.analysis.results.coordinates import ALTITUDE
from bmi_snow.geo.grid import Grid
from bmi_snow.output.cf_grid import coordinates_of, dimensions_of, mapping_of


def coordinates_for(grid: Grid) -> dict[str, Any]:
    """Return xarray's coordinates for a grid, with its coordinate system if it has one."""
    coordinates: dict[str, Any] = {each.name: each[1:] for each in coordinates_of(grid)}
    if mapping := mapping_of(grid):
        coordinates["crs"] = ((), np.int32(0), dict(mapping))
    return coordinates


def variable_on(grid: Grid, before: tuple[Hashable, ...], data: Any, about: dict[str, Any]) -> Any:
    """Return a variable of data whose last dimensions are those of the grid."""
    mapped = {"grid_mapping": "crs"} if mapping_of(grid) else {}
    return xr.Variable((*before, *dimensions_of(grid)), data, {**about, **mapped})


def altitude_on(grid: Grid, heights: np.ndarray) -> Any:
    """Return the variable of each cell's height in m."""
    about = {"standard_name": ALTITUDE, "units": "m"}
    return variable_on(grid, (), np.array(heights).reshape(grid.shape), about)


def on_grid(result: xr.Dataset, grid: Grid) -> xr.Dataset:
    """Turn the last dimension of each variable, `cell`, into those of the grid."""
    variables = {
        name: variable_on(
            grid, each.dims[:-1], each.values.reshape(*each.shape[:-1], *grid.shape), each.attrs
        )
        for name, each in result.data_vars.items()
    }
    coordinates: dict[Any, Any] = {**result.coords.variables, **coordinates_for(grid)}
    if grid.elevation is not None:
        coordinates[ALTITUDE] = altitude_on(grid, grid.elevation)
    return xr.Dataset(variables, coordinates, result.attrs)
