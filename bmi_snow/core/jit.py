"""How functions are compiled."""

from collections.abc import Callable
from typing import Any, TypeVar

import numba
from numba.extending import register_jitable

from bmi_snow.core.cache import keep_on_disk
from bmi_snow.core.source import FORMULAS, remember

F = TypeVar("F", bound=Callable[..., Any])

JIT_DISABLED = bool(numba.config.DISABLE_JIT)

# No fastmath: a cell gets the same bits in a vector lane as in a scalar remainder.
OPTIONS = {"error_model": "numpy", "_nrt": False}


def formula(function: F) -> F:
    """Let compiled code inline a function, which stays callable as plain Python."""
    if function in FORMULAS:
        return function
    remember(function)
    return register_jitable(forceinline=True, no_cfunc_wrapper=True, **OPTIONS)(function)


def subroutine(function: F) -> F:
    """As a formula, but compiled once and called, which shortens the first run's wait."""
    return register_jitable(no_cfunc_wrapper=True, **OPTIONS)(function)


def entry_point(function: F) -> F:
    """Compile, on first use, a function that Python calls. It runs without the GIL."""
    if JIT_DISABLED:
        return function
    dispatcher = numba.njit(nogil=True, error_model="numpy", no_cfunc_wrapper=True)(function)
    keep_on_disk(dispatcher, function)
    return dispatcher
