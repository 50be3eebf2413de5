"""Slides and drift, and a whole mountain's budgets and restarts."""

import hills
import numpy as np
import pytest
import support as s
from hills import on_map, snowy

import bmi_snow
from bmi_snow.geo.grid import Grid
from bmi_snow.schemes import HEADLINE_SCHEMES
from bmi_snow.terrain import drift

GAINED, LEFT = "water_budget_transport", "water_budget_left_domain"
FLUX = "surface_snow_transport_flux"
ONLY_SLIDES, ONLY_DRIFT = {"drift": False}, {"slides": False}
GALE = {"wind": 11.0, "air": 262.0, "humidity": 0.0017}
WINTER = {"forcing": s.SYNTHETIC, "site": {"forcing_elevation": 1800.0}}


def cliff(rows=4):
    """Level, then 45 degrees down to the east in columns 3 to 6, then level."""
    return 2000.0 + 100.0 * np.clip(7 - np.arange(12), 0, 5) * np.ones((rows, 1))


def assert_domain_closes(model, areas=1.0):
    for kind, most in (("water", 1e-8), ("energy", 1e-2)):
        moved, left = (on_map(model, f"{kind}_budget_{n}") for n in ("transport", "left_domain"))
        assert abs(np.nansum(areas * (moved + left))) < most
        assert np.nanmax(np.abs(s.get(model, f"{kind}_budget_residual"))) < most


def test_a_steep_slope_keeps_its_holding_depth_and_the_foot_gets_the_rest(folder):
    grid = hills.dem(folder, cliff(rows=15))
    model = s.start("hybrid", grid=grid, terrain=ONLY_SLIDES, initial=snowy(900.0))
    s.advance(model)
    gained, slopes = on_map(model, GAINED)[7], on_map(model, "slope")[7]
    assert slopes[4] == pytest.approx(45, abs=0.02)
    held = 300.0 * 3178.4 * slopes[3:7] ** -1.998  # Marsh et al. 2020
    np.testing.assert_allclose(900.0 + gained[3:7], held, rtol=2e-3)
    assert (gained[:3] == 0).all()
    assert gained[7:9].sum() == pytest.approx(-gained[3:7].sum())
    np.testing.assert_array_equal(s.get(model, FLUX), s.get(model, GAINED) * (1 / s.HOUR))
    np.testing.assert_allclose(s.get(model, s.DENSITY), 300.0, rtol=0.01)
    np.testing.assert_allclose(s.get(model, s.SNOW_T), 266.0, atol=0.5)
    s.advance(model)
    assert not s.get(model, FLUX).any()
    assert_domain_closes(model)


@pytest.mark.parametrize("way_out", ["edge", "mask"])
def test_snow_that_slides_out_of_the_domain_is_counted(folder, way_out):
    heights = cliff()[:, :6] if way_out == "edge" else cliff()
    mask = (np.indices(heights.shape)[1] < 6) * 1
    grid = hills.dem(folder, heights) | {"mask": mask}
    model = s.start("hybrid", grid=grid, terrain=ONLY_SLIDES, initial=snowy(900.0))
    s.advance(model)
    assert np.nansum(s.get(model, LEFT)) == pytest.approx(4 * 3 * (900 - 300 * 1.58), rel=2e-3)
    assert_domain_closes(model)


def test_a_heap_on_a_fine_grid_spreads(folder):
    x = np.arange(60.0)
    heights = 2000.0 + (np.maximum(0, 60 - 2 * x) - 0.05 * x) * np.ones((3, 1))
    model = s.start(
        "hybrid", grid=hills.dem(folder, heights, cell=2.0), terrain=ONLY_SLIDES,
        initial=snowy(900.0),
    )  # fmt: skip
    s.advance(model, 240)
    foot = on_map(model, s.DEPTH)[1, 31:]
    assert foot.max() > 4
    assert -np.diff(foot).min() < 2 * np.tan(np.radians(25)) + 0.3


