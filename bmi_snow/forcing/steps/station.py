"""Where the forcing holds, as far as the file and the configuration say."""

from collections.abc import Mapping

import numpy as np

from bmi_snow.forcing.request import Request
from bmi_snow.forcing.source import Column, Note, Source
from bmi_snow.geo.grid import Grid
from bmi_snow.physics.registry import SITE

_POSITION = ("latitude", "longitude")
_HEIGHT_OF = {
    "temperature_height": ("air_temperature", "highest_temperature"),
    "wind_height": ("wind", "eastward_wind"),
}


def station_of(source: Source, request: Request, grid: Grid, note: Note) -> dict[str, np.ndarray]:
    """Return elevation, latitude and longitude: one value, or one for each cell of the source.

    `grid` is the run's, on which the user's values are given.
    """
    of_parts = request.centre_of_parts(grid)
    if source.grid.size == 1:  # one weather for all cells holds at their mean
        of_parts = {name: np.nanmean(each, keepdims=True) for name, each in of_parts.items()}
    known = {**of_parts, **(source.grid.positions() or grid.positions()), **source.site}
    known |= request.site.on(grid, "forcing_elevation", *_POSITION)
    if "forcing_elevation" not in known:
        known |= request.site.on(grid, "elevation")
    station = {name: known[name] for name in _POSITION if name in known}
    if source.grid.size == 1:
        station = {name: np.nanmean(each, keepdims=True) for name, each in station.items()}
    elevation = known.get("forcing_elevation", known.get("elevation"))
    if elevation is not None and elevation.size > source.grid.size:
        if np.nanmin(elevation) != np.nanmax(elevation):
            note(
                "All cells get the same weather. Give site.forcing_elevation to apply lapse rates."
            )
            return station
        elevation = np.nanmax(elevation, keepdims=True)
    return station if elevation is None else station | {"elevation": elevation}


def with_heights(source: Source, columns: Mapping[str, Column]) -> Source:
    """The sensors' heights are those of the columns that are used."""
    for name, quantities in _HEIGHT_OF.items():
        lowest, highest = SITE[name].valid
        for column in (columns[each] for each in quantities if each in columns):
            if column.height and lowest <= column.height <= highest:
                source = source.with_site(**{name: column.height})
    return source
