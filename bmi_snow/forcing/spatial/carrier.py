"""Carrying weather from the places where it is known to those where it is wanted."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from bmi_snow.core import threads
from bmi_snow.forcing.spatial import kernel
from bmi_snow.forcing.steps.estimates import vapour_pressure
from bmi_snow.physics.weather.adjustment import LAPSE_RATES
from bmi_snow.physics.weather.humidity import OVER_WATER
from bmi_snow.quantities.constants import MELTING_POINT, STEFAN_BOLTZMANN

_AT_MELTING = 611.21  # Pa of vapour, at saturation
_DRIEST = 0.01  # relative humidity; that of 0 has no dew point


@dataclass(frozen=True, eq=False)
class Rates:
    """The user's own, for all cells or for each, which stand in for the trends."""

    values: np.ndarray  # (one of LAPSE_RATES, cell), 0 if it is not given
    given: tuple[bool, bool, bool]

    @classmethod
    def of(cls, named: Mapping[str, np.ndarray]) -> "Rates":
        rows = np.broadcast_arrays(*(named.get(name, np.zeros(1)) for name in LAPSE_RATES))
        lapse, damper, wetter = (name in named for name in LAPSE_RATES)
        # As for one station's weather, a lapse rate alone keeps the relative humidity.
        return cls(np.array(rows), (lapse, lapse or damper, wetter))

    @property
    def relative(self) -> bool:
        """Whether humidity is carried as relative humidity, and not as the dew point."""
        return self.given[1]

    def at(self, cells: np.ndarray) -> "Rates":
        by_cell = self.values.shape[1] > 1
        return Rates(np.ascontiguousarray(self.values[:, cells]), self.given) if by_cell else self


@dataclass(frozen=True, eq=False)
class Neighbours:
    """The nodes that each cell draws on. Without weights, those follow from the distance."""

    groups: np.ndarray  # by cell
    sources: np.ndarray  # (group, neighbour)
    weights: np.ndarray = field(default_factory=lambda: np.empty((0, 0)))  # (neighbour, cell)

    @classmethod
    def all_of(cls, nodes: int, cells: int) -> "Neighbours":
        return cls(np.zeros(cells, np.int32), np.arange(nodes, dtype=np.int64)[None])

    @classmethod
    def listed(cls, nodes: np.ndarray, weights: np.ndarray) -> "Neighbours":
        """Both are (neighbour, cell). Cells that follow each other mostly have the same."""
        new = np.r_[True, (np.diff(nodes, axis=1) != 0).any(0)]
        sources = np.ascontiguousarray(nodes[:, new].T, np.int64)
        return cls((np.cumsum(new) - 1).astype(np.int32), sources, np.ascontiguousarray(weights))


@dataclass(frozen=True, eq=False)
class Carrier:
    nodes: np.ndarray  # three coordinates and the height, in m, by place
    cells: np.ndarray
    rates: Rates
    neighbours: Neighbours
    most_threads: int = 1

    @classmethod
    def by_distance(
        cls, nodes: np.ndarray, cells: np.ndarray, rates: Rates, most_threads: int = 1
    ) -> "Carrier":
        return cls(nodes, cells, rates, Neighbours.all_of(len(nodes.T), len(cells.T)), most_threads)

    def carried(self, values: np.ndarray, trends: np.ndarray, as_inputs: bool) -> np.ndarray:
        """(record, row, cell) from (record, row, node), in the same forms or as inputs."""
        near, rates, count = self.neighbours, self.rates, self.cells.shape[1]
        arrays = [np.ascontiguousarray(each) for each in (values, trends, self.nodes, self.cells)]
        out = np.empty((*values.shape[:2], count))

        def job(part: slice) -> None:
            first, stop, _ = part.indices(count)
            kernel.carry(
                arrays[0], arrays[1], arrays[2], arrays[3], near.groups, near.sources, near.weights,
                rates.values, rates.given, first, stop, out,
            )  # fmt: skip
            if as_inputs:
                kernel.to_inputs(out, rates.relative, first, stop)

        threads.share(job, count, len(values), self.most_threads)
        return out


def emissivity(longwave: np.ndarray, temperature: np.ndarray) -> np.ndarray:
    squared = temperature * temperature
    return longwave / (STEFAN_BOLTZMANN * squared * squared)


def moisture(
    humidity: np.ndarray, pressure: np.ndarray, temperature: np.ndarray, relative: bool
) -> np.ndarray:
    """The relative humidity, or else the dew point in K, by the model's formula over water."""
    a, b = OVER_WATER
    most = _AT_MELTING * np.exp(a * (temperature - MELTING_POINT) / (temperature - b))
    vapour = vapour_pressure(humidity, pressure)
    if relative:
        return vapour / most
    level = np.log(np.maximum(vapour, _DRIEST * most) / _AT_MELTING)
    return (a * MELTING_POINT - b * level) / (a - level)


def as_carried(inputs: Mapping[str, np.ndarray], relative: bool) -> np.ndarray:
    """(record, row, node) from the model's inputs, each by (record, node)."""
    temperature, pressure = inputs["air_temperature"], inputs["pressure"]
    forms = {
        **inputs,
        "pressure": np.log(pressure),
        "longwave": emissivity(inputs["longwave"], temperature),
        "humidity": moisture(inputs["humidity"], pressure, temperature, relative),
    }
    return np.stack([forms[name] for name in kernel.INPUTS], axis=1)
