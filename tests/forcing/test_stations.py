"""Networks of stations, against weather that is known everywhere."""

import logging
import shutil
from pathlib import Path

import mountain as m
import numpy as np
import pandas as pd
import pytest
import stations as benchmark
from mountain import CELLS, HEIGHTS, NOON, SPELL, noted, opened, weather_at, write_network
from pytest import approx
from weather import Spell

import bmi_snow
from bmi_snow.builder.models import Builder
from bmi_snow.builder.weather import request_of, zone_of
from bmi_snow.config.loading import changed, validate
from bmi_snow.errors import InputError
from bmi_snow.forcing.spatial import trends
from bmi_snow.forcing.spatial.from_stations import gather

pytestmark = pytest.mark.usefixtures("folder")
RISE = HEIGHTS - 2000
ALONE = {"mid": CELLS["mid"]}
SIGMA = 5.67e-8


def test_one_station_follows_liston_and_elders_january():
    _, v = opened(write_network(ALONE, spell=Spell(days=4, first="2021-01-13")))
    assert v["air_temperature"][NOON] == approx(SPELL.kelvin[NOON] - 0.0044 * RISE, abs=0.01)
    logarithm = np.log(v["humidity"] * v["pressure"] / (0.622 + 0.378 * v["humidity"]) / 611.2)
    dew = 273.15 + 243.12 * logarithm[NOON] / (17.62 - logarithm[NOON])
    assert dew == approx(SPELL.dew[NOON] - 0.41e-3 * 240.97 / 17.502 * RISE, abs=0.1)
    wet, km = np.argmax(SPELL.mm), np.clip(RISE / 1000, -1, 1)
    factor = (1 + 0.35 * km) / (1 - 0.35 * km)
    assert v["precipitation"][wet] == approx(SPELL.rate[wet] * factor)
    assert v["shortwave"] == approx(np.repeat(SPELL.shortwave[:, None], len(RISE), 1))
    emissivity = v["longwave"] / (SIGMA * v["air_temperature"] ** 4)
    assert (
        np.ptp(emissivity, axis=1).max() < 1e-12 and 0.55 < emissivity.min() < emissivity.max() < 1
    )


def test_the_south_has_its_summer_in_january():
    north, south = (trends.published(np.array([15.0]), each)[0] for each in (False, True))
    assert (north[trends.OF_AIR], north[trends.WETTER]) == approx((4.4e-3, 0.35e-3))
    assert (south[trends.OF_AIR], south[trends.WETTER]) == approx((8.1e-3, 0.20e-3))
    write_network(ALONE)
    Path("stations/list.csv").write_text("id,lat,lon,elevation\nmid,-47,0,2000\n")
    site = {"latitude": -47, "longitude": 0, "elevation": 3000}
    _, v = opened({"site": site, "forcing": {"stations": "stations/list.csv"}})
    assert v["air_temperature"][NOON] == approx([SPELL.kelvin[NOON] - 8.1], abs=0.01)


def test_measured_pressure_is_hydrostatic_and_measured_longwave_is_kept():
    config = write_network(ALONE, {"mid": SPELL.table()})
    records, v = opened({**config, "parameters": {"temperature_lapse_rate": 0.0065}})
    ratio = 1 - 0.0065 * RISE / SPELL.kelvin[:, None]
    assert v["pressure"] == approx(
        SPELL.pascal[:, None] * ratio ** (9.80665 / 287.06 / 0.0065), 1e-4
    )
    assert v["longwave"] == approx(SPELL.longwave[:, None] * ratio**4)
    assert records.longwave_estimate is None and not noted(records, "estimated")


@pytest.mark.parametrize("lapse", [0.009, -0.005])
def test_a_tall_network_shows_its_own_rate(lapse):
    _, v = opened(write_network(lapse=lapse))
    within = HEIGHTS <= 3000
    truth = SPELL.kelvin[:, None] - lapse * RISE
    assert v["air_temperature"][:, within] == approx(truth[:, within], abs=0.05)
    above = v["air_temperature"][NOON, 8] - v["air_temperature"][NOON, 10]
    assert above == approx(500 * max(lapse, 0.0022), abs=0.05)  # no inversion goes on


