"""The weather for a model's steps, as means over the records that each step overlaps."""

import math

import numpy as np

from bmi_snow.clock import TOLERANCE
from bmi_snow.core.driver import parts_of
from bmi_snow.forcing import records
from bmi_snow.forcing.records import Forcing


class Feed:
    def __init__(self, forcing: Forcing, offset: float, end: float) -> None:
        """The model starts `offset` s after the first record, and ends `end` s after that."""
        self.forcing = forcing
        self._offset = offset
        self._end = end
        self._most_records = max(1, records.WINDOW_VALUES // (len(forcing.inputs) * forcing.width))
        self._window = np.empty((0, 0, 0))
        self._window_key = (0.0, 0.0)
        self._window_start = 0

    def weather(self, origin: float, first: int, steps: int, dt: float) -> np.ndarray:
        """(part of a step, input, cell) for 1 to `steps` steps from origin + first dt."""
        parts = parts_of(dt)
        skip = (first - self._window_start) * parts
        if self._window_key != (origin, dt) or not 0 <= skip < len(self._window):
            self._window, skip = np.empty((0, 0, 0)), 0
            left = math.floor((self._end - origin + TOLERANCE) / dt) - first
            affordable = int(self._most_records / max(parts, dt / self.forcing.times.step))
            # A host that cuts its steps short would throw a long window away each time.
            count = max(1, min(left, affordable, max(steps, first, 1)))
            self._window = self._means(origin + (first + np.arange(count * parts + 1) / parts) * dt)
            self._window_key, self._window_start = (origin, dt), first
        return self._window[skip : skip + steps * parts]

    def check(self, origin: float, first: int, dt: float, until: float) -> None:
        """Meet now any fault in the forcing from that step up to a time."""
        if self.forcing.checks:
            if origin + (first + 1) * dt <= until + TOLERANCE:  # these need not be read twice
                self.weather(origin, first, math.ceil((until - origin) / dt) - first, dt)
            stop = (until + self._offset - TOLERANCE / 4) / self.forcing.times.step
            self.forcing.checks.check_until(math.ceil(stop))

    def _means(self, times: np.ndarray) -> np.ndarray:
        edges = (times + self._offset) / self.forcing.times.step
        whole = np.round(edges)
        edges = np.where(
            np.abs(edges - whole) * self.forcing.times.step < TOLERANCE / 4, whole, edges
        )
        edges = np.minimum(edges, self.forcing.times.count)
        first, stop = np.floor(edges[:-1]).astype(int), np.ceil(edges[1:]).astype(int)
        values = self.forcing.read(first[0], stop[-1])
        spans = stop - first
        if (spans == 1).all():
            in_step = len(values) == len(first)
            return np.ascontiguousarray(values if in_step else values[first - first[0]])
        means = np.zeros((len(first), *values.shape[1:]))
        for n in range(spans.max()):
            overlap = np.minimum(edges[1:], first + n + 1) - np.maximum(edges[:-1], first + n)
            weight = np.maximum(overlap, 0.0) / np.diff(edges)
            means += weight[:, None, None] * values[np.minimum(first + n, stop - 1) - first[0]]
        return means
