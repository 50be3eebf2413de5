"""The coordinates that place a result's cells, by the CF conventions."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from bmi_snow.geo.grid import RASTERS, Grid

# The name, standard name, long name and units, of y and of x.
_Pair = tuple[tuple[str, str, str, str], ...]
_DEGREES = (
    ("lat", "latitude", "lat", "degrees_north"),
    ("lon", "longitude", "lon", "degrees_east"),
)
_METRES = (("y", "projection_y_coordinate", "y", "m"), ("x", "projection_x_coordinate", "x", "m"))
_ROTATED = (
    ("y", "grid_latitude", "rotated latitude", "degrees"),
    ("x", "grid_longitude", "rotated longitude", "degrees"),
)
_INDICES = (("y", "", "row", "1"), ("x", "", "column", "1"))


class Coordinate(NamedTuple):
    name: str
    dimensions: tuple[str, ...]
    values: np.ndarray
    attributes: dict[str, str]


def dimensions_of(grid: Grid) -> tuple[str, ...]:
    if grid.type in RASTERS:
        return tuple(name for name, *_ in _kind_of(grid))
    return ("cell",) * len(grid.shape)


def coordinates_of(grid: Grid) -> list[Coordinate]:
    dimensions, kind, own = dimensions_of(grid), _kind_of(grid), grid.native or grid
    coordinates = []
    if grid.type == "points":
        numbers = (grid.span.start if grid.span else 0) + np.arange(grid.size)
        about = {"long_name": "cell", "units": "1"}
        coordinates.append(Coordinate("cell", dimensions, numbers, about))
    if grid.type in RASTERS:
        for (name, *words), values, axis in zip(kind, (own.y, own.x), "YX", strict=True):
            about = _attributes(*words) | ({} if kind is _INDICES else {"axis": axis})
            coordinates.append(Coordinate(name, (name,), values, about))
    elif own.located and kind is not _INDICES:
        coordinates += _by_cell(grid, kind, own.y, own.x)
    if grid.latitude is not None and grid.longitude is not None and not grid.geographic:
        coordinates += _by_cell(grid, _DEGREES, grid.latitude, grid.longitude)
    return coordinates


def mapping_of(grid: Grid) -> Mapping[str, Any]:
    """The attributes of `crs`, if any. A DEM in degrees has no projection, but it has a datum."""
    if grid.projection or grid.elevation is None or not grid.crs:
        return grid.projection
    from bmi_snow.geo.projections import named_system  # loads PROJ

    return named_system(grid.crs).to_cf()


def is_indexed(grid: Grid) -> bool:
    """Whether it has rows and columns that are only numbered, and so are no axes to CF."""
    return grid.type in RASTERS and _kind_of(grid) is _INDICES


def _kind_of(grid: Grid) -> _Pair:
    if grid.geographic:
        return _DEGREES
    if grid.projection.get("grid_mapping_name") == "rotated_latitude_longitude":
        return _ROTATED
    return _INDICES if grid.counted else _METRES


def _by_cell(grid: Grid, kind: _Pair, y: np.ndarray, x: np.ndarray) -> list[Coordinate]:
    return [
        Coordinate(name, dimensions_of(grid), values.reshape(grid.shape), _attributes(*words))
        for (name, *words), values in zip(kind, (y, x), strict=True)
    ]


def _attributes(standard_name: str, long_name: str, units: str) -> dict[str, str]:
    standard = {"standard_name": standard_name} if standard_name else {}
    return {**standard, "units": units, "long_name": long_name}
