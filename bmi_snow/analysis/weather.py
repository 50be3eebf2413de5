"""The weather of a configuration, as the model gets it."""

import os
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from bmi_snow.analysis.evaluation.sites import open_site
from bmi_snow.analysis.results.calendars import time_index
from bmi_snow.analysis.results.coordinates import ALTITUDE
from bmi_snow.analysis.results.gridded import altitude_on, coordinates_for, variable_on
from bmi_snow.analysis.results.lazy import editable, on_demand
from bmi_snow.builder.models import Builder
from bmi_snow.builder.timing import clock_for
from bmi_snow.builder.weather import request_of
from bmi_snow.config.loading import ConfigSource, load_config
from bmi_snow.config.schema import Config
from bmi_snow.core.evaluate import evaluate
from bmi_snow.errors import InputError
from bmi_snow.forcing import prepared, records
from bmi_snow.forcing.records import Forcing
from bmi_snow.output.cf_time import UTC_OFFSET
from bmi_snow.physics.registry import SITE
from bmi_snow.physics.weather.inputs import humidity_from_relative
from bmi_snow.quantities.constants import HOUR
from bmi_snow.quantities.variables import BY_FIELD
from bmi_snow.text.dates import epoch

_MOST_IN_MEMORY = 2**25  # values


def read_forcing(source: ConfigSource | xr.Dataset | pd.DataFrame = None) -> xr.Dataset:
    """Return the weather that the model will get: checked, repaired, completed and carried.

    Given back as `forcing.data`, in the same configuration, it gives the same snow. So it does not
    yet hold what each step does with parameters: the lapse to `site.elevation` or to bands, factors
    such as `precipitation_factor`, and the division of precipitation into rain and snow.

    Args:
        source: A configuration, as for `run`, or a site folder with one run. A weather file, a
            Dataset or a DataFrame that needs no settings may also be given by itself.

    Returns:
        The inputs under their CF names, in SI units, by time and by the grid's dimensions. Each is
            a mean over the interval that begins at `time`, in UTC if the zone is known. The
            attribute `forcing_notes` lists every estimate and repair. A large grid is read when it
            is used.

    Raises:
        BmiSnowError: The configuration has no `forcing`, or that cannot be used.
    """
    config = _config_of(source)
    builder = Builder()
    forcing = builder.forcing(config)
    if forcing is None:
        raise InputError("The configuration has no 'forcing' to read.")
    if config.initial.soil_spin_up:
        forcing = builder.with_first_year(config, forcing, clock_for(config, forcing, None))
    notes = forcing.notes
    if forcing.checks:
        forcing.checks.check_until(forcing.times.count)
        notes = forcing.checks.among(notes)
    grid, utc_offset = forcing.grid, _zone(config, forcing)
    variables = _inputs(forcing)
    for name, values in forcing.site.items():
        if values.size > 1 and name != "elevation":  # which is the forcing's own
            about = {"long_name": SITE[name].meaning, "units": SITE[name].units}
            variables[f"site_{name}"] = variable_on(grid, (), values.reshape(grid.shape), about)
    if forcing.carried_to is not None:
        variables[ALTITUDE] = altitude_on(grid, forcing.carried_to)
    attributes = prepared.attributes_of(forcing, notes, utc_offset, config.grid.dem is not None)
    return xr.Dataset(
        variables,
        {"time": _times(forcing, utc_offset), **coordinates_for(grid)},
        {"Conventions": "CF-1.11", "title": f"Weather of {Path(forcing.label).name}", **attributes},
    )


def _config_of(source: ConfigSource | xr.Dataset | pd.DataFrame) -> Config:
    if isinstance(source, xr.Dataset | pd.DataFrame):
        return load_config({"forcing": {"data": source}})
    if not isinstance(source, str | os.PathLike) or source == "":
        return load_config(source)
    path = Path(source)
    if (path / "site.yaml").is_file():
        first, *others = open_site(path).runs
        if others:
            raise InputError(f"{path} has {1 + len(others)} runs. Give the configuration of one.")
        return first
    is_config = path.suffix.lower() in (".yaml", ".yml", ".json", ".cfg")
    return load_config(path if is_config else {"forcing": {"path": path}})


