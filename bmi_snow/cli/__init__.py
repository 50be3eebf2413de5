"""The `bmi-snow` command."""

from typing import Any

import click

from bmi_snow.cli.compare import compare
from bmi_snow.cli.compile import precompile
from bmi_snow.cli.display import announcing_compilation, legible_warnings
from bmi_snow.cli.init import init
from bmi_snow.cli.members import calibrate, ensemble, sensitivity
from bmi_snow.cli.plot import plot
from bmi_snow.cli.run import run
from bmi_snow.cli.schemes import schemes
from bmi_snow.errors import BmiSnowError
from bmi_snow.output.legible import legible_lines
from bmi_snow.version import __version__


class _Commands(click.Group):
    def invoke(self, context: click.Context) -> Any:
        try:
            with legible_warnings(), announcing_compilation():
                return super().invoke(context)
        except BrokenPipeError:
            raise
        except (BmiSnowError, OSError) as error:
            raise click.ClickException(legible_lines(str(error))) from error


@click.group(
    cls=_Commands,
    commands=[run, init, schemes, plot, compare, ensemble, sensitivity, calibrate, precompile],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="bmi-snow")
def main() -> None:
    """Energy-balance snow. Try `bmi-snow run`, then `bmi-snow plot`."""
