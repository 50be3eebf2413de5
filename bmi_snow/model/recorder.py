"""Collecting a run's values into output intervals, a bounded number at a time."""

import math
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from bmi_snow.clock import TOLERANCE
from bmi_snow.core.engine import Engine, Recorded

_BUFFER_VALUES = 2**21
_MOST_INTERVALS = 1024


# It takes (interval, 2) times, and for each field (interval, layer, cell that runs) values.
Write = Callable[[np.ndarray, Mapping[str, np.ndarray]], None]


class Recorder:
    """A step belongs to the interval in which it starts. Intervals count from `-phase` s."""

    def __init__(
        self, recorded: Recorded, engine: Engine, every: float, phase: float = 0, together: int = 1
    ) -> None:
        """Make a buffer for the cells that run, which holds a multiple of `together` intervals."""
        self.recorded = recorded
        self.every, self._phase = every, phase
        self._rows = engine.plan.rows_for((*recorded.means, *recorded.latest))
        rows, size = sum(map(len, self._rows.values())), len(engine.cells)
        capacity = min(_MOST_INTERVALS, _BUFFER_VALUES // (rows * size))
        capacity = together * max(1, capacity // together)
        self.buffer = np.zeros((capacity, rows, size))
        self._bounds = np.full((capacity, 2), np.nan)
        self._first = 0
        self.has_started = False

    def full_at(self, now: float) -> float:
        """Return the time at which the buffer must be drained. An empty one begins now."""
        if math.isnan(self._bounds[0, 0]):
            self._first = self.interval_of(now)
        return (self._first + len(self.buffer)) * self.every - self._phase

    def slots(self, origin: float, first: int, steps: int, dt: float) -> np.ndarray:
        """Return the places in the buffer for 1 to `steps` steps, as many as fit."""
        steps = min(steps, int(len(self.buffer) * self.every / dt) + 1, _BUFFER_VALUES)
        start = self.interval_of(origin + first * dt)
        # A host's rounding can put the clock just before the interval that was begun.
        if self.interval_of(origin + (first + steps - 1) * dt) == start:
            slots = np.full(steps, max(0, start - self._first), np.int64)
        else:
            intervals = np.floor(self._intervals_to(origin + (first + np.arange(steps)) * dt))
            slots = np.maximum(0, intervals.astype(np.int64) - self._first)
        assert slots[0] < len(self.buffer), "The buffer was not drained."
        return slots if slots[-1] < len(self.buffer) else slots[slots < len(self.buffer)]

    def note(self, slots: np.ndarray, origin: float, first: int, dt: float) -> None:
        """Remember the times that these steps covered."""
        self.has_started = True
        if slots[0] == slots[-1]:  # the usual short call, which is spared the arrays
            bounds = self._bounds[slots[0]]
            if math.isnan(bounds[0]):
                bounds[0] = origin + first * dt
            bounds[1] = origin + (first + len(slots)) * dt
            return
        times = origin + (first + np.arange(len(slots) + 1)) * dt
        np.fmin.at(self._bounds[:, 0], slots, times[:-1])
        np.fmax.at(self._bounds[:, 1], slots, times[1:])

    def drain(self, write: Write, whole_only: bool = False) -> None:
        """Pass the intervals on. `whole_only` drops one that has not ended."""
        count = int(np.isfinite(self._bounds[:, 0]).sum())
        if whole_only and count:
            count = min(count, self.interval_of(self._bounds[count - 1, 1]) - self._first)
        if not count:
            return
        bounds = self._bounds[:count]
        values = {}
        for field, rows in self._rows.items():
            values[field] = self.buffer[:count, rows.start : rows.stop]
            if field in self.recorded.means:
                values[field] = values[field] / np.diff(bounds)[:, :, None]
        write(bounds, values)
        self.buffer[:count] = 0.0
        self._bounds[:] = np.nan

    def interval_of(self, time: float) -> int:
        return math.floor(self._intervals_to(time))

    def _intervals_to(self, time: Any) -> Any:
        return (time + self._phase + TOLERANCE / 2) / self.every
