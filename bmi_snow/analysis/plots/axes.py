"""What the plots share: axes, labels, legends, and picking from a result."""

from collections.abc import Mapping
from typing import Any

import matplotlib.dates
import numpy as np
import xarray as xr
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.text import Text

from bmi_snow.analysis.results.coordinates import cell_dimensions
from bmi_snow.errors import InputError
from bmi_snow.output.legible import legible_lines
from bmi_snow.quantities.variables import BY_FIELD

SWE = BY_FIELD["swe"].name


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


def needed(result: xr.Dataset, name: str) -> xr.DataArray:
    if name not in result:
        raise InputError(f"This plot needs {name}, which is not in the result.")
    return result[name]


def one_cell(result: xr.Dataset, cell: int) -> xr.Dataset:
    dimensions = cell_dimensions(result)
    shape = [result.sizes[name] for name in dimensions]
    if not 0 <= cell < np.prod(shape):
        raise InputError(f"There is no cell {cell}: the result has {int(np.prod(shape))}.")
    return result.isel(dict(zip(dimensions, np.unravel_index(cell, shape or [1]), strict=False)))


def label_of(values: xr.DataArray) -> str:
    return f"{str(values.name).replace('_', ' ')} ({values.attrs.get('units', '')})"


def add_legend(owner: Figure | Axes, entries: Mapping[str, Artist], **style: Any) -> None:
    # Matplotlib would leave out a label that begins with an underscore.
    legend = owner.legend(list(entries.values()), ["entry"] * len(entries), **style)
    for text, label in zip(legend.get_texts(), entries, strict=True):
        text.set_text(label)


def keep_as_text(figure: Figure) -> None:
    """Nothing is read as a formula or as TeX but the numbers on the axes."""
    numbers = {
        text
        for axes in figure.axes
        for axis in (axes.xaxis, axes.yaxis)
        for text in axis.findobj(Text)
        if text is not axis.label
    }
    for text in set(figure.findobj(Text)) - numbers:
        text.set(text=legible_lines(text.get_text()), parse_math=False, usetex=False)
