"""The grid methods of the Basic Model Interface."""

import math
from abc import abstractmethod
from typing import NoReturn

import numpy as np
from bmipy import Bmi

from bmi_snow.errors import InputError
from bmi_snow.geo.grid import RASTERS, Grid
from bmi_snow.model.model import Model
from bmi_snow.quantities.variables import PARTS, SNOW_LAYERS, SOIL_LAYERS

# Grid 0 holds the cells. The others put layers before them, or the parts of a subgrid.
GRID_AXES = (None, SNOW_LAYERS, SOIL_LAYERS, PARTS)


def fill(destination: np.ndarray, values: np.ndarray, what: str) -> np.ndarray:
    """Copy into the caller's array, and return it."""
    if not isinstance(destination, np.ndarray) or destination.size != values.size:
        raise InputError(f"{what} needs a NumPy array with room for exactly {values.size} values.")
    if values.dtype.kind == "f" and destination.dtype.kind != "f":
        raise InputError(f"{what} needs an array of floats, not of {destination.dtype}.")
    destination[...] = values if destination.ndim == 1 else values.reshape(destination.shape)
    return destination


class BmiGrids(Bmi):
    @property
    @abstractmethod
    def _running(self) -> Model: ...

    def _layers(self, grid: int) -> tuple[int, ...]:
        count = len(GRID_AXES) - (self._running.parts is None)
        if grid not in range(count):
            advice = " That of the parts needs 'subgrid'." * (grid == GRID_AXES.index(PARTS))
            raise InputError(f"There is no grid {grid}: they are 0 to {count - 1}.{advice}")
        axis = GRID_AXES[grid]
        return (self._running.length_of(axis),) if axis else ()

    def _axes(self, grid: int) -> list[np.ndarray]:
        """The coordinates along each dimension of its shape, or y and x if it has none."""
        cells = self._running.grid
        layers = [np.arange(float(count)) for count in self._layers(grid)]
        if not layers or cells.type in RASTERS:
            return [*layers, cells.y, cells.x]
        return [*layers, cells.x] if cells.shape else layers

    def _uniform(self, grid: int, method: str) -> Grid:
        kind = self.get_grid_type(grid)
        if kind != "uniform_rectilinear":
            raise NotImplementedError(f"{method} does not apply to grid {grid}, which is {kind}.")
        return self._running.grid

    def get_grid_type(self, grid: int) -> str:
        kind = self._running.grid.type
        return "rectilinear" if self._layers(grid) and kind not in RASTERS else kind

    def get_grid_rank(self, grid: int) -> int:
        cells = self._running.grid
        if cells.type == "points" and not self._layers(grid):
            return 2  # a point has an x and a y
        return len(self._layers(grid)) + len(cells.shape)

    def get_grid_size(self, grid: int) -> int:
        return math.prod(self._layers(grid)) * self._running.grid.size

    def get_grid_node_count(self, grid: int) -> int:
        return self.get_grid_size(grid)

    def get_grid_shape(self, grid: int, shape: np.ndarray) -> np.ndarray:
        if self.get_grid_type(grid) == "points":
            raise NotImplementedError("A grid of points has no shape; see get_grid_size.")
        lengths = np.array([*self._layers(grid), *self._running.grid.shape], dtype=int)
        return fill(shape, lengths, "get_grid_shape") if len(lengths) else shape

    def get_grid_spacing(self, grid: int, spacing: np.ndarray) -> np.ndarray:
        cells = self._uniform(grid, "get_grid_spacing")
        layer = (1.0,) * len(self._layers(grid))
        return fill(spacing, np.array([*layer, *cells.spacing]), "get_grid_spacing")

    def get_grid_origin(self, grid: int, origin: np.ndarray) -> np.ndarray:
        cells = self._uniform(grid, "get_grid_origin")
        layer = (0.0,) * len(self._layers(grid))
        return fill(origin, np.array([*layer, cells.y[0], cells.x[0]]), "get_grid_origin")

    def get_grid_x(self, grid: int, x: np.ndarray) -> np.ndarray:
        return fill(x, self._axes(grid)[-1], "get_grid_x")

    def get_grid_y(self, grid: int, y: np.ndarray) -> np.ndarray:
        axes = self._axes(grid)
        return fill(y, axes[-2] if len(axes) > 1 else self._running.grid.y, "get_grid_y")

    def get_grid_z(self, grid: int, z: np.ndarray) -> np.ndarray:
        if not self._layers(grid):
            raise NotImplementedError("The cells have no z; their height is 'elevation'.")
        return fill(z, np.arange(float(*self._layers(grid))), "get_grid_z")

    def get_grid_edge_count(self, grid: int) -> int:
        _no_mesh()

    def get_grid_face_count(self, grid: int) -> int:
        _no_mesh()

    def get_grid_edge_nodes(self, grid: int, edge_nodes: np.ndarray) -> np.ndarray:
        _no_mesh()

    def get_grid_face_edges(self, grid: int, face_edges: np.ndarray) -> np.ndarray:
        _no_mesh()

    def get_grid_face_nodes(self, grid: int, face_nodes: np.ndarray) -> np.ndarray:
        _no_mesh()

    def get_grid_nodes_per_face(self, grid: int, nodes_per_face: np.ndarray) -> np.ndarray:
        _no_mesh()


def _no_mesh() -> NoReturn:
    raise NotImplementedError("Edges and faces belong to unstructured grids, and there is none.")
