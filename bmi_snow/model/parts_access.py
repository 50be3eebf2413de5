"""The values of a divided model by their public names."""

from collections.abc import Iterable

import numpy as np

from bmi_snow.core.fields import Parameter, Variable
from bmi_snow.errors import InputError
from bmi_snow.model.access import Access, describe
from bmi_snow.model.model import Model
from bmi_snow.model.parts.sharing import shared_out
from bmi_snow.quantities.limits import require_within
from bmi_snow.quantities.variables import PARTS
from bmi_snow.schemes.by_part import AREA, PREFIX


class PartsAccess(Access):
    """A plain name is the cell's mean, which is a copy that `refresh` keeps current."""

    def __init__(self, model: Model, extra_outputs: Iterable[str] = ()) -> None:
        assert model.parts is not None
        self._parts = model.parts
        self._copies: dict[str, np.ndarray] = {}  # by field
        super().__init__(model, extra_outputs)

    def refresh(self) -> None:
        for field, values in self._copies.items():
            values[:] = self._read(field)

    def _read(self, field: str) -> np.ndarray:
        parts = self._parts
        if field.startswith(PREFIX):
            return parts.each(field.removeprefix(PREFIX)).ravel()
        if field in self._model.assembly.plan.rows:
            return parts[field].ravel()
        return np.broadcast_to(parts.parameter(field), parts.size)

    def _new_pointer(self, what: Variable | Parameter) -> np.ndarray:
        if what.field != PREFIX + AREA:
            self._require_present(_whole(what))
        if what.field in self._model.host_inputs:
            return self._model.engine[what.field][: self._parts.size]
        pointer = self._copies.setdefault(what.field, self._read(what.field).copy()).view()
        pointer.flags.writeable = False
        return pointer

    def _change(
        self, what: Variable | Parameter, proposed: np.ndarray, chosen: np.ndarray | None
    ) -> None:
        parts, running = self._parts, self._model.engine.cells
        if what.field == PREFIX + AREA:
            raise InputError("The parts' areas are fixed: they come from 'subgrid'.")
        if what.axis == PARTS:
            if _whole(what).field in self._model.host_inputs:
                raise InputError(f"The parts share their inputs: set {_whole(what).name}.")
            return super()._change(_whole(what), proposed, chosen)
        present = self.pointer(what.name)
        differs = (proposed != present) & ~(np.isnan(proposed) & np.isnan(present))
        changed = differs.reshape(-1, parts.size).any(0)
        if isinstance(what, Parameter):
            if what.name in parts.division.values and changed[parts.cells].any():
                raise InputError(f"{what.name} differs between the parts: set {PREFIX}{what.name}.")
            values = np.where(changed, proposed, parts.each(what.name))
            return super()._change(what, values.ravel(), None)
        self._require_settable(what)
        cells = parts.cells[changed[parts.cells]]
        wanted = proposed.reshape(*parts.each(what.field).shape[:-2], parts.size)[..., cells]
        require_within(what, wanted, cells)
        values = parts.each(what.field).copy()
        values[..., cells] = shared_out(
            what.field, wanted, lambda field: parts.each(field)[..., cells], parts.shares[:, cells]
        )
        return super()._change(what, values.ravel(), running)


def _whole(what: Variable | Parameter) -> Variable | Parameter:
    return describe(what.name.removeprefix(PREFIX))


def access_to(model: Model, extra_outputs: Iterable[str] = ()) -> Access:
    return (PartsAccess if model.parts else Access)(model, extra_outputs)
