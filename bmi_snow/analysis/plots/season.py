"""The course of a winter."""

from typing import Any

import xarray as xr
from matplotlib.figure import Figure

from bmi_snow.analysis.plots.axes import SWE, label_of, time_axis
from bmi_snow.analysis.results.coordinates import cell_dimensions
from bmi_snow.errors import InputError
from bmi_snow.quantities.variables import BY_FIELD, PARTS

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


def draw_season(figure: Figure, result: xr.Dataset, variable: str | None) -> None:
    panels: list[tuple[str, dict[str, xr.DataArray]]] = []
    if variable:
        values = result[variable]
        parts = values[PARTS.name].values if PARTS.name in values.dims else ()
        by_part = {f"part {each:g}": values.sel({PARTS.name: each}) for each in parts}
        panels.append((label_of(values), by_part or {variable: values}))
    for label, fields in () if variable else _SEASON_PANELS:
        lines = {}
        for field, legend in fields.items():
            if BY_FIELD[field].name in result:
                values = result[BY_FIELD[field].name]
                hidden_when_bare = field in _ONLY_WITH_SNOW and SWE in result
                lines[legend] = values.where(result[SWE] > 0) if hidden_when_bare else values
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
            axes.plot(times, values.mean(cell_dimensions(values)), label=legend, **style)
        axes.set_ylabel(label)
        axes.grid(alpha=0.3)
        if len(lines) > 1:
            axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)
