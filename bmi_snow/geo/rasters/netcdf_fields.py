"""Read a NetCDF variable as a raster, placed by its axes or by latitudes and longitudes."""

import math
from functools import partial
from typing import Any

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.geo import projections
from bmi_snow.geo.cf_coordinates import POSITION_NAMES, Coordinates, is_called, spatial_dimensions
from bmi_snow.geo.curvilinear import Locator
from bmi_snow.geo.rasters.raster import MAX_PIXELS, Raster, require_small_blocks

# With WRF's names, which forcing takes from that product.
_POSITIONS = (
    (*POSITION_NAMES["latitude"], "xlat", "xlat_m"),
    (*POSITION_NAMES["longitude"], "xlong", "xlong_m"),
)


def as_raster(variable: Any, label: str, by_axes_only: bool = False) -> Raster | None:
    """Return the raster, or None if it is not one layer or nothing says where it lies."""
    dimensions = spatial_dimensions(variable)
    if len(dimensions) != 2:
        return None
    chunks = variable.chunking()
    require_small_blocks(label, math.prod(chunks) if isinstance(chunks, list) else 1)
    coordinates = Coordinates.of(variable, dimensions)
    placing = _by_axes(coordinates, label)
    if not by_axes_only and (placing is None or placing["system"] is None):
        placing = _by_positions(coordinates, label) or placing
    if placing is None:
        return None
    rows, columns = coordinates.shape
    return Raster(label, (rows, columns), partial(_read, coordinates, variable), **placing)


def layers_of(dataset: Any) -> dict[str, Any]:
    """Return the variables that are one layer of rows and columns, other than coordinates."""
    variables = dataset.variables
    coordinates = {name for names in _POSITIONS for name in names}
    coordinates |= {str(getattr(each, "bounds", "")).lower() for each in variables.values()}
    return {
        name: each
        for name, each in variables.items()
        if len(spatial_dimensions(each)) == 2 and name.lower() not in coordinates
    }


def _read(coordinates: Coordinates, variable: Any, *window: slice) -> np.ndarray:
    try:
        return coordinates.read(variable, *window)
    except RuntimeError as error:
        raise InputError(f"{variable.name} is damaged: {error}.") from error


def _by_axes(coordinates: Coordinates, label: str) -> dict[str, Any] | None:
    if not coordinates.has_axes:
        return None
    y, x = coordinates.y.values(), coordinates.x.values()
    system, kind, wkt = coordinates.system(), coordinates.kind, coordinates.mapping.get("crs_wkt")
    if kind == "rotated":
        system = system if system and projections.is_rotated(system) else None
    elif kind == "degrees":
        system = projections.DEGREES
    elif system and system.is_geographic:
        kind = "degrees"
    elif (converted := coordinates.converted()) is None:
        return None
    elif kind == "metres":
        (y, x), system = converted, system and projections.in_metres(system)
    if system and system.is_geographic:
        x = np.unwrap(x, period=360)
    y_edges = _edges(y, x, coordinates.y.name, label)
    x_edges = _edges(x, y, coordinates.x.name, label)
    return {
        "locate": lambda y, x: (_index(y, y_edges), _index(x, x_edges)),
        "y_range": (y_edges.min(), y_edges.max()),
        "x_range": (x_edges.min(), x_edges.max()),
        "system": system,
        "axes": kind,
        "axis_unit": coordinates.x.unit_length if kind == "metres" else 1.0,
        "height_unit": projections.height_unit(wkt) if system and wkt else None,
    }


def _edges(centres: np.ndarray, other: np.ndarray, name: str, label: str) -> np.ndarray:
    """Return the edges half way between the centres. A lone row or column has square pixels."""
    if len(centres) == len(other) == 1:
        raise InputError(f"{label} has a single pixel, so nothing tells its size.")
    if len(centres) == 1:
        return centres + abs(other[1] - other[0]) * np.array([-0.5, 0.5])
    if not ((np.diff(centres) > 0).all() or (np.diff(centres) < 0).all()):
        raise InputError(f"{label} cannot be regridded: {name} must rise or fall throughout.")
    padded = np.pad(centres, 1, "reflect", reflect_type="odd")
    return (padded[1:] + padded[:-1]) / 2


def _index(values: np.ndarray, edges: np.ndarray) -> np.ndarray:
    sign = np.sign(edges[1] - edges[0])
    pixel = np.clip(np.searchsorted(sign * edges, sign * values) - 1, 0, len(edges) - 2)
    return pixel + (values - edges[pixel]) / (edges[pixel + 1] - edges[pixel])


def _by_positions(coordinates: Coordinates, label: str) -> dict[str, Any] | None:
    positions = []
    for names in _POSITIONS:
        named = (each for each in coordinates.dataset.variables.values() if is_called(each, names))
        found = [each for each in named if spatial_dimensions(each) == coordinates.dimensions]
        if not found:
            return None
        if found[0].size > MAX_PIXELS // 4:
            raise InputError(f"{label} is curvilinear, and too large to regrid. Crop it.")
        positions.append(_read(coordinates, found[0]))
    latitude, longitude = positions
    if 1 in latitude.shape or not np.isfinite(positions).all():
        return None
    return {
        "locate": Locator(latitude, longitude).in_pixels,
        "y_range": (latitude.min(), latitude.max()),
        "x_range": (longitude.min(), longitude.max()),
        "system": projections.DEGREES,
        "axes": "curvilinear",
    }
