"""Whatever the weather, every scheme conserves water and energy and stays physical."""

import numpy as np
import pytest
import support as s
from hypothesis import given, settings
from hypothesis import strategies as st
from support import HOUR, TF, advance, assert_closed, assert_physical, get, start

CELLS = 70  # more than one block


def random_weather(random):
    def sometimes(highest):
        return highest * 10 ** random.uniform(-6, 0, CELLS) * (random.random(CELLS) < 0.4)

    air = random.uniform(245, 295, CELLS)
    return {
        "air": air,
        "humidity": random.uniform(0.05, 1.1, CELLS) * 0.0045 * np.exp((air - TF) / 14),
        "pressure": random.uniform(55e3, 103e3, CELLS),
        "wind": random.uniform(0, 25, CELLS) * (random.random(CELLS) < 0.8),
        "shortwave": random.uniform(0, 1100, CELLS) * (random.random(CELLS) < 0.5),
        "longwave": random.uniform(0.6, 1.05, CELLS) * 5.67e-8 * air**4,
        "rain": sometimes(20 / HOUR),
        "snow": sometimes(20 / HOUR),
    }


def random_model(scheme, random, step, **config):
    amount = 10 ** random.uniform(-6, 3.3, CELLS) * (random.random(CELLS) < 0.85)
    forest = random.choice([0, 0.4, 1], CELLS) * s.treats_forest(scheme)
    return s.with_snow(
        scheme,
        amount.tolist(),
        density=random.uniform(50, 450, CELLS).tolist(),
        temperature=np.minimum(random.uniform(250, 280, CELLS), TF).tolist(),
        soil=random.uniform(262, 285, CELLS).tolist(),
        time={"step": step},
        site={"forest_fraction": forest.tolist()},
        **config,
    )


@pytest.mark.slow
@settings(max_examples=12)
@given(seed=st.integers(0, 2**32), step=st.sampled_from([60, 900, 3600, 10800]))
def test_random_weather(scheme, seed, step):
    random = np.random.default_rng(seed)
    model = random_model(scheme, random, step)
    for _ in range(25):
        weather = random_weather(random)
        before = get(model, s.SWE) + get(model, s.CANOPY)
        advance(model, **weather)
        assert_physical(model)
        # The host's own sum, from the listed outputs alone.
        gain = get(model, s.SWE) + get(model, s.CANOPY) - before
        lost = get(model, s.SUBLIMATION) + get(model, s.TO_SOIL)
        fallen = weather["rain"] + weather["snow"]
        np.testing.assert_allclose(gain, step * (fallen - lost), rtol=0, atol=1e-10)
    assert_closed(model)


def test_the_energy_terms_are_the_sums_of_the_reported_fluxes(scheme):
    model = start(scheme, forcing=s.SYNTHETIC, time={"start": "2000-12-01"})
    totals = dict.fromkeys(("radiation", "sensible", "latent"), 0.0)
    for _ in range(300):
        model.update()
        incoming = sum(s.one(model, s.INPUT_NAMES[each]) for each in ("shortwave", "longwave"))
        totals["radiation"] += HOUR * (
            incoming - s.one(model, s.REFLECTED) - s.one(model, s.EMITTED)
        )
        totals["sensible"] += HOUR * s.one(model, s.SENSIBLE)
        totals["latent"] += HOUR * s.one(model, s.LATENT)
    for term, total in totals.items():
        np.testing.assert_allclose(s.one(model, f"energy_budget_{term}"), total, rtol=1e-9)


def test_the_budgets_notice_a_leak(scheme):
    model = s.with_snow(scheme, 100)
    advance(model)
    model._running.engine["ice"][0] -= 0.001
    advance(model)
    np.testing.assert_allclose(s.one(model, "water_budget_residual"), -0.001, rtol=1e-6)
    assert s.one(model, "energy_budget_residual") > 0.001 * s.LF * 0.99


def test_a_whole_winter_closes_and_melts_out(scheme):
    model = start(scheme, forcing=s.SYNTHETIC)
    model.update_until(150 * s.DAY)
    assert 200 < s.one(model, s.SWE) < 700
    model.update_until(model.get_end_time())
    assert s.one(model, s.SWE) == 0
    assert_closed(model)
