"""A stage's source, followed to find what it reads and writes and the graph of its arithmetic.

Loops are unrolled, and where a test depends on the cell both branches are taken. What no graph
can express, such as `while`, is an obstacle. The trace goes on past it with unknown values, so
that a scalar stage has a footprint too.
"""

import ast
import functools
import inspect
import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bmi_snow.core import arithmetic
from bmi_snow.core.arithmetic import PRIMITIVES, Reference, contains
from bmi_snow.core.graph import Graph, Node, Slot
from bmi_snow.core.layout import AXIS, most_layers
from bmi_snow.core.source import FORMULAS, definition_of, look_up
from bmi_snow.errors import AssemblyError, unknown

Constants = tuple[tuple[str, float], ...]  # fields with known values

_CELL = Reference()
_FAULTS = (ArithmeticError, AttributeError, LookupError, NameError, TypeError, ValueError)


class Trace(NamedTuple):
    """A trace tells what a function of a cell does. Its nodes hold only if it met no obstacle."""

    reads: frozenset[Slot]  # before it has written them itself
    writes: Mapping[Slot, Node]
    always_writes: frozenset[Slot]
    holds: Node  # whether it returns something true
    nodes: list[Node]  # that those two need, each after its arguments
    obstacle: str | None

    @property
    def fields(self) -> frozenset[str]:
        return frozenset(name for name, _ in (*self.reads, *self.writes))


def trace(function: Any, layer: int | None, constants: Constants = (), whole: bool = True) -> Trace:
    """Follow `function(c)` or `function(c, layer)`. A layer of None stands for any.

    Unless the trace is `whole`, it passes over formulas of numbers alone. That saves time, and
    leaves the footprint as it is.
    """
    return _trace(function, (layer,)[: function.__code__.co_argcount - 1], constants, whole)


@functools.cache
def _trace(function: Any, layers: Sequence[int | None], constants: Constants, whole: bool) -> Trace:
    interpreter = _Interpreter(function, dict(constants), whole)
    try:
        return interpreter.trace(layers)
    except _FAULTS as fault:
        raise AssemblyError(f"{interpreter.place}: {fault}") from fault


@dataclass
class _Frame:
    function: Any
    line: int = 0
    names: dict[str, Any] = field(default_factory=dict)  # the locals that every path has set
    loops: int = 0  # that are running and may end early
    exits: list[tuple[Any, set[Slot]]] = field(default_factory=list)  # the returns within those


