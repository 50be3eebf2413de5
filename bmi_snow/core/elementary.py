"""Elementary functions that inline, because a call to the C library keeps a loop scalar.

Those with the usual names take any number, and give NaN where NumPy does. Those named `fast_` save
the tests for that, and are wrong without warning outside the range that each of them states.
"""

import math
import struct
from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.extending import lower_builtin, type_callable

from bmi_snow.core.jit import formula

_DOUBLE = ir.DoubleType()


def fma(a: float, b: float, c: float) -> float:
    """a b + c, rounded once when compiled."""
    return a * b + c


def polynomial(x: float, coefficients: tuple[float, ...]) -> float:
    """Return the sum of coefficients[n] x^n."""
    total = coefficients[-1]
    for coefficient in coefficients[-2::-1]:
        total = total * x + coefficient
    return total


def in_pairs(
    x: Any, terms: list[Any], fused: Callable[..., Any], product: Callable[..., Any]
) -> Any:
    """A polynomial as it is compiled. Estrin's pairs are independent, so they can overlap."""
    while len(terms) > 1:
        odd_one = terms[-1:] if len(terms) % 2 else []
        pairs = zip(terms[::2], terms[1::2], strict=False)
        terms = [fused(high, x, low) for low, high in pairs] + odd_one
        x = product(x, x)
    return terms[0]


def sqrt(x: float) -> float:
    """Return the square root, which is NaN below zero."""
    return math.sqrt(x) if x >= 0.0 else math.nan


def nearest_whole(x: float) -> float:
    """Return the nearest whole number, and of two the even one."""
    return np.rint(x)


def bits_of(x: float) -> int:
    return struct.unpack("q", struct.pack("d", x))[0]


def from_bits(bits: int) -> float:
    return struct.unpack("d", struct.pack("Q", bits % 2**64))[0]


# Whole signatures, so that integers are converted.
_REAL = types.float64
type_callable(fma)(lambda context: lambda a, b, c: _REAL(_REAL, _REAL, _REAL))
type_callable(sqrt)(lambda context: lambda x: _REAL(_REAL))
type_callable(nearest_whole)(lambda context: lambda x: _REAL(_REAL))
type_callable(polynomial)(lambda context: lambda x, coefficients: _REAL(_REAL, coefficients))
type_callable(bits_of)(lambda context: lambda x: types.int64(_REAL))
type_callable(from_bits)(lambda context: lambda bits: _REAL)


