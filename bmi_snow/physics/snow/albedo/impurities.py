"""Soot and dust in the snow, counted as the mass of soot that would absorb as much.

All snow falls with some. Melt leaves it at the surface, where dry deposits land too. New snow
buries what lies there, and melt brings that back.
"""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import fast_exp
from bmi_snow.core.fields import Parameter, state
from bmi_snow.core.jit import formula
from bmi_snow.physics.snow.albedo import ALBEDO
from bmi_snow.physics.snow.pack import has_snow
from bmi_snow.quantities.constants import SEA_LEVEL_PRESSURE, TINY

ALBEDO.declare(
    Parameter("snow_impurity", 5e-8, "kg kg-1",
              "soot, or dust that absorbs as much, in snow that falls at sea level", (0.0, 1e-4),
              (1e-8, 2e-7)),
    Parameter("soot_deposition", 0.0, "kg m-2 s-1", "soot that settles on the snow, beside that",
              (0.0, 1e-7)),
    Parameter("dust_deposition", 0.0, "kg m-2 s-1", "dust that settles on the snow, beside that",
              (0.0, 1e-4)),
    Parameter("impurity_scavenging", 0.03, "1",
              "their concentration in meltwater over that at the surface", (0.0, 1.0), (0.01, 0.2)),
    state("surface_impurity", "kg m-2", "that has gathered at the surface"),
    state("buried_impurity", "kg m-2", "that new snow has buried"),
    state("burial_amount", "kg m-2", "snow through which that is spread"),
)  # fmt: skip

LIT_AMOUNT = 10.0  # kg m-2 of snow at the surface, which light sees
_DUST_PER_SOOT = 200.0  # masses that absorb alike


@formula
def in_falling_snow(c: Cell) -> float:
    """kg kg-1. It goes with the square of the pressure, and so halves in about 3 km of height."""
    thinning = c.pressure * (1.0 / SEA_LEVEL_PRESSURE)
    return c.snow_impurity * thinning * thinning


@formula
def concentration(c: Cell) -> float:
    """kg kg-1 in the snow that light sees."""
    return in_falling_snow(c) + c.surface_impurity * (1.0 / LIT_AMOUNT)


@formula
def deposit(c: Cell) -> None:
    c.surface_impurity += c.dt * (c.soot_deposition + c.dust_deposition * (1.0 / _DUST_PER_SOOT))


@formula
def bury(c: Cell, fallen: float, share: float) -> None:
    """So many kg m-2 of new snow hide that share of the surface."""
    hidden = share * c.surface_impurity
    total = c.buried_impurity + hidden
    # An even spread over twice their mean depth.
    spread = c.buried_impurity * (c.burial_amount + 2.0 * fallen) + hidden * fallen
    c.burial_amount = spread / (total + TINY)
    c.buried_impurity = total
    c.surface_impurity -= hidden


@formula
def _is_melting(c: Cell, layer: int) -> bool:
    return has_snow(c, 0) & (c.melt > 0.0) & (c.melting > 0.0)


@ALBEDO.stage_where(_is_melting)
def gather(c: Cell) -> None:
    """Melt frees the impurities of its snow, and carries off a few (Flanner et al. 2007)."""
    melted = c.melt * c.dt
    spread = max(min(c.burial_amount, c.swe), melted)
    uncovered = c.buried_impurity * (melted / spread)
    c.buried_impurity -= uncovered
    c.burial_amount = spread - melted
    staying = fast_exp(-c.impurity_scavenging * melted * (1.0 / LIT_AMOUNT))
    freed = uncovered + in_falling_snow(c) * melted
    c.surface_impurity = staying * (c.surface_impurity + freed)
