"""Which of the files given to `init` is the DEM, the list of stations or the forcing."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from bmi_snow import netcdf
from bmi_snow.errors import InputError
from bmi_snow.forcing.spatial.station_table import lists_stations
from bmi_snow.geo.cf_coordinates import axis_of
from bmi_snow.geo.rasters import gis_files, netcdf_fields


def with_files(settings: Mapping[str, Any], paths: Sequence[Path]) -> dict[str, Any]:
    """The settings, with each file under the key that its content calls for."""
    grid, forcing = dict(settings.get("grid", {})), dict(settings.get("forcing", {}))
    # A file that is there is meant, even if its name begins with ~.
    named = [each.absolute() if each.exists() else each for each in paths]
    rasters = [each for each in named if _is_one_map(each)]
    if len(rasters) + ("dem" in grid) > 1:
        raise InputError(
            f"Is {rasters[-1].name} the DEM? There can be only one. Name the maps with --dem, "
            "--mask and --ice-thickness."
        )
    if rasters:
        grid["dem"] = rasters[0]
    weather = [each for each in named if each not in rasters]
    if tables := [each for each in weather if lists_stations(each)]:
        if len(weather) > 1:
            raise InputError(f"{tables[0].name} lists the stations, so name no other weather.")
        forcing["stations"] = tables[0]
    elif weather:
        forcing["path"] = weather
    elif not forcing.keys() & {"path", "stations"}:
        forcing["synthetic"] = True
    return {**settings, "forcing": forcing, **({"grid": grid} if grid else {})}


def _is_one_map(path: Path) -> bool:
    """A GeoTIFF, an ASCII grid, or NetCDF with rows and columns and no other long axis."""
    if not path.is_file():
        return False
    if path.suffix.lower() not in (".nc", ".nc4"):
        try:
            return gis_files.driver_for(path) is not None
        except InputError:  # a logger's table may end in .asc too
            return path.suffix.lower() != ".asc"
    with netcdf.open_dataset(path) as dataset:
        long = [name for name, each in dataset.dimensions.items() if len(each) > 2]
        axes = sorted(str(axis_of(dataset, name)) for name in long)
        timed = any("time" in name.lower() for name in dataset.dimensions)
        return axes == ["x", "y"] and not timed and bool(netcdf_fields.layers_of(dataset))
