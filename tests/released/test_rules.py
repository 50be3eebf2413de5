"""The guard lets additions pass, names each loss, and excuses no more than it is told to."""

from pathlib import Path

import pytest

from . import sharing
from .corrections import CORRECTIONS, NOT_RECORDED, Correction, corrected_cells
from .losses import losses
from .models import CELLS
from .releases import RELEASES

THEN = {
    "units": "K",
    "choices": ["a", "b"],
    "positional": ["a", "b"],
    "required": ["a"],
    "range": [0, 1],
    "listed inputs": ["a", "b"],
}


def test_additions_are_no_loss():
    wider = {"choices": ["c", "b", "a"], "positional": ["a", "b", "c"], "range": [-1, 2]}
    assert losses(THEN, {**THEN, **wider, "required": [], "new": 1}) == []


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"units": "degC"}, "units was 'K', and is 'degC'"),
        ({"choices": ["a"]}, "choices: b is gone"),
        ({"positional": ["b", "a"]}, "positional: was ['a', 'b'], and is ['b', 'a']"),
        ({"required": ["a", "c"]}, "required: c is now required"),
        ({"range": [0, 0.5]}, "range: narrowed from [0, 1] to [0, 0.5]"),
        ({"listed inputs": [*"abc"]}, "listed inputs: was ['a', 'b'], and is ['a', 'b', 'c']"),
    ],
)
def test_a_loss_is_named(change, message):
    assert losses(THEN, {**THEN, **change}) == [message]


def test_a_missing_key_is_named_with_its_place():
    assert losses({"run": {"--resume": {}}}, {"run": {}}) == ["run > --resume is gone"]


def test_sharing_between_presets_loses_nothing():
    plain = {"listed inputs": ["b", "a"], "readable": ["a", "b"]}
    presets = {
        "one": {"plain": plain, "forced": {"listed inputs": [], "readable": ["a", "c"]}},
        "two": {"plain": {**plain, "readable": ["a"]}},
    }
    setups = {name: {"tried": list(plain)} for name in ("plain", "forced")}
    blocks = sharing.packed(presets)
    assert {name: sharing.unpacked(blocks, name, setups) for name in presets} == presets


def test_a_correction_excuses_only_its_release_schemes_and_cells():
    table = [Correction("a1c635c", "clm*", ("forest",), "The canopy lost heat twice.")]
    assert corrected_cells("a1c635c", "clm-old", table) == {"forest"}
    assert corrected_cells("a1c635c", "isba", table) == set()
    assert corrected_cells("0000000", "clm", table) == set()


def test_each_correction_names_a_release_its_cells_and_a_reason():
    commits = [each.commit for each in RELEASES]
    assert [
        each
        for each in CORRECTIONS
        if not (each.release in commits and set() < set(each.cells) <= set(CELLS) and each.reason)
    ] == []


@pytest.mark.parametrize("test", NOT_RECORDED.values())
def test_a_correction_without_a_record_has_its_own_test(test):
    file, name = test.split("::")
    assert f"def {name}(" in (Path(__file__).parents[1] / file).read_text("utf-8")
