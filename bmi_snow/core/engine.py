"""The arrays of one set of cells, and the programs of stages that run on them."""

import functools
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from bmi_snow.core.compiler.kernels import kernels_for
from bmi_snow.core.driver import advance, pack_route
from bmi_snow.core.fields import Axis, Role
from bmi_snow.core.layout import AXIS, CLOCK, ROW, role_of, row_count
from bmi_snow.core.stage import Call
from bmi_snow.core.threads import FEWEST_CELLS, share

NO_SLOTS = np.empty(0, dtype=np.int64)
NO_RECORD = np.empty((0, 0, 0))
NO_WEATHER = np.empty((1, 0, 1))


def fields_of(calls: Iterable[Call]) -> frozenset[str]:
    return frozenset().union(*(call.stage.fields for call in calls))


@dataclass(frozen=True, eq=False)
class Plan:
    """What a scheme keeps and needs. It never changes, so all its instances share one."""

    sizes: Mapping[Axis, int]
    inputs: tuple[str, ...]  # the weather
    held_inputs: tuple[str, ...]  # those that only a host sets, which stay in the table
    stored: tuple[str, ...]  # fields of the table, those two groups first
    parameters: tuple[str, ...]
    constants: Mapping[str, tuple[float, ...]]
    prepare: tuple[Call, ...]  # derives values from parameters alone
    derived_inputs: tuple[str, ...] = ()  # that stages work out, and that can be recorded
    # These are read like parameters, but the model sets them: once by place, or at times by cell.
    terrain: tuple[str, ...] = ()
    maps: tuple[str, ...] = ()

    def length(self, field: str) -> int:
        axis = AXIS[field]
        return self.sizes[axis] if axis else 1

    def rows_for(self, fields: Iterable[str]) -> dict[str, range]:
        """Number the rows of an array that holds these fields one after the other."""
        rows, start = {}, 0
        for field in fields:
            rows[field] = range(start, start + self.length(field))
            start = rows[field].stop
        return rows

    @functools.cached_property
    def rows(self) -> dict[str, range]:
        return self.rows_for(self.stored)


class Recorded(NamedTuple):
    """The fields that a run sums over time, and those of which it keeps the latest value."""

    means: tuple[str, ...] = ()
    latest: tuple[str, ...] = ()


NOTHING_RECORDED = Recorded()


@dataclass(frozen=True, eq=False)
class Program:
    """Stages in order, with the fields they take from the table and those they put back."""

    calls: tuple[Call, ...]  # run for each part of a step
    finish: tuple[Call, ...]  # run once a step, on the mean fluxes
    loads: tuple[str, ...]
    stores: tuple[str, ...]
    takes_weather: bool
    fuse: bool = True  # else each stage is a loop of its own, and stores all that it writes

    @classmethod
    def step(
        cls, plan: Plan, calls: Sequence[Call], finish: Sequence[Call], keep_weather: bool
    ) -> "Program":
        used = fields_of((*calls, *finish))
        given = (*plan.inputs, *plan.held_inputs)
        named = [field for field in plan.stored if field in used and field not in given]
        loads = (*plan.held_inputs, *(each for each in named if role_of(each) is Role.STATE))
        stores = (*(plan.inputs if keep_weather else ()), *named)
        return cls(tuple(calls), tuple(finish), loads, stores, True)

    @classmethod
    def between_steps(cls, plan: Plan, calls: Sequence[Call]) -> "Program":
        """It leaves the last step's fluxes as they are."""
        used = fields_of(calls)
        named = tuple(field for field in plan.stored if field in used)
        stores = tuple(field for field in named if role_of(field) is not Role.FLUX)
        return cls((), tuple(calls), named, stores, False)


