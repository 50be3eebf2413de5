"""A made-up mountain with its stations and snow maps, as files. It describes no real place."""

import functools
import itertools
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyproj
import xarray as xr
from scipy.ndimage import gaussian_filter

from bmi_snow import netcdf
from bmi_snow.forcing.synthetic import synthetic_winter
from bmi_snow.quantities.constants import HOUR, MELTING_POINT

# What writes each file, and the settings that name the files.
Example = tuple[Mapping[Path, Callable[[Path], Any]], dict[str, Any]]

_CELLS, _SIZE = 64, 100.0  # a side, and m
_CRS, _WEST, _SOUTH = "EPSG:32631", 268_000.0, 5_095_000.0  # where the synthetic winter's sun is
# Points along each crest: km east, km north and m high.
_RIDGES = (
    ((3.1, 2.7, 3350), (2.1, 3.3, 3050), (1.7, 4.5, 2850), (1.9, 5.7, 2250)),
    ((3.1, 2.7, 3350), (4.2, 3.3, 3100), (4.6, 4.4, 2900), (4.4, 5.6, 2300)),
    ((3.1, 2.7, 3350), (2.7, 1.6, 2750), (2.9, 0.5, 2100)),
    ((4.2, 3.3, 3100), (5.0, 2.2, 2700), (5.6, 1.0, 2150)),
    ((2.1, 3.3, 3050), (1.1, 2.4, 2600), (0.5, 1.4, 2050)),
)
_BASE = 1400.0  # m, towards which the flanks fall
_STATIONS = {"valley": (4.05, 0.45), "hut": (3.15, 5.45), "ridge": (5.05, 2.15)}  # km
_HOURS = 3  # in a station's record
_SNOW_LINES = {"2001-04-15": 2000.0, "2001-05-15": 2350.0, "2001-06-14": 2750.0}  # m


def mountain(folder: Path) -> Example:
    random = np.random.Generator(np.random.PCG64(14))
    heights, ice = land(random)
    dem, glacier = folder / "dem.nc", folder / "ice_thickness.nc"
    table = folder / "stations" / "synthetic_stations.csv"
    writers: dict[Path, Callable[[Path], None]] = {
        dem: dem_writer(heights),
        glacier: _map("ice_thickness", ice, units="m"),
    }
    rows = []
    for name, (east, north) in _STATIONS.items():
        height = heights[int(1000 * north / _SIZE), int(1000 * east / _SIZE)]
        rows.append((name, round(_WEST + 1000 * east), round(_SOUTH + 1000 * north), round(height)))
        writers[table.with_stem(name)] = _weather(name, height, random).to_csv
    listed = pd.DataFrame(rows, columns=["id", "x", "y", "elevation"])
    writers[table] = listed.set_index("id").to_csv
    for day, line in _SNOW_LINES.items():
        writers[folder / "snow_maps" / f"synthetic_{day}.nc"] = _map(
            "snow", _snow_map(heights, line, random), comment="0 bare, 100 snow, 205 cloud"
        )
    return writers, {
        "grid": {"dem": dem},
        "site": {"ice_thickness": glacier, "temperature_height": 2, "wind_height": 10},
        "forcing": {"stations": table, "stamp": "end"},
    }


def dem_writer(heights: np.ndarray) -> Callable[[Path], None]:
    return _map("surface_altitude", heights, units="m")


def _centres() -> np.ndarray:
    return (np.arange(_CELLS) + 0.5) * _SIZE


def _noise(random: np.random.Generator, width: float) -> np.ndarray:
    """Of unit variance, in patches of about so many cells."""
    smooth = gaussian_filter(random.random((_CELLS, _CELLS)) - 0.5, width, mode="wrap")
    return smooth / smooth.std()


