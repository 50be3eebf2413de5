"""Ensembles over parameters, options and perturbed weather."""

import itertools
from collections.abc import Mapping, Sequence

import numpy as np
import xarray as xr
from scipy.stats import qmc

from bmi_snow.analysis.evaluation.sites import Site, open_site
from bmi_snow.analysis.members.as_cells import Wanted, ranges_for, run_members
from bmi_snow.analysis.results.calendars import on_same_dates
from bmi_snow.config.loading import ConfigSource
from bmi_snow.errors import InputError
from bmi_snow.output.legible import legible


def ensemble(
    source: ConfigSource | Site = None,
    parameters: Wanted = None,
    options: Mapping[str, Sequence[str]] | None = None,
    *,
    members: int = 64,
    seed: int = 0,
    quantities: Sequence[str] = ("swe", "depth"),
    scheme: str | None = None,
    scheduler: str | int | None = None,
) -> xr.Dataset:
    """Run many versions of one site, with different parameters, options or weather.

    Args:
        source: A configuration of one cell, as for `run`, or a site folder.
        parameters: Their names, or a mapping from each to its (low, high). A name alone, or with
            None, has its plausible range. Some, such as `precipitation_factor`, perturb the
            weather. With neither these nor `options`, the scheme's own are varied.
        options: A mapping from a process to the options to try. Each set of parameters is run with
            every combination.
        members: The number of sets of parameters, which are drawn as a Latin hypercube.
        seed: Of that draw.
        quantities: What to return, by the names that observations have.
        scheme: Replaces the configuration's scheme.
        scheduler: The address of a Dask scheduler, or a number of local workers.

    Returns:
        Daily means by (member, time), with each member's values as coordinates.

    Raises:
        BmiSnowError: The site has several cells, `members` is below 1, or a parameter, range or
            option is refused.
    """
    site = open_site(source, scheme=scheme)
    if members < 1:
        raise InputError(f"An ensemble needs at least one member, not {members}.")
    ranges = ranges_for(site, parameters) if parameters or not options else {}
    values = {}
    if ranges:
        unit = qmc.LatinHypercube(len(ranges), seed=seed).random(members)
        values = dict(
            zip(ranges, qmc.scale(unit, *zip(*ranges.values(), strict=True)).T, strict=True)
        )
    options = options or {}
    combinations = [
        dict(zip(options, each, strict=True)) for each in itertools.product(*options.values())
    ]
    if scheduler is None:
        runs = [run_members(site, values, quantities, chosen) for chosen in combinations]
    else:
        from bmi_snow.analysis.members.on_cluster import members_on_cluster

        runs = members_on_cluster(scheduler, site, values, quantities, combinations)
    labelled = [
        run.assign_coords({name: ("member", each) for name, each in values.items()}).assign_coords(
            {
                f"{name}_option": ("member", [each] * run.sizes["member"])
                for name, each in chosen.items()
            }
        )
        for run, chosen in zip(runs, combinations, strict=True)
    ]
    result = xr.concat(labelled, "member").transpose("member", "time")
    result = result.assign_coords(member=np.arange(result.sizes["member"]))
    result.attrs["title"] = (
        f"{legible(site.name)}: {result.sizes['member']} members of {site.runs[0].scheme}"
    )
    if site.observations is not None:
        observed = on_same_dates(site.observations, result.indexes["time"])
        for name in set(quantities) & set(observed):
            result[f"observed_{name}"] = ("time", observed[name].to_numpy())
    return result
