"""A soil that another model holds."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.stage import stage


@stage
def anticipate(c: Cell) -> None:
    """Expect the host's layer to warm by as much as this step's flux exceeds the last one's.

    An explicit coupling oscillates over a thin layer. This damps that, and since it
    vanishes for a steady flux it adds no bias.
    """
    c.below_response = c.whole_dt / (c.host_heat_capacity * c.host_layer_thickness)
    c.below_temperature = c.soil_temperature - c.below_response * c.last_ground_flux
    c.below_old_temperature = c.soil_temperature
    c.below_resistance = 0.5 * c.host_layer_thickness / c.soil_conductivity


@stage
def remember_flux(c: Cell) -> None:
    c.last_ground_flux = c.ground_flux


@stage
def stand_in_for_ground(c: Cell) -> None:
    """The host's temperature is not known before the first step."""
    c.ground_temperature = c.surface_temperature
