"""A stage gives what Python would, or NaN, or is refused."""

import json
import math
import random
from pathlib import Path

import numpy as np
import pytest
import support as s

from bmi_snow.core.elementary import bits_of, from_bits
from bmi_snow.core.engine import Engine, Plan, Program
from bmi_snow.core.evaluate import evaluate
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Process
from bmi_snow.core.stage import everywhere
from bmi_snow.errors import AssemblyError
from bmi_snow.quantities.variables import SNOW_LAYERS

TRIAL = Process("trial", "stages for these tests")
ICE = [10.0, 11.0, 12.0, 13.0, 14.0]
share = 0.5  # a global, for which an unset local must not be taken


def run(body, scalar=False, layer=0, **given):
    stage = TRIAL.stage_where(everywhere, scalar)(body)
    return evaluate([stage(layer)], {"ice": ICE, **given}, np.size(given.get("swe", 0)))


def sets_in_one_branch(c):
    if c.swe > 1.0:
        share = 0.2
    c.cover = share


def sets_in_a_loop_that_may_not_run(c):
    for _ in range(int(c.swe)):
        share = 0.2
    c.cover = share


def reads_before_it_sets(c):
    c.cover = share  # noqa: F823
    share = 0.2  # noqa: F841


@formula
def _set_if_positive(x):
    if x > 0.0:
        share = x
    return share


def calls_what_sets_in_one_branch(c):
    c.cover = _set_if_positive(c.swe)


@formula
def _if_positive(x):
    if x > 0.0:
        return x


def calls_what_returns_in_one_branch(c):
    c.cover = _if_positive(c.swe)


def gives_too_many_arguments(c):
    c.cover = _if_positive(1.0, c.swe)


def reads_from_the_end(c):
    c.cover = c.ice[-1]


def reads_past_the_end(c):
    c.cover = c.ice[5]


def writes_from_the_end(c):
    c.ice[-1] = 0.0


def writes_the_layer_above(c, layer):
    c.ice[layer - 1] = 0.0


def reads_between_layers(c):
    c.cover = c.ice[1 / 2]


def takes_the_layers_for_a_truth(c):
    c.cover = 1.0 if c.ice else 0.0


def adds_truths(c):
    c.cover = (c.swe > 0.0) + (c.depth > 0.0)


def chooses_a_field(c):
    layers = c.ice
    while c.swe > layers[0]:
        layers = c.liquid


@pytest.mark.parametrize("scalar", [False, True])
@pytest.mark.parametrize(
    ("body", "message"),
    [
        (sets_in_one_branch, r"sets_in_one_branch \(.*\): share is read, but not set on every"),
        (sets_in_a_loop_that_may_not_run, "share is read, but not set"),
        (reads_before_it_sets, "share is read, but not set"),
        (calls_what_sets_in_one_branch, "_set_if_positive .* share is read, but not set"),
        (calls_what_returns_in_one_branch, "_if_positive .* None on others"),
        (gives_too_many_arguments, "too many positional arguments"),
        (reads_from_the_end, "ice has no layer -1, but only 0 to 4"),
        (reads_past_the_end, "ice has no layer 5"),
        (writes_from_the_end, "ice has no layer -1"),
        (writes_the_layer_above, "ice has no layer -1"),
        (reads_between_layers, "cannot be interpreted as an integer"),
        (takes_the_layers_for_a_truth, "ice has layers"),
        (adds_truths, "adds two truths"),
        (chooses_a_field, "which field a name stands for"),
    ],
)
def test_a_fault_is_refused_in_either_kind_of_stage(body, message, scalar):
    with pytest.raises(AssemblyError, match=message):
        run(body, scalar)


def asks_for_any(c):
    c.cover = any((c.swe > 1.0, c.depth > 1.0))


def compares_tuples(c):
    c.cover = (c.swe, 1.0) == (c.depth, 1.0)


def gives_a_key(c):
    c.cover = max(c.swe, c.depth, key=abs)


def masks_a_truth(c):
    c.cover = (c.swe > 1.0) & 2


def draws_a_number(c):
    c.cover = random.random()


@pytest.mark.parametrize(
    "body", [asks_for_any, compares_tuples, gives_a_key, masks_a_truth, draws_a_number]
)
def test_what_a_graph_cannot_express_is_refused(body):
    with pytest.raises(AssemblyError, match=f"{body.__name__} .* this stage cannot"):
        run(body)


@formula
def _count(c, layer):
    c.depth += 1.0
    return layer


def test_a_condition_that_writes_is_refused():
    with pytest.raises(AssemblyError, match=r"condition of the stage .* may not write"):
        evaluate([TRIAL.stage_where(_count)(counts_its_calls)()], {})


def counts_its_calls(c):
    c.ice[_count(c, 1)] += 0 < _count(c, 1) < 2


