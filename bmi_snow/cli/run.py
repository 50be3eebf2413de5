"""`bmi-snow run`"""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from bmi_snow.builder.models import Builder
from bmi_snow.cli.display import FILE, print_table, progress_bar, say
from bmi_snow.config.loading import changed, load_config
from bmi_snow.runs.loop import Progress, Run

if TYPE_CHECKING:
    from bmi_snow.analysis.running.summary import Summary

_LOSSES = ("sublimation", "outflow", "sensible", "latent", "export", "ice_melt", "left_domain")
_LABELS = {"ice_melt": "outflow of melted firn and ice", "left_domain": "slid out of the domain"}


@click.command()
@click.argument("config", required=False, type=FILE)
@click.option("--scheme", "-s", help="Replace the configuration's scheme.")
@click.option(
    "--output",
    "-o",
    type=click.Path(path_type=Path),
    help="Replace the configuration's output: NetCDF, or a store if it ends in .zarr.",
)
@click.option("--resume", is_flag=True, help="Go on from the checkpoint of a stopped run.")
@click.option("--scheduler", help="Run in tiles: a Dask scheduler, or a number of local workers.")
@click.option("--tiles", type=click.IntRange(1), help="How many. Default: by workers and cells.")
def run(
    config: Path | None,
    scheme: str | None,
    output: Path | None,
    resume: bool,
    scheduler: str | None,
    tiles: int | None,
) -> None:
    """Run CONFIG, or the built-in synthetic winter into snow.nc."""
    from bmi_snow.analysis.running.runs import forced, write_run
    from bmi_snow.analysis.running.summary import Summary

    output = output or (None if config else Path("snow.nc"))
    changes = {"scheme": scheme, "output": output and {"path": output}}
    settings = changed(load_config(config), {key: each for key, each in changes.items() if each})
    with progress_bar("Running", 1.0) as progress:
        if forced(settings).output or resume or scheduler or tiles:
            path, summary = write_run(settings, resume, scheduler, tiles, progress)
            closing = f"Wrote {path}"
        else:
            model = Builder().model(settings)
            Run(model, Progress(progress, model.clock.end)).complete()
            summary = Summary.of(model)
            closing = "Nothing was written: add an 'output' section, or pass --output."
    _print_budgets(summary)
    say(closing)


def _print_budgets(summary: "Summary") -> None:
    say(summary.subject, f"{summary.period}, {summary.cells} cell{'s' * (summary.cells > 1)}")
    for kind, units, scale in (("water", "kg m-2", 1.0), ("energy", "W m-2", 1 / summary.seconds)):
        terms = {
            name.removeprefix(f"{kind}_"): scale * each
            for name, each in summary.sums.items()
            if name.startswith(kind)
        }
        residual = terms.pop("residual")
        terms.pop("transport", None)  # within the domain it cancels
        stored, labels = "change in storage", dict(_LABELS)
        if "ice_melt" in terms:
            melted = terms.pop("ice_melt")
            terms |= {"outflow": terms.pop("outflow") - melted, "ice_melt": melted}
            stored, labels["outflow"] = "change in snow, firn and ice", "outflow of rain and snow"
        terms[stored] = terms.pop("storage") - terms.pop("initial")
        rows = [
            (labels.get(n, n), f"{(-each if n in _LOSSES else each) / summary.area + 0.0:10.3f}")
            for n, each in terms.items()
        ]
        rows.append(("largest residual", f"{residual:10.1e}"))
        print_table("", (f"{kind.capitalize()} budget, gains positive", f"{units:>10}"), rows)
