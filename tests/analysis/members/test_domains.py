"""Ensembles on grids and mountains, from distributions, and from tables."""

import tracemalloc

import hills
import numpy as np
import pandas as pd
import pytest
import support as s
import xarray as xr
from pytest import approx
from scipy import stats
from support import DAY, SWE, command

import bmi_snow
from bmi_snow.builder.members import Members
from bmi_snow.builder.models import Builder
from bmi_snow.config.loading import validate
from bmi_snow.runs.loop import Run

pytestmark = pytest.mark.usefixtures("folder")
WEEK = {"forcing": s.SYNTHETIC, "time": {"start": "2001-02-10", "end": "2001-02-20"}}
FACTOR = "precipitation_factor"


def mountain(folder, rows=9, columns=10):
    grid = hills.dem(folder, hills.peak(rows, columns))
    return {**WEEK, "grid": grid, "site": {"forcing_elevation": 1800}, "initial": hills.snowy(900)}


@pytest.mark.slow
def test_snow_slides_within_each_member_and_never_between_them(folder):
    config = validate(mountain(folder))
    model = Builder().model(config, members=Members({"holding_depth": np.array([0.3, 20.0, 0.3])}))
    Run(model).update_until(2 * DAY)
    slid = np.abs(model.engine["water_transport"]).reshape(3, -1).max(1)
    assert slid[0] == slid[2] > 100 > slid[1]
    moved, lost = (model.engine[f"water_{n}"].reshape(3, -1) for n in ("transport", "left_domain"))
    assert (moved + lost).sum(1) == approx(0, abs=1e-7)


def test_members_hold_no_copy_of_the_terrain(folder):
    config = validate(mountain(folder, 20, 25))

    def held(count):
        members = Members({FACTOR: np.linspace(0.5, 1.5, count)})
        Builder().model(config, members=members)  # compiles, and works out the relief
        tracemalloc.start()
        model = Builder().model(config, members=members)
        size, _ = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        return (size - model.engine.table.nbytes) / (8 * 500)

    # A further member's cell takes its number, its factor and four values for moving snow.
    assert (held(12) - held(2)) / 10 < 6.5


def test_the_result_lies_on_the_grid_and_is_written_and_drawn(folder):
    config = mountain(folder)
    config["grid"]["mask"] = (np.arange(90) > 3).astype(int).tolist()
    result = bmi_snow.ensemble(config, [FACTOR], members=3)
    alone = bmi_snow.run(config)
    assert result["swe"].dims == ("member", "time", "y", "x")
    for name in ("y", "x", "lat", "lon", "surface_altitude"):
        np.testing.assert_array_equal(result[name], alone[name])
    assert result["crs"].attrs == alone["crs"].attrs
    np.testing.assert_array_equal(result["swe"][1, -1].isnull(), alone[SWE][-1].isnull())
    result.to_netcdf("members.nc")
    for cell, swe in ((None, result["swe"].mean(["y", "x"])), (14, result["swe"][..., 1, 4])):
        median = bmi_snow.plot("members.nc", cell=cell).axes[0].lines[0].get_ydata()
        assert median == approx(swe.median("member").values)


@pytest.mark.slow
def test_workers_share_the_members_of_a_mountain(folder):
    settings = (mountain(folder), [FACTOR], {"albedo": ["grain", "two_band"]})
    xr.testing.assert_identical(
        bmi_snow.ensemble(*settings, members=3, scheduler=2),
        bmi_snow.ensemble(*settings, members=3),
    )


def test_members_that_cannot_differ_are_refused_or_warned_of(caplog):
    bands = {"area": [1, 1], "elevation": [1500, 2000], "wind_factor": [1, 2]}
    config = {**WEEK, "subgrid": bands, "site": {"forcing_elevation": 1800}}
    with pytest.raises(ValueError, match="wind_factor is given for each part"):
        bmi_snow.ensemble(config, ["wind_factor"], members=2)
    bmi_snow.ensemble(config, [FACTOR], members=2)
    assert not caplog.messages
    bmi_snow.ensemble(config, {"elevation": (1000, 2000)}, members=2)
    assert "have no effect in this run: elevation" in caplog.text


def test_fits_and_sensitivities_refuse_several_cells():
    config = {**WEEK, "grid": {"type": "points", "shape": [2]}}
    with pytest.raises(ValueError, match="has 2 cells"):
        bmi_snow.sensitivity(config, [FACTOR], trajectories=2)


def drawn(law, name=FACTOR, count=400):
    config = {"forcing": s.SYNTHETIC, "time": {"end": "2000-10-02"}}
    return bmi_snow.ensemble(config, {name: law}, members=count)[name].values