def test_each_part_of_a_statement_is_worked_out_once():
    found = run(counts_its_calls)
    assert (found["depth"][0], found["ice"][1, 0]) == (2, ICE[1] + 1)


def uses_constants_that_do_not_simplify(c):
    c.cover = from_bits(bits_of(c.swe) & -(2**52))
    c.depth = c.depth / 5e-324


def test_a_simplification_changes_no_result():
    found = run(uses_constants_that_do_not_simplify, swe=13.0, depth=1e-300)
    assert found["cover"][0] == 2 ** math.floor(math.log2(13.0))
    assert found["depth"][0] == 1e-300 / 5e-324


def reads_any_layer(c):
    c.cover = c.ice[int(c.swe)]


def writes_any_layer(c):
    c.ice[int(c.swe)] = 1.0
    c.depth = c.liquid[0] + c.liquid[4]  # whose rows lie next to those


def beyond_the_layers():
    layers, liquid = [-6.0, -1.0, 0.0, 4.9, 5.0, 1e9], [2.0] * 5
    read = [run(reads_any_layer, each, swe=layers)["cover"].tolist() for each in (False, True)]
    written = run(writes_any_layer, True, swe=layers, liquid=liquid)
    return read, written["ice"].tolist(), written["depth"].tolist()


@pytest.mark.parametrize("compiled", [True, False])
def test_a_layer_that_a_cell_asks_for_in_vain_gives_nan(compiled):
    if compiled:
        read, ice, depth = beyond_the_layers()
    else:
        code = "import json, test_tracing; print(json.dumps(test_tracing.beyond_the_layers()))"
        plain = {"NUMBA_DISABLE_JIT": "1", "PYTHONPATH": f"{s.ROOT}:{s.ROOT / 'tests'}"}
        read, ice, depth = json.loads(s.python(code, Path(__file__).parent, **plain))
    nan = math.nan
    np.testing.assert_array_equal(read, [[nan, nan, ICE[0], ICE[4], nan, nan]] * 2)
    expected = np.repeat(ICE, 6).reshape(5, 6)
    expected[0], expected[4, 3] = [nan, nan, 1.0, ICE[0], nan, nan], 1.0
    np.testing.assert_array_equal(ice, expected)
    assert depth == [4.0] * 6


def reads_the_layer_as_given(c):
    c.cover = c.ice[c.swe]


def test_a_layer_that_is_no_whole_number_gives_nan():
    found = run(reads_the_layer_as_given, swe=[1.0, 1.5, -0.5, math.nan, math.inf])["cover"]
    np.testing.assert_array_equal(found, [ICE[1]] + [math.nan] * 4)


def reads_any_layer_and_then_writes(c):
    half = 0.5 * c.swe
    c.cover = c.ice[int(c.swe)]
    c.ice[1] = half


@pytest.mark.parametrize("layers", [[1], [0, 1, 2]])
def test_a_later_write_does_not_reach_an_earlier_read(layers):
    found = run(reads_any_layer_and_then_writes, swe=layers)
    np.testing.assert_array_equal(found["cover"], np.take(ICE, layers))


def prepares_layers(c):
    for layer in range(5):
        c.ice[layer] = c.latitude if layer else 7.0


def test_any_layer_is_read_aright_when_only_some_are_the_same_in_all_cells():
    prepare, stored = (TRIAL.stage(prepares_layers)(),), ("swe", "cover")
    plan = Plan({SNOW_LAYERS: 5}, (), (), stored, ("latitude",), {}, prepare)
    engine = Engine(plan, 3, np.arange(3))
    engine.set_parameter("latitude", np.array([40.0, 50.0, 60.0]))
    engine["swe"][:] = [0, 1, 2]
    engine.apply(Program((), (TRIAL.stage(reads_any_layer)(),), stored, stored, False), 3600.0)
    np.testing.assert_array_equal(engine["cover"], [7, 50, 60])


@formula
def _melt_until_thin(c):
    c.cover = 0.0
    while c.swe > 1.0:
        if c.cover > 0.0:  # only from the second pass on
            c.liquid[int(c.swe)] = c.depth
            return
        c.cover = 1.0
    c.ice[0] = 0.0


def loops_and_leaves(c):
    _melt_until_thin(c)
    for layer in range(2):
        if c.thickness[layer] > 0.0:
            break
        c.temperature[layer] = 0.0


def test_a_scalar_stage_has_a_footprint():
    _, found = TRIAL.stage_where(everywhere, scalar=True)(loops_and_leaves).footprints(0)
    assert found.reads == {("swe", 0), ("depth", 0), ("thickness", 0), ("thickness", 1)}
    assert found.always_writes == {("cover", 0)}
    sometimes = {("liquid", None), ("ice", 0), ("temperature", 0), ("temperature", 1)}
    assert found.writes.keys() == sometimes | found.always_writes
