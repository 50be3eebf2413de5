"""The dimensions, coordinates and attributes of a result, by the CF conventions."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from bmi_snow.core.fields import Variable
from bmi_snow.geo.grid import Grid
from bmi_snow.output.cf_grid import coordinates_of, dimensions_of, is_indexed, mapping_of
from bmi_snow.output.legible import legible_lines
from bmi_snow.quantities.variables import PARTS, SOIL_LAYERS

FORMAT_VERSION = 2  # 1 had local times, and did not state their zone
VERSION_ATTRIBUTE = "bmi_snow_output_version"


class Contents(NamedTuple):
    """What a run tells of its result, apart from the grid."""

    variables: Sequence[Variable]
    time: Mapping[str, Any]
    layers: Mapping[str, Sequence[float]]  # the positions on each axis, by its name
    attributes: Mapping[str, str]

    def restated(self, attributes: Mapping[str, str]) -> "Contents":
        return self._replace(attributes={**self.attributes, **attributes})


class Array(NamedTuple):
    dimensions: tuple[str, ...]
    attributes: Mapping[str, Any]
    values: np.ndarray | None = None  # None if they come with time
    has_gaps: bool = False  # which NaN marks

    @property
    def dtype(self) -> np.dtype:
        return np.dtype("f8") if self.values is None else self.values.dtype


def global_attributes(texts: Mapping[str, str]) -> dict[str, Any]:
    shown = {name: legible_lines(text) for name, text in texts.items()}
    return {"Conventions": "CF-1.11", **shown, VERSION_ATTRIBUTE: np.int32(FORMAT_VERSION)}


def dimensions_for(variable: Variable, grid: Grid) -> tuple[str, ...]:
    dimensions = (*((variable.axis.name,) if variable.axis else ()), *dimensions_of(grid))
    # CF wants all but true axes to the left of the vertical.
    return ("time", *(dimensions[::-1] if grid.type == "points" else dimensions))


def arranged(
    variable: Variable, grid: Grid, data: np.ndarray, places: np.ndarray, shape: tuple[int, ...]
) -> np.ndarray:
    """(interval, layer, cell) values at their places among cells of this shape, as stored."""
    size = int(np.prod(shape))
    if len(places) < size:
        data, given = np.full((*data.shape[:2], size), np.nan), data
        data[..., places] = given
    if not variable.axis:
        return data.reshape(len(data), *shape)
    data = data.reshape(*data.shape[:2], *shape)
    return data.swapaxes(1, 2) if grid.type == "points" else data


class Layout:
    """The same for every container. It has no records yet, so the size of `time` is 0."""

    def __init__(self, grid: Grid, contents: Contents) -> None:
        self._grid = grid
        self.attributes = global_attributes(contents.attributes)
        self.sizes = {"time": 0, "bounds": 2}
        self.arrays = {
            "time": Array(("time",), contents.time),
            "time_bounds": Array(("time", "bounds"), {}),
        }
        location = self._define_grid()
        for name in dict.fromkeys(each.axis.name for each in contents.variables if each.axis):
            self._define_layers(name, contents.layers[name])
        for variable in contents.variables:
            self._define(variable, location)

    def _define_grid(self) -> dict[str, str]:
        """Returns the attributes that locate a value by cell."""
        grid = self._grid
        dimensions, coordinates = dimensions_of(grid), coordinates_of(grid)
        self.sizes.update(zip(dimensions, grid.shape, strict=True))
        for each in coordinates:
            values = np.asarray(each.values, float)
            self.arrays[each.name] = Array(each.dimensions, each.attributes, values)
        auxiliary = " ".join(each.name for each in coordinates if each.name not in dimensions)
        location = {"coordinates": auxiliary} if auxiliary else {}
        if mapping := mapping_of(grid):
            self.arrays["crs"] = Array((), mapping, np.zeros((), "i4"))
            location["grid_mapping"] = "crs"
        if grid.elevation is not None:
            about = {"standard_name": "surface_altitude", "long_name": "height of the DEM"}
            heights = np.asarray(grid.elevation, float).reshape(grid.shape)
            self.arrays["surface_altitude"] = Array(
                dimensions, {**about, "units": "m", **location}, heights, has_gaps=True
            )
        return location

    def _define_layers(self, name: str, positions: Sequence[float]) -> None:
        self.sizes[name] = len(positions)
        if name == PARTS.name:
            about = {"long_name": "part of the cell", "units": "1"}
            self.arrays[name] = Array((name,), about, np.array(positions, float))
            return
        if name == SOIL_LAYERS.name:
            about = {"standard_name": "depth", "long_name": "soil node", "units": "m"}
        else:
            about = {"standard_name": "model_level_number", "long_name": "snow layer", "units": "1"}
        if is_indexed(self._grid):  # CF lets only true axes follow one that is marked as vertical
            meaning = about.pop("standard_name").replace("_", " ")
            about["comment"] = f"{meaning}, counted downward"
        else:
            about |= {"positive": "down", "axis": "Z"}
        self.arrays[name] = Array((name,), about, np.array(positions, float))

    def _define(self, variable: Variable, location: dict[str, str]) -> None:
        about = {
            **({"standard_name": variable.name} if variable.cf else {}),
            "long_name": variable.meaning,
            "units": variable.units,
            **({"units_metadata": "temperature: on_scale"} if variable.units == "K" else {}),
            "cell_methods": "time: mean" if variable.is_averaged else "time: point",
            **location,
        }
        dimensions = dimensions_for(variable, self._grid)
        self.arrays[variable.name] = Array(dimensions, about, has_gaps=True)
