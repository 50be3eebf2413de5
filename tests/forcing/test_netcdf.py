"""Forcing in NetCDF: families of names, layouts, many files, and what carries through."""

import math
import tracemalloc
from pathlib import Path

import numpy as np
import pandas as pd
import pyproj
import pytest
import support as s
import xarray as xr
from pytest import approx
from support import HOUR, get, read_forcing

import bmi_snow
from bmi_snow.forcing import records as forcing_records

pytestmark = pytest.mark.usefixtures("folder")
TIMES = pd.date_range("2005-01-01", periods=72, freq="h")
WEATHER = s.storms(72)
TOTAL = WEATHER["rain"] + WEATHER["snow"]
Y, X = [47.0, 46.5], [8.0, 8.5, 9.0]
BY_CELL = np.arange(6.0).reshape(2, 3)


def dataset(time="time", times=TIMES, **variables):
    """Each variable is (values, units) or (values, units, standard name)."""
    attributes = ("units", "standard_name")
    content = {
        name: (time, values, dict(zip(attributes, rest, strict=False)))
        for name, (values, *rest) in variables.items()
    }
    return xr.Dataset(content, {time: times})


def named(names, **more):
    """Air, humidity, pressure, wind, shortwave and longwave under these names."""
    usual = {
        name: (WEATHER[short], s.ALMA[short][1])
        for name, short in zip(names.split(), s.ALMA, strict=False)
    }
    return dataset(**usual, **more)


def alma():
    return named(" ".join(name for name, _ in s.ALMA.values()))


def gridded(data):
    spread = (
        data.expand_dims(latitude=Y, longitude=X)
        .transpose(..., "latitude", "longitude")
        .copy(deep=True)
    )
    name = "Tair" if "Tair" in data else "t2m"
    spread[name].values += BY_CELL
    return spread


def read(data, **config):
    data.to_netcdf("f.nc")
    return read_forcing({"path": "f.nc"}, **config)


def assert_weather(values, rows=slice(None)):
    for ours, short in (("air_temperature", "air"), ("wind", "wind"), ("longwave", "longwave")):
        assert values[ours].reshape(len(values[ours]), -1)[:, 0] == approx(
            WEATHER[short][rows], rel=1e-6
        )
    total = values.get("precipitation", values.get("rainfall", 0) + values.get("snowfall", 0))
    assert total.reshape(len(total), -1)[:, 0] == approx(TOTAL[rows], rel=1e-6, abs=1e-12)


FAMILIES = {
    "ALMA": alma,
    "CMOR": lambda: named(
        "tas huss ps sfcWind rsds rlds",
        pr=(TOTAL, "kg m-2 s-1"),
        prsn=(WEATHER["snow"], "kg m-2 s-1"),
    ),
    "SUMMA": lambda: named(
        "airtemp spechum airpres windspd SWRadAtm LWRadAtm", pptrate=(TOTAL, "kg m-2 s-1")
    ),
    "NWM": lambda: named("T2D Q2D PSFC wind SWDOWN LWDOWN", RAINRATE=(TOTAL, "mm s^-1")),
    "CF": lambda: dataset(
        **{f"v{n}": (WEATHER[k], s.ALMA[k][1], s.INPUT_NAMES[k]) for n, k in enumerate(s.ALMA)}
    ),
}


@pytest.mark.parametrize("family", FAMILIES)
def test_families_of_names(family):
    records, values = read(FAMILIES[family]())
    assert_weather(values)
    assert records.times.start.hour == (23 if family in ("SUMMA", "NWM") else 0)
    assert ("snowfall" in values) == (family in ("ALMA", "CMOR", "CF"))


def test_a_standard_name_overrules_a_familiar_name():
    data = alma().assign(ta=("time", WEATHER["air"] + 9, {"standard_name": "soil_temperature"}))
    assert_weather(read(data)[1])


