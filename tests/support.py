"""What a host does, in few words. Constants are repeated here so that tests stand alone."""

import contextlib
import io
import os
import shutil
import subprocess
import sys
from pathlib import Path

import netCDF4
import numpy as np
from click.testing import CliRunner

import bmi_snow
from bmi_snow import BmiSnow
from bmi_snow.builder.assembly import assembly_for
from bmi_snow.builder.models import Builder
from bmi_snow.cli import main
from bmi_snow.config.loading import validate
from bmi_snow.config.schema import Config
from bmi_snow.core.evaluate import evaluate

ROOT = Path(__file__).parent.parent

TF, LF, LS, LV = 273.16, 3.337e5, 2.8345e6, 2.5008e6
HOUR, DAY = 3600.0, 86400.0

SWE = "surface_snow_amount"
DEPTH = "surface_snow_thickness"
DENSITY = "surface_snow_density"
SNOW_T = "temperature_in_surface_snow"
LIQUID = "liquid_water_content_of_surface_snow"
SNOW_ALBEDO = "surface_albedo_assuming_deep_snow"
COVER = "surface_snow_area_fraction"
CANOPY = "canopy_snow_amount"
MELT = "surface_snow_melt_flux"
REFREEZING = "surface_snow_and_ice_refreezing_flux"
SUBLIMATION = "surface_snow_sublimation_flux"
DRAINAGE = "liquid_water_mass_flux_into_soil_due_to_surface_snow_melt"
TO_SOIL = "soil_surface_water__incoming_mass_flux"
SENSIBLE = "surface_upward_sensible_heat_flux"
LATENT = "surface_upward_latent_heat_flux"
REFLECTED = "surface_upwelling_shortwave_flux_in_air"
EMITTED = "surface_upwelling_longwave_flux_in_air"
GROUND_FLUX = "downward_heat_flux_at_ground_level_in_soil"
SNOW_HEAT = "thermal_energy_content_of_surface_snow"

INPUT_NAMES = {
    "air": "air_temperature",
    "humidity": "specific_humidity",
    "pressure": "surface_air_pressure",
    "wind": "wind_speed",
    "shortwave": "surface_downwelling_shortwave_flux_in_air",
    "longwave": "surface_downwelling_longwave_flux_in_air",
    "rain": "rainfall_flux",
    "snow": "snowfall_flux",
}
COLD_NIGHT = {
    "air": 265.0, "humidity": 0.0018, "pressure": 85000.0, "wind": 2.0,
    "shortwave": 0.0, "longwave": 240.0, "rain": 0.0, "snow": 0.0,
}  # fmt: skip
THAW = {"air": 280.0, "humidity": 0.005, "shortwave": 500.0, "longwave": 310.0}
ALMA = {
    "air": ("Tair", "K"), "humidity": ("Qair", "kg kg-1"), "pressure": ("Psurf", "Pa"),
    "wind": ("Wind", "m s-1"), "shortwave": ("SWdown", "W m-2"), "longwave": ("LWdown", "W m-2"),
    "rain": ("Rainf", "kg m-2 s-1"), "snow": ("Snowf", "kg m-2 s-1"),
}  # fmt: skip
SYNTHETIC = {"synthetic": True}


def start(scheme=None, cells=1, **config):
    if scheme:
        config["scheme"] = scheme
    if cells > 1:
        config["grid"] = {"type": "points", "shape": [cells]}
    model = BmiSnow()
    model.initialize(config)
    return model


def with_snow(
    scheme, amount, density=250.0, temperature=268.0, soil=273.0, soil_mode=None, **config
):
    initial = {SWE: amount, DENSITY: density, SNOW_T: temperature, "soil_temperature": soil}
    return start(scheme, cells=np.size(amount), initial=initial, soil=soil_mode, **config)


