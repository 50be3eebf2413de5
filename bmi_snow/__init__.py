"""Energy-balance snow schemes behind the Basic Model Interface.

The names in `__all__` are the public ones; every submodule is private.
"""

import importlib
from typing import TYPE_CHECKING, Any

from bmi_snow import renamed
from bmi_snow.bmi import BmiSnow
from bmi_snow.errors import BmiSnowError
from bmi_snow.version import __version__

if TYPE_CHECKING:
    from bmi_snow.analysis.evaluation.comparison import compare
    from bmi_snow.analysis.evaluation.cover import snow_cover_fraction
    from bmi_snow.analysis.members.calibration import calibrate
    from bmi_snow.analysis.members.ensembles import ensemble
    from bmi_snow.analysis.members.sensitivity import sensitivity
    from bmi_snow.analysis.plots import plot
    from bmi_snow.analysis.running.runs import run
    from bmi_snow.analysis.weather import read_forcing

__all__ = [
    "BmiSnow", "BmiSnowError", "__version__", "calibrate", "compare", "ensemble", "plot",
    "read_forcing", "run", "sensitivity", "snow_cover_fraction",
]  # fmt: skip

renamed.install()

# These need xarray, pandas or matplotlib, which a host should not have to load.
_ON_FIRST_USE = {
    "calibrate": "members.calibration",
    "compare": "evaluation.comparison",
    "ensemble": "members.ensembles",
    "plot": "plots",
    "read_forcing": "weather",
    "run": "running.runs",
    "sensitivity": "members.sensitivity",
    "snow_cover_fraction": "evaluation.cover",
}


def __getattr__(name: str) -> Any:
    if name not in _ON_FIRST_USE:
        raise AttributeError(f"module 'bmi_snow' has no attribute {name!r}")
    return getattr(importlib.import_module(f"bmi_snow.analysis.{_ON_FIRST_USE[name]}"), name)
