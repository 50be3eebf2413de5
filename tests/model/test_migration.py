"""`hybrid` and `hybrid-1` take each other's state, and `hybrid` what it once accepted."""

import numpy as np
import pytest
import support as s
from pytest import approx
from support import DAY, SNOW_ALBEDO, SWE, get, one

import bmi_snow
from bmi_snow.schemes import SCHEMES

FORMER = SCHEMES["hybrid"].former_parameters
GRID = {"type": "points", "shape": [3], "mask": [1, 0, 1]}
CONFIG = {"forcing": s.SYNTHETIC, "grid": GRID, "site": {"forest_fraction": [0, 0, 0.6]}}


def spring_of(scheme, **more):
    model = s.start(scheme, **CONFIG, **more)
    model.update_until(185 * DAY)
    return model


def as_first_released(state):
    return {**state, "version": 1, "scheme": "hybrid"}


@pytest.mark.parametrize(
    ("writer", "reader", "relabel"),
    [
        ("hybrid-1", "hybrid", as_first_released),
        ("hybrid-1", "hybrid", dict),
        ("hybrid", "hybrid-1", dict),
    ],
)
def test_the_reader_brings_its_own_values_and_keeps_the_users(writer, reader, relabel, caplog):
    old = spring_of(writer, parameters={"snow_roughness": 0.004})
    old.set_value("viscosity", one_of(old, "viscosity"))
    new, fresh = s.start(reader, **CONFIG), s.start(reader, **CONFIG)
    new.set_value("albedo_refresh_amount", 33.0)
    new.set_state(relabel(old.get_state()))
    assert [f"choose {writer!r}" in each for each in caplog.messages] == [True]
    for name, value in fresh.get_state()["parameters"].items():
        kept = name in ("snow_roughness", "viscosity")
        assert one_of(new, name) == (one_of(old, name) if kept else value[0]), name

    for name in (SWE, s.SNOW_HEAT, s.CANOPY, SNOW_ALBEDO):
        np.testing.assert_array_equal(get(new, name), get(old, name))
    new.update()
    old.update()
    assert get(new, SNOW_ALBEDO) == approx(get(old, SNOW_ALBEDO), abs=0.02, nan_ok=True)
    new.update_until(200 * DAY)
    assert np.nanmax(np.abs(get(new, "water_budget_residual"))) < 1e-8
    assert np.nanmax(np.abs(get(new, "energy_budget_residual"))) < 1e-6 * 200 * DAY


def one_of(model, name):
    return get(model, name)[0]


@pytest.mark.parametrize("version", [1, 2])
def test_a_released_state_goes_on_exactly_under_its_own_name(version, caplog):
    old, new = spring_of(f"hybrid-{version}"), s.start(f"hybrid-{version}", **CONFIG)
    new.set_state({**old.get_state(), "version": version, "scheme": "hybrid"})
    for each in (old, new):
        each.update_until(200 * DAY)
    s.assert_same_bits(s.outputs(new), s.outputs(old))
    assert not caplog.messages


def test_an_option_that_the_user_chose_must_still_match():
    state = spring_of("hybrid-1", options={"albedo": "wang"}).get_state()
    s.start("hybrid", options={"albedo": "wang"}, **CONFIG).set_state(state)
    with pytest.raises(ValueError, match="'albedo: wang', not 'two_band'"):
        s.start("hybrid", **CONFIG).set_state(state)


def test_within_one_version_a_former_preset_is_another_option():
    state = spring_of("hybrid", options={"exchange": "louis_calm"}).get_state()
    with pytest.raises(ValueError, match="'exchange: louis_calm', not 'louis_capped'"):
        s.start("hybrid", **CONFIG).set_state(state)


def test_hybrid_accepts_every_parameter_of_hybrid_1():
    old, new = (s.start(each).get_state()["parameters"] for each in ("hybrid-1", "hybrid"))
    assert old.keys() <= new.keys()


@pytest.mark.parametrize("name", FORMER)
def test_a_former_parameter_reads_back_does_nothing_and_warns_once(name, caplog):
    value = 0.5 * one(s.start("hybrid"), name)
    model = spring_of("hybrid", parameters={name: value})
    model.set_value(name, value)
    assert caplog.messages == [f"parameters.{name} has no effect in scheme 'hybrid'."]
    assert one_of(model, name) == value
    usual = spring_of("hybrid")
    for each in (model, usual):
        each.update()
    s.assert_same_bits(s.outputs(model), s.outputs(usual))


def test_with_its_option_a_former_parameter_works_again(caplog):
    config = {"forcing": s.SYNTHETIC, "options": {"exchange": "louis_calm"}}
    model = s.start("hybrid", 2, parameters={"windless_conductance": [0, 3]}, **config)
    model.update_until(185 * DAY)
    assert np.ptp(get(model, SWE)) > 1
    assert not caplog.messages


def test_an_ensemble_draws_no_idle_parameter():
    members = bmi_snow.ensemble({"forcing": s.SYNTHETIC, "time": {"end": "2000-10-03"}}, members=2)
    assert "leaf_clumping" in members.coords
    assert not set(FORMER) & set(members.coords)
