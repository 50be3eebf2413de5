"""The decoder of CF coordinates, which forcing, rasters and results share."""

import numpy as np
import pytest
from pytest import approx

from bmi_snow.forcing.formats.adapters import Dataset
from bmi_snow.geo.cf_coordinates import Coordinates, spatial_dimensions

Y, X = np.array([1.0, 2.0]), np.array([3.0, 4.0, 5.0])
POLE = {"grid_mapping_name": "rotated_latitude_longitude"}


def coordinates(names=("y", "x"), units=("", ""), mapping=None):
    """Return those of a field that is stored with x first, and with a level between."""
    dataset = Dataset({})
    for name, values, unit in zip(names, (Y, X), units, strict=True):
        dataset.add(name, [name], values, {"units": unit})
    dataset.add("map", [], np.array(0), mapping or {})
    stored = np.arange(6.0).reshape(3, 1, 2)
    dataset.add("field", [names[1], "level", names[0]], stored, {"grid_mapping": "map"})
    return Coordinates.of(dataset["field"], spatial_dimensions(dataset["field"]))


@pytest.mark.parametrize(
    ("given", "kind", "scale"),
    [
        ({}, "unknown", 1),
        ({"units": ("km", "km")}, "metres", 1000),
        ({"units": ("0.3048 metre",) * 2}, "metres", 0.3048),
        ({"units": ("degrees_north", "degrees_east")}, "degrees", 1),
        ({"names": ("lat", "lon"), "mapping": POLE}, "degrees", 1),
        ({"units": ("degrees",) * 2, "mapping": POLE}, "rotated", None),
        ({"names": ("rlat", "rlon")}, "rotated", 1),
        ({"units": ("1", "1")}, "counted", None),
    ],
)
def test_the_axes_are_told_apart_and_converted(given, kind, scale):
    found = coordinates(**given)
    assert found.kind == kind
    if scale is None:
        assert found.converted() is None
    else:
        assert np.concatenate(found.converted()) == approx(scale * np.concatenate([Y, X]))


def test_a_window_is_read_with_y_first():
    found = coordinates()
    assert found.read(found.dataset["field"], slice(2), slice(1, 3)).tolist() == [[2, 4], [3, 5]]


def test_positions_along_one_axis_reach_every_cell():
    found = coordinates()
    found.dataset.add("latitude", ["y"], Y * np.nan, {})
    found.dataset.add("LAT", ["y"], Y, {})
    found.dataset.add("east", ["x"], X, {"standard_name": "longitude"})
    positions = {name: each.tolist() for name, each in found.positions().items()}
    assert positions == {"latitude": [1, 1, 1, 2, 2, 2], "longitude": [3, 4, 5, 3, 4, 5]}
