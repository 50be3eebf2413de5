"""Pictures of a result: a season, a map, a mountain, or the layers through time."""

import os
from pathlib import Path

import xarray as xr
from matplotlib.figure import Figure

from bmi_snow.analysis.plots.axes import SWE, keep_as_text, needed, one_cell
from bmi_snow.analysis.plots.maps import draw_map
from bmi_snow.analysis.plots.mountain import draw_mountain
from bmi_snow.analysis.plots.profile import cell_in_use, draw_profile
from bmi_snow.analysis.plots.relief import has_relief
from bmi_snow.analysis.plots.season import draw_season
from bmi_snow.analysis.plots.several_runs import draw_several_runs
from bmi_snow.analysis.plots.snow_maps import draw_snow_maps
from bmi_snow.analysis.results.coordinates import cell_dimensions, in_local_time
from bmi_snow.analysis.results.files import open_result
from bmi_snow.errors import InputError, unknown

KINDS = ("season", "map", "profile", "mountain")


def plot(
    result: xr.Dataset | str | os.PathLike[str],
    kind: str | None = None,
    *,
    variable: str | None = None,
    time: str | None = None,
    cell: int | None = None,
) -> Figure:
    """Draw a result. One of `compare` or `ensemble` gets a plot of its own kind.

    Args:
        result: A Dataset, or the file, store or folder of tiles that a run wrote.
        kind: "season" is the course through time, and the default for points. "map" is the default
            for a raster. "profile" shows the snow's layers through time. "mountain", the default
            for a DEM, has maps over shaded relief and means by elevation and aspect.
        variable: The name of the variable to draw.
        time: The local time of a map, such as "2006-03-01". The default is that of the most snow.
        cell: The index of the cell for a season or a profile. Without it, a season is the mean
            over the cells.

    Returns:
        A Matplotlib figure. Keep it with `savefig`.

    Raises:
        BmiSnowError: The result cannot be opened, has no times, or lacks what the plot needs.
    """
    if not isinstance(result, xr.Dataset):
        with open_result(Path(result)) as dataset:
            return plot(dataset, kind, variable=variable, time=time, cell=cell)
    if variable is not None and variable not in result:
        raise unknown("variable in the result:", variable, map(str, result.data_vars))
    if not result.sizes.get("time"):
        raise InputError("The result has no times to plot.")
    result = in_local_time(result)
    if "observed_snow" in result:
        figure = draw_snow_maps(result, time)
    elif many := {"scheme", "member"} & set(result.dims):
        if cell_dimensions(result) and (time or kind not in (None, "season")):
            raise InputError(
                "An ensemble is drawn as a season. For a map, use xarray, as in "
                "result['swe'].mean('member').sel(time=...).plot()."
            )
        figure = draw_several_runs(_over_cells(result, cell), str(many.pop()), variable)
    else:
        figure = _draw_one_run(result, kind, variable, time, cell)
    keep_as_text(figure)
    return figure


def _over_cells(result: xr.Dataset, cell: int | None) -> xr.Dataset:
    """Reduce an ensemble on a grid to one of its cells, or to their mean."""
    cells = cell_dimensions(result)
    if not cells:
        return result
    reduced = result.mean(cells, keep_attrs=True) if cell is None else one_cell(result, cell)
    where = "mean of the cells" if cell is None else f"cell {cell}"
    return reduced.assign_attrs(title=f"{result.attrs['title']} ({where})")


def _draw_one_run(
    result: xr.Dataset, kind: str | None, variable: str | None, time: str | None, cell: int | None
) -> Figure:
    cells = cell_dimensions(result)
    if kind is None:
        layered = variable is not None and "snow_layer" in result[variable].dims
        kind = "profile" if layered else "map" if len(cells) == 2 and cell is None else "season"
        kind = "mountain" if kind == "map" and has_relief(result) else kind
    if kind not in KINDS:
        raise unknown("kind of plot", kind, KINDS)
    figure = Figure(figsize=(9, 5), layout="constrained")
    if kind in ("map", "mountain") and has_relief(result):
        figure = draw_mountain(result, needed(result, variable or SWE), time, kind == "mountain")
    elif kind == "mountain":
        raise InputError("A mountain's plot needs the heights that a run with grid.dem writes.")
    elif kind == "map":
        draw_map(figure, needed(result, variable or SWE), time)
    elif kind == "profile":
        draw_profile(figure, one_cell(result, cell_in_use(result, cell)), variable)
    else:
        draw_season(figure, result if cell is None else one_cell(result, cell), variable)
    averaged = kind == "season" and cells and cell is None
    figure.suptitle(result.attrs.get("title", "") + (" (mean of the cells)" if averaged else ""))
    return figure
