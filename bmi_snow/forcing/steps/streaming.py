"""The survey of a large forcing, made as the run reads it, so that it is read once."""

import logging
import re
import threading
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from bmi_snow.errors import ForcingError, InputError
from bmi_snow.forcing.steps.survey import Survey, Surveyor
from bmi_snow.quantities.constants import DAY, HOUR

_LOG = logging.getLogger("bmi_snow")
_GROWTH = 2  # of the records that have been read, from one look at them to the next


class Verdict(NamedTuple):
    doubts: list[str]
    repairs: list[str]


class StreamingChecks:
    """No value leaves it unchecked. Records that a reader skips are surveyed first.

    The weather as a whole is judged now and then. If what has been read would be refused, the
    rest is read at once, so that the verdict is always that of a survey before the run.
    """

    def __init__(
        self,
        surveyor: Surveyor,
        judge: Callable[[Survey], Verdict],
        forget: Callable[[], None],
        place: int,
    ) -> None:
        """`judge` raises for weather that cannot be. Its notes follow `place` other ones."""
        self._surveyor, self._judge, self._forget, self._place = surveyor, judge, forget, place
        self._count = len(surveyor.derivation.window)
        self._next_look = 1
        self._verdict = Verdict([], [])
        self._logged: set[str] = set()
        self._lock = threading.RLock()

    def read(self, start: int, stop: int) -> np.ndarray:
        derivation = self._surveyor.derivation
        with self._lock:
            try:
                self._surveyor.survey_until(start)
                new = self._surveyor.done
                parts = [derivation.read(start, min(new, stop))] if start < new else []
                if stop > new:
                    parts.append(self._surveyor.read(stop))
                self._look()
            except InputError as error:
                raise self._refusal(error) from error
        return parts[0] if len(parts) == 1 else np.concatenate(parts)

    def check_until(self, stop: int) -> None:
        with self._lock:
            try:
                self._surveyor.survey_until(min(stop, self._count))
                self._look()
            except InputError as error:
                raise self._refusal(error) from error

    def among(self, notes: Sequence[str]) -> list[str]:
        """The forcing's other notes, with those on what has been read."""
        with self._lock:
            own, done = [*self._verdict.doubts, *self._verdict.repairs], self._surveyor.done
            if done < self._count:
                derivation = self._surveyor.derivation
                end = derivation.timeline.start_of(derivation.window.start + done)
                own = [*self._verdict.doubts, *self._surveyor.repairs()]
                own.append(f"These notes were made when the forcing had been read up to {end}.")
        return [*notes[: self._place], *own, *notes[self._place :]]

    def log_repairs(self) -> None:
        """Their counts grow, so they wait for the end of the forcing, or of the run."""
        with self._lock:
            self._log(self._surveyor.repairs())

    def _refusal(self, error: InputError) -> ForcingError:
        self._forget()  # so that a mended file is read anew
        return ForcingError(str(error))

    def _look(self) -> None:
        surveyor = self._surveyor
        if surveyor.done < self._next_look:
            return
        try:
            self._verdict = self._judge(surveyor.so_far())
        except InputError:
            surveyor.survey_until(self._count)
            self._verdict = self._judge(surveyor.so_far())
        if surveyor.done == self._count:
            self._next_look = self._count + 1
            self._log([*self._verdict.doubts, *self._verdict.repairs])
            return
        self._next_look = min(self._count, _GROWTH * surveyor.done)
        seconds = surveyor.done * surveyor.derivation.timeline.step
        span = f"{seconds / DAY:.0f} days" if seconds >= 2 * DAY else f"{seconds / HOUR:g} h"
        self._log(self._verdict.doubts, f"By its first {span}: ")

    def _log(self, notes: Sequence[str], opening: str = "") -> None:
        for note in notes:
            kind = re.sub(r"(?<!\w)[-+]?\d[\d.]*", "", note)
            if kind not in self._logged:
                self._logged.add(kind)
                _LOG.warning("Forcing: %s%s", opening, note)
