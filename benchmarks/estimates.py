"""Score the estimates of longwave and phase where they are measured.

python benchmarks/estimates.py DATA
"""

import functools
import sys
from collections.abc import Iterable, Mapping
from dataclasses import fields
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.optimize import brentq, least_squares

from bmi_snow.analysis.evaluation.sites import open_site
from bmi_snow.clock import day_of_year
from bmi_snow.core.evaluate import evaluate
from bmi_snow.forcing.steps import estimates, longwave
from bmi_snow.physics.registry import PARAMETERS
from bmi_snow.physics.weather import precipitation_phase as phase
from bmi_snow.physics.weather.humidity import OVER_WATER
from bmi_snow.quantities.constants import DAY, MELTING_POINT
from bmi_snow.schemes import SCHEMES

# Neighbours share their weather, so they are left out together.
REGIONS = (
    ("wfj_longwave",), ("cues",), ("trail_valley",), ("cdp",), ("sod",), ("swa", "snb"),
    ("ojp", "oas"), ("alptal_open",),
)  # fmt: skip
LONGWAVE_SITES = tuple(name for region in REGIONS for name in region)
SUMMER, SPRING = (7, 8, 9), (3, 4, 5)
BIAS_WEIGHT = 2.0  # of a month's squared bias beside the hours' squared error: snow adds bias up
FIT_STRIDE = 7  # hours; it meets every hour of the day in turn
START = longwave.Blend(0.832, 0.416, 0.5, 0.0)  # Walcek's rule and Dilley and O'Brien's sky

SPLIT_SITES = ("cdp", "sod", "swa", "snb", "ojp", "oas", "wfj_longwave", "alptal_open")
PHASE_OPTIONS = {
    "air_temperature": phase.by_air_temperature,
    "wet_bulb": phase.by_wet_bulb,
    "threshold": phase.by_sharp_threshold,
    "clm": phase.by_clm_rule,
}


@functools.cache
def hours_at(data: Path, name: str) -> pd.DataFrame:
    """October to June: the forcing, its month, and the fields of a `Sky`."""
    site, parts = open_site(data / "sites" / name), []
    for config, records in zip(site.runs, site.forcing, strict=True):
        hours = pd.DataFrame(records.read(0, records.times.count)[..., 0], columns=records.inputs)
        step, latitude = records.times.step, np.array(config.site["latitude"], float)
        days = day_of_year(records.times.start, (np.arange(records.times.count) + 0.5) * step)
        stamps = pd.date_range(
            records.times.start.isoformat(), periods=len(hours), freq=f"{step:.0f}s"
        )
        hours["month"], hours["step"] = stamps.month, step
        hours["fallen"] = hours.filter(["precipitation", "rainfall", "snowfall"]).sum(axis=1)
        for field, source, span in (
            ("sunshine", "shortwave", DAY),
            ("precipitation", "fallen", longwave.SHOWER),
        ):
            hours[field] = estimates.means_around(hours[[source]].values, span, step, slice(None))
        hours["temperature"] = hours["air_temperature"]
        hours["clear_day"] = estimates.clear_day_mean(days, latitude, hours["pressure"].values)
        parts.append(hours[~hours["month"].isin(SUMMER)])
    return pd.concat(parts, ignore_index=True)


def sky_of(hours: pd.DataFrame) -> longwave.Sky:
    return longwave.Sky(*(hours[each.name].to_numpy(copy=True) for each in fields(longwave.Sky)))


