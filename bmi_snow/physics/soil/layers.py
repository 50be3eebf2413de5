"""Heat in the layers of any soil. Its water is held fixed."""

import math

import numpy as np

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import cos_turns, fast_log
from bmi_snow.core.fields import Working
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Option
from bmi_snow.core.stage import Stage
from bmi_snow.errors import InputError
from bmi_snow.physics.conduction import stack
from bmi_snow.physics.soil import SOIL
from bmi_snow.quantities.constants import FUSION_HEAT, MELTING_POINT
from bmi_snow.quantities.variables import SOIL_LAYERS

SOIL.declare(
    Working("soil_thickness", "m", "of each layer", SOIL_LAYERS),
    Working("soil_top", "m", "depth of its top", SOIL_LAYERS),
    Working("soil_weight", "1", "of the layer in the reported temperature", SOIL_LAYERS),
    Working("soil_capacity", "J m-3 K-1", "heat capacity when thawed"),
    Working("soil_resistivity", "m K W-1", "thermal resistivity when thawed"),
    Working("soil_freezable", "kg m-3", "water that can freeze"),
    Working("soil_dry_conductivity", "W m-1 K-1", "without water"),
    Working("soil_saturated_conductivity", "W m-1 K-1", "with full pores"),
    Working("soil_layer_capacity", "J m-2 K-1", "heat capacity of the layer", SOIL_LAYERS),
    Working("soil_free_temperature", "K", "at the step's end, if no heat enters from above",
            SOIL_LAYERS),
    Working("soil_response", "m2 K W-1", "how that rises with the heat that enters", SOIL_LAYERS),
    Working("soil_enthalpy", "J m-2", "of the layer, relative to thawed soil at melting",
            SOIL_LAYERS),
)  # fmt: skip
SOIL.declare(
    Working("soil_resistance", "m2 K W-1", "across half the layer", SOIL_LAYERS),
    Working("soil_apparent_capacity", "J m-2 K-1", "heat capacity as conduction sees it",
            SOIL_LAYERS),
    shared_with=("bucket",),
)  # fmt: skip


_PER_LN10 = 1.0 / math.log(10.0)


class Soil(Option):
    """A soil's layers, with their thicknesses in m, and its stages.

    It is `gradual` if its ice is a smooth function of temperature.
    """

    def __init__(
        self, meaning: str, thicknesses: tuple[float, ...], gradual: bool = False, **places: Stage
    ) -> None:
        super().__init__(meaning, (), None, (), **places)
        self.thicknesses, self.gradual = thicknesses, gradual
        self.nodes = tuple(sum(thicknesses[:n]) + 0.5 * each for n, each in enumerate(thicknesses))

    def geometry(self, depth: float) -> dict[str, tuple[float, ...]]:
        """The layers' constant fields, for a temperature that is reported at a depth in m."""
        thicknesses, nodes = self.thicknesses, self.nodes
        if depth > sum(thicknesses):
            raise InputError(
                f"soil.depth is {depth:g} m, below the soil's base at {sum(thicknesses):g} m."
            )
        weights = (float(np.interp(depth, nodes, unit)) for unit in np.eye(len(nodes)))
        return {
            "soil_thickness": thicknesses,
            "soil_top": tuple(sum(thicknesses[:layer]) for layer in range(len(nodes))),
            "soil_weight": tuple(weights),
        }


@formula
def dry_conductivity(porosity: float) -> float:
    """Johansen's dry soil, W m-1 K-1, as in ecLand and CLM."""
    density = 2700.0 * (1.0 - porosity)
    return (0.135 * density + 64.7) / (2700.0 - 0.947 * density)


@formula
def kersten_number(saturation: float) -> float:
    """1 + log10 of the saturation, at least 0, for thawed soil."""
    return 1.0 + fast_log(max(0.1, saturation)) * _PER_LN10


@SOIL.stage
def prepare_surface_humidity(c: Cell) -> None:
    """hu = (1 - cos(pi w / w_fc)) / 2 below field capacity, else 1 (ISBA)."""
    c.soil_humidity = 0.5 - 0.5 * cos_turns(0.5 * min(c.soil_moisture / c.soil_field_capacity, 1.0))


@SOIL.stage
def thawed_properties(c: Cell, layer: int) -> None:
    capacity = c.soil_capacity * c.soil_thickness[layer]
    c.soil_layer_capacity[layer] = c.soil_apparent_capacity[layer] = capacity
    c.soil_resistance[layer] = 0.5 * c.soil_thickness[layer] * c.soil_resistivity


@formula
def holds_ice(c: Cell, layer: int) -> bool:
    return c.soil_ice[layer] > 0.0


@formula
def layer_enthalpy(c: Cell, layer: int) -> float:
    """J m-2, relative to thawed soil at the melting point."""
    sensible = c.soil_layer_capacity[layer] * (c.soil_layer_temperature[layer] - MELTING_POINT)
    return sensible - FUSION_HEAT * c.soil_ice[layer]


@SOIL.stage
def sweep_up(c: Cell, layer: int) -> None:
    temperature = c.soil_layer_temperature[layer]
    stack(c, temperature, c.soil_apparent_capacity[layer], c.soil_resistance[layer], 0.0)
    c.soil_free_temperature[layer] = c.below_temperature
    c.soil_response[layer] = c.below_response


@SOIL.stage
def sweep_down(c: Cell, layer: int) -> None:
    flux = c.down_flux if layer else c.ground_flux
    temperature = c.soil_free_temperature[layer] + c.soil_response[layer] * flux
    gain = c.soil_apparent_capacity[layer] * (temperature - c.soil_layer_temperature[layer])
    c.soil_enthalpy[layer] = layer_enthalpy(c, layer) + gain
    c.soil_layer_temperature[layer] = temperature
    c.down_flux = flux - gain * c.per_dt


@SOIL.stage
def report_temperature(c: Cell, layer: int) -> None:
    c.ground_temperature = c.soil_layer_temperature[0]
    so_far = c.soil_temperature if layer else 0.0
    c.soil_temperature = so_far + c.soil_weight[layer] * c.soil_layer_temperature[layer]


@SOIL.stage
def sum_heat(c: Cell, layer: int) -> None:
    c.soil_heat = (c.soil_heat if layer else 0.0) + layer_enthalpy(c, layer)


@SOIL.stage
def hold_no_soil_heat(c: Cell) -> None:
    c.soil_heat = 0.0
