"""Model time: seconds from a start date, counted so that it cannot drift."""

import math
import re
import sys

import cftime

from bmi_snow.constants import DAY
from bmi_snow.errors import InputError

ENDLESS = sys.float_info.max
# Times closer than this, in s, are the same. It absorbs a host's rounding, as from days.
TOLERANCE = 1e-5

_DAYS_A_YEAR = {"360_day": 360.0, "noleap": 365.0, "all_leap": 366.0, "julian": 365.25}
_ISO_DATE = re.compile(r"(\d{1,4})-(\d\d?)-(\d\d?)(?:[T ](\d\d?)(?::(\d\d)(?::(\d\d))?)?)?")


def parse_date(text: str, calendar: str, key: str) -> cftime.datetime:
    found = _ISO_DATE.fullmatch(text.strip())
    if not found:
        raise InputError(
            f"{key} is {text!r}; write it like 2005-10-01T00:00, in the time zone of the forcing."
        )
    year, month, day, hour, minute, second = (int(part or 0) for part in found.groups())
    try:
        return cftime.datetime(year, month, day, hour, minute, second, calendar=calendar)
    except ValueError as error:
        raise InputError(f"{key} is {text!r}, which the {calendar} calendar lacks.") from error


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
    def start_day(self) -> float:
        """Days from the beginning of the year to the start."""
        new_year = self.start.replace(month=1, day=1, hour=0, minute=0, second=0, microsecond=0)
        return (self.start - new_year).total_seconds() / DAY

    @property
    def days_a_year(self) -> float:
        return _DAYS_A_YEAR.get(self.start.calendar, 365.2425)

    def whole_steps_to(self, time: float) -> int:
        return math.floor((time - self.now + TOLERANCE) / self.step)

    def land_on(self, time: float) -> None:
        if time != self.now:
            self.origin, self.index = time, 0
