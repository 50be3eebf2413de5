"""`bmi-snow schemes`"""

import click

from bmi_snow.analysis import catalogue
from bmi_snow.cli.display import print_table


@click.command()
@click.argument("scheme", required=False)
def schemes(scheme: str | None) -> None:
    """List schemes, options, parameters and variables, or what SCHEME uses."""
    for table in catalogue.of_scheme(scheme) if scheme else catalogue.everything():
        print_table(*table)
