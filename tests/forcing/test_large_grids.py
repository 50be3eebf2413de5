"""A grid that is too large to survey before its run. Small windows make a small one so."""

import logging
import weakref
from collections import Counter
from pathlib import Path

import netCDF4
import numpy as np
import pandas as pd
import pytest
import support as s
import xarray as xr
from support import HOUR

import bmi_snow
from bmi_snow.builder.models import Builder
from bmi_snow.config.loading import validate
from bmi_snow.errors import InputError
from bmi_snow.forcing import records as forcing_records
from bmi_snow.forcing.formats import arrays, slabs
from bmi_snow.forcing.steps import series
from bmi_snow.runs.loop import Run

pytestmark = pytest.mark.usefixtures("folder")
HOURS, SHAPE = 288, (5, 4)
NAMES = [name for name, _ in s.ALMA.values()]
BASIN = np.zeros(SHAPE, int)
BASIN[1:3, 1:3], BASIN[3, 1] = 1, 1
DAILY = {"path": "snow.nc", "every": 86400, "variables": [s.SWE]}


def weather():
    storms, random = s.storms(HOURS), np.random.default_rng(0)
    content = {
        name: (
            ("time", "y", "x"),
            (storms[short][:, None, None] * random.uniform(0.995, 1, SHAPE)).astype("f4"),
            {"units": units},
        )
        for short, (name, units) in s.ALMA.items()
    }
    return xr.Dataset(content, {"time": pd.date_range("2005-01-01", periods=HOURS, freq="h")})


def flawed():
    """Noise and gaps that are repaired, all of them late."""
    data = weather()
    data["Tair"][198:203, 1, 1] = data["SWdown"][249:254, 2] = data["Qair"][280] = np.nan
    data["Wind"][101, 2, 2], data["Wind"][270, 3, 1] = -999.0, -0.2
    return data


@pytest.fixture
def large(monkeypatch):
    """From its call on, a window is 5 records, and 40 are read ahead."""

    def make_it_so():
        monkeypatch.setattr(forcing_records, "WINDOW_VALUES", 8 * 20 * 5)
        monkeypatch.setattr(series, "_FILLED_AT_ONCE", 200)

    return make_it_so


@pytest.fixture
def loads(monkeypatch):
    """The variable, file, rows and box of each read from a file."""
    seen, load = [], arrays._Reader._load

    def noting(reader, stored, box, rows):
        seen.append((stored.name, reader.file.label, rows, box.ranges))
        return load(reader, stored, box, rows)

    monkeypatch.setattr(arrays._Reader, "_load", noting)
    return seen


def config_of(path="f.nc", **more):
    return {"scheme": "isba", "forcing": {"path": str(Path(path).absolute())}, **more}


def write(data, storage, chunk=24):
    """Returns the path to give."""
    if storage == "zarr":
        pytest.importorskip("zarr")
        chunks = {name: {"chunks": (chunk, 3, 4)} for name in data}
        data.to_zarr("f.zarr", encoding=chunks, zarr_format=2, consolidated=False)
        return "f.zarr"
    if storage == "several":
        for first in range(0, HOURS, 72):
            data.isel(time=slice(first, first + 72)).to_netcdf(f"part_{first}.nc")
        return "part_*.nc"
    encoding = {}
    for name, values in data.items():
        if storage == "zlib":
            encoding[name] = {"zlib": True, "chunksizes": (chunk, 3, 4)}
        elif storage == "packed":
            low, high = float(values.where(values > -99).min()), float(values.max())
            values.values[values.values < -99] = np.nan
            packing = {"add_offset": (low + high) / 2, "scale_factor": (high - low) / 65000 or 1}
            encoding[name] = {"dtype": "i2", "_FillValue": -32767, **packing}
    format = "NETCDF3_64BIT" if storage == "classic" else "NETCDF4"
    data.to_netcdf("f.nc", encoding=encoding, format=format)
    return "f.nc"


STORAGES = ("plain", "classic", "zlib", "packed", "several", "zarr")


