"""A Zarr store holds what a file would, from one process or from many."""

import pickle
import sys
from pathlib import Path

import distributed
import numpy as np
import pytest
import support as s
import xarray as xr
import yaml
from basin import assert_same_content, on_a_raster, over_a_dem
from support import DAY, SWE, command

import bmi_snow
from bmi_snow.output import chunks
from bmi_snow.runs import checkpoints

pytestmark = pytest.mark.usefixtures("folder")

FEW = {"variables": [SWE, s.TO_SOIL, "snow_layer_thickness"]}
GRIDS = {
    "raster": {},
    "points": {"grid": {"type": "points", "shape": [54], "mask": [1, 1, 0] * 18}},
    "scalar": {"grid": {}, "site": {"utc_offset": -3.5}},
    "zones": {"site": {"utc_offset": [1] * 24 + [2] * 30}},
}


@pytest.fixture(scope="module")
def workers():
    with distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, processes=False, protocol="tcp://", host="127.0.0.1",
        silence_logs=50,
        dashboard_address="127.0.0.1:0", worker_dashboard_address="127.0.0.1:0",
    ) as cluster:  # fmt: skip
        yield cluster.scheduler_address


def listing(folder):
    return {each: each.read_bytes() for each in Path(folder).rglob("*") if each.is_file()}


@pytest.mark.slow
@pytest.mark.parametrize("grid", GRIDS)
def test_xarray_finds_in_a_store_what_a_file_holds(grid, workers, monkeypatch):
    monkeypatch.setattr(chunks, "_VALUES_AT_ONCE", 1000)  # several chunks in time, the last short
    expected = bmi_snow.run(on_a_raster("out.nc", **FEW) | GRIDS[grid]).load()
    config = on_a_raster("out.zarr", **FEW) | GRIDS[grid]
    for settings in ({}, {"scheduler": workers, "tiles": 3}):
        returned = bmi_snow.run(config, **settings)
        assert_same_content(returned, expected)
        for consolidated in (None, False):
            assert_same_content(xr.open_zarr("out.zarr", consolidated=consolidated), expected)
        assert yaml.safe_load(returned.configuration)["output"]["path"].endswith("out.zarr")
        assert sorted(each.name for each in Path().iterdir()) == ["out.nc", "out.zarr"]


@pytest.mark.slow
def test_worker_processes_write_one_store_of_a_dem():
    config = over_a_dem(path="out.zarr") | {"terrain": {"slides": False, "drift": False}}
    expected = bmi_snow.run(config).load()
    xr.testing.assert_identical(bmi_snow.run(config, scheduler=2, tiles=3).load(), expected)


@pytest.mark.slow
def test_stopped_tiles_leave_their_common_records_and_resume(workers, monkeypatch):
    config = on_a_raster("out.zarr", days=1, every=3 * s.HOUR, checkpoint_every=0, **FEW)
    expected = bmi_snow.run(config).load()
    write = checkpoints.write_restart

    def stop_the_last(path, snapshot):
        if "00003" in path.name and snapshot.index == 15:
            raise RuntimeError("stopped")
        write(path, snapshot)

    with monkeypatch.context() as patch:
        patch.setattr(checkpoints, "write_restart", stop_the_last)
        with distributed.LocalCluster(
            n_workers=1, threads_per_worker=1, processes=False, protocol="tcp://", host="127.0.0.1",
            silence_logs=50,
            dashboard_address="127.0.0.1:0", worker_dashboard_address="127.0.0.1:0",
        ) as alone, pytest.raises(RuntimeError, match="stopped"):  # fmt: skip
            bmi_snow.run(config, scheduler=alone.scheduler_address, tiles=3)
    written = xr.open_zarr("out.zarr").load()
    assert written.sizes["time"] == 5
    xr.testing.assert_equal(written, expected.isel(time=slice(5)))

    with pytest.raises(ValueError, match="--resume"):
        bmi_snow.run(config, scheduler=workers)
    with pytest.raises(ValueError, match="--resume and --scheduler"):
        bmi_snow.run(config, resume=True)
    with pytest.raises(ValueError, match="another configuration"):
        bmi_snow.run(config | {"scheme": "isba"}, scheduler=workers, resume=True)
    xr.testing.assert_identical(bmi_snow.run(config, scheduler=workers, resume=True), expected)
    assert [each.name for each in Path().iterdir()] == ["out.zarr"]


def test_tiles_do_not_take_over_the_checkpoint_of_one_process(workers):
    Path("out.zarr.checkpoint").touch()
    with pytest.raises(ValueError, match="without tiles"):
        bmi_snow.run(on_a_raster("out.zarr"), scheduler=workers, resume=True)


def test_a_host_without_an_end_writes_a_store():
    output = {"path": "out.zarr", "variables": [SWE]}
    model = s.start(cells=3, time={"start": "2001-01-05"}, output=output)
    assert xr.open_zarr("out.zarr").sizes["time"] == 0
    model.set_value("utc_offset", np.full(3, 2.0))
    seen = []
    for hour in range(1100):  # more than a chunk
        s.advance(model, snow=1e-5 * np.arange(3) * (hour % 3))
        seen.append(s.get(model, SWE))
    assert xr.open_zarr("out.zarr").sizes["time"] == 1024
    model.finalize()
    result = xr.open_zarr("out.zarr")
    np.testing.assert_array_equal(result[SWE], seen)
    assert result["time"].values[0] == np.datetime64("2001-01-04T23:00")


