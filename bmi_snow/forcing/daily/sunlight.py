"""A day's sunlight: above the air, and on the ground by the sunshine or the temperature's range."""

from bmi_snow.core.elementary import atan2_turns, cos_turns, fast_exp, fast_power, sin_turns, sqrt
from bmi_snow.core.jit import formula
from bmi_snow.physics.weather.sun import orbit
from bmi_snow.quantities.constants import SEA_LEVEL_PRESSURE, SOLAR_CONSTANT, TINY

_OVERCAST_SHARE = 0.25
_LOWEST_SUN = 0.03  # cosine of the zenith angle at the longest way through the air


@formula
def suns_path(years: float, latitude: float) -> tuple[float, float, float, float]:
    """a and b of cos(zenith) = a + b cos(hour angle), the equation of time in h, and W m-2."""
    sine, cosine, ahead, nearness = orbit(years)
    north = latitude / 360.0
    return (
        sin_turns(north) * sine,
        cos_turns(north) * cosine,
        24.0 * ahead,
        SOLAR_CONSTANT * nearness,
    )


@formula
def daylight_share(steady: float, swing: float) -> float:
    """Of the day, the part in which the sun is up."""
    return 2.0 * atan2_turns(sqrt(max(0.0, swing * swing - steady * steady)), -steady)


@formula
def through_dry_air(steady: float, swing: float, pressure: float) -> tuple[float, float]:
    """The day's mean cosine of the zenith angle, and the share of that light that passes.

    0.87 to the power of the air mass, weighted by the light (Thornton and Running 1999).
    """
    light = passed = 0.0
    for n in range(24):
        height = steady + swing * cos_turns((n + 0.5) / 48.0)
        if height > 0.0:
            light += height
            passed += height * fast_power(
                0.87, pressure / SEA_LEVEL_PRESSURE / max(height, _LOWEST_SUN)
            )
    return light / 24.0, passed / (light + TINY)


@formula
def through_vapour(dry_share: float, vapour_pressure: float) -> float:
    """The same for moist air, with the pressure in Pa (Thornton and Running 1999)."""
    return max(dry_share - 6.1e-5 * vapour_pressure, 0.0)


@formula
def through_cloud(spread: float) -> float:
    """Share of a clear day's light: 1 - 0.9 exp(-b dT^1.5), b = 0.031 + 0.201 exp(-0.185 dT).

    Bristow and Campbell (1984) with Thornton and Running's coefficients, dT in K. Their b
    takes a month's mean range, for which the day's own stands here.
    """
    return 1.0 - 0.9 * fast_exp(
        -(0.031 + 0.201 * fast_exp(-0.185 * spread)) * spread * sqrt(spread)
    )


@formula
def by_sunshine(sunny_share: float, clear_share: float) -> float:
    """Share of the light above the air, by Angstrom and Prescott with FAO-56's coefficients."""
    return _OVERCAST_SHARE + (clear_share - _OVERCAST_SHARE) * min(sunny_share, 1.0)