def test_stations_at_one_level_cannot_set_the_rate():
    heights = HEIGHTS.copy()
    heights[list(CELLS.values())] = 1870, 2000, 2130
    _, v = opened(write_network(heights=heights, lapse=-0.02))  # 5 K warmer on the knoll
    stations, summit = (
        v["air_temperature"][NOON, list(CELLS.values())],
        v["air_temperature"][NOON, 10],
    )
    assert (
        stations.max() - 4.4 * 1.5 < summit < stations.mean()
    )  # the fit would make it 30 K warmer
    assert m.relative_humidity(v).max() < 1.01


def test_weights_are_inverse_squares_of_those_that_report():
    files = {
        name: weather_at(2000).assign(**{"wind [m/s]": 1.0 + n}) for n, name in enumerate(CELLS)
    }
    files["high"].loc[10:40, "wind [m/s]"] = np.nan
    _, v = opened(write_network(files=files))
    weights = np.array(
        [1 / ((m.X - m.X[n]) ** 2 + (m.Y - m.Y[n]) ** 2 + 1) for n in CELLS.values()]
    )
    assert v["wind"][0] == approx([1, 2, 3] @ weights / weights.sum(0), rel=3e-3)
    assert v["wind"][20] == approx([1, 2] @ weights[:2] / weights[:2].sum(0), rel=3e-3)


def test_the_users_rates_replace_the_trends_once(caplog):
    config = write_network(lapse=0.008, gradient=4e-4)
    config["parameters"] = {"temperature_lapse_rate": 0.008, "precipitation_gradient": 4e-4}
    _, v = opened(config)
    assert v["precipitation"] == approx(SPELL.rate[:, None] * np.exp(4e-4 * RISE))
    assert m.relative_humidity(v) == approx(SPELL.percent[:, None] / 100 + 0 * RISE, abs=0.01)
    config["output"] = {"variables": ["air_temperature"], "every": 3600}
    with caplog.at_level(logging.WARNING):
        result = bmi_snow.run(config)
    air = result["air_temperature"].values.reshape(96, -1)
    assert air == approx(SPELL.kelvin[:, None] - 0.008 * RISE, abs=1e-4)
    assert "no effect" not in caplog.text and "mid, if left out" in result.attrs["forcing_notes"]


def test_rates_may_differ_by_cell():
    rates = np.linspace(0.002, 0.009, len(RISE))
    config = write_network(ALONE)
    config["parameters"] = {"temperature_lapse_rate": rates, "humidity_gradient": -1e-4}
    _, v = opened(config)
    assert v["air_temperature"] == approx(SPELL.kelvin[:, None] - rates * RISE)
    damp = SPELL.percent[:, None] / 100 * np.exp(-1e-4 * RISE)
    assert m.relative_humidity(v) == approx(damp, abs=0.01)


def test_opened_weather_is_shared_only_where_it_would_be_the_same():
    builder, config = Builder(), validate(write_network())
    first = builder.forcing(config)
    assert builder.forcing(changed(config, {"parameters": {"albedo_max": 0.8}})) is first
    other = builder.forcing(changed(config, {"parameters": {"temperature_lapse_rate": 0.002}}))
    assert not np.array_equal(other.read(0, 2), first.read(0, 2))


