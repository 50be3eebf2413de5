"""The Sitter's tables and docs/river.png: python benchmarks/river_scores.py DATA"""

import functools
import sys
from pathlib import Path

import findings
import numpy as np
import pandas as pd
from markdown_tables import table
from matplotlib.dates import DateFormatter, MonthLocator
from matplotlib.figure import Figure

from bmi_snow.builder.models import Builder
from bmi_snow.config.loading import load_config
from bmi_snow.forcing.records import Forcing
from bmi_snow.physics.weather.humidity import OVER_WATER, saturation_humidity
from bmi_snow.quantities.constants import DAY

ROOT = Path(__file__).parent.parent
sys.path.append(str(ROOT / "examples"))

import river  # noqa: E402
import temperature_index  # noqa: E402

BASELINES = ("no snow", *temperature_index.MODELS)
DUTRA = {"CTR": "htessel-ctr", "NEW": "htessel"}
LIKE_THE_SITTER = ("cdp", "alptal_open")  # in the Prealps too, and within 100 m of its height
WET_FROM = (0.1, 5.0)  # mm, that part dry, damp and wet days


@functools.cache
def sitter(data: Path) -> river.Catchment:
    return river.read(data / "basins/sitter")


@functools.cache
def fit(data: Path, name: str) -> river.Fit:
    return river.fit(sitter(data), name)


def flow(data: Path, fitted: river.Fit) -> pd.Series:
    return river.river(sitter(data), fitted.water, fitted.runoff)


def scores(data: Path, fitted: river.Fit, years: slice = river.VALIDATION) -> pd.Series:
    return river.scores(flow(data, fitted), sitter(data).days["discharge"], years)


def score_table(data: Path, fits: dict[str, river.Fit]) -> str:
    def row(label: str) -> list[str]:
        found = scores(data, fits[label])
        cells = (f"{x:+.0%}" if name == "bias" else f"{x:.2f}" for (_, name), x in found.items())
        calibrated = scores(data, fits[label], river.CALIBRATION)["all year", "NSE"]
        return [label, *cells, f"{calibrated:.2f}"]

    spring = ("March to June: NSE", "KGE", "bias")
    return table(["", "NSE", "KGE", "bias", *spring, "NSE in calibration"], map(row, fits))


def humidity_by_wetness(runs: list[Forcing]) -> np.ndarray:
    """Relative humidity in % on dry, damp and wet days, from November to April."""
    days = []
    for records in runs:
        count = min(records.times.count, 10 * 8760)
        times = pd.date_range(records.times.start.isoformat(), periods=count, freq="h")
        hours = pd.DataFrame(records.read(0, count)[..., 0], times, records.inputs)
        air = hours[["air_temperature", "pressure"]].to_numpy()
        relative = 100 * hours["humidity"] / [saturation_humidity(*x, OVER_WATER)[0] for x in air]
        fallen = hours.filter(["precipitation", "rainfall", "snowfall"]).sum(axis=1) * DAY
        days.append(pd.DataFrame({"relative": relative, "fallen": fallen}).resample("D").mean())
    winter = pd.concat(days).query("index.dt.month > 10 or index.dt.month < 5")
    return winter["relative"].groupby(np.digitize(winter["fallen"], WET_FROM)).mean().to_numpy()


@functools.cache
def humidities(data: Path) -> tuple[np.ndarray, np.ndarray]:
    """As estimated for the Sitter, and as measured at the sites that are like it."""
    made = Builder().forcing(load_config(river.configuration(sitter(data), "hybrid")), None)
    measured = [humidity_by_wetness(findings.site(data, n).forcing) for n in LIKE_THE_SITTER]
    return humidity_by_wetness([made]), np.mean(measured, axis=0)


def with_other_weather(data: Path) -> dict[str, river.Fit]:
    """`hybrid`, with one thing changed that the file does not tell."""
    catchment = sitter(data)
    config = river.configuration(catchment, "hybrid")
    meteo = pd.read_csv(catchment.meteo).assign(date=catchment.days.index)
    wetness = np.digitize(catchment.days["precipitation"], WET_FROM)
    meteo["relative_humidity [%]"] = humidities(data)[1][wetness]
    changes = {
        "the humidity of those sites": {"forcing": {"data": meteo}},
        "twice the wind": {"parameters": {**config["parameters"], "wind_factor": 2.0}},
        "three tenths forest": {"site": {**config["site"], "forest_fraction": 0.3}},
    }
    return {
        label: river.fit_to(catchment, river.water_from_snow(config | change, len(meteo)))
        for label, change in changes.items()
    }


