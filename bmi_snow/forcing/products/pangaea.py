"""PANGAEA's tables, which begin with a description between /* and */ and are in UTC."""

import re
from dataclasses import replace

from bmi_snow.errors import InputError
from bmi_snow.forcing.product import Product
from bmi_snow.forcing.source import Source
from bmi_snow.text.header import Knows, read_table
from bmi_snow.text.table import Table, content_lines, preamble_in


def _read(text: str, label: str, knows: Knows) -> tuple[Table, str]:
    end = re.search(r'^"?\*/.*$', text, re.MULTILINE)
    if not end:
        raise InputError(f"The description at the top of {label} has no end, '*/'.")
    description = text[: end.end()]
    table, _ = read_table(text[end.end() :], label, knows, description.count("\n") + 1)
    return table, preamble_in(content_lines(description, label)[1], table.delimiter)


def _height_of(description: str, short_name: str) -> tuple[float, bool] | None:
    """A parameter's height in m if its comment has it, and whether that is above the snow."""
    _, _, rest = description.partition(f"({short_name}) * ")
    lines = rest.split("\n")[:2]
    lines = lines[:1] if ") * " in lines[-1] else lines  # the next parameter, not more comment
    found = re.search(r"(\d*\.?\d+) m above (snow|ground)", " ".join(lines))
    return (float(found[1]), found[2] == "snow") if found else None


def _amend(source: Source) -> Source:
    if air := _height_of(source.preamble, "TTT"):
        source = source.with_site(temperature_height=air[0], temperature_height_above_snow=air[1])
    if wind := _height_of(source.preamble, "ff"):
        source = source.with_site(wind_height=wind[0])
    return replace(source, utc_offset=source.utc_offset or 0.0)


PANGAEA = Product(
    "PANGAEA",
    "wiki.pangaea.de, the text format of data sets",
    signature=r"\A\s*/\*",
    raw_gauge=True,
    site_patterns={
        "latitude": r"[*:]\s(?-i:LATITUDE): {}",
        "longitude": r"[*:]\s(?-i:LONGITUDE): {}",
        "forcing_elevation": r"[*:]\s(?-i:ELEVATION): {}",
    },
    layout=lambda text: _read if re.match(r'\s*(sep=.\s+)?"?/\*', text) else None,
    amend=_amend,
)
