"""Moving snow between cells, every few hours of the run."""

import math

import numpy as np

from bmi_snow.clock import TOLERANCE
from bmi_snow.geo.grid import Grid
from bmi_snow.model.state import State
from bmi_snow.physics.mountain.transport import OF_SLIDES, ROUTED
from bmi_snow.quantities.constants import HOUR
from bmi_snow.terrain.drift import Drift
from bmi_snow.terrain.slides import Slides

INTERVAL = 6 * HOUR


def _period(time: float) -> int:
    return math.floor((time + TOLERANCE) / INTERVAL)


class Mover:
    """The clock alone says when snow moves, so a restart or a host's calls change nothing."""

    def __init__(self, state: State, grid: Grid) -> None:
        self._state, land, areas = state, state.assembly.land, grid.relative_areas()
        self._drift = Drift(grid, areas) if land.drift else None
        self._slides = Slides(grid, areas) if land.slides else None

    def before_steps(self, steps: int, dt: float) -> int:
        """Move the snow if that is due, and return how many of the steps may follow."""
        clock = self._state.clock
        if _period(clock.now) > _period(clock.now - clock.last_step):
            self._move()
        until = (_period(clock.now) + 1) * INTERVAL - clock.now
        return max(1, min(steps, math.ceil((until - TOLERANCE) / dt)))

    def _move(self) -> None:
        engine = self._state.engine
        snow = (engine["swe"], engine["snow_heat"], engine["depth"])
        routed = engine.map(*ROUTED)
        kept, arriving = routed[0], routed[1:]
        kept[:], arriving[:] = 1.0, 0.0
        if self._drift:
            self._drift.route(engine["lifted"], snow, kept, arriving)
            engine["lifted"][engine.cells] = 0.0
        if self._slides:
            slopes, holding, gentlest = map(engine.parameter, OF_SLIDES)
            lost = (engine["water_left_domain"], engine["energy_left_domain"])
            self._slides.route(
                slopes, holding, gentlest, engine["firn"], snow, kept, arriving, lost
            )
        changed = np.flatnonzero((kept < 1.0) | (arriving[0] > 0.0))
        if len(changed):
            self._state.apply(self._state.assembly.take_moved_snow, changed)
