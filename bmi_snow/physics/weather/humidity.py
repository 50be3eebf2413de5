"""Saturation and moist air, with ecLand's coefficients for Tetens's formula."""

from bmi_snow.core.elementary import fast_exp
from bmi_snow.core.jit import formula
from bmi_snow.quantities.constants import DRY_AIR_GAS_CONSTANT, MELTING_POINT, VAPOUR_GAS_CONSTANT

OVER_WATER = (17.502, 32.19)
OVER_ICE = (22.587, -0.7)
MOLAR_MASS_RATIO = DRY_AIR_GAS_CONSTANT / VAPOUR_GAS_CONSTANT


@formula
def saturation_pressure(temperature: float, over: tuple[float, float]) -> tuple[float, float]:
    """e = 611.21 exp(a (T - Tf) / (T - b)) in Pa, and d(ln e)/dT in K-1. T in K."""
    a, b = over
    scale = 1.0 / (temperature - b)
    pressure = 611.21 * fast_exp(a * (temperature - MELTING_POINT) * scale)
    return pressure, a * (MELTING_POINT - b) * scale * scale


@formula
def specific_humidity(vapour_pressure: float, pressure: float) -> float:
    """q = eps e / (p - (1 - eps) e), kg kg-1, with both pressures in Pa."""
    vapour_pressure = min(vapour_pressure, pressure)
    dry_part = pressure - (1.0 - MOLAR_MASS_RATIO) * vapour_pressure
    return MOLAR_MASS_RATIO * vapour_pressure / dry_part


@formula
def saturation_humidity(
    temperature: float, pressure: float, over: tuple[float, float]
) -> tuple[float, float]:
    """Specific humidity at saturation, kg kg-1, and its slope with temperature, K-1."""
    vapour_pressure, log_slope = saturation_pressure(temperature, over)
    humidity = specific_humidity(vapour_pressure, pressure)
    return humidity, humidity * (1.0 + (1.0 / MOLAR_MASS_RATIO - 1.0) * humidity) * log_slope


@formula
def moist_air_density(temperature: float, humidity: float, pressure: float) -> float:
    """p / (Rd T (1 + 0.608 q)), kg m-3."""
    return pressure / (DRY_AIR_GAS_CONSTANT * temperature * (1.0 + 0.608 * humidity))
