"""A run into a file or a store, which can go on from where it was stopped."""

import datetime
import logging
import math
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from bmi_snow import netcdf
from bmi_snow.analysis.running.interrupts import remembering_interrupts
from bmi_snow.clock import TOLERANCE
from bmi_snow.config.schema import Config
from bmi_snow.errors import ForcingError, InputError
from bmi_snow.model.model import Model
from bmi_snow.model.recording import input_paths, record
from bmi_snow.model.restart_file import read_restart, write_restart
from bmi_snow.quantities.variables import ALL_BUDGETS

_LOG = logging.getLogger("bmi_snow")
_WORK_BETWEEN_LOOKS = 2**21  # cell-steps between looks at the wall clock


@dataclass
class Summary:
    subject: str
    period: str
    seconds: float
    cells: int
    area: float  # of the cells, relative to one another
    sums: dict[str, float]  # of the budget terms times the areas; for a residual the largest

    @classmethod
    def of(cls, model: Model) -> "Summary":
        assert model.records is not None
        clock, engine = model.clock, model.shown
        model.state.keep_requests_current()
        fields = [each.field for each in ALL_BUDGETS if each.field in model.assembly.plan.rows]
        terms = ((field, engine[field][engine.cells]) for field in fields)
        grid, areas = model.grid, np.ones(len(engine.cells))
        if model.config.grid.dem:
            areas = grid.cut((grid.whole or grid).relative_areas())[engine.cells]
        end = clock.start + datetime.timedelta(seconds=clock.end)
        return cls(
            f"Scheme {model.assembly.scheme.name}, forcing: {model.records.label}",
            f"{clock.start} to {end} in steps of {clock.step:g} s",
            clock.end,
            len(engine.cells),
            areas.sum(),
            {n: np.abs(v).max() if n.endswith("residual") else (v * areas).sum() for n, v in terms},
        )

    @classmethod
    def joined(cls, parts: Sequence["Summary"]) -> "Summary":
        sums = {
            name: (max if name.endswith("residual") else sum)(each.sums[name] for each in parts)
            for name in parts[0].sums
        }
        cells, area = sum(each.cells for each in parts), sum(each.area for each in parts)
        return replace(parts[0], cells=cells, area=area, sums=sums)


def checkpoint_of(output: Path) -> Path:
    return output.with_name(f"{output.name}.checkpoint")


def tile_checkpoints(folder: Path) -> list[Path]:
    return sorted(folder.glob("tile_*_of_*.checkpoint")) if folder.is_dir() else []


def remove_checkpoint_folder(folder: Path) -> None:
    for each in list(folder.iterdir()):
        if each.match("tile_*_of_*.checkpoint") or netcdf.is_draft(each.name):
            each.unlink(missing_ok=True)
    try:
        folder.rmdir()
    except OSError as error:
        raise InputError(f"Cannot remove {folder}: {error.strerror}.") from error


def refuse_unfinished(checkpoint: Path) -> InputError:
    return InputError(
        f"A run that did not finish left {checkpoint}. Go on with --resume, or delete it."
    )


def _ways_on(output: Path, checkpoint: Path) -> str:
    stopped = f"The run stops at a fault in its forcing. {output} keeps the complete records."
    if not checkpoint.exists():
        return f"{stopped} There is no checkpoint, so the next run starts from the beginning."
    return (
        f"{stopped} If you mend only that value in the file, go on with --resume. After any other "
        f"change, to the file or the configuration, delete {checkpoint} and start again."
    )


def _warn_of_changed_inputs(model: Model, checkpoint: Path) -> None:
    saved = checkpoint.stat().st_mtime_ns
    inputs = set(input_paths(model.config, model.records)) - set(model.config.origin)
    if newer := sorted(str(p) for p in inputs if p.exists() and p.stat().st_mtime_ns > saved):
        now = model.clock.start + datetime.timedelta(seconds=model.clock.now)
        _LOG.warning(
            "%s changed after the checkpoint. The results up to %s are from the old values. If "
            "any of those changed, delete %s and start again.",
            ", ".join(newer[:3]), now, checkpoint,
        )  # fmt: skip


def run_to_file(
    config: Config,
    resume: bool,
    span: slice | None = None,
    progress: Callable[[float], None] | None = None,
    checkpoint: Path | None = None,
) -> Summary:
    """With a `span` of cells it is one tile, which keeps its last checkpoint."""
    output = config.output
    assert output is not None
    checkpoint = checkpoint or checkpoint_of(output.path)
    if tile_checkpoints(checkpoint):
        raise InputError(
            f"A run in tiles left {checkpoint}. Go on with --resume and --scheduler, or delete it."
        )
    if checkpoint.is_dir():
        remove_checkpoint_folder(checkpoint)
    going_on = checkpoint.exists()
    if going_on and not resume:
        raise refuse_unfinished(checkpoint)
    model = Model(config, resumed=read_restart(checkpoint) if going_on else None, span=span)
    writer = record(model, output, going_on, span)
    if going_on:
        _warn_of_changed_inputs(model, checkpoint)
    clock, recorder = model.clock, model.recorder
    assert recorder is not None
    every, cells = recorder.every, len(model.engine.cells)
    stride = max(1, round(_WORK_BETWEEN_LOOKS / (max(cells, 64) * every / clock.step)))
    if output.checkpoint_every == 0:
        stride = 1
    saved = time.monotonic()
    try:
        with remembering_interrupts() as stop_if_interrupted:
            while clock.now < clock.end - TOLERANCE:
                boundary = (math.floor((clock.now + TOLERANCE) / every) + stride) * every
                model.update_until(min(boundary, clock.end))
                stop_if_interrupted()
                if time.monotonic() - saved >= output.checkpoint_every:
                    recorder.flush()
                    write_restart(checkpoint, model.snapshot(live=True))
                    saved = time.monotonic()
                if progress:
                    progress(clock.now / clock.end)
    except ForcingError:
        try:
            recorder.flush(whole_only=True)
        finally:
            writer.abandon()
        _LOG.warning("%s", _ways_on(output.path, checkpoint))
        raise
    except BaseException:
        writer.abandon()  # what is in the buffer may be part of a step
        raise
    model.close()
    if span is None:
        checkpoint.unlink(missing_ok=True)
    else:
        write_restart(checkpoint, model.snapshot(live=True))
    return Summary.of(model)
