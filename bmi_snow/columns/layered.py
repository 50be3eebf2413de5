"""A pack of several layers, as in ORCHIDEE-ES and CLM."""

from collections.abc import Mapping
from typing import cast

from bmi_snow.columns.column import OneTile
from bmi_snow.columns.ground import Ground
from bmi_snow.columns.land import Land
from bmi_snow.core.process import Process
from bmi_snow.core.stage import Call
from bmi_snow.physics import conduction
from bmi_snow.physics.canopy import CANOPY
from bmi_snow.physics.snow import pack, percolation
from bmi_snow.physics.snow.albedo import ALBEDO
from bmi_snow.physics.snow.blowing import BLOWING_SNOW
from bmi_snow.physics.snow.compaction import COMPACTION
from bmi_snow.physics.snow.conductivity import CONDUCTIVITY
from bmi_snow.physics.snow.cover import SNOW_COVER
from bmi_snow.physics.snow.fresh_density import FRESH_DENSITY
from bmi_snow.physics.snow.kinds import layered as heat
from bmi_snow.physics.snow.kinds.layered_surface import SURFACE
from bmi_snow.physics.snow.kinds.rain_heat import RAIN_HEAT
from bmi_snow.physics.snow.layering import LAYERING, Layering
from bmi_snow.physics.snow.penetration import PENETRATION
from bmi_snow.physics.snow.percolation import PERCOLATION
from bmi_snow.physics.snow.retention import RETENTION
from bmi_snow.physics.snow.vapour import VAPOUR
from bmi_snow.physics.soil import SOIL
from bmi_snow.physics.surface import melt
from bmi_snow.physics.surface.exchange import EXCHANGE
from bmi_snow.physics.surface.roughness import ROUGHNESS


class Layered(OneTile):
    name = "layered"
    processes = (
        ALBEDO, SNOW_COVER, FRESH_DENSITY, COMPACTION, CONDUCTIVITY, RETENTION, PERCOLATION,
        LAYERING, PENETRATION, SURFACE, VAPOUR, BLOWING_SNOW, RAIN_HEAT, EXCHANGE, ROUGHNESS,
        CANOPY, SOIL,
    )  # fmt: skip

    def __init__(
        self, options: Mapping[str, str], ground: Ground, derivatives: bool, land: Land
    ) -> None:
        super().__init__(options, ground, derivatives, land)
        self.layers = cast(Layering, LAYERING.options[options["layering"]]).layers
        self.treats_forest = options["canopy"] != "none"
        self._each = range(self.layers)

    @classmethod
    def suits(cls, process: Process, option: str) -> bool:
        # These two describe a whole pack, not a layer of one.
        return process is not COMPACTION or option not in ("belair", "dutra")

    def prepare(self) -> list[Call]:
        return [*super().prepare(), conduction.prepare_weighting(), *self.use(CANOPY, "prepare")]

    def lay_out(self) -> list[Call]:
        return [*super().lay_out(), *self.use(CANOPY, "show")]

    def step(self) -> list[Call]:
        return [
            *self.show_surface(),
            *self.use(CANOPY),
            *self.use(PERCOLATION, "before", self._each),
            *self.use(FRESH_DENSITY),
            heat.add_snowfall(),
            *pack.find_density.over(self._each),
            *self._exchange_with_air(),
            *self._conduct(),
            percolation.let_rain_in(),
            *self.use(SURFACE, "after"),
            *self.use(RETENTION, layers=self._each),
            *self.use(VAPOUR),
            *self.use(VAPOUR, "below", self._each[1:]),
            *self._move_water(),
            *self.use(BLOWING_SNOW),
            *pack.find_density.over(self._each),
            *pack.find_overburden.over(self._each),
            *self.use(COMPACTION, layers=self._each),
            *self.use(BLOWING_SNOW, "packing", self._each),
            *pack.find_thickness.over(self._each),
            *self.land.bury(self.layers),
            *self.use(LAYERING),
            *self.use(ALBEDO),
            *self.use(CANOPY, "after"),
            *(self.use(CANOPY, "derivatives") if self.derivatives else []),
            *self.ground.take_heat(),
        ]

    def relayer(self) -> list[Call]:
        return self.use(LAYERING)

    def _exchange_with_air(self) -> list[Call]:
        return [
            melt.share_vapour_by_amount(),
            *self.use(SURFACE, "before"),
            *self.use(VAPOUR, "before"),
            *self.balance_tile(0),
            heat.catch_rain(),
            *self.use(RAIN_HEAT),
            *self.use(PENETRATION, "before"),
            *self.use(PENETRATION, layers=self._each),
        ]

    def _conduct(self) -> list[Call]:
        return [
            *self.use(CONDUCTIVITY, layers=self._each),
            *heat.find_properties.over(self._each),
            *self.use(SURFACE, "capacity"),
            *self.ground.properties(),
            *self.ground.sweep_up(),
            heat.light_the_ground(),
            *heat.sweep_up.over(reversed(self._each)),
            *self.use(SURFACE),
            *self.gather_tile(0),
            *heat.sweep_down.over(self._each),
            heat.pass_heat_to_ground(),
        ]

    def _move_water(self) -> list[Call]:
        return [
            *self.use(PERCOLATION, "rain"),
            *self.use(PERCOLATION, layers=self._each),
            *self.use(PERCOLATION, "after", self._each),
            percolation.let_water_out(),
        ]
