"""The same weather in memory, in workbooks, Zarr, GRIB and archives, and their limits."""

import gzip
import pickle
import sys
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest
import support as s
import xarray as xr
from support import read_forcing
from weather import Spell

import bmi_snow
from bmi_snow.forcing.formats import arrays, workbooks
from bmi_snow.text import decoding

pytestmark = pytest.mark.usefixtures("folder")
W = Spell()


def dataset():
    table = W.table().set_index("time")
    pairs = {heading: heading[:-1].split(" [") for heading in table}
    content = {n: ("time", table[h].to_numpy(), {"units": u}) for h, (n, u) in pairs.items()}
    return xr.Dataset(content, {"time": W.starts})


def grid():
    return dataset().expand_dims(lat=[47.0, 47.5], lon=[0.0, 0.5, 1.0])


def workbook():
    with pd.ExcelWriter("f.xlsx") as book:
        pd.DataFrame({"remark": ["temp was calibrated"]}).to_excel(book, sheet_name="about")
        W.table().to_excel(book, sheet_name="hourly", index=False, startrow=2)
    return {"path": "f.xlsx"}


def zarr():
    grid().to_zarr("f.zarr", consolidated=False)
    return {"path": "f.zarr"}


def zipped_netcdf():
    with zipfile.ZipFile("f.zip", "w") as archive:
        for n, names in enumerate((["temp", "rh", "wind"], ["sw", "lw", "pressure", "precip"])):
            grid()[names].to_netcdf(f"{n}.nc")
            archive.write(f"{n}.nc")
    return {"path": "f.zip"}


def zipped_series():
    parts = (
        {"t2m": W.kelvin, "d2m": W.dew}, {"u10": W.east, "v10": W.north},
        {"sp": W.pascal, "tp": W.mm / 1e3}, {"ssrd": 3600 * W.shortwave, "strd": 3600 * W.longwave},
    )  # fmt: skip
    with zipfile.ZipFile("f.zip", "w") as archive:
        for n, part in enumerate(parts):
            table = pd.DataFrame({"valid_time": W.ends, **part})
            archive.writestr(f"{n}.csv", table.to_csv(index=False))
    return {"path": "f.zip"}


def gzipped():
    Path("f.csv.gz").write_bytes(gzip.compress(W.table().to_csv(index=False).encode()))
    return {"path": "f.csv.gz"}


CORNERS = {
    "latitudeOfFirstGridPointInDegrees": 47.5, "latitudeOfLastGridPointInDegrees": 47,
    "longitudeOfFirstGridPointInDegrees": 0, "longitudeOfLastGridPointInDegrees": 0.5,
    "iDirectionIncrementInDegrees": 0.5, "jDirectionIncrementInDegrees": 0.5,
}  # fmt: skip


def grib():
    """A forecast whose sums and means run on from its start, a file for each hour."""
    import eccodes

    fields = {
        (0, 0, 2): W.kelvin, (1, 0, 2): W.specific, (3, 0, 0): W.pascal, (2, 2, 10): W.east,
        (2, 3, 10): W.north, (5, 3, 0): W.longwave, (1, 8, 0): W.mm.cumsum(),
        (4, 7, 0): W.shortwave.cumsum() / np.arange(1, 73),
    }  # fmt: skip
    for hour in range(72):
        with Path(f"f{hour:02}.grib2").open("wb") as file:
            for (category, number, height), values in fields.items():
                keys = {"centre": 7, "Ni": 2, "Nj": 2, "dataDate": 20210110, "dataTime": 0}
                keys |= CORNERS
                kind = {(1, 8): "accum", (4, 7): "avg"}.get((category, number))
                keys |= (
                    {"stepType": kind, "stepRange": f"0-{hour + 1}"} if kind else {"step": hour + 1}
                )
                keys |= {"parameterCategory": category, "parameterNumber": number}
                keys |= {"typeOfLevel": "heightAboveGround", "level": height} if height else {}
                message = eccodes.codes_grib_new_from_samples("regular_ll_sfc_grib2")
                for name, value in (keys | {"packingType": "grid_ieee", "precision": 2}).items():
                    eccodes.codes_set(message, name, value)
                eccodes.codes_set_values(message, np.full(4, values[hour]))
                eccodes.codes_write(message, file)
                eccodes.codes_release(message)
    return {"path": "*.grib2"}


