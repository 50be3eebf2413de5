"""A snapshot as a NetCDF file."""

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from bmi_snow import netcdf
from bmi_snow.errors import InputError
from bmi_snow.model.snapshot import Snapshot, check_version
from bmi_snow.physics.registry import SITE_AND_PARAMETERS, VARIABLES
from bmi_snow.schemes.by_part import AREA, PREFIX, by_part
from bmi_snow.version import __version__

_VERSION = "bmi_snow_restart_version"
_BY_NAME = {each.name: each for each in VARIABLES.values()} | {
    PREFIX + AREA: replace(by_part()[PREFIX + AREA], axis=None)  # flat, as the parts' state is
}
_AS_JSON = ("options", "shape", "set_by_host")
_PLAIN = {
    "scheme": str, "grid_type": str, "start": str, "calendar": str,
    "step": float, "origin": float, "index": int, "last_step": float,
}  # fmt: skip


def write_restart(path: Path, snapshot: Snapshot) -> None:
    with netcdf.replacing(path) as draft, netcdf.LOCK, netcdf.create_dataset(draft) as dataset:
        dataset.setncatts(
            {_VERSION: np.int32(snapshot.version), "source": f"bmi-snow {__version__}"}
        )
        dataset.setncatts({key: getattr(snapshot, key) for key in _PLAIN})
        dataset.setncatts({key: json.dumps(getattr(snapshot, key)) for key in _AS_JSON})
        for name in ("y", "x"):
            _add(dataset, name, getattr(snapshot, name), (name,), "")
        for name, values in snapshot.values.items():
            axis = _BY_NAME[name].axis
            dimensions = (axis.name, "cell") if axis else ("cell",)
            _add(dataset, f"values/{name}", values, dimensions, _BY_NAME[name].units)
        shared = {name: each[0] for name, each in snapshot.parameters.items() if len(each) == 1}
        dataset.createGroup("parameters").setncatts(shared)
        for name in snapshot.parameters.keys() - shared.keys():
            units = SITE_AND_PARAMETERS[name].units
            _add(dataset, f"parameters/{name}", snapshot.parameters[name], ("cell",), units)


def _add(
    dataset: Any, name: str, values: np.ndarray, dimensions: tuple[str, ...], units: str
) -> None:
    for dimension, length in zip(dimensions, values.shape, strict=True):
        if dimension not in dataset.dimensions:
            dataset.createDimension(dimension, length)
    # A checksum needs an index of its own, which would dwarf the values of a few cells.
    variable = dataset.createVariable(name, "f8", dimensions, fletcher32=values.size > 512)
    _uncached(variable)[:] = values
    if units:
        variable.units = units


def _uncached(variable: Any) -> Any:
    """The library would keep a second copy of every variable until the file is closed."""
    if variable.size > 2**14:  # else it would cost more time than memory
        variable.set_var_chunk_cache(size=1)
    return variable


def _arrays_of(group: Any) -> dict[str, np.ndarray]:
    return {name: _uncached(each)[:] for name, each in group.variables.items()}


def read_restart(path: Path) -> Snapshot:
    with netcdf.open_dataset(path) as dataset:
        if _VERSION not in dataset.ncattrs():
            raise InputError(f"{path} is not a bmi-snow restart file; save_state writes those.")
        version = int(dataset.getncattr(_VERSION))
        check_version(version, str(path))
        dataset.set_auto_mask(False)
        try:
            group = dataset["parameters"]
            shared = {name: np.array([group.getncattr(name)]) for name in group.ncattrs()}
            content: dict[str, Any] = {
                **{key: kind(dataset.getncattr(key)) for key, kind in _PLAIN.items()},
                **{key: json.loads(dataset.getncattr(key)) for key in _AS_JSON},
                **{name: dataset[name][:] for name in ("y", "x")},
                "values": _arrays_of(dataset["values"]),
                "parameters": shared | _arrays_of(group),
            }
        except (AttributeError, IndexError, RuntimeError, ValueError) as error:
            raise InputError(f"The restart file {path} is damaged: {error}.") from error
    return Snapshot(version=version, label=str(path), **content)
