"""A file of results, written as the run goes and compressed at its end.

Until then it is classic NetCDF, whose records are appended and then counted in the header. So
after a kill or a full disk the file still opens, with the records that were complete.
"""

import errno
import logging
import os
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from bmi_snow import netcdf
from bmi_snow.errors import InputError, require_folder
from bmi_snow.geo.grid import Grid
from bmi_snow.output import classic, repacking
from bmi_snow.output.cf_layout import Contents, Layout, arranged
from bmi_snow.output.legible import legible_lines
from bmi_snow.output.writer import (
    DescribeTime,
    records_until,
    require_same_configuration,
    write_failure,
)

_LOG = logging.getLogger("bmi_snow")
_VALUES_AT_ONCE = 2**17  # with the masked cells


class NetcdfWriter:
    together = 1

    def __init__(self, path: Path, grid: Grid, contents: Contents, expected: int) -> None:
        """`expected` is the number of records still to come, or 0 if the run has no end."""
        self._path, self._grid, self._variables = path, grid, contents.variables
        self._layout = Layout(grid, contents)
        self._format = classic.format_for(self._layout, expected, path)
        self._expected = expected
        self._dataset: Any = None
        self._records = 0
        self._is_sound = True
        self._describe_time: DescribeTime = dict
        self._restated: dict[str, str] = {}

    def create(self, describe_time: DescribeTime) -> None:
        self._describe_time = describe_time
        require_folder(self._path)
        if self._path.is_dir():
            raise InputError(f"Cannot write {self._path}: it is a folder.")
        netcdf.remove(self._path)
        with (
            netcdf.replacing(self._path, repacking.DRAFT, durable=False) as draft,
            netcdf.LOCK,
            netcdf.create_dataset(draft, self._format) as dataset,
        ):
            classic.define(dataset, self._layout)
        self._open()
        self._warn_if_short_of_room()

    def reopen(self, now: float) -> None:
        """Go on after the record that ends now, dropping any later ones. The layout stays."""
        with netcdf.open_dataset(self._path) as earlier:
            configuration = self._layout.attributes["configuration"]
            stored = getattr(earlier, "configuration", "")
            require_same_configuration(self._path, stored, configuration)
            times = netcdf.read_floats(earlier["time"])
            is_compressed = not earlier.data_model.startswith("NETCDF3")
        self._records = records_until(now, times, self._path)
        netcdf.draft_of(self._path, repacking.DRAFT).unlink(missing_ok=True)
        if is_compressed:
            if self._records == len(times) and not self._expected:
                return  # a tile that had finished
            repacking.expand(self._path, self._format, self._grid)
        classic.set_records(self._path, self._records)
        self._open()

    def write(self, bounds: np.ndarray, values: Mapping[str, np.ndarray]) -> None:
        times = slice(self._records, self._records + len(bounds))
        self._is_sound = False
        try:
            with netcdf.LOCK:
                self._reserve(times.stop)
                if not self._records:
                    self._restate_time()
                self._write_values(values, len(bounds))
                self._dataset["time"][times] = bounds[:, 1]
                self._dataset["time_bounds"][times] = bounds
                self._dataset.sync()
        except (OSError, RuntimeError) as error:
            raise write_failure(self._path, error, self._records) from error
        self._records, self._is_sound = times.stop, True

    def restate(self, attributes: Mapping[str, str]) -> None:
        """It waits for the compressed copy, as a longer header would move all the records."""
        self._restated |= {name: legible_lines(text) for name, text in attributes.items()}

    def close(self) -> None:
        if not (self._let_go() and self._is_sound):
            return
        if not repacking.compress(self._path, self._grid, self._restated) and self._restated:
            try:
                with netcdf.LOCK, netcdf.create_dataset(self._path, self._format, "a") as dataset:
                    dataset.setncatts(self._restated)
            except (OSError, RuntimeError) as error:
                raise write_failure(self._path, error, self._records) from error

    def abandon(self) -> None:
        self._let_go()

    def _open(self) -> None:
        self._dataset = netcdf.create_dataset(self._path, self._format, mode="a")
        self._dataset.set_fill_off()
        self._dataset.set_auto_maskandscale(False)
        self._identity = self._path.stat()

    def _has_its_name(self) -> bool:
        """Another run may have replaced the file, and that one's must be left alone."""
        return self._path.exists() and os.path.samestat(self._identity, self._path.stat())

    def _let_go(self) -> bool:
        """Returns whether there was a file to close, and it is still there."""
        with netcdf.LOCK:
            if self._dataset is None:
                return False
            has_its_name = self._has_its_name()
            dataset, self._dataset = self._dataset, None
            dataset.close()
            if has_its_name:
                classic.set_records(self._path, self._records)
            return has_its_name

    def _write_values(self, values: Mapping[str, np.ndarray], count: int) -> None:
        grid, cells = self._grid, self._grid.cells
        together = max(1, _VALUES_AT_ONCE // grid.size)
        for first in range(0, count, together):
            start = self._records + first
            for variable in self._variables:
                data = values[variable.field][first : first + together]
                target = self._dataset[variable.name]
                target[start : start + len(data)] = arranged(
                    variable, grid, data, cells, grid.shape
                )

    def _restate_time(self) -> None:
        time, attributes = self._dataset["time"], self._describe_time()
        if attributes != time.__dict__:
            for name in set(time.ncattrs()) - attributes.keys():
                time.delncattr(name)
            time.setncatts(attributes)

    def _warn_if_short_of_room(self) -> None:
        """It is not refused, because a file system may compress, or the user make room."""
        needed = classic.bytes_for(self._layout, self._expected)
        free = shutil.disk_usage(self._path.parent).free
        if needed > free:
            _LOG.warning(
                "%s will take %.1f GB until it is compressed at the end, and its disk has %.1f GB "
                "free. An output.path that ends in .zarr is compressed as it is written.",
                self._path, needed / 1e9, free / 1e9,
            )  # fmt: skip

    def _reserve(self, records: int) -> None:
        """Meet a full disk here, because the NetCDF library does not recover from one."""
        if not (hasattr(os, "posix_fallocate") and self._has_its_name()):
            return
        wanted = classic.bytes_for(self._layout, records)
        with self._path.open("rb+") as file:
            try:
                size = os.fstat(file.fileno()).st_size
                if wanted > size:
                    os.posix_fallocate(file.fileno(), size, wanted - size)
            except OSError as error:
                if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
                    raise