def era5(time="time", gather=lambda each: each):
    return gridded(
        dataset(
            time,
            t2m=(WEATHER["air"], "K"),
            d2m=(WEATHER["air"] - 2, "K"),
            sp=(WEATHER["pressure"], "Pa"),
            u10=(0.6 * WEATHER["wind"], "m s**-1"),
            v10=(-0.8 * WEATHER["wind"], "m s**-1"),
            ssrd=(gather(HOUR * WEATHER["shortwave"]), "J m**-2"),
            strd=(gather(HOUR * WEATHER["longwave"]), "J m**-2"),
            tp=(gather(3.6 * TOTAL), "m"),
            z=(np.full(72, 9806.65), "m**2 s**-2"),
        )
    )


def test_era5_ends_at_its_stamps_and_brings_its_site():
    records, values = read(era5())
    assert_weather(values)
    assert str(records.times.start) == "2004-12-31 23:00:00"
    assert values["air_temperature"][0] - WEATHER["air"][0] == approx(BY_CELL.ravel())
    dew = WEATHER["air"][0] - 2
    vapour = 611.21 * np.exp(17.502 * (dew - 273.16) / (dew - 32.19))
    assert values["humidity"][0] == approx(
        0.622 * vapour / (WEATHER["pressure"][0] - 0.378 * vapour), rel=1e-4
    )
    model = s.start(forcing={"path": str(Path("f.nc").absolute())})
    assert get(model, "elevation") == approx(1000)
    assert get(model, "latitude").tolist() == [47, 47, 47, 46.5, 46.5, 46.5]


def test_the_new_cds_layout_in_two_files():
    data = era5("valid_time").assign_coords(number=0, expver=("valid_time", ["0001"] * 72))
    data[["ssrd", "strd", "tp"]].to_netcdf("accum.nc")
    data.drop_vars(["ssrd", "strd", "tp"]).to_netcdf("instant.nc")
    assert_weather(read_forcing({"path": "."})[1])


def test_era5_with_its_preliminary_release():
    final = xr.DataArray(np.arange(72) < 50, dims="time")
    assert_weather(read(xr.concat([era5().where(final), era5().where(~final)], "expver"))[1])


def test_era5_land_runs_on_through_each_day():
    def since_midnight(hourly):
        return pd.Series(hourly).groupby((TIMES - pd.Timedelta(hours=1)).date).cumsum().to_numpy()

    records, values = read(era5(gather=since_midnight))
    assert_weather(values, slice(1, None))
    assert "differenced" in records.notes[0]


def test_three_hourly_era5_with_other_names_or_units():
    data = era5().isel(time=slice(None, None, 3))
    assert_weather(read(data.rename(tp="precip"))[1], slice(None, None, 3))
    for name in ("ssrd", "strd"):
        data[name] = (data[name] / HOUR).assign_attrs(units="W m-2")
    with pytest.raises(ValueError, match="may cover one hour or all of them"):
        read(data)


@pytest.mark.parametrize("order", [("y", "x"), ("x", "y")])
def test_a_field_on_one_row_follows_its_coordinates(order):
    field = xr.DataArray([[30.0, 20.0, 10.0]], {"y": [0.0], "x": [200.0, 100.0, 0.0]}, ("y", "x"))
    field.transpose(*order).rename("swe").to_netcdf("swe.nc")
    grid = {"type": "uniform_rectilinear", "shape": [1, 3], "spacing": [100, 100]}
    initial = {s.SWE: {"path": str(Path("swe.nc").absolute()), "variable": "swe"}}
    model = s.start("isba", grid={**grid, "origin": [0, 0]}, initial=initial)
    assert s.get(model, s.SWE) == approx([10, 20, 30])
    with pytest.raises(ValueError, match="does not cover"):
        s.start("isba", grid={**grid, "origin": [0, 5000]}, initial=initial)


def test_every_third_hour_of_era5_holds_one_hours_amounts():
    assert_weather(read(era5().isel(time=slice(None, None, 3)))[1], slice(None, None, 3))


@pytest.mark.parametrize(
    "order", [("longitude", "time", "latitude"), ("longitude", "latitude", "time")]
)
def test_any_order_of_dimensions(order):
    expected = read(gridded(alma()))[1]
    s.assert_same_bits(read(gridded(alma()).transpose(*order))[1], expected)


