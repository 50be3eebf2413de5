"""Python's operators and built-in functions on the values of a trace.

Plain numbers and tuples are worked out at once, and only what depends on the cell becomes a node.
What a graph cannot express raises NotImplementedError.
"""

import ast
import functools
import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from bmi_snow.core import elementary
from bmi_snow.core.graph import BITS, COMPARISONS, REAL, TRUTH, Graph, Node
from bmi_snow.core.layout import most_layers

# For plain values, for real numbers, and for bits or truths.
_OPERATORS: dict[type, tuple[Callable[..., Any], str | None, str | None]] = {
    ast.Add: (operator.add, "fadd", "add"), ast.Sub: (operator.sub, "fsub", "sub"),
    ast.Mult: (operator.mul, "fmul", None), ast.Div: (operator.truediv, "fdiv", None),
    ast.Pow: (operator.pow, None, None), ast.Mod: (operator.mod, None, None),
    ast.FloorDiv: (operator.floordiv, None, None), ast.USub: (operator.neg, "fneg", None),
    ast.LShift: (operator.lshift, None, "shl"), ast.RShift: (operator.rshift, None, "ashr"),
    ast.BitAnd: (operator.and_, None, "and"), ast.BitOr: (operator.or_, None, "or"),
    ast.Lt: (operator.lt, "olt", None), ast.LtE: (operator.le, "ole", None),
    ast.Gt: (operator.gt, "ogt", None), ast.GtE: (operator.ge, "oge", None),
    ast.Eq: (operator.eq, "oeq", None), ast.NotEq: (operator.ne, "une", None),
    ast.Not: (operator.not_, None, None),
}  # fmt: skip
# Each with its operation, and the kinds that it takes and gives.
PRIMITIVES: dict[Any, tuple[str, str, str]] = {
    elementary.fma: ("fma", REAL, REAL), elementary.sqrt: ("sqrt", REAL, REAL),
    elementary.bits_of: ("bitcast", REAL, BITS), elementary.from_bits: ("bitcast", BITS, REAL),
    elementary.nearest_whole: ("rint", REAL, REAL),
    elementary.polynomial: ("polynomial", REAL, REAL),
}  # fmt: skip
_PURE = (abs, bool, float, int, max, min, range, round, sum)


@dataclass(frozen=True)
class Reference:
    """A reference stands for the layers of a field, or without a field for the cell itself."""

    field: str | None = None


def contains(values: tuple[Any, ...], kind: Any) -> bool:
    """Return whether any of the values, or of the tuples among them, is of this class."""
    for each in values:
        if isinstance(each, kind) or (isinstance(each, tuple) and contains(each, kind)):
            return True
    return False


def node_of(graph: Graph, value: Any, kind: str = REAL) -> Node:
    """Return a value as a node of this kind."""
    if isinstance(value, Node):
        if value.kind == kind:
            return value
        if (value.kind, kind) == (TRUTH, REAL):
            return graph.make("uitofp", REAL, value)
    elif isinstance(value, Reference) and value.field:
        raise TypeError(f"{value.field} has layers; read c.{value.field}[layer].")
    elif isinstance(value, tuple) or callable(value):
        raise NotImplementedError("this stage cannot use a tuple or a function as a number.")
    elif (constant := graph.constant(value, kind)).about == value or kind == REAL:
        return constant
    raise NotImplementedError("this stage cannot mix numbers with bits or truths in this way.")


def truth_of(graph: Graph, value: Any) -> Node:
    """Return the node that says whether `if` would take a value as true."""
    if not isinstance(value, Node | Reference):
        return graph.constant(value, TRUTH)
    if _kind_of(value) == TRUTH:
        return node_of(graph, value, TRUTH)
    return graph.make("une", TRUTH, node_of(graph, value), graph.constant(0.0))


