"""Times in any CF calendar, as pandas and xarray hold them."""

from typing import TypeVar

import cftime
import numpy as np
import pandas as pd
import xarray as xr
from numpy.typing import ArrayLike

# These agree on every date that pandas holds.
REAL_CALENDARS = ("standard", "proleptic_gregorian")
SINCE_EPOCH = "seconds since 1970-01-01"
Rows = TypeVar("Rows", pd.DataFrame, pd.Series)


def suits_pandas(seconds: ArrayLike, calendar: str) -> bool:
    """Whether these times since 1970 are real ones, within the range of nanoseconds."""
    return calendar in REAL_CALENDARS and bool(
        (np.abs(seconds) < pd.Timestamp.max.timestamp()).all()
    )


def time_index(seconds: np.ndarray, calendar: str) -> pd.Index:
    """From seconds since 1970: pandas' own times where they serve, and else those of cftime."""
    if suits_pandas(seconds, calendar):
        return pd.to_datetime(seconds, unit="s").as_unit("ns").rename("time")
    return xr.CFTimeIndex(cftime.num2date(seconds, SINCE_EPOCH, calendar), name="time")


def on_same_dates(table: Rows, times: pd.Index) -> Rows:
    """The rows with the date and time of day of each of these times, and NaN where none has."""
    return table.set_axis(_as_written(table.index)).reindex(_as_written(times)).set_axis(times)


def _as_written(times: pd.Index) -> np.ndarray:
    """Numbers such as 20050228233000, which mean the same in every calendar."""
    numbers = np.zeros(len(times), np.int64)
    for name in ("year", "month", "day", "hour", "minute", "second"):
        numbers = 100 * numbers + part_of(times, name)
    return numbers


def part_of(times: pd.Index, name: str) -> np.ndarray:
    """Such as the "month" of each."""
    if isinstance(times, pd.DatetimeIndex):
        return np.asarray(getattr(times, name), np.int64)
    return np.array([getattr(each, name) for each in times], np.int64)
