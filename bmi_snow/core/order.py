"""Refusing a program in which a stage reads too early, or writes what is not its own."""

import functools
from collections.abc import Iterable, Mapping
from typing import NamedTuple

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
    given = (
        *(each.field for each in CLOCK),
        *plan.parameters,
        *plan.constants,
        *plan.maps,
        *plan.terrain,
    )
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
    to_decide, to_work, always_writes, layered = _footprint(call, constants)
    for verb, (field, layer) in layered:
        count = plan.length(field)
        if layer is None and count < most_layers(field):
            raise AssemblyError(
                f"The stage {stage.name} {verb} {field!r} in a layer that depends on the cell, but "
                f"this scheme has only {count} of the {most_layers(field)} layers that it could "
                "reach. Choose among fixed layers with `if`."
            )
        if layer is not None and layer >= count:
            raise AssemblyError(
                f"The stage {stage.name} {verb} {_label((field, layer))}, but this scheme has "
                f"{count} of those layers."
            )
    cells = _ALL if stage.where is everywhere else (stage.where, call.layer)
    for reads, needed_in in ((to_decide, _ALL), (to_work, cells)):
        for slot in reads:
            if _ALL not in written.get(slot, ()):
                _require_written(call, slot, needed_in, written)
    for slot in always_writes:
        declared = FIELDS[slot[0]]
        partial = isinstance(declared, Working) and declared.partial
        written.setdefault(slot, set()).add(_ALL if partial else cells)


class _Footprint(NamedTuple):
    to_decide: list[Slot]  # what the condition reads
    to_work: list[Slot]  # what the body reads
    always_writes: frozenset[Slot]
    layered: list[tuple[str, Slot]]  # each access to a field with layers, after its verb


@functools.lru_cache(maxsize=4096)
def _footprint(call: Call, constants: Constants) -> _Footprint:
    """Return what a call reads and writes, or refuse it if it writes what it may not."""
    known = tuple(each for each in constants if each[0] in call.stage.fields)
    condition, body = call.stage.footprints(call.layer, known)
    for field in sorted({field for field, _ in body.writes}):
        _require_own(call, field)
    accesses = [("reads", slot) for slot in condition.reads | body.reads]
    accesses += [("writes", slot) for slot in body.writes]
    layered = sorted((each for each in accesses if AXIS[each[1][0]]), key=str)
    return _Footprint(
        _each_layer(condition.reads), _each_layer(body.reads), body.always_writes, layered
    )


def _each_layer(slots: Iterable[Slot]) -> list[Slot]:
    """Return the slots in order, with all layers in place of one that is not known."""
    return sorted(
        (field, each)
        for field, layer in slots
        for each in (range(most_layers(field)) if layer is None else [layer])
    )


def _require_own(call: Call, field: str) -> None:
    stage = call.stage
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


def _require_written(
    call: Call, slot: Slot, cells: _Cells, written: Mapping[Slot, set[_Cells]]
) -> None:
    where = written.get(slot, set())
    if cells in where:
        return
    fault = f"The stage {call.stage.name} reads {_label(slot)}"
    if where:
        names = " or ".join(sorted({each.__name__ for each, _ in where}))
        raise AssemblyError(f"{fault} in any cell, but it is written only where {names} holds.")
    owner = OWNERS.get(slot[0])
    advice = f" It comes from the process {owner.process!r}." if owner else ""
    raise AssemblyError(f"{fault} before anything in this scheme writes it.{advice}")
