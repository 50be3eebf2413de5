"""xarray's datasets, and Zarr stores through them."""

import contextlib
import importlib.util
from pathlib import Path
from typing import Any

import cftime
import numpy as np

from bmi_snow.errors import InputError, missing_extra
from bmi_snow.forcing.formats import adapters
from bmi_snow.forcing.formats.array_times import split_zone
from bmi_snow.forcing.formats.arrays import ArrayFile

_SINCE_1970 = "seconds since 1970-01-01"
_KEPT_AS_ENCODING = ("bounds", "coordinates", "grid_mapping")


def from_dataset(data: Any, label: str = "the Dataset", paths: tuple[Path, ...] = ()) -> ArrayFile:
    import xarray as xr

    data = xr.decode_cf(data, decode_times=False, decode_timedelta=False)  # if it is still packed
    dataset = adapters.Dataset(data.attrs)
    for name, variable in data.variables.items():
        moved = {k: variable.encoding[k] for k in _KEPT_AS_ENCODING if k in variable.encoding}
        attributes, values = {**moved, **variable.attrs}, variable
        if name in data.data_vars:
            attributes.setdefault("coordinates", " ".join(map(str, data[name].coords)))
            for each in data[name].coords.keys() & {"spatial_ref", "crs"}:
                attributes.setdefault("grid_mapping", each)
        if dated := _as_seconds(variable):
            values, attributes = dated[0], attributes | dated[1]
        dataset.add(
            str(name), tuple(map(str, variable.dims)), values, attributes, _chunks(variable)
        )
    return ArrayFile(label, paths, lambda: contextlib.nullcontext(dataset))


def _chunks(variable: Any) -> list[int]:
    """Those of Dask, or else of the file that it is read from."""
    if variable.chunks:
        return [max(each) for each in variable.chunks]
    stored = variable.encoding.get("preferred_chunks", {})
    return [int(np.max(stored.get(each, 1))) for each in variable.dims]


def _as_seconds(variable: Any) -> tuple[np.ndarray, dict[str, str]] | None:
    """Dates as numbers again. xarray has moved those with a zone to UTC."""
    if variable.dtype.kind == "M":
        aware = getattr(variable.dtype, "tz", None) is not None
        dates = np.asarray(variable.to_index().tz_convert(None) if aware else variable.values)
        stated = aware or _states_zone(str(variable.encoding.get("units", "")))
        seconds = (dates - np.datetime64("1970-01-01")) / np.timedelta64(1, "s")
        units = _SINCE_1970 + " 00:00:00 UTC" * stated
        return seconds, {"units": units, "calendar": "proleptic_gregorian"}
    first = variable.values.flat[0] if variable.dtype.kind == "O" and variable.size else None
    if isinstance(first, cftime.datetime):
        seconds = cftime.date2num(variable.values, _SINCE_1970, first.calendar)
        return np.asarray(seconds, float), {"units": _SINCE_1970, "calendar": first.calendar}
    return None


def _states_zone(units: str) -> bool:
    return split_zone(units)[1] is not None


def from_zarr(path: Path) -> ArrayFile:
    import xarray as xr

    if not importlib.util.find_spec("zarr"):
        raise missing_extra(path, "zarr", "zarr")
    try:
        data = xr.open_zarr(path, chunks=None, decode_times=False, consolidated=False)
    except (OSError, ValueError, KeyError) as error:
        raise InputError(f"Cannot read {path} as a Zarr store: {error}") from error
    return from_dataset(data, str(path), (path,))
