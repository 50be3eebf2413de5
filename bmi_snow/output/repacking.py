"""Turning a classic result into compressed NetCDF-4 and back, with the same bits.

The new file takes the old one's place only once it is whole.
"""

import logging
import math
import shutil
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from bmi_snow import netcdf
from bmi_snow.errors import InputError
from bmi_snow.geo.grid import Grid
from bmi_snow.output.cf_grid import dimensions_of
from bmi_snow.output.chunks import MOST_RECORDS, blocks_of, cell_shape, chunks_for

DRAFT = "output"

_LOG = logging.getLogger("bmi_snow")
_SMALLEST = 2**17  # bytes; below this, NetCDF-4's own tables outweigh the gain
_OVERHEAD = 2**20  # bytes
# Every reader of NetCDF-4 has zlib. Higher levels gain little on doubles, for much more time.
_COMPRESSION = {"zlib": True, "complevel": 1, "shuffle": True}


def compress(path: Path, grid: Grid, attributes: Mapping[str, str] | None = None) -> bool:
    """With these attributes changed. If that cannot be done, it warns and returns False."""
    size = path.stat().st_size
    if size < _SMALLEST:
        return False
    try:
        # The library does not recover from a full disk.
        if shutil.disk_usage(path.parent).free < 1.1 * size * _share_that_runs(grid) + _OVERHEAD:
            raise InputError("The disk has no room for a second copy.")
        with netcdf.replacing(path, DRAFT) as draft, netcdf.open_dataset(path) as source:
            chunks = chunks_for(grid)
            with netcdf.create_dataset(draft, "NETCDF4_CLASSIC") as target:
                _define_like(source, target, chunks)
                target.setncatts(attributes or {})
                _copy(source, target, chunks["time"], list(_regions(grid, chunks)))
    except InputError as error:
        _LOG.warning("%s is whole, but is left uncompressed. %s", path, error)
        return False
    return True


def expand(path: Path, format: str, grid: Grid) -> None:
    with (
        netcdf.replacing(path, DRAFT) as draft,
        netcdf.open_dataset(path) as source,
        netcdf.create_dataset(draft, format) as target,
    ):
        target.set_fill_off()
        _define_like(source, target, None)
        _copy(source, target, chunks_for(grid)["time"], [{}])


def _share_that_runs(grid: Grid) -> float:
    """With a little for the rest, as NaN does not compress to nothing."""
    return min(1.0, len(grid.cells) / grid.size + 0.05)


def _regions(grid: Grid, chunks: Mapping[str, int]) -> Iterator[dict[str, slice]]:
    shape = cell_shape(grid, chunks)
    for block in blocks_of(grid, shape, as_in_whole=False):
        yield {
            name: slice(index * length, (index + 1) * length)
            for name, index, length in zip(dimensions_of(grid), block.position, shape, strict=True)
        }


def _define_like(source: Any, target: Any, chunks: Mapping[str, int] | None) -> None:
    target.setncatts(source.__dict__)
    for name, each in source.dimensions.items():
        target.createDimension(name, None if each.isunlimited() else len(each))
    for name, old in source.variables.items():
        attributes = old.__dict__
        settings = {"fill_value": attributes.pop("_FillValue", None)}
        if chunks and old.ndim:
            longest = {"time": MOST_RECORDS} if name in ("time", "time_bounds") else chunks
            settings |= _COMPRESSION
            settings["chunksizes"] = [
                max(1, min(length, longest.get(dimension, length)))
                for dimension, length in zip(old.dimensions, old.shape, strict=True)
            ]
        new = target.createVariable(name, old.dtype, old.dimensions, **settings)
        new.setncatts(attributes)
    if chunks:
        for new in target.variables.values():
            if new.ndim:  # chunks are written whole, so each needs no larger a cache
                new.set_var_chunk_cache(size=new.dtype.itemsize * math.prod(new.chunking()))


def _copy(source: Any, target: Any, together: int, regions: list[dict[str, slice]]) -> None:
    for each in (source, target):
        each.set_auto_maskandscale(False)
    results = []
    for name, variable in source.variables.items():
        if "time" in variable.dimensions and name not in ("time", "time_bounds"):
            results.append(name)
        elif variable.size:
            target[name][...] = variable[...]
    records = len(source.dimensions["time"])
    for first in range(0, records, together):
        for name in results:
            old, new = source[name], target[name]
            for region in regions:
                chosen = {"time": slice(first, min(first + together, records)), **region}
                index = tuple(chosen.get(each, slice(None)) for each in old.dimensions)
                new[index] = old[index]
