"""The loop that estimates what a day lacks. A day needs no other."""

from typing import NamedTuple

import numpy as np

from bmi_snow.core.elementary import fast_exp, fast_log
from bmi_snow.core.jit import entry_point, formula
from bmi_snow.forcing.daily import sunlight
from bmi_snow.physics.weather.humidity import (
    MOLAR_MASS_RATIO,
    OVER_ICE,
    OVER_WATER,
    saturation_pressure,
    specific_humidity,
)
from bmi_snow.quantities.constants import DAY, SEA_LEVEL_PRESSURE, TINY

# The rows of an array of days. NaN marks what is not given.
ROWS = (
    "air_temperature", "highest_temperature", "lowest_temperature", "pressure", "shortwave",
    "precipitation", "sunshine", "relative_sunshine", "moisture", "clear_share",
    "humidity", "saturation", "ice_saturation", "above_air",
)  # fmt: skip
MEAN, HIGH, LOW, PRESSURE, SHORTWAVE, FALLING, SUNSHINE, SUNNY, MOISTURE, CLEAR = range(10)
HUMIDITY, SATURATION, ICE_SATURATION, ABOVE_AIR = range(10, 14)
# The forms that the row of moisture may have.
FORMS = (
    "vapour_pressure", "dew_point", "humidity", "relative_humidity", "relative_to_ice",
    "vapour_deficit",
)  # fmt: skip
VAPOUR, DEW, SPECIFIC, RELATIVE, RELATIVE_TO_ICE, DEFICIT = range(6)

ROUNDING = 1e-4  # K, by which single precision may put a minimum above its maximum
_HALF_WET = 2.0 / DAY  # kg m-2 s-1
_USUAL_SPREAD = 7.0  # K, that tells the cloud where nothing else does


class Fit(NamedTuple):
    dry_dimming: float  # share of the light that a dry day loses beyond what its range tells
    wet_dimming: float  # and of the rest, that which the wettest day loses
    cloud_height: float  # m, over which the cloud's effect falls by e
    dry_air: float  # K a km of height, by which a dry day's dew point lies below its minimum
    wet_air: float  # share of the range, by which the wettest day's lies above it
    dark_range: float  # K, of a dry day without sun
    sunny_range: float  # K more for 100 W m-2
    wet_range: float  # K less on the wettest day


# From benchmarks/daily.py: one set for all sites, fitted to their weather.
FITTED = Fit(0.103, 0.742, 5390.0, 2.16, 0.323, 6.19, 1.17, 1.83)


@formula
def saturated(temperature: float, over_ice: bool) -> float:
    """Pa. Over ice only below freezing."""
    water = saturation_pressure(temperature, OVER_WATER)[0]
    return min(water, saturation_pressure(temperature, OVER_ICE)[0]) if over_ice else water


@formula
def vapour_of(moisture: float, form: int, temperature: float, pressure: float) -> float:
    """Pa."""
    if form == DEW:
        return saturated(moisture, False)
    if form == SPECIFIC:
        return moisture * pressure / (MOLAR_MASS_RATIO + (1.0 - MOLAR_MASS_RATIO) * moisture)
    if form == DEFICIT:
        return max(saturated(temperature, False) - moisture, 0.0)
    return moisture * (1.0 if form == VAPOUR else saturated(temperature, form == RELATIVE_TO_ICE))


@formula
def _temperatures(mean: float, high: float, low: float) -> tuple[float, float, float]:
    """Any two give the third, and the extremes enclose the mean."""
    if np.isnan(mean):
        return 0.5 * (high + low), max(high, low), min(high, low)
    if np.isnan(high) and np.isnan(low):
        return mean, high, low
    upper = 2.0 * mean - low if np.isnan(high) else high
    lower = 2.0 * mean - high if np.isnan(low) else low
    return mean, max(upper, lower, mean), min(upper, lower, mean)


@entry_point
def complete(
    days: np.ndarray, years: np.ndarray, latitude: np.ndarray, form: int, fit: np.ndarray
) -> None:
    """Fill `days`, (day, row, cell). `years` are those of `orbit`, and `fit` is a `Fit`."""
    dry_dimming, wet_dimming, cloud_height, dry_air, wet_air = fit[:5]
    dark_range, sunny_range, wet_range = fit[5:]
    for n in range(days.shape[0]):
        for cell in range(days.shape[2]):
            day = days[n, :, cell]
            mean, high, low = _temperatures(day[MEAN], day[HIGH], day[LOW])
            pressure, ranged = day[PRESSURE], not np.isnan(high)
            height = max(0.0, 8400.0 * fast_log(SEA_LEVEL_PRESSURE / pressure))
            wet = day[FALLING] / (day[FALLING] + _HALF_WET) if day[FALLING] > 0.0 else 0.0
            drier = dry_air * 1e-3 * height * (1.0 - wet)
            measured = not np.isnan(day[MOISTURE])
            vapour = vapour_of(day[MOISTURE], form, mean, pressure)

            steady, swing, _, strength = sunlight.suns_path(years[n], latitude[cell])
            light, clear = sunlight.through_dry_air(steady, swing, pressure)
            above_air, sunny = strength * light, day[SUNNY]
            if not np.isnan(day[SUNSHINE]):
                sunny = day[SUNSHINE] / (DAY * sunlight.daylight_share(steady, swing) + TINY)
            if np.isnan(day[SHORTWAVE]) and not np.isnan(sunny):
                day[SHORTWAVE] = above_air * sunlight.by_sunshine(sunny, day[CLEAR])
            elif np.isnan(day[SHORTWAVE]):
                spread = high - low if ranged else _USUAL_SPREAD
                dew = (low if ranged else mean - 0.5 * spread) + wet_air * wet * spread - drier
                clear = sunlight.through_vapour(
                    clear, vapour if measured else saturated(dew, False)
                )
                dimmed = (1.0 - dry_dimming) * (1.0 - wet_dimming * wet)
                lost = 1.0 - sunlight.through_cloud(spread) * dimmed
                day[SHORTWAVE] = above_air * clear * (1.0 - lost * fast_exp(-height / cloud_height))

            if not ranged:
                half = 0.5 * (dark_range + sunny_range * 0.01 * day[SHORTWAVE] - wet_range * wet)
                high, low = mean + half, mean - half
            if not measured:
                vapour = saturated(low + wet_air * wet * (high - low) - drier, False)
            day[MEAN], day[HIGH], day[LOW], day[ABOVE_AIR] = mean, high, low, above_air
            day[HUMIDITY] = specific_humidity(vapour, pressure)
            day[SATURATION] = specific_humidity(saturated(mean, False), pressure)
            day[ICE_SATURATION] = specific_humidity(saturated(mean, True), pressure)