def get(model, name):
    return model.get_value(name, np.empty(model.get_var_nbytes(name) // 8))


def one(model, name):
    return get(model, name).item()


def set_weather(model, **weather):
    for short, value in {**COLD_NIGHT, **weather}.items():
        model.set_value(INPUT_NAMES[short], np.asarray(value))


def advance(model, steps=1, **weather):
    set_weather(model, **weather)
    model.update_until(model.get_current_time() + steps * model.get_time_step())


def outputs(model):
    return {name: get(model, name) for name in model.get_output_var_names()}


def assert_same_bits(first, second):
    assert first.keys() == second.keys()
    for name in first:
        np.testing.assert_array_equal(first[name], second[name], err_msg=name)


def assert_closed(model):
    """Water to 1e-8 kg m-2, and energy to 1e-6 W m-2 in the mean."""
    assert np.abs(get(model, "water_budget_residual")).max() < 1e-8
    seconds = max(model.get_current_time(), HOUR)
    assert np.abs(get(model, "energy_budget_residual")).max() < 1e-6 * seconds


def assert_physical(model):
    values = outputs(model)
    for name, each in values.items():
        assert np.isfinite(each).all(), name
    for name in (SWE, DEPTH, LIQUID, CANOPY, MELT, REFREEZING, DRAINAGE, TO_SOIL):
        assert (values[name] >= 0).all(), name
    for name in (COVER, SNOW_ALBEDO, "surface_albedo"):
        assert ((values[name] >= 0) & (values[name] <= 1)).all(), name
    assert (values[LIQUID] <= values[SWE]).all()
    assert ((values[SWE] > 0) == (values[DEPTH] > 0)).all()
    assert (values[COVER][values[SWE] == 0] == 0).all()
    assert ((values[DENSITY] >= 10) & (values[DENSITY] <= 917.000001)).all()
    assert ((values["surface_temperature"] > 150) & (values["surface_temperature"] < 400)).all()
    np.testing.assert_allclose(values[DENSITY] * values[DEPTH], values[SWE], rtol=1e-12)
    assert (values[SNOW_T] > 150).all()
    assert (get(model, "snow_layer_temperature") <= TF).all()
    filled = (
        get(model, "snow_layer_ice_amount") / 920 + get(model, "snow_layer_liquid_amount") / 1e3
    )
    assert (filled <= get(model, "snow_layer_thickness") * (1 + 1e-12)).all()


def treats_forest(scheme):
    try:
        start(scheme, site={"forest_fraction": 1})
    except ValueError:
        return False
    return True


def extinctions(model):
    """Of a unit of evergreen leaf area: for diffuse light, and for falling snow."""
    if model.get_state()["options"]["canopy"] == "gaps":
        return 0.8 * one(model, "leaf_clumping"), 0.5 * one(model, "leaf_clumping")
    return one(model, "canopy_shortwave_extinction"), one(model, "canopy_longwave_extinction")


def run_stages(*calls, scheme=None, dt=HOUR, **given):
    """The fields after these stages, for one cell, in the open, with a scheme's parameters."""
    weather = given.keys() & {"shortwave", "longwave", "wind", "snowfall", "rainfall"}
    given |= {f"{name}_beneath": given[name] for name in weather}
    parameters = assembly_for(Config(scheme=scheme), None).defaults if scheme else {}
    result = evaluate(calls, {**parameters, **given}, dt=dt)
    return {field: values[..., 0] for field, values in result.items()}


def storms(hours, seed=0):
    """Hourly weather that snows, rains, freezes and thaws within a few days."""
    random = np.random.default_rng(seed)
    hour = np.arange(hours)
    air = 271.0 + 6.0 * np.sin(hour / 23.0) - 3.0 * np.cos(2 * np.pi * hour / 24)
    falling = random.uniform(0, 3 / HOUR, hours) * (hour // 9 % 3 == 0)
    return {
        "air": air,
        "humidity": 0.0035 * np.exp((air - TF) / 14.0),
        "pressure": 85000.0 + random.uniform(-500, 500, hours),
        "wind": random.uniform(0.2, 6.0, hours),
        "shortwave": np.maximum(0.0, -600.0 * np.cos(2 * np.pi * (hour + 0.5) / 24)),
        "longwave": random.uniform(220.0, 310.0, hours),
        "rain": falling * (air > 274.0),
        "snow": falling * (air <= 274.0),
    }


def write_alma(path, weather, first="2005-01-01 00:00", calendar="standard", step=1):
    with netCDF4.Dataset(path, "w") as dataset:
        dataset.createDimension("time", len(weather["air"]))
        time = dataset.createVariable("time", "f8", ("time",))
        time.setncatts({"units": f"hours since {first}", "calendar": calendar})
        time[:] = step * np.arange(len(weather["air"]))
        for short, values in weather.items():
            name, units = ALMA[short]
            dataset.createVariable(name, "f8", ("time",)).units = units
            dataset[name][:] = values
    return str(path)


def command(*words, fails=False):
    result = CliRunner().invoke(main, [str(word) for word in words], catch_exceptions=False)
    assert (result.exit_code != 0) == fails, result.output
    return result.output


def python(code, folder, **environment):
    """What the code prints, in a process of its own."""
    done = subprocess.run(
        [sys.executable, "-c", code],
        cwd=folder, env={**os.environ, **environment}, capture_output=True, text=True,
    )  # fmt: skip
    assert done.returncode == 0, done.stderr
    return done.stdout


def copy_package(folder):
    """A copy without machine code, which `python` imports when it runs in that folder."""
    source, copy = Path(bmi_snow.__file__).parent, folder / "bmi_snow"
    shutil.copytree(source, copy, ignore=shutil.ignore_patterns("__pycache__"))
    return copy


def read_forcing(forcing, **config):
    """The records, and each input as (time,) or (time, cell)."""
    records = Builder().forcing(validate({"forcing": forcing, **config}))
    values = records.read(0, records.times.count)
    values = values[..., 0] if records.grid.size == 1 else values
    return records, {name: values[:, n] for n, name in enumerate(records.inputs)}


def assert_follows_cf(path):
    from compliance_checker.runner import CheckSuite, ComplianceChecker  # slow to import

    CheckSuite.load_all_available_checkers()
    with contextlib.redirect_stdout(io.StringIO()) as report:
        passed, errors = ComplianceChecker.run_checker(str(path), ["cf:1.11"], 0, "normal")
    assert passed and not errors, report.getvalue()
