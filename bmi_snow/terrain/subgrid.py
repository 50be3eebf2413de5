"""The parts of each cell, as `subgrid` gives them."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from bmi_snow.config.cell_values import cell_values
from bmi_snow.config.schema import Subgrid
from bmi_snow.errors import InputError, unknown
from bmi_snow.geo.grid import Grid
from bmi_snow.physics.registry import SITE_AND_PARAMETERS
from bmi_snow.quantities.limits import require_within

_OF_THE_WHOLE_CELL = ("utc_offset", "forcing_elevation")


class Division(NamedTuple):
    shares: np.ndarray  # (part, cell): of the cell's area. All are 0 in a masked cell
    values: dict[str, np.ndarray]  # (part, cell), by the name of a site value or parameter
    position: dict[str, np.ndarray]  # each cell's latitude and longitude, if a DEM tells them

    def mean(self, values: np.ndarray) -> np.ndarray:
        return weighted_mean(values, self.shares)

    def place(self) -> dict[str, np.ndarray]:
        """Where each cell lies, as far as its parts tell."""
        names = self.values.keys() & {"elevation", "latitude", "longitude"}
        return self.position | {name: self.mean(self.values[name]) for name in sorted(names)}


def sum_of_parts(values: np.ndarray) -> np.ndarray:
    """Over the last axis but one, and always in order, so that tiles give the same bits."""
    return np.cumsum(values, axis=-2)[..., -1, :]


def weighted_mean(values: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Of (..., part, cell). A part without weight may hold anything; NaN where none has any."""
    counts = weights > 0
    total = sum_of_parts(np.where(counts, weights, 0.0))
    mean = sum_of_parts(np.where(counts, weights * values, 0.0)) / np.where(total, total, np.nan)
    # Rounding may not take it past them all, as past the melting point.
    known = np.where(counts, values, np.nan)
    return np.minimum(np.maximum(mean, np.fmin.reduce(known, -2)), np.fmax.reduce(known, -2))


def divided(section: Subgrid, grid: Grid, tell: Callable[[str], None] = lambda _: None) -> Division:
    for name in section.values:
        if name not in SITE_AND_PARAMETERS:
            raise unknown("key in 'subgrid':", name, (*Subgrid.model_fields, *SITE_AND_PARAMETERS))
        if name in _OF_THE_WHOLE_CELL:
            raise InputError(f"The parts of a cell share its weather, so give {name} under 'site'.")
    if section.dem:
        from bmi_snow.terrain.bands import from_dem  # loads PROJ

        areas, values, position = from_dem(section, grid, tell)
    else:
        areas, values, position = *_from_lists(section, grid, tell), {}
    active = np.zeros(grid.size, bool)
    active[grid.cells] = True
    areas = np.where(active, areas, 0.0)
    _check(areas, values, grid)
    shares = areas / np.where(active, sum_of_parts(areas), 1.0)
    return Division(shares, values, position)


def _from_lists(
    section: Subgrid, grid: Grid, tell: Callable[[str], None]
) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    assert section.area is not None
    count = len(section.area)

    def by_part(name: str, given: Any, units: str, choices: tuple[str, ...] = ()) -> np.ndarray:
        if not isinstance(given, list) or len(given) != count:
            length = f"has {len(given)} values" if isinstance(given, list) else "is no list"
            raise InputError(
                f"subgrid.{name} {length}, but subgrid.area has {count} parts. Give one for each; "
                "a value that they share belongs under 'site' or 'parameters'."
            )
        rows = []
        for part, each in enumerate(given, 1):
            try:
                rows.append(cell_values(name, each, grid, units, choices, tell))
            except InputError as error:
                raise InputError(f"Part {part} of the subgrid: {error}") from None
        return np.array([np.broadcast_to(each, grid.size) for each in rows])

    declared = {name: SITE_AND_PARAMETERS[name] for name in section.values}
    values = {n: by_part(n, section.values[n], d.units, d.choices) for n, d in declared.items()}
    return by_part("area", section.area, "1"), values


def _check(areas: np.ndarray, values: dict[str, np.ndarray], grid: Grid) -> None:
    def where(part: int, cell: int) -> str:
        return f"in part {part + 1}" + f" of cell {cell}" * (grid.size > 1)

    for part, cell in np.argwhere(~(np.isfinite(areas) & (areas >= 0)))[:1]:
        raise InputError(
            f"subgrid.area is {areas[part, cell]:g} {where(part, cell)}. It must be 0 or more."
        )
    for cell in grid.cells[~areas[:, grid.cells].any(0)][:1]:
        raise InputError(f"The parts of cell {cell} have no area. Give one some, or mask the cell.")
    used = np.argwhere(areas > 0)
    for name, each in values.items():
        require_within(SITE_AND_PARAMETERS[name], each[areas > 0], lambda n: where(*used[n]))
