"""The energy balance of a surface tile, linear in its skin temperature.

The fluxes that are reported are the linearised ones, so the budget closes exactly.
"""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import fast_exp, fast_log, sqrt
from bmi_snow.core.fields import Working, state
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Process
from bmi_snow.physics.surface.tile import potential_temperature, present
from bmi_snow.physics.weather.humidity import OVER_ICE, OVER_WATER, saturation_humidity
from bmi_snow.quantities.constants import (
    AIR_SPECIFIC_HEAT,
    FUSION_HEAT,
    MELTING_POINT,
    STEFAN_BOLTZMANN,
    SUBLIMATION_HEAT,
    VAPORISATION_HEAT,
)
from bmi_snow.quantities.variables import TILES

BALANCE = Process("surface_balance", "the energy balance of each tile")
BALANCE.gives(
    "surface_temperature",
    shared_with=("bucket", "canopy", "melt", "four_tiles", "surface"),
)
BALANCE.declare(
    state("skin_temperature", "K", "temperature of each tile", axis=TILES),
    shared_with=("four_tiles", "melt", "surface"),
)  # fmt: skip
BALANCE.declare(
    Working("snow_latent_heat", "J kg-1", "what the balance charges for the snow's vapour"),
    shared_with=("budget", "vapour"),
)  # fmt: skip
# Fluxes at the old skin temperature and their slopes with it, for the tiles that are present.
BALANCE.declare(
    Working("tile_emitted", "W m-2", "longwave that leaves", TILES, partial=True),
    Working("tile_emitted_slope", "W m-2 K-1", "its rise", TILES, partial=True),
    Working("tile_sensible", "W m-2", "sensible heat to the air", TILES, partial=True),
    Working("tile_sensible_slope", "W m-2 K-1", "its rise", TILES, partial=True),
    Working("tile_sublimation", "kg m-2 s-1", "vapour from the snow", TILES, partial=True),
    Working("tile_sublimation_slope", "kg m-2 s-1 K-1", "its rise", TILES, partial=True),
)  # fmt: skip
BALANCE.declare(
    Working("tile_evaporation", "kg m-2 s-1", "vapour from snow-free ground", TILES, partial=True),
    Working("tile_evaporation_slope", "kg m-2 s-1 K-1", "its rise", TILES, partial=True),
    Working("tile_net_slope", "W m-2 K-1", "the fall of tile_net", TILES, partial=True),
    shared_with=("glacier",),
)  # fmt: skip
BALANCE.declare(
    Working("tile_net", "W m-2", "heat that the tile gains", TILES, partial=True),
    shared_with=("glacier", "penetration", "rain_heat"),
)  # fmt: skip
BALANCE.declare(
    Working("tile_warming", "K", "new less old skin temperature", TILES, partial=True),
    shared_with=("bucket", "glacier", "melt", "four_tiles", "surface"),
)  # fmt: skip


BLENDING_HEIGHT = 10.0  # m


@formula
def drag(roughness: float) -> float:
    """1 / ln(10 m / z0)^2, which is what averages by area (Wang et al. 2013, eq 16)."""
    height_log = fast_log(BLENDING_HEIGHT / roughness)
    return 1.0 / (height_log * height_log)


@formula
def roughness_from_drag(mean_drag: float) -> float:
    """The inverse of `drag`, m."""
    return BLENDING_HEIGHT * fast_exp(-1.0 / sqrt(mean_drag))


@formula
def absorbed_shortwave(c: Cell, tile: int) -> float:
    return (1.0 - c.tile_albedo[tile]) * c.shortwave_beneath


@BALANCE.stage_where(present)
def linearise(c: Cell, tile: int) -> None:
    """Net radiation less sensible heat, W m-2, and how fast it falls as the skin warms."""
    skin, emissivity = c.skin_temperature[tile], c.tile_emissivity[tile]
    radiance = emissivity * STEFAN_BOLTZMANN * skin * skin * skin
    emitted = radiance * skin + (1.0 - emissivity) * c.longwave_beneath
    conductance = c.air_density * AIR_SPECIFIC_HEAT * c.tile_exchange[tile] + c.tile_windless[tile]
    sensible = conductance * (skin - potential_temperature(c, tile))
    c.tile_emitted[tile], c.tile_emitted_slope[tile] = emitted, 4.0 * radiance
    c.tile_sensible[tile], c.tile_sensible_slope[tile] = sensible, conductance
    c.tile_sublimation[tile] = c.tile_sublimation_slope[tile] = 0.0
    c.tile_evaporation[tile] = c.tile_evaporation_slope[tile] = 0.0
    c.tile_net[tile] = absorbed_shortwave(c, tile) + c.longwave_beneath - emitted - sensible
    c.tile_net_slope[tile] = 4.0 * radiance + conductance


