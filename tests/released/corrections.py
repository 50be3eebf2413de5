"""The released results that were wrong, and so need not be repeated."""

from fnmatch import fnmatchcase
from typing import NamedTuple


class Correction(NamedTuple):
    release: str
    scheme: str  # its name today, or that of a study, or a pattern such as "clm*"
    cells: tuple[str, ...]  # "open", "forest" or both
    reason: str


# A row excuses only the comparison of later results. Files must still open whole and go on.
CORRECTIONS = [
    Correction(
        "a1c635c", "isba*", ("forest",), "A forest's vegetation was 1, not the paper's 0.9."
    ),
    Correction("a1c635c", "clm*", ("open", "forest"), "The soil lacked the paper's supercooling."),
]

# These results of af0b9d8 were wrong too. No record holds them, so they excuse no comparison.
NOT_RECORDED = {
    "A member that varied a value with which the weather is read or estimated, such as the "
    "latitude of daily weather, kept the weather of the configuration's value.":
        "builder/test_same_snow.py::test_a_member_and_its_own_run",
    "A run from a restart kept the saved ice, although it was given another ice_thickness.":
        "builder/test_restart_values.py::test_a_new_thickness_replaces_the_saved_ice_and_is_booked",
    "Time bounds that state units of their own were read in the units of the time.":
        "forcing/test_netcdf.py::test_time_bounds_may_have_units_of_their_own",
}  # fmt: skip


def corrected_cells(release, scheme, corrections=CORRECTIONS):
    return {
        cell
        for each in corrections
        if each.release == release and fnmatchcase(scheme, each.scheme)
        for cell in each.cells
    }
