"""Find where on the Earth the cells of a DEM lie."""

from collections.abc import Callable

import numpy as np
import pyproj

from bmi_snow.errors import InputError
from bmi_snow.geo import projections
from bmi_snow.geo.grid import Grid
from bmi_snow.geo.rasters.raster import Raster

_WARP = "Resample it to even rows and columns of a map projection, as gdalwarp does."
_UNEVEN = 0.25  # of a cell; coordinates in single precision are no more exact
_FINEST = 0.05  # m; a smaller cell is one in degrees
_SCALE_ERROR = 0.02  # national grids and UTM stay well within this
_MARGIN = 5.0  # degrees by which people stretch a system's area of use


def south_up_values(raster: Raster) -> np.ndarray:
    """Return the values in rows from south to north and columns from west to east."""
    y, x = _centres(raster)
    rows, across = raster.locate(y, np.full_like(y, x[0]))
    along, columns = raster.locate(np.full_like(x, y[0]), x)
    if max(np.ptp(across), np.ptp(along)) > _UNEVEN:
        raise InputError(f"grid.dem: {raster.label} is rotated against its coordinates. {_WARP}")
    for found in (rows, columns):
        if np.abs(np.sort(found) - 0.5 - np.arange(len(found))).max() > _UNEVEN:
            raise InputError(f"grid.dem: {raster.label} is unevenly spaced. {_WARP}")
    values = raster.read(slice(0, len(y)), slice(0, len(x)))
    return values[:: 1 if rows[0] < rows[-1] else -1, :: 1 if columns[0] < columns[-1] else -1]


def _spacing(raster: Raster) -> tuple[float, ...]:
    extents = np.ptp([raster.y_range, raster.x_range], axis=1)
    return tuple(float(f"{each:.12g}") for each in extents / raster.shape)


def _centres(raster: Raster) -> tuple[np.ndarray, np.ndarray]:
    (rows, columns), (dy, dx) = raster.shape, _spacing(raster)
    return (
        raster.y_range[0] + dy * (np.arange(rows) + 0.5),
        raster.x_range[0] + dx * (np.arange(columns) + 0.5),
    )


def georeferenced_grid(raster: Raster, crs: str | None, tell: Callable[[str], None]) -> Grid:
    """Return the raster's grid, in degrees or metres. `crs` serves if it states no system."""
    system = _system(raster, crs, tell)
    length = projections.unit_length(system)
    y, x = (length * each for each in _centres(raster))
    spacing = tuple(length * each for each in _spacing(raster))
    grid = Grid(
        "uniform_rectilinear", raster.shape, y, x, spacing,
        geographic=system.is_geographic, located=True, crs=crs or system.to_wkt(),
    )  # fmt: skip
    misfit = f"grid.dem: {raster.label} spans {_extent(raster)}, which does not fit {system.name}"
    if system.is_geographic:
        if not _fits_degrees(raster):
            raise InputError(f"{misfit}: that is in degrees. Give its projection as grid.crs.")
        return grid
    if max(spacing) < _FINEST and _fits_degrees(raster):
        raise InputError(f"{misfit}. If those are degrees, its system may be EPSG:4326.")
    grid = projections.projected(grid, projections.in_metres(system))
    if not all(np.isfinite(each).all() for each in grid.positions().values()):
        raise InputError(f"{misfit}: it would lie off the Earth. Check its system.")
    _check_system(grid, system, tell)
    return grid


def _system(raster: Raster, crs: str | None, tell: Callable[[str], None]) -> pyproj.CRS:
    named = projections.named_system(crs) if crs else None
    if named and raster.axes == "metres":
        named = projections.in_metres(named)
    system = raster.system or named
    if raster.axes == "rotated" or (
        system and not projections.is_projected_or_true_degrees(system)
    ):
        raise InputError(
            f"grid.dem: {raster.label} is neither projected nor in degrees from the equator and "
            f"Greenwich. {_WARP}"
        )
    if system is None:
        in_degrees = _fits_degrees(raster) and max(_spacing(raster)) < 1
        example = "EPSG:4326 for degrees" if in_degrees else "EPSG:32632 for UTM zone 32 north"
        raise InputError(
            f"grid.dem: {raster.label} states no projection or other coordinate system, and the "
            f"sun's path needs its place. It spans {_extent(raster)}. Give its system as grid.crs, "
            f"such as {example}, or '+proj=aeqd +lat_0=46.8 +lon_0=10.8' for metres from a point."
        )
    if named and not _are_equivalent(raster, system, named):
        tell(
            f"The DEM states its own system, {system.name}, which is used. grid.crs, {crs}, "
            "serves only the files that state none."
        )
    return system


def _are_equivalent(raster: Raster, first: pyproj.CRS, second: pyproj.CRS) -> bool:
    """Return whether two systems put the corners alike, as files spell one in many ways."""
    corners = np.array([raster.x_range, raster.y_range])
    moved = pyproj.Transformer.from_crs(first, second, always_xy=True).transform(*corners)
    return bool(np.abs(moved - corners).max() < min(_spacing(raster)) / 2)


def _fits_degrees(raster: Raster) -> bool:
    y, x = _centres(raster)
    return bool(np.abs(y).max() < 90 and x[0] >= -180 and x[-1] <= 360 and raster.axes != "metres")


def _extent(raster: Raster) -> str:
    return "x {:.8g} to {:.8g} and y {:.8g} to {:.8g}".format(*raster.x_range, *raster.y_range)


def _check_system(grid: Grid, system: pyproj.CRS, tell: Callable[[str], None]) -> None:
    latitude, longitude = grid.positions().values()
    cell = (len(grid.y) - 1) // 2 * len(grid.x) + (len(grid.x) - 1) // 2
    north, east = latitude[cell], longitude[cell]
    code = system.to_epsg()  # a file's own description seldom has the area
    if code and (area := pyproj.CRS(code).area_of_use):
        width = (area.east - area.west) % 360 or 360
        if not (
            area.south - _MARGIN <= north <= area.north + _MARGIN
            and (east - area.west + _MARGIN) % 360 <= width + 2 * _MARGIN
        ):
            tell(
                f"{system.name} puts the DEM at latitude {north:.2f} and longitude {east:.2f}, "
                "far outside the area that it is meant for. Check that it is the DEM's system."
            )
    beside = [cell + len(grid.x), cell + 1]
    ellipsoid = pyproj.Geod(ellps="WGS84")
    start = np.full(2, east), np.full(2, north)
    true = ellipsoid.inv(*start, longitude[beside], latitude[beside])[2]
    if np.abs(true / np.array(grid.spacing) - 1).max() > _SCALE_ERROR:
        mapped, measured = ("{:.4g} by {:.4g} m".format(*each) for each in (grid.spacing, true))
        tell(
            f"The DEM's cells are {mapped} in {system.name}, but {measured} on the ground. "
            "Slopes and shadows use the true size; so should any area that you work out."
        )
