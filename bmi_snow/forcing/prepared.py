"""Weather that has been through the pipeline once, as `read_forcing` returns it.

Its attributes say what was done, so that nothing is estimated, corrected or carried twice.
"""

import json
from dataclasses import replace

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.forcing.records import Forcing
from bmi_snow.forcing.source import Prepared, Source
from bmi_snow.quantities.constants import HOUR

FORMAT_VERSION = 1
_NOTES, _FACTS = "forcing_notes", "bmi_snow_forcing"
_AS_IT_IS = (
    "The weather comes from read_forcing. Its estimates and corrections are not made again for "
    "this run's scheme, site values or members."
)


def attributes_of(
    forcing: Forcing, notes: list[str], utc_offset: float | None, over_dem: bool
) -> dict[str, str]:
    """Return the global attributes from which `restored` knows this forcing again."""
    times = forcing.times
    done = Prepared(bool(times.from_days), bool(times.solar_time), forcing.carried, over_dem)
    # Values by cell are variables, so that they follow a selection of cells.
    site = {name: each.item() if each.size == 1 else None for name, each in forcing.site.items()}
    facts = {"version": FORMAT_VERSION, "utc_offset": utc_offset, "site": site, **done._asdict()}
    return {_NOTES: "\n".join(notes) or "none", _FACTS: json.dumps(facts)}


def restored(source: Source) -> Source:
    """Give a result of `read_forcing` its own zone, site and notes back. Leave others alone."""
    if _FACTS not in source.attributes:
        return source
    try:
        facts = json.loads(source.attributes[_FACTS])
        newer = facts["version"] > FORMAT_VERSION
        done = None if newer else Prepared(*(facts[name] for name in Prepared._fields))
        hours, stated = facts["utc_offset"], facts["site"].items()
    except (AttributeError, KeyError, TypeError, ValueError):
        raise InputError(f"The attribute {_FACTS} of {source.label} is damaged.") from None
    if newer:
        raise InputError(f"{source.label} is from a newer bmi-snow. Upgrade bmi-snow.")
    by_cell = {"elevation": source.site.get("forcing_elevation"), **source.site}
    site = {}
    for name, value in (*stated, *[("forcing_elevation", None)] * facts["carried"]):
        values = by_cell.get(name) if value is None else np.array([value])
        if values is None:
            raise InputError(f"{source.label} comes from read_forcing, but has lost its {name}.")
        site[name] = values
    notes = [each for each in source.attributes.get(_NOTES, "none").split("\n") if each != "none"]
    notes += [_AS_IT_IS] * bool(notes)
    step = float(np.diff(source.seconds).min()) if len(source.seconds) > 1 else None
    return replace(
        source, site=site, seconds=source.seconds + HOUR * (hours or 0.0), interval=step,
        utc_offset=hours, usual_zone=None, notes=(*notes, *source.notes), prepared=done,
    )  # fmt: skip
