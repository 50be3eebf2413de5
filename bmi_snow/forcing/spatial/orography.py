"""The heights at which the weather of a file holds."""

import contextlib
from dataclasses import replace

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.forcing.interpretation import interpret, series_of
from bmi_snow.forcing.request import Request
from bmi_snow.forcing.source import Note, Source
from bmi_snow.forcing.spatial.targets import Targets
from bmi_snow.geo.grid import Grid
from bmi_snow.physics.registry import PARAMETERS
from bmi_snow.quantities.constants import DRY_AIR_GAS_CONSTANT, GRAVITY, SEA_LEVEL_PRESSURE

_NAME = "forcing_elevation"
_SAMPLES = 101  # records, spread over the file
_BETTER = f"For the product's own orography, add it to the file or give site.{_NAME}."


def height_of_one(source: Source, targets: Targets) -> np.ndarray:
    site = targets.request.site
    if _NAME in site:
        heights = site.read(_NAME, targets.grid, "m")
        heights = np.unique(heights[targets.grid.cells] if heights.size > 1 else heights)
        if len(heights) > 1:
            raise InputError(f"site.{_NAME} must be one value, as {source.label} is for one place.")
        return heights
    if _NAME not in source.site:
        raise InputError(
            f"{source.label} does not say at what height its weather holds, so that cannot be "
            f"carried to the cells of grid.dem. Give site.{_NAME}, in m."
        )
    return source.site[_NAME]


def heights_of_many(
    source: Source, request: Request, targets: Targets, lies_in: np.ndarray, note: Note
) -> np.ndarray:
    """Return the height of each cell of the source. `lies_in` is that cell for each of the DEM."""
    if _NAME in targets.request.site:
        return _configured(source.grid, targets, lies_in)
    if _NAME in source.site:
        return source.site[_NAME]
    of_dem = _means(targets.heights, lies_in, source.grid.size)
    on_the_dem = np.bincount(lies_in[lies_in >= 0]).max() == 1
    by_pressure = None if on_the_dem else _by_pressure(with_heights(source, of_dem), request)
    if by_pressure is not None:
        note(
            "The heights of the forcing's cells are estimated from their surface pressure, to "
            f"within about 100 m. {_BETTER}"
        )
        return by_pressure
    note(f"The height of each of the forcing's cells is taken as the DEM's mean in it. {_BETTER}")
    return of_dem


def with_heights(source: Source, heights: np.ndarray) -> Source:
    return replace(source, site={**source.site, _NAME: heights})


def _configured(coarse: Grid, targets: Targets, lies_in: np.ndarray) -> np.ndarray:
    """Read the user's heights or geopotential on the forcing's cells, or else on the DEM's."""
    coarse, site = replace(coarse, crs=targets.grid.crs), targets.request.site
    for units, factor in (("m", 1.0), ("m2 s-2", 1 / GRAVITY)):
        with contextlib.suppress(InputError):
            heights = factor * site.read(_NAME, coarse, units)
            heights = np.broadcast_to(heights, coarse.size)
            if np.isfinite(heights[coarse.cells]).all():
                return heights
    heights = np.broadcast_to(site.read(_NAME, targets.grid, "m"), targets.grid.size)
    return _means(heights, lies_in, coarse.size)


def _means(heights: np.ndarray, lies_in: np.ndarray, size: int) -> np.ndarray:
    """Over each coarse cell. One that the DEM does not reach gets the mean of all."""
    known = np.isfinite(heights) & (lies_in >= 0)
    counts = np.bincount(lies_in[known], minlength=size)
    sums = np.bincount(lies_in[known], heights[known], size)
    return np.where(counts > 0, sums / np.maximum(counts, 1), sums.sum() / counts.sum())


def _by_pressure(source: Source, request: Request) -> np.ndarray | None:
    """The hypsometric equation, from the standard pressure at sea level and the usual lapse rate.

    The samples span the file and not the run, so that a resumed run has the same heights.
    """
    known = interpret(source, request, lambda _: None)
    series = series_of(known)
    if "pressure" not in series or series["pressure"].column.constant:
        return None
    slots = known.timeline.slots
    records = np.unique(slots[np.linspace(0, len(slots) - 1, _SAMPLES).astype(int)])
    pressure, air = (
        np.ma.masked_invalid([series[name].measured(n, n + 1)[0] for n in records]).mean(0)
        for name in ("pressure", "air_temperature")
    )
    rate = PARAMETERS["temperature_lapse_rate"].default
    warmer = (SEA_LEVEL_PRESSURE / pressure) ** (DRY_AIR_GAS_CONSTANT * rate / GRAVITY)
    heights = np.full(source.grid.size, np.nan)
    heights[known.source.grid.cells] = np.ma.filled(air * (warmer - 1.0) / rate, np.nan)
    return heights
