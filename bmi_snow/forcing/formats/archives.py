"""Zip and gzip files that hold tables or NetCDF."""

import contextlib
import functools
import gzip
import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from bmi_snow import netcdf
from bmi_snow.errors import InputError
from bmi_snow.forcing import products
from bmi_snow.forcing.formats.arrays import NETCDF_MARKS, ArrayFile
from bmi_snow.forcing.formats.tables import TableReader
from bmi_snow.forcing.source import Source
from bmi_snow.text import decoding

_PREVIEW = 2**16  # bytes
_MOST_ENTRIES = 1000
_DAMAGE = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, RuntimeError, EOFError)


@contextlib.contextmanager
def _unpacking(path: Path) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        raise InputError(f"Cannot unpack {path}: {error}.") from error


def read_gzip(path: Path, reader: TableReader) -> list[Source | ArrayFile]:
    with _unpacking(path), gzip.open(path) as file:
        content = file.read(decoding.LARGEST + 1)
    decoding.require_size(len(content), path)
    return [_part(content, str(path), path, reader)]


def read_zip(path: Path, reader: TableReader) -> list[Source | ArrayFile]:
    with _unpacking(path), zipfile.ZipFile(path) as archive:
        chosen = _choose(archive, path, reader)
        decoding.require_size(sum(each.file_size for each in chosen), path)
        return [_part(archive.read(e), f"{path}:{e.filename}", path, reader) for e in chosen]


def _part(content: bytes, label: str, path: Path, reader: TableReader) -> Source | ArrayFile:
    if content[:4] in NETCDF_MARKS:
        return ArrayFile(label, (path,), functools.partial(_in_memory, content, label))
    return reader.from_text(decoding.decode(content, label), label, path)


@contextlib.contextmanager
def _in_memory(content: bytes, label: str) -> Iterator[Any]:
    import netCDF4

    with netcdf.LOCK:
        try:
            dataset = netCDF4.Dataset("member", memory=content)
        except OSError as error:
            raise InputError(f"{label} is not a whole NetCDF file.") from error
        with dataset:
            yield dataset


def _choose(archive: zipfile.ZipFile, path: Path, reader: TableReader) -> list[zipfile.ZipInfo]:
    """The member that is named, else all NetCDF, all parts of one product, or the best table."""
    entries = [each for each in archive.infolist() if not each.is_dir()][:_MOST_ENTRIES]
    entries = [each for each in entries if not each.filename.startswith("__MACOSX/")]
    member, merits, parts = reader.settings.member, {}, []
    for entry in entries:
        if member:
            merits[entry] = float(member in (entry.filename, Path(entry.filename).name))
            continue
        with archive.open(entry) as file:
            beginning = file.read(_PREVIEW)
        text = ""
        with contextlib.suppress(InputError):
            text = decoding.decode(beginning, entry.filename)
        if beginning[:4] in NETCDF_MARKS or products.is_one_of_several(text):
            parts.append(entry)
        merits[entry] = _merit(text, entry.filename, reader)
    best = [entry for entry in entries if merits[entry] == max(merits.values()) > 0]
    if not parts and len(best) != 1:
        names = ", ".join(each.filename for each in (best or entries)[:20])
        raise InputError(
            f"Cannot tell which table in {path} to read: {names}. Unpack it, or name one with "
            "'member'."
        )
    return parts or best


def _merit(text: str, name: str, reader: TableReader) -> float:
    rows = [re.split(r"[\t;,]", line)[:500] for line in text.split("\n")[:300]]
    merit = reader.merit(rows) or (0.25 if products.layout_of(text) else 0)
    # A table comes before a summary that lists the same names.
    return merit and merit + 0.5 * name.lower().endswith((".tab", ".csv", ".tsv"))
