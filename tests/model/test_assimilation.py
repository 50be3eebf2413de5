"""Setting the snow's state leaves a consistent pack, with the increment booked."""

import logging

import numpy as np
import pytest
import support as s
from pytest import approx
from support import DENSITY, DEPTH, LIQUID, SNOW_ALBEDO, SNOW_T, SWE, TF, advance, get

CHANGES = {
    SWE: (150.0, (DENSITY, SNOW_ALBEDO)),
    "lwe_thickness_of_surface_snow_amount": (0.02, (DENSITY,)),
    DEPTH: (0.9, (DENSITY,)),
    DENSITY: (420.0, (SWE,)),
    SNOW_T: (258.0, (SWE, DEPTH)),
    LIQUID: (1.5, (SWE, DEPTH)),
    SNOW_ALBEDO: (0.65, (SWE, DEPTH, SNOW_T)),
    "snowpack__depth": (0.04, (DENSITY,)),
}


def is_bucket(scheme):
    return scheme in ("orchidee", "orchidee-alb")


def lived_in(scheme):
    """Three cells: bare, and two with a pack that has a history."""
    model = s.with_snow(scheme, [0.0, 80.0, 80.0], soil=[280, 272, 272])
    advance(model, 10, snow=np.array([0, 3e-4, 3e-4]))
    advance(model, 10)
    return model


@pytest.mark.slow
@pytest.mark.parametrize("name", CHANGES)
def test_a_value_set_at_an_index_reads_back_and_the_rest_holds(scheme, name):
    value, unchanged = CHANGES[name]
    model = lived_in(scheme)
    before, storage = s.outputs(model), get(model, "energy_budget_storage")
    model.set_value_at_indices(name, np.array([1]), np.array([value]))
    after = s.outputs(model)
    assert get(model, name)[1] == approx(value, rel=1e-9)
    for other in unchanged:
        assert after[other][1] == approx(before[other][1], rel=1e-9), other
    s.assert_same_bits(*({n: each[[0, 2]] for n, each in one.items()} for one in (before, after)))
    assert get(model, "water_budget_increment") == approx(after[SWE] - before[SWE], abs=1e-12)
    gained = get(model, "energy_budget_storage") - storage
    assert get(model, "energy_budget_increment") == approx(gained, abs=1e-3)
    for _ in range(3):
        s.assert_physical(model)
        s.assert_closed(model)
        advance(model)
    assert get(model, name)[1] != get(model, name)[2] or name == LIQUID


def test_setting_what_was_read_changes_nothing(scheme):
    model, twin = lived_in(scheme), lived_in(scheme)
    for name in CHANGES:
        model.set_value(name, get(model, name))
    advance(model, 5)
    advance(twin, 5)
    s.assert_same_bits(s.outputs(model), s.outputs(twin))


def test_depth_from_and_to_no_snow(scheme):
    model = lived_in(scheme)
    model.set_value(DEPTH, np.array([0.4, 0.0, 1e-9]))
    assert get(model, SWE)[:2] == approx([0.4 * (330 if is_bucket(scheme) else 250), 0])
    model.set_value(DENSITY, np.array([300.0]))
    assert get(model, DENSITY) == approx([300, 100, 300])
    advance(model)
    s.assert_physical(model)
    s.assert_closed(model)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        (SWE, -1), (SWE, np.nan), (DEPTH, np.inf), (DENSITY, 1000), (DENSITY, 0.3),
        (SNOW_T, TF + 1), (SNOW_T, -5), (LIQUID, 500), (SNOW_ALBEDO, 1.2),
    ],
)  # fmt: skip
@pytest.mark.parametrize("family", ["htessel", "isba", "orchidee", "orchidee-es", "clm"])
def test_an_impossible_value_is_refused_and_changes_nothing(family, name, value):
    model = lived_in(family)
    before, values = model.get_state()["values"], get(model, name)
    values[1:] = CHANGES[name][0], value
    with pytest.raises(ValueError, match=f"{name} .*cell 2"):
        model.set_value(name, values)
    s.assert_same_bits(model.get_state()["values"], before)


def melting_out(scheme):
    """Packs from deep to the last slush, and bare ground."""
    model = s.with_snow(scheme, np.linspace(20, 110, 46).tolist(), 300, TF, soil=273.5)
    while get(model, SWE)[5] > 0.5:
        advance(model, **s.THAW, rain=1 / s.HOUR)
    return model


