"""The parts of each cell, as `subgrid` gives them."""

from typing import NamedTuple

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.geo.grid import Grid
from bmi_snow.physics.registry import SITE_AND_PARAMETERS
from bmi_snow.quantities.limits import require_within

ByName = dict[str, np.ndarray]


class Division(NamedTuple):
    shares: np.ndarray  # (part, cell): of the cell's area. All are 0 in a masked cell
    values: dict[str, np.ndarray]  # (part, cell), by the name of a site value or parameter
    position: dict[str, np.ndarray]  # each cell's latitude and longitude, if a DEM tells them

    def mean(self, values: np.ndarray) -> np.ndarray:
        return weighted_mean(values, self.shares)

    def place(self) -> dict[str, np.ndarray]:
        """Return where each cell lies, as far as its parts tell."""
        names = self.values.keys() & {"elevation", "latitude", "longitude"}
        return self.position | {name: self.mean(self.values[name]) for name in sorted(names)}


def sum_of_parts(values: np.ndarray) -> np.ndarray:
    """Sum over the last axis but one, always in order, so that tiles give the same bits."""
    return np.cumsum(values, axis=-2)[..., -1, :]


def weighted_mean(values: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Average (..., part, cell) over the parts that have weight, or give NaN if none has."""
    counts = weights > 0
    total = sum_of_parts(np.where(counts, weights, 0.0))
    mean = sum_of_parts(np.where(counts, weights * values, 0.0)) / np.where(total, total, np.nan)
    # Rounding may not take it past them all, as past the melting point.
    known = np.where(counts, values, np.nan)
    return np.minimum(np.maximum(mean, np.fmin.reduce(known, -2)), np.fmax.reduce(known, -2))


def divided(areas: np.ndarray, values: ByName, position: ByName, grid: Grid) -> Division:
    """Check the parts' areas and values, which are by (part, cell), and share out each cell."""
    active = np.zeros(grid.size, bool)
    active[grid.cells] = True
    areas = np.where(active, areas, 0.0)
    _check(areas, values, grid)
    shares = areas / np.where(active, sum_of_parts(areas), 1.0)
    return Division(shares, values, position)


def _check(areas: np.ndarray, values: ByName, grid: Grid) -> None:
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