def _zone(config: Config, forcing: Forcing) -> float | None:
    """Return the hours by which the run's clock is ahead of UTC, if all cells have one zone."""
    request = request_of(config)
    grid = request.grid_for(forcing.grid)
    hours = {**forcing.site, **request.site.on(grid, "utc_offset")}.get("utc_offset")
    if hours is None:
        return None
    zones = np.unique(hours[grid.cells] if hours.size > 1 else hours)
    return float(zones[0]) if len(zones) == 1 else None


def _times(forcing: Forcing, utc_offset: float | None) -> xr.Variable:
    """Return the start of each interval. There are no bounds, which an edit would leave behind."""
    times, calendar = forcing.times, forcing.times.start.calendar
    first = (times.start - epoch(calendar)).total_seconds() - HOUR * (utc_offset or 0.0)
    starts = time_index(first + times.step * np.arange(times.count), calendar).to_numpy()
    zone = {} if utc_offset is None else {UTC_OFFSET: utc_offset}
    about = {"standard_name": "time", "long_name": "start of the interval", **zone}
    return xr.Variable("time", starts, about, {"calendar": calendar})


def _inputs(forcing: Forcing) -> dict[str, xr.Variable]:
    grid, count = forcing.grid, forcing.times.count
    fields = ["humidity" if each == "relative_humidity" else each for each in forcing.inputs]
    shape, whole = (count, *grid.shape), None
    if count * grid.size * len(fields) <= _MOST_IN_MEMORY:
        whole = _read(forcing, range(count), range(len(fields)))
    variables = {}
    for row, field in enumerate(fields):

        def read(key: tuple[Any, ...], row: int = row) -> np.ndarray:
            wanted = range(count)[key[0]]
            if isinstance(wanted, int):
                return _read(forcing, range(wanted, wanted + 1), [row])[0, 0][key[1:]]
            return _read(forcing, wanted, [row], key[1:])[0]

        data = editable(on_demand(read, shape, np.dtype(float))) if whole is None else whole[row]
        each = BY_FIELD[field]
        about = {"standard_name": each.name, "long_name": each.meaning, "units": each.units}
        about["cell_methods"] = "time: mean"
        variables[each.name] = variable_on(grid, ("time",), data, about)
    return variables


def _read(forcing: Forcing, wanted: range, rows: Any, key: tuple[Any, ...] = ()) -> np.ndarray:
    """Return (input, record, *grid) for some records and inputs, indexed by `key` on the grid."""
    grid, rows = forcing.grid, list(rows)
    shape = np.broadcast_to(0, grid.shape)[key].shape
    found = np.empty((len(rows), len(wanted), *shape))
    most = max(1, records.WINDOW_VALUES // (len(forcing.inputs) * grid.size))
    most = most if wanted.step == 1 else 1
    for first in range(0, len(wanted), most):
        part = wanted[first : first + most]
        values = _as_inputs(forcing, forcing.read(part[0], part[-1] + 1))
        filled = np.full((len(rows), len(part), grid.size), np.nan)
        filled[..., grid.cells] = values.transpose(1, 0, 2)[rows]
        on_the_grid = filled.reshape(len(rows), len(part), *grid.shape)
        found[:, first : first + most] = on_the_grid[(slice(None), slice(None), *key)]
    return found


def _as_inputs(forcing: Forcing, values: np.ndarray) -> np.ndarray:
    """Turn the synthetic winter's relative humidity into specific, as the step itself does."""
    if "relative_humidity" in forcing.inputs:
        given = dict(zip(forcing.inputs, values[..., 0].T, strict=True))
        humidity = evaluate([humidity_from_relative()], given, len(values))["humidity"]
        values[:, forcing.inputs.index("relative_humidity"), 0] = humidity
    return values
