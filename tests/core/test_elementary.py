"""The elementary functions agree with NumPy, however they are run."""

import itertools

import numba
import numpy as np
import pytest

from bmi_snow.core import elementary
from bmi_snow.core.evaluate import evaluate
from bmi_snow.core.process import Process
from bmi_snow.core.stage import everywhere
from bmi_snow.physics.phase_ramp import solve_ramp

RANDOM = np.random.default_rng(0)
COUNT = 20_000
TRIAL = Process("trial", "stages for these tests")

SIZES = [0, 5e-324, 1e-310, 1e-300, 1e-9, 0.04, 0.5, 1, 1.5, 2, 3, 8, 11, 400, 709.7, 710, 740, 746]
SIZES += [2.0**51 + 0.5, 2.0**52 + 1, 2.0**53 - 1, 1e31, 1.7e308, np.inf]
EDGES = np.array([*SIZES, *(-float(each) for each in SIZES), np.nan])
PAIRS = np.array(list(itertools.product(EDGES, EDGES))).T


def compiled(function, *arrays):
    jitted = numba.njit(lambda *arguments: function(*arguments))
    return np.array([jitted(*each) for each in zip(*arrays, strict=True)])


@pytest.mark.parametrize(
    ("name", "reference", "x", "ulps"),
    [
        ("fast_exp", np.exp, RANDOM.uniform(-300, 300, COUNT), 4),
        ("fast_exp", np.exp, RANDOM.uniform(-1, 1, COUNT), 4),
        ("fast_log", np.log, 10 ** RANDOM.uniform(-200, 200, COUNT), 4),
        ("fast_log", np.log, RANDOM.uniform(0.5, 2, COUNT), 4),
        ("fast_tanh", np.tanh, 10 ** RANDOM.uniform(-20, 3, COUNT), 16),
        ("fast_atan", np.arctan, RANDOM.uniform(0, 1, COUNT), 4),
        ("exp", np.exp, RANDOM.uniform(-750, 709, COUNT), 4),
        ("log", np.log, 10 ** RANDOM.uniform(-323, 308, COUNT), 4),
        ("tanh", np.tanh, RANDOM.uniform(-5, 5, COUNT), 16),
        ("atan", np.arctan, np.tan(RANDOM.uniform(-np.pi / 2, np.pi / 2, COUNT)), 4),
    ],
)
def test_functions_match_numpy_to_a_few_ulp(name, reference, x, ulps):
    np.testing.assert_array_max_ulp(compiled(getattr(elementary, name), x), reference(x), ulps)


def test_cosine_of_turns():
    turns = RANDOM.uniform(-3, 3, COUNT)
    ours = compiled(elementary.cos_turns, turns)
    np.testing.assert_allclose(ours, np.cos(2 * np.pi * turns), atol=5e-15, rtol=0)


def test_cosine_of_turns_near_its_zero():
    """This is the series for the sine, over all of its range."""
    turns = RANDOM.uniform(0, 0.5, COUNT)
    expected = np.sin(2 * np.pi * (0.25 - turns))
    np.testing.assert_array_max_ulp(compiled(elementary.cos_turns, turns), expected, 4)


@pytest.mark.parametrize("power", [elementary.power, elementary.fast_power])
def test_power(power):
    x = RANDOM.uniform(0.01, 10, COUNT)
    np.testing.assert_allclose(compiled(power, x, 0 * x + 1.88), x**1.88, rtol=5e-15)


def plain(function, *arrays):
    return np.array([function(*map(float, each)) for each in zip(*arrays, strict=True)])


def in_a_stage(function, *arrays):
    def of_one(c):
        c.cover = function(c.swe)

    def of_two(c):
        c.cover = function(c.swe, c.depth)

    stage = TRIAL.stage(of_one if len(arrays) == 1 else of_two)
    given = dict(zip(("swe", "depth"), arrays, strict=False))
    return evaluate([stage()], given, len(arrays[0]))["cover"]


@pytest.mark.parametrize("run", [plain, compiled, in_a_stage])
@pytest.mark.parametrize(
    ("name", "reference", "arrays", "rtol", "atol"),
    [
        ("exp", np.exp, [EDGES], 1e-15, 0),
        ("log", np.log, [EDGES], 1e-15, 0),
        ("sqrt", np.sqrt, [EDGES], 0, 0),
        ("tanh", np.tanh, [EDGES], 4e-15, 0),
        ("atan", np.arctan, [EDGES], 1e-15, 0),
        ("nearest_whole", np.rint, [EDGES], 0, 0),
        ("cos_turns", lambda x: np.cos(2 * np.pi * np.fmod(x, 1)), [EDGES], 0, 5e-15),
        ("power", np.power, PAIRS, 3e-13, 0),  # the rounding of an exponent of up to 745
        ("atan2_turns", lambda y, x: np.arctan2(y + 0, x + 0) / 2 / np.pi, PAIRS, 1e-15, 1e-320),
    ],
)
def test_any_number_gives_what_numpy_gives(run, name, reference, arrays, rtol, atol):
    with np.errstate(all="ignore"):
        ours, expected = run(getattr(elementary, name), *arrays), reference(*arrays)
    np.testing.assert_allclose(ours, expected, rtol=rtol, atol=atol)


def uses_integers(c):
    c.ice[0], c.ice[1] = elementary.power(-3, 2), elementary.power(-2, 3)
    c.ice[2], c.ice[3], c.ice[4] = elementary.tanh(-3), elementary.log(0), elementary.sqrt(-1)


@pytest.mark.parametrize("scalar", [False, True])
def test_constant_integers_are_numbers_too(scalar):
    found = evaluate([TRIAL.stage_where(everywhere, scalar)(uses_integers)()], {})["ice"][:, 0]
    assert list(found[:2]) == [9, -8]
    np.testing.assert_allclose(found[2:], [np.tanh(-3), -np.inf, np.nan], rtol=1e-15)


def test_the_phase_ramp_is_inverted_whatever_the_share_of_latent_heat():
    position, latent = RANDOM.uniform(0, 1, COUNT), 10 ** RANDOM.uniform(-3, 5, COUNT)
    energy = position + latent * (1 - np.cos(np.pi * position / 2))
    found = compiled(solve_ramp, np.ones(COUNT), latent, energy)[:, 0]
    np.testing.assert_allclose(found, position, atol=1e-4, rtol=0)
