"""A site: one or more runs with forcing, and what was observed there."""

import functools
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from bmi_snow.analysis.evaluation.observations import Observations, daily_observations, section_of
from bmi_snow.analysis.evaluation.quantities import simulate
from bmi_snow.analysis.evaluation.scores import lies_south
from bmi_snow.analysis.results.calendars import suits_pandas, time_index
from bmi_snow.analysis.running.runs import forced
from bmi_snow.builder.grids import build_grid
from bmi_snow.builder.members import Members
from bmi_snow.builder.models import Builder
from bmi_snow.builder.output import input_paths, refuse_overwriting
from bmi_snow.builder.weather import zone_of
from bmi_snow.config.loading import ConfigSource, changed, load_config, read_yaml, validate
from bmi_snow.config.schema import Config
from bmi_snow.errors import InputError, require_folder, unknown
from bmi_snow.forcing.records import Forcing
from bmi_snow.geo.grid import Grid
from bmi_snow.model.model import Model
from bmi_snow.model.warnings import Warnings
from bmi_snow.quantities.constants import DAY
from bmi_snow.runs.loop import Observer


@dataclass(frozen=True, eq=False)
class Site:
    name: str
    runs: tuple[Config, ...]
    observations: pd.DataFrame | None = None  # daily
    folder: Path | None = None
    files: tuple[Path, ...] = ()  # that describe it, beside those of its runs

    @functools.cached_property
    def builders(self) -> tuple[Builder, ...]:
        """One for each run, which keeps its forcing open. Together they give each warning once."""
        warnings = Warnings()
        return tuple(Builder(warnings) for _ in self.runs)

    @property
    def forcing(self) -> tuple[Forcing | None, ...]:
        return tuple(map(Builder.forcing, self.builders, self.runs))

    @functools.cached_property
    def grid(self) -> Grid:
        forcing = self.builders[0].forcing(self.runs[0])
        return build_grid(self.runs[0].grid, forcing.grid if forcing else None)

    @functools.cached_property
    def south(self) -> bool:
        forcing = self.builders[0].forcing(self.runs[0])
        return lies_south(Builder(Warnings(muted=True)).model(self.runs[0], forcing=forcing))

    def model(self, changes: Mapping[str, Any]) -> Model:
        """Build the first run's model, with these sections of its configuration changed."""
        return self.builders[0].model(changed(self.runs[0], changes))

    def protect(self, output: Path) -> None:
        """Refuse an output that has no folder, or would overwrite one of the site's files."""
        require_folder(output)
        for config, forcing in zip(self.runs, self.forcing, strict=True):
            refuse_overwriting(output, [*self.files, *input_paths(config, forcing)])

    def simulate(
        self, changes: Mapping[str, Any], names: Iterable[str], every: float = DAY
    ) -> xr.Dataset:
        """Return means by (time, cell), with these sections of the configuration changed."""
        return self.simulate_members(None, names, every, changes).isel(member=0)

    def simulate_members(
        self,
        members: Members | None,
        names: Iterable[str],
        every: float = DAY,
        changes: Mapping[str, Any] | None = None,
        observers: Callable[[Model], Iterable[Observer]] = lambda model: (),
    ) -> xr.Dataset:
        """Return means by (time, member, cell), with all of the site's runs along one time axis."""
        names, parts = list(names), []
        for builder, run in zip(self.builders, self.runs, strict=True):
            config = changed(run, changes) if changes else run
            groups = builder.groups(config, members) if members else [np.zeros(1, int)]
            results = []
            for group in groups:
                model = builder.model(config, members=members.select(group) if members else None)
                results.append(simulate(model, names, every, observers(model)))
            parts.append(in_order_of(groups, results))
        return self._joined(parts)

    def at_its_cell(self, values: Mapping[str, np.ndarray], names: Iterable[str]) -> xr.Dataset:
        """Return the daily means of members with these values, by (time, member)."""
        if self.grid.size > 1:
            raise InputError(
                f"{self.name} has {self.grid.size} cells, and fits and sensitivities are for one."
            )
        return self.simulate_members(Members(values), names).isel(cell=0)

    def _joined(self, parts: Sequence[xr.Dataset]) -> xr.Dataset:
        joined = xr.concat(parts, "time").sortby("time") if len(parts) > 1 else parts[0]
        seconds = joined["time"].to_numpy()
        calendar, *others = dict.fromkeys(part["time"].calendar for part in parts)
        if others and not all(suits_pandas(seconds, each) for each in (calendar, *others)):
            raise InputError(
                f"The runs of site {self.name} differ in calendar: {calendar} and {others[0]}."
            )
        if not joined.indexes["time"].is_unique:
            raise InputError(f"The runs of site {self.name} overlap in time.")
        joined = joined.assign_coords(time=time_index(seconds, calendar))
        joined["time"].encoding["calendar"] = calendar
        return joined


def in_order_of(groups: Sequence[np.ndarray], results: Sequence[xr.Dataset]) -> xr.Dataset:
    """Join the results of some groups of members, in the order of the members' numbers."""
    if len(results) == 1:
        return results[0]
    joined = xr.concat(results, "member", join="outer")
    return joined.isel(member=np.argsort(np.concatenate(groups)))


def open_site(
    source: ConfigSource | Site,
    observations: Observations | None = None,
    scheme: str | None = None,
) -> Site:
    """Open a folder with site.yaml and observations.csv, or a configuration."""
    site = source if isinstance(source, Site) else _read_site(source, observations)
    if scheme is None:
        return site
    return replace(site, runs=tuple(changed(each, {"scheme": scheme}) for each in site.runs))


def _read_site(source: ConfigSource, observations: Observations | None) -> Site:
    files = tuple(section_of(observations).paths) if observations else ()
    if isinstance(source, str | os.PathLike) and source != "" and Path(source).is_dir():
        folder = Path(source).absolute()
        if not observations and (folder / "observations.csv").exists():
            observations = folder / "observations.csv"
        files += (*folder.glob("observations*.csv"), folder / "site.yaml")
        site = Site(folder.resolve().name, _runs_in(folder), None, folder, files)
    else:
        config = forced(load_config(source))
        synthetic = config.forcing is not None and config.forcing.synthetic
        name = config.origin[0].stem if config.origin else "run"
        site = Site("synthetic winter" if synthetic else name, (config,), files=files)
    if not observations:
        return site
    return replace(
        site, observations=daily_observations(observations, lambda: zone_of(site.runs[0]))
    )


def _runs_in(folder: Path) -> tuple[Config, ...]:
    path = folder / "site.yaml"
    content = read_yaml(path)
    runs = content.pop("runs", None)
    if not runs or not isinstance(runs, list):
        raise InputError(f"{path} needs 'runs': a list, each with 'forcing'.")
    configs = []
    for run in runs:
        if not isinstance(run, dict) or "forcing" not in run:
            raise InputError(f"Each of the runs in {path} needs 'forcing'.")
        known = ("forcing", "soil_temperature", "time")
        for key in run.keys() - set(known):
            raise unknown(f"key in a run of {path}:", key, known)
        forcing = run["forcing"] if isinstance(run["forcing"], dict) else {"path": run["forcing"]}
        initial = {key: run[key] for key in run.keys() & {"soil_temperature"}}
        own = {"forcing": forcing, "initial": initial, "time": run.get("time")}
        configs.append(validate({**content, **own}, folder))
    return tuple(configs)
