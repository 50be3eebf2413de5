"""What a site observes, set against a run: freely, or with the run held to an observation."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
import pandas as pd
import xarray as xr

from bmi_snow.analysis.evaluation import scores
from bmi_snow.analysis.evaluation.observations import read_observations
from bmi_snow.analysis.evaluation.sites import Site
from bmi_snow.analysis.evaluation.winter_table import DECEMBER_TO_MAY
from bmi_snow.builder.members import Members
from bmi_snow.model.model import Model
from bmi_snow.quantities.constants import DAY, HOUR
from bmi_snow.runs.loop import Observer

DEEP, THIN, COVERED = 0.3, 0.03, 0.1  # m
DAILY = ("swe", "depth", "albedo", "runoff", "surface_temperature", "soil_temperature")
_MELT_RATE = 0.02  # m a day, by which an observed depth falls
# An albedo that stays as it is set.
_UNCHANGING = {
    "albedo_wet_decay": 0.0, "albedo_dry_decay": 0.0, "albedo_reset_rate": 50.0, "albedo_min": 0.05,
}  # fmt: skip


class Held(Observer):
    """At each midnight it gives the pack the observed depth, at its own density, or albedo."""

    def __init__(self, model: Model, observed: pd.DataFrame, held: tuple[str, ...]) -> None:
        start = pd.Timestamp(model.clock.start.isoformat())
        days = pd.date_range(start.floor("D"), start + pd.Timedelta(seconds=model.clock.end))
        self._midnights = (days + pd.Timedelta(days=1) - start).total_seconds()
        daily = observed.reindex(days)
        depth = daily["depth"].interpolate(limit=5, limit_area="inside")
        self._depths = depth.rolling(2).mean().where((depth > 0.05) & ("depth" in held))
        self._albedos = pd.Series(np.nan, days)
        if "albedo" in held:
            deep = daily["albedo"].where(depth > DEEP)
            self._albedos = deep.interpolate(limit_direction="both").clip(0.3, 0.95)
        self._day = 0
        self.observe(model)

    def next_time(self, model: Model) -> float:
        return self._midnights[self._day - 1] if self._day < len(self._midnights) else np.inf

    def observe(self, model: Model) -> None:
        pack = [model.engine[name] for name in ("ice", "liquid", "thickness", "swe", "depth")]
        depth, albedo = self._depths.iloc[self._day], self._albedos.iloc[self._day]
        if not np.isnan(depth):
            scale = np.where(pack[-1] > 0.005, depth / np.maximum(pack[-1], 0.005), 1.0)
            for values in pack:
                values *= scale
        if not np.isnan(albedo):
            model.engine["snow_albedo"][:] = albedo
        self._day += 1


@dataclass(frozen=True)
class Trial:
    """A scheme, with options in place of its own, and perhaps held to "depth" or "albedo"."""

    scheme: str = "hybrid"
    options: Mapping[str, str] = field(default_factory=dict)
    held: tuple[str, ...] = ()

    def run(self, site: Site, values: Mapping[str, np.ndarray], names, every=DAY) -> xr.Dataset:
        """Return means by (time, member), for the members of `values`."""
        changes = {"scheme": self.scheme, "options": dict(self.options), "threads": 1}
        if "albedo" in self.held:
            changes["options"]["albedo"] = "douville"
            changes["parameters"] = _UNCHANGING
            values = {name: each for name, each in values.items() if name not in _UNCHANGING}

        def observers(model: Model) -> list[Observer]:
            return [Held(model, site.observations, self.held)] if self.held else []

        result = site.simulate_members(Members(values), names, every, changes, observers)
        return result.isel(cell=0)

    def errors(self, site: Site, values: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
        """By observable, (day, member) from October to June, and NaN where it does not count.

        SWE and depth are over the standard deviation of their observations. A site with hourly
        observations also has the two winter by winter, as "swe in 1994", in their own units.
        """
        run = self.run(site, values, DAILY)
        days = run.indexes["time"]
        observed = site.observations.reindex(days, columns=(*DAILY, "density"))
        falling = observed["depth"].diff(3).shift(-1) < -3 * _MELT_RATE
        season = np.isin(days.month, scores.SNOW_SEASON)
        ours = {name: run[name].to_numpy()[season] for name in DAILY}
        seen = {name: each.to_numpy()[season, None] for name, each in observed.items()}
        if "depth" not in site.observations:
            seen["depth"] = ours["depth"][:, :1]
        wrong = {name: ours[name] - seen[name] for name in DAILY}

        def over(depth: float, errors: np.ndarray) -> np.ndarray:
            return np.where((seen["depth"] > depth) & (ours["depth"] > depth), errors, np.nan)

        melting = (falling & days.month.isin((3, 4, 5, 6))).to_numpy()[season, None]
        thin = (seen["depth"] > THIN) & (seen["depth"] <= DEEP)
        density = seen["density"] if "density" in site.observations else _ratio(seen)
        found = {
            "albedo": over(DEEP, wrong["albedo"]),
            "melt albedo": np.where(melting, over(DEEP, wrong["albedo"]), np.nan),
            "thin albedo": np.where(thin, wrong["albedo"], np.nan),
            "surface_temperature": over(COVERED, wrong["surface_temperature"]),
            "soil_temperature": over(COVERED, wrong["soil_temperature"]),
            "density": _ratio(ours) - density,
            "runoff": wrong["runoff"],
        }
        for name in scored_amounts(site):
            found[name] = wrong[name] / np.nanstd(seen[name])
        if (site.folder / "observations_hourly.csv").exists():
            found["surface_temperature"] = self._hourly_surface_errors(site, values)
            winters = np.where(days.month.isin(DECEMBER_TO_MAY), scores.winter_of(days), 0)[season]
            found |= {
                f"{name} in {winter}": wrong[name][winters == winter]
                for name in ("swe", "depth")
                for winter in set(winters) - {0}
            }
        counted = {name: each[~np.isnan(each).all(1)] for name, each in found.items()}
        return {name: each for name, each in counted.items() if len(each)}

    def _hourly_surface_errors(self, site: Site, values: Mapping[str, np.ndarray]) -> np.ndarray:
        run = self.run(site, values, ("surface_temperature", "depth"), HOUR)
        hours = run.indexes["time"]
        covered = site.observations["depth"].reindex(hours.floor("D")).to_numpy() > COVERED
        seen = _hourly(site)["surface_temperature"].reindex(hours).to_numpy()
        wrong = run["surface_temperature"].where(run["depth"] > COVERED).to_numpy() - seen[:, None]
        return wrong[covered]


def scored_amounts(site: Site) -> list[str]:
    """Trail Valley's six surveys of SWE, all in April, are too alike for an NRMSE."""
    counts = site.observations.count()
    return [name for name in ("swe", "depth") if counts.get(name, 0) >= 10]


def _ratio(values: Mapping[str, np.ndarray]) -> np.ndarray:
    """The density, where the depth is enough to tell it."""
    return values["swe"] / np.where(values["depth"] > 0.2, values["depth"], np.nan)


@functools.cache
def _hourly(site: Site) -> pd.DataFrame:
    return read_observations(site.folder / "observations_hourly.csv")


def bias(errors: np.ndarray) -> np.ndarray:
    return np.nansum(errors, 0) / _count(errors)


def rmse(errors: np.ndarray) -> np.ndarray:
    return np.sqrt(np.nansum(errors**2, 0) / _count(errors))


def _count(errors: np.ndarray) -> np.ndarray:
    return np.maximum((~np.isnan(errors)).sum(0), 1)
