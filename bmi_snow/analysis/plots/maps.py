"""A variable over the grid at one time."""

from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from bmi_snow.analysis.plots.axes import label_of
from bmi_snow.analysis.results.coordinates import cell_dimensions
from bmi_snow.errors import InputError


def draw_map(figure: Figure, values: xr.DataArray, time: str | None) -> None:
    require_map(values)
    values, axes = at_time(values, time), figure.subplots()
    figure.colorbar(draw_field(axes, values), label=label_of(values))
    axes.set_title(time_of(values))


def require_map(values: xr.DataArray) -> None:
    cells = cell_dimensions(values)
    if not cells or set(values.dims) != {"time", *cells}:
        raise InputError(f"A map needs one value a cell on a grid; {values.name} is not that.")


def means_of(values: xr.DataArray) -> np.ndarray:
    return np.array([float(each.mean()) for each in values])  # a time at a time, for large files


def at_time(values: xr.DataArray, time: str | None) -> xr.DataArray:
    """Without a time, at that of the largest mean."""
    if time is None:
        return values[int(np.nanargmax(means_of(values)))]
    try:
        within = values.sel(time=time)
        return within.isel(time=0) if "time" in within.dims else within
    except (LookupError, ValueError, TypeError):
        span = " to ".join(str(each)[:16] for each in values["time"].values[[0, -1]])
        raise InputError(f"The result has no time {time!r}; it covers {span}.") from None


def time_of(values: xr.DataArray) -> str:
    return str(values["time"].values)[:16].replace("T", " ")


def draw_field(axes: Axes, values: xr.DataArray, **style: Any) -> Any:
    """Returns what a colour bar needs."""
    y, x, aspect = _coordinates(values)
    if values.ndim == 2:
        corners = [_corners(each.to_numpy()) if each.ndim == 2 else each for each in (x, y)]
        drawn: Any = axes.pcolormesh(*corners, values, **style)
    else:
        drawn = axes.scatter(x, y, c=values, **style)
    axes.set(xlabel=_axis_label(x), ylabel=_axis_label(y), aspect=aspect)
    return drawn


def _coordinates(values: xr.DataArray) -> tuple[xr.DataArray, xr.DataArray, float]:
    """y, x and the aspect. Metres are preferred, and then true degrees."""
    own = "y" in values.coords and "x" in values.coords
    if "lat" in values.coords and "lon" in values.coords and not (own and _in_metres(values)):
        latitude, longitude = values["lat"].compute(), values["lon"].compute()
        if not own:
            return latitude, longitude, 1.0
        first = float(longitude.values.flat[0])
        longitude = longitude.copy(data=first + (longitude.values - first + 180) % 360 - 180)
        # Around a pole, or with cells that have no position, only the grid's own axes serve.
        if np.ptp(longitude.values) < 180 and np.isfinite(latitude).all():
            return latitude, longitude, 1 / np.cos(np.radians(float(latitude.mean())))
    if not own:
        raise InputError("A map needs coordinates, and these cells have none.")
    return values["y"], values["x"], 1.0


def _in_metres(values: xr.DataArray) -> bool:
    return values["x"].attrs.get("units") == "m"


def _corners(centres: np.ndarray) -> np.ndarray:
    padded = np.pad(centres, 1, "reflect", reflect_type="odd")
    return (padded[1:, 1:] + padded[1:, :-1] + padded[:-1, 1:] + padded[:-1, :-1]) / 4


def _axis_label(axis: xr.DataArray) -> str:
    return label_of(axis.rename(axis.attrs.get("long_name", axis.name)))
