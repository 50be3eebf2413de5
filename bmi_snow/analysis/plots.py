"""Pictures of a result: a season, a map, or the layers through time."""

import os
from pathlib import Path
from typing import Any

import matplotlib.dates
import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from bmi_snow.analysis.running import open_result
from bmi_snow.errors import InputError, unknown
from bmi_snow.variables import BY_FIELD

KINDS = ("season", "map", "profile")
_SEASON_PANELS = (
    ("snow water\n(kg m-2)", {"swe": "SWE", "liquid_water": "liquid"}),
    ("depth\n(m)", {"depth": "depth"}),
    ("density\n(kg m-3)", {"bulk_density": "density"}),
    (
        "temperature\n(K)",
        {"air_temperature": "air", "bulk_temperature": "snow", "soil_temperature": "soil"},
    ),
    ("fraction", {"albedo": "albedo", "cover": "snow cover"}),
)
_ONLY_WITH_SNOW = ("bulk_density", "bulk_temperature")
_SWE, _THICKNESS = BY_FIELD["swe"].name, BY_FIELD["thickness"].name
_MOST_COLUMNS = 2000  # of a depth-time section; more would not show


def plot(
    result: xr.Dataset | str | os.PathLike[str],
    kind: str | None = None,
    *,
    variable: str | None = None,
    time: str | None = None,
    cell: int | None = None,
) -> Figure:
    """Plot a result or its file, and return the figure.

    A "season" is the mean over the cells unless one is chosen. A "map", the default for a
    raster, is at the time of most snow unless one is given. A "profile" is a depth-time
    section of a layer variable. A result of `compare` or `ensemble` gets its own plot.
    """
    if not isinstance(result, xr.Dataset):
        with open_result(Path(result)) as dataset:
            return plot(dataset, kind, variable=variable, time=time, cell=cell)
    if variable is not None and variable not in result:
        raise unknown("variable in the result:", variable, map(str, result.data_vars))
    if not result.sizes.get("time"):
        raise InputError("The result has no times to plot.")
    for many in {"scheme", "member"} & set(result.dims):
        return _several_runs(result, str(many), variable)
    cells = _cell_dimensions(result)
    if kind is None:
        layered = variable is not None and "snow_layer" in result[variable].dims
        kind = "profile" if layered else "map" if len(cells) == 2 and cell is None else "season"
    if kind not in KINDS:
        raise unknown("kind of plot", kind, KINDS)
    figure = Figure(figsize=(9, 5), layout="constrained")
    if kind == "map":
        _map(figure, _needed(result, variable or _SWE), time)
    elif kind == "profile":
        _profile(figure, _one_cell(result, _cell_in_use(result, cell)), variable)
    else:
        _season(figure, result if cell is None else _one_cell(result, cell), variable)
    averaged = kind == "season" and cells and cell is None
    figure.suptitle(result.attrs.get("title", "") + (" (mean of the cells)" if averaged else ""))
    return figure


def time_axis(axes: Axes, time: xr.DataArray) -> np.ndarray:
    """Label the axis, and return the positions on it. Model calendars are shown in days."""
    if time.dtype.kind == "M":
        locator = matplotlib.dates.AutoDateLocator()
        axes.xaxis.set_major_locator(locator)
        axes.xaxis.set_major_formatter(matplotlib.dates.ConciseDateFormatter(locator))
        return time.to_numpy()
    first = time.values[0]
    axes.set_xlabel(f"days since {first}")
    return np.array([(each - first).total_seconds() / 86400 for each in time.values])


def _cell_dimensions(result: xr.Dataset | xr.DataArray) -> list[Any]:
    return [name for name in ("y", "lat", "x", "lon", "cell") if name in result.dims]


def _needed(result: xr.Dataset, name: str) -> xr.DataArray:
    if name not in result:
        raise InputError(f"This plot needs {name}, which is not in the result.")
    return result[name]


def _one_cell(result: xr.Dataset, cell: int) -> xr.Dataset:
    dimensions = _cell_dimensions(result)
    shape = [result.sizes[name] for name in dimensions]
    if not 0 <= cell < np.prod(shape):
        raise InputError(f"There is no cell {cell}: the result has {int(np.prod(shape))}.")
    return result.isel(dict(zip(dimensions, np.unravel_index(cell, shape or [1]), strict=False)))


def _cell_in_use(result: xr.Dataset, cell: int | None) -> int:
    """The chosen cell, or else the first that is not masked."""
    top = _needed(result, _THICKNESS).isel(time=0, snow_layer=0).to_numpy().ravel()
    if cell is None:
        return int(np.isfinite(top).argmax())
    if 0 <= cell < len(top) and np.isnan(top[cell]):
        raise InputError(f"Cell {cell} is masked, and has no profile.")
    return cell


def _label(values: xr.DataArray) -> str:
    return f"{str(values.name).replace('_', ' ')} ({values.attrs.get('units', '')})"


