"""Score the hours that are made from daily weather, and the snow that they give.

python benchmarks/daily.py DATA
"""

import functools
import logging
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import degree_day
import findings
import numpy as np
import pandas as pd
from degree_day import OPEN_SITES
from markdown_tables import pair, table
from scipy.optimize import least_squares

from bmi_snow.analysis.evaluation import scores
from bmi_snow.config.loading import changed
from bmi_snow.forcing.daily.days import FITTED, HIGH, LOW, Fit
from bmi_snow.forcing.daily.disaggregation import Disaggregator
from bmi_snow.forcing.spatial.kernel import INPUTS
from bmi_snow.forcing.steps.estimates import saturation_pressure, vapour_pressure
from bmi_snow.quantities.constants import DAY
from bmi_snow.quantities.variables import BY_FIELD, EXTREMES

# Neighbours share their weather, so they are left out together.
REGIONS = (
    ("cdp",), ("sod",), ("swa", "snb"), ("ojp", "oas"), ("wfj",), ("cues",), ("trail_valley",),
    ("proviantdepot", "obergurgl"), ("treeline",), ("alptal_open",),
)  # fmt: skip
SITES = tuple(name for region in REGIONS for name in region)
WITHOUT_LONGWAVE = ("wfj", "proviantdepot", "obergurgl", "treeline")  # none is measured there
GIVEN = {
    "extremes": (*EXTREMES, "precipitation"),
    "mean": ("air_temperature", "precipitation"),
    "extremes and wind": (*EXTREMES, "precipitation", "wind"),
    "all means": (*EXTREMES, *INPUTS),
}
START = Fit(0.05, 0.25, 8000.0, 1.0, 0.1, 5.0, 1.0, 1.0)
SHOWN = {
    "air_temperature": "air, K", "shortwave": "shortwave, W m-2", "longwave": "longwave, W m-2",
    "relative_humidity": "relative humidity, %", "wind": "wind, m s-1",
}  # fmt: skip


@functools.cache
def hours_at(data: Path, name: str) -> list[pd.DataFrame]:
    """For each of a site's runs, its whole days."""
    runs = []
    for records in findings.site(data, name).forcing:
        times = pd.date_range(
            records.times.start.isoformat(), periods=records.times.count, freq="h"
        )
        hours = pd.DataFrame(records.read(0, records.times.count)[..., 0], times, records.inputs)
        hours["precipitation"] = hours.filter(["precipitation", "rainfall", "snowfall"]).sum(axis=1)
        runs.append(hours[hours.groupby(times.floor("D"))["wind"].transform("size") == 24])
    return runs


@functools.cache
def days_at(data: Path, name: str) -> list[pd.DataFrame]:
    days = (hours.resample("D") for hours in hours_at(data, name))
    return [
        each.mean().assign(
            highest_temperature=each["air_temperature"].max(),
            lowest_temperature=each["air_temperature"].min(),
        )
        for each in days
    ]


def _disaggregator(data: Path, name: str) -> Disaggregator:
    site = findings.site(data, name).runs[0].site
    names = ("latitude", "longitude", "elevation", "utc_offset", "wind_height")
    return Disaggregator({each: np.array([float(site[each])]) for each in names}, 1, "standard")


def _completed(data: Path, name: str, given: Sequence[str], fit: Fit, sky: str | None = None):
    disaggregator = _disaggregator(data, name)
    for days in days_at(data, name):
        values = {each: days[[each]].to_numpy() for each in given}
        yield disaggregator.days(values, days.index[0].timestamp(), sky, fit)


def _in_season(frame: pd.DataFrame) -> np.ndarray:
    return frame.index.month.isin(scores.SNOW_SEASON)


def fit_weather(data: Path, names: Sequence[str] = SITES, start: Fit = START) -> Fit:
    """Least squares of the days' shortwave, humidity and range, with each site counted alike.

    The errors count in units of 40 W m-2, a factor of 1.3, and 3 K, which are about their size.
    """
    measured = {name: pd.concat(days_at(data, name)) for name in names}

    def errors(name: str, fit: Fit) -> np.ndarray:
        seen = measured[name]
        made = list(_completed(data, name, GIVEN["extremes"], fit))
        light, humidity = (
            np.concatenate([each.means[field][:, 0] for each in made])
            for field in ("shortwave", "humidity")
        )
        wanted = (*GIVEN["mean"], "shortwave")
        rows = np.concatenate([each.rows[..., 0] for each in _completed(data, name, wanted, fit)])
        wrong = np.array(
            [
                (light - seen["shortwave"]) / 40.0,
                np.log(humidity / seen["humidity"].clip(lower=1e-5)) / np.log(1.3),
                (rows[:, HIGH] - rows[:, LOW] - seen[EXTREMES[0]] + seen[EXTREMES[1]]) / 3.0,
            ]
        )[:, _in_season(seen)]
        return wrong.ravel() / np.sqrt(wrong.shape[1])

    best = least_squares(
        lambda x: np.concatenate([errors(name, Fit(*x)) for name in names]),
        start, x_scale=start, ftol=1e-5,
        bounds=([0, 0, 1e3, 0, 0, 0, 0, 0], [1, 1, 1e5, 10, 0.5, 20, 10, 5]),
    )  # fmt: skip
    return Fit(*best.x.tolist())


