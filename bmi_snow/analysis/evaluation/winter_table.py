"""The scores of Table 1 in Wang et al. (2013): each the mean over winters of a winter's score."""

from collections.abc import Mapping
from typing import Any

import xarray as xr

from bmi_snow.analysis.evaluation import scores
from bmi_snow.analysis.evaluation.observations import read_observations
from bmi_snow.analysis.evaluation.scores import local_months
from bmi_snow.analysis.evaluation.sites import Site
from bmi_snow.analysis.results.calendars import on_same_dates
from bmi_snow.quantities.constants import HOUR

DAILY = ("depth", "swe", "albedo", "runoff")
HOURLY = ("surface_temperature", "soil_temperature")
DECEMBER_TO_MAY = (12, 1, 2, 3, 4, 5)
_LEAST_DAYS, _LEAST_HOURS = 10, 240
_LEAST_DEPTH = 0.05  # m of snow, modelled and observed, for temperatures to count


def winter_table(site: Site, changes: Mapping[str, Any]) -> xr.Dataset:
    """Bias and RMSE by (score, cell), for a site folder that has observations_hourly.csv."""
    assert site.observations is not None and site.folder is not None
    daily = site.simulate(changes, DAILY)
    months = local_months(DECEMBER_TO_MAY, site.south)
    table = {
        name: mean_over_winters(
            *scores.paired(daily[name], site.observations[name], months), _LEAST_DAYS, site.south
        )
        for name in DAILY
    }
    hourly = site.simulate(changes, (*HOURLY, "depth"), HOUR)
    observed = read_observations(site.folder / "observations_hourly.csv")
    depth = on_same_dates(site.observations["depth"], observed.index.floor("D")).to_numpy()
    for name in HOURLY:
        under_snow = hourly[name].where(hourly["depth"] >= _LEAST_DEPTH)
        pair = scores.paired(under_snow, observed[name][depth >= _LEAST_DEPTH], tuple(range(1, 13)))
        table[name] = mean_over_winters(*pair, _LEAST_HOURS, site.south)
    return xr.Dataset(table)


def mean_over_winters(
    simulated: xr.DataArray, observed: xr.DataArray, least: int, south: bool = False
) -> xr.DataArray:
    """Leaves out winters with fewer than `least` pairs."""
    winters = scores.winter_of(observed.indexes["time"], south)
    by_winter = []
    for winter in sorted(set(winters)):
        pair = simulated[winters == winter], observed[winters == winter]
        both = xr.concat([scores.bias(*pair), scores.rmse(*pair)], "score")
        by_winter.append(both.where(pair[0].count("time") >= least))
    return xr.concat(by_winter, "winter").mean("winter").assign_coords(score=["bias", "rmse"])
