"""Schemes or an ensemble's members side by side."""

import numpy as np
import xarray as xr
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from bmi_snow.analysis.plots.axes import add_legend, time_axis


def draw_several_runs(result: xr.Dataset, many: str, variable: str | None) -> Figure:
    names = [variable] if variable else [n for n in result if result[n].dims == (many, "time")]
    years = result.sizes["time"] / 270
    figure = Figure(figsize=(min(8 + years, 22), 1.5 + 1.9 * len(names)), layout="constrained")
    all_axes = figure.subplots(len(names), sharex=True, squeeze=False)[:, 0]
    # Days between the runs are put in, so that no line joins one winter to the next.
    result = result.drop_vars("scores", errors="ignore").resample(time="1D").asfreq()
    times = time_axis(all_axes[-1], result["time"])
    drawn: list[Artist] = []
    for axes, name in zip(all_axes, names, strict=True):
        if many == "member":
            drawn += _spread(axes, times, result[name].transpose(many, "time").to_numpy())
        for scheme in result["scheme"].values if many == "scheme" else ():
            drawn += axes.plot(times, result[name].sel(scheme=scheme), lw=0.9, label=scheme)
        if f"observed_{name}" in result:
            drawn += axes.plot(times, result[f"observed_{name}"], "k.", ms=2, label="observed")
        axes.set_ylabel(f"{result[name].long_name}\n({result[name].units})")
        axes.grid(alpha=0.3)
    add_legend(
        figure, {str(each.get_label()): each for each in drawn}, loc="outside lower center", ncols=6
    )
    figure.suptitle(result.attrs["title"])
    return figure


def _spread(axes: Axes, times: np.ndarray, members: np.ndarray) -> list[Artist]:
    bands = []
    for share, label in ((0.0, "all members"), (0.25, "middle half")):
        low, high = np.quantile(members, [share, 1 - share], axis=0)
        bands.append(
            axes.fill_between(times, low, high, color="C0", alpha=0.2 + share, lw=0, label=label)
        )
    return [
        *bands,
        *axes.plot(times, np.median(members, axis=0), color="C0", lw=0.9, label="median"),
    ]
