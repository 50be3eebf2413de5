"""Read a DEM's file as a grid with heights."""

import contextlib
import functools
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from bmi_snow import netcdf
from bmi_snow.errors import InputError, unknown
from bmi_snow.geo.dem.georeferencing import georeferenced_grid, south_up_values
from bmi_snow.geo.dem.heights import in_metres
from bmi_snow.geo.grid import Grid
from bmi_snow.geo.rasters import gis_files, netcdf_fields
from bmi_snow.geo.rasters.raster import MAX_PIXELS, Raster, RasterFile

_NAMES = {
    "surface_altitude", "height_above_mean_sea_level", "altitude", "elevation", "elev", "dem",
    "height", "hgt", "orog", "topo", "z",
}  # fmt: skip


def read_dem(file: RasterFile, crs: str | None) -> Grid:
    """Return the DEM's grid, with no cell masked and NaN where there is no height.

    Its first row is the southern. `crs` serves if the file states no system.
    """
    path = file.path
    beside = (path.with_suffix(".prj"), path.with_suffix(".tfw"), Path(f"{path}.aux.xml"))
    return _read(file, crs, tuple(map(netcdf.stamp_of, (path, *beside))))


@functools.lru_cache(maxsize=2)
def _read(file: RasterFile, crs: str | None, stamps: object) -> Grid:
    """Read the DEM. The stamps keep a changed file from being taken from the cache."""
    notes: list[str] = []
    with _opened(file) as (raster, units):
        if min(raster.shape) < 2 or np.prod(raster.shape, dtype=float) > MAX_PIXELS:
            raise InputError(
                f"grid.dem: {raster.label} has {raster.shape[0]} rows and {raster.shape[1]} "
                f"columns. A DEM needs at least 2 of each, and at most {MAX_PIXELS:,} cells."
            )
        stored = south_up_values(raster)
    grid = georeferenced_grid(raster, crs, notes.append)
    heights = in_metres(stored.ravel(), file.units or units, raster, grid, notes.append)
    for shared in (heights, grid.latitude, grid.longitude):
        if shared is not None:
            shared.flags.writeable = False
    return replace(grid, elevation=heights, notes=tuple(notes))


@contextlib.contextmanager
def _opened(file: RasterFile) -> Iterator[tuple[Raster, str]]:
    """Yield the raster and the units that it states."""
    nowhere = InputError(
        f"grid.dem: {file.path} has no coordinates for its rows and columns, so nothing gives the "
        "size and place of its cells."
    )
    if driver := gis_files.driver_for(file.path):
        with gis_files.open_band(file.path, driver, file.variable) as (band, units, is_placed):
            if not is_placed:
                raise nowhere
            yield band, units
        return
    with netcdf.open_dataset(file.path) as dataset:
        variable = _heights_in(dataset, file)
        label = f"{variable.name} in {file.path}"
        raster = netcdf_fields.as_raster(variable, label, by_axes_only=True)
        if raster is None:
            raise nowhere
        yield raster, str(getattr(variable, "units", ""))


def _heights_in(dataset: Any, file: RasterFile) -> Any:
    layers = netcdf_fields.layers_of(dataset)
    if not layers:
        raise InputError(f"grid.dem: no variable in {file.path} is one layer of rows and columns.")
    if file.variable:
        if file.variable not in layers:
            raise unknown(f"layer of rows and columns in {file.path}:", file.variable, layers)
        return layers[file.variable]
    found = [
        each
        for name, each in layers.items()
        if _NAMES & {name.lower(), str(getattr(each, "standard_name", ""))}
    ] or list(layers.values())
    if len(found) > 1:
        raise InputError(
            f"grid.dem: which variable in {file.path} holds the heights? Choose one with "
            f"'variable': {', '.join(each.name for each in found)}."
        )
    return found[0]


def without_unknown_heights(grid: Grid, label: str) -> Grid:
    """Mask the cells without heights that reach the edge, and refuse any other as a hole."""
    assert grid.elevation is not None
    unknown = np.isnan(grid.elevation)
    lost = unknown if grid.active is None else unknown & grid.active
    if not lost.any():
        return grid
    from scipy import ndimage

    if lost.sum() == len(grid.cells):
        raise InputError(f"grid.dem: {label} has no data in any cell of grid.mask.")
    framed = np.pad(unknown.reshape(grid.shape), 1, constant_values=True)
    patches = ndimage.label(framed, np.ones((3, 3)))[0]
    within = patches[1:-1, 1:-1].ravel()
    holes = np.flatnonzero(lost & (within != patches[0, 0]))
    if len(holes):
        firsts = holes[np.unique(within[holes], return_index=True)[1]]
        places = "; ".join(map(grid.place_of, firsts[:3])) + "; and more" * (len(firsts) > 3)
        raise InputError(
            f"grid.dem: {label} has no data in {len(holes):,} of the cells that are to run, in "
            f"{len(firsts):,} hole{'s' * (len(firsts) > 1)}: at {places}. Fill the holes, as "
            "gdal_fillnodata does, or leave them out with grid.mask."
        )
    among = "its" if grid.active is None else "the mask's"
    note = (
        f"The DEM has no data in {lost.sum():,} of {among} {len(grid.cells):,} cells, round its "
        "edge. They are left out, and cast no shadow."
    )
    return replace(grid, notes=(*grid.notes, note)).masked(~unknown)
