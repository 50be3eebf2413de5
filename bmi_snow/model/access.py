"""A model's values by their public names."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from bmi_snow.core.driver import all_within
from bmi_snow.core.fields import Parameter, Role, Variable
from bmi_snow.errors import InputError, unknown
from bmi_snow.model.edits.editor import SETTABLE
from bmi_snow.model.model import Model
from bmi_snow.physics.registry import SITE_AND_PARAMETERS
from bmi_snow.quantities.limits import require_within
from bmi_snow.quantities.variables import ALIASES, BY_FIELD, DERIVATIVES, PARTS, PUBLIC
from bmi_snow.schemes.by_part import by_part

_NAMES: dict[str, Variable | Parameter] = {**PUBLIC, **ALIASES, **SITE_AND_PARAMETERS}


def describe(name: str) -> Variable | Parameter:
    if name not in _NAMES:
        if name in by_part():
            return by_part()[name]
        raise unknown("variable", name, _NAMES)
    return _NAMES[name]


class Access:
    def __init__(self, model: Model, extra_outputs: Iterable[str] = ()) -> None:
        self._model = model
        self._pointers: dict[str, np.ndarray] = {}
        self._parameters: dict[str, np.ndarray] = {}
        self._input_rows: dict[str, tuple[np.ndarray, np.ndarray]] = {}
        for name in extra_outputs:
            if self.pointer(name).flags.writeable:
                raise InputError(f"extra_outputs lists {name}, which is an input.")

    def pointer(self, name: str) -> np.ndarray:
        """A flat, live array. Only a host's inputs can be written through it."""
        if name not in self._pointers:
            self._pointers[name] = self._new_pointer(describe(name))
        return self._pointers[name]

    def set(self, name: str, values: Any, indices: Any = None) -> None:
        """Set all cells, or those at the indices. One value serves them all."""
        target, engine = self.pointer(name), self._model.shown
        numbers = _numbers(name, values)
        places = None if indices is None else checked_indices(name, indices, len(target))
        count = len(target) if places is None else len(places)
        if numbers.size not in (1, count):
            raise InputError(f"{name} needs {count} values, or one for all, not {numbers.size}.")
        if numbers.ndim != 1:
            self.require_shape(name, numbers.shape, indices)
            numbers = numbers.ravel()
        if places is None and target.flags.writeable and self._plainly_valid(name, numbers):
            if self._model.grid.active is None:
                target[...] = numbers
            else:
                target[engine.cells] = numbers if len(numbers) == 1 else numbers[engine.cells]
            return

        proposed = target.copy()
        proposed[... if places is None else places] = numbers
        what = describe(name)
        if target.flags.writeable:
            cells = engine.cells if places is None else np.intersect1d(places, engine.cells)
            require_within(what, proposed[cells], cells)
            target[cells] = proposed[cells]
            return
        if getattr(values, "dtype", None) == np.float32 and isinstance(what, Variable):
            # What it read is no change.
            proposed = np.where(proposed == target.astype(np.float32), target, proposed)
        self._change(what, proposed, places)
        self.refresh()

    def _change(
        self, what: Variable | Parameter, proposed: np.ndarray, chosen: np.ndarray | None
    ) -> None:
        """`proposed` is flat, and has a value for each of the engine's cells."""
        engine, state = self._model.engine, self._model.state
        if isinstance(what, Parameter):
            state.set_parameter(what.name, proposed)
            return
        self._require_settable(what)
        cells = (
            engine.cells if chosen is None else np.intersect1d(chosen % engine.size, engine.cells)
        )
        state.set_state(what.field, proposed.reshape(engine[what.field].shape)[..., cells], cells)

    def _require_settable(self, variable: Variable) -> None:
        if variable.field in SETTABLE:
            return
        if variable.role is Role.INPUT and self._model.forcing is None:
            raise self._absent(variable)
        if variable.role is Role.INPUT:
            raise InputError(
                f"{variable.name} comes from the forcing. Leave 'forcing' out of the configuration "
                "to set the inputs from the host."
            )
        raise InputError(f"{variable.name} is a result of the model and cannot be set.")

    def require_shape(self, name: str, shape: tuple[int, ...], indices: Any = None) -> None:
        """Refuse an array that is neither flat nor laid out as the grid, or the indices, are."""
        grid, axis = self._model.grid, describe(name).axis
        layers = (self._model.length_of(axis),) if axis else ()
        shapes = (
            [(*layers, *grid.shape), (*layers, grid.size)]
            if indices is None
            else [np.shape(indices)]
        )
        if len(_squeezed(shape)) > 1 and _squeezed(shape) not in map(_squeezed, shapes):
            raise InputError(
                f"{name} is given an array of shape {shape}, which must be flat or of shape "
                f"{shapes[0]}. Does it need transposing? Layers come first, then y, then x."
            )

    def _plainly_valid(self, name: str, numbers: np.ndarray) -> bool:
        """The quick test for a host's inputs, which it sets at every step."""
        if name not in self._input_rows:
            self._input_rows[name] = (np.array([describe(name).valid]), np.zeros(1, np.int64))
        limits, first_cell = self._input_rows[name]
        cells = first_cell if len(numbers) == 1 else self._model.shown.cells
        return all_within(numbers[None], limits, cells)

    def _new_pointer(self, what: Variable | Parameter) -> np.ndarray:
        model = self._model
        self._require_present(what)
        if isinstance(what, Parameter):
            self._parameters[what.name] = np.full(
                model.grid.size, model.engine.parameter(what.name)
            )
            pointer = self._parameters[what.name].view()
            pointer.flags.writeable = False
            return pointer
        pointer = model.engine[what.field].reshape(-1)
        pointer.flags.writeable = what.field in model.host_inputs
        return pointer

    def _require_present(self, what: Variable | Parameter) -> None:
        """From now on it is also kept current."""
        model = self._model
        if isinstance(what, Parameter):
            if what.name not in model.assembly.defaults:
                raise model.assembly.unused(what.name)
        elif what.field not in model.assembly.plan.rows:
            raise self._absent(what)
        elif what.role is Role.ON_REQUEST:
            model.state.keep_requests_current()

    def refresh(self) -> None:
        """Bring the pointers that are copies up to date."""
        for name, values in self._parameters.items():
            values[:] = self._model.engine.parameter(name)

    def _absent(self, variable: Variable) -> InputError:
        model = self._model
        if variable.axis == PARTS:
            return InputError(f"{variable.name} needs 'subgrid' in the configuration.")
        if variable in DERIVATIVES:
            return InputError(f"{variable.name} needs 'derivatives: true' in the configuration.")
        if variable.role is not Role.INPUT:
            scheme = model.assembly.scheme.name
            return InputError(f"{variable.name} does not exist in {scheme!r} as configured.")
        names = ", ".join(BY_FIELD[field].name for field in model.host_inputs) or "none"
        return InputError(f"{variable.name} is not among the inputs as configured: {names}.")


def _squeezed(shape: tuple[int, ...]) -> tuple[int, ...]:
    return tuple(length for length in shape if length != 1)


def _numbers(name: str, values: Any) -> np.ndarray:
    if np.ma.isMaskedArray(values):
        values = np.ma.filled(values.astype(float), np.nan)
    try:
        numbers = np.ascontiguousarray(values, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{name} must be set with numbers, not {values!r}.") from None
    return numbers if numbers.flags.writeable else numbers.copy()


def checked_indices(name: str, indices: Any, size: int) -> np.ndarray:
    cells = np.asarray(indices).ravel()
    if cells.size and cells.dtype.kind not in "iu":
        raise InputError(f"The indices into {name} must be integers, not {cells.dtype}.")
    outside = (cells < 0) | (cells >= size)
    if outside.any():
        raise InputError(f"{name} has no cell {cells[outside][0]}: it has {size} values.")
    return cells.astype(np.int64)
