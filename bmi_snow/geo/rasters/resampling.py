"""Find each cell's value from the pixels under it, which are read a window at a time.

A cell takes the mean, by area, over its box or over one a pixel wide, whichever is wider. The
latter is bilinear interpolation, so one rule serves finer and coarser rasters. A cell's value
depends on no other cell, and so is the same in a tile.
"""

from collections.abc import Callable, Iterator

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.geo.rasters.footprints import Footprints
from bmi_snow.geo.rasters.raster import MAX_PIXELS, Raster

# From (cell, pixel) values, their weights in the wide box, and their shares of the cell itself.
Rule = Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]

_WINDOW = 2**21  # pixels, unless one cell has more
_MAX_TOTAL_PIXELS = 2**33
_ROUNDING = 1e-3  # of a pixel: a file's coordinates are seldom more exact
_POINT = 1e-6  # the width of a point, in pixels


def mean(values: np.ndarray, weights: np.ndarray, shares: np.ndarray) -> np.ndarray:
    """Return each cell's weighted mean, or NaN if over half of it has no data."""
    known = ~np.isnan(values)
    with np.errstate(invalid="ignore"):
        means = np.where(known, weights * values, 0).sum(1) / (weights * known).sum(1)
    # Rounding must not carry a mean beyond its pixels, such as a fraction above 1.
    means = np.clip(means, np.fmin.reduce(values, 1), np.fmax.reduce(values, 1))
    return np.where(_cover_half(known, shares), means, np.nan)


def mean_direction(values: np.ndarray, weights: np.ndarray, shares: np.ndarray) -> np.ndarray:
    """Return the direction of the mean unit vector in degrees, so that 350 and 10 give 0."""
    first = np.fmin.reduce(values, 1)  # turning from one of them keeps a lone pixel exact
    turns = np.radians(values - first[:, None])
    across, along = (mean(part(turns), weights, shares) for part in (np.sin, np.cos))
    return (first + np.degrees(np.arctan2(across, along))) % 360


def majority(values: np.ndarray, weights: np.ndarray, shares: np.ndarray) -> np.ndarray:
    """Return the value with the most area, and of equals the lowest."""
    known = ~np.isnan(values)
    order = np.argsort(values, 1)
    values, areas = (np.take_along_axis(each, order, 1) for each in (values, shares * known))
    totals = np.cumsum(areas, 1)
    first = np.diff(values, axis=1, prepend=np.nan) != 0
    of_value = totals - np.maximum.accumulate(np.where(first, totals - areas, 0), 1)
    winners = values[np.arange(len(values)), of_value.round(9).argmax(1)]
    return np.where(_cover_half(known, shares), winners, np.nan)


def mask_majority(values: np.ndarray, weights: np.ndarray, shares: np.ndarray) -> np.ndarray:
    """Return 1 where at least half of a cell is not 0. No data counts as 0."""
    return _cover_half(np.nan_to_num(values) != 0, shares).astype(float)


def _cover_half(chosen: np.ndarray, shares: np.ndarray) -> np.ndarray:
    return (shares * chosen).sum(1) >= 0.5 - _ROUNDING


def are_aligned(boxes: Footprints) -> bool:
    """Return whether each cell is one of the pixels."""
    centred = np.abs(boxes.centres % 1 - 0.5) < _ROUNDING
    return bool((centred & (np.abs(boxes.widths - 1) < _ROUNDING)).all())


def resample(raster: Raster, boxes: Footprints, rule: Rule) -> np.ndarray:
    """Return the rule's value for each cell, and NaN for one that lies outside the raster."""
    half = np.maximum(boxes.widths, 1) / 2
    low, high = _snapped(boxes.centres - half), _snapped(boxes.centres + half)
    touching = (high > 0) & (low < np.array(raster.shape)[:, None])
    inside = np.flatnonzero(touching.all(0))
    counts = np.ceil(high) - np.floor(low)
    pixels = counts[:, inside].prod(0)
    if pixels.max(initial=0) > MAX_PIXELS or pixels.sum() > _MAX_TOTAL_PIXELS:
        raise InputError(
            f"{raster.label} is too fine to regrid: a cell covers up to {pixels.max():,.0f} of its "
            f"pixels, and all {pixels.sum():,.0f}. The most are {MAX_PIXELS:,} and "
            f"{_MAX_TOTAL_PIXELS:,}. Coarsen it first."
        )
    result = np.full(boxes.centres.shape[1], np.nan)
    for batch, start, stop in _batches(inside, np.floor(low), counts):
        window = _window(raster, start, stop, boxes.wraps)
        sizes = counts[0, batch] * (MAX_PIXELS + 1) + counts[1, batch]
        for size in np.unique(sizes):
            cells = batch[sizes == size]
            rows, columns = (
                np.floor(low[axis, cells, None]).astype(int)
                + np.arange(int(counts[axis, cells[0]]))
                for axis in (0, 1)
            )
            values = window[rows[:, :, None] - start[0], columns[:, None, :] - start[1]]
            centres, own = boxes.centres[:, cells], np.maximum(boxes.widths[:, cells], _POINT) / 2
            result[cells] = rule(
                values.reshape(len(cells), -1),
                _shares(rows, columns, low[:, cells], high[:, cells]),
                _shares(rows, columns, centres - own, centres + own),
            )
    return result


def _snapped(edges: np.ndarray) -> np.ndarray:
    return np.where(np.abs(edges - np.round(edges)) < _ROUNDING, np.round(edges), edges)


def _shares(rows: np.ndarray, columns: np.ndarray, low: np.ndarray, high: np.ndarray) -> np.ndarray:
    """Return the share of each box that lies in each of these pixels, as (cell, pixel)."""
    down, across = (
        np.diff(np.clip([each, each + 1], start[:, None], stop[:, None]), axis=0)[0]
        / (stop - start)[:, None]
        for each, start, stop in zip((rows, columns), low, high, strict=True)
    )
    return (down[:, :, None] * across[:, None, :]).reshape(len(rows), -1)


def _batches(
    cells: np.ndarray, first: np.ndarray, counts: np.ndarray
) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """Yield cells that lie together, and the first and last corner of their window."""
    if not len(cells):
        return
    start, stop = first[:, cells].min(1), (first[:, cells] + counts[:, cells]).max(1)
    if len(cells) == 1 or max((stop - start).prod(), counts[:, cells].prod(0).sum()) <= _WINDOW:
        yield cells, start.astype(int), stop.astype(int)
        return
    ordered = cells[np.argsort(first[np.argmax(stop - start), cells], kind="stable")]
    for part in np.array_split(ordered, 2):
        yield from _batches(part, first, counts)


def _window(raster: Raster, start: np.ndarray, stop: np.ndarray, wraps: bool) -> np.ndarray:
    """Return the pixels between two corners, with NaN beyond the raster."""
    window = np.full(stop - start, np.nan)
    for turn in (-1, 0, 1) if wraps else (0,):
        corner = start + np.array([0, turn * raster.shape[1]])
        low, high = np.maximum(corner, 0), np.minimum(corner + window.shape, raster.shape)
        if (low < high).all():
            within = tuple(map(slice, low - corner, high - corner))
            window[within] = raster.read(*map(slice, low.tolist(), high.tolist()))
    return window
