"""A configured value as numbers: one for all cells, or one for each."""

from collections.abc import Callable
from typing import Any

import numpy as np

from bmi_snow.config.schema import FieldInFile
from bmi_snow.errors import InputError, unknown
from bmi_snow.geo.grid import Grid
from bmi_snow.geo.rasters.reading import read_field
from bmi_snow.geo.rasters.wanted import MASK, Wanted
from bmi_snow.physics.registry import SITE_AND_PARAMETERS
from bmi_snow.quantities.variables import PUBLIC

Tell = Callable[[str], None]  # takes what the user should know of how a file was read


def cell_values(
    name: str,
    value: Any,
    grid: Grid,
    units: str,
    choices: tuple[str, ...] = (),
    tell: Tell = lambda note: None,
) -> np.ndarray:
    """Return a number, a list or a file as one value, or as one for each cell of the grid."""
    if isinstance(value, FieldInFile):
        declared = SITE_AND_PARAMETERS.get(name) or PUBLIC.get(name)
        return read_field(Wanted(name, units, choices, declared), value.file, grid, tell)
    if grid.whole:
        return grid.cut(cell_values(name, value, grid.whole, units, choices))
    values = _numbers(name, value, choices)
    if values.size == 1:
        return values.reshape(1)
    if values.shape not in (grid.shape, (grid.size,)):
        raise InputError(
            f"{name} has shape {values.shape}, but the grid has shape {grid.shape}. "
            "Give one value, or one for each cell."
        )
    return values.ravel()


def _numbers(name: str, value: Any, choices: tuple[str, ...]) -> np.ndarray:
    def number(item: Any) -> Any:
        if isinstance(item, list | tuple):
            return [number(each) for each in item]
        if isinstance(item, str) and item.lower() in choices:
            return choices.index(item.lower())
        if isinstance(item, bool) and choices != ("false", "true") and name != MASK:
            raise InputError(f"{name} is {item!r}, which is not a number.")
        try:
            return np.nan if item in (None, ".nan") else float(item)
        except (TypeError, ValueError):
            if choices:
                raise unknown(name, item, choices) from None
            raise InputError(f"{name} is {item!r}, which is not a number.") from None

    numbers = number(value)
    try:
        return np.array(numbers, dtype=float)
    except ValueError:
        raise InputError(f"The rows of {name} differ in length.") from None
