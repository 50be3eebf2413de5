"""GRIB, through cfgrib and ecCodes: the fields near the surface, read a message at a time."""

import contextlib
import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from bmi_snow.errors import InputError, missing_extra
from bmi_snow.forcing.formats import adapters
from bmi_snow.forcing.formats.arrays import ArrayFile

_HEIGHTS = {"surface": None, "heightAboveGround": (2, 10)}  # the levels that are wanted
_NOT_WEATHER = ("t", "unknown")  # the skin's temperature, and what has no name
_CONSTANT = {"orog", "z"}
_EPOCH = datetime.datetime(1970, 1, 1)


@dataclass(frozen=True)
class _Message:
    path: Path
    offset: Any
    begins: float  # s since 1970
    ends: float
    kind: str  # instant, accum or avg

    def values(self) -> np.ndarray:
        import cfgrib

        message = cfgrib.FileStream(str(self.path))[self.offset]
        message["missingValue"] = gap = float(np.finfo(np.float32).max)
        values = np.asarray(message["values"], float).reshape(-1)
        return np.where(values == gap, np.nan, values)

    def integral(self) -> np.ndarray:
        return self.values() * (self.ends - self.begins if self.kind == "avg" else 1.0)


class _Field:
    """One variable as (time, y, x). A sum or mean since an earlier time is cut to its record."""

    dtype = np.dtype(float)

    def __init__(
        self, messages: Sequence[_Message], times: np.ndarray, grid: tuple[int, ...]
    ) -> None:
        self.shape = (len(times), *grid)
        self._times = times
        # Of those that end together, the shortest window.
        self._ending = {each.ends: each for each in sorted(messages, key=lambda m: m.begins)}
        self._spanning = {(each.begins, each.ends): each for each in messages}

    def _record(self, row: int) -> np.ndarray:
        message, gap = self._ending.get(self._times[row]), np.full(np.prod(self.shape[1:]), np.nan)
        if message is None:
            return gap
        if message.kind == "instant":
            return message.values()
        if message.begins == message.ends:
            return gap
        step = np.diff(self._times).min(initial=np.inf)
        if message.ends - message.begins <= step:
            return message.values()
        before = message.ends - step
        earlier = self._spanning.get((message.begins, before))
        if earlier is None:
            return gap
        own = message.integral() - earlier.integral()
        return own / (message.ends - before) if message.kind == "avg" else own

    def __getitem__(self, index: tuple[slice, ...]) -> np.ndarray:
        rows = range(len(self._times))[index[0]]
        records = [self._record(row).reshape(self.shape[1:])[index[1:]] for row in rows]
        return np.array(records)


def from_grib(paths: Sequence[Path]) -> ArrayFile:
    """All files as one, because a sum may run on from one to the next."""
    try:
        import cfgrib
        import eccodes
    except (ImportError, RuntimeError):  # the latter if ecCodes itself is missing
        raise missing_extra(paths[0], "cfgrib", "grib") from None
    label = str(paths[0]) + f" and {len(paths) - 1} more files" * (len(paths) > 1)
    found: dict[str, list[_Message]] = {}
    about: dict[str, dict[str, Any]] = {}
    dataset, first_grid = None, None
    for path in paths:
        try:
            for offset, message in cfgrib.FileStream(str(path), errors="raise").items():
                name = _wanted_name(message)
                if name is None:
                    continue
                if dataset is None:
                    dataset, first_grid = _on_its_grid(message), message["md5GridSection"]
                if message["md5GridSection"] != first_grid and not _same_points(message, dataset):
                    raise InputError(f"{name} in {path} is not on the grid of the other fields.")
                found.setdefault(name, []).append(_timed(message, path, offset))
                about.setdefault(name, {"units": message["units"]})
        except (eccodes.CodesInternalError, EOFError) as error:
            raise InputError(f"{path} is not a whole GRIB file: {error}.") from error
    if dataset is None:
        raise InputError(
            f"{label} has no instants, sums or means at the surface, at 2 m or at 10 m."
        )
    _fill(dataset, found, about, label)
    return ArrayFile(label, tuple(paths), lambda: contextlib.nullcontext(dataset))


