"""Wind carries snow from where it lifts much to where it lifts little.

Downwind, the load Q relaxes to that which the cell can lift, over the fetch L. The wind's direction
is seldom known, so it blows equally from both ends of rows and columns. The net flux along each is
then F = -L^2 du/dx, where u - L^2 d2u/dx2 is the snow lifted. Even ground under one wind keeps its
snow, and the edge of the domain gets as much as it gives.
"""

import numpy as np

from bmi_snow.core.jit import entry_point, formula
from bmi_snow.geo.grid import Grid
from bmi_snow.physics.mountain.transport import FETCH
from bmi_snow.terrain.ground import cell_sizes
from bmi_snow.terrain.loads import AMOUNT, DEPTH, HEAT

_LEAST_LOAD = 1e-4  # kg m-2; less would dust the whole grid


@formula
def _find_fluxes(
    line: np.ndarray,
    coupling: np.ndarray,
    areas: np.ndarray,
    lifted: np.ndarray,
    ratios: np.ndarray,
    fluxes: np.ndarray,
) -> None:
    """From each cell of the line to the next, by Thomas's algorithm. A line gets half the wind."""
    behind = ratio = value = 0.0
    for n in range(len(line)):
        scale = 1.0 / (areas[line[n]] + coupling[n] + behind * (1.0 - ratio))
        value = fluxes[n] = (0.5 * areas[line[n]] * lifted[line[n]] + behind * value) * scale
        ratio = ratios[n] = coupling[n] * scale
        behind = coupling[n]
        value *= value > 1e-100  # subnormal numbers are slow
    ahead = 0.0
    for n in range(len(line) - 1, -1, -1):
        value = fluxes[n] + ratios[n] * ahead
        flux = coupling[n] * (value - ahead)
        fluxes[n], ahead = flux * (abs(flux) > _LEAST_LOAD), value * (value > 1e-100)


@entry_point
def _blow(
    line: np.ndarray,
    coupling: np.ndarray,
    areas: np.ndarray,
    lifted: np.ndarray,
    snow: tuple[np.ndarray, np.ndarray, np.ndarray],
    kept: np.ndarray,
    arriving: np.ndarray,
) -> None:
    fluxes = np.empty(len(line))
    _find_fluxes(line, coupling, areas, lifted, np.empty(len(line)), fluxes)
    load = np.zeros(3)
    for sense in (1, -1):
        for n in range(len(line)) if sense > 0 else range(len(line) - 1, -1, -1):
            cell = line[n]
            onward = max(0.0, fluxes[n] if sense > 0 else -fluxes[n - 1] if n else 0.0)
            if onward < load[AMOUNT]:
                share = 1.0 - onward / load[AMOUNT]
                for what in (AMOUNT, HEAT, DEPTH):
                    arriving[what, cell] += share * load[what] / areas[cell]
                    load[what] *= 1.0 - share
            elif onward > load[AMOUNT] and snow[AMOUNT][cell] > 0.0:
                share = min(
                    kept[cell], (onward - load[AMOUNT]) / (areas[cell] * snow[AMOUNT][cell])
                )
                kept[cell] -= share
                for what in (AMOUNT, HEAT, DEPTH):
                    load[what] += share * snow[what][cell] * areas[cell]


class Drift:
    def __init__(self, grid: Grid, areas: np.ndarray) -> None:
        cells, width, (dy, dx) = grid.cells, grid.shape[1], cell_sizes(grid)
        by_column = cells[np.argsort(cells % width, kind="stable")]
        along_rows = (np.diff(cells) == 1) & (cells[1:] % width > 0)
        self._lines = [
            (line, _coupling(line, joined, areas, sizes), areas)
            for line, joined, sizes in (
                (cells, along_rows, dx),
                (by_column, np.diff(by_column) == width, dy),
            )
        ]

    def route(
        self,
        lifted: np.ndarray,
        snow: tuple[np.ndarray, np.ndarray, np.ndarray],
        kept: np.ndarray,
        arriving: np.ndarray,
    ) -> None:
        """Lower the share of its `snow` that each cell has `kept`, and add to `arriving`."""
        lifted = np.minimum(lifted, snow[AMOUNT])
        for line in self._lines:
            _blow(*line, lifted, snow, kept, arriving)


def _coupling(
    line: np.ndarray, joined: np.ndarray, areas: np.ndarray, sizes: np.ndarray
) -> np.ndarray:
    """Between each cell of the line and the next; 0 where they are not neighbours."""
    each = (areas * (FETCH / sizes) ** 2)[line]
    return np.append(np.where(joined, 0.5 * (each[:-1] + each[1:]), 0.0), 0.0)
