"""`bmi-snow init`"""

from pathlib import Path
from typing import Any

import click

from bmi_snow.cli.display import FILE, print_table, progress_bar, save_figure, say
from bmi_snow.config.loading import validate
from bmi_snow.errors import InputError, require_folder
from bmi_snow.schemes import DEFAULT_SCHEME

_SECTIONS = ("site", "forcing", "time")


@click.command()
@click.argument("forcing", nargs=-1, type=click.Path(path_type=Path))
@click.option("--dem", type=FILE, help="Heights, which give the grid: GeoTIFF, ASCII or NetCDF.")
@click.option("--crs", help="The system of maps that state none, such as EPSG:32632.")
@click.option("--mask", type=FILE, help="A map with 1 in the cells to run.")
@click.option("--ice-thickness", type=FILE, help="A map of glacier ice, in m.")
@click.option(
    "--example",
    type=click.Choice(["station", "mountain", "catchment"]),
    help="Write a tutorial's synthetic inputs too, by default into a folder of that name.",
)
@click.option("--scheme", "-s", default=DEFAULT_SCHEME, show_default=True)
@click.option("--output", "-o", type=FILE, default="snow.yaml", show_default=True)
@click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="KEY=VALUE",
    help="A key under site, forcing or time, such as site.elevation=2737.",
)
@click.option("--plot", type=FILE, help="Draw the forcing on one page, as in --plot forcing.png.")
@click.option("--force", is_flag=True, help="Replace an existing configuration.")
def init(
    forcing: tuple[Path, ...],
    dem: Path | None,
    crs: str | None,
    mask: Path | None,
    ice_thickness: Path | None,
    example: str | None,
    scheme: str,
    output: Path,
    settings: tuple[str, ...],
    plot: Path | None,
    force: bool,
) -> None:
    """Say what FORCING holds and write a configuration for it, or for the synthetic winter.

    FORCING may also be a table that lists stations, and may include a DEM.
    """
    from bmi_snow.analysis.templates.given_files import with_files
    from bmi_snow.analysis.templates.mountain import starter_for

    origin = click.get_current_context().get_parameter_source("output")
    if example and origin is click.core.ParameterSource.DEFAULT:
        output = example / output
    if output.exists() and not force:
        raise InputError(f"{output} exists. Pass --force to replace it, or --output.")
    content = {"scheme": scheme, **_nested(settings)}
    if example:
        if forcing or dem or crs or mask or ice_thickness or plot:
            raise InputError("--example makes its own files, so name none.")
        content = _with_example(example, content, output.absolute().parent, force)
    require_folder(output)
    maps = {("grid", "dem"): dem, ("grid", "mask"): mask, ("site", "ice_thickness"): ice_thickness}
    for (section, key), path in maps.items():
        if path:
            content.setdefault(section, {})[key] = path.absolute()
    if crs:
        content.setdefault("grid", {})["crs"] = crs
    try:
        with progress_bar("Reading", 1.0):
            starter = starter_for(validate(with_files(content, forcing)))
    except InputError as error:
        advice = "With init, give such keys as in --set site.elevation=2737."
        if "grid." in str(error):
            advice = "With init, the grid's keys are --dem, --crs and --mask."
        raise InputError(f"{error}\n{advice}" if forcing or dem else str(error)) from error
    text, weather, cells = starter.text(output), starter.forcing, starter.model.grid.size
    say(
        f"{weather.label}: {weather.times.start} to {weather.times.end}, "
        f"a record every {weather.times.usual_step:g} s, "
        f"{cells} cell{'s' * (cells > 1)}",
        *([f"Read as {starter.product}."] if starter.product else []),
        "",
    )
    for table in starter.tables():
        print_table(*table)
    for note in starter.model.notes:
        say(f"Note: {note}")
    if plot:
        save_figure(starter.picture(plot, output), plot)
    output.write_text(text, encoding="utf-8")
    say(f"Wrote {output}. Check its site values, then: bmi-snow run {output}")
    if weather.observes_snow:
        say(f"To score and plot it against the report's own snow: bmi-snow compare {output}")


def _with_example(
    example: str, content: dict[str, Any], folder: Path, force: bool
) -> dict[str, Any]:
    """Write an example's made-up files, and return the settings with their names added."""
    from bmi_snow.analysis.templates import example_mountain, example_sites

    module = example_mountain if example == "mountain" else example_sites
    writers, written = getattr(module, example)(folder)
    for path in writers:
        if path.exists() and not force:
            raise InputError(f"{path} exists. Pass --force to replace it, or --output.")
    for path, write in writers.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        write(path)
    return content | {name: each | content.get(name, {}) for name, each in written.items()}


def _nested(settings: tuple[str, ...]) -> dict[str, Any]:
    content: dict[str, Any] = {}
    for setting in settings:
        key, equals, value = setting.partition("=")
        *sections, name = key.split(".")
        if not equals or not sections or sections[0] not in _SECTIONS:
            raise InputError(
                f"--set takes site.KEY=VALUE, forcing.KEY=VALUE or time.KEY=VALUE, not {setting!r}."
            )
        level = content
        for section in sections:
            level = level.setdefault(section, {})
        level[name] = value.split(",") if name in ("missing", "time_columns", "columns") else value
    return content
