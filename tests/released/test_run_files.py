"""The outputs, checkpoints and configurations of a release still serve."""

from pathlib import Path

import numpy as np
import pytest
import xarray as xr
import yaml

import bmi_snow

from .checks import assert_budgets_close, resuming
from .entries import command
from .models import DAY, started, value
from .pickles import pickled_result
from .releases import RELEASES

pytestmark = [
    pytest.mark.usefixtures("files"),
    pytest.mark.parametrize("release", RELEASES, ids=str),
]


def assert_snow_with_closed_budgets(result):
    seconds = (result["time"][-1] - result["time"][0]).values / np.timedelta64(1, "s")
    assert result["surface_snow_amount"].max() > 0
    residuals = (result[f"{kind}_budget_residual"].values for kind in ("water", "energy"))
    assert_budgets_close(*residuals, seconds)


def test_the_output_plots_its_own_values():
    figure = bmi_snow.plot("output.nc", "season", variable="canopy_snow_amount", cell=1)
    stored = xr.load_dataset("output.nc")["canopy_snow_amount"].isel(cell=1)
    assert stored.max() > 0
    np.testing.assert_array_equal(figure.axes[0].lines[0].get_ydata(), stored)


@pytest.mark.parametrize("flags", ["", "--kind profile --cell 1"])
def test_the_command_plots_the_output(flags):
    command(f"plot output.nc {flags}")
    assert Path("output.png").read_bytes().startswith(b"\x89PNG")


def test_the_configuration_in_the_output_runs_again():
    then = xr.load_dataset("output.nc")
    Path("again.yaml").write_text(then.attrs["configuration"], "utf-8")
    command("run again.yaml --output again.nc")
    now = xr.load_dataset("again.nc")
    assert set(then.variables) <= set(now.variables)
    xr.testing.assert_equal(now["time"], then["time"])
    assert_snow_with_closed_budgets(now)


def test_a_pickled_lazy_result_reads_its_file(release):
    stamps = release.read("release").get("stamps", {})
    with pickled_result(release, "output.pickle", stamps) as result:
        xr.testing.assert_equal(result, xr.load_dataset("output.nc"))


@resuming
def test_the_checkpoint_resumes():
    before = xr.load_dataset("stopped.nc")
    config = yaml.safe_load(Path("stopped.yaml").read_text("utf-8"))
    del config["output"]
    restarted = started({**config, "initial": {"restart": "stopped.nc.checkpoint"}})
    kept = {"time": slice(round(restarted.get_current_time() / DAY))}
    restarted.update_until(restarted.get_end_time())

    command("run stopped.yaml --resume")

    after = xr.load_dataset("stopped.nc")
    assert not Path("stopped.nc.checkpoint").exists()
    xr.testing.assert_equal(after["time"], xr.load_dataset("output.nc")["time"])
    xr.testing.assert_equal(after[list(before)].isel(kept), before.isel(kept))
    for name in ("surface_snow_amount", "canopy_snow_amount", "soil_temperature"):
        np.testing.assert_array_equal(after[name][-1], value(restarted, name), name)
    assert_snow_with_closed_budgets(after)


@pytest.mark.parametrize("name", ["init", "init_from_table", "calibrated"])
def test_a_written_configuration_runs(name):
    command(f"run {name}.yaml")
    assert_snow_with_closed_budgets(xr.load_dataset(f"{name}.nc"))
