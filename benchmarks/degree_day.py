"""A degree-day model, as the baseline that hydrologists have."""

import functools
from collections.abc import Sequence
from pathlib import Path

import findings
import numpy as np
import pandas as pd
from scipy.optimize import differential_evolution

from bmi_snow.analysis.evaluation import scores
from bmi_snow.quantities.constants import DAY

OPEN_SITES = ("cdp", "sod", "swa", "snb", "wfj")
RANGES = {
    "snow_below": (-1.0, 4.0),  # degC at which half the precipitation is snow
    "melt_above": (-3.0, 3.0),  # degC
    "winter_factor": (0.0, 6.0),  # kg m-2 K-1 day-1 on 21 December
    "summer_factor": (1.0, 12.0),  # and on 21 June
}


def simulate(weather: pd.DataFrame, parameters: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """SWE, and water to the soil, by (day, member) from no snow. `parameters` are (4, member).

    `weather` is daily: `celsius`, and `precipitation` in kg m-2.
    """
    snow_below, melt_above, winter, summer = np.reshape(parameters, (4, -1))
    celsius, fallen = (weather[name].to_numpy()[:, None] for name in ("celsius", "precipitation"))
    season = 0.5 + 0.5 * np.cos(2 * np.pi * (weather.index.dayofyear.to_numpy() - 172) / 365.25)
    factor = winter + (summer - winter) * season[:, None]
    snowfall = fallen * np.clip(0.5 + (snow_below - celsius) / 2.0, 0.0, 1.0)
    balance = np.cumsum(snowfall - factor * np.maximum(celsius - melt_above, 0.0), axis=0)
    # Melt that found no snow is the running minimum of that sum.
    swe = balance - np.minimum(np.minimum.accumulate(balance, axis=0), 0.0)
    return swe, fallen - np.diff(swe, axis=0, prepend=0.0)


@functools.cache
def daily_weather(data: Path, name: str) -> list[pd.DataFrame]:
    """For each of a site's runs."""
    runs = []
    for records in findings.site(data, name).forcing:
        times = pd.date_range(
            records.times.start.isoformat(), periods=records.times.count, freq="h"
        )
        hours = pd.DataFrame(records.read(0, records.times.count)[..., 0], times, records.inputs)
        days = hours.resample("D").mean()
        fallen = days.filter(["precipitation", "rainfall", "snowfall"]).sum(axis=1) * DAY
        celsius = days["air_temperature"] - 273.15
        runs.append(pd.DataFrame({"celsius": celsius, "precipitation": fallen}))
    return runs


def nrmse(data: Path, name: str, parameters: np.ndarray) -> np.ndarray:
    """Of SWE, by member."""
    runs = daily_weather(data, name)
    swe = np.vstack([simulate(each, parameters)[0] for each in runs])
    observed = findings.site(data, name).observations["swe"].reindex(pd.concat(runs).index)
    kept = (observed.notna() & observed.index.month.isin(scores.SNOW_SEASON)).to_numpy()
    seen = observed.to_numpy()[kept]
    return np.sqrt(((swe[kept] - seen[:, None]) ** 2).mean(0)) / seen.std()


def fit(data: Path, names: Sequence[str]) -> np.ndarray:
    def mean(parameters: np.ndarray) -> np.ndarray:
        return np.mean([nrmse(data, name, parameters) for name in names], axis=0)

    return differential_evolution(
        mean, list(RANGES.values()), seed=0, tol=1e-3, polish=False, vectorized=True,
        updating="deferred",
    ).x  # fmt: skip


@functools.cache
def baseline(data: Path) -> pd.DataFrame:
    """The NRMSE of SWE at the open sites, fitted to all five and with each left out."""
    to_all = fit(data, OPEN_SITES)
    without = {name: fit(data, [n for n in OPEN_SITES if n != name]) for name in OPEN_SITES}
    return pd.DataFrame(
        {
            name: [nrmse(data, name, each).item() for each in (to_all, without[name])]
            for name in OPEN_SITES
        },
        ["fitted", "left out"],
    )
