"""Finding the separator, header and units of a table."""

import re
from collections import Counter
from collections.abc import Callable, Sequence

from bmi_snow.errors import InputError
from bmi_snow.text.dates import NAMED_DATE
from bmi_snow.text.headings import Heading, read_heading
from bmi_snow.text.table import (
    DATE_AND_TIME,
    Table,
    content_lines,
    preamble_in,
    preamble_of,
    rectangular,
    require_width,
    split_lines,
)
from bmi_snow.text.units import is_unit, spelled

Knows = Callable[[str], bool]  # whether a column's name means something

MOST_LINES_ABOVE = 2000  # the data
_NUMBER_OR_DATE = re.compile(r"""[\s'"=]*[-+\N{MINUS SIGN}]?[.,]?\d""")
_DATE = re.compile(rf"\d{{4}}.*\d:\d\d|^\d+[-/.]\w+[-/.]\d+|^{NAMED_DATE.pattern}$", re.IGNORECASE)
_NO_VALUE = re.compile(r"#?n/?a|nan|null|", re.IGNORECASE)
_WITH_DECIMAL_COMMA = re.compile(r"[-+\N{MINUS SIGN}]?(\d*|\d{1,3}(\.\d{3})+),\d*([eEdD][-+]?\d+)?")


def read_table(text: str, label: str, knows: Knows, first_line: int = 1) -> tuple[Table, str]:
    """The table, and the text above its header. Known names tell the header from a title."""
    numbers, lines = content_lines(text, label, first_line)
    # A header may be set out with spaces although the rows have tabs.
    for delimiter in dict.fromkeys((delimiter_of(lines), None)):
        top = split_lines([line.lstrip("#") for line in lines[:MOST_LINES_ABOVE]], delimiter)
        found = _find_header(top, label, knows)
        # Or both may have spaces between the parts of the date, and tabs after them.
        if found and not (delimiter == "\t" and sum(map(knows, found[2][0].name.split())) >= 3):
            break
    else:
        raise _headless(label, lines[0])
    header, first, headings = found
    kept = [n for n in range(first, len(lines)) if lines[n][0] != "#" and lines[n] != lines[header]]
    rows = split_lines([lines[n] for n in kept], delimiter)
    table = Table(label, headings, rows, [numbers[n] for n in kept], delimiter)
    return rectangular(table), preamble_in(lines[:header], delimiter)


def table_of_rows(rows: list[list[str]], label: str, knows: Knows) -> tuple[Table, str]:
    """As `read_table`, for cells that are apart already, as in a sheet."""
    numbers = [n for n, row in enumerate(rows, 1) if any(row)]
    rows = [rows[n - 1] for n in numbers]
    found = _find_header(rows[:MOST_LINES_ABOVE], label, knows)
    if not found:
        raise _headless(label, ",".join(rows[0] if rows else ()))
    header, first, headings = found
    table = Table(label, headings, rows[first:], numbers[first:], ",")
    return rectangular(table), preamble_of(rows[:header])


def listed_table(text: str, label: str, columns: Sequence[str]) -> Table:
    """A table whose columns are given. All above its first row of that many values is skipped."""
    numbers, lines = content_lines(text, label)
    delimiter = delimiter_of(lines)
    lines = [line.rstrip(",; \t") for line in lines]
    top = split_lines(lines[:MOST_LINES_ABOVE], delimiter)
    first = next(
        (n for n, row in enumerate(top) if is_data(row) and len(row) == len(columns)), None
    )
    if first is None:
        raise InputError(
            f"forcing.columns lists {len(columns)} columns, but the rows of {label} have "
            f"{len(top[-1])}. List them all, with - for any that is not wanted."
        )
    # Rows of data above that one are too short, and must not be skipped in silence.
    while first and is_data(top[first - 1]) and len(top[first - 1]) > len(columns) // 2:
        first -= 1
    kept = [n for n in range(first, len(lines)) if not lines[n].lstrip().startswith("#")]
    rows = split_lines([lines[n] for n in kept], delimiter)
    headings = list(map(read_heading, columns))
    return rectangular(Table(label, headings, rows, [numbers[n] for n in kept], delimiter))