@pytest.mark.parametrize(
    ("law", "transform", "mean", "sd"),
    [
        (("normal", 1.2, 0.1), np.asarray, 1.2, 0.1),
        (stats.norm(1.2, 0.1), np.asarray, 1.2, 0.1),
        (("lognormal", 1.5, 0.3), np.log, np.log(1.5), 0.3),
        (("loguniform", 0.5, 8), np.log2, 1.0, 4 / 12**0.5),
        (("triangular", 0, 0, 3), np.asarray, 1.0, 0.5**0.5),
    ],
)
def test_a_draw_has_the_moments_of_its_distribution(law, transform, mean, sd):
    values = transform(drawn(law))
    assert (values.mean(), values.std()) == approx((mean, sd), rel=0.01)


def test_a_distribution_is_cut_to_what_is_valid_with_a_warning(caplog):
    values = drawn(("normal", 0.0, 1.0))
    assert values.min() > 0
    assert values.mean() == approx((2 / np.pi) ** 0.5, rel=0.01)  # a half-normal's
    assert "50 % of the distribution of precipitation_factor lies outside 0 to 10" in caplog.text


@pytest.mark.parametrize(
    ("law", "cause"),
    [
        (("gaussian", 1, 1), "Unknown distribution"),
        (("normal", 1), "needs a mean and a standard deviation"),
        (("normal", 1, -1), "needs a mean and a standard deviation"),
        (("triangular", 1, 3, 2), "needs a low end, a mode and a high end"),
        (("normal", 120, 10), "Most of the distribution"),
        (stats.poisson(1), "must be continuous"),
    ],
)
def test_distributions_that_cannot_be_drawn_from(law, cause):
    with pytest.raises(ValueError, match=cause):
        drawn(law, count=2)


TABLE = {FACTOR: [1.5, 0.5, 1.0], "albedo_option": ["grain", "two_band", "grain"]}


@pytest.mark.parametrize("kind", ["mapping", "frame", "csv", "spreadsheet's csv"])
def test_each_row_of_a_table_is_its_own_run(kind):
    frame = pd.DataFrame(TABLE, ["wet", "dry", "usual"])
    frame.to_csv("a.csv")
    frame.rename_axis("Member").to_csv("b.csv", sep=";", decimal=",", encoding="utf-8-sig")
    given = {"mapping": TABLE, "frame": frame, "csv": "a.csv", "spreadsheet's csv": "b.csv"}[kind]
    result = bmi_snow.ensemble(WEEK, members=given)
    assert kind == "mapping" or result["member_name"].values.tolist() == list(frame.index)
    for member, (factor, albedo) in zip(result["swe"], frame.values, strict=True):
        own = {**WEEK, "parameters": {FACTOR: factor}, "options": {"albedo": albedo}}
        hours = bmi_snow.run(own)[SWE].values
        assert (member[FACTOR], member["albedo_option"]) == (factor, albedo)
        assert member.values == approx(hours.reshape(-1, 24).mean(1), rel=1e-12)


def test_an_index_of_values_counts_and_an_empty_column_does_not(folder):
    (folder / "a.csv").write_text(f"{FACTOR},albedo_option,\n1.5,grain,\n0.5,grain,\n1,grain,\n")
    for given in ("a.csv", pd.DataFrame(TABLE).set_index(FACTOR)):
        assert bmi_snow.ensemble(WEEK, members=given)[FACTOR].values.tolist() == TABLE[FACTOR]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"members": {"precipitation_factr": [1]}}, "Did you mean 'precipitation_factor'"),
        ({"members": {FACTOR: [1, 20]}}, "in row 2 of the table"),
        ({"members": {FACTOR: [1, None]}}, "row 2 of the table of members is missing"),
        ({"members": {FACTOR: [1], "wind_factor": [1, 2]}}, "a value for each member"),
        ({"members": {FACTOR: []}}, "no row"),
        ({"members": 3.0}, "a whole number or a table"),
        ({"members": TABLE, "parameters": [FACTOR]}, "leave `parameters` out"),
        ({"members": TABLE, "options": {"albedo": ["grain"]}}, "in both"),
        ({"parameters": pd.DataFrame(TABLE)}, "Give a table as `members`"),
    ],
)
def test_tables_that_are_refused(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        bmi_snow.ensemble(WEEK, **arguments)


def test_the_command_takes_distributions_and_tables():
    command("ensemble", "-p", f"{FACTOR}=lognormal:2:0.01", "-n", 3)
    assert xr.load_dataset("ensemble.nc")[FACTOR].values == approx(2, rel=0.05)
    pd.DataFrame(TABLE).to_csv("members.csv", index=False)
    command("ensemble", "--table", "members.csv")
    assert xr.load_dataset("ensemble.nc")[FACTOR].values.tolist() == TABLE[FACTOR]
    assert "overwrite" in command(
        "ensemble", "--table", "members.csv", "-o", "members.csv", fails=True
    )
