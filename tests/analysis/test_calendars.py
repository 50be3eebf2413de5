"""Every analysis and plot, in every calendar and century."""

from pathlib import Path

import cftime
import netCDF4
import numpy as np
import pytest
import support as s
import xarray as xr
import yaml
from pytest import approx
from support import command

import bmi_snow
from bmi_snow.analysis.evaluation.observations import daily_observations

pytestmark = [
    pytest.mark.usefixtures("folder"),
    pytest.mark.filterwarnings("ignore:Unable to decode time axis"),
]
# The calendar, a year, and the days of February in that calendar and in the real one.
CASES = [
    ("noleap", 2052, 28, 29),
    ("all_leap", 2050, 29, 28),
    ("360_day", 2050, 30, 28),
    ("julian", 1900, 29, 28),
    ("standard", 1850, 28, 28),
    ("standard", 2300, 28, 28),
    ("standard", 850, 28, 28),
    ("standard", 900, 29, 29),
    ("proleptic_gregorian", 900, 28, 29),
]
DAYS = 16
WETTER = {"precipitation_factor": (0.8, 1.4)}


def february(calendar, year):
    path = s.write_alma(f"{year}.nc", s.storms(24 * DAYS), f"{year:04}-02-20", calendar)
    return {"scheme": "isba", "forcing": {"path": path}}


def dates(year, days_of_february, count=DAYS):
    days = [(2, day) for day in range(20, days_of_february + 1)] + [(3, n) for n in range(1, 32)]
    return [f"{year:04}-{month:02}-{day:02}" for month, day in days[:count]]


def daily_swe(config):
    return bmi_snow.run(config)[s.SWE].values.reshape(-1, 24).mean(1)


def observe(values):
    rows = "".join(f"{day},{each}\n" for day, each in values.items())
    Path("observations.csv").write_text(f"date,swe\n{rows}")


def written(times):
    return [str(each)[:10] for each in times.values]


def test_a_site_may_reach_past_the_years_of_pandas_but_has_one_calendar(folder):
    def ensemble(*runs):
        runs = [{"forcing": february(*each)["forcing"]} for each in runs]
        (folder / "site.yaml").write_text(yaml.safe_dump({"scheme": "isba", "runs": runs}))
        return bmi_snow.ensemble(folder, WETTER, members=1)

    result = ensemble(("standard", 2263), ("standard", 2261))
    assert written(result["time"]) == dates(2261, 28) + dates(2263, 28)
    (median,) = bmi_snow.plot(result).axes[0].lines
    assert np.isnan(median.get_ydata()).sum() == 2 * 365 - DAYS
    assert ensemble(("standard", 2001), ("proleptic_gregorian", 2002)).sizes["time"] == 2 * DAYS
    with pytest.raises(bmi_snow.BmiSnowError, match="differ in calendar: noleap and standard"):
        ensemble(("noleap", 2001), ("standard", 2002))


@pytest.mark.parametrize("year", ["2005", "2300", "0850"])
def test_hourly_observations_of_any_year_become_daily_means(folder, year):
    rows = ("03-02T06:00,7", "03-01T06:00,1", "03-01T18:00,3")
    (folder / "o.csv").write_text("time,swe\n" + "".join(f"{year}-{row}\n" for row in rows))
    means = daily_observations(folder / "o.csv")["swe"]
    assert [(day.year, day.day, each) for day, each in means.items()] == [
        (int(year), 1, 2),
        (int(year), 2, 7),
    ]


@pytest.mark.slow
def test_members_on_workers_keep_the_calendar():
    config = february("360_day", 2050)
    spread = bmi_snow.ensemble(config, WETTER, members=70, scheduler=2)
    assert written(spread["time"]) == dates(2050, 30)
    xr.testing.assert_identical(spread, bmi_snow.ensemble(config, WETTER, members=70))


