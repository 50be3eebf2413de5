"""A variable over a DEM: its maps, and its means by elevation and aspect."""

from typing import Any

import matplotlib
import numpy as np
import xarray as xr
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from bmi_snow.analysis.plots.axes import add_legend, label_of
from bmi_snow.analysis.plots.maps import at_time, means_of, require_map, time_of
from bmi_snow.analysis.plots.relief import Relief
from bmi_snow.quantities.variables import BY_FIELD

BARE = "#c9ab7c"
_GLACIER = "#d81b8c"
_FACING = {"north": "#1f5fbf", "east": "#2a9d6f", "south": "#d9541e", "west": "#8a5fbf"}
_OF_SNOW = {BY_FIELD[field].name for field in ("swe", "depth", "cover")}
_ICE = BY_FIELD["land_ice"].name
_LEAST_ICE = 1000.0  # kg m-2, for a cell to be outlined as glacier
_LEVEL = 5.0  # degrees of slope, below which a cell faces no way
_BANDS = 10  # of elevation, at most
_MELTED = 0.35  # of the largest mean, at the second map


def draw_mountain(
    result: xr.Dataset, values: xr.DataArray, time: str | None, with_profiles: bool
) -> Figure:
    """Without a time, at that of the largest mean and, with the profiles, again in the melt."""
    require_map(values)
    maps = [at_time(values, time)] if time or not with_profiles else _peak_and_melt(values)
    relief, count = Relief(result, maps[0]), len(maps)
    figure = Figure(figsize=(1.6 + 4 * count + 2.6 * with_profiles, 5.4), layout="constrained")
    widths = [4.0] * count + [2.4] * with_profiles
    places = figure.add_gridspec(count, len(widths), width_ratios=widths)
    style, entries = _style(str(values.name), [relief.cut(each) for each in maps])
    map_axes: list[Axes] = []
    for n, each in enumerate(maps):
        axes = figure.add_subplot(places[:, n])
        drawn = relief.draw(axes, each, **style)
        axes.set_title(time_of(each))
        entries[f"every {relief.draw_contours(axes):g} m"] = Line2D([], [], color="gray", lw=0.6)
        ice = relief.cut(result[_ICE].sel(time=each["time"])) if _ICE in result else np.zeros(1)
        if (ice > _LEAST_ICE).any():
            relief.outline(axes, ice > _LEAST_ICE, colors=_GLACIER, linewidths=0.7)
            entries["glacier"] = Line2D([], [], color=_GLACIER, lw=0.9)
        if n:
            axes.set_ylabel("")
            axes.tick_params(labelleft=False)
        map_axes.append(axes)
    relief.point_north(map_axes[0])
    bar = figure.colorbar(
        drawn, ax=map_axes, label=label_of(values), location="bottom", shrink=0.7, aspect=35,
        extend=_beyond(style, [relief.cut(each) for each in maps]),
    )  # fmt: skip
    bar.ax.ticklabel_format(axis="x", scilimits=(-2, 5))
    for n, each in enumerate(maps if with_profiles else ()):
        axes = figure.add_subplot(places[n, -1])
        axes.margins(x=0.1)
        entries |= _draw_profile(axes, relief, relief.cut(each))
        axes.set_title(time_of(each), fontsize="medium")
        axes.set_xlabel(f"mean ({values.attrs.get('units', '')})" if n == count - 1 else "")
    add_legend(figure, entries, loc="outside lower center", ncols=4 * count, frameon=False)
    return figure


def _peak_and_melt(values: xr.DataArray) -> list[xr.DataArray]:
    means = means_of(values)
    peak = int(np.nanargmax(means))
    if values.name not in _OF_SNOW or peak == len(means) - 1 or not means[peak] > 0:
        return [values[peak]]
    later = means[peak + 1 :]
    melt = peak + 1 + int(np.argmax(later <= max(_MELTED * means[peak], np.nanmin(later))))
    return [values[peak], values[melt]]


def _style(name: str, maps: list[np.ndarray]) -> tuple[dict[str, Any], dict[str, Artist]]:
    """A few deep deposits must not take up the scale."""
    low, high = np.nanpercentile(maps, [2, 98])
    if name in _OF_SNOW:
        high = high or np.nanmax(maps) or 1.0
        blues = matplotlib.colormaps["Blues"](np.linspace(0, 0.85, 64))
        colours = ListedColormap(blues).with_extremes(under=BARE)
        return {"cmap": colours, "vmin": 1e-9 * high, "vmax": high}, {"bare": Patch(color=BARE)}
    if low == high:
        low, high = np.nanmin(maps), np.nanmax(maps)
    if low < 0 < high:
        return {"cmap": "RdBu", "vmin": min(low, -high), "vmax": max(high, -low)}, {}
    return {"cmap": "viridis", "vmin": low, "vmax": high}, {}


def _beyond(style: dict[str, Any], maps: list[np.ndarray]) -> str:
    below = isinstance(style["cmap"], str) and np.nanmin(maps) < style["vmin"]
    above = np.nanmax(maps) > style["vmax"]
    return "both" if below and above else "min" if below else "max" if above else "neither"


def _draw_profile(axes: Axes, relief: Relief, values: np.ndarray) -> dict[str, Artist]:
    known = np.isfinite(values)
    heights, (north, east) = relief.heights[known], relief.rises[:, known]
    areas = relief.grid.relative_areas().reshape(known.shape)[known]
    edges = np.asarray(MaxNLocator(_BANDS).tick_values(heights.min() - 0.5, heights.max() + 0.5))
    quarter = np.round(np.arctan2(-east, -north) / (np.pi / 2)) % 4
    sloping = np.degrees(np.arctan(np.hypot(north, east))) >= _LEVEL
    groups: dict[str, tuple[np.ndarray, dict[str, Any]]] = {
        f"facing {way}": (sloping & (quarter == n), {"color": colour, "lw": 1.3})
        for n, (way, colour) in enumerate(_FACING.items())
    }
    groups["all cells"] = (np.ones_like(sloping), {"color": "black", "lw": 0.9, "ls": "--"})
    lines: dict[str, Artist] = {}
    for label, (chosen, style) in groups.items():
        total, area = (
            np.histogram(heights[chosen], edges, weights=each[chosen])[0]
            for each in (values[known] * areas, areas)
        )
        means = total / np.where(area > 0, area, np.nan)
        middles = (edges[1:] + edges[:-1]) / 2
        (lines[label],) = axes.plot(means, middles, marker=".", ms=3, label=label, **style)
    axes.set_ylabel("elevation (m)")
    axes.locator_params("x", nbins=4)
    axes.grid(alpha=0.3)
    return lines