@functools.lru_cache(maxsize=256)
def _route(
    plan: Plan,
    program: Program,
    by_place: tuple[str, ...],
    by_cell: tuple[str, ...],
    recorded: Recorded,
    one_cell: bool,
) -> np.ndarray:
    def pairs(fields: Iterable[str], rows: Mapping[str, range]) -> list[tuple[int, int]]:
        return [(ROW[field] + n, row) for field in fields for n, row in enumerate(rows[field])]

    used = fields_of((*plan.prepare, *program.calls, *program.finish))
    uniform = plan.rows_for((*plan.parameters, *plan.constants))
    record = plan.rows_for((*recorded.means, *recorded.latest))
    needed = used | set(record)
    untouched = [name for name in record if name in plan.rows and name not in used]
    fluxes = [name for name in program.stores if program.calls and role_of(name) is Role.FLUX]
    if program.calls:  # the weather is reported as its mean too
        fluxes += dict.fromkeys((*plan.inputs, *plan.derived_inputs))
    alike = [name for name in uniform if name in used and name not in (*by_place, *by_cell)]
    kernels = kernels_for(
        (plan.prepare, program.calls, program.finish),
        (*alike, *(each.field for each in CLOCK if each.field not in program.loads)),
        (*program.stores, *record, *fluxes),
        one_cell,
        program.fuse,
    )
    return pack_route(
        [
            kernels.prepare,
            kernels.step,
            kernels.finish,
            pairs((name for name in alike if name not in kernels.shared), uniform),
            pairs((name for name in by_place if name in needed), plan.rows_for(by_place)),
            pairs((name for name in by_cell if name in needed), plan.rows_for(by_cell)),
            pairs((*program.loads, *untouched), plan.rows),
            pairs(plan.inputs if program.takes_weather else (), plan.rows),
            pairs(fluxes, plan.rows_for(fluxes)),
            pairs(recorded.means, record),
            pairs(recorded.latest, record),
            pairs(program.stores, plan.rows),
            pairs(dict.fromkeys((*plan.inputs, *program.loads, *program.stores)), plan.rows),
            pairs((name for name in alike if name in kernels.shared), uniform),
            [(row_count(), 0)],
        ]
    )


def aligned_zeros(rows: int, size: int) -> np.ndarray:
    """Starting on a cache line, so that no vector straddles two."""
    memory = np.zeros(rows * size + 8)
    start = -memory.ctypes.data // 8 % 8
    return memory[start : start + rows * size].reshape(rows, size)


_NO_ROWS = np.zeros((0, 1))
_rows_for = functools.lru_cache(maxsize=256)(Plan.rows_for)


class _Rows:
    """Named rows of one width. Views of them are live until a name is added or removed."""

    __slots__ = ("_plan", "array", "names")

    def __init__(self, plan: Plan, names: tuple[str, ...], width: int) -> None:
        self._plan, self.names = plan, names
        self.array = np.zeros((sum(map(plan.length, names)), width)) if names else _NO_ROWS

    def between(self, first: str, last: str) -> np.ndarray:
        rows = _rows_for(self._plan, self.names)
        return self.array[rows[first].start : rows[last].stop]

    def add(self, name: str, values: np.ndarray) -> None:
        self.array = np.vstack([self.array, values] if self.names else [values])
        self.names += (name,)

    def remove(self, name: str) -> None:
        self.array = np.delete(self.array, _rows_for(self._plan, self.names)[name], axis=0)
        self.names = tuple(each for each in self.names if each != name)


