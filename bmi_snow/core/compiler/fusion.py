"""Joining a program's stages into a few loops, each over the cells of a block.

A value is stored only if a later loop or the program's user reads it. One that all cells share
is worked out once, and kept in the first lane of its row. Stages for some cells only stand behind
a guard, so that a block with none of those cells skips them.
"""

import functools
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from typing import NamedTuple

from bmi_snow.core.compiler.effect import Effect, effect_of
from bmi_snow.core.graph import REAL, Graph, Node, Slot, cost_of
from bmi_snow.core.layout import most_layers
from bmi_snow.core.stage import Call

_LONGEST_LOOP = 250  # operations. Longer ones run no faster, and fewer schemes share them
_LEAST_GUARDED = 40  # operations; a shorter stage is not worth a guard

SHARED, VARYING = "shared", "varying"
Kinds = Mapping[Slot, str | float]  # one of those, or the value if it is known. Else VARYING


class Loop(NamedTuple):
    """All that its machine code depends on."""

    calls: tuple[Call, ...]
    reads: tuple[tuple[Slot, str | float], ...]
    stores: tuple[tuple[Slot, bool], ...]  # and whether in every lane; none for a guard


class Guard(NamedTuple):
    loop: Loop  # whose one stage has the condition
    covers: int  # the entries that follow


Entry = Loop | Guard | Call  # a call is of a scalar stage, which is compiled by itself


class Composed(NamedTuple):
    nodes: list[Node]
    stores: list[tuple[Slot, Node, bool]]
    condition: Node | None


def compose(loop: Loop) -> Composed:
    graph, kinds, written = Graph(), dict(loop.reads), dict[Slot, Node]()
    if not loop.stores:
        condition = _replay(effect_of(loop.calls[0]), graph, kinds, written)
        return Composed(graph.needed_for([condition]), [], condition)
    for call in loop.calls:
        _replay(effect_of(call), graph, kinds, written)
    stores = [(slot, written[slot], everywhere) for slot, everywhere in loop.stores]
    return Composed(graph.needed_for(node for _, node, _ in stores), stores, None)


def _replay(effect: Effect, graph: Graph, kinds: Kinds, written: dict[Slot, Node]) -> Node:
    """Add a stage to what has been written so far, and return its condition."""

    def read(slot: Slot) -> Node:
        if slot in written:
            return written[slot]
        kind = kinds.get(slot, VARYING)
        return graph.load(slot, kind == VARYING) if isinstance(kind, str) else graph.constant(kind)

    ours: dict[Node, Node] = {}
    for node in effect.nodes:
        arguments = [ours[each] for each in node.arguments]
        if node.operation == "load":
            ours[node] = read(node.about)
        elif node.operation == "gather":
            field = node.about[0]
            ours[node] = graph.gather(
                field, arguments[0], kinds.get((field, 0), VARYING) == VARYING
            )
        elif node.is_constant:
            ours[node] = graph.constant(node.about, node.kind)
        else:
            ours[node] = graph.make(node.operation, node.kind, *arguments)
    condition = ours[effect.condition]
    written |= {
        slot: graph.make("select", REAL, condition, ours[node], read(slot))
        for slot, node in effect.writes.items()
    }
    return condition


def slots_of(fields: Iterable[str]) -> set[Slot]:
    return {(field, layer) for field in fields for layer in range(most_layers(field))}


def _writes(call: Call) -> Iterable[Slot]:
    return slots_of(call.stage.fields) if call.stage.scalar else effect_of(call).writes


def _gathers(call: Call) -> set[Slot]:
    nodes = () if call.stage.scalar else effect_of(call).nodes
    return slots_of(node.about[0] for node in nodes if node.operation == "gather")


def kinds_after(
    prepare: tuple[Call, ...], steps: Sequence[Call], given: Kinds
) -> dict[Slot, str | float]:
    """Return what is the same in all cells and all steps. A scalar stage needs every lane."""
    changing = {slot for call in steps for slot in _writes(call)}
    # A gather takes all layers of a field alike, but some might be prepared as shared and some not.
    gathered = {slot for call in (*prepare, *steps) for slot in _gathers(call)}
    changing |= gathered.intersection(slot for call in prepare for slot in _writes(call))
    kinds = {slot: kind for slot, kind in given.items() if slot not in changing}
    for slot, kind in _prepared(prepare, _known(_touched(prepare), kinds)).items():
        kinds.pop(slot, None)
        if slot not in changing and kind != VARYING:
            kinds[slot] = kind
    return kinds


@functools.lru_cache(maxsize=256)
def _touched(calls: tuple[Call, ...]) -> set[Slot]:
    return slots_of(field for call in calls for field in call.stage.fields)


