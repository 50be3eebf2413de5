"""Nothing in a whole run holds a second copy of the model's state."""

import subprocess
import sys
import textwrap
import tracemalloc

import numpy as np
import pytest
import support as s

from bmi_snow.analysis.running.to_file import run_to_file
from bmi_snow.builder.models import Builder
from bmi_snow.config.loading import validate
from bmi_snow.model import recorder, state

pytestmark = pytest.mark.usefixtures("folder")
CELLS = 4000


def snowy(**more):
    initial = {s.SWE: np.linspace(0, 300, CELLS).tolist(), "soil_temperature": 273}
    return validate({"grid": {"type": "points", "shape": [CELLS]}, "initial": initial, **more})


def test_first_snow_in_batches_has_the_same_bits(monkeypatch):
    at_once = Builder().model(snowy()).engine.table
    monkeypatch.setattr(state, "_EDITED_AT_ONCE", 333)
    assert np.array_equal(Builder().model(snowy()).engine.table, at_once, equal_nan=True)


def test_first_snow_and_checkpoints_take_little_more_than_the_state(monkeypatch):
    monkeypatch.setattr(state, "_EDITED_AT_ONCE", 100)
    monkeypatch.setattr(recorder, "_BUFFER_VALUES", CELLS)
    config = snowy(
        forcing={"synthetic": True},
        time={"start": "2001-01-01", "end": "2001-01-03"},
        output={"path": "snow.nc", "every": 86400, "variables": [s.SWE], "checkpoint_every": 0},
    )
    run_to_file(config, False)  # compiles
    held = Builder().model(config).engine.table.nbytes
    tracemalloc.start()
    run_to_file(config, False)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < 1.7 * held


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="reads the peak from /proc")
def test_the_netcdf_library_keeps_no_copy_of_a_restart():
    script = """
        import re
        from pathlib import Path
        from bmi_snow.config.loading import validate
        from bmi_snow.builder.models import Builder
        from bmi_snow.runs.restart_file import write_restart

        def kilobytes(key):
            return int(re.search(key + r":\\s*(\\d+)", Path("/proc/self/status").read_text())[1])

        model = Builder().model(validate({"grid": {"type": "points", "shape": [200_000]}}))
        snapshot, before = model.snapshot(live=True), kilobytes("VmRSS")
        write_restart(Path("state.nc"), snapshot)
        print(1024 * (kilobytes("VmHWM") - before) / model.engine.table.nbytes)
    """
    command = [sys.executable, "-c", textwrap.dedent(script)]
    assert float(subprocess.run(command, capture_output=True, check=True).stdout) < 0.4
