"""A southern site that mirrors a northern one by half a year has the same seasons and scores."""

import netCDF4
import numpy as np
import pandas as pd
import pytest
import support as s
import xarray as xr
import yaml
from pytest import approx
from support import command

import bmi_snow
from bmi_snow.analysis.evaluation.sites import open_site
from bmi_snow.analysis.evaluation.winter_table import winter_table

pytestmark = pytest.mark.usefixtures("folder")
DAYS = 2 * 360  # in a calendar whose half years are alike
FIRST_MONTH = {"north": 9, "south": 3}
ORIGINS = ["site", "forcing", "grid"]


def weather():
    values = s.storms(24 * DAYS)
    values["air"] = values["air"] + 4 + 9 * np.cos(2 * np.pi * (np.arange(24 * DAYS) / 8640 + 0.1))
    falling = (values["rain"] + values["snow"]) / 3
    return values | {
        "rain": falling * (values["air"] > 274),
        "snow": falling * (values["air"] <= 274),
    }


def write_site(folder, side, origin="site"):
    folder = folder / side
    folder.mkdir()
    first, latitude = f"2001-{FIRST_MONTH[side]:02}-01", 40.0 if side == "north" else -40.0
    path = s.write_alma(folder / "f.nc", weather(), first, "360_day")
    if origin == "forcing":
        with netCDF4.Dataset(path, "a") as file:
            file.createVariable("lat", "f8")[...] = latitude
    where = {
        "site": {"site": {"latitude": latitude}},
        "grid": {"grid": {"type": "points", "y": [latitude], "x": [0], "units": "degrees"}},
    }
    content = {"scheme": "isba", "runs": [{"forcing": "f.nc"}], **where.get(origin, {})}
    (folder / "site.yaml").write_text(yaml.safe_dump(content))

    days = xr.date_range(first, periods=DAYS, calendar="360_day")
    n = np.arange(DAYS)
    swe = np.maximum(0, 150 * np.sin(2 * np.pi * (n - 60) / 360)) * (1 + n // 360)
    table = pd.DataFrame(
        {"swe": swe, "depth": swe / 300, "albedo": 0.2 + swe / 600, "runoff": n % 7},
        pd.Index(days.strftime("%Y-%m-%d"), name="date"),
    )[days.day <= 28]
    table.to_csv(folder / "observations.csv")
    hours = pd.concat(
        pd.DataFrame(
            {"tsurf": -table["runoff"].values, "tsoil": table["depth"].values},
            (table.index + f"T{hour:02}:00").rename("time"),
        )
        for hour in range(0, 24, 4)
    )
    hours.to_csv(folder / "observations_hourly.csv")
    return folder


@pytest.mark.slow
@pytest.mark.parametrize("origin", ORIGINS)
def test_scores_and_effects(folder, origin):
    sites = [write_site(folder, side, origin) for side in FIRST_MONTH]
    north, south = (bmi_snow.compare(each, ["isba"])["scores"] for each in sites)
    xr.testing.assert_equal(north, south)
    assert south.sel(quantity="swe", score="days").item() == 2 * 9 * 28
    assert np.isfinite(south.sel(quantity="swe")).all()
    names = ["precipitation_factor", "albedo_max"]
    north, south = (bmi_snow.sensitivity(each, names, trajectories=2) for each in sites)
    pd.testing.assert_frame_equal(north, south, check_exact=True)


@pytest.mark.slow
def test_the_winters_of_a_fit(folder):
    north, south = (
        bmi_snow.calibrate(write_site(folder, side), ["precipitation_factor"], iterations=2)
        for side in FIRST_MONTH
    )
    assert north["part"].values.tolist() == ["2002", "2003"]
    assert south["part"].values.tolist() == ["2001", "2002"]
    xr.testing.assert_equal(north.drop_vars("part"), south.drop_vars("part"))


def test_the_table_of_winters(folder):
    north, south = (winter_table(open_site(write_site(folder, side)), {}) for side in FIRST_MONTH)
    assert np.isfinite(north.to_array()).all()
    xr.testing.assert_equal(north, south)


@pytest.mark.parametrize("origin", ["site", "forcing"])
def test_the_seasons_that_init_lists(folder, origin):
    snow = np.split(weather()["snow"] * s.HOUR, [24 * 30, 24 * 390])
    for side, month, latitude in (("north", "October", 40), ("south", "April", -40)):
        given = ("--set", f"site.latitude={latitude}") if origin == "site" else ()
        printed = command("init", write_site(folder, side, origin) / "f.nc", "--force", *given)
        header, _, *rows = printed[printed.index(f"from {month}") :].splitlines()[:5]
        rows = [row.split() for row in rows]
        assert [row[:2] for row in rows] == [
            ["2000/2001", "30"],
            ["2001/2002", "360"],
            ["2002/2003", "330"],
        ]
        column = -1 if header.index("snowfall") > header.index("rainfall") else -2
        assert [float(row[column]) for row in rows] == approx(list(map(sum, snow)), abs=0.06)


def test_a_season_of_init_turns_at_midnight_in_the_real_calendar():
    s.write_alma("f.nc", s.storms(24 * 10), "2002-09-26 12:00")
    printed = " ".join(command("init", "f.nc").split())
    air = s.storms(24 * 10)["air"] - s.TF
    assert f"2001/2002 4 {air[:108].mean():.1f} " in printed
    assert f"2002/2003 6 {air[108:].mean():.1f} " in printed


def test_masked_cells_have_no_say(folder):
    site = write_site(folder, "south")
    config = {
        "forcing": {"path": site / "f.nc"},
        "grid": {"type": "points", "shape": [4], "mask": [1, 1, 0, 0]},
        "site": {"latitude": [-40, -41, None, 89]},
        "time": {"start": "2001-07-01", "end": "2001-07-21"},
    }
    scores = bmi_snow.compare(config, ["isba"], site / "observations.csv")["scores"]
    assert scores.sel(quantity="swe", score="days").item() == 20


def test_screening_outside_the_season_is_refused():
    config = {"forcing": {"path": s.write_alma("f.nc", s.storms(48), "2005-07-01")}}
    with pytest.raises(bmi_snow.BmiSnowError, match=r"October to June.*site\.latitude"):
        bmi_snow.sensitivity(config, ["albedo_max", "wind_min"], trajectories=2)
