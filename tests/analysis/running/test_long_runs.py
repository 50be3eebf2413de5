"""Threads, tiles, and runs that are stopped and resumed: always the same bits."""

import contextlib
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path

import distributed
import numpy as np
import pytest
import support as s
import xarray as xr
import yaml
from support import DAY, SWE, command

import bmi_snow
from bmi_snow import netcdf
from bmi_snow.analysis.results.files import open_result
from bmi_snow.analysis.running.to_file import run_to_file
from bmi_snow.config.loading import load_config
from bmi_snow.core import threads

posix = pytest.mark.skipif(os.name != "posix", reason="uses fork, signals or resource limits")
pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("folder")]


def mountain(scheme="hybrid", cells=3001, **config):
    site = {"elevation": np.linspace(1000, 3000, cells).tolist()}
    time = {"start": "2000-12-01"}
    model = s.start(scheme, cells, forcing=s.SYNTHETIC, site=site, time=time, **config)
    model.update_until(4 * DAY)
    return s.outputs(model)


@pytest.fixture
def started(monkeypatch):
    """The threads that the model starts."""
    names, start = [], threading.Thread.start
    monkeypatch.setattr(
        threading.Thread, "start", lambda self: (names.append(self.name), start(self))
    )
    return names


@pytest.mark.parametrize("name", ["htessel", "isba", "orchidee", "clm", "hybrid"])
def test_any_number_of_threads_gives_the_same_bits(name, started):
    alone = mountain(name, threads=1)
    assert not started
    for count in (2, 5):
        s.assert_same_bits(mountain(name, threads=count), alone)
    assert started


def test_small_grids_start_no_threads_and_the_environment_turns_them_down(started, monkeypatch):
    mountain(cells=300, threads=8)
    monkeypatch.setenv("BMI_SNOW_THREADS", "1")
    mountain()
    assert not started
    monkeypatch.setenv("BMI_SNOW_THREADS", "many")
    with pytest.raises(ValueError, match="BMI_SNOW_THREADS"):
        threads.allowed(None)


def test_a_lazy_result_waits_for_other_users_of_netcdf():
    s.write_alma("f.nc", s.storms(48))
    with bmi_snow.run({"forcing": {"path": "f.nc"}, "output": {"path": "out.nc"}}) as result:
        twin = pickle.loads(pickle.dumps(result))
        with ThreadPoolExecutor(2) as pool:
            with netcdf.LOCK:
                waiting = [pool.submit(result.load), pool.submit(open_result, Path("out.nc"))]
                assert not wait(waiting, timeout=0.5).done
            for each in waiting:
                with each.result() as dataset:
                    xr.testing.assert_equal(dataset, twin)


def test_models_in_several_python_threads():
    s.write_alma("f.nc", s.storms(200))

    def run(n):
        config = {"forcing": {"path": "f.nc"}, "output": {"path": f"{n}.nc"}}
        bmi_snow.run(config).close()
        return mountain(threads=2)

    with ThreadPoolExecutor(4) as pool:
        for result in pool.map(run, range(4)):
            s.assert_same_bits(result, mountain(threads=1))
    xr.testing.assert_equal(xr.load_dataset("0.nc"), xr.load_dataset("3.nc"))


@posix
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_after_a_fork():
    before = mountain(threads=2)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        s.assert_same_bits(pool.apply_async(mountain, kwds={"threads": 2}).get(120), before)


def gridded_config(hours, hours_a_record=3):
    """A raster with sea across two whole rows, a field by cell, and an unlabelled rate."""
    weather = xr.load_dataset(s.write_alma("point.nc", s.storms(hours)))
    warmer = xr.DataArray(
        np.linspace(-6, 3, 35).reshape(7, 5), {"lat": 50.0 - np.arange(7), "lon": np.arange(5.0)}
    )
    weather["precip_rate"] = (
        (weather["Rainf"] + weather["Snowf"]).drop_attrs() * 1e-3 * (warmer.lat < 48)
    )
    weather = weather.drop_vars(["Rainf", "Snowf"]).broadcast_like(warmer)
    weather["Tair"] = (weather["Tair"] + warmer).where((warmer.lat > 46) | (warmer.lat < 45))
    weather.transpose("time", "lat", "lon").to_netcdf("grid.nc")
    site = {"forest_fraction": (np.arange(35) % 3 / 2).tolist()}
    output = {"path": "out.nc", "every": hours_a_record * 3600, "checkpoint_every": 0}
    return {"forcing": {"path": "grid.nc"}, "site": site, "output": output}


