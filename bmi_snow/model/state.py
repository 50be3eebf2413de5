"""Starting the state, and changing it or the parameters between steps."""

import contextlib
from collections.abc import Iterator, Mapping

import numpy as np

from bmi_snow.clock import Clock, days_a_year, days_into_year, leap_lag
from bmi_snow.core.engine import Engine, Program
from bmi_snow.core.fields import Role
from bmi_snow.errors import InputError
from bmi_snow.model.edits.editor import Editor
from bmi_snow.model.edits.initial import in_order
from bmi_snow.model.warnings import Warnings
from bmi_snow.physics.registry import SITE_AND_PARAMETERS, VARIABLES
from bmi_snow.quantities.constants import MELTING_POINT
from bmi_snow.quantities.limits import require_within
from bmi_snow.quantities.variables import ALL_BUDGETS, BY_FIELD
from bmi_snow.schemes.assembly import CALENDAR, TIMING, Assembly

DEFAULT_SOIL_TEMPERATURE = 278.15  # K
_EDITED_AT_ONCE = 2**14  # cells, as an edit copies their state
_ORDERED = [(name, each.at_most) for name, each in SITE_AND_PARAMETERS.items() if each.at_most]


class State:
    def __init__(
        self, assembly: Assembly, engine: Engine, clock: Clock, warnings: Warnings
    ) -> None:
        self.program = assembly.step
        self.assembly = assembly
        self.engine = engine
        self.clock = clock
        self.set_by_host: set[str] = set()  # parameters
        self.spun_up = False
        self.warnings = warnings

    def start(
        self,
        parameters: Mapping[str, np.ndarray],
        initial: Mapping[str, np.ndarray],
        records: tuple[float, float, float],
    ) -> None:
        """Set the parameters and the first state.

        `records` has a record's length and the first's start in s, and 1 for solar time.
        """
        engine, date = self.engine, self.clock.start
        calendar = dict(zip(CALENDAR, (days_into_year(date), days_a_year(date)), strict=True))
        timing = dict(zip(TIMING, (*records, leap_lag(date)), strict=True))
        engine.set_defaults({**self.assembly.all_defaults, **calendar, **timing})
        for name, values in parameters.items():
            self._check_parameter(name, values)
            engine.set_parameter(name, values)
        self._check_together({})
        self.begin(initial)

    def begin(self, initial: Mapping[str, np.ndarray], soil_ice: np.ndarray | None = None) -> None:
        """Make bare ground as warm as the top of the soil, and then any snow on it."""
        engine, cells, plan = self.engine, self.engine.cells, self.engine.plan
        for field in plan.stored[len(plan.inputs) + len(plan.held_inputs) :]:
            engine[field][..., cells] = VARIABLES[field].start
        given = {
            field: np.broadcast_to(engine.repeated(each), (*each.shape[:-1], engine.size))[
                ..., cells
            ]
            for field, each in initial.items()
        }
        uniform = given.pop("soil_temperature", np.array([DEFAULT_SOIL_TEMPERATURE]))
        require_within(BY_FIELD["soil_temperature"], uniform, cells)
        edits = in_order(given, cells)
        soil = given.get("soil_layer_temperature", uniform[None])
        if self.assembly.land.glacier:
            self.apply(self.assembly.start_glacier)
            soil = np.where(engine["land_ice"][cells] > 0, np.minimum(soil, MELTING_POINT), soil)
        if "soil_layer_temperature" in plan.rows:
            engine["soil_layer_temperature"][:, cells] = soil
        engine["skin_temperature"][:, cells] = engine["surface_temperature"][cells] = soil[0]
        engine["temperature"][:, cells] = np.minimum(soil[0], MELTING_POINT)
        self.apply(self.assembly.start_ground)
        if soil_ice is not None:
            engine["soil_ice"][:] = soil_ice
        self.apply(self.assembly.report)
        editor = Editor(self.assembly, engine, self.apply, self.warnings, outright=True)
        for field, values in edits.items():
            for first in range(0, len(cells), _EDITED_AT_ONCE):
                part = slice(first, first + _EDITED_AT_ONCE)
                editor.edit(field, values[..., part], cells[part])
        self.open_budgets()

    def open_budgets(self) -> None:
        engine = self.engine
        self.apply(self.assembly.on_request)
        for each in ALL_BUDGETS:
            if each.role is Role.STATE and each.field in engine.plan.rows:
                engine[each.field][engine.cells] = 0.0
        engine["water_initial"][:] = engine["water_storage"]
        engine["energy_initial"][:] = engine["energy_storage"]
        self.apply(self.assembly.on_request)

    def keep_requests_current(self) -> None:
        """From now on, work out the values that cost time and are seldom wanted."""
        if self.program is not self.assembly.step_with_requests:
            self.program = self.assembly.step_with_requests
            self.apply(self.assembly.on_request)

    def set_parameter(self, name: str, values: np.ndarray) -> None:
        """Change a parameter to one number, or to one for each cell."""
        self._check_parameter(name, values)
        self.assembly.require_effect(name)
        self._check_together({name: values})
        self.warnings.if_idle([name], self.assembly)
        with self._booking_increments():
            self.engine.set_parameter(name, values)
            self.set_by_host.add(name)
            if self.clock.now == 0.0 and not self.spun_up:
                self.apply(self.assembly.start_ground)
            self.apply(self.assembly.report)

    def renew_ice(self, cells: np.ndarray) -> None:
        """Give these cells the ice of their `ice_thickness`, which has changed since the start."""
        engine = self.engine
        with self._booking_increments():
            bare = engine["land_ice"][cells] == 0
            self.apply(self.assembly.start_glacier, cells)
            covered = cells[bare & (engine["land_ice"][cells] > 0)]
            if len(covered) and "soil_layer_temperature" in engine.plan.rows:
                soil = engine["soil_layer_temperature"]
                soil[:, covered] = np.minimum(soil[:, covered], MELTING_POINT)
                self.apply(self.assembly.start_ground, covered)
            self.apply(self.assembly.report)

    def set_state(self, field: str, values: np.ndarray, cells: np.ndarray) -> None:
        with self._booking_increments():
            Editor(self.assembly, self.engine, self.apply, self.warnings).edit(field, values, cells)
        self.warnings.if_outgrown(self.assembly, self.engine)

    def apply(self, program: Program, cells: np.ndarray | None = None) -> None:
        self.engine.apply(program, self.clock.last_step, self.clock.now, cells)

    @contextlib.contextmanager
    def _booking_increments(self) -> Iterator[None]:
        engine = self.engine
        self.apply(self.assembly.on_request)
        before = {kind: engine[f"{kind}_storage"].copy() for kind in ("water", "energy")}
        yield
        self.book_increments(before)

    def book_increments(self, before: Mapping[str, np.ndarray]) -> None:
        """Book the change of storage from these values, which are by "water" and "energy"."""
        engine = self.engine
        self.apply(self.assembly.on_request)
        for kind, storage in before.items():
            engine[f"{kind}_increment"][:] += engine[f"{kind}_storage"] - storage
        self.apply(self.assembly.on_request)

    def _in_use(self, values: np.ndarray) -> np.ndarray:
        return values if values.size == 1 else self.engine.repeated(values)[self.engine.cells]

    def _check_parameter(self, name: str, values: np.ndarray) -> None:
        assembly, parameter = self.assembly, SITE_AND_PARAMETERS[name]
        if name not in assembly.defaults:
            raise assembly.unused(name)
        used, cells = self._in_use(values), self.engine.cells
        require_within(parameter, used, cells)
        if parameter.choices and (used % 1).any():
            codes = ", ".join(f"{code} {each}" for code, each in enumerate(parameter.choices))
            raise InputError(f"{name} must be one of: {codes}.")
        if name == "forest_fraction" and used.any() and not assembly.column.treats_forest:
            raise InputError(
                f"forest_fraction is {used.max():g} in cell {cells[used.argmax()]}, but scheme "
                f"{assembly.scheme.name!r} has no treatment of forest. Choose one that has."
            )

    def _check_together(self, proposed: Mapping[str, np.ndarray]) -> None:
        engine = self.engine
        for pair in _ORDERED:
            if all(name in engine.plan.parameters for name in pair):
                low, high = np.broadcast_arrays(
                    *(self._in_use(proposed.get(name, engine.parameter(name))) for name in pair)
                )
                above = low.astype(np.float32) > high.astype(np.float32)
                if above.any():
                    index = int(np.argmax(above))
                    raise InputError(
                        f"{pair[0]}, {low[index]:g}, is above {pair[1]}, {high[index]:g}, "
                        f"in cell {engine.cells[index]}."
                    )
