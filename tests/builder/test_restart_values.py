"""What becomes of the configuration's values when a run starts from a restart."""

import numpy as np
import pytest
import support as s
from pytest import approx
from support import DAY

pytestmark = pytest.mark.usefixtures("folder")
ICE = "land_ice_amount"


def going_on(scheme, before, after, **initial):
    first = s.start(scheme, 4, forcing=s.SYNTHETIC, site={"ice_thickness": before})
    first.update_until(10 * DAY)
    first.save_state("r.nc")
    initial = {"restart": "r.nc", **initial}
    return first, s.start(
        scheme, 4, forcing=s.SYNTHETIC, site={"ice_thickness": after}, initial=initial
    )


@pytest.mark.parametrize("reset_clock", [False, True])
def test_a_new_thickness_replaces_the_saved_ice_and_is_booked(scheme, reset_clock, caplog):
    first, second = going_on(scheme, [1, 1, 0, 1], [1, 100, 5, 0], reset_clock=reset_clock)
    kept = s.get(first, ICE)
    assert 0 < kept[0] < 917
    assert s.get(second, ICE) == approx([kept[0], 91700, 4585, 0])
    booked = 0 * kept if reset_clock else s.get(second, ICE) - kept
    assert s.get(second, "water_budget_increment") == approx(booked, abs=1e-8)
    assert "replaces the saved ice" in caplog.text
    second.update_until(second.get_current_time() + 10 * DAY)
    s.assert_closed(second)
    assert (s.get(second, "soil_temperature")[1:3] <= s.TF + 1e-9).all()


def test_the_same_thickness_keeps_the_ice_that_is_left(caplog):
    first, second = going_on("hybrid", 1, 1)
    np.testing.assert_array_equal(s.get(second, ICE), s.get(first, ICE))
    assert not caplog.messages


def test_a_value_that_yields_to_a_hosts_is_named(caplog):
    first = s.start(forcing=s.SYNTHETIC)
    first.set_value("albedo_max", 0.8)
    first.save_state("r.nc")
    for value in (0.8, 0.9):
        config = {"parameters": {"albedo_max": value}, "initial": {"restart": "r.nc"}}
        assert s.one(s.start(forcing=s.SYNTHETIC, **config), "albedo_max") == 0.8
    assert [each.startswith("albedo_max keeps the value") for each in caplog.messages] == [True]
