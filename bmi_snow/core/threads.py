"""Sharing a call's cells between threads. They live for one call, so a fork is safe."""

import itertools
import math
import os
import threading
from collections.abc import Callable

import numpy as np

from bmi_snow.core.layout import LANES
from bmi_snow.errors import InputError

VARIABLES = ("BMI_SNOW_THREADS", "NUMBA_NUM_THREADS", "OMP_NUM_THREADS")
FEWEST_CELLS = 4 * LANES  # for a thread
_LEAST_WORK = 2**13  # cell-steps for a thread
_START_COST = 1000  # cell-steps that starting a thread takes as long as


def allowed(configured: int | None) -> int:
    """The configuration's number, else the environment's, else the cores that may be used."""
    if configured:
        return configured
    for name in VARIABLES:
        text = os.environ.get(name, "").split(",")[0].strip()
        if text.isdigit() and int(text) > 0:
            return int(text)
        if text and name == VARIABLES[0]:
            raise InputError(f"{name} is {text!r}; it must be a whole number from 1.")
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1


def share(job: Callable[[np.ndarray], None], cells: np.ndarray, steps: int, most: int) -> None:
    """Run a job that releases the GIL on whole blocks of the cells, in as many threads as pay."""
    work = len(cells) * steps
    count = min(
        most, len(cells) // FEWEST_CELLS, work // _LEAST_WORK, math.isqrt(work // _START_COST)
    )
    if count < 2:
        job(cells)
        return
    blocks = -(-len(cells) // LANES)
    edges = [LANES * (blocks * n // count) for n in range(count + 1)]
    own, *others = (cells[first:last] for first, last in itertools.pairwise(edges))
    failures: list[BaseException] = []

    def guarded(part: np.ndarray) -> None:
        try:
            job(part)
        except BaseException as error:
            failures.append(error)

    helpers = [threading.Thread(target=guarded, args=(part,), name="bmi-snow") for part in others]
    for helper in helpers:
        helper.start()
    guarded(own)
    for helper in helpers:
        helper.join()
    if failures:
        raise failures[0]
