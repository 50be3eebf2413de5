"""Forcing that is ready for the model: evenly spaced, complete and in our units."""

import datetime
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

import cftime
import numpy as np

from bmi_snow.geo.grid import Grid
from bmi_snow.quantities.constants import DAY

WINDOW_VALUES = 2**21  # read at a time, which bounds the memory however long the run

Read = Callable[[int, int], np.ndarray]  # (record, input, cell) from start up to stop


class Checks(Protocol):
    """The checks of a large forcing, which are made as it is read."""

    def check_until(self, stop: int) -> None:
        """Read ahead, and refuse any fault before this record."""

    def among(self, notes: Sequence[str]) -> list[str]:
        """Return the notes from its opening, with those on the records that have been read."""

    def log_repairs(self) -> None: ...


@dataclass(frozen=True)
class TimeAxis:
    start: cftime.datetime  # of the first record's interval
    step: float  # s
    count: int
    zone: float | None = None  # hours ahead of UTC, if the times are moved to suit the run
    from_days: bool = False  # whether the records are hours that were made from daily weather
    solar_time: bool = False  # whether the sun is highest at 12, whatever the longitude
    # s after the start and before the end, in which estimates would need the weather beyond them.
    margins: tuple[float, float] = (0.0, 0.0)

    @property
    def usual_step(self) -> float:
        """The model's step in s, unless it is configured: that of the file."""
        return DAY if self.from_days else self.step

    @property
    def end(self) -> cftime.datetime:
        return self.start + datetime.timedelta(seconds=self.count * self.step)


@dataclass(frozen=True, eq=False)
class Forcing:
    label: str  # names the source in messages and in the output
    times: TimeAxis
    inputs: tuple[str, ...]  # fields
    read: Read  # for the cells of `grid` that are not masked
    grid: Grid = field(default_factory=Grid)
    site: Mapping[str, np.ndarray] = field(default_factory=dict)  # what the file says of it
    paths: tuple[Path, ...] = ()
    notes: list[str] = field(default_factory=list)  # every estimate and repair
    carried_to: np.ndarray | None = None  # each cell's height in m, if its weather is there
    longwave_estimate: str | None = None  # if any of its longwave is estimated
    observes_snow: bool = False  # whether its file is a snow station's, with the snow in it
    checks: Checks | None = None  # unless all of it was checked when it was opened

    @property
    def carried(self) -> bool:
        return self.carried_to is not None

    @property
    def width(self) -> int:
        """The number of cells that `read` gives."""
        return len(self.grid.cells)