def _wanted_name(message: Any) -> str | None:
    name, level = str(message["cfVarName"]), message["typeOfLevel"]
    if (
        level not in _HEIGHTS
        or name in _NOT_WEATHER
        or message["stepType"] not in ("instant", "accum", "avg")
    ):
        return None
    heights = _HEIGHTS[level]
    return name if heights is None or message["level"] in heights else None


def _timed(message: Any, path: Path, offset: Any) -> _Message:
    stamp = f"{message['validityDate']:08}{message['validityTime']:04}"
    ends = (datetime.datetime.strptime(stamp, "%Y%m%d%H%M") - _EPOCH).total_seconds()
    message["stepUnits"] = "m"
    length = 60.0 * (message.message_get("endStep", int) - message.message_get("startStep", int))
    return _Message(path, offset, ends - length, ends, message["stepType"])


def _points(message: Any) -> tuple[np.ndarray, np.ndarray]:
    return np.reshape(message["latitudes"], -1), np.reshape(message["longitudes"], -1)


def _same_points(message: Any, dataset: adapters.Dataset) -> bool:
    """The two editions of GRIB describe one grid in other bytes."""
    ours, theirs = dataset.getncattr("points"), _points(message)
    return len(ours[0]) == len(theirs[0]) and np.allclose(
        (np.subtract(ours, theirs) + 180) % 360, 180, atol=1e-3
    )


def _on_its_grid(message: Any) -> adapters.Dataset:
    points = latitude, longitude = _points(message)
    rows, columns = message.get("Nj", 0), message.get("Ni", 0)
    raster = rows * columns == len(latitude) and not message.get("jPointsAreConsecutive")
    shape, cells = ((rows, columns), ("y", "x")) if raster else ((len(latitude),), ("cell",))
    regular = raster and message["gridType"] in ("regular_ll", "regular_gg")
    cells = ("latitude", "longitude") if regular else cells
    dataset = adapters.Dataset({"GRIB_centre": message["centre"], "points": points, "cells": cells})
    north, east = {"units": "degrees_north"}, {"units": "degrees_east"}
    if regular:
        dataset.add("latitude", cells[:1], latitude.reshape(shape)[:, 0], north)
        dataset.add(
            "longitude", cells[1:], np.unwrap(longitude.reshape(shape)[0], period=360), east
        )
    else:
        dataset.add("latitude", cells, latitude.reshape(shape), north)
        dataset.add("longitude", cells, longitude.reshape(shape), east)
    return dataset


def _fill(
    dataset: adapters.Dataset,
    found: dict[str, list[_Message]],
    about: dict[str, dict[str, Any]],
    label: str,
) -> None:
    cells = dataset.getncattr("cells")
    shape = tuple(len(dataset.dimensions[each]) for each in cells)
    for name in found.keys() & _CONSTANT:
        dataset.add(name, cells, found.pop(name)[0].values().reshape(shape), about[name])
    times = np.unique([each.ends for messages in found.values() for each in messages])
    units = {"units": "seconds since 1970-01-01 00:00:00 UTC"}
    begins = [m.begins for each in found.values() for m in each if m.begins < m.ends]
    if len(times) == 1 and begins:  # only its sums say how long a lone record is
        dataset.add("bounds", ("time", "two"), np.array([[max(begins), times[0]]]), {})
        units["bounds"] = "bounds"
    dataset.add("time", ("time",), times, units)
    for name, messages in found.items():
        over_time = [each for each in messages if each.kind != "instant"]
        messages = over_time or messages
        if len({each.ends for each in messages}) < len(messages) and not over_time:
            raise InputError(
                f"{label} has {name} more than once for the same time. Keep one forecast or member."
            )
        dataset.add(name, ("time", *cells), _Field(messages, times, shape), about[name])
