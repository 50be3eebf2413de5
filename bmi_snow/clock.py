"""Model time: seconds from a start date, counted so that it cannot drift."""

import math
import re
import sys

import cftime

from bmi_snow.errors import InputError

ENDLESS = sys.float_info.max
# Times closer than this, in s, are the same. It absorbs a host's rounding, as from days.
TOLERANCE = 1e-5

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

    def __init__(self, start: cftime.datetime, step: float, end: float) -> None:
        self.start = start
        self.step = step
        self.end = end
        self.origin = 0.0
        self.index = 0

    @property
    def now(self) -> float:
        return self.origin + self.index * self.step

    def whole_steps_to(self, time: float) -> int:
        return math.floor((time - self.now + TOLERANCE) / self.step)

    def land_on(self, time: float) -> None:
        if time != self.now:
            self.origin, self.index = time, 0
