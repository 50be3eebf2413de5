"""Scores of a run against observations. Each keeps any dimension other than time."""

import numpy as np
import pandas as pd
import xarray as xr

SNOW_SEASON = (10, 11, 12, 1, 2, 3, 4, 5, 6)


def paired(
    simulated: xr.DataArray, observed: pd.Series, months: tuple[int, ...] = SNOW_SEASON
) -> tuple[xr.DataArray, xr.DataArray]:
    """Both, at the observed times in these months that the run covers."""
    observed = observed.dropna()
    observed = observed[observed.index.month.isin(months)]
    times = observed.index.intersection(simulated.indexes["time"]).rename("time")
    return simulated.sel(time=times), xr.DataArray(observed[times].to_numpy(), {"time": times})


def rmse(simulated: xr.DataArray, observed: xr.DataArray) -> xr.DataArray:
    return ((simulated - observed) ** 2).mean("time") ** 0.5


def bias(simulated: xr.DataArray, observed: xr.DataArray) -> xr.DataArray:
    return (simulated - observed).mean("time")


def nrmse(simulated: xr.DataArray, observed: xr.DataArray) -> xr.DataArray:
    """RMSE over the standard deviation of the observations (Dutra et al. 2010)."""
    return rmse(simulated, observed) / (float(observed.std()) or np.nan)


def winter_of(times: pd.DatetimeIndex) -> np.ndarray:
    """The year in which each time's northern winter ends. Winters turn on 1 August."""
    return np.asarray(times.year + (times.month >= 8))