@functools.lru_cache(maxsize=256)
def _prepared(calls: tuple[Call, ...], given: tuple[tuple[Slot, str | float], ...]) -> Kinds:
    graph, kinds, written = Graph(), dict(given), dict[Slot, Node]()
    for call in calls:
        _replay(effect_of(call), graph, kinds, written)
    return {
        slot: VARYING if node.varies else node.about if node.is_constant else SHARED
        for slot, node in written.items()
    }


@functools.lru_cache(maxsize=4096)
def _outline(call: Call, reads: tuple[tuple[Slot, str | float], ...]) -> tuple[bool | None, int]:
    """Whether its condition holds, if that is known; and the cost of its work."""
    graph, written = Graph(), dict[Slot, Node]()
    condition = _replay(effect_of(call), graph, dict(reads), written)
    cost = cost_of(graph.needed_for(written.values()))
    return condition.about if condition.is_constant else None, cost


def _known(slots: Iterable[Slot], kinds: Kinds) -> tuple[tuple[Slot, str | float], ...]:
    return tuple(sorted((slot, kinds[slot]) for slot in slots if slot in kinds))


class Needed(NamedTuple):
    call: Call
    holds: bool | None
    cost: int
    reads: frozenset[Slot]
    wanted_after: frozenset[Slot]


def needed_in(
    calls: Sequence[Call], wanted: Set[Slot], kinds: Kinds
) -> tuple[list[Needed], frozenset[Slot]]:
    """The stages on which the wanted values depend, and what is then wanted before the first."""
    needed, wanted = [], frozenset(wanted)
    for call in reversed(calls):
        if call.stage.scalar:
            reads = frozenset(_writes(call))
            needed.append(Needed(call, None, 0, reads, wanted))
            wanted |= reads
            continue
        effect = effect_of(call)
        holds, cost = _outline(call, _known(frozenset().union(*effect.sources.values()), kinds))
        useful = effect.writes.keys() & wanted
        if useful and holds is not False:
            results = (effect.condition, *(effect.writes[slot] for slot in useful))
            reads = frozenset(() if holds else useful).union(*(effect.sources[n] for n in results))
            needed.append(Needed(call, holds, cost, reads, wanted))
            wanted = (wanted - useful) | reads
    return needed[::-1], wanted


def fused(needed: Sequence[Needed], kinds: Kinds) -> list[Entry]:
    entries: list[Entry] = []
    for guarded, group in _groups(needed):
        if group[0].call.stage.scalar:
            entries.append(group[0].call)
            continue
        loops = [_loop(each, kinds) for each in _pieces(group)]
        if guarded:
            effect = effect_of(group[0].call)
            reads = _known(effect.sources[effect.condition], kinds)
            entries.append(Guard(Loop((group[0].call,), reads, ()), len(loops)))
        entries += loops
    return entries


def one_by_one(calls: Sequence[Call]) -> list[Entry]:
    """Each stage by itself, with every value stored in every lane."""
    return [
        call if call.stage.scalar else Loop((call,), (), tuple((s, True) for s in _writes(call)))
        for call in calls
        if _writes(call) or call.stage.scalar
    ]


def _condition_of(call: Call) -> tuple[object, frozenset[Slot]]:
    effect = effect_of(call)
    return call.stage.where, effect.sources[effect.condition]


def _groups(needed: Sequence[Needed]) -> Iterator[tuple[bool, list[Needed]]]:
    """Stages with one condition share a guard: if the first does nothing, neither do the rest."""
    runs: list[tuple[object, list[Needed]]] = []
    for each in needed:
        scalar = each.call.stage.scalar
        key = object() if scalar else None if each.holds else _condition_of(each.call)
        if not runs or runs[-1][0] != key:
            runs.append((key, []))
        runs[-1][1].append(each)
    plain: list[Needed] = []
    for key, run in runs:
        guarded = key is not None and sum(each.cost for each in run) >= _LEAST_GUARDED
        if guarded or run[0].call.stage.scalar:
            yield from [(False, plain)] * bool(plain)
            yield guarded, run
            plain = []
        else:
            plain += run
    yield from [(False, plain)] * bool(plain)


def _pieces(group: Sequence[Needed]) -> list[list[Needed]]:
    pieces: list[list[Needed]] = []
    for each in group:
        too_long = pieces and sum(n.cost for n in (*pieces[-1], each)) > _LONGEST_LOOP
        if not pieces or too_long or _gathers(each.call):  # which must find its rows stored
            pieces.append([])
        pieces[-1].append(each)
    return pieces


def _loop(piece: Sequence[Needed], kinds: Kinds) -> Loop:
    written = {slot for each in piece for slot in _writes(each.call)}
    reads = frozenset().union(*(each.reads for each in piece))
    stores = ((slot, slot not in kinds) for slot in sorted(written & piece[-1].wanted_after))
    return Loop(tuple(each.call for each in piece), _known(reads, kinds), tuple(stores))
