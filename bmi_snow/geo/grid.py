"""Describe where the cells are. They are numbered in C order, so x varies fastest."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from bmi_snow.errors import InputError

RASTERS = ("uniform_rectilinear", "rectilinear")


@dataclass(frozen=True, eq=False)
class Grid:
    """A grid is one cell, a list of points or a raster, with what is known of its place."""

    type: str = "scalar"
    shape: tuple[int, ...] = ()
    y: np.ndarray = field(default_factory=lambda: np.zeros(1))
    x: np.ndarray = field(default_factory=lambda: np.zeros(1))
    spacing: tuple[float, ...] = (1.0, 1.0)
    geographic: bool = False  # degrees, not metres
    located: bool = False  # whether y and x were given rather than counted from zero
    counted: bool = False  # whether y and x are neither metres nor true degrees, such as indices
    projection: Mapping[str, Any] = field(default_factory=dict)  # CF grid-mapping attributes
    crs: str | None = None  # as configured, for the files that state none
    native: "Grid | None" = None  # the cells in the projection's coordinates, if y and x are not
    latitude: np.ndarray | None = None  # of each cell, if that is known and y is something else
    longitude: np.ndarray | None = None
    elevation: np.ndarray | None = None  # m, of each cell, masked or not, if a DEM gave the grid
    notes: tuple[str, ...] = ()  # for the user, on how the cells were placed and masked
    active: np.ndarray | None = None  # one flag a cell; None if no cell is masked
    whole: "Grid | None" = None  # of which this is a tile
    span: slice | None = None  # of its cells

    @property
    def size(self) -> int:
        return math.prod(self.shape)

    @property
    def is_placed(self) -> bool:
        """Return whether the cells have coordinates of any kind."""
        return self.located or self.latitude is not None

    @property
    def cells(self) -> np.ndarray:
        """Return the indices of the cells that are simulated."""
        return np.arange(self.size) if self.active is None else np.flatnonzero(self.active)

    def masked(self, active: np.ndarray) -> "Grid":
        """Return the grid in which a cell runs only if it is also active here."""
        both = active if self.active is None else active & self.active
        if not both.any():
            raise InputError("The mask leaves no cell to simulate; 1 marks a cell that runs.")
        return replace(self, active=None if both.all() else both)

    def tile(self, span: slice | None) -> "Grid":
        """Return the grid of these cells, which in a raster are whole rows."""
        if span is None or self.size == 1:
            return self
        active, latitude, longitude, elevation = (
            None if each is None else each[span]
            for each in (self.active, self.latitude, self.longitude, self.elevation)
        )
        part = replace(
            self, active=active, latitude=latitude, longitude=longitude, elevation=elevation,
            native=self.native and self.native.tile(span), whole=self, span=span,
        )  # fmt: skip
        if self.type not in RASTERS:
            return replace(part, shape=(span.stop - span.start,), y=self.y[span], x=self.x[span])
        y = self.y[span.start // len(self.x) : span.stop // len(self.x)]
        return replace(part, shape=(len(y), len(self.x)), y=y)

    def cut(self, values: np.ndarray) -> np.ndarray:
        """Return a tile's share of values that are by cell on their last axis, or one for all."""
        return values if self.span is None or values.shape[-1] == 1 else values[..., self.span]

    def cell_coordinates(self) -> tuple[np.ndarray, np.ndarray]:
        """Return the y and x of every cell."""
        if self.type in RASTERS:
            return np.repeat(self.y, len(self.x)), np.tile(self.x, len(self.y))
        return self.y, self.x

    def place_of(self, cell: int) -> str:
        """Return a cell's coordinates as words for a message."""
        y, x = (each[cell] for each in self.cell_coordinates())
        return (
            f"latitude {y:.5f}, longitude {x:.5f}" if self.geographic else f"x {x:.0f}, y {y:.0f}"
        )

    def relative_areas(self) -> np.ndarray:
        """Return a uniform raster's cell areas over their mean. They differ only in degrees."""
        if not self.geographic:
            return np.ones(self.size)
        areas = np.cos(np.radians(self.cell_coordinates()[0]))
        return areas / areas.mean()

    def positions(self) -> dict[str, np.ndarray]:
        """Return the latitude and longitude of every cell, or nothing if they are unknown."""
        known = self.geographic and self.located
        y, x = self.cell_coordinates() if known else (self.latitude, self.longitude)
        return {} if y is None or x is None else {"latitude": y, "longitude": x}


def points(count: int) -> Grid:
    """Return a grid of so many cells with no particular places."""
    return Grid("points", (count,), np.zeros(count), np.arange(float(count)))


def from_axes(y: np.ndarray, x: np.ndarray, geographic: bool) -> Grid:
    """Return the simplest grid with these axes. Couplers cannot take a raster one cell wide."""
    grid = Grid("rectilinear", (len(y), len(x)), y, x, geographic=geographic, located=True)
    if grid.size == 1:
        return replace(grid, type="scalar", shape=())
    if 1 in grid.shape:
        y, x = grid.cell_coordinates()
        return replace(grid, type="points", shape=(grid.size,), y=y, x=x)
    spacing = tuple(float(axis[-1] - axis[0]) / (len(axis) - 1) for axis in (y, x))
    if all(
        step > 0 and np.allclose(np.diff(axis), step, rtol=1e-4, atol=0)
        for axis, step in zip((y, x), spacing, strict=True)
    ):
        return replace(grid, type="uniform_rectilinear", spacing=spacing)
    return grid


def placed_like(grid: Grid, of_forcing: Grid) -> Grid:
    """Put a configured grid that repeats the forcing's coordinates where the forcing lies."""
    if grid.geographic or of_forcing.latitude is None or of_forcing.longitude is None:
        return grid
    pairs = zip(grid.cell_coordinates(), of_forcing.cell_coordinates(), strict=True)
    if of_forcing.native or not all(np.allclose(*each, rtol=1e-7) for each in pairs):
        return grid
    return replace(
        grid,
        projection=of_forcing.projection,
        latitude=np.broadcast_to(of_forcing.latitude, grid.size),
        longitude=np.broadcast_to(of_forcing.longitude, grid.size),
    )
