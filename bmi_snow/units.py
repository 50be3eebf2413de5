"""Unit conversion, by UDUNITS."""

import cf_units
import numpy as np

from bmi_snow.errors import InputError


def convert(values: np.ndarray, theirs: str, ours: str, label: str) -> np.ndarray:
    try:
        with cf_units.suppress_errors():
            return cf_units.Unit(theirs).convert(values, cf_units.Unit(ours))
    except ValueError:
        raise InputError(f"{label} is in {theirs!r}, which does not convert to {ours}.") from None
