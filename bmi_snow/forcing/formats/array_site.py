"""The cells and the site that a file of arrays describes."""

from typing import Any

import numpy as np

from bmi_snow import netcdf
from bmi_snow.errors import InputError
from bmi_snow.forcing import products
from bmi_snow.geo.cf_coordinates import POSITION_NAMES, Coordinates, axis_of, spatial_dimensions
from bmi_snow.quantities.constants import GRAVITY
from bmi_snow.text.units import linear

_SITE_NAMES = {
    "forcing_elevation": ("elevation", "altitude", "surface_altitude", "orog", "elev", "hgt"),
    "temperature_height": ("reference_height", "height_lev1"),
    "wind_height": ("reference_height", "height_levuv"),
}


def cell_dimensions(variable: Any, time: str | None, label: str) -> tuple[str, ...]:
    """Return the dimensions over which the cells lie, y before x."""
    dataset = variable.group()
    names = [name for name in spatial_dimensions(variable) if name not in (time, "expver")]
    axes = {axis_of(dataset, name): name for name in names}
    long = [name for name in names if len(dataset.dimensions[name]) > 1]
    if "y" in axes and "x" in axes and set(long) <= {axes["y"], axes["x"]}:
        return axes["y"], axes["x"]
    if len(long) > 2 or ("y" in axes and "x" in axes):
        raise InputError(
            f"{variable.name} in {label} has the dimensions {', '.join(variable.dimensions)}. "
            "Select one level or member, so that only time and place are left."
        )
    return tuple(long)


def read_site(coordinates: Coordinates, time: str | None) -> dict[str, np.ndarray]:
    site = coordinates.positions(time, {key: _further_names(key) for key in POSITION_NAMES})
    for ours, names in _SITE_NAMES.items():
        for variable, values in coordinates.by_cell((*names, *_further_names(ours)), time):
            if np.isfinite(values).any():
                length = linear(str(getattr(variable, "units", "m")), "m")
                site[ours] = values * (length[0] if length else 1.0)
                break
    for variable, values in coordinates.by_cell(("z", "geopotential"), time):
        if linear(str(getattr(variable, "units", "")), "m2 s-2"):
            site.setdefault("forcing_elevation", values / GRAVITY)
    return site


def _further_names(ours: str) -> list[str]:
    """Return the products' names for a site value, and that which `read_forcing` gives it."""
    return [*products.site_names(ours), f"site_{ours}"]


def height_of(variable: Any) -> float | None:
    """From a scalar coordinate, which by CF counts from the surface."""
    for name in str(getattr(variable, "coordinates", "")).split():
        height = variable.group().variables.get(name)
        if getattr(height, "standard_name", name) == "height" and getattr(height, "size", 0) == 1:
            length = linear(str(getattr(height, "units", "m")), "m") or (np.nan, 0.0)
            return float(netcdf.read_floats(height).item()) * length[0]
    return None
