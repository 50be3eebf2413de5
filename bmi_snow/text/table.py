"""A table of text: its lines, cells and width, and the text above it."""

import csv
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from bmi_snow.errors import InputError
from bmi_snow.text.headings import Heading

MOST_COLUMNS = 2000
LONGEST_LINE = 100_000
_MOST_LINES_IN_A_CELL = 20
_OPENS_A_CELL = re.compile(r'(?:^|[,;\t|] ?)"(?:[^"]|"")*$')
_CLOSES_A_CELL = re.compile(r'((?:[^"]|"")*)"(?:[,;\t|]|\s*$)')
_LIKE_A_ROW = re.compile(r"\d[;\t|]|[,;\t|][-+.]?\d|\d, ?[-+.]?\d|^\d+[-/.]\d+[-/.]\d+,")
DATE_AND_TIME = re.compile(r"(\d+[-/.]\d+[-/.]\d+) (\d\d?:\d\d)")


@dataclass
class Table:
    label: str
    headings: list[Heading]
    rows: list[list[str]]
    lines: list[int]  # of the rows, from 1
    delimiter: str | None = None  # None for spaces

    def cells(self, column: int) -> list[str]:
        return [row[column] for row in self.rows]

    def place(self, row: int) -> str:
        return f"line {self.lines[row]} of {self.label}"


def split_lines(lines: Sequence[str], delimiter: str | None) -> list[list[str]]:
    if delimiter is None:
        return [DATE_AND_TIME.sub(r"\1T\2", line).replace('"', "").split() for line in lines]
    # Line by line, so that a stray quote cannot swallow the rows after it.
    rows = (
        next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
        if '"' in line
        else line.split(delimiter)
        for line in lines
    )
    return [list(map(str.strip, row)) for row in rows]


def content_lines(text: str, label: str, first_line: int = 1) -> tuple[list[int], list[str]]:
    """The lines that hold anything, and their numbers."""
    numbers, lines = [], []
    every = text.split("\n")
    for number, line in enumerate(_cells_rejoined(every) if '"' in text else every, first_line):
        if len(line) > LONGEST_LINE:
            raise InputError(f"Line {number} of {label} is over {LONGEST_LINE:,} characters long.")
        if line.strip(' \t,;|"\xa0\u200b'):
            numbers.append(number)
            lines.append(line.replace("\u200b", ""))
    if not lines:
        raise InputError(f"{label} is empty.")
    return numbers, lines


def _cells_rejoined(lines: list[str]) -> list[str]:
    """A quoted cell may hold line breaks. The lines that it took are left empty."""
    for n, line in enumerate(lines):
        if line.count('"') % 2 and len(line) <= LONGEST_LINE and _OPENS_A_CELL.search(line):
            for last, later in enumerate(lines[n + 1 : n + _MOST_LINES_IN_A_CELL], n + 1):
                closed = _CLOSES_A_CELL.match(later)
                # A stray quote or a ditto mark must not swallow rows.
                if _LIKE_A_ROW.search(closed[1] if closed else later):
                    break
                if closed:
                    # Last, so that a further cell that opens here is found in its turn.
                    lines[n : last + 1] = [*[""] * (last - n), " ".join(lines[n : last + 1])]
                    break
    return lines


def require_width(columns: int, label: str) -> None:
    if columns > MOST_COLUMNS:
        raise InputError(f"{label} has over {MOST_COLUMNS} columns.")


def rectangular(table: Table) -> Table:
    """Refuse rows whose cells might have slipped into other columns."""
    if not table.rows:
        raise InputError(f"{table.label} has no rows of data.")
    width = len(table.headings)
    require_width(width, table.label)
    for n, row in enumerate(table.rows):
        # A spreadsheet leaves out a row's last empty cells, but spaces cannot mark one.
        if any(row[width:]) or (len(row) < width and table.delimiter is None):
            raise InputError(
                f"{table.place(n)} has {len(row)} values where {width} are expected. "
                "Mend the row; a decimal comma needs another separator, such as a semicolon."
            )
        row += [""] * (width - len(row))
    return table


_PLAIN = str.maketrans("\N{MINUS SIGN}\xa0", "- ")


def preamble_in(lines: Sequence[str], delimiter: str | None) -> str:
    """Spaces are left alone, as they also stand between words."""
    return preamble_of(split_lines(lines, delimiter or "\t"))


def preamble_of(rows: Iterable[Sequence[str]]) -> str:
    """Join rows with tabs, decimal points and no comment marks, so that one pattern matches."""
    lines = ("\t".join(row).lstrip("#").strip() for row in rows)
    text = "\n".join(line for line in lines if line and line.lower() != "sep=")
    return re.sub(r"(?<=\d),(?=\d)", ".", text.translate(_PLAIN))
