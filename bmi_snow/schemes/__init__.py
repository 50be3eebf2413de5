"""The presets, as data: a column, its options, its parameter values and its citation."""

from bmi_snow.errors import unknown
from bmi_snow.schemes import htessel
from bmi_snow.schemes.scheme import Scheme

SCHEMES = {scheme.name: scheme for scheme in htessel.PRESETS}
DEFAULT_SCHEME = "htessel"


def find_scheme(name: str) -> Scheme:
    if name not in SCHEMES:
        raise unknown("scheme", name, SCHEMES)
    return SCHEMES[name]
