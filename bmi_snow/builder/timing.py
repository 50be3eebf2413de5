"""The clock that a configuration, its forcing and its restart decide together."""

import datetime

import cftime
import numpy as np

from bmi_snow.clock import ENDLESS, Clock
from bmi_snow.config.schema import LONGEST_STEP, Config
from bmi_snow.errors import InputError
from bmi_snow.forcing.records import Forcing
from bmi_snow.model.snapshot import Snapshot
from bmi_snow.quantities.constants import DAY, HOUR
from bmi_snow.text.dates import parse_date

_DEFAULT_START, _LAST_DATE = "2000-10-01", "9999-01-01"


def clock_for(config: Config, forcing: Forcing | None, resumed: Snapshot | None) -> Clock:
    """Return the run's clock. That of a resumed run keeps the start of the first."""
    time = config.time
    calendar = forcing.times.start.calendar if forcing else time.calendar or "standard"
    now = 0.0
    if resumed:
        start, now = _resumed_start(config, resumed, calendar if forcing else None), resumed.now
        calendar = start.calendar
        _require_same_zone(resumed, forcing)
    elif forcing and not time.start:
        start = forcing.times.start
    else:
        start = parse_date(time.start or _DEFAULT_START, calendar, "time.start")
    usual = forcing.times.usual_step if forcing else DAY if config.inputs.daily else HOUR
    step = time.step or (resumed.step if resumed else usual)
    end = ENDLESS
    if time.dated_units and not forcing:  # a host will turn the end into a date
        end = (parse_date(_LAST_DATE, calendar, "") - start).total_seconds()
    if time.end:
        end = (parse_date(time.end, calendar, "time.end") - start).total_seconds()
        if end <= 0 or end < now:
            raise InputError(f"time.end, {time.end}, is not after the start, {_date(start, now)}.")
    if forcing is None:
        return Clock(start, step, end)

    offset = (start - forcing.times.start).total_seconds()
    available = forcing.times.count * forcing.times.step - offset
    if offset + now < 0 or available <= 0 or available < now or (time.end and end > available):
        raise InputError(
            f"The run from {_date(start, now)} to {time.end or 'the end'} passes the data: "
            f"{forcing.label} covers {forcing.times.start} to {forcing.times.end}. "
            "Change time.start or time.end."
        )
    if forcing.times.step > LONGEST_STEP:
        raise InputError(
            f"{forcing.label} has a record every {forcing.times.step / DAY:g} days. "
            "An energy balance needs forcing that resolves the day."
        )
    end = min(end, available)
    return Clock(start, step, end, max(0.0, -offset))


def _require_same_zone(resumed: Snapshot, forcing: Forcing | None) -> None:
    """Refuse forcing in another zone than the restart's, as it would repeat or skip hours."""
    saved = resumed.parameters.get("utc_offset")
    if forcing is None or forcing.times.zone is None or saved is None:
        return
    if "utc_offset" not in resumed.set_by_host and (np.abs(saved - forcing.times.zone) > 0).any():
        hours = np.nanmax(saved)
        raise InputError(
            f"{resumed.label} keeps its time in UTC{hours:+g}, and this run in "
            f"UTC{forcing.times.zone:+g}. Set site.utc_offset to {hours:g}."
        )


def _date(start: cftime.datetime, seconds: float) -> cftime.datetime:
    return start + datetime.timedelta(seconds=seconds)


def _resumed_start(config: Config, resumed: Snapshot, calendar: str | None) -> cftime.datetime:
    start = parse_date(resumed.start, calendar or resumed.calendar, "the restart's start")
    if config.time.start:
        asked = parse_date(config.time.start, start.calendar, "time.start")
        if asked not in (start, _date(start, resumed.now)):
            raise InputError(
                f"time.start is {asked}, but the restart is at {_date(start, resumed.now)}. Leave "
                "time.start out to go on from there, or set 'reset_clock: true' in 'initial'."
            )
    return start
