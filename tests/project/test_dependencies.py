"""Uses every dependency through the public interface. CI repeats it at the lowest versions."""

import subprocess
import sys
from pathlib import Path

import matplotlib.image
import numpy as np
import pandas as pd
import pyproj
import pytest
import xarray as xr
import yaml
from pytest import approx

import bmi_snow

pytestmark = pytest.mark.usefixtures("folder")

SWE = "surface_snow_amount"
DAY = 86400
WEEK = {"forcing": {"synthetic": True}, "time": {"start": "2001-01-05", "end": "2001-01-12"}}
RASTER = {
    "grid": {"type": "uniform_rectilinear", "shape": [2, 3]},
    "initial": {SWE: [[10, 20, 30], [40, 50, 60]], "soil_temperature": 272},
}
# A steady snowfall of 1.8 kg m-2 an hour, in units that are not the model's.
SNOWFALL = {
    "air_temperature": (23.0, "degF"),
    "relative_humidity": (90.0, "%"),
    "surface_air_pressure": (850.0, "hPa"),
    "wind_speed": (7.2, "km h-1"),
    "surface_downwelling_shortwave_flux_in_air": (0.0, "W m-2"),
    "surface_downwelling_longwave_flux_in_air": (0.28, "kW m-2"),
    "precipitation_flux": (1.8, "mm h-1"),
}


def write_config(config):
    Path("snow.yaml").write_text(yaml.safe_dump(config))
    return "snow.yaml"


def start(config):
    model = bmi_snow.BmiSnow()
    model.initialize(write_config(config))
    return model


def snowfall_table(first, hours):
    times = pd.date_range(first, periods=hours, freq="h", name="time")
    columns = {f"{name} [{units}]": value for name, (value, units) in SNOWFALL.items()}
    path = f"{first}.csv"
    pd.DataFrame(columns, times).to_csv(path)
    return {"path": path}


def snowfall_dataset(calendar="standard", **axes):
    time = {"units": "hours since 2004-02-28 00:00", "calendar": calendar}
    coordinates = {"time": ("time", np.arange(48.0), time), **axes}
    shape = [len(each[1]) for each in coordinates.values()]
    variables = {
        name: (list(coordinates), np.full(shape, value), {"units": units, "standard_name": name})
        for name, (value, units) in SNOWFALL.items()
    }
    return xr.Dataset(variables, coordinates)


def assert_two_days_of_snowfall(result):
    assert result["air_temperature"].values == approx(268.15)
    assert result["snowfall_flux"].values == approx(5e-4)
    assert result[SWE][-1].values == approx(48 * 1.8, abs=2)


def command(*words):
    program = Path(sys.executable).with_name("bmi-snow")
    return subprocess.run([program, *words], capture_output=True, text=True)


@pytest.mark.parametrize("scheme", ["hybrid", "isba"])
def test_a_winter_comes_and_goes_with_closed_budgets(scheme):
    result = bmi_snow.run({"scheme": scheme, "forcing": {"synthetic": True}})
    assert 100 < result[SWE].max() < 1000
    assert result[SWE][-1] == 0
    assert np.abs(result["water_budget_residual"].values).max() < 1e-8
    assert np.abs(result["energy_budget_residual"].values).max() < 1e-6 * 273 * DAY


@pytest.mark.parametrize(
    ("config", "named"),
    [({"time": {"stepp": 60}}, "stepp"), ({"time": {"step": -1}}, "time.step")],
)
def test_a_wrong_setting_is_refused_by_name(config, named):
    with pytest.raises(bmi_snow.BmiSnowError, match=named):
        start(config)


def test_a_table_is_converted_from_its_units():
    forcing = snowfall_table("2005-01-01", 48)
    result = bmi_snow.run({"forcing": forcing, "initial": {"soil_temperature": 268}})
    assert_two_days_of_snowfall(result)
    assert result["time"][-1] == np.datetime64("2005-01-03")


def test_netcdf_is_converted_from_its_units_and_keeps_its_calendar():
    snowfall_dataset("noleap").to_netcdf("f.nc")
    result = bmi_snow.run({"forcing": {"path": "f.nc"}, "initial": {"soil_temperature": 268}})
    assert_two_days_of_snowfall(result)
    assert str(result["time"].values[-1]) == "2004-03-02 00:00:00"


def test_a_projection_places_the_cells_and_reaches_the_output():
    metres = {"units": "m"}
    data = snowfall_dataset(y=("y", [5e6, 5.001e6], metres), x=("x", [5e5, 5.001e5], metres))
    for each in data.values():
        each.attrs["grid_mapping"] = "crs"
    data.assign(crs=((), 0, pyproj.CRS(32632).to_cf())).to_netcdf("f.nc")
    config = {"forcing": {"path": "f.nc"}, "initial": {"soil_temperature": 268}}
    model = start(config)
    corner = [model.get_value_ptr(name)[0] for name in ("latitude", "longitude")]
    model.finalize()
    assert corner == approx([45.1535, 9], abs=1e-4)
    result = bmi_snow.run(config)
    assert_two_days_of_snowfall(result)
    assert pyproj.CRS.from_cf(result[result[SWE].grid_mapping].attrs).to_epsg() == 32632