@functools.cache
def fits(data: Path) -> dict[str, Fit]:
    """By the site that is left out with its neighbour."""
    found = {}
    for region in REGIONS:
        found |= dict.fromkeys(
            region, fit_weather(data, [n for n in SITES if n not in region], FITTED)
        )
    return found


def made_hours(data: Path, name: str, given: str, fit: Fit = FITTED) -> list[np.ndarray]:
    """(hour, input, 1) for each run."""
    disaggregator, made = (
        _disaggregator(data, name),
        _completed(data, name, GIVEN[given], fit, "blended"),
    )
    return [disaggregator.hours(each, INPUTS, np.full(1, np.nan)) for each in made]


def _with_relative(hours: pd.DataFrame) -> pd.DataFrame:
    air, pressure = (hours[each].to_numpy(copy=True) for each in ("air_temperature", "pressure"))
    vapour = vapour_pressure(hours["humidity"].to_numpy(), pressure)
    return hours.assign(relative_humidity=100.0 * vapour / saturation_pressure(air, pressure))


def weather_errors(data: Path, name: str, given: str, fit: Fit = FITTED) -> pd.DataFrame:
    """Bias and RMSE of the hours from October to June, by variable."""
    seen = pd.concat(hours_at(data, name))
    made = pd.DataFrame(np.concatenate(made_hours(data, name, given, fit))[..., 0], seen.index)
    wrong = _with_relative(made.set_axis(INPUTS, axis=1)) - _with_relative(seen)
    wrong = wrong.loc[_in_season(seen), list(SHOWN)]
    if name in WITHOUT_LONGWAVE:
        wrong["longwave"] = np.nan
    return pd.DataFrame({"bias": wrong.mean(), "rmse": np.sqrt((wrong**2).mean())})


def swe_nrmse(data: Path, name: str, given: str = "extremes", fit: Fit | None = None) -> float:
    """Of `hybrid`, from a daily table as a user would give it, at the daily step."""
    site, runs = findings.site(data, name), []
    for config, days in zip(site.runs, days_at(data, name), strict=True):
        headings = {n: f"{BY_FIELD[n].name} [{BY_FIELD[n].units}]" for n in GIVEN[given]}
        frame = days[list(headings)].rename(columns=headings).rename_axis("time")
        runs.append(changed(config, {"forcing": {"path": None, "data": frame}}))
    daily = replace(site, runs=tuple(runs))
    if fit:
        vars(daily)["forcing"] = tuple(
            replace(records, read=lambda start, stop, hours=hours: hours[start:stop])
            for records, hours in zip(
                daily.forcing, made_hours(data, name, given, fit), strict=True
            )
        )
    swe = daily.simulate({}, ["swe"], DAY)["swe"].isel(cell=0)
    return float(scores.nrmse(*scores.paired(swe, site.observations["swe"])))


def weather_table(data: Path) -> str:
    """Bias/RMSE in Markdown: each site left out of the fit, and then means over the sites."""
    found = {
        given: {name: weather_errors(data, name, given, fits(data)[name]) for name in SITES}
        for given in ("extremes", "mean", "all means")
    }
    rows = dict(found["extremes"])
    for given, by_site in found.items():
        mean = pd.concat(by_site).abs().groupby(level=1).mean()
        rows[f"mean, from {'the ' * (given != 'all means')}{given}"] = mean.loc[list(SHOWN)]
    cells = ((name, *(pair(both, ".1f") for both in each.values)) for name, each in rows.items())
    return table(("", *SHOWN.values()), cells)


def snow_table(data: Path) -> str:
    """The NRMSE of SWE, in Markdown."""
    baseline = degree_day.baseline(data)
    rows = {
        "`hybrid`, extremes and precipitation": [swe_nrmse(data, name) for name in OPEN_SITES],
        "the same, each site left out of the weather's fit": [
            swe_nrmse(data, name, fit=fits(data)[name]) for name in OPEN_SITES
        ],
        "`hybrid`, extremes, precipitation and wind": [
            swe_nrmse(data, name, "extremes and wind") for name in OPEN_SITES
        ],
        "`hybrid`, mean and precipitation": [swe_nrmse(data, n, "mean") for n in OPEN_SITES],
        "`hybrid`, all daily means": [swe_nrmse(data, n, "all means") for n in OPEN_SITES],
        "`hybrid`, hourly weather": [findings.nrmse(data, n, "hybrid", "swe") for n in OPEN_SITES],
        "degree-day model, fitted to these sites": list(baseline.loc["fitted"]),
        "degree-day model, each site left out": list(baseline.loc["left out"]),
    }
    cells = ((name, *(f"{x:.2f}" for x in (*each, np.mean(each)))) for name, each in rows.items())
    return table(("", *OPEN_SITES, "mean"), cells)


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    folder = Path(sys.argv[1])
    print(fit_weather(folder), weather_table(folder), snow_table(folder), sep="\n\n")
