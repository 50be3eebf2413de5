"""Lines, tables, progress bars and figure files for the commands."""

import contextlib
import functools
import logging
import math
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import click
from rich import box
from rich.console import Console
from rich.progress import Progress
from rich.table import Table

from bmi_snow.errors import InputError
from bmi_snow.output.legible import legible
from bmi_snow.progress import reporting_to

FILE = click.Path(dir_okay=False, path_type=Path)


def names_option(*flags: str, help: str) -> Callable[[Any], Any]:
    """An option that is repeated, or takes names separated by commas."""

    def split(context: click.Context, option: click.Parameter, given: Sequence[str]) -> list[str]:
        return [name for text in given for name in text.replace(",", " ").split()]

    return click.option(*flags, multiple=True, callback=split, metavar="A,B", help=help)


def number(value: float) -> str:
    return (
        "" if math.isnan(value) else f"{value:.0f}" if 100 <= abs(value) < 1e6 else f"{value:.3g}"
    )


def say(*lines: str) -> None:
    for line in lines:
        click.echo(legible(line, getattr(sys.stdout, "encoding", None) or "utf-8"))


@contextlib.contextmanager
def legible_warnings() -> Iterator[None]:
    def escape(record: logging.LogRecord) -> bool:
        record.msg, record.args = legible(record.getMessage()), ()
        return True

    logger = logging.getLogger("bmi_snow")
    logger.addFilter(escape)
    try:
        yield
    finally:
        logger.removeFilter(escape)


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    console = Console(markup=False, emoji=False, highlight=False)
    shown = functools.partial(legible, encoding=console.encoding)
    table = Table(title=shown(title), title_justify="left", box=box.SIMPLE_HEAD, pad_edge=False)
    for name in header:
        table.add_column(shown(name), overflow="fold")
    for row in rows:
        table.add_row(*map(shown, row))
    if not console.is_terminal:
        console.width = 240  # so that a name in a log is never folded
    console.print(table)


@contextlib.contextmanager
def progress_bar(label: str, total: float) -> Iterator[Callable[[float], None]]:
    """Yields a function that takes how much is done. Only a terminal shows the bar.

    Compiling and preparing terrain have bars of their own.
    """
    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as progress:
        task, waits = progress.add_task(label, total=total), dict[str, Any]()

        def show(wait: str, done: float | None) -> None:
            if wait not in waits:
                waits[wait] = progress.add_task(wait, total=None if done is None else 1.0)
            progress.update(waits[wait], completed=done, visible=done != 1)

        with reporting_to(show) if console.is_terminal else contextlib.nullcontext():
            yield lambda done: progress.update(task, completed=done)


@contextlib.contextmanager
def announcing_compilation() -> Iterator[None]:
    """Once, and in a plain line, where there is no bar."""
    said: list[str] = []

    def tell(wait: str, done: float | None) -> None:
        if done is None and not said:
            said.append(wait)
            click.echo(f"{wait}.", err=True)

    with reporting_to(tell):
        yield


def save_figure(figure: Any, path: Path) -> None:
    try:
        figure.savefig(path, dpi=110)
    except ValueError as error:
        raise InputError(f"Cannot write {path}: {error}") from error
    say(f"Wrote {path}")
