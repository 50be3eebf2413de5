"""The dataset of a run that wrote no file."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import xarray as xr

from bmi_snow.analysis.results.lazy import decoded, on_demand
from bmi_snow.geo.grid import RASTERS, Grid
from bmi_snow.output.cf_layout import Layout, arranged
from bmi_snow.output.memory import MemoryWriter


def kept_result(kept: MemoryWriter) -> xr.Dataset:
    """A catchment is often a small part of its DEM, so its maps are filled out only on demand."""
    grid, layout = kept.grid, Layout(kept.grid, kept.contents)
    sparse = grid.elevation is not None and grid.active is not None and grid.type in RASTERS
    values: dict[str, Any] = {"time": kept.bounds[:, 1], "time_bounds": kept.bounds}
    for each in kept.contents.variables:
        data = kept.take(each.field)
        if sparse:
            values[each.name] = _filled_on_demand(data if each.axis else data[:, 0], grid)
        else:
            values[each.name] = arranged(each, grid, data, grid.cells, grid.shape)
    variables = {
        name: xr.Variable(
            array.dimensions,
            values[name] if array.values is None else array.values,
            {**({"_FillValue": np.nan} if array.has_gaps else {}), **array.attributes},
        )
        for name, array in layout.arrays.items()
    }
    result = decoded(variables, layout.attributes)
    return result if sparse else result.load()


def _filled_on_demand(data: np.ndarray, grid: Grid) -> Any:
    columns = np.full(grid.size, -1)
    columns[grid.cells] = np.arange(len(grid.cells))
    maps = _Maps(data, columns.reshape(grid.shape))
    return on_demand(maps, (*data.shape[:-1], *grid.shape), data.dtype)


@dataclass
class _Maps:
    data: np.ndarray  # with the cells that run on the last axis
    columns: np.ndarray  # there of each cell, or -1

    def __call__(self, key: tuple[Any, ...]) -> np.ndarray:
        columns = self.columns[key[-2:]]
        values = np.asarray(self.data[key[:-2]].take(columns, axis=-1))
        np.copyto(values, np.nan, where=columns < 0)
        return values
