"""Running without compilation, and imports, each in a process of its own."""

import ast
import json
from pathlib import Path

import numpy as np
import pytest
import support as s

from bmi_snow.core import layout
from bmi_snow.schemes import SCHEMES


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


@pytest.mark.slow
def test_plain_python_gives_the_same_results_and_reads_no_unset_field():
    code = """
import json, test_core
print(json.dumps(test_core.short_runs()))
"""
    path = f"{s.ROOT}:{s.ROOT / 'tests'}"
    plain = json.loads(
        s.python(code, Path(__file__).parent, NUMBA_DISABLE_JIT="1", PYTHONPATH=path)
    )
    for scheme, expected in short_runs().items():
        np.testing.assert_allclose(plain[scheme], expected, rtol=1e-7, atol=1e-9, err_msg=scheme)


def test_a_host_driven_model_imports_nothing_heavy(tmp_path):
    (tmp_path / "c.yaml").touch()
    code = "import sys, bmi_snow; bmi_snow.BmiSnow().initialize('c.yaml'); print(*sys.modules)"
    heavy = {"xarray", "pandas", "matplotlib", "dask", "SALib", "cf_units", "rich", "netCDF4"}
    assert not heavy & set(s.python(code, tmp_path).split())


def test_the_core_names_no_field():
    """A string that is a field's name would tie the core to that process."""
    for path in Path(layout.__file__).parent.rglob("*.py"):
        nodes = ast.walk(ast.parse(path.read_text("utf-8")))
        strings = {node.value for node in nodes if isinstance(node, ast.Constant)}
        assert strings & layout.FIELDS.keys() <= {each.field for each in layout.CLOCK}, path
