"""A scheme on a domain, with its weather and its state. It opens no files."""

from collections.abc import Mapping, Set
from typing import NamedTuple

import numpy as np

from bmi_snow.clock import TOLERANCE, Clock
from bmi_snow.core.driver import all_within, parts_of
from bmi_snow.core.engine import Engine
from bmi_snow.core.fields import Axis
from bmi_snow.core.threads import allowed
from bmi_snow.forcing.daily.disaggregation import keeps_solar_time
from bmi_snow.forcing.feed import Feed
from bmi_snow.forcing.records import Forcing
from bmi_snow.geo.grid import Grid
from bmi_snow.model.host import DailyHost, DailyInputs, HostInputs
from bmi_snow.model.moving import Mover
from bmi_snow.model.parts.means import Parts
from bmi_snow.model.recorder import Recorder
from bmi_snow.model.snapshot import Snapshot, restore_snapshot, take_snapshot
from bmi_snow.model.state import State
from bmi_snow.model.warnings import Warnings
from bmi_snow.quantities.constants import HOUR
from bmi_snow.quantities.variables import PARTS
from bmi_snow.schemes.assembly import Assembly
from bmi_snow.schemes.by_part import AREA, PREFIX
from bmi_snow.terrain.relief import Relief
from bmi_snow.terrain.subgrid import Division


class Domain(NamedTuple):
    """The places, the parts of each, and the members that all of those are run for."""

    grid: Grid
    division: Division | None = None
    relief: Relief | None = None
    members: int = 1

    @property
    def shape(self) -> tuple[int, int, int]:
        """The engine's cells, as (part, member, place)."""
        return len(self.division.shares) if self.division else 1, self.members, self.grid.size


