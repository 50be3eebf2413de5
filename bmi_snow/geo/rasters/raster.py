"""Define the raster that the readers of all kinds of file return."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from bmi_snow.errors import InputError

MAX_PIXELS = 2**25  # pixels in memory


class RasterFile(NamedTuple):
    """A raster file names one layer of a NetCDF file, a GeoTIFF or an ASCII grid."""

    path: Path
    variable: str | None = None  # of a GeoTIFF, the name or number of a band
    units: str | None = None  # in place of those that the file states


@dataclass(frozen=True)
class Raster:
    """A raster has values on rows and columns of its own, which are read by windows."""

    label: str
    shape: tuple[int, int]
    read: Callable[[slice, slice], np.ndarray]  # rows and columns, with NaN where there is no data
    # From y and x to row and column, in which the first pixel reaches from 0 to 1.
    locate: Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]]
    y_range: tuple[float, float]  # of its outer edges
    x_range: tuple[float, float]
    system: Any = None  # a pyproj.CRS, if the file states one
    axes: str = "unknown"  # a kind of CF coordinates, or "curvilinear"
    axis_unit: float = 1.0  # the metres in the unit from which its axes were converted
    height_unit: float | None = None  # in metres, if its system has a vertical part


def require_small_blocks(label: str, pixels: int) -> None:
    """Refuse huge blocks, because a library unpacks a whole block to read any pixel of it."""
    if pixels > 4 * MAX_PIXELS:
        raise InputError(
            f"{label} is stored in blocks of {pixels:,} pixels, which is too large to read in "
            "parts. Store it in tiles, or crop it."
        )
