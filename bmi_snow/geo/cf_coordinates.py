"""Decode the CF coordinates of a NetCDF variable, for forcing, rasters and results alike."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal

import numpy as np

from bmi_snow import netcdf

POSITION_NAMES = {
    "latitude": ("latitude", "lat", "nav_lat"),
    "longitude": ("longitude", "lon", "nav_lon"),
}
_AXIS_NAMES = {
    "y": {"y", "lat", "latitude", "northing", "rlat", "south_north", "projection_y_coordinate"},
    "x": {"x", "lon", "longitude", "easting", "rlon", "west_east", "projection_x_coordinate"},
}


def axis_of(dataset: Any, dimension: str) -> str | None:
    """Tell whether a dimension runs along "y" or "x", if anything says so."""
    coordinate = dataset.variables.get(dimension)
    clues = {dimension, *(str(getattr(coordinate, key, "")) for key in ("standard_name", "axis"))}
    lower_case = {clue.lower() for clue in clues}
    return next((axis for axis, names in _AXIS_NAMES.items() if names & lower_case), None)


class Axis:
    """An axis is a dimension, with the coordinate variable of that name if there is one."""

    def __init__(self, dataset: Any, name: str) -> None:
        self.name, self.variable = name, dataset.variables.get(name)
        self.units = str(getattr(self.variable, "units", "")).strip()
        self.standard_name = getattr(self.variable, "standard_name", "")
        self.has_values = self.variable is not None and self.variable.ndim <= 1

    def values(self) -> np.ndarray:
        """Return the values in the axis's own unit."""
        return netcdf.read_floats(self.variable).ravel()

    @property
    def unit_length(self) -> float | None:
        """Return the metres in its unit: 1 if it states none, and None if that is no length."""
        from bmi_snow.text.units import linear  # UDUNITS loads only when it is needed

        scaled = re.fullmatch(r"(\d+\.?\d*)\s+(.+)", self.units)  # PROJ's foot is "0.3048 metre"
        conversion = linear(scaled[2] if scaled else self.units or "m", "m")
        return (float(scaled[1]) if scaled else 1.0) * conversion[0] if conversion else None