def _season(figure: Figure, result: xr.Dataset, variable: str | None) -> None:
    panels: list[tuple[str, dict[str, xr.DataArray]]] = []
    if variable:
        panels.append((_label(result[variable]), {variable: result[variable]}))
    for label, fields in () if variable else _SEASON_PANELS:
        lines = {}
        for field, legend in fields.items():
            if BY_FIELD[field].name in result:
                values = result[BY_FIELD[field].name]
                hidden_when_bare = field in _ONLY_WITH_SNOW and _SWE in result
                lines[legend] = values.where(result[_SWE] > 0) if hidden_when_bare else values
        if lines:
            panels.append((label, lines))
    if not panels:
        raise InputError("The result has none of the usual variables. Name one to plot.")
    figure.set_figheight(2.5 + 1.3 * len(panels))
    all_axes = figure.subplots(len(panels), sharex=True, squeeze=False)[:, 0]
    times = time_axis(all_axes[-1], result["time"])
    for axes, (label, lines) in zip(all_axes, panels, strict=True):
        for legend, values in lines.items():
            style: dict[str, Any] = {"color": "0.75", "lw": 0.5} if legend == "air" else {"lw": 1}
            axes.plot(times, values.mean(_cell_dimensions(values)), label=legend, **style)
        axes.set_ylabel(label)
        axes.grid(alpha=0.3)
        if len(lines) > 1:
            axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)


def _several_runs(result: xr.Dataset, many: str, variable: str | None) -> Figure:
    names = [variable] if variable else [n for n in result if result[n].dims == (many, "time")]
    years = result.sizes["time"] / 270
    figure = Figure(figsize=(min(8 + years, 22), 1.5 + 1.9 * len(names)), layout="constrained")
    all_axes = figure.subplots(len(names), sharex=True, squeeze=False)[:, 0]
    # Days between the runs are put in, so that no line joins one winter to the next.
    result = result.drop_vars("scores", errors="ignore").resample(time="1D").asfreq()
    times = time_axis(all_axes[-1], result["time"])
    for axes, name in zip(all_axes, names, strict=True):
        if many == "member":
            _spread(axes, times, result[name].transpose(many, "time").to_numpy())
        for scheme in result["scheme"].values if many == "scheme" else ():
            axes.plot(times, result[name].sel(scheme=scheme), lw=0.9, label=scheme)
        if f"observed_{name}" in result:
            axes.plot(times, result[f"observed_{name}"], "k.", ms=2, label="observed")
        axes.set_ylabel(f"{result[name].long_name}\n({result[name].units})")
        axes.grid(alpha=0.3)
    figure.legend(*all_axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=6)
    figure.suptitle(result.attrs["title"])
    return figure


def _spread(axes: Axes, times: np.ndarray, members: np.ndarray) -> None:
    for share, label in ((0.0, "all members"), (0.25, "middle half")):
        low, high = np.quantile(members, [share, 1 - share], axis=0)
        axes.fill_between(times, low, high, color="C0", alpha=0.2 + share, lw=0, label=label)
    axes.plot(times, np.median(members, axis=0), color="C0", lw=0.9, label="median")


def _map(figure: Figure, values: xr.DataArray, time: str | None) -> None:
    cells = _cell_dimensions(values)
    if not cells or values.ndim != 1 + len(cells):
        raise InputError(f"A map needs one value a cell on a grid; {values.name} is not that.")
    if time is None:
        means = [float(each.mean()) for each in values]  # a time at a time, for large files
        values = values[int(np.nanargmax(means))]
    else:
        try:
            values = values.sel(time=time)
        except (KeyError, ValueError, TypeError):
            span = " to ".join(str(each)[:16] for each in values["time"].values[[0, -1]])
            raise InputError(f"The result has no time {time!r}; it covers {span}.") from None
        values = values[0] if "time" in values.dims else values
    names = [name for name in ("y", "lat", "x", "lon") if name in values.coords]
    if len(names) != 2:
        raise InputError("A map needs coordinates, and these cells have none.")
    y, x = (values[name] for name in names)
    axes = figure.subplots()
    drawn = axes.pcolormesh(x, y, values) if len(cells) == 2 else axes.scatter(x, y, c=values)
    figure.colorbar(drawn, label=_label(values))
    when = str(values["time"].values)[:16].replace("T", " ")
    axes.set(xlabel=_label(x), ylabel=_label(y), title=when, aspect="equal")


def _profile(figure: Figure, result: xr.Dataset, variable: str | None) -> None:
    result = result.isel(time=slice(None, None, 1 + result.sizes["time"] // _MOST_COLUMNS))
    names = [variable] if variable else ["snow_layer_temperature", "snow_layer_density"]
    thickness = _needed(result, _THICKNESS).to_numpy()
    tops = np.cumsum(thickness[:, ::-1], axis=1)[:, ::-1]
    heights = np.column_stack([tops, np.zeros(len(tops))])
    all_axes = figure.subplots(len(names), sharex=True, squeeze=False)[:, 0]
    times = time_axis(all_axes[-1], result["time"])
    # Each time is a bar that reaches back to the time before it.
    starts = np.concatenate([times[:1], times[:-1]])
    x = np.column_stack([starts, times]).ravel()
    y = np.repeat(heights, 2, axis=0).T
    for axes, name in zip(all_axes, names, strict=True):
        values = _needed(result, name)
        if "snow_layer" not in values.dims:
            raise InputError(f"A profile needs a variable of the snow layers, not {name}.")
        colours = np.repeat(np.where(thickness > 0, values, np.nan), 2, axis=0)[:-1].T
        drawn = axes.pcolormesh(np.broadcast_to(x, y.shape), y, colours, shading="flat")
        figure.colorbar(drawn, ax=axes, label=_label(values).removeprefix("snow layer "))
        axes.set_ylabel("height (m)")
