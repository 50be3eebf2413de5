"""NetCDF forcing with ALMA names, at a point."""

import datetime
from pathlib import Path

import cftime
import numpy as np

from bmi_snow import netcdf
from bmi_snow.errors import InputError
from bmi_snow.forcing.records import Records
from bmi_snow.limits import require_within
from bmi_snow.units import convert
from bmi_snow.variables import BY_FIELD

_NAMES = {
    "air_temperature": "Tair",
    "pressure": "Psurf",
    "shortwave": "SWdown",
    "longwave": "LWdown",
    "humidity": "Qair",
    "wind": "Wind",
    "rainfall": "Rainf",
    "snowfall": "Snowf",
}


def read_alma(path: Path, stamp: str | None) -> Records:
    with netcdf.open_dataset(path) as dataset:
        missing = [name for name in ("time", *_NAMES.values()) if name not in dataset.variables]
        if missing:
            raise InputError(f"{path} lacks {', '.join(missing)}.")
        time = dataset["time"]
        dates = cftime.num2date(time[:], time.units, getattr(time, "calendar", "standard"))
        steps = {each.total_seconds() for each in np.diff(dates)}
        if len(steps) != 1 or min(steps) <= 0:
            raise InputError(f"The times in {path} are not evenly spaced.")
        columns = []
        for field, name in _NAMES.items():
            ours, label = BY_FIELD[field], f"{name} in {path}"
            values = convert(
                netcdf.read_floats(dataset[name]), dataset[name].units, ours.units, label
            )
            if values.size != len(dates):
                raise InputError(f"{label} is not a series at one point.")
            require_within(ours, values, lambda n: f"in {path} at {dates[n]}")
            columns.append(values.ravel())
    step, table = steps.pop(), np.stack(columns, axis=1)[:, :, None]
    return Records(
        label=path.name,
        start=dates[0] - datetime.timedelta(seconds=step if stamp == "end" else 0),
        step=step,
        count=len(dates),
        inputs=tuple(_NAMES),
        read=lambda start, stop: table[start:stop],
        paths=(path,),
    )