def test_files_by_time_may_share_a_record_but_not_disagree():
    alma().isel(time=slice(30, None)).to_netcdf("a.nc")
    alma().isel(time=slice(31)).to_netcdf("b.nc")
    assert_weather(read_forcing({"path": "?.nc"})[1])
    with xr.set_options(keep_attrs=True):
        (alma() * 1.001).isel(time=slice(31)).to_netcdf("b.nc")
    with pytest.raises(ValueError, match=r"a\.nc repeats times"):
        read_forcing({"path": ["a.nc", "b.nc"]})
    gridded(alma()).to_netcdf("b.nc")
    with pytest.raises(ValueError, match="not on the grid"):
        read_forcing({"path": "?.nc"})


def test_time_bounds_say_when_a_record_begins():
    data = alma().assign_coords(time=TIMES + pd.Timedelta(minutes=30))
    data["bounds"] = (("time", "two"), np.column_stack([TIMES, TIMES + pd.Timedelta(hours=1)]))
    data["time"].attrs["bounds"] = "bounds"
    data["time"].encoding["units"] = "minutes since 2000-01-01"
    assert str(read(data)[0].times.start) == "2005-01-01 00:00:00"


def test_a_calendar_carries_through():
    s.write_alma("f.nc", WEATHER, "2005-02-29", "360_day")
    result = bmi_snow.run({"forcing": {"path": "f.nc"}, "time": {"start": "2005-02-30"}})
    assert (result["time"].dt.calendar, str(result["time"].values[-1])) == (
        "360_day",
        "2005-03-02 00:00:00",
    )


def test_points_with_their_heights_as_in_surfex():
    data = alma().expand_dims(Number_of_points=2).transpose("time", ...)
    site = {
        "LAT": [45.0, 46.0],
        "LON": [6.0, 7.0],
        "ZS": [2400.0, 2700.0],
        "ZREF": [1.5, 2.5],
        "UREF": [4.0, 5.0],
    }
    data.assign({name: ("Number_of_points", each) for name, each in site.items()}).to_netcdf("f.nc")
    model = s.start(forcing={"path": str(Path("f.nc").absolute())}, site={"wind_height": 7})
    names = ("latitude", "elevation", "temperature_height", "wind_height")
    assert [get(model, name).tolist() for name in names] == [
        [45, 46],
        [2400, 2700],
        [1.5, 2.5],
        [7, 7],
    ]
    assert bmi_snow.run({"forcing": {"path": "f.nc"}})["lon"].values.tolist() == [6, 7]


@pytest.mark.parametrize("factor", [1.0, 1e-3])
def test_nextgens_layout_and_its_unlabelled_rate(factor):
    names = "TMP_2maboveground SPFH_2maboveground PRES_surface wind DSWRF_surface DLWRF_surface"
    data = named(names, precip_rate=(factor * TOTAL,)).drop_vars("time").drop_attrs()
    data["Time"] = ("time", TIMES.as_unit("ns").astype("int64").astype(float), {"units": "ns"})
    records, values = read(data.expand_dims({"catchment-id": 3}))
    assert (str(records.times.start), records.grid.shape) == ("2004-12-31 23:00:00", (3,))
    assert_weather(values)


def test_a_projection_carries_through_and_places_the_cells():
    data = gridded(alma()).rename(latitude="northing", longitude="easting")
    data = data.assign_coords(northing=[0.0, 100.0], easting=[5e5, 5.001e5, 5.002e5])
    data["crs"] = ((), 0, {"crs_wkt": pyproj.CRS(32632).to_wkt()})
    for name in data.data_vars.keys() - {"crs"}:
        data[name].attrs["grid_mapping"] = "crs"
    records, _ = read(data)
    assert (records.grid.type, records.site["longitude"][0]) == ("uniform_rectilinear", approx(9))
    result = bmi_snow.run({"forcing": {"path": "f.nc"}})
    assert pyproj.CRS.from_cf(result[result[s.SWE].grid_mapping].attrs).to_epsg() == 32632
    assert result["x"].values.tolist() == [5e5, 5.001e5, 5.002e5]


