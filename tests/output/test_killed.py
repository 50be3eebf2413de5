"""Whenever a run dies, its output opens, and it resumes to the same bits."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest
import support as s
import xarray as xr
import yaml
from basin import assert_same_content, on_a_raster

import bmi_snow
from bmi_snow.analysis.results.files import open_result
from bmi_snow.runs import checkpoints

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("folder")]

# The run kills itself before or after a call, so that the moment is certain.
DYING = """
import itertools, os, signal
from bmi_snow.output import repacking
from bmi_snow.output.stores import store
from bmi_snow.cli import main
call, calls = {function}, itertools.count(1)
def dying(*given):
    call(*given)
    if next(calls) == {count}:
        os.kill(os.getpid(), signal.SIGKILL)
{function} = dying
main(["run", "c.yaml"])
"""


def assert_resumes(path, expected, complete):
    written = xr.load_dataset(path)
    assert (written.sizes["time"] == expected.sizes["time"]) == complete
    assert written.sizes["time"] > 0
    xr.testing.assert_equal(written, expected.isel(time=slice(written.sizes["time"])))
    assert "--resume" in s.command("run", "c.yaml", fails=True)
    s.command("run", "c.yaml", "--resume")
    assert_same_content(xr.load_dataset(path), expected)
    assert sorted(each.name for each in Path().iterdir()) == ["c.yaml", path]
    assert not list(Path().rglob("*.tmp"))


@pytest.mark.skipif(os.name != "posix", reason="uses SIGKILL")
@pytest.mark.parametrize(
    ("path", "function", "count"),
    [
        ("out.nc", "repacking._copy", 1),
        ("out.nc", "repacking.compress", 1),
        ("out.zarr", "store.Path.write_bytes", 300),
    ],
)
def test_a_killed_run_opens_and_resumes(path, function, count):
    config = on_a_raster(path, days=1, checkpoint_every=0, every=3 * s.HOUR)
    Path("c.yaml").write_text(yaml.safe_dump(config))
    expected = bmi_snow.run(config).load()
    run = subprocess.run([sys.executable, "-c", DYING.format(function=function, count=count)])
    assert run.returncode == -signal.SIGKILL
    assert_resumes(path, expected, complete=path == "out.nc")


def test_a_compressed_file_resumes_from_an_earlier_checkpoint(monkeypatch):
    config = on_a_raster("out.nc", days=1, checkpoint_every=0)
    Path("c.yaml").write_text(yaml.safe_dump(config))
    write = checkpoints.write_restart

    def keep_the_tenth(path, snapshot):
        write(path.with_name("tenth") if snapshot.index == 10 else path, snapshot)

    with monkeypatch.context() as patch:
        patch.setattr(checkpoints, "write_restart", keep_the_tenth)
        expected = bmi_snow.run("c.yaml").load()
    assert expected[s.SWE].encoding["zlib"]
    Path("tenth").rename("out.nc.checkpoint")
    assert_resumes("out.nc", expected, complete=True)


def test_a_store_opens_after_every_change_on_the_disk(monkeypatch):
    """From the moment that it takes the place of an earlier run's."""
    names = [s.SWE, "snow_layer_thickness"]
    config = on_a_raster("out.zarr", days=1, every=8 * s.HOUR, variables=names, checkpoint_every=0)
    expected = bmi_snow.run(config).load()
    moments = []

    def copying(function):
        def call(*paths):
            function(*paths)
            if Path("out.zarr").exists() and "out.zarr" in Path(paths[1]).parts:
                moments.append(shutil.copytree("out.zarr", f"{len(moments)}.zarr"))

        return call

    with monkeypatch.context() as patch:
        for name in ("rename", "replace"):
            patch.setattr(os, name, copying(getattr(os, name)))
        bmi_snow.run(config)
    lengths = []
    for each in moments:
        for written in (open_result(Path(each)), xr.open_zarr(each, consolidated=False)):
            lengths.append(written.sizes["time"])
            for name in names:
                first = expected[name].values[: lengths[-1]]
                assert written[name].values.tobytes() == first.tobytes()
    assert set(lengths) == {0, 1, 2, 3}


def test_a_store_on_a_full_disk_keeps_its_records(monkeypatch):
    config = on_a_raster("out.zarr", days=1, variables=[s.SWE], checkpoint_every=0)
    Path("c.yaml").write_text(yaml.safe_dump(config))
    expected = bmi_snow.run(config).load()
    write, room = Path.write_bytes, iter(range(60))

    def write_half(path, content):
        if next(room, None) is None:
            write(path, content[: len(content) // 2])
            raise OSError(28, "No space left on device")
        write(path, content)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", write_half)
        assert "No space left on device. It keeps the" in s.command("run", "c.yaml", fails=True)
    assert_resumes("out.zarr", expected, complete=False)
