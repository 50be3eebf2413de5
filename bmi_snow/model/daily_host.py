"""The hours of a host that sets daily weather."""

import datetime
import math
from collections.abc import Collection

import numpy as np

from bmi_snow.clock import TOLERANCE
from bmi_snow.config.schema import Config
from bmi_snow.errors import InputError, unknown
from bmi_snow.forcing.daily.days import FORMS, ROUNDING
from bmi_snow.forcing.daily.disaggregation import (
    Disaggregator,
    as_given,
    keeps_solar_time,
    notes_on,
)
from bmi_snow.forcing.daily.diurnal_cycle import HOURS, WITH_DIURNAL_CYCLE
from bmi_snow.forcing.feed import Feed
from bmi_snow.forcing.records import Forcing
from bmi_snow.forcing.steps import longwave
from bmi_snow.model.state import State
from bmi_snow.quantities.constants import DAY, HOUR, WATER_DENSITY
from bmi_snow.quantities.limits import require_within
from bmi_snow.quantities.variables import BY_FIELD, DAILY_INPUTS, EXTREMES, INPUT_FORMS, INPUTS
from bmi_snow.text.dates import epoch

_OFFERED = {v.name: v.field for v in (*INPUTS, *DAILY_INPUTS) if v.field != "soil_conductivity"}
_RIVALS = (
    list(INPUT_FORMS["precipitation"].values()),
    list(INPUT_FORMS["wind"].values()),
    [(field,) for field in FORMS if field in BY_FIELD],
    [("shortwave",), ("sunshine",), ("relative_sunshine",)],
)


def daily_inputs(config: Config) -> tuple[str, ...]:
    """The fields that the host sets for each day, if it does."""
    names = config.inputs.daily
    if not names:
        return ()
    if config.forcing:
        raise InputError("inputs.daily is for a host. A daily file needs no key, so remove it.")
    for key in config.inputs.model_fields_set - {"daily"}:
        raise InputError(f"With inputs.daily, list the inputs there and remove inputs.{key}.")
    if names is True:
        return (*EXTREMES, "precipitation")
    for name in set(names) - _OFFERED.keys():
        raise unknown("name in inputs.daily:", name, _OFFERED)
    fields = tuple(dict.fromkeys(_OFFERED[name] for name in names))
    for forms in _RIVALS:
        listed = {field for form in forms for field in form if field in fields}
        if listed not in map(set, forms) and (listed or forms is _RIVALS[0]):
            choices = (" and ".join(BY_FIELD[field].name for field in form) for form in forms)
            raise InputError(f"inputs.daily must list just one of: {', or '.join(choices)}.")
    if "air_temperature" not in fields and not set(EXTREMES) <= set(fields):
        extremes = " and ".join(BY_FIELD[field].name for field in EXTREMES)
        raise InputError(f"inputs.daily must list air_temperature, or {extremes}.")
    return fields


def hourly_inputs(fields: Collection[str]) -> tuple[str, ...]:
    """Those that the physics gets."""
    water = ("rainfall", "snowfall") if "rainfall" in fields else ("precipitation",)
    return (*WITH_DIURNAL_CYCLE, "wind", *water)


class DailyHost:
    """It stands in for a `Feed`. Days count from the start, and all it keeps is in the engine."""

    def __init__(
        self, config: Config, state: State, cells: np.ndarray, given: Collection[str]
    ) -> None:
        """The host sets `cells`. `given` names the site values that are not defaults."""
        engine, clock = state.engine, state.clock
        self.fields, self._cells = daily_inputs(config), cells
        self._engine, self._start, self._estimate = engine, clock.start, config.longwave_estimate
        self._begin = (clock.start - epoch(clock.start.calendar)).total_seconds()
        if "latitude" not in given or ("elevation" not in given and "pressure" not in self.fields):
            raise InputError("inputs.daily needs site.latitude and site.elevation.")
        zoned = () if keeps_solar_time(given) else ("longitude", "utc_offset")
        heights = () if "wind_height" in config.by_part else ("wind_height",)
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
        """(part of a step, input, cell in use) for one step from origin + first dt."""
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
        records = Forcing(
            "", self._start, HOUR, HOURS * len(days), engine.plan.inputs, lambda a, b: made[a:b]
        )
        return Feed(records, -today * DAY, now + dt).weather(origin, first, 1, dt)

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
