"""The grid on which a result lies, and the local time by which its days are counted."""

import datetime
from dataclasses import replace

import numpy as np
import xarray as xr
import yaml

from bmi_snow.forcing.formats import adapters
from bmi_snow.geo.cf_coordinates import Coordinates
from bmi_snow.geo.grid import Grid
from bmi_snow.output.cf_time import UTC_OFFSET

ALTITUDE = "surface_altitude"


def cell_dimensions(result: xr.Dataset | xr.DataArray) -> list[str]:
    return [name for name in ("y", "lat", "x", "lon", "cell") if name in result.dims]


def grid_of(result: xr.Dataset) -> Grid:
    """Return the result's grid, with no cell masked."""
    dataset, dimensions = adapters.Dataset(result.attrs), cell_dimensions(result)
    dataset.dimensions = {name: range(result.sizes[name]) for name in dimensions}
    # Only these place the cells: the site's latitude may be among the results.
    for name in {"y", "x", "lat", "lon", "crs"}.intersection(result.variables):
        variable = result.variables[name]
        dataset.add(name, list(map(str, variable.dims)), variable, variable.attrs)
    coordinates = Coordinates(dataset, dimensions, "crs")
    shape, kind = coordinates.shape, coordinates.kind
    heights = result[ALTITUDE].transpose(*dimensions).values.ravel() if ALTITUDE in result else None
    configured = yaml.safe_load(result.attrs.get("configuration", "")) or {}
    grid = Grid(
        ("scalar", "points", "rectilinear")[len(shape)], shape,
        elevation=heights, crs=configured.get("grid", {}).get("crs"),
    )  # fmt: skip
    latitude, longitude = map(coordinates.positions().get, ("latitude", "longitude"))
    if coordinates.has_axes:
        y, x = coordinates.converted() or (coordinates.y.values(), coordinates.x.values())
        grid = replace(grid, y=y, x=x, located=kind != "counted", geographic=kind == "degrees")
        return grid if grid.geographic else replace(
            grid, latitude=latitude, longitude=longitude, counted=kind != "metres",
            projection=coordinates.mapping,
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
