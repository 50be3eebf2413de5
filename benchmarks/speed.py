"""Every figure of docs/performance.md: python benchmarks/speed.py --help"""

import os
import subprocess
import sys
import tempfile
import time
import tracemalloc
from pathlib import Path

import click
import numpy as np
from weather import Winter, host_driven, start_model

import bmi_snow
from bmi_snow.schemes import HEADLINE_SCHEMES

FIRST_STEP = "import bmi_snow; m = bmi_snow.BmiSnow(); m.initialize(''); m.update()"
FEBRUARY = range(3000, 3060)


def cell_step(scheme: str, cells: int, steps: range | None = None, threads: int = 1) -> float:
    """ns through update(), with its input checks. A part of the winter starts with snow."""
    initial = {"surface_snow_amount": 200, "soil_temperature": 273} if steps else {}
    model, winter = host_driven(scheme, cells, threads=threads, initial=initial), Winter(cells)
    spent = []
    for step in steps or range(winter.steps):
        for name, values in winter.at(step).items():
            model.set_value(name, values)
        started = time.perf_counter_ns()
        model.update()
        spent.append(time.perf_counter_ns() - started)
    return float(np.mean(spent[1:])) / cells  # the first loads the code


def one_cell_call(scheme: str) -> float:
    """Microseconds of update() from Python, over a winter's weather that changes daily."""
    model, winter, spent = host_driven(scheme, 1), Winter(1), []
    for step in range(0, winter.steps, 25):
        for name, values in winter.at(step).items():
            model.set_value(name, values)
        started = time.perf_counter_ns()
        for _ in range(25):
            model.update()
        spent.append((time.perf_counter_ns() - started) / 25)
    return float(np.mean(spent[1:])) / 1000


def one_cell_from_forcing(scheme: str) -> float:
    """ns of a step inside update_until."""
    model = start_model({"scheme": scheme, "forcing": {"synthetic": True}})
    model.update()
    started = time.perf_counter_ns()
    model.update_until(model.get_end_time())
    return (time.perf_counter_ns() - started) / (model.get_end_time() / 3600 - 1)


def members_on_a_grid(count: int = 32, shape: tuple[int, int] = (40, 50)) -> float:
    """Return the time of an ensemble with its daily results, over that of its members' physics."""
    heights = np.linspace(1500, 2500, shape[0] * shape[1]).tolist()
    config = {
        "forcing": {"synthetic": True}, "time": {"start": "2001-01-01", "end": "2001-04-01"},
        "grid": {"type": "uniform_rectilinear", "shape": shape}, "threads": 1,
        "site": {"forcing_elevation": 1800, "elevation": heights},
    }  # fmt: skip
    varied = {"precipitation_factor": (0.7, 1.3), "temperature_offset": (-1, 1)}
    bmi_snow.ensemble(config, varied, members=2)  # compiles
    started = time.process_time()
    result = bmi_snow.ensemble(config, varied, members=count)
    together, alone = time.process_time() - started, 0.0
    for n in range(count):
        model = start_model({**config, "parameters": {k: float(result[k][n]) for k in varied}})
        model.update()  # loads the code
        started = time.process_time()
        model.update_until(model.get_end_time())
        alone += time.process_time() - started
    return together / alone


def instances(count: int = 5000) -> tuple[float, float]:
    """ms and kB for each further host-driven instance, through its first step."""
    weather = Winter(1).at(3000)

    def another(path: Path) -> bmi_snow.BmiSnow:
        model = bmi_snow.BmiSnow()
        model.initialize(str(path))
        for name, values in weather.items():
            model.set_value(name, values)
        model.update()
        return model

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "snow.yaml"
        path.write_text("site: {latitude: 46, wind_height: 10}")
        another(path)
        started = time.perf_counter()
        models = [another(path) for _ in range(count)]
        spent = time.perf_counter() - started
        tracemalloc.start()
        models += [another(path) for _ in range(200)]
        held, _ = tracemalloc.get_traced_memory()
        tracemalloc.stop()
    return 1000 * spent / count, held / 200 / 1000


def seconds_of(command: str | list[str], **environment: str) -> float:
    started = time.perf_counter()
    subprocess.run(
        command, shell=isinstance(command, str), check=True, stdout=subprocess.DEVNULL,
        env={**os.environ, **environment},
    )  # fmt: skip
    return time.perf_counter() - started


@click.command()
@click.option("--peer", help="A shell command that runs another model on one core.")
@click.option("--peer-steps", type=int, help="The cell-steps that it takes.")
@click.option("--data", type=Path, help="The folder that holds sites/, to time Morris's screening.")
def main(peer: str | None, peer_steps: int | None, data: Path | None) -> None:
    if bool(peer) != bool(peer_steps):
        raise click.UsageError("--peer and --peer-steps go together.")

    def theirs() -> float:
        if not peer or not peer_steps:
            return np.nan
        return np.mean([seconds_of(peer) for _ in range(2)]) * 1e9 / peer_steps

    print("scheme       10,000 cells     peer  ratio  one cell: update()  in update_until")
    for scheme in HEADLINE_SCHEMES:
        cell_step(scheme, 1, FEBRUARY)  # compiles
        before, ours, after = theirs(), cell_step(scheme, 10_000), theirs()
        other = 0.5 * (before + after)  # on either side, because a shared machine's speed drifts
        print(
            f"{scheme:12} {ours:9.0f} ns {other:5.0f} ns {other / ours:6.1f} "
            f"{one_cell_call(scheme):16.1f} us {one_cell_from_forcing(scheme):13.0f} ns"
        )
    one, two = (cell_step("hybrid", 100_000, range(3000, 3300), threads) for threads in (1, 2))
    print(f"two threads against one, 100,000 cells: {one / two:.2f} x")
    small, large = (cell_step("hybrid", cells, FEBRUARY) for cells in (10_000, 1_000_000))
    print(f"a cell-step at 1,000,000 cells against 10,000: {large / small:.2f} x")
    print(f"32 members on 2,000 cells against their 32 runs: {members_on_a_grid():.2f} x")
    print("each of 5,000 instances: {:.2f} ms, {:.0f} kB".format(*instances()))
    with tempfile.TemporaryDirectory() as cache:
        cold, warm = (
            seconds_of([sys.executable, "-c", FIRST_STEP], NUMBA_CACHE_DIR=cache) for _ in "12"
        )
    print(f"import, initialize and first step: {warm:.2f} s cached, {cold:.1f} s on first use")
    if data:
        started = time.perf_counter()
        bmi_snow.sensitivity(data / "sites/cdp", scheme="orchidee-es")
        print(f"Morris's screening, 840 runs of 18 winters: {time.perf_counter() - started:.1f} s")


if __name__ == "__main__":
    main()