class Model:
    """A `Run` drives it. Its cells are in the order of `Domain.shape`."""

    def __init__(
        self,
        assembly: Assembly,
        domain: Domain,
        clock: Clock,
        weather: Forcing | DailyInputs | None,
        parameters: Mapping[str, np.ndarray],
        initial: Mapping[str, np.ndarray],
        warnings: Warnings,
        threads: int | None = None,
    ) -> None:
        """Create a model at its start. With no `weather`, a host sets that of each step.

        Each parameter and initial value is one number, or one for each place or each cell.
        """
        self.assembly, self.clock = assembly, clock
        self.grid, self.members = domain.grid, domain.members
        self.forcing = weather if isinstance(weather, Forcing) else None
        self.engine = _engine_for(assembly, domain, threads)
        self.parts = Parts(self.engine, domain.division) if domain.division else None
        self.shown = self.parts or self.engine  # the values with one for each member and place
        self.state = State(assembly, self.engine, clock, warnings)
        self._host = HostInputs(self.engine, self.parts, sets_weather=weather is None)
        self.host_inputs = self._host.fields
        self.notes: list[str] = []
        self._feed: Feed | DailyHost | None = None
        timing = (0.0, 0.0, 0.0)
        if isinstance(weather, Forcing):
            assert weather.width in (1, self.grid.size, len(self.grid.cells))
            times, self.notes = weather.times, list(weather.notes)
            offset = (clock.start - times.start).total_seconds()
            self._feed = Feed(weather, offset, clock.end)
            timing = (times.step, 0.0 - offset, float(times.solar_time))
        elif weather:
            timing = (HOUR, 0.0, float(keeps_solar_time(parameters)))
        self.state.start(parameters, initial, timing)
        if isinstance(weather, DailyInputs):
            self._feed = daily = DailyHost(weather, self.state, self.shown.cells, parameters)
            self.host_inputs, self.notes = (*daily.fields, *self.host_inputs), daily.notes
        self._mover = Mover(self.state, self.grid) if assembly.land.moves else None
        self._is_plain = not (self._feed or self._mover)

    def length_of(self, axis: Axis) -> int:
        if axis == PARTS:
            return self.parts.count if self.parts else 0
        return self.assembly.plan.sizes[axis]

    def step(self) -> None:
        """Take one regular step, by the shortest way, as a host does millions of times."""
        clock, engine, host = self.clock, self.engine, self._host
        program, step = engine.bound_step
        if program is not self.state.program and self._is_plain:
            step = engine.bind_step(self.state.program, host.as_weather)
        if self.parts:
            self.parts.share_inputs(host.values)
        if step and all_within(host.values, host.limits, engine.cells):
            step(clock.origin, clock.index, 1, clock.step)
            clock.index += 1
            clock.last_step = clock.step
        else:
            self.advance(1)

    def advance(
        self, steps: int, recorder: Recorder | None = None, short: float | None = None
    ) -> None:
        """Take at least one of so many regular steps, or else one `short` step of that length."""
        clock, program = self.clock, self.state.program
        origin, first, dt = (
            (clock.now, 0, short) if short else (clock.origin, clock.index, clock.step)
        )
        self._host.accept()
        if self._feed is None:
            weather = self._host.as_weather
        else:
            weather = self._feed.weather(origin, first, steps, dt)
            steps = len(weather) // parts_of(dt)
        if self._mover:
            steps = self._mover.before_steps(steps, dt)
        if recorder is None:
            self.engine.advance(program, weather, origin, first, steps, dt)
        else:
            slots = recorder.slots(origin, first, steps, dt)
            steps = len(slots)
            self.engine.advance(
                program, weather, origin, first, steps, dt,
                recorder.recorded, slots, recorder.buffer,
            )  # fmt: skip
            recorder.note(slots, origin, first, dt)
        clock.last_step = dt
        if short:
            clock.land_on(origin + dt)
        else:
            clock.index += steps

    def compile(self) -> None:
        """Make the code that a run needs. It may take a step, so the model is then of no use."""
        state, assembly, host = self.state, self.assembly, self._host
        for program in (assembly.step, assembly.step_with_requests):
            self.engine.advance(program, host.as_weather, 0.0, 0, 0, self.clock.step)
        for program in (assembly.relayer, assembly.diagnose, assembly.take_moved_snow):
            state.apply(program)
        all_within(host.values, host.limits.reshape(-1, 2), self.engine.cells)
        if not self.host_inputs and self.clock.whole_steps_to(self.clock.end) > 0:
            self.step()
        elif self._mover:
            self._mover.before_steps(1, self.clock.step)

    def snapshot(self, live: bool = False) -> Snapshot:
        snapshot = take_snapshot(self.state, self.grid, live)
        if self.parts:
            snapshot.values[PREFIX + AREA] = self.parts.shares.flatten()
        return snapshot

    def restore(
        self, snapshot: Snapshot, keep_parameters: Set[str] = frozenset(), with_clock: bool = True
    ) -> None:
        """Give every member the state of a single run's snapshot."""
        areas = snapshot.values.get(PREFIX + AREA)
        if self.parts and areas is not None:
            self.parts.require_areas(areas, snapshot.label)
        if self.grid.elevation is not None:
            self.state.warnings.if_other_heights(snapshot.parameters, self.engine, snapshot.label)
        restore_snapshot(snapshot, self.state, self.grid, self.members, keep_parameters, with_clock)

    def check_forcing_until(self, time: float) -> None:
        """Meet a fault in the forcing now, and not when some of the steps have been taken."""
        clock = self.clock
        if isinstance(self._feed, Feed) and clock.now < time <= clock.end + TOLERANCE:
            self._feed.check(clock.origin, clock.index, clock.step, time)

    def notes_so_far(self) -> list[str]:
        """Return the notes on the weather, with those that come as a large forcing is read."""
        checks = self.forcing.checks if self.forcing else None
        return checks.among(self.notes) if checks else self.notes


def _engine_for(assembly: Assembly, domain: Domain, threads: int | None) -> Engine:
    (parts, members, places), plan = domain.shape, assembly.plan
    if domain.division:
        cells = np.flatnonzero(np.tile(domain.division.shares, members))
    else:
        cells = (places * np.arange(members)[:, None] + domain.grid.cells).ravel()
    size = parts * members * places
    engine = Engine(plan, size, cells, allowed(threads), parts * members)
    if relief := domain.relief:
        for field, values in (("horizons", relief.horizons), ("curvature", relief.exposure)):
            if field in plan.terrain:
                engine.map(field)[:] = values
    return engine
