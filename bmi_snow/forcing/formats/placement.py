"""Where the cells of gridded forcing lie."""

from dataclasses import replace
from typing import Any

import numpy as np

from bmi_snow import netcdf
from bmi_snow.geo import cf_axes
from bmi_snow.geo.grid import Grid, from_axes, points


def read_grid(variable: Any, dimensions: tuple[str, ...], site: dict[str, np.ndarray]) -> Grid:
    """Also adds the latitude and longitude of a projected or rotated grid to `site`."""
    dataset = variable.group()
    placed = "latitude" in site and "longitude" in site
    if len(dimensions) < 2:
        grid = points(len(dataset.dimensions[dimensions[0]])) if dimensions else Grid()
        if placed:
            return replace(
                grid, y=site["latitude"], x=site["longitude"], geographic=True, located=True
            )
        return grid
    axes = [dataset.variables.get(name) for name in dimensions]
    mapping = cf_axes.mapping_of(variable)
    rotated = cf_axes.are_rotated(dataset, dimensions, mapping)
    grid = _from_dimensions(dataset, dimensions)
    if grid.geographic and not rotated:
        return grid
    grid = replace(grid, geographic=False, counted=grid.counted or rotated)
    # One position for a whole grid does not place its cells.
    if placed and (grid.size == 1 or len(np.unique(site["latitude"] + site["longitude"])) > 1):
        grid = replace(grid, latitude=site["latitude"], longitude=site["longitude"])
    if mapping and all(each is not None for each in axes):
        grid = _mapped(grid, axes, mapping, rotated)
    if not grid.is_placed and (units := cf_axes.units_of(axes[1])):
        note = (
            f"The forcing's {dimensions[1]} is in {units!r}, which with its mapping does not place "
            "the cells. They are only numbered: mend the unit, or add latitudes and longitudes."
        )
        grid = replace(grid, notes=(*grid.notes, note))
    if grid.latitude is not None and grid.longitude is not None:
        site.setdefault("latitude", grid.latitude)
        site.setdefault("longitude", grid.longitude)
    return grid


def _from_dimensions(dataset: Any, dimensions: tuple[str, ...]) -> Grid:
    """In degrees or metres, and else counted. Hosts and restart files rely on these numbers."""
    axes = [dataset.variables.get(name) for name in dimensions]
    geographic = cf_axes.look_geographic(dataset, dimensions)
    lengths = [1.0 if geographic else cf_axes.length_of(each) for each in axes]
    if any(each is None for each in (*axes, *lengths)):
        y, x = (np.arange(float(len(dataset.dimensions[name]))) for name in dimensions)
        return replace(from_axes(y, x, geographic=False), located=False, counted=True)
    y, x = (
        netcdf.read_floats(axis) * length
        for axis, length in zip(axes, lengths, strict=True)
        if length
    )
    bare = not geographic and not any(map(cf_axes.units_of, axes))
    indices = all(each[0] in (0, 1) and (np.diff(each) == 1).all() for each in (y, x))
    return replace(from_axes(y, x, geographic), counted=bare and indices)


def _mapped(grid: Grid, axes: list[Any], mapping: dict[str, Any], rotated: bool) -> Grid:
    from bmi_snow.geo import projections  # few files need PROJ

    length = cf_axes.length_of(axes[1])
    converted = cf_axes.offsets_in_metres(mapping, length or 1.0)
    system = projections.mapped_system(converted)
    if system is None:
        return grid if grid.counted else replace(grid, projection=converted)
    y, x = map(netcdf.read_floats, axes)
    if rotated != projections.is_rotated(system) or (system.is_projected and not grid.located):
        return grid  # the mapping is not that of these axes
    if rotated:
        readings = [projections.projected(grid, system, from_axes(y, x, geographic=False))]
    elif system.is_geographic:
        if grid.located:
            return replace(grid, geographic=True, counted=False, latitude=None, longitude=None)
        latitude, longitude = from_axes(y, x, geographic=True).cell_coordinates()
        return replace(grid, latitude=latitude, longitude=longitude)
    else:
        native, unit = None, projections.unit_length(system)
        if unit != 1 and not cf_axes.units_of(axes[1]):
            native = from_axes(unit * y, unit * x, geographic=False)
        # Against CF, some files have their axes in km and their false origin in metres.
        systems = [system, *([projections.mapped_system(mapping)] if length != 1 else [])]
        readings = [
            projections.projected(replace(grid, counted=False), projections.in_metres(each), native)
            for each in systems
            if each
        ]
    for reading in readings:
        if projections.agree(reading, grid):
            return reading
    note = (
        "The forcing's grid mapping disagrees with its latitudes and longitudes. "
        "Those place the cells, and the mapping is left out."
    )
    return replace(grid, notes=(note,))
