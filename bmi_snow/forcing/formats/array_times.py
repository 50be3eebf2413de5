"""The times of a file of arrays."""

import re
from typing import Any, NamedTuple

import cftime
import numpy as np

from bmi_snow import netcdf
from bmi_snow.errors import InputError
from bmi_snow.quantities.constants import DAY
from bmi_snow.text.dates import epoch, parse_day, split_clock
from bmi_snow.text.units import linear

_TIME_NAMES = ("valid_time", "time", "Time", "TIME", "t", "tstep")
_ZONE = re.compile(r":\d\d(?:\.\d*)?\s*(Z|UTC|([-+])(\d\d?):?(\d\d)?)\s*$")


class Times(NamedTuple):
    seconds: np.ndarray  # since 1970
    dimension: str | None  # None if the file holds one time and has no dimension for it
    calendar: str = "standard"
    utc_offset: float | None = None
    interval: float | None = None  # s, if bounds give it; then the seconds start their intervals


def read_times(dataset: Any, label: str) -> Times:
    variables = sorted(
        (v for v in dataset.variables.values() if v.ndim <= 2), key=lambda v: not v.ndim
    )
    numeric = [each for each in variables if np.dtype(each.dtype).kind in "fiu"]
    dated = [each for each in numeric if " since " in str(getattr(each, "units", ""))]
    named = [v for name in _TIME_NAMES for v in numeric if v.name == name and hasattr(v, "units")]
    spelled = [each for each in variables if each.name == "Times" and each not in numeric]
    if spelled:
        return _from_text(spelled[0], label)
    for each in sorted((*named, *dated), key=lambda v: not v.ndim):
        return _from_numbers(each, label)
    raise InputError(f"{label} has no variable of time, with units like 'hours since 2000-01-01'.")


def _from_text(time: Any, label: str) -> Times:
    """As WRF writes them: 2015-03-02_06:00:00, a character at a time."""
    rows = np.ma.filled(time[...], b"").reshape(-1, time.shape[-1] if time.dtype == "S1" else 1)
    seconds = []
    for row in rows:
        text = "".join(each.decode() if isinstance(each, bytes) else each for each in row).strip()
        try:
            date, clock, _ = split_clock(text)
            seconds.append(DAY * parse_day(date, False, "standard") + clock)
        except ValueError:
            raise InputError(f"{text!r} in {time.name} of {label} is not a time.") from None
    along = time.dimensions[: time.ndim - (time.dtype == "S1")]
    records = [name for name in time.group().dimensions if name.lower() == "time"]
    return Times(np.array(seconds), next(iter((*along, *records)), None))


def split_zone(origin: str) -> tuple[str, float | None]:
    """A reference time without its zone, and the hours by which that is ahead of UTC."""
    zone = _ZONE.search(origin)
    if not zone:
        return origin, None
    offset = int(f"{zone[2]}1") * (int(zone[3]) + int(zone[4] or 0) / 60) if zone[2] else 0.0
    return origin[: zone.start(1)], offset


def _in_units(bounds: Any, units: str, calendar: str) -> np.ndarray:
    """Return bounds in the units of their time, as xarray may give them others."""
    edges, own = netcdf.read_floats(bounds), str(getattr(bounds, "units", ""))
    if " since " not in own or split_zone(own)[0].strip() == split_zone(units)[0].strip():
        return edges
    try:
        dates = cftime.num2date(edges, own, calendar.lower())
        return np.asarray(cftime.date2num(dates, units, calendar.lower()), float)
    except (ValueError, TypeError, OverflowError) as error:
        raise InputError(f"Cannot read {bounds.name}, which is in {own!r}: {error}.") from error


def _from_numbers(time: Any, label: str) -> Times:
    values = np.atleast_1d(netcdf.read_floats(time))
    units, calendar = str(getattr(time, "units", "")), str(getattr(time, "calendar", "standard"))
    bounds = time.group().variables.get(getattr(time, "bounds", None))
    edges = None if bounds is None else np.atleast_2d(_in_units(bounds, units, calendar))
    bounded = edges is not None and bool(np.ptp(edges, axis=1).all())
    if edges is not None and bounded:
        values = edges.min(1)
    if values.ndim == 2:  # NextGen repeats the times for each catchment
        if (values != values[0]).any():
            raise InputError(f"The catchments or forecasts in {label} have different times.")
        values = values[0]
    if not len(values) or not np.isfinite(values).all():
        raise InputError(f"{time.name} in {label} is empty or has missing values.")
    unit, since, origin = units.strip().partition(" since ")
    if not since:
        origin = str(getattr(time, "epoch_start", "1970-01-01")).replace("01/01/1970", "1970-01-01")
    origin, offset = split_zone(origin)
    length = (1e-3, 0.0) if unit == "ms" else linear(unit.lower(), "s")
    try:
        if not length or length[0] > 86400:
            raise ValueError("not seconds, minutes, hours or days")
        calendar = calendar.lower()
        begin = cftime.num2date(0, f"seconds since {origin.strip()}", calendar) - epoch(calendar)
    except (ValueError, TypeError) as error:
        raise InputError(f"Cannot read the time in {label}, {units!r}: {error}.") from error
    seconds = np.round(values * length[0] + begin.total_seconds())
    interval = None
    if edges is not None and bounded:
        interval = float(np.round(np.median(np.ptp(edges, axis=1)) * length[0]))
    return Times(seconds, time.dimensions[-1] if time.ndim else None, calendar, offset, interval)
