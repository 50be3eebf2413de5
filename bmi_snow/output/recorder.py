"""Collecting a run's values into output intervals, a bounded number at a time."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, Protocol

import numpy as np

from bmi_snow.clock import TOLERANCE
from bmi_snow.core.engine import Plan, Recorded
from bmi_snow.core.fields import Role, Variable

_BUFFER_VALUES = 2**21
_MOST_INTERVALS = 1024


class Sink(Protocol):
    def write(self, bounds: np.ndarray, values: Mapping[str, np.ndarray]) -> None:
        """Take (interval, 2) times, and for each field (interval, layer, cell) values."""

    def close(self) -> None:
        """The last of the values has been written."""


def is_averaged(variable: Variable) -> bool:
    return variable.role in (Role.FLUX, Role.INPUT)


class Recorder:
    """A step belongs to the interval in which it starts. Intervals count from `-phase` s."""

    def __init__(
        self,
        sink: Sink,
        recorded: Recorded,
        plan: Plan,
        size: int,
        every: float,
        phase: float = 0,
        together: int = 1,
    ) -> None:
        """`size` counts all cells, or those that run, and the sink gets the same.

        The buffer holds a multiple of `together` intervals.
        """
        self.sink = sink
        self.recorded = recorded
        self.every, self._phase = every, phase
        self._rows = plan.rows_for((*recorded.means, *recorded.latest))
        rows = sum(map(len, self._rows.values()))
        capacity = min(_MOST_INTERVALS, _BUFFER_VALUES // (rows * size))
        capacity = together * max(1, capacity // together)
        self.buffer = np.zeros((capacity, rows, size))
        self._bounds = np.full((capacity, 2), np.nan)
        self._first = 0
        self.has_started = False

    @staticmethod
    def split(variables: Sequence[Variable]) -> Recorded:
        return Recorded(
            tuple(each.field for each in variables if is_averaged(each)),
            tuple(each.field for each in variables if not is_averaged(each)),
        )

    def slots(self, origin: float, first: int, steps: int, dt: float) -> np.ndarray:
        """The places in the buffer for 1 to `steps` steps, as many as fit."""
        start = self._interval(origin + first * dt)
        if start - self._first >= len(self.buffer) or math.isnan(self._bounds[0, 0]):
            self.flush()
            self._first = start
        steps = min(steps, int(len(self.buffer) * self.every / dt) + 1, _BUFFER_VALUES)
        if self._interval(origin + (first + steps - 1) * dt) == start:
            return np.full(steps, start - self._first, np.int64)
        slots = np.floor(self._intervals_to(origin + (first + np.arange(steps)) * dt))
        slots = slots.astype(np.int64) - self._first
        return slots[slots < len(self.buffer)]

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

    def flush(self, whole_only: bool = False) -> None:
        """`whole_only` drops an interval that has not ended, for a run that goes no further."""
        count = int(np.isfinite(self._bounds[:, 0]).sum())
        if whole_only and count:
            count = min(count, self._interval(self._bounds[count - 1, 1]) - self._first)
        if not count:
            return
        bounds = self._bounds[:count]
        values = {}
        for field, rows in self._rows.items():
            values[field] = self.buffer[:count, rows.start : rows.stop]
            if field in self.recorded.means:
                values[field] = values[field] / np.diff(bounds)[:, :, None]
        self.sink.write(bounds, values)
        self.buffer[:count] = 0.0
        self._bounds[:] = np.nan

    def close(self) -> None:
        try:
            self.flush()
        finally:
            self.sink.close()

    def _interval(self, time: float) -> int:
        return math.floor(self._intervals_to(time))

    def _intervals_to(self, time: Any) -> Any:
        return (time + self._phase + TOLERANCE / 2) / self.every