class Coordinates:
    """The coordinates tell where the cells over some dimensions lie. y comes before x.

    Points have fewer than two dimensions, and their axes are the variables y and x.
    """

    def __init__(self, dataset: Any, dimensions: Sequence[str], grid_mapping: str) -> None:
        self.dataset, self.dimensions = dataset, tuple(dimensions)
        self.shape = tuple(len(dataset.dimensions[name]) for name in dimensions)
        names = dimensions if len(dimensions) == 2 else ("y", "x")
        self.y, self.x = (Axis(dataset, name) for name in names)
        self.has_axes = self.y.has_values and self.x.has_values
        mapping = dataset.variables.get(grid_mapping)
        keys = [] if mapping is None else mapping.ncattrs()
        self.mapping = {key: mapping.getncattr(key) for key in keys if key[0] != "_"}

    @classmethod
    def of(cls, variable: Any, dimensions: Sequence[str]) -> "Coordinates":
        """Return the coordinates of a variable, with the grid mapping that it names."""
        text = str(getattr(variable, "grid_mapping", ""))
        named = re.findall(r"(\S+):\s+(\S+)", text)  # the long form, "first: x y second: lat lon"
        own = (name for name, coordinate in named if coordinate in variable.dimensions)
        return cls(variable.group(), dimensions, next(own, text.strip()))

    @property
    def kind(self) -> Literal["rotated", "counted", "degrees", "metres", "unknown"]:
        """Return what the axes measure. It is unknown if x has values but no unit."""
        standard = (self.y.standard_name, self.x.standard_name)
        pole = self.mapping.get("grid_mapping_name") == "rotated_latitude_longitude"
        # A file that was regridded to true degrees may still hold the mapping of its pole.
        true = "latitude" in standard or self._named_geographic()
        if "grid_latitude" in standard or "rlat" in self.dimensions or (pole and not true):
            return "rotated"
        if self._scales() is None:
            return "counted"
        return "degrees" if self.in_degrees else "metres" if self.x.units else "unknown"

    @property
    def in_degrees(self) -> bool:
        """Return whether the axes have the names or the units of latitude and longitude."""
        units = (re.match("degrees?_?[ne]", each.units.lower()) for each in (self.y, self.x))
        return self._named_geographic() or all(units)

    def _named_geographic(self) -> bool:
        return all(each.name.lower().startswith(("lat", "lon")) for each in (self.y, self.x))

    def _scales(self) -> tuple[float, float] | None:
        y, x = (1.0 if self.in_degrees else each.unit_length for each in (self.y, self.x))
        return (y, x) if self.has_axes and y and x else None

    def converted(self) -> tuple[np.ndarray, np.ndarray] | None:
        """Return y and x in degrees or metres, or None if they convert to neither."""
        scales = self._scales()
        return (self.y.values() * scales[0], self.x.values() * scales[1]) if scales else None

    def mapping_in_metres(self) -> dict[str, Any]:
        """Return the grid mapping with its false origin, which CF gives in x's unit, in metres."""
        offsets = self.mapping.keys() & {"false_easting", "false_northing"}
        length = self.x.unit_length or 1.0
        return self.mapping | {name: length * float(self.mapping[name]) for name in offsets}

    def system(self) -> Any:
        """Return the grid mapping as a pyproj.CRS, or None if PROJ cannot read it."""
        from bmi_snow.geo.projections import mapped_system  # few files need PROJ

        return mapped_system(self.mapping_in_metres())

    def read(self, variable: Any, *window: slice) -> np.ndarray:
        """Return a variable, or a window of it, in this order of the dimensions.

        Of any other dimension, the first layer is read.
        """
        ranges = dict(zip(self.dimensions, window or (slice(None),) * 2, strict=False))
        index = tuple(ranges.get(name, 0) for name in variable.dimensions)
        own = [name for name in variable.dimensions if name in ranges]
        values = netcdf.read_floats(variable, index or Ellipsis)
        values = values.transpose([own.index(name) for name in ranges if name in own])
        return np.expand_dims(values, [n for n, name in enumerate(ranges) if name not in own])

    def by_cell(self, names: Sequence[str], time: str | None = None) -> Iterator[tuple[Any, Any]]:
        """Yield each variable of these names that fits the cells, and its value in each cell."""
        for name in names:
            for variable in self.dataset.variables.values():
                if is_called(variable, [name]) and np.dtype(variable.dtype).kind in "fiu":
                    sizes = zip(variable.dimensions, variable.shape, strict=True)
                    if all(n <= 1 or each in (*self.dimensions, time) for each, n in sizes):
                        yield variable, np.broadcast_to(self.read(variable), self.shape).ravel()

    def positions(
        self, time: str | None = None, also: Mapping[str, Sequence[str]] | None = None
    ) -> dict[str, np.ndarray]:
        """Return each cell's latitude and longitude, as far as the usual names or `also` do."""
        positions = {}
        for key, usual in POSITION_NAMES.items():
            for _, values in self.by_cell((*usual, *(also[key] if also else ())), time):
                if np.isfinite(values).any():
                    positions[key] = values.copy()  # a broadcast array is read-only
                    break
        return positions


def spatial_dimensions(variable: Any) -> tuple[str, ...]:
    """Return the dimensions that are longer than 1 or run along y or x, with x last."""
    axes = {name: axis_of(variable.group(), name) for name in variable.dimensions}
    sizes = dict(zip(variable.dimensions, variable.shape, strict=True))
    names = [name for name in axes if sizes[name] > 1 or axes[name]]
    return tuple(sorted(names, key=lambda name: axes[name] == "x"))


def is_called(variable: Any, names: Sequence[str]) -> bool:
    """Return whether the variable's name, in any case, or its standard name is one of these."""
    return variable.name.lower() in names or str(getattr(variable, "standard_name", "")) in names
