"""What a result says of its times. Their numbers are the model's seconds in any zone."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from bmi_snow.clock import Clock

UTC_OFFSET = "utc_offset"
_IN_OWN_ZONES = "end of the interval, in each cell's own time zone"


def time_attributes(clock: Clock, utc_offsets: np.ndarray) -> dict[str, Any]:
    """`utc_offsets` are those of the cells that run. One axis can state only one zone."""
    minutes = np.unique(np.round(60 * utc_offsets))
    real = clock.start.calendar in ("standard", "proleptic_gregorian", "julian")
    attributes: dict[str, Any] = {
        "standard_name": "time",
        "long_name": "end of the interval",
        "units": clock.dated_units(minutes / 60),
        "calendar": clock.start.calendar,
        "axis": "T",
        "bounds": "time_bounds",
        **({"units_metadata": "leap_seconds: none"} if real else {}),
    }
    if len(minutes) > 1:
        return {**attributes, "long_name": _IN_OWN_ZONES}
    return {**attributes, UTC_OFFSET: minutes[0] / 60}


def common_time(tiles: Sequence[Mapping[str, Any]]) -> Mapping[str, Any]:
    """The attributes that the whole grid would have, from those of its tiles."""
    if all(each == tiles[0] for each in tiles):
        return tiles[0]
    attributes = {name: each for name, each in tiles[0].items() if name != UTC_OFFSET}
    units = re.sub(r" [+-]\d\d:\d\d$", "", attributes["units"])
    return {**attributes, "long_name": _IN_OWN_ZONES, "units": units}