def fit_longwave(data: Path, names: Iterable[str] = LONGWAVE_SITES) -> longwave.Blend:
    """Least squares of the hours' errors and the months' biases, with each site counted alike."""
    samples = [hours_at(data, name)[::FIT_STRIDE] for name in names]
    hours = pd.concat(samples)
    sky, measured = sky_of(hours), hours["longwave"].to_numpy()
    site = np.repeat(np.arange(len(samples)), [len(each) for each in samples])
    weight = 1.0 / np.bincount(site)[site]
    _, month = np.unique(12 * site + hours["month"].to_numpy() - 1, return_inverse=True)

    def misfit(values: np.ndarray) -> np.ndarray:
        error = longwave.blended(sky, longwave.Blend(*values)) - measured
        biases = np.bincount(month, weight * error) / np.sqrt(np.bincount(month, weight))
        return np.concatenate([np.sqrt(weight) * error, np.sqrt(BIAS_WEIGHT) * biases])

    best = least_squares(misfit, START, bounds=([0, 0.05, 0, -1], [1, 2, 1, 1]))
    return longwave.Blend(*best.x.tolist())


@functools.cache
def longwave_fits(data: Path) -> pd.DataFrame:
    """The fitted numbers, by the site that is left out with its neighbour; "none" for all."""
    fits = {"none": fit_longwave(data)}
    for region in REGIONS:
        others = [name for name in LONGWAVE_SITES if name not in region]
        fits |= dict.fromkeys(region, fit_longwave(data, others))
    return pd.DataFrame(list(fits.values()), pd.Index(list(fits), name="left_out"))


def longwave_scores(data: Path, latitude: bool = True) -> pd.DataFrame:
    """W m-2, by (estimate, site). In the row "mean", biases count without their sign.

    `monthly` is the root mean square of the calendar months' biases, and `spring` March to May.
    """
    rows = {}
    for name in LONGWAVE_SITES:
        hours = hours_at(data, name)
        sky = sky_of(hours if latitude else hours.assign(clear_day=0.0))
        estimated = {each: estimate(sky) for each, estimate in longwave.ESTIMATES.items()}
        unseen = longwave.Blend(*longwave_fits(data).loc[name])
        estimated["blended, left out"] = longwave.blended(sky, unseen)
        for estimate, values in estimated.items():
            rows.setdefault(estimate, {})[name] = _errors(values - hours["longwave"], hours)
    tables = {estimate: pd.DataFrame(each).T for estimate, each in rows.items()}
    for table in tables.values():
        table.loc["mean"] = table.abs().mean()
    return pd.concat(tables, names=["estimate", "site"])


def _errors(error: pd.Series, hours: pd.DataFrame) -> Mapping[str, float]:
    return {
        "bias": error.mean(),
        "rmse": np.sqrt((error**2).mean()),
        "spring": error[hours["month"].isin(SPRING)].mean(),
        "night": error[hours["shortwave"] < 5.0].mean(),
        "monthly": np.sqrt((error.groupby(hours["month"]).transform("mean") ** 2).mean()),
    }


def _wet_hours(data: Path, name: str) -> pd.DataFrame:
    hours = hours_at(data, name)
    return hours[hours["fallen"] > 0]


def _snowfall(hours: pd.DataFrame, option: str, **parameters: float) -> np.ndarray:
    given = {name: hours[name].to_numpy() for name in ("air_temperature", "humidity", "pressure")}
    given |= {"precipitation": hours["fallen"].to_numpy(), **parameters}
    return evaluate([PHASE_OPTIONS[option]()], given, len(hours))["snowfall"].copy()


def _phase_errors(hours: pd.DataFrame, snowfall: np.ndarray) -> Mapping[str, float]:
    error = snowfall - hours["snowfall"]
    return {
        "wrong": 100 * error.abs().sum() / hours["fallen"].sum(),
        "snowfall_bias": 100 * error.sum() / hours["snowfall"].sum(),
    }


