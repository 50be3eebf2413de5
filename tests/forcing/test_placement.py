"""Projected, rotated and curvilinear forcing, from the file to the output and its map."""

import numpy as np
import pyproj
import pytest
import support as s
import xarray as xr
from pytest import approx

import bmi_snow

pytestmark = pytest.mark.usefixtures("folder")

FOOT = 1200 / 3937
POLE = {
    "grid_mapping_name": "rotated_latitude_longitude",
    "grid_north_pole_latitude": 39.25,
    "grid_north_pole_longitude": -162.0,
}
CONE = {
    "grid_mapping_name": "lambert_conformal_conic",
    "standard_parallel": [40.0, 55.0],
    "longitude_of_central_meridian": 12.0,
    "latitude_of_projection_origin": 47.0,
}
ROWS, COLUMNS = np.arange(4.0), np.arange(3.0)
CONFIG = {"forcing": {"path": "f.nc"}, "scheme": "isba"}


def unrotated(y, x):
    """By turning unit vectors about the axis through 90 degrees of rotated longitude."""
    x, y = np.radians(np.meshgrid(x, y))
    tilt = np.radians(90 - 39.25)
    a, b, c = np.cos(y) * np.cos(x), np.cos(y) * np.sin(x), np.sin(y)
    a, c = a * np.cos(tilt) - c * np.sin(tilt), a * np.sin(tilt) + c * np.cos(tilt)
    return np.degrees(np.arcsin(c)), 18 + np.degrees(np.arctan2(b, a))


def unprojected(system, y, x):
    longitude, latitude = pyproj.Proj(system)(*np.meshgrid(x, y), inverse=True)
    return latitude, longitude


def write(axes=None, units=None, mapping=None, positions=None, names=("y", "x")):
    shape = tuple(map(len, axes)) if axes else positions[0].shape
    about = {"grid_mapping": "map"} if mapping else {}
    snow = 1e-4 * (1 + np.arange(np.prod(shape))).reshape(shape)
    data = xr.Dataset(coords={"time": ("time", np.arange(4.0), {"units": "hours since 2000-1-1"})})
    for short, value in {**s.COLD_NIGHT, "snow": snow}.items():
        name, unit = s.ALMA[short]
        data[name] = (("time", *names), np.full((4, *shape), value), {"units": unit, **about})
    for name, values in zip(names, axes or (), strict=False):
        data.coords[name] = (name, values, {"units": units} if units else {})
    for name, values in zip(("XLAT", "XLONG"), positions or (), strict=False):
        data[name] = (names, values)
    if mapping:
        data["map"] = ((), 0, mapping)
    data.to_netcdf("f.nc")


def kilometres(offset=2000.0, stated=False):
    y, x = 1900 + 12 * ROWS, 2100 + 12 * COLUMNS
    cone = "+proj=lcc +lat_1=40 +lat_2=55 +lat_0=47 +lon_0=12 +x_0=2e6 +y_0=2e6 +units=km"
    right = unprojected(f"{cone} +ellps=WGS84", y, x)
    mapping = {**CONE, "false_easting": offset, "false_northing": offset}
    write((y, x), "km", mapping, right if stated else None)
    return right


def feet(units="US_survey_foot", scale=1.0):
    y, x = 1.6e6 + 3000 * ROWS, 2.8e6 + 3000 * COLUMNS
    write((scale * y, scale * x), units, pyproj.CRS(2232).to_cf())
    return unprojected(2232, y, x)


def rotated(units="degrees", rows=ROWS):
    y, x = -4 - 0.5 * rows, -5 + 0.5 * COLUMNS
    write((y, x), units, POLE, names=("rlat", "rlon"))
    return unrotated(y, x)


def curvilinear(axes=None):
    right = unrotated(10 + ROWS, -25 + COLUMNS)
    write(axes, positions=right, names=("south_north", "west_east"))
    return right


def paris():
    y, x = 2.0e6 + 1000 * ROWS, 9e5 + 1000 * COLUMNS
    write((y, x), "m", pyproj.CRS(27572).to_cf())
    to_degrees = pyproj.Transformer.from_crs(27572, 4326)
    return to_degrees.transform(*np.meshgrid(x, y))


CASES = {
    "km": kilometres,
    "km with a false origin in metres": lambda: kilometres(2e6, stated=True),
    "feet": feet,
    "feet by the mapping alone": lambda: feet(None),
    "metres with a mapping in feet": lambda: feet("m", FOOT),
    "rotated": rotated,
    "rotated without units": lambda: rotated(None),
    "rotated as degrees north": lambda: rotated("degrees_north"),
    "one rotated row": lambda: rotated(rows=ROWS[:1]),
    "curvilinear": curvilinear,
    "curvilinear with indices": lambda: curvilinear((ROWS, COLUMNS)),
}
KINDS = ("km", "feet", "rotated", "curvilinear")


