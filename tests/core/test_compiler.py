"""Fused vector code gives the bits of each stage by itself, and a stage means what Python says."""

import hashlib
import platform
from dataclasses import replace

import hills
import numpy as np
import pytest
import support as s

from bmi_snow.core.evaluate import evaluate
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Process
from bmi_snow.errors import AssemblyError
from bmi_snow.schemes import HEADLINE_SCHEMES

TRIAL = Process("trial", "stages for these tests")


def stormy(scheme, cells, fuse=True, **config):
    """The cells with these numbers, which have from no snow to deep snow, and some trees."""
    cells = np.asarray(cells)
    site = {"forest_fraction": (cells % 3 == 2) * 0.6 * s.treats_forest(scheme)}
    model = s.with_snow(scheme, (cells % 7) ** 3 * 1.0, site=site, derivatives=True, **config)
    state = model._running.state
    state.program = replace(state.program, fuse=fuse)
    weather = s.storms(60)
    for hour in range(60):
        now = {name: series[hour] for name, series in weather.items()}
        s.advance(model, **{**now, "air": now["air"] + cells % 5, "wind": now["wind"] * 3})
    return model.get_state()["values"]


def test_fusing_and_the_path_for_one_cell_change_no_bit(scheme):
    together = stormy(scheme, range(75))
    s.assert_same_bits(together, stormy(scheme, range(75), fuse=False))
    for cell in (0, 5, 69):
        alone = {name: each[..., 0] for name, each in stormy(scheme, [cell]).items()}
        s.assert_same_bits({name: each[..., cell] for name, each in together.items()}, alone)


@pytest.mark.parametrize("name", HEADLINE_SCHEMES)
def test_nor_does_fusing_on_a_mountain_in_long_steps(folder, name):
    config = {
        "grid": hills.dem(folder, hills.peak(9, 10)), "forcing": s.SYNTHETIC,
        "site": {"forcing_elevation": 1800, "ice_thickness": 3}, "time": {"step": 10800},
    }  # fmt: skip
    models = [s.start(name, **config) for _ in range(2)]
    state = models[1]._running.state
    state.program = replace(state.program, fuse=False)
    for model in models:
        model.update_until(50 * s.DAY)
    s.assert_same_bits(*(model.get_state()["values"] for model in models))


@pytest.mark.parametrize(
    "pattern", ["0110", "0" * 9 + "1" * 23, "1" * 70 + "0", "1" * 5 + "0" * 40]
)
def test_a_mask_changes_no_bit(pattern):
    mask = np.array([int(each) for each in pattern * 200][:200])
    config = {"forcing": s.SYNTHETIC, "site": {"elevation": np.linspace(1500, 3000, 200)}}
    grid = {"type": "points", "shape": [200]}
    whole, masked = (
        s.start("isba", grid={**grid, "mask": each}, **config) for each in (None, mask)
    )
    for model in (whole, masked):
        model.update_until(60 * s.DAY)
    for name, values in s.outputs(whole).items():
        np.testing.assert_array_equal(s.get(masked, name), np.where(mask, values, np.nan))


def digest_of_storms():
    values = stormy("isba", range(40))
    return hashlib.sha256(b"".join(each.tobytes() for each in values.values())).hexdigest()


@pytest.mark.slow
@pytest.mark.skipif(platform.machine() != "x86_64", reason="names an x86 processor")
def test_the_narrowest_vectors_give_the_same_bits(tmp_path):
    code = "import test_compiler; print(test_compiler.digest_of_storms())"
    path = f"{s.ROOT}:{s.ROOT / 'tests'}:{s.ROOT / 'tests/core'}"
    theirs = s.python(code, tmp_path, NUMBA_CPU_NAME="generic", PYTHONPATH=path)
    assert theirs.strip() == digest_of_storms()


@formula
def leaves_early(x, limit=2.0):
    if x < 0.0:
        return -x, 1.0
    if 1.0 < x <= limit or not abs(x - 5.0):
        x = x * x
    return x / 4.0, x > 3.0


def branches(c):
    size, flag = leaves_early(c.swe)
    total = 0
    for layer in range(3):
        if c.ice[layer] > size and flag:
            c.liquid[layer] = c.ice[layer] - size
            total += 1
        elif layer:
            c.liquid[layer] += max(c.liquid[layer - 1], abs(c.swe), 0.25) * (c.ice[layer] < 1.0)
    c.depth, c.swe = c.swe if total > 1 else total, c.depth
    c.cover = c.thickness[int(min(abs(c.depth), 2.9))]


def test_a_stage_means_what_python_says():
    random = np.random.default_rng(0)
    given = {name: random.uniform(0, 3, (3, 90)) for name in ("ice", "liquid", "thickness")}
    given |= {"swe": np.round(random.uniform(-3, 6, 90) * 2) / 2, "depth": random.random(90)}
    found = evaluate([TRIAL.stage(branches)()], given, 90)
    for cell in range(90):
        c = type("Cell", (), {name: each[..., cell].copy() for name, each in given.items()})
        branches(c)
        for name in ("swe", "depth", "cover"):
            assert found[name][cell] == getattr(c, name)
        np.testing.assert_array_equal(found["liquid"][:3, cell], c.liquid)


def halves_until_small(c):
    while c.swe > 1.0:
        c.swe *= 0.5


def test_a_loop_of_unknown_length_needs_a_scalar_stage():
    with pytest.raises(AssemblyError, match=r"halves_until_small .* While.*scalar=True"):
        evaluate([TRIAL.stage(halves_until_small)()], {"swe": 9.0})
    stage = TRIAL.stage_where(is_deep, scalar=True)(halves_until_small)
    np.testing.assert_array_equal(evaluate([stage()], {"swe": [3.0, 9.0]}, 2)["swe"], [3, 0.5625])


@formula
def is_deep(c, layer):
    return c.swe > 5.0
