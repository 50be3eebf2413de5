"""Snow that a slope cannot hold passes downhill, as in SnowSlide (Bernhardt and Schulz 2010)."""

import math

import numpy as np

from bmi_snow.core.jit import entry_point, formula
from bmi_snow.geo.grid import Grid
from bmi_snow.terrain.ground import cell_sizes
from bmi_snow.terrain.heaps import spread_heaps
from bmi_snow.terrain.loads import AROUND, DEPTH, OUTSIDE, at, neighbour, pass_on


@formula
def held_depth(slope: float, at_45_degrees: float, gentlest: float) -> float:
    """m, from the slope in degrees: 3178.4 S^-1.998 (Marsh et al. 2020) is 1.58 (45 / S)^2."""
    return at_45_degrees * (45.0 / slope) ** 2 if slope >= gentlest else math.inf


@entry_point
def _slide(
    order: np.ndarray,
    heights: np.ndarray,
    active: np.ndarray,
    sizes: np.ndarray,
    areas: np.ndarray,
    slopes: np.ndarray,
    holding: np.ndarray,
    gentlest: np.ndarray,
    snow: tuple[np.ndarray, np.ndarray, np.ndarray],
    kept: np.ndarray,
    arriving: np.ndarray,
    lost: tuple[np.ndarray, np.ndarray],
) -> None:
    weights = np.empty(len(AROUND))
    for cell in order:
        depth = kept[cell] * snow[DEPTH][cell] + arriving[DEPTH, cell]
        held = held_depth(at(slopes, cell), at(holding, cell), at(gentlest, cell))
        if depth <= held:
            continue
        for way in range(len(AROUND)):
            other, drop = neighbour(heights, active, cell, way)
            along, across = AROUND[way, 0] * sizes[0, cell], AROUND[way, 1] * sizes[1, cell]
            squared, beside = along * along + across * across, depth
            if other != OUTSIDE:
                beside = kept[other] * snow[DEPTH][other] + arriving[DEPTH, other]
            # Gradient times the width of the way (Quinn et al. 1991).
            weights[way] = max(0.0, drop + depth - beside) / squared if drop > 0 else 0.0
        if weights.sum() == 0.0:
            continue
        share = 1.0 - held / depth
        pass_on(cell, share, weights, heights, active, areas, snow, kept, arriving, lost)


class Slides:
    """Each cell in turn, from the highest, so that one pass takes snow down a whole face."""

    def __init__(self, grid: Grid, areas: np.ndarray) -> None:
        assert grid.elevation is not None
        cells = grid.cells
        self._fixed = (
            cells[np.argsort(-grid.elevation[cells], kind="stable")],
            grid.elevation.reshape(grid.shape),
            np.ones(grid.size, bool) if grid.active is None else grid.active,
            np.array(cell_sizes(grid), np.float32),
            areas,
        )

    def route(
        self,
        slopes: np.ndarray,
        holding: np.ndarray,
        gentlest: np.ndarray,
        firn: np.ndarray,
        snow: tuple[np.ndarray, np.ndarray, np.ndarray],
        kept: np.ndarray,
        arriving: np.ndarray,
        lost: tuple[np.ndarray, np.ndarray],
    ) -> None:
        """Lower the share of its `snow` that each cell has `kept`, and add to what is `arriving`.

        What passes to no simulated cell is added to the amount and heat that are `lost`.
        """
        _slide(*self._fixed, slopes, holding, gentlest, snow, kept, arriving, lost)
        spread_heaps(*self._fixed, gentlest, firn, snow, kept, arriving, lost)