@pytest.mark.slow
@pytest.mark.parametrize("storage", STORAGES)
def test_each_record_is_read_once(storage, large, loads):
    path = write(weather(), storage)
    large()
    bmi_snow.run(config_of(path, output=DAILY))
    times = Counter((name, file, row) for name, file, rows, _ in loads for row in rows)
    assert len(times) == len(NAMES) * HOURS
    assert set(times.values()) == {1}
    if storage in ("zlib", "zarr"):
        assert {(rows.start % 24, rows.stop % 24) for _, _, rows, _ in loads} == {(0, 0)}


@pytest.mark.slow
@pytest.mark.parametrize("storage", STORAGES)
@pytest.mark.parametrize("more", [{}, {"grid": {"mask": BASIN.tolist()}, "time": {"step": 5400}}])
def test_results_and_notes_are_those_of_a_survey_before_the_run(storage, more, large):
    config = config_of(write(flawed(), storage), **more)
    surveyed = bmi_snow.run(config)
    assert "Qair: " in surveyed.attrs["forcing_notes"]
    large()
    assert Builder().forcing(validate(config)).checks
    xr.testing.assert_identical(bmi_snow.run(config), surveyed)


@pytest.mark.parametrize("storage", ["plain", "packed"])
def test_the_values_are_the_librarys_in_any_tile_mask_and_period(storage, large):
    write(weather(), storage)
    with netCDF4.Dataset("f.nc") as file:
        air = np.array(file["Tair"][:], float).reshape(HOURS, -1)
    large()
    config = config_of(grid={"mask": BASIN.tolist()}, time={"start": "2005-01-02T07:00"})
    for span in (slice(0, 20), slice(8, 16)):
        records = Builder().forcing(validate(config), span)
        expected = air[31:, span][:, BASIN.ravel()[span] == 1]
        for part in (slice(100, 107), slice(3, 190), slice(190, 257)):
            read = records.read(part.start, part.stop)[:, records.inputs.index("air_temperature")]
            assert np.array_equal(read, expected[part])


def test_only_the_box_around_the_cells_that_run_is_read_and_only_they_are_checked(large, loads):
    data = weather()
    data["Wind"][200, 3, 2] = 1e4  # masked, but in the box
    write(data, "plain")
    large()
    config = config_of(grid={"mask": BASIN.tolist()})
    assert Builder().forcing(validate(config)).read(0, 2).shape == (2, 8, BASIN.sum())
    masked = bmi_snow.run(config)[s.SWE].values
    assert all(box == (slice(1, 4), slice(1, 3)) for *_, box in loads)
    write(weather(), "plain")
    whole = bmi_snow.run(config_of())[s.SWE].values
    assert np.array_equal(masked, np.where(BASIN, whole, np.nan), equal_nan=True)


def test_weather_that_was_opened_for_another_mask_is_not_reused():
    write(weather(), "plain")
    builder, wider = Builder(), np.maximum(BASIN, np.eye(*SHAPE, dtype=int))
    builder.forcing(validate(config_of(grid={"mask": wider.tolist()})))
    config = validate(config_of(grid={"mask": BASIN.tolist()}))
    models = builder.model(config), Builder().model(config)
    for each in models:
        Run(each).update_until(50 * HOUR)
    assert np.array_equal(*(each.engine.table for each in models), equal_nan=True)


def test_records_around_a_window_are_not_unpacked_again_and_again(large, loads):
    write(flawed().drop_vars("LWdown"), "zlib", chunk=72)
    large()
    bmi_snow.run(config_of(site={"latitude": 46}))
    times = Counter((name, rows) for name, _, rows, _ in loads)
    assert max(times.values()) <= 2


def test_chunks_that_are_too_long_to_hold_are_read_in_parts(large, monkeypatch, loads, caplog):
    write(weather(), "zlib", chunk=144)
    expected = bmi_snow.run(config_of())
    large()
    monkeypatch.setattr(slabs, "MOST_BYTES", 4 * 20 * 25)
    loads.clear()
    xr.testing.assert_identical(bmi_snow.run(config_of()), expected)
    assert {len(rows) for _, _, rows, _ in loads} == {24}
    assert caplog.text.count("each is read 6 times") == 1


