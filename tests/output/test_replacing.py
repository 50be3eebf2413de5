"""A new run replaces an output that is still open, and the old result never shows its numbers."""

import contextlib
import copy
import errno
import ntpath
import os
import pickle
import time
from pathlib import Path

import distributed
import numpy as np
import pytest
import support as s
import xarray as xr
import yaml
from support import SWE, command

import bmi_snow

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("folder")]
REPLACED = "replaced, changed or removed"


def config(factor, **more):
    return {
        "forcing": s.SYNTHETIC,
        "time": {"start": "2001-01-05", "end": "2001-01-12"},
        "grid": {"type": "points", "shape": [4]},
        "parameters": {"precipitation_factor": factor},
        "output": {"path": "out.nc"},
        **more,
    }


def swe(factor):
    values = bmi_snow.run(config(factor, output=None))[SWE].values
    assert values.max() > 5
    return values


@pytest.fixture
def windows(monkeypatch):
    """A file that any descriptor of this process has open cannot be removed or renamed."""
    descriptors = Path("/proc/self/fd")
    if not descriptors.is_dir():
        pytest.skip("needs a list of the open files")

    def refusing(function):
        def call(*paths, **settings):
            for path in paths:
                for descriptor in descriptors.iterdir():
                    held = False
                    with contextlib.suppress(OSError):
                        held = descriptor.samefile(path)
                    if held:
                        raise PermissionError(errno.EACCES, "The file is being used", str(path))
            return function(*paths, **settings)

        return call

    for name in ("unlink", "remove", "rename", "replace"):
        monkeypatch.setattr(os, name, refusing(getattr(os, name)))


@pytest.fixture(scope="module")
def workers():
    with distributed.LocalCluster(
        n_workers=1, threads_per_worker=1, processes=False, protocol="tcp://", host="127.0.0.1",
        silence_logs=50,
        dashboard_address="127.0.0.1:0", worker_dashboard_address="127.0.0.1:0",
    ) as cluster:  # fmt: skip
        yield cluster.scheduler_address


@pytest.fixture(params=["file", "tiles"])
def run(request):
    tiled = request.param == "tiles"
    settings = {"scheduler": request.getfixturevalue("workers"), "tiles": 2} if tiled else {}
    return lambda factor: bmi_snow.run(config(factor), **settings)


@pytest.mark.skipif(os.name != "posix", reason="Windows cannot remove an open file")
def test_an_open_result_keeps_its_values(run):
    first, second = run(1.0), run(2.0)
    np.testing.assert_array_equal((second - first)[SWE], swe(2.0) - swe(1.0))


@pytest.mark.parametrize("fate", ["closed", "pickled", "crowded out"])
def test_a_result_that_must_open_its_file_again_fails(run, fate):
    with xr.set_options(file_cache_maxsize=1 if fate == "crowded out" else 128):
        first = run(1.0)
        saved = pickle.dumps(first)
        if fate != "crowded out":
            first.close()
            with pickle.loads(saved) as twin:
                np.testing.assert_array_equal(twin[SWE], swe(1.0))
        second = run(2.0)
        with pytest.raises(bmi_snow.BmiSnowError, match=REPLACED):
            (pickle.loads(saved) if fate == "pickled" else first)[SWE].load()
        np.testing.assert_array_equal(second[SWE], swe(2.0))


def test_time_stamps_in_whole_seconds_still_tell_two_runs_apart(monkeypatch):
    stat = os.stat

    def coarse(*given, **settings):
        status = stat(*given, **settings)
        even = int(status.st_mtime) // 2 * 2
        return os.stat_result(tuple(status), {"st_mtime": even, "st_mtime_ns": even * 10**9})

    swe(1.0)
    monkeypatch.setattr(os, "stat", coarse)
    time.sleep(2.05 - time.time() % 2)
    first = bmi_snow.run(config(1.0))
    first.close()
    bmi_snow.run(config(2.0)).close()
    with pytest.raises(bmi_snow.BmiSnowError, match=REPLACED):
        first[SWE].load()


def test_windows_replaces_an_output_that_results_hold_open(windows, run):
    first, loaded = run(1.0), run(3.0).load()
    held = run(1.5)
    copies = [copy.deepcopy(held), pickle.loads(pickle.dumps(held))]
    held.close()
    assert all(each[s.DEPTH].max() > 0 for each in copies)  # which opens the file again
    with pytest.raises(PermissionError):
        next(Path().rglob("*.nc")).unlink()
    np.testing.assert_array_equal(run(2.0)[SWE], swe(2.0))
    np.testing.assert_array_equal(loaded[SWE], swe(3.0))
    for each in (first, held, *copies):
        with pytest.raises(bmi_snow.BmiSnowError, match=REPLACED):
            each[SWE].load()


def test_windows_leaves_other_results_open_and_names_a_file_that_others_hold(windows):
    other = bmi_snow.run(config(3.0, output={"path": "other.nc"}))
    first = bmi_snow.run(config(1.0))
    with Path("out.nc").open("rb"), pytest.raises(ValueError, match=r"out\.nc.*open elsewhere"):
        bmi_snow.run(config(2.0))
    np.testing.assert_array_equal(first[SWE], swe(1.0))
    np.testing.assert_array_equal(other[SWE], swe(3.0))


def test_windows_lets_a_host_and_the_commands_replace_it(windows):
    Path("c.yaml").write_text(yaml.safe_dump(config(2.0)))
    for replace in (
        lambda: s.start(**config(2.0)).finalize(),
        lambda: command("run", "c.yaml"),
        lambda: command("ensemble", "-n", 2, "-o", "out.nc"),
    ):
        first = bmi_snow.run(config(1.0))
        replace()
        with pytest.raises(bmi_snow.BmiSnowError, match=REPLACED):
            first[SWE].load()
    command("plot", "out.nc")
    command("ensemble", "-n", 3, "-o", "out.nc")
    assert xr.load_dataset("out.nc").sizes["member"] == 3


@pytest.mark.skipif(os.name != "posix", reason="Windows cannot remove an open file")
def test_an_ensemble_is_not_written_into_an_open_result():
    first = bmi_snow.run(config(1.0))
    command("ensemble", "-n", 2, "-o", "out.nc")
    np.testing.assert_array_equal(first[SWE], swe(1.0))


def test_init_takes_files_on_another_drive(folder, monkeypatch):
    def relpath(path, start):
        def on_drive(each):
            drive, *rest = Path(each).absolute().relative_to(folder).parts
            return ntpath.join(f"{drive}:\\", *rest)

        return ntpath.relpath(on_drive(path), on_drive(start)).replace("\\", os.sep)

    for drive in "CD":
        (folder / drive).mkdir()
    near = s.write_alma(Path("C/a.nc"), s.storms(24), "2005-01-01")
    far = s.write_alma(Path("D/b.nc"), s.storms(24), "2005-01-02")
    with monkeypatch.context() as patch:
        patch.setattr(os.path, "relpath", relpath)
        command("init", near, far, "-o", "C/snow.yaml")
    written = yaml.safe_load(Path("C/snow.yaml").read_text())
    assert written["forcing"]["path"] == ["a.nc", str(folder / far)]
    assert bmi_snow.run("C/snow.yaml").sizes["time"] == 48
