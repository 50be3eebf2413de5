"""A cell in parts, against the same parts run as points."""

import copy
from dataclasses import replace

import dems
import numpy as np
import pytest
import support as s
import xarray as xr

import bmi_snow
from bmi_snow.analysis.evaluation.sites import open_site
from bmi_snow.schemes import HEADLINE_SCHEMES

AREAS, HEIGHTS = np.array([4.0, 3.0, 2.0]), [300.0, 1700.0, 2400.0]
SHARES = AREAS / AREAS.sum()
BANDS = {"area": AREAS.tolist(), "elevation": HEIGHTS}
WINTER = {"forcing": s.SYNTHETIC, "site": {"forcing_elevation": 1800.0}}
PART = "subgrid_"


def pair(name, subgrid=BANDS, **config):
    by_part = {key: each for key, each in subgrid.items() if key != "area"}
    site = {**config.get("site", {}), **by_part}
    return s.start(name, subgrid=subgrid, **config), s.start(name, 3, **{**config, "site": site})


def in_spring(name="hybrid", **config):
    model = s.start(name, subgrid=BANDS, **WINTER, **config)
    model.update_until(185 * s.DAY)
    swe = s.get(model, PART + s.SWE).reshape(3, -1)
    assert (swe[0] < 1).all()
    assert (swe[1] > 50).all()
    return model


def assert_is_mean(divided, points):
    theirs = s.outputs(points)
    weights = {s.SNOW_T: s.SWE, s.DENSITY: s.DEPTH, s.SNOW_ALBEDO: s.COVER}
    assert divided.get_output_var_names() == points.get_output_var_names()
    for name, values in theirs.items():
        np.testing.assert_array_equal(s.get(divided, PART + name), values, err_msg=name)
        by = SHARES * theirs[weights[name]] if name in weights else SHARES
        mean = np.average(values, weights=by if by.any() else SHARES)
        assert s.one(divided, name) == pytest.approx(mean, rel=1e-12, abs=1e-12), name


def test_a_cell_in_bands_is_the_mean_of_the_same_points(scheme):
    divided, points = pair(scheme, **WINTER)
    live = divided.get_value_ptr(s.SWE)
    for day in (1, 100, 185, 273):
        for model in (divided, points):
            model.update_until(day * s.DAY)
        assert live == pytest.approx(SHARES @ s.get(points, s.SWE))
        assert_is_mean(divided, points)
    s.assert_closed(divided)
    s.assert_physical(divided)


@pytest.mark.parametrize(
    "by_part",
    [
        {"forest_fraction": [0, 1, 1], "forest_type": ["mixed", "mixed", "interrupted"]},
        {"slope": [30, 0, 30], "aspect": [0, 0, 180]},
        {"elevation": HEIGHTS, "ice_thickness": [0, 0, 30]},
    ],
    ids=["forest", "aspect", "ice"],
)
@pytest.mark.parametrize("soil", ["internal", "host"])
def test_a_host_sets_one_weather_for_any_kind_of_parts(by_part, soil):
    site = {"forcing_elevation": 1700, "latitude": 46, "longitude": 0}
    models = pair("hybrid", {"area": BANDS["area"], **by_part}, site=site, soil={"mode": soil})
    weather = s.storms(200)
    for model in models:
        assert model.get_var_nbytes("air_temperature") == model.get_grid_size(0) * 8
        for hour in range(200):
            for short, series in weather.items():
                model.get_value_ptr(s.INPUT_NAMES[short])[:] = series[hour]
            if soil == "host":
                model.set_value("soil_temperature", np.array([272.0]))
                model.set_value("soil_thermal_conductivity", np.array([1.0]))
            model.update()
    assert np.ptp(s.get(models[1], s.SWE)) > 0.1
    assert_is_mean(*models)


def test_the_cover_of_many_bands_falls_through_the_spring():
    heights = np.linspace(1000, 2600, 30)
    model = s.start(subgrid={"area": [1] * 30, "elevation": heights}, **WINTER)
    cover = []
    for day in range(150, 274):
        model.update_until(day * s.DAY)
        cover.append(s.one(model, s.COVER))
    assert ((np.array(cover) > 0.1) & (np.array(cover) < 0.9)).sum() > 50


