"""Albedo from the size of the surface's grains, the sun's angle and dirt.

Clean snow follows Gardner and Sharp (2010). Dirt gathers on the surface as snow melts,
is hidden by new snow, and shows again when that has melted. The stored albedo is that in
diffuse light, from which the grain size is read back.
"""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import clip, fast_exp, fast_log, mix, sqrt
from bmi_snow.core.fields import Parameter, state
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Option
from bmi_snow.physics.snow.albedo import ALBEDO
from bmi_snow.physics.snow.pack import has_snow, is_bare
from bmi_snow.physics.weather.sun import locate_sun, prepare_latitude
from bmi_snow.quantities.constants import ICE_DENSITY, MELTING_POINT, TINY

ALBEDO.declare(
    Parameter("dry_grain_growth", 1e-14, "m2 s-1", "r dr/dt of dry grains just below melting",
              (0.0, 1e-10), (2e-15, 1e-13)),
    Parameter("wet_grain_growth", 2e-13, "m2 s-1", "r dr/dt of wet grains", (0.0, 1e-9),
              (4e-14, 2e-12)),
    Parameter("dirt_darkening", 0.15, "1", "albedo that dirt can take from old snow", (0.0, 0.5),
              (0.0, 0.3)),
    Parameter("dirt_melt_amount", 100.0, "kg m-2", "melt that gathers 63 % of that dirt",
              (0.1, 1e4), (15.0, 400.0)),
    Parameter("dirt_burial_amount", 100.0, "kg m-2",
              "most melt that it takes to uncover buried dirt", (1.0, 1e4), (20.0, 400.0)),
    state("dirt", "1", "how near the old snow's surface is to its dirtiest", name="snow_dirt"),
    state("clean_snow", "kg m-2", "new snow that lies on that dirt", name="clean_snow_amount"),
)  # fmt: skip


_UNIT_AREA_RADIUS = 30.0 / ICE_DENSITY  # m, of spheres with 1 cm2 of surface a gram
_GROWTH_ACTIVATION = 4600.0  # K, as in FSM2
_DARKEST_CLEAN = 0.6  # at a radius of 5 mm


@formula
def clean_albedo(radius_squared: float) -> float:
    """1.48 - S^-0.07, with S the specific surface area in cm2 g-1 of grains of r^2 in m2."""
    return 1.48 - fast_exp(0.035 * fast_log(radius_squared * (1.0 / _UNIT_AREA_RADIUS**2)))


@formula
def _radius_squared(albedo: float) -> float:
    return _UNIT_AREA_RADIUS**2 * fast_exp(fast_log(1.48 - albedo) * (1.0 / 0.035))


@formula
def _darkening(c: Cell) -> float:
    hidden = c.clean_snow / c.albedo_refresh_amount
    return c.dirt_darkening * c.dirt / (1.0 + hidden * (1.0 + hidden))


@formula
def grain_growth(c: Cell) -> float:
    """r dr/dt at the surface, m2 s-1, which is faster in warm snow and fastest in wet."""
    cold = _GROWTH_ACTIVATION * (1.0 / MELTING_POINT - 1.0 / c.temperature[0])
    wet = (c.liquid[0] > 0.0) | (c.melting > 0.0)
    return c.wet_grain_growth if wet else c.dry_grain_growth * fast_exp(cold)


@ALBEDO.stage_where(has_snow)
def age(c: Cell) -> None:
    clean = clip(c.snow_albedo + _darkening(c), _DARKEST_CLEAN, 1.0)
    growth = grain_growth(c)
    clean = max(_DARKEST_CLEAN, clean_albedo(_radius_squared(clean) + 2.0 * growth * c.dt))

    fallen, melted = c.snowfall_beneath * c.dt, c.melt * c.dt * c.melting
    uncovered = max(0.0, melted - c.clean_snow - fallen)
    c.clean_snow = clip(c.clean_snow + fallen - melted, 0.0, c.dirt_burial_amount)
    c.dirt += (1.0 - c.dirt) * uncovered / (uncovered + c.dirt_melt_amount)
    renewal = fallen / (c.albedo_refresh_amount + 0.5 * fallen + TINY)
    c.snow_albedo = mix(clean, c.albedo_max, min(renewal, 1.0)) - _darkening(c)


@ALBEDO.stage_where(is_bare)
def start_fresh(c: Cell) -> None:
    c.snow_albedo = c.albedo_max
    c.dirt = c.clean_snow = 0.0


@formula
def low_sun_gain(albedo: float, sun_height: float, direct: float) -> float:
    """Direct light gains 0.53 a (1 - a) (1 - mu)^1.2, beyond what it does at mu = 0.64.

    That is the sun at which diffuse light acts. The power is taken as 1.25, which is cheaper.
    """
    low = 1.0 - max(sun_height, 0.0)
    excess = low * sqrt(sqrt(low)) - 0.36**1.25 if sun_height > 0.0 else 0.0
    return direct * 0.53 * albedo * (1.0 - albedo) * excess


@ALBEDO.stage
def brighten_in_low_sun(c: Cell) -> None:
    c.lit_snow_albedo = c.snow_albedo + low_sun_gain(c.snow_albedo, c.sun_height, c.direct_share)


ALBEDO.offer(
    grain=Option(
        "grain growth, the sun's angle, and dirt that melt uncovers",
        age,
        prepare=prepare_latitude,
        fresh=start_fresh,
        lit=(locate_sun, brighten_in_low_sun),
    )
)
