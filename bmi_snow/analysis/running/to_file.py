"""A run into a file or a store, which can go on from where it was stopped."""

import logging
import signal
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Self

from bmi_snow.analysis.running.summary import Summary
from bmi_snow.builder.models import Builder
from bmi_snow.builder.output import input_paths, output_to_file
from bmi_snow.config.schema import Config
from bmi_snow.errors import InputError
from bmi_snow.model.model import Model
from bmi_snow.runs import checkpoints
from bmi_snow.runs.loop import Observer, Progress, Run
from bmi_snow.runs.restart_file import read_restart


def run_to_file(
    config: Config,
    resume: bool,
    span: slice | None = None,
    progress: Callable[[float], None] | None = None,
    checkpoint: Path | None = None,
) -> Summary:
    """Run into the configured output. A `span` of cells is a tile, which keeps its checkpoint."""
    assert config.output is not None
    path = config.output.path
    checkpoint = checkpoint or checkpoints.checkpoint_of(path)
    if checkpoints.tile_checkpoints(checkpoint):
        raise InputError(
            f"A run in tiles left {checkpoint}. Go on with --resume and --scheduler, or delete it."
        )
    if checkpoint.is_dir():
        checkpoints.remove_checkpoint_folder(checkpoint)
    going_on = checkpoint.exists()
    if going_on and not resume:
        raise checkpoints.refuse_unfinished(checkpoint)
    model = Builder().model(config, span, resumed=read_restart(checkpoint) if going_on else None)
    output = output_to_file(model, config, going_on, span)
    if going_on:
        _warn_of_changed_inputs(model, config, checkpoint)
    saving = checkpoints.Checkpoints(checkpoint, output, path, config.output.checkpoint_every)
    shown = [Progress(progress, model.clock.end)] if progress else []
    with _Interrupts() as interrupts:
        Run(model, output, interrupts, saving, *shown).complete()
    if span is None:
        checkpoint.unlink(missing_ok=True)
    else:
        saving.write(model)
    return Summary.of(model)


def _warn_of_changed_inputs(model: Model, config: Config, checkpoint: Path) -> None:
    saved = checkpoint.stat().st_mtime_ns
    inputs = set(input_paths(config, model.forcing)) - set(config.origin)
    if newer := sorted(str(p) for p in inputs if p.exists() and p.stat().st_mtime_ns > saved):
        logging.getLogger("bmi_snow").warning(
            "%s changed after the checkpoint. The results up to %s are from the old values. If "
            "any of those changed, delete %s and start again.",
            ", ".join(newer[:3]), model.clock.date_at(model.clock.now), checkpoint,
        )  # fmt: skip


class _Interrupts(Observer):
    """Raises again a Ctrl-C that a library has swallowed, as netCDF4 can while it writes."""

    def __enter__(self) -> Self:
        self._interrupted = False
        # A host's own handler is left alone.
        usual = signal.getsignal(signal.SIGINT) is signal.default_int_handler
        self._handles = usual and threading.current_thread() is threading.main_thread()
        if self._handles:
            signal.signal(signal.SIGINT, self._handle)
        return self

    def __exit__(self, *_: object) -> None:
        if self._handles:
            signal.signal(signal.SIGINT, signal.default_int_handler)

    def _handle(self, *_: object) -> None:
        self._interrupted = True
        raise KeyboardInterrupt

    def observe(self, model: Model) -> None:
        if self._interrupted:
            raise KeyboardInterrupt
