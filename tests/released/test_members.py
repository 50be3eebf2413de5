"""A seed gives the ensemble, the sensitivities and the fit that it gave in a release."""

import pytest

from .checks import assert_study_repeats
from .members import SEEDED
from .releases import studies_in


@pytest.mark.slow
@pytest.mark.parametrize("function", SEEDED)
@pytest.mark.parametrize(("release", "study"), studies_in("members"), ids=str)
def test_a_seed_gives_the_released_numbers(release, study, function, study_files):
    record = release.read("members")[study]
    call, scheme = record["calls"][function], release.repeater_of(record["scheme"])
    present = SEEDED[function](**call["arguments"], scheme=scheme)
    assert_study_repeats(release, study, scheme, record["cells"], call["gives"], present)
