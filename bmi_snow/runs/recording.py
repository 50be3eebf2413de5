"""The observers that keep a run's values: as means over intervals, or at chosen times."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from bmi_snow.clock import TOLERANCE
from bmi_snow.core.engine import Recorded
from bmi_snow.core.fields import Variable
from bmi_snow.errors import ForcingError
from bmi_snow.model.model import Model
from bmi_snow.model.parts.means import Averaging
from bmi_snow.model.recorder import Recorder
from bmi_snow.output.writer import Writer
from bmi_snow.runs.loop import Observer


class Recording(Observer):
    """Collects fields over intervals of `every` s, for each member and place that runs."""

    recorder: Recorder

    def __init__(
        self, model: Model, wanted: Recorded, every: float, phase: float = 0, together: int = 1
    ) -> None:
        self._averaging = Averaging(wanted, model.parts) if model.parts else None
        recorded = self._averaging.recorded if self._averaging else wanted
        self.recorder = Recorder(recorded, model.engine, every, phase, together)

    def take(self, bounds: np.ndarray, values: Mapping[str, np.ndarray]) -> None:
        """Take (interval, 2) times, and for each field (interval, layer, cell) values."""
        raise NotImplementedError

    def next_time(self, model: Model) -> float:
        return min(self.recorder.full_at(model.clock.now), model.clock.end)

    def observe(self, model: Model) -> None:
        self.flush(model)

    def finish(self, model: Model) -> None:
        self.flush(model)

    def flush(self, model: Model, whole_only: bool = False) -> None:
        self.recorder.drain(self._pass_on, whole_only)
        self.recorder.full_at(model.clock.now)

    def _pass_on(self, bounds: np.ndarray, values: Mapping[str, np.ndarray]) -> None:
        averaging = self._averaging
        self.take(bounds, averaging.of_cells(values, len(bounds)) if averaging else values)


class Output(Recording):
    """Records into a file, a store or memory."""

    def __init__(
        self, model: Model, variables: Sequence[Variable], every: float, writer: Writer
    ) -> None:
        wanted = Recorded(
            tuple(each.field for each in variables if each.is_averaged),
            tuple(each.field for each in variables if not each.is_averaged),
        )
        super().__init__(model, wanted, every, together=writer.together)
        self._writer = writer

    def take(self, bounds: np.ndarray, values: Mapping[str, np.ndarray]) -> None:
        self._writer.write(bounds, values)

    def finish(self, model: Model) -> None:
        try:
            if model.forcing and model.forcing.checks:
                self._writer.restate(notes_attribute(model))
            self.flush(model)
        finally:
            self._writer.close()

    def abandon(self, model: Model, error: BaseException) -> None:
        try:
            if isinstance(error, ForcingError):  # else the buffer may hold part of a step
                self.flush(model, whole_only=True)
        finally:
            self._writer.abandon()


def notes_attribute(model: Model) -> dict[str, str]:
    return {"forcing_notes": "\n".join(model.notes_so_far()) or "none"}


class Means(Recording):
    """Keeps means to the run's end, over intervals that count from midnight."""

    def __init__(self, model: Model, fields: Sequence[str], every: float) -> None:
        clock = model.clock
        phase = (3600 * clock.start.hour + 60 * clock.start.minute + clock.start.second) % every
        super().__init__(model, Recorded(tuple(fields)), every, phase)
        first, last = (self.recorder.interval_of(t) for t in (clock.now, clock.last_start))
        self.starts = every * np.arange(first, last + 1) - phase  # in model time
        shown, self._done = model.shown, 0
        self._cells = slice(None) if len(shown.cells) == shown.size else shown.cells
        # By (interval, cell), with NaN where it is masked.
        self.values = {each: np.full((len(self.starts), shown.size), np.nan) for each in fields}

    def take(self, bounds: np.ndarray, values: Mapping[str, np.ndarray]) -> None:
        intervals = slice(self._done, self._done + len(bounds))
        for field, kept in self.values.items():
            kept[intervals, self._cells] = values[field][:, 0]
        self._done = intervals.stop


class Samples(Observer):
    """Keeps a field of the cells that run, at the step nearest to each of some rising times."""

    def __init__(self, model: Model, field: str, times: Sequence[float]) -> None:
        clock, self._field = model.clock, field
        steps = (max(0, round((each - clock.now) / clock.step)) for each in times)
        self.times = [min(clock.now + each * clock.step, clock.end) for each in steps]
        self.values: list[np.ndarray] = []
        self.observe(model)

    def next_time(self, model: Model) -> float:
        return self.times[len(self.values)] if len(self.values) < len(self.times) else math.inf

    def observe(self, model: Model) -> None:
        while self.next_time(model) <= model.clock.now + TOLERANCE:
            self.values.append(model.shown[self._field][model.shown.cells])
