"""Where the stations stand among the cells, and whether that can be so."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.forcing.source import Note, Source
from bmi_snow.forcing.spatial.station_table import StationTable
from bmi_snow.forcing.spatial.targets import Targets
from bmi_snow.geo.grid import Grid
from bmi_snow.geo.sphere import in_space
from bmi_snow.physics.registry import SITE
from bmi_snow.quantities.constants import FOOT

# m from the nearest cell, unless the grid is wider than that.
_DOUBTFUL, _TOO_FAR = 30e3, 100e3
_USED_ANYWAY = "It is used, but its weather may not be that of the cells."
_OFF_THE_GROUND = 300.0  # m between a station's height and the DEM's
_ABOVE_ALL = 1500.0  # m over the highest cell

# From a pair of the table's coordinates to (3, station), and to latitude and longitude if known.
_Locate = Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, dict[str, np.ndarray]]]


@dataclass(frozen=True, eq=False)
class Sites:
    stations: np.ndarray  # three coordinates and the height, in m, by station
    cells: np.ndarray  # the same for all of the grid
    position: dict[str, np.ndarray]  # what is known of the stations' latitudes and longitudes
    nearest: np.ndarray  # the simulated cell that is next to each


def sites_of(table: StationTable, targets: Targets, note: Note) -> Sites:
    names, locate, cells = _frame(table, targets)
    pair = [table.columns[name] for name in names]
    places, position = locate(*pair)
    nearest, distances = _nearest(places, cells)
    width = _width(cells)
    for n in np.argsort(-distances):
        where = (
            f"The station {table.ids[n]}, at {names[0]} {pair[0][n]:.10g} and {names[1]} "
            f"{pair[1][n]:.10g} in {table.path.name},"
        )
        away = f"lies {distances[n] / 1000:,.0f} km outside the grid"
        if distances[n] > max(_TOO_FAR, width):
            hint = _mistake(pair[0][n], pair[1][n], names, locate, cells, max(_DOUBTFUL, width))
            away = away if np.isfinite(distances[n]) else "is not on the Earth"
            raise InputError(f"{where} {away}. {hint}")
        if distances[n] > max(_DOUBTFUL, width):
            note(f"{where} {away}. {_USED_ANYWAY}")
    if targets.grid.elevation is not None:
        inside = distances <= width / math.hypot(*targets.grid.shape)
        ground = np.where(inside, targets.grid.elevation[nearest], np.nan)
    else:
        ground = np.full(len(nearest), np.nan)
    for doubt in _height_doubts(table, ground, float(np.nanmax(targets.heights))):
        note(doubt)
    active = targets.grid.cells
    known = {name: np.full(len(nearest), each) for name, each in targets.middle.items()}
    return Sites(
        np.vstack([places, table.columns["elevation"]]), np.vstack([cells, targets.heights]),
        known | position, active[_nearest(places, cells[:, active])[0]],
    )  # fmt: skip


def check_lone(source: Source, targets: Targets, note: Note) -> None:
    """One station's file, if it says where that stands."""
    position = {**source.grid.positions(), **source.site}
    if len(targets.position) < 2 or not {"latitude", "longitude"} <= position.keys():
        return
    cells = in_space(**targets.position)
    distance = _nearest(in_space(position["latitude"], position["longitude"]), cells)[1][0]
    where = (
        f"{source.label} is for latitude {position['latitude'][0]:g} and longitude "
        f"{position['longitude'][0]:g}, {distance / 1000:,.0f} km outside the grid."
    )
    if distance > max(_TOO_FAR, _width(cells)):
        raise InputError(f"{where} Check the file, grid.dem and grid.crs.")
    if distance > max(_DOUBTFUL, _width(cells)):
        note(f"{where} {_USED_ANYWAY}")


def _width(cells: np.ndarray) -> float:
    return float(np.linalg.norm(np.nanmax(cells, axis=1) - np.nanmin(cells, axis=1)))


