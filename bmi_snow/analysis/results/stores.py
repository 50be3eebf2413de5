"""A result in a Zarr store, read on demand and only from the store that it came from."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from bmi_snow import netcdf
from bmi_snow.analysis.results.lazy import decoded, on_demand
from bmi_snow.errors import InputError
from bmi_snow.output.stores.folder import GROUP
from bmi_snow.output.stores.store import require_zarr


def replaced(path: Path) -> InputError:
    return InputError(
        f"{path} has been replaced, changed or removed since this result was opened. "
        "To keep a result, call its .load() first, or give each run its own output.path."
    )


def open_store(path: Path) -> xr.Dataset:
    require_zarr(path, "Reading")
    from zarr.storage import LocalStore

    mark = path / (GROUP if (path / GROUP).exists() else "zarr.json")
    stamp = netcdf.stamp_of(mark)
    try:
        stored = xr.open_dataset(
            LocalStore(path, read_only=True),  # type: ignore[arg-type]
            engine="zarr", decode_cf=False, cache=False,
            consolidated=(path / ".zmetadata").exists(),
        )  # fmt: skip
    except (KeyError, ValueError) as error:
        raise InputError(f"Cannot read {path} as a result: {error}") from error
    variables = {
        name: xr.Variable(
            each.dims, on_demand(_SameStore(each, mark, stamp), each.shape, each.dtype), each.attrs
        )
        for name, each in stored.variables.items()
    }
    return decoded(variables, stored.attrs)


@dataclass
class _SameStore:
    variable: xr.Variable
    mark: Path
    stamp: tuple[int, int] | None

    def __call__(self, key: tuple[Any, ...]) -> np.ndarray:
        try:
            return self.variable[key].values
        except (OSError, RuntimeError, ValueError) as error:
            raise InputError(f"{self.mark.parent} is damaged: {error}") from error
        finally:
            # Afterwards, as another process may come between.
            if self.stamp != netcdf.stamp_of(self.mark):
                raise replaced(self.mark.parent)
