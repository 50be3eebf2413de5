"""`bmi-snow ensemble`, `sensitivity` and `calibrate`, which run many members at once."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from bmi_snow import netcdf
from bmi_snow.cli.display import (
    FILE,
    names_option,
    number,
    print_table,
    progress_bar,
    save_figure,
    say,
)
from bmi_snow.cli.observed import observations_options
from bmi_snow.errors import InputError

SOURCE = click.Path(path_type=Path)


def _shared(command: Callable[..., None]) -> Any:
    for option in (
        click.option("--seed", type=click.IntRange(0), default=0, show_default=True),
        names_option("--quantities", "-q", help="Such as swe, depth, albedo, soil_temperature."),
        names_option("--parameters", "-p", help="Each NAME, or NAME=LOW:HIGH for your own range."),
        click.option("--scheme", "-s", help="Replace the configuration's scheme."),
    ):
        command = option(command)
    return click.command()(command)


def _ranges(parameters: list[str]) -> dict[str, Any]:
    ranges = {}
    for text in parameters:
        name, _, limits = text.partition("=")
        words = limits.split(":")
        kind = [words.pop(0)] if words[0].isalpha() and len(words) > 2 else []
        try:
            ranges[name] = (*kind, *map(float, words)) if limits else None
        except ValueError:
            raise InputError(
                f"Write a range as NAME=LOW:HIGH, or a distribution as in NAME=normal:MEAN:SD, not "
                f"{text!r}."
            ) from None
    return ranges


def _given(quantities: list[str]) -> dict[str, Any]:
    return {"quantities": quantities} if quantities else {}


@_shared
@click.argument("source", required=False, type=SOURCE)
@click.option("--option", "options", multiple=True, metavar="PROCESS=A,B", help="Options to try.")
@click.option("--members", "-n", type=click.IntRange(1), default=64, show_default=True)
@click.option(
    "--table", type=FILE, help="A CSV file with a row for each member, in place of a draw."
)
@click.option("--scheduler", help="A Dask scheduler's address, or a number of local workers.")
@click.option("--output", "-o", type=FILE, default="ensemble.nc", show_default=True)
def ensemble(
    source: Path | None,
    scheme: str | None,
    parameters: list[str],
    quantities: list[str],
    seed: int,
    options: tuple[str, ...],
    members: int,
    table: Path | None,
    scheduler: str | None,
    output: Path,
) -> None:
    """Run an ensemble on SOURCE, a site folder or a configuration, and plot its spread.

    A parameter may also have a distribution: NAME=normal:MEAN:SD, lognormal:MEDIAN:SD_OF_LOG,
    loguniform:LOW:HIGH or triangular:LOW:MODE:HIGH.
    """
    from bmi_snow.analysis import plots
    from bmi_snow.analysis.evaluation import sites
    from bmi_snow.analysis.members import ensembles
    from bmi_snow.builder.output import refuse_overwriting

    site = sites.open_site(source, scheme=scheme)
    for each in (output, output.with_suffix(".png")):
        site.protect(each)
        refuse_overwriting(each, [table] if table else [])
    if output.suffix.lower() == ".png":
        raise InputError("--output names the NetCDF file; the picture is written beside it.")
    chosen = {text.partition("=")[0]: text.partition("=")[2].split(",") for text in options}
    result = ensembles.ensemble(
        site, _ranges(parameters), chosen, members=table or members, seed=seed,
        scheduler=scheduler, **_given(quantities),
    )  # fmt: skip
    netcdf.remove(output.resolve())
    with netcdf.LOCK, netcdf.plain_name(output) as name:
        result.to_netcdf(name)
    say(result.attrs["title"], f"Wrote {output}")
    save_figure(plots.plot(result), output.with_suffix(".png"))


@_shared
@click.argument("source", required=False, type=SOURCE)
@observations_options
@click.option("--trajectories", type=int, default=40, show_default=True)
@click.option("--levels", type=int, default=8, show_default=True)
@click.option("--output", "-o", type=FILE, help="CSV file for the effects.")
def sensitivity(
    source: Path | None,
    scheme: str | None,
    parameters: list[str],
    quantities: list[str],
    seed: int,
    observations: dict[str, Any] | None,
    trajectories: int,
    levels: int,
    output: Path | None,
) -> None:
    """Rank the parameters by Morris's method on SOURCE, a site folder or a configuration."""
    from bmi_snow.analysis.evaluation import sites
    from bmi_snow.analysis.members import sensitivity

    site = sites.open_site(source, observations, scheme)
    if output:
        site.protect(output)
    effects = sensitivity.sensitivity(
        site, _ranges(parameters), trajectories=trajectories, levels=levels, seed=seed,
        **_given(quantities),
    )  # fmt: skip
    for quantity, table in effects.groupby("quantity", sort=False):
        rows = [(row.Index[1], *map(number, row[1:4])) for row in table.itertuples()]
        title = f"{site.name}: effects on the {table['of'].iloc[0]} of {quantity}"
        print_table(title, ("parameter", "mu_star", "mu", "sigma"), rows)
    if output:
        effects.to_csv(output)
        say(f"Wrote {output}")


@_shared
@click.argument("sources", nargs=-1, required=True, type=SOURCE)
@observations_options
@click.option("--output", "-o", type=FILE, default="calibrated.yaml", show_default=True)
def calibrate(
    sources: tuple[Path, ...],
    scheme: str | None,
    parameters: list[str],
    quantities: list[str],
    seed: int,
    observations: dict[str, Any] | None,
    output: Path,
) -> None:
    """Fit parameters to SOURCES, site folders or a configuration, and write a configuration."""
    from bmi_snow.analysis.members import calibration

    with progress_bar("Fitting", 1.0) as progress:
        result = calibration.calibrate(
            sources, _ranges(parameters), observations=observations, seed=seed, scheme=scheme,
            output=output, progress=progress, **_given(quantities),
        )  # fmt: skip
    values = result[["before", "fitted"]].to_dataframe()
    rows = [(name, *map(number, row)) for name, *row in values.itertuples()]
    print_table("Parameters", ("name", "before", "fitted"), rows)
    nrmse = result["nrmse"].to_series().unstack("fit").dropna(how="all")
    rows = [(*key, *map(number, row)) for key, *row in nrmse.itertuples()]
    print_table("NRMSE; expect left_out on new data", ("part", "quantity", *nrmse.columns), rows)
    say(f"Wrote {output}")
