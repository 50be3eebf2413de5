"""A coarse grid, or one station's file, brought to the cells of a DEM."""

import mountain as m
import numpy as np
import pyproj
import pytest
import xarray as xr
from mountain import HEIGHTS, NOON, SPELL, noted, opened, weather_at, write_dem
from pytest import approx

import bmi_snow
from bmi_snow.errors import InputError

pytestmark = pytest.mark.usefixtures("folder")
OWN_RATE = {"temperature_lapse_rate": 0.0065}
NORTH, EAST = np.array([47.5, 47.25, 47.0, 46.75, 46.5]), np.array([-0.5, -0.25, 0.0, 0.25])


def air(latitude, longitude, height):
    """K, by (record, ...)."""
    tilt = 4.0 * (latitude - 47.0) - 8.0 * ((longitude + 180) % 360 - 180)
    return np.add.outer(SPELL.kelvin, tilt - 0.0065 * (height - 2000))


def era5(latitude, longitude, dimensions, coordinates):
    height = 1500.0 + 200.0 * (np.arange(latitude.size) % 7).reshape(latitude.shape)
    t2m = air(latitude, longitude, height)
    fields = {
        "t2m": t2m, "d2m": t2m - 3, "u10": 3.0, "v10": 4.0,
        "sp": 101325 * (t2m / (t2m + 0.0065 * height)) ** (9.80665 / 287.06 / 0.0065),
        "ssrd": 3600 * np.add.outer(SPELL.shortwave, 0 * height),
        "strd": 3600 * 0.8 * 5.67e-8 * t2m**4,
        "tp": np.add.outer(SPELL.mm / 1000, 0 * height),
    }  # fmt: skip
    series = {n: (("time", *dimensions), np.broadcast_to(v, t2m.shape)) for n, v in fields.items()}
    geopotential = (dimensions, 9.80665 * height, {"units": "m**2 s**-2"})
    return xr.Dataset({**series, "z": geopotential}, {"time": SPELL.ends, **coordinates})


def in_degrees(east=EAST):
    longitude, latitude = np.meshgrid(east, NORTH)
    return era5(
        latitude, longitude, ("latitude", "longitude"), {"latitude": NORTH, "longitude": east}
    )


def across_the_seam():
    return in_degrees(np.arange(0, 360, 0.25)[[0, 1, 2, -3, -2, -1]])


def polar():
    """Its rows run aslant of the parallels."""
    system = pyproj.CRS("+proj=stere +lat_0=90 +lon_0=35 +ellps=WGS84")
    x0, y0 = pyproj.Transformer.from_crs(4326, system, always_xy=True).transform(0, 47)
    x, y = x0 + 6000.0 * np.arange(-3, 4), y0 + 6000.0 * np.arange(-4, 4)
    to_degrees = pyproj.Transformer.from_crs(system, 4326, always_xy=True)
    longitude, latitude = to_degrees.transform(*np.meshgrid(x, y))
    places = {"lat": (("y", "x"), latitude), "lon": (("y", "x"), longitude)}
    return era5(latitude, longitude, ("y", "x"), places)


def in_the_dems_metres():
    x, y = m.WEST + 4000.0 * np.arange(-1, 3), m.SOUTH + 4000.0 * np.arange(-1, 3)
    to_degrees = pyproj.Transformer.from_crs(m.CRS, 4326, always_xy=True)
    longitude, latitude = to_degrees.transform(*np.meshgrid(x, y))
    axes = {"y": ("y", y, {"units": "m"}), "x": ("x", x, {"units": "m"})}
    return era5(latitude, longitude, ("y", "x"), axes)


def configured(dataset, **more):
    dataset.to_netcdf("coarse.nc")
    return {"grid": write_dem(), "forcing": {"path": "coarse.nc"}, "parameters": OWN_RATE, **more}


TRUTH = air(m.LATITUDE, m.LONGITUDE, HEIGHTS)


@pytest.mark.slow
@pytest.mark.parametrize("product", [in_degrees, across_the_seam, polar, in_the_dems_metres])
def test_a_plane_with_a_lapse_rate_is_recovered(product):
    records, v = opened(configured(product()))
    assert v["air_temperature"] == approx(TRUTH, abs=0.002)
    assert v["longwave"] == approx(0.8 * 5.67e-8 * TRUTH**4, rel=1e-4)
    hydrostatic = 101325 * (TRUTH / (TRUTH + 0.0065 * HEIGHTS)) ** (9.80665 / 287.06 / 0.0065)
    assert v["pressure"] == approx(hydrostatic, rel=1e-3) and v["wind"] == approx(5.0)
    assert records.site["wind_height"] == [10] and str(records.times.start) == str(SPELL.starts[0])


