"""The model's snow at given times: from runs that are made now, or from a finished one."""

import datetime
from collections.abc import Callable, Iterator, Sequence
from typing import Protocol

import cftime
import numpy as np
import xarray as xr

from bmi_snow.analysis.evaluation.sites import Site
from bmi_snow.analysis.results.calendars import SINCE_EPOCH
from bmi_snow.analysis.results.coordinates import cell_dimensions, grid_of, in_local_time, zone_of
from bmi_snow.errors import InputError
from bmi_snow.geo.grid import Grid
from bmi_snow.model.model import Model
from bmi_snow.quantities.constants import DAY
from bmi_snow.quantities.variables import BY_FIELD
from bmi_snow.runs.loop import Progress, Run
from bmi_snow.runs.recording import Samples

Report = Callable[[float], None]
_SWE = BY_FIELD["swe"].name


class Modelled(Protocol):
    """Times are seconds since 1970, in the run's zone and calendar."""

    name: str
    schemes: list[str]
    grid: Grid
    zone: float  # hours ahead of UTC
    calendar: str
    period: tuple[float, float]

    def has_record_near(self, time: float) -> bool:
        """For a time within the period."""

    def swe(self, scheme: str, times: Sequence[float], progress: Report) -> Iterator[np.ndarray]:
        """kg m-2 in the cells that run, as near as can be to each of these rising times."""


class Runs:
    def __init__(self, site: Site, schemes: Sequence[str]) -> None:
        if len(site.runs) > 1:
            raise InputError(f"Snow maps are scored on one run, and {site.name} has several.")
        self._site, self.name = site, site.name
        self.schemes = list(schemes) or [site.runs[0].scheme]
        for scheme in reversed(self.schemes):  # so that a refusal comes before the long part
            model = self._model(scheme)
        self._unused = {self.schemes[0]: model}
        self.grid, clock, engine = model.grid, model.clock, model.shown
        zones = np.broadcast_to(engine.parameter("utc_offset"), engine.size)[engine.cells]
        self.zone, self.calendar = float(zones.mean()), clock.start.calendar
        self._start = float(cftime.date2num(clock.start, SINCE_EPOCH, self.calendar))
        self.period = (self._start + clock.now, self._start + clock.end)

    def _model(self, scheme: str) -> Model:
        return self._site.model({"scheme": scheme})

    def has_record_near(self, time: float) -> bool:
        return True

    def swe(self, scheme: str, times: Sequence[float], progress: Report) -> Iterator[np.ndarray]:
        model = self._unused.pop(scheme, None) or self._model(scheme)
        # A part of a step would make it another run than `run` makes.
        samples = Samples(model, "swe", [time - self._start for time in times])
        last = samples.times[-1]
        Run(model, samples, Progress(progress, max(last, model.clock.step))).complete(last)
        return iter(samples.values)


class Finished:
    def __init__(self, result: xr.Dataset, schemes: Sequence[str], name: str) -> None:
        self.name, self.schemes = name, [str(result.attrs.get("scheme", "run"))]
        if _SWE not in result or not result.sizes.get("time"):
            raise InputError(f"Scoring snow maps needs {_SWE} through time, which {name} lacks.")
        if list(schemes) not in ([], self.schemes):
            raise InputError(
                f"{name} is a finished run of {self.schemes[0]}. To run other schemes, give the "
                "configuration."
            )
        self.zone, local = zone_of(result), in_local_time(result)
        self._swe = local[_SWE].transpose("time", *cell_dimensions(result))
        self.grid = grid_of(result).masked(np.isfinite(self._swe[0].to_numpy().ravel()))
        self.calendar = getattr(local["time"].values[0], "calendar", "proleptic_gregorian")
        self._times = self._seconds(local["time"].values)
        edges = self._seconds(local.get("time_bounds", local["time"]).values.ravel())
        self.period = (edges.min(), edges.max())

    def _seconds(self, times: np.ndarray) -> np.ndarray:
        if times.dtype.kind == "M":
            return (times - np.datetime64(0, "s")) / np.timedelta64(1, "s")
        return np.array(cftime.date2num(times, SINCE_EPOCH, self.calendar), float)

    def has_record_near(self, time: float) -> bool:
        return bool(np.abs(self._times - time).min() <= DAY)

    def swe(self, scheme: str, times: Sequence[float], progress: Report) -> Iterator[np.ndarray]:
        for done, time in enumerate(times, 1):
            record = self._swe[int(np.abs(self._times - time).argmin())]
            swe = record.to_numpy().ravel()[self.grid.cells]
            if lacking := np.isnan(swe).sum():
                raise InputError(
                    f"At {str(record['time'].values)[:16]}, {self.name} lacks {lacking} of its "
                    "cells. If the run was stopped, finish it with --resume."
                )
            progress(done / len(times))
            yield swe


def seconds_of(moment: datetime.datetime, calendar: str) -> float:
    """NaN if the calendar lacks the day."""
    try:
        date = cftime.datetime(*moment.timetuple()[:6], calendar=calendar)
    except ValueError:
        return np.nan
    return float(cftime.date2num(date, SINCE_EPOCH, calendar))