def _headless(label: str, beginning: str) -> InputError:
    return InputError(
        f"{label} has no header row with a name that bmi-snow knows. It begins: "
        f"{beginning[:120]!r}. For forcing, list its columns, as in 'forcing: {{columns: "
        '[year, month, day, hour, "temp [degC]", "-", ...]}\'.'
    )


def _find_header(
    top: list[list[str]], label: str, knows: Knows
) -> tuple[int, int, list[Heading]] | None:
    """The header's row, the first row of data, and the headings with their units."""
    require_width(max(map(len, top), default=0), label)
    data = list(map(is_data, top))
    known = [
        0 if numeric else _names_in(row, knows) for row, numeric in zip(top, data, strict=True)
    ]
    # A line of prose may hold a known word, but no rows of its width follow it.
    for n in range(len(top)):
        below = (
            next((k for k in range(n + 1, min(len(top), n + 7)) if data[k]), None)
            if known[n]
            else None
        )
        if known[n] and any(data) and (below is None or 2 * len(top[n]) < len(top[below])):
            known[n] = 0
    if not any(known):
        return None
    header = known.index(max(known))
    first = header + 1
    while first < min(len(top), header + 6) and not data[first]:
        first += 1
    headings = list(map(read_heading, top[header]))
    while not headings[-1].text:
        headings.pop()
    for row in top[header + 1 : first]:
        if any(is_unit(_bare(each)) for each in row[: len(headings)]):
            headings = with_units(headings, row)
    return header, first, headings


def _names_in(row: list[str], knows: Knows) -> int:
    """None in a row of units, although Pa and K are also names."""
    filled = [cell for cell in row if cell]
    units = sum(bool(spelled(_bare(cell))) for cell in filled)
    return 0 if 2 * units > len(filled) else sum(knows(read_heading(c).name) for c in filled)


def _bare(unit: str) -> str:
    unit = unit.strip()
    unit = unit[1:-1].strip() if unit[:1] + unit[-1:] in ("[]", "()") else unit
    return re.sub(r"^-+$", "", unit)


def with_units(headings: Sequence[Heading], row: Sequence[str]) -> list[Heading]:
    """A heading's own unit comes before that in the row."""
    units = [*map(_bare, row), *[""] * len(headings)]
    return [
        Heading(old.text, old.name, old.units or unit or None)
        for old, unit in zip(headings, units, strict=False)
    ]


def delimiter_of(lines: list[str]) -> str | None:
    stated = re.fullmatch(r'"?sep=(.)"?\W*', lines[0], re.IGNORECASE)
    if stated:
        return stated[1]
    sample = [line for line in lines[len(lines) // 2 :][:50] if not line.startswith("#")]
    for delimiter in "\t;|,":
        widths = Counter(min(len(row), 2) for row in split_lines(sample, delimiter))
        spaced = delimiter == "," and all(map(_is_spaced, sample))
        if widths[2] > widths[1] and not (spaced and not any(", " in line for line in sample)):
            return delimiter
    return None


def _is_spaced(line: str) -> bool:
    """Whether spaces stand between its values, and its commas mark decimals."""
    words = NAMED_DATE.sub("date", DATE_AND_TIME.sub("", line)).split()
    marked = [word for word in words if "," in word]
    return len(words) > len(marked) > 0 and all(map(_WITH_DECIMAL_COMMA.fullmatch, marked))


def is_data(row: list[str]) -> bool:
    filled = [cell for cell in row if not _NO_VALUE.fullmatch(cell)]
    numeric = sum(bool(_NUMBER_OR_DATE.match(cell)) for cell in filled)
    dated = any(map(_DATE.search, filled[:3]))
    return dated or 2 * numeric > len(filled)
