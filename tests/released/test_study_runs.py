"""The results, checkpoints and written configurations of a release's studies still serve."""

from pathlib import Path

import numpy as np
import pytest
import xarray as xr
import yaml

import bmi_snow

from .checks import assert_study_repeats, resuming
from .entries import command
from .models import DAY, started, value
from .pickles import pickled_result
from .releases import studies_in

pytestmark = pytest.mark.usefixtures("study_files")


def for_each(cases):
    return pytest.mark.parametrize(("release", "study"), cases, ids=str)


def stored(path):
    return xr.load_dataset(path, engine="zarr" if path.endswith(".zarr") else None)


@for_each(studies_in("results"))
def test_a_pickled_result_gives_its_values(release, study):
    record = release.read("results")[study]
    with pickled_result(release, "result.pickle", record["stamps"]) as result:
        assert list(result.variables) == record["variables"]
        for name, last in record["last"].items():
            np.testing.assert_array_equal(result[name][-1], last, name)


@pytest.mark.slow
@for_each([(r, study) for r, study in studies_in("results") if r.read("results")[study]["path"]])
def test_an_output_over_a_dem_plots_its_own_values(release, study):
    path = release.read("results")[study]["path"]
    command(f"plot {path}")
    assert Path("snow.png").read_bytes().startswith(b"\x89PNG")
    figure = bmi_snow.plot(path, "season", variable="surface_snow_amount")
    mean = stored(path)["surface_snow_amount"].mean(["y", "x"])
    np.testing.assert_allclose(figure.axes[0].lines[0].get_ydata(), mean, rtol=1e-12)


@pytest.mark.slow
@resuming
@for_each(studies_in("stopped"))
def test_a_checkpoint_resumes(release, study):
    config = yaml.safe_load(Path("snow.yaml").read_text("utf-8"))
    output, scheme = config.pop("output"), config["scheme"]
    before, checkpoint = stored(output["path"]), f"{output['path']}.checkpoint"
    restarted = started({**config, "initial": {"restart": checkpoint}})
    kept = {"time": slice(round(restarted.get_current_time() / DAY))}
    restarted.update_until(restarted.get_end_time())

    command("run snow.yaml --resume")

    after = stored(output["path"])
    assert not Path(checkpoint).exists()
    assert after.sizes["time"] * DAY == restarted.get_end_time()
    xr.testing.assert_equal(after[list(before)].isel(kept), before.isel(kept))
    for name in output["variables"]:
        np.testing.assert_array_equal(after[name][-1].values.ravel(), value(restarted, name), name)
    # A run can resume only under the name that it had, and `hybrid` may have changed.
    if release.repeater_of(scheme) == scheme:
        record = release.read("stopped")[study]
        last = {name: after[name][-1] for name in record["last"]}
        assert_study_repeats(release, study, scheme, record["cells"], record["last"], last)


@for_each(studies_in("inits"))
def test_a_written_configuration_runs():
    command("run snow.yaml")
    assert stored("snow.nc")["surface_snow_amount"].max() > 0
