"""How the density of a snow layer grows."""

from bmi_snow.constants import DAY, GRAVITY, MELTING_POINT, TINY
from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import exp
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Option, Process
from bmi_snow.core.stage import stage_where
from bmi_snow.physics.pack import has_snow, mass

_LEAST_FOR_MELT_COMPACTION = 15.0  # kg m-2, as in ecLand


@formula
def _relax(c: Cell, layer: int, target: float) -> None:
    """An exponential approach from below (Dutra et al. 2010, A6)."""
    gap = max(0.0, target - c.density[layer])
    c.density[layer] += gap * (1.0 - exp(-c.settling_rate * c.dt * (1.0 / DAY)))


@formula
def overburden_rate(c: Cell, layer: int) -> float:
    """Load over viscosity, s-1 (Anderson 1976; Wang et al. 2013, eqs 11 and 12)."""
    load = GRAVITY * (c.overburden[layer] + c.own_weight_share * mass(c, layer))
    cold = MELTING_POINT - c.temperature[layer]
    stiffening = (
        c.viscosity_temperature_factor * cold + c.viscosity_density_factor * c.density[layer]
    )
    return load * exp(-stiffening) / c.viscosity


@formula
def metamorphism_rate(c: Cell, layer: int, density: float) -> float:
    """The settling of new snow, s-1 (Anderson 1976; Wang et al. 2013, eq 11)."""
    cold = MELTING_POINT - c.temperature[layer]
    excess = max(0.0, density - c.metamorphism_density)
    slowing = c.metamorphism_temperature_factor * cold + c.metamorphism_density_factor * excess
    return c.metamorphism_rate * exp(-slowing)


@formula
def _anderson_growth(c: Cell, layer: int) -> float:
    return c.dt * (overburden_rate(c, layer) + metamorphism_rate(c, layer, c.density[layer]))


@stage_where(has_snow)
def relaxation(c: Cell, layer: int) -> None:
    _relax(c, layer, c.settled_density)


@stage_where(has_snow)
def dutra(c: Cell, layer: int) -> None:
    """Anderson's terms plus one for newly held liquid (Dutra et al. 2010, eq 7)."""
    growth = _anderson_growth(c, layer)
    if mass(c, layer) >= _LEAST_FOR_MELT_COMPACTION:
        growth += max(0.0, c.liquid_gain[layer]) / (c.ice[layer] + TINY)
    c.density[layer] = min(c.density[layer] * (1.0 + growth), c.density_max)


COMPACTION = Process(
    "compaction",
    "growth of density",
    {
        "relaxation": Option("exponential approach to one density", relaxation),
        "dutra": Option("overburden, metamorphism and newly held liquid", dutra),
    },
)
