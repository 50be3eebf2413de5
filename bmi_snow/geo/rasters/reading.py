"""Read a value for each cell from a file of any kind."""

import contextlib
from collections.abc import Callable
from typing import Any

import numpy as np

from bmi_snow import netcdf
from bmi_snow.errors import InputError, unknown
from bmi_snow.geo.cf_coordinates import Axis, axis_of
from bmi_snow.geo.grid import RASTERS, Grid
from bmi_snow.geo.rasters import gis_files
from bmi_snow.geo.rasters.raster import Raster, RasterFile
from bmi_snow.geo.rasters.wanted import Wanted


def read_field(
    wanted: Wanted, field: RasterFile, grid: Grid, tell: Callable[[str], None]
) -> np.ndarray:
    """Return the file's values by cell, regridded if need be. `tell` takes notes for the user."""
    driver = gis_files.driver_for(field.path)
    if driver is None:
        return _read_netcdf(wanted, field, grid, tell)
    from bmi_snow.geo.rasters.regridding import regridded  # loads PROJ

    with gis_files.open_band(field.path, driver, field.variable) as (raster, units, placed):
        if grid.is_placed and not placed:
            raise InputError(f"{raster.label} has no coordinates, so it has no place on the grid.")
        if grid.is_placed:
            return regridded(wanted, raster, units, grid, tell)
        values = _cell_for_cell(wanted.name, raster, placed, grid.whole or grid, tell)
    return grid.cut(wanted.converted(values, units, raster.label))


def _cell_for_cell(
    name: str, raster: Raster, placed: bool, grid: Grid, tell: Callable[[str], None]
) -> np.ndarray:
    if raster.shape != grid.shape and not raster.shape[0] * raster.shape[1] == grid.size == 1:
        raise _shape_error(f"{name}: {raster.label}", raster.shape, grid)
    values = raster.read(slice(0, raster.shape[0]), slice(0, raster.shape[1]))
    rows, columns = raster.locate(np.array(raster.y_range), np.array(raster.x_range))
    if not placed or rows[0] > rows[1]:
        values = values[::-1]
    tell(
        f"The grid has no coordinates, so {name} is taken cell for cell from {raster.label}. "
        "Its southern row is the grid's first, as y rises."
    )
    return (values[:, ::-1] if columns[0] > columns[1] else values).ravel()


def _read_netcdf(
    wanted: Wanted, field: RasterFile, grid: Grid, tell: Callable[[str], None]
) -> np.ndarray:
    whole = grid.whole or grid
    with netcdf.open_dataset(field.path) as dataset:
        name = field.variable or wanted.name.removeprefix("grid.")
        if name not in dataset.variables:
            raise unknown(f"variable in {field.path}:", name, dataset.variables)
        variable, label = dataset[name], f"{name} in {field.path}"
        units = str(getattr(variable, "units", ""))
        values = _as_stored(variable, whole)
        if values is not None:
            if values.size > 1 and _is_misaligned(variable, label, whole):
                with contextlib.suppress(InputError):  # they may be of no use for this grid
                    return _regridded(wanted, variable, label, units, grid, tell)
                tell(
                    f"{label} has as many values as the grid has cells, and is taken as stored. "
                    "But its coordinates put them elsewhere: check it."
                )
            return grid.cut(wanted.converted(values, units, label))
        return _regridded(wanted, variable, label, units, grid, tell)


def _regridded(
    wanted: Wanted, variable: Any, label: str, units: str, grid: Grid, tell: Callable[[str], None]
) -> np.ndarray:
    from bmi_snow.geo.rasters.netcdf_fields import as_raster  # these load PROJ
    from bmi_snow.geo.rasters.regridding import regridded

    raster = as_raster(variable, label) if grid.is_placed else None
    if raster is None:
        raise _shape_error(f"{wanted.name}: {label}", variable.shape, grid.whole or grid)
    return regridded(wanted, raster, units, grid, tell)


def _is_misaligned(variable: Any, label: str, grid: Grid) -> bool:
    """Return whether the coordinates show that the pixels, in their order, are not the cells."""
    compared = grid.type in RASTERS and grid.located and not (grid.projection or grid.counted)
    if compared or not grid.is_placed or variable.ndim < 2:
        return False
    from bmi_snow.geo.rasters.footprints import footprints
    from bmi_snow.geo.rasters.netcdf_fields import as_raster

    with contextlib.suppress(InputError):  # coordinates that cannot be used show nothing
        raster = as_raster(variable, label)
        if raster and raster.system is not None:
            row, column = np.floor(footprints(grid, raster).centres)
            return bool((row * raster.shape[1] + column != grid.cells).any())
    return False


def _shape_error(label: str, shape: tuple[int, ...], grid: Grid) -> InputError:
    advice = (
        "To be regridded it must be one layer, with coordinates for its rows and columns."
        if grid.is_placed
        else "To have it regridded, give the grid coordinates: grid.origin, or grid.y and grid.x."
    )
    if grid.size == 1 and not grid.is_placed:
        advice = "Place the site: 'grid: {type: points, y: [LAT], x: [LON], units: degrees}'."
    return InputError(f"{label} has shape {shape}, but the grid has shape {grid.shape}. {advice}")


def _as_stored(variable: Any, grid: Grid) -> np.ndarray | None:
    """Return the one value, or the values in the cells' order, or None if they do not fit."""
    if variable.size not in (1, grid.size):
        return None
    stored = np.squeeze(netcdf.read_floats(variable))
    has_axes = grid.type in RASTERS and variable.ndim >= 2 and stored.ndim in (1, 2)
    values = _orient(stored, variable, grid) if has_axes else stored
    if values is None or (values.size > 1 and values.shape not in (grid.shape, (grid.size,))):
        return None
    return values.ravel()


def _orient(values: np.ndarray, variable: Any, grid: Grid) -> np.ndarray | None:
    """Turn a field to the grid's order, where its coordinates show that it differs."""
    dataset = variable.group()
    names = [name for name in variable.dimensions if len(dataset.dimensions[name]) > 1]
    if values.ndim == 1:
        names = [name for name in variable.dimensions if axis_of(dataset, name)]
        if len(names) != 2 or values.size != np.prod([len(dataset.dimensions[n]) for n in names]):
            return values
        values = values.reshape([len(dataset.dimensions[name]) for name in names])
    if [axis_of(dataset, name) for name in names] == ["x", "y"]:
        values, names = values.T, names[::-1]
    if values.shape != grid.shape:
        return values
    near = 0.01 * np.abs(np.concatenate([np.diff(grid.y), np.diff(grid.x)])).min(initial=np.inf)
    for axis, (name, ours) in enumerate(zip(names, (grid.y, grid.x), strict=True)):
        if not grid.located or not (stored := Axis(dataset, name)).has_values:
            continue
        theirs = stored.values()
        if np.allclose(theirs[::-1], ours, rtol=0, atol=near):
            values = np.flip(values, axis)
        elif not np.allclose(theirs, ours, rtol=0, atol=near):
            return None
    return values
