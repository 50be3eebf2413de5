"""Results that are read on demand, and only ever from the file that they came from.

xarray closes a file and opens it again by its name as it likes, and by then another run may
have replaced it.
"""

import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import netCDF4
import xarray as xr
from xarray import backends

from bmi_snow import netcdf
from bmi_snow.analysis.results.coordinates import in_local_time, zone_of
from bmi_snow.analysis.results.stores import open_store, replaced
from bmi_snow.errors import InputError
from bmi_snow.text.files import is_zarr


def open_result(path: Path) -> xr.Dataset:
    """A file, a Zarr store, or a folder of tiles."""
    # Path.expanduser would refuse a name that merely begins with ~.
    path = Path(os.path.expanduser(path)).absolute()  # noqa: PTH111
    try:
        if is_zarr(path):
            return open_store(path)
        with netcdf.LOCK:
            if path.is_dir():
                return _open_tiles(path)
            return xr.open_dataset(path, engine=_Backend)
    except OSError as error:
        raise InputError(f"Cannot read {path} as a result: {error.strerror or error}.") from error


def _open_tiles(folder: Path) -> xr.Dataset:
    """Tiles in several zones, or of two formats, have only their local times in common."""
    paths, zones, coordinates = sorted(folder.glob("*.nc")), set(), set()
    if not paths:
        raise InputError(f"{folder} is neither a Zarr store nor a folder of tiles.")
    for path in paths:
        with xr.open_dataset(path, engine=_Backend) as tile:
            zones.add(zone_of(tile) if "time" in tile else 0.0)
            coordinates.add(frozenset(tile.coords))
    if len(coordinates) > 1:
        raise InputError(
            f"The tiles in {folder} have different coordinates, as when two versions of bmi-snow "
            "wrote them. Run it again from the start."
        )
    return xr.open_mfdataset(
        paths, data_vars="minimal", coords="minimal", compat="override", join="outer",
        engine=_Backend, preprocess=in_local_time if len(zones) > 1 else None,
    )  # fmt: skip


@dataclass(unsafe_hash=True)
class _SameFile:
    """Opens a path for as long as it names the file that it named at first."""

    path: Path
    stamp: tuple[int, int] | None = field(default=None, compare=False)

    def __call__(self, mode: Any) -> Any:
        with netcdf.LOCK, netcdf.plain_name(self.path) as name:
            if self.stamp is None:
                self.stamp = netcdf.stamp_of(self.path)
                return netCDF4.Dataset(name, mode)
            self._require_same()
            dataset = netCDF4.Dataset(name, mode)
            try:
                self._require_same()  # another process may have come between
            except InputError:
                dataset.close()
                raise
            return dataset

    def _require_same(self) -> None:
        if self.stamp != netcdf.stamp_of(self.path):
            raise replaced(self.path)


class _Handle(backends.CachingFileManager):
    def __init__(self, opener: _SameFile, **settings: Any) -> None:
        """A copy or a pickle is made through here too."""
        super().__init__(opener, **settings)
        netcdf.close_on_demand(self, opener.path)


class _Backend(backends.BackendEntrypoint):
    def open_dataset(self, filename_or_obj: Any, *, drop_variables: Any = None) -> xr.Dataset:
        handle = _Handle(_SameFile(Path(filename_or_obj)), mode="r", lock=netcdf.LOCK)
        store = backends.NetCDF4DataStore(handle, mode="r", lock=netcdf.LOCK)
        try:
            return backends.StoreBackendEntrypoint().open_dataset(
                store, drop_variables=drop_variables
            )
        except BaseException:
            store.close()
            raise
