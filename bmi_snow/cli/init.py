"""`bmi-snow init`"""

from pathlib import Path

import click

from bmi_snow.cli.display import FILE
from bmi_snow.errors import InputError
from bmi_snow.schemes import DEFAULT_SCHEME


@click.command()
@click.argument("forcing", required=False, type=FILE)
@click.option("--scheme", "-s", default=DEFAULT_SCHEME, show_default=True)
@click.option("--output", "-o", type=FILE, default="snow.yaml", show_default=True)
@click.option("--force", is_flag=True, help="Replace an existing configuration.")
def init(forcing: Path | None, scheme: str, output: Path, force: bool) -> None:
    """Write a commented configuration for FORCING, or for the synthetic winter."""
    from bmi_snow.analysis.starter import starter_config

    if output.exists() and not force:
        raise InputError(f"{output} exists. Pass --force to replace it, or --output.")
    output.write_text(starter_config(forcing, scheme, output), encoding="utf-8")
    click.echo(f"Wrote {output}. Check its site values, then: bmi-snow run {output}")
