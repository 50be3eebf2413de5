"""ISBA's pack: mass on a force-restore surface (Belair et al. 2003)."""

from collections.abc import Mapping

from bmi_snow.columns import force_restore_stages as stages
from bmi_snow.columns import heatless_pack
from bmi_snow.columns.force_restore_stages import RAIN_MELT, RESERVOIR
from bmi_snow.columns.ground import Ground
from bmi_snow.columns.one_tile import OneTile
from bmi_snow.core.stage import Call
from bmi_snow.errors import InputError
from bmi_snow.physics import budget, soil_column, surface
from bmi_snow.physics.albedo import ALBEDO
from bmi_snow.physics.compaction import COMPACTION
from bmi_snow.physics.conductivity import CONDUCTIVITY
from bmi_snow.physics.cover import SNOW_COVER
from bmi_snow.physics.exchange import EXCHANGE
from bmi_snow.physics.fresh_density import FRESH_DENSITY
from bmi_snow.physics.retention import RETENTION
from bmi_snow.physics.roughness import ROUGHNESS


class MeanTemperature(Ground):
    """Force-restore has no soil but T2, the running daily mean of the surface temperature."""

    nodes = (0.1,)

    def __init__(self, depth: float) -> None:
        if depth != self.nodes[0]:
            raise InputError(
                "soil.depth cannot be set: a force-restore scheme has no soil layers, and "
                "reports its mean temperature as soil_temperature."
            )
        self.constants = {"soil_weight": (1.0,)}

    def sweep_up(self) -> list[Call]:
        return [stages.restore_to_mean()]

    def take_heat(self) -> list[Call]:
        return [stages.update_mean(), budget.export_ground_heat()]

    def report(self) -> list[Call]:
        return [soil_column.find_ground_temperature(), soil_column.report_temperature()]


class ForceRestore(OneTile):
    name = "force_restore"
    processes = (
        ALBEDO, SNOW_COVER, FRESH_DENSITY, COMPACTION, CONDUCTIVITY,
        RESERVOIR, RETENTION, RAIN_MELT, EXCHANGE, ROUGHNESS,
    )  # fmt: skip
    layers = 1
    treats_forest = True

    @classmethod
    def own_ground(cls, options: Mapping[str, str], depth: float) -> Ground:
        return MeanTemperature(depth)

    def prepare(self) -> list[Call]:
        return [*super().prepare(), stages.prepare()]

    def step(self) -> list[Call]:
        return [
            *self.show_surface(),
            heatless_pack.open_pack(),
            *self.use(CONDUCTIVITY),
            stages.find_inertia(),
            *self.balance_tile(0),
            *self.use(RESERVOIR, "before"),
            heatless_pack.add_snowfall(),
            *self.ground.sweep_up(),
            stages.balance_surface(),
            surface.gather_fluxes(),
            heatless_pack.change_phase_and_sublimate(),
            *self.use(RAIN_MELT),
            heatless_pack.mark_melting(),
            *self.retention(),
            *self.use(RESERVOIR, "store"),
            *self.use(RESERVOIR),
            *self.use(COMPACTION),
            *self.use(FRESH_DENSITY),
            heatless_pack.mix_in_fresh_snow(),
            *self.use(COMPACTION, "refrozen"),
            *self.use(RESERVOIR, "after"),
            heatless_pack.close_pack(),
            *self.use(ALBEDO),
            *self.ground.take_heat(),
        ]

    def settle(self) -> list[Call]:
        return [heatless_pack.give_surface_the_temperature()]
