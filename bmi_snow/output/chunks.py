"""The pieces in which a result is compressed. Those without a cell that runs are not stored."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from bmi_snow.geo.grid import Grid
from bmi_snow.output.cf_grid import dimensions_of

MOST_RECORDS = 1024
_VALUES_AT_ONCE = 2**17  # of one variable in the cells that run, over a chunk's records
_SIDES = (512, 256, 128, 64)
_WASTE = 1.25  # larger chunks may hold this many times the cells of the smallest


class Block(NamedTuple):
    """The cells of one chunk."""

    position: tuple[int, ...]  # among the chunks
    columns: np.ndarray  # of those that run, among all that do
    places: np.ndarray  # of the same, in the chunk


def chunks_for(grid: Grid, most_rows: int | None = None, writers: int = 1) -> dict[str, int]:
    """The length of a chunk by dimension. It spans all layers."""
    shapes = [_shape(grid, side, most_rows) for side in _SIDES]
    stored = [len(np.unique(_numbers(grid, each))) * math.prod(each) for each in shapes]
    shape = next(
        each for each, cells in zip(shapes, stored, strict=True) if cells <= _WASTE * stored[-1]
    )
    records = _VALUES_AT_ONCE // max(len(grid.cells) // writers, math.prod(shape) // 4, 1)
    lengths = dict(zip(dimensions_of(grid), shape, strict=True))
    return {"time": min(MOST_RECORDS, max(1, records)), **lengths}


def cell_shape(grid: Grid, chunks: Mapping[str, int]) -> tuple[int, ...]:
    return tuple(chunks[name] for name in dimensions_of(grid))


def blocks_of(grid: Grid, shape: tuple[int, ...], as_in_whole: bool = True) -> list[Block]:
    """A tile whose chunks are numbered as in the whole grid must start where one does."""
    if not shape:
        return [Block((), grid.cells, grid.cells)]
    first_row = (grid.span.start if grid.span and as_in_whole else 0) // math.prod(grid.shape[1:])
    assert first_row % shape[0] == 0
    position = np.array(np.unravel_index(grid.cells, grid.shape))
    position[0] += first_row
    index, within = np.divmod(position, np.array(shape)[:, None])
    places = np.ravel_multi_index(tuple(within), shape)
    numbers = _numbers(grid, shape)
    order = np.argsort(numbers, kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1)
    return [Block(tuple(index[:, each[0]].tolist()), each, places[each]) for each in groups]


def _shape(grid: Grid, side: int, most_rows: int | None) -> tuple[int, ...]:
    """Evened out, so that the last chunk is not nearly empty."""
    longest = side if len(grid.shape) == 2 else side**2
    shape = [math.ceil(length / math.ceil(length / longest)) for length in grid.shape]
    return (min(shape[0], most_rows), *shape[1:]) if shape and most_rows else tuple(shape)


def _numbers(grid: Grid, shape: tuple[int, ...]) -> np.ndarray:
    """For each cell that runs, a number that it shares with the others of its chunk."""
    if not shape:
        return grid.cells
    position = np.unravel_index(grid.cells, grid.shape)
    index = tuple(each // length for each, length in zip(position, shape, strict=True))
    return np.ravel_multi_index(index, grid.shape)
