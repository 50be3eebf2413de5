"""Checkpoints, from which a run that was stopped can go on."""

import logging
import math
import time
from pathlib import Path

from bmi_snow import netcdf
from bmi_snow.clock import TOLERANCE
from bmi_snow.errors import ForcingError, InputError
from bmi_snow.model.model import Model
from bmi_snow.runs.loop import Observer
from bmi_snow.runs.recording import Output
from bmi_snow.runs.restart_file import write_restart

_WORK_BETWEEN_LOOKS = 2**21  # cell-steps between looks at the wall clock


class Checkpoints(Observer):
    """Writes a restart at the end of an output interval, once some wall time has passed."""

    def __init__(self, path: Path, output: Output, output_path: Path, seconds: float) -> None:
        self._path, self._output, self._output_path = path, output, output_path
        self._seconds, self._saved = seconds, time.monotonic()

    def next_time(self, model: Model) -> float:
        clock, every = model.clock, self._output.recorder.every
        work = max(len(model.engine.cells), 64) * every / clock.step
        stride = max(1, round(_WORK_BETWEEN_LOOKS / work)) if self._seconds else 1
        return min((math.floor((clock.now + TOLERANCE) / every) + stride) * every, clock.end)

    def observe(self, model: Model) -> None:
        if time.monotonic() - self._saved >= self._seconds:
            self._output.flush(model)
            self.write(model)

    def write(self, model: Model) -> None:
        write_restart(self._path, model.snapshot(live=True))
        self._saved = time.monotonic()

    def abandon(self, model: Model, error: BaseException) -> None:
        if not isinstance(error, ForcingError):
            return
        way_on = "There is no checkpoint, so the next run starts from the beginning."
        if self._path.exists():
            way_on = (
                "If you mend only that value in the file, go on with --resume. After any other "
                f"change, to the file or the configuration, delete {self._path} and start again."
            )
        logging.getLogger("bmi_snow").warning(
            "The run stops at a fault in its forcing. %s keeps the complete records. %s",
            self._output_path, way_on,
        )  # fmt: skip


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
