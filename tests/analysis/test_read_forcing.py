"""The weather as the model gets it, and what happens when that is given back."""

import hills
import numpy as np
import pandas as pd
import pytest
import support as s
import xarray as xr
import yaml
from pytest import approx
from support import HOUR, SWE

import bmi_snow
from bmi_snow import read_forcing
from bmi_snow.analysis import weather as module
from bmi_snow.forcing import records

pytestmark = pytest.mark.usefixtures("folder")
SITE = {"latitude": 46.8, "longitude": 9.0, "forcing_elevation": 2000, "utc_offset": 1}


@pytest.fixture
def days():
    table = pd.DataFrame({"date": pd.date_range("2001-01-01", periods=20)})
    wave = np.sin(np.arange(20.0))
    table["tmin [degC]"], table["tmax [degC]"] = -12 + 2 * wave, -3 + wave
    table["precip [mm]"] = 12 * (wave > 0.3)
    table.to_csv("days.csv", index=False)
    return table


def from_days(**more):
    return {"forcing": {"path": "days.csv"}, "site": dict(SITE), **more}


def test_it_has_the_files_values_under_their_cf_names():
    given = s.storms(48)
    weather = read_forcing(s.write_alma("f.nc", given))
    for short, name in s.INPUT_NAMES.items():
        np.testing.assert_array_equal(weather[name], given[short])
        assert weather[name].attrs["units"] == s.ALMA[short][1].replace("kg kg-1", "1")
    np.testing.assert_array_equal(weather["time"], pd.date_range("2005", periods=48, freq="h"))


def test_days_become_hours_in_utc_with_their_notes(days, folder):
    (folder / "c.yaml").write_text(yaml.safe_dump(from_days()))
    weather = read_forcing("c.yaml")
    assert weather["time"].values[0] == np.datetime64("2000-12-31T23:00")
    totals = HOUR * weather["precipitation_flux"].values.reshape(-1, 24).sum(1)
    assert totals == approx(days["precip [mm]"].to_numpy())
    assert "Hours are made from daily weather" in weather.attrs["forcing_notes"]
    model = s.start(**from_days(forcing={"data": weather}))
    assert model.get_time_step() == s.DAY


@pytest.mark.parametrize("over_dem", [False, True])
def test_the_synthetic_winter_comes_back_with_the_same_bits(folder, over_dem):
    config = {"forcing": s.SYNTHETIC, "time": {"start": "2001-01-01", "end": "2001-02-20"}}
    if over_dem:
        config |= {"grid": hills.dem(folder, hills.peak(4, 5)), "site": {"forcing_elevation": 1800}}
    again = bmi_snow.run({**config, "forcing": {"data": read_forcing(config)}})
    xr.testing.assert_equal(again, bmi_snow.run(config))


@pytest.mark.parametrize("kind", ["degrees", "points", "noleap"])
def test_a_grid_comes_back_with_its_mask_heights_and_calendar(kind):
    calendar = "noleap" if kind == "noleap" else "standard"
    point = xr.load_dataset(s.write_alma("f.nc", s.storms(72), calendar=calendar))
    heights = xr.DataArray([[900.0, 1500], [np.nan, 2100]], {"lat": [45.0, 46], "lon": [7.0, 8]})
    grid = point.broadcast_like(heights).assign(elevation=heights.fillna(0))
    grid["Tair"] = (grid["Tair"] - heights / 1000).assign_attrs(units="K")
    if kind == "points":
        grid = grid.stack(station=["lat", "lon"]).reset_index("station")
    config = {"forcing": {"data": grid.drop_vars("LWdown")}, "site": {"elevation": 1200}}
    weather = read_forcing(config)
    assert weather["wind_speed"].isel(time=0).isnull().sum() == 1
    weather.to_netcdf("again.nc")
    weather.to_zarr("again.zarr", zarr_format=2)
    for forcing in ({"data": weather}, {"path": "again.nc"}, {"path": "again.zarr"}):
        xr.testing.assert_equal(bmi_snow.run({**config, "forcing": forcing}), bmi_snow.run(config))


