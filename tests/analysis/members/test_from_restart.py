"""Members that start from the saved state of one cell."""

import itertools

import numpy as np
import pandas as pd
import pytest
import support as s
import xarray as xr
import yaml
from pytest import approx
from support import DAY, command

import bmi_snow
from bmi_snow.analysis.evaluation.quantities import QUANTITIES
from bmi_snow.analysis.evaluation.sites import open_site
from bmi_snow.schemes import HEADLINE_SCHEMES, SCHEMES
from bmi_snow.schemes.assembly import options_of

pytestmark = pytest.mark.usefixtures("folder")
SPRING = {"forcing": s.SYNTHETIC, "time": {"start": "2001-02-01", "end": "2001-04-20"}}


def restarted(days=50, by_host=(), **config):
    """The configuration that goes on from a run of so many days."""
    config = {**SPRING, **config}
    model = s.start(**config)
    model.update_until(days * DAY)
    for name, value in dict(by_host).items():
        model.set_value(name, value)
    model.save_state("r.nc")
    return {**config, "initial": {"restart": "r.nc"}}


def daily(config, name=s.SWE, by_host=()):
    """Means of the hours, as a host would find them."""
    model = s.start(**config)
    for key, value in dict(by_host).items():
        model.set_value(key, value)
    hours = []
    while model.get_current_time() < model.get_end_time():
        model.update()
        hours.append(s.one(model, name))
    return np.reshape(hours, (-1, 24)).mean(1)


@pytest.mark.slow
@pytest.mark.parametrize("days", [50, 50.3])
@pytest.mark.parametrize("reset_clock", [False, True])
def test_a_member_with_the_saved_values_has_the_bits_of_the_single_run(scheme, reset_clock, days):
    config = restarted(days, {"snow_free_albedo": 0.3}, scheme=scheme)
    config["initial"]["reset_clock"] = reset_clock
    site = open_site(config)
    values = {"snow_free_albedo": np.array([0.1, 0.3]), "precipitation_factor": np.array([2.0, 1])}
    members = site.at_its_cell(values, list(QUANTITIES))
    single = site.simulate({}, QUANTITIES).isel(cell=0)
    xr.testing.assert_equal(members.isel(member=1), single)
    assert str(single["time"].values[0])[:10] == ("2001-02-01" if reset_clock else "2001-03-23")
    assert single["swe"][0] > 2
    assert members["swe"][:, 0].sum() > single["swe"].sum()


@pytest.mark.parametrize("reset_clock", [False, True])
def test_members_overrule_the_saved_values_and_keep_the_others(reset_clock):
    by_host = {"albedo_min": 0.4, "precipitation_factor": 1.5, "temperature_offset": -1.0}
    config = restarted(by_host=by_host, scheme="htessel", parameters={"temperature_offset": 0})
    config["initial"]["reset_clock"] = reset_clock
    varied = {"albedo_min": (0.5, 0.7), "precipitation_factor": (0.5, 1.0)}
    result = bmi_snow.ensemble(config, varied, members=3)
    for member in result["swe"]:
        own = {name: float(member[name]) for name in varied}
        assert member.values == approx(daily(config, by_host=own), rel=1e-12)


@pytest.mark.parametrize(
    "grid",
    [
        {"type": "points", "y": [-46], "x": [7], "units": "degrees"},
        {"type": "uniform_rectilinear", "shape": [1, 1]},
    ],
)
def test_the_cell_may_be_on_any_grid_but_must_be_the_saved_one(grid):
    config = restarted(grid=grid)
    member = bmi_snow.ensemble(config, ["wind_factor"], members=2)["swe"][1]
    alone = {**config, "parameters": {"wind_factor": float(member["wind_factor"])}}
    assert member.values == approx(daily(alone), rel=1e-12)
    with pytest.raises(ValueError, match=r"r\.nc is for a (points grid|grid with other coord)"):
        other = {"type": "points", "y": [0], "x": [1]}
        bmi_snow.ensemble({**restarted(grid=other), "grid": grid}, ["wind_factor"], members=1)


def test_restarts_that_do_not_fit_are_refused():
    for saved, asked, cause in (
        ({"grid": {"type": "points", "shape": [2]}}, {"grid": None}, r"shape \(2,\)"),
        ({"scheme": "isba"}, {"scheme": "clm"}, "is for scheme 'isba'"),
        ({"options": {"snow_cover": "wang"}}, {"options": {}}, "'snow_cover: wang'"),
        ({"days": 78}, {}, "Nothing is left to run"),
    ):
        config = {**restarted(**saved), **asked}
        with pytest.raises(ValueError, match=cause):
            bmi_snow.ensemble(config, ["wind_factor"], {"albedo": ["dutra"]}, members=2)


