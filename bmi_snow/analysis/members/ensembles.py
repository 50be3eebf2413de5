"""Ensembles over parameters, options and perturbed weather."""

import itertools
import logging
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
import xarray as xr

from bmi_snow.analysis.evaluation.sites import Site, in_order_of, open_site
from bmi_snow.analysis.members.sampling import Wanted, draw
from bmi_snow.analysis.members.table import OPTION, Listed, MemberTable, read_members
from bmi_snow.analysis.results.calendars import on_same_dates
from bmi_snow.analysis.results.gridded import on_grid
from bmi_snow.builder.members import Members
from bmi_snow.config.loading import ConfigSource, changed
from bmi_snow.core.layout import LANES
from bmi_snow.errors import InputError
from bmi_snow.output.legible import legible


def ensemble(
    source: ConfigSource | Site = None,
    parameters: Wanted = None,
    options: Mapping[str, Sequence[str]] | None = None,
    *,
    members: int | MemberTable = 64,
    seed: int = 0,
    quantities: Sequence[str] = ("swe", "depth"),
    scheme: str | None = None,
    scheduler: str | int | None = None,
) -> xr.Dataset:
    """Run many versions of one configuration, with different parameters, options or weather.

    Args:
        source: A configuration of any domain, as for `run`, or a site folder.
        parameters: Their names, or a mapping from each to its (low, high) or its distribution. A
            name alone, or with None, has its plausible range. A distribution is one of SciPy's, or
            ("normal", mean, sd), ("lognormal", median, sd of the logarithm), ("loguniform", low,
            high) or ("triangular", low, mode, high). Some parameters, such as
            `precipitation_factor`, perturb the weather. With neither these nor `options`, the
            scheme's own are varied.
        options: A mapping from a process to the options to try. Each set of parameters is run with
            every combination.
        members: The number of sets of parameters, which are drawn as a Latin hypercube. Or the sets
            themselves, as a DataFrame, a mapping or a CSV file with a column for each parameter.
        seed: The seed of that draw.
        quantities: What to return, by the names that observations have.
        scheme: Replaces the configuration's scheme.
        scheduler: The address of a Dask scheduler, or a number of local workers.

    Returns:
        Daily means by (member, time), and by the grid's dimensions if it has several cells. Each
            member's values are coordinates.

    Raises:
        BmiSnowError: `members` is below 1, or a parameter, range, option or table is refused.
    """
    site = open_site(source, scheme=scheme)
    if isinstance(parameters, pd.DataFrame):
        raise InputError("`parameters` takes names and ranges. Give a table as `members`.")
    if isinstance(members, float):
        raise InputError(f"members must be a whole number or a table, not {members!r}.")
    if not isinstance(members, int | np.integer):
        if parameters:
            raise InputError("A table of members gives their values, so leave `parameters` out.")
        listed = read_members(members)
    elif members < 1:
        raise InputError(f"An ensemble needs at least one member, not {members}.")
    else:
        listed = Listed(
            draw(site, parameters, int(members), seed) if parameters or not options else {}, {}
        )
    listed = _with_options(listed, options or {})
    result = _run(site, listed, quantities, scheduler).transpose("member", "time", "cell")
    _warn_if_alike(result, listed)
    result = on_grid(result, site.grid) if site.grid.size > 1 else result.isel(cell=0)
    labels = {**listed.values, **{name + OPTION: each for name, each in listed.options.items()}}
    labels |= {} if listed.names is None else {"member_name": listed.names}
    count = result.sizes["member"]
    result = result.assign_coords(
        {**{name: ("member", each) for name, each in labels.items()}, "member": np.arange(count)}
    )
    result.attrs["title"] = f"{legible(site.name)}: {count} members of {site.runs[0].scheme}"
    if site.observations is not None:
        observed = on_same_dates(site.observations, result.indexes["time"])
        for name in set(quantities) & set(observed):
            result[f"observed_{name}"] = ("time", observed[name].to_numpy())
    return result


def _warn_if_alike(result: xr.Dataset, listed: Listed) -> None:
    varied = [n for n, each in (listed.values | listed.options).items() if (each != each[0]).any()]
    if varied and all(
        np.array_equal(member, each.values[0], equal_nan=True)
        for each in result.data_vars.values()
        for member in each.values[1:]
    ):
        logging.getLogger("bmi_snow").warning(
            "All members give the same result, so these have no effect in this run: %s.",
            ", ".join(varied),
        )


def _with_options(listed: Listed, options: Mapping[str, Sequence[str]]) -> Listed:
    """Repeat all members for each combination of the options."""
    for process in options.keys() & listed.options.keys():
        raise InputError(f"The options of {process} are in both `options` and the table.")
    for process, tried in options.items():
        if isinstance(tried, str) or not len(tried):
            raise InputError(f"The options of {process} must be a list of one name or more.")
    combinations = list(itertools.product(*options.values()))
    count = listed.size
    own, values = (
        {name: np.tile(each, len(combinations)) for name, each in columns.items()}
        for columns in (listed.options, listed.values)
    )
    added = {name: np.repeat([c[n] for c in combinations], count) for n, name in enumerate(options)}
    names = None if listed.names is None else np.tile(listed.names, len(combinations))
    return Listed(values, own | added, names)


def _run(
    site: Site, listed: Listed, quantities: Sequence[str], scheduler: str | int | None
) -> xr.Dataset:
    """Run the members that share their options together, here or in parts on Dask's workers."""
    by_options: dict[tuple[str, ...], list[int]] = {}
    for n in range(listed.size):
        by_options.setdefault(tuple(str(c[n]) for c in listed.options.values()), []).append(n)

    def members_of(group: np.ndarray) -> Members:
        chosen = {process: str(each[group[0]]) for process, each in listed.options.items()}
        return Members(listed.values, chosen).select(group)

    groups = [np.array(each) for each in by_options.values()]
    if scheduler is None:
        results = [site.simulate_members(members_of(each), quantities) for each in groups]
        return in_order_of(groups, results)
    from bmi_snow.analysis.running.cluster import connected, workers_of

    # Each worker reads the forcing itself.
    unopened = replace(site, runs=tuple(changed(each, {"threads": 1}) for each in site.runs))
    with connected(scheduler) as client:
        most, cells = workers_of(client), len(site.grid.cells)
        groups = [
            part
            for each in groups
            for part in np.array_split(
                each, min(most, len(each), math.ceil(len(each) * cells / LANES))
            )
        ]
        futures = [
            client.submit(Site.simulate_members, unopened, members_of(each), quantities, pure=False)
            for each in groups
        ]
        return in_order_of(groups, client.gather(futures))
