"""The share of each cell that a map sees, and the share of that under snow."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from bmi_snow.analysis.evaluation.snow_maps import codes
from bmi_snow.analysis.evaluation.snow_maps.files import MapFolder
from bmi_snow.geo.grid import Grid
from bmi_snow.geo.rasters.footprints import Footprints, footprints
from bmi_snow.geo.rasters.raster import Raster
from bmi_snow.geo.rasters.resampling import resample

_LEAST_CLEAR, _LEAST_SNOWY = 0.8, 0.5
_ROUNDING = 1e-4  # of a cell, so that 20 of 25 pixels are 80 %


class Seen(NamedTuple):
    """Shares of the area of each cell that runs."""

    clear: np.ndarray
    snowy: np.ndarray

    def joined(self, other: "Seen") -> "Seen":
        """Each cell from the map that sees more of it."""
        return Seen(*np.where(other.clear > self.clear + _ROUNDING, other, self))

    def snow(self) -> np.ndarray:
        """1 or 0, and NaN where too little is clear."""
        snowy = self.snowy >= _LEAST_SNOWY * self.clear - _ROUNDING
        return np.where(self.clear >= _LEAST_CLEAR - _ROUNDING, snowy, np.nan).astype("f4")


def codings_for(
    folder: MapFolder, paths: Iterable[Path], grid: Grid, note: Callable[[str], None]
) -> dict[Path, codes.Coding]:
    """Of the maps that reach the cells, by the pixels that lie there."""
    given = None if folder.codes is None else codes.given_coding(folder.codes)
    contents = {}
    for path in paths:
        with folder.opened(path) as (raster, words):
            boxes = footprints(grid, raster)
            values = _values_under(raster, boxes)
        if values is None:
            where = f"{boxes.extents} {boxes.assumption}".strip()
            note(f"{path.name} is left out: it lies outside the grid. {where}")
            continue
        if boxes.assumption:
            note(f"A map's place is not certain. {boxes.assumption}")
        contents[path] = codes.Content(words, values)
    codings = codes.codings_of(contents, given)
    if contents and not any(_shows_bare(codings[p], each.values) for p, each in contents.items()):
        note("No map shows bare ground. Check that the files do not declare 0 as no data.")
    return codings


def seen_in(folder: MapFolder, path: Path, coding: codes.Coding, grid: Grid) -> Seen:
    def clear(values: np.ndarray, weights: np.ndarray, shares: np.ndarray) -> np.ndarray:
        return (shares * coding.is_valid(values)).sum(1)

    def snowy(values: np.ndarray, weights: np.ndarray, shares: np.ndarray) -> np.ndarray:
        return (shares * np.where(coding.is_valid(values), coding.snowy(values), 0)).sum(1)

    with folder.opened(path) as (raster, _):
        boxes, raster = footprints(grid, raster), _rounded(raster)
        return Seen(*(np.nan_to_num(resample(raster, boxes, rule)) for rule in (clear, snowy)))


def _rounded(raster: Raster) -> Raster:
    """A scale factor in single precision leaves 100 hundredths a little off 1."""
    return replace(raster, read=lambda *window: raster.read(*window).round(5))


def _values_under(raster: Raster, boxes: Footprints) -> np.ndarray | None:
    found = []

    def look(values: np.ndarray, weights: np.ndarray, shares: np.ndarray) -> np.ndarray:
        found.append(codes.distinct(values[shares > 0]))
        return np.zeros(len(values))

    resample(_rounded(raster), boxes, look)
    return np.unique(np.concatenate(found)) if found else None


def _shows_bare(coding: codes.Coding, values: np.ndarray) -> bool:
    return bool((coding.snowy(values[coding.is_valid(values)]) <= _LEAST_SNOWY).any())