def test_what_is_read_ahead_is_let_go_file_by_file(large, monkeypatch):
    alive, most, load = [], [], arrays._Reader._load

    def noting(*arguments):
        most.append(sum(each() is not None for each in alive))
        values = load(*arguments)
        alive.append(weakref.ref(values))
        return values

    monkeypatch.setattr(arrays._Reader, "_load", noting)
    path = write(weather(), "several")
    large()
    bmi_snow.run(config_of(path))
    assert len(alive) == 8 * len(NAMES)
    assert max(most) <= len(NAMES)


def too_hot(data):
    data["Tair"][203, 2, 1] = 400.0


def beyond_a_gap(data):
    """The gap's window ends before it, and would be filled towards it."""
    data["Tair"][198:203, 2, 1] = np.nan
    too_hot(data)


def long_gap(data):
    data["Wind"][203:230, 1:] = np.nan


def endless(data):
    data["LWdown"][203, 0, 0] = np.inf


def deluge(data):
    """No value is out of range."""
    data["Rainf"][100:] = 0.005 * np.random.default_rng(1).uniform(0.5, 1.5, (HOURS - 100, 1, 1))


def spoil(fault):
    data = weather()
    fault(data)
    write(data, "plain")


@pytest.mark.slow
@pytest.mark.parametrize("fault", [too_hot, beyond_a_gap, long_gap, endless, deluge])
def test_a_late_fault_gives_the_surveys_error(fault, large):
    spoil(fault)
    with pytest.raises(InputError) as early:
        s.start(**config_of())
    large()
    model = s.start(**config_of())
    with pytest.raises(InputError) as late:
        for _ in range(HOURS):
            before = model.get_state()
            model.update()
    assert str(late.value) == str(early.value)
    np.testing.assert_equal(model.get_state(), before)
    assert fault is deluge or model.get_current_time() <= 203 * HOUR
    with pytest.raises(InputError):
        model.update()


def test_no_step_is_filled_or_estimated_from_a_bad_value(large):
    large()
    spoil(beyond_a_gap)
    with pytest.raises(InputError, match="400 K"):
        Builder().forcing(validate(config_of())).read(195, 200)
    data = weather().drop_vars("LWdown")
    data["SWdown"][203, 2, 1] = 5e3
    write(data, "plain")
    with pytest.raises(InputError, match="5000 W"):
        Builder().forcing(validate(config_of(site={"latitude": 46}))).read(190, 195)


def test_a_host_is_left_as_it_was_and_goes_on_once_the_file_is_mended(large):
    large()
    spoil(too_hot)
    model = s.start(**config_of())
    model.update_until(30 * HOUR)
    before = model.get_state()
    with pytest.raises(InputError, match=r"400 K at 2005-01-09 11:00:00 .* in cell 9"):
        model.update_until(250 * HOUR)
    np.testing.assert_equal(model.get_state(), before)
    write(weather(), "plain")
    sound = s.start(**config_of())
    for each in (model, sound):
        each.update_until(250 * HOUR)
    np.testing.assert_equal(model.get_state(), sound.get_state())


@pytest.mark.slow
@pytest.mark.parametrize("name", ["snow.nc", "snow.zarr"])
@pytest.mark.parametrize("checkpoint_every", [0, 300])
def test_a_run_keeps_its_whole_days_and_resumes_once_mended(name, checkpoint_every, large, caplog):
    pytest.importorskip("zarr")
    config = config_of(output=DAILY | {"path": name, "checkpoint_every": checkpoint_every})
    write(flawed(), "plain")
    expected = bmi_snow.run(config).load()
    expected.close()
    large()
    data = flawed()
    data["LWdown"][203, 0, 0] = 1e4
    write(data, "plain")
    with pytest.raises(InputError, match="It was read from LWdown"):
        bmi_snow.run(config)
    with xr.open_dataset(name, engine="zarr" if "zarr" in name else None) as stopped:
        assert np.array_equal(stopped[s.SWE], expected[s.SWE][:8])
        assert "had been read up to 2005-01-01 20:00" in stopped.attrs["forcing_notes"]
    write(flawed(), "plain")
    xr.testing.assert_identical(bmi_snow.run(config, resume=True), expected)
    for words in ("go on with --resume", "changed after the checkpoint"):
        assert (words in caplog.text) == (checkpoint_every == 0)