@pytest.mark.parametrize(("name", "value"), [(DEPTH, 0.5), (DEPTH, 3.0), (SWE, 400.0)])
def test_an_increment_on_the_last_slush_makes_no_flood(scheme, name, value):
    model = melting_out(scheme)
    wet = get(model, LIQUID)
    model.set_value(name, value)
    s.assert_physical(model)
    assert (get(model, LIQUID) <= wet + 0.1 * get(model, SWE)).all()
    assert get(model, DENSITY).max() < 600
    before, amount = get(model, "water_budget_outflow"), get(model, SWE)
    advance(model, 3, air=272, humidity=0.004, longwave=300)
    drained = get(model, "water_budget_outflow") - before
    assert (drained <= wet + 0.1 * amount + 1).all()
    s.assert_closed(model)


@pytest.mark.parametrize("name", [SWE, DEPTH])
def test_an_increment_goes_smoothly_from_the_old_snow_to_new(scheme, name):
    old = np.append(0.0, np.geomspace(1e-3, 200, 400))
    new = {"fresh_snow_density": 250} if is_bucket(scheme) else {}
    model = s.with_snow(scheme, old.tolist(), 450, 255, soil=270, parameters=new)
    model.set_value(SNOW_ALBEDO, 0.55)
    model.set_value(name, 250.0 if name == SWE else 0.8)
    for quantity, of_old, tolerance in (
        (DENSITY, 450, 5),
        (SNOW_T, 255, 0.3),
        (SNOW_ALBEDO, 0.55, 0.01),
    ):
        values = get(model, quantity)
        assert np.abs(np.diff(values)).max() < tolerance, quantity
        assert values[-1] == approx(of_old)
        assert abs(values[0] - of_old) > 10 * tolerance
    assert (get(model, DENSITY)[0], get(model, SNOW_T)[0]) == approx((250, 270))


def test_new_snow_freezes_the_liquid_that_its_cold_can():
    model = s.with_snow("orchidee-es", 10, 250, TF, soil=TF - 2)
    model.set_value(LIQUID, 0.3)
    model.set_value(SWE, 110.0)
    alike = 2 * 10 * (2 - 2 * 10 / 100)
    liquid = 0.03 * (10 + alike) - (100 - alike) * 2106 * 2 / s.LF
    assert (s.one(model, LIQUID), s.one(model, SNOW_T)) == approx((liquid, TF))


@pytest.mark.parametrize("cover", [0.0, 0.05, 0.3, 0.49])
def test_a_cover_that_is_set_reads_back(scheme, cover):
    model = lived_in(scheme)
    before = get(model, SWE)
    model.set_value(s.COVER, cover)
    assert get(model, s.COVER) == approx([cover] * 3, abs=1e-9)
    assert get(model, "water_budget_increment") == approx(get(model, SWE) - before)
    s.assert_physical(model)
    advance(model)
    s.assert_closed(model)


@pytest.mark.parametrize(
    ("law", "cover", "amount"),
    [
        ("htessel_ctr", 0.4, 6), ("htessel_ctr", 1, 15), ("dutra", 1, 25), ("wang", 0.8, 40),
        ("wang_site", 0.8, 10), ("clm", 0.5, 25), ("yang", 0.6, 250 * 0.025 * np.arctanh(0.6)),
        ("niu_yang", 1, 250 * 0.0625 * np.arctanh(0.999)), ("belair", 0.7, 7),
    ],
)  # fmt: skip
def test_each_cover_law_is_inverted(law, cover, amount):
    model = s.with_snow("orchidee-es", [0.0, 500.0], options={"snow_cover": law})
    deep_is_covered = get(model, s.COVER)[1] >= 0.999 and cover == 1
    model.set_value(s.COVER, cover)
    assert get(model, SWE) == approx([amount, 500 if deep_is_covered else amount])


def test_a_cover_out_of_the_laws_reach_says_so(caplog):
    model = s.start("clm-old")
    with caplog.at_level(logging.WARNING):
        model.set_value(s.COVER, 1.0)
    assert s.one(model, DEPTH) == approx(2)
    assert "'clm' gives only 0.952" in caplog.text


@pytest.mark.parametrize("cover", [0.3, 0.5, 0.6, 0.9, 1.0])
def test_a_cover_reads_back_or_is_warned_of(scheme, cover, caplog):
    model = s.start(scheme)
    with caplog.at_level(logging.WARNING):
        model.set_value(s.COVER, cover)
    assert (s.one(model, s.COVER) != approx(cover, abs=1.001e-3)) == (s.COVER in caplog.text)


def test_snow_of_a_fixed_density_is_added_at_that_density():
    model = s.start("orchidee", 2, initial={SWE: [0, 5]})
    model.set_value(DEPTH, 1.0)
    assert get(model, DENSITY) == approx(330)


