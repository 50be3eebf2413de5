"""Arithmetic without branches, in which what is worked out twice is one node.

Nothing is reordered or rounded otherwise than the source says, so the bits depend neither on how
stages are fused nor on the width of a vector.
"""

import math
import operator
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

Slot = tuple[str, int | None]  # a field and its layer: 0 if it has none, None if not known

REAL, TRUTH, BITS = "double", "i1", "i64"
COMPARISONS = {
    "olt": operator.lt, "ole": operator.le, "ogt": operator.gt, "oge": operator.ge,
    "oeq": operator.eq, "une": operator.ne,
}  # fmt: skip
_FOLDED: dict[str, Callable[..., Any]] = {
    **COMPARISONS, "fadd": operator.add, "fsub": operator.sub, "fmul": operator.mul,
    "fneg": operator.neg, "fabs": abs, "and": operator.and_, "or": operator.or_,
    "not": operator.not_, "uitofp": float, "rint": np.rint,
}  # fmt: skip
_COSTS = {"fdiv": 10, "sqrt": 16, "gather": 8, "bitcast": 0, "constant": 0}


class Node:
    """`about` is a constant's value, a load's slot, or the field that a gather reads."""

    __slots__ = ("about", "arguments", "is_constant", "kind", "operation", "varies")

    def __init__(
        self, operation: str, kind: str, arguments: tuple["Node", ...], about: Any, varies: bool
    ) -> None:
        self.operation, self.kind, self.arguments, self.about = operation, kind, arguments, about
        self.varies = varies  # between cells
        self.is_constant = operation == "constant"

    def equals(self, value: float) -> bool:
        return self.is_constant and self.about == value


class Graph:
    def __init__(self) -> None:
        self._nodes: dict[Any, Node] = {}

    def _node(self, operation: str, kind: str, arguments: Any, about: Any, varies: bool) -> Node:
        key = (operation, kind, arguments, repr(about) if operation == "constant" else about)
        node = self._nodes.get(key)
        if node is None:
            node = self._nodes[key] = Node(operation, kind, arguments, about, varies)
        return node

    def constant(self, value: float, kind: str = REAL) -> Node:
        plain = {REAL: float, TRUTH: bool, BITS: int}[kind](value)
        return self._node("constant", kind, (), plain, False)

    def load(self, slot: Slot, varies: bool = True) -> Node:
        return self._node("load", REAL, (), slot, varies)

    def unknown(self) -> Node:
        """Return a value that equals no other, for what a graph cannot express."""
        return Node("unknown", REAL, (), None, True)

    def gather(self, field: str, index: Node, rows_vary: bool = True) -> Node:
        """Return a field's value in the layer `index`, which must exist for every cell."""
        return self._node("gather", REAL, (index,), (field, rows_vary), index.varies or rows_vary)

    def make(self, operation: str, kind: str, *arguments: Node) -> Node:
        constant, varies = True, False
        for each in arguments:
            constant, varies = constant and each.is_constant, varies or each.varies
        if constant and operation in _FOLDED:
            return self.constant(_FOLDED[operation](*(each.about for each in arguments)), kind)
        simpler = self._simpler(operation, *arguments)
        return simpler or self._node(operation, kind, arguments, None, varies)

    def _simpler(self, operation: str, first: Node, *others: Node) -> Node | None:
        if operation == "select":
            return self._simpler_choice(first, *others)
        for known, other in ((first, others[-1]), (others[-1], first)) if others else ():
            if operation == "fmul" and known.equals(1.0):
                return other
            logical = operation in ("and", "or") and known.kind == TRUTH
            if logical and (known.is_constant or known is other):
                return other if known.equals(operation == "and") else known
        if operation == "fdiv" and others[0].is_constant:
            divisor = others[0].about
            if math.frexp(divisor)[0] == 0.5 and math.isfinite(1.0 / divisor):  # so it is exact
                return self.make("fmul", REAL, first, self.constant(1.0 / divisor))
        return None

    def _simpler_choice(self, test: Node, yes: Node, no: Node) -> Node | None:
        if test.is_constant or yes is no:
            return yes if test.about else no
        for position, branch in enumerate((yes, no), 1):
            if branch.operation == "select" and branch.arguments[0] is test:
                both = [yes, no]
                both[position - 1] = branch.arguments[position]
                return self.make("select", yes.kind, test, *both)
        if yes.kind == TRUTH:
            otherwise = self.make("and", TRUTH, self.make("not", TRUTH, test), no)
            return self.make("or", TRUTH, self.make("and", TRUTH, test, yes), otherwise)
        return None

    def needed_for(self, results: Iterable[Node]) -> list[Node]:
        """In the order in which they were made, so each comes after its arguments."""
        needed = set(results)
        for node in reversed(self._nodes.values()):
            if node in needed:
                needed.update(node.arguments)
        return [node for node in self._nodes.values() if node in needed]


def cost_of(nodes: Iterable[Node]) -> int:
    """In simple operations, roughly."""
    return sum(_COSTS.get(node.operation, 1) for node in nodes)
