"""Nothing that a release offered has gone."""

import json

import numpy as np
import pytest

import bmi_snow

from . import land, sharing
from .cover import cover
from .declarations import DECLARATIONS
from .losses import losses, require_none
from .models import accepts, started, value
from .offers import PROBES
from .releases import RELEASES
from .returns import RETURNS

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("folder")]
each_release = pytest.mark.parametrize("release", RELEASES, ids=str)
PRESETS = [case for r in RELEASES for case in r.lines_in(sharing.presets_in(r.read("presets")))]


def test_the_first_release_is_on_record():
    assert "a1c635c" in map(str, RELEASES)


def test_all_that_is_on_record_is_still_described():
    for part, describers in (("declarations", DECLARATIONS), ("returns", RETURNS)):
        recorded = {name for each in RELEASES for name in each.read(part)}
        assert recorded <= {each.__name__ for each in describers}


def losses_in(part, describe):
    name, now = describe.__name__, describe()
    recorded = {each: each.read(part)[name] for each in RELEASES if name in each.read(part)}
    return [loss for each, then in recorded.items() for loss in losses(then, now, (each, name))]


@pytest.mark.parametrize("describe", DECLARATIONS)
def test_what_was_declared_still_is(describe):
    require_none(losses_in("declarations", describe))


@pytest.mark.parametrize("describe", RETURNS)
def test_a_function_still_returns_what_it_did(describe):
    require_none(losses_in("returns", describe))


@each_release
def test_names_keep_their_units_and_grids(release):
    model = started({})
    then = {
        name: {key: about[key] for key in ("units", "grid")}
        for name, about in release.read("names").items()
    }
    now = {
        name: {"units": model.get_var_units(name), "grid": model.get_var_grid(name)}
        for name in then
        if accepts(model.get_var_units, name)
    }
    require_none(losses(then, now))


def offered_by(heir):
    """For each release and setup: its place, its configuration as text, and the names by kind."""
    for release, preset, _ in (case for case in PRESETS if case[2] == heir):
        setups = release.read("setups")
        for setup, kinds in sharing.unpacked(release.read("presets"), preset, setups).items():
            config = json.dumps({"scheme": heir, **setups[setup]["config"]})
            yield (release, heir, setup), config, kinds


@pytest.mark.parametrize("heir", dict.fromkeys(heir for _, _, heir in PRESETS))
def test_a_preset_keeps_its_options_and_names(heir):
    """Each configuration is tried once, with the names of all releases."""
    land.write_maps()
    recorded, wanted, now = list(offered_by(heir)), {}, {}
    for (release, *_), text, kinds in recorded:
        names = release.read("names")
        for kind, offered in kinds.items():
            wanted.setdefault(text, {}).setdefault(kind, {}).update({n: names[n] for n in offered})
    for text, kinds in wanted.items():
        config = json.loads(text)
        try:
            model = started(config)
        except bmi_snow.BmiSnowError as error:
            now[text] = f"refused: {error}"
        else:
            now[text] = {kind: PROBES[kind](config, model, names) for kind, names in kinds.items()}
    require_none([n for place, text, then in recorded for n in losses(then, now[text], place)])


@each_release
def test_the_ends_of_each_range_can_still_be_set(release):
    def set_in(config, name, end):
        started(config).set_value(name, end)

    land.write_maps()
    refused = []
    for name, (preset, setup, *ends) in release.read("limits").items():
        config = {"scheme": preset, **release.read("setups")[setup]["config"]}
        refused += [
            f"{name} = {end:g} is refused in {preset}, {setup}"
            for end in ends
            if not accepts(set_in, config, name, end)
        ]
    require_none(refused)


@each_release
def test_named_choices_keep_their_codes(release):
    for name, about in release.read("names").items():
        for code, choice in enumerate(about.get("choices", ())):
            model = started({about["section"]: {name: choice}})
            assert value(model, name) == code, f"{name}: {choice}"


@each_release
def test_cover_formulas_keep_their_values_and_parameters(release):
    for formula, then in release.read("cover").items():
        np.testing.assert_allclose(cover(formula), then["cover"], rtol=1e-6, err_msg=formula)
        assert np.isfinite(cover(formula, **then["parameters"])).all(), formula