def _frame(table: StationTable, targets: Targets) -> tuple[tuple[str, str], _Locate, np.ndarray]:
    """The table's coordinates that are used, how they are placed, and the places of the cells."""
    grid, columns = targets.grid, table.columns
    on_earth = len(targets.position) == 2
    in_metres = grid.located and not grid.geographic and not grid.counted
    if in_metres and not grid.positions() and "x" in columns:
        y, x = grid.cell_coordinates()
        return ("x", "y"), lambda x, y: (np.array([x, y, 0 * x]), {}), np.array([x, y, 0 * x])
    if not on_earth:
        raise InputError(
            f"The cells cannot be placed among the stations of {table.path}. Give site.latitude "
            "and site.longitude for a point, or a grid with coordinates and grid.crs."
        )
    cells = in_space(targets.position["latitude"], targets.position["longitude"])
    if "longitude" in columns:
        return ("longitude", "latitude"), _from_degrees, cells
    like_degrees = np.abs([columns["x"], columns["y"]]).max() <= 360 and not table.in_metres
    if like_degrees and not grid.projection.get("grid_mapping_name", "").startswith("rotated"):
        return ("x", "y"), _from_degrees, cells
    from bmi_snow.geo import projections  # few configurations need PROJ

    system = projections.named_system(grid.crs) if grid.crs else None
    if grid.projection and (system is None or system.is_geographic):
        system = projections.mapped_system(grid.projection)
    if system is None or not (system.is_projected or like_degrees):
        raise InputError(
            f"{table.path} has x and y, but the cells are placed in degrees. Name the system of x "
            "and y as grid.crs, or list each station's longitude and latitude."
        )
    used = projections.in_metres(system) if table.in_metres else system

    def locate(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, dict[str, np.ndarray]]:
        position = projections.projected(Grid("points", (len(x),), y, x), used).positions()
        return _from_degrees(position["longitude"], position["latitude"])

    return ("x", "y"), locate, cells


def _from_degrees(east: np.ndarray, north: np.ndarray) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    valid = (np.abs(north) <= 90) & (np.abs(np.subtract(east, 90)) <= 270)
    latitude, longitude = np.where(valid, north, np.nan), np.where(valid, east, np.nan)
    return in_space(latitude, longitude), {"latitude": latitude, "longitude": longitude}


def _nearest(places: np.ndarray, cells: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each place the nearest cell, and its distance in m, which is infinite if it has none."""
    found = []
    for place in places.T:
        squares = ((cells - place[:, None]) ** 2).sum(0)
        squares[np.isnan(squares)] = np.inf
        found.append((np.argmin(squares), np.sqrt(squares.min())))
    nearest, distances = zip(*found, strict=True)
    return np.array(nearest), np.array(distances)


def _mistake(
    x: float, y: float, names: tuple[str, str], locate: _Locate, cells: np.ndarray, near: float
) -> str:
    """The slip whose mending would bring a station near the grid, if there is one."""
    first, second = names
    slips = {
        f"{first} and {second} seem to be swapped.": (y, x),
        f"{first} seems to have the wrong sign.": (-x, y),
        f"{second} seems to have the wrong sign.": (x, -y),
    }
    if first == "x":
        for words, unit, length in (("feet", "ft", FOOT), ("km", "km", 1e3), ("metres", "m", 0)):
            said = f"They seem to be in {words}: head the columns 'x [{unit}]' and 'y [{unit}]'."
            slips[said] = (x * (length or 1 / FOOT), y * (length or 1 / FOOT))
    distances = _nearest(locate(*np.array(list(slips.values())).T)[0], cells)[1]
    if distances.min() <= near:
        return list(slips)[int(np.argmin(distances))]
    return "Mend its coordinates, which must be in the grid's system or in degrees, or remove it."


def _height_doubts(table: StationTable, ground: np.ndarray, highest: float) -> Iterator[str]:
    """`ground` is the DEM's height at the stations that stand on it."""
    in_feet = "If the heights are in feet, head their column 'elevation [ft]'."
    lowest, most = SITE["elevation"].valid
    for name, height, below in zip(table.ids, table.columns["elevation"], ground, strict=True):
        said = f"The station {name} is at {height:g} m in {table.path.name}"
        if not lowest <= height <= most:
            raise InputError(f"{said}, where there is no land. {in_feet}")
        if abs(height - below) > _OFF_THE_GROUND:
            said += f", where the DEM has {below:.0f} m."
            if abs(height * FOOT - below) < 0.15 * below:
                raise InputError(f"{said} {in_feet}")
            if abs(below * FOOT - height) < 0.15 * height:
                raise InputError(f"{said} The DEM seems to be in feet, and it must be in metres.")
            yield f"{said} Check its height and its position."
        elif np.isnan(below) and height > highest + _ABOVE_ALL:
            yield f"{said}, and the highest cell at {highest:.0f} m. {in_feet}"
