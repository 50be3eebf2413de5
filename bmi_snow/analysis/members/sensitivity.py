"""Morris's screening of the parameters that matter."""

from calendar import month_name
from collections.abc import Sequence

import numpy as np
import pandas as pd
from SALib.analyze import morris as analysis
from SALib.sample import morris as sampling

from bmi_snow.analysis.evaluation import scores
from bmi_snow.analysis.evaluation.observations import Observations
from bmi_snow.analysis.evaluation.sites import Site, open_site
from bmi_snow.analysis.members.sampling import Wanted, ranges_for
from bmi_snow.config.loading import ConfigSource
from bmi_snow.errors import InputError


def sensitivity(
    source: ConfigSource | Site = None,
    parameters: Wanted = None,
    *,
    observations: Observations | None = None,
    quantities: Sequence[str] = ("depth", "swe", "soil_temperature"),
    trajectories: int = 40,
    levels: int = 8,
    seed: int = 0,
    scheme: str | None = None,
) -> pd.DataFrame:
    """Rank parameters by their effect on a winter, with Morris's method.

    Args:
        source: A configuration of one cell, as for `run`, or a site folder.
        parameters: As for `ensemble`.
        observations: A table of observations, or a mapping with its `path` and how to read it.
        quantities: Those on which the effects are measured.
        trajectories: The number of paths through the parameters' ranges. Each takes one run more
            than there are parameters.
        levels: The number of values that each parameter can take.
        seed: Of the paths.
        scheme: Replaces the configuration's scheme.

    Returns:
        A table by (quantity, parameter), with the mean size of the effect, `mu_star`, its mean
            `mu`, its spread `sigma` and its `rank`. The effects are on the RMSE of daily values
            over the snow season, or on the season's mean where a quantity is not observed. The
            column `of` says which.

    Raises:
        BmiSnowError: There are fewer than two trajectories, `levels` is odd, the run has no day in
            the snow season, or a parameter or its range is refused.
    """
    if trajectories < 2 or levels < 2 or levels % 2:
        raise InputError(
            "Morris's method needs two trajectories or more, and an even number of levels."
        )
    site = open_site(source, observations, scheme)
    ranges = ranges_for(site, parameters)
    problem = {"num_vars": len(ranges), "names": list(ranges), "bounds": list(ranges.values())}
    seeds = [seed]  # SALib 1.5.1, the last for NumPy 1.26, ignores a bare 0
    sample = sampling.sample(problem, trajectories, num_levels=levels, seed=seeds)
    # Rounding can put the end of a range just outside what is valid.
    sample = np.clip(sample, *np.transpose(list(ranges.values())))
    result = site.at_its_cell(dict(zip(ranges, sample.T, strict=True)), quantities)
    season = scores.snow_season(site.south)
    result = result.sel(time=result["time"].dt.month.isin(season))
    if not result.sizes["time"]:
        raise InputError(
            f"The run has no day in the snow season, {month_name[season[0]]} to "
            f"{month_name[season[-1]]}. The season follows site.latitude."
        )
    tables = {}
    for name in quantities:
        simulated = result[name]
        response, kind = simulated.mean("time"), "mean"
        if site.observations is not None and name in site.observations:
            pair = scores.paired(simulated, site.observations[name], season)
            response, kind = (scores.rmse(*pair), "rmse") if pair[1].size else (response, kind)
        effects = analysis.analyze(
            problem, sample, response.to_numpy(), num_levels=levels, seed=seeds
        )
        table = pd.DataFrame(
            {key: np.asarray(effects[key]) for key in ("mu_star", "mu", "sigma")}, list(ranges)
        )
        table = table.sort_values("mu_star", ascending=False, kind="stable")
        tables[name] = table.assign(rank=np.arange(len(table)) + 1, of=kind)
    return pd.concat(tables, names=["quantity", "parameter"])
