"""Observed and modelled snow side by side, with the cells in which they differ."""

import numpy as np
import xarray as xr
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from bmi_snow.analysis.evaluation.snow_maps.skill import outcomes
from bmi_snow.analysis.plots.axes import add_legend
from bmi_snow.analysis.plots.maps import at_time, draw_field, time_of
from bmi_snow.analysis.plots.mountain import BARE
from bmi_snow.analysis.plots.relief import OUTSIDE, Relief, has_relief

# In the order of `outcomes`, and then the cells that are not scored.
_COLOURS = {
    "bare": BARE,
    "false alarm: snow only in the model": "#1f6fe0",
    "miss: snow only observed": "#e0301e",
    "snow": "white",
    "not scored: cloud or no data": "#6b6480",
}
_SNOW, _UNSEEN = 3, 4
_MOST_DATES = 8


def draw_snow_maps(result: xr.Dataset, time: str | None) -> Figure:
    """A column for each date. Of many, the clearest in each part of the period is drawn."""
    observed, schemes = result["observed_snow"], result["scheme"].values
    clear = result["scores_by_time"].sel(score="cells").values[0]
    parts = np.array_split(np.arange(len(clear)), min(len(clear), _MOST_DATES))
    shown = [at_time(observed, time)] if time else [observed[p[clear[p].argmax()]] for p in parts]
    running = result["snow"][0, 0].drop_vars(["scheme", "time"])
    relief = Relief(result, running) if has_relief(result) else None
    rows, alone = 1 + 2 * len(schemes), len(shown) == 1
    size = (0.8 + 3.4 * rows, 4.8) if alone else (max(9, 1 + 2.3 * len(shown)), 1.4 + 2.3 * rows)
    figure = Figure(figsize=size, layout="constrained")
    panels = figure.subplots(*((1, rows) if alone else (rows, len(shown))), squeeze=False)
    for column, seen in zip(panels if alone else panels.T, shown, strict=True):
        when, maps = result.sel(time=seen["time"]), [(f"observed\n{time_of(seen)}", _SNOW * seen)]
        for scheme in schemes:
            snow = when["snow"].sel(scheme=scheme, drop=True)
            skill = _skill(when["scores_by_time"].sel(scheme=scheme))
            maps.append((str(scheme), _SNOW * snow))
            maps.append((f"differences: skill {skill}", outcomes(seen, snow)))
        for axes, (title, classes) in zip(column, maps, strict=True):
            _draw(axes, classes.fillna(_UNSEEN).where(running.notnull()), relief)
            axes.set_title(title, fontsize="medium")
            axes.tick_params(labelsize="small")
            axes.label_outer()
    if relief:
        relief.point_north(panels[0, 0])
    entries: dict[str, Artist] = {n: Patch(fc=c, ec="gray") for n, c in _COLOURS.items()}
    add_legend(figure, entries, loc="outside lower center", ncols=5, fontsize="small")
    pooled = ", ".join(f"{each} {_skill(result['scores'].sel(scheme=each))}" for each in schemes)
    count = f"{len(clear)} date{'s' * (len(clear) > 1)}"
    figure.suptitle(f"{result.attrs['title']}. Heidke's skill over {count}: {pooled}")
    return figure


def _draw(axes: Axes, classes: xr.DataArray, relief: Relief | None) -> None:
    style = {"cmap": ListedColormap(list(_COLOURS.values())), "vmin": -0.5, "vmax": _UNSEEN + 0.5}
    if relief:
        relief.draw(axes, classes, interpolation="nearest", **style)
    else:
        draw_field(axes, classes, **style)
        axes.set_facecolor(OUTSIDE)
        axes.locator_params(nbins=4)


def _skill(scores: xr.DataArray) -> str:
    heidke = float(scores.sel(score="heidke"))
    return "undefined" if np.isnan(heidke) else f"{heidke:.2f}"
