"""What the writers of every container have in common."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, Protocol

import numpy as np
import yaml

from bmi_snow.clock import TOLERANCE
from bmi_snow.errors import InputError

# Asked again at the first write, as a host may set its zone till then.
DescribeTime = Callable[[], Mapping[str, Any]]


class Writer(Protocol):
    """It takes the values of the cells that run."""

    together: int  # records that are best written at once

    def write(self, bounds: np.ndarray, values: Mapping[str, np.ndarray]) -> None:
        """Take (interval, 2) times, and for each field (interval, layer, cell) values."""

    def close(self) -> None:
        """Finish, as the last of the values has been written."""

    def restate(self, attributes: Mapping[str, str]) -> None:
        """Change some global attributes, by the time that it is closed."""

    def abandon(self) -> None:
        """Let go at once, leaving the whole records for a run that resumes."""


def names_a_store(path: Path) -> bool:
    return path.suffix.lower() == ".zarr"


def require_same_configuration(path: Path, stored: str, configuration: str) -> None:
    then, now = _deciding_keys(stored), _deciding_keys(configuration)
    if differing := sorted(key for key in then | now if then.get(key) != now.get(key)):
        raise InputError(
            f"Cannot resume: {path} was written with another configuration. "
            f"It differs in: {', '.join(differing)}."
        )


def _deciding_keys(configuration: str) -> dict[str, Any]:
    """Without those that cannot change the result, as a job may resume on another machine."""
    keys = dict(yaml.safe_load(configuration) or {})
    keys.pop("threads", None)
    (keys.get("output") or {}).pop("checkpoint_every", None)
    return keys


def records_until(now: float, times: np.ndarray, path: Path) -> int:
    ending_now = np.flatnonzero(np.abs(times - now) <= TOLERANCE)
    if not len(ending_now):
        raise InputError(f"Cannot resume: {path} ends before its checkpoint.")
    return int(ending_now[0]) + 1


def write_failure(path: Path, error: Exception, records: int) -> InputError:
    return InputError(
        f"Cannot write {path}: {getattr(error, 'strerror', error)}. It keeps the "
        f"{records} records before this."
    )