def test_the_commands_write_replace_and_plot_a_store():
    Path("c.yaml").write_text(yaml.safe_dump(on_a_raster(days=1)))
    for _ in range(2):
        assert "out.zarr" in command("run", "c.yaml", "-o", "out.zarr")
    command("plot", "out.zarr")
    assert Path("out.png").read_bytes().startswith(b"\x89PNG")
    drawn = bmi_snow.plot("out.zarr", "season", variable=SWE).axes[0].lines[0].get_ydata()
    np.testing.assert_allclose(drawn, xr.open_zarr("out.zarr")[SWE].mean(["y", "x"]))


def test_an_earlier_result_never_shows_the_next_run():
    first = bmi_snow.run(on_a_raster("out.zarr", **FEW))
    saved = pickle.dumps(first)
    kept = pickle.loads(saved).load()
    second = bmi_snow.run(on_a_raster("out.zarr", **FEW) | {"initial": {SWE: 90.0}})
    assert second[SWE].min() > kept[SWE].max()
    for each in (first, pickle.loads(saved)):
        with pytest.raises(bmi_snow.BmiSnowError, match="replaced, changed or removed"):
            each[SWE].load()


def test_a_forgotten_model_does_not_write_into_the_next_store():
    forgotten = s.start(**on_a_raster("out.zarr", **FEW))
    forgotten.update_until(DAY)
    bmi_snow.run(on_a_raster("out.zarr", **FEW) | {"initial": {SWE: 90.0}})
    before = listing("out.zarr")
    with pytest.raises(bmi_snow.BmiSnowError, match="replaced or removed"):
        forgotten.finalize()
    assert listing("out.zarr") == before


@pytest.mark.parametrize("tiled", [False, True])
@pytest.mark.parametrize("holds", ["papers", "another store", "notes.txt", f"{SWE}/notes.txt"])
def test_a_folder_with_anything_else_is_not_replaced(holds, tiled, workers):
    config = on_a_raster("out.zarr", days=1, **FEW)
    if holds == "papers":
        Path("out.zarr").mkdir()
        Path("out.zarr/thesis.tex").write_text("years of work")
    elif holds == "another store":
        xr.Dataset({"a": ("x", [1.0])}).to_zarr("out.zarr", zarr_format=2)
    else:
        bmi_snow.run(config)
        Path("out.zarr", holds).write_text("mine")
    before = listing(".")
    with pytest.raises(ValueError, match="bmi-snow did not write"):
        bmi_snow.run(config, scheduler=workers if tiled else None)
    assert listing(".") == before


@pytest.mark.skipif(sys.platform == "win32", reason="Windows needs a privilege to make a link")
def test_an_empty_folder_is_used_through_a_link():
    Path("scratch").mkdir()
    Path("out.zarr").symlink_to("scratch")
    for _ in range(2):
        assert bmi_snow.run(on_a_raster("out.zarr", days=1, **FEW)).sizes["time"] == 24
    assert Path("out.zarr").is_symlink() and Path("scratch", SWE).is_dir()


@pytest.mark.parametrize("tiled", [False, True])
def test_a_store_that_is_the_forcing_is_not_replaced(tiled, workers):
    output = {"path": "out.zarr", "variables": list(s.INPUT_NAMES.values())}
    bmi_snow.run({"forcing": {"path": s.write_alma("f.nc", s.storms(24))}, "output": output})
    with pytest.raises(ValueError, match="overwrite an input"):
        config = {"forcing": {"path": "out.zarr"}, "output": output}
        bmi_snow.run(config, scheduler=workers if tiled else None)
    assert xr.open_zarr("out.zarr").sizes["time"] == 24


@pytest.mark.parametrize(("path", "tiled"), [("o.zarr", False), ("o.zarr", True), ("o.nc", True)])
def test_results_from_before_a_restart_are_not_replaced(path, tiled, workers):
    settings = {"scheduler": workers if tiled else None}
    bmi_snow.run(on_a_raster(path, **FEW), **settings).close()
    model = s.start(**on_a_raster())
    model.update_until(DAY)
    model.save_state("restart.nc")
    config = on_a_raster(path, **FEW) | {"initial": {"restart": "restart.nc"}}
    with pytest.raises(ValueError, match="before the restart"):
        bmi_snow.run(config, **settings)


def test_without_zarr_the_extra_is_named(monkeypatch):
    bmi_snow.run(on_a_raster("old.zarr", days=1, **FEW))
    monkeypatch.setitem(sys.modules, "zarr", None)
    with pytest.raises(ValueError, match=r"Writing .*out.zarr needs zarr.*bmi-snow\[zarr\]"):
        bmi_snow.run(on_a_raster("out.zarr"))
    assert not Path("out.zarr").exists()
    with pytest.raises(ValueError, match=r"Reading .*old.zarr needs zarr"):
        bmi_snow.plot("old.zarr")