@pytest.mark.slow
@pytest.mark.parametrize("name", [*HEADLINE_SCHEMES, "orchidee"])
def test_from_bare_ground_every_option_gives_the_run_that_had_it_all_along(name):
    """So it has its own parameter values, and its own state starts as declared."""
    base = {"scheme": name, "time": {"start": "2001-03-10", "end": "2001-04-05"}}
    config = restarted(0, **base)
    own = SCHEMES[name].options
    for process, options in options_of(SCHEMES[name]).items():
        for option in options:
            try:
                expected = bmi_snow.ensemble({**SPRING, **base}, None, {process: [option]})
            except bmi_snow.BmiSnowError:
                continue  # it does not go with the scheme's other options
            same_layers = option == own[process] or {option, own[process]} == {
                "clm", "clm_supercooled",
            }  # fmt: skip
            if process in ("soil", "layering") and not same_layers:
                with pytest.raises(ValueError, match=f"'{process}: {option}' has other layers"):
                    bmi_snow.ensemble(config, None, {process: [option]})
            else:
                result = bmi_snow.ensemble(config, None, {process: [option]})
                assert result["swe"].values == approx(expected["swe"].values), (process, option)
                assert result["swe"].max() > 5


@pytest.mark.slow
@pytest.mark.parametrize("name", HEADLINE_SCHEMES)
def test_another_option_takes_over_the_pack(name):
    config = restarted(scheme=name, time={"start": "2001-02-01", "end": "2001-03-26"})
    single = daily(config)
    options = {"albedo": ["grain", "bats", "douville"], "snow_cover": ["dutra", "niu_yang"]}
    result = bmi_snow.ensemble(config, None, options, quantities=["swe", "albedo"])
    assert result["swe"][:, 0].values == approx(single[0], rel=0.05)
    for first, second in itertools.combinations(result["albedo"].values[::2], 2):
        assert abs(first - second).max() > 1e-3


def test_what_a_user_or_host_chose_outlasts_the_old_option():
    options = {"albedo": ["belair"]}
    usual = s.one(s.start("htessel"), "albedo_max")
    assert s.one(s.start("htessel", options={"albedo": "belair"}), "albedo_max") != usual
    for saved, value in (
        ({"parameters": {"albedo_max": 0.7}}, 0.7),
        ({"by_host": {"albedo_max": usual}}, usual),
    ):
        config = {**restarted(0, scheme="htessel", **saved), "parameters": {}}
        alone = {"options": {"albedo": "belair"}, "parameters": {"albedo_max": value}}
        result = bmi_snow.ensemble(config, None, options)["swe"][0]
        assert result.values == approx(daily({**SPRING, "scheme": "htessel", **alone}))


@pytest.mark.slow
@pytest.mark.parametrize("reset_clock", [False, True])
def test_workers_give_the_same_bits(reset_clock):
    config = restarted(by_host={"precipitation_factor": 2}, parameters={"wind_factor": 1})
    config["initial"]["reset_clock"] = reset_clock
    settings = (config, ["precipitation_factor"], {"albedo": ["grain", "dutra"]})
    xr.testing.assert_identical(
        bmi_snow.ensemble(*settings, members=70, scheduler=2),
        bmi_snow.ensemble(*settings, members=70),
    )


@pytest.mark.slow
def test_screening(folder):
    config = restarted(by_host={"precipitation_factor": 2}, parameters={"wind_factor": 1})
    ranges = {"precipitation_factor": (0.5, 1.5), "wind_min": (0.01, 0.02)}
    effects = bmi_snow.sensitivity(config, ranges, quantities=["swe"], trajectories=2, levels=2)
    low, high = (daily(config, by_host={"precipitation_factor": x}).mean() for x in (0.5, 1.5))
    assert effects.loc[("swe", "precipitation_factor"), "mu"] == approx(high - low, rel=1e-3)
    (folder / "c.yaml").write_text(yaml.safe_dump(config))
    assert "mu_star" in command("sensitivity", "c.yaml", "--trajectories", 2)
    assert "2 members" in command("ensemble", "c.yaml", "-n", 2)


@pytest.mark.slow
@pytest.mark.parametrize("by_host", [False, True])
def test_a_fit_and_the_configuration_that_it_writes(folder, by_host):
    """Two winters, as the year turns on 1 August."""
    forcing = {"path": s.write_alma("f.nc", s.storms(24 * 130), "2005-06-10")}
    first = {"forcing": forcing, "time": {}, "scheme": "isba"}
    given = {"precipitation_factor": 0.9}
    config = restarted(5, given if by_host else {}, **first, parameters=given)
    config["parameters"] = {"wind_factor": 1}
    truth = daily(config, by_host={"precipitation_factor": 1.2})
    pd.DataFrame({"date": pd.date_range("2005-06-15", periods=125), "swe": truth}).to_csv(
        "o.csv", index=False
    )
    result = bmi_snow.calibrate(
        config, ["precipitation_factor"], observations="o.csv", quantities=["swe"], restraint=0,
        output="fit.yaml",
    )  # fmt: skip
    assert result["before"].item() == 0.9
    assert result["fitted"].item() == approx(1.2, rel=1e-3)
    written = yaml.safe_load((folder / "fit.yaml").read_text())
    assert daily({**written, "output": None}) == approx(truth, rel=5e-3)
    assert (folder / "fit.restart.nc").exists() == by_host
