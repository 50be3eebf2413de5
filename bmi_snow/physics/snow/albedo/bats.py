"""The two-band albedo of BATS, as in CLM3.

Sunlight is split equally between the bands. The stored albedo is their mean in diffuse
light, from which the age is read back.
"""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import clip, fast_exp
from bmi_snow.core.fields import Parameter
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Option
from bmi_snow.physics.snow.albedo import ALBEDO
from bmi_snow.physics.snow.pack import has_snow, is_bare
from bmi_snow.physics.weather.sun import locate_sun, prepare_latitude
from bmi_snow.quantities.constants import MELTING_POINT

ALBEDO.declare(
    Parameter("albedo_visible", 0.95, "1", "visible albedo of fresh snow", (0.5, 1.0), (0.9, 0.99)),
    Parameter("albedo_infrared", 0.65, "1", "near-infrared albedo of fresh snow", (0.3, 1.0),
              (0.55, 0.75)),
    Parameter("visible_ageing", 0.2, "1", "share of the visible albedo that age can take",
              (0.01, 1.0), (0.1, 0.4)),
    Parameter("infrared_ageing", 0.5, "1", "share of the near-infrared albedo that age can take",
              (0.01, 1.0), (0.3, 0.7)),
    Parameter("ageing_rate", 1e-6, "s-1", "scale of the growth of BATS's snow age", (0.0, 1e-4),
              (5e-7, 2e-6)),
    Parameter("dirt_ageing", 0.3, "1", "part of that growth that is due to dirt", (0.0, 10.0),
              (0.0, 1.0)),
    Parameter("ageless_amount", 1e6, "kg m-2",
              "snow above which age stays 0; CLM has 800 for ice sheets", (1.0, 1e6)),
)  # fmt: skip


@formula
def _fresh(c: Cell) -> float:
    return 0.5 * (c.albedo_visible + c.albedo_infrared)


@formula
def ageing_speed(temperature: float, dirt: float) -> float:
    """r1 + r2 + r3: grain growth by vapour, more of it near melting, and dirt. T in K."""
    exponent = 5000.0 * (1.0 / MELTING_POINT - 1.0 / temperature)
    return fast_exp(exponent) + min(1.0, fast_exp(10.0 * exponent)) + dirt


@ALBEDO.stage_where(has_snow)
def age(c: Cell) -> None:
    """The albedo falls with A / (1 + A). A gain of 10 kg m-2 in a step brings A to 0."""
    span = 0.5 * (c.albedo_visible * c.visible_ageing + c.albedo_infrared * c.infrared_ageing)
    fall = clip(_fresh(c) - c.snow_albedo, 0.0, 0.999 * span)
    growth = c.ageing_rate * c.dt * ageing_speed(c.temperature[0], c.dirt_ageing)
    gain = c.dt * max(0.0, c.snowfall_beneath + c.rain_caught - c.drainage - c.sublimation)
    kept = max(0.0, 1.0 - gain / c.albedo_refresh_amount) if c.swe <= c.ageless_amount else 0.0
    new_age = (fall / (span - fall) + growth) * kept
    c.snow_albedo = _fresh(c) - span * new_age / (1.0 + new_age)


@ALBEDO.stage_where(is_bare)
def start_fresh(c: Cell) -> None:
    c.snow_albedo = _fresh(c)


@ALBEDO.stage
def brighten_in_low_sun(c: Cell) -> None:
    """Direct light gains 0.4 fz (1 - albedo), with fz = max(0, 1.5 / (1 + 4 mu) - 0.5)."""
    low_sun = max(0.0, 1.5 / (1.0 + 4.0 * max(c.sun_height, 0.001)) - 0.5)
    direct = c.direct_share if c.sun_height > 0.0 else 0.0
    c.lit_snow_albedo = c.snow_albedo + direct * 0.4 * low_sun * (1.0 - c.snow_albedo)


ALBEDO.offer(
    bats=Option(
        "two bands that darken with a snow age; brighter in low sun",
        age,
        prepare=prepare_latitude,
        fresh=start_fresh,
        lit=(locate_sun, brighten_in_low_sun),
    )
)
