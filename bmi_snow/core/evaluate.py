"""Run stages on plain arrays, outside any model."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np
from numpy.typing import ArrayLike

from bmi_snow.core.engine import Engine, Plan, Program, fields_of
from bmi_snow.core.fields import Parameter
from bmi_snow.core.layout import AXIS, FIELDS
from bmi_snow.core.stage import Call
from bmi_snow.errors import unknown


def evaluate(
    calls: Iterable[Call], given: Mapping[str, ArrayLike], size: int = 1, dt: float = 3600.0
) -> dict[str, np.ndarray]:
    """Return every field that the stages name. A layered field is given as (layer, cell).

    Parameters that are not given take their defaults, and other fields start at zero.
    """
    calls = tuple(calls)
    for stage, layer in calls:
        stage.footprints(layer)  # refuses a layer that does not exist, however the stage is run
    clock = {"dt": dt, "per_dt": 1.0 / dt, "whole_dt": dt, "time": 0.0, "step_middle": 0.0}
    given = {**clock, **given}
    for field in given.keys() - FIELDS.keys():
        raise unknown("field", field, FIELDS)
    fields: Sequence[str] = sorted(fields_of(calls) | set(given))
    sizes = {axis: axis.most for axis in AXIS.values() if axis}
    plan = Plan(sizes, (), (), tuple(fields), (), {}, ())
    engine = Engine(plan, size, np.arange(size))
    for field in fields:
        if field in given and AXIS[field]:
            layers = np.asarray(given[field], dtype=float)
            engine[field][: len(layers)] = layers.reshape(len(layers), -1)
        elif field in given:
            engine[field][:] = given[field]
        elif isinstance(declared := FIELDS[field], Parameter):
            engine[field][:] = declared.default
    engine.apply(Program((), calls, plan.stored, plan.stored, False), dt)
    return {field: engine[field] for field in fields}
