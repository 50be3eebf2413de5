"""What lies under a column, as the stages that a step needs from it."""

from abc import ABC, abstractmethod
from collections.abc import Mapping

import numpy as np

from bmi_snow.core.stage import Call
from bmi_snow.errors import InputError
from bmi_snow.physics import budget, conduction, host_soil, soil_column
from bmi_snow.physics.soil_column import Soil


class Ground(ABC):
    nodes: tuple[float, ...]  # depths of its layers' middles, m
    constants: Mapping[str, tuple[float, ...]]
    inputs: tuple[str, ...] = ()  # fields that the host must set

    def prepare(self) -> list[Call]:
        return [soil_column.prepare_surface_humidity()]

    def start(self) -> list[Call]:
        return []

    def properties(self) -> list[Call]:
        return []

    @abstractmethod
    def sweep_up(self) -> list[Call]:
        """Stages that leave the ground's response to heat in the `below_` fields."""

    @abstractmethod
    def take_heat(self) -> list[Call]:
        """Stages that apply `ground_flux`."""

    @abstractmethod
    def report(self) -> list[Call]:
        """Stages that set `ground_temperature` and `soil_temperature`."""

    def finish_step(self) -> list[Call]:
        return []

    def sum_heat(self) -> list[Call]:
        return [budget.hold_no_soil_heat()]


class LayeredSoil(Ground):
    """A soil of the model's own, reporting its temperature at a depth in m."""

    def __init__(self, soil: Soil, depth: float) -> None:
        if depth > sum(soil.thicknesses):
            raise InputError(
                f"soil.depth is {depth:g} m, below the soil's base at {sum(soil.thicknesses):g} m."
            )
        self._soil = soil
        self.nodes = soil.nodes
        self._layers = range(len(soil.nodes))
        weights = [float(np.interp(depth, soil.nodes, unit)) for unit in np.eye(len(soil.nodes))]
        self._reported = [layer for layer in self._layers if layer == 0 or weights[layer]]
        tops = tuple(sum(soil.thicknesses[:layer]) for layer in self._layers)
        self.constants = {
            "soil_thickness": soil.thicknesses,
            "soil_top": tops,
            "soil_weight": tuple(weights),
        }

    def prepare(self) -> list[Call]:
        return [*super().prepare(), conduction.prepare_weighting(), *self._soil.calls("prepare")]

    def start(self) -> list[Call]:
        return self._soil.calls("start", self._layers)

    def properties(self) -> list[Call]:
        return [
            *soil_column.thawed_properties.over(self._layers),
            *self._soil.calls("frozen", self._layers),
        ]

    def sweep_up(self) -> list[Call]:
        return [conduction.insulate_bottom(), *soil_column.sweep_up.over(reversed(self._layers))]

    def take_heat(self) -> list[Call]:
        return [
            *soil_column.sweep_down.over(self._layers),
            *self._soil.calls("phase", self._layers),
        ]

    def report(self) -> list[Call]:
        return [
            soil_column.find_ground_temperature(),
            *soil_column.report_temperature.over(self._reported),
        ]

    def sum_heat(self) -> list[Call]:
        return [*self.properties(), *soil_column.sum_heat.over(self._layers)]


class HostSoil(Ground):
    """The host gives its top layer's temperature and conductivity, and takes the flux."""

    nodes = ()
    constants: Mapping[str, tuple[float, ...]] = {}
    inputs = ("soil_temperature", "soil_conductivity")

    def sweep_up(self) -> list[Call]:
        return [host_soil.anticipate()]

    def take_heat(self) -> list[Call]:
        return [budget.export_ground_heat()]

    def finish_step(self) -> list[Call]:
        return [host_soil.remember_flux()]

    def report(self) -> list[Call]:
        return [host_soil.stand_in_for_ground()]
