"""Telling each file's container from its content, and reading all as one source."""

import functools
import zipfile
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from bmi_snow.errors import InputError
from bmi_snow.forcing import products
from bmi_snow.forcing.formats import archives, datasets, grib, workbooks
from bmi_snow.forcing.formats.arrays import NETCDF_MARKS, ArrayFile, read_arrays
from bmi_snow.forcing.formats.joining import join
from bmi_snow.forcing.formats.tables import TableReader
from bmi_snow.forcing.source import Column, Source
from bmi_snow.text import decoding, files

_TABLES_ONLY = ("day_first", "decimal", "time_columns", "columns")
_GZIP_MARK = b"\x1f\x8b"


def read_source(reader: TableReader, span: slice | None = None) -> Source:
    """What the reader's settings names. With a `span`, only those cells of a grid."""
    settings = reader.settings
    if settings.data is not None:
        data = settings.data.content
        parts = [reader.from_frame(data) if settings.data.is_table else datasets.from_dataset(data)]
    else:
        parts = _parts(files.expand(settings.paths), reader)
    tables = [each for each in parts if isinstance(each, Source)]
    arrays = [each for each in parts if isinstance(each, ArrayFile)]
    if tables and arrays:
        raise InputError(
            f"{tables[0].label} is a table and {arrays[0].label} is not. Give one kind."
        )
    for name in _TABLES_ONLY if arrays else ():
        if getattr(settings, name) is not None:
            raise InputError(f"forcing.{name} is for tables, and {arrays[0].label} is none.")
    sources = tables or read_arrays(arrays, reader.names_weather, settings.missing, span)
    source = join(sources)
    if arrays and source.grid.size == 1 and span is None:
        source = replace(source, columns=tuple(_read_once(source, c) for c in source.columns))
    return products.described(source)


def _read_once(source: Source, column: Column) -> Column:
    """A point's series is small and is read several times, perhaps from thousands of files."""
    whole = functools.cache(lambda: source.whole(column))
    return replace(column, read=lambda start, stop: whole()[start:stop])


def _parts(paths: Sequence[Path], reader: TableReader) -> list[Source | ArrayFile]:
    marks = [b"" if path.is_dir() else files.first_bytes(path, 4) for path in paths]
    gribs = [path for path, mark in zip(paths, marks, strict=True) if mark == b"GRIB"]
    parts: list[Source | ArrayFile] = [grib.from_grib(gribs)] if gribs else []
    for path, mark in zip(paths, marks, strict=True):
        if mark != b"GRIB":
            parts += _read(path, mark, reader)
    return parts


def _read(path: Path, mark: bytes, reader: TableReader) -> list[Source | ArrayFile]:
    if mark[:2] == b"PK" or mark == workbooks.OLD_EXCEL or path.suffix.lower() == ".zip":
        if workbooks.is_workbook(path, mark):
            return [workbooks.read_workbook(path, reader)]
        if not zipfile.is_zipfile(path):
            raise InputError(f"{path} is not a whole zip file or workbook.")
        return archives.read_zip(path, reader)
    if reader.settings.member:
        raise InputError(f"'member' is for a zip file or a workbook, and {path} is neither.")
    if path.is_dir():
        return [datasets.from_zarr(path)]
    if mark[:2] == _GZIP_MARK:
        return archives.read_gzip(path, reader)
    if mark in NETCDF_MARKS or path.suffix in (".nc", ".nc4"):
        return [ArrayFile.netcdf(path)]
    return [reader.from_text(decoding.read_text(path), str(path), path)]
