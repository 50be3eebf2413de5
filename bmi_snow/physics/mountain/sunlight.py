"""Sunlight on a slope, from that on a level, open surface.

The beam is integrated over the hour angle, so sunrise and the edge of a shadow may fall within a
step. Hour angles are in turns from solar noon.
"""

import math

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import (
    atan2_turns,
    clip,
    cos_turns,
    fast_exp,
    mix,
    nearest_whole,
    polynomial,
    sin_turns,
    sqrt,
)
from bmi_snow.core.fields import Working
from bmi_snow.core.jit import formula
from bmi_snow.physics.mountain import COMPASS, TERRAIN
from bmi_snow.physics.weather.sun import orbit, suns_longitude, utc_days
from bmi_snow.quantities.constants import DAY, SOLAR_CONSTANT, TINY

TERRAIN.declare(
    Working("record_length", "s", "of the forcing's records; 0 under a host. Given by the clock"),
    Working("record_origin", "s", "a time at which one of them starts, given by the clock"),
    Working("leap_lag", "day", "how late the first year starts in the orbit, given by the clock"),
)  # fmt: skip

_DIRECTIONS = COMPASS.most
_PER_TURN = 0.5 / math.pi
_CLEAREST_AIR = math.log(0.9)  # of the beam that passes one air mass


@formula
def diffuse_share(clearness: float) -> float:
    """From the sunlight over that above the air (Erbs et al. 1982)."""
    between = polynomial(clearness, (0.9511, -0.1604, 4.388, -16.638, 12.336))
    return 1.0 - 0.09 * clearness if clearness <= 0.22 else between if clearness <= 0.8 else 0.165


@formula
def _daylight_until(hour: float, sunset: float, steady: float, swing: float) -> float:
    """The integral from noon of steady + swing cos(hour), while the sun is up."""
    days = nearest_whole(hour)
    today = clip(hour - days, -sunset, sunset)
    whole_day = 2.0 * (steady * sunset + swing * _PER_TURN * sin_turns(sunset))
    return days * whole_day + steady * today + swing * _PER_TURN * sin_turns(today)


@formula
def _record_around(c: Cell) -> tuple[float, float]:
    """The middle and the length, in s, of the time over which the given sunlight is a mean."""
    length = max(c.record_length, c.dt)
    count = nearest_whole((c.time - c.record_origin) / length - 0.5)
    middle = c.record_origin + (count + 0.5) * length if c.record_length > c.dt else c.time
    return (middle, length) if c.record_length > 0.0 else (c.step_middle, c.whole_dt)


@formula
def _look_at_sun(c: Cell, hour: float, sine: float, cosine: float) -> tuple[float, float, float]:
    """Its height's sine, how far that is above the horizon's, and its cosine on the slope.

    `sine` and `cosine` are of the declination.
    """
    noonward = cosine * cos_turns(hour)
    up = c.sin_latitude * sine + c.cos_latitude * noonward
    north = c.cos_latitude * sine - c.sin_latitude * noonward
    east = -cosine * sin_turns(hour)
    azimuth = atan2_turns(east, north)
    place = _DIRECTIONS * (azimuth + 1.0 if azimuth < 0.0 else azimuth)
    before = clip(nearest_whole(place - 0.5), 0.0, _DIRECTIONS - 1.0)
    after = before + 1.0 if before < _DIRECTIONS - 1.0 else 0.0
    horizon = mix(c.horizons[int(before)], c.horizons[int(after)], place - before)
    return up, up - horizon, c.normal_up * up + c.normal_north * north + c.normal_east * east


@formula
def _while_positive(first: float, last: float) -> tuple[float, float]:
    """From where to where, between 0 and 1, a line with these ends is above zero."""
    crossing = abs(first) / (abs(first) + abs(last) + TINY)
    start = 0.0 if first >= 0.0 else crossing if last > 0.0 else 1.0
    return start, 1.0 if last >= 0.0 else crossing if first > 0.0 else 0.0


@formula
def _beam_on_slope(c: Cell, start: float, end: float, sine: float, cosine: float) -> float:
    """The integral of the sun's cosine on the slope between two hour angles."""
    steady = sine * (c.normal_up * c.sin_latitude + c.normal_north * c.cos_latitude)
    swing = cosine * (c.normal_up * c.cos_latitude - c.normal_north * c.sin_latitude)
    waves = swing * (sin_turns(end) - sin_turns(start))
    waves += cosine * c.normal_east * (cos_turns(end) - cos_turns(start))
    return max(0.0, steady * (end - start) + _PER_TURN * waves) if end > start else 0.0


@formula
def _is_light(c: Cell, layer: int) -> bool:
    return c.shortwave > 0.0


@TERRAIN.stage_where(_is_light)
def light_the_slope(c: Cell) -> None:
    """The beam by its angle and the shadow, the diffuse by the sky view, and the land's reflection.

    The land around is taken to have the cell's own albedo. W m-2 of the map.
    """
    record_middle, record_length = _record_around(c)
    middle_day = utc_days(c, record_middle)
    sine, cosine, sun_ahead, nearness = orbit((middle_day + c.leap_lag) / c.days_a_year)
    steady, swing = c.sin_latitude * sine, c.cos_latitude * cosine
    sunset = atan2_turns(sqrt(max(0.0, swing * swing - steady * steady)), -steady)
    hour = middle_day + sun_ahead + suns_longitude(c) * (1.0 / 360.0) - 0.5
    hour -= nearest_whole(hour)

    half = record_length * (0.5 / DAY)
    daylight = _daylight_until(hour + half, sunset, steady, swing)
    daylight -= _daylight_until(hour - half, sunset, steady, swing)
    mean_height, above_air = max(0.0, daylight / (2.0 * half)), SOLAR_CONSTANT * nearness
    clearness = c.shortwave / (above_air * mean_height + TINY)
    beam = min(above_air, c.shortwave * (1.0 - diffuse_share(clearness)) / (mean_height + TINY))

    hour += (c.time - record_middle) * (1.0 / DAY)
    hour -= nearest_whole(hour)
    half, limit = c.dt * (0.5 / DAY), sunset if sunset < 0.5 else 1.0
    first, last = clip(hour - half, -limit, limit), clip(hour + half, -limit, limit)
    first_up, first_clearance, first_facing = _look_at_sun(c, first, sine, cosine)
    last_up, last_clearance, last_facing = _look_at_sun(c, last, sine, cosine)
    seen_from, seen_to = _while_positive(first_clearance, last_clearance)
    faced_from, faced_to = _while_positive(first_facing, last_facing)
    start = mix(first, last, max(seen_from, faced_from))
    end = mix(first, last, min(seen_to, faced_to))
    on_slope = _beam_on_slope(c, start, end, sine, cosine) * DAY * c.per_dt
    on_level = steady * (last - first) + swing * _PER_TURN * (sin_turns(last) - sin_turns(first))

    # A small error of the clock would make a low sun's beam far too strong.
    possible = min(beam, above_air * fast_exp(_CLEAREST_AIR / max(max(first_up, last_up), 1e-3)))
    diffuse = c.shortwave - beam * mean_height + (beam - possible) * on_level * DAY * c.per_dt
    around = mix(c.snow_free_albedo, c.snow_albedo, c.cover) * c.shortwave
    c.shortwave = c.surface_area * (possible * on_slope + mix(around, diffuse, c.open_sky))
