"""Turbulent exchange between a surface tile and the air."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import clip, fast_log, sqrt
from bmi_snow.core.fields import Parameter, Working
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Option, Process
from bmi_snow.physics.surface.tile import potential_temperature, present, wind_felt
from bmi_snow.quantities.constants import GRAVITY
from bmi_snow.quantities.variables import TILES

EXCHANGE = Process("exchange", "turbulent exchange with the air")
EXCHANGE.declare(
    Parameter("von_karman", 0.4, "1", "von Karman constant", (0.3, 0.45)),
    Parameter("richardson_max", 0.2, "1", "cap on the bulk Richardson number", (1e-3, 100.0),
              (0.02, 1.0)),
    Parameter("windless_conductance", 2.0, "W m-2 K-1",
              "sensible exchange of cold snow in calm air", (0.0, 10.0), (0.5, 3.0)),
)  # fmt: skip
EXCHANGE.declare(
    Working("tile_exchange", "m s-1", "exchange coefficient times wind speed", TILES, partial=True),
    Working("tile_windless", "W m-2 K-1", "conductance for sensible heat beside that", TILES,
            partial=True),
    shared_with=("terrain",),
)  # fmt: skip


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
    momentum_log = fast_log(relative_height)
    heat_log = fast_log(c.tile_air_height[tile] * per_roughness / c.tile_heat_roughness_ratio[tile])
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


@EXCHANGE.stage_where(present)
def louis(c: Cell, tile: int) -> None:
    c.tile_exchange[tile] = louis_exchange(c, tile, richardson_number(c, tile))
    c.tile_windless[tile] = 0.0


@EXCHANGE.stage_where(present)
def louis_capped(c: Cell, tile: int) -> None:
    """Martin and Lejeune (1998)."""
    richardson = min(richardson_number(c, tile), c.richardson_max)
    c.tile_exchange[tile] = louis_exchange(c, tile, richardson)
    c.tile_windless[tile] = 0.0


@formula
def _with_windless(c: Cell, tile: int, richardson: float) -> None:
    c.tile_exchange[tile] = louis_exchange(c, tile, richardson)
    windless = c.windless_conductance * c.tile_snow_share[tile]
    c.tile_windless[tile] = windless if richardson > 0.0 else 0.0


@EXCHANGE.stage_where(present)
def louis_windless(c: Cell, tile: int) -> None:
    """Brown et al. (2006): extra sensible heat to snow that is colder than the air."""
    richardson = richardson_number(c, tile)
    _with_windless(c, tile, richardson)


@EXCHANGE.stage_where(present)
def louis_calm(c: Cell, tile: int) -> None:
    _with_windless(c, tile, min(richardson_number(c, tile), c.richardson_max))


@EXCHANGE.stage_where(present)
def orchidee(c: Cell, tile: int) -> None:
    """Ri within +-5, and C_H U at least 1e-4 m s-1."""
    richardson = clip(richardson_number(c, tile), -5.0, 5.0)
    c.tile_exchange[tile] = max(louis_exchange(c, tile, richardson), 1e-4)
    c.tile_windless[tile] = 0.0


EXCHANGE.offer(
    louis=Option("Richardson-number functions of Louis et al. 1982", louis),
    louis_capped=Option("as louis, with a cap on the Richardson number", louis_capped),
    louis_windless=Option("as louis, with windless exchange over snow", louis_windless),
    louis_calm=Option("as louis, with both the cap and windless exchange", louis_calm),
    orchidee=Option("as louis, with ORCHIDEE's limits", orchidee, {"von_karman": 0.35}),
)
