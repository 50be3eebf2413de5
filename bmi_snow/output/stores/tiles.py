"""One store that many workers write.

Each tile has chunks of its own, and reports what it has written in a folder of the store. The
process that started them alone writes the metadata, which shows the records that all have.
"""

import json
import shutil
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.geo.grid import Grid
from bmi_snow.output.cf_layout import Contents, Layout, global_attributes
from bmi_snow.output.cf_time import common_time
from bmi_snow.output.stores.folder import REPORTS, new_folder
from bmi_snow.output.stores.store import Store, as_json, require_zarr, write_whole
from bmi_snow.output.stores.writer import Chunker
from bmi_snow.output.writer import records_until, require_same_configuration, write_failure
from bmi_snow.quantities.variables import PUBLIC
from bmi_snow.schemes.by_part import by_part

_CHUNKS = "chunks.json"
_BOUNDS_BYTES = 16  # of a record


def chunks_of_tiles(path: Path) -> dict[str, int]:
    try:
        return dict(json.loads((path / REPORTS / _CHUNKS).read_bytes()))
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot resume: {path} is not the store that its tiles began.") from error


class _Report:
    """A tile's contents, and the bounds of the records that it has written."""

    def __init__(self, store: Path, span: slice) -> None:
        self.contents = store / REPORTS / f"{span.start}.json"
        self.bounds = self.contents.with_suffix(".bounds")

    def records(self) -> int:
        return self.bounds.stat().st_size // _BOUNDS_BYTES if self.contents.exists() else 0

    def read_bounds(self, first: int, last: int) -> np.ndarray:
        with self.bounds.open("rb") as file:
            file.seek(first * _BOUNDS_BYTES)
            content = file.read((last - first) * _BOUNDS_BYTES)
        return np.frombuffer(content, "<f8", len(content) // _BOUNDS_BYTES * 2).reshape(-1, 2)

    def write_contents(self, contents: Contents) -> None:
        names = [each.name for each in contents.variables]
        attributes = {**contents.attributes, "configuration": ""}
        write_whole(self.contents, as_json([names, contents.time, contents.layers, attributes]))

    def read_contents(self) -> Contents:
        names, *others = json.loads(self.contents.read_bytes())
        return Contents([PUBLIC.get(name) or by_part()[name] for name in names], *others)


class TileWriter:
    def __init__(
        self, path: Path, grid: Grid, contents: Contents, span: slice, now: float | None
    ) -> None:
        """With a time, it goes on after the record that ends then."""
        require_zarr(path, "Writing")
        chunks = chunks_of_tiles(path)
        self.together = chunks["time"]
        self._path, self._report = path, _Report(path, span)
        self._chunker = Chunker(Store(path), grid, contents.variables, chunks)
        self._contents, self._records = contents, 0
        try:
            with self._report.bounds.open("ab") as file:
                if now is not None:
                    times = self._report.read_bounds(0, self._report.records())[:, 1]
                    self._records = records_until(now, times, path)
                file.truncate(self._records * _BOUNDS_BYTES)
            for each in contents.variables:
                (path / each.name).mkdir(exist_ok=True)
            self._report.write_contents(contents)
        except OSError as error:
            raise write_failure(path, error, self._records) from error

    def write(self, bounds: np.ndarray, values: Mapping[str, np.ndarray]) -> None:
        try:
            self._chunker.write(self._records, values)
            with self._report.bounds.open("rb+") as file:
                file.seek(self._records * _BOUNDS_BYTES)
                file.write(bounds.astype("<f8").tobytes())
        except OSError as error:
            raise write_failure(self._path, error, self._records) from error
        self._records += len(bounds)

    def restate(self, attributes: Mapping[str, str]) -> None:
        try:
            self._report.write_contents(self._contents.restated(attributes))
        except OSError as error:
            raise write_failure(self._path, error, self._records) from error

    def close(self) -> None:
        pass

    def abandon(self) -> None:
        pass


def begin_shared_store(path: Path, configuration: str, chunks: Mapping[str, int]) -> None:
    with new_folder(path) as draft:
        Store.begin(draft, global_attributes({"configuration": configuration}))
        (draft / REPORTS).mkdir()
        write_whole(draft / REPORTS / _CHUNKS, as_json(chunks))


class SharedStore:
    """The store as the process that started the tiles keeps it."""

    def __init__(self, path: Path, grid: Grid, spans: Sequence[slice], configuration: str) -> None:
        self._store, self._grid = Store(path), grid
        require_same_configuration(path, self._store.configuration, configuration)
        self._reports = [_Report(path, span) for span in spans]

    def show_common_records(self) -> None:
        store = self._store
        store.require_same()
        try:
            if not store.is_defined and any(each.contents.exists() for each in self._reports):
                store.define(Layout(self._grid, self._contents()), chunks_of_tiles(store.path))
            common = min(each.records() for each in self._reports)
            if common <= store.records or not store.is_defined:
                return
            if not store.records:  # only now have all tiles told of their zones and notes
                contents = self._contents()
                store.restate(contents.time, global_attributes(contents.attributes))
            bounds = self._reports[0].read_bounds(store.records, common)
            if len(bounds):
                store.add_times(bounds)
        except OSError as error:
            raise write_failure(store.path, error, store.records) from error

    def tidy(self) -> None:
        """Once no tile will be resumed."""
        self._store.set_records(self._store.records)  # a kill may have left an array behind
        self._store.annotate(global_attributes(self._contents().attributes))  # with late notes
        shutil.rmtree(self._store.path / REPORTS)
        self._store.remove_drafts()

    def _contents(self) -> Contents:
        told = [each.read_contents() for each in self._reports if each.contents.exists()]
        notes = [line for each in told for line in each.attributes["forcing_notes"].split("\n")]
        attributes = {
            **told[0].attributes,
            "forcing_notes": "\n".join(dict.fromkeys(n for n in notes if n != "none")) or "none",
            "configuration": self._store.configuration,
        }
        time = common_time([each.time for each in told])
        return told[0]._replace(time=time, attributes=attributes)
