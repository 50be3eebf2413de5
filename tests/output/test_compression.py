"""A finished file is compressed, and an unfinished one is in a classic format that holds it."""

import shutil
from pathlib import Path
from types import SimpleNamespace

import netCDF4
import numpy as np
import pytest
import support as s
import xarray as xr
from basin import assert_same_content, on_a_raster, over_a_dem
from support import DAY, SWE

import bmi_snow
from bmi_snow.analysis.running.to_file import run_to_file
from bmi_snow.config.loading import validate
from bmi_snow.geo.grid import from_axes
from bmi_snow.output import classic, repacking
from bmi_snow.output.cf_layout import Contents, Layout
from bmi_snow.quantities.variables import PUBLIC

pytestmark = pytest.mark.usefixtures("folder")


def format_of(path):
    with netCDF4.Dataset(path) as dataset:
        return dataset.data_model


@pytest.mark.slow
@pytest.mark.parametrize("grid", ["raster", "points", "scalar", "dem"])
def test_compression_changes_nothing_but_the_size(grid, monkeypatch):
    config = over_a_dem(path="out.nc") if grid == "dem" else on_a_raster("out.nc")
    if grid == "points":
        config["grid"] = {"type": "points", "shape": [54]}
    if grid == "scalar":
        config |= {"grid": {}, "site": {}, "time": {}}
    with monkeypatch.context() as patch:
        patch.setattr(repacking, "compress", lambda *_: None)
        plain = bmi_snow.run(config).load()
    size = Path("out.nc").stat().st_size
    assert_same_content(bmi_snow.run(config), plain)
    assert Path("out.nc").stat().st_size < size / (5 if grid == "dem" else 1.1)
    assert {each.name for each in Path().iterdir()} <= {"out.nc", "dem.nc"}


def test_a_host_gets_a_compressed_file_at_finalize():
    model = s.start(**on_a_raster("out.nc"))
    model.update_until(2 * DAY)
    last = s.get(model, SWE)
    model.finalize()
    result = xr.load_dataset("out.nc")
    assert result[SWE].encoding["zlib"]
    np.testing.assert_array_equal(result[SWE][-1].values.ravel(), last)


def test_a_forgotten_model_leaves_the_next_file_alone():
    forgotten = s.start(**on_a_raster("out.nc"))
    forgotten.update_until(DAY)
    bmi_snow.run(on_a_raster("out.nc")).close()
    written = Path("out.nc").read_bytes()
    forgotten.finalize()
    assert Path("out.nc").read_bytes() == written


def test_a_disk_without_room_is_told_of_and_the_result_stays(monkeypatch, caplog):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=10**5))
    assert_same_content(bmi_snow.run(on_a_raster("out.nc")), bmi_snow.run(on_a_raster()))
    assert "ends in .zarr" in caplog.text and "left uncompressed" in caplog.text
    assert format_of("out.nc") == classic.USUAL


def layout_of(rows, columns, name):
    grid = from_axes(np.arange(float(rows)), np.arange(float(columns)), False)
    layers = {"soil_layer": np.arange(8.0)}
    return Layout(grid, Contents([PUBLIC[name], PUBLIC[s.DEPTH]], {}, layers, {}))


@pytest.mark.parametrize(
    ("rows", "columns", "name", "expected"),
    [
        (2**14, 2**15 - 1, SWE, classic.USUAL),
        (2**14, 2**15, SWE, classic.WIDE),
        (2**13, 2**13 - 1, "soil_layer_temperature", classic.USUAL),
        (2**13, 2**13, "soil_layer_temperature", classic.WIDE),
    ],
)
def test_a_record_of_4_gib_needs_the_wide_format(rows, columns, name, expected):
    layout = layout_of(rows, columns, name)
    assert classic.format_for(layout, 10, Path("out.nc")) == expected
    with netCDF4.Dataset("out.nc", "w", format=expected) as dataset:
        classic.define(dataset, layout)
    assert format_of("out.nc") == expected


def test_too_many_records_need_it_too_and_a_library_without_it_is_refused(monkeypatch):
    small = layout_of(2, 2, SWE)
    assert classic.format_for(small, 2**31, Path("out.nc")) == classic.WIDE
    monkeypatch.setattr(netCDF4, "__has_cdf5_format__", False)
    monkeypatch.setattr(classic, "_MOST_BYTES", 100)
    Path("out.nc").write_text("earlier")
    with pytest.raises(ValueError, match=r"too large for classic NetCDF.*limit is 4.*\.zarr"):
        bmi_snow.run(on_a_raster("out.nc"))
    assert Path("out.nc").read_text() == "earlier"


@pytest.mark.slow
def test_the_wide_format_stops_and_resumes(monkeypatch):
    monkeypatch.setattr(classic, "_MOST_BYTES", 100)
    config = on_a_raster("out.nc", days=1, checkpoint_every=0)

    def stop(done):
        if done >= 0.5:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        run_to_file(validate(config), False, progress=stop)
    assert format_of("out.nc") == classic.WIDE
    assert xr.load_dataset("out.nc").sizes["time"] == 12
    assert_same_content(bmi_snow.run(config, resume=True), bmi_snow.run(on_a_raster(days=1)))
