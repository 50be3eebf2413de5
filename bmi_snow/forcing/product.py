"""A weather product: what its specification says that the files themselves do not."""

import functools
import itertools
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace

from bmi_snow.forcing.source import Column, Source, Zone, stamped_halfway
from bmi_snow.text.header import Knows
from bmi_snow.text.numbers import without_codes
from bmi_snow.text.table import Table

# From a file's text, its label and what names are known, to its table and the text above that.
Layout = Callable[[str, str, Knows], tuple[Table, str]]


@dataclass(frozen=True)
class _Name:
    pattern: re.Pattern[str]
    quantity: str
    units: str | None
    rank: int
    height: float | None


@dataclass(frozen=True, eq=False)
class Product:
    name: str
    specification: str
    # Its evidence: a pattern in the text above the table, or else a test of names and attributes.
    signature: str | None = None
    recognises: Callable[[Source], bool] = lambda source: False
    # Quantity: its names, the best first, and their unit where the file gives none. Each name is
    # a regular expression without spaces, and may end with its height, as in WS2M@2.
    columns: Mapping[str, tuple[str, str | None]] = field(default_factory=dict)
    suffixes: tuple[str, ...] = ("",)  # that any name may have, the best first
    not_weather: str = ""  # names that would mislead
    parts: str = ""  # names that `amend` makes weather of
    stamp: str = "start"  # "middle" holds only for stamps that lie halfway through a step
    zone: Zone = None
    heights: tuple[float | None, float | None] = (None, None)  # m, of temperature and wind
    above_snow: bool = False
    raw_gauge: bool = False  # whether its precipitation is usually what a gauge caught
    observes_snow: bool = False  # whether a run on it is scored against it, unless told otherwise
    missing: tuple[float, ...] = ()
    max_gap: float = 0.0  # s, of the gaps that the product has by design
    site_names: Mapping[str, str] = field(default_factory=dict)  # of arrays, in lower case
    site_patterns: Mapping[str, str] = field(default_factory=dict)  # in the text above the table
    layout: Callable[[str], Layout | None] = lambda text: None  # if it is no plain table
    is_part: Callable[[str], bool] = lambda text: False  # of a table that comes in several files
    amend: Callable[[Source], Source] = lambda source: source  # its other conventions

    def signed(self, source: Source) -> bool:
        return bool(self.signature and re.search(self.signature, source.preamble, re.I | re.M))

    @functools.cached_property
    def _names(self) -> list[_Name]:
        usual_heights = dict.fromkeys(("air_temperature", "highest_temperature"), self.heights[0])
        usual_heights |= dict.fromkeys(("wind", "eastward_wind"), self.heights[1])
        names = []
        for quantity, (words, units) in self.columns.items():
            for rank, (suffix, word) in enumerate(itertools.product(self.suffixes, words.split())):
                stem, _, own = word.partition("@")
                height = float(own) if own else usual_heights.get(quantity)
                pattern = re.compile(f"(?:{stem}){suffix}", re.I)
                names.append(_Name(pattern, quantity, units, rank, height))
        misleading = (re.compile(each, re.I) for each in self.not_weather.split())
        return names + [_Name(each, "", None, 0, None) for each in misleading]

    def _entry(self, *texts: str | None) -> _Name | None:
        return next((n for n in self._names for t in texts if t and n.pattern.fullmatch(t)), None)

    def knows(self, name: str) -> bool:
        entry = self._entry(name)
        return bool(entry and entry.quantity) or name.lower() in self.parts.lower().split()

    def quantities_in(self, source: Source) -> int:
        return len({each.quantity for each in map(self._tagged, source.columns)} - {None, ""})

    def _tagged(self, column: Column) -> Column:
        entry = self._entry(column.name, column.heading, column.attributes.get("long_name"))
        if entry is None:
            return column
        return replace(
            column, quantity=entry.quantity, usual_units=entry.units, rank=entry.rank,
            height=column.height or entry.height,
        )  # fmt: skip

    def describe(self, source: Source) -> Source:
        columns: Iterable[Column] = map(self._tagged, source.columns)
        if self.missing:
            columns = (each.mapped(lambda v: without_codes(v, self.missing)) for each in columns)
        stamp = self.stamp if self.stamp != "middle" or stamped_halfway(source.seconds) else "start"
        source = replace(
            source, columns=tuple(columns), product=self.name, stamp=source.stamp or stamp,
            usual_zone=self.zone, max_gap=self.max_gap,
        )  # fmt: skip
        if self.observes_snow and {each.quantity for each in source.columns} & {"swe", "depth"}:
            source = replace(source, observes_snow=True)
        for name, pattern in self.site_patterns.items():
            values = set(re.findall(pattern.format(r"(-?\d+\.?\d*)"), source.preamble, re.I | re.M))
            if len(values) == 1:  # else the table is for several places
                source = source.with_site(**{name: float(values.pop())})
        if self.above_snow:
            source = source.with_site(temperature_height_above_snow=1.0)
        return self.amend(source)