def phase_origins(data: Path) -> pd.DataFrame:
    """How nearly each file's split follows from one temperature, as a made one does.

    `unexplained` is the percentage of the mass from -2 to 5 degC that the best falling curve of
    that temperature gives the wrong phase, and `half_snow` the degC at which it passes a half.
    `mixed` is the percentage of those hours with both phases, which only a ramp makes common.
    """
    rows = {}
    for name in SPLIT_SITES:
        hours = _wet_hours(data, name)
        hours = hours[(hours["air_temperature"] - MELTING_POINT).between(-2.0, 5.0)]
        share, mass = (hours["snowfall"] / hours["fallen"]).to_numpy(), hours["fallen"].to_numpy()
        vapour = estimates.vapour_pressure(hours["humidity"], hours["pressure"]).clip(lower=1.0)
        ratio = np.log(vapour / 611.21) / OVER_WATER[0]
        dew_point = (MELTING_POINT - OVER_WATER[1] * ratio) / (1.0 - ratio)
        fits = []
        for of, kelvin in (("air", hours["air_temperature"]), ("dew point", dew_point)):
            wrong, half = _best_falling_curve(kelvin.to_numpy() - MELTING_POINT, share, mass)
            fits.append({"unexplained": wrong, "temperature": of, "half_snow": half})
        mixed = 100 * np.mean((share > 0.001) & (share < 0.999))
        rows[name] = min(fits, key=lambda each: each["unexplained"]) | {"mixed": mixed}
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("site")


def _best_falling_curve(
    celsius: np.ndarray, share: np.ndarray, mass: np.ndarray
) -> tuple[float, float]:
    """A falling curve is a stack of thresholds, one for each share, and each is found alone."""
    order = np.argsort(celsius)
    celsius, share, mass = celsius[order], share[order], mass[order]
    ends = np.append(np.diff(celsius) > 0, True)  # no threshold parts equal temperatures
    least, thresholds = [], []
    for level in np.linspace(0.02, 0.98, 25):
        snow = share > level
        wrong = (np.cumsum(np.where(snow, -mass, mass)) + mass[snow].sum())[ends]
        least.append(wrong.min())
        thresholds.append(celsius[ends][wrong.argmin()])
    return 100 * np.mean(least) / mass.sum(), np.median(thresholds)


def phase_scores(data: Path, name: str = "cdp") -> pd.DataFrame:
    """Each option with its defaults and with the threshold that leaves no bias, and hybrid's.

    `wrong` is the percentage of the precipitation in the wrong phase, hour by hour, and
    `snowfall_bias` a percentage of the snowfall. Only Col de Porte's split is observed.
    """
    hours, rows = _wet_hours(data, name), {}

    def score(option: str, threshold: float, width: float) -> Mapping[str, float]:
        snowfall = _snowfall(hours, option, snow_threshold=threshold, snow_threshold_width=width)
        return {"threshold": threshold, "width": width, **_phase_errors(hours, snowfall)}

    def bias(threshold: float, option: str, width: float) -> float:
        return score(option, threshold, width)["snowfall_bias"]

    threshold, width = (PARAMETERS[n].default for n in ("snow_threshold", "snow_threshold_width"))
    for option in ("air_temperature", "wet_bulb"):
        rows[option, "default"] = score(option, threshold, width)
        for label, span in (("unbiased", width), ("unbiased, half as wide", width / 2)):
            rows[option, label] = score(option, brentq(bias, 270, 278, (option, span)), span)
    rows["threshold", "default"] = {**score("threshold", threshold, width), "width": np.nan}
    rows["clm", "default"] = _phase_errors(hours, _snowfall(hours, "clm"))
    hybrid = SCHEMES["hybrid"]
    option = hybrid.options["precipitation_phase"]
    rows[option, "hybrid"] = score(
        option,
        hybrid.parameters.get("snow_threshold", threshold),
        hybrid.parameters.get("snow_threshold_width", width),
    )
    return pd.DataFrame(
        list(rows.values()), pd.MultiIndex.from_tuples(rows, names=["option", "values"])
    )


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    without_latitude = functools.partial(longwave_scores, latitude=False)
    for table in (longwave_fits, longwave_scores, without_latitude, phase_origins, phase_scores):
        print(table(folder).round(3).to_string(), end="\n\n")
