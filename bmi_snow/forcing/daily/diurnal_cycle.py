"""The loop that gives a day its 24 hours, and keeps its means and extremes."""

import numpy as np

from bmi_snow.core.elementary import clip, cos_turns, fast_exp, mix, sin_turns
from bmi_snow.core.jit import entry_point, formula
from bmi_snow.forcing.daily import days as rows
from bmi_snow.forcing.daily import sunlight
from bmi_snow.forcing.daily.days import saturated, vapour_of
from bmi_snow.physics.weather.humidity import specific_humidity
from bmi_snow.quantities.constants import TINY
from bmi_snow.quantities.variables import ALWAYS_NEEDED

HOURS = 24
# The first rows of an array of hours.
WITH_DIURNAL_CYCLE = (*ALWAYS_NEEDED, "humidity")
AIR, SHORTWAVE, LONGWAVE, HUMIDITY = map(
    WITH_DIURNAL_CYCLE.index, ("air_temperature", "shortwave", "longwave", "humidity")
)

# Parton and Logan (1981), for air at 1.5 m.
_LAG_OF_MAXIMUM, _NIGHT_DECAY, _LAG_OF_MINIMUM = 1.86, 2.2, -0.17  # h, 1, h
_SHORTEST_DAY = 4.0  # h; the curve needs a day and a night, also near the poles
_TWILIGHT = 0.03  # cosine at noon, up to which a lower sun is lifted to carry any light
_TAPER = 3.0  # h


@formula
def _sine_and_decay(solar_hour: float, daylight: float) -> float:
    """From 0 at dawn to 1: a sine by day, and a decay through the night that ends at 0."""
    since_dawn = (solar_hour - (12.0 - 0.5 * daylight + _LAG_OF_MINIMUM)) % 24.0
    until_dusk = daylight - _LAG_OF_MINIMUM
    by_day = sin_turns(0.5 * min(since_dawn, until_dusk) / (daylight + 2.0 * _LAG_OF_MAXIMUM))
    if since_dawn <= until_dusk:
        return by_day
    night = (since_dawn - until_dusk) / (24.0 - until_dusk)
    return by_day * (fast_exp(-_NIGHT_DECAY * night) - night * fast_exp(-_NIGHT_DECAY))


@formula
def _bend(cycle: np.ndarray, mean: float, keep_ends: bool) -> bool:
    """Move a cycle from 0 to 1 towards a mean by a x (1 - x). Returns whether it got there."""
    lacking, room = HOURS * mean, TINY
    for hour in range(HOURS):
        taper = min(1.0, min(hour, HOURS - 1 - hour) / _TAPER) if keep_ends else 1.0
        lacking -= cycle[hour]
        room += taper * cycle[hour] * (1.0 - cycle[hour])
    amount = clip(lacking / room, -1.0, 1.0)
    for hour in range(HOURS):
        taper = min(1.0, min(hour, HOURS - 1 - hour) / _TAPER) if keep_ends else 1.0
        cycle[hour] += amount * taper * cycle[hour] * (1.0 - cycle[hour])
    return abs(lacking) <= room


@formula
def _alone(cycle: np.ndarray, first_hour: float, daylight: float, mean: float) -> int:
    """A day's cycle from 0 to 1, with that mean. Returns the hour of its first extreme."""
    coldest = warmest = 0
    for hour in range(HOURS):
        cycle[hour] = _sine_and_decay(first_hour + hour + 0.5, daylight)
        coldest = hour if cycle[hour] < cycle[coldest] else coldest
        warmest = hour if cycle[hour] > cycle[warmest] else warmest
    least, most = cycle[coldest], cycle[warmest]
    for hour in range(HOURS):
        cycle[hour] = (cycle[hour] - least) / (most - least)
    for _ in range(12):
        if _bend(cycle, mean, False):
            break
    return min(coldest, warmest)


@formula
def _join(joined: np.ndarray, cycle: np.ndarray, before: float, turn: int, mean: float) -> None:
    """Lead from the hour before to the cycle, by the hour of its first extreme."""
    pull = 1.0
    for attempt in range(5):
        pull = 0.0 if attempt == 4 or np.isnan(before) else pull
        for hour in range(HOURS):
            joined[hour] = cycle[hour]
            if pull > 0.0 and hour < turn:
                share = pull * (turn - hour) / (turn + 1.0)
                joined[hour] = mix(cycle[hour], clip(before, 0.0, 1.0), share)
        if pull == 0.0 or _bend(joined, mean, True):
            return
        pull *= 0.5


