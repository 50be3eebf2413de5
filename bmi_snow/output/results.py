"""Results as CF NetCDF, written as the run goes."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import cftime
import netCDF4
import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.grid import RASTERS, Grid
from bmi_snow.output.recorder import is_averaged
from bmi_snow.variables import Axis, Variable

FORMAT_VERSION = 1
_CHUNK_VALUES = 2**17

_COORDINATES = {
    True: (("lat", "latitude", "degrees_north"), ("lon", "longitude", "degrees_east")),
    False: (("y", "projection_y_coordinate", "m"), ("x", "projection_x_coordinate", "m")),
}


def create_dataset(path: Path | None) -> Any:
    """A new file, or with no path a dataset in memory."""
    if path is None:
        return netCDF4.Dataset("results", "w", memory=0)
    if not path.parent.is_dir():
        raise InputError(f"Cannot write {path}: there is no folder {path.parent}.")
    try:
        return netCDF4.Dataset(path, "w")
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}. Is it open elsewhere?") from error


class ResultWriter:
    def __init__(
        self,
        dataset: Any,
        variables: Sequence[Variable],
        grid: Grid,
        start: cftime.datetime,
        layers: Mapping[Axis, Sequence[float]],
        attributes: Mapping[str, str],
    ) -> None:
        self.dataset = dataset
        self._variables = variables
        self._grid = grid
        dataset.setncatts({"Conventions": "CF-1.11", **attributes})
        dataset.bmi_snow_output_version = np.int32(FORMAT_VERSION)
        self._define_time(start)
        cell_dimensions, location = self._define_grid()
        for axis in dict.fromkeys(each.axis for each in variables if each.axis):
            self._define_layers(axis, layers[axis])
        for variable in variables:
            self._define(variable, cell_dimensions, location)

    def write(self, bounds: np.ndarray, values: Mapping[str, np.ndarray]) -> None:
        start = len(self.dataset.dimensions["time"])
        times = slice(start, start + len(bounds))
        for variable in self._variables:
            target, data = self.dataset[variable.name], values[variable.field]
            if self._grid.active is not None:
                data = np.where(self._grid.active, data, np.nan)
            if variable.axis and self._grid.type == "points":
                data = data.swapaxes(1, 2)
            target[times] = data.reshape(len(data), *target.shape[1:])
        self.dataset["time"][times] = bounds[:, 1]
        self.dataset["time_bounds"][times] = bounds
        self.dataset.sync()

    def close(self) -> None:
        if self.dataset.isopen():
            self.dataset.close()

    def _add(self, name: str, dimensions: tuple[str, ...], values: Any, **attributes: str) -> None:
        variable = self.dataset.createVariable(name, "f8", dimensions)
        variable.setncatts(attributes)
        if values is not None:
            variable[...] = values

    def _define_time(self, start: cftime.datetime) -> None:
        self.dataset.createDimension("time", None)
        self.dataset.createDimension("bounds", 2)
        real = start.calendar in ("standard", "proleptic_gregorian", "julian")
        self._add(
            "time",
            ("time",),
            None,
            standard_name="time",
            long_name="end of the interval, in the time zone of the forcing",
            units=f"seconds since {start.isoformat(' ')}",
            calendar=start.calendar,
            axis="T",
            bounds="time_bounds",
            **({"units_metadata": "leap_seconds: none"} if real else {}),
        )
        self.dataset.createVariable("time_bounds", "f8", ("time", "bounds"), chunksizes=(512, 2))

    def _define_grid(self) -> tuple[tuple[str, ...], dict[str, str]]:
        """Returns the dimensions of a value by cell, and the attributes that locate it."""
        grid = self._grid
        location: dict[str, str] = {}
        coordinates = _COORDINATES[grid.geographic]
        names = tuple(name for name, _, _ in coordinates)
        raster = grid.type in RASTERS
        dimensions = names if raster else ("cell",) * len(grid.shape)
        for dimension, length in zip(dimensions, grid.shape, strict=True):
            self.dataset.createDimension(dimension, length)
        if not raster and not grid.located:
            return dimensions, location
        for (name, standard_name, units), values, axis in zip(
            coordinates, (grid.y, grid.x), "YX", strict=True
        ):
            own = (name,) if raster else dimensions
            values = values if own else values[0]
            self._add(name, own, values, standard_name=standard_name, units=units)
            self.dataset[name].setncatts({"long_name": name, **({"axis": axis} if raster else {})})
        if not raster:
            location["coordinates"] = " ".join(names)
        if grid.projection:
            self.dataset.createVariable("crs", "i4").setncatts(grid.projection)
            location["grid_mapping"] = "crs"
        return dimensions, location

    def _define_layers(self, axis: Axis, positions: Sequence[float]) -> None:
        self.dataset.createDimension(axis.value, len(positions))
        if axis is Axis.SOIL:
            about = {"standard_name": "depth", "long_name": "soil node", "units": "m"}
        else:
            about = {"standard_name": "model_level_number", "long_name": "snow layer", "units": "1"}
        self._add(axis.value, (axis.value,), positions, positive="down", axis="Z", **about)

    def _define(
        self, variable: Variable, cell_dimensions: tuple[str, ...], location: dict[str, str]
    ) -> None:
        dimensions = (*((variable.axis.value,) if variable.axis else ()), *cell_dimensions)
        if self._grid.type == "points":
            dimensions = dimensions[::-1]  # CF wants all else to the left of the vertical
        lengths = [len(self.dataset.dimensions[name]) for name in dimensions]
        times = int(np.clip(_CHUNK_VALUES // np.prod(lengths, dtype=int), 1, 512))
        target = self.dataset.createVariable(
            variable.name,
            "f8",
            ("time", *dimensions),
            fill_value=np.nan,
            chunksizes=(times, *(min(length, 2**13) for length in lengths)),
            chunk_cache=8 * _CHUNK_VALUES,
        )
        target.setncatts(
            {
                **({"standard_name": variable.name} if variable.cf else {}),
                "long_name": variable.meaning,
                "units": variable.units,
                **({"units_metadata": "temperature: on_scale"} if variable.units == "K" else {}),
                "cell_methods": "time: mean" if is_averaged(variable) else "time: point",
                **location,
            }
        )
