"""Two ways to the same run give the same snow, or the run says why not."""

import os

import numpy as np
import pandas as pd
import pytest
import support as s
import xarray as xr
from drawn_runs import DAYS, RATES, START, draw
from support import DAY, DEPTH, SWE

import bmi_snow
from bmi_snow.physics.registry import SITE

# Set BMI_SNOW_SEEDS to draw more.
SEEDS = range(int(os.environ.get("BMI_SNOW_SEEDS", "25")))
pytestmark = [pytest.mark.slow, pytest.mark.parametrize("seed", SEEDS)]

# Some bear on how the weather is read, estimated or carried, and some on the physics alone.
VARIED = {
    "wind_height": (3.0, 8.0),
    "latitude": (46.5, 47.0),
    "forcing_elevation": (1800.0, 2200.0),
    "elevation": (1800.0, 2400.0),
    "temperature_lapse_rate": (0.004, 0.008),
    "precipitation_gradient": (0.0, 5e-4),
    "precipitation_factor": (0.7, 1.5),
    "snow_free_albedo": (0.1, 0.3),
    "holding_depth": (0.3, 2.0),
    "ice_thickness": (0.0, 3.0),
}


def snow_of(model):
    return {name: s.get(model, name) for name in (SWE, DEPTH, s.SNOW_HEAT, "water_budget_outflow")}


def finished(config):
    model = s.start(**config)
    model.update_until(model.get_end_time())
    assert np.nanmax(s.get(model, "water_budget_precipitation")) > 30
    return model


def assert_close(first, second, rtol):
    for name, values in first.items():
        scale = np.nanmax(np.abs(first[SWE if name.startswith("water") else name]))
        np.testing.assert_allclose(second[name], values, atol=rtol * scale, rtol=0, err_msg=name)


def with_gauge(run):
    if run.supplier != "rain and snow" and run.random.random() < 0.5:
        run.config["forcing"]["gauge"] = "unshielded"
    return run


def from_restart(run, day=5):
    model = s.start(**run.config)
    model.update_until(day * DAY)
    model.save_state("state.nc")
    return {**run.config, "initial": {"restart": "state.nc"}}


def test_a_file_and_a_host(seed, folder, caplog):
    run = draw(seed, folder, suppliers=("complete hours", "rain and snow", "days"))
    run.config.pop("time", None)  # a host sets one value for each step
    inputs = {"daily": True} if run.supplier == "days" else {}
    inputs |= {"precipitation": "total"} if run.supplier == "complete hours" else {}
    from_file = snow_of(finished(run.config))
    caplog.clear()
    host = s.start(**run.changed(forcing=None, inputs=inputs, time={"start": str(START)}))
    for _, row in run.table.iterrows():
        for name, value in row.items():
            host.set_value(name, value)
        host.update()
    if run.domain != "dem":
        assert_close(from_file, snow_of(host), 1e-12)
    elif "temperature_lapse_rate" not in run.config["parameters"]:
        assert "A file's follows monthly rates instead" in caplog.text
    elif run.supplier == "rain and snow":
        assert "are summed" in bmi_snow.read_forcing(run.config).attrs["forcing_notes"]
    elif run.supplier == "days":
        assert "hours are made at its own position" in host._running.notes[-1]
        means = [{n: np.nanmean(v) for n, v in each.items()} for each in (from_file, snow_of(host))]
        assert_close(*means, 1e-3)
    else:
        # A file keeps the ratio of vapour pressures with height, and a host that of humidities.
        assert_close(from_file, snow_of(host), 1e-3)


def test_a_member_and_its_own_run(seed, folder):
    run = with_gauge(draw(seed, folder))
    refused = {"forcing_elevation"} if run.supplier == "stations" else set()
    refused |= {"latitude", "elevation"} if run.domain == "dem" else {"holding_depth"}
    restarts = run.random.random() < 0.4
    if restarts:  # which keeps the processes that it was written with
        run.config["parameters"]["precipitation_factor"] = 1.0
        refused |= set() if run.domain == "dem" else {"ice_thickness"}
    config = from_restart(run) if restarts else run.config
    names = run.random.choice(sorted(VARIED.keys() - refused), 3, replace=False).tolist()
    members = bmi_snow.ensemble(config, {name: VARIED[name] for name in names}, members=3)
    for n in range(3):
        own = {key: dict(config[key]) for key in ("site", "parameters")}
        for name in names:
            section = "site" if name in SITE else "parameters"
            own[section][name] = float(members[name][n])
        alone, steps = s.start(**{**config, **own}), []
        while alone.get_current_time() < alone.get_end_time():
            alone.update()
            steps.append(s.get(alone, SWE))
        member = members["swe"][n].values.reshape(members.sizes["time"], -1)
        daily = np.reshape(steps, (len(member), -1, member.shape[1])).mean(1)
        np.testing.assert_allclose(member, daily, rtol=1e-12)


def test_a_band_and_a_point_at_its_height(seed, folder, caplog):
    run = with_gauge(draw(seed, folder, domains=("bands",)))
    bands = s.get(finished(run.config), f"subgrid_{SWE}")
    said = caplog.text
    points = [
        s.one(finished(run.changed(subgrid=None, site={"elevation": height})), SWE)
        for height in run.config["subgrid"]["elevation"]
    ]
    if run.supplier != "stations":
        np.testing.assert_array_equal(bands, points)
    elif RATES.keys() <= run.config["parameters"].keys():
        # The same rates, by way of the cell's height and not at once.
        np.testing.assert_allclose(bands, points, rtol=1e-3)
    else:
        assert "That of a point follows monthly rates instead" in said


def test_one_run_and_two_chained_by_a_restart(seed, folder, caplog):
    run = with_gauge(draw(seed, folder))
    whole = snow_of(finished(run.config))
    day = int(run.random.integers(3, DAYS - 3))
    turn = str(START + pd.Timedelta(days=day))
    caplog.clear()
    # Each may be given all of the forcing, or only its own time.
    first = s.start(**run.changed(time={"end": turn if run.random.random() < 0.5 else None}))
    first.update_until(day * DAY)
    first.save_state("state.nc")
    time = {**run.config.get("time", {}), **({"start": turn} if run.random.random() < 0.5 else {})}
    second = finished({**run.config, "time": time, "initial": {"restart": "state.nc"}})
    if "differs a little from an unbroken run" in caplog.text:
        assert run.supplier == "sparse hours"
        assert_close(whole, snow_of(second), 0.02)
    else:
        s.assert_same_bits(whole, snow_of(second))


def test_a_file_and_its_read_forcing(seed, folder):
    run = with_gauge(draw(seed, folder))
    weather = bmi_snow.read_forcing(run.config)
    weather.to_netcdf("again.nc")
    expected = bmi_snow.run(run.config)
    for forcing in ({"data": weather}, {"path": "again.nc"}):
        again = bmi_snow.run({**run.config, "forcing": forcing})
        xr.testing.assert_equal(again, expected)
    xr.testing.assert_equal(bmi_snow.read_forcing({**run.config, "forcing": forcing}), weather)
