"""A small made-up mountain, written as maps into the working directory."""

from pathlib import Path

import numpy as np
import xarray as xr

CRS = "EPSG:32632"
Y, X = 5_180_050.0 + 100.0 * np.arange(5), 640_050.0 + 100.0 * np.arange(6)
_NORTH, _EAST = np.indices((len(Y), len(X)))
# Steep enough for slides, with a ridge and a hollow for drift.
HEIGHTS = np.round(2500.0 - 75.0 * np.hypot(_NORTH - 2.2, _EAST - 3.4) + 25.0 * np.sin(_EAST * 2.0))
MASK = (_EAST > 0) & (_NORTH + _EAST < 8)
DEM = {"dem": "dem.nc", "crs": CRS}


def write_maps():
    _write("dem.nc", "elevation", HEIGHTS, "m")
    _write("mask.nc", "mask", MASK, "1")
    _write("ice.nc", "ice_thickness", 30.0 * (_NORTH >= 3), "m")
    _write("forest.nc", "forest_fraction", 0.6 * (HEIGHTS < 2380), "1")


def write_snow_maps():
    Path("maps").mkdir()
    for day, snow_line in (("2001-02-16", 2350), ("2001-02-20", 2400)):
        _write(f"maps/{day}.nc", "snow", 100.0 * (snow_line < HEIGHTS), "%")
    return "maps"


def _write(path, name, values, units):
    axes = {"y": ("y", Y, {"units": "m"}), "x": ("x", X, {"units": "m"})}
    field = xr.Dataset({name: (("y", "x"), values.astype(float), {"units": units})}, axes)
    field.to_netcdf(path, format="NETCDF3_CLASSIC")
