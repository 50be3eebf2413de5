"""Model time: seconds from a start date, counted so that it cannot drift."""

import datetime
import math
import sys
from typing import Any

import cftime
import numpy as np

from bmi_snow.quantities.constants import DAY

ENDLESS = sys.float_info.max
LONGEST_RUN = 1e5 * 365 * DAY  # a later end counts as none
# Times closer than this, in s, are the same. It absorbs a host's rounding, as from days.
TOLERANCE = 1e-5

_DAYS_A_YEAR = {"360_day": 360.0, "noleap": 365.0, "all_leap": 366.0, "julian": 365.25}


def days_into_year(date: cftime.datetime) -> float:
    new_year = date.replace(month=1, day=1, hour=0, minute=0, second=0, microsecond=0)
    return (date - new_year).total_seconds() / DAY


def days_a_year(date: cftime.datetime) -> float:
    return _DAYS_A_YEAR.get(date.calendar, 365.2425)


def leap_lag(date: cftime.datetime) -> float:
    """Days by which the date's year starts later in the Earth's orbit than 2000 did."""
    if date.calendar in _DAYS_A_YEAR:
        return 0.0
    first, this = (
        cftime.datetime(year, 1, 1, calendar=date.calendar, has_year_zero=date.has_year_zero)
        for year in (2000, date.year)
    )
    return (this - first).days - (date.year - 2000) * days_a_year(date)


def day_of_year(start: cftime.datetime, seconds: Any) -> Any:
    """So many seconds after a date, in a year of 365 days in which noon of 1 January is 1."""
    return (days_into_year(start) + seconds / DAY) * 365.0 / days_a_year(start) + 0.5


class Clock:
    """Now is `origin + index * step`. The origin moves only when a step is cut short."""

    def __init__(
        self, start: cftime.datetime, step: float, end: float, earliest: float = 0.0
    ) -> None:
        self.start = start
        self.step = step
        self.end = end
        self.earliest = earliest  # for which there is forcing
        self.origin = 0.0
        self.index = 0
        self.last_step = step

    @property
    def now(self) -> float:
        return self.origin + self.index * self.step

    @property
    def has_ended(self) -> bool:
        return self.now >= self.end - TOLERANCE

    @property
    def last_start(self) -> float:
        """The time at which the last step before the end begins, if all others are regular."""
        steps = math.ceil((self.end - self.now - TOLERANCE) / self.step)
        return self.origin + (self.index + steps - 1) * self.step

    def date_at(self, time: float) -> cftime.datetime:
        return self.start + datetime.timedelta(seconds=time)

    def dated_units(self, utc_offsets: np.ndarray) -> str:
        """With the zone, if all cells have one that is not UTC."""
        hours, *others = set(utc_offsets[np.isfinite(utc_offsets)].tolist())
        minutes = 0 if others else round(60 * hours)
        zone = f" {'-' if minutes < 0 else '+'}{abs(minutes) // 60:02}:{abs(minutes) % 60:02}"
        return f"seconds since {self.start.isoformat(' ')}{zone if minutes else ''}"

    def whole_steps_to(self, time: float) -> int:
        return math.floor((time - self.now + TOLERANCE) / self.step)

    def land_on(self, time: float) -> None:
        if time != self.now:
            self.origin, self.index = time, 0