@pytest.mark.slow
@pytest.mark.parametrize(("calendar", "year", "own", "real"), CASES)
class TestEachCalendar:
    def test_an_ensemble_and_its_file_keep_it(self, folder, calendar, year, own, real):
        config = february(calendar, year)
        (folder / "site.yaml").write_text(
            yaml.safe_dump({"scheme": "isba", "runs": [{"forcing": config["forcing"]}]})
        )
        observed = {day: n for n, day in enumerate(dates(year, real, 30))}
        observe(observed)
        command("ensemble", ".", "-p", "precipitation_factor", "-n", 2)
        with netCDF4.Dataset("ensemble.nc") as file:
            time = file["time"]
            assert time.calendar == calendar
            days = [str(each)[:10] for each in cftime.num2date(time[:], time.units, calendar)]
            assert days == dates(year, own)
            seen = file["observed_swe"][:].filled(np.nan)
            np.testing.assert_array_equal(seen, [observed.get(day, np.nan) for day in days])
            factor = {"precipitation_factor": float(file["precipitation_factor"][1])}
            assert file["swe"][1].data == approx(daily_swe({**config, "parameters": factor}))
            median = file["swe"][:].data.mean(0)
        assert (folder / "ensemble.png").stat().st_size > 10_000
        assert bmi_snow.plot("ensemble.nc").axes[0].lines[0].get_ydata() == approx(median)

    def test_scores_match_days_by_their_date(self, folder, calendar, year, own, real):
        config = february(calendar, year)
        ours = dict(zip(dates(year, own), daily_swe(config), strict=True))
        observed = {day: 3.0 * n for n, day in enumerate(dates(year, real, 30))}
        observe(observed)
        errors = [ours[day] - observed[day] for day in ours if day in observed]
        assert len(errors) == DAYS - max(0, own - real)
        result = bmi_snow.compare(config, ["isba"], "observations.csv")
        assert written(result["time"]) == list(ours)
        scores = result["scores"].sel(score=["days", "bias", "rmse"]).values.ravel()
        assert scores == approx([len(errors), np.mean(errors), np.mean(np.square(errors)) ** 0.5])

        def rmse(factor):
            swe = daily_swe({**config, "parameters": {"precipitation_factor": factor}})
            errors = [
                x - observed[day] for day, x in zip(ours, swe, strict=True) if day in observed
            ]
            return np.mean(np.square(errors)) ** 0.5

        effects = bmi_snow.sensitivity(
            config, {**WETTER, "wind_min": (0.01, 0.02)}, observations="observations.csv",
            quantities=["swe"], trajectories=2, levels=2,
        )  # fmt: skip
        effect = effects.loc[("swe", "precipitation_factor"), "mu"]
        assert effect == approx(rmse(1.4) - rmse(0.8), rel=1e-3)

        (folder / "c.yaml").write_text(yaml.safe_dump(config))
        given = ("c.yaml", "--observations", "observations.csv")
        assert "nrmse" in command("compare", *given, "-s", "isba")
        assert "rmse of swe" in command("sensitivity", *given, "-q", "swe", "--trajectories", 2)

    def test_cover_is_late_by_the_days_of_the_run(self, calendar, year, own, real):
        weather = {name: np.full(24 * DAYS, each) for name, each in s.COLD_NIGHT.items()}
        weather["snow"][24 * 13] = 20 / s.HOUR
        path = s.write_alma("f.nc", weather, f"{year:04}-02-20", calendar)
        observe({day: 20 * (n >= 3) for n, day in enumerate(dates(year, real, 30))})
        config = {"forcing": {"path": path}, "initial": {"soil_temperature": 265}}
        scores = bmi_snow.compare(config, ["isba"], "observations.csv")["scores"]
        assert scores.sel(score="first_day").item() == 13 - 3

    def test_a_fit_recovers_a_known_value(self, folder, calendar, year, own, real):
        runs, observed = [], {}
        for each in (year, year + 400):  # which has the same February
            config = february(calendar, each)
            runs.append({"forcing": config["forcing"]})
            truth = daily_swe({**config, "parameters": {"precipitation_factor": 1.2}})
            by_date = dict(zip(dates(each, own), truth, strict=True))
            observed |= {day: by_date.get(day, 999) for day in dates(each, real, DAYS - 2)}
        observe(observed)
        (folder / "site.yaml").write_text(yaml.safe_dump({"scheme": "isba", "runs": runs}))
        printed = command("calibrate", ".", "-p", "precipitation_factor", "-q", "swe")
        assert {str(year), str(year + 400)} <= set(printed.split())
        fitted = yaml.safe_load((folder / "calibrated.yaml").read_text())["parameters"]
        assert fitted["precipitation_factor"] == approx(1.2, rel=0.01)

    def test_every_plot(self, calendar, year, own, real):
        grid = {"type": "uniform_rectilinear", "shape": [2, 2]}
        config = {**february(calendar, year), "grid": grid, "output": {"path": "snow.nc"}}
        swe = bmi_snow.run(config)[s.SWE].values
        for kind in ("season", "profile", "map"):
            assert "Wrote" in command("plot", "-k", kind)
        line = bmi_snow.plot("snow.nc", "season").axes[0].lines[0]
        assert line.get_ydata() == approx(swe.mean((1, 2)))
        last = f"{year:04}-02-{own}"
        for time, hour in ((last, 0), (f"{last}T05:00", 5), (f"{last} 05:00", 5)):
            axes = bmi_snow.plot("snow.nc", time=time).axes[0]
            assert axes.get_title() == f"{last} {hour:02}:00"
            expected = swe[24 * (own - 20) + hour - 1]
            np.testing.assert_array_equal(axes.collections[0].get_array(), expected)
        for time in (f"{year:04}-02-{own + 1}", f"{last}T05:30", "2999-01-01", "soon"):
            assert "has no time" in command("plot", "--time", time, fails=True)
