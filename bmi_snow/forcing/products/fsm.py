"""The text of FSM and of ESM-SnowMIP. It has no header, so only its values can show what it is."""

import functools
import re

import numpy as np

from bmi_snow.forcing.product import Layout, Product
from bmi_snow.text.header import Knows, delimiter_of, listed_table
from bmi_snow.text.table import Table, split_lines

_COLUMNS = {
    12: "year month day hour SW LW Sf Rf Ta RH Ua Ps",
    13: "year month day hour SW LW Rf Sf Ta Qa RH Ua Ps",
}
_USUAL = {"LW": (50, 600), "Sf": (0, 0.05), "Rf": (0, 0.05), "Ta": (180, 340), "Ps": (2e4, 1.2e5)}
_USUAL |= {"year": (1000, 9999), "month": (1, 12), "day": (1, 31), "hour": (0, 24)}


def _layout(text: str) -> Layout | None:
    lines = [line.rstrip(",; \t") for line in text[:20_000].split("\n")]
    lines = [line for line in lines if line]
    if not lines:
        return None
    rows = [_numbers(row) for row in split_lines(lines, delimiter_of(lines))]
    first = next((n for n, row in enumerate(rows) if len(row) in _COLUMNS), None)
    if first is None:
        return None
    for line in lines[:first]:
        if sum(map(FSM.knows, re.findall(r"[A-Za-z]+", line))) >= 4:
            return None  # a header, which may give another order
    names = _COLUMNS[len(rows[first])].split()
    usual = np.ma.median(np.ma.masked_invalid([r for r in rows if len(r) == len(names)]), axis=0)
    if not all(a <= usual[names.index(n)] <= b for n, (a, b) in _USUAL.items()):
        return None
    return functools.partial(_read, names)


def _numbers(row: list[str]) -> list[float]:
    """Nothing, unless every cell is a number."""
    try:
        return [float(cell.replace(",", ".").lower().replace("d", "e")) for cell in row]
    except ValueError:
        return []


def _read(names: list[str], text: str, label: str, knows: Knows) -> tuple[Table, str]:
    return listed_table(text, label, names), ""


FSM = Product(
    "FSM's or ESM-SnowMIP's text",
    "github.com/RichardEssery/FSM2, src/FSM2_DRIVE.F90",
    recognises=lambda source: source.has("SW LW Sf Rf Ta Ua Ps"),
    columns={
        "air_temperature": ("Ta", "K"),
        "humidity": ("Qa", "kg kg-1"),
        "relative_humidity": ("RH", "percent"),
        "pressure": ("Ps", "Pa"),
        "wind": ("Ua", "m s-1"),
        "shortwave": ("SW", "W m-2"),
        "longwave": ("LW", "W m-2"),
        "rainfall": ("Rf", "kg m-2 s-1"),
        "snowfall": ("Sf", "kg m-2 s-1"),
    },
    layout=_layout,
)
