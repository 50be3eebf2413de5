"""The source of stages and formulas, as it was when they were defined."""

import ast
import builtins
import functools
import linecache
from collections.abc import Callable
from typing import Any

from bmi_snow.errors import AssemblyError

FORMULAS: set[Callable[..., Any]] = set()


def remember(formula: Callable[..., Any]) -> None:
    """Keep a formula's source as it is now, so that a later edit of its file does not count."""
    FORMULAS.add(formula)
    _source_of(formula.__code__.co_filename)


@functools.cache
def _source_of(filename: str) -> str:
    return "".join(linecache.getlines(filename))


@functools.cache
def _definitions(filename: str) -> dict[int, ast.FunctionDef]:
    """Return a file's functions by their first lines."""
    found, waiting = {}, list(ast.parse(_source_of(filename)).body)
    for node in waiting:
        if isinstance(node, ast.FunctionDef):
            found[node.decorator_list[0].lineno if node.decorator_list else node.lineno] = node
        waiting += getattr(node, "body", ())
    return found


def definition_of(function: Callable[..., Any]) -> ast.FunctionDef:
    code = function.__code__
    definition = _definitions(code.co_filename).get(code.co_firstlineno)
    if definition is None:
        raise AssemblyError(f"{code.co_name} must be defined with def, in a source file.")
    return definition


def look_up(name: str, function: Any) -> Any:
    """Return what a name means in a function that has not set it."""
    code = function.__code__
    if name in code.co_varnames:
        raise NameError(f"{name} is read, but not set on every path that leads here.")
    if name in code.co_freevars:
        return function.__closure__[code.co_freevars.index(name)].cell_contents
    for names in (function.__globals__, vars(builtins)):
        if name in names:
            return names[name]
    raise NameError(f"{name} is not defined.")
