"""Monin-Obukhov exchange as in CLM3, without its free-convection terms."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import clip, fast_atan, fast_exp, fast_log, fast_power, sqrt
from bmi_snow.core.fields import Working
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Option
from bmi_snow.physics.surface.exchange import EXCHANGE
from bmi_snow.physics.surface.tile import potential_temperature, present, wind_felt
from bmi_snow.quantities.constants import GRAVITY
from bmi_snow.quantities.variables import TILES

EXCHANGE.declare(
    Working("tile_stability", "1", "height of the wind over the Obukhov length", TILES),
    Working("tile_heat_roughness", "m", "roughness for heat", TILES),
)  # fmt: skip


_AIR_VISCOSITY = 1.5e-5  # m2 s-1


@formula
def _stable_terms(top: float, bottom: float) -> tuple[float, float]:
    """-psi(top) + psi(bottom) is ln of the first value plus the second."""
    beyond = max(top, 1.0)
    return beyond * beyond * beyond * beyond, min(5.0 * top, top + 4.0) - 5.0 * bottom


@formula
def momentum_profile(height: float, roughness: float, per_length: float) -> float:
    """ln(z/z0) - psi_m(z/L) + psi_m(z0/L), with lengths in m and 1/L in m-1."""
    top, bottom = height * per_length, roughness * per_length
    x, x0 = sqrt(sqrt(1.0 - 16.0 * min(top, 0.0))), sqrt(sqrt(1.0 - 16.0 * min(bottom, 0.0)))
    factor, linear = _stable_terms(max(top, 0.0), max(bottom, 0.0))
    above = height * factor * (1.0 + x0) * (1.0 + x0) * (1.0 + x0 * x0)
    below = roughness * (1.0 + x) * (1.0 + x) * (1.0 + x * x)
    return fast_log(above / below) + linear + 2.0 * fast_atan((x - x0) / (1.0 + x * x0))


@formula
def heat_profile(height: float, roughness: float, per_length: float) -> float:
    """ln(z/z0h) - psi_h(z/L) + psi_h(z0h/L)."""
    top, bottom = height * per_length, roughness * per_length
    y, y0 = 1.0 + sqrt(1.0 - 16.0 * min(top, 0.0)), 1.0 + sqrt(1.0 - 16.0 * min(bottom, 0.0))
    factor, linear = _stable_terms(max(top, 0.0), max(bottom, 0.0))
    return fast_log(height * factor * y0 * y0 / (roughness * y * y)) + linear


@formula
def _bulk_richardson(c: Cell, tile: int) -> float:
    buoyancy = GRAVITY * (potential_temperature(c, tile) - c.skin_temperature[tile])
    return buoyancy * c.tile_wind_height[tile] / (c.air_temperature * wind_felt(c) * wind_felt(c))


@formula
def _limited(stability: float) -> float:
    return clip(stability, 0.01, 2.0) if stability >= 0.0 else clip(stability, -100.0, -0.01)


@EXCHANGE.stage_where(present)
def first_guess(c: Cell, tile: int) -> None:
    """zU / L from the bulk Richardson number."""
    richardson = _bulk_richardson(c, tile)
    neutral = richardson * fast_log(c.tile_wind_height[tile] / c.tile_roughness[tile])
    c.tile_stability[tile] = _limited(neutral / (1.0 - 5.0 * clip(richardson, 0.0, 0.19)))
    c.tile_heat_roughness[tile] = c.tile_roughness[tile]
    c.tile_windless[tile] = 0.0


@EXCHANGE.stage_where(present)
def iterate(c: Cell, tile: int) -> None:
    """C_H = kappa^2 / (Im Ih), then zU/L = Ri Im^2 / Ih and z0h = z0 exp(-0.13 Re^0.45)."""
    height, roughness = c.tile_wind_height[tile], c.tile_roughness[tile]
    per_length = c.tile_stability[tile] / height
    momentum = momentum_profile(height, roughness, per_length)
    per_heat = 1.0 / heat_profile(c.tile_air_height[tile], c.tile_heat_roughness[tile], per_length)
    friction_velocity = c.von_karman * wind_felt(c) / momentum
    c.tile_exchange[tile] = c.von_karman * friction_velocity * per_heat
    c.tile_stability[tile] = _limited(_bulk_richardson(c, tile) * momentum * momentum * per_heat)
    reynolds = friction_velocity * roughness * (1.0 / _AIR_VISCOSITY)
    c.tile_heat_roughness[tile] = roughness * fast_exp(-0.13 * fast_power(reynolds, 0.45))


EXCHANGE.offer(
    monin_obukhov=Option(
        "similarity theory in three iterations, as in CLM",
        (first_guess, iterate, iterate, iterate),
        {"wind_min": 1.0},
        ignores=("snow_heat_roughness_ratio", "ground_heat_roughness_ratio"),
    )
)
