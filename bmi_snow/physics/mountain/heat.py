"""Longwave from the land around, and the greater area through which a slope exchanges heat."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import mix
from bmi_snow.core.fields import Working
from bmi_snow.core.jit import formula
from bmi_snow.physics.mountain import TERRAIN
from bmi_snow.physics.surface.tile import present
from bmi_snow.quantities.constants import STEFAN_BOLTZMANN

TERRAIN.declare(
    Working("further_emission", "W m-2", "what the slope emits beyond a level surface's"),
)  # fmt: skip

_AIR_BETWEEN = 0.77 / (0.77 + 0.54)  # its weight against the land's (Plüss and Ohmura 1997)


@formula
def _black_body(temperature: float) -> float:
    squared = temperature * temperature
    return STEFAN_BOLTZMANN * squared * squared


@TERRAIN.stage
def radiate_onto_slope(c: Cell) -> None:
    """V L_sky + (1 - V) L_land, with the land as warm as the cell, W m-2 of the map.

    The balance emits as a level surface does, so the rest is taken off beforehand.
    """
    own = _black_body(c.surface_temperature)
    land = mix(own, _black_body(c.air_temperature), _AIR_BETWEEN)
    c.further_emission = (c.surface_area - 1.0) * own
    c.longwave = c.surface_area * mix(land, c.longwave, c.open_sky) - c.further_emission


@TERRAIN.stage
def report_longwave(c: Cell) -> None:
    c.longwave += c.further_emission
    c.emitted += c.further_emission


@TERRAIN.stage_where(present)
def widen_exchange(c: Cell, tile: int) -> None:
    c.tile_exchange[tile] *= c.surface_area
    c.tile_windless[tile] *= c.surface_area
