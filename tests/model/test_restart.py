import copy
import pickle
import shutil
from pathlib import Path

import netCDF4
import numpy as np
import pytest
import support as s
from pytest import approx
from support import DAY, HOUR, SWE, assert_same_bits, get, one, start

from bmi_snow import BmiSnow
from bmi_snow.quantities.variables import BUDGETS
from bmi_snow.runs import restart_file

FIXTURE = s.ROOT / "tests/data/restart_version_1.nc"


def everything(model):
    values = {each.name: get(model, each.name) for each in BUDGETS}
    return {**s.outputs(model), **values, "time": model.get_current_time()}


def test_a_restart_at_every_step_of_a_melt_out_gives_the_same_bits(scheme, tmp_path):
    config = {"forcing": s.SYNTHETIC, "time": {"start": "2001-05-20"}, "cells": 3}
    initial = {SWE: [0, 8, 250], "soil_temperature": 276}
    unbroken, broken = (start(scheme, initial=initial, **config) for _ in range(2))
    for model in (unbroken, broken):
        model.set_value("snow_emissivity", np.array([0.95, 0.96, 0.97]))
    for hour in range(60):
        if hour % 20 == 7:
            broken.save_state(tmp_path / "restart.nc")
            broken = start(scheme, initial={"restart": str(tmp_path / "restart.nc")}, **config)
        else:
            saved, broken = broken.get_state(), start(scheme, **config)
            broken.set_state(saved)
        assert_same_bits(everything(broken), everything(unbroken))
        for model in (unbroken, broken):
            model.update_until(model.get_current_time() + (1000.0 if hour == 5 else HOUR))
    assert get(unbroken, SWE)[1] < 4 and get(unbroken, SWE)[2] > 0


@pytest.mark.parametrize(
    "clone", [copy.copy, copy.deepcopy, lambda m: pickle.loads(pickle.dumps(m))]
)
@pytest.mark.parametrize("config", [{"forcing": s.SYNTHETIC}, {"soil_mode": {"mode": "host"}}])
def test_a_copy_goes_on_alike_and_alone(clone, config):
    model = s.with_snow("clm", [0.0, 40.0], time={"start": "2001-01-05"}, **config)
    if "soil_mode" in config:
        s.set_weather(model, snow=1e-4)
        model.set_value("soil_temperature", np.array([272.0]))
        model.set_value("soil_thermal_conductivity", np.array([1.0]))
    model.update_until(5 * HOUR)
    twin, before = clone(model), everything(model)
    twin.update_until(DAY)
    assert_same_bits(everything(model), before)
    model.update_until(DAY)
    assert_same_bits(everything(model), everything(twin))
    assert isinstance(clone(BmiSnow()), BmiSnow)


def test_going_back_restores_parameters_and_keeps_pointers_live():
    model = start(forcing=s.SYNTHETIC)
    swe, emissivity = model.get_value_ptr(SWE), model.get_value_ptr("snow_emissivity")
    model.update_until(100 * DAY)
    saved, then = model.get_state(), (swe.item(), emissivity.item())
    model.set_value("snow_emissivity", np.array([0.9]))
    model.update_until(150 * DAY)
    model.set_state(saved)
    assert (swe.item(), emissivity.item(), model.get_current_time()) == (*then, 100 * DAY)


@pytest.fixture
def saved(tmp_path):
    model = start("htessel", 2, forcing=s.SYNTHETIC)
    model.update_until(100 * DAY)
    model.save_state(tmp_path / "restart.nc")
    return model, str(tmp_path / "restart.nc")


def test_a_run_goes_on_with_the_next_forcing_file(tmp_path):
    weather = s.storms(48)
    whole = start(forcing={"path": s.write_alma(tmp_path / "all.nc", weather)})
    whole.update_until(DAY)
    whole.save_state(tmp_path / "restart.nc")
    second = {name: series[24:] for name, series in weather.items()}
    forcing = {"path": s.write_alma(tmp_path / "second.nc", second, "2005-01-02")}
    resumed = start(forcing=forcing, initial={"restart": str(tmp_path / "restart.nc")})
    for model in (whole, resumed):
        model.update_until(2 * DAY)
    assert_same_bits(everything(whole), everything(resumed))


def test_a_spun_up_state_can_start_anew(saved):
    model, path = saved
    again = start("htessel", 2, forcing=s.SYNTHETIC, initial={"restart": path, "reset_clock": True})
    assert again.get_current_time() == 0
    assert (get(again, "water_budget_initial") == get(model, SWE)).all()
    again.update_until(DAY)
    s.assert_closed(again)


def test_a_configured_parameter_replaces_the_saved_one_and_is_booked(saved):
    model = start(
        "htessel", 2, initial={"restart": saved[1]}, parameters={"ice_specific_heat": 2000}
    )
    assert (get(model, "ice_specific_heat") == 2000).all()
    assert (get(model, "energy_budget_increment") > 0).all()
    s.assert_closed(model)


