"""Where tiles write: a file each, or one store."""

import contextlib
import itertools
import math
import threading
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from bmi_snow import netcdf
from bmi_snow.builder.output import refuse_overwriting_before_tiles
from bmi_snow.config.loading import to_yaml
from bmi_snow.config.schema import Config
from bmi_snow.errors import InputError
from bmi_snow.geo.grid import Grid
from bmi_snow.output.chunks import cell_shape, chunks_for
from bmi_snow.output.stores.store import require_zarr
from bmi_snow.output.stores.tiles import SharedStore, begin_shared_store, chunks_of_tiles
from bmi_snow.runs.checkpoints import checkpoint_of, remove_checkpoint_folder

_BETWEEN_LOOKS = 1.0  # s
_CHUNKS_A_TILE = 4  # down its rows at least, so that tiles of whole chunks are nearly even


class Tile(NamedTuple):
    span: slice
    path: Path
    checkpoint: Path


def divide(grid: Grid, count: int, rows_together: int = 1) -> list[slice]:
    """Spans of whole rows with about as many simulated cells each, and never none."""
    width = rows_together * math.prod(grid.shape[1:])
    cells = grid.cells
    firsts = np.unique(
        cells[np.arange(min(count, len(cells))) * len(cells) // min(count, len(cells))] // width
    )
    edges = [0, *(width * firsts[1:]).tolist(), grid.size]
    return [slice(first, last) for first, last in itertools.pairwise(edges)]


def _name(number: int, count: int) -> str:
    return f"tile_{number:05}_of_{count}"


class TileFiles:
    def __init__(self, config: Config, grid: Grid) -> None:
        assert config.output is not None
        self.path = self.folder = config.output.path.with_suffix(".tiles")
        self._config, self._grid = config, grid
        self.folder.mkdir(exist_ok=True)

    def begin(self, count: int) -> list[Tile]:
        earlier = sorted(self.folder.glob("tile_*_of_*.nc*"))
        if earlier:
            refuse_overwriting_before_tiles(earlier[0], self._config)
        for each in earlier:
            netcdf.remove(each)
        return self.resume(count)

    def resume(self, count: int) -> list[Tile]:
        spans = divide(self._grid, count)
        paths = [self.folder / f"{_name(n + 1, count)}.nc" for n in range(len(spans))]
        return list(map(Tile, spans, paths, map(checkpoint_of, paths)))

    @contextlib.contextmanager
    def following(self, tiles: Sequence[Tile]) -> Iterator[None]:
        yield
        for each in tiles:
            each.checkpoint.unlink(missing_ok=True)


class TileStore:
    """The tiles' checkpoints are in a folder with the name that one process gives its own."""

    def __init__(self, config: Config, grid: Grid) -> None:
        assert config.output is not None
        self.path, self.folder = config.output.path, checkpoint_of(config.output.path)
        self._config, self._grid = config, grid
        require_zarr(self.path, "Writing")
        if self.folder.is_file():
            raise InputError(
                f"A run without tiles left {self.folder}. Go on with --resume and no "
                "--scheduler, or delete it."
            )

    def begin(self, count: int) -> list[Tile]:
        refuse_overwriting_before_tiles(self.path, self._config)
        spans, width = divide(self._grid, count), math.prod(self._grid.shape[1:])
        fewest_rows = min(each.stop - each.start for each in spans) // width
        chunks = chunks_for(self._grid, max(1, fewest_rows // _CHUNKS_A_TILE), len(spans))
        begin_shared_store(self.path, to_yaml(self._config), chunks)
        return self.resume(count)

    def resume(self, count: int) -> list[Tile]:
        rows, *_ = cell_shape(self._grid, chunks_of_tiles(self.path)) or (1,)
        spans = divide(self._grid, count, rows)
        self._store = SharedStore(self.path, self._grid, spans, to_yaml(self._config))
        self.folder.mkdir(exist_ok=True)
        return [
            Tile(span, self.path, checkpoint_of(self.folder / _name(number, count)))
            for number, span in enumerate(spans, 1)
        ]

    @contextlib.contextmanager
    def following(self, tiles: Sequence[Tile]) -> Iterator[None]:
        """Meanwhile the store shows the records that all tiles have written."""
        ended = threading.Event()

        def follow() -> None:
            while True:
                last = ended.wait(_BETWEEN_LOOKS)
                with contextlib.suppress(InputError):  # one that lasts is met again below
                    self._store.show_common_records()
                if last:
                    return

        follower = threading.Thread(target=follow, name="bmi-snow", daemon=True)
        follower.start()
        try:
            yield
        finally:
            ended.set()
            follower.join()
        self._store.show_common_records()
        remove_checkpoint_folder(self.folder)
        self._store.tidy()
