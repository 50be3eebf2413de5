"""ORCHIDEE's bucket: snow that takes the place of the top of the soil (Wang et al. 2013)."""

from bmi_snow.columns.column import OneTile
from bmi_snow.core.process import Process
from bmi_snow.core.stage import Call
from bmi_snow.physics.snow import retention
from bmi_snow.physics.snow.albedo import ALBEDO
from bmi_snow.physics.snow.compaction import COMPACTION
from bmi_snow.physics.snow.conductivity import CONDUCTIVITY
from bmi_snow.physics.snow.cover import SNOW_COVER
from bmi_snow.physics.snow.fresh_density import FRESH_DENSITY
from bmi_snow.physics.snow.kinds import bucket, heatless
from bmi_snow.physics.soil import SOIL
from bmi_snow.physics.surface import melt
from bmi_snow.physics.surface.exchange import EXCHANGE
from bmi_snow.physics.surface.roughness import ROUGHNESS

_ALWAYS_SOIL = 2  # of the deepest layers


class Bucket(OneTile):
    name = "bucket"
    processes = (
        ALBEDO, SNOW_COVER, FRESH_DENSITY, COMPACTION, CONDUCTIVITY,
        EXCHANGE, ROUGHNESS, SOIL,
    )  # fmt: skip
    layers = 1
    heatless = True

    @classmethod
    def suits(cls, process: Process, option: str) -> bool:
        return process is not SOIL or option == "orchidee"

    @property
    def replaceable_soil(self) -> range:
        return range(len(self.ground.nodes) - _ALWAYS_SOIL)

    def step(self) -> list[Call]:
        return [
            *self.show_surface(),
            heatless.open_pack(),
            melt.share_vapour_by_amount(),
            *self.balance_tile(0),
            *self.use(CONDUCTIVITY),
            *self.ground.properties(),
            *bucket.replace_soil.over(self.replaceable_soil),
            *self.ground.sweep_up(),
            *([] if self.ground.nodes else [bucket.lie_on_hosts_soil()]),
            heatless.add_snowfall(),
            bucket.balance_skin(),
            *self.gather_tile(0),
            heatless.change_phase_and_sublimate(),
            heatless.mark_melting(),
            retention.hold_no_liquid(),
            heatless.drain_at_once(),
            *self.use(COMPACTION),
            *self.use(FRESH_DENSITY),
            heatless.mix_in_fresh_snow(),
            heatless.close_pack(),
            *self.land.bury(self.layers),
            *self.use(ALBEDO),
            *self.ground.take_heat(),
            *bucket.book_replaced_soil.over(self.replaceable_soil),
        ]