@lower_builtin(fma, types.float64, types.float64, types.float64)
def _emit_fma(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.fma(*arguments)


@lower_builtin(sqrt, types.float64)
def _emit_sqrt(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.call(builder.module.declare_intrinsic("llvm.sqrt", [_DOUBLE]), arguments)


@lower_builtin(nearest_whole, types.float64)
def _emit_nearest_whole(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.call(builder.module.declare_intrinsic("llvm.rint", [_DOUBLE]), arguments)


@lower_builtin(polynomial, types.float64, types.UniTuple)
def _emit_polynomial(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    x, coefficients = arguments
    terms = [builder.extract_value(coefficients, n) for n in range(len(signature.args[1]))]
    return in_pairs(x, terms, builder.fma, builder.fmul)


@lower_builtin(bits_of, types.float64)
def _emit_bits(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.bitcast(arguments[0], ir.IntType(64))


@lower_builtin(from_bits, types.int64)
def _emit_from_bits(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.bitcast(arguments[0], _DOUBLE)


# Adding this rounds a double to a whole number, which then sits in the lowest bits.
_ROUNDER = 1.5 * 2.0**52
_ROUNDER_BITS = bits_of(_ROUNDER)
_SQRT_HALF_BITS = bits_of(math.sqrt(0.5))
_LN2_HIGH = float.fromhex("0x1.62e42feep-1")
_LN2_LOW = 1.9082149292705877e-10
_EXP_SERIES = tuple(1.0 / math.factorial(n) for n in range(1, 13))
_ATANH_SERIES = tuple(2.0 / (2 * n + 1) for n in range(10))
_SINE_SERIES = tuple((-1.0) ** n / math.factorial(2 * n + 1) for n in range(10))
_ATAN_SERIES = tuple((-1.0) ** n / (2 * n + 1) for n in range(20))
_TAN_22_DEGREES = math.tan(math.pi / 8.0)
_LOG2_E = 1.0 / math.log(2.0)
_SIGN_BIT = -(2**63)
_LEAST_NORMAL = 2.0**-1022
_LIFT = 2.0**54  # makes any subnormal number normal
_LOG_LIFT = math.log(_LIFT)


@formula
def clip(x: float, lowest: float, highest: float) -> float:
    return min(max(x, lowest), highest)


@formula
def mix(first: float, second: float, share_of_second: float) -> float:
    return (1.0 - share_of_second) * first + share_of_second * second


@formula
def _with_sign_of(x: float, size: float) -> float:
    return from_bits(bits_of(size) | (bits_of(x) & _SIGN_BIT))


@formula
def _two_to(shifted: float) -> float:
    """Return 2^n, given n + _ROUNDER."""
    return from_bits((bits_of(shifted) + 1023) << 52)


@formula
def _split_exp(x: float) -> tuple[float, float]:
    """Return m and n + _ROUNDER, where e^x = m 2^n."""
    shifted = fma(x, _LOG2_E, _ROUNDER)
    doublings = shifted - _ROUNDER
    rest = fma(doublings, -_LN2_LOW, fma(doublings, -_LN2_HIGH, x))
    return fma(rest, polynomial(rest, _EXP_SERIES), 1.0), shifted


@formula
def fast_exp(x: float) -> float:
    """Return e^x for x in [-300, 300]. It is constant beyond, which keeps slow subnormals away."""
    mantissa, shifted = _split_exp(clip(x, -300.0, 300.0))
    return mantissa * _two_to(shifted)


@formula
def exp(x: float) -> float:
    """Return e^x."""
    mantissa, shifted = _split_exp(clip(x, -746.0, 710.0))  # which give 0 and infinity
    half = nearest_whole(0.5 * (shifted - _ROUNDER))  # as 2^n itself may be out of range
    return mantissa * _two_to(half + _ROUNDER) * _two_to(shifted - half)


@formula
def fast_log(x: float) -> float:
    """Return ln x for finite x above 1e-307. At zero it is about -709."""
    doublings = (bits_of(x) - _SQRT_HALF_BITS) >> 52
    mantissa = from_bits(bits_of(x) - (doublings << 52))
    whole = from_bits(_ROUNDER_BITS + doublings) - _ROUNDER
    ratio = (mantissa - 1.0) / (mantissa + 1.0)
    rest = ratio * polynomial(ratio * ratio, _ATANH_SERIES)
    return fma(whole, _LN2_HIGH, fma(whole, _LN2_LOW, rest))


@formula
def log(x: float) -> float:
    """Return ln x, which is minus infinity at zero and NaN below."""
    if 0.0 < x < math.inf:
        lift, excess = (_LIFT, _LOG_LIFT) if x < _LEAST_NORMAL else (1.0, 0.0)
        return fast_log(x * lift) - excess
    return math.inf if x > 0.0 else -math.inf if x == 0.0 else math.nan


@formula
def fast_power(x: float, exponent: float) -> float:
    """Return x^exponent within the ranges of `fast_log` and `fast_exp`. It is never zero."""
    return fast_exp(exponent * fast_log(x))


@formula
def power(x: float, exponent: float) -> float:
    """Return x^exponent, which is NaN for a negative x unless the exponent is whole."""
    size, product = 1.0 if abs(x) == 1.0 else exp(exponent * log(abs(x))), 1.0
    for n in range(9):  # products are exact where they can be
        size = product if exponent == n else size
        product *= abs(x)
    if exponent != nearest_whole(exponent):
        return math.nan if -math.inf < x < 0.0 else size
    return size if 0.5 * exponent == nearest_whole(0.5 * exponent) else _with_sign_of(x, size)


@formula
def fast_tanh(x: float) -> float:
    """Return tanh x for x >= 0."""
    decay = fast_exp(-2.0 * x)
    series = x * polynomial(x * x, (1.0, -1.0 / 3.0, 2.0 / 15.0, -17.0 / 315.0, 62.0 / 2835.0))
    return series if x < 0.05 else (1.0 - decay) / (1.0 + decay)


@formula
def tanh(x: float) -> float:
    """Return tanh x."""
    return _with_sign_of(x, fast_tanh(abs(x)))


@formula
def cos_turns(turns: float) -> float:
    """Return cos(2 pi turns)."""
    x = 2.0 * math.pi * (0.25 - abs(turns - nearest_whole(turns)))  # within a quarter turn of zero
    return x * polynomial(x * x, _SINE_SERIES)


@formula
def sin_turns(turns: float) -> float:
    """Return sin(2 pi turns), to within the rounding of `turns` itself."""
    return cos_turns(turns - 0.25)


@formula
def fast_atan(x: float) -> float:
    """Return atan x for x in [0, 1]."""
    far = x > _TAN_22_DEGREES
    reduced = (x - 1.0) / (x + 1.0) if far else x
    return (0.25 * math.pi if far else 0.0) + reduced * polynomial(reduced * reduced, _ATAN_SERIES)


@formula
def atan(x: float) -> float:
    """Return atan x."""
    steep = abs(x) > 1.0
    angle = fast_atan(1.0 / abs(x) if steep else abs(x))
    return _with_sign_of(x, 0.5 * math.pi - angle if steep else angle)


@formula
def atan2_turns(y: float, x: float) -> float:
    """Return the angle from the x axis towards the y axis, in turns. A zero counts as positive."""
    across, along = abs(y), abs(x)
    less, more = (across, along) if across <= along else (along, across)
    ratio = less if more == 0.0 else 1.0 if less == more else less / more  # no 0 / 0 or inf / inf
    turns = fast_atan(ratio) * (0.5 / math.pi)
    turns = 0.25 - turns if across > along else turns
    turns = 0.5 - turns if x < 0.0 else turns
    return -turns if y < 0.0 else turns
