"""The geometry of a DEM, against shapes for which it is known."""

import json
import re
import weakref
from dataclasses import replace

import numpy as np
import pyproj
import pytest
import support as s
from dems import grid_of, landscape, write
from pytest import approx
from scipy import ndimage

from bmi_snow import progress
from bmi_snow.cli.display import progress_bar
from bmi_snow.terrain import relief as module
from bmi_snow.terrain.relief import DIRECTIONS, cell_sizes, relief_of

pytestmark = pytest.mark.usefixtures("folder")

AZIMUTHS = np.radians(15 * np.arange(24))
RADIUS = 6371e3

# The system, the longitude and latitude, and the size of a cell in the system's units.
PLACES = {
    "UTM": ("EPSG:32632", (9.0, 46.0), 50),
    "far from the meridian": ("EPSG:32633", (27.0, 70.0), 50),
    "southern": ("EPSG:32719", (-72.0, -50.0), 50),
    "degrees": ("EPSG:4326", (10.0, 60.0), 0.0006),
    "southern degrees": ("EPSG:4326", (170.0, -44.0), (0.0004, 0.0007)),
    "date line": ("EPSG:32660", (180.0, 66.0), 50),
    "Web Mercator": ("EPSG:3857", (10.0, 60.0), 100),
    "polar": ("EPSG:3413", (100.0, 80.0), 50),
    "sheared": ("+proj=sinu +datum=WGS84", (40.0, 45.0), 50),
    "feet": ("EPSG:2232", (-107.0, 39.0), 150),
}


def plane(slope, aspect):
    fall, towards = np.tan(np.radians(slope)), np.radians(aspect)
    return lambda east, north: 4500 - fall * (east * np.sin(towards) + north * np.cos(towards))


def hill(east, north):
    return 1000 + 600 * np.exp(-((east - 500) ** 2 + (north + 400) ** 2) / 500**2)


def angles(relief, cell):
    return np.degrees(np.arcsin(relief.horizons[:, cell]))


def turn(first, second):
    return np.abs((first - second + 180) % 360 - 180)


def rough(rows, columns, seed=0):
    noise = np.random.default_rng(seed).normal(size=(rows, columns))
    return 2500 + 3000 * ndimage.gaussian_filter(noise, 4) + 5 * noise


