"""The one loop that takes a model through time, and pauses for those who observe it."""

import contextlib
import math
from collections.abc import Callable

from bmi_snow.clock import LONGEST_RUN, TOLERANCE
from bmi_snow.errors import InputError, OrderError
from bmi_snow.model.model import Model
from bmi_snow.model.recorder import Recorder
from bmi_snow.model.snapshot import Snapshot
from bmi_snow.quantities.constants import DAY

ANY_PAUSE = -math.inf
_WORK_BETWEEN_PAUSES = 2**22  # cell-steps; compiled code cannot be interrupted


class Observer:
    """Sees the model at times of its own choice. No step is cut short for it."""

    recorder: Recorder | None = None  # to which the steps add their values, if it needs means

    def next_time(self, model: Model) -> float:
        """Return the time from which it next wants to see the model, or `ANY_PAUSE`."""
        return ANY_PAUSE

    def observe(self, model: Model) -> None:
        """See the model, at the end of the first step that reaches that time."""

    def finish(self, model: Model) -> None:
        """Complete its work, as the run is closed."""

    def abandon(self, model: Model, error: BaseException) -> None:
        """Let go of what it holds, as the run has failed."""


class Progress(Observer):
    """Reports the share of the time up to `end` that is done."""

    def __init__(self, report: Callable[[float], None], end: float) -> None:
        self._report, self._end = report, end

    def observe(self, model: Model) -> None:
        self._report(min(1.0, model.clock.now / self._end))


class _Checks(Observer):
    """Warns of a pack that outgrows its scheme, and completes the checks of a large forcing."""

    def next_time(self, model: Model) -> float:
        done = model.state.warnings.if_outgrown(model.assembly, model.engine)
        return math.inf if done else model.clock.now + 10 * DAY

    def finish(self, model: Model) -> None:
        model.state.warnings.if_outgrown(model.assembly, model.engine)
        if model.forcing and (checks := model.forcing.checks):
            if model.clock.has_ended:  # it may have been resumed there
                checks.check_until(model.forcing.times.count)
            checks.log_repairs()


_CHECKS = _Checks()


class Run:
    """Drives a model. Observers that are due together see it in their order."""

    def __init__(self, model: Model, *observers: Observer) -> None:
        self.model, self._clock = model, model.clock
        self._observers = (_CHECKS, *observers)
        recorders = [each.recorder for each in observers if each.recorder]
        assert len(recorders) < 2, "The steps can add to one recorder only."
        self._recorder = recorders[0] if recorders else None
        self._schedule()

    def update(self) -> None:
        """Take one step, or what is left of one before the end."""
        clock = self._clock
        reached = clock.origin + (clock.index + 1) * clock.step
        if reached <= clock.end:
            if self._recorder is None:
                self.model.step()
            else:
                self.model.advance(1, self._recorder)
            if reached >= self._due:
                self._pause()
        elif not clock.has_ended:
            self.update_until(clock.end)
        else:
            raise OrderError(f"Cannot update: the run is at its end time, {clock.end:g} s.")

    def update_until(self, time: float) -> None:
        """Take whole steps, and then a shorter one if that is needed to land on the time."""
        clock, model = self._clock, self.model
        if not math.isfinite(time):
            raise InputError(f"Cannot update until a time of {time}.")
        if time < clock.now - TOLERANCE:
            raise OrderError(f"Cannot update until {time:g} s: it is already {clock.now:g} s.")
        if time > clock.end + TOLERANCE or time > LONGEST_RUN:
            end = f"ends at {clock.end:g} s" if clock.end <= LONGEST_RUN else "has no end"
            raise OrderError(f"Cannot update until {time:g} s: the run {end}.")
        most = max(1, _WORK_BETWEEN_PAUSES // max(model.engine.size, 16))
        while (steps := clock.whole_steps_to(time)) > 0:
            to_pause = math.ceil((min(self._next_pause, time) - clock.now) / clock.step)
            model.advance(max(1, min(steps, most, to_pause)), self._recorder)
            self._pause()
        if time != clock.now:
            if time - clock.now > TOLERANCE:
                model.advance(1, self._recorder, short=time - clock.now)
            clock.land_on(time)
            self._pause()

    def complete(self, until: float | None = None) -> None:
        """Run to the end or to a time, and close. If that fails, the observers are told."""
        try:
            self.update_until(self._clock.end if until is None else until)
        except BaseException as error:
            for each in self._observers:
                each.abandon(self.model, error)
            raise
        self.close()

    def close(self) -> None:
        """Let every observer finish, even if one of them fails."""
        with contextlib.ExitStack() as stack:
            for each in reversed(self._observers):
                stack.callback(each.finish, self.model)

    def restore(self, snapshot: Snapshot) -> None:
        if self._recorder and self._recorder.has_started:
            raise OrderError(
                "Cannot restore a model that has begun its output: the times would not run in "
                "order. Restore before the first update, or leave 'output' out."
            )
        self.model.restore(snapshot)
        self._schedule()

    def _schedule(self) -> None:
        self._times = [each.next_time(self.model) - TOLERANCE for each in self._observers]
        self._find_next()

    def _find_next(self) -> None:
        self._due = min(self._times)
        self._next_pause = min(each for each in self._times if each > ANY_PAUSE)

    def _pause(self) -> None:
        now = self._clock.now
        if now < self._due:
            return
        for n, each in enumerate(self._observers):
            if now >= self._times[n]:
                each.observe(self.model)
                self._times[n] = each.next_time(self.model) - TOLERANCE
        self._find_next()