@pytest.fixture
def cluster():
    with distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0",
        worker_dashboard_address="127.0.0.1:0", silence_logs=50,
    ) as running:  # fmt: skip
        yield running


def test_tiles_on_a_local_cluster_give_the_same_bits(folder):
    config = gridded_config(48)
    (folder / "c.yaml").write_text(yaml.safe_dump(config))
    alone = command("run", "c.yaml")
    tiled = command("run", "c.yaml", "--scheduler", 2, "--tiles", 4)
    assert tiled.splitlines()[:-1] == alone.splitlines()[:-1]
    assert len(list((folder / "out.tiles").iterdir())) == 4
    with xr.open_mfdataset("out.tiles/*.nc", data_vars="minimal") as result:
        xr.testing.assert_equal(result.load(), xr.load_dataset("out.nc"))
    command("plot", "out.tiles")


@posix
def test_a_worker_killed_midway_changes_nothing(folder, cluster):
    config = gridded_config(24 * 12, 12)
    expected = bmi_snow.run(config).load()
    with ThreadPoolExecutor(1) as pool:
        running = pool.submit(bmi_snow.run, config, scheduler=cluster.scheduler_address, tiles=2)
        wait_for(lambda: len(list(folder.glob("out.tiles/*.checkpoint"))) == 2)
        victim = next(iter(cluster.workers.values())).pid
        os.kill(victim, signal.SIGKILL)
        assert not running.done()
        xr.testing.assert_equal(running.result(300).load(), expected)


def test_points_and_ensembles_on_a_cluster(cluster):
    points = {
        "forcing": s.SYNTHETIC,
        "time": {"end": "2000-11-01"},
        "grid": {"type": "points", "shape": [7]},
        "site": {"elevation": [1000 + 300 * n for n in range(7)]},
    }
    tiled = bmi_snow.run({**points, "output": {}}, scheduler=cluster.scheduler_address, tiles=3)
    xr.testing.assert_equal(tiled.load(), bmi_snow.run(points))
    settings = {"parameters": ["precipitation_factor"], "members": 70}
    spread = bmi_snow.ensemble(**settings, scheduler=cluster.scheduler_address)
    xr.testing.assert_equal(spread, bmi_snow.ensemble(**settings))


def wait_for(condition):
    deadline = time.monotonic() + 240
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@posix
@pytest.mark.parametrize("stop", ["interrupt", "kill", "full disk"])
def test_a_stopped_run_opens_and_resumes_to_the_same_result(folder, stop):
    config = gridded_config(24 * 20)
    (folder / "c.yaml").write_text(yaml.safe_dump(config))
    unbroken = {"path": "whole.nc", "every": config["output"]["every"]}
    expected = bmi_snow.run({**config, "output": unbroken}).load()
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (600_000,) * 2);"
    code = f"{limit * (stop == 'full disk')}from bmi_snow.cli import main; main(['run', 'c.yaml'])"
    restore = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler);"
    with subprocess.Popen(
        [sys.executable, "-c", restore + code], stderr=subprocess.PIPE, text=True
    ) as run:
        if stop != "full disk":
            wait_for((folder / "out.nc.checkpoint").exists)
            time.sleep(0.1)
            run.send_signal(signal.SIGINT if stop == "interrupt" else signal.SIGKILL)
        _, errors = run.communicate(timeout=240)
    assert run.returncode != 0 and "Traceback" not in errors
    assert stop != "full disk" or "Cannot write" in errors

    written = xr.load_dataset("out.nc")
    assert 0 < written.sizes["time"] < expected.sizes["time"]
    xr.testing.assert_equal(written, expected.sel(time=written["time"]))
    assert "--resume" in command("run", "c.yaml", fails=True)
    assert "scheme" in command("run", "c.yaml", "--resume", "-s", "clm", fails=True)
    config["output"]["checkpoint_every"] = 300
    (folder / "c.yaml").write_text(yaml.safe_dump({**config, "threads": 1}))
    command("run", "c.yaml", "--resume")
    xr.testing.assert_equal(xr.load_dataset("out.nc"), expected)
    assert not (folder / "out.nc.checkpoint").exists()
    assert float(expected[SWE].max()) > 10


def test_an_interrupt_that_a_library_swallows_still_stops_the_run():
    shares = []

    def swallow(share):
        shares.append(share)
        with contextlib.suppress(KeyboardInterrupt):
            signal.raise_signal(signal.SIGINT)

    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            run_to_file(load_config(gridded_config(24)), resume=False, progress=swallow)
        assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
    finally:
        signal.signal(signal.SIGINT, before)
    assert shares == [3 / 24]
