"""ISBA's pack: mass on a force-restore surface (Belair et al. 2003)."""

from collections.abc import Mapping

from bmi_snow.columns.column import OneTile
from bmi_snow.columns.ground import Ground, MeanTemperature
from bmi_snow.core.stage import Call
from bmi_snow.physics.snow.albedo import ALBEDO
from bmi_snow.physics.snow.compaction import COMPACTION
from bmi_snow.physics.snow.conductivity import CONDUCTIVITY
from bmi_snow.physics.snow.cover import SNOW_COVER
from bmi_snow.physics.snow.fresh_density import FRESH_DENSITY
from bmi_snow.physics.snow.kinds import force_restore, heatless
from bmi_snow.physics.snow.kinds.force_restore_melt import MELT
from bmi_snow.physics.snow.kinds.rain_melt import RAIN_MELT
from bmi_snow.physics.snow.kinds.reservoir import RESERVOIR
from bmi_snow.physics.snow.retention import RETENTION
from bmi_snow.physics.surface.exchange import EXCHANGE
from bmi_snow.physics.surface.roughness import ROUGHNESS


class ForceRestore(OneTile):
    name = "force_restore"
    processes = (
        ALBEDO, SNOW_COVER, FRESH_DENSITY, COMPACTION, CONDUCTIVITY,
        MELT, RESERVOIR, RETENTION, RAIN_MELT, EXCHANGE, ROUGHNESS,
    )  # fmt: skip
    layers = 1
    treats_forest = heatless = True
    outgrown = (
        2000.0,
        "Its laws are those of a seasonal pack in one piece: a deeper one holds its meltwater and "
        "freezes it again, so runoff is far too low. Choose a layered scheme.",
    )

    @classmethod
    def own_ground(cls, options: Mapping[str, str], depth: float) -> Ground:
        return MeanTemperature(depth)

    def prepare(self) -> list[Call]:
        return [*super().prepare(), force_restore.prepare()]

    def step(self) -> list[Call]:
        return [
            *self.show_surface(),
            heatless.open_pack(),
            *self.use(CONDUCTIVITY),
            force_restore.find_inertia(),
            *self.balance_tile(0),
            *self.use(RESERVOIR, "before"),
            heatless.add_snowfall(),
            *self.ground.sweep_up(),
            *self.use(MELT),
            *self.gather_tile(0),
            *self.use(MELT, "after"),
            heatless.change_phase_and_sublimate(),
            *self.use(RAIN_MELT),
            heatless.mark_melting(),
            *self.retention(),
            *self.use(RESERVOIR, "store"),
            *self.use(RESERVOIR),
            *self.use(COMPACTION),
            *self.use(FRESH_DENSITY),
            heatless.mix_in_fresh_snow(),
            *self.use(COMPACTION, "refrozen"),
            *self.use(RESERVOIR, "after"),
            heatless.close_pack(),
            *self.land.bury(self.layers),
            *self.use(ALBEDO),
            *self.ground.take_heat(),
        ]
