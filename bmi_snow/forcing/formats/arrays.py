"""Files of arrays: NetCDF, and whatever looks like it."""

import functools
import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from bmi_snow import netcdf
from bmi_snow.errors import InputError
from bmi_snow.forcing import quantities
from bmi_snow.forcing.cells import Box, Cells, Cellwise
from bmi_snow.forcing.formats import array_site, handles
from bmi_snow.forcing.formats.array_times import read_times
from bmi_snow.forcing.formats.placement import read_grid
from bmi_snow.forcing.formats.slabs import Cut, Slabs
from bmi_snow.forcing.source import Column, Source
from bmi_snow.geo.cf_coordinates import Coordinates
from bmi_snow.geo.grid import Grid
from bmi_snow.text.headings import read_heading
from bmi_snow.text.numbers import without_codes

NETCDF_MARKS = (b"CDF\x01", b"CDF\x02", b"CDF\x05", b"\x89HDF")
MOST_CELLS = 10**9
MOST_TIMES = 10**8


@dataclass(frozen=True)
class ArrayFile:
    label: str
    paths: tuple[Path, ...]
    open: Callable[[], AbstractContextManager[Any]]

    @classmethod
    def netcdf(cls, path: Path) -> "ArrayFile":
        return cls(str(path), (path,), functools.partial(netcdf.open_dataset, path))


def read_arrays(
    files: Sequence[ArrayFile],
    wanted: Callable[[str], bool],
    missing: Sequence[float],
    span: slice | None,
) -> list[Source]:
    """One source a file, all on one grid. With a `span`, only those cells are read."""
    sources: list[Source] = []
    slabs = Slabs()
    for file in files:
        first = sources[0] if sources else None
        with file.open() as dataset:
            sources.append(_describe(file, dataset, wanted, missing, span, first, slabs))
    return sources


def _texts(thing: Any) -> dict[str, str]:
    values = {name: thing.getncattr(name) for name in thing.ncattrs()}
    return {name: str(each).strip() for name, each in values.items() if np.size(each) == 1}


def _describe(
    file: ArrayFile,
    dataset: Any,
    wanted: Callable[[str], bool],
    missing: Sequence[float],
    span: slice | None,
    first: Source | None,
    slabs: Slabs,
) -> Source:
    if max(map(len, dataset.dimensions.values()), default=0) > MOST_TIMES:
        raise InputError(f"{file.label} has a dimension of over {MOST_TIMES:,} values.")
    times = read_times(dataset, file.label)
    along = times.dimension
    bounds = {getattr(each, "bounds", None) for each in dataset.variables.values()}
    others = (each for name, each in dataset.variables.items() if name not in bounds)
    numeric = [each for each in others if np.dtype(each.dtype).kind in "fiu"]
    series = [each for each in numeric if along in (*each.dimensions, None) and each.name != along]
    if not series:
        raise InputError(f"{file.label} has no variable that changes with time.")
    useful = [
        v
        for v in series
        if wanted(v.name) or getattr(v, "standard_name", None) in quantities.STANDARD_NAMES
    ]
    # A surface field comes before one with levels, even if that has a familiar name.
    flat = [
        v
        for v in useful
        if sum(n > 1 for d, n in zip(v.dimensions, v.shape, strict=True) if d != along) <= 2
    ]
    leading = max(flat or useful or series, key=lambda each: each.size)
    cells = array_site.cell_dimensions(leading, along, file.label)
    coordinates = Coordinates.of(leading, cells)
    if math.prod(shape := coordinates.shape) > MOST_CELLS:
        raise InputError(f"{file.label} has over {MOST_CELLS:,} cells.")
    site = array_site.read_site(coordinates, along)
    grid = read_grid(coordinates, site)
    if first:
        _require_same_place(grid, file.label, first)
    tile = first.grid if first else grid.tile(span)
    site = {
        name: tile.cut(each) for name, each in site.items() if not first or name not in first.site
    }
    # Some tools give a variable that they have worked out dimensions of their own.
    strays = [
        v
        for v in numeric
        if v not in series and v.ndim > 1 and v.shape == leading.shape and wanted(v.name)
    ]
    reader = _Reader(file, along, len(times.seconds), cells, shape, tile, missing, slabs)

    def column(variable: Any, dimensions: tuple[str, ...]) -> Column:
        attributes = _texts(variable)
        read = Cellwise(functools.partial(reader.read, _Stored.of(variable, dimensions, along)))
        units = attributes.get("units") or attributes.get("unit") or None
        heading, height = read_heading(variable.name), array_site.height_of(variable)
        return Column(heading.name, read, units or heading.units, heading.text, attributes, height)

    columns = [column(v, v.dimensions) for v in series] + [
        column(v, leading.dimensions) for v in strays
    ]
    if any(each.height for each in columns if each.name in {v.name for v in useful}):
        site.setdefault("temperature_height_above_snow", np.ones(1))
    return Source(
        file.label, file.paths, tuple(columns), times.seconds,
        lambda row: f"record {row} of {file.label}", times.calendar,
        "start" if times.interval else None, times.interval, times.utc_offset, tile, site,
        forget=slabs.forget, attributes=_texts(dataset), other_names=frozenset(dataset.variables),
    )  # fmt: skip


