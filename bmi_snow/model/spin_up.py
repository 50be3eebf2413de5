"""Bringing the soil into balance with the climate before a run."""

import math
from collections.abc import Mapping

import numpy as np

from bmi_snow.clock import Clock, days_a_year
from bmi_snow.core.driver import parts_of
from bmi_snow.forcing.feed import Feed
from bmi_snow.forcing.records import Forcing
from bmi_snow.model.state import State
from bmi_snow.quantities.constants import DAY

_CELL_STEPS = 2**22  # in one compiled call, which cannot be interrupted


def length_of_year(clock: Clock) -> float:
    """Return the s that one round of the spin-up covers."""
    return math.floor(days_a_year(clock.start)) * DAY


def spin_up_soil(
    state: State, forcing: Forcing, years: int, initial: Mapping[str, np.ndarray]
) -> None:
    """Run the first year again and again. Only the soil is carried from one to the next."""
    engine, clock, year = state.engine, state.clock, length_of_year(state.clock)
    feed = Feed(forcing, (clock.start - forcing.times.start).total_seconds(), year)
    steps = math.floor(year / clock.step)
    at_start = engine.table.copy()
    for _ in range(years):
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
