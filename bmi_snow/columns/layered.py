"""A pack of several layers, as in ORCHIDEE-ES and CLM."""

from collections.abc import Mapping

from bmi_snow.columns import layered_heat as heat
from bmi_snow.columns.ground import Ground
from bmi_snow.columns.layered_heat import RAIN_HEAT, SURFACE
from bmi_snow.columns.one_tile import OneTile
from bmi_snow.core.stage import Call
from bmi_snow.physics import conduction, pack, percolation, surface, surface_melt
from bmi_snow.physics.albedo import ALBEDO
from bmi_snow.physics.canopy import CANOPY
from bmi_snow.physics.compaction import COMPACTION
from bmi_snow.physics.conductivity import CONDUCTIVITY
from bmi_snow.physics.cover import SNOW_COVER
from bmi_snow.physics.exchange import EXCHANGE
from bmi_snow.physics.fresh_density import FRESH_DENSITY
from bmi_snow.physics.layering import LAYER_COUNT, LAYERING
from bmi_snow.physics.penetration import PENETRATION
from bmi_snow.physics.percolation import PERCOLATION
from bmi_snow.physics.retention import RETENTION
from bmi_snow.physics.roughness import ROUGHNESS
from bmi_snow.physics.soil import SOIL
from bmi_snow.physics.vapour import VAPOUR


class Layered(OneTile):
    name = "layered"
    processes = (
        ALBEDO, SNOW_COVER, FRESH_DENSITY,
        # These two describe a whole pack, not a layer of one.
        COMPACTION.without("belair", "dutra"),
        CONDUCTIVITY, RETENTION, PERCOLATION, LAYERING, PENETRATION, SURFACE, VAPOUR,
        RAIN_HEAT, EXCHANGE, ROUGHNESS, CANOPY, SOIL,
    )  # fmt: skip

    def __init__(self, options: Mapping[str, str], ground: Ground) -> None:
        super().__init__(options, ground)
        self.layers = LAYER_COUNT[options["layering"]]
        self.treats_forest = options["canopy"] != "none"
        self._each = range(self.layers)

    def prepare(self) -> list[Call]:
        return [*super().prepare(), conduction.prepare_weighting(), *self.use(CANOPY, "prepare")]

    def show_surface(self) -> list[Call]:
        return [*super().show_surface(), *self.use(CANOPY, "show")]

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
            *self.use(RETENTION, layers=self._each),
            *self.use(VAPOUR),
            *self._move_water(),
            *pack.find_density.over(self._each),
            *pack.find_overburden.over(self._each),
            *self.use(COMPACTION, layers=self._each),
            *pack.find_thickness.over(self._each),
            *self.use(LAYERING),
            *self.use(ALBEDO),
            *self.use(CANOPY, "after"),
            *self.ground.take_heat(),
        ]

    def settle(self) -> list[Call]:
        return self.use(LAYERING)

    def _exchange_with_air(self) -> list[Call]:
        return [
            surface_melt.share_vapour_by_amount(),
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
            surface.gather_fluxes(),
            *heat.sweep_down.over(self._each),
            heat.pass_heat_to_ground(),
        ]

    def _move_water(self) -> list[Call]:
        return [
            percolation.let_rain_in(),
            *self.use(PERCOLATION, "rain"),
            *self.use(PERCOLATION, layers=self._each),
            *self.use(PERCOLATION, "after", self._each),
            percolation.let_water_out(),
        ]
