"""Hours from daily weather: what they keep, what they estimate, and what is refused."""

from pathlib import Path

import cftime
import mountain
import numpy as np
import pandas as pd
import pytest
import support as s
import xarray as xr
from days import SITE, days, hours_of, noted
from pytest import approx
from weather import saturation

from bmi_snow.builder.models import Builder
from bmi_snow.config.loading import validate
from bmi_snow.errors import InputError
from bmi_snow.forcing import records as forcing_records

pytestmark = pytest.mark.usefixtures("folder")
DAYS = days()
MIDDLE = (DAYS["tmax"] + DAYS["tmin"]).to_numpy() / 2


def exactly(values):
    return approx(np.asarray(values), rel=1e-11, abs=1e-12)


def vapour(v):
    return v["humidity"] * v["pressure"] / (0.62198 + 0.37802 * v["humidity"])


def test_extremes_and_precipitation_are_enough():
    records, v = hours_of(DAYS)
    air = v["air_temperature"] - 273.15
    assert (air.max(1), air.min(1)) == (exactly(DAYS["tmax"]), exactly(DAYS["tmin"]))
    assert air.mean(1) == exactly(MIDDLE)
    assert v["precipitation"].sum(1) * 3600 == exactly(DAYS["prcp"])
    assert set(air.argmax(1)) <= {13, 14} and set(v["shortwave"].argmax(1)) <= {11, 12}
    assert not v["shortwave"][:, [*range(6), *range(19, 24)]].any()
    assert (vapour(v) <= 1.01 * saturation(air)).all() and (v["wind"] == 2).all()
    for word in (
        "temperature is estimated",
        "Shortwave",
        "Humidity",
        "Wind",
        "Pressure",
        "Longwave",
    ):
        assert noted(records, word)


def test_the_temperature_runs_on_through_midnight_where_the_extremes_allow():
    air = hours_of(DAYS)[1]["air_temperature"]
    last, first = air[:-1, -1], air[1:, 0]
    allowed = last > air[1:].min(1)
    alone = np.array([hours_of(DAYS[n:])[1]["air_temperature"][0, 0] for n in range(1, 9)])
    assert np.abs(first - last)[allowed].max() < 0.8
    assert np.abs(alone - last[:8])[allowed[:8]].max() > 1.5


def test_wet_days_and_small_ranges_are_dim_and_the_wind_is_that_at_ten_metres():
    table = days(3).assign(tmax=[6, 6, 0], tmin=[-6, -6, -2], prcp=[0, 15, 0])
    _, v = hours_of(table, SITE | {"wind_height": 2})
    clear, wet, narrow = v["shortwave"].mean(1)
    assert wet < 0.7 * clear and narrow < 0.75 * clear
    assert v["longwave"][1].mean() > v["longwave"][0].mean() + 30
    assert v["wind"] == approx(2 * np.log(200) / np.log(1000))


@pytest.mark.parametrize(
    "sunshine", [{"sunshine (h)": 7.1}, {"sunshine [min]": 426}, {"rel_sun_dur(%)": 65.1},
                 {"sunshine_dur(h)": 65.1}]
)  # fmt: skip
def test_sunshine_gives_the_shortwave_of_faos_example(sunshine):
    """Example 10 of Allen et al. (1998): Rio de Janeiro in May has 14.5 MJ m-2 a day."""
    table = pd.DataFrame({"date": pd.date_range("2001-05-14", periods=3), "temp": 22, "prcp": 0})
    _, v = hours_of(table.assign(**sunshine), {"latitude": -22.9, "elevation": 0})
    assert v["shortwave"][1].sum() * 3600e-6 == approx(14.5, rel=0.015)
    assert v["air_temperature"].mean(1) == exactly([295.15] * 3)
    assert 5 < np.ptp(v["air_temperature"][1]) < 12


def test_every_mean_that_is_given_is_kept():
    random = np.random.default_rng(2)
    given = {
        "air_temperature": MIDDLE + 273.15 + random.uniform(-1.5, 1.5, 40),
        "shortwave": random.uniform(20, 110, 40), "longwave": random.uniform(180, 300, 40),
        "pressure": random.uniform(79e3, 82e3, 40), "wind": random.uniform(0, 9, 40),
        "humidity": random.uniform(1e-3, 3.6e-3, 40), "snowfall": 0.7 * DAYS["prcp"] / 86400,
    }  # fmt: skip
    names = ("tas", "rsds", "rlds", "ps", "sfcWind", "huss", "prsn")
    records, v = hours_of(DAYS.assign(**dict(zip(names, given.values(), strict=True))))
    for name, means in given.items():
        assert v[name].mean(1) == exactly(means), name
    assert (v["rainfall"] + v["snowfall"]).sum(1) * 3600 == exactly(DAYS["prcp"])
    assert v["air_temperature"].max(1) == exactly(DAYS["tmax"] + 273.15)
    assert v["air_temperature"].min(1) == exactly(DAYS["tmin"] + 273.15)
    assert not any(noted(records, each) for each in ("Shortwave is est", "Longwave is", "Wind is"))


