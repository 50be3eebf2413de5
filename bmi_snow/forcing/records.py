"""Forcing that is ready for the model: evenly spaced, complete and in our units."""

import datetime
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Protocol

import cftime
import numpy as np

from bmi_snow.geo.grid import Grid
from bmi_snow.quantities.constants import DAY

WINDOW_VALUES = 2**21  # read at a time, which bounds the memory however long the run

Read = Callable[[int, int], np.ndarray]  # (record, input, cell) from start up to stop


class Checking(Protocol):
    """The checks of a forcing that are made as it is read."""

    def check_until(self, stop: int) -> None:
        """Read ahead, and refuse any fault before this record."""

    def among(self, notes: Sequence[str]) -> list[str]:
        """The notes from its opening, with those on the records that have been read."""

    def log_repairs(self) -> None: ...


@dataclass(frozen=True, eq=False)
class Forcing:
    label: str  # names the source in messages and in the output
    start: cftime.datetime  # of the first record's interval
    step: float  # s
    count: int
    inputs: tuple[str, ...]  # fields
    read: Read
    grid: Grid = field(default_factory=Grid)
    site: Mapping[str, np.ndarray] = field(default_factory=dict)  # what the file says of it
    paths: tuple[Path, ...] = ()
    notes: list[str] = field(default_factory=list)  # every estimate and repair
    zone: float | None = None  # hours ahead of UTC, if the times are moved to suit the run
    active_only: bool = False  # whether `read` leaves out the masked cells of `grid`
    # If the weather is at each cell's own height: the configured values that it took to get there.
    carried_with: Mapping[str, object] | None = None
    # If longwave is estimated: `read` and `notes` under the estimate of a name.
    estimating: Callable[[str], tuple[Read, list[str]]] | None = None
    from_days: bool = False  # whether the records are hours that were made from daily weather
    observes_snow: bool = False  # whether its file is a snow station's, with the snow in it
    solar_time: bool = False  # whether the sun is highest at 12, whatever the longitude
    checking: Checking | None = None  # unless all of it was checked when it was opened

    def under(self, longwave_estimate: str) -> "Forcing":
        """The same forcing, as if it had been opened for that estimate."""
        if self.estimating is None:
            return self
        read, notes = self.estimating(longwave_estimate)
        return self if read is self.read else replace(self, read=read, notes=notes)

    def for_cells_of(self, grid: Grid) -> "Forcing":
        """The same forcing, for a model that masks more cells than it was opened for."""
        if not self.active_only or len(grid.cells) == self.width:
            return self
        read, kept = self.read, np.searchsorted(self.grid.cells, grid.cells)
        return replace(
            self, read=lambda start, stop: read(start, stop)[..., kept], grid=grid, estimating=None
        )

    @property
    def usual_step(self) -> float:
        """The model's, unless it is configured: that of the file."""
        return DAY if self.from_days else self.step

    @property
    def width(self) -> int:
        """The cells that `read` gives."""
        return len(self.grid.cells) if self.active_only else self.grid.size

    @property
    def end(self) -> cftime.datetime:
        return self.start + datetime.timedelta(seconds=self.count * self.step)
