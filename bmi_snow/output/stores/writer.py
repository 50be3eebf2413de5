"""A store of results, written by one process as the run goes."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from bmi_snow.core.fields import Variable
from bmi_snow.geo.grid import Grid
from bmi_snow.output.cf_layout import Contents, Layout, arranged, dimensions_for, global_attributes
from bmi_snow.output.chunks import blocks_of, cell_shape, chunks_for
from bmi_snow.output.stores.folder import new_folder
from bmi_snow.output.stores.store import Store, require_zarr
from bmi_snow.output.writer import (
    DescribeTime,
    records_until,
    require_same_configuration,
    write_failure,
)


class Chunker:
    """Puts the values of a grid's or a tile's cells into their chunks."""

    def __init__(
        self, store: Store, grid: Grid, variables: Sequence[Variable], chunks: Mapping[str, int]
    ) -> None:
        self._store, self._grid, self._variables = store, grid, variables
        self._length, self._shape = chunks["time"], cell_shape(grid, chunks)
        self._blocks = blocks_of(grid, self._shape)

    def write(self, first: int, values: Mapping[str, np.ndarray]) -> None:
        self._store.require_same()
        for variable in self._variables:
            layers = variable.axis.name if variable.axis else None
            for block in self._blocks:
                indices = iter(block.position)
                dimensions = dimensions_for(variable, self._grid)[1:]
                index = [0 if each == layers else next(indices) for each in dimensions]
                data = values[variable.field].take(block.columns, axis=2)
                done = 0
                while done < len(data):  # a chunk at a time, as masked cells may be most of it
                    part = data[done : done + self._length - (first + done) % self._length]
                    part = arranged(variable, self._grid, part, block.places, self._shape)
                    self._store.write(variable.name, index, first + done, part, self._length)
                    done += len(part)


class StoreWriter:
    def __init__(self, path: Path, grid: Grid, contents: Contents) -> None:
        require_zarr(path, "Writing")
        self._path, self._grid, self._contents = path, grid, contents
        self._describe_time: DescribeTime = dict
        self.together = 1

    def create(self, describe_time: DescribeTime) -> None:
        self._describe_time = describe_time
        layout = Layout(self._grid, self._contents)
        with new_folder(self._path) as draft:
            Store.begin(draft, layout.attributes).define(layout, chunks_for(self._grid))
        self._take(Store(self._path))

    def reopen(self, now: float) -> None:
        """Go on after the record that ends now, dropping any later ones."""
        store, configuration = Store(self._path), self._contents.attributes["configuration"]
        require_same_configuration(self._path, store.configuration, configuration)
        records = records_until(now, store.times(), self._path)
        try:
            store.remove_drafts()
            store.set_records(records)
        except OSError as error:
            raise write_failure(self._path, error, store.records) from error
        self._take(store)

    def _take(self, store: Store) -> None:
        variables = self._contents.variables
        chunks = store.chunks_of(variables[0].name)
        self._store, self.together = store, chunks["time"]
        self._chunker = Chunker(store, self._grid, variables, chunks)

    def write(self, bounds: np.ndarray, values: Mapping[str, np.ndarray]) -> None:
        store = self._store
        try:
            self._chunker.write(store.records, values)
            if not store.records:
                store.restate(self._describe_time())
            store.add_times(bounds)
        except OSError as error:
            raise write_failure(self._path, error, store.records) from error

    def restate(self, attributes: Mapping[str, str]) -> None:
        try:
            self._store.require_same()
            self._store.annotate(global_attributes(attributes))
        except OSError as error:
            raise write_failure(self._path, error, self._store.records) from error

    def close(self) -> None:
        pass

    def abandon(self) -> None:
        pass