@pytest.mark.parametrize("form", ["rh [%]", "vp [Pa]", "vpd [Pa]"])
def test_humidity_keeps_its_mean_in_its_own_form_and_the_night_does_not_oversaturate(form):
    share = np.linspace(0.4, 0.98, 40)
    means = {"rh": 100 * share, "vp": share * saturation(MIDDLE), "vpd": 200 * (1 - share)}
    _, v = hours_of(DAYS.assign(**{form: means[form.split()[0]]}))
    most = 611.21 * np.exp(
        17.502 * (v["air_temperature"] - 273.16) / (v["air_temperature"] - 32.19)
    )
    made = {"rh": 100 * vapour(v) / most, "vp": vapour(v), "vpd": most - vapour(v)}
    assert made[form.split()[0]].mean(1) == approx(means[form.split()[0]], rel=1e-4, abs=0.02)
    assert 0.999 < (vapour(v) / most).max() < 1.0001


def test_one_extreme_and_the_mean_give_the_other():
    _, v = hours_of(DAYS.drop(columns="tmin").assign(tavg=MIDDLE))
    assert v["air_temperature"].min(1) == exactly(DAYS["tmin"] + 273.15)


@pytest.mark.parametrize(("latitude", "dark"), [(78, "01-01"), (-78, "07-01"), (90, "01-01")])
def test_polar_night_and_midnight_sun(latitude, dark):
    table, site = days(365, "2021-01-01"), {"latitude": latitude, "elevation": 10}
    _, v = hours_of(table, site)
    night = int(np.argmax(table["date"] == f"2021-{dark}"))
    assert not v["shortwave"][night].any() and v["shortwave"][181 - night].min() > 10
    assert all(np.isfinite(each).all() for each in v.values())
    assert v["air_temperature"].max(1) == exactly(table["tmax"] + 273.15)
    glimmer = table.assign(**{"rsds [W/m2]": 1.5})
    assert hours_of(glimmer, site)[1]["shortwave"].mean(1) == exactly([1.5] * 365)


def test_the_sun_follows_the_files_day_whatever_the_longitude():
    def result(**site):
        model = s.start(forcing={"data": DAYS}, site=SITE | {"slope": 30, "aspect": 90, **site})
        model.update_until(model.get_end_time())
        return s.outputs(model)

    for site in ({"longitude": -106}, {"utc_offset": 9}):
        s.assert_same_bits(result(), result(**site))
    in_utc = hours_of(DAYS, SITE | {"longitude": -105, "utc_offset": 0})[1]
    assert set(in_utc["shortwave"].argmax(1)) <= {18, 19}
    assert in_utc["air_temperature"].mean(1) == exactly(MIDDLE + 273.15)


def test_the_step_is_a_day_and_hourly_steps_give_the_same_snow():
    daily, hourly = (
        s.start(forcing={"data": DAYS}, site=SITE, time={"step": step}) for step in (None, 3600)
    )
    assert daily.get_time_step() == 86400
    for model in (daily, hourly):
        model.update_until(model.get_end_time())
        s.assert_closed(model)
    assert s.one(daily, s.SWE) == approx(s.one(hourly, s.SWE), rel=1e-9)
    assert s.one(daily, s.SWE) > 100


def test_the_means_can_be_held_through_the_day():
    table = DAYS[["date", "prcp"]].assign(temp=MIDDLE, rh=70, wind=3, sw=90, lw=250)
    records, v = s.read_forcing({"data": table, "hours_from_days": False}, site=SITE)
    assert records.times.step == 86400 and (v["shortwave"] == 90).all()
    records, v = hours_of(table, {"elevation": 1900})
    assert v["shortwave"].mean(1) == exactly([90] * 40) and noted(records, "latitude 45")


