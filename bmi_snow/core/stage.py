"""A stage: a scalar function of one cell, compiled into a loop over a block's cells."""

import dis
import functools
import inspect
import threading
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from numba import types
from numba.core.ccallback import CFunc

from bmi_snow.core import jit
from bmi_snow.core.cell import BLOCK_POINTER, Cell
from bmi_snow.core.layout import AXIS
from bmi_snow.core.loops import each_cell

Body = Callable[..., None]
Condition = Callable[[Cell, int], bool]

_SIGNATURE = ((BLOCK_POINTER, types.int64, types.int64), types.void)
_COMPILING = threading.RLock()


class Stage:
    """`body(c)` or `body(c, layer)` for every cell in which `where(c, layer)` holds."""

    def __init__(self, body: Body, where: Condition, scalar: bool) -> None:
        self.body = jit.formula(body)
        self.where = where
        self.scalar = scalar  # branchy work that is not expected to vectorise
        self.name = f"{body.__module__.removeprefix('bmi_snow.')}.{body.__name__}"
        self._loop: Any = None

    def __call__(self, layer: int = 0) -> "Call":
        return Call(self, layer)

    def over(self, layers: Iterable[int]) -> list["Call"]:
        return [Call(self, layer) for layer in layers]

    @functools.cached_property
    def fields(self) -> frozenset[str]:
        """The fields it names, read from its code so that no list of them can go stale."""
        return _fields_named(self.body) | _fields_named(self.where)

    @property
    def address(self) -> int:
        """What `run_stage` takes. The first use compiles the stage or loads it from disk."""
        with _COMPILING:
            if self._loop is None:
                self._loop = self._python_loop() if jit.JIT_DISABLED else self.compile()
        return id(self._loop) if jit.JIT_DISABLED else self._loop.address

    def compile(self, use_cache: bool = True) -> Any:
        loop = self._python_loop()
        compiled = CFunc(loop, _SIGNATURE, locals={}, options=dict(jit.OPTIONS))
        if use_cache:
            jit.keep_on_disk(compiled, loop)
        compiled.compile()
        return compiled

    def _python_loop(self) -> Callable[[Any, int, int], None]:
        body, where, scalar = self.body, self.where, self.scalar
        layered = body.__code__.co_argcount == 2

        def apply(c: Cell, layer: int) -> None:
            if where(c, layer):
                if layered:
                    body(c, layer)
                else:
                    body(c)

        def loop(block: Any, cells: int, layer: int) -> None:
            needed = 0
            for lane in range(cells):
                needed += where(Cell(block, lane), layer)
            if needed and scalar:
                for lane in range(cells):
                    apply(Cell(block, lane), layer)
            elif needed:
                each_cell(apply, block, cells, layer)

        apply.__qualname__ = f"{self.name}.apply"
        jit.formula(apply)
        loop.__qualname__ = self.name  # names the cache file and the symbol
        return loop


class Call(NamedTuple):
    stage: Stage
    layer: int


@jit.formula
def _everywhere(c: Cell, layer: int) -> bool:
    return True


def stage(body: Body) -> Stage:
    return Stage(body, _everywhere, scalar=False)


def stage_where(condition: Condition, scalar: bool = False) -> Callable[[Body], Stage]:
    """A stage for some cells only. A block with none of them skips it."""
    return lambda body: Stage(body, condition, scalar)


@functools.cache
def _fields_named(function: Callable[..., Any]) -> frozenset[str]:
    return frozenset(_scan(function))


def _scan(function: Callable[..., Any]) -> Iterator[str]:
    for instruction in dis.get_instructions(function):
        if instruction.opname in ("LOAD_ATTR", "STORE_ATTR") and instruction.argval in AXIS:
            yield instruction.argval
        elif instruction.opname == "LOAD_GLOBAL":
            callee = function.__globals__.get(instruction.argval)
            if inspect.isfunction(callee):
                yield from _fields_named(callee)