@formula
def _has_snow(c: Cell, tile: int) -> bool:
    return present(c, tile) & (c.tile_snow_share[tile] > 0.0)


@formula
def has_ground(c: Cell, tile: int) -> bool:
    return present(c, tile) & (c.tile_snow_share[tile] < 1.0)


@BALANCE.stage_where(_has_snow)
def add_sublimation(c: Cell, tile: int) -> None:
    """E = rho C_H U (q_sat - q), saturated over ice, kg m-2 s-1."""
    saturation, slope = saturation_humidity(c.skin_temperature[tile], c.pressure, OVER_ICE)
    conductance = c.tile_snow_share[tile] * c.air_density * c.tile_exchange[tile]
    c.tile_sublimation[tile] = conductance * (saturation - c.humidity)
    c.tile_sublimation_slope[tile] = conductance * slope
    c.tile_net[tile] -= c.snow_latent_heat * c.tile_sublimation[tile]
    c.tile_net_slope[tile] += c.snow_latent_heat * c.tile_sublimation_slope[tile]


@BALANCE.stage_where(has_ground)
def add_evaporation(c: Cell, tile: int) -> None:
    """E = rho (hu q_sat - q) / (r_a + r_s), kg m-2 s-1; dew meets neither hu nor r_s (ISBA)."""
    saturation, slope = saturation_humidity(c.skin_temperature[tile], c.pressure, OVER_WATER)
    exchange, wetness = c.tile_exchange[tile], 1.0
    if saturation > c.humidity:
        wetness = c.soil_humidity
        exchange = exchange / (1.0 + exchange * c.tile_resistance[tile])
        if wetness * saturation < c.humidity:
            exchange = 0.0
    conductance = (1.0 - c.tile_snow_share[tile]) * c.air_density * exchange
    c.tile_evaporation[tile] = conductance * (wetness * saturation - c.humidity)
    c.tile_evaporation_slope[tile] = conductance * wetness * slope
    c.tile_net[tile] -= VAPORISATION_HEAT * c.tile_evaporation[tile]
    c.tile_net_slope[tile] += VAPORISATION_HEAT * c.tile_evaporation_slope[tile]


@BALANCE.stage_where(present)
def gather_fluxes(c: Cell, tile: int) -> None:
    """Warm the skin as the column found, and add the tile's fluxes to the cell's.

    `sublimation` is a demand here; the column grants what the pack can give.
    """
    area, warming = c.tile_area[tile], c.tile_warming[tile]
    c.emitted += area * (c.tile_emitted[tile] + c.tile_emitted_slope[tile] * warming)
    c.sensible += area * (c.tile_sensible[tile] + c.tile_sensible_slope[tile] * warming)
    c.sublimation += area * (c.tile_sublimation[tile] + c.tile_sublimation_slope[tile] * warming)
    c.evaporation += area * (c.tile_evaporation[tile] + c.tile_evaporation_slope[tile] * warming)
    skin = c.skin_temperature[tile] + warming
    c.skin_temperature[tile] = skin
    all_snow = c.tile_snow_share[tile] == 1.0
    c.surface_temperature += area * (min(skin, MELTING_POINT) if all_snow else skin)


@formula
def grant_vapour(c: Cell, vapour: float, latent_heat: float) -> None:
    """Settle the demand for vapour with the kg m-2 and J m-2 that the pack gave.

    Latent heat that the balance charged and the pack did not use becomes sensible heat.
    """
    c.sensible += c.snow_latent_heat * c.sublimation - latent_heat * c.per_dt
    c.sublimation = vapour * c.per_dt
    c.latent += latent_heat * c.per_dt


@formula
def sublimate_ice(c: Cell) -> float:
    """Take the demand from the top layer's ice, and return the kg m-2 that it gave."""
    vapour = min(c.sublimation * c.dt, c.ice[0]) if c.ice[0] > 0.0 else 0.0
    grant_vapour(c, vapour, SUBLIMATION_HEAT * vapour)
    c.ice[0] -= vapour
    c.advected_heat += FUSION_HEAT * vapour
    return vapour
