"""A source's rows as numbered records, evenly spaced in time."""

import datetime
import math

import cftime
import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.forcing.cells import Cells
from bmi_snow.forcing.request import Period
from bmi_snow.forcing.source import Column, Note, Source, stamped_halfway
from bmi_snow.quantities.constants import DAY, HOUR
from bmi_snow.text.dates import epoch, parse_date

_JITTER = 0.02  # of a step: what rounding does to times that were kept as days
_BEFORE_THE_STAMP = {"start": 0.0, "middle": 0.5, "end": 1.0}  # of a record's interval


def stamp_of(source: Source, configured: str | None, note: Note) -> str:
    """Where a record's time lies in its interval."""
    if source.interval:
        if configured not in (None, "start"):
            note("forcing.stamp is not used, as the file's time bounds give each interval.")
        return "start"
    long = len(source.seconds) > 1 and np.diff(source.seconds).min() >= 3 * HOUR
    if not (configured or source.stamp) and long and stamped_halfway(source.seconds):
        note(
            "The times lie halfway through their steps. If they mark middles, set 'stamp: middle'."
        )
    return configured or source.stamp or "start"


def is_daily(source: Source, lone_step: float | None) -> bool:
    spans = np.abs(np.diff(source.seconds))  # the timeline refuses a wrong order
    return bool((_usual(spans) if len(spans) else lone_step) == DAY)


class Timeline:
    """Record n covers `step` s from `begin + n step`. A record without a row is a gap."""

    def __init__(self, source: Source, stamp: str, lone_step: float | None) -> None:
        self._source = source
        seconds = source.seconds
        spans = np.diff(seconds)
        if (spans <= 0).any():
            row = int(np.argmax(spans <= 0)) + 1
            fault = "repeats" if spans[row - 1] == 0 else "goes backward from"
            raise InputError(
                f"The time {self._date(seconds[row])} on {source.place(row)} {fault} the one "
                "before. Sort the rows or remove it; local times with summer time need a zone."
            )
        if not len(spans) and lone_step is None:
            raise InputError(f"{source.label} has a single time; give time.step.")
        self.step = float(_usual(spans)) if len(spans) else lone_step or 0.0
        places = (seconds - seconds[0]) / self.step
        self.slots = np.round(places).astype(np.int64)
        uneven = (np.abs(places - self.slots) > _JITTER) | (np.diff(self.slots, prepend=-1) == 0)
        if uneven.any():
            row = int(np.argmax(uneven))
            raise InputError(
                f"The time {self._date(seconds[row])} on {source.place(row)} breaks the spacing "
                f"of {self.step:g} s. Resample the file to even steps."
                + " If these are local days, write their dates without times."
                * (self.step == DAY)
            )
        self.count = int(self.slots[-1]) + 1
        self._first_stamp = float(seconds[0])
        self._begin = self._first_stamp - self.step * _BEFORE_THE_STAMP[stamp]

    def middles(self) -> np.ndarray:
        """Of each row's interval, in s since 1970."""
        return self._begin + (self.slots + 0.5) * self.step

    def _date(self, seconds: float) -> cftime.datetime:
        return epoch(self._source.calendar) + datetime.timedelta(seconds=float(seconds))

    def start_of(self, record: int) -> cftime.datetime:
        return self._date(self._begin + record * self.step)

    def stamp_of(self, record: int) -> cftime.datetime:
        return self._date(self._first_stamp + record * self.step)

    def place(self, record: int) -> str:
        row = min(int(np.searchsorted(self.slots, record)), len(self.slots) - 1)
        return f"at {self.stamp_of(record)} ({self._source.place(row)})"

    def width(self, cells: Cells | None) -> int:
        return len(cells.numbers) if cells else self._source.grid.size

    def read(self, column: Column, start: int, stop: int, cells: Cells | None) -> np.ndarray:
        """(record, cell) as stored, with NaN in gaps and beyond the ends."""
        if column.constant:
            return column.stored(start, stop, cells)
        first, last = np.searchsorted(self.slots, [start, stop])
        if last - first == stop - start:
            return column.stored(first, last, cells)
        values = np.full((stop - start, self.width(cells)), np.nan)
        if last > first:
            values[self.slots[first:last] - start] = column.stored(first, last, cells)
        return values

    def window(self, time: Period) -> range:
        """Return the records that a run needs. One beyond the data is a gap."""
        calendar = self._source.calendar
        edges = {"start": 0.0, "end": float(self.count)}
        for name, text in (("start", time.start), ("end", time.end)):
            if text:
                elapsed = parse_date(text, calendar, f"time.{name}") - self.start_of(0)
                edges[name] = elapsed.total_seconds() / self.step
        # A run may end a step after the last stamp, as it could if that began its record.
        if self._begin == self._first_stamp - self.step and 0 < edges["end"] - self.count <= 1:
            self.count += 1
        start = max(edges["start"], 0.0) if time.resumed else edges["start"]
        if not (0 <= start < self.count and 0 < edges["end"] <= self.count):
            raise InputError(
                f"The run from {time.start or 'the start'} to {time.end or 'the end'} passes the "
                f"data: {self._source.label} covers {self.start_of(0)} to "
                f"{self.start_of(self.count)}. Change time.start or time.end."
            )
        return range(math.floor(start), max(math.ceil(edges["end"]), math.floor(start) + 1))


def _usual(spans: np.ndarray) -> float:
    """The commonest span, in whole minutes if it is near them."""
    minutes = 60.0 * np.round(spans / 60.0)
    values, counts = np.unique(
        np.where(np.abs(spans - minutes) < _JITTER * spans, minutes, spans), return_counts=True
    )
    return values[np.argmax(counts)]
