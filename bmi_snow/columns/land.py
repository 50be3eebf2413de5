"""What a mountain adds to a step, in any column."""

from typing import NamedTuple

from bmi_snow.core.stage import Call
from bmi_snow.physics import glacier, mountain
from bmi_snow.physics.glacier import firn, surface
from bmi_snow.physics.mountain import heat, sunlight, transport
from bmi_snow.physics.weather.sun import prepare_latitude
from bmi_snow.quantities.variables import TRANSPORT_BUDGETS


def _if(wanted: bool, *calls: Call) -> list[Call]:
    return list(calls) if wanted else []


class Land(NamedTuple):
    """With nothing set it is level and open, and its snow stays snow where it falls."""

    slopes: bool = False  # whether radiation and exchange follow the slope
    shadows: bool = False  # whether a DEM gives horizons
    slides: bool = False
    drift: bool = False
    glacier: bool = False

    @property
    def moves(self) -> bool:
        return self.slides or self.drift

    @property
    def terrain(self) -> tuple[str, ...]:
        """The fields that the DEM as a whole gives each place."""
        return ("horizons",) * self.shadows + ("curvature",) * self.drift

    @property
    def maps(self) -> tuple[str, ...]:
        """The fields that the routing of snow sets in each cell."""
        return transport.ROUTED * self.moves

    @property
    def constants(self) -> dict[str, tuple[float, ...]]:
        open_plane = self.slopes and not self.shadows
        return {"horizons": (0.0,) * mountain.COMPASS.most} if open_plane else {}

    @property
    def for_routing(self) -> set[str]:
        """The fields that the grid's routing of snow uses, beside those of the stages."""
        budgets = [each.field for each in TRANSPORT_BUDGETS] * self.moves
        return {*budgets, *transport.OF_SLIDES * self.slides}

    def prepare(self, has_soil_layers: bool) -> list[Call]:
        return [
            *_if(self.slopes, prepare_latitude(), mountain.prepare()),
            *_if(self.glacier and has_soil_layers, glacier.replace_soil()),
        ]

    def start(self) -> list[Call]:
        return _if(self.glacier, glacier.start())

    def open_step(self) -> list[Call]:
        return [
            *_if(self.slopes, sunlight.light_the_slope(), heat.radiate_onto_slope()),
            *_if(self.moves, transport.report()),
            *_if(self.glacier, glacier.open_step(), firn.find_old_snow(), firn.compress()),
        ]

    def exchange(self, tile: int) -> list[Call]:
        return _if(self.slopes, heat.widen_exchange(tile))

    def vapour(self, tile: int) -> list[Call]:
        return _if(self.glacier, surface.sublimate(tile))

    def show_in_one_tile(self) -> list[Call]:
        return _if(self.glacier, surface.show_in_one_tile())

    def show_as_open_ground(self) -> list[Call]:
        return _if(self.glacier, surface.show_as_open_ground())

    def melt_in_one_tile(self) -> list[Call]:
        return _if(self.glacier, surface.melt_in_one_tile())

    def melt_under_skins(self) -> list[Call]:
        return _if(self.glacier, surface.melt_under_skins())

    def bury(self, layers: int) -> list[Call]:
        return _if(self.glacier, *firn.bury.over(reversed(range(layers))))

    def after_column(self) -> list[Call]:
        return [
            *_if(self.glacier, surface.give_vapour()),
            *_if(self.drift, transport.lift()),
            *_if(self.slopes, heat.report_longwave()),
        ]

    def close_step(self) -> list[Call]:
        return _if(self.glacier, glacier.add_meltwater())

    def add_to_budgets(self) -> list[Call]:
        return [
            *_if(self.glacier, glacier.add_to_residuals()),
            *_if(self.moves, transport.add_to_residuals(), transport.add_for_couplers()),
        ]

    def take_moved_snow(self, layers: int) -> list[Call]:
        given_up = transport.give_up.over(range(layers))
        return _if(self.moves, transport.book(), *given_up, transport.take_in())