@pytest.mark.slow
@pytest.mark.parametrize("case", CASES)
def test_the_model_and_its_output_place_the_cells(case):
    latitude, longitude = (each.ravel() for each in CASES[case]())
    model, result = s.start(**CONFIG), bmi_snow.run(CONFIG)
    for name, short, right in (("latitude", "lat", latitude), ("longitude", "lon", longitude)):
        assert s.get(model, name) == approx(right, abs=1e-7)
        assert result[s.SWE][short].values.ravel() == approx(right, abs=1e-7)
    if case.startswith("curvilinear"):
        assert (result["y"].units, result["x"].units) == ("1", "1")
        return
    y, x = (each.values.ravel() for each in xr.broadcast(result["y"], result["x"]))
    assert result["x"].units == ("degrees" if "rotated" in case else "m")
    mapping = result[result[s.SWE].grid_mapping].attrs
    parameters = {name: each for name, each in mapping.items() if name != "crs_wkt"}
    for system in map(pyproj.CRS.from_cf, (mapping, parameters)):
        found = pyproj.Transformer.from_crs(system, 4326, always_xy=True).transform(x, y)
        np.testing.assert_allclose(found, (longitude, latitude), atol=1e-4, rtol=0)


def test_longitudes_count_in_degrees_from_greenwich():
    latitude, longitude = paris()
    model = s.start(**CONFIG)
    assert s.get(model, "latitude") == approx(latitude.ravel())
    assert s.get(model, "longitude") == approx(longitude.ravel())


@pytest.mark.slow
@pytest.mark.parametrize("case", [*KINDS, "one rotated row"])
def test_the_output_follows_cf(case):
    CASES[case]()
    bmi_snow.run({**CONFIG, "output": {"path": "o.nc"}}).close()
    s.assert_follows_cf("o.nc")


@pytest.mark.parametrize("case", ["rotated", "curvilinear"])
def test_a_map_is_drawn_in_true_degrees(case):
    latitude, longitude = CASES[case]()
    axes = bmi_snow.plot(bmi_snow.run(CONFIG)).axes[0]
    corners = axes.collections[0].get_coordinates()
    centres = np.asarray(corners[1:, 1:] + corners[:-1, :-1]) / 2
    np.testing.assert_allclose(centres, np.dstack([longitude, latitude]), atol=0.02)
    assert axes.get_xlabel() == "lon (degrees_east)"


def test_a_map_around_the_pole_keeps_its_own_axes():
    write((39 + ROWS - 1.5, COLUMNS - 1.1), "degrees", POLE, names=("rlat", "rlon"))
    assert bmi_snow.plot(bmi_snow.run(CONFIG)).axes[0].get_ylabel() == "rotated latitude (degrees)"


@pytest.mark.slow
@pytest.mark.parametrize("case", ["km", "rotated", "curvilinear"])
def test_tiles_give_the_whole(case):
    CASES[case]()
    whole = bmi_snow.run(CONFIG)
    with bmi_snow.run({**CONFIG, "output": {"path": "o.nc"}}, scheduler=1, tiles=3) as tiled:
        xr.testing.assert_equal(tiled.load(), whole)
        assert bmi_snow.plot(tiled).axes[0].collections[0].get_array().shape == (4, 3)


@pytest.mark.parametrize(
    ("case", "y", "x"),
    [
        ("km", 1.9e6 + 12e3 * ROWS, 2.1e6 + 12e3 * COLUMNS),
        ("feet by the mapping alone", 1.6e6 + 3000 * ROWS, 2.8e6 + 3000 * COLUMNS),
        ("rotated", ROWS, COLUMNS),
        ("curvilinear", ROWS, COLUMNS),
    ],
)
def test_a_restart_holds_the_grid_that_earlier_ones_hold(case, y, x):
    CASES[case]()
    state = s.start(**CONFIG).get_state()
    assert state["grid_type"] == "uniform_rectilinear"
    assert (state["y"].tolist(), state["x"].tolist()) == (y.tolist(), x.tolist())


def test_a_mapping_that_contradicts_the_positions_is_left_out(caplog):
    stated = unrotated(ROWS, COLUMNS)
    write((5e6 + 1e3 * ROWS, 5e5 + 1e3 * COLUMNS), "m", pyproj.CRS(32632).to_cf(), stated)
    result = bmi_snow.run(CONFIG)
    assert "crs" not in result
    np.testing.assert_array_equal(result["lat"], stated[0])
    assert caplog.text.count("grid mapping disagrees") == 1


def test_true_degrees_ignore_a_pole_that_was_left_behind():
    write((45 + ROWS, 5 + COLUMNS), "degrees", POLE, names=("lat", "lon"))
    assert s.get(s.start(**CONFIG), "latitude").tolist() == np.repeat(45 + ROWS, 3).tolist()


@pytest.mark.parametrize(
    ("units", "scale"),
    [
        ("US survey foot", 1),
        ("Foot_US", 1),
        ("0.304800609601219 metre", 1),
        ("KM", FOOT / 1e3),
        ("100 km", FOOT / 1e5),
    ],
)
def test_axes_in_units_as_other_programs_spell_them(units, scale):
    latitude, _ = feet(units, scale)
    assert bmi_snow.run(CONFIG)["lat"].values == approx(latitude, abs=1e-6)


def test_axes_in_an_unknown_unit_are_said_to_be_only_numbered(caplog):
    feet("paces")
    assert "lat" not in bmi_snow.run(CONFIG)
    assert "is in 'paces'" in caplog.text


def test_a_restart_whose_cells_were_only_numbered_goes_on_once_they_are_placed():
    feet("paces")
    model = bmi_snow.BmiSnow()
    model.initialize(CONFIG)
    model.update()
    model.save_state("r.nc")
    model.finalize()
    feet()
    resumed = bmi_snow.run({**CONFIG, "initial": {"restart": "r.nc"}})
    np.testing.assert_array_equal(resumed[s.SWE][-1], bmi_snow.run(CONFIG)[s.SWE][-1])