@formula
def _temperature(
    air: np.ndarray, cycle: np.ndarray, day: np.ndarray, first_hour: float, daylight: float,
    before: float,
) -> float:  # fmt: skip
    """Returns the last hour's as it is without the day before, so that no memory builds up."""
    low, spread = day[rows.LOW], day[rows.HIGH] - day[rows.LOW]
    mean = (day[rows.MEAN] - low) / (spread + TINY)
    turn = _alone(cycle, first_hour, clip(daylight, _SHORTEST_DAY, 24.0 - _SHORTEST_DAY), mean)
    _join(air, cycle, (before - low) / (spread + TINY), turn, mean)
    # A mean that lies almost on an extreme is kept at that extreme's cost.
    lacking = mean
    for hour in range(HOURS):
        lacking -= air[hour] / HOURS
    for hour in range(HOURS):
        air[hour] = low + spread * (air[hour] + lacking)
    return low + spread * (cycle[HOURS - 1] + lacking)


@formula
def _scale(values: np.ndarray, mean: float) -> None:
    total = 0.0
    for hour in range(HOURS):
        total += values[hour]
    for hour in range(HOURS):
        values[hour] *= HOURS * mean / total


@formula
def _sun_heights(heights: np.ndarray, first_hour: float, steady: float, swing: float) -> None:
    lifted = max(steady, _TWILIGHT - swing)
    for hour in range(HOURS):
        heights[hour] = 0.0
        for third in range(3):
            turns = (first_hour + hour + (third + 0.5) / 3.0 - 12.0) / 24.0
            heights[hour] += max(0.0, lifted + swing * cos_turns(turns))


@formula
def _level_under(limits: np.ndarray, mean: float, relative: bool) -> None:
    """Cut `limits` at the level that gives them this mean, or this mean share of themselves.

    If they cannot hold so much, they all grow alike.
    """
    level = 0.0
    for _ in range(HOURS):
        lacking, weight = HOURS * mean, 0.0
        for hour in range(HOURS):
            own = 1.0 / limits[hour] if relative else 1.0
            lacking -= own * limits[hour] if limits[hour] <= level else 0.0
            weight += 0.0 if limits[hour] <= level else own
        if weight == 0.0 or lacking / weight <= level:
            break
        level = lacking / weight
    reached = 0.0
    for hour in range(HOURS):
        reached += min(limits[hour], level) / (limits[hour] if relative else 1.0)
        limits[hour] = min(limits[hour], level)
    for hour in range(HOURS):
        limits[hour] *= HOURS * mean / reached if reached > 0.0 else 0.0


@formula
def _humidity(humidity: np.ndarray, air: np.ndarray, day: np.ndarray, form: int) -> None:
    """The vapour is steady, except where the night would saturate it."""
    pressure, mean = day[rows.PRESSURE], day[rows.MOISTURE]
    if np.isnan(mean):
        form, mean = rows.SPECIFIC, day[rows.HUMIDITY]
    most = 0.0
    for hour in range(HOURS):
        humidity[hour] = saturated(air[hour], form == rows.RELATIVE_TO_ICE)
        most += humidity[hour] / HOURS
        if form == rows.SPECIFIC:
            humidity[hour] = specific_humidity(humidity[hour], pressure)
    if form == rows.DEW:
        mean = vapour_of(mean, form, day[rows.MEAN], pressure)
    elif form == rows.DEFICIT:
        mean = max(most - mean, 0.0)
    _level_under(humidity, mean, rows.RELATIVE <= form <= rows.RELATIVE_TO_ICE)
    if form != rows.SPECIFIC:
        for hour in range(HOURS):
            humidity[hour] = specific_humidity(humidity[hour], pressure)


@entry_point
def spread(
    hours: np.ndarray,
    days: np.ndarray,
    years: np.ndarray,
    latitude: np.ndarray,
    first_hour: np.ndarray,
    form: int,
    before: np.ndarray,
) -> None:
    """`hours` is (day, hour, input, cell), and holds each day's means at first.

    `first_hour` is the mean solar time at which a cell's days begin. `before` is the air's
    temperature in the hour before the first day, or NaN, and is left as that after the last.
    """
    work = np.empty((3, HOURS))
    air, cycle, values = work[0], work[1], work[2]
    for n in range(days.shape[0]):
        for cell in range(days.shape[2]):
            day = days[n, :, cell]
            if np.isnan(day[rows.MEAN]):
                before[cell] = np.nan
                continue
            steady, swing, ahead, _ = sunlight.suns_path(years[n], latitude[cell])
            first, daylight = first_hour[cell] + ahead, sunlight.daylight_share(steady, swing)
            before[cell] = _temperature(air, cycle, day, first, 24.0 * daylight, before[cell])
            _humidity(values, air, day, form)
            _sun_heights(cycle, first, steady, swing)
            _scale(cycle, day[rows.SHORTWAVE])
            for hour in range(HOURS):
                now = hours[n, hour, :, cell]
                now[AIR], now[HUMIDITY], now[SHORTWAVE] = air[hour], values[hour], cycle[hour]
                values[hour] = (air[hour] * air[hour]) * (air[hour] * air[hour])
            _scale(values, hours[n, 0, LONGWAVE, cell])
            for hour in range(HOURS):
                hours[n, hour, LONGWAVE, cell] = values[hour]