@pytest.mark.slow
def test_late_notes_reach_a_compressed_output_and_the_log_once(large, caplog):
    write(flawed(), "plain")
    config = config_of(output={"path": "snow.nc"})
    with bmi_snow.run(config) as surveyed:
        notes = surveyed.attrs["forcing_notes"]
    large()
    caplog.clear()
    with caplog.at_level(logging.WARNING), bmi_snow.run(config) as result:
        assert result.attrs["forcing_notes"] == notes
    with netCDF4.Dataset("snow.nc") as file:
        assert file[s.SWE].filters()["zlib"]
    repairs = [line for line in notes.split("\n") if " values " in line]
    assert len(repairs) == 5
    assert [caplog.text.count(line) for line in repairs] == [1] * 5


def test_a_host_that_stops_early_gets_the_notes_so_far(large, caplog):
    write(flawed(), "plain")
    large()
    model = s.start(**config_of(output=DAILY | {"path": str(Path("snow.nc").absolute())}))
    model.update_until(120 * HOUR)
    model.finalize()
    with xr.open_dataset("snow.nc") as result:
        notes = result.attrs["forcing_notes"]
    assert "Wind: 1 missing values" in notes and "Wind: 1 missing values" in caplog.text
    assert "Tair" not in notes and "had been read up to 2005-01-06" in notes


def test_a_start_that_alone_would_be_refused_is_judged_with_the_rest(large):
    data = weather()
    data["LWdown"][:24] = 590.0
    data["Tair"][:24] = 235.0
    write(data, "plain")
    with pytest.raises(InputError, match="more than a black body"):
        s.start(**config_of(time={"end": "2005-01-02"}))
    expected = bmi_snow.run(config_of())
    large()
    xr.testing.assert_identical(bmi_snow.run(config_of()), expected)


def test_tiles_bring_their_late_notes_to_one_store(large):
    distributed = pytest.importorskip("distributed")
    pytest.importorskip("zarr")
    write(flawed(), "plain")
    expected = bmi_snow.run(config_of(output=DAILY)).load()
    large()
    settings = {"processes": False, "dashboard_address": None, "threads_per_worker": 1}
    config = config_of(output=DAILY | {"path": "snow.zarr"})
    with distributed.LocalCluster(n_workers=1, host="127.0.0.1", protocol="tcp", **settings) as one:
        result = bmi_snow.run(config, scheduler=one.scheduler_address, tiles=2)
    assert np.array_equal(result[s.SWE], expected[s.SWE])
    assert "Qair: " in result.attrs["forcing_notes"]
    assert "had been read" not in result.attrs["forcing_notes"]


def test_a_host_sets_all_cells_of_a_masked_grid_and_only_those_that_run_count():
    grid = {"type": "uniform_rectilinear", "shape": list(SHAPE), "mask": BASIN.tolist()}
    model, name = s.start("isba", grid=grid), s.INPUT_NAMES["air"]
    air = np.where(BASIN, 260.0 + np.arange(20).reshape(SHAPE), -1.0).ravel()
    model.set_value(name, air)
    expected = np.where(BASIN.ravel(), air, np.nan)
    assert np.array_equal(s.get(model, name), expected, equal_nan=True)
    air[5], air[9] = 250.0, 1.0
    with pytest.raises(InputError, match="in cell 9"):
        model.set_value(name, air)
    assert np.array_equal(s.get(model, name), expected, equal_nan=True)
