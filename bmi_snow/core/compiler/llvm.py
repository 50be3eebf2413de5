"""A loop as the text of an LLVM function, `i64 f(double* block, i64 lanes, i64 covers)`.

It returns how many of the entries after it are to be skipped, which only a guard does.
"""

import struct
from typing import NamedTuple

from bmi_snow.core.compiler.fusion import Composed
from bmi_snow.core.graph import BITS, COMPARISONS, REAL, TRUTH, Node, Slot
from bmi_snow.core.layout import ROW, ROW_LENGTH

NAME = "FUNCTION"  # stands for the function's own
_INTRINSICS = ("fma", "sqrt", "fabs", "trunc", "rint")


class Shape(NamedTuple):
    """Of one pass of a loop. Several vectors side by side hide each other's waits."""

    width: int
    vectors: int


ONE_CELL = Shape(1, 1)


def text_of(loop: Composed, shape: Shape) -> str:
    return _Writer(shape).function(loop)


def _offset(slot: Slot) -> int:
    return (ROW[slot[0]] + (slot[1] or 0)) * ROW_LENGTH


def _literal(node: Node) -> str:
    if node.kind == REAL:
        return f"0x{struct.pack('>d', node.about).hex().upper()}"
    return str(node.about).lower()


def _typed(kind: str, width: int) -> str:
    return kind if width == 1 else f"<{width} x {kind}>"


