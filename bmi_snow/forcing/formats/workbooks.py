"""Excel and OpenDocument workbooks, through python-calamine."""

import datetime
import re
import zipfile
from pathlib import Path
from typing import Any

from bmi_snow.errors import InputError, missing_extra, unknown
from bmi_snow.forcing.formats.tables import TableReader
from bmi_snow.forcing.source import Source
from bmi_snow.text.decoding import require_size
from bmi_snow.text.table import require_width

MOST_CELLS = 2 * 10**7  # in the rectangle that a sheet spans, all of which the library holds
OLD_EXCEL = bytes.fromhex("d0cf11e0")
_REFERENCE = re.compile(rb'<(?:\w+:)?c [^>]*?r="([A-Z]+)(\d+)"[^>]*[^/]>')
_PREVIEW = 60  # rows


def is_workbook(path: Path, mark: bytes) -> bool:
    if not zipfile.is_zipfile(path):
        return mark == OLD_EXCEL
    with zipfile.ZipFile(path) as archive:
        return bool({"xl/workbook.xml", "xl/workbook.bin", "content.xml"} & set(archive.namelist()))


def read_workbook(path: Path, reader: TableReader) -> Source:
    """The sheet that `member` names, or else the one that names most of what is sought."""
    try:
        import python_calamine
    except ImportError:
        raise missing_extra(path, "python-calamine", "excel") from None
    try:
        _require_modest(path)
        with path.open("rb") as file:
            book = python_calamine.CalamineWorkbook.from_filelike(file)
        member = reader.settings.member
        if member and member not in book.sheet_names:
            raise unknown(f"sheet in {path}:", member, book.sheet_names)
        sheets = {
            name: book.get_sheet_by_name(name)
            for name in ([member] if member else book.sheet_names)
        }
    except (python_calamine.CalamineError, zipfile.BadZipFile) as error:
        raise InputError(f"Cannot read {path} as a workbook: {error}.") from error
    merits = {name: reader.merit(_texts(sheet, _PREVIEW)) for name, sheet in sheets.items()}
    best = [name for name in sheets if merits[name] == max(merits.values())]
    if len(best) > 1:
        raise InputError(
            f"Cannot tell which sheet of {path} to read: {', '.join(best)}. Name one with 'member'."
        )
    return reader.from_rows(_texts(sheets[best[0]]), f"{path}:{best[0]}", path)


def _require_modest(path: Path) -> None:
    if not zipfile.is_zipfile(path):
        require_size(path.stat().st_size, path)
        return
    with zipfile.ZipFile(path) as archive:
        require_size(sum(each.file_size for each in archive.infolist()), path)
        for name in (each for each in archive.namelist() if each.startswith("xl/worksheets/")):
            cells = [each.groups() for each in _REFERENCE.finditer(archive.read(name))]
            letters = {each for each, _ in cells}
            width = max(
                (sum(26**n * (k - 64) for n, k in enumerate(x[::-1])) for x in letters), default=0
            )
            require_width(width, str(path))
            if width * max((int(row) for _, row in cells), default=0) > MOST_CELLS:
                raise InputError(f"A sheet of {path} spans over {MOST_CELLS:,} cells.")


def _texts(sheet: Any, rows: int | None = None) -> list[list[str]]:
    return [list(map(_text, row)) for row in sheet.to_python(skip_empty_area=False, nrows=rows)]


def _text(cell: Any) -> str:
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0")
    if isinstance(cell, datetime.datetime):  # a spreadsheet's hours are fractions of a day
        return (cell + datetime.timedelta(seconds=0.5)).isoformat(" ", "seconds")
    if isinstance(cell, datetime.timedelta):
        minutes = round(cell.total_seconds() / 60)
        return f"{minutes // 60}:{minutes % 60:02}"
    return str(cell).strip()
