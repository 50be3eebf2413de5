"""A scheme running on a grid."""

import math
from collections.abc import Callable, Set

import numpy as np

from bmi_snow.clock import TOLERANCE
from bmi_snow.config.grids import build_grid
from bmi_snow.config.schema import Config
from bmi_snow.core import threads
from bmi_snow.core.driver import all_within, parts_of
from bmi_snow.core.engine import Engine, Recorded
from bmi_snow.core.fields import Axis
from bmi_snow.errors import InputError, OrderError
from bmi_snow.forcing.feed import Feed
from bmi_snow.forcing.opening import open_forcing
from bmi_snow.forcing.records import Forcing
from bmi_snow.model import mountains, setup
from bmi_snow.model.daily_host import DailyHost
from bmi_snow.model.moving import Mover
from bmi_snow.model.parts.means import Averaging, Parts
from bmi_snow.model.parts.values import for_each_part, parameters_of_parts
from bmi_snow.model.snapshot import Snapshot, restore_snapshot, take_snapshot
from bmi_snow.model.spin_up import spin_up_soil
from bmi_snow.model.state import State
from bmi_snow.model.warnings import OF_THE_FOREST, Warnings, defaults_that_matter, warnings_for
from bmi_snow.output.recorder import Recorder, Sink
from bmi_snow.physics.registry import PARAMETERS
from bmi_snow.quantities.constants import DAY
from bmi_snow.quantities.limits import require_within, with_rounding
from bmi_snow.quantities.variables import BY_FIELD, PARTS
from bmi_snow.schemes.by_part import AREA, PREFIX
from bmi_snow.terrain.subgrid import divided

_BETWEEN_LOOKS = 10 * DAY


