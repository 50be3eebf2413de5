"""`bmi-snow run`"""

import datetime
from pathlib import Path

import click
import numpy as np

from bmi_snow.cli.display import FILE, print_table, progress_bar
from bmi_snow.config.loading import changed, load_config
from bmi_snow.model.model import Model
from bmi_snow.variables import BUDGETS

_SIGNS = {"sublimation": -1, "outflow": -1, "sensible": -1, "latent": -1, "export": -1}


@click.command()
@click.argument("config", required=False, type=FILE)
@click.option("--scheme", "-s", help="Replace the configuration's scheme.")
@click.option("--output", "-o", type=FILE, help="Replace the configuration's output file.")
def run(config: Path | None, scheme: str | None, output: Path | None) -> None:
    """Run CONFIG, or the built-in synthetic winter into snow.nc."""
    from bmi_snow.analysis.running import forced, run_to_end
    from bmi_snow.model.recording import record

    output = output or (None if config else Path("snow.nc"))
    changes = {"scheme": scheme, "output": output and {"path": output}}
    settings = changed(load_config(config), {key: each for key, each in changes.items() if each})
    model = Model(forced(settings))
    with progress_bar("Running", model.clock.end) as progress:
        if settings.output:
            record(model, settings.output)
        run_to_end(model, progress)
    _summarise(model)
    if settings.output:
        click.echo(f"Wrote {settings.output.path}")
    else:
        click.echo("Nothing was written: add an 'output' section, or pass --output.")


def _summarise(model: Model) -> None:
    assert model.records is not None
    clock, engine = model.clock, model.engine
    end = clock.start + datetime.timedelta(seconds=clock.end)
    count = len(engine.cells)
    click.echo(
        f"Scheme {model.assembly.scheme.name}, forcing: {model.records.label}\n"
        f"{clock.start} to {end} in steps of {clock.step:g} s, {count} cell{'s' * (count > 1)}\n"
    )
    model.state.keep_requests_current()
    for kind, units, scale in (("water", "kg m-2", 1.0), ("energy", "W m-2", 1 / clock.end)):
        terms = {
            each.field.removeprefix(f"{kind}_"): scale * engine[each.field][engine.cells]
            for each in BUDGETS
            if each.field.startswith(kind)
        }
        residual = np.abs(terms.pop("residual")).max()
        terms["change in storage"] = terms.pop("storage") - terms.pop("initial")
        rows = [
            (name, f"{_SIGNS.get(name, 1) * each.mean() + 0.0:10.3f}")
            for name, each in terms.items()
        ]
        rows.append(("largest residual", f"{residual:10.1e}"))
        print_table("", (f"{kind.capitalize()} budget, gains positive", f"{units:>10}"), rows)