def test_a_restart_goes_on_to_the_same_bits():
    first = start({**WEEK, **RASTER})
    first.update_until(3 * DAY)
    first.save_state("restart.nc")
    second = start({**WEEK, "grid": RASTER["grid"], "initial": {"restart": "restart.nc"}})
    assert second.get_current_time() == 3 * DAY
    for model in (first, second):
        model.update_until(7 * DAY)
    assert first.get_value_ptr(SWE).min() > 10
    for name in first.get_output_var_names():
        np.testing.assert_array_equal(first.get_value_ptr(name), second.get_value_ptr(name), name)


def test_the_output_file_holds_the_run():
    hourly = bmi_snow.run({**WEEK, **RASTER})
    bmi_snow.run({**WEEK, **RASTER, "output": {"path": "out.nc", "every": DAY}}).close()
    daily = xr.load_dataset("out.nc")
    assert daily[SWE].shape == (7, 2, 3)
    xr.testing.assert_identical(daily[SWE], hourly[SWE][23::24])
    assert yaml.safe_load(daily.attrs["configuration"])["output"]["every"] == DAY


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["season", "map", "profile"])
def test_a_plot_shows_the_result(kind):
    result = bmi_snow.run({**WEEK, **RASTER})
    figure = bmi_snow.plot(result, kind)
    figure.savefig("plot.png", dpi=40)
    assert matplotlib.image.imread("plot.png").std() > 0.05
    if kind == "season":
        assert figure.axes[0].lines[0].get_ydata() == approx(result[SWE].mean(["y", "x"]).values)


def test_a_comparison_finds_the_bias_of_the_observations():
    swe = bmi_snow.compare(WEEK, ["hybrid"])["swe"].sel(scheme="hybrid").to_series()
    (swe + 5).to_csv("observations.csv")
    scores = bmi_snow.compare(WEEK, ["hybrid", "isba"], "observations.csv")["scores"]
    own = scores.sel(quantity="swe", scheme="hybrid", score=["days", "r", "bias", "rmse"])
    assert own.values == approx([7, 1, -5, 5])
    assert np.isfinite(scores.sel(quantity="swe", scheme="isba", score="rmse"))


def test_a_seed_repeats_an_ensemble():
    first, again, other = (
        bmi_snow.ensemble(WEEK, {"precipitation_factor": (0.5, 1.5)}, members=4, seed=seed)
        for seed in (0, 0, 1)
    )
    xr.testing.assert_identical(first, again)
    assert not first.equals(other)
    ordered = first.sortby("precipitation_factor")
    assert ((ordered["precipitation_factor"].values - 0.5) // 0.25).tolist() == [0, 1, 2, 3]
    assert (np.diff(ordered["swe"][:, -1]) > 0).all()


def test_a_seed_of_zero_repeats_a_screening():
    names = ["precipitation_factor", "albedo_max"]
    first, again, other = (
        bmi_snow.sensitivity(WEEK, names, quantities=["swe"], trajectories=6, seed=seed).loc["swe"]
        for seed in (0, 0, 1)
    )
    assert list(first.index) == names
    assert first.loc["precipitation_factor", "mu"] > 0
    assert not first.equals(other)
    pd.testing.assert_frame_equal(first, again, check_exact=True)


def test_a_calibration_recovers_a_known_value(folder):
    runs = [{"forcing": snowfall_table(f"{year}-01-01", 96)} for year in (2005, 2006)]
    Path("site.yaml").write_text(yaml.safe_dump({"runs": runs}))
    truth = bmi_snow.ensemble(folder, {"precipitation_factor": (1.2, 1.3)}, members=1)
    truth["swe"][0].to_series().to_csv("observations.csv")
    fit = bmi_snow.calibrate(folder, ["precipitation_factor"], quantities=["swe"], restraint=0)
    assert fit["fitted"].item() == approx(truth["precipitation_factor"].item(), rel=1e-3)
    assert fit["nrmse"].sel(fit="left_out").max() < 0.01 < fit["nrmse"].sel(fit="before").min()


@pytest.mark.slow
def test_two_workers_give_the_bits_of_one_process():
    alone = bmi_snow.run({**WEEK, **RASTER})
    with bmi_snow.run({**WEEK, **RASTER, "output": {"path": "out.nc"}}, scheduler=2) as tiled:
        xr.testing.assert_equal(tiled[SWE].load(), alone[SWE])
    assert len(list(Path("out.tiles").glob("*.nc"))) == 2


def test_a_store_and_a_compressed_file_hold_the_run():
    winter = {"forcing": {"synthetic": True}}
    alone = bmi_snow.run(winter)
    for path in ("out.nc", "out.zarr"):
        with bmi_snow.run({**winter, "output": {"path": path}}) as result:
            xr.testing.assert_equal(result, alone)
    assert xr.load_dataset("out.nc")[SWE].encoding["zlib"]
    xr.testing.assert_equal(xr.open_zarr("out.zarr").load(), alone)


@pytest.mark.slow
def test_the_command_runs_and_refuses():
    done = command("run", write_config(WEEK), "--output", "out.nc")
    assert done.returncode == 0, done.stderr
    assert "Water budget" in done.stdout
    xr.testing.assert_equal(xr.load_dataset("out.nc")[SWE], bmi_snow.run(WEEK)[SWE])
    refused = command("run", "--scheme", "hybird")
    assert refused.returncode == 1
    assert "Did you mean" in refused.stderr
    assert "Traceback" not in refused.stderr
