"""A release's mountains, bands and daily weather repeat, from the start or from a saved state."""

import pickle
from pathlib import Path

import numpy as np
import pytest

from . import offers
from .checks import assert_model_budgets_close, assert_study_repeats
from .hosts import go_to_day
from .losses import losses, require_none
from .models import DAY, started, value, values
from .releases import studies_in

pytestmark = pytest.mark.usefixtures("study_files")


def initial_restart(config):
    return started({**config, "initial": {"restart": "restart.nc"}})


def load_state(config):
    model = started(config)
    model.load_state("restart.nc")
    return model


def pickled_state(config):
    model = started(config)
    model.set_state(pickle.loads(Path("state.pickle").read_bytes()))
    return model


def pickled_model(config):
    return pickle.loads(Path("model.pickle").read_bytes())


STUDIES = studies_in("studies")
each_study = pytest.mark.parametrize(("release", "study"), STUDIES, ids=str)
each_opening = pytest.mark.parametrize(
    "opening", [initial_restart, load_state, pickled_state, pickled_model]
)
CHANGING = [
    (release, study)
    for release, study in STUDIES
    if release.read("studies")[study]["config"]["scheme"] in release.read("release")["kept_as"]
]


@pytest.fixture
def record(release, study):
    return release.read("studies")[study]


@pytest.fixture
def repeating(release, record):
    return {**record["config"], "scheme": release.repeater_of(record["config"]["scheme"])}


def go_on(model, record):
    go_to_day(model, record["later_day"])
    running = np.isfinite(record["later"]["surface_snow_amount"])
    assert_model_budgets_close(model, running)
    return values(model, record["later"])


def assert_as_saved(model, record, names):
    assert model.get_current_time() == record["saved_on_day"] * DAY
    for name in names:
        np.testing.assert_allclose(value(model, name), record["saved"][name], 1e-12, err_msg=name)


@each_study
def test_a_study_repeats_from_its_start(release, study, record, repeating):
    now, scheme = go_on(started(repeating), record), repeating["scheme"]
    assert_study_repeats(release, study, scheme, record["cells"], record["later"], now)


@pytest.mark.slow
@each_opening
@each_study
def test_a_saved_state_goes_on_to_the_released_results(release, study, record, repeating, opening):
    model = opening(repeating)
    assert_as_saved(model, record, record["saved"])
    now, scheme = go_on(model, record), repeating["scheme"]
    assert_study_repeats(release, study, scheme, record["cells"], record["later"], now)


@pytest.mark.parametrize(("release", "study"), CHANGING, ids=str)
def test_a_restart_keeps_its_water_under_the_present_scheme(record):
    model = initial_restart(record["config"])
    assert_as_saved(model, record, [n for n in record["saved"] if "amount" in n or "water" in n])
    assert np.nanmax(go_on(model, record)["surface_snow_amount"]) > 0


@pytest.mark.parametrize(
    ("release", "study"),
    [(r, study) for r, study in STUDIES if r.read("studies")[study]["names by part"]],
    ids=str,
)
def test_the_names_by_part_keep_their_units_and_uses(record, repeating):
    then = record["names by part"]
    require_none(losses(then, offers.by_part(repeating, then)))
