"""A stage's condition and body as one graph, with the fields on which each result depends."""

import functools
from collections.abc import Mapping
from typing import NamedTuple

from bmi_snow.core.graph import Node, Slot
from bmi_snow.core.layout import most_layers
from bmi_snow.core.stage import Call
from bmi_snow.core.tracing import trace
from bmi_snow.errors import AssemblyError


class Effect(NamedTuple):
    """An effect is what a stage does in a layer, in terms of what the cell held before."""

    nodes: list[Node]
    condition: Node
    writes: Mapping[Slot, Node]  # where the condition holds
    sources: Mapping[Node, frozenset[Slot]]  # of the condition and of each of those values


@functools.cache
def effect_of(call: Call) -> Effect:
    condition, body = (trace(each, call.layer) for each in (call.stage.where, call.stage.body))
    if obstacle := condition.obstacle or body.obstacle:
        raise AssemblyError(f"{obstacle} A stage with `scalar=True` may, but is slower.")
    nodes = [*condition.nodes, *body.nodes]
    sources: dict[Node, frozenset[Slot]] = {}
    for node in nodes:
        own: list[Slot] = [node.about] if node.operation == "load" else []
        if node.operation == "gather":
            own = [(node.about[0], layer) for layer in range(most_layers(node.about[0]))]
        sources[node] = frozenset(own).union(*(sources[each] for each in node.arguments))
    kept = {node: sources[node] for node in (condition.holds, *body.writes.values())}
    return Effect(nodes, condition.holds, body.writes, kept)
