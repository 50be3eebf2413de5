"""pymt's metadata and the generated files, checked without pymt."""

import importlib.metadata
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import compliance_checker
import generate
import pytest
import support as s
import yaml
from model_metadata import ModelMetadata
from model_metadata.model_setup import FileSystemLoader

import bmi_snow
from bmi_snow import BmiSnow
from bmi_snow.physics.registry import SITE_AND_PARAMETERS
from bmi_snow.quantities.variables import PUBLIC


@pytest.mark.slow
def test_generated_files_are_current():
    """In a process of its own, because model_metadata changes how YAML is written."""
    done = subprocess.run([sys.executable, generate.__file__, "--check"], capture_output=True)
    assert done.returncode == 0, done.stderr.decode()


@pytest.mark.slow
def test_the_metadata_loads_and_follows_the_tables():
    (entry,) = importlib.metadata.entry_points(group="pymt.plugins", name="BmiSnow")
    assert entry.load() is BmiSnow
    meta = ModelMetadata.from_obj(BmiSnow())
    assert (meta.api["class"], meta.api["package"]) == ("BmiSnow", "bmi_snow")
    citation = yaml.safe_load((generate.ROOT / "CITATION.cff").read_text())
    assert meta.info["version"] == citation["version"] == bmi_snow.__version__
    for name, parameter in SITE_AND_PARAMETERS.items():
        value = meta.parameters[name]["value"]
        assert (value["range"]["min"], value["range"]["max"]) == parameter.valid
        assert value["units"] == parameter.units


def set_up(folder, **settings):
    """What pymt's `setup` does."""
    meta = ModelMetadata.from_obj(BmiSnow())
    defaults = {name: each["value"]["default"] for name, each in meta.parameters.items()}
    FileSystemLoader(meta.base).stage_all(str(folder), **{**defaults, **settings})
    model = BmiSnow()
    model.initialize(str(folder / meta.run["config_file"]["path"]))
    return model


def test_the_default_setup_is_the_built_in_winter(tmp_path):
    staged, built_in = set_up(tmp_path), BmiSnow()
    built_in.initialize("")
    for model in (staged, built_in):
        model.update_until(120 * s.DAY)
    s.assert_same_bits(s.outputs(staged), s.outputs(built_in))


def test_setup_passes_its_settings_on(tmp_path):
    forcing = s.write_alma(tmp_path / "a: b.nc", s.storms(48))
    model = set_up(
        tmp_path, scheme="isba", time_step=900, number_of_rows=2, number_of_columns=3,
        forcing=forcing, end="2005-01-02", snow_roughness=1e-05, wind_height=4,
    )  # fmt: skip
    assert (model.get_time_step(), model.get_end_time(), model.get_grid_size(0)) == (900, s.DAY, 6)
    values = [s.get(model, name)[0] for name in ("snow_roughness", "wind_height", "albedo_max")]
    assert values == [1e-5, 4, 0.8]
    assert set_up(tmp_path, forcing="host", number_of_rows=4).get_input_item_count() == 8


def test_cf_names_and_their_units_are_in_the_cf_table():
    import cf_units

    table = Path(compliance_checker.__file__).parent / "data/cf-standard-name-table.xml"
    units = {
        e.get("id"): e.findtext("canonical_units") for e in ElementTree.parse(table).iter("entry")
    }
    for name, variable in PUBLIC.items():
        assert (name in units) == variable.cf, name
        if variable.cf:
            assert cf_units.Unit(variable.units).is_convertible(units[name]), name


@pytest.mark.slow
@pytest.mark.parametrize("grid", ["{}", "{type: uniform_rectilinear, shape: [2, 3]}"])
def test_bmi_tester_passes_with_its_unit_checks(tmp_path, grid):
    (tmp_path / "c.yaml").write_text(f"forcing: {{synthetic: true}}\ngrid: {grid}")
    # Its check of names backtracks for ever on CF names, and its tests must run in one process.
    options = '-k "not test_var_names" --confcutdir=/ -p no:cacheprovider -rs -n0'
    words = ["bmi_snow:BmiSnow", "--root-dir", tmp_path, "--config-file", "c.yaml"]
    done = subprocess.run(
        [Path(sys.executable).with_name("bmi-test"), *words],
        cwd=tmp_path, env={**os.environ, "PYTEST_ADDOPTS": options}, capture_output=True, text=True,
    )  # fmt: skip
    assert done.returncode == 0, done.stdout + done.stderr
    assert " passed" in done.stdout and "gimli" not in done.stdout
