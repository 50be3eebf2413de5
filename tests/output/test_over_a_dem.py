"""What the output of a grid from a DEM holds, and what a masked cell costs."""

import pickle

import numpy as np
import pyproj
import pytest
import support as s
import xarray as xr
from basin import HEIGHTS, MASK, assert_same_content, over_a_dem
from support import DAY, HOUR, SWE

import bmi_snow
from bmi_snow.builder.models import Builder
from bmi_snow.builder.output import output_in_memory
from bmi_snow.config.loading import validate
from bmi_snow.quantities.variables import BY_FIELD
from bmi_snow.runs.loop import Run

pytestmark = pytest.mark.usefixtures("folder")


@pytest.mark.slow
@pytest.mark.parametrize(("degrees", "code"), [(False, 32632), (True, 4326)])
def test_the_default_is_daily_maps_with_the_heights_of_all_cells(degrees, code):
    with bmi_snow.run(over_a_dem(degrees, path="out.nc")) as result:
        assert (result["time"].diff("time") == np.timedelta64(1, "D")).all()
        maps = {name for name, each in result.items() if each.ndim == 3}
        optional = {
            BY_FIELD[n].name for n in ("land_ice", "ice_melt", "transport") if n in BY_FIELD
        }
        assert maps - optional == {SWE, s.DEPTH, s.COVER, s.TO_SOIL}
        np.testing.assert_array_equal(result["surface_altitude"], HEIGHTS)
        np.testing.assert_array_equal(result[SWE][-1].notnull(), MASK)
        for name in (SWE, "surface_altitude"):
            assert pyproj.CRS.from_cf(result[result[name].grid_mapping].attrs).to_epsg() == code
    s.assert_follows_cf("out.nc")


def test_each_default_gives_way_by_itself():
    with bmi_snow.run(over_a_dem(every=12 * HOUR)) as result:
        assert result.sizes["time"] == 8 and s.SENSIBLE not in result
    with bmi_snow.run(over_a_dem(variables=[s.SENSIBLE])) as result:
        assert result.sizes["time"] == 4 and SWE not in result


def test_memory_file_and_store_hold_the_same(folder):
    kept = bmi_snow.run(over_a_dem())
    with bmi_snow.run(over_a_dem(path="out.nc")) as written:
        assert float(written[SWE].max()) > 1
        for chosen in (
            {"y": 33, "x": 44}, {"time": 2, "y": 0, "x": 0}, {"time": 3, "y": 66, "x": 2},
            {"time": [3, 0], "y": slice(60, 20, -3), "x": [2, 45, 44]},
        ):  # fmt: skip
            xr.testing.assert_equal(kept[SWE].isel(chosen), written[SWE].isel(chosen))
        assert_same_content(pickle.loads(pickle.dumps(kept)), written)
        assert_same_content(bmi_snow.run(over_a_dem(path="out.zarr")), written)
    # No chunk is stored where no cell runs.
    stored = xr.open_zarr("out.zarr")[SWE].encoding["chunks"]
    touched = {(row // stored[1], column // stored[2]) for row, column in np.argwhere(MASK)}
    assert len(list((folder / "out.zarr" / SWE).glob("0.*"))) == len(touched) < 6


def test_the_buffer_is_by_active_cell_and_any_batches_give_the_same_records():
    config = validate(over_a_dem(every=DAY))
    kept = []
    for hours in (5, 6, 96):
        model = Builder().model(config)
        output, writer = output_in_memory(model, config)
        assert output.recorder.buffer.shape[2] == MASK.sum()
        run = Run(model, output)
        kept.append(writer)
        for time in (*np.arange(hours, 96, hours), 96):
            run.update_until(time * HOUR)
    expected = kept.pop().take("water_to_soil")
    for each in kept:
        np.testing.assert_array_equal(each.bounds, DAY * np.array([[0, 1], [1, 2], [2, 3], [3, 4]]))
        np.testing.assert_array_equal(each.take("water_to_soil"), expected)


def test_threads_record_each_cell_in_its_place():
    cells = np.arange(6000)
    config = {
        "forcing": s.SYNTHETIC,
        "time": {"start": "2001-01-05", "end": "2001-01-09"},
        "grid": {"type": "points", "shape": [len(cells)], "mask": (cells % 3 > 0) * 1},
        "initial": {SWE: 10.0 + cells / 10},
        "output": {"every": DAY, "variables": [SWE]},
        "threads": 3,
    }
    model = s.start(**config)
    model.update_until(4 * DAY)
    last = s.get(model, SWE)
    model.finalize()
    np.testing.assert_array_equal(xr.load_dataset("snow.nc")[SWE][-1], last)
