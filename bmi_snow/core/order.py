"""Refusing a program in which a stage reads too early, or writes what is not its own."""

import functools
from collections.abc import Iterable, Mapping

from bmi_snow.core.engine import Plan, Program
from bmi_snow.core.fields import Parameter, Role, Working
from bmi_snow.core.graph import Slot
from bmi_snow.core.layout import AXIS, CLOCK, FIELDS, most_layers, role_of
from bmi_snow.core.process import OWNERS
from bmi_snow.core.stage import Call, Condition, everywhere
from bmi_snow.core.tracing import Constants
from bmi_snow.errors import AssemblyError

# The cells in which a value has been written: those that meet a condition in a layer.
_Cells = tuple[Condition, int]
_ALL: _Cells = (everywhere, 0)


def check(plan: Plan, program: Program) -> None:
    given = (*(each.field for each in CLOCK), *plan.parameters, *plan.constants, *plan.maps)
    weather = plan.inputs if program.takes_weather else ()
    constants = tuple((name, each[0]) for name, each in plan.constants.items() if not AXIS[name])
    written = {slot: {_ALL} for slot in _slots(plan, given)}
    for call in plan.prepare:
        _take(call, plan, constants, written)
    written |= {slot: {_ALL} for slot in _slots(plan, (*weather, *program.loads))}
    for call in (*program.calls, *program.finish):
        _take(call, plan, constants, written)
    for slot in _slots(plan, program.stores):
        if _ALL not in written.get(slot, ()):
            raise AssemblyError(f"{_label(slot)} is kept, but no stage writes it in every cell.")
    _require_sums_begun(program.calls)


def _require_sums_begun(calls: Iterable[Call]) -> None:
    """A flux that its owner has only cleared, for others to add to, would read as zero."""
    begun: set[str] = set()
    for stage, _ in calls:
        condition, body = stage.footprints(None)
        writes = {field for field, _ in body.writes}
        for field in sorted((condition.fields | body.fields) - writes - begun):
            if role_of(field) is Role.FLUX and OWNERS[field].shared_with:
                raise AssemblyError(
                    f"The stage {stage.name} reads {field!r} before anything has added to it."
                )
        begun |= {field for field in writes if OWNERS[field].process != stage.process}


def _slots(plan: Plan, fields: Iterable[str]) -> list[Slot]:
    return [(field, layer) for field in fields for layer in range(plan.length(field))]


def _label(slot: Slot) -> str:
    return repr(f"{slot[0]}[{slot[1]}]" if AXIS[slot[0]] else slot[0])


def _take(
    call: Call,
    plan: Plan,
    constants: Constants,
    written: dict[Slot, set[_Cells]],
) -> None:
    stage = call.stage
    to_decide, to_work, always_writes = _footprint(call, constants)
    cells = _ALL if stage.where is everywhere else (stage.where, call.layer)
    for reads, needed_in in ((to_decide, _ALL), (to_work, cells)):
        for field, layer in reads:
            for slot in _slots(plan, [field]) if layer is None else [(field, layer)]:
                if slot[1] not in range(plan.length(field)):
                    raise AssemblyError(
                        f"The stage {stage.name} reads {_label(slot)}, but this scheme has "
                        f"{plan.length(field)} of those layers."
                    )
                _require_written(call, slot, needed_in, written)
    for slot in always_writes:
        declared = FIELDS[slot[0]]
        partial = isinstance(declared, Working) and declared.partial
        written.setdefault(slot, set()).add(_ALL if partial else cells)


@functools.lru_cache(maxsize=4096)
def _footprint(call: Call, constants: Constants) -> tuple[list[Slot], ...]:
    """What its condition and its body read, and what it always writes, if it may write all."""
    known = tuple(each for each in constants if each[0] in call.stage.fields)
    condition, body = call.stage.footprints(call.layer, known)
    for slot in sorted(body.writes, key=str):
        _require_own(call, slot)
    parts = (condition.reads, body.reads, body.always_writes)
    return tuple(sorted(each, key=str) for each in parts)


def _require_own(call: Call, slot: Slot) -> None:
    (field, layer), stage = slot, call.stage
    fault = f"The stage {stage.name}, of the process {stage.process!r}, writes {field!r}"
    owner = OWNERS.get(field)
    if isinstance(FIELDS[field], Parameter):
        raise AssemblyError(f"{fault}, which is a parameter.")
    if owner is None:
        raise AssemblyError(f"{fault}, which no process gives.")
    if not owner.lets_write(stage.process):
        raise AssemblyError(
            f"{fault}, which belongs to {owner.process!r}. If both are meant to, add "
            f"{stage.process!r} to its `shared_with` there."
        )
    if layer is not None and layer not in range(most_layers(field)):
        raise AssemblyError(f"{fault} in layer {layer}, which it does not have.")


def _require_written(
    call: Call, slot: Slot, cells: _Cells, written: Mapping[Slot, set[_Cells]]
) -> None:
    where = written.get(slot, set())
    if _ALL in where or cells in where:
        return
    fault = f"The stage {call.stage.name} reads {_label(slot)}"
    if where:
        names = " or ".join(sorted({each.__name__ for each, _ in where}))
        raise AssemblyError(f"{fault} in any cell, but it is written only where {names} holds.")
    owner = OWNERS.get(slot[0])
    advice = f" It comes from the process {owner.process!r}." if owner else ""
    raise AssemblyError(f"{fault} before anything in this scheme writes it.{advice}")
