"""The budgets of a finished run, summed over its cells."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from bmi_snow.model.model import Model
from bmi_snow.quantities.variables import ALL_BUDGETS


@dataclass
class Summary:
    subject: str
    period: str
    seconds: float
    cells: int
    area: float  # of the cells, relative to one another
    sums: dict[str, float]  # of the budget terms times the areas; for a residual the largest

    @classmethod
    def of(cls, model: Model) -> "Summary":
        assert model.forcing is not None
        clock, engine = model.clock, model.shown
        model.state.keep_requests_current()
        fields = [each.field for each in ALL_BUDGETS if each.field in model.assembly.plan.rows]
        terms = ((field, engine[field][engine.cells]) for field in fields)
        grid, areas = model.grid, np.ones(len(engine.cells))
        if grid.elevation is not None:
            areas = grid.cut((grid.whole or grid).relative_areas())[engine.cells]
        return cls(
            f"Scheme {model.assembly.scheme.name}, forcing: {model.forcing.label}",
            f"{clock.start} to {clock.date_at(clock.end)} in steps of {clock.step:g} s",
            clock.end,
            len(engine.cells),
            areas.sum(),
            {n: np.abs(v).max() if n.endswith("residual") else (v * areas).sum() for n, v in terms},
        )

    @classmethod
    def joined(cls, parts: Sequence["Summary"]) -> "Summary":
        sums = {
            name: (max if name.endswith("residual") else sum)(each.sums[name] for each in parts)
            for name in parts[0].sums
        }
        cells, area = sum(each.cells for each in parts), sum(each.area for each in parts)
        return replace(parts[0], cells=cells, area=area, sums=sums)