def _require_same_place(grid: Grid, label: str, first: Source) -> None:
    whole = first.grid.whole or first.grid
    ours, theirs = grid.positions(), whole.positions()
    pairs = [(grid.y, whole.y, 0.0), (grid.x, whole.x, 0.0)]
    pairs += [(ours[name], theirs[name], 1e-4) for name in ours.keys() & theirs.keys()]
    same = grid.shape == whole.shape and all(
        np.allclose(one, other, rtol=1e-6, atol=degrees, equal_nan=True)
        for one, other, degrees in pairs
    )
    if not same:
        raise InputError(f"{label} is not on the grid of {first.label}.")


class _Stored(NamedTuple):
    name: str
    dimensions: tuple[str, ...]  # in any order
    chunk: int  # rows, or 0 if it is not in chunks
    itemsize: int  # once it is unpacked

    @classmethod
    def of(cls, variable: Any, dimensions: tuple[str, ...], time: str | None) -> "_Stored":
        chunks = variable.chunking()
        chunked = isinstance(chunks, list) and time in dimensions
        chunk = chunks[dimensions.index(time)] if chunked else 0
        packing = (getattr(variable, each, None) for each in ("scale_factor", "add_offset"))
        types = {np.asarray(each).dtype for each in packing if each is not None}
        narrow = (types or {np.dtype(variable.dtype)}) == {np.dtype(np.float32)}
        return cls(variable.name, dimensions, chunk, 4 if narrow else 8)


@dataclass(frozen=True, eq=False)
class _Reader:
    file: ArrayFile
    time: str | None
    rows: int
    cells: tuple[str, ...]
    shape: tuple[int, ...]
    tile: Grid
    missing: Sequence[float]
    slabs: Slabs

    def read(self, stored: _Stored, start: int, stop: int, cells: Cells | None) -> np.ndarray:
        """(row, cell). Only the rows and columns of the grid that hold these cells are read."""
        box = self._box(cells)
        cut = Cut.of(self.rows, stored.chunk, math.prod(box.shape), stored.itemsize)
        self.slabs.warn_if_slow(cut, f"{stored.name} in {self.file.label}")
        origin = (self, *((each.start, each.stop) for each in box.ranges))
        load = functools.partial(self._load, stored, box)
        values = self.slabs.read(stored.name, origin, cut, load, box.places, range(start, stop))
        return without_codes(values, self.missing)

    def _box(self, cells: Cells | None) -> Box:
        span = self.tile.span
        if cells and self.shape:
            return cells.box(self.shape, span.start if span else 0)
        ranges = [slice(0, length) for length in self.shape]
        if not span:
            return Box(tuple(ranges), None)
        width = math.prod(self.shape[1:])
        ranges[0] = slice(span.start // width, -(-span.stop // width))
        whole_rows = not (span.start % width or self.tile.size % width)
        places = None if whole_rows else span.start % width + np.arange(self.tile.size)
        return Box(tuple(ranges), places)

    def _load(self, stored: _Stored, box: Box, rows: range) -> np.ndarray:
        name, own, label = stored.name, stored.dimensions, self.file.label
        ranges = {self.time: slice(rows.start, rows.stop)}
        ranges.update(zip(self.cells, box.ranges, strict=True))
        with handles.opened(self.file.open) as dataset:
            variable = dataset[name]
            if getattr(dataset, "disk_format", None) == "HDF5" and stored.chunk:
                variable.set_var_chunk_cache(size=0)  # the slab does its work
            sizes: Mapping[str, int] = dict(zip(own, variable.shape, strict=True))
            if any(sizes[each] > 1 for each in set(own) - {self.time, "expver", *self.cells}):
                raise InputError(f"{name} in {label} is not on the grid of the other variables.")
            try:
                values = _floats(variable[tuple(ranges.get(d, slice(None)) for d in own) or ...])
            except RuntimeError as error:
                raise InputError(f"{name} in {label} is damaged: {error}.") from error
        if "expver" in own:  # ERA5 and its preliminary release, each NaN where the other is not
            values = np.fmax.reduce(values, axis=own.index("expver"), keepdims=True)
        order = [own.index(each) for each in (self.time, *self.cells) if each in own]
        values = np.moveaxis(values, order, range(len(order)))
        spread = [n if each in own else 1 for each, n in zip(self.cells, box.shape, strict=True)]
        values = values.reshape(len(rows), *spread)
        return np.broadcast_to(values, (len(rows), *box.shape)).reshape(len(rows), -1)


def _floats(read: np.ndarray) -> np.ndarray:
    """With NaN where it is masked. Float32 stays so."""
    values, mask = np.ma.getdata(read), np.ma.getmask(read)
    values = np.asarray(values, np.float32 if values.dtype.str[1:] == "f4" else float)
    return np.where(mask, values.dtype.type(np.nan), values) if mask.any() else values