class _Writer:
    def __init__(self, shape: Shape) -> None:
        self._width, self._vectors = shape
        self._before: list[str] = []  # what all cells share, ahead of the loop
        self._within: list[str] = []
        self._carried: list[str] = []  # from one pass to the next
        self._declarations: set[str] = set()
        self._names: dict[tuple[Node, int | None], str] = {}  # by vector; None for a shared value
        self._spread: dict[Node, str] = {}

    def function(self, loop: Composed) -> str:
        stores = {node: [] for _, node, _ in loop.stores}  # type: dict[Node, list[tuple[Slot, bool]]]
        for slot, node, everywhere in loop.stores:
            stores[node].append((slot, everywhere and self._width > 1))
        loads = {node.about: node for node in loop.nodes if node.operation == "load"}
        gathers = [node for node in loop.nodes if node.operation == "gather"]
        for node in loop.nodes:
            for vector in self._vectors_of(node):
                if node.operation != "load":  # those wait for their first use
                    self._name(node, vector)
            for slot, everywhere in stores.get(node, ()):
                for gather in (each for each in gathers if each.about[0] == slot[0]):
                    for vector in self._vectors_of(gather):
                        self._name(gather, vector)  # while the row is as it was
                self._store(slot, node, everywhere, loads.get(slot))
        found = self._any(loop.condition) if loop.condition else "true"
        return "\n".join([*sorted(self._declarations), *self._blocks(found)])

    def _blocks(self, found: str) -> list[str]:
        loop = [
            "%lane = phi i64 [0, %start], [%next, %pass]",
            *self._carried,
            "%cells = getelementptr inbounds double, double* %block, i64 %lane",
            *self._within,
            f"%next = add nuw nsw i64 %lane, {self._width * self._vectors}",
            "%more = icmp slt i64 %next, %lanes",
            "br i1 %more, label %pass, label %end",
        ]
        return [
            f"define i64 @{NAME}(double* noalias %block, i64 %lanes, i64 %covers) nounwind "
            '"min-legal-vector-width"="512" {',
            "start:",
            *self._before,
            *(["br label %pass", "pass:", *loop] if self._within else ["br label %end"]),
            "end:",
            f"%skipped = select i1 {found}, i64 0, i64 %covers",
            "ret i64 %skipped",
            "}",
        ]

    def _vectors_of(self, node: Node) -> list[int | None]:
        return list(range(self._vectors)) if node.varies and self._width > 1 else [None]

    def _add(self, vector: int | None, instruction: str) -> str:
        name = f"%v{len(self._before) + len(self._within)}"
        (self._before if vector is None else self._within).append(f"{name} = {instruction}")
        return name

    def _place(self, slot: Slot, vector: int | None) -> str:
        """A typed pointer and its alignment."""
        if vector is None:
            at = f"getelementptr inbounds double, double* %block, i64 {_offset(slot)}"
            return f"double* {self._add(None, at)}, align 8"
        kind, offset = _typed(REAL, self._width), _offset(slot) + vector * self._width
        first = self._add(vector, f"getelementptr inbounds double, double* %cells, i64 {offset}")
        cast = self._add(vector, f"bitcast double* {first} to {kind}*")
        return f"{kind}* {cast}, align {8 * self._width}"

    def _store(self, slot: Slot, node: Node, everywhere: bool, old: Node | None) -> None:
        if node is old:
            return
        for vector in self._vectors_of(old) if old else ():
            self._name(old, vector)  # type: ignore[arg-type]  # it may yet be needed
        for vector in range(self._vectors) if everywhere else [None]:
            value, place = self._operand(node, vector), self._place(slot, vector)
            (self._before if vector is None else self._within).append(f"store {value}, {place}")

    def _operand(self, node: Node, vector: int | None) -> str:
        kind = _typed(node.kind, 1 if vector is None else self._width)
        return f"{kind} {self._name(node, vector)}"

    def _name(self, node: Node, vector: int | None) -> str:
        if vector is not None and not node.varies:
            return self._in_every_lane(node)
        if node.is_constant:
            return _literal(node)
        if (node, vector) not in self._names:
            self._names[node, vector] = self._add(vector, self._instruction(node, vector))
        return self._names[node, vector]

    def _in_every_lane(self, node: Node) -> str:
        if node not in self._spread:
            kind, value = _typed(node.kind, self._width), self._operand(node, None)
            if node.is_constant:
                return f"<{', '.join([value] * self._width)}>"
            one = self._add(None, f"insertelement {kind} undef, {value}, i32 0")
            order = f"{_typed('i32', self._width)} zeroinitializer"
            self._spread[node] = self._add(
                None, f"shufflevector {kind} {one}, {kind} undef, {order}"
            )
        return self._spread[node]

    def _instruction(self, node: Node, vector: int | None) -> str:
        operation, width = node.operation, 1 if vector is None else self._width
        kind = _typed(node.kind, width)
        if operation == "load":
            return f"load {kind}, {self._place(node.about, vector)}"
        if operation == "gather":
            return self._gather(node, vector)
        operands = [self._operand(each, vector) for each in node.arguments]
        first = operands[0]
        if operation in _INTRINSICS:
            return self._intrinsic(operation, operands, width)
        if operation in ("select", "fneg"):
            return f"{operation} {', '.join(operands)}"
        if operation in ("bitcast", "uitofp"):
            return f"{operation} {first} to {kind}"
        if operation == "not":
            return f"icmp eq {first}, zeroinitializer"
        second = self._name(node.arguments[1], vector)
        return f"{'fcmp ' * (operation in COMPARISONS)}{operation} {first}, {second}"

    def _intrinsic(self, operation: str, operands: list[str], width: int) -> str:
        kind = _typed(REAL, width)
        callee = f"{kind} @llvm.{operation}.{'' if width == 1 else f'v{width}'}f64"
        self._declarations.add(f"declare {callee}({', '.join([kind] * len(operands))})")
        return f"call {callee}({', '.join(operands)})"

    def _gather(self, node: Node, vector: int | None) -> str:
        """Return the last of the instructions that read a layer for each lane in turn."""
        (field, rows_vary), (index,) = node.about, node.arguments
        width = 1 if vector is None else self._width
        kind, gathered = _typed(REAL, width), "undef"
        for lane in range(width):
            layer = self._name(index, vector)
            if vector is not None:
                layer = self._add(vector, f"extractelement {kind} {layer}, i32 {lane}")
            layer = self._add(vector, f"fptosi double {layer} to {BITS}")
            own_lane = vector is not None and rows_vary
            offset = _offset((field, 0)) + ((vector or 0) * width + lane if own_lane else 0)
            rows = self._add(vector, f"mul {BITS} {layer}, {ROW_LENGTH}")
            place = f"{BITS} {self._add(vector, f'add {BITS} {rows}, {offset}')}"
            base = "%cells" if own_lane else "%block"
            at = self._add(vector, f"getelementptr inbounds double, double* {base}, {place}")
            load = f"load double, double* {at}, align 8"
            if vector is None:
                return load
            load = f"insertelement {kind} {gathered}, double {self._add(vector, load)}, i32 {lane}"
            gathered = self._add(vector, load)
        return f"bitcast {kind} {gathered} to {kind}"

    def _any(self, condition: Node) -> str:
        """Whether it holds in any lane."""
        if self._vectors_of(condition) == [None]:
            return self._name(condition, None)
        kind, holds = _typed(TRUTH, self._width), "zeroinitializer"
        for vector in range(self._vectors):
            holds = self._add(0, f"or {self._operand(condition, vector)}, {holds}")
        bits = self._add(0, f"bitcast {kind} {holds} to i{self._width}")
        self._within.append(f"%all = or i{self._width} {bits}, %earlier")
        self._within.append(f"%found = icmp ne i{self._width} %all, 0")
        self._carried.append(f"%earlier = phi i{self._width} [0, %start], [%all, %pass]")
        return "%found"