def test_a_pit_under_a_gully_grows_a_cone_and_no_tower(folder):
    y, x = 5.0 * np.mgrid[:30, :31]
    heights = 2000.0 + np.where(y > 60, y - 60 + np.abs(x - 75), 0.0)
    grid = hills.dem(folder, heights, cell=5.0)
    model = s.start("hybrid", grid=grid, terrain=ONLY_SLIDES, initial=snowy(600.0))
    s.advance(model, 13)
    floor = (on_map(model, s.DEPTH) + on_map(model, "firn_amount") / 600)[:12]
    assert floor.max() > 6
    for axis in (0, 1):
        assert np.abs(np.diff(floor, axis=axis)).max() < 5 * np.tan(np.radians(25)) + 0.1
    assert_domain_closes(model)


def test_drift_spreads_as_the_fetch_says():
    """Of snow lifted in one cell, exp(-x / L) / 2 passes a distance x along each axis's wind."""
    size, count = 10.0, 601
    axis = size * np.arange(count)
    grid = Grid("uniform_rectilinear", (count, count), axis, axis)
    centre, cells = count * (count // 2) + count // 2, count * count
    lifted = np.zeros(cells)
    lifted[centre] = 100.0
    snow = (np.full(cells, 200.0), np.full(cells, -7e7), np.full(cells, 0.8))
    kept, arriving = np.ones(cells), np.zeros((3, cells))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(drift, "cell_sizes", lambda _: np.full((2, cells), size))
        drift.Drift(grid, np.ones(cells)).route(lifted, snow, kept, arriving)
    landed = arriving[0].reshape(count, count)
    for cells_away in (10, 30, 90):
        beyond = 25.0 * np.exp(-(cells_away - 0.5) * size / 300.0)
        assert landed[300, 300 + cells_away :].sum() == pytest.approx(beyond, rel=0.01)
        assert landed[: 301 - cells_away, 300].sum() == pytest.approx(beyond, rel=0.01)
    np.testing.assert_allclose(arriving.sum(1), (1 - kept).sum() * np.array([200.0, -7e7, 0.8]))


@pytest.mark.parametrize("name", HEADLINE_SCHEMES)
def test_wind_takes_snow_from_ridges_to_hollows(folder, name):
    grid = hills.dem(folder, hills.ridges())
    model = s.start(name, grid=grid, terrain=ONLY_DRIFT, initial=snowy(500.0, 180.0))
    s.advance(model, 48, **GALE)
    gained = on_map(model, GAINED)[3]
    assert (gained[[12, 24]] < -0.3).all()
    assert (gained[[6, 18, 30]] > 0.3).all()
    assert_domain_closes(model)


@pytest.mark.parametrize(
    ("heights", "weather", "site", "depth"),
    [
        (np.full((5, 5), 2000.0), GALE, {}, 2.0),
        (hills.ridges(), {"wind": 2.0}, {}, 2.0),
        (hills.ridges(), GALE, {"forest_fraction": 1}, 2.0),
        (hills.ridges(), GALE, {}, 0.2),
        (hills.ridges(), {**GALE, **s.THAW}, {}, 2.0),
    ],
    ids=["a plain", "calm", "forest", "low plants", "wet snow"],
)
def test_nothing_drifts_where_it_should_not(folder, heights, weather, site, depth):
    initial = snowy(150.0 * depth, 150.0, s.TF if weather.get("air", 0) > s.TF else 266.0)
    grid = hills.dem(folder, heights)
    model = s.start("hybrid", grid=grid, terrain=ONLY_DRIFT, initial=initial, site=site)
    s.advance(model, 13, **weather)
    assert not s.get(model, GAINED).any()


def test_drift_is_alike_on_a_finer_grid(folder):
    eroded = []
    for cell in (100.0, 25.0):
        x = np.arange(0, 3601, cell)
        heights = 2500.0 + 120.0 * np.cos(2 * np.pi * x / 1200) * np.ones((int(3000 / cell), 1))
        grid = hills.dem(folder, heights, cell)
        model = s.start("hybrid", grid=grid, terrain=ONLY_DRIFT, initial=snowy(500.0, 180.0))
        s.advance(model, 7, **GALE)
        eroded.append(on_map(model, GAINED)[len(heights) // 2, int(1200 / cell)])
    assert eroded[0] == pytest.approx(eroded[1], rel=0.1)
    assert eroded[0] < 0


@pytest.mark.slow
def test_a_winter_on_a_mountain_closes_in_every_scheme(folder, scheme):
    heights = hills.peak(9, 10)
    ice = np.where(heights > 2400, 15.0, 0.0).tolist()
    site = {**WINTER["site"], "ice_thickness": ice}
    model = s.start(scheme, grid=hills.dem(folder, heights), forcing=s.SYNTHETIC, site=site)
    for day in (120, 200, 273):
        model.update_until(day * s.DAY)
        s.assert_physical(model)
    assert s.get(model, GAINED).min() < -20
    assert_domain_closes(model)


def test_cells_in_degrees_close_by_their_areas(folder):
    grid = hills.dem(folder, hills.peak(height=1500), 0.003, "EPSG:4326", (20.0, 69.0))
    model = s.start("hybrid", grid=grid, initial=snowy(1200.0, 200.0))
    s.advance(model, 13, **GALE)
    assert s.get(model, GAINED).max() > 300
    assert_domain_closes(model, np.cos(np.radians(on_map(model, "latitude"))))


@pytest.mark.slow
@pytest.mark.parametrize("name", HEADLINE_SCHEMES)
def test_restarts_and_a_hosts_steps_give_the_same_bits(folder, name):
    config = {"grid": hills.dem(folder, hills.peak(9, 10)), **WINTER}
    whole, first = s.start(name, **config), s.start(name, **config)
    whole.update_until(100 * s.DAY)
    for hours in (90 * 24 + 4, 91 * 24):  # between two moves, and just before one
        first.update_until(hours * s.HOUR)
        first.save_state("r.nc")
        first = s.start(name, **config, initial={"restart": "r.nc"})
    while first.get_current_time() < 100 * s.DAY:
        first.update()
    assert s.get(whole, GAINED).any()
    s.assert_same_bits(whole.get_state()["values"], first.get_state()["values"])


def test_threads_give_the_same_bits(folder):
    grid = hills.dem(folder, np.tile(hills.peak(), (7, 7)))
    states = []
    for threads in (1, 3):
        model = s.start("hybrid", grid=grid, threads=threads, initial=snowy(900.0, 200.0))
        s.advance(model, 30, **GALE, shortwave=300.0)
        states.append(model.get_state()["values"])
    s.assert_same_bits(*states)


def test_a_restart_names_the_process_that_differs(folder):
    grid = hills.dem(folder, hills.peak())
    s.start(grid=grid).save_state("r.nc")
    with pytest.raises(ValueError, match="from a run with drift"):
        s.start(grid=grid, terrain=ONLY_SLIDES, initial={"restart": "r.nc"})


def test_a_restart_on_other_heights_is_warned_of(folder, caplog):
    s.start(grid=hills.dem(folder, hills.peak())).save_state("r.nc")
    s.start(grid=hills.dem(folder, hills.peak()[::-1]), initial={"restart": "r.nc"})
    assert "a DEM with other heights" in caplog.text


@pytest.mark.slow
def test_tiles_give_the_same_bits_unless_snow_moves_which_is_refused(folder):
    config = {
        "grid": hills.dem(folder, hills.peak()), **WINTER, "time": {"end": "2000-11-20"},
        "terrain": {"slides": False, "drift": False},
    }  # fmt: skip
    whole = bmi_snow.run({**config, "output": {"path": "whole.nc"}})
    tiled = bmi_snow.run({**config, "output": {"path": "tiled.nc"}}, scheduler=1, tiles=3)
    assert whole[s.SWE].max() > 0
    np.testing.assert_array_equal(tiled[s.SWE], whole[s.SWE])
    with pytest.raises(ValueError, match="tiles cannot pass it"):
        bmi_snow.run({**config, "terrain": {}, "output": {"path": "no.nc"}}, scheduler=1, tiles=2)


@pytest.mark.parametrize("key", ["elevation", "slope", "latitude"])
def test_the_dem_and_the_site_may_not_both_give_a_value(folder, key):
    with pytest.raises(ValueError, match=f"remove site.{key}"):
        s.start(grid=hills.dem(folder, hills.peak()), site={key: 40})
