"""The weather of a host, which sets it for each step or for each day."""

import datetime
import math
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from bmi_snow.clock import TOLERANCE
from bmi_snow.core.driver import all_within
from bmi_snow.core.engine import Engine
from bmi_snow.errors import InputError
from bmi_snow.forcing.daily.days import ROUNDING
from bmi_snow.forcing.daily.disaggregation import (
    Disaggregator,
    as_given,
    keeps_solar_time,
    notes_on,
)
from bmi_snow.forcing.daily.diurnal_cycle import HOURS
from bmi_snow.forcing.feed import Feed
from bmi_snow.forcing.records import Forcing, TimeAxis
from bmi_snow.forcing.steps import longwave
from bmi_snow.geo.grid import points
from bmi_snow.model.parts.means import Parts
from bmi_snow.model.state import State
from bmi_snow.quantities.constants import DAY, HOUR, WATER_DENSITY
from bmi_snow.quantities.limits import require_within, with_rounding
from bmi_snow.quantities.variables import BY_FIELD, EXTREMES
from bmi_snow.text.dates import epoch


class HostInputs:
    """The rows of the engine that a host sets, which are checked before every step."""

    def __init__(self, engine: Engine, parts: Parts | None, sets_weather: bool) -> None:
        plan = engine.plan
        self.fields = (*(plan.inputs if sets_weather else ()), *plan.held_inputs)
        given = engine.table[: len(plan.inputs) + len(plan.held_inputs)]
        given[:] = np.nan
        self.values, self.as_weather = given[len(given) - len(self.fields) :], given[None]
        self.limits = np.array([with_rounding(BY_FIELD[field].valid) for field in self.fields])
        self._engine, self._parts = engine, parts

    def accept(self) -> None:
        """Give the inputs to every part, and refuse any that is not set or is out of range."""
        if not self.fields:
            return
        if self._parts:
            self._parts.share_inputs(self.values)
        if all_within(self.values, self.limits, self._engine.cells):
            return
        cells, problems = (self._parts or self._engine).cells, []
        for field, values in zip(self.fields, self.values, strict=True):
            try:
                require_within(BY_FIELD[field], values[cells], cells)
            except InputError as error:
                problems.append(str(error))
        raise InputError("\n".join(problems))


class DailyInputs(NamedTuple):
    """What a host sets for each day, and how the rest is estimated."""

    fields: tuple[str, ...]
    longwave_estimate: str
    wind_height_by_part: bool


class DailyHost:
    """Makes hours from a host's days, which count from the start. All it keeps is in the engine."""

    def __init__(
        self, inputs: DailyInputs, state: State, cells: np.ndarray, given: Collection[str]
    ) -> None:
        """Prepare for a host that sets `cells`. `given` names the values that are not defaults."""
        engine, clock = state.engine, state.clock
        self.fields, self._cells = inputs.fields, cells
        self._engine, self._start, self._estimate = engine, clock.start, inputs.longwave_estimate
        self._begin = (clock.start - epoch(clock.start.calendar)).total_seconds()
        if "latitude" not in given or ("elevation" not in given and "pressure" not in self.fields):
            raise InputError("inputs.daily needs site.latitude and site.elevation.")
        zoned = () if keeps_solar_time(given) else ("longitude", "utc_offset")
        heights = () if inputs.wind_height_by_part else ("wind_height",)
        self._site = {name: name for name in ("latitude", *heights, *zoned)}
        if "elevation" in given:  # of the weather, which the step then carries to the cell's own
            lapses = "forcing_elevation" in given
            self._site["elevation"] = "forcing_elevation" if lapses else "elevation"
        for field in self.fields:
            engine[field][:] = np.nan
        known = as_given(dict.fromkeys(self.fields, np.zeros(1)))
        self.notes = list(notes_on(known, given))
        self.notes += ["Pressure is estimated from the elevation."] * ("pressure" not in known)
        self.notes += [longwave.note_on(self._estimate, True)] * ("longwave" not in known)

    def weather(self, origin: float, first: int, steps: int, dt: float) -> np.ndarray:
        """Return (part of a step, input, cell in use) for one step from origin + first dt."""
        engine, cells, now = self._engine, self._cells, origin + first * dt
        today = math.floor((now + TOLERANCE) / DAY)
        days = range(today, max(today + 1, math.ceil((now + dt - TOLERANCE) / DAY)))
        given, hours = self._given(today), []
        site = {name: _in_use(engine.parameter(own), cells) for name, own in self._site.items()}
        disaggregator = Disaggregator(site, len(cells), self._start.calendar)
        kept = engine["air_before_the_day"]
        before = np.where(kept[cells] > 0.0, kept[cells], np.nan)
        for day in days:
            whole = disaggregator.days(given, self._begin + day * DAY, self._estimate)
            hours.append(disaggregator.hours(whole, engine.plan.inputs, before))
            if (day + 1) * DAY <= now + dt + TOLERANCE:
                kept[cells] = before
        if dt == DAY and len(days) == 1:
            return hours[0]
        made = np.concatenate(hours)
        times = TimeAxis(self._start, HOUR, HOURS * len(days))
        forcing = Forcing("", times, engine.plan.inputs, lambda a, b: made[a:b], points(len(cells)))
        return Feed(forcing, -today * DAY, now + dt).weather(origin, first, 1, dt)

    def _given(self, day: int) -> dict[str, np.ndarray]:
        cells = self._cells
        values = {field: self._engine[field][cells] for field in self.fields}
        for field, each in values.items():
            require_within(BY_FIELD[field], each, cells)
        if values.keys() >= set(EXTREMES):
            high, low = (values[field] for field in EXTREMES)
            if (wrong := low > high + ROUNDING).any():
                n, date = int(np.argmax(wrong)), self._start + datetime.timedelta(days=day)
                raise InputError(
                    f"{BY_FIELD[EXTREMES[1]].name}, {low[n]:g} K, is above "
                    f"{BY_FIELD[EXTREMES[0]].name}, {high[n]:g} K, at {date} in cell {cells[n]}."
                )
        if "precipitation_depth_rate" in values:
            values["precipitation"] = WATER_DENSITY * values.pop("precipitation_depth_rate")
        if "shortwave" in values:
            values["shortwave"] = np.maximum(values["shortwave"], 0.0)
        return as_given({field: each[None] for field, each in values.items()})


def _in_use(values: np.ndarray, cells: np.ndarray) -> np.ndarray:
    return values if values.size == 1 else values[cells]
