"""Showing how far a wait before the run has come, to whoever asks."""

import contextlib
from collections.abc import Callable, Iterator
from contextvars import ContextVar

TERRAIN, COMPILING = "Preparing terrain", "Compiling for this processor, which is done once"

Listener = Callable[[str, float | None], None]
_LISTENER: ContextVar[Listener | None] = ContextVar("listener", default=None)


@contextlib.contextmanager
def reporting_to(listener: Listener) -> Iterator[None]:
    """Within this, `listener` is told the task and its share that is done: 0 to 1, or None."""
    token = _LISTENER.set(listener)
    try:
        yield
    finally:
        _LISTENER.reset(token)


def report(task: str, done: float | None) -> None:
    if listener := _LISTENER.get():
        listener(task, done)
