"""`bmi-snow compare`"""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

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
from bmi_snow.errors import InputError, require_folder

if TYPE_CHECKING:
    import xarray as xr

_HEADINGS = (
    "Heidke", "accuracy", "snowy, observed", "snowy, modelled", "misses", "false alarms", "cells",
)  # fmt: skip


@click.command()
@click.argument("source", required=False, type=click.Path(path_type=Path))
@names_option(
    "--schemes", "--scheme", "-s", help="Default: one from each family; for maps, SOURCE's."
)
@observations_options
@click.option("--codes", help="Of snow maps: theia, fraction, percent, ndsi or 'snow=1 bare=0'.")
@click.option("--variable", help="Of snow maps: the variable or band that holds the snow.")
@click.option("--output", "-o", type=FILE, default="compare.png", show_default=True)
def compare(
    source: Path | None,
    schemes: list[str],
    observations: dict[str, Any] | None,
    codes: str | None,
    variable: str | None,
    output: Path,
) -> None:
    """Run several schemes on SOURCE, a site folder or a configuration, and score them.

    Against a folder of snow maps, SOURCE may also be the output of a finished run.
    """
    from bmi_snow.analysis import plots
    from bmi_snow.analysis.evaluation import comparison
    from bmi_snow.analysis.evaluation.snow_maps.files import are_snow_maps

    if observations and are_snow_maps(observations):
        if observations["variables"]:
            raise InputError("--observed is for a table. Snow maps take --codes and --variable.")
        maps = {"path": observations["path"], "codes": codes, "variable": variable}
        save_figure(plots.plot(_compare_maps(source, schemes, maps, output)), output)
        return
    if codes or variable:
        raise InputError("--codes and --variable need a folder of snow maps as --observations.")
    site = comparison.site_to_run(source, observations)
    site.protect(output)
    with progress_bar("Running", 1.0) as progress:
        result = comparison.compare(site, schemes, progress=progress)
    if "scores" in result:
        for quantity in result["quantity"].values:
            table = result["scores"].sel(quantity=quantity).dropna("score", how="all").to_pandas()
            rows = [(str(scheme), *map(number, row)) for scheme, row in table.iterrows()]
            title = f"{result[quantity].long_name}, {result[quantity].units}"
            print_table(title, ("scheme", *map(str, table.columns)), rows)
        say("rmse_reduction is from the first scheme. first_day, last_day: days late.")
    else:
        peaks = result[["swe", "depth"]].max("time").to_pandas()
        rows = [(str(scheme), *map(number, row)) for scheme, row in peaks.iterrows()]
        print_table(result.attrs["title"], ("scheme", "peak SWE, kg m-2", "peak depth, m"), rows)
    save_figure(plots.plot(result), output)


def _compare_maps(
    source: Path | None, schemes: list[str], maps: dict[str, Any], output: Path
) -> "xr.Dataset":
    from bmi_snow.analysis.evaluation import comparison, sites
    from bmi_snow.analysis.evaluation.snow_maps import files, scoring
    from bmi_snow.builder.output import refuse_overwriting

    require_folder(output)
    paths = files.MapFolder.of(maps).maps(lambda _: None)
    refuse_overwriting(output, [*paths, *filter(None, [source])])
    site = None if scoring.is_finished_run(source) else sites.open_site(source)
    if site:
        site.protect(output)
    with progress_bar("Running", 1.0) as progress:
        result = comparison.compare(site or source, schemes, maps, progress=progress)
    for scheme, table in scoring.table_of(result).groupby("scheme", sort=False):
        rows = [
            (
                date,
                *(f"{v:.3f}".replace("nan", "") for v in row[:4]),
                *(f"{v:.0f}" for v in row[4:]),
            )
            for (_, date), row in zip(table.index, table.to_numpy(), strict=True)
        ]
        print_table(f"{scheme}: {result.attrs['title']}", ("date", *_HEADINGS), rows)
    say("A miss is a cell with snow only in the map, and a false alarm one only in the model.")
    return result
