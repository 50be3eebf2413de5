"""What runs, but not as its user may think, gets one warning."""

import numpy as np
import pytest
import support as s
from support import DAY, SWE

import bmi_snow

PAIRS = {
    "forest_type": ["evergreen_needleleaf", "evergreen_broadleaf"],
    "leaf_area_index": [4, 0.2],
    "canopy_height": [25, 3],
}


@pytest.mark.parametrize("key", PAIRS)
def test_a_description_of_the_forest_has_an_effect_or_one_warning(scheme, key, caplog):
    site = {"forest_fraction": 1.0 * s.treats_forest(scheme), key: PAIRS[key]}
    model = s.start(scheme, 2, forcing=s.SYNTHETIC, site=site)
    model.update_until(120 * DAY)
    model.set_value(key, s.get(model, key))
    idle = np.ptp(s.get(model, SWE)) == 0
    assert caplog.messages == [f"site.{key} has no effect in scheme {scheme!r}."] * int(idle)


def test_a_host_that_sets_what_no_stage_reads_is_told(caplog):
    s.start("htessel").set_value("latitude", 60.0)
    s.start("hybrid").set_value("latitude", 60.0)
    assert caplog.messages == ["site.latitude has no effect in scheme 'htessel'."]


def test_trees_without_an_area(caplog):
    s.start(site={"leaf_area_index": 2, "forest_fraction": 0})
    s.start(site={"leaf_area_index": 2})
    assert caplog.messages == [
        "site.leaf_area_index has no effect until site.forest_fraction is given."
    ]


def test_the_many_models_of_one_job_warn_once(caplog):
    site = {"forest_fraction": 1, "forest_type": "mixed"}
    config = {"scheme": "hybrid-1", "forcing": s.SYNTHETIC, "site": site}
    bmi_snow.compare(config, ["hybrid-1", "htessel"])
    bmi_snow.ensemble(config, options={"albedo": ["grain", "wang"]})
    assert caplog.messages == ["site.forest_type has no effect in scheme 'hybrid-1'."] * 2


@pytest.mark.parametrize("way", ["initial", "set", "update", "update_until"])
def test_isba_warns_of_a_pack_that_outgrows_it(scheme, way, caplog):
    model = s.with_snow(
        scheme, [100.0, 5000.0 if way == "initial" else 1900.0], time={"step": 10800}
    )
    s.set_weather(model, snow=1e-4)
    if way == "set":
        model.set_value(SWE, [100.0, 5000.0])
    for _ in range(240 * (way == "update")):
        model.update()
    model.update_until(30 * DAY if way == "update_until" else model.get_current_time())
    assert len(caplog.messages) == scheme.startswith("isba")
    assert all(
        f"cell 1 has passed 2000 kg m-2, which is too much for scheme '{scheme}'" in each
        for each in caplog.messages
    )
