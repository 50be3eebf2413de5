"""The grid that a configuration and its forcing describe."""

from dataclasses import replace

import numpy as np

from bmi_snow.builder.cell_values import cell_values
from bmi_snow.config.schema import GridSection
from bmi_snow.errors import InputError
from bmi_snow.geo.grid import Grid, placed_like, points
from bmi_snow.geo.rasters.wanted import MASK

MOST_CELLS = 10**9

_KEYS = {
    None: set(),
    "scalar": set(),
    "uniform_rectilinear": {"shape", "spacing", "origin", "units"},
    "rectilinear": {"y", "x", "shape", "units"},
    "points": {"y", "x", "shape", "units"},
}


def build_grid(section: GridSection, of_forcing: Grid | None, span: slice | None = None) -> Grid:
    """Return the whole grid, or the tile that the span or the forcing's grid stands for."""
    if section.dem:
        return _of_dem(section, of_forcing, span)
    if of_forcing and of_forcing.whole:
        tile = build_grid(section, of_forcing.whole).tile(of_forcing.span)
        return tile if of_forcing.active is None else tile.masked(of_forcing.active)
    return _whole_grid(section, of_forcing).tile(span)


def _of_dem(section: GridSection, of_forcing: Grid | None, span: slice | None) -> Grid:
    """Return the DEM's grid, with the forcing's mask if the weather has been carried to it."""
    from bmi_snow.geo.dem.reading import read_dem, without_unknown_heights  # loads PROJ

    for key in ("type", "shape", "spacing", "origin", "y", "x"):
        if getattr(section, key) not in (None, "uniform_rectilinear"):
            raise InputError(
                f"grid.dem gives the grid, so leave grid.{key} out. To have heights alone on a "
                "grid of your own, give the file as site.elevation."
            )
    path, in_degrees = section.dem.path, section.units == "degrees"
    grid = read_dem(section.dem.file, section.crs or ("EPSG:4326" if in_degrees else None))
    if "units" in section.model_fields_set and in_degrees != grid.geographic:
        raise InputError(f"grid.units is {section.units}, but {path} is not. Leave grid.units out.")
    grid = without_unknown_heights(_with_mask(grid, section), str(path))
    if of_forcing is None or of_forcing.elevation is None:
        return grid.tile(span)
    if not of_forcing.whole:
        grid = grid if of_forcing.active is None else grid.masked(of_forcing.active)
        return grid.tile(span)
    tile = grid.tile(of_forcing.span)
    return tile if of_forcing.active is None else tile.masked(of_forcing.active)


def _whole_grid(section: GridSection, of_forcing: Grid | None) -> Grid:
    given = {key for key in section.model_fields_set if getattr(section, key) is not None}
    stray = sorted(given - {"type", "mask", "crs"} - _KEYS[section.type])
    if stray:
        kind = f"a {section.type} grid" if section.type else "a grid without 'type'"
        raise InputError(f"grid.{stray[0]} has no meaning for {kind}.")
    grid = _configured(section) if section.type else of_forcing or Grid()
    if of_forcing and of_forcing.size > 1 and section.type:
        if grid.shape != of_forcing.shape:
            raise InputError(
                f"The grid has shape {grid.shape} and the forcing {of_forcing.shape}. "
                "Leave the grid out: a gridded forcing brings its own."
            )
        grid = replace(grid, active=of_forcing.active) if grid.located else of_forcing
    if of_forcing and grid is not of_forcing and grid.located:
        grid = placed_like(grid, of_forcing)
    if section.crs:
        from bmi_snow.geo.projections import with_system  # few configurations need PROJ

        grid = with_system(
            grid, section.crs, bool(section.type), "units" in section.model_fields_set
        )
    return _with_mask(grid, section)


def _with_mask(grid: Grid, section: GridSection) -> Grid:
    if section.mask is None:
        return grid
    notes = list(grid.notes)
    mask = np.broadcast_to(cell_values(MASK, section.mask, grid, "1", (), notes.append), grid.size)
    if (mask < 0).any():
        notes.append(
            "grid.mask has negative values, whose cells run. Only 0 and no data are left out."
        )
    return replace(grid, notes=tuple(notes)).masked(np.nan_to_num(mask) != 0)


def _configured(section: GridSection) -> Grid:
    if np.prod(section.shape or [1], dtype=float) > MOST_CELLS:
        raise InputError(f"grid.shape is {section.shape}; the most is {MOST_CELLS:,} cells.")
    if section.type == "scalar":
        return Grid()
    if section.type == "uniform_rectilinear":
        grid = _uniform(section)
    elif section.type == "points" and section.x is None and section.y is None:
        if len(section.shape or ()) != 1:
            raise InputError("A grid of points needs grid.x and grid.y, or grid.shape: [count].")
        grid = points(*section.shape or ())
    else:
        grid = _with_coordinates(section)
    return replace(grid, geographic=section.units == "degrees")


def _uniform(section: GridSection) -> Grid:
    if section.shape is None or len(section.shape) != 2:
        raise InputError("A uniform_rectilinear grid needs grid.shape: [rows, columns].")
    spacing, origin = section.spacing or (1.0, 1.0), section.origin or (0.0, 0.0)
    y, x = (origin[axis] + spacing[axis] * np.arange(section.shape[axis]) for axis in (0, 1))
    located = section.origin is not None
    return Grid("uniform_rectilinear", tuple(section.shape), y, x, spacing, located=located)


def _with_coordinates(section: GridSection) -> Grid:
    if not section.x or not section.y:
        raise InputError(f"A {section.type} grid needs both grid.x and grid.y.")
    y, x = np.array(section.y), np.array(section.x)
    if section.type == "points":
        if len(y) != len(x):
            raise InputError(f"grid.x has {len(x)} points and grid.y has {len(y)}.")
        grid = Grid("points", (len(x),), y, x, located=True)
    else:
        for name, axis in (("y", y), ("x", x)):
            if not ((np.diff(axis) > 0).all() or (np.diff(axis) < 0).all()):
                raise InputError(f"grid.{name} must rise or fall throughout.")
        grid = Grid("rectilinear", (len(y), len(x)), y, x, located=True)
    if section.shape and tuple(section.shape) != grid.shape:
        raise InputError(f"grid.shape is {section.shape}, but x and y give {list(grid.shape)}.")
    return grid
