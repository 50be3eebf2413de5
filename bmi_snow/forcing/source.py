"""What is found in a file. Each step that interprets it returns a new one."""

import functools
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal, NamedTuple

import numpy as np

from bmi_snow.errors import unknown
from bmi_snow.forcing.cells import Cells, Cellwise
from bmi_snow.geo.grid import Grid
from bmi_snow.text.headings import key

Zone = float | Literal["local"] | None  # hours ahead of UTC, or the local standard time
Note = Callable[[str], None]  # tells the user of an estimate, a repair or a doubt


@dataclass(frozen=True, eq=False)
class Column:
    name: str
    read: Callable[[int, int], np.ndarray]  # (row, cell) from start up to stop, NaN if missing
    units: str | None = None
    heading: str | None = None  # as written, where that says more than the name
    attributes: Mapping[str, str] = field(default_factory=dict)
    height: float | None = None  # m above the surface
    constant: bool = False  # from the configuration
    # What the file's product knows of it:
    quantity: str | None = None  # or "" if it is not weather, whatever its name suggests
    rank: int = 0  # the lowest is preferred
    usual_units: str | None = None  # where the file states none, and the values agree
    over_ice: bool = False  # a relative humidity, below freezing
    # A total that runs on from record to record, up to the record's end or only up to its start.
    running: Literal["total", "before"] | None = None
    at_day_start: bool = False  # a state in a daily row, as it was when that day began

    @property
    def standard_name(self) -> str | None:
        return self.attributes.get("standard_name")

    def stored(self, start: int, stop: int, cells: Cells | None) -> np.ndarray:
        """As `values`, but perhaps in float32, which must be widened before any arithmetic."""
        if isinstance(self.read, Cellwise):
            return self.read.stored(start, stop, cells)
        values = self.read(start, stop)
        return values if cells is None else values[:, cells.numbers]

    def values(self, start: int, stop: int, cells: Cells | None) -> np.ndarray:
        """As `read`, for these cells or all."""
        return np.asarray(self.stored(start, stop, cells), float)

    def mapped(self, function: Callable[[np.ndarray], np.ndarray]) -> "Column":
        """The function takes each cell by itself."""
        return replace(self, read=combined(self.name, None, function, self).read)


def combined(
    name: str, units: str | None, function: Callable[..., np.ndarray], *columns: Column
) -> Column:
    """A column that is worked out from others, cell by cell."""
    read = Cellwise(lambda *part: function(*(each.values(*part) for each in columns)))
    return Column(name, read, units)


def summed(name: str, units: str, *columns: Column) -> Column:
    return combined(name, units, lambda *each: np.sum(each, axis=0), *columns)


class Prepared(NamedTuple):
    """What the pipeline has already done to weather that comes from `read_forcing`."""

    from_days: bool
    solar_time: bool
    carried: bool  # to each cell's own height
    over_dem: bool  # whether it was made for the cells of a DEM


@dataclass(frozen=True, eq=False)
class Source:
    label: str
    paths: tuple[Path, ...]
    columns: tuple[Column, ...]
    seconds: np.ndarray  # of each row, since 1970
    place: Callable[[int], str]  # words where a row is
    calendar: str = "standard"
    stamp: str | None = None  # "start", "middle" or "end" of a row's interval, if the file says
    interval: float | None = None  # s, if it says so by giving each interval's bounds
    utc_offset: float | None = None  # if the file states it
    grid: Grid = field(default_factory=Grid)
    site: Mapping[str, np.ndarray] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    forget: Callable[[], None] | None = None  # lets go of what has been read ahead
    # Evidence of its product, beside the columns:
    preamble: str = ""  # the text above a table
    attributes: Mapping[str, str] = field(default_factory=dict)
    other_names: frozenset[str] = frozenset()  # of times, and of what does not change with them
    # What that product knows:
    product: str | None = None
    usual_zone: Zone = None
    observes_snow: bool = False
    prepared: Prepared | None = None
    max_gap: float = 0.0  # s, of the gaps that it has by design
    amounts_cover: float | None = None  # s, if that may be less than the step

    @functools.cached_property
    def _named(self) -> dict[str, Column]:
        return {column.name.lower(): column for column in reversed(self.columns)}

    @functools.cached_property
    def in_use(self) -> Cells | None:
        """None if no cell is masked."""
        return None if self.grid.active is None else Cells(self.grid.cells)

    def __getitem__(self, name: str) -> Column:
        return self._named[name.lower()]

    def count(self, names: str) -> int:
        """How many of these names it holds, in any case and role. Spaces stand between them."""
        own = {*self._named, *map(str.lower, self.other_names)}
        return sum(name in own for name in names.lower().split())

    def has(self, names: str) -> bool:
        """Whether all of these are columns."""
        return all(name in self._named for name in names.lower().split())

    def called(self, wanted: str) -> list[Column]:
        """The columns that a user means by a name or a heading."""
        exact = [each for each in self.columns if wanted in (each.name, each.heading)]
        found = exact or [each for each in self.columns if key(each.name) == key(wanted)]
        if not found:
            raise unknown(f"column in {self.label}:", wanted, (each.name for each in self.columns))
        return found

    def whole(self, column: Column) -> np.ndarray:
        """All of a station's values."""
        return column.read(0, len(self.seconds))

    def with_site(self, **values: float | np.ndarray | None) -> "Source":
        """These site values, where it has none of its own."""
        given = {n: np.ravel(np.asarray(v, float)) for n, v in values.items() if v is not None}
        known = {name: each for name, each in given.items() if np.isfinite(each).any()}
        return replace(self, site={**known, **self.site})

    def with_columns(self, *columns: Column) -> "Source":
        """Each takes the place of any that has its name."""
        new = {column.name: column for column in columns}
        kept = [new.pop(each.name, each) for each in self.columns]
        return replace(self, columns=(*kept, *new.values()))

    def noting(self, *notes: str) -> "Source":
        return replace(self, notes=(*self.notes, *notes))


def stamped_halfway(seconds: np.ndarray) -> bool:
    step = np.median(np.diff(seconds)) if len(seconds) > 1 else 0.0
    return bool(step > 0 and abs(seconds[0] % step / step - 0.5) < 0.02)
