"""Compilation, caching and imports, each in a process of its own."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import support as s

import bmi_snow
from bmi_snow.schemes import SCHEMES

TESTS = Path(__file__).parent


def python(code, folder=TESTS, **environment):
    done = subprocess.run(
        [sys.executable, "-c", code],
        cwd=folder, env={**os.environ, **environment}, capture_output=True, text=True,
    )  # fmt: skip
    assert done.returncode == 0, done.stderr
    return done.stdout


def short_runs():
    results, weather = {}, s.storms(30)
    for scheme in SCHEMES:
        forest = [0, 0.5 * s.treats_forest(scheme), 0]
        model = s.with_snow(scheme, [0.0, 60.0, 3.0], site={"forest_fraction": forest})
        for hour in range(30):
            s.advance(model, **{name: series[hour] for name, series in weather.items()})
        s.assert_closed(model)
        results[scheme] = np.array(list(s.outputs(model).values())).tolist()
    return results


def test_plain_python_gives_the_same_results_and_reads_no_unset_field():
    code = """
import json, types, numpy, test_core
from bmi_snow.core import driver
driver.np = types.SimpleNamespace(**{**vars(numpy), "empty": lambda n: numpy.full(n, numpy.nan)})
print(json.dumps(test_core.short_runs()))
"""
    plain = json.loads(python(code, NUMBA_DISABLE_JIT="1"))
    for scheme, expected in short_runs().items():
        np.testing.assert_allclose(plain[scheme], expected, rtol=1e-7, atol=1e-9, err_msg=scheme)


ONE_STAGE = """
from bmi_snow.physics.fresh_density import pahaut
from bmi_snow.core.evaluate import evaluate
result = evaluate([pahaut()], {"air_temperature": 273.16})
print(result["fresh_density"][0], pahaut._loop.cache_hits)
"""


def test_the_cache_is_used_and_an_edit_to_a_callee_renews_it(tmp_path):
    copy = tmp_path / "bmi_snow"
    shutil.copytree(Path(bmi_snow.__file__).parent, copy, ignore=shutil.ignore_patterns("__py*"))
    assert python(ONE_STAGE, tmp_path).split() == ["109.0", "0"]
    assert python(ONE_STAGE, tmp_path).split() == ["109.0", "1"]
    source = copy / "physics/fresh_density.py"
    source.write_text(source.read_text().replace("return 109.0", "return 1090.0"))
    assert python(ONE_STAGE, tmp_path).split() == ["1090.0", "0"]


def test_it_runs_with_nowhere_to_cache(tmp_path):
    """A file in the place of each cache folder stops even root from writing."""
    copy = tmp_path / "bmi_snow"
    shutil.copytree(Path(bmi_snow.__file__).parent, copy, ignore=shutil.ignore_patterns("__py*"))
    blocked = copy / "core/__pycache__"
    blocked.touch()
    homes = dict.fromkeys(("HOME", "XDG_CACHE_HOME", "NUMBA_CACHE_DIR"), str(blocked))
    assert python(ONE_STAGE, tmp_path, **homes).split() == ["109.0", "0"]
    assert not list(tmp_path.rglob("*.nbi"))


def test_a_host_driven_model_imports_nothing_heavy(tmp_path):
    (tmp_path / "c.yaml").touch()
    code = "import sys, bmi_snow; bmi_snow.BmiSnow().initialize('c.yaml'); print(*sys.modules)"
    heavy = {"xarray", "pandas", "matplotlib", "dask", "SALib", "cf_units", "rich", "netCDF4"}
    assert not heavy & set(python(code, tmp_path).split())
