"""Read GeoTIFF and ASCII grids through rasterio."""

import contextlib
import itertools
import re
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from bmi_snow.errors import InputError, missing_extra, unknown
from bmi_snow.geo.rasters.raster import Raster, require_small_blocks
from bmi_snow.text.files import first_bytes

# The driver is always named, so that no file can be taken for one that refers to others.
_SIGNATURES = {"GTiff": rb"II[*+]\0|MM\0[*+]", "AAIGrid": rb"(?i)n(cols|rows)\s"}
_HEADER = re.compile(rb"(?i)\s*($|ncols|nrows|[xy]ll|cellsize|d[xy]\s|nodata)")
_NUMBERS = re.compile(rb"(?i)(?:\s*+(?:[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?|nan)(?!\S))*+\s*")
_CACHE = 256  # MB


def driver_for(path: Path) -> str | None:
    """Return GDAL's driver for a GeoTIFF or an ASCII grid, and None for any other file."""
    if not path.is_file():
        raise InputError(f"There is no file {path}.")
    beginning = first_bytes(path, 8)
    found = next((name for name, each in _SIGNATURES.items() if re.match(each, beginning)), None)
    if found is None and path.suffix.lower() in (".tif", ".tiff", ".asc"):
        raise InputError(f"{path} is neither a GeoTIFF nor an ASCII grid that begins with ncols.")
    return found


@contextlib.contextmanager
def open_band(path: Path, driver: str, band: str | None) -> Iterator[tuple[Raster, str, bool]]:
    """Yield the raster, its units, and whether the file says where it lies."""
    try:
        import rasterio
    except ImportError:
        raise missing_extra(path, "rasterio", "raster") from None

    options = {"DATATYPE": "Float64"} if driver == "AAIGrid" else {}
    try:
        with rasterio.Env(GDAL_CACHEMAX=_CACHE * 2**20), contextlib.ExitStack() as stack:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
                dataset = stack.enter_context(rasterio.open(path, driver=driver, **options))
                placed = not dataset.transform.is_identity
            if driver == "AAIGrid":
                _require_numbers(path, dataset.height * dataset.width)
            index = _band_index(dataset, path, band)
            units = dataset.units[index] or dataset.tags(index + 1).get("units", "")
            yield _raster(dataset, path, index), units, placed
    except (rasterio.errors.RasterioError, rasterio.errors.RasterioIOError, UnicodeError) as error:
        raise InputError(f"Cannot read {path}: {error.__cause__ or error}") from error


def _band_index(dataset: Any, path: Path, band: str | None) -> int:
    bands = {str(n + 1): n for n in range(dataset.count)}
    bands |= {name: n for n, name in enumerate(dataset.descriptions) if name}
    if band is None and dataset.count > 1:
        raise InputError(
            f"{path} has {dataset.count} bands. Choose one with 'variable': {', '.join(bands)}."
        )
    if band is not None and band not in bands:
        raise unknown(f"band in {path}:", band, bands)
    return bands[band or "1"]


def _raster(dataset: Any, path: Path, index: int) -> Raster:
    import pyproj

    from bmi_snow.geo.projections import height_unit, horizontal

    rows, columns = dataset.block_shapes[index]
    require_small_blocks(str(path), rows * columns)
    if dataset.transform.is_degenerate:
        raise InputError(f"The pixels of {path} have no size.")
    forward = np.reshape(dataset.transform[:6], (2, 3))
    (a, b), (c, d) = np.linalg.inv(forward[:, :2])
    x, y = forward @ [[0, 0, dataset.width, dataset.width], [0, dataset.height] * 2, [1] * 4]

    def read(rows: slice, columns: slice) -> np.ndarray:
        window = ((rows.start, rows.stop), (columns.start, columns.stop))
        packed = dataset.read(index + 1, window=window, masked=True).astype(float).filled(np.nan)
        return packed * dataset.scales[index] + dataset.offsets[index]

    def locate(y: np.ndarray, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        x, y = x - forward[0, 2], y - forward[1, 2]
        return c * x + d * y, a * x + b * y

    system = horizontal(pyproj.CRS(dataset.crs.to_wkt())) if dataset.crs else None
    if system and not (system.is_projected or system.is_geographic):
        system = None  # a local one says nothing of where it lies
    ranges = (y.min(), y.max()), (x.min(), x.max())
    unit = height_unit(dataset.crs.to_wkt()) if dataset.crs else None
    return Raster(str(path), dataset.shape, read, locate, *ranges, system, height_unit=unit)


def _require_numbers(path: Path, expected: int) -> None:
    """Check an ASCII grid, as GDAL reads a word as 0 and lets an extra value shift the rest."""
    count = 0
    with path.open("rb") as file:
        for number, line in itertools.dropwhile(
            lambda each: _HEADER.match(each[1]), enumerate(file, 1)
        ):
            if not _NUMBERS.fullmatch(line):
                raise InputError(f"{path}, line {number}, holds something that is not a number.")
            count += len(line.split())
    if count != expected:
        raise InputError(f"{path} has {count} values, but its ncols and nrows make {expected}.")
