"""The output's times are UTC when decoded, and our plots show those of the site."""

import datetime
import shutil

import cftime
import matplotlib.dates
import netCDF4
import numpy as np
import pytest
import support as s
import xarray as xr

import bmi_snow
from bmi_snow.runs import checkpoints

pytestmark = pytest.mark.usefixtures("folder")

DAYS = {"forcing": s.SYNTHETIC, "time": {"start": "2001-01-05", "end": "2001-01-07"}}
RASTER = {"type": "uniform_rectilinear", "shape": [2, 2]}
FIRST = np.datetime64("2001-01-05T01:00")
HOURS = np.timedelta64(1, "h")


def written(offset, **config):
    config = {**DAYS, "site": {"utc_offset": offset}, "output": {"path": "o.nc"}, **config}
    return bmi_snow.run(config)


def first_plotted(result):
    return bmi_snow.plot(result, "season", variable=s.SWE).axes[0].lines[0].get_xdata()[0]


def make_format_1(path):
    with netCDF4.Dataset(path, "a") as dataset:
        dataset.bmi_snow_output_version = np.int32(1)
        dataset["time"].delncattr("utc_offset")
        dataset["time"].units = "seconds since 2001-01-05 00:00:00"


@pytest.mark.parametrize(
    ("offset", "calendar", "first"),
    [
        (0, "standard", "2004-03-01 01:00:00"),
        (-7, "standard", "2004-03-01 08:00:00"),
        (-3.5, "standard", "2004-03-01 04:30:00"),
        (5.75, "standard", "2004-02-29 19:15:00"),
        (9.5, "noleap", "2004-02-28 15:30:00"),
        (14, "360_day", "2004-02-30 11:00:00"),
    ],
)
def test_decoded_times_are_utc(offset, calendar, first):
    forcing = {"path": s.write_alma("f.nc", s.storms(4), "2004-03-01 00:00", calendar)}
    with written(offset, forcing=forcing, time={}) as result:
        assert str(result.indexes["time"][0]) == first
        assert result["time_bounds"].values[0, 1] == result["time"].values[0]
        assert (result["time"].utc_offset, result.bmi_snow_output_version) == (offset, 2)
    with netCDF4.Dataset("o.nc") as dataset:
        time = dataset["time"]
        assert str(cftime.num2date(time[0], time.units, time.calendar)) == first


@pytest.mark.slow
def test_a_zone_follows_cf():
    written(-3.5).close()
    s.assert_follows_cf("o.nc")


def test_a_host_may_give_the_zone_after_initialize():
    model = s.start(time={"start": "2001-01-05"}, output={"path": "o.nc"})
    model.set_value("utc_offset", np.array([2.0]))
    s.advance(model, 3)
    model.finalize()
    assert xr.load_dataset("o.nc")["time"].values[0] == FIRST - 2 * HOURS


def test_plots_keep_local_time():
    with written(-7, grid=RASTER) as result:
        assert first_plotted(result) == first_plotted("o.nc") == FIRST
        assert first_plotted(result[[s.SWE]].isel(time=slice(2, None))) == FIRST + 2 * HOURS
        axes = bmi_snow.plot(result, time="2001-01-06", variable="air_temperature").axes[0]
        assert axes.get_title() == "2001-01-06 00:00"
        assert axes.collections[0].get_array()[0, 0] == result["air_temperature"][23, 0, 0]
        mesh = bmi_snow.plot(result, "profile").axes[0].collections[0].get_coordinates()
        assert mesh[0, 0, 0] == matplotlib.dates.date2num(FIRST)
        assert result["time"].values[0] == FIRST + 7 * HOURS


def test_a_map_in_a_model_calendar_keeps_local_time():
    forcing = {"path": s.write_alma("f.nc", s.storms(4), "2004-03-01 00:00", "360_day")}
    with written(9.5, forcing=forcing, time={}, grid=RASTER) as result:
        assert bmi_snow.plot(result, time="2004-03-01").axes[0].get_title() == "2004-03-01 01:00"


def test_scores_keep_local_days():
    days = bmi_snow.compare({**DAYS, "site": {"utc_offset": -7}}, schemes=["isba"])
    assert days.indexes["time"].tolist() == [datetime.datetime(2001, 1, day) for day in (5, 6)]


@pytest.mark.slow
def test_cells_in_several_zones_keep_their_own_clocks(caplog):
    config = {**DAYS, "grid": RASTER, "site": {"utc_offset": [1, 1, 2, 2]}}
    whole = bmi_snow.run(config)
    assert whole["time"].values[0] == FIRST
    assert "utc_offset" not in whole["time"].attrs
    assert caplog.text.count("differs between cells") == 1
    with bmi_snow.run({**config, "output": {"path": "o.nc"}}, scheduler=1, tiles=2) as tiled:
        xr.testing.assert_equal(tiled.load(), whole)


@pytest.mark.slow
def test_tiles_in_several_zones_join_in_a_model_calendar():
    forcing = {"path": s.write_alma("f.nc", s.storms(4), "2004-03-01 00:00", "360_day")}
    config = {"forcing": forcing, "grid": RASTER, "site": {"utc_offset": [1, 1, 2, 2]}}
    with bmi_snow.run({**config, "output": {"path": "o.nc"}}, scheduler=1, tiles=2) as tiled:
        assert str(tiled["time_bounds"].values[0, 0]) == "2004-03-01 00:00:00"
        assert tiled.sizes["time"] == 4


def test_the_zone_of_a_masked_cell_does_not_count():
    with written([1, 1, 1, 5], grid={**RASTER, "mask": [1, 1, 1, 0]}) as result:
        assert result["time"].values[0] == FIRST - HOURS


@pytest.mark.slow
def test_tiles_of_both_formats_join_in_local_time():
    config = {**DAYS, "grid": RASTER, "site": {"utc_offset": -7}, "output": {"path": "o.nc"}}
    with bmi_snow.run(config, scheduler=1, tiles=2) as tiled:
        assert (tiled["time"].values[0], first_plotted(tiled)) == (FIRST + 7 * HOURS, FIRST)
    shutil.copytree("o.tiles", "mixed")
    make_format_1("mixed/tile_00001_of_2.nc")
    times = bmi_snow.plot("mixed", "season", variable=s.SWE).axes[0].lines[0].get_xdata()
    np.testing.assert_array_equal(times, FIRST + np.arange(48) * HOURS)


@pytest.mark.slow
def test_format_1_is_local_time_and_resumes_as_such(monkeypatch):
    config = {**DAYS, "site": {"utc_offset": -7}, "output": {"path": "o.nc", "checkpoint_every": 0}}
    write = checkpoints.write_restart

    def stop(path, snapshot):
        write(path, snapshot)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(checkpoints, "write_restart", stop)
        bmi_snow.run(config)
    make_format_1("o.nc")
    with bmi_snow.run(config, resume=True) as result:
        np.testing.assert_array_equal(result["time"], FIRST + np.arange(48) * HOURS)
        assert (result.bmi_snow_output_version, first_plotted(result)) == (1, FIRST)
