"""One cell of a block, as the physics sees it: `c.depth`, `c.ice[layer]`.

Compiled, a cell is one pointer and each field a constant offset from it. So a loop over
cells reads consecutive numbers, and LLVM turns it into vector instructions.

A layer that a field does not have reads as NaN, and writing it puts NaN into layer 0.
"""

import math
import operator
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.imputils import lower_getattr_generic, lower_setattr_generic
from numba.core.typing.templates import AbstractTemplate, AttributeTemplate, infer_getattr
from numba.core.typing.templates import infer_global as infer_operator
from numba.extending import lower_builtin, models, register_model, type_callable

from bmi_snow.core.layout import AXIS, ROW, ROW_LENGTH, most_layers

BLOCK_POINTER = types.CPointer(types.float64)
_INDEX = ir.IntType(64)
_WHOLE = (types.Integer, types.Boolean)
_NAN = ir.DoubleType()(math.nan)


class Cell:
    """The same access in plain Python, for NUMBA_DISABLE_JIT."""

    def __init__(self, block: Any, lane: int) -> None:
        self.__dict__["_values"] = block[:, lane]

    def __getattr__(self, field: str) -> Any:
        rows = self._values[ROW[field] : ROW[field] + most_layers(field)]
        return _Layers(rows) if AXIS[field] else rows[0]

    def __setattr__(self, field: str, value: float) -> None:
        self._values[ROW[field]] = value


class _Layers:
    def __init__(self, rows: Any) -> None:
        self._rows = rows

    def __getitem__(self, layer: int) -> float:
        return self._rows[int(layer)] if layer in range(len(self._rows)) else math.nan

    def __setitem__(self, layer: int, value: float) -> None:
        exists = layer in range(len(self._rows))
        self._rows[int(layer) if exists else 0] = value if exists else math.nan


class _CellType(types.Type):
    def __init__(self) -> None:
        super().__init__("Cell")


class _LayersType(types.Type):
    def __init__(self, field: str) -> None:
        self.field = field
        super().__init__(f"Layers({field})")


@register_model(_CellType)
@register_model(_LayersType)
class _PointerModel(models.PrimitiveModel):
    def __init__(self, manager: Any, numba_type: Any) -> None:
        super().__init__(manager, numba_type, ir.DoubleType().as_pointer())


CELL = _CellType()
type_callable(Cell)(lambda context: lambda block, lane: CELL)


@infer_getattr
class _Fields(AttributeTemplate):
    key = _CellType

    def generic_resolve(self, cell: Any, field: str) -> Any:
        if field not in AXIS:
            return None
        return _LayersType(field) if AXIS[field] else types.float64


@infer_operator(operator.getitem)
class _GetLayer(AbstractTemplate):
    def generic(self, arguments: Any, keywords: Any) -> Any:
        if isinstance(arguments[0], _LayersType) and isinstance(arguments[1], _WHOLE):
            return types.float64(arguments[0], types.int64)
        return None


@infer_operator(operator.setitem)
class _SetLayer(AbstractTemplate):
    def generic(self, arguments: Any, keywords: Any) -> Any:
        if isinstance(arguments[0], _LayersType) and isinstance(arguments[1], _WHOLE):
            return types.none(arguments[0], types.int64, types.float64)
        return None


def _row(builder: Any, pointer: Any, row: Any) -> Any:
    offset = builder.mul(row, _INDEX(ROW_LENGTH), flags=["nsw"])
    return builder.gep(pointer, [offset], inbounds=True)


def _tagged(builder: Any, access: Any, field: str) -> Any:
    """Tell LLVM that different fields never overlap, which it cannot see for layers."""
    node = builder.module.add_metadata
    kind = node([field, node(["bmi_snow fields"]), _INDEX(0)])
    access.set_metadata("tbaa", node([kind, kind, _INDEX(0)]))
    return access


@lower_builtin(Cell, BLOCK_POINTER, types.int64)
def _emit_cell(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.gep(arguments[0], [arguments[1]], inbounds=True)


@lower_getattr_generic(_CellType)
def _emit_get(context: Any, builder: Any, cell_type: Any, cell: Any, field: str) -> Any:
    pointer = _row(builder, cell, _INDEX(ROW[field]))
    return pointer if AXIS[field] else _tagged(builder, builder.load(pointer), field)


@lower_setattr_generic(_CellType)
def _emit_set(context: Any, builder: Any, signature: Any, arguments: Any, field: str) -> None:
    cell, value = arguments
    value = context.cast(builder, value, signature.args[1], types.float64)
    _tagged(builder, builder.store(value, _row(builder, cell, _INDEX(ROW[field]))), field)


def _if_in_range(builder: Any, field: str, layer: Any) -> Any:
    """Open a branch on whether a layer exists, which LLVM can share between accesses."""
    exists = builder.icmp_unsigned("<", layer, _INDEX(most_layers(field)))
    return builder.if_else(exists, likely=True)


@lower_builtin(operator.getitem, _LayersType, types.int64)
def _emit_get_layer(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    field, (layers, layer) = signature.args[0].field, arguments
    result = cgutils.alloca_once(builder, _NAN.type)
    with _if_in_range(builder, field, layer) as (then, otherwise):
        with then:
            load = builder.load(_row(builder, layers, layer))
            builder.store(_tagged(builder, load, field), result)
        with otherwise:
            builder.store(_NAN, result)
    return builder.load(result)


@lower_builtin(operator.setitem, _LayersType, types.int64, types.float64)
def _emit_set_layer(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    field, (layers, layer, value) = signature.args[0].field, arguments
    with _if_in_range(builder, field, layer) as (then, otherwise):
        with then:
            _tagged(builder, builder.store(value, _row(builder, layers, layer)), field)
        with otherwise:
            _tagged(builder, builder.store(_NAN, layers), field)
    return context.get_dummy_value()
