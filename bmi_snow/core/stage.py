"""A stage: a scalar function of one cell, compiled into a loop over a block's cells."""

import functools
import threading
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from numba import types
from numba.core.ccallback import CFunc

from bmi_snow.core import cache, jit
from bmi_snow.core.cell import BLOCK_POINTER, Cell
from bmi_snow.core.tracing import Constants, Trace, trace
from bmi_snow.errors import AssemblyError

Body = Callable[..., None]
Condition = Callable[[Cell, int], bool]

_SIGNATURE = ((BLOCK_POINTER, types.int64, types.int64), types.int64)
_COMPILING = threading.RLock()


class Stage:
    """`body(c)` or `body(c, layer)` for every cell in which `where(c, layer)` holds."""

    def __init__(self, process: str, body: Body, where: Condition, scalar: bool = False) -> None:
        self.process = process
        self.body = jit.formula(body)
        self.where = jit.formula(where)
        self.scalar = scalar  # branchy work that is not expected to vectorise
        self.name = f"{body.__module__.removeprefix('bmi_snow.physics.')}.{body.__name__}"
        self._loop: Any = None

    def __call__(self, layer: int = 0) -> "Call":
        return Call(self, layer)

    def over(self, layers: Iterable[int]) -> list["Call"]:
        return [Call(self, layer) for layer in layers]

    def footprints(self, layer: int | None, constants: Constants = ()) -> tuple[Trace, Trace]:
        """Return what the condition and the body read and write, in a layer or with None in any."""
        # Nothing else follows a scalar stage's formulas, so their faults must be found here.
        condition, body = (
            trace(each, layer, constants, whole=self.scalar) for each in (self.where, self.body)
        )
        if condition.writes:
            raise AssemblyError(f"The condition of the stage {self.name} may not write a field.")
        return condition, body

    @functools.cached_property
    def fields(self) -> frozenset[str]:
        condition, body = self.footprints(None)
        return condition.fields | body.fields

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
            cache.keep_on_disk(compiled, loop)
        compiled.compile()
        return compiled

    def _python_loop(self) -> Callable[[Any, int, int], int]:
        body, where = self.body, self.where
        layered = body.__code__.co_argcount == 2

        def loop(block: Any, cells: int, layer: int) -> int:
            needed = 0  # a bit for each of the 64 lanes
            for lane in range(cells):  # by itself this is vectorised, and it mostly finds none
                needed |= (1 if where(Cell(block, lane), layer) else 0) << lane
            for lane in range(cells if needed else 0):
                if needed >> lane & 1:
                    c = Cell(block, lane)
                    if layered:
                        body(c, layer)
                    else:
                        body(c)
            return 0

        loop.__qualname__ = self.name  # names the cache file and the symbol
        return loop


class Call(NamedTuple):
    stage: Stage
    layer: int


@jit.formula
def everywhere(c: Cell, layer: int) -> bool:
    return True
