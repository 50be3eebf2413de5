"""Fitting parameters, always with a score on observations that the fit has not seen."""

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from bmi_snow.analysis.evaluation import scores
from bmi_snow.analysis.evaluation.observations import Observations
from bmi_snow.analysis.evaluation.sites import Site, open_site
from bmi_snow.analysis.members.misfit import Misfit, Sample, Space
from bmi_snow.analysis.members.sampling import Wanted, ranges_for
from bmi_snow.analysis.results.calendars import on_same_dates, part_of
from bmi_snow.builder.members import sections_of
from bmi_snow.builder.parameters import spent_on_forcing
from bmi_snow.builder.restart import overruled
from bmi_snow.config.loading import ConfigSource, changed, to_yaml
from bmi_snow.errors import InputError
from bmi_snow.model.access import Access
from bmi_snow.output.legible import legible
from bmi_snow.physics.registry import PARAMETERS
from bmi_snow.physics.weather.adjustment import PERTURBATIONS
from bmi_snow.runs.restart_file import read_restart, write_restart

_MOST_FOLDS = 3  # of one site's winters
Fold = tuple[str, list[Sample], Sample]  # its name, what is fitted and what is left out


def calibrate(
    sources: ConfigSource | Site | Sequence[ConfigSource | Site],
    parameters: Wanted,
    *,
    observations: Observations | None = None,
    quantities: Sequence[str] | Mapping[str, float] = ("swe", "depth"),
    seed: int = 0,
    restraint: float = 0.01,
    iterations: int = 12,
    scheme: str | None = None,
    output: str | os.PathLike[str] | None = None,
    progress: Callable[[float], None] | None = None,
) -> xr.Dataset:
    """Fit parameters to one site or several, and score the fit on data that it has not seen.

    Each site is left out in turn or, with one site, each third of its winters.

    Args:
        sources: A configuration of one cell or a site folder, or a list of site folders.
        parameters: Their names, or a mapping from each to its (low, high). A name alone, or with
            None, has its plausible range.
        observations: A table of observations, or a mapping with its `path` and how to read it.
            Only for a single site.
        quantities: The observed quantities to fit, or a mapping from each to its weight.
        seed: Of the random starting points.
        restraint: The strength of a pull towards the values before the fit.
        iterations: Limits the steps of the least-squares search.
        scheme: Replaces the configuration's scheme.
        output: A YAML file to write: the first run's configuration with the fitted values.
        progress: A function that is called with the share of the work that is done.

    Returns:
        The parameters' values `before`, `fitted` to everything, and `left_out`, which are fitted
            anew without each part. `nrmse` scores the three by (fit, part, quantity).

    Raises:
        BmiSnowError: A site has no observations of the quantities, there is only one winter at one
            site, or a parameter or its range is refused.
    """
    many: Any = sources if isinstance(sources, list | tuple) else [sources]
    if observations and len(many) > 1:
        raise InputError("With several sites, each folder brings its own observations.")
    sites = [open_site(each, observations, scheme) for each in many]
    weights = (
        dict(quantities) if isinstance(quantities, Mapping) else dict.fromkeys(quantities, 1.0)
    )
    for site in sites:
        if site.observations is None or not weights.keys() & set(site.observations):
            raise InputError(f"{site.name} has no observations of {' or '.join(weights)}.")
        if output:
            site.protect(Path(output))
    space = Space(ranges_for(sites[0], parameters))
    before = _present_values(sites[0], space.names)
    prior = space.to_unit(before)
    folds = _by_site(sites) if len(sites) > 1 else _by_winter(sites[0], list(weights))

    fits = []
    for samples in ([Sample(site) for site in sites], *(fitted for _, fitted, _ in folds)):
        unit = Misfit(samples, space, weights, prior, restraint).minimise(seed, 15, iterations)
        fits.append({name: float(each) for name, each in space.from_unit(unit).items()})
        if progress:
            progress(len(fits) / (1 + len(folds)))

    nrmse = np.full((3, len(folds), len(weights)), np.nan)
    for n, (_, _, part) in enumerate(folds):
        values = {
            name: np.array([before[name], fits[0][name], fits[1 + n][name]]) for name in before
        }
        simulated = part.site.at_its_cell(values, list(weights))
        for q, name in enumerate(weights):
            if (errors := part.errors(simulated, name)) is not None:
                nrmse[:, n, q] = (errors**2).mean("time") ** 0.5
    if output:
        _write(sites[0], fits[0], Path(output))
    return xr.Dataset(
        {
            "nrmse": (("fit", "part", "quantity"), nrmse),
            "before": ("parameter", list(before.values())),
            "fitted": ("parameter", list(fits[0].values())),
            "left_out": (("part", "parameter"), [list(each.values()) for each in fits[1:]]),
        },
        {
            "fit": ["before", "fitted", "left_out"],
            "part": [name for name, _, _ in folds],
            "quantity": list(weights),
            "parameter": space.names,
        },
    )