class Engine:
    """Holds `table`, (row, cell), which is never reallocated. Masked cells hold NaN.

    The cells are the places, repeated for each part and member. All repeats of a place read the
    same weather and the same terrain, of which there is one copy.
    """

    def __init__(
        self, plan: Plan, size: int, cells: np.ndarray, threads: int = 1, repeats: int = 1
    ) -> None:
        """Make room for `size` cells, of which `cells` run."""
        self.plan = plan
        self.size = size
        self.cells = cells
        self.places = size // repeats
        self._ranks: np.ndarray | None = None
        self._threads = threads if len(cells) >= 2 * FEWEST_CELLS else 1
        self.table = aligned_zeros(sum(map(len, plan.rows.values())), size)
        if len(cells) < size:
            self.table[:, np.setdiff1d(np.arange(size), cells)] = np.nan
        constants = [value for values in plan.constants.values() for value in values]
        self._uniform = np.array([np.nan] * len(plan.parameters) + constants).reshape(-1, 1)
        self._by_place = _Rows(plan, plan.terrain, self.places)
        self._by_cell = _Rows(plan, plan.maps, size)
        self._routes: dict[tuple[Program, Recorded], np.ndarray] = {}
        self.bound_step: tuple[Program | None, Callable[..., None] | None] = (None, None)

    def __getitem__(self, field: str) -> np.ndarray:
        """Return a live view: (cell,), or (layer, cell) for a field with layers."""
        rows = self.plan.rows[field]
        return self.table[rows.start : rows.stop] if AXIS[field] else self.table[rows.start]

    def as_stored(self, name: str) -> np.ndarray:
        """Return a parameter's one value, or those of each place, or those of each cell."""
        for rows in (self._by_cell, self._by_place):
            if name in rows.names:
                return rows.between(name, name)[0]
        return self._uniform[self.plan.parameters.index(name)]

    def parameter(self, name: str) -> np.ndarray:
        """Return one value if the cells share it, and else one for each cell."""
        return self.repeated(self.as_stored(name))

    def repeated(self, values: np.ndarray) -> np.ndarray:
        """Give values that are by place on their last axis to every repeat of those places."""
        by_place = 1 < values.shape[-1] == self.places < self.size
        return np.tile(values, self.size // self.places) if by_place else values

    def map(self, *fields: str) -> np.ndarray:
        """Return maps or terrain that lie together. It is live until a parameter begins to vary."""
        rows = self._by_place if fields[0] in self.plan.terrain else self._by_cell
        return rows.between(fields[0], fields[-1])

    def set_defaults(self, values: Mapping[str, float]) -> None:
        """Set one value for each of the plan's parameters."""
        names = self.plan.parameters
        self._uniform[: len(names), 0] = [values[name] for name in names]

    def set_parameter(self, name: str, values: np.ndarray) -> None:
        """Set one value, one for each place, or one for each cell."""
        held = self.as_stored(name)
        if values.size > held.size:
            in_use = self.repeated(values)[self.cells]
            if (in_use != in_use[0]).any():
                if name in self._by_place.names:
                    self._by_place.remove(name)
                (self._by_cell if values.size == self.size else self._by_place).add(name, values)
                self._routes.clear()
                self.bound_step = (None, None)
                return
            values = in_use[:1]
        held[:] = self.repeated(values) if held.size == self.size else values

    def advance(
        self,
        program: Program,
        weather: np.ndarray,
        origin: float,
        first_step: int,
        steps: int,
        dt: float,
        recorded: Recorded = NOTHING_RECORDED,
        slots: np.ndarray = NO_SLOTS,
        record: np.ndarray = NO_RECORD,
        cells: np.ndarray | None = None,
    ) -> None:
        """Take some steps, and add their values to `record` if there are `slots` for them.

        `weather` has a column for all places, for each, or for each that is not masked. `record`
        has one for each cell that runs.
        """
        route = self._route(program, recorded)
        cells = self.cells if cells is None else cells
        width = weather.shape[2]
        places = cells if width in (1, self.size) else self._columns_among(width)

        def job(part: slice) -> None:
            advance(
                route, self._uniform, self._by_place.array, self._by_cell.array, self.table,
                cells[part], weather, places[part], slots, record, part.start or 0,
                origin, first_step, steps, dt,
            )  # fmt: skip

        if self._threads == 1:
            job(slice(None))
        else:
            share(job, len(cells), steps, self._threads)

    def _columns_among(self, width: int) -> np.ndarray:
        if width == self.places:
            return self.cells % width
        if self._ranks is None:
            self._ranks = np.unique(self.cells % self.places, return_inverse=True)[1]
        return self._ranks

    def bind_step(self, program: Program, weather: np.ndarray) -> Callable[..., None] | None:
        """Return `advance` with all but its times bound, for a host's call at every step.

        It is kept as `bound_step` while it is valid. There is none if threads may be used.
        """
        bound = functools.partial(
            advance, self._route(program, NOTHING_RECORDED), self._uniform, self._by_place.array,
            self._by_cell.array, self.table, self.cells, weather, self.cells,
            NO_SLOTS, NO_RECORD, 0,
        )  # fmt: skip
        self.bound_step = (program, bound if self._threads == 1 else None)
        return self.bound_step[1]

    def _route(self, program: Program, recorded: Recorded) -> np.ndarray:
        if (program, recorded) not in self._routes:
            one_cell = len(self.cells) == 1
            varying = (self._by_place.names, self._by_cell.names)
            route = _route(self.plan, program, *varying, recorded, one_cell)
            self._routes[program, recorded] = route
        return self._routes[program, recorded]

    def apply(
        self, program: Program, dt: float, time: float = 0.0, cells: np.ndarray | None = None
    ) -> None:
        """Run a program that needs no weather, once."""
        self.advance(program, NO_WEATHER, time, 0, 1, dt, cells=cells)
