"""Time and peak memory of `bmi-snow run` as cells and steps grow: python benchmarks/scale.py"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import xarray as xr
import yaml

RUNS = (  # rows of 1,000 cells, first day, last day
    (1, "2001-01-01", "2001-01-31"),
    (100, "2001-01-01", "2001-01-31"),
    (1000, "2001-01-01", "2001-01-04"),
    (1000, "2001-01-01", "2001-01-31"),
)


def measure(rows: int, first: str, last: str) -> tuple[float, float]:
    """Seconds, and MB at the peak, with a station's weather over a DEM and daily SWE written."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        elevation = np.random.default_rng(0).uniform(1000, 3000, (rows, 1000))
        xr.Dataset({"elevation": (("y", "x"), elevation)}).to_netcdf(folder / "dem.nc")
        config = {
            "forcing": {"synthetic": True},
            "time": {"start": first, "end": last},
            "grid": {"type": "uniform_rectilinear", "shape": [rows, 1000]},
            "site": {"elevation": {"path": "dem.nc"}},
            "output": {"path": "snow.nc", "every": 86400, "variables": ["surface_snow_amount"]},
        }
        (folder / "run.yaml").write_text(yaml.safe_dump(config))
        started = time.perf_counter()
        command = [sys.executable, "-m", "bmi_snow", "run", str(folder / "run.yaml")]
        _, status, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL).pid, 0)
        if status:
            sys.exit("The run failed.")
        return time.perf_counter() - started, usage.ru_maxrss * 1.024e-3


if __name__ == "__main__":
    measure(1, "2001-01-01", "2001-01-02")  # so that nothing below compiles
    for rows, first, last in RUNS:
        seconds, megabytes = measure(rows, first, last)
        print(f"{1000 * rows:9,} cells, {first} to {last}: {seconds:6.1f} s {megabytes:6.0f} MB")