def climate_model(calendar, count=40):
    table, grid = days(count), np.arange(6.0).reshape(2, 3)
    time = xr.date_range("2001-01-01 12:00", periods=count, calendar=calendar, use_cftime=True)
    data = xr.Dataset(coords={"time": time, "lat": [-60.0, 60.0], "lon": [0.0, 90.0, 270.0]})
    for name, method in (("tasmax", "maximum"), ("tasmin", "minimum")):
        attributes = {"units": "K", "standard_name": "air_temperature"}
        attributes["cell_methods"] = f"area: mean time: {method}"
        values = table[name.replace("as", "")].to_numpy()[:, None, None] + 273.15 + grid
        data[name] = (("time", "lat", "lon"), values, attributes)
    fallen = table["prcp"].to_numpy()[:, None, None] / 86400 + 0 * grid
    data["pr"] = (("time", "lat", "lon"), fallen, {"units": "kg m-2 s-1"})
    return data.assign_attrs(mip_era="CMIP6", table_id="day")


@pytest.mark.parametrize("calendar", ["360_day", "noleap"])
def test_a_climate_models_grid(calendar):
    data = climate_model(calendar, 360)
    records, v = hours_of(data, {"elevation": 500})
    assert records.times.start == cftime.datetime(2001, 1, 1, calendar=calendar)
    assert v["air_temperature"].max(1) == exactly(data["tasmax"].values.reshape(360, 6))
    assert v["shortwave"].sum(0).argmax(0)[:3] == approx([11.5, 5.5, 17.5], abs=0.5)
    hours_of_light = (v["shortwave"] > 0).sum(1)
    assert hours_of_light[171, [0, 3]] == approx([6, 19], abs=1)  # at the June solstice


def test_cfs_extremes_are_told_by_their_cell_methods():
    data = climate_model("standard").rename(tasmax="a", tasmin="b").drop_attrs(deep=False)
    data["time"] = pd.date_range("2001-01-01", periods=40)
    air = hours_of(data, {"elevation": 500})[1]["air_temperature"]
    assert air.min(1) == exactly(data["b"].values.reshape(40, 6))


def test_windows_tiles_and_the_start_change_no_bit(monkeypatch):
    climate_model("noleap").to_netcdf("f.nc")
    config = {"forcing": {"path": "f.nc"}, "site": {"elevation": 500}}
    records = Builder().forcing(validate(config))
    whole = records.read(0, records.times.count)
    monkeypatch.setattr(forcing_records, "WINDOW_VALUES", 100)
    later = Builder().forcing(validate(config | {"time": {"start": "2001-01-11"}}), slice(3, 6))
    parts = [later.read(n, n + 7) for n in range(0, 700, 7)]
    np.testing.assert_array_equal(np.concatenate(parts), whole[240:940, :, 3:])


@pytest.mark.parametrize(
    ("table", "site", "message"),
    [
        (DAYS.assign(tmin=DAYS["tmin"].mask(DAYS.index == 8, 20)), SITE, "tmin.*above.*2021-02-09"),
        (DAYS.drop([11, 12]), SITE, r"2 missing days\), beginning at 2021-02-12"),
        (DAYS.assign(prcp=DAYS["prcp"].mask(DAYS.index == 3)), SITE, "prcp.*1 missing day.*02-04"),
        (DAYS, {"elevation": 0}, "lacks:\n  site.latitude"),
        (DAYS, {"latitude": 47}, "site.elevation"),
        (DAYS.drop(columns="tmin"), SITE, "daily_minimum_air_temperature"),
        (DAYS.rename(columns={"tmax": "tmax (degF)"}), SITE, "prcp.*may be in inches"),
        (DAYS.assign(shortwave=9.0), SITE, "shortwave.*may be in MJ"),
        (DAYS.assign(sunshine=15.0), SITE, "longer than the day.*2021-02-01"),
        (DAYS.assign(sunshine=-3.0).rename(columns={"sunshine": "sunshine (h)"}), SITE, "02-01"),
    ],
)  # fmt: skip
def test_refusals(table, site, message):
    with pytest.raises(InputError, match=message):
        hours_of(table, site)


def test_what_is_missing_for_some_days_is_estimated_for_those():
    gap = DAYS.index.isin(range(10, 20))
    table = DAYS.assign(rsds=np.where(gap, np.nan, 80), tavg=np.where(gap, np.nan, MIDDLE + 0.5))
    (records, v), estimated = hours_of(table), hours_of(DAYS)[1]
    assert v["shortwave"].mean(1) == exactly(np.where(gap, estimated["shortwave"].mean(1), 80))
    assert v["air_temperature"].mean(1) == exactly(MIDDLE + 273.15 + 0.5 * ~gap)
    assert noted(records, "rsds: 10 missing values") and noted(records, "2021-02-11")