def test_cells_without_forcing_are_masked_and_others_name_their_gaps():
    data = gridded(alma()).where(xr.DataArray(BY_CELL != 4, dims=("latitude", "longitude")))
    records, _ = read(data)
    assert records.grid.cells.tolist() == [0, 1, 2, 3, 5]
    assert np.isfinite(bmi_snow.run({"forcing": {"path": "f.nc"}})[s.SWE][-1]).sum() == 5
    data["Wind"][20:40, 1, 2] = np.nan
    with pytest.raises(ValueError, match=r"Wind has a gap of 20 hours.*record 20 of .*cell 5"):
        read(data)


def test_cut_files_and_extra_levels_are_refused(folder):
    alma().to_netcdf("f.nc", format="NETCDF3_CLASSIC")
    (folder / "f.nc").write_bytes((folder / "f.nc").read_bytes()[:2500])
    with pytest.raises(ValueError, match="cut short"):
        read_forcing({"path": "f.nc"})
    with pytest.raises(ValueError, match="Select one level"):
        read(gridded(alma()).expand_dims(member=2))


def test_chunks_change_nothing(monkeypatch):
    data = gridded(alma().drop_vars("LWdown"))
    data["Tair"][22:27, 0, 1] = data["SWdown"][33:37, 1, 1] = np.nan
    data.to_netcdf("f.nc")
    config = {"forcing": {"path": "f.nc"}, "time": {"step": 5400}}
    whole = bmi_snow.run(config)
    monkeypatch.setattr(forcing_records, "WINDOW_VALUES", 8 * 6 * 5)
    xr.testing.assert_identical(bmi_snow.run(config), whole)


def test_memory_does_not_grow_with_the_run(monkeypatch):
    monkeypatch.setattr(forcing_records, "WINDOW_VALUES", 2**16)

    def peak(days):
        hours = pd.date_range("2005-01-01", periods=24 * days, freq="h")
        data = alma().isel(time=np.arange(len(hours)) % 72).assign_coords(time=hours)
        data.expand_dims(cell=400).to_netcdf(f"{days}.nc")
        tracemalloc.start()
        model = s.start(forcing={"path": str(Path(f"{days}.nc").absolute())})
        model.update_until(model.get_end_time())
        _, highest = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        return highest

    peak(1)
    assert peak(60) < 1.5 * peak(6)


def test_lapse_rates_carry_a_station_up_a_mountain():
    path = str(
        Path(
            s.write_alma(
                "f.nc",
                {**WEATHER, "air": np.full(72, 278.0), "rain": TOTAL + 1e-4, "snow": 0 * TOTAL},
            )
        ).absolute()
    )
    site = {"forcing_elevation": 1000, "elevation": [1000, 2000]}
    rates = {
        "precipitation_gradient": math.log(1.5) / 1000,
        "humidity_gradient": math.log(0.9) / 1000,
    }
    model = s.start(cells=2, forcing={"path": path}, site=site, parameters=rates)
    model.update()
    now = {short: get(model, name) for short, name in s.INPUT_NAMES.items()}
    assert [now[short][0] for short in ("humidity", "pressure", "longwave")] == [
        WEATHER[n][0] for n in ("humidity", "pressure", "longwave")
    ]
    assert now["air"] == approx([278, 271.5])
    assert now["pressure"][1] / now["pressure"][0] == approx(
        (271.5 / 278) ** (9.80665 / 287.06 / 0.0065), rel=1e-4
    )
    assert now["longwave"][1] / now["longwave"][0] == approx((271.5 / 278) ** 4)
    relative = (
        now["humidity"]
        * now["pressure"]
        / np.exp(17.502 * (now["air"] - 273.16) / (now["air"] - 32.19))
    )
    assert relative[1] / relative[0] == approx(0.9, rel=2e-3)
    fallen = TOTAL[0] + 1e-4
    assert [*now["rain"], *now["snow"]] == approx([fallen, 0, 0, 1.5 * fallen])


def test_time_bounds_may_have_units_of_their_own():
    data = xr.load_dataset(s.write_alma("f.nc", s.storms(48)), decode_times=False)
    edges = 3600.0 * (24 + np.arange(48)[:, None] + [0, 1])
    data["edges"] = (("time", "two"), edges, {"units": "seconds since 2004-12-31"})
    data["time"].attrs["bounds"] = "edges"
    times = s.read_forcing({"data": data})[0].times
    assert (str(times.start), times.step) == ("2005-01-01 00:00:00", 3600)
