"""Tiles of a grid on Dask's workers."""

from collections.abc import Callable
from pathlib import Path

from bmi_snow.analysis.running.cluster import as_completed, connected, workers_of
from bmi_snow.analysis.running.summary import Summary
from bmi_snow.analysis.running.tile_outputs import TileFiles, TileStore
from bmi_snow.analysis.running.to_file import run_to_file
from bmi_snow.builder.domain import land_of, refuse_tiles
from bmi_snow.builder.grids import build_grid
from bmi_snow.builder.weather import pin_reading
from bmi_snow.config.loading import changed
from bmi_snow.config.schema import Config
from bmi_snow.output.writer import names_a_store
from bmi_snow.runs.checkpoints import refuse_unfinished, tile_checkpoints

_CELLS_A_TILE = 500_000  # at most, unless the user gives the number of tiles


def run_in_tiles(
    config: Config,
    resume: bool,
    scheduler: str | int,
    count: int | None,
    progress: Callable[[float], None] | None,
) -> tuple[Path, Summary]:
    assert config.output is not None and config.forcing is not None
    refuse_tiles(land_of(config))
    kind = TileStore if names_a_store(config.output.path) else TileFiles
    given, (config, of_forcing) = config, pin_reading(config)
    grid = build_grid(config.grid, of_forcing)
    output = kind(given, grid)
    unfinished = tile_checkpoints(output.folder)
    if unfinished and not resume:
        raise refuse_unfinished(output.folder)
    with connected(scheduler) as client:
        if unfinished:
            tiles = output.resume(int(unfinished[0].name.split("_")[-1].split(".")[0]))
        else:
            workers = workers_of(client)
            tiles = output.begin(
                count or workers * -(-len(grid.cells) // (workers * _CELLS_A_TILE))
            )
        # A tile always resumes, so one whose worker died goes on from its checkpoint.
        futures = [
            client.submit(
                run_to_file, _for_worker(config, each.path), True, each.span,
                checkpoint=each.checkpoint, pure=False,
            )
            for each in tiles
        ]  # fmt: skip
        with output.following(tiles):
            for done, future in enumerate(as_completed(client, futures), 1):
                future.result()
                if progress:
                    progress(done / len(futures))
            summary = Summary.joined(client.gather(futures))
    return output.path, summary


def _for_worker(config: Config, path: Path) -> Config:
    return changed(config, {"output": {"path": path}, "threads": config.threads or 1})