def test_a_points_weather_is_carried_over_a_dem_as_its_file_is(days, folder):
    grid = hills.dem(folder, hills.peak(4, 5))
    site = {name: SITE[name] for name in ("forcing_elevation", "utc_offset")}
    middle = bmi_snow.run(from_days(grid=grid, site=site)).isel(y=2, x=0)
    at = {"latitude": float(middle["lat"]), "longitude": float(middle["lon"])}
    weather = read_forcing(from_days(site=site | at))
    again = bmi_snow.run({"forcing": {"data": weather}, "grid": grid, "site": site})
    xr.testing.assert_equal(again, bmi_snow.run(from_days(grid=grid, site=site)))


def test_what_was_changed_in_it_counts_and_is_checked(days):
    weather = read_forcing(from_days())
    wetter = weather.assign(precipitation_flux=2 * weather["precipitation_flux"])
    wetter["precipitation_flux"].attrs = weather["precipitation_flux"].attrs
    scaled = bmi_snow.run(from_days(parameters={"precipitation_factor": 2}))[SWE]
    assert bmi_snow.run(from_days(forcing={"data": wetter}))[SWE].values == approx(scaled.values)
    weather["air_temperature"].values -= 273.15
    with pytest.raises(ValueError, match="air_temperature"):
        bmi_snow.run(from_days(forcing={"data": weather}))


def test_its_times_can_be_changed(days, caplog):
    weather = read_forcing(from_days())
    later = weather.assign_coords(time=weather["time"] + np.timedelta64(1, "h"))
    for data, start in ((later, "01 01:00"), (weather.convert_calendar("noleap"), "01 00:00")):
        model = s.start(**from_days(forcing={"data": data, "stamp": "end"}))
        assert model.get_state()["start"].replace("T", " ") == f"2001-01-{start}:00"
    assert "not made again for this run's scheme, site values or members" in caplog.text


def test_it_holds_the_year_that_a_spin_up_needs():
    config = {
        "forcing": {"path": s.write_alma("f.nc", s.storms(24 * 370)), "strict": False},
        "time": {"end": "2005-01-10"},
        "initial": {"soil_spin_up": 1},
    }
    again = bmi_snow.run({**config, "forcing": {"data": read_forcing(config)}})
    xr.testing.assert_equal(again, bmi_snow.run(config))


def test_nothing_is_corrected_or_carried_twice(days, folder):
    site = {"forcing_elevation": 2000}
    config = from_days(grid=hills.dem(folder, hills.peak(4, 5)), site=site)
    given = {**config, "forcing": {"data": read_forcing(config)}}
    with pytest.raises(ValueError, match="other cells than those of grid"):
        bmi_snow.run({**given, "grid": hills.dem(folder, hills.peak(4, 5), cell=90.0)})
    with pytest.raises(ValueError, match="other heights"):
        bmi_snow.run({**given, "grid": hills.dem(folder, hills.peak(4, 5) + 200)})
    with pytest.raises(ValueError, match="already at each cell's height"):
        bmi_snow.ensemble(given, ["temperature_lapse_rate"], members=2)
    with pytest.raises(ValueError, match="corrected twice"):
        bmi_snow.run(from_days(forcing={"data": read_forcing(from_days()), "gauge": "unshielded"}))


def test_a_large_grid_is_read_on_demand_with_the_same_values(days, folder, monkeypatch):
    config = from_days(grid=hills.dem(folder, hills.peak(4, 5)), site={"forcing_elevation": 2000})
    whole = read_forcing(config)
    monkeypatch.setattr(module, "_MOST_IN_MEMORY", 10)
    monkeypatch.setattr(records, "WINDOW_VALUES", 7 * 20 * 50)
    for chosen in ({"time": 30}, {"time": slice(200, 5, -7), "x": 2}, {"y": [0, 3]}, {}):
        xr.testing.assert_identical(read_forcing(config).isel(chosen), whole.isel(chosen))
    edited = read_forcing(config)
    edited["air_temperature"].values[:] += 2
    edited["wind_speed"][5:9] = 7.0
    np.testing.assert_array_equal(edited["air_temperature"], whole["air_temperature"] + 2)
    assert (edited["wind_speed"][5:9] == 7).all()


def test_a_configuration_without_forcing_is_refused():
    with pytest.raises(ValueError, match="no 'forcing'"):
        read_forcing({"scheme": "isba"})
