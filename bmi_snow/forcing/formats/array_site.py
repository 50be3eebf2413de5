"""The cells and the site that a file of arrays describes."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from bmi_snow import netcdf
from bmi_snow.errors import InputError
from bmi_snow.forcing import products
from bmi_snow.quantities.constants import GRAVITY
from bmi_snow.text.units import linear

_SITE_NAMES = {
    "latitude": ("latitude", "lat", "nav_lat"),
    "longitude": ("longitude", "lon", "nav_lon"),
    "forcing_elevation": ("elevation", "altitude", "surface_altitude", "orog", "elev", "hgt"),
    "temperature_height": ("reference_height", "height_lev1"),
    "wind_height": ("reference_height", "height_levuv"),
}


def cell_dimensions(variable: Any, time_dimension: str | None, label: str) -> tuple[str, ...]:
    """Those over which the cells lie, y before x."""
    dataset = variable.group()
    names = [name for name in variable.dimensions if name not in (time_dimension, "expver")]
    axes = {netcdf.axis_of(dataset, name): name for name in names}
    long = [name for name in names if len(dataset.dimensions[name]) > 1]
    if "y" in axes and "x" in axes and set(long) <= {axes["y"], axes["x"]}:
        return axes["y"], axes["x"]
    if len(long) > 2 or ("y" in axes and "x" in axes):
        raise InputError(
            f"{variable.name} in {label} has the dimensions {', '.join(variable.dimensions)}. "
            "Select one level or member, so that only time and place are left."
        )
    return tuple(sorted(long, key=lambda name: netcdf.axis_of(dataset, name) == "x"))


def by_cell(variable: Any, dimensions: tuple[str, ...], first_only: str | None = None) -> Any:
    """A variable's values in the order of the cells, or None if it is not laid out so."""
    sizes = dict(zip(variable.dimensions, variable.shape, strict=True))
    if any(size > 1 for name, size in sizes.items() if name not in (*dimensions, first_only)):
        return None
    index = tuple(slice(None) if name in dimensions else 0 for name in sizes)
    own = [name for name in sizes if name in dimensions]
    values = netcdf.read_floats(variable, index or Ellipsis)
    values = values.transpose([own.index(name) for name in dimensions if name in own])
    dataset = variable.group()
    shape = [len(dataset.dimensions[name]) for name in dimensions]
    values = values.reshape(
        [n if name in own else 1 for name, n in zip(dimensions, shape, strict=True)]
    )
    return np.broadcast_to(values, shape).ravel()


def read_site(
    dataset: Any, dimensions: tuple[str, ...], time_dimension: str | None
) -> dict[str, np.ndarray]:
    site = {}
    for ours, names in _SITE_NAMES.items():
        for variable in _called(dataset, (*names, *products.site_names(ours))):
            values = by_cell(variable, dimensions, time_dimension)
            length = linear(str(getattr(variable, "units", "m")), "m")
            if values is not None and np.isfinite(values).any():
                site[ours] = values * (length[0] if length and "itude" not in ours else 1.0)
                break
    for variable in _called(dataset, ("z", "geopotential")):
        values = by_cell(variable, dimensions, time_dimension)
        if values is not None and linear(str(getattr(variable, "units", "")), "m2 s-2"):
            site.setdefault("forcing_elevation", values / GRAVITY)
    return site


def height_of(variable: Any) -> float | None:
    """From a scalar coordinate, which by CF counts from the surface."""
    for name in str(getattr(variable, "coordinates", "")).split():
        height = variable.group().variables.get(name)
        if getattr(height, "standard_name", name) == "height" and getattr(height, "size", 0) == 1:
            length = linear(str(getattr(height, "units", "m")), "m") or (np.nan, 0.0)
            return float(netcdf.read_floats(height).item()) * length[0]
    return None


def _called(dataset: Any, names: tuple[str, ...]) -> Iterator[Any]:
    for name in names:
        for variable in dataset.variables.values():
            clues = (variable.name.lower(), getattr(variable, "standard_name", None))
            if name in clues and np.dtype(variable.dtype).kind in "fiu":
                yield variable
