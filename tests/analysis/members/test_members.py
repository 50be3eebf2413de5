"""Ensembles, screening and calibration."""

import numpy as np
import pytest
import support as s
import xarray as xr
import yaml
from pytest import approx
from support import command

import bmi_snow
from bmi_snow.analysis.evaluation.sites import open_site

pytestmark = pytest.mark.usefixtures("folder")
ES = {"scheme": "orchidee-es", "forcing": s.SYNTHETIC}


def daily(config):
    hourly = bmi_snow.run(config)[s.SWE].to_series()
    return hourly.shift(-1, freq="h").resample("D").mean()


def test_a_member_equals_a_run_of_its_own():
    parameters = {
        "albedo_max": None,
        "precipitation_factor": (0.5, 1.5),
        "temperature_offset": None,
    }
    result = bmi_snow.ensemble(ES, parameters, {"snow_cover": ["wang", "dutra"]}, members=5, seed=3)
    assert result.sizes["member"] == 10
    assert sorted(((result["precipitation_factor"][:5] - 0.5) * 5).astype(int)) == [0, 1, 2, 3, 4]
    member = result.sel(member=7)
    alone = {
        "parameters": {name: float(member[name]) for name in parameters},
        "options": {"snow_cover": member["snow_cover_option"].item()},
    }
    assert member["swe"].values == approx(daily({**ES, **alone}).to_numpy(), rel=1e-12)
    assert not result.equals(bmi_snow.ensemble(ES, parameters, members=5, seed=4))


def test_perturbations_do_what_they_say():
    changes = {
        "temperature_offset": [0, 2], "precipitation_factor": [1, 1.5], "wind_factor": [1, 3],
        "shortwave_factor": [1, 0.5], "longwave_offset": [0, 10],
    }  # fmt: skip
    model = s.start(cells=2, forcing=s.SYNTHETIC, parameters=changes)
    model.update_until(110.5 * s.DAY)
    air, longwave = (s.get(model, s.INPUT_NAMES[short]) for short in ("air", "longwave"))
    assert air[1] == approx(air[0] + 2)
    assert longwave[1] == approx(longwave[0] * (air[1] / air[0]) ** 4 + 10)
    names = ("water_budget_precipitation", "wind_speed", s.INPUT_NAMES["shortwave"])
    assert [np.divide(*s.get(model, name)[::-1]) for name in names] == approx([1.5, 3, 0.5])


def test_the_ensemble_command(folder):
    command(
        "ensemble", "-p", "precipitation_factor=0.8:1.2", "--option", "albedo=dutra,bats", "-n", 4
    )
    assert xr.load_dataset("ensemble.nc").sizes["member"] == 8
    assert (folder / "ensemble.png").stat().st_size > 10_000
    assert "needs a range" in command("ensemble", "-p", "albedo_max=2:3", fails=True)


def test_screening_finds_what_matters_and_what_does_not():
    names = ["precipitation_factor", "albedo_min", "metamorphism_density_factor"]
    effects = bmi_snow.sensitivity(ES, names, quantities=["swe"], trajectories=6).loc["swe"]
    assert list(effects.index) == names
    assert effects.loc["precipitation_factor", "mu"] > 0
    assert effects["mu_star"].iloc[2] < 1e-3 * effects["mu_star"].iloc[0]
    assert "viscosity" in command("sensitivity", "-s", "orchidee-es", "--trajectories", 2)


@pytest.fixture
def twin(folder):
    """Three short winters, observed in a run with known parameters."""
    weather = s.storms(24 * 40)
    runs = [
        {"forcing": s.write_alma(f"{year}.nc", weather, f"{year}-01-01")}
        for year in (2005, 2006, 2007)
    ]
    (folder / "site.yaml").write_text(yaml.safe_dump({"scheme": "orchidee-es", "runs": runs}))
    truth = {"parameters": {"viscosity": 2.5e7, "precipitation_factor": 1.2}}
    observed = open_site(folder).simulate(truth, ["swe", "depth"]).isel(cell=0).to_pandas()
    observed.to_csv("observations.csv")
    return observed


@pytest.mark.slow
def test_calibration_recovers_known_values_and_writes_a_configuration_that_runs(twin, folder):
    names = ["viscosity", "precipitation_factor"]
    result = bmi_snow.calibrate(folder, names, restraint=0, output="fit.yaml")
    assert result["fitted"].values == approx([2.5e7, 1.2], rel=0.02)
    assert result["part"].values.tolist() == ["2005", "2006", "2007"]
    worst = result["nrmse"].max(["part", "quantity"])
    assert worst.sel(fit="left_out") < 0.02 < 0.2 < worst.sel(fit="before")
    xr.testing.assert_identical(result, bmi_snow.calibrate(folder, names, restraint=0))
    assert daily("fit.yaml").to_numpy() == approx(twin["swe"]["2005":"2005"].to_numpy(), abs=3)


def test_the_left_out_score_has_not_seen_its_winter(twin, folder):
    twin.loc["2006", "swe"] *= 0.7
    twin.to_csv("observations.csv")
    result = bmi_snow.calibrate(folder, ["precipitation_factor"], quantities=["swe"], restraint=0)
    assert result["left_out"].sel(part="2006").item() == approx(1.2, rel=0.01)
    assert result["fitted"].item() < 1.15
    nrmse = result["nrmse"].sel(part="2006")
    assert nrmse.sel(fit="left_out") > nrmse.sel(fit="fitted")
    assert "left_out" in command("calibrate", ".", "-p", "precipitation_factor")


def test_calibration_needs_something_to_leave_out(twin, folder):
    twin["2005":"2005"].to_csv("observations.csv")
    with pytest.raises(ValueError, match="nothing can be left out"):
        bmi_snow.calibrate(folder, ["viscosity"])


def test_an_elevation_that_the_weather_cannot_follow_is_refused():
    config = {"scheme": "isba", "forcing": {"path": s.write_alma("f.nc", s.storms(72))}}
    with pytest.raises(ValueError, match=r"give site\.forcing_elevation"):
        bmi_snow.ensemble(config, {"elevation": (500, 3000)}, members=3)
    with pytest.raises(ValueError, match=r"give site\.forcing_elevation"):
        s.start("isba").set_value("elevation", np.array([3000.0]))
    moved = s.start("isba", site={"forcing_elevation": 1000})
    moved.set_value("elevation", np.array([3000.0]))
    placed = s.start("isba", site={"forcing_elevation": 1000, "elevation": 3000})
    for model in (moved, placed):
        s.advance(model, 5, air=277.0, rain=1e-3)
    assert s.one(moved, s.SWE) == s.one(placed, s.SWE) > 10


def test_ensembles_that_cannot_be_run_or_written():
    assert "NetCDF file" in command("ensemble", "-o", "e.png", fails=True)
    assert "no folder" in command("ensemble", "-o", "nowhere/e.nc", fails=True)


def test_several_cells_in_a_comparison_and_a_profile():
    grid = {"type": "points", "shape": [3], "mask": [0, 1, 1]}
    config = {**ES, "grid": grid, "time": {"start": "2001-01-01", "end": "2001-01-09"}}
    assert bmi_snow.compare(config, ["isba"]).title.endswith("over 2 cells")
    result = bmi_snow.run(config)
    assert bmi_snow.plot(result, "profile").axes[0].collections
    with pytest.raises(ValueError, match="Cell 0 is masked"):
        bmi_snow.plot(result, "profile", cell=0)
