"""The layers of one cell through time."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from bmi_snow.analysis.plots.axes import label_of, needed, time_axis
from bmi_snow.errors import InputError
from bmi_snow.quantities.variables import BY_FIELD

_THICKNESS = BY_FIELD["thickness"].name
_MOST_COLUMNS = 2000  # of a depth-time section; more would not show


def cell_in_use(result: xr.Dataset, cell: int | None) -> int:
    """The chosen cell, or else the first that is not masked."""
    top = needed(result, _THICKNESS).isel(time=0, snow_layer=0).to_numpy().ravel()
    if cell is None:
        return int(np.isfinite(top).argmax())
    if 0 <= cell < len(top) and np.isnan(top[cell]):
        raise InputError(f"Cell {cell} is masked, and has no profile.")
    return cell


def draw_profile(figure: Figure, result: xr.Dataset, variable: str | None) -> None:
    result = result.isel(time=slice(None, None, 1 + result.sizes["time"] // _MOST_COLUMNS))
    names = [variable] if variable else ["snow_layer_temperature", "snow_layer_density"]
    thickness = needed(result, _THICKNESS).to_numpy()
    tops = np.cumsum(thickness[:, ::-1], axis=1)[:, ::-1]
    heights = np.column_stack([tops, np.zeros(len(tops))])
    all_axes = figure.subplots(len(names), sharex=True, squeeze=False)[:, 0]
    times = time_axis(all_axes[-1], result["time"])
    # Each time is a bar that reaches back to the time before it.
    starts = np.concatenate([times[:1], times[:-1]])
    x = np.column_stack([starts, times]).ravel()
    y = np.repeat(heights, 2, axis=0).T
    for axes, name in zip(all_axes, names, strict=True):
        values = needed(result, name)
        if "snow_layer" not in values.dims:
            raise InputError(f"A profile needs a variable of the snow layers, not {name}.")
        colours = np.repeat(np.where(thickness > 0, values, np.nan), 2, axis=0)[:-1].T
        drawn = axes.pcolormesh(np.broadcast_to(x, y.shape), y, colours, shading="flat")
        figure.colorbar(drawn, ax=axes, label=label_of(values).removeprefix("snow layer "))
        axes.set_ylabel("height (m)")