def test_cells_have_their_own_parts_and_weather_whatever_the_mask(folder):
    """More than a block of cells, so that parts of no area break the order of the weather."""
    count, random = 150, np.random.default_rng(1)
    weather = s.storms(60)
    cooler = xr.DataArray(random.uniform(0, 4, count), dims="cell")
    data = xr.Dataset(
        {
            name: (xr.DataArray(weather[short], dims="time") - cooler * (short == "air"))
            .assign_attrs(units=units)
            for short, (name, units) in s.ALMA.items()
        },
        {"time": np.datetime64("2005-01-01T00") + np.arange(60) * np.timedelta64(1, "h")},
    )  # fmt: skip
    areas = random.uniform(0, 1, (2, count)) * [random.random(count) > 0.4, np.ones(count)]
    heights, mask = random.uniform(1000, 2000, (2, count)), random.random(count) > 0.2
    common = {"forcing": {"data": data, "strict": False}, "grid": {"mask": mask * 1}}
    divided = s.start(
        **common, site={"forcing_elevation": 1500}, subgrid={"area": areas, "elevation": heights}
    )
    parts = [s.start(**common, site={"forcing_elevation": 1500, "elevation": z}) for z in heights]
    for model in (divided, *parts):
        model.update_until(60 * s.HOUR)
    swe = np.array([s.get(each, s.SWE) for each in parts])
    np.testing.assert_allclose(s.get(divided, s.SWE), (areas * swe).sum(0) / areas.sum(0))
    by_part = s.get(divided, PART + s.SWE).reshape(2, count)
    np.testing.assert_array_equal(by_part, np.where(areas > 0, swe, np.nan))


def test_the_parts_have_a_grid_of_their_own():
    model = s.start(cells=2, subgrid=BANDS, site={"forcing_elevation": 1000})
    grid = model.get_var_grid(PART + s.SWE)
    assert list(model.get_grid_shape(grid, np.empty(2, int))) == [3, 2]
    np.testing.assert_array_equal(s.get(model, "subgrid_area"), np.repeat(SHARES, 2))
    np.testing.assert_array_equal(s.get(model, "subgrid_elevation"), np.repeat(HEIGHTS, 2))
    np.testing.assert_allclose(s.get(model, "elevation"), SHARES @ HEIGHTS)
    with pytest.raises(ValueError, match="needs 'subgrid'"):
        s.get(s.start(), PART + s.SWE)


@pytest.mark.parametrize("name", HEADLINE_SCHEMES)
@pytest.mark.parametrize(
    ("variable", "value"),
    [
        (s.SWE, 0.0), (s.SWE, 400.0), (s.DEPTH, 0.3), (s.DENSITY, 450.0), (s.SNOW_ALBEDO, 0.6),
        (s.COVER, 0.3), (s.COVER, 0.7), ("soil_temperature", 280.0), (s.SNOW_T, 266.0),
    ],
)  # fmt: skip
def test_a_mean_that_is_set_reads_back_and_is_booked(name, variable, value):
    model = in_spring(name)
    before = s.one(model, s.SWE)
    model.set_value(variable, np.array([value]))
    assert s.one(model, variable) == pytest.approx(value, rel=0.02 if variable == s.COVER else 1e-6)
    assert s.one(model, "water_budget_increment") == pytest.approx(s.one(model, s.SWE) - before)
    model.update_until(190 * s.DAY)
    s.assert_closed(model)
    s.assert_physical(model)


def test_more_snow_keeps_the_snow_line_and_less_cover_raises_it():
    model = in_spring()
    before = s.get(model, PART + s.SWE)
    model.set_value(s.SWE, 1.5 * s.get(model, s.SWE))
    np.testing.assert_allclose(s.get(model, PART + s.SWE), 1.5 * before)
    model.set_value(s.COVER, SHARES[2:] * s.get(model, PART + s.COVER)[2])
    np.testing.assert_allclose(s.get(model, PART + s.SWE), [0, 0, 1.5 * before[2]], atol=1e-6)


def test_setting_what_was_read_changes_nothing():
    model = in_spring()
    before = model.get_state()["values"]
    for name in (s.SWE, s.DEPTH, s.COVER, s.DENSITY, "snow_layer_temperature"):
        model.set_value(name, s.get(model, name))
    s.assert_same_bits(before, model.get_state()["values"])


def test_a_part_and_a_parameter_can_be_set():
    model = in_spring()
    model.set_value_at_indices(PART + s.SWE, np.array([0]), np.array([90.0]))
    assert s.get(model, PART + s.SWE)[0] == pytest.approx(90)
    model.set_value("albedo_max", np.array([0.8]))
    np.testing.assert_array_equal(s.get(model, PART + "albedo_max"), 0.8)
    model.set_value(PART + "elevation", np.array([1200.0, 1700.0, 2400.0]))
    assert s.one(model, "elevation") == pytest.approx(SHARES @ [1200, 1700, 2400])
    with pytest.raises(ValueError, match="set subgrid_elevation"):
        model.set_value("elevation", np.array([900.0]))
    s.assert_closed(model)


