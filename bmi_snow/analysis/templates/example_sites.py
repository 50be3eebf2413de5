"""A made-up station and a made-up catchment, as files. Neither describes a real place.

Their "observations" come from a degree-day rule with noise, and so from none of the schemes.
"""

from pathlib import Path

import numpy as np
import pandas as pd
from scipy.signal import lfilter

from bmi_snow.analysis.templates.example_mountain import Example, dem_writer, land
from bmi_snow.forcing.synthetic import synthetic_winter
from bmi_snow.quantities.constants import HOUR, MELTING_POINT

_GAUGE_HEIGHT = 1600.0  # m, of the catchment's weather
_LAPSE_RATE = 0.0065  # K m-1


def station(folder: Path) -> Example:
    """The synthetic winter as a logger would keep it, with daily depths and weekly pits."""
    winter = synthetic_winter()
    v = dict(zip(winter.inputs, winter.read(0, winter.times.count)[:, :, 0].T, strict=True))
    hours = pd.date_range(
        winter.times.start.isoformat(), periods=winter.times.count, freq="h", name="time"
    )
    celsius, falling = v["air_temperature"] - MELTING_POINT, v["precipitation"] * HOUR
    columns = {
        "temp [degC]": celsius,
        "rh [%]": 100 * v["relative_humidity"],
        "wind [m/s]": v["wind"],
        "sw [W/m2]": v["shortwave"],
        "lw [W/m2]": v["longwave"],
        "precip [mm]": falling,
    }
    weather = pd.DataFrame(columns, hours).round(2)
    weather.loc["2001-01-15 02:00":"2001-01-15 04:00", "wind [m/s]"] = np.nan  # iced up

    days = pd.DatetimeIndex(hours[::24], name="date")
    swe, _ = _degree_days(celsius.reshape(-1, 24).mean(1), falling.reshape(-1, 24).sum(1), days)
    noise = 1 + 0.1 * (np.random.Generator(np.random.PCG64(1)).random((2, len(days))) - 0.5)
    density = np.linspace(150, 480, len(days))
    pits = np.where(days.dayofweek == 0, swe * noise[0], np.nan)
    snow = {"swe [mm]": pits.round(), "depth [cm]": (100 * swe / density * noise[1]).round()}

    path = folder / "synthetic_weather.csv"
    writers = {
        path: weather.to_csv,
        folder / "synthetic_snow.csv": pd.DataFrame(snow, days).to_csv,
    }
    site = {name: float(winter.site[name][0]) for name in ("latitude", "longitude", "elevation")}
    site |= {"utc_offset": 0, "temperature_height": 2, "wind_height": 10}
    return writers, {"site": site, "forcing": {"path": [path]}}


def catchment(folder: Path) -> Example:
    """The synthetic mountain, six years of a daily station at its foot, and its river."""
    heights, _ = land(np.random.Generator(np.random.PCG64(14)))
    random = np.random.Generator(np.random.PCG64(2))
    days = pd.date_range("2000-10-01", "2006-09-30", name="date")

    def spells(memory: float) -> np.ndarray:
        """Noise of unit variance, of which that share lasts to the next day."""
        noise = lfilter([1], [1, -memory], random.random(len(days)) - 0.5)
        return noise / noise.std()

    storm = spells(0.5)
    season = -np.cos(2 * np.pi * (days.dayofyear.to_numpy() - 20) / 365.25)
    celsius = 6 + 8.5 * season + 3 * spells(0.8)
    spread = np.clip(9 + 1.5 * season - 2.5 * storm, 2, None)
    falling = 15 * np.maximum(storm - 0.4, 0)
    weather = {
        "tmin [degC]": celsius - spread / 2,
        "tmax [degC]": celsius + spread / 2,
        "precip [mm]": falling,
    }

    bands = np.quantile(heights, np.linspace(0.05, 0.95, 10))
    water = np.mean(
        [
            _degree_days(celsius - _LAPSE_RATE * (z - _GAUGE_HEIGHT), falling, days)[1]
            for z in bands
        ],
        axis=0,
    )
    quick, slow = (lfilter([1 / time], [1, 1 / time - 1], water) for time in (4, 40))  # days
    flow = (0.5 * quick + 0.25 * slow) * (1 + 0.05 * spells(0.5))  # the rest evaporates

    dem, path = folder / "dem.nc", folder / "synthetic_weather.csv"
    gauge = pd.DataFrame({"discharge [mm/day]": flow}, days).round(2)
    writers = {
        dem: dem_writer(heights),
        path: pd.DataFrame(weather, days).round(1).to_csv,
        folder / "synthetic_river.csv": gauge.to_csv,
    }
    site = {"latitude": 46.0, "longitude": 0.0, "utc_offset": 0, "forcing_elevation": _GAUGE_HEIGHT}
    return writers, {"subgrid": {"dem": dem, "bands": 8}, "site": site, "forcing": {"path": [path]}}


def _degree_days(
    celsius: np.ndarray, falling: np.ndarray, days: pd.DatetimeIndex
) -> tuple[np.ndarray, np.ndarray]:
    """Each day's snow on the ground and water to the soil, in mm."""
    factor = 3.0 - 1.5 * np.cos(2 * np.pi * (days.dayofyear.to_numpy() + 10) / 365.25)  # mm K-1
    gain = falling * np.clip((2.0 - celsius) / 2.0, 0, 1) - factor * np.maximum(celsius, 0)
    total = np.cumsum(gain)
    swe = total - np.minimum(np.minimum.accumulate(total), 0)
    return swe, falling - np.diff(swe, prepend=0)
