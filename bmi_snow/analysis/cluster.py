"""Tiles of a grid, or parts of an ensemble, on Dask's workers."""

import contextlib
import itertools
import logging
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from bmi_snow.analysis.checkpoints import Summary, checkpoint_of, refuse_unfinished, run_to_file
from bmi_snow.analysis.members import run_members
from bmi_snow.analysis.sites import Site
from bmi_snow.config.grids import build_grid
from bmi_snow.config.loading import changed
from bmi_snow.config.schema import Config
from bmi_snow.core.layout import LANES
from bmi_snow.errors import InputError
from bmi_snow.forcing.formats import read_source
from bmi_snow.forcing.preparation import pin_reading
from bmi_snow.grid import Grid

try:
    import distributed
except ImportError as error:
    raise InputError("Tiles need Dask: pip install 'dask[distributed]'.") from error

_CELLS_A_TILE = 500_000  # at most, unless the user gives the number of tiles
_LOOPBACK = "127.0.0.1"


@contextlib.contextmanager
def connected(scheduler: str | int) -> Iterator[Any]:
    with contextlib.ExitStack() as stack:
        address: Any = scheduler
        if str(scheduler).isdigit():
            if int(scheduler) < 1:
                raise InputError("A local cluster needs at least one worker.")
            address = stack.enter_context(
                distributed.LocalCluster(
                    n_workers=int(scheduler), threads_per_worker=1, host=_LOOPBACK,
                    dashboard_address=f"{_LOOPBACK}:0", worker_dashboard_address=f"{_LOOPBACK}:0",
                    scheduler_kwargs={"dashboard": False}, silence_logs=logging.ERROR,
                )
            )  # fmt: skip
        try:
            client = distributed.Client(address, set_as_default=False)
        except (OSError, ValueError) as error:
            raise InputError(f"Cannot reach a Dask scheduler at {scheduler}: {error}") from error
        yield stack.enter_context(client)


def divide(grid: Grid, count: int) -> list[slice]:
    """Spans of whole rows with about as many simulated cells each, and never none."""
    rows = grid.shape[0] if grid.shape else 1
    width = grid.size // rows
    cells = grid.cells
    firsts = np.unique(
        cells[np.arange(min(count, len(cells))) * len(cells) // min(count, len(cells))] // width
    )
    edges = [0, *firsts[1:].tolist(), rows]
    return [slice(first * width, last * width) for first, last in itertools.pairwise(edges)]


def run_in_tiles(
    config: Config,
    resume: bool,
    scheduler: str | int,
    count: int | None,
    progress: Callable[[float], None] | None,
) -> tuple[Path, Summary]:
    assert config.output is not None and config.forcing is not None
    folder, of_forcing = config.output.path.with_suffix(".tiles"), None
    if not config.forcing.synthetic:
        config, of_forcing = pin_reading(read_source(config), config)
    grid = build_grid(config.grid, of_forcing)
    folder.mkdir(exist_ok=True)
    earlier = sorted(folder.glob("tile_*_of_*.nc*"))
    unfinished = [each for each in earlier if each.suffix == ".checkpoint"]
    if unfinished and not resume:
        raise refuse_unfinished(folder)
    with connected(scheduler) as client:
        if unfinished:
            count = int(unfinished[0].name.split("_")[-1].split(".")[0])
        else:
            workers = max(2, sum(client.nthreads().values()))
            count = count or workers * -(-len(grid.cells) // (workers * _CELLS_A_TILE))
            for each in earlier:
                each.unlink()
        spans = divide(grid, count)
        paths = [folder / f"tile_{n + 1:05}_of_{count}.nc" for n in range(len(spans))]
        # A tile always resumes, so one whose worker died goes on from its checkpoint.
        futures = [
            client.submit(run_to_file, _for_worker(config, path), True, span, pure=False)
            for path, span in zip(paths, spans, strict=True)
        ]
        for done, future in enumerate(distributed.as_completed(futures, loop=client.loop), 1):
            future.result()
            if progress:
                progress(done / len(futures))
        summary = Summary.joined(client.gather(futures))
    for path in paths:
        checkpoint_of(path).unlink(missing_ok=True)
    return folder, summary


def _for_worker(config: Config, path: Path) -> Config:
    return changed(config, {"output": {"path": path}, "threads": config.threads or 1})


def members_on_cluster(
    scheduler: str | int,
    site: Site,
    values: Mapping[str, np.ndarray],
    quantities: Sequence[str],
    combinations: Sequence[Mapping[str, str]],
) -> list[xr.Dataset]:
    """One result for each combination of options. Each worker reads the forcing itself."""
    unopened = replace(site, runs=tuple(changed(each, {"threads": 1}) for each in site.runs))
    members = len(next(iter(values.values()), [0]))
    with connected(scheduler) as client:
        count = min(max(2, sum(client.nthreads().values())), -(-members // LANES))
        parts = [
            {name: each[part] for name, each in values.items()}
            for part in np.array_split(np.arange(members), count)
        ]
        futures = [
            [
                client.submit(run_members, unopened, part, quantities, chosen, pure=False)
                for part in parts
            ]
            for chosen in combinations
        ]
        return [xr.concat(each, "member") for each in client.gather(futures)]