class Model:
    def __init__(
        self,
        config: Config,
        records: Forcing | None = None,
        resumed: Snapshot | None = None,
        span: slice | None = None,
        warnings: Warnings | None = None,
        restart: Snapshot | None = None,
    ) -> None:
        """`records` and `restart` stand in for the configuration's forcing and restart file.

        `resumed` is a later moment of this same run. With a `span`, it is that tile of the grid.
        """
        self.config = config
        opened = records or open_forcing(config, span)
        # One opened forcing may serve many schemes, and each gets its own estimate here.
        records = opened.under(config.longwave_estimate) if opened else None
        self.grid = build_grid(config.grid, records.grid if records else None, span)
        self.records = records = records.for_cells_of(self.grid) if records else None
        self.assembly = setup.assembly_for(config, records)
        anew = config.initial.reset_clock and resumed is None
        if config.initial.restart and resumed is None:
            from bmi_snow.model.restart_file import read_restart  # loads NetCDF

            resumed = restart or read_restart(config.initial.restart).cut_to(self.grid)
        self._feed: Feed | DailyHost | None
        self.clock, self._feed = setup.clock_and_feed(config, records, None if anew else resumed)
        self.engine, self.parts = self._new_engine()
        self.shown = self.parts or self.engine  # the values with one for each cell
        self.state = State(self.assembly, self.engine, self.clock, warnings or warnings_for(opened))
        self.recorder: Recorder | None = None
        self.restate_notes: Callable[[list[str]], None] | None = None  # in the output

        plan = self.assembly.plan
        fed = records or config.inputs.daily
        self.host_inputs = self._checked = (*(() if fed else plan.inputs), *plan.held_inputs)
        given = self.engine.table[: len(plan.inputs) + len(plan.held_inputs)]
        given[:] = np.nan
        self._host_values = given[len(given) - len(self._checked) :]
        self._host_weather = given[None]
        self._limits = np.array([with_rounding(BY_FIELD[field].valid) for field in self._checked])
        parameters, initial = self._starting_values()
        self.state.start(
            parameters, initial, setup.timing_of(config, records, self.clock, parameters)
        )
        self.notes = list(records.notes) if records else []
        if config.inputs.daily:
            self._feed = daily = DailyHost(config, self.state, self.shown.cells, parameters)
            self.host_inputs, self.notes = (*daily.fields, *self.host_inputs), daily.notes
        self._mover = Mover(self.state, self.grid) if self.assembly.land.moves else None
        if resumed:
            configured = parameters.keys() - set(resumed.set_by_host)
            self.restore(resumed, keep_parameters=configured, with_clock=not anew)
        elif config.initial.soil_spin_up:
            spin_up_soil(config, records, self.state, initial, span)
        for note in self.notes:
            if opened and note not in opened.notes:
                self.state.warnings.once(note, f"Forcing of {config.scheme}: {note}")
        if (
            records
            and config.forcing
            and not config.forcing.synthetic
            and not config.initial.restart
        ):
            given_or_idle = {*parameters, *["longitude"] * records.solar_time}
            for note in defaults_that_matter(given_or_idle, self.assembly):
                self.notes.append(note)
                if not resumed:
                    self.state.warnings.once("defaults", f"Forcing: {note}")
        if self.assembly.land.slopes and not self.notes and not resumed:
            self.state.warnings.if_unplaced(parameters, bool(records or config.time.start))
        self._warn_of_settings()
        self._look_at_pack()

    def _new_engine(self) -> tuple[Engine, Parts | None]:
        config, grid, plan = self.config, self.grid, self.assembly.plan
        most = threads.allowed(config.threads)
        if config.subgrid is None:
            return Engine(plan, grid.size, grid.cells, most), None
        division = divided(config.subgrid, grid, setup.teller(grid, self.records))
        shares = division.shares
        engine = Engine(plan, shares.size, np.flatnonzero(shares), most, len(shares))
        return engine, Parts(engine, division)

    def _starting_values(self) -> tuple[dict[str, np.ndarray], dict[str, np.ndarray]]:
        """The parameters and the initial state, for the engine's cells."""
        config, grid, records = self.config, self.grid, self.records
        parameters = setup.parameter_values(config, grid, records)
        initial = setup.initial_values(config, grid, self.assembly.plan, records)
        if self.parts:
            carried = records is not None and records.carried_with is not None
            division, tell = self.parts.division, setup.teller(grid, records)
            parameters = parameters_of_parts(config, parameters, division, carried, tell)
            initial = for_each_part(initial, self.parts.count)
        relief = mountains.relief_for(config, grid, self.assembly.land)
        return mountains.with_terrain(parameters, relief, self.engine), initial

    def length_of(self, axis: Axis) -> int:
        if axis == PARTS:
            return self.parts.count if self.parts else 0
        return self.assembly.plan.sizes[axis]

    def record_into(
        self, sink: Sink, wanted: Recorded, every: float, phase: float = 0, together: int = 1
    ) -> None:
        """The sink gets the cells that run."""
        if self.parts:
            sink = Averaging(sink, wanted, self.parts)
            wanted = sink.recorded
        plan, size = self.assembly.plan, len(self.engine.cells)
        self.recorder = Recorder(sink, wanted, plan, size, every, phase, together)

    def _warn_of_settings(self) -> None:
        config, warnings = setup.for_the_model(self.config, self.records), self.state.warnings
        # A position is not among these, because the forcing's estimates and the seasons use it.
        described = [name for name in OF_THE_FOREST if name in {*config.site, *config.by_part}]
        warnings.if_idle(
            (*described, *config.parameters, *sorted(config.by_part & PARAMETERS.keys())),
            self.assembly,
        )
        warnings.if_bare_trees_are_dense(
            {*config.site, *config.by_part}, self.assembly, self.engine
        )
        if (
            "forest_fraction" not in config.site
            and not self.engine.parameter("forest_fraction").any()
        ):
            warnings.if_treeless(described, self.assembly)
        calendar = self.clock.start.calendar
        if config.time.dated_units and calendar not in ("standard", "proleptic_gregorian"):
            warnings.once(
                "calendar",
                f"time.dated_units cannot state the {calendar} calendar. Tell the host of it.",
            )

    def _look_at_pack(self) -> None:
        """Now and then, see if it has outgrown its scheme."""
        done = self.state.warnings.if_outgrown(self.assembly, self.engine)
        self._next_look = math.inf if done else self.clock.now + _BETWEEN_LOOKS

    def compile(self) -> None:
        """Make the code that a run needs. It may take a step, so the model is then of no use."""
        state, assembly = self.state, self.assembly
        for program in (assembly.step, assembly.step_with_requests):
            self.engine.advance(program, self._host_weather, 0.0, 0, 0, self.clock.step)
        for program in (assembly.relayer, assembly.diagnose, assembly.take_moved_snow):
            state.apply(program)
        all_within(self._host_values, self._limits.reshape(-1, 2), self.engine.cells)
        if not self.host_inputs and self.clock.now < self.clock.end:
            self.update()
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
        if self.recorder and self.recorder.has_started:
            raise OrderError(
                "Cannot restore a model that has begun its output: the times would not run in "
                "order. Restore before the first update, or leave 'output' out."
            )
        areas = snapshot.values.get(PREFIX + AREA)
        if self.parts and areas is not None:
            self.parts.require_areas(areas, snapshot.label)
        if self.grid.elevation is not None:
            self.state.warnings.if_other_heights(snapshot.parameters, self.engine, snapshot.label)
        restore_snapshot(snapshot, self.state, self.grid, keep_parameters, with_clock)
        self._look_at_pack()

    def update(self) -> None:
        """One step, or what is left of one before the end."""
        clock = self.clock
        if self.parts:
            self.parts.share_inputs(self._host_values)
        if clock.origin + (clock.index + 1) * clock.step <= clock.end:
            plain = self._feed is None and self.recorder is None and self._mover is None
            step = plain and self.engine.stepper(self.state.program, self._host_weather)
            if step and all_within(self._host_values, self._limits, self.engine.cells):
                step(clock.origin, clock.index, 1, clock.step)
                clock.index += 1
                clock.last_step = clock.step
                if clock.index * clock.step + clock.origin >= self._next_look:
                    self._look_at_pack()
            else:
                self._run(clock.index, 1, clock.step)
        elif clock.now < clock.end - TOLERANCE:
            self.update_until(clock.end)
        else:
            raise OrderError(f"Cannot update: the run is at its end time, {clock.end:g} s.")

    def update_until(self, time: float, progress: Callable[[float], None] | None = None) -> None:
        """Whole steps, then a shorter one if that is needed to land on the time."""
        clock = self.clock
        if not math.isfinite(time):
            raise InputError(f"Cannot update until a time of {time}.")
        if time < clock.now - TOLERANCE:
            raise OrderError(f"Cannot update until {time:g} s: it is already {clock.now:g} s.")
        if time > clock.end + TOLERANCE or time > setup.LONGEST_RUN:
            end = f"ends at {clock.end:g} s" if clock.end <= setup.LONGEST_RUN else "has no end"
            raise OrderError(f"Cannot update until {time:g} s: the run {end}.")
        if self.parts:
            self.parts.share_inputs(self._host_values)
        # Compiled code cannot be interrupted, so it returns a few times a second.
        batch = max(1, 2**22 // max(self.engine.size, 16))
        if self._next_look < math.inf:
            batch = min(batch, math.ceil(_BETWEEN_LOOKS / clock.step))
        while (steps := clock.whole_steps_to(time)) > 0:
            self._run(clock.index, min(steps, batch), clock.step)
            if progress:
                progress(clock.now)
        if time - clock.now > TOLERANCE:
            self._run(None, 1, time - clock.now)
        clock.land_on(time)

    def check_forcing_until(self, time: float) -> None:
        """Meet a fault in it now, and not when some of the steps have been taken."""
        clock = self.clock
        if isinstance(self._feed, Feed) and clock.now < time <= clock.end + TOLERANCE:
            self._feed.check(clock.origin, clock.index, clock.step, time)

    def notes_so_far(self) -> list[str]:
        """With those on a large forcing, which come as it is read."""
        checking = self.records.checking if self.records else None
        return checking.among(self.notes) if checking else self.notes

    def close(self) -> None:
        self._look_at_pack()
        recorder, self.recorder = self.recorder, None
        try:
            if self.records and (checking := self.records.checking):
                if self.clock.now >= self.clock.end - TOLERANCE:  # it may have been resumed there
                    checking.check_until(self.records.count)
                checking.log_repairs()
                if recorder and self.restate_notes:
                    self.restate_notes(self.notes_so_far())
        finally:
            if recorder:
                recorder.close()

    def _run(self, index: int | None, steps: int, dt: float) -> None:
        """Up to so many regular steps from an index, or with None a short step from now."""
        clock, engine, recorder = self.clock, self.engine, self.recorder
        origin, first = (clock.now, 0) if index is None else (clock.origin, index)
        if self._checked and not all_within(self._host_values, self._limits, engine.cells):
            self._refuse_inputs()
        if self._feed is None:
            weather = self._host_weather
        else:
            weather = self._feed.weather(origin, first, steps, dt)
            steps = len(weather) // parts_of(dt)
        if self._mover:
            steps = self._mover.before_steps(steps, dt)
        if recorder is None:
            engine.advance(self.state.program, weather, origin, first, steps, dt)
        else:
            slots = recorder.slots(origin, first, steps, dt)
            steps = len(slots)
            engine.advance(
                self.state.program, weather, origin, first, steps, dt,
                recorder.recorded, slots, recorder.buffer,
            )  # fmt: skip
            recorder.note(slots, origin, first, dt)
        clock.last_step = dt
        if index is None:
            clock.land_on(origin + dt)
        else:
            clock.index += steps
        if clock.now >= self._next_look:
            self._look_at_pack()
        if recorder and clock.now >= clock.end - TOLERANCE:
            recorder.flush()

    def _refuse_inputs(self) -> None:
        cells, problems = self.shown.cells, []
        for field, values in zip(self._checked, self._host_values, strict=True):
            variable = BY_FIELD[field]
            try:
                require_within(variable, values[cells], cells)
            except InputError as error:
                problems.append(str(error))
        raise InputError("\n".join(problems))
