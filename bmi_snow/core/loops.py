"""The calls that Numba cannot make by itself, each with its plain Python form."""

import ctypes
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import lower_builtin, type_callable

from bmi_snow.core.cell import BLOCK_POINTER, CELL, Cell
from bmi_snow.core.layout import LANES


def each_cell(function: Callable[[Cell, int], None], block: Any, cells: int, layer: int) -> None:
    """Apply a function to the first cells of a block.

    Compiled, the loop tells LLVM that the cells are independent, and to vectorise it.
    """
    for lane in range(cells):
        function(Cell(block, lane), layer)


def copy_lanes(target: Any, at: int, source: Any, start: int) -> None:
    """Copy a block's width between one-dimensional arrays that do not overlap."""
    target[at : at + LANES] = source[start : start + LANES]


def prefetch(values: Any, start: int, count: int) -> None:
    """Ask the processor to bring part of a one-dimensional array into its cache."""


def run_stage(address: int, block: Any, cells: int, layer: int) -> None:
    """Run the stage with this address on the first cells of a block."""
    ctypes.cast(int(address), ctypes.py_object).value(block, cells, layer)


type_callable(each_cell)(lambda context: lambda function, block, cells, layer: types.none)
type_callable(copy_lanes)(lambda context: lambda target, at, source, start: types.none)
type_callable(prefetch)(lambda context: lambda values, start, count: types.none)
type_callable(run_stage)(lambda context: lambda address, block, cells, layer: types.none)


class _DistinctNode(ir.MDValue):
    """Loop metadata must not be merged with its like, and llvmlite has no way to say so."""

    def __init__(self, module: Any) -> None:
        super().__init__(module, [], str(len(module.metadata)))

    def descr(self, text: list[str]) -> None:
        text.append("distinct ")
        super().descr(text)

    __eq__, __hash__ = object.__eq__, object.__hash__


@lower_builtin(each_cell, types.Function, BLOCK_POINTER, types.int64, types.int64)
def _emit_each_cell(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    _, block, cells, layer = arguments
    function = signature.args[0]
    call = function.get_call_type(context.typing_context, (CELL, types.int64), {})
    with cgutils.for_range(builder, cells) as loop:
        body = builder.block
        cell = builder.gep(block, [loop.index], inbounds=True)
        context.get_function(function, call)(builder, (cell, layer))
        latch = builder.block

    module = builder.module
    accesses, about_loop = _DistinctNode(module), _DistinctNode(module)
    about_loop.operands = (
        about_loop,
        module.add_metadata(["llvm.loop.parallel_accesses", accesses]),
        module.add_metadata(["llvm.loop.vectorize.enable", ir.IntType(1)(1)]),
        module.add_metadata(["llvm.loop.interleave.count", ir.IntType(32)(1)]),
    )
    latch.terminator.set_metadata("llvm.loop", about_loop)
    for instruction in body.instructions:
        if isinstance(instruction, ir.CallInstr):
            instruction.set_metadata("llvm.access.group", accesses)
    return context.get_dummy_value()


@lower_builtin(run_stage, types.int64, types.Array, types.int64, types.int64)
def _emit_run_stage(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    address, block, cells, layer = arguments
    data = context.make_array(signature.args[1])(context, builder, block).data
    function_type = ir.FunctionType(ir.VoidType(), [data.type, cells.type, layer.type])
    builder.call(builder.inttoptr(address, function_type.as_pointer()), [data, cells, layer])
    return context.get_dummy_value()


@lower_builtin(prefetch, types.Array, types.int64, types.int64)
def _emit_prefetch(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    values, start, count = arguments
    data = context.make_array(signature.args[0])(context, builder, values).data
    flag = ir.IntType(32)
    kind = ir.FunctionType(ir.VoidType(), [data.type, flag, flag, flag])
    hint = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
    line = start.type(8)
    with cgutils.for_range_slice(builder, start, builder.add(start, count), line) as (index, _):
        builder.call(hint, [builder.gep(data, [index]), flag(0), flag(2), flag(1)])
    return context.get_dummy_value()


@lower_builtin(copy_lanes, types.Array, types.int64, types.Array, types.int64)
def _emit_copy_lanes(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    def vector_at(position: int) -> Any:
        data = context.make_array(signature.args[position])(context, builder, arguments[position])
        first = builder.gep(data.data, [arguments[position + 1]])
        return builder.bitcast(first, ir.VectorType(ir.DoubleType(), LANES).as_pointer())

    builder.store(builder.load(vector_at(2), align=8), vector_at(0), align=8)
    return context.get_dummy_value()