def centre_of_volume(discharge: pd.Series) -> pd.Series:
    """By year: the mean day of the year of the water that passes from January to June."""
    half = discharge[discharge.index.month <= 6]
    moment, volume = (
        x.groupby(half.index.year).sum() for x in (half * half.index.day_of_year, half)
    )
    return moment / volume


def timing(data: Path) -> pd.DataFrame:
    """CTR and NEW, each with its own GR4J and with one that is fitted to the mean of both."""
    catchment, rows = sitter(data), {}
    observed = centre_of_volume(catchment.days["discharge"][river.VALIDATION])
    own = {label: fit(data, scheme) for label, scheme in DUTRA.items()}
    shared = river.fit_to(catchment, np.mean([each.water for each in own.values()], axis=0))
    for kind in ("its own", "shared"):
        for label, each in own.items():
            fitted = each if kind == "its own" else each._replace(runoff=shared.runoff)
            late = centre_of_volume(flow(data, fitted)[river.VALIDATION]) - observed
            spring = scores(data, fitted)["March to June", "NSE"]
            rows[kind, label] = {"late": late.mean(), "error": late.abs().mean(), "NSE": spring}
    return pd.DataFrame(rows).T


def tables(data: Path) -> dict[str, str]:
    fits = {name: fit(data, name) for name in BASELINES}
    fits |= {f"`{name}`": fit(data, name) for name in river.SCHEMES}
    made, measured = ("{:.0f}, {:.0f} and {:.0f} %".format(*each) for each in humidities(data))
    rows = (
        [label, kind, f"{row['late']:+.1f}", f"{row['error']:.1f}", f"{row['NSE']:.2f}"]
        for (kind, label), row in timing(data).iterrows()
    )
    header = ["", "GR4J", "days late", "mean absolute error, days", "NSE, March to June"]
    return {
        "river": score_table(data, fits),
        "river_made_humidity": made,
        "river_measured_humidity": measured,
        "river_weather": score_table(data, with_other_weather(data)),
        "river_timing": table(header, rows),
    }


def draw(data: Path, path: Path) -> None:
    observed = sitter(data).days["discharge"][river.VALIDATION]
    colours = {"no snow": "0.65", "seasonal degree-day": "C0", "hybrid": "C3"}
    flows = {name: flow(data, fit(data, name))[river.VALIDATION] for name in colours}
    figure = Figure(figsize=(10, 7.5), layout="constrained")
    *years, regime = figure.subplots(4)
    for name, each in {"observed": observed, **flows}.items():
        style = {"color": colours.get(name, "k"), "label": name}
        if name != "no snow":
            for axes, year in zip(years, observed.index.year.unique()[-3:], strict=True):
                axes.plot(each[f"{year - 1}-10" : f"{year}-09"], lw=0.9, **style)
                axes.set_ylabel(f"{year - 1}/{year % 100}\nmm a day")
        smooth = each.rolling(15, center=True).mean()
        mean = smooth.groupby(smooth.index.strftime("%m-%d")).mean()
        days = pd.date_range("2018-10-01", "2019-09-30")
        regime.plot(days, mean[days.strftime("%m-%d")], lw=1.6, **style)
    regime.set_ylabel("mean of 2001-2020\nmm a day")
    for axes in (*years, regime):
        axes.xaxis.set_major_formatter(DateFormatter("%b"))
        axes.xaxis.set_major_locator(MonthLocator())
        axes.set_ylim(bottom=0)
        axes.margins(x=0)
    figure.legend(*regime.get_legend_handles_labels(), loc="outside upper center", ncols=4)
    figure.savefig(path, dpi=72)


if __name__ == "__main__":
    folder = Path(sys.argv[1]).absolute()
    print(*tables(folder).values(), sep="\n\n")
    draw(folder, ROOT / "docs/river.png")
