"""Scores of a run against observations. Each keeps any dimension other than time."""

from collections.abc import Iterable

import numpy as np
import pandas as pd
import xarray as xr

from bmi_snow.analysis.results.calendars import on_same_dates, part_of
from bmi_snow.model.model import Model

SNOW_SEASON = (10, 11, 12, 1, 2, 3, 4, 5, 6)
_TURN_OF_THE_YEAR = 8  # the month in which a northern winter's year begins
_EDGE_GAP = pd.Timedelta(days=14)

# The least snow that counts as cover: above a sensor's noise and a model's last traces.
COVERED = {"depth": 0.02, "swe": 5.0}


def lies_south(model: Model) -> bool:
    """Tell by the mean latitude of the cells that run whether winter is half a year later."""
    latitude = np.broadcast_to(model.shown.parameter("latitude"), model.shown.size)
    return bool(latitude[model.shown.cells].mean() < 0)


def local_months(northern: Iterable[int], south: bool) -> tuple[int, ...]:
    return tuple((month + 5) % 12 + 1 if south else month for month in northern)


def snow_season(south: bool) -> tuple[int, ...]:
    """October to June, or six months later in the southern hemisphere."""
    return local_months(SNOW_SEASON, south)


def paired(
    simulated: xr.DataArray, observed: pd.Series, months: tuple[int, ...] = SNOW_SEASON
) -> tuple[xr.DataArray, xr.DataArray]:
    """Both, at the run's times in these months whose date and time of day were observed."""
    times = simulated.indexes["time"]
    values = on_same_dates(observed, times).to_numpy()
    kept = ~np.isnan(values) & np.isin(part_of(times, "month"), months)
    return simulated.isel(time=kept), xr.DataArray(values[kept], {"time": times[kept]}, ["time"])


def rmse(simulated: xr.DataArray, observed: xr.DataArray) -> xr.DataArray:
    return ((simulated - observed) ** 2).mean("time") ** 0.5


def bias(simulated: xr.DataArray, observed: xr.DataArray) -> xr.DataArray:
    return (simulated - observed).mean("time")


def nrmse(simulated: xr.DataArray, observed: xr.DataArray) -> xr.DataArray:
    """RMSE over the standard deviation of the observations (Dutra et al. 2010)."""
    return rmse(simulated, observed) / (float(observed.std()) or np.nan)


def correlation(simulated: xr.DataArray, observed: xr.DataArray) -> xr.DataArray:
    return xr.corr(simulated, observed, "time")


def rmse_reduction(old: xr.DataArray, new: xr.DataArray) -> xr.DataArray:
    """2 (old - new) / (old + new) (Wang et al. 2013, eq 20)."""
    return 2.0 * (old - new) / (old + new)


def winter_of(times: pd.Index, south: bool = False) -> np.ndarray:
    """The year in which each time's winter ends."""
    year, month = part_of(times, "year"), part_of(times, "month")
    (turn,) = local_months([_TURN_OF_THE_YEAR], south)
    return year + (month >= turn) - south  # a southern winter ends in the year of its turn


def continuous_cover(amount: pd.Series, least: float, south: bool = False) -> pd.DataFrame:
    """By winter, the first and last day of the longest spell with at least so much snow.

    An end is left out unless a day without snow is on record within two weeks of it.
    """
    amount = amount.dropna()
    spells = {}
    for winter, values in amount.groupby(winter_of(amount.index, south)):
        covered, days = (values >= least).to_numpy(), values.index
        changes = np.flatnonzero(np.diff(covered, prepend=False, append=False))
        if len(changes):
            firsts, lasts = changes[::2], changes[1::2] - 1
            longest = np.argmax(days[lasts] - days[firsts])
            first, last = firsts[longest], lasts[longest]
            begins = first > 0 and days[first] - days[first - 1] <= _EDGE_GAP
            ends = last + 1 < len(days) and days[last + 1] - days[last] <= _EDGE_GAP
            spells[winter] = (days[first] if begins else None, days[last] if ends else None)
    return pd.DataFrame(list(spells.values()), list(spells), ["first_day", "last_day"], object)


def cover_errors(simulated: pd.Series, observed: pd.Series, least: float, south: bool) -> pd.Series:
    """Mean days by which the simulated first and last day of continuous cover are late."""
    observed = on_same_dates(observed, simulated.index)
    ours, theirs = (continuous_cover(each, least, south) for each in (simulated, observed))
    late = {}
    for edge in ours:
        pairs = pd.concat([ours[edge], theirs[edge]], axis=1).dropna().to_numpy()
        late[edge] = pd.Series([(day - seen).days for day, seen in pairs], dtype=float).mean()
    return pd.Series(late)