@pytest.mark.parametrize(("slope", "aspect"), [(30, 180), (10, 0), (45, 77), (65, 290)])
def test_a_plane_has_its_slope_and_the_sky_of_an_open_plane(slope, aspect):
    grid, *_ = landscape(plane(slope, aspect))
    relief = relief_of(grid)
    assert relief.slope == approx(slope, abs=1e-4)
    assert turn(relief.aspect, aspect).max() < 0.02  # the meridians converge
    assert relief.sky_view == approx((1 + np.cos(np.radians(slope))) / 2, abs=1e-6)
    assert relief.exposure == approx(0, abs=1e-9)
    uphill = -np.tan(np.radians(slope)) * np.cos(AZIMUTHS - np.radians(aspect))
    assert angles(relief, grid.size // 2) == approx(np.degrees(np.arctan(uphill)).clip(0), abs=1e-3)


def test_level_ground_sees_the_whole_sky():
    relief = relief_of(grid_of(write(np.full((2, 2), 800.0))))
    assert (relief.horizons.shape, relief.horizons.dtype) == ((DIRECTIONS, 4), np.float32)
    assert not (relief.slope.any() or relief.aspect.any() or relief.horizons.any())
    assert relief.sky_view.tolist() == [1] * 4


def test_a_cone_faces_away_from_its_summit():
    grid, east, north = landscape(lambda east, north: 3000 - 0.5 * np.hypot(east, north))
    relief, summit = relief_of(grid), grid.size // 2
    flank = (np.hypot(east, north) > 400) & (np.hypot(east, north) < 900)
    assert relief.slope[flank] == approx(np.degrees(np.arctan(0.5)), abs=0.15)
    assert turn(relief.aspect, np.degrees(np.arctan2(east, north)))[flank].max() < 0.1
    assert relief.sky_view[flank] == approx((1 + 1 / np.hypot(1, 0.5)) / 2, abs=1e-3)
    assert not relief.horizons[:, summit].any()
    assert relief.exposure[summit] == approx(0.5, rel=5e-3)


def test_the_foot_of_a_funnel_sees_the_squared_cosine():
    grid, *_ = landscape(lambda east, north: 1000 + np.hypot(east, north).clip(300) - 300)
    relief, foot = relief_of(grid), grid.size // 2
    reach = 1000 / np.maximum(np.abs(np.sin(AZIMUTHS)), np.abs(np.cos(AZIMUTHS)))
    rim = np.arctan(1 - 300 / reach)
    assert angles(relief, foot) == approx(np.degrees(rim), abs=0.02)
    assert relief.sky_view[foot] == approx(np.mean(np.cos(rim) ** 2), abs=3e-4)


def test_a_wall_hides_the_sky_by_its_height_and_distance():
    grid, *_ = landscape(lambda east, north: 1000 + 300.0 * (north < -390), size=10, count=401)
    middle = np.arange(grid.size) == grid.size // 2
    relief = relief_of(grid.masked(middle))
    expected = np.degrees(np.arctan(300 / 400 * -np.cos(AZIMUTHS))).clip(0)
    assert angles(relief, middle.argmax()) == approx(expected, abs=0.3)
    assert angles(relief, middle.argmax())[12] == approx(expected[12], abs=0.002)
    # The view factor of an endless wall whose top is at an angle a is (1 - cos a) / 2.
    assert relief.sky_view[middle] == approx((1 + 0.8) / 2, abs=1e-3)


def test_a_straight_valley_has_the_view_factors_of_crossed_strings():
    grid, east, north = landscape(
        lambda east, north: 1000 + 0.75 * np.abs(east).clip(max=400), size=20, count=201
    )
    across = (np.abs(north) < 1) & (east > -1) & (east < 390)
    relief = relief_of(grid.masked(across))
    side, opposite = np.arctan(0.75), np.arctan2(300 - 0.75 * east, 400 + east)[across]
    # Between two endless edges: half the sum of the cosines of their angles above the surface.
    expected = (1 + np.cos(side + opposite)) / 2
    assert relief.sky_view[across][1:] == approx(expected[1:], abs=4e-3)
    assert relief.sky_view[across][0] == approx(np.cos(side), abs=1e-3)
    assert relief.exposure[across][0] == approx(-0.75 * 2 / np.pi, rel=0.01)


def test_all_of_a_spherical_bowl_sees_the_same_sky():
    """Within a sphere, the view factor of an opening is its share of the sphere's area."""
    radius, depth = 1500.0, 400.0

    def bowl(east, north):
        below_centre = np.sqrt((radius**2 - east**2 - north**2).clip(0))
        return 1000 + np.minimum(radius - below_centre, depth)

    grid, east, north = landscape(bowl, size=20, count=121)
    relief, distance = relief_of(grid), np.hypot(east, north)
    inside = distance < 900
    assert relief.sky_view[inside] == approx(1 - depth / (2 * radius), abs=6e-3)
    assert relief.slope[inside] == approx(
        np.degrees(np.arcsin(distance[inside] / radius)), abs=0.01
    )
    sagitta = radius - np.sqrt(radius**2 - 300**2)
    assert relief.exposure[grid.size // 2] == approx(-sagitta / 300, rel=5e-3)


def test_a_far_range_sinks_with_the_curve_of_the_earth():
    grid, *_ = landscape(lambda east, north: 1000.0 * (north > 79e3), size=2000, count=121)
    relief, apart = relief_of(grid), 80e3 / RADIUS
    up, along = (RADIUS + 1000) * np.cos(apart) - RADIUS, (RADIUS + 1000) * np.sin(apart)
    assert angles(relief, grid.size // 2)[0] == approx(np.degrees(np.arctan2(up, along)), rel=1e-3)
    assert angles(relief, 60)[0] == 0  # from 200 km it is out of sight


def test_exposure_looks_at_least_a_cell_away():
    grid, *_ = landscape(lambda east, north: 3000 - 0.1 * np.abs(east), size=1000, count=5)
    assert relief_of(grid).exposure[12] == approx(0.1 * 2 / np.pi, rel=0.01)


@pytest.mark.parametrize("where", PLACES)
def test_a_plane_is_the_same_in_any_system(where):
    grid, *_ = landscape(plane(30, 130), *PLACES[where])
    relief, middle = relief_of(grid), grid.size // 2
    assert (relief.slope[middle], relief.aspect[middle]) == approx((30, 130), abs=1e-3)
    uphill = np.degrees(np.arctan(-np.tan(np.radians(30)) * np.cos(AZIMUTHS - np.radians(130))))
    assert angles(relief, middle) == approx(uphill.clip(0), abs=0.02)


def errors_on_the_hill(crs, place, size, count):
    """Of the horizons in degrees, the aspect and the exposure, at the middle cell."""
    grid, *_ = landscape(hill, crs, place, size, count)
    middle = grid.size // 2
    relief = relief_of(grid.masked(np.arange(grid.size) == middle))
    reach, compass = np.arange(0.1, 1500, 0.1)[:, None], (np.sin(AZIMUTHS), np.cos(AZIMUTHS))
    rises = (hill(reach * compass[0], reach * compass[1]) - hill(0, 0)) / reach
    around = hill(300 * compass[0], 300 * compass[1]).mean()
    return (
        np.abs(angles(relief, middle) - np.degrees(np.arctan(rises.max(0))).clip(0)).max(),
        turn(relief.aspect[middle], np.degrees(np.arctan2(-500, 400))),
        abs(relief.exposure[middle] - (hill(0, 0) - around) / 300),
    )


@pytest.mark.slow
@pytest.mark.parametrize("where", PLACES)
def test_a_hill_is_the_same_in_any_system(where):
    crs, place, size = PLACES[where]
    horizons, aspect, exposure = errors_on_the_hill(crs, place, np.divide(size, 10), 401)
    assert horizons < 0.3
    assert aspect < 0.05
    assert exposure < 1e-3


def test_the_error_of_a_horizon_falls_with_the_size_of_a_cell():
    """Along the flank the horizon is the ground at one's feet, and a ray starts a cell away."""
    errors = [errors_on_the_hill(None, (10, 46), size, 2000 // size + 1)[0] for size in (20, 10, 5)]
    assert errors[1] < 0.6 * errors[0]
    assert errors[2] < 0.6 * errors[1]


@pytest.mark.parametrize("where", PLACES)
def test_cells_have_their_size_on_the_ground(where):
    grid, *_ = landscape(hill, *PLACES[where], count=5)
    latitude, longitude = grid.positions().values()
    for size, beside in zip(cell_sizes(grid), (17, 13), strict=True):
        ends = longitude[12], latitude[12], longitude[beside], latitude[beside]
        assert size[12] == approx(pyproj.Geod(ellps="WGS84").inv(*ends)[2], rel=1e-4)


def test_rows_and_columns_may_run_either_way():
    grid = grid_of(write(rough(30, 40)))
    backwards = {name: each[::-1] for name, each in grid.positions().items()}
    turned = replace(grid, y=grid.y[::-1], x=grid.x[::-1], elevation=grid.elevation[::-1])
    for name, values in vars(relief_of(replace(turned, **backwards))).items():
        assert values[..., ::-1] == approx(getattr(relief_of(grid), name), abs=1e-6), name


def test_leaping_over_low_ground_changes_no_bit(monkeypatch):
    heights = rough(70, 150)
    heights[:9, :20] = np.nan
    grid = grid_of(write(heights))
    leaping, summits_of = relief_of(grid), module.summits_of
    monkeypatch.setattr(module, "_kept", {})
    monkeypatch.setattr(
        module, "summits_of", lambda heights: summits_of(np.full_like(heights, 1e9))
    )
    np.testing.assert_array_equal(relief_of(grid).horizons, leaping.horizons)


def test_threads_tiles_and_masks_change_no_bit(monkeypatch):
    path, mask = write(rough(60, 70)), np.random.default_rng(1).random((60, 70)) < 0.5
    whole = relief_of(grid_of(path), threads=1)
    monkeypatch.setattr(module, "_kept", {})
    span = slice(70 * 13, 70 * 47)
    for grid in grid_of(path), grid_of(path, span), grid_of(path, span, mask=mask):
        for name, values in vars(relief_of(grid, threads=3)).items():
            expected = grid.cut(getattr(whole, name))
            np.testing.assert_array_equal(values[..., grid.cells], expected[..., grid.cells], name)
    np.testing.assert_array_equal(cell_sizes(grid), np.array(cell_sizes(grid.whole))[:, span])


def test_a_clipped_plane_keeps_its_slope_up_to_the_edge():
    def clipped(east, north):
        return np.where(np.hypot(east, north) < 830, plane(25, 200)(east, north), np.nan)

    grid, *_ = landscape(clipped)
    relief = relief_of(grid)
    assert relief.slope[grid.cells] == approx(25, abs=1e-4)
    assert relief.sky_view[grid.cells] == approx((1 + np.cos(np.radians(25))) / 2, abs=1e-6)
    assert relief.exposure[grid.cells] == approx(0, abs=1e-9)
    assert np.isnan(relief.slope[~grid.active]).all()


def test_a_large_one_is_not_kept(monkeypatch):
    monkeypatch.setattr(module, "_MOST_KEPT", 99)
    relief = weakref.ref(relief_of(grid_of(write(rough(10, 10, seed=7)))))
    assert relief() is None


def test_it_is_worked_out_once_and_reports_its_progress():
    path, done = write(rough(150, 150, seed=2)), []
    with progress.reporting_to(
        lambda task, share: done.extend([share] * (task == progress.TERRAIN))
    ):
        first = relief_of(grid_of(path))
        assert relief_of(grid_of(path)) is first
    assert done == sorted(done)
    assert (done[0], done[-1]) == (0, 1)
    assert 0 < done[-2] < 1
    assert sum(each.nbytes for each in vars(first).values()) <= 150 * 150**2
    assert relief_of(grid_of(write(rough(150, 150, seed=3)))).slope[0] != first.slope[0]


def test_a_command_shows_a_bar_while_terrain_is_prepared(monkeypatch, capsys):
    monkeypatch.setenv("FORCE_COLOR", "1")  # as in a terminal
    monkeypatch.setenv("TERM", "xterm")
    with progress_bar("Running", 1.0):
        pass
    assert "terrain" not in capsys.readouterr().err
    with progress_bar("Running", 1.0):
        progress.report(progress.TERRAIN, 0.5)
    assert re.search("Preparing terrain.*50%", capsys.readouterr().err)


def test_rofental_agrees_with_the_package_insolation(data):
    # In a process of its own, because that package's threads do not survive a fork.
    code = (
        "import json, pathlib, terrain_geometry as t\n"
        f"print(json.dumps(t.against_insolation(t.rofental(pathlib.Path({str(data)!r})))))"
    )
    found = json.loads(s.python(code, s.ROOT / "benchmarks", NUMBA_NUM_THREADS="1"))
    assert found["slope, largest"] < 0.01
    assert found["aspect, largest"] < 0.01
    # Its rays take the nearest cell's height, which roughens a slope into steps.
    assert found["shadows alike, mean"] > 0.97
    assert found["shadows alike, least"] > 0.9
    assert found["sky view, RMS"] < 0.02
