"""Running a configuration from start to end."""

from collections.abc import Callable
from pathlib import Path

import xarray as xr

from bmi_snow.analysis.results.files import open_result
from bmi_snow.analysis.results.in_memory import kept_result
from bmi_snow.analysis.running.summary import Summary
from bmi_snow.analysis.running.to_file import run_to_file
from bmi_snow.builder.models import Builder
from bmi_snow.builder.output import output_in_memory
from bmi_snow.config.loading import ConfigSource, load_config
from bmi_snow.config.schema import Config
from bmi_snow.errors import InputError
from bmi_snow.runs.loop import Run


def run(
    config: ConfigSource = None,
    *,
    resume: bool = False,
    scheduler: str | int | None = None,
    tiles: int | None = None,
) -> xr.Dataset:
    """Run a configuration from start to end.

    Args:
        config: The path of a YAML file, or a mapping with the same keys. None runs the built-in
            synthetic winter.
        resume: Go on from the last checkpoint of a run that was stopped.
        scheduler: The address of a Dask scheduler, or a number of local workers. The grid is then
            divided into tiles.
        tiles: The number of tiles, which needs a `scheduler`.

    Returns:
        The results, with times in UTC. With an `output` section they are written to its file, and
            read from there when they are used.

    Raises:
        BmiSnowError: The configuration or its files cannot be used, it has no `forcing`, or it
            lacks the `output` that `resume` and `scheduler` need.
    """
    settings = forced(load_config(config))
    if settings.output or resume or scheduler is not None or tiles:
        path, _ = write_run(settings, resume, scheduler, tiles)
        return open_result(path)
    model = Builder().model(settings)
    output, kept = output_in_memory(model, settings)
    Run(model, output).complete()
    return kept_result(kept)


def write_run(
    config: Config,
    resume: bool,
    scheduler: str | int | None,
    tiles: int | None,
    progress: Callable[[float], None] | None = None,
) -> tuple[Path, Summary]:
    """Run into files, and return the file, store or folder of tiles, and the budgets."""
    if config.output is None:
        raise InputError("Resuming and tiling need an 'output' section, for the files.")
    if scheduler is None:
        if tiles:
            raise InputError("Tiles need a scheduler: its address, or a number of local workers.")
        return config.output.path, run_to_file(config, resume, progress=progress)
    from bmi_snow.analysis.running.tiles import run_in_tiles

    return run_in_tiles(config, resume, scheduler, tiles, progress)


def forced(config: Config) -> Config:
    if config.soil.mode == "host":
        raise InputError("'soil.mode: host' needs a host that sets the soil's temperature.")
    if config.forcing is None:
        raise InputError(
            "The configuration has no 'forcing', so it can only run under a host that sets the "
            "inputs. Add 'forcing: {path: FILE}', or 'forcing: {synthetic: true}' to try it."
        )
    return config
