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
        routed = engine.map(*ROUTED)
        routed[0], routed[1:] = 1.0, 0.0
        for first in range(0, engine.size, engine.places):
            member = slice(first, first + engine.places)
            own = np.ascontiguousarray(routed[:, member])
            self._route(member, own[0], own[1:])
            routed[:, member] = own
        if self._drift:
            engine["lifted"][engine.cells] = 0.0
        changed = np.flatnonzero((routed[0] < 1.0) | (routed[1] > 0.0))
        if len(changed):
            self._state.apply(self._state.assembly.take_moved_snow, changed)

    def _route(self, member: slice, kept: np.ndarray, arriving: np.ndarray) -> None:
        """Work out where one member's snow goes. None passes to another member."""
        engine = self._state.engine

        def own(field: str) -> np.ndarray:
            values = engine[field] if field in engine.plan.rows else engine.as_stored(field)
            return values[member] if values.size == engine.size else values

        snow = (own("swe"), own("snow_heat"), own("depth"))
        if self._drift:
            self._drift.route(own("lifted"), snow, kept, arriving)
        if self._slides:
            slopes, holding, gentlest = map(own, OF_SLIDES)
            lost = (own("water_left_domain"), own("energy_left_domain"))
            self._slides.route(slopes, holding, gentlest, own("firn"), snow, kept, arriving, lost)
