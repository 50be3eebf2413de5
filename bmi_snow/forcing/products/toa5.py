"""Campbell's TOA5. A record is stamped as it is stored; names and units are the programmer's."""

import re
from dataclasses import replace

from bmi_snow.errors import InputError
from bmi_snow.forcing import quantities
from bmi_snow.forcing.product import Product
from bmi_snow.forcing.source import Column, Source
from bmi_snow.text.header import Knows, delimiter_of, is_data, with_units
from bmi_snow.text.headings import Heading, key
from bmi_snow.text.table import Table, content_lines, rectangular, split_lines

_MARK = r'[ \t]*"?TOA5\b'
_SIGNED = re.compile(rf'\A\s*"?TOA5\b|^{_MARK}"?[,;\t]', re.MULTILINE)
_MOST_LINES_ABOVE = 50  # the data
_POSITION = re.compile(r"[A-Z]{0,2}\d+|CUP|S|WVT|WVc\(1\)|\(\d+\)")


def _read(text: str, label: str, knows: Knows) -> tuple[Table, str]:
    numbers, lines = content_lines(text, label)
    delimiter = delimiter_of(lines)
    top = split_lines(lines[:_MOST_LINES_ABOVE], delimiter)
    mark = next((n for n, line in enumerate(lines) if re.match(_MARK, line)), 0)
    # People add notes to the four rows of header, and delete the last of them.
    below = range(mark + 1, len(top))
    header = next((n for n in below if "timestamp" in map(key, top[n])), mark + 1)
    first = next((n for n in range(header + 1, len(top)) if is_data(top[n])), None)
    if first is None:
        raise InputError(f"{label} has no rows of data below TOA5's four of header.")
    first = min(first, header + 3)
    names, units = top[header], top[header + 1] if first > header + 1 else []
    while names and not names[-1]:
        names.pop()
    headings = with_units([Heading(name, name) for name in names], units)
    # A logger that is collected twice repeats its header.
    above = set(lines[:first])
    kept = [n for n in range(first, len(lines)) if lines[n] not in above]
    rows = split_lines([re.sub(r'"?-?\bINF\b"?', "NAN", lines[n]) for n in kept], delimiter)
    table = Table(label, headings, rows, [numbers[n] for n in kept], delimiter)
    return rectangular(table), lines[mark]


def _placed(column: Column) -> Column:
    """A known name may be followed by the marks of a sensor's position."""
    for name, reading in quantities.readings(column).items():
        # T_1 may be any temperature, but its unit has settled what P_1 is.
        marks = not (reading.vague and reading.others) or quantities.stem_of(column) == "p"
        if column.quantity is None and marks and all(map(_POSITION.fullmatch, reading.others)):
            units = column.units or reading.units
            return replace(
                column, quantity=name, units=units, rank=reading.vague + ("WVc" in column.name)
            )
    return column


def _amend(source: Source) -> Source:
    return replace(source, columns=tuple(map(_placed, source.columns)))


TOA5 = Product(
    "Campbell's TOA5",
    "help.campbellsci.com/loggernet-manual, Campbell Scientific file formats",
    signature=f"^{_MARK}",
    raw_gauge=True,
    columns={"shortwave": ("Slrk?W(_Avg)?", None)},
    not_weather=r".*_(Std|Max|Min|TMx|TMn)(\(\d+\))? .*_RAW_.* Snow.*",
    stamp="end",
    missing=(-7999.0, 7999.0, -2147483648.0),
    layout=lambda text: _read if _SIGNED.search(text[:2000]) else None,
    amend=_amend,
)
