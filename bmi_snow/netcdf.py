"""What every reader of NetCDF needs."""

import contextlib
import os
import re
import tempfile
import threading
import time
import uuid
import weakref
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from bmi_snow.errors import InputError, require_folder


class _Lock:
    """A re-entrant lock that a lazy dataset can hold, and still be copied or pickled."""

    def __init__(self) -> None:
        lock = threading.RLock()
        self.acquire, self.release = lock.acquire, lock.release

    def __enter__(self) -> None:
        self.acquire()

    def __exit__(self, *_: object) -> None:
        self.release()

    def __reduce__(self) -> str:
        return "LOCK"


# The NetCDF library may be entered by one thread at a time.
LOCK = _Lock()

_HANDLES: weakref.WeakKeyDictionary[Any, Path] = weakref.WeakKeyDictionary()
# In s: the tick of most file systems' clocks is within this, and that of FAT is the longest.
_FINE_TICK, _COARSE_TICK = 0.02, 2.0

DRAFT_ENDING = r"[0-9a-f]{32}\.tmp"


@contextlib.contextmanager
def plain_name(path: Path) -> Iterator[Path]:
    """A name to open the file by. The library takes only UTF-8, and reads \\ as /."""
    path = path.absolute()
    if not re.search(r"[\\\udc80-\udcff]", path.as_posix()):
        yield path
        return
    with tempfile.TemporaryDirectory() as folder:
        link = Path(folder, "link.nc")
        link.symlink_to(path)
        yield link


@contextlib.contextmanager
def open_dataset(path: Path) -> Iterator[Any]:
    import netCDF4  # a host-driven model never needs it

    if not path.is_file():
        raise InputError(f"There is no file {path}.")
    with LOCK:
        try:
            with plain_name(path) as name:
                dataset = netCDF4.Dataset(name)
        except OSError as error:
            raise InputError(
                f"{path} is not a whole NetCDF file ({error.strerror}). Was it cut short?"
            ) from error
        with dataset:
            _require_whole(dataset, path)
            yield dataset


def create_dataset(path: Path, format: Any = "NETCDF4", mode: Any = "w") -> Any:
    import netCDF4

    require_folder(path)
    try:
        with LOCK, plain_name(path) as name:
            return netCDF4.Dataset(name, mode, format=format)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}. Is it open elsewhere?") from error


def draft_of(path: Path, purpose: str | None = None) -> Path:
    """A hidden name beside it. One with a purpose is always the same, so that the next writer
    finds what a killed one left; any other is new."""
    mark = uuid.uuid5(uuid.NAMESPACE_URL, f"{purpose} {path.name!a}") if purpose else uuid.uuid4()
    return path.with_name(f".{path.name[:40]}.{mark.hex}.tmp")


def is_draft(name: str) -> bool:
    return bool(re.fullmatch(rf"\..+\.{DRAFT_ENDING}", name))


@contextlib.contextmanager
def replacing(path: Path, purpose: str | None = None, durable: bool = True) -> Iterator[Path]:
    """Yields a file to write, which takes the place of `path` only once it is whole."""
    draft = draft_of(path, purpose)
    try:
        yield draft
        if durable:
            with draft.open("rb+") as written:
                os.fsync(written.fileno())
        draft.replace(path)
    except PermissionError as error:
        raise InputError(f"Cannot write {path}: {error}. Is it open elsewhere?") from error
    except (OSError, RuntimeError) as error:  # NetCDF reports a full disk as the latter
        raise InputError(f"Cannot write {path}: {error}. Is the disk full?") from error
    finally:
        draft.unlink(missing_ok=True)


def stamp_of(path: Path) -> tuple[int, int] | None:
    """What tells a file from any that takes its place after `remove`. None if there is none."""
    try:
        status = path.stat()
    except (FileNotFoundError, NotADirectoryError):
        return None
    return status.st_mtime_ns, status.st_size


def close_on_demand(handle: Any, path: Path) -> None:
    """Let `remove` close this handle of a file, where it cannot be removed otherwise."""
    with LOCK:
        _HANDLES[handle] = path


def outlast(path: Path) -> None:
    """Wait until a new file would get a later time stamp than this one, if it is there."""
    if path.is_file():
        status = path.stat()
        tick = _FINE_TICK if status.st_mtime_ns % 10**7 else _COARSE_TICK
        time.sleep(min(tick, max(0.0, status.st_mtime + tick - time.time())))


def remove(path: Path) -> None:
    """Make way for a new file. Whoever has the old one open never reads the new one."""
    if not path.is_file():
        return
    outlast(path)
    with LOCK:
        with contextlib.suppress(PermissionError):  # Windows keeps a file that is open
            path.unlink()
            return
        for handle, theirs in list(_HANDLES.items()):
            if theirs.exists() and theirs.samefile(path):
                handle.close()
        try:
            path.unlink()
        except PermissionError as error:
            raise InputError(
                f"Cannot replace {path}: {error.strerror}. Is it open elsewhere?"
            ) from error


def _require_whole(dataset: Any, path: Path) -> None:
    """The library reads the lost end of a classic file as zeros."""
    if dataset.data_model.startswith("NETCDF3"):
        needed = sum(each.size * each.dtype.itemsize for each in dataset.variables.values())
        if path.stat().st_size < needed:
            raise InputError(f"{path} is not a whole NetCDF file. Was it cut short?")


def read_floats(variable: Any, index: Any = Ellipsis) -> np.ndarray:
    """Unpacked, with NaN where a value is missing."""
    return np.ma.filled(np.ma.asarray(variable[index]).astype(float), np.nan)
