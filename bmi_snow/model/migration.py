"""A state that one version of a scheme saved, as another version goes on from it."""

from collections.abc import Mapping, Set

import numpy as np

from bmi_snow.core.engine import Plan
from bmi_snow.core.fields import Role
from bmi_snow.physics.registry import VARIABLES
from bmi_snow.quantities.variables import BY_FIELD

# By restart format, the schemes that have since been kept under another name.
_KEPT_AS = {1: {"hybrid": "hybrid-1"}, 2: {"hybrid": "hybrid-2"}}


def writer_of(version: int, scheme: str) -> str:
    """Today's name of the scheme that wrote a state in some format."""
    return _KEPT_AS.get(version, {}).get(scheme, scheme)


def chosen_parameters(
    saved: Mapping[str, np.ndarray],
    set_by_host: Set[str],
    old: Mapping[str, float],
    new: Mapping[str, float],
) -> dict[str, np.ndarray]:
    """What a user or a host chose lasts. The `old` defaults go with the physics they belong to."""
    return {
        name: each
        for name, each in saved.items()
        if name in set_by_host or old.get(name) == new.get(name) or (each != old[name]).any()
    }


def with_new_state(saved: Mapping[str, np.ndarray], plan: Plan) -> dict[str, np.ndarray]:
    """The saved values, and the starting ones of the state that other physics adds."""
    values = dict(saved)
    in_use = np.where(np.isnan(saved.get(BY_FIELD["swe"].name, 0.0)), np.nan, 1.0)
    for field in plan.stored:
        variable = VARIABLES[field]
        if variable.role is Role.STATE and variable.name not in values:
            layers = (plan.sizes[variable.axis], 1) if variable.axis else (1,)
            values[variable.name] = np.full(layers, variable.start) * in_use
    return values
