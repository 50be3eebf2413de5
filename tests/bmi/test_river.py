"""The example that runs from daily weather to a river."""

import degree_day
import gr4j
import numpy as np
import pandas as pd
import pytest
import river
import river_scores
import temperature_index
from pytest import approx

pytestmark = pytest.mark.slow

DAYS = pd.date_range("2001-01-01", periods=1500)


def weather():
    random = np.random.default_rng(0)
    season = -np.cos(2 * np.pi * DAYS.day_of_year.to_numpy() / 365)
    fallen = random.exponential(12, len(DAYS)) * (random.random(len(DAYS)) < 0.4)
    return fallen, 2 + 2 * season, 3 + 9 * season + random.normal(0, 3, len(DAYS))


def bands(celsius, fallen, shares=(1.0,)):
    columns = (np.array(each, float).reshape(-1, len(shares)) for each in (celsius, fallen))
    return temperature_index.Bands(*columns, np.array(shares), DAYS.day_of_year.to_numpy())


@pytest.mark.parametrize(
    "values", [(350.0, 0.0, 90.0, 1.7), (40.0, -6.0, 15.0, 0.5), (1200.0, 3.0, 300.0, 4.3)]
)
def test_gr4j_agrees_with_an_independent_package(values):
    hydrogr = pytest.importorskip("hydrogr")
    fallen, demand, _ = weather()
    theirs = hydrogr.ModelGr4j({f"X{n}": each for n, each in enumerate(values, 1)})
    inputs = pd.DataFrame({"precipitation": fallen, "evapotranspiration": demand}, DAYS)
    assert gr4j.discharge(fallen, demand, *values) == approx(theirs.run(inputs)["flow"], abs=1e-6)


def test_the_scores_of_a_river_with_known_faults():
    observed = np.array([1.0, 3.0, 1.0, 3.0])
    assert gr4j.nse(observed + 0.5, observed) == approx(0.75)
    assert gr4j.kge(observed + 0.5, observed) == approx(0.75)
    assert gr4j.kge(2 * observed, observed) == approx(1 - 2**0.5)
    assert gr4j.kge(4 - observed, observed) == approx(-1)


def test_the_calibration_finds_known_values_and_sees_no_later_year():
    days = pd.date_range("1997-01-01", periods=len(DAYS))
    (fallen, demand, _), truth = weather(), (250.0, -1.0, 60.0, 2.2)
    discharge = np.where(days.year > 2000, 99.0, gr4j.discharge(fallen, demand, *truth))
    table = pd.DataFrame({"demand": demand, "discharge": discharge}, days)
    fitted = river.fit_to(river.Catchment(None, table, None, None), fallen)
    found, exact = (gr4j.discharge(fallen, demand, *x) for x in (fitted.runoff.values(), truth))
    assert gr4j.nse(found, exact) > 0.999  # the search stops at a thousandth
    assert list(fitted.runoff.values()) == approx(truth, rel=0.1)


def test_cemaneige_by_hand():
    """The pack stays cold on day 2. On day 3 it is at zero, and far thinner than a year's snow."""
    water = temperature_index.cemaneige(bands([-8, 3, 5], [100, 4, 0]), 0.5, 2.0)
    assert water == approx([0, 4, 10 * (0.1 + 0.9 * 100 / (0.9 * 100 * 365.25 / 3))])


def test_the_seasonal_model_is_that_of_the_sites_in_each_band():
    (fallen, _, celsius), values = weather(), (0.7, -0.5, 1.5, 5.0)
    low, high = (
        degree_day.simulate(pd.DataFrame({"celsius": air, "precipitation": fallen}, DAYS), values)
        for air in (celsius, celsius - 4)
    )
    both = bands(np.c_[celsius, celsius - 4], np.c_[fallen, fallen], (0.75, 0.25))
    expected = (0.75 * low[1] + 0.25 * high[1]).ravel()
    assert temperature_index.seasonal(both, *values) == approx(expected, abs=1e-9)


def test_the_centre_of_volume_follows_a_flood():
    discharge = pd.Series(0.0, DAYS[:730])
    discharge[["2001-01-10", "2001-02-19", "2001-08-01", "2002-01-31"]] = [3, 1, 50, 2]
    assert river_scores.centre_of_volume(discharge).to_dict() == {2001: 20, 2002: 31}


def test_the_bands_get_the_catchments_precipitation_and_pass_it_on(data):
    catchment, days = river_scores.sitter(data), 623  # until the end of the second summer
    fallen, theirs = catchment.days["precipitation"], river.weather_of_bands(catchment)
    assert theirs.precipitation @ theirs.shares == approx(fallen.to_numpy())
    water = river.water_from_snow(river.configuration(catchment, "hybrid"), days)
    assert water.sum() == approx(fallen[:days].sum(), rel=0.02)
    summer = np.flatnonzero(fallen.index[:days].month == 8)
    assert np.corrcoef(water[summer], fallen.iloc[summer])[0, 1] > 0.98  # on the same day


def test_the_sitters_scores(data):
    table = river.main(data / "basins/sitter", ["hybrid"])
    nse = table["all year", "NSE"]
    assert nse[list(river_scores.BASELINES)].tolist() == approx([0.62, 0.79, 0.81], abs=0.01)
    assert nse["hybrid"] > 0.74
    assert table.loc["hybrid", ("all year", "KGE")] > 0.86
    spring = table["March to June"]
    assert (spring.loc["hybrid", ["NSE", "KGE"]] > [0.68, 0.81]).all()
    assert abs(spring.loc["hybrid", "bias"]) < abs(spring.loc["no snow", "bias"]) / 2


def test_dutra_new_does_not_improve_the_timing_at_the_sitter(data):
    """The paper's finding does not come back here, and the manual says so."""
    timing = river_scores.timing(data)
    for kind in ("its own", "shared"):
        assert timing.loc[(kind, "NEW"), "late"] > timing.loc[(kind, "CTR"), "late"] + 2
        assert timing.loc[(kind, "NEW"), "error"] > timing.loc[(kind, "CTR"), "error"]
