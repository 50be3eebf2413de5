"""The horizon around each cell, and how much of the sky that leaves.

A ray runs from a cell's centre to the DEM's edge. It takes the height, by linear interpolation,
wherever it crosses a row, or a column if it crosses more of those. It leaps over blocks whose
highest point is below the horizon so far, which changes no bit of the result.
"""

import math
from typing import NamedTuple

import numpy as np

from bmi_snow.core.jit import entry_point, formula
from bmi_snow.geo.sphere import EARTH_RADIUS
from bmi_snow.terrain.surface import ROUNDING

_FINEST = 3  # the smallest blocks are 2**3 cells wide
_CLEARANCE = 0.01  # m, so that rounding never decides a leap


class Summits(NamedTuple):
    """For blocks 2**level cells wide: the highest point in each and the next along y, x or both."""

    heights: np.ndarray  # of all levels in turn, each in C order
    starts: np.ndarray  # of each level
    widths: np.ndarray  # blocks in a row of each level


def summits_of(heights: np.ndarray) -> Summits:
    blocks, levels = np.nan_to_num(heights, nan=-np.inf), []
    for level in range(max(_FINEST, max(heights.shape).bit_length()) + 1):
        padded = np.pad(blocks, (0, 1), constant_values=-np.inf)
        pairs = np.maximum(padded[:-1], padded[1:])
        fours = np.maximum(pairs[:, :-1], pairs[:, 1:])
        levels.append(fours + _CLEARANCE if level >= _FINEST else np.empty((0, 0)))
        blocks = fours[::2, ::2]
    return Summits(
        np.concatenate([each.ravel() for each in levels]),
        np.cumsum([0, *(each.size for each in levels[:-1])]),
        np.array([each.shape[1] for each in levels]),
    )


class _Ray(NamedTuple):
    row: int
    column: int
    height: float  # m, at its start
    rows: float  # that it crosses in a step; either this or the next is 1 or -1
    columns: float
    metres: float  # in a step


@formula
def _tangent_to(ray: _Ray, step: int, height: float) -> float:
    """Of the angle up to a height d away, which the Earth's curvature lowers by d^2 / 2R."""
    distance = step * ray.metres
    return (height - ray.height) / distance - distance * (0.5 / EARTH_RADIUS)


@formula
def _tangent_at(ray: _Ray, step: int, heights: np.ndarray) -> float:
    row, column = ray.row + step * ray.rows, ray.column + step * ray.columns
    i, j = int(row), int(column)
    if abs(ray.rows) == 1:
        share, other = column - j, heights[i, min(j + 1, heights.shape[1] - 1)]
    else:
        share, other = row - i, heights[min(i + 1, heights.shape[0] - 1), j]
    return _tangent_to(ray, step, heights[i, j] + share * (other - heights[i, j]))


@formula
def _steps_within(start: int, step: float, count: int) -> int:
    room = ROUNDING + (count - 1 - start if step > 0 else start)
    return int(min(room / max(abs(step), 1e-12), 1e9))


@formula
def _horizon(ray: _Ray, heights: np.ndarray, summits: Summits, guess: int) -> tuple[float, int]:
    """Its tangent, at least 0, and the step at which it lies. A good guess of that saves time."""
    last = min(
        _steps_within(ray.row, ray.rows, heights.shape[0]),
        _steps_within(ray.column, ray.columns, heights.shape[1]),
    )
    best, found = 0.0, 0
    tangent = _tangent_at(ray, guess, heights) if guess > 0 and guess <= last else 0.0
    if tangent > best:
        best, found = tangent, guess
    step, level = 1, _FINEST
    while step <= last:
        end = min(step + (1 << level) - 1, last)
        i = int(ray.row + (step if ray.rows > 0 else end) * ray.rows) >> level
        j = int(ray.column + (step if ray.columns > 0 else end) * ray.columns) >> level
        summit = summits.heights[summits.starts[level] + i * summits.widths[level] + j]
        if _tangent_to(ray, step, summit) <= best:
            step, level = end + 1, min(level + 1, len(summits.starts) - 1)
        elif level > _FINEST:
            level -= 1
        else:
            for each in range(step, end + 1):
                tangent = _tangent_at(ray, each, heights)
                if tangent > best:
                    best, found = tangent, each
            step = end + 1
    return best, found


@entry_point
def find_horizons(
    heights: np.ndarray,
    summits: Summits,
    per_metre: np.ndarray,
    compass: np.ndarray,
    cells: np.ndarray,
    first: int,
    out: np.ndarray,
) -> None:
    """The sine of the horizon's elevation. `out` is (direction, cell), from cell `first` on."""
    for direction, (north, east) in enumerate(compass):
        guess = 0
        for cell in cells:
            row, column = divmod(cell, heights.shape[1])
            rows = north * per_metre[0, 0, cell] + east * per_metre[1, 0, cell]
            columns = north * per_metre[0, 1, cell] + east * per_metre[1, 1, cell]
            most = max(abs(rows), abs(columns))
            ray = _Ray(row, column, heights[row, column], rows / most, columns / most, 1 / most)
            tangent, guess = _horizon(ray, heights, summits, guess)
            out[direction, cell - first] = tangent / math.sqrt(1 + tangent * tangent)


@formula
def _sky_above(sine: float, rise: float) -> float:
    """sin^2 H + tan S cos(azimuth - aspect) (H - sin H cos H), for a horizon H from the zenith."""
    squared = 1 - sine * sine
    return squared - rise * (math.acos(sine) - sine * math.sqrt(squared))


@entry_point
def find_sky_view(
    horizons: np.ndarray,
    gradient: np.ndarray,
    compass: np.ndarray,
    cells: np.ndarray,
    first: int,
    out: np.ndarray,
) -> None:
    """The share of an even sky's light that reaches the tilted surface: Dozier and Frew (1990).

    The surface's own plane hides the sky too. The sum over azimuths is taken relative to that
    of the open plane, whose integral is (1 + cos S) / 2, so it is exact there however steep.
    """
    for cell in cells:
        northward, eastward = gradient[0, cell], gradient[1, cell]
        seen = unhindered = 0.0
        for direction, (north, east) in enumerate(compass):
            rise = north * northward + east * eastward
            own = max(rise, 0.0) / math.sqrt(1 + rise * rise)
            seen += _sky_above(max(own, float(horizons[direction, cell - first])), rise)
            unhindered += _sky_above(own, rise)
        cosine = 1 / math.sqrt(1 + northward * northward + eastward * eastward)
        out[cell - first] = (1 + cosine) / 2 * min(1.0, seen / unhindered)