def test_layers_that_are_not_in_use_stay_as_they_are():
    model = s.with_snow("clm", 8)
    unused = get(model, "snow_layer_thickness") == 0
    before = get(model, "snow_layer_temperature")[unused]
    for name, value in ((SNOW_T, 250.0), (SNOW_T, 260.0), (LIQUID, 0.2)):
        model.set_value(name, value)
        assert get(model, "snow_layer_temperature")[unused].tolist() == before.tolist() != []


def test_more_liquid_than_snow_holds_drains_and_leaves_snow(scheme, caplog):
    model = s.with_snow(scheme, [300.0] * 4, temperature=263, soil=TF)
    with caplog.at_level(logging.WARNING):
        model.set_value(LIQUID, [30, 150, 260, 290])
    assert get(model, LIQUID) == approx([30, 150, 260, 300 * (1 - 100 / 917)], rel=1e-3)
    assert "cell 3, and becomes 267" in caplog.text
    assert get(model, SWE) == approx(300)
    hours, held = (12, 0.2) if scheme.startswith("clm") else (2, 0.1)  # CLM: a layer a step
    for _ in range(hours):
        s.assert_physical(model)
        assert get(model, DENSITY).min() > 99
        advance(model, air=TF, humidity=0.0044, longwave=315, wind=1)
    assert (get(model, LIQUID) < held * get(model, SWE)).all()
    s.assert_closed(model)


def test_canopy_snow_is_set_where_there_is_a_canopy(scheme):
    forest = [0, s.treats_forest(scheme) * 1.0]
    model = s.start(scheme, 2, site={"forest_fraction": forest})
    with pytest.raises(ValueError, match=f"{s.CANOPY} (must be 0|is 3 .* no trees)"):
        model.set_value(s.CANOPY, 3.0)
    if scheme in ("hybrid", "hybrid-1", "hybrid-2", "orchidee-es", "clm", "clm-old"):
        model.set_value(s.CANOPY, [0, 50.0])
        assert get(model, "water_budget_increment") == approx([0, 50])
        assert get(model, "energy_budget_increment") == approx([0, -50 * s.LF])
        advance(model)
        assert get(model, s.CANOPY)[1] == approx(3 * 4.4)  # the rest has fallen
    s.assert_closed(model)


def test_layer_temperatures_are_set_and_booked(scheme):
    model = lived_in(scheme)
    name = "snow_layer_temperature"
    mass = (get(model, "snow_layer_ice_amount") + get(model, "snow_layer_liquid_amount")).reshape(
        -1, 3
    )
    before = get(model, name).reshape(-1, 3)
    wanted = np.linspace(255, 265, len(before))[:, None] * np.ones(3)
    model.set_value(name, wanted)
    assert get(model, name).reshape(-1, 3) == approx(np.where(mass > 0, wanted, before))
    heat = (mass * (wanted - before)).sum(0) * get(model, "ice_specific_heat")
    if not is_bucket(scheme):  # whose snow is also the top of the soil
        assert get(model, "energy_budget_increment") == approx(heat, rel=1e-6)
    model.set_value_at_indices(name, np.array([2]), np.array([250.0]))
    assert get(model, name)[1:3] == approx([255, 250])
    advance(model)
    s.assert_physical(model)
    s.assert_closed(model)


@pytest.mark.parametrize("name", ["soil_layer_temperature", "soil_temperature"])
def test_soil_temperatures_are_set_and_booked(scheme, name):
    model = lived_in(scheme)
    stored = get(model, "energy_budget_storage")
    model.set_value(name, 266.0)
    assert get(model, name) == approx(266)
    gain = get(model, "energy_budget_increment")
    assert gain == approx(get(model, "energy_budget_storage") - stored, abs=1e-3)
    if not scheme.startswith("isba"):
        assert gain[0] < -1e6
    if not scheme.startswith(("isba", "orchidee")):
        assert get(model, "soil_layer_ice_amount").reshape(-1, 3)[:, 0].sum() > 5
    advance(model)
    s.assert_physical(model)
    s.assert_closed(model)


@pytest.mark.parametrize("widened", [np.float32, float])
def test_a_float32_host_can_hand_back_what_it_read(scheme, widened):
    """With wet snow, over soil that is freezing at the melting point."""
    model = s.with_snow(scheme, [0.0, 100.0], temperature=TF, soil=TF + 0.1)
    advance(model, 3, air=[268, 278], shortwave=[0, 400], longwave=[240, 310], humidity=0.004)
    for name in (*CHANGES, s.COVER, s.CANOPY, "snow_layer_temperature", "soil_layer_temperature"):
        model.set_value(name, get(model, name).astype(np.float32).astype(widened))
    assert np.abs(get(model, "water_budget_increment")).max() < 1e-3
    assert np.abs(get(model, "energy_budget_increment")).max() < 500
