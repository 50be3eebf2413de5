"""A NetCDF variable as a raster, placed by its axes or by latitudes and longitudes."""

import math
from typing import Any

import numpy as np

from bmi_snow import netcdf
from bmi_snow.errors import InputError
from bmi_snow.geo import cf_axes, projections
from bmi_snow.geo.rasters.curvilinear import locator
from bmi_snow.geo.rasters.raster import MOST_AT_ONCE, Raster, require_small_blocks

_POSITIONS = {
    "latitude": ("lat", "latitude", "nav_lat", "xlat", "xlat_m"),
    "longitude": ("lon", "longitude", "nav_lon", "xlong", "xlong_m"),
}


def as_raster(variable: Any, label: str, by_axes_only: bool = False) -> Raster | None:
    """None if it is not one layer of rows and columns, or nothing says where they lie."""
    dataset, names = variable.group(), _plane(variable)
    if names is None:
        return None
    chunks = variable.chunking()
    require_small_blocks(label, math.prod(chunks) if isinstance(chunks, list) else 1)
    shape = len(dataset.dimensions[names[0]]), len(dataset.dimensions[names[1]])
    placing = _by_axes(variable, names, label)
    if not by_axes_only and (placing is None or placing["system"] is None):
        placing = _by_positions(dataset, names, label) or placing
    if placing is None:
        return None
    return Raster(label, shape, lambda *window: _read(variable, names, *window), **placing)


def layers_of(dataset: Any) -> dict[str, Any]:
    """The variables that are one layer of rows and columns, other than coordinates."""
    variables = dataset.variables
    coordinates = {name for names in _POSITIONS.values() for name in names}
    coordinates |= {str(getattr(each, "bounds", "")).lower() for each in variables.values()}
    return {
        name: each
        for name, each in variables.items()
        if _plane(each) and name.lower() not in coordinates
    }


def _plane(variable: Any) -> list[str] | None:
    """Its dimensions along y and x."""
    dataset = variable.group()
    sizes = dict(zip(variable.dimensions, variable.shape, strict=True))
    names = [name for name, size in sizes.items() if size > 1 or netcdf.axis_of(dataset, name)]
    if len(names) != 2:
        return None
    return sorted(names, key=lambda name: netcdf.axis_of(dataset, name) == "x")


def _read(variable: Any, names: list[str], rows: slice, columns: slice) -> np.ndarray:
    ranges = dict(zip(names, (rows, columns), strict=True))
    try:
        values = netcdf.read_floats(variable, tuple(ranges.get(n, 0) for n in variable.dimensions))
    except RuntimeError as error:
        raise InputError(f"{variable.name} is damaged: {error}.") from error
    return values if [n for n in variable.dimensions if n in names] == names else values.T


def _by_axes(variable: Any, names: list[str], label: str) -> dict[str, Any] | None:
    dataset, mapping = variable.group(), cf_axes.mapping_of(variable)
    axes = [dataset.variables.get(name) for name in names]
    if any(each is None or each.ndim != 1 for each in axes):
        return None
    y, x = map(netcdf.read_floats, axes)
    lengths = [cf_axes.length_of(each) for each in axes]
    system = projections.mapped_system(cf_axes.offsets_in_metres(mapping, lengths[1] or 1.0))
    kind, wkt = "unknown", mapping.get("crs_wkt")
    if cf_axes.are_rotated(dataset, names, mapping):
        kind, system = "rotated", system if system and projections.is_rotated(system) else None
    elif cf_axes.look_geographic(dataset, names):
        system = projections.DEGREES
    elif not (system and system.is_geographic):
        if lengths[0] is None or lengths[1] is None:
            return None
        if cf_axes.units_of(axes[1]):
            kind, y, x = "metres", y * lengths[0], x * lengths[1]
            system = system and projections.in_metres(system)
    if system and system.is_geographic:
        x = np.unwrap(x, period=360)
    y_edges, x_edges = _edges(y, x, names[0], label), _edges(x, y, names[1], label)
    return {
        "locate": lambda y, x: (_index(y, y_edges), _index(x, x_edges)),
        "y_range": (y_edges.min(), y_edges.max()),
        "x_range": (x_edges.min(), x_edges.max()),
        "system": system,
        "axes": kind,
        "axis_unit": lengths[1] if kind == "metres" else 1.0,
        "height_unit": projections.height_unit(wkt) if system and wkt else None,
    }


def _edges(centres: np.ndarray, other: np.ndarray, name: str, label: str) -> np.ndarray:
    """Half way between the centres. The pixels of a single row or column are square."""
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


def _by_positions(dataset: Any, names: list[str], label: str) -> dict[str, Any] | None:
    positions = []
    for standard_name, usual in _POSITIONS.items():
        found = [
            each
            for each in dataset.variables.values()
            if (each.name.lower() in usual or getattr(each, "standard_name", "") == standard_name)
            and _plane(each) == names
        ]
        if not found:
            return None
        if found[0].size > MOST_AT_ONCE // 4:
            raise InputError(f"{label} is curvilinear, and too large to regrid. Crop it.")
        positions.append(_read(found[0], names, slice(None), slice(None)))
    latitude, longitude = positions
    if 1 in latitude.shape or not np.isfinite(positions).all():
        return None
    return {
        "locate": locator(latitude, longitude),
        "y_range": (latitude.min(), latitude.max()),
        "x_range": (longitude.min(), longitude.max()),
        "system": projections.DEGREES,
        "axes": "curvilinear",
    }
