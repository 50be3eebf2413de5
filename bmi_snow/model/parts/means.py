"""One value for a cell, from those of its parts."""

from collections.abc import Callable, Mapping

import numpy as np

from bmi_snow.core.engine import Engine, Recorded
from bmi_snow.errors import InputError
from bmi_snow.quantities.variables import BY_FIELD
from bmi_snow.schemes.by_part import AREA, PREFIX
from bmi_snow.terrain.subgrid import Division, weighted_mean

# The sum of these fields weighs a part, beside its area. Without snow, area alone does.
_WEIGHED_BY = {
    "bulk_temperature": ("swe",),
    "bulk_density": ("depth",),
    "snow_albedo": ("cover",),
    "temperature": ("ice", "liquid"),
    "profile_density": ("thickness",),
}


def weights_of(field: str, of: Callable[[str], np.ndarray], shares: np.ndarray) -> np.ndarray:
    if field not in _WEIGHED_BY:
        return shares
    weights = shares * sum(of(each) for each in _WEIGHED_BY[field])
    return np.where((weights > 0).any(-2, keepdims=True), weights, shares)


def mean_of(field: str, of: Callable[[str], np.ndarray], shares: np.ndarray) -> np.ndarray:
    """Average a field over the parts. `of` gives any field by (..., part, cell)."""
    return weighted_mean(of(field), weights_of(field, of, shares))


class Parts:
    """The engine's values as the cells have them. It reads as an engine does, but gives copies."""

    def __init__(self, engine: Engine, division: Division) -> None:
        self._engine, self.division = engine, division
        self.shares = np.tile(division.shares, engine.size // division.shares.size)  # by member
        self.count, self.size = self.shares.shape
        self.cells = np.flatnonzero(self.shares.any(0))

    def each(self, field: str) -> np.ndarray:
        """Return a variable or a parameter by (..., part, cell)."""
        engine = self._engine
        if field == AREA:
            return self.shares
        if field in engine.plan.rows:
            return engine[field].reshape(*engine[field].shape[:-1], self.count, self.size)
        return np.broadcast_to(engine.parameter(field), engine.size).reshape(self.shares.shape)

    def __getitem__(self, field: str) -> np.ndarray:
        return mean_of(field, self.each, self.shares)

    def parameter(self, name: str) -> np.ndarray:
        given = self._engine.parameter(name)
        return given if given.size == 1 else self[name]

    def require_areas(self, saved: np.ndarray, label: str) -> None:
        """Refuse other areas, which would change the cell's snow unseen by any budget."""
        ours = self.division.shares.ravel()
        if saved.shape == ours.shape and not np.allclose(saved, ours, rtol=1e-9, atol=0):
            raise InputError(
                f"{label} is for parts with other areas. Give 'subgrid' as that run did."
            )

    def share_inputs(self, given: np.ndarray) -> None:
        """Copy a host's (input, cell) values from the first part to the others."""
        by_part = given.reshape(len(given), self.count, self.size)
        by_part[:, 1:] = by_part[:, :1]


class Averaging:
    """Turns what is recorded of the parts that run into what was asked for the cells."""

    def __init__(self, wanted: Recorded, parts: Parts) -> None:
        self._parts, self._cells = parts, parts.cells
        self._wanted = (*wanted.means, *wanted.latest)
        means, latest = (
            [name for name in map(_own, group) if name in BY_FIELD] for group in wanted
        )
        for group in (means, latest):
            weights = [each for field in group for each in _WEIGHED_BY.get(field, ())]
            group += [each for each in weights if each not in (*means, *latest)]
        self.recorded = Recorded(tuple(dict.fromkeys(means)), tuple(dict.fromkeys(latest)))

    def of_cells(self, values: Mapping[str, np.ndarray], intervals: int) -> dict[str, np.ndarray]:
        shares = self._parts.shares[:, self._cells]

        def of(field: str) -> np.ndarray:
            if field not in values:
                fixed = self._parts.each(field)[:, self._cells]
                return np.broadcast_to(fixed, (intervals, 1, *shares.shape))
            found = np.full((*values[field].shape[:2], *shares.shape), np.nan)
            found[..., shares > 0] = values[field]
            return found

        def shown(field: str) -> np.ndarray:
            return of(_own(field))[:, 0] if field != _own(field) else mean_of(field, of, shares)

        return {field: shown(field) for field in self._wanted}


def _own(field: str) -> str:
    return field.removeprefix(PREFIX)
