"""Regrid a raster to the cells of a grid."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.geo.grid import Grid
from bmi_snow.geo.rasters import resampling
from bmi_snow.geo.rasters.footprints import footprints
from bmi_snow.geo.rasters.raster import Raster
from bmi_snow.geo.rasters.wanted import MASK, Wanted


def regridded(
    wanted: Wanted, raster: Raster, units: str, grid: Grid, tell: Callable[[str], None]
) -> np.ndarray:
    """Return a value for each cell of a grid or a tile, and NaN for those that are masked."""
    name, label, stored = wanted.name, raster.label, raster.read

    def checked_mean(values: np.ndarray, weights: np.ndarray, shares: np.ndarray) -> np.ndarray:
        wanted.require_valid(values, label)
        mean = resampling.mean_direction if wanted.is_direction else resampling.mean
        return mean(values, weights, shares)

    raster = replace(raster, read=lambda *window: wanted.converted(stored(*window), units, label))
    rule = resampling.majority if wanted.is_discrete else checked_mean
    boxes = footprints(grid, raster)
    found = resampling.resample(raster, boxes, resampling.mask_majority if name == MASK else rule)
    missing = np.isnan(found)
    if missing.all() if name == MASK else missing.any():
        cell = grid.cells[missing.argmax()] + (grid.span.start if grid.span else 0)
        advice = "" if name == MASK else " Give a file that covers them, or mask them."
        raise InputError(
            f"{name}: {label} does not cover {missing.sum()} of {len(found)} cells, or has no data "
            f"there; the first is cell {cell}. {boxes.extents} {boxes.assumption}".strip()
            + advice
        )
    if not resampling.are_aligned(boxes):
        finer = (boxes.widths[:, ~missing] > 1).any()
        methods = ("interpolation", "averaging"), ("the nearest pixel", "majority")
        method = methods[wanted.is_discrete][int(finer)]
        tell(f"{name} is regridded from {label}, by {method}. {boxes.assumption}".strip())
    values = np.full(grid.size, np.nan)
    values[grid.cells] = found
    return values
