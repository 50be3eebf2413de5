import subprocess
import sys

import matplotlib.image
import pytest
import support as s
import xarray as xr
from support import command

import bmi_snow
from bmi_snow.physics.registry import PARAMETERS
from bmi_snow.schemes import SCHEMES


@pytest.mark.slow
def test_the_example_runs_and_says_that_it_is_synthetic(folder):
    done = subprocess.run([sys.executable, "-m", "bmi_snow", "run"], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert all(word in done.stdout for word in ("synthetic", "Water budget", "Energy budget"))
    assert "synthetic" in bmi_snow.plot("snow.nc").get_suptitle()


def test_init_writes_a_configuration_that_runs(folder):
    command("init")
    assert "exists" in command("init", fails=True)
    command("run", "snow.yaml")
    s.write_alma("f.nc", s.storms(30))
    (folder / "sub").mkdir()
    command("init", "f.nc", "-o", "sub/mine.yaml", "-s", "htessel-ctr")
    command("run", "sub/mine.yaml")
    with xr.open_dataset("sub/mine.nc") as result:
        assert (result.sizes["time"], result.attrs["scheme"]) == (30, "htessel-ctr")
    assert "overwrite an input" in command("init", "f.nc", "-o", "f.nc", "--force", fails=True)


def test_schemes_lists_everything():
    listing = command("schemes").split()
    assert all(name in listing for name in (*SCHEMES, *PARAMETERS, s.SWE, "wet_bulb"))
    assert "settled_density" in command("schemes", "htessel-ctr")
    assert "settled_density" not in command("schemes", "htessel")


@pytest.mark.slow
@pytest.mark.parametrize(
    "words",
    [
        (),
        ("-k", "season"),
        ("-k", "profile", "--cell", 3),
        ("--time", "2001-03-01"),
        ("-v", s.DEPTH),
    ],
)
def test_plots(folder, words):
    grid = {"type": "uniform_rectilinear", "shape": [2, 3]}
    config = {"forcing": s.SYNTHETIC, "grid": grid, "site": {"snow_free_albedo": [0.1, 0.5] * 3}}
    bmi_snow.run({**config, "output": {"path": "snow.nc", "every": 86400}}).close()
    command("plot", *words)
    assert matplotlib.image.imread("snow.png").std() > 0.05


def test_the_season_shows_the_result():
    result = bmi_snow.run()
    drawn = bmi_snow.plot(result).axes[0].lines[0].get_ydata()
    assert (drawn == result[s.SWE].values).all()


def test_errors_come_without_a_traceback(folder):
    (folder / "host.yaml").write_text("scheme: htessel")
    assert "no 'forcing'" in command("run", "host.yaml", fails=True)
    assert "Cannot read" in command("run", "absent.yaml", fails=True)
    assert "Cannot read" in command("plot", "host.yaml", fails=True)
    assert "Did you mean" in command("run", "-s", "htesel", fails=True)
