"""Radiation on a slope, against pvlib and exact geometry."""

import hills
import numpy as np
import pandas as pd
import pvlib
import pytest
import support as s

from bmi_snow.physics.mountain.sunlight import diffuse_share
from bmi_snow.physics.weather.sun import orbit
from bmi_snow.schemes import HEADLINE_SCHEMES

SIGMA = 5.67e-8
NET = "energy_budget_radiation"


def received(model, series, **weather):
    """Shortwave in each step, from what a surface with a known albedo reflects."""
    found = []
    for each in series:
        s.advance(model, shortwave=each, **weather)
        found.append(s.get(model, s.REFLECTED) / s.get(model, "surface_albedo"))
    return np.array(found)


def clear_day(day, latitude, longitude, zone=0):
    """By the minute: pvlib's sun, and the light of a sky whose clearness is 0.7."""
    times = pd.date_range(f"{day} 00:00:30", periods=1440, freq="min") - pd.Timedelta(hours=zone)
    sun = pvlib.solarposition.get_solarposition(times.tz_localize("UTC"), latitude, longitude)
    above = pvlib.irradiance.get_extra_radiation(sun.index, solar_constant=1361)
    sun["level"] = 0.7 * above * np.maximum(np.cos(np.radians(sun["zenith"])), 0)
    split = pvlib.irradiance.erbs(1366.1 * 0.7, 0.0, 94)  # a day of mean distance
    sun["diffuse"] = sun["level"] * split["dhi"] / (1366.1 * 0.7)
    sun["beam"] = 0.7 * above * (1 - split["dhi"] / (1366.1 * 0.7)) * (sun["zenith"] < 90)
    return sun


def means(values, minutes):
    return np.asarray(values).reshape(-1, minutes).mean(1)


def test_the_orbit_agrees_with_nrels():
    times = pd.date_range("2019-01-01", "2023-01-01", freq="5D", tz="UTC")
    sun = pvlib.solarposition.get_solarposition(times, 90.0, 0.0)
    years = (times - pd.Timestamp("2000-01-01", tz="UTC")).days / 365.2425
    sine, _, ahead, nearness = np.array([orbit(each) for each in years]).T
    assert np.abs(np.degrees(np.arcsin(sine)) - sun["elevation"]).max() < 0.03
    assert np.abs(1440 * ahead - sun["equation_of_time"]).max() < 0.1
    distance = pvlib.solarposition.nrel_earthsun_distance(times)
    np.testing.assert_allclose(nearness, distance**-2.0, atol=1e-3)


@pytest.mark.parametrize("clearness", [0.05, 0.22, 0.4, 0.6, 0.79, 0.9])
def test_the_diffuse_share_is_erbs(clearness):
    level = clearness * pvlib.irradiance.get_extra_radiation(94)
    expected = pvlib.irradiance.erbs(level, 0.0, 94)["dhi"] / level
    assert diffuse_share(clearness) == pytest.approx(expected)


@pytest.mark.parametrize("minutes", [20, 60, 180, 1440])
@pytest.mark.parametrize(
    ("day", "latitude", "longitude", "zone"),
    [
        ("2021-02-10", 46.8, 10.8, 1), ("2021-11-03", 39.0, -106.0, 0),
        ("2021-08-20", -43.0, 170.0, 12), ("2021-06-21", 78.0, 15.0, 0),
    ],
)  # fmt: skip
def test_sunlight_on_planes_is_pvlibs_at_any_step(day, latitude, longitude, zone, minutes):
    slopes, aspects = [30, 30, 30, 30, 55, 10], [0, 90, 180, 270, 135, 320]
    site = {"latitude": latitude, "longitude": longitude, "utc_offset": zone}
    model = s.start(
        "isba", cells=6, time={"start": day, "step": 60 * minutes},
        site={**site, "slope": slopes, "aspect": aspects},
    )  # fmt: skip
    sun = clear_day(day, latitude, longitude, zone)
    ours = received(model, means(sun["level"], minutes))
    for cell, (slope, aspect) in enumerate(zip(slopes, aspects, strict=True)):
        theirs = pvlib.irradiance.get_total_irradiance(
            slope, aspect, sun["zenith"], sun["azimuth"], sun["beam"], sun["level"], sun["diffuse"],
            albedo=0.2,
        )["poa_global"] / np.cos(np.radians(slope))  # fmt: skip
        # No real sky is that clear at sunrise, and we dim a beam that claims to be.
        high = means(sun["zenith"] > 76, minutes) == 0
        np.testing.assert_allclose(ours[high, cell], means(theirs, minutes)[high], atol=12)
        assert ours[:, cell].mean() == pytest.approx(theirs.mean(), rel=0.1)


@pytest.mark.parametrize("step", [1800, 3600, 86400])
def test_a_slope_of_zero_gets_just_what_was_given(step):
    model = s.start("isba", site={"slope": 0, "latitude": 66.0}, time={"step": step})
    given = np.random.default_rng(0).uniform(0, 400, 48)  # by night too
    np.testing.assert_allclose(received(model, given)[:, 0], given, rtol=1e-9)


def test_a_files_long_records_give_the_sun_of_a_hosts_long_steps(folder):
    level = means(clear_day("2021-03-01", 46.0, 0.0)["level"], 180)
    weather = {name: np.full(8, each) for name, each in s.COLD_NIGHT.items()} | {"shortwave": level}
    path = s.write_alma(folder / "w.nc", weather, "2021-03-01 00:00", step=3)
    site = {"slope": 35, "aspect": 100, "latitude": 46.0, "longitude": 0.0}
    forcing = {"path": path, "stamp": "start"}
    from_file = s.start("isba", site=site, forcing=forcing, time={"step": 3600})
    hourly = []
    for _ in range(24):
        from_file.update()
        hourly.append(s.one(from_file, s.INPUT_NAMES["shortwave"]))
    hosted = s.start("isba", site=site, time={"start": "2021-03-01", "step": 10800})
    np.testing.assert_allclose(means(hourly, 3), received(hosted, level)[:, 0], rtol=1e-9)


