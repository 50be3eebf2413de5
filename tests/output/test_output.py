import numpy as np
import pytest
import support as s
import xarray as xr
import yaml
from pytest import approx
from support import DAY, HOUR, SWE

import bmi_snow

GRIDS = {
    "scalar": {},
    "raster": {"type": "uniform_rectilinear", "shape": [2, 3], "mask": [[1, 0, 1], [1, 1, 1]]},
    "degrees": {"type": "rectilinear", "y": [47, 46], "x": [5, 6, 8], "units": "degrees"},
    "points": {"type": "points", "y": [47, 46], "x": [5, 6], "units": "degrees"},
}
WEEK = {"forcing": s.SYNTHETIC, "time": {"start": "2001-01-05", "end": "2001-01-12"}}


@pytest.mark.slow
@pytest.mark.parametrize("grid", GRIDS)
def test_output_passes_the_cf_checker(tmp_path, grid):
    path = tmp_path / "out.nc"
    bmi_snow.run({**WEEK, "grid": GRIDS[grid], "output": {"path": path, "every": DAY}}).close()
    s.assert_follows_cf(path)


def test_fluxes_are_averaged_and_states_are_those_at_the_end(tmp_path):
    hourly = bmi_snow.run({"forcing": s.SYNTHETIC})
    output = {"path": tmp_path / "out.nc", "every": 10 * DAY}
    with bmi_snow.run({"forcing": s.SYNTHETIC, "output": output}) as coarse:
        assert coarse.sizes["time"] == 28  # the last holds the three days left over
        for n in (0, 13, 27):
            hours = hourly.isel(time=slice(240 * n, 240 * (n + 1)))
            assert coarse["time"][n] == hours["time"][-1]
            assert coarse["time_bounds"][n, 0] == hours["time_bounds"][0, 0]
            assert coarse[SWE][n] == hours[SWE][-1]
            assert float(coarse[s.SENSIBLE][n]) == approx(float(hours[s.SENSIBLE].mean()))


def test_water_closes_from_the_file_alone():
    result = bmi_snow.run({**WEEK})
    net = (
        result["rainfall_flux"]
        + result["snowfall_flux"]
        - result[s.SUBLIMATION]
        - result[s.TO_SOIL]
    )
    assert result[SWE][-1] > 5
    np.testing.assert_allclose(result[SWE], HOUR * net.cumsum("time"), atol=1e-9)


def test_the_recorded_configuration_repeats_the_run():
    first = bmi_snow.run({**WEEK, "scheme": "htessel-ctr", "parameters": {"albedo_max": 0.8}})
    assert "synthetic" in first.attrs["title"]
    xr.testing.assert_equal(bmi_snow.run(yaml.safe_load(first.attrs["configuration"])), first)


def test_a_host_driven_model_writes_what_the_host_reads(tmp_path):
    output = {"path": str(tmp_path / "out.nc"), "variables": [SWE, s.CANOPY, "snowfall_flux"]}
    model = s.start(grid=GRIDS["raster"], output=output)
    seen = []
    for hour in range(1100):  # more than the buffer holds
        s.advance(model, snow=1e-5 * np.arange(6) * (hour % 3))
        seen.append(s.get(model, SWE).reshape(2, 3))
    model.finalize()
    with xr.open_dataset(output["path"]) as result:
        np.testing.assert_array_equal(result[SWE], seen)
        assert np.isnan(result["snowfall_flux"][:, 0, 1]).all()
        assert (result[s.CANOPY][:, 1] == 0).all()


def test_nothing_is_written_without_an_output_section(folder):
    assert bmi_snow.run({**WEEK}).sizes["time"] == 7 * 24
    assert not list(folder.iterdir())
