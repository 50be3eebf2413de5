"""Whatever happens to the files, the machine code that runs is that of the source."""

import os
import shutil
import subprocess
import sys

import pytest
import support as s

from bmi_snow.core import cache

pytestmark = pytest.mark.slow

ONE_STAGE = """
from bmi_snow.core.evaluate import evaluate
from bmi_snow.physics.snow.fresh_density import pahaut
from bmi_snow.core import cache
written, write = [], cache.write
cache.write = lambda name, *rest: (written.append(name), write(name, *rest))
result = evaluate([pahaut()], {"air_temperature": 273.16})
print(round(result["fresh_density"][0], 6), int(not written))
"""
FULL_DISK = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (256, 256))\n"
FORMULA = ("physics/snow/fresh_density.py", "return 109.0", "return 209.0")


@pytest.fixture
def package(tmp_path):
    """With the driver compiled, which takes seconds."""
    copy = s.copy_package(tmp_path)
    (copy / "core/__pycache__").mkdir()
    for path in cache.folders()[0].glob("advance-*"):
        shutil.copy(path, copy / "core/__pycache__")
    return copy


def density_and_hits(package, before="", **environment):
    environment = {"NUMBA_CACHE_DIR": "", "PYTHONDONTWRITEBYTECODE": "1", **environment}
    density, hits = s.python(before + ONE_STAGE, package.parent, **environment).split()
    return float(density), int(hits)


def edit(package, file, old, new):
    text = (package / file).read_text("utf-8")
    assert old in text
    (package / file).write_text(text.replace(old, new, 1), "utf-8")


def test_an_edit_renews_the_code_that_it_reaches_and_no_other(package):
    assert density_and_hits(package) == (109, 0)
    edit(package, "physics/snow/fresh_density.py", "1.7 * warmth", "1.8 * warmth")
    assert density_and_hits(package) == (109, 1)
    edit(package, *FORMULA)
    assert density_and_hits(package) == (209, 0)
    edit(package, "quantities/constants.py", "MELTING_POINT = 273.16", "MELTING_POINT = 272.16")
    assert density_and_hits(package) == (215, 0)
    moves_the_rows = 'SITE.declare(\n    Working("first", "1", "first"),'
    edit(package, "physics/site.py", "SITE.declare(", moves_the_rows)
    edit(package, "physics/site.py", "import Parameter", "import Parameter, Working")
    assert density_and_hits(package) == (215, 0)
    drivers = set(package.rglob("advance*.nbc"))
    edit(package, "core/driver.py", "LONGEST_PART = 3600.0", "LONGEST_PART = 1800.0")
    assert density_and_hits(package) == (215, 0)
    assert len(set(package.rglob("advance*.nbc"))) == len(drivers)


@pytest.mark.skipif(os.name != "posix", reason="limits the size of files as POSIX does")
def test_a_failed_save_does_not_bring_old_code_back(package):
    assert density_and_hits(package) == (109, 0)
    edit(package, *FORMULA)
    assert density_and_hits(package, FULL_DISK) == (209, 0)
    assert density_and_hits(package) == (209, 0)
    assert not list(package.rglob("*.tmp"))


def test_a_process_that_outlives_an_upgrade_does_not_pass_its_code_on(package):
    path, old, new = FORMULA
    upgrade = f"""
import pathlib, bmi_snow
source = pathlib.Path("bmi_snow/{path}")
source.write_text(source.read_text().replace({old!r}, {new!r}))
"""
    assert density_and_hits(package, upgrade) == (109, 0)
    assert density_and_hits(package) == (209, 0)


def test_a_damaged_file_or_one_for_another_processor_is_not_loaded(package):
    density_and_hits(package)
    (ours,) = package.rglob("loop*.nbc")
    whole = ours.read_bytes()
    assert density_and_hits(package, NUMBA_CPU_NAME="generic") == (109, 0)
    assert density_and_hits(package) == (109, 1)
    (theirs,) = set(package.rglob("loop*.nbc")) - {ours}
    for content in (theirs.read_bytes(), whole[:-100], whole[:-100] + bytes(100)):
        ours.write_bytes(content)
        assert density_and_hits(package) == (109, 0)


def test_processes_that_compile_at_once(package):
    command, environment = [sys.executable, "-c", ONE_STAGE], {**os.environ, "NUMBA_CACHE_DIR": ""}
    racing = [
        subprocess.Popen(command, cwd=package.parent, env=environment, stdout=subprocess.PIPE)
        for _ in range(3)
    ]
    assert [float(each.communicate()[0].split()[0]) for each in racing] == [109] * 3
    assert density_and_hits(package) == (109, 1)


@pytest.mark.skipif(os.name != "posix", reason="blocks the user's cache by its POSIX variables")
def test_it_runs_with_nowhere_to_cache(package):
    """A file in the place of each cache folder stops even root from writing."""
    blocked = package / "core/__pycache__"
    shutil.rmtree(blocked)
    blocked.touch()
    homes = dict.fromkeys(("HOME", "XDG_CACHE_HOME", "NUMBA_CACHE_DIR"), str(blocked))
    assert density_and_hits(package, **homes) == (109, 0)
    assert not list(package.parent.rglob("*.nbc"))


def test_code_that_was_compiled_ahead_is_read_from_a_folder_that_cannot_be_written(package):
    density_and_hits(package)
    read_only = """
import pathlib
def refuse(*_, **__): raise PermissionError
pathlib.Path.write_bytes = pathlib.Path.mkdir = refuse
"""
    assert density_and_hits(package, read_only) == (109, 1)


def test_after_the_compile_command_a_run_compiles_nothing(tmp_path):
    (tmp_path / "c.yaml").write_text(
        "{scheme: isba, forcing: {synthetic: true}, grid: {type: points, shape: [3]},"
        " site: {elevation: [900, 1500, 2000]}, output: {path: snow.nc, every: 86400}}"
    )
    environment = {**os.environ, "NUMBA_CACHE_DIR": str(tmp_path / "cache")}

    def command(name):
        words = [sys.executable, "-m", "bmi_snow", name, "c.yaml"]
        done = subprocess.run(words, cwd=tmp_path, env=environment, capture_output=True, check=True)
        return done.stderr.decode(), set(tmp_path.rglob("*.nbc"))

    said, files = command("compile")
    assert "Compiling" in said
    assert not (tmp_path / "snow.nc").exists()
    assert command("run") == ("", files)