def test_a_wall_shades_the_plain_until_the_sun_clears_it(folder):
    heights = np.full((161, 24), 2000.0)
    heights[:, 20:] += 1000.0  # in the east, 1,500 m from column 5
    grid = hills.dem(folder, heights) | {"mask": (np.indices(heights.shape)[0] == 80) * 1}
    model = s.start(
        "isba", grid=grid, terrain={"slides": False, "drift": False},
        time={"start": "2021-04-20", "step": 600}, site={"snow_free_albedo": 1e-9},
    )  # fmt: skip
    cell = 80 * 24 + 5
    sun = clear_day("2021-04-20", *(s.get(model, n)[cell] for n in ("latitude", "longitude")))
    ours = received(model, means(sun["level"], 10))[:, cell]
    lit = np.tan(np.radians(sun["elevation"])) > np.sin(np.radians(sun["azimuth"])) / 1.5
    view = 0.5 + 0.5 * np.cos(np.arctan(1 / 1.5))
    expected = means((sun["level"] - sun["diffuse"]) * lit + view * sun["diffuse"], 10)
    assert (~lit & (sun["level"] > 300)).sum() > 30
    assert np.abs(ours - expected).mean() < 2
    assert ours.sum() == pytest.approx(expected.sum(), rel=0.005)


def test_a_valley_shares_out_the_sunlight_that_enters_it(folder):
    """Black land reflects nothing, so the mean over whole valleys is what was given."""
    heights = hills.ridges(rows=121, columns=145, height=90.0)
    grid = hills.dem(folder, heights)
    y, x = np.indices(heights.shape)
    inner = (y == 60) & (x >= 60) & (x < 84)
    model = s.start(
        "isba", grid=grid | {"mask": inner * 1}, terrain={"slides": False, "drift": False},
        time={"start": "2021-04-20"}, site={"snow_free_albedo": 1e-9},
    )  # fmt: skip
    level = means(clear_day("2021-04-20", 46.8, 9.0)["level"], 60)
    ours = received(model, level)[:, inner.ravel()]
    assert ours.sum(0).std() > 20
    assert ours.mean() == pytest.approx(level.mean(), rel=0.02)


@pytest.mark.parametrize("name", HEADLINE_SCHEMES)
def test_a_slope_emits_and_receives_longwave_over_its_whole_area(name):
    site = {"slope": [0, 40, 0], "aspect": 0, "sky_view": [1, 1, 0.6]}
    model = s.with_snow(name, [200.0] * 3, site=site)
    s.advance(model, 200)
    before, surface = s.get(model, NET), s.get(model, "surface_temperature")
    s.advance(model)
    area, view = 1 / np.cos(np.radians([0, 40, 0])), np.array([1, 0.883, 0.6])
    land = SIGMA * (0.588 * 265.0**4 + 0.412 * surface**4)
    net = area * (view * 240.0 + (1 - view) * land - SIGMA * surface**4)
    np.testing.assert_allclose((s.get(model, NET) - before) / s.HOUR, net, rtol=0.04, atol=0.05)
    np.testing.assert_allclose(s.get(model, s.EMITTED), area * SIGMA * surface**4, rtol=3e-3)
    assert surface[2] > surface[0] + 0.3


def test_a_melting_slope_takes_more_heat_from_the_air_for_its_map_area():
    site = {"slope": [0, 45], "aspect": 0, "temperature_height_above_snow": True}
    model = s.with_snow("hybrid", [500.0] * 2, temperature=s.TF, site=site)
    s.advance(model, 6, air=283.0, humidity=0.006, wind=6.0, longwave=340.0)
    for flux in (s.SENSIBLE, s.LATENT):
        level, steep = s.get(model, flux)
        assert steep / level == pytest.approx(np.sqrt(2), rel=1e-6)


def test_every_scheme_closes_on_any_slope_and_melts_the_south_first(scheme):
    site = {"slope": [30, 0, 30, 90], "aspect": [180, 0, 0, 90], "latitude": 46}
    model = s.start(scheme, cells=4, forcing=s.SYNTHETIC, site=site)
    snowy_days = 0
    for day in range(1, 274):
        model.update_until(day * s.DAY)
        snowy_days += s.get(model, s.SWE) > 5
    s.assert_closed(model)
    s.assert_physical(model)
    assert snowy_days[0] < snowy_days[1] < snowy_days[2]


@pytest.mark.parametrize(
    ("config", "words"),
    [
        ({"site": {"slope": 20}}, "needs site.aspect"),
        ({"site": {"aspect": 20}}, "without site.slope"),
        ({"site": {"slope": 120, "aspect": 0}}, "slope"),
        ({"terrain": {"shading": True}}, "needs grid.dem"),
        ({"terrain": {"slides": True}, "site": {"slope": 40, "aspect": 0}}, "needs grid.dem"),
    ],
)
def test_keys_that_cannot_act_are_refused(config, words):
    with pytest.raises(ValueError, match=words):
        s.start(**config)


def test_a_level_model_says_how_to_get_a_slope():
    with pytest.raises(ValueError, match=r"takes site\.slope or grid\.dem"):
        s.start().set_value("slope", np.array([30.0]))


def test_a_slope_without_a_place_is_warned_of(caplog):
    s.start(site={"slope": 30, "aspect": 0, "longitude": 8})
    assert "that of latitude 45." in caplog.text