class _Interpreter:
    def __init__(self, function: Any, constants: Mapping[str, float], whole: bool) -> None:
        self._frame = _Frame(function, function.__code__.co_firstlineno)
        self._constants, self._whole = constants, whole
        self._graph = Graph()
        self._reads: set[Slot] = set()
        self._writes: dict[Slot, Node] = {}
        self._always: set[Slot] = set()  # written on every path to here
        self._obstacle: str | None = None

    def trace(self, layers: Sequence[int | None]) -> Trace:
        given = [self._unknown("the layer is not known.")] if None in layers else layers
        result = self._call(self._frame.function, (_CELL, *given), {})
        true = self._compute(arithmetic.truth_of, result)
        nodes = self._graph.needed_for((true, *self._writes.values()))
        reads, always = frozenset(self._reads), frozenset(self._always)
        return Trace(reads, self._writes, always, true, nodes, self._obstacle)

    @property
    def place(self) -> str:
        code = self._frame.function.__code__
        return f"{code.co_name} ({code.co_filename}:{self._frame.line})"

    def _unknown(self, obstacle: str) -> Node:
        self._obstacle = self._obstacle or f"{self.place}: {obstacle}"
        return self._graph.unknown()

    def _compute(self, rule: Callable[..., Any], *values: Any) -> Any:
        try:
            return rule(self._graph, *values)
        except NotImplementedError as obstacle:
            return self._unknown(str(obstacle))

    def _call(self, function: Any, arguments: Sequence[Any], keywords: Mapping[str, Any]) -> Any:
        body, given = definition_of(function).body, _bind(function, arguments, keywords)
        caller, self._frame = self._frame, _Frame(function, names=given)
        result = self._run(body)
        for value, always in self._frame.exits:
            result = self._compute(arithmetic.choose, self._graph.unknown(), value, result)
            self._always &= always
        self._frame = caller
        return result

    def _either(self, test: Any, if_true: Callable[[], Any], if_false: Callable[[], Any]) -> Any:
        test = self._compute(arithmetic.truth_of, test)
        if test.is_constant:
            return if_true() if test.about else if_false()
        frame, load = self._frame, self._graph.load
        before = dict(frame.names), dict(self._writes), set(self._always)
        yes, names, writes, always = if_true(), frame.names, self._writes, self._always
        frame.names, self._writes, self._always = before
        no = if_false()
        choose = functools.partial(self._compute, arithmetic.choose, test)
        frame.names = {n: choose(names[n], frame.names[n]) for n in names if n in frame.names}
        self._writes = {
            slot: choose(writes.get(slot) or load(slot), self._writes.get(slot) or load(slot))
            for slot in writes | self._writes
        }
        self._always &= always
        return choose(yes, no)

    def _run(self, statements: Sequence[ast.stmt]) -> Any:
        """Run statements until one leaves them, and give what that returns."""
        frame = self._frame
        for position, node in enumerate(statements, 1):
            frame.line = node.lineno
            match node:
                case ast.Assign(targets, value):
                    result = self._value(value)
                    for target in targets:
                        self._assign(target, result)
                case ast.Return(value):
                    result = value and self._value(value)
                    if frame.loops:
                        return frame.exits.append((result, set(self._always)))
                    return result
                case ast.Expr(value):
                    self._value(value)
                case ast.AugAssign(target, operation, value):
                    if isinstance(target, ast.Subscript):  # whose parts are worked out once
                        target = ast.Subscript(self._fixed(target.value), self._fixed(target.slice))
                    self._assign(target, self._operate(operation, target, value))
                case ast.AnnAssign(target, _, value) if value:
                    self._assign(target, self._value(value))
                case ast.If(test, body, otherwise):
                    # What follows an exit from one branch belongs to the other.
                    rest = statements[position:] if _may_leave(node) else []
                    both = (functools.partial(self._run, [*b, *rest]) for b in (body, otherwise))
                    result = self._either(self._value(test), *both)
                    if _may_leave(node):
                        return result
                case ast.For(orelse=[]) | ast.While(orelse=[]):
                    self._loop(node)
                case ast.Break() | ast.Continue():
                    break
                case ast.Pass():
                    pass
                case _:
                    raise TypeError(f"a stage cannot use such a {type(node).__name__}.")
        return None

    def _loop(self, node: ast.For | ast.While) -> None:
        frame = self._frame
        values: Any = self._value(node.iter) if isinstance(node, ast.For) else None
        counted = isinstance(node, ast.For) and not isinstance(values, Node)
        uneven = not counted or _may_leave(node)
        if uneven:
            self._unknown(f"this stage cannot use such a {type(node).__name__}.")

        def one_pass(value: Any) -> None:
            if isinstance(node, ast.For):
                self._assign(node.target, value)
            self._run(node.body)

        if not counted:  # one pass stands for any number, so what it sets is not known before it
            for each in ast.walk(node):
                match each:
                    case ast.Name(name, ast.Store()) if name in frame.names:
                        frame.names[name] = self._blurred(frame.names[name])
            if isinstance(node, ast.While):
                self._value(node.test)
        frame.loops += uneven
        for n, value in enumerate(values if counted else [self._graph.unknown()]):
            runs = True if not uneven or (counted and n == 0) else self._graph.unknown()
            self._either(runs, functools.partial(one_pass, value), lambda: None)
        frame.loops -= uneven

    def _blurred(self, value: Any) -> Any:
        """Return a value that may be this one or any other."""
        return self._compute(arithmetic.choose, self._graph.unknown(), value, self._graph.unknown())

    def _assign(self, target: ast.expr, value: Any) -> None:
        match target:
            case ast.Name(name):
                self._frame.names[name] = value
            case ast.Tuple(parts):
                if isinstance(value, Node):
                    value = [self._unknown("a number cannot be unpacked.") for _ in parts]
                for part, each in zip(parts, value, strict=True):
                    self._assign(part, each)
            case ast.Attribute(owner, name) if self._value(owner) is _CELL:
                if _has_layers(name):
                    raise TypeError(f"{name} has layers; write c.{name}[layer].")
                self._write((name, 0), value)
            case ast.Subscript(owner, index) if layered := _field_of(self._value(owner)):
                self._write(_slot(layered, self._value(index)), value)
            case _:
                raise TypeError("a stage can assign only to its locals and the cell's fields.")

    def _write(self, slot: Slot, value: Any) -> None:
        self._writes[slot] = self._compute(arithmetic.node_of, value)
        if slot[1] is None:
            self._unknown("the layer that is written may not depend on the cell.")
        else:
            self._always.add(slot)

    def _read(self, name: str, layer: Any) -> Any:
        slot = _slot(name, layer)
        if slot not in self._always:
            self._reads.add(slot)
        if name in self._constants:
            return self._constants[name]
        if self._obstacle:  # past which the values that were written may be out of date
            return self._graph.unknown()
        if slot[1] is not None:
            return self._writes.get(slot) or self._graph.load(slot)
        if any(name == each for each, _ in self._writes):
            return self._unknown(f"{name} is written, so its layer may not depend on the cell.")
        return self._compute(arithmetic.gather, name, layer)

    def _operate(self, operation: ast.AST, *operands: ast.expr) -> Any:
        return self._compute(arithmetic.operate, type(operation), *map(self._value, operands))

    def _fixed(self, node: ast.expr) -> ast.expr:
        """Return an expression that has this one's value without doing its work again."""
        return ast.Constant(self._value(node))

    def _value(self, node: ast.expr) -> Any:
        match node:
            case ast.Name():
                frame, name = self._frame, node.id
                return frame.names[name] if name in frame.names else look_up(name, frame.function)
            case ast.BinOp():
                return self._operate(node.op, node.left, node.right)
            case ast.Constant():
                return node.value
            case ast.Attribute(owner, name):
                if (found := self._value(owner)) is _CELL:
                    return Reference(name) if _has_layers(name) else self._read(name, 0)
                if isinstance(found, Node):
                    return self._unknown(f"this stage cannot use {name} of a cell's value.")
                return getattr(found, name)
            case ast.Call():
                return self._apply(node)
            case ast.Subscript(owner, index):
                found, place = self._value(owner), self._value(index)
                if layered := _field_of(found):
                    return self._read(layered, place)
                if not isinstance(found, Node) and not isinstance(place, Node):
                    return found[place]
                self._unknown("which item is taken may not depend on the cell.")
                return self._blurred(found)
            case ast.Tuple(parts):
                return tuple(map(self._value, parts))
            case ast.UnaryOp(operation, operand):
                return self._operate(operation, operand)
            case ast.Compare(left, [comparison], [right]):
                return self._operate(comparison, left, right)
            case ast.Compare(left, [comparison, *further], [middle, *others]):
                left, middle = self._fixed(left), self._fixed(middle)
                chain = (
                    ast.Compare(left, [comparison], [middle]),
                    ast.Compare(middle, further, others),
                )
                return self._value(ast.BoolOp(ast.And(), list(chain)))
            case ast.IfExp(test, first, second):
                branches = (functools.partial(self._value, each) for each in (first, second))
                return self._either(self._value(test), *branches)
            case ast.BoolOp(operation, [first, *rest]):
                value = self._value(first)
                if not rest:
                    return value
                both = (lambda: self._value(ast.BoolOp(operation, rest)), lambda: value)
                return self._either(value, *both[:: 1 if isinstance(operation, ast.And) else -1])
        raise TypeError(f"a stage cannot use {type(node).__name__}.")

    def _apply(self, node: ast.Call) -> Any:
        function, arguments = self._value(node.func), tuple(map(self._value, node.args))
        keywords = {str(each.arg): self._value(each.value) for each in node.keywords}
        given_cell = contains((*arguments, *keywords.values()), Reference)
        if function in FORMULAS:
            if self._whole or given_cell or not contains(arguments, Node):
                return self._call(function, arguments, keywords)
            return self._unknown("a formula was passed over.")
        if inspect.isfunction(function) and function not in PRIMITIVES:
            raise TypeError(f"{function.__name__} needs @formula, for a stage to call it.")
        if given_cell:
            raise TypeError(f"{ast.unparse(node.func)} is given the cell, but is no formula.")
        if keywords:
            return self._unknown(f"this stage cannot give keywords to {ast.unparse(node.func)}.")
        return self._compute(arithmetic.apply, function, *arguments)


