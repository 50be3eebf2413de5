"""Several schemes on one forcing, scored against observations."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
import xarray as xr

from bmi_snow.analysis.evaluation import scores
from bmi_snow.analysis.evaluation.observations import (
    Observations,
    daily_observations,
    in_the_forcing,
)
from bmi_snow.analysis.evaluation.scores import COVERED
from bmi_snow.analysis.evaluation.sites import Site, open_site
from bmi_snow.analysis.evaluation.snow_maps.files import are_snow_maps
from bmi_snow.analysis.evaluation.snow_maps.scoring import compare_maps, is_finished_run
from bmi_snow.analysis.results.calendars import on_same_dates
from bmi_snow.config.loading import ConfigSource
from bmi_snow.errors import InputError
from bmi_snow.schemes import HEADLINE_SCHEMES

SCORES = ("days", "r", "bias", "rmse", "nrmse", "rmse_reduction", "first_day", "last_day")


def compare(
    source: ConfigSource | Site | xr.Dataset = None,
    schemes: Sequence[str] | None = None,
    observations: Observations | None = None,
    *,
    progress: Callable[[float], None] | None = None,
) -> xr.Dataset:
    """Run several schemes on the same weather, and score them against observations.

    Args:
        source: A configuration, as for `run`, or a site folder. Against snow maps it may also be a
            finished run or its file.
        schemes: Their names. The default is one from each family, or against snow maps the
            configuration's own.
        observations: A table or a folder of dated snow maps, or a mapping with its `path` and how
            to read it. A site folder brings its own.
        progress: A function that is called with the share of the work that is done.

    Returns:
        Daily means over the cells by scheme, the observations as `observed_swe` and so on, and
            `scores` by (quantity, scheme, score). `rmse_reduction` is from the first scheme's
            RMSE. `first_day` and `last_day` are the days by which continuous cover begins and ends
            late.
        Against snow maps: the maps `snow` and `observed_snow`, the pooled `scores` by (scheme,
            score), and `scores_by_time`.

    Raises:
        BmiSnowError: A scheme cannot run the configuration, a file cannot be read, or no
            observation falls within the run.
    """
    names = list(dict.fromkeys([schemes] if isinstance(schemes, str) else schemes or ()))
    if observations and are_snow_maps(observations):
        return compare_maps(source, observations, names, progress)
    site, names = site_to_run(source, observations), names or list(HEADLINE_SCHEMES)
    for name in names:  # so that a refusal comes before the long part
        site.model({"scheme": name})
    observed = site.observations
    quantities = list(dict.fromkeys(["swe", "depth", *(() if observed is None else observed)]))
    runs = []
    for name in names:
        runs.append(site.simulate({"scheme": name}, quantities).mean("cell", keep_attrs=True))
        if progress:
            progress(len(runs) / len(names))
    result = xr.concat(runs, pd.Index(names, name="scheme", dtype=object))
    cells = len(site.grid.cells)
    result.attrs["title"] = f"{site.name}: daily means" + f" over {cells} cells" * (cells > 1)
    if observed is None:
        return result
    observed = on_same_dates(observed, result.indexes["time"]).dropna(axis=1, how="all")
    if observed.empty:
        days = " to ".join(str(day)[:10] for day in result["time"].values[[0, -1]])
        raise InputError(f"No observation falls within the run, {days}.")
    tables = [_score(result[name], observed[name], site.south) for name in observed]
    result["scores"] = xr.concat(tables, pd.Index(observed.columns, name="quantity", dtype=object))
    return result.assign(
        {f"observed_{name}": ("time", observed[name].to_numpy()) for name in observed}
    )


def site_to_run(
    source: ConfigSource | Site | xr.Dataset, observations: Observations | None
) -> Site:
    if isinstance(source, xr.Dataset) or is_finished_run(source):
        raise InputError(
            "A finished run is scored against a folder of snow maps, given as the observations. "
            "For a table of observations, give the configuration."
        )
    site = open_site(source, observations)
    if site.observations is None and len(site.runs) == 1:
        (config,), (forcing,), builders = site.runs, site.forcing, site.builders
        if config.forcing and forcing and forcing.observes_snow and not config.grid.dem:
            site = replace(site, observations=daily_observations(in_the_forcing(config.forcing)))
            vars(site)["builders"] = builders  # which have logged the notes on the forcing
    return site


def _score(simulated: xr.DataArray, observed: pd.Series, south: bool) -> xr.DataArray:
    table = pd.DataFrame(np.nan, index=simulated.indexes["scheme"], columns=list(SCORES))
    pair = scores.paired(simulated, observed, scores.snow_season(south))
    table["days"] = pair[0].count("time").to_numpy()
    if pair[1].size:
        rmse = scores.rmse(*pair)
        table["r"] = scores.correlation(*pair).to_numpy()
        table["bias"] = scores.bias(*pair).to_numpy()
        table["rmse"] = rmse.to_numpy()
        table["nrmse"] = scores.nrmse(*pair).to_numpy()
        table["rmse_reduction"] = scores.rmse_reduction(rmse.isel(scheme=0, drop=True), rmse).values
    if observed.name in COVERED:
        for scheme in table.index:
            series = simulated.sel(scheme=scheme).to_series()
            late = scores.cover_errors(series, observed, COVERED[observed.name], south)
            table.loc[scheme, late.index] = late
    return xr.DataArray(table, dims=("scheme", "score"))