def land(random: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """The heights and the ice, in m. The first row is the southern."""
    x, y = np.meshgrid(_centres() / 1000, _centres() / 1000)
    place = x + 0.06 * _noise(random, 3) + 1j * (y + 0.06 * _noise(random, 3))
    flanks = []
    for ridge in _RIDGES:
        for (x0, y0, z0), (x1, y1, z1) in itertools.pairwise(ridge):
            start, way = complex(x0, y0), complex(x1 - x0, y1 - y0)
            along = np.clip(((place - start) / way).real, 0, 1)
            away = np.abs(place - start - along * way)
            flanks.append(_BASE + (z0 + along * (z1 - z0) - _BASE) * np.exp(-away / 2.4))
    rock = np.max(flanks, axis=0) - 40 * np.abs(_noise(random, 2.5)) + 5 * _noise(random, 1)
    rock += 50 * np.tanh((rock - 2650) / 30) * np.clip(2.4 - x, 0, 1)  # cliffs in the west
    # A glacier fills the cirque between the two northern ridges.
    lens = 1 - ((place.real - 3.15) / 0.8) ** 2 - ((place.imag - 4.0) / 1.05) ** 2
    ice = 80 * np.clip(lens, 0, 1) ** 0.7
    share = np.clip(3 * lens, 0, 1)
    return (share * gaussian_filter(rock, 2) + (1 - share) * rock + ice).round(1), ice.round(1)


def _weather(name: str, height: float, random: np.random.Generator) -> pd.DataFrame:
    """The synthetic winter at a height, with some noise. The ridge's station fails for a month."""
    winter = synthetic_winter()
    hourly = winter.read(0, winter.times.count).reshape(-1, _HOURS, len(winter.inputs))
    v = dict(zip(winter.inputs, hourly.mean(1).T, strict=True))
    rise = (height - winter.site["elevation"][0]) / 1000  # km
    noise = random.random((2, len(hourly))) - 0.5
    every = pd.Timedelta(hours=_HOURS)
    first = pd.Timestamp(winter.times.start.isoformat()) + every
    table = pd.DataFrame(
        {
            "air_temperature [degC]": v["air_temperature"] - MELTING_POINT - 6 * rise + noise[0],
            "relative_humidity [%]": 100 * v["relative_humidity"],
            "wind_speed [m s-1]": v["wind"] * (1.6 + rise) * (1 + 0.4 * noise[1]),
            "shortwave [W m-2]": v["shortwave"],
            "precipitation [mm]": v["precipitation"] * _HOURS * HOUR * (0.6 + 0.15 * rise),
        },
        pd.date_range(first, periods=len(hourly), freq=every, name="time"),
    )
    if name == "ridge":
        table.loc["2001-01-10":"2001-02-10"] = np.nan
    return table.round(2)


def _snow_map(heights: np.ndarray, line: float, random: np.random.Generator) -> np.ndarray:
    """A snow line that lies higher on sunny slopes, and some clouds."""
    southward = np.gradient(heights, _SIZE, axis=0)
    snow = heights > line + 350 * southward + 50 * _noise(random, 1.5)
    return np.where(_noise(random, 5) > 1.5, 205, 100 * snow).astype("i2")


def _map(name: str, values: np.ndarray, **attributes: str) -> Callable[[Path], None]:
    """In NetCDF, which needs no optional extra."""
    axes = {
        axis: (
            axis,
            edge + _centres(),
            {"standard_name": f"projection_{axis}_coordinate", "units": "m"},
        )
        for axis, edge in (("y", _SOUTH), ("x", _WEST))
    }
    variables = {
        name: (("y", "x"), values, {**attributes, "grid_mapping": "crs"}),
        "crs": ((), np.int32(0), pyproj.CRS(_CRS).to_cf()),
    }
    return functools.partial(_write, xr.Dataset(variables, axes, {"title": "A synthetic mountain"}))


def _write(dataset: xr.Dataset, path: Path) -> None:
    """Through memory, as the NetCDF library cannot open every name."""
    with netcdf.LOCK:
        path.write_bytes(bytes(dataset.to_netcdf(engine="scipy")))
