"""ORCHIDEE's bucket: snow that takes the place of the top of the soil (Wang et al. 2013)."""

from bmi_snow.columns import heatless_pack
from bmi_snow.columns.one_tile import OneTile
from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import clip, mix
from bmi_snow.core.jit import formula
from bmi_snow.core.stage import Call, stage, stage_where
from bmi_snow.physics import retention, surface, surface_melt
from bmi_snow.physics.albedo import ALBEDO
from bmi_snow.physics.compaction import COMPACTION
from bmi_snow.physics.conductivity import CONDUCTIVITY
from bmi_snow.physics.cover import SNOW_COVER
from bmi_snow.physics.exchange import EXCHANGE
from bmi_snow.physics.fresh_density import FRESH_DENSITY
from bmi_snow.physics.roughness import ROUGHNESS
from bmi_snow.physics.soil import SOIL
from bmi_snow.physics.soil_orchidee import WET_CAPACITY, WET_CONDUCTIVITY

_ALWAYS_SOIL = 2  # of the deepest layers


@formula
def _snow_share(c: Cell, layer: int) -> float:
    return clip((c.depth - c.soil_top[layer]) / c.soil_thickness[layer], 0.0, 1.0)


@formula
def _reached_by_snow(c: Cell, layer: int) -> bool:
    return c.depth > c.soil_top[layer]


@stage_where(_reached_by_snow)
def replace_soil(c: Cell, layer: int) -> None:
    """A layer that is partly snow counts the rest as wet soil."""
    share, thickness = _snow_share(c, layer), c.soil_thickness[layer]
    capacity = mix(WET_CAPACITY, c.ice_specific_heat * c.density[0], share)
    c.soil_apparent_capacity[layer] = capacity * thickness
    resistivity = mix(1.0 / WET_CONDUCTIVITY, 1.0 / c.conductivity[0], share)
    c.soil_resistance[layer] = 0.5 * thickness * resistivity
    c.soil_old_temperature[layer] = c.soil_layer_temperature[layer]


@stage_where(_reached_by_snow)
def book_replaced_soil(c: Cell, layer: int) -> None:
    """The soil comes back at the temperature that the snow in its place has reached."""
    warming = c.soil_layer_temperature[layer] - c.soil_old_temperature[layer]
    c.created_heat += (c.soil_layer_capacity[layer] - c.soil_apparent_capacity[layer]) * warming


@stage
def lie_on_hosts_soil(c: Cell) -> None:
    """That soil is not ours to replace, so the snow only insulates it."""
    c.below_resistance += c.depth / c.conductivity[0]


@stage
def balance_skin(c: Cell) -> None:
    surface_melt.hold_at_melting(c, c.below_temperature, c.below_response + c.below_resistance)


@stage_where(heatless_pack.temperature_was_set)
def give_layers_the_temperature(c: Cell, layer: int) -> None:
    old = c.soil_layer_temperature[layer]
    c.soil_layer_temperature[layer] = mix(old, c.temperature[0], _snow_share(c, layer))


class Bucket(OneTile):
    name = "bucket"
    processes = (
        ALBEDO, SNOW_COVER, FRESH_DENSITY, COMPACTION, CONDUCTIVITY,
        EXCHANGE, ROUGHNESS, SOIL.only("orchidee"),
    )  # fmt: skip
    layers = 1

    @property
    def _replaceable(self) -> range:
        return range(len(self.ground.nodes) - _ALWAYS_SOIL)

    def step(self) -> list[Call]:
        return [
            *self.show_surface(),
            heatless_pack.open_pack(),
            surface_melt.share_vapour_by_amount(),
            *self.balance_tile(0),
            *self.use(CONDUCTIVITY),
            *self.ground.properties(),
            *replace_soil.over(self._replaceable),
            *self.ground.sweep_up(),
            *([] if self.ground.nodes else [lie_on_hosts_soil()]),
            heatless_pack.add_snowfall(),
            balance_skin(),
            surface.gather_fluxes(),
            heatless_pack.change_phase_and_sublimate(),
            heatless_pack.mark_melting(),
            retention.hold_no_liquid(),
            heatless_pack.drain_at_once(),
            *self.use(COMPACTION),
            *self.use(FRESH_DENSITY),
            heatless_pack.mix_in_fresh_snow(),
            heatless_pack.close_pack(),
            *self.use(ALBEDO),
            *self.ground.take_heat(),
            *book_replaced_soil.over(self._replaceable),
        ]

    def settle(self) -> list[Call]:
        return [
            *give_layers_the_temperature.over(self._replaceable),
            heatless_pack.give_surface_the_temperature(),
        ]