def _bind(function: Any, arguments: Sequence[Any], keywords: Mapping[str, Any]) -> dict[str, Any]:
    """Return a call's arguments by name."""
    code = function.__code__
    if len(arguments) == code.co_argcount and not keywords and not code.co_kwonlyargcount:
        return dict(zip(code.co_varnames, arguments, strict=False))  # as below, but much faster
    bound = inspect.signature(function).bind(*arguments, **keywords)
    bound.apply_defaults()
    return bound.arguments


def _has_layers(name: str) -> bool:
    if name not in AXIS:
        raise AttributeError(f"{unknown('field', name, AXIS)} A new one must be declared.")
    return AXIS[name] is not None


def _field_of(value: Any) -> str | None:
    return value.field if isinstance(value, Reference) else None


def _slot(name: str, layer: Any) -> Slot:
    if isinstance(layer, Node):
        return name, None
    if (index := operator.index(layer)) not in range(most_layers(name)):
        raise IndexError(f"{name} has no layer {index}, but only 0 to {most_layers(name) - 1}.")
    return name, index


@functools.cache
def _may_leave(node: ast.stmt) -> bool:
    inner = (*getattr(node, "body", ()), *getattr(node, "orelse", ()))
    return isinstance(node, ast.Return | ast.Break | ast.Continue) or any(map(_may_leave, inner))