def test_restarts_and_copies_are_exact(folder):
    first = in_spring()
    first.save_state("r.nc")
    models = [first, copy.deepcopy(first)]
    models.append(s.start(subgrid=BANDS, **WINTER, initial={"restart": "r.nc"}))
    for model in models:
        model.update_until(200 * s.DAY)
        s.assert_same_bits(s.outputs(model), s.outputs(first))
    with pytest.raises(ValueError, match="has 3 parts to a cell, not 1"):
        s.start(**WINTER, initial={"restart": "r.nc"})
    with pytest.raises(ValueError, match="with other areas"):
        s.start(subgrid={**BANDS, "area": [1, 1, 9]}, **WINTER, initial={"restart": "r.nc"})


@pytest.mark.slow
@pytest.mark.parametrize("path", ["snow.nc", "snow.zarr"])
def test_tiles_write_the_same_parts(folder, path):
    grid = {"type": "uniform_rectilinear", "shape": [3, 2]}
    subgrid = {"area": [1, np.arange(6).reshape(3, 2).tolist()], "elevation": [1500, 2500]}
    config = {**WINTER, "grid": grid, "subgrid": subgrid, "time": {"end": "2000-12-01"}}
    output = {"every": s.DAY, "variables": [s.SWE, PART + s.SWE]}
    whole = bmi_snow.run({**config, "output": {**output, "path": "whole.nc"}})
    tiled = bmi_snow.run({**config, "output": {**output, "path": path}}, scheduler=1, tiles=2)
    for name in output["variables"]:
        np.testing.assert_array_equal(tiled[name], whole[name])
    assert bmi_snow.plot(whole, kind="season", variable=PART + s.SWE).axes[0].get_legend()


@pytest.mark.slow
@pytest.mark.parametrize("path", [None, "snow.nc", "snow.zarr"])
def test_the_output_has_means_and_the_parts_that_are_named(folder, path):
    names = [s.SWE, s.DENSITY, s.TO_SOIL, PART + s.SWE, PART + s.TO_SOIL]
    output = path and {"path": path, "every": s.DAY, "variables": names}
    ours = bmi_snow.run({**WINTER, "subgrid": BANDS, "output": output})
    site = {**WINTER["site"], "elevation": HEIGHTS}
    points = {"grid": {"type": "points", "shape": [3]}, "site": site, "forcing": s.SYNTHETIC}
    theirs = bmi_snow.run({**points, "output": {"path": "p.nc", "every": path and s.DAY}})
    for name in (s.SWE, s.TO_SOIL):
        np.testing.assert_allclose(ours[name], theirs[name].values @ SHARES, atol=1e-12)
        if path:
            np.testing.assert_array_equal(ours[PART + name], theirs[name])
    depth, swe = (theirs[name].values @ SHARES for name in (s.DEPTH, s.SWE))
    np.testing.assert_allclose(ours[s.DENSITY] * depth, swe, atol=1e-9)
    if path == "snow.nc":
        np.testing.assert_array_equal(ours["subgrid_elevation"][0], HEIGHTS)
        s.assert_follows_cf(path)


def test_members_and_a_fit_run_in_parts(folder):
    config = {**WINTER, "subgrid": BANDS, "parameters": {"precipitation_factor": 1.2}}
    truth = bmi_snow.run(config)[s.SWE].to_series().resample("D").mean()
    truth.rename("swe (kg m-2)").to_csv("observed.csv")
    ranges = {"precipitation_factor": (0.8, 1.5)}
    members = bmi_snow.ensemble(config, parameters=ranges, members=4)
    factor = float(members["precipitation_factor"][2])
    alone = bmi_snow.run({**config, "parameters": {"precipitation_factor": factor}})
    assert float(members["swe"].isel(member=2).mean()) == pytest.approx(float(alone[s.SWE].mean()))
    site = open_site({**config, "parameters": {}}, "observed.csv")
    fitted = bmi_snow.calibrate([replace(site, name=name) for name in "ab"], ranges, iterations=4)
    assert fitted["fitted"].item() == pytest.approx(1.2, abs=0.02)


def test_weather_without_a_height_holds_at_the_mean_of_the_parts(caplog):
    assert s.one(s.start(subgrid=BANDS), "forcing_elevation") == pytest.approx(SHARES @ HEIGHTS)
    assert "mean elevation, 1233 m" in caplog.text
    assert s.one(s.start(subgrid=BANDS, site={"elevation": 900}), "forcing_elevation") == 900


def cone():
    """30 degrees steep and 2 km in radius, with no data around it."""
    y, x = 20.0 * (np.mgrid[:205, :205] - 102)
    radius = np.hypot(x, y)
    heights = np.where(radius < 2000, 3000 - radius * np.tan(np.radians(30)), np.nan)
    return dems.write(heights, 20.0, west=497950.0), x