def _present_values(site: Site, names: Sequence[str]) -> dict[str, float]:
    neutral = {name: PARAMETERS[name].default for name in set(names) & set(PERTURBATIONS)}
    if site.runs[0].parameters.keys() & set(PERTURBATIONS):  # a restart may bring its own
        neutral = {}
    model = site.model({"parameters": neutral})
    # Stations' weather has followed the rates already, and without them it follows monthly ones.
    given, spent = site.runs[0].parameters, spent_on_forcing(site.runs[0], model.forcing)
    for name in spent.intersection(names) - given.keys():
        raise InputError(f"To fit {name} here, give the value to start from under 'parameters'.")
    access = Access(model)
    return {n: float(given[n] if n in spent else access.pointer(n)[0]) for n in names}


def _by_site(sites: Sequence[Site]) -> list[Fold]:
    names = [site.name for site in sites]
    return [
        (
            site.name if names.count(site.name) == 1 else f"{site.name} {n + 1}",
            [Sample(other) for other in sites if other is not site],
            Sample(site),
        )
        for n, site in enumerate(sites)
    ]


def _by_winter(site: Site, quantities: list[str]) -> list[Fold]:
    assert site.observations is not None
    days = site.simulate({}, ["swe"]).indexes["time"]
    observed = on_same_dates(site.observations.filter(quantities), days).dropna(how="all")
    observed = observed[np.isin(part_of(observed.index, "month"), scores.snow_season(site.south))]
    counts = pd.Series(scores.winter_of(observed.index, site.south)).value_counts()
    winters = sorted(int(winter) for winter in counts.index[counts >= 2])
    if len(winters) < 2:
        raise InputError(
            f"{site.name} has observations in {len(winters)} winter, so nothing can be left out "
            "to test the fit. Give a second winter or a second site."
        )
    groups = [winters[n::_MOST_FOLDS] for n in range(min(_MOST_FOLDS, len(winters)))]
    return [
        (
            " ".join(map(str, group)),
            [Sample(site, frozenset(winters) - set(group))],
            Sample(site, frozenset(group)),
        )
        for group in groups
    ]


def _write(site: Site, values: Mapping[str, float], path: Path) -> None:
    changes: dict[str, Any] = sections_of(values)
    restart = site.runs[0].initial.restart
    if restart and values.keys() & set((saved := read_restart(restart)).set_by_host):
        # What a host had set would overrule the fitted values, so they get a restart of their own.
        copy = path.absolute().with_suffix(".restart.nc")
        site.protect(copy)
        write_restart(copy, overruled(saved, values.keys()))
        changes["initial"] = {"restart": copy}
    config = changed(
        site.runs[0], {**changes, "output": {"path": path.absolute().with_suffix(".nc")}}
    )
    heading = f"# Fitted by bmi-snow calibrate, for {legible(site.name)}."
    path.write_text(f"{heading}\n{to_yaml(config)}", "utf-8")
