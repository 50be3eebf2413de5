"""Place grids on the Earth by coordinate systems. This loads PROJ, so import it late."""

import warnings
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pyproj

from bmi_snow.errors import InputError
from bmi_snow.geo.grid import Grid

DEGREES = pyproj.CRS(4326)
_SPHERE = pyproj.Geod(ellps="sphere")
_DATUM_SHIFT = 1000.0  # m; two datums put a place no further apart


def named_system(name: str) -> pyproj.CRS:
    """Return the horizontal system that a code, a PROJ string or WKT names."""
    try:
        system = horizontal(pyproj.CRS(name))
    except pyproj.exceptions.CRSError:
        system = None
    if system is None or not (system.is_projected or system.is_geographic):
        raise InputError(
            f"grid.crs is {name!r}, which is no system of map coordinates. Give a code such as "
            "EPSG:32632, a PROJ string or WKT."
        )
    return system


def horizontal(system: pyproj.CRS) -> pyproj.CRS:
    """Return the system without any vertical part."""
    return system.sub_crs_list[0] if system.is_compound else system


def mapped_system(mapping: Mapping[str, Any]) -> pyproj.CRS | None:
    """Return the system of a CF grid mapping, or None if PROJ cannot read it."""
    try:
        return horizontal(pyproj.CRS.from_cf(dict(mapping)))
    except (pyproj.exceptions.CRSError, KeyError, ValueError):
        return None


def is_rotated(system: pyproj.CRS) -> bool:
    """Return whether the system is in degrees about a rotated pole."""
    return system.is_geographic and system.is_derived and not system.is_bound


def unit_length(system: pyproj.CRS) -> float:
    """Return the metres in a unit of the system's coordinates, or 1 for degrees."""
    return system.axis_info[0].unit_conversion_factor if system.is_projected else 1.0


def height_unit(name: str) -> float | None:
    """Return the metres in a unit of height, if the named system has a vertical part."""
    upward = (axis for axis in pyproj.CRS(name).axis_info if axis.direction == "up")
    return next((axis.unit_conversion_factor for axis in upward), None)


def is_projected_or_true_degrees(system: pyproj.CRS) -> bool:
    """Return whether the system is projected, or in true degrees from Greenwich."""
    return system.is_projected or (not is_rotated(system) and _in_degrees_from_greenwich(system))


def in_metres(system: pyproj.CRS) -> pyproj.CRS:
    """Return the same projection with all its lengths in metres."""
    if unit_length(system) == 1.0:
        return system
    description = system.to_json_dict()
    projected = description.get("source_crs", description)  # within a shift of datum
    for axis in projected["coordinate_system"]["axis"]:
        axis["unit"] = "metre"
    for parameter in projected["conversion"]["parameters"]:
        unit = parameter.get("unit")
        if isinstance(unit, dict) and unit["type"] == "LinearUnit":
            parameter.update(value=parameter["value"] * unit["conversion_factor"], unit="metre")
    for part in (projected, projected["conversion"]):
        part.pop("id", None)  # the code stands for the other unit
        part["name"] += ", in metres"
    return pyproj.CRS.from_json_dict(description)


def _in_degrees_from_greenwich(geographic: pyproj.CRS) -> bool:
    assert geographic.prime_meridian is not None
    in_degrees = np.isclose(geographic.axis_info[0].unit_conversion_factor, np.radians(1))
    return bool(in_degrees) and geographic.prime_meridian.longitude == 0


def projected(grid: Grid, system: pyproj.CRS, native: Grid | None = None) -> Grid:
    """Return the grid placed by this system, in which `native`, or else it, has its y and x."""
    y, x = (native or grid).cell_coordinates()
    base = system.source_crs if is_rotated(system) else system.geodetic_crs  # on its own datum
    assert base is not None
    base = base if _in_degrees_from_greenwich(base) else DEGREES
    to_degrees = pyproj.Transformer.from_crs(system, base, always_xy=True)
    longitude, latitude = map(np.asarray, to_degrees.transform(x, y))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of parameters that only crs_wkt can hold
        mapping = system.to_cf()
    return replace(grid, projection=mapping, native=native, latitude=latitude, longitude=longitude)


def positions_agree(computed: Grid, stated: Grid) -> bool:
    """Return whether a projection puts the cells where a file says, to within a cell."""
    if stated.latitude is None or stated.longitude is None:
        return True
    assert computed.latitude is not None and computed.longitude is not None
    known = np.flatnonzero(np.isfinite(stated.latitude + stated.longitude))
    if not len(known):
        return True
    latitude, longitude = computed.latitude, computed.longitude
    apart = _SPHERE.inv(
        longitude[known], latitude[known], stated.longitude[known], stated.latitude[known]
    )[2]
    steps = _SPHERE.inv(longitude[1:], latitude[1:], longitude[:-1], latitude[:-1])[2]
    cell = np.median(steps) if len(steps) else 0.0
    return bool(np.median(apart) <= max(_DATUM_SHIFT, cell))


def with_system(grid: Grid, crs: str, configured: bool, units_stated: bool) -> Grid:
    """Put a grid in the named system, unless it has its own: then that serves only the rasters.

    A grid is `configured` if the user gave its coordinates, and not the forcing.
    """
    system, grid = named_system(crs), replace(grid, crs=crs)
    if not grid.is_placed:
        raise InputError(
            "grid.crs needs a grid with coordinates: grid.origin, or grid.y and grid.x."
        )
    if configured and grid.located and is_rotated(system):  # whatever grid.units says
        return projected(replace(grid, geographic=False, counted=True), system)
    if grid.geographic or grid.counted or grid.projection:
        return grid
    in_its_units = configured and not units_stated
    length = unit_length(system)
    if system.is_geographic:
        if configured and not in_its_units:
            raise InputError(f"grid.units is m, but grid.crs, {crs}, is in degrees.")
        if grid.latitude is not None or is_rotated(system):
            return grid
        if np.abs(grid.y).max() > 90:
            raise InputError(f"grid.crs, {crs}, is in degrees, and the grid is not.")
        return replace(grid, geographic=True)
    if in_its_units:
        spacing = tuple(length * each for each in grid.spacing)
        grid = replace(grid, y=length * grid.y, x=length * grid.x, spacing=spacing)
    elif length != 1 and not configured:
        raise InputError(
            f"grid.crs, {crs}, is not in metres. State it in the forcing's own "
            "grid_mapping, beside the units of its axes."
        )
    placed = projected(grid, in_metres(system))
    if not positions_agree(placed, grid):
        note = "grid.crs disagrees with the forcing's latitudes and longitudes, which are used."
        return replace(grid, notes=(*grid.notes, note))
    if not all(np.isfinite(each).all() for each in placed.positions().values()):
        raise InputError(f"The grid lies outside the area of grid.crs, {crs}.")
    return placed
