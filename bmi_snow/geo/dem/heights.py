"""Convert a DEM's values to heights in metres, and check that they are plausible."""

from collections.abc import Callable

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.geo import projections
from bmi_snow.geo.grid import Grid
from bmi_snow.geo.rasters.raster import Raster
from bmi_snow.quantities.constants import FOOT, LAND_HEIGHTS
from bmi_snow.text.units import convert

_NO_DATA = (-999999, -99999, -32768, -32767, -9999, -999, 9999, 32767, 65535, 99999)
_HUGE = 1e19  # such as the largest float, or NetCDF's fill value
_NO_UNITS = ("", "-", "1", "none", "unknown", "unspecified")
_SAY_WHICH = "Say which, as in 'dem: {path: ..., units: ft}' or 'units: m'."

# South, north, west and east of each region with summits over 5,000 m, and the highest of them.
_SUMMITS = (
    (25, 46, 65, 106, 8849.0),  # Everest
    (-40, 13, -82, -62, 6961.0),  # Aconcagua
    (58, 65, -156, -135, 6190.0),  # Denali
    (-5, 45, 28, 55, 5895.0),  # Kilimanjaro; also Elbrus and Damavand
    (17, 21, -101, -95, 5636.0),  # Pico de Orizaba
)
_SUMMIT_ELSEWHERE = 5000.0
_MADE_UP = 1.25  # times the summit, which an idealised mountain may well reach
_STEEPEST = 50.0  # degrees, as the median over a landscape
_LOWEST_COAST = 200.0  # m; the lowest land beside a sea is lower


def in_metres(
    stored: np.ndarray, units: str, raster: Raster, grid: Grid, tell: Callable[[str], None]
) -> np.ndarray:
    """Return the heights, with NaN for no data whether or not the file declares its code."""
    label = f"grid.dem: {raster.label}"
    length = _stated_length(units, raster, grid, label)
    lowest, highest = LAND_HEIGHTS
    coded = np.isin(stored, _NO_DATA) & ((stored < 0) | (stored * (length or 1) > highest))
    coded |= np.abs(stored) > _HUGE
    if coded.any():
        codes = " and ".join(f"{each:g}" for each in np.unique(stored[coded])[:3])
        tell(
            f"The DEM has {codes} in {coded.sum():,} cells, which is taken to mean no data, "
            "though the file does not declare it."
        )
    heights = np.where(coded, np.nan, stored) * (length or 1)
    if np.isnan(heights).all():
        raise InputError(f"{label} has no data in any cell.")
    if length is None:
        _check_metres(heights, raster, grid, label, tell)
    elif length != 1:
        tell(f"The DEM's heights are converted to metres, at {length:.7g} m to its unit.")
    impossible = (heights < lowest) | (heights > highest)
    if impossible.any():
        first = int(impossible.argmax())
        raise InputError(
            f"{label} has {impossible.sum():,} heights outside {lowest:g} to {highest:g} m, such "
            f"as {heights[first]:g} at {grid.place_of(first)}. If that marks no data, declare it "
            f"in the file, and if it is the sea's floor, set it to 0. Is it in feet? {_SAY_WHICH}"
        )
    _check_zeros(heights, tell)
    return heights


def _stated_length(units: str, raster: Raster, grid: Grid, label: str) -> float | None:
    """Return the metres in a unit of height, if anything states it."""
    if units.strip().lower() not in _NO_UNITS:
        try:
            return float(convert(np.ones(1), units.strip().lower(), "m", label)[0])
        except InputError as error:
            raise InputError(f"{error} Are its heights in metres or feet? {_SAY_WHICH}") from None
    assert grid.crs is not None
    return raster.height_unit or projections.height_unit(grid.crs)


def _check_metres(
    heights: np.ndarray, raster: Raster, grid: Grid, label: str, tell: Callable[[str], None]
) -> None:
    assert grid.crs is not None
    system = raster.system or projections.named_system(grid.crs)
    if min(raster.axis_unit, projections.unit_length(system)) < 1:
        raise InputError(
            f"{label} has coordinates that are not in metres, and does not state whether its "
            f"heights are in feet or metres. Both are usual. {_SAY_WHICH}"
        )
    peak = int(np.nanargmax(heights))
    top, summit = heights[peak], _summit_near(*(each[peak] for each in grid.positions().values()))
    doubt = (
        f"reaches {top:.0f} at {grid.place_of(peak)}, but no mountain in that part of the world "
        f"is over {summit:.0f} m. If its heights are in feet, that is {top * FOOT:.0f} m."
    )
    if top > min(_MADE_UP * summit, LAND_HEIGHTS[1]):
        raise InputError(
            f"{label} {doubt} {_SAY_WHICH} If it marks no data, declare it in the file."
        )
    if top > summit + 100:
        tell(f"The DEM {doubt} They are taken as metres. {_SAY_WHICH}")
    elif (slope := _median_slope(heights, grid)) > _STEEPEST:
        tell(
            f"Half of the DEM is steeper than {slope:.0f} degrees, as happens when heights are in "
            f"feet. They are taken as metres. {_SAY_WHICH}"
        )


def _summit_near(latitude: float, longitude: float) -> float:
    longitude = (longitude + 180) % 360 - 180
    for south, north, west, east, summit in _SUMMITS:
        if south <= latitude <= north and west <= longitude <= east:
            return summit
    return _SUMMIT_ELSEWHERE


def _median_slope(heights: np.ndarray, grid: Grid) -> float:
    """Return a rough median slope, in degrees."""
    dy, dx = grid.spacing
    if grid.geographic:
        dy, dx = 111e3 * dy, 111e3 * dx * np.cos(np.radians(grid.y.mean()))
    tangents = np.hypot(*np.gradient(heights.reshape(grid.shape), dy, dx))
    known = tangents[~np.isnan(tangents)]
    return float(np.degrees(np.arctan(np.median(known)))) if len(known) else 0.0


def _check_zeros(heights: np.ndarray, tell: Callable[[str], None]) -> None:
    zeros = heights == 0
    others = heights[~zeros & ~np.isnan(heights)]
    if zeros.any() and len(others) and others.min() > _LOWEST_COAST:
        tell(
            f"The DEM is exactly 0 in {zeros.sum():,} cells, and at least {others.min():.0f} m in "
            "all others. They are taken as land at sea level, beneath cliffs. If 0 marks no data, "
            "declare it in the file."
        )
