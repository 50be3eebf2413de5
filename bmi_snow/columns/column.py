"""What a kind of pack has to provide."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from typing import ClassVar, cast

from bmi_snow.columns.ground import Ground, LayeredSoil
from bmi_snow.columns.land import Land
from bmi_snow.core.process import Process
from bmi_snow.core.stage import Call
from bmi_snow.physics.snow.albedo import ALBEDO
from bmi_snow.physics.snow.retention import RETENTION
from bmi_snow.physics.soil import SOIL
from bmi_snow.physics.soil.layers import Soil
from bmi_snow.physics.surface import balance, derivatives, roughness
from bmi_snow.physics.surface.exchange import EXCHANGE
from bmi_snow.physics.surface.roughness import ROUGHNESS


class Column(ABC):
    """A pack with one option chosen for each of its processes."""

    name: ClassVar[str]
    processes: ClassVar[tuple[Process, ...]]
    layers: int
    tiles: int = 1
    treats_forest: bool = False
    heatless: bool = False  # whether the pack has no temperature but the surface's
    outgrown: tuple[float, str] | None = None  # kg m-2 above which it is wrong, and why

    def __init__(
        self, options: Mapping[str, str], ground: Ground, derivatives: bool, land: Land
    ) -> None:
        self.options = options
        self.derivatives = derivatives
        self.ground = ground
        self.land = land

    @classmethod
    def suits(cls, process: Process, option: str) -> bool:
        """Whether the option makes sense in this kind of pack."""
        return True

    @classmethod
    def own_ground(cls, options: Mapping[str, str], depth: float) -> Ground:
        return LayeredSoil(cast(Soil, SOIL.options[options["soil"]]), depth)

    def use(
        self, process: Process, place: str = "main", layers: Iterable[int] = (0,)
    ) -> list[Call]:
        return process.options[self.options[process.name]].calls(place, layers)

    def balance_tile(self, tile: int) -> list[Call]:
        """The stages that linearise a tile's exchange of energy with the air."""
        return [
            *self.use(EXCHANGE, layers=[tile]),
            *self.land.exchange(tile),
            balance.linearise(tile),
            balance.add_sublimation(tile),
            balance.add_evaporation(tile),
            *self.land.vapour(tile),
        ]

    def gather_tile(self, tile: int) -> list[Call]:
        """The stages that add a tile's fluxes to the cell's, once its temperature is solved."""
        slopes = [derivatives.add_tile(tile)] if self.derivatives else []
        return [*slopes, balance.gather_fluxes(tile)]

    def idle_processes(self) -> dict[str, str]:
        """The processes that the other options leave without effect, each with the reason."""
        idle = {} if self.holds_liquid else {"retention": "'liquid_water' is 'none'"}
        return {**idle, "soil": "the soil is the host's"} if self.ground.inputs else idle

    @property
    def holds_liquid(self) -> bool:
        return self.options.get("liquid_water") != "none"

    @property
    def replaceable_soil(self) -> range:
        """The layers of soil whose place snow can take."""
        return range(0)

    def retention(self) -> list[Call]:
        return self.use(RETENTION) if self.holds_liquid else []

    @abstractmethod
    def prepare(self) -> list[Call]:
        """Stages that derive values from the parameters alone."""

    @abstractmethod
    def lay_out(self) -> list[Call]:
        """Stages that lay out the tiles and set the cell's albedo and roughness."""

    def show_surface(self) -> list[Call]:
        calls = (*self.use(ALBEDO, "lit"), *self.lay_out(), *self.use(ALBEDO, "bands"))
        return list(dict.fromkeys(calls))  # snow and trees may both ask where the sun is

    @abstractmethod
    def step(self) -> list[Call]:
        """Stages that take snow and ground through one step."""

    def relayer(self) -> list[Call]:
        """Stages that divide a pack into layers after the host has changed its depth."""
        return []

    def diagnose(self) -> list[Call]:
        """Stages that give a wet pack the temperature of its liquid, and a dry one the reverse."""
        return []


class OneTile(Column):
    def prepare(self) -> list[Call]:
        return [roughness.prepare_open_ground(), *self.use(ROUGHNESS, "prepare")]

    def lay_out(self) -> list[Call]:
        return [*self.use(ROUGHNESS), roughness.lay_out(), *self.land.show_in_one_tile()]

    def gather_tile(self, tile: int) -> list[Call]:
        return [*self.land.melt_in_one_tile(), *super().gather_tile(tile)]