def test_stations_may_differ_in_all_but_their_weather():
    low, mid, high = (weather_at(HEIGHTS[n]) for n in CELLS.values())
    low = low.loc[low.index.repeat(3)].reset_index(drop=True)  # every 20 minutes, in UTC+2
    low["time"] = pd.date_range("2021-01-13 02:00+02:00", periods=len(low), freq="20min")
    low["precip [mm]"] /= 3
    low["temp [degF]"] = low.pop("temp [degC]") * 1.8 + 32
    daily = mid.resample("D", on="time").agg({"precip [mm]": "sum", "temp [degC]": "mean"})
    files = {"low": low, "mid": daily.reset_index(), "high": high[30:].drop(columns="temp [degC]")}
    config = write_network(files=files)
    config |= {"site": {"utc_offset": 0}, "parameters": {"temperature_lapse_rate": 0.0065}}
    records, v = opened(config)
    assert (records.times.step, records.times.count, str(records.times.start)) == (
        3600,
        96,
        "2021-01-13 00:00:00",
    )
    assert v["air_temperature"] == approx(SPELL.kelvin[:, None] - 0.0065 * RISE)
    assert v["wind"] == approx(SPELL.wind[:, None] + 0 * RISE)
    fallen = 3600 * v["precipitation"][:, CELLS["mid"]]
    assert fallen.reshape(4, 24).sum(1) == approx(daily["precip [mm]"].values, rel=1e-4)
    assert np.corrcoef(fallen, SPELL.mm)[0, 1] > 0.99
    assert noted(records, "low: Times are moved") and noted(records, "mid: Records of 24 h")


def test_the_run_takes_the_zone_that_a_station_states():
    high = weather_at(3000).assign(time=SPELL.starts.tz_localize("Etc/GMT-1"))
    config = write_network(files={"high": high})
    assert zone_of(validate(config)) == 1 and noted(opened(config)[0], "low, mid: No zone")


def without(column, rows):
    files = {name: weather_at(HEIGHTS[n]) for name, n in CELLS.items()}
    for table in files.values():
        table.loc[rows, column] = np.nan
    return write_network(files=files)


def test_a_short_silence_is_bridged_and_a_long_one_is_named():
    records, v = opened(without("wind [m/s]", slice(11, 13)))
    assert v["wind"][10:15, 0] == approx(np.linspace(SPELL.wind[10], SPELL.wind[14], 5))
    assert noted(records, "No station reports wind_speed in 3 steps")
    config = without("precip [mm]", slice(24, 35))
    with pytest.raises(
        InputError, match="precipitation_flux from 2021-01-14T00:00:00 to 2021-01-14T12"
    ):
        opened(config)
    assert opened(config, max_gap=43200)[1]["precipitation"][24:36].max() == 0
    assert opened({**config, "time": {"start": "2021-01-14T12:00"}})[0].times.count == 60


def test_the_run_begins_when_all_is_reported_and_cannot_pass_the_data():
    config = without("rh [%]", slice(0, 29))
    assert str(opened(config)[0].times.start) == "2021-01-14 06:00:00"
    with pytest.raises(InputError, match=r"passes the data.*2021-01-13 00:00:00 to 2021-01-17"):
        opened({**config, "time": {"end": "2021-02-01"}})


def test_what_no_station_has_may_be_named():
    files = {"mid": weather_at(2000).rename(columns={"wind [m/s]": "breeze"})}
    files["low"] = weather_at(1000).drop(columns="wind [m/s]")
    config = write_network({name: CELLS[name] for name in files}, files)
    with pytest.raises(InputError, match=r"No station .* has wind_speed.*Not used are: breeze"):
        opened(config)
    assert opened(config, variables={"wind_speed": "breeze"})[1]["wind"][:, 0] == approx(SPELL.wind)
    with pytest.raises(InputError, match="Did you mean 'breeze'"):
        opened(config, variables={"wind_speed": "breese"})


def test_a_station_with_gaps_is_checked():
    bad = weather_at(3000).assign(**{"lw [W/m2]": 20.0})
    bad.loc[5:50, "lw [W/m2]"] = np.nan
    with pytest.raises(InputError, match=r"Station high: .*\n.*mean longwave is only 20"):
        opened(write_network(files={"high": bad}))
    bad = weather_at(3000)
    bad.loc[7, "temp [degC]"] = 400
    with pytest.raises(InputError, match=r"Station high: air_temperature is .*line 9"):
        opened(write_network(files={"high": bad}))


