"""Turbulent exchange between a surface tile and the air."""

from bmi_snow.constants import AIR_SPECIFIC_HEAT, GRAVITY
from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import log, sqrt
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Option, Process
from bmi_snow.core.stage import stage_where


@formula
def present(c: Cell, tile: int) -> bool:
    return c.tile_area[tile] > 0.0


@formula
def height_above_surface(c: Cell, height: float, snow_depth: float) -> float:
    """A sensor fixed above the ground stays at least 1 m above the snow, as in FSM. m."""
    if c.temperature_height_above_snow > 0.0:
        return height
    return max(min(height, 1.0), height - snow_depth)


@formula
def potential_temperature(c: Cell, tile: int) -> float:
    """Air temperature brought down to the surface, Ta + (g/cp) zT, K."""
    return c.air_temperature + GRAVITY / AIR_SPECIFIC_HEAT * c.tile_air_height[tile]


@formula
def wind_felt(c: Cell) -> float:
    return max(c.wind, c.wind_min)


@formula
def richardson_number(c: Cell, tile: int) -> float:
    """Ri = g (theta_a - Ts) zU^2 / (zT Ta U^2)."""
    wind, height = wind_felt(c), c.tile_wind_height[tile]
    buoyancy = GRAVITY * (potential_temperature(c, tile) - c.skin_temperature[tile])
    return buoyancy * height * height / (c.tile_air_height[tile] * c.air_temperature * wind * wind)


@formula
def louis_exchange(c: Cell, tile: int, richardson: float) -> float:
    """C_H U in m s-1, with the stability functions of Louis et al. (1982).

    f = 1 / (1 + 15 Ri sqrt(1 + 5 Ri)) when stable, else
    f = 1 - 15 Ri / (1 + 75 C_DN sqrt(-Ri zU / z0)).
    """
    per_roughness = 1.0 / c.tile_roughness[tile]
    relative_height = c.tile_wind_height[tile] * per_roughness
    momentum_log = log(relative_height)
    heat_log = log(c.tile_air_height[tile] * per_roughness / c.tile_heat_roughness_ratio[tile])
    kappa_squared = c.von_karman * c.von_karman
    stable = richardson >= 0.0
    root = sqrt(1.0 + 5.0 * richardson if stable else -richardson * relative_height)
    # f as one fraction, which saves the slow divisions.
    if stable:
        above, below = 1.0, 1.0 + 15.0 * richardson * root
    else:
        below = momentum_log * momentum_log + 75.0 * kappa_squared * root
        above = below - 15.0 * richardson * momentum_log * momentum_log
    return kappa_squared * wind_felt(c) * above / (below * momentum_log * heat_log)


@stage_where(present)
def louis(c: Cell, tile: int) -> None:
    c.tile_exchange[tile] = louis_exchange(c, tile, richardson_number(c, tile))
    c.tile_windless[tile] = 0.0


@stage_where(present)
def louis_capped(c: Cell, tile: int) -> None:
    """Martin and Lejeune (1998)."""
    richardson = min(richardson_number(c, tile), c.richardson_max)
    c.tile_exchange[tile] = louis_exchange(c, tile, richardson)
    c.tile_windless[tile] = 0.0


@stage_where(present)
def louis_windless(c: Cell, tile: int) -> None:
    """Brown et al. (2006): extra sensible heat to snow that is colder than the air."""
    richardson = richardson_number(c, tile)
    c.tile_exchange[tile] = louis_exchange(c, tile, richardson)
    windless = c.windless_conductance * c.tile_snow_share[tile]
    c.tile_windless[tile] = windless if richardson > 0.0 else 0.0


EXCHANGE = Process(
    "exchange",
    "turbulent exchange with the air",
    {
        "louis": Option("Richardson-number functions of Louis et al. 1982", louis),
        "louis_capped": Option("the same with a cap on the Richardson number", louis_capped),
        "louis_windless": Option("the same with windless exchange over snow", louis_windless),
    },
)