CONTAINERS = {
    "frame": lambda: {"data": W.table()},
    "indexed frame": lambda: {"data": W.table().set_index("time").rename_axis(None)},
    "frame with a zone": lambda: {"data": W.table().set_index("time").tz_localize("UTC")},
    "dataset": lambda: {"data": dataset()},
    "frame as a dataset": lambda: {"data": W.table().set_index("time").to_xarray()},
    "lazy grid": lambda: {"data": grid().chunk(time=10)},
    **{f.__name__: f for f in (workbook, zarr, zipped_netcdf, zipped_series, gzipped, grib)},
}


@pytest.mark.slow
@pytest.mark.parametrize("container", CONTAINERS)
def test_the_container_makes_no_difference(container, folder):
    forcing = CONTAINERS[container]()
    before = set(folder.rglob("*"))
    records, values = read_forcing(forcing)
    W.assert_read(records, values)
    rounding = "slightly below 0" if container == "grib" else "?"
    assert [each for each in records.notes if rounding not in each] == []
    assert set(folder.rglob("*")) == before


def test_data_in_memory_are_neither_changed_nor_written_out():
    data = grid()
    result = bmi_snow.run({"forcing": {"data": data}, "output": {"path": "o.nc"}})
    assert result[s.SWE].shape == (72, 2, 3)
    assert len(result.attrs["configuration"]) < 500
    xr.testing.assert_identical(data, grid())


def test_a_model_on_data_in_memory_can_be_pickled():
    model = bmi_snow.BmiSnow()
    model.initialize({"forcing": {"data": W.table()}})
    model.update_until(86400.0)
    copy = pickle.loads(pickle.dumps(model))
    for each in (model, copy):
        each.update_until(each.get_end_time())
    assert s.get(copy, s.SWE) == s.get(model, s.SWE) > 0


def test_other_data_are_refused():
    with pytest.raises(ValueError, match="Dataset or a pandas DataFrame"):
        read_forcing({"data": [1, 2]})


def test_a_missing_library_names_its_extra(monkeypatch):
    forcing = workbook()
    monkeypatch.setitem(sys.modules, "python_calamine", None)
    with pytest.raises(ValueError, match="extra 'excel'"):
        read_forcing(forcing)


@pytest.mark.parametrize("container", [workbook, zipped_netcdf, zipped_series, gzipped])
def test_the_limit_on_size_holds_for_what_is_unpacked(container, monkeypatch):
    forcing = container()
    monkeypatch.setattr(decoding.require_size, "__defaults__", (3000,))
    with pytest.raises(ValueError, match="MiB"):
        read_forcing(forcing)


def test_a_sheet_or_a_store_that_only_claims_to_be_vast_is_refused(monkeypatch):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["ALL1000000"] = 1
    book.save("f.xlsx")
    with pytest.raises(ValueError, match=f"over {workbooks.MOST_CELLS:,} cells"):
        read_forcing({"path": "f.xlsx"})
    monkeypatch.setattr(arrays, "MOST_CELLS", 5)
    with pytest.raises(ValueError, match="over 5 cells"):
        read_forcing(zarr())


@pytest.mark.slow
@pytest.mark.parametrize("container", [workbook, zipped_series, gzipped, grib])
def test_a_file_that_was_cut_short_is_refused(container, folder):
    forcing = container()
    path = max(folder.glob(forcing["path"]))
    path.write_bytes(path.read_bytes()[:-60])
    with pytest.raises(bmi_snow.BmiSnowError, match=path.name):
        read_forcing(forcing)
