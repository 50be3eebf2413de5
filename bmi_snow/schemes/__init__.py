"""The presets, as data: a column, its options, its parameter values and its citation."""

from bmi_snow.errors import unknown
from bmi_snow.schemes import clm, htessel, hybrid, isba, orchidee
from bmi_snow.schemes.scheme import Scheme

SCHEMES = {
    scheme.name: scheme
    for family in (hybrid, htessel, isba, orchidee, clm)
    for scheme in family.PRESETS
}
HEADLINE_SCHEMES = ("htessel", "isba", "orchidee-es", "clm", "hybrid")
DEFAULT_SCHEME = "hybrid"


def find_scheme(name: str) -> Scheme:
    if name not in SCHEMES:
        raise unknown("scheme", name, SCHEMES)
    return SCHEMES[name]


def versions_of(scheme: Scheme) -> list[str]:
    """The schemes whose saved state it can go on from, itself among them."""
    same_line = [name for name, each in SCHEMES.items() if each.line == scheme.line]
    return same_line if scheme.line else [scheme.name]
