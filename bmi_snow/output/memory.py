"""A result that is kept in memory, for the cells that run."""

from collections.abc import Mapping

import numpy as np

from bmi_snow.geo.grid import Grid
from bmi_snow.output.cf_layout import Contents


class MemoryWriter:
    together = 1

    def __init__(self, grid: Grid, contents: Contents) -> None:
        self.grid, self.contents = grid, contents
        self.bounds = np.empty((0, 2))
        self._parts: dict[str, list[np.ndarray]] = {}
        for each in contents.variables:
            layers = len(contents.layers[each.axis.name]) if each.axis else 1
            self._parts[each.field] = [np.empty((0, layers, len(grid.cells)))]

    def write(self, bounds: np.ndarray, values: Mapping[str, np.ndarray]) -> None:
        self.bounds = np.concatenate([self.bounds, bounds])
        for field, parts in self._parts.items():
            parts.append(values[field].copy())

    def take(self, field: str) -> np.ndarray:
        """(interval, layer, cell) values, which are then no longer kept here."""
        return np.concatenate(self._parts.pop(field))

    def restate(self, attributes: Mapping[str, str]) -> None:
        self.contents = self.contents.restated(attributes)

    def close(self) -> None:
        pass

    def abandon(self) -> None:
        pass
