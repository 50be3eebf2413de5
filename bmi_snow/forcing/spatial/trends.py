"""How the weather changes with height."""

import datetime

import numpy as np

from bmi_snow.clock import day_of_year
from bmi_snow.physics.weather.humidity import OVER_WATER
from bmi_snow.quantities.constants import MELTING_POINT
from bmi_snow.text.dates import epoch

# Table 1 of Liston and Elder (2006), for the middle of each northern month from January.
_TEMPERATURE = (4.4, 5.9, 7.1, 7.8, 8.1, 8.2, 8.1, 8.1, 7.7, 6.8, 5.5, 4.7)  # K km-1
_VAPOUR = (0.41, 0.42, 0.40, 0.39, 0.38, 0.36, 0.33, 0.33, 0.36, 0.37, 0.40, 0.40)  # km-1
_PRECIPITATION = (0.35, 0.35, 0.35, 0.30, 0.25, 0.20, 0.20, 0.20, 0.20, 0.25, 0.30, 0.35)  # km-1
_MIDDLES = (15, 46, 74, 105, 135, 166, 196, 227, 258, 288, 319, 349)  # days of the year

_EVEN_SPREAD = 350.0**2  # m2 of summed squares in the heights, at which a fit has half the say
_RATES = (-0.015, 0.0098)  # K m-1, from a strong inversion to the dry adiabat

# A record's trends are, for temperature and then dew point, the fall with height in K m-1, what is
# added to that above the highest station, and that station's height; then precipitation's, m-1.
RATE, ALOFT, TOP = range(3)
OF_AIR, OF_DEW, WETTER, TRENDS = 0, 3, 6, 7


def days_of_year(seconds: np.ndarray, calendar: str) -> np.ndarray:
    """Of rising times since 1970. Each counts from its own New Year, whenever a run began."""
    origin = epoch(calendar)
    first, last = (origin + datetime.timedelta(seconds=float(seconds[n])) for n in (0, -1))
    years = [origin.replace(year=year) for year in range(first.year, last.year + 1)]
    starts = np.array([(each - origin).total_seconds() for each in years])
    return day_of_year(origin, seconds - starts[np.searchsorted(starts, seconds, "right") - 1])


def published(days: np.ndarray, south: bool) -> np.ndarray:
    """(record, trend) on these days of the year."""

    def monthly(values: tuple[float, ...]) -> np.ndarray:
        return np.interp(days, _MIDDLES, np.roll(values, 6 * south), period=365.0) / 1000.0

    a, b = OVER_WATER
    trends = np.zeros((len(days), TRENDS))
    trends[:, OF_AIR + RATE] = monthly(_TEMPERATURE)
    trends[:, OF_DEW + RATE] = monthly(_VAPOUR) * (MELTING_POINT - b) / a
    trends[:, WETTER] = monthly(_PRECIPITATION)
    return trends


def fitted(usual: np.ndarray, values: np.ndarray, heights: np.ndarray) -> np.ndarray:
    """(record, RATE to TOP) for values by (record, station), of which some are NaN.

    The least-squares rate has the weight S^2 / (S^2 + S0^2) against the `usual` one, where S is the
    sum of squares of the reporting stations' heights about their mean. Stations at much the same
    height differ by their sites, and that must not be carried up a mountain.
    """
    present = np.isfinite(values)
    count = np.maximum(_over_stations(present), 1)
    rise = present * (heights - (_over_stations(present * heights) / count)[:, None])
    spread = _over_stations(rise * rise)
    fall = -_over_stations(rise * np.where(present, values, 0.0))
    rate = usual + spread * (fall - usual * spread) / (spread * spread + _EVEN_SPREAD**2)
    rate = np.clip(rate, *_RATES)
    # Nothing shows that an inversion goes on above the stations.
    aloft = np.maximum(0.5 * usual - rate, 0.0)
    return np.stack([rate, aloft, np.where(present, heights, heights.min()).max(1)], axis=1)


def _over_stations(values: np.ndarray) -> np.ndarray:
    """A sum whose order does not depend on the array's shape."""
    return sum(values.T, np.zeros(len(values)))