def test_scattered_points_are_interpolated():
    latitude, longitude = m.LATITUDE[[0, 32, 58]], m.LONGITUDE[[0, 32, 58]]
    places = {"lat": ("point", latitude), "lon": ("point", longitude)}
    _, v = opened(configured(era5(latitude, longitude, ("point",), places)))
    assert v["air_temperature"][:, [0, 32, 58]] == approx(TRUTH[:, [0, 32, 58]], abs=1e-4)
    assert v["air_temperature"] == approx(TRUTH, abs=0.3)


def test_the_orography_may_come_from_elsewhere():
    product = in_degrees()
    product[["z"]].to_netcdf("invariant.nc")
    site = {"forcing_elevation": {"path": "invariant.nc", "variable": "z"}}
    config = configured(product.drop_vars("z"))
    assert opened({**config, "site": site})[1]["air_temperature"] == approx(TRUTH, abs=0.002)
    records, v = opened(config)
    assert v["air_temperature"] == approx(TRUTH, abs=0.02) and noted(records, "surface pressure")
    level, higher = (
        opened({**config, "site": {"forcing_elevation": each}})[1]["air_temperature"]
        for each in (2000, 2100)
    )
    assert higher - level == approx(0.65)
    records, v = opened(configured(product.drop_vars(["z", "sp"])))
    assert v["air_temperature"] - level == approx(0.0065 * (HEIGHTS.mean() - 2000))
    assert noted(records, "DEM's mean")


def test_a_cell_of_sea_has_no_say():
    product = in_degrees().copy(deep=True)
    product["t2m"][:, 3, 1] = np.nan
    assert opened(configured(product))[1]["air_temperature"] == approx(TRUTH, abs=0.2)


def test_a_grid_that_lies_elsewhere_is_refused():
    with pytest.raises(InputError, match=r"does not cover 66 of the 66 cells.*longitude 9\.5 to"):
        opened(configured(in_degrees().assign_coords(longitude=EAST + 10)))


def test_tiles_and_windows_give_the_same_bits():
    config = configured(in_degrees().drop_vars(["z", "strd"]), parameters={})
    records, _ = opened(config)
    whole = records.read(0, 96)
    tiles = [opened(config, span)[0].read(0, 96) for span in (slice(0, 22), slice(22, 66))]
    assert np.array_equal(np.concatenate(tiles, axis=2), whole)
    assert np.array_equal(np.concatenate([records.read(n, n + 8) for n in range(0, 96, 8)]), whole)
    assert records.longwave_estimate == "blended"
    assert not np.array_equal(opened(config, longwave_estimate="sunshine")[0].read(0, 96), whole)


def test_one_station_needs_its_height_and_is_lapsed_once():
    weather_at(2000).to_csv("one.csv", index=False)
    config = {"grid": write_dem(), "forcing": {"path": "one.csv"}}
    with pytest.raises(InputError, match=r"at what height.*site\.forcing_elevation"):
        opened(config)
    config |= {
        "site": {"forcing_elevation": 2000},
        "output": {"variables": ["air_temperature"], "every": 3600},
    }
    result = bmi_snow.run(config)["air_temperature"].values[NOON].ravel()
    assert result == approx(SPELL.kelvin[NOON] - 0.0044 * (HEIGHTS - 2000), abs=0.01)
    del config["site"]
    weather_at(2000).assign(elevation=2000).to_csv("one.csv", index=False)
    assert opened(config)[1]["air_temperature"][NOON] == approx(result)
    weather_at(2000).assign(elevation=2000, lat=40, lon=0).to_csv("one.csv", index=False)
    with pytest.raises(InputError, match=r"7\d\d km outside"):
        opened(config)


def test_era5_around_davos(data):
    path = data / "formats/davos_SURF_202001.nc"
    with xr.open_dataset(path) as coarse:
        north, east = (coarse[name].values[1:3].astype(float) for name in ("latitude", "longitude"))
        node = coarse.isel(latitude=1, longitude=1).load()
    height = float(node["z"][0]) / 9.80665
    axes = {"lat": np.linspace(*north, 11), "lon": np.linspace(*east, 11)}
    hill = height + 1000.0 - 20.0 * np.add.outer(np.arange(11), np.arange(11))
    xr.Dataset({"elevation": (("lat", "lon"), hill)}, axes).to_netcdf("dem.nc")
    config = {"grid": {"dem": "dem.nc"}, "forcing": {"path": path}, "parameters": OWN_RATE}
    records, v = opened(config, variables={"wind_speed": 2})
    top = np.argmax(records.grid.elevation)
    assert v["air_temperature"][:, top] == approx(node["t2m"].values - 6.5, abs=0.01)