@pytest.mark.parametrize("estimate", ["blended", "sunshine"])
def test_longwave_at_a_station_is_that_of_its_own_file(estimate):
    under, _ = opened(write_network(ALONE), longwave_estimate=estimate)
    cell = CELLS["mid"]
    site = {"latitude": m.LATITUDE[cell], "longitude": m.LONGITUDE[cell], "elevation": 2000}
    _, own = opened(
        {"site": site, "forcing": {"path": "stations/mid.csv"}}, longwave_estimate=estimate
    )
    longwave = under.read(0, 96)[:, under.inputs.index("longwave"), cell]
    assert longwave == approx(own["longwave"][:, 0], abs=0.5) and noted(under, estimate)


def test_bits_do_not_depend_on_window_tile_threads_or_period(monkeypatch):
    spell = Spell(days=12)
    files = {
        name: weather_at(HEIGHTS[n], 0.002 * k, spell=spell)
        for k, (name, n) in enumerate(CELLS.items())
    }
    for k, table in enumerate(files.values()):
        table.iloc[100 + 9 * k : 130 + 7 * k, 1 + k :] = np.nan
    config = write_network(files=files)
    config["grid"]["mask"] = np.arange(66) % 7 > 0
    config["forcing"] |= {"gauge": "unshielded", "max_gap": 86400}
    records, _ = opened(config)
    whole = records.read(0, 288)
    assert whole.shape == (288, 7, 56) and np.isfinite(whole).all()
    assert np.array_equal(np.concatenate([records.read(n, n + 1) for n in range(288)]), whole)
    tiles = [opened(config, span)[0].read(0, 288) for span in (slice(0, 11), slice(11, 66))]
    assert np.array_equal(np.concatenate(tiles, axis=2), whole)
    period = {"start": "2021-01-15T01:00", "end": "2021-01-17T05:00"}
    assert np.array_equal(opened({**config, "time": period})[0].read(0, 52), whole[121:173])
    pieces = (slice(0, 3), slice(3, 40), slice(40, 64))
    monkeypatch.setattr(
        "bmi_snow.core.threads.share", lambda job, n, *_: [job(each) for each in pieces]
    )
    assert np.array_equal(records.read(0, 288), whole)


def test_the_error_of_a_station_left_out():
    files = {"mid": weather_at(2000)}
    files["mid"]["temp [degC]"] += 1.5
    files["mid"]["wind [m/s]"] += np.resize([0.5, -0.5], 96)
    found = {
        (e.station, e.variable): e
        for e in gather(request_of(validate(write_network(files=files)))).misses
    }
    air, wind = found["mid", "temperature"], found["mid", "wind"]
    assert (air.steps, air.bias, air.rmse) == approx((96, -1.5, 1.5), abs=0.01)
    assert (wind.bias, wind.rmse) == approx((0, 0.5), abs=1e-9)
    assert ("mid", "longwave") not in found and ("mid", "pressure") not in found


@pytest.mark.parametrize("name", ["stations/list.csv", "stations/mid.csv"])
def test_no_output_overwrites_a_station(name):
    config = write_network()
    before = Path(name).read_bytes()
    model = bmi_snow.BmiSnow()
    with pytest.raises(InputError, match="overwrite an input"):
        model.initialize({**config, "output": {"path": name}})
    assert Path(name).read_bytes() == before


def test_a_station_may_be_in_any_format():
    config = write_network()
    expected = opened(config)[1]
    table = pd.read_csv("stations/mid.csv", index_col=0, parse_dates=True)
    table.rename(
        columns=lambda name: name.replace("/s", " s-1").replace("/m2", " m-2")
    ).to_xarray().to_netcdf("stations/mid.nc")
    shutil.move("stations/mid.csv", "elsewhere.csv")
    for name, values in opened(config)[1].items():
        assert values == approx(expected[name])


def test_rofental(data):
    errors = benchmark.left_out(data).set_index(["variable", "station"])
    assert len(errors) == 15 and errors["steps"].min() > 6400
    assert errors.loc["temperature", "rmse"].max() < 1.5
    assert errors.loc["temperature", "bias"].abs().max() < 0.5
