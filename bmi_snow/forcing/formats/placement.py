"""Where the cells of gridded forcing lie."""

from dataclasses import replace

import numpy as np

from bmi_snow.geo.cf_coordinates import Coordinates
from bmi_snow.geo.grid import Grid, from_axes, points


def read_grid(coordinates: Coordinates, site: dict[str, np.ndarray]) -> Grid:
    """Also adds the latitude and longitude of a projected or rotated grid to `site`."""
    placed = "latitude" in site and "longitude" in site
    if len(coordinates.shape) < 2:
        grid = points(*coordinates.shape) if coordinates.shape else Grid()
        if placed:
            return replace(
                grid, y=site["latitude"], x=site["longitude"], geographic=True, located=True
            )
        return grid
    grid, kind = _from_dimensions(coordinates), coordinates.kind
    if kind == "degrees":
        return replace(grid, geographic=True)
    grid = replace(grid, counted=grid.counted or kind == "rotated")
    # One position for a whole grid does not place its cells.
    if placed and (grid.size == 1 or len(np.unique(site["latitude"] + site["longitude"])) > 1):
        grid = replace(grid, latitude=site["latitude"], longitude=site["longitude"])
    if coordinates.mapping and coordinates.has_axes:
        grid = _mapped(grid, coordinates)
    if not grid.is_placed and (x := coordinates.x).units:
        note = (
            f"The forcing's {x.name} is in {x.units!r}, which with its mapping does not place "
            "the cells. They are only numbered: mend the unit, or add latitudes and longitudes."
        )
        grid = replace(grid, notes=(*grid.notes, note))
    if grid.latitude is not None and grid.longitude is not None:
        site.setdefault("latitude", grid.latitude)
        site.setdefault("longitude", grid.longitude)
    return grid


def _from_dimensions(coordinates: Coordinates) -> Grid:
    """In degrees or metres, and else counted. Hosts and restart files rely on these numbers."""
    axes = coordinates.converted()
    if axes is None:
        y, x = (np.arange(float(length)) for length in coordinates.shape)
        return replace(from_axes(y, x, geographic=False), located=False, counted=True)
    bare = not (coordinates.in_degrees or coordinates.y.units or coordinates.x.units)
    indices = all(each[0] in (0, 1) and (np.diff(each) == 1).all() for each in axes)
    return replace(from_axes(*axes, geographic=False), counted=bare and indices)


def _mapped(grid: Grid, coordinates: Coordinates) -> Grid:
    from bmi_snow.geo import projections  # few files need PROJ

    system, rotated = coordinates.system(), coordinates.kind == "rotated"
    if system is None:
        return grid if grid.counted else replace(grid, projection=coordinates.mapping_in_metres())
    y, x = coordinates.y.values(), coordinates.x.values()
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
        if unit != 1 and not coordinates.x.units:
            native = from_axes(unit * y, unit * x, geographic=False)
        # Against CF, some files have their axes in km and their false origin in metres.
        scaled = coordinates.x.unit_length != 1
        systems = [system, projections.mapped_system(coordinates.mapping) if scaled else None]
        readings = [
            projections.projected(replace(grid, counted=False), projections.in_metres(each), native)
            for each in systems
            if each
        ]
    for reading in readings:
        if projections.positions_agree(reading, grid):
            return reading
    note = (
        "The forcing's grid mapping disagrees with its latitudes and longitudes. "
        "Those place the cells, and the mapping is left out."
    )
    return replace(grid, notes=(note,))
