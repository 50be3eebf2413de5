"""A program's three lists of stages, as the entries that the driver calls."""

from collections.abc import Iterable, Sequence, Set
from typing import NamedTuple

from bmi_snow.core import jit
from bmi_snow.core.compiler import fusion
from bmi_snow.core.compiler.fusion import SHARED, Entry, Guard, Kinds, Loop, Needed, slots_of
from bmi_snow.core.compiler.machine import address_of
from bmi_snow.core.graph import Slot
from bmi_snow.core.stage import Call

Entries = list[tuple[int, int]]  # an address, and the layer or how many entries a guard covers


class Kernels(NamedTuple):
    prepare: Entries
    step: Entries
    finish: Entries
    shared: Set[str]  # of the given fields, those that need only their first lane


def kernels_for(
    lists: tuple[Sequence[Call], Sequence[Call], Sequence[Call]],
    shared: Iterable[str],
    wanted: Iterable[str],
    one_cell: bool,
    fuse: bool = True,
) -> Kernels:
    """`shared` fields are given alike for all cells, and `wanted` ones are read after a step."""
    if jit.JIT_DISABLED:
        prepare, step, finish = ([(c.stage.address, c.layer) for c in each] for each in lists)
        return Kernels(prepare, step, finish, frozenset())
    if fuse:
        kinds = fusion.kinds_after(
            tuple(lists[0]), (*lists[1], *lists[2]), dict.fromkeys(slots_of(shared), SHARED)
        )
        needed = _needed(*lists, slots_of(wanted), kinds)
        planned = [fusion.fused(each, kinds) for each in needed]
    else:
        kinds, planned = {}, [fusion.one_by_one(each) for each in lists]
    prepare, step, finish = ([_entry(each, one_cell) for each in entries] for entries in planned)
    return Kernels(prepare, step, finish, {name for name in shared if (name, 0) in kinds})


def _needed(
    prepare: Sequence[Call],
    step: Sequence[Call],
    finish: Sequence[Call],
    wanted: Set[Slot],
    kinds: Kinds,
) -> tuple[list[Needed], ...]:
    """A step follows another, or a part of another, so what it needs is wanted after it too."""
    before: frozenset[Slot] = frozenset()
    while True:
        last, after_step = fusion.needed_in(finish, wanted | before, kinds)
        middle, again = fusion.needed_in(step, after_step | wanted | before, kinds)
        if again <= before:
            unknown = {slot: kind for slot, kind in kinds.items() if kind == SHARED}
            return fusion.needed_in(prepare, before, unknown)[0], middle, last
        before |= again


def _entry(entry: Entry, one_cell: bool) -> tuple[int, int]:
    if isinstance(entry, Guard):
        return address_of(entry.loop, one_cell), entry.covers
    if isinstance(entry, Loop):
        return address_of(entry, one_cell), 0
    return entry.stage.address, entry.layer
