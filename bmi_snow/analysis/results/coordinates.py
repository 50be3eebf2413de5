"""The grid on which a result lies, and the local time by which its days are counted."""

import datetime
from dataclasses import replace

import numpy as np
import xarray as xr
import yaml

from bmi_snow.geo.grid import Grid
from bmi_snow.output.cf_time import UTC_OFFSET

ALTITUDE = "surface_altitude"


def cell_dimensions(result: xr.Dataset | xr.DataArray) -> list[str]:
    return [name for name in ("y", "lat", "x", "lon", "cell") if name in result.dims]


def grid_of(result: xr.Dataset) -> Grid:
    """With no cell masked."""
    dimensions = cell_dimensions(result)
    shape = tuple(result.sizes[name] for name in dimensions)
    kind = ("scalar", "points", "rectilinear")[len(shape)]

    def flat(name: str) -> np.ndarray | None:
        known = name in result.variables
        return (
            result[name].transpose(*dimensions, missing_dims="ignore").values.ravel()
            if known
            else None
        )

    configured = yaml.safe_load(result.attrs.get("configuration", "")) or {}
    grid = Grid(kind, shape, elevation=flat(ALTITUDE), crs=configured.get("grid", {}).get("crs"))
    y, x, latitude, longitude = map(flat, ("y", "x", "lat", "lon"))
    if y is not None and x is not None:
        units = result["x"].attrs.get("units")
        return replace(
            grid, y=y, x=x, latitude=latitude, longitude=longitude, located=units != "1",
            counted=units != "m", projection=dict(result["crs"].attrs) if "crs" in result else {},
        )  # fmt: skip
    if latitude is not None and longitude is not None:
        return replace(grid, y=latitude, x=longitude, geographic=True, located=True)
    return grid


def zone_of(result: xr.Dataset) -> float:
    """The hours by which local time is ahead of the result's. Those of format 1 are local."""
    return float(result["time"].attrs.get(UTC_OFFSET, 0.0))


def in_local_time(result: xr.Dataset) -> xr.Dataset:
    ahead = datetime.timedelta(hours=zone_of(result))
    if not ahead:
        return result
    shift = np.array(ahead, "m8[s]" if result["time"].dtype.kind == "M" else object)
    about = {name: each for name, each in result["time"].attrs.items() if name != UTC_OFFSET}
    about["long_name"] = "end of the interval, in local time"
    local = result.assign_coords(time=("time", result["time"].values + shift, about))
    if "time_bounds" in local:
        # Lazily: tiles are opened under the lock that Dask's threads would need to read them.
        bounds = result["time_bounds"].variable
        local["time_bounds"] = bounds.copy(data=bounds.data + shift)
    return local
