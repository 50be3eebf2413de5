"""Sublimation and packing of the snow that the wind lifts."""

import numpy as np
import pytest
import support as s
from pytest import approx
from support import DAY, HOUR, LS, SWE, TF, advance, get, one, run_stages

from bmi_snow.physics.snow import blowing

BLOWN = "surface_blowing_snow_sublimation_flux"
LAYERED = ["hybrid", "hybrid-1", "orchidee-es", "clm"]
DRY_GALE = {"air": 263.0, "humidity": 0.0008, "wind": 14.0}


def blown(scheme="hybrid", amount=150, density=150, temperature=263, **more):
    config = more.pop("config", {})
    options = {"blowing_snow": "slab_and_vapour"}
    model = s.with_snow(scheme, amount, density, temperature, options=options, **config)
    advance(model, **{**DRY_GALE, **more})
    return model


def test_the_threshold_is_where_the_index_of_drift_is_zero():
    for density, mobility in ((50, 1.25), (197.5, 0.625), (345, 0.0)):
        assert 2.868 * np.exp(-0.085 * blowing.threshold_wind(density)) - 1 == approx(mobility)


def test_thresholds_span_those_that_are_observed():
    """Li and Pomeroy (1997) saw dry snow begin to drift at 4 to 11 m s-1, at 10 m."""
    means = [blowing.threshold_wind(each) / blowing.gusts(1.0, 10.0) for each in (120, 330)]
    assert 3.5 < means[0] < 4.5 and 9.5 < means[1] < 11.5


def test_sublimation_is_gordons_in_series_with_mixing():
    result = run_stages(
        blowing.sublimate(), ice=[50.0], thickness=[0.25], temperature=[260], drift=1,
        drift_wind=12.5, drift_threshold=7, drift_exposure=1, air_temperature=260, pressure=8e4,
        humidity=0.001, air_density=1.07,
    )  # fmt: skip
    saturation = 0.622 * 195.8 / (8e4 - 0.378 * 195.8)  # Murphy and Koop's ice at 260 K
    grains = 0.0018 * (TF / 260) ** 4 * 7 * ((12.5 / 7) ** 3.6 - 1)
    mixing = 0.4 * (0.4 * 12.5 / np.log(5000)) / np.log(10)
    expected = 1.07 * (saturation - 0.001) / (1 / grains + 1 / mixing) / 1.25
    assert result["blowing_sublimation"] == approx(expected, rel=0.015)
    assert result["latent"] == -result["sensible"] == approx(LS * result["blowing_sublimation"])


@pytest.mark.parametrize(
    "held",
    [
        {"wind": 3.0},
        {"density": 450},
        {"amount": 30},  # 20 cm, among plants of 30
        {"humidity": 0.0025},
        {"temperature": TF, "air": 277.0, "humidity": 0.004, "longwave": 320, "rain": 1 / HOUR},
        {"config": {"site": {"forest_fraction": 1}}},
    ],
    ids=["calm", "hard", "among plants", "saturated air", "wet", "under trees"],
)
def test_what_keeps_snow_from_blowing_away(held):
    assert one(blown(), BLOWN) > 0.05 / HOUR
    assert one(blown(**held), BLOWN) == 0


def test_smooth_ground_holds_less():
    smooth = {"parameters": {"ground_roughness": 0.003}}
    assert one(blown(amount=30, config=smooth), BLOWN) == approx(one(blown(), BLOWN), rel=0.05)


@pytest.mark.parametrize("name", LAYERED)
def test_blown_snow_counts_as_sublimation_and_budgets_close(name):
    model, still = blown(name), s.with_snow(name, 150, 150, 263, options={"blowing_snow": "none"})
    advance(still, **DRY_GALE)
    assert one(model, BLOWN) > 0
    assert one(model, s.SUBLIMATION) - one(still, s.SUBLIMATION) == approx(one(model, BLOWN))
    assert one(still, SWE) - one(model, SWE) == approx(one(model, BLOWN) * HOUR)
    advance(model, 72, **{**DRY_GALE, "wind": 60.0})
    s.assert_closed(model)
    s.assert_physical(model)


def test_a_gale_makes_a_slab_on_top_and_so_ends_its_own_drift():
    model = blown(density=100, humidity=0.0012, wind=10.0)
    first = one(model, BLOWN)
    advance(model, 24 * 6, **{**DRY_GALE, "humidity": 0.0012, "wind": 10.0})
    top, _, bottom = get(model, "snow_layer_density")
    assert top > 270 > 200 > bottom
    assert one(model, BLOWN) < 0.3 * first


@pytest.mark.slow
def test_packing_fades_with_the_snow_above():
    def gain(above):
        given = {"ice": [0.01], "density": [150], "overburden": [above], "drift": 0.5}
        return run_stages(blowing.pack_into_slab(), dt=60, **given)["density"][0] - 150

    assert gain(0) == approx(0.5 * 200 * 60 / (2 * DAY), rel=1e-3)
    assert gain(20) == approx(gain(0) / np.e, rel=1e-3)


def test_the_loss_hardly_depends_on_the_step():
    def lost(step):
        model = s.with_snow("hybrid", 150, 120, 263, time={"step": step})
        advance(model, round(DAY / step), **DRY_GALE)
        return one(model, "water_budget_sublimation")

    assert lost(3600) == approx(lost(300), rel=0.05)
