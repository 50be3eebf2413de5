"""This project's own combination. docs/hybrid.md says how it was chosen and fitted."""

from dataclasses import replace

from bmi_snow.schemes.hybrid_1 import HYBRID_1
from bmi_snow.schemes.hybrid_2 import HYBRID_2

HYBRID = replace(
    HYBRID_2,
    name="hybrid",
    summary="three layers under a canopy, with two-band albedo and blowing snow",
)

PRESETS = (HYBRID, HYBRID_1, HYBRID_2)
