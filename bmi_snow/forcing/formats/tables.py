"""Tables: text, sheets of a workbook, and data frames."""

import functools
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.forcing import products, quantities
from bmi_snow.forcing.settings import ForcingSettings
from bmi_snow.forcing.source import Column, Source
from bmi_snow.quantities.constants import FOOT
from bmi_snow.text.header import is_data, listed_table, read_table, table_of_rows
from bmi_snow.text.headings import key, read_heading, split_name
from bmi_snow.text.numbers import decimal_mark, read_numbers
from bmi_snow.text.table import Table, rectangular
from bmi_snow.text.time_columns import TIME_NAMES, read_times

_POSITION = {
    "latitude": ("latitude", "lat"),
    "longitude": ("longitude", "lon"),
    "forcing_elevation": ("elevation", "altitude", "elev"),
}


@dataclass(frozen=True)
class TableReader:
    settings: ForcingSettings
    calendar: str = "standard"
    vocabulary: tuple[frozenset[str], ...] = quantities.SYNONYMS  # the names of each thing sought

    @functools.cached_property
    def _keys(self) -> frozenset[str]:
        mapped = (each.column for each in self.settings.variables.values() if each.column)
        own = [*mapped, *(self.settings.time_columns or ())]
        names = {key(each) for name in own for each in (name, read_heading(name).name)}
        return frozenset({*names, *TIME_NAMES}.union(*self.vocabulary))

    def knows(self, name: str) -> bool:
        return split_name(name, self._keys)[0] in self._keys or products.knows(_respelled(name))

    def names_weather(self, name: str) -> bool:
        """More strictly than `knows`: the whole name, and not that of a time."""
        return key(name) in self._keys - TIME_NAMES or products.knows(name)

    def merit(self, rows: list[list[str]]) -> int:
        """How many of the things sought the best of these rows names, above data."""
        widths = [len(row) * is_data(row) for row in rows]
        heads = (row for n, row in enumerate(rows) if 2 * max(widths[n : n + 7]) >= len(row))
        names = ({split_name(read_heading(c).name, self._keys)[0] for c in row} for row in heads)
        return max((sum(bool(row & each) for each in self.vocabulary) for row in names), default=0)

    def from_text(self, text: str, label: str, path: Path) -> Source:
        if self.settings.columns:
            return self._source(listed_table(text, label, self.settings.columns), "", (path,))
        layout = products.layout_of(text) or read_table
        return self._source(*layout(text, label, self.knows), (path,))

    def from_rows(self, rows: list[list[str]], label: str, path: Path) -> Source:
        if self.settings.columns:
            return self.from_text("\n".join(map("\t".join, rows)), label, path)
        return self._source(*table_of_rows(rows, label, self.knows), (path,))

    def from_frame(self, frame: Any) -> Source:
        """As text, so that it cannot be read otherwise than the same table in a file."""
        label = "the DataFrame"
        if frame.columns.nlevels > 1 or frame.index.nlevels > 1:
            raise InputError("forcing.data has a MultiIndex. For several cells, give a Dataset.")
        if frame.index.name is not None or frame.index.dtype.kind not in "iu":
            named = key(read_heading(str(frame.index.name)).name) in TIME_NAMES
            name = frame.index.name if named else "datetime"
            frame = frame.drop(columns=name, errors="ignore").rename_axis(name).reset_index()
        texts = [[str(each) for each in frame.iloc[:, n].tolist()] for n in range(frame.shape[1])]
        rows = list(map(list, zip(*texts, strict=True)))
        headings = [read_heading(str(name)) for name in frame.columns]
        table = Table(label, headings, rows, list(range(1, len(rows) + 1)), ",")
        return self._source(rectangular(table), "", ())

    def _source(self, table: Table, preamble: str, paths: tuple[Path, ...]) -> Source:
        settings = self.settings
        times = read_times(table, self.calendar, settings.day_first, settings.time_columns)
        others = [n for n in range(len(table.headings)) if n not in times.columns]
        wanted = (n for n in others if self.knows(table.headings[n].name))
        decimal = decimal_mark(table, wanted, settings.decimal)

        @functools.cache  # a column that is not used may hold anything
        def numbers(column: int) -> np.ndarray:
            return read_numbers(table, column, decimal, settings.missing)[:, None]

        def reader(n: int) -> Callable[[int, int], np.ndarray]:
            return lambda start, stop: numbers(n)[start:stop]

        columns = tuple(
            Column(_respelled(each.name), reader(n), each.units, each.text)
            for n, each in enumerate(table.headings)
            if n in others
        )
        clocks = [table.headings[n].name.replace(" ", "_") for n in times.columns]
        stamp = {"timestampend": "end", "timestampstart": "start"}.get(key(clocks[0]))
        source = Source(
            table.label, paths, columns, times.seconds, table.place, self.calendar, stamp,
            utc_offset=times.utc_offset, preamble=preamble, other_names=frozenset(clocks),
        )  # fmt: skip
        return _placed(products.described_if_signed(source))


def _respelled(name: str) -> str:
    """A product's own name, where spaces have taken the place of its underscores."""
    joined = "_".join(name.split())
    return joined if not products.knows(name) and products.knows(joined) else name


def _placed(source: Source) -> Source:
    """Take a position from columns that repeat it."""
    for ours, names in _POSITION.items():
        for column in (each for each in source.columns if key(each.name) in names):
            try:
                values = np.unique(source.whole(column))
            except InputError:  # such as 46°48'N
                continue
            feet = ours == "forcing_elevation" and key(column.units or "") in ("ft", "feet")
            if len(values) == 1 and np.isfinite(values[0]):
                source = source.with_site(**{ours: values * (FOOT if feet else 1)})
    return source
