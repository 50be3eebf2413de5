"""The value of each cell from the pixels under it, which are read a window at a time.

A cell takes the mean, by area, over its box or over one a pixel wide, whichever is wider. The
latter is bilinear interpolation, so one rule serves finer and coarser rasters. A cell's value
depends on no other cell, and so is the same in a tile.
"""

from collections.abc import Callable, Iterator

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.geo.rasters.footprints import Footprints
from bmi_snow.geo.rasters.raster import MOST_AT_ONCE, Raster

# From (cell, pixel) values, their weights in the wide box, and their shares of the cell itself.
Rule = Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]

_WINDOW = 2**21  # pixels, unless one cell has more
_MOST_IN_ALL = 2**33
_ROUNDING = 1e-3  # of a pixel: a file's coordinates are seldom more exact
_POINT = 1e-6  # the width of a point, in pixels


def mean(values: np.ndarray, weights: np.ndarray, shares: np.ndarray) -> np.ndarray:
    known = ~np.isnan(values)
    with np.errstate(invalid="ignore"):
        means = np.where(known, weights * values, 0).sum(1) / (weights * known).sum(1)
    # Rounding must not carry a mean beyond its pixels, such as a fraction above 1.
    means = np.clip(means, np.fmin.reduce(values, 1), np.fmax.reduce(values, 1))
    return np.where(_half(known, shares), means, np.nan)


def mean_direction(values: np.ndarray, weights: np.ndarray, shares: np.ndarray) -> np.ndarray:
    """In degrees: that of the mean of unit vectors, so 350 and 10 give 0."""
    first = np.fmin.reduce(values, 1)  # turning from one of them keeps a lone pixel exact
    turns = np.radians(values - first[:, None])
    across, along = (mean(part(turns), weights, shares) for part in (np.sin, np.cos))
    return (first + np.degrees(np.arctan2(across, along))) % 360


def majority(values: np.ndarray, weights: np.ndarray, shares: np.ndarray) -> np.ndarray:
    """The value with the most area, and of equals the lowest."""
    known = ~np.isnan(values)
    order = np.argsort(values, 1)
    values, areas = (np.take_along_axis(each, order, 1) for each in (values, shares * known))
    totals = np.cumsum(areas, 1)
    first = np.diff(values, axis=1, prepend=np.nan) != 0
    of_value = totals - np.maximum.accumulate(np.where(first, totals - areas, 0), 1)
    winners = values[np.arange(len(values)), of_value.round(9).argmax(1)]
    return np.where(_half(known, shares), winners, np.nan)


def mostly_set(values: np.ndarray, weights: np.ndarray, shares: np.ndarray) -> np.ndarray:
    """For a mask, in which no data counts as 0."""
    return _half(np.nan_to_num(values) != 0, shares).astype(float)


def _half(chosen: np.ndarray, shares: np.ndarray) -> np.ndarray:
    return (shares * chosen).sum(1) >= 0.5 - _ROUNDING


def coincide(boxes: Footprints) -> bool:
    """Whether each cell is one of the pixels."""
    centred = np.abs(boxes.centres % 1 - 0.5) < _ROUNDING
    return bool((centred & (np.abs(boxes.widths - 1) < _ROUNDING)).all())


def resample(raster: Raster, boxes: Footprints, rule: Rule) -> np.ndarray:
    """NaN for a cell that lies outside the raster, or has no data in over half of its area."""
    half = np.maximum(boxes.widths, 1) / 2
    low, high = _snapped(boxes.centres - half), _snapped(boxes.centres + half)
    touching = (high > 0) & (low < np.array(raster.shape)[:, None])
    inside = np.flatnonzero(touching.all(0))
    counts = np.ceil(high) - np.floor(low)
    pixels = counts[:, inside].prod(0)
    if pixels.max(initial=0) > MOST_AT_ONCE or pixels.sum() > _MOST_IN_ALL:
        raise InputError(
            f"{raster.label} is too fine to regrid: a cell covers up to {pixels.max():,.0f} of its "
            f"pixels, and all {pixels.sum():,.0f}. The most are {MOST_AT_ONCE:,} and "
            f"{_MOST_IN_ALL:,}. Coarsen it first."
        )
    result = np.full(boxes.centres.shape[1], np.nan)
    for batch, start, stop in _batches(inside, np.floor(low), counts):
        window = _window(raster, start, stop, boxes.wraps)
        sizes = counts[0, batch] * (MOST_AT_ONCE + 1) + counts[1, batch]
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
    """(cell, pixel): the share of each box that lies in each of these pixels."""
    down, across = (
        np.diff(np.clip([each, each + 1], start[:, None], stop[:, None]), axis=0)[0]
        / (stop - start)[:, None]
        for each, start, stop in zip((rows, columns), low, high, strict=True)
    )
    return (down[:, :, None] * across[:, None, :]).reshape(len(rows), -1)


def _batches(
    cells: np.ndarray, first: np.ndarray, counts: np.ndarray
) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """Cells that lie together, and the first and last corner of the window that holds them."""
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
    """With NaN beyond the raster."""
    window = np.full(stop - start, np.nan)
    for turn in (-1, 0, 1) if wraps else (0,):
        corner = start + np.array([0, turn * raster.shape[1]])
        low, high = np.maximum(corner, 0), np.minimum(corner + window.shape, raster.shape)
        if (low < high).all():
            within = tuple(map(slice, low - corner, high - corner))
            window[within] = raster.read(*map(slice, low.tolist(), high.tolist()))
    return window