def choose(graph: Graph, test: Node, yes: Any, no: Any) -> Any:
    """Return the value that is `yes` in the cells where the test holds, and `no` in the others."""
    if yes is no or (isinstance(yes, Reference) and yes == no):
        return yes
    if isinstance(yes, tuple) and isinstance(no, tuple) and len(yes) == len(no):
        return tuple(choose(graph, test, *pair) for pair in zip(yes, no, strict=True))
    if yes is None or no is None:
        raise TypeError("there is a value on some paths, and None on others.")
    if contains((yes, no), Reference):
        raise TypeError("which field a name stands for may not depend on a cell's values.")
    kind = _kind_of(yes) if _kind_of(yes) == _kind_of(no) else REAL
    return graph.make("select", kind, test, node_of(graph, yes, kind), node_of(graph, no, kind))


def operate(graph: Graph, operation: type, *values: Any) -> Any:
    """Return the result of one of the `ast` module's operators."""
    if operation not in _OPERATORS:
        raise NotImplementedError(f"this stage cannot use {operation.__name__}.")
    plain, on_reals, on_bits = _OPERATORS[operation]
    if not contains(values, (Node, Reference)) or (
        operation is ast.Add and type(values[0]) is tuple
    ):
        return plain(*values)
    if operation is ast.Not:
        return graph.make("not", TRUTH, truth_of(graph, *values))
    kinds = set(map(_kind_of, values))
    if kinds == {TRUTH} and operation is ast.Add:
        raise TypeError("NumPy adds two truths as `or`, and Python as numbers. Use | or float().")
    kind = BITS if BITS in kinds else REAL if on_reals else TRUTH
    name = on_reals if kind == REAL else on_bits
    if name is None or (kind == TRUTH and name not in ("and", "or")):
        raise NotImplementedError(f"this stage cannot use {operation.__name__} on a cell's values.")
    gives = TRUTH if name in COMPARISONS else kind
    return graph.make(name, gives, *(node_of(graph, each, kind) for each in values))


def apply(graph: Graph, function: Any, *values: Any) -> Any:
    """Return the result of a primitive or a built-in function."""
    if function is elementary.polynomial and isinstance(values[1], tuple):
        x, *terms = (node_of(graph, each) for each in (values[0], *values[1]))
        fma, product = (functools.partial(graph.make, each, REAL) for each in ("fma", "fmul"))
        return elementary.in_pairs(x, terms, fma, product)
    if function in PRIMITIVES:
        operation, takes, gives = PRIMITIVES[function]
        return graph.make(operation, gives, *(node_of(graph, each, takes) for each in values))
    if function in (len, enumerate, reversed, zip) and not any(isinstance(v, Node) for v in values):
        return len(*values) if function is len else tuple(function(*values))
    if not contains(values, Node):
        if function in _PURE or getattr(function, "__module__", None) == "math":
            return function(*values)
    elif function in (abs, int, float) and len(values) == 1:
        x = node_of(graph, *values)
        return (
            x if function is float else graph.make({abs: "fabs", int: "trunc"}[function], REAL, x)
        )
    elif function in (min, max) and len(values) > 1:
        result, *others = (node_of(graph, each) for each in values)
        for each in others:
            beyond = graph.make("olt" if function is min else "ogt", TRUTH, each, result)
            result = graph.make("select", REAL, beyond, each, result)
        return result
    name = getattr(function, "__name__", "a function that depends on the cell")
    raise NotImplementedError(f"this stage cannot use {name} in this way.")


def gather(graph: Graph, field: str, layer: Node) -> Node:
    """Return a field's value in a layer that depends on the cell, or NaN if there is no such."""
    layer, first = node_of(graph, layer), graph.constant(0.0)
    exists = graph.make("oge", TRUTH, layer, first)
    exists = operate(graph, ast.BitAnd, exists, operate(graph, ast.Lt, layer, most_layers(field)))
    if layer.operation != "trunc":
        whole = operate(graph, ast.Eq, layer, apply(graph, int, layer))
        exists = operate(graph, ast.BitAnd, exists, whole)
    return choose(graph, exists, graph.gather(field, choose(graph, exists, layer, first)), math.nan)


def _kind_of(value: Any) -> str:
    return value.kind if isinstance(value, Node) else TRUTH if isinstance(value, bool) else REAL
