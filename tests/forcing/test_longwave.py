"""The estimates of longwave: their formulas, their bounds, and their bits in any chunk."""

import numpy as np
import pandas as pd
import pytest
import support as s
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from weather import PLACE, Spell, saturation

from bmi_snow.builder.models import Builder
from bmi_snow.config.loading import validate
from bmi_snow.forcing import records as forcing_records
from bmi_snow.forcing.steps.longwave import ESTIMATES, Sky, blended, by_sunshine
from bmi_snow.quantities.variables import BY_FIELD

SIGMA = 5.670374e-8


def sky(celsius=5.0, relative=0.6, pressure=101325.0, sunshine=200.0, clear=200.0, mm_an_hour=0.0):
    vapour = relative * saturation(celsius, over_ice=celsius < 0)
    humidity = 0.622 * vapour / (pressure - 0.378 * vapour)
    values = (celsius + 273.15, humidity, pressure, sunshine, clear, mm_an_hour / 3600)
    return Sky(*(np.array([each]) for each in values), step=3600.0)


# By hand at 5 degC and 60 %: e = 523.0 Pa, 8.744 kg m-2 of water, a clear sky of
# 59.38 + 126.74 + 57.34 = 243.46 W m-2, and a black body of 339.41.
@pytest.mark.parametrize(
    ("estimate", "weather", "expected"),
    [
        (by_sunshine, {}, 243.46),
        (by_sunshine, {"sunshine": 50.0}, 243.46 + 0.84 * 95.95),
        (by_sunshine, {"clear": 0.0}, 243.46 + 0.84 * 0.3181 * 95.95),
        # Humidity gives a cloud of 0.2316, and the sunshine has a weight of 0.4827.
        (blended, {"clear": 0.0}, 243.46 + 0.2316 * 95.95),
        (blended, {"clear": np.nan}, 243.46 + 0.2316 * 95.95),
        (blended, {}, 243.46 + 0.1198 * 95.95),
        (blended, {"sunshine": 0.0}, 243.46 + 0.6025 * 95.95),
        (blended, {"mm_an_hour": 0.1}, 339.41 - 0.8802 * 0.82 * 95.95),
        (blended, {"pressure": 70000.0}, 0.8802 * 0.9097 * 243.46 + 0.1198 * 339.41),
        # Saturated over ice at -20 degC: 103.3 Pa, a clear sky of 158.12, a black body of 232.87.
        (blended, {"celsius": -20.0, "relative": 1.0, "clear": 0.0}, 158.12 + 0.793 * 74.75),
    ],
)
def test_against_a_calculation_by_hand(estimate, weather, expected):
    assert estimate(sky(**weather)) == approx(expected, abs=0.2)


def anywhere(field):
    return st.floats(*BY_FIELD[field].valid)


@given(
    anywhere("air_temperature"), anywhere("humidity"), anywhere("pressure"),
    anywhere("shortwave"), st.floats(0, 600), anywhere("precipitation"),
)  # fmt: skip
def test_blended_is_valid_and_below_a_black_body(air, humidity, pressure, sun, clear, falling):
    values = (air, humidity, pressure, sun, clear, falling)
    (longwave,) = blended(Sky(*(np.array([each]) for each in values), step=3600.0))
    lowest, highest = BY_FIELD["longwave"].valid
    assert lowest < longwave <= min(highest, SIGMA * air**4 * (1 + 1e-6))


def test_blended_does_not_jump_as_the_polar_night_ends():
    dawn = [blended(sky(sunshine=clear, clear=clear))[0] for clear in np.arange(60.0)]
    assert np.abs(np.diff(dawn)).max() < 0.5


def test_a_covered_pyranometer_misleads_blended_less():
    old, new = (each(sky(sunshine=0.0)) - each(sky()) for each in (by_sunshine, blended))
    assert 0 < new < 0.6 * old


def estimated(table, estimate="blended", **site):
    forcing = {"data": table.drop(columns="lw [W/m2]"), "longwave_estimate": estimate}
    return s.read_forcing(forcing, site=PLACE | site)[1]["longwave"]


@pytest.mark.parametrize("latitude", [47.0, 89.0])
@pytest.mark.parametrize("step", ["5min", "3h", "24h"])
def test_the_step_hardly_changes_the_mean(step, latitude):
    table = Spell(days=12).table().rename(columns={"precip [mm]": "precip [mm/h]"})
    table["sw [W/m2]"] *= latitude < 70
    bins = table.set_index("time").resample(step)
    other = (bins.ffill() if step == "5min" else bins.mean()).reset_index()
    means = [estimated(each, latitude=latitude).mean() for each in (other, table)]
    # A day's mean cannot tell that its precipitation fell in a few hours.
    assert means[0] == approx(means[1], abs=8.0 if step == "24h" else 1.0)


def test_rain_and_snow_count_as_their_total():
    table = Spell().table()
    half = table["precip [mm]"] / 2
    split = table.drop(columns="precip [mm]").assign(**{"rain [mm]": half, "snowfall [mm]": half})
    assert estimated(split) == approx(estimated(table))
    assert estimated(table).mean() > estimated(table.assign(**{"precip [mm]": 0.0})).mean() + 1


def test_a_product_without_a_latitude_is_estimated_and_says_so():
    spell = Spell()
    columns = {
        "airtemp": spell.kelvin, "spechum": spell.specific, "airpres": spell.pascal,
        "windspd": spell.wind, "SWRadAtm": spell.shortwave, "pptrate": spell.rate,
    }  # fmt: skip
    records, values = s.read_forcing({"data": pd.DataFrame({"time": spell.ends, **columns})})
    emissivity = values["longwave"] / (SIGMA * spell.kelvin**4)
    assert ((emissivity > 0.65) & (emissivity < 1)).all()
    assert "precipitation alone (longwave_estimate: blended)" in records.notes[-1]


@pytest.mark.slow
@pytest.mark.parametrize("estimate", ESTIMATES)
def test_chunks_and_tiles_have_the_bits_of_the_whole(folder, monkeypatch, estimate):
    weather = xr.load_dataset(s.write_alma("point.nc", s.storms(96))).drop_vars("LWdown")
    weather["SWdown"].values *= 0.2
    places = {"lat": [80.0, 66.0, 55.0, 40.0], "lon": [0.0, 1.0, 2.0]}
    warmer = xr.DataArray(np.linspace(-3, 3, 12).reshape(4, 3), places)
    weather = weather.broadcast_like(warmer)
    weather["Tair"] = (weather["Tair"] + warmer).where(warmer != warmer[1, 1])
    weather.transpose("time", "lat", "lon").to_netcdf("grid.nc")
    config = validate({"forcing": {"path": "grid.nc", "longwave_estimate": estimate}})
    whole = Builder().forcing(config).read(0, 96)

    monkeypatch.setattr(forcing_records, "WINDOW_VALUES", 500)
    for span in (slice(0, 3), slice(3, 12)):
        tile = Builder().forcing(config, span)
        chunks = [tile.read(start, min(start + 5, 96)) for start in range(0, 96, 5)]
        np.testing.assert_array_equal(np.concatenate(chunks), whole[..., span])
