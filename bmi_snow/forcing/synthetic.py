"""A synthetic mountain winter from a seeded weather generator. It describes no real place."""

import functools

import cftime
import numpy as np

from bmi_snow.forcing.records import Forcing, TimeAxis
from bmi_snow.physics.weather.sun import zenith_cosine
from bmi_snow.quantities.constants import HOUR, MELTING_POINT, SOLAR_CONSTANT, STEFAN_BOLTZMANN

LABEL = "synthetic mountain winter"
_SITE = {"latitude": 46.0, "longitude": 0.0, "elevation": 1800.0, "forcing_elevation": 1800.0}
_FIRST_DAY, _DAYS = 274, 273  # October to June
_INPUTS = (
    "air_temperature", "pressure", "shortwave", "longwave",
    "relative_humidity", "wind", "precipitation",
)  # fmt: skip


def synthetic_winter() -> Forcing:
    values = _generate()
    return Forcing(
        label=LABEL,
        times=TimeAxis(cftime.datetime(2000, 10, 1, calendar="standard"), HOUR, len(values)),
        inputs=_INPUTS,
        read=lambda start, stop: values[start:stop].copy(),
        site={name: np.array([value]) for name, value in _SITE.items()},
    )


@functools.cache
def _generate() -> np.ndarray:
    random = np.random.Generator(np.random.PCG64(2000))
    hours = np.arange(_DAYS * 24) + 0.5
    day = _FIRST_DAY + hours / 24.0

    def spells(memory: int) -> np.ndarray:
        """Noise of unit variance that persists for about so many hours."""
        kernel = np.hanning(2 * memory + 1)
        white = random.random(len(hours) + 2 * memory) - 0.5
        return np.convolve(white, kernel, "valid") * np.sqrt(12.0 / (kernel**2).sum())

    storm, warmth, gusts = spells(30), spells(90), spells(8)
    cloud = np.clip(0.5 + 0.45 * storm, 0.0, 1.0)
    season = 3.0 - 8.5 * np.cos(2.0 * np.pi * (day - 20.0) / 365.0)
    daily = (4.5 - 3.5 * cloud) * np.cos(2.0 * np.pi * (hours - 14.5) / 24.0)
    temperature = MELTING_POINT + season + 3.0 * warmth + daily
    sun = zenith_cosine(_SITE["latitude"], _SITE["longitude"], day, hours % 24.0)
    weather = {
        "air_temperature": temperature,
        "pressure": 81500.0 - 500.0 * storm,
        "shortwave": SOLAR_CONSTANT * np.maximum(sun, 0.0) * (0.78 - 0.55 * cloud**2),
        "longwave": (0.69 + 0.29 * cloud**2) * STEFAN_BOLTZMANN * temperature**4,
        "relative_humidity": np.clip(0.5 + 0.45 * cloud - 0.025 * daily, 0.2, 1.0),
        "wind": 2.0 * np.exp(0.3 * storm + 0.4 * gusts),
        "precipitation": 1.8 * np.maximum(storm - 0.9, 0.0) / HOUR,
    }
    values = np.stack([weather[field] for field in _INPUTS], axis=1)[:, :, None]
    values.flags.writeable = False
    return values
