"""Members that the user lists in a table, with a row for each."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pandas as pd

from bmi_snow.errors import InputError, unknown
from bmi_snow.physics.registry import SITE_AND_PARAMETERS
from bmi_snow.quantities.limits import require_within
from bmi_snow.text.decoding import read_text
from bmi_snow.text.header import delimiter_of
from bmi_snow.text.headings import read_heading
from bmi_snow.text.numbers import decimal_mark, read_numbers
from bmi_snow.text.table import Table, content_lines, rectangular, split_lines
from bmi_snow.text.units import convert

MemberTable: TypeAlias = pd.DataFrame | Mapping[str, Any] | str | os.PathLike[str]
OPTION, _NAME = "_option", "member"


class Listed(NamedTuple):
    values: dict[str, np.ndarray]  # by the name of a site value or parameter
    options: dict[str, np.ndarray]  # by process
    names: np.ndarray | None = None

    @property
    def size(self) -> int:
        return len(next(iter([*self.values.values(), *self.options.values()]), [0]))


def read_members(given: MemberTable) -> Listed:
    """Read the columns: a parameter's name, `PROCESS_option`, or `member` for the rows' names."""
    if isinstance(given, str | os.PathLike):
        table, label = _from_file(Path(given)), str(given)
    else:
        table, label = _from_memory(given), "the table of members"
    if table.columns.has_duplicates:
        raise InputError(f"{table.columns[table.columns.duplicated()][0]} stands twice in {label}.")
    names = table.pop(_NAME).to_numpy(str) if _NAME in table else None
    if table.empty:
        raise InputError(f"There is no row with a value or an option in {label}.")
    listed = Listed({}, {}, names)
    for name, column in table.items():
        if (name := str(name)).endswith(OPTION):
            listed.options[name.removesuffix(OPTION)] = column.to_numpy(str)
        else:
            listed.values[name] = _checked(name, column, label)
    return listed


def _from_memory(given: pd.DataFrame | Mapping[str, Any]) -> pd.DataFrame:
    try:
        table = pd.DataFrame(given).copy()
    except (TypeError, ValueError):
        raise InputError(
            "members must be a number, a file, a DataFrame, or a mapping from each name to a list "
            "with a value for each member."
        ) from None
    if any(_is_known(str(name)) for name in table.index.names):
        return table.reset_index(allow_duplicates=True)
    numbered = table.index.equals(pd.RangeIndex(len(table)))
    return table if numbered or _NAME in table else table.assign(member=list(map(str, table.index)))


def _from_file(path: Path) -> pd.DataFrame:
    table = _table_in(path)
    names = [_spelled(each.name) for each in table.headings]
    if names[0] == "":  # as pandas writes an index
        names[0] = _NAME
    numeric = [n for n, name in enumerate(names) if _is_numeric(name)]
    decimal, columns = decimal_mark(table, numeric, None), []
    for n, (name, heading) in enumerate(zip(names, table.headings, strict=True)):
        if not name and not any(map(str.strip, table.cells(n))):  # after a row's last separator
            continue
        if n not in numeric:
            columns.append(pd.Series([each.strip() for each in table.cells(n)], name=name))
            continue
        values, units = read_numbers(table, n, decimal), SITE_AND_PARAMETERS[name].units
        if heading.units and heading.units != units:
            if name == "temperature_offset" or name.endswith("_width"):  # degC would add 273
                raise InputError(f"{name} in {path} is a difference. Give it in {units}.")
            values = convert(values, heading.units, units, f"{name} in {path}")
        columns.append(pd.Series(values, name=name))
    return pd.concat(columns, axis=1)


def _table_in(path: Path) -> Table:
    """Return the rows under the first line with a known name. They may hold words alone."""
    numbers, lines = content_lines(read_text(path), str(path))
    delimiter = delimiter_of(lines)
    rows = split_lines(lines, delimiter)
    for n, row in enumerate(rows):
        headings = list(map(read_heading, row))
        if any(_is_known(_spelled(each.name)) for each in headings):
            return rectangular(
                Table(str(path), headings, rows[n + 1 :], numbers[n + 1 :], delimiter)
            )
    raise InputError(f"{path} has no header with the name of a parameter. It begins: {lines[0]!r}.")


def _spelled(heading: str) -> str:
    return "_".join(heading.lower().split())


def _is_known(name: str) -> bool:
    return name in SITE_AND_PARAMETERS or name == _NAME or name.endswith(OPTION)


def _is_numeric(name: str) -> bool:
    return name in SITE_AND_PARAMETERS and not SITE_AND_PARAMETERS[name].choices


def _checked(name: str, column: pd.Series, label: str) -> np.ndarray:
    if name not in SITE_AND_PARAMETERS:
        raise unknown(f"column in {label}:", name, SITE_AND_PARAMETERS)
    declared = SITE_AND_PARAMETERS[name]
    codes = {choice: code for code, choice in enumerate(declared.choices)}
    values = pd.to_numeric(column.map(lambda v: codes.get(str(v).lower(), v)), errors="coerce")
    for row in np.flatnonzero(values.isna())[:1]:
        wanted = f"one of {', '.join(codes)}" if codes else "a number"
        found = "missing" if pd.isna(column.iloc[row]) else repr(column.iloc[row])
        raise InputError(f"{name} in row {row + 1} of {label} is {found}, not {wanted}.")
    require_within(declared, values.to_numpy(float), lambda row: f"in row {row + 1} of {label}")
    return values.to_numpy(float)
