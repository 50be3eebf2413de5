"""Moving the weather to a cell's elevation, and perturbing it."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import clip, fast_exp
from bmi_snow.core.fields import Parameter, Working
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Process
from bmi_snow.physics.weather.humidity import OVER_WATER, saturation_humidity
from bmi_snow.physics.weather.precipitation_phase import rain_share
from bmi_snow.quantities.constants import DRY_AIR_GAS_CONSTANT, GRAVITY

ADJUSTMENT = Process("weather_adjustment", "lapse rates and perturbations")
ADJUSTMENT.declare(
    Parameter("temperature_lapse_rate", 0.0065, "K m-1", "fall of air temperature with height",
              (-0.02, 0.02), (0.004, 0.008)),
    Parameter("humidity_gradient", 0.0, "m-1", "relative growth of relative humidity with height",
              (-0.002, 0.002), (-1e-4, 1e-4)),
    Parameter("precipitation_gradient", 0.0, "m-1", "relative growth of precipitation with height",
              (-0.002, 0.002), (0.0, 7e-4)),
    Parameter("temperature_offset", 0.0, "K",
              "added to air temperature, at constant relative humidity", (-30.0, 30.0),
              (-1.0, 1.0)),
    Parameter("precipitation_factor", 1.0, "1", "multiplies precipitation", (0.0, 10.0),
              (0.7, 1.3)),
    Parameter("shortwave_factor", 1.0, "1", "multiplies shortwave", (0.0, 3.0), (0.9, 1.1)),
    Parameter("longwave_offset", 0.0, "W m-2", "added to longwave", (-100.0, 100.0), (-15.0, 15.0)),
    Parameter("wind_factor", 1.0, "1", "multiplies wind speed", (0.0, 10.0), (0.7, 1.3)),
    Working("given_air_temperature", "K", "air temperature before it is adjusted"),
    Working("wetter", "1", "factor on precipitation"),
)  # fmt: skip


LAPSE_RATES = ("temperature_lapse_rate", "humidity_gradient", "precipitation_gradient")
PERTURBATIONS = (
    "temperature_offset", "precipitation_factor", "shortwave_factor", "longwave_offset",
    "wind_factor",
)  # fmt: skip


@ADJUSTMENT.stage
def begin(c: Cell) -> None:
    c.given_air_temperature, c.wetter = c.air_temperature, 1.0


@formula
def _change_air(c: Cell, warming: float, pressure: float, damper: float) -> None:
    """Relative humidity is multiplied by `damper`, up to saturation. Longwave goes with T^4."""
    old, new = c.air_temperature, c.air_temperature + warming
    old_saturation, _ = saturation_humidity(old, c.pressure, OVER_WATER)
    new_saturation, _ = saturation_humidity(new, pressure, OVER_WATER)
    moved = c.humidity * (new_saturation / old_saturation)
    c.humidity = min(moved * damper, max(moved, new_saturation))
    ratio = new / old
    c.longwave *= ratio * ratio * ratio * ratio
    c.air_temperature, c.pressure = new, pressure


@ADJUSTMENT.stage
def lapse(c: Cell) -> None:
    """Pressure is hydrostatic, and the others follow their rates."""
    rise = c.elevation - c.forcing_elevation
    warming = -c.temperature_lapse_rate * rise
    scale_height = DRY_AIR_GAS_CONSTANT / GRAVITY * (c.air_temperature + 0.5 * warming)
    _change_air(
        c,
        warming,
        c.pressure * fast_exp(-rise / scale_height),
        fast_exp(c.humidity_gradient * rise),
    )
    c.wetter *= fast_exp(c.precipitation_gradient * rise)


@ADJUSTMENT.stage
def perturb(c: Cell) -> None:
    _change_air(c, c.temperature_offset, c.pressure, 1.0)
    c.longwave += c.longwave_offset
    c.shortwave *= c.shortwave_factor
    c.wind *= c.wind_factor
    c.wetter *= c.precipitation_factor


@ADJUSTMENT.stage
def adjust_total(c: Cell) -> None:
    c.precipitation *= c.wetter


@ADJUSTMENT.stage
def adjust_rain_and_snow(c: Cell) -> None:
    """The given share of rain changes by as much as the temperature's would."""
    change = rain_share(c, c.air_temperature) - rain_share(c, c.given_air_temperature)
    turned = clip(change * (c.rainfall + c.snowfall), -c.rainfall, c.snowfall)
    c.rainfall = (c.rainfall + turned) * c.wetter
    c.snowfall = (c.snowfall - turned) * c.wetter
