"""The layers of any pack, and the bulk values that are reported for it."""

from bmi_snow.constants import FUSION_HEAT, MELTING_POINT, TINY, WATER_DENSITY
from bmi_snow.core.cell import Cell
from bmi_snow.core.jit import formula
from bmi_snow.core.stage import stage

BARE_DENSITY = 100.0  # kg m-3, reported where there is no snow


@formula
def mass(c: Cell, layer: int) -> float:
    return c.ice[layer] + c.liquid[layer]


@formula
def has_snow(c: Cell, layer: int) -> bool:
    return mass(c, layer) > 0.0


@formula
def is_bare(c: Cell, layer: int) -> bool:
    return mass(c, 0) <= 0.0


@formula
def sensible_heat(c: Cell, layer: int, amount: float) -> float:
    """J m-2 that so many kg m-2 at the layer's temperature hold, relative to melting."""
    return c.ice_specific_heat * amount * (c.temperature[layer] - MELTING_POINT)


@formula
def enthalpy(c: Cell, layer: int) -> float:
    """J m-2, relative to liquid water at the melting point (Wang et al. 2013, eq 7)."""
    return sensible_heat(c, layer, mass(c, layer)) - FUSION_HEAT * c.ice[layer]


@formula
def count_phase_change(c: Cell, melted: float) -> None:
    """Add kg m-2 of melt, or of refreezing if negative, to the reported fluxes."""
    c.melt += max(melted, 0.0) * c.per_dt
    c.refreezing += max(-melted, 0.0) * c.per_dt


@stage
def find_density(c: Cell, layer: int) -> None:
    density = mass(c, layer) / (c.thickness[layer] + TINY)
    c.density[layer] = density if has_snow(c, layer) else BARE_DENSITY


@stage
def find_thickness(c: Cell, layer: int) -> None:
    c.thickness[layer] = mass(c, layer) / c.density[layer]


@stage
def add_to_totals(c: Cell, layer: int) -> None:
    if layer == 0:
        c.swe = c.depth = c.liquid_water = c.snow_heat = c.bulk_temperature = 0.0
    c.swe += mass(c, layer)
    c.depth += c.thickness[layer]
    c.liquid_water += c.liquid[layer]
    c.snow_heat += enthalpy(c, layer)
    c.bulk_temperature += mass(c, layer) * (c.temperature[layer] - MELTING_POINT)


@stage
def finish_totals(c: Cell) -> None:
    c.swe_depth = c.swe * (1.0 / WATER_DENSITY)
    if c.swe > 0.0:
        c.bulk_density = c.swe / c.depth
        c.bulk_temperature = MELTING_POINT + c.bulk_temperature / c.swe
    else:
        c.bulk_density = BARE_DENSITY
        c.bulk_temperature = c.temperature[0] = min(c.ground_temperature, MELTING_POINT)


@stage
def report_density(c: Cell, layer: int) -> None:
    c.profile_density[layer] = mass(c, layer) / (c.thickness[layer] + TINY)
