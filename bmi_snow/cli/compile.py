"""`bmi-snow compile`"""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import click

from bmi_snow.builder.models import Builder
from bmi_snow.cli.display import FILE, names_option, progress_bar, say
from bmi_snow.config.loading import changed, load_config, validate
from bmi_snow.config.schema import Config
from bmi_snow.core.cache import folders
from bmi_snow.errors import InputError
from bmi_snow.model.warnings import Warnings
from bmi_snow.schemes import HEADLINE_SCHEMES


@click.command("compile")
@click.argument("configs", nargs=-1, type=FILE)
@names_option("--schemes", help="Default: each configuration's own, or the five main ones.")
def precompile(configs: tuple[Path, ...], schemes: list[str]) -> None:
    """Compile now what CONFIGS need, or what most runs do. No run is made or written."""
    given = [load_config(path) for path in configs] or list(_usual())
    names = schemes or ([] if configs else HEADLINE_SCHEMES)
    wanted = [changed(each, {"scheme": name}) for each in given for name in names] or given
    with progress_bar("Configurations", len(wanted)) as progress:
        for done, config in enumerate(wanted, 1):
            Builder(Warnings(muted=True)).model(config).compile()
            progress(done)
    kept = next(filter(_can_be_written, folders()), None)
    if kept is None:
        raise InputError("No folder can keep the compiled code. Name one in NUMBA_CACHE_DIR.")
    say(f"The compiled code is in {kept}")


def _usual() -> Iterator[Config]:
    for grid in (None, {"type": "points", "shape": [2]}):
        for forcing in (None, {"synthetic": True}):
            yield validate({"grid": grid, "forcing": forcing})


def _can_be_written(folder: Path) -> bool:
    try:
        with tempfile.TemporaryFile(dir=folder):
            return True
    except OSError:
        return False
