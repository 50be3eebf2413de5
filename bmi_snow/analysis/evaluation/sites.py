"""A site: one or more runs with forcing, and what was observed there."""

import functools
import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import pandas as pd
import xarray as xr

from bmi_snow.analysis.evaluation.hemisphere import lies_south
from bmi_snow.analysis.evaluation.observations import Observations, daily_observations, section_of
from bmi_snow.analysis.evaluation.quantities import simulate
from bmi_snow.analysis.results.calendars import suits_pandas, time_index
from bmi_snow.analysis.running.runs import forced
from bmi_snow.config.loading import ConfigSource, changed, load_config, read_yaml, validate
from bmi_snow.config.schema import Config
from bmi_snow.errors import InputError, require_folder, unknown
from bmi_snow.forcing.opening import open_forcing, zone_of
from bmi_snow.forcing.records import Forcing
from bmi_snow.model.model import Model
from bmi_snow.model.recording import input_paths, refuse_overwriting
from bmi_snow.model.warnings import Warnings, warnings_for
from bmi_snow.quantities.constants import DAY


@dataclass(frozen=True, eq=False)
class Site:
    name: str
    runs: tuple[Config, ...]
    observations: pd.DataFrame | None = None  # daily
    folder: Path | None = None
    files: tuple[Path, ...] = ()  # that describe it, beside those of its runs

    @functools.cached_property
    def forcing(self) -> tuple[Forcing | None, ...]:
        opened = tuple(open_forcing(config) for config in self.runs)
        warnings_for(*opened)
        return opened

    @functools.cached_property
    def south(self) -> bool:
        return lies_south(Model(self.runs[0], self.forcing[0], warnings=Warnings(muted=True)))

    def protect(self, output: Path) -> None:
        """Refuse an output that has no folder, or would overwrite one of the site's files."""
        require_folder(output)
        for config, records in zip(self.runs, self.forcing, strict=True):
            refuse_overwriting(output, [*self.files, *input_paths(config, records)])

    def simulate(
        self,
        changes: Mapping[str, Any],
        names: Iterable[str],
        every: float = DAY,
        start: Callable[[Config, Forcing | None], Model] = Model,
    ) -> xr.Dataset:
        """All runs along one time axis, with these sections of the configuration changed."""
        names = list(names)
        parts = [
            simulate(start(changed(config, changes), records), names, every)
            for config, records in zip(self.runs, self.forcing, strict=True)
        ]
        joined = xr.concat(parts, "time").sortby("time")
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


def open_site(
    source: ConfigSource | Site,
    observations: Observations | None = None,
    scheme: str | None = None,
) -> Site:
    """A folder with site.yaml and observations.csv, or a configuration."""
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
