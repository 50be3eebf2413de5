"""Bringing the soil into balance with the climate before a run."""

import datetime
import math
from collections.abc import Mapping

import numpy as np

from bmi_snow.clock import Clock, days_a_year
from bmi_snow.config.loading import changed
from bmi_snow.config.schema import Config
from bmi_snow.core.driver import parts_of
from bmi_snow.errors import InputError
from bmi_snow.forcing.feed import Feed
from bmi_snow.forcing.opening import open_forcing
from bmi_snow.forcing.records import Forcing
from bmi_snow.model.state import State
from bmi_snow.quantities.constants import DAY

_CELL_STEPS = 2**22  # in one compiled call, which cannot be interrupted


def spin_up_soil(
    config: Config,
    records: Forcing | None,
    state: State,
    initial: Mapping[str, np.ndarray],
    span: slice | None,
) -> None:
    """Run the first year again and again. Only the soil is carried from one to the next."""
    engine, clock = state.engine, state.clock
    if records is None or state.assembly.ground.inputs:
        raise InputError("initial.soil_spin_up needs a 'forcing', and the model's own soil.")
    year = math.floor(days_a_year(clock.start)) * DAY
    feed, steps = _first_year(config, records, clock, year, span), math.floor(year / clock.step)
    at_start = engine.table.copy()
    for _ in range(config.initial.soil_spin_up):
        done = 0
        while done < steps:
            most = min(steps - done, max(1, _CELL_STEPS // engine.size))
            weather = feed.weather(0.0, done, most, clock.step)
            count = len(weather) // parts_of(clock.step)
            engine.advance(state.program, weather, 0.0, done, count, clock.step)
            done += count
        soil = {"soil_layer_temperature": engine["soil_layer_temperature"].copy()}
        ice = engine["soil_ice"].copy() if "soil_ice" in engine.plan.rows else None
        engine.table[:] = at_start
        state.begin({**initial, **soil}, ice)
    state.spun_up = True


def _first_year(
    config: Config, records: Forcing, clock: Clock, year: float, span: slice | None
) -> Feed:
    end = clock.start + datetime.timedelta(seconds=year)
    refusal = (
        f"initial.soil_spin_up needs a whole year of forcing, from {clock.start} to {end}, or the "
        "soil would start in the wrong season. Without one, give initial.soil_layer_temperature."
    )
    if records.end < end and config.time.end:  # the files may hold more than the run does
        try:
            longer = changed(config, {"time": {"end": end.isoformat()}})
            records = open_forcing(longer, span) or records
        except InputError as error:
            raise InputError(f"{refusal} {error}") from error
    if records.end < end:
        raise InputError(f"{refusal} {records.label} ends at {records.end}.")
    return Feed(records, (clock.start - records.start).total_seconds(), year)
