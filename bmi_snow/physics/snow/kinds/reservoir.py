"""ISBA's store of liquid water (Belair et al. 2003)."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import fast_exp
from bmi_snow.core.fields import Parameter, Working
from bmi_snow.core.process import Option, Process
from bmi_snow.physics.snow.kinds.heatless import drain_at_once
from bmi_snow.physics.snow.retention import hold_no_liquid
from bmi_snow.quantities.constants import ICE_DENSITY

RESERVOIR = Process(
    "liquid_water",
    "liquid water in the pack",
    before="before snow falls or melts",
    store="once the retention is known",
    after="once the density is final",
)
RESERVOIR.declare(
    Parameter("drainage_time", 3600.0, "s", "time in which a full reservoir drains", (60.0, 1e6),
              (1800.0, 14400.0)),
    Working("reservoir_before", "kg m-2", "liquid at the step's start"),
)  # fmt: skip


@RESERVOIR.stage
def remember_liquid(c: Cell) -> None:
    c.reservoir_before = c.liquid[0]


@RESERVOIR.stage
def drain_reservoir(c: Cell) -> None:
    """Eqs 11 to 14, from the old liquid and the new ice; eq 12 with WL before the exponential."""
    held, capacity = c.reservoir_before, c.retention[0] * c.ice[0]
    steady = min(held, capacity) * fast_exp(min(held - capacity, 0.0)) * c.dt / c.drainage_time
    c.rain_caught = c.cover * c.rainfall_beneath
    liquid = c.liquid[0] + c.rain_caught * c.dt
    c.liquid[0] = max(0.0, liquid - min(held, steady + max(0.0, held - capacity)))
    c.drainage = (liquid - c.liquid[0]) * c.per_dt
    c.liquid_gain[0] = c.liquid[0] - held


@RESERVOIR.stage
def spill_from_full_pores(c: Cell) -> None:
    """The reservoir lags by a step, which the last of a pack has no room for."""
    pores = c.ice[0] * max(0.0, ICE_DENSITY / c.density[0] - 1.0)
    kept = min(c.liquid[0], pores)
    c.drainage += (c.liquid[0] - kept) * c.per_dt
    c.liquid[0] = kept


RESERVOIR.offer(
    none=Option("meltwater leaves at once", drain_at_once, store=hold_no_liquid),
    reservoir=Option(
        "a store that drains faster as it fills",
        drain_reservoir,
        before=remember_liquid,
        after=spill_from_full_pores,
    ),
)