def test_a_dem_gives_bands_of_equal_area_and_the_position(folder):
    model = s.start(subgrid={"dem": cone()[0], "bands": 4})
    edges = 2000 * np.sqrt(np.linspace(0, 1, 5))[::-1]
    mean_radius = 2 / 3 * np.diff(edges**3) / np.diff(edges**2)
    expected = 3000 - mean_radius * np.tan(np.radians(30))
    np.testing.assert_allclose(s.get(model, "subgrid_elevation"), expected, atol=1.5)
    np.testing.assert_allclose(s.get(model, "subgrid_area"), 0.25, atol=1e-4)
    assert s.one(model, "longitude") == pytest.approx(9.0, abs=1e-4)


def test_a_dem_gives_aspects_and_forest(folder):
    path, x = cone()
    trees = dems.write(np.where(x > 0, 0.5, 0.0), 20.0, west=497950.0, path="trees.tif")
    model = s.start(subgrid={"dem": path, "bands": 1, "aspects": 4, "forest_fraction": trees})
    area = s.get(model, "subgrid_area").reshape(4, 2)
    np.testing.assert_allclose(area.T * 16, [[3, 2, 3, 4], [1, 2, 1, 0]], atol=0.06)
    np.testing.assert_allclose(s.get(model, "subgrid_slope")[:7], 30, atol=0.3)
    np.testing.assert_allclose(s.get(model, "subgrid_aspect")[[2, 6]], [90, 270], atol=0.5)
    np.testing.assert_array_equal(s.get(model, "subgrid_forest_fraction")[:6], [0, 1] * 3)


def test_a_glacier_is_a_part_of_its_own(folder):
    path, x = cone()
    ice = dems.write(np.where(x > 0, 40.0, 0.0), 20.0, west=497950.0, path="ice.tif")
    model = s.start(subgrid={"dem": path, "bands": 1, "ice_thickness": ice})
    np.testing.assert_allclose(s.get(model, "subgrid_area"), 0.5, atol=0.01)
    np.testing.assert_allclose(s.get(model, "subgrid_land_ice_amount"), [0, 40 * 917])


@pytest.mark.slow
def test_stations_serve_the_parts_of_a_dem(folder):
    weather = s.storms(48)
    s.write_alma(folder / "hut.nc", weather)
    (folder / "stations.csv").write_text("id,longitude,latitude,elevation\nhut,9.0,46.97,2000\n")
    forcing = {"stations": "stations.csv", "strict": False}
    model = s.start(subgrid={"dem": cone()[0], "bands": 2}, forcing=forcing)
    model.update()
    lower, upper = s.get(model, "subgrid_air_temperature")
    assert lower - upper == pytest.approx(0.0065 * np.diff(s.get(model, "subgrid_elevation"))[0])


def test_each_coarse_cell_takes_its_own_pixels(folder):
    heights = 1000.0 + np.arange(60.0) * 10 + np.arange(40.0)[:, None] ** 2
    path = dems.write(heights)
    origin = [dems.SOUTH + 1500, dems.WEST + 1500]
    grid = {"type": "uniform_rectilinear", "shape": [2, 3], "spacing": [1000, 1000]}
    model = s.start(
        grid={**grid, "origin": origin, "crs": "EPSG:32632"}, subgrid={"dem": path, "bands": 2}
    )
    pixels = heights[10:30, 10:40].reshape(2, 10, 3, 10).swapaxes(1, 2).reshape(6, 100)
    expected = np.sort(pixels).reshape(6, 2, 50).mean(2).T
    np.testing.assert_allclose(s.get(model, "subgrid_elevation"), expected.ravel())


@pytest.mark.parametrize(
    ("subgrid", "more", "words"),
    [
        ({"area": [1, 2], "elevation": HEIGHTS}, {}, "has 3 values, but subgrid.area has 2"),
        ({"area": [1, 2], "elevation": 900}, {}, "elevation is no list"),
        ({"area": [1, -2, 1], "elevation": HEIGHTS}, {}, "area is -2 in part 2"),
        ({"area": [1, None, 1], "elevation": HEIGHTS}, {}, "area is nan in part 2"),
        ({"area": [0, 0]}, {}, "have no area"),
        ({"area": [1, 1], "elevation": [900, 19000]}, {}, "19000.*in part 2"),
        ({"area": [1, 1], "elevation": [900, "high"]}, {}, "Part 2.*not a number"),
        ({"area": [1, 1], "elevaton": [1, 2]}, {}, "elevation"),
        ({"elevation": HEIGHTS}, {}, "give either 'area'"),
        ({"area": [1], "bands": 3}, {}, "'bands' needs 'dem'"),
        ({"area": [1, 1], "utc_offset": [1, 2]}, {}, "under 'site'"),
        ({"area": [1, 1], "wind_height": [2, 3]}, {"site": {"wind_height": 2}}, "under both"),
    ],
)  # fmt: skip
def test_parts_that_do_not_match_are_refused(subgrid, more, words):
    with pytest.raises(ValueError, match=words):
        s.start(subgrid=subgrid, **more)