@pytest.mark.parametrize(
    ("config", "message"),
    [
        ({"scheme": "isba"}, "is for scheme 'htessel', not 'isba'"),
        ({"options": {"albedo": "wang"}}, "'albedo: dutra', not 'wang'"),
        ({"soil": {"mode": "host"}}, "'soil: htessel', not 'host'"),
        ({"cells": 3}, r"shape \(2,\), not"),
        ({"cells": 1, "grid": {"type": "points", "x": [5, 6], "y": [0, 0]}}, "other coordinates"),
        ({"cells": 1, "grid": {"type": "points", "shape": [2], "mask": [1, 0]}}, "another mask"),
        ({"time": {"start": "2000-11-01"}}, "counts time from"),
        ({"time": {"end": "2000-11-01"}}, "outside the time"),
    ],
)
def test_a_restart_for_another_model_is_refused_and_changes_nothing(saved, config, message):
    model = start(**{"scheme": "htessel", "cells": 2, **config})
    before = s.outputs(model)
    with pytest.raises(ValueError, match=f"restart.nc.*{message}"):
        model.load_state(saved[1])
    assert_same_bits(s.outputs(model), before)


def test_truncated_foreign_and_newer_files_are_refused(saved, tmp_path):
    model, path = saved
    whole = Path(path).read_bytes()
    for length in (0, 100, len(whole) // 2, len(whole) - 1):
        (tmp_path / "cut.nc").write_bytes(whole[:length])
        with pytest.raises(ValueError, match=r"cut\.nc is not a whole"):
            model.load_state(tmp_path / "cut.nc")
    with pytest.raises(ValueError, match="not a bmi-snow restart"):
        model.load_state(s.write_alma(tmp_path / "forcing.nc", s.storms(2)))
    with netCDF4.Dataset(path, "a") as dataset:
        dataset.bmi_snow_restart_version = 99
    with pytest.raises(ValueError, match="format 99, from a newer"):
        model.load_state(path)


def test_a_failed_save_leaves_the_old_file(saved, monkeypatch):
    model, path = saved
    before = Path(path).read_bytes()

    def full_disk(*arguments):
        raise RuntimeError("NetCDF: HDF error")

    monkeypatch.setattr(restart_file, "_add", full_disk)
    with pytest.raises(ValueError, match="Cannot write"):
        model.save_state(path)
    assert [each.read_bytes() for each in Path(path).parent.iterdir()] == [before]


def test_a_restart_does_not_overwrite_the_output_before_it(tmp_path):
    config = {"forcing": s.SYNTHETIC, "output": {"path": str(tmp_path / "out.nc")}}
    model = start(**config)
    model.update_until(DAY)
    model.save_state(tmp_path / "restart.nc")
    with pytest.raises(RuntimeError, match="begun its output"):
        model.load_state(tmp_path / "restart.nc")
    model.finalize()
    with pytest.raises(ValueError, match="from before the restart"):
        start(**config, initial={"restart": str(tmp_path / "restart.nc")})


def test_a_version_1_file_opens_whole(tmp_path):
    """Never regenerate it. It is orchidee-es after 100 days of the synthetic winter."""
    shutil.copy(FIXTURE, tmp_path / "restart.nc")
    model = start(
        "orchidee-es", forcing=s.SYNTHETIC, initial={"restart": str(tmp_path / "restart.nc")}
    )
    assert model.get_current_time() == 100 * DAY
    with netCDF4.Dataset(FIXTURE) as dataset:
        assert dataset.bmi_snow_restart_version == 1
        stored = {name: each[:].data for name, each in dataset["values"].variables.items()}
    restored = model.get_state()["values"]
    assert_same_bits({name: restored[name] for name in stored}, stored)
    model.update_until(101 * DAY)
    assert one(model, SWE) == approx(stored[SWE].item(), abs=30)
    s.assert_closed(model)


@pytest.mark.parametrize(
    ("adjusted", "words"),
    [
        ({"parameters": {"precipitation_factor": 2}}, "perturbed by precipitation_factor"),
        ({"site": {"elevation": 3000, "forcing_elevation": 500}}, "another elevation"),
    ],
)
def test_adjusted_weather_is_not_lost_in_a_restart(adjusted, words, tmp_path):
    config = {"forcing": s.SYNTHETIC, "time": {"start": "2000-12-01"}}
    model = start("isba", **config, **adjusted)
    model.update_until(DAY)
    model.save_state(tmp_path / "r.nc")
    initial = {"restart": str(tmp_path / "r.nc")}
    with pytest.raises(ValueError, match=words):
        start("isba", initial=initial, **config)
    twin = start("isba", initial=initial, **config, **adjusted)
    for each in (model, twin):
        each.update_until(9 * DAY)
    assert_same_bits(everything(twin), everything(model))
