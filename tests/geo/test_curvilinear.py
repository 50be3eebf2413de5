"""Places among the nodes of a curvilinear grid."""

import numpy as np
import pytest
from pytest import approx

from bmi_snow.geo.curvilinear import Locator
from bmi_snow.geo.sphere import EARTH_RADIUS


def sheared(row, column):
    return 46 + 0.02 * row + 0.005 * column, 179.95 + 0.03 * column - 0.01 * row


@pytest.mark.parametrize("radius", [1.0, EARTH_RADIUS])
def test_places_are_found_across_the_date_line_but_not_from_the_far_side(radius):
    locator = Locator(*sheared(*np.mgrid[:5, :6]), radius)
    right = np.array([[0.2, 1.7, 3.4], [4.6, 0.3, 2.5]])
    latitude, longitude = sheared(*right)
    *found, near = locator.in_nodes(latitude, longitude - 360)
    assert near.all() and np.array(found) == approx(right, abs=1e-3)
    assert np.array(locator.in_pixels(latitude, longitude)) == approx(right + 0.5, abs=1e-3)
    assert not locator.in_nodes(-latitude, longitude - 180)[2].any()
    assert np.isnan(locator.in_pixels(-latitude, longitude - 180)).all()