def test_a_hydrologists_p_and_t():
    table = pd.DataFrame({"date": DAYS["date"], "P": DAYS["prcp"], "T": MIDDLE, "PET": 0.4})
    records, v = hours_of(table)
    assert v["precipitation"].sum(1) * 3600 == exactly(DAYS["prcp"])
    assert noted(records, "precipitation alone") and noted(records, "Not used are: PET")


CAMELS = {
    "date;discharge_vol(m3/s);precipitation(mm/d);temperature_min(degC);temperature_mean(degC);"
    "temperature_max(degC);rel_sun_dur(%);swe(mm)": (";1.2;4;-7;-3;2;50;80", {}),
    "date,precipitation_mean,precipitation_min,precipitation_max,humidity_mean,humidity_min,"
    "radiation_global_mean,radiation_global_max,temperature_mean,temperature_min,temperature_max": (
        ",4,1,9,80,70,60,75,-3,-7,2", {"shortwave": 60},
    ),
    "date,precipitation,pet,temperature,discharge_spec,peti,humidity,shortwave_rad,longwave_rad,"
    "windspeed": (",4,1,-3,0.2,1,2.5,60,270,5", {"humidity": 0.0025, "longwave": 270, "wind": 5}),
}  # fmt: skip


@pytest.mark.parametrize("header", CAMELS, ids=["CH", "DE", "GB"])
def test_the_european_camels(header):
    row, expected = CAMELS[header]
    Path("f.csv").write_text("\n".join([header, *(f"2001-02-0{n}{row}" for n in range(1, 5))]))
    _, v = s.read_forcing({"path": "f.csv"}, site=SITE)
    for name, mean in {"air_temperature": 270.15, "precipitation": 4 / 86400, **expected}.items():
        assert v[name].mean() == approx(mean), name


def test_camels_extremes_that_are_alike_are_the_mean():
    names = "Dayl(s) PRCP(mm/day) SRAD(W/m2) SWE(mm) Tmax(C) Tmin(C) Vp(Pa)"
    rows = "".join(f"2001 02 0{n} 12 36000 1 240 0 -3 -3 300\n" for n in (1, 2, 3))
    Path("f.txt").write_text(f"  47.00\n 1900.00\n 5876\nYear Mnth Day Hr {names}\n{rows}")
    air = s.read_forcing({"path": "f.txt"})[1]["air_temperature"]
    assert air.mean() == approx(270.15) and np.ptp(air) > 5


def test_daily_stations():
    low, high = (DAYS.assign(tmax=DAYS["tmax"] + n, tmin=DAYS["tmin"] + n) for n in (6.5, -6.5))
    files = {"low": low.assign(wind=5.0), "mid": DAYS[5:], "high": high.drop(columns="prcp")}
    config = mountain.write_network(files=files)
    records, v = mountain.opened(config | {"parameters": {"temperature_lapse_rate": 0.0065}})
    assert (records.times.step, records.times.usual_step, records.times.solar_time) == (
        3600,
        86400,
        True,
    )
    air = v["air_temperature"][:, mountain.CELLS["mid"]].reshape(40, 24)
    assert air.max(1) == approx(DAYS["tmax"] + 273.15, abs=0.05)
    fallen = v["precipitation"][:, mountain.CELLS["low"]].reshape(40, 24).sum(1) * 3600
    assert fallen == approx(DAYS["prcp"], rel=1e-3)
    assert v["wind"] == approx(5) and noted(records, "Shortwave is estimated")
    assert all(np.isfinite(each).all() for each in v.values())
    with pytest.raises(InputError, match=r"Station mid: .*\n.*minimum.*2021-02-01"):
        mountain.opened(mountain.write_network(files=files | {"mid": DAYS.assign(tmin=9.0)}))


def test_a_daily_file_over_a_dem():
    config = {"grid": mountain.write_dem(), "site": {"forcing_elevation": 2000}}
    records, v = mountain.opened(config | {"forcing": {"data": DAYS}})
    air = v["air_temperature"][:, mountain.CELLS["mid"]].reshape(40, 24)
    assert records.times.usual_step == 86400 and air.min(1) == approx(DAYS["tmin"] + 273.15)


def test_the_sitters_forty_years(data):
    path = data / "basins/sitter/meteo.csv"
    records, v = s.read_forcing({"path": path}, site={"latitude": 47.3, "elevation": 1253})
    table = pd.read_csv(path)
    assert v["precipitation"].sum() * 3600 == approx(table.iloc[:, 1].sum(), rel=1e-12)
    assert v["air_temperature"].reshape(-1, 24).mean(1) == exactly(table.iloc[:, 2] + 273.15)
    assert noted(records, "read as a percentage") and 120 < v["shortwave"].mean() < 150
