"""Results follow every site value and parameter without a jump, but for a paper's thresholds."""

import numpy as np
import pytest
import support as s

from bmi_snow.physics.registry import PARAMETERS, SITE, SITE_AND_PARAMETERS
from bmi_snow.runs.loop import Run
from bmi_snow.runs.recording import Means

pytestmark = pytest.mark.slow

POINTS, ZOOMS = 32, 5
# Means over the winter, and the size against which a jump is measured where they are smaller.
SCALES = {"swe": 100.0, "depth": 0.4, "albedo": 0.3, "sublimation": 20.0 / (273 * s.DAY)}
# One hour on the other side of a threshold, such as that of melt, moves a mean by less.
LARGEST = 0.02
# Thresholds of the papers that act on whole storms or packs are swapped for smooth options.
SMOOTH = {
    "orchidee": {"precipitation_phase": "air_temperature", "snow_cover": "wang"},
    "clm": {
        "precipitation_phase": "air_temperature",
        "layering": "three",
        "percolation": "fill_and_spill",
    },
    "htessel": {"albedo": "dutra"},
    "isba": {},
    "hybrid": {},
}


def started(scheme, options, cells=1, **values):
    site = {"forest_fraction": 0.6 * s.treats_forest(scheme), "forcing_elevation": 1800}
    parameters = {"wind_factor": 1}
    for name, each in values.items():
        (site if name in SITE else parameters)[name] = each
    config = {"forcing": s.SYNTHETIC, "site": site, "parameters": parameters, "options": options}
    return s.start(scheme, cells, **config)._running


def jump(scheme, options, name, low, high, **others):
    """Close in on the most unusual step between neighbours. A slope vanishes, and a jump stays."""
    for _ in range(ZOOMS):
        values = np.linspace(low, high, POINTS)
        model = started(scheme, options, POINTS, **others, **{name: values})
        means = Means(model, list(SCALES), model.clock.end)
        Run(model, means).complete()
        results = np.array([means.values[field][0] for field in SCALES])
        assert np.isfinite(results).all(), name
        scales = np.maximum(np.abs(results[:, :-1]), np.array(list(SCALES.values()))[:, None])
        steps = (np.abs(np.diff(results)) / scales).max(0)
        worst = np.argmax(steps)
        low, high = values[worst : worst + 2]
        if steps[worst] < LARGEST / 2:
            break
    return steps[worst], low


def jumps(scheme, names):
    options = SMOOTH[scheme.split("-")[0]]
    defaults, found = started(scheme, options).assembly.defaults, {}
    for name in names & defaults.keys() - (
        {"forest_fraction"} if not s.treats_forest(scheme) else set()
    ):
        parameter = SITE_AND_PARAMETERS[name]
        below = [defaults[n] for n in defaults if SITE_AND_PARAMETERS[n].at_most == name]
        low = max([parameter.valid[0], *below])
        high = min(parameter.valid[1], defaults.get(parameter.at_most, np.inf))
        if not parameter.choices:
            found[name] = jump(scheme, options, name, low, high)
    assert len(found) > 8
    return {name: each for name, each in found.items() if each[0] > LARGEST}


def test_site_values(scheme):
    assert jumps(scheme, SITE.keys()) == {}


@pytest.mark.parametrize(
    "name",
    ["hybrid", "htessel", "htessel-ctr", "isba", "isba-original", "orchidee", "orchidee-es", "clm"],
)
def test_parameters(name):
    assert jumps(name, PARAMETERS.keys()) == {}


@pytest.mark.parametrize("name", ["hybrid", "orchidee-es", "clm"])
@pytest.mark.parametrize("wind_height", [2, 10, 30])
def test_trees_that_grow_past_the_snow_and_the_wind(name, wind_height):
    options = SMOOTH[name.split("-")[0]]
    for low, high in ((0, 3), (0.5 * wind_height, 1.5 * wind_height)):
        size, _ = jump(
            name, options, "canopy_height", low, high, wind_height=wind_height, forest_fraction=1
        )
        assert size < LARGEST


def test_the_sweep_finds_a_papers_threshold():
    size, _ = jump("orchidee", {}, "snow_threshold", 263, 283)
    assert size > LARGEST
