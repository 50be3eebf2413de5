"""How far sets of parameter values are from the observations, and the set that is nearest."""

from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np
import xarray as xr
from scipy.optimize import least_squares

from bmi_snow.analysis.evaluation import scores
from bmi_snow.analysis.evaluation.sites import Site
from bmi_snow.analysis.members.sampling import Ranges
from bmi_snow.core import threads

_PROBE = 0.03  # of a range: wide enough to see past the jumps that melt-out makes
_LOGARITHMIC_FROM = 20.0  # high over low


@dataclass(frozen=True)
class Sample:
    """The observations of a site, in some winters or with None in all."""

    site: Site
    winters: frozenset[int] | None = None

    def errors(self, simulated: xr.Dataset, name: str) -> xr.DataArray | None:
        """(time, member), over the observations' standard deviation. None if there are none."""
        observations, south = self.site.observations, self.site.south
        if observations is None or name not in observations:
            return None
        observed = observations[name]
        if self.winters is not None:
            observed = observed[
                np.isin(scores.winter_of(observed.index, south), list(self.winters))
            ]
        pair = scores.paired(simulated[name], observed, scores.snow_season(south))
        spread = float(pair[1].std()) if pair[1].size > 1 else 0.0
        return (pair[0] - pair[1]) / spread if spread else None


class Space:
    """Parameter ranges as the unit cube. A range over orders of magnitude is logarithmic."""

    def __init__(self, ranges: Ranges) -> None:
        self.names = list(ranges)
        self._low, self._high = np.array(list(ranges.values())).T
        self._logarithmic = (self._low > 0) & (self._high >= _LOGARITHMIC_FROM * self._low)

    def _stretch(self, values: np.ndarray) -> np.ndarray:
        return np.where(self._logarithmic, np.log(np.where(values > 0, values, 1.0)), values)

    def to_unit(self, values: Mapping[str, float]) -> np.ndarray:
        given = np.clip([values[name] for name in self.names], self._low, self._high)
        low, high = self._stretch(self._low), self._stretch(self._high)
        return (self._stretch(given) - low) / (high - low)

    def from_unit(self, unit: np.ndarray) -> dict[str, np.ndarray]:
        """From (member, parameter)."""
        low, high = self._stretch(self._low), self._stretch(self._high)
        values = low + unit * (high - low)
        values = np.where(
            self._logarithmic, np.exp(np.where(self._logarithmic, values, 0.0)), values
        )
        return dict(zip(self.names, np.clip(values, self._low, self._high).T, strict=True))


@dataclass
class Misfit:
    """The weighted sum of squared NRMSE, plus `restraint` times the squared move from `prior`."""

    samples: Sequence[Sample]
    space: Space
    weights: Mapping[str, float]
    prior: np.ndarray
    restraint: float

    def residuals(self, unit: np.ndarray) -> np.ndarray:
        """(residual, member) for (member, parameter)."""
        values = self.space.from_unit(unit)

        def at(sample: Sample) -> list[np.ndarray]:
            simulated = sample.site.at_its_cell(values, list(self.weights))
            found = {name: sample.errors(simulated, name) for name in self.weights}
            return [
                np.nan_to_num(errors.to_numpy()) * np.sqrt(self.weights[name] / len(errors))
                for name, errors in found.items()
                if errors is not None
            ]

        with ThreadPoolExecutor(threads.allowed(None)) as pool:
            parts = [part for each in pool.map(at, self.samples) for part in each]
        return np.vstack([*parts, np.sqrt(self.restraint) * (unit - self.prior).T])

    def minimise(self, seed: int, starts: int, iterations: int) -> np.ndarray:
        """From the best of the prior and some seeded draws, by bounded least squares."""
        draws = np.random.default_rng(seed).random((starts, len(self.prior)))
        candidates = np.vstack([self.prior, draws])
        best = candidates[np.argmin((self.residuals(candidates) ** 2).sum(0))]
        slopes: dict[bytes, np.ndarray] = {}

        def with_slopes(unit: np.ndarray) -> np.ndarray:
            # Members cost little beside the first, so the Jacobian comes from the same run.
            probes = np.where(unit < 0.5, _PROBE, -_PROBE)
            residuals = self.residuals(np.vstack([unit, unit + np.diag(probes)]))
            slopes[unit.tobytes()] = (residuals[:, 1:] - residuals[:, :1]) / probes
            return residuals[:, 0]

        # The solver's first step is as long as its start is far from 0, so count from -1.
        return (
            -1
            + least_squares(
                lambda x: with_slopes(x - 1),
                1 + np.clip(best, 1e-6, 1 - 1e-6),
                lambda x: slopes[(x - 1).tobytes()],
                bounds=(1, 2),
                max_nfev=iterations,
                ftol=1e-3,
            ).x
        )
