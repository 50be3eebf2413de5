"""The maps in a folder, and the layer of each that holds the snow."""

import contextlib
import os
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from bmi_snow import netcdf
from bmi_snow.analysis.evaluation.observations import Observations
from bmi_snow.analysis.evaluation.snow_maps.dates import Taken, dates_in, taken_at
from bmi_snow.errors import InputError, unknown
from bmi_snow.geo.cf_coordinates import axis_of
from bmi_snow.geo.rasters import gis_files, netcdf_fields
from bmi_snow.geo.rasters.raster import Raster
from bmi_snow.text.files import is_zarr

_GIS, _NETCDF = (".tif", ".tiff", ".asc"), (".nc", ".nc4")
_OF_A_SERIES = (*_NETCDF, ".grib", ".grib2", ".grb", ".grb2")
_KEYS = ("path", "codes", "variable")
# The other layers that Theia, Copernicus and NASA deliver beside the snow.
_COMPANION = re.compile(r"(?i)_(CMP|EXS|CLD|QC[A-Z]*|QA|Class|Albedo)(?![a-z])")
_SNOW = re.compile(r"(?i)snow|snw|fsc|scf|sca(?![a-z])")


@dataclass(frozen=True)
class MapFolder:
    path: Path
    codes: Any = None
    variable: str | None = None  # or band

    @classmethod
    def of(cls, observations: Observations) -> "MapFolder":
        given = observations if isinstance(observations, Mapping) else {"path": observations}
        for key in given.keys() - set(_KEYS):
            raise unknown("key for snow maps:", key, _KEYS)
        variable = given.get("variable")
        return cls(_path_of(given), given.get("codes"), None if variable is None else str(variable))

    def maps(self, note: Callable[[str], None]) -> dict[Path, Taken]:
        files = _files_in(self.path)
        rasters = [each for each in files if each.suffix.lower() in (*_GIS, *_NETCDF)]
        maps = {each: taken_at(each.name) for each in rasters if not _COMPANION.search(each.name)}
        if not maps:
            raise InputError(
                f"{self.path} holds no snow map: a GeoTIFF, ASCII grid or NetCDF file with a date "
                "in its name. Unpack an archive, and convert HDF with gdal_translate. It holds: "
                f"{', '.join(each.name for each in files[:5]) or 'nothing'}."
            )
        days = {each.day for each in maps.values()}
        for each in files:
            dates = dates_in(each.name)
            if dates and dates[0].day not in days:
                why = "its name is that of another layer than snow"
                why = why if each in rasters else "it is no GeoTIFF, ASCII grid or NetCDF file"
                note(f"{each.name} is left out: {why}.")
        return maps

    @contextlib.contextmanager
    def opened(self, path: Path) -> Iterator[tuple[Raster, str]]:
        """Yields the raster, and the words by which the file describes it."""
        nowhere = InputError(f"The snow map {path} has no coordinates for its rows and columns.")
        if driver := gis_files.driver_for(path):
            with gis_files.open_band(path, driver, self.variable) as (band, units, placed):
                if not placed:
                    raise nowhere
                yield band, f"{path.name} {self.variable or ''} {units}"
            return
        with netcdf.open_dataset(path) as dataset:
            layer = self._layer_in(dataset, path)
            raster = netcdf_fields.as_raster(layer, f"{layer.name} in {path}")
            if raster is None:
                raise nowhere
            words = (str(getattr(layer, key, "")) for key in ("name", "long_name", "units"))
            yield raster, " ".join((path.name, *words))

    def _layer_in(self, dataset: Any, path: Path) -> Any:
        layers = netcdf_fields.layers_of(dataset)
        if not layers:
            raise InputError(
                f"No variable in the snow map {path} is one layer of rows and columns. Give each "
                "date a file of its own."
            )
        if self.variable:
            if self.variable not in layers:
                raise unknown(f"layer in {path}:", self.variable, layers)
            return layers[self.variable]
        names = [n for n in layers if _SNOW.search(n) and not _COMPANION.search(n)] or list(layers)
        if len(names) > 1:
            raise InputError(
                f"Which variable in {path} holds the snow? Choose one with 'variable': "
                f"{', '.join(names)}."
            )
        return layers[names[0]]


def are_snow_maps(observations: Observations | None) -> bool:
    """A folder may also hold a site's series, in NetCDF or GRIB."""
    named = observations.get("path") if isinstance(observations, Mapping) else observations
    if not named or not isinstance(named, str | os.PathLike):
        return False
    path = _path_of({"path": named})
    if not path.is_dir():
        return path.suffix.lower() in _GIS[:2]
    if is_zarr(path):
        return False
    files = _files_in(path)
    series = [each for each in files if each.suffix.lower() in _OF_A_SERIES]
    if not series or any(each.suffix.lower() in _GIS for each in files):
        return True
    if series[0].suffix.lower() not in _NETCDF:
        return False
    with netcdf.open_dataset(series[0]) as dataset:
        axes = {axis_of(dataset, n) for n, d in dataset.dimensions.items() if len(d) > 1}
        return {"x", "y"} <= axes or bool(netcdf_fields.layers_of(dataset))


def _path_of(given: Mapping[str, Any]) -> Path:
    return Path(os.path.expanduser(given["path"])).absolute()  # noqa: PTH111  ~a may be a folder


def _files_in(path: Path) -> list[Path]:
    """With those of dated subfolders, as which products are unpacked."""
    if not path.exists():
        raise InputError(f"There is no folder or file {path}.")
    if not path.is_dir():
        return [path]
    entries = sorted(each for each in path.iterdir() if not each.name.startswith("."))
    kept = (each for each in entries if each.is_file() or dates_in(each.name))
    return [file for each in kept for file in _files_in(each)]
