"""What the axes and the grid mapping of a NetCDF variable say."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from bmi_snow.text.units import linear


def mapping_of(variable: Any) -> dict[str, Any]:
    """The attributes of its grid mapping, if it has one."""
    text = str(getattr(variable, "grid_mapping", ""))
    # The long form is "first: x y second: lat lon".
    named = re.findall(r"(\S+):\s+(\S+)", text)
    own = [name for name, coordinate in named if coordinate in variable.dimensions]
    mapping = variable.group().variables.get(own[0] if own else text.strip())
    if mapping is None:
        return {}
    return {name: mapping.getncattr(name) for name in mapping.ncattrs() if name[0] != "_"}


def offsets_in_metres(mapping: Mapping[str, Any], length: float) -> dict[str, Any]:
    """CF gives the false origin in the unit of the axes, which is so many metres long."""
    offsets = mapping.keys() & {"false_easting", "false_northing"}
    return {**mapping, **{name: length * float(mapping[name]) for name in offsets}}


def units_of(axis: Any) -> str:
    return str(getattr(axis, "units", "")).strip()


def length_of(axis: Any) -> float | None:
    """The metres in its unit: 1 if it states none, and None if that is no length."""
    # PROJ writes a foot as "0.3048 metre".
    scaled = re.fullmatch(r"(\d+\.?\d*)\s+(.+)", units_of(axis))
    conversion = linear(scaled[2] if scaled else units_of(axis) or "m", "m")
    return (float(scaled[1]) if scaled else 1.0) * conversion[0] if conversion else None


def look_geographic(dataset: Any, dimensions: Sequence[str]) -> bool:
    units = [units_of(dataset.variables.get(name)).lower() for name in dimensions]
    return _named_geographic(dimensions) or all(re.match("degrees?_?[ne]", each) for each in units)


def are_rotated(dataset: Any, dimensions: Sequence[str], mapping: Mapping[str, Any]) -> bool:
    """A file that was regridded to true degrees may still hold the mapping of its pole."""
    standard = {getattr(dataset.variables.get(name), "standard_name", "") for name in dimensions}
    if "grid_latitude" in standard or "rlat" in dimensions:
        return True
    true = "latitude" in standard or _named_geographic(dimensions)
    return mapping.get("grid_mapping_name") == "rotated_latitude_longitude" and not true


def _named_geographic(dimensions: Sequence[str]) -> bool:
    return all(name.lower().startswith(("lat", "lon")) for name in dimensions)
