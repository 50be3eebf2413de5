"""A cell's side of snow that moves: what the wind could lift, and taking in what has moved.

Where it goes is found between steps, over the whole grid, in `bmi_snow.terrain`.
"""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import clip, fast_power
from bmi_snow.core.fields import Parameter, Working, state
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Process
from bmi_snow.physics.budget import BUDGET
from bmi_snow.physics.snow.blowing import exposure, gusts, may_drift, threshold_wind
from bmi_snow.physics.snow.pack import mass, set_layer, warmth
from bmi_snow.physics.surface.tile import height_above_surface
from bmi_snow.quantities.constants import FUSION_HEAT, TINY
from bmi_snow.quantities.variables import TRANSPORT_BUDGETS

TRANSPORT = Process("transport", "snow that slides or drifts between cells")
TRANSPORT.gives("transport", *(each.field for each in TRANSPORT_BUDGETS))
TRANSPORT.declare(
    Parameter("holding_depth", 1.58, "m", "snow depth that a slope of 45 degrees holds",
              (0.01, 1000.0), (0.7, 3.0)),
    Parameter("sliding_slope", 25.0, "degree", "gentlest slope from which snow slides",
              (5.0, 89.0), (25.0, 35.0)),
    Parameter("curvature_weight", 0.5, "1", "how much faster the wind is on ridges",
              (0.0, 2.0), (0.3, 1.0)),
    Parameter("drift_factor", 1.0, "1", "multiplies the snow that the wind carries", (0.0, 100.0),
              (0.5, 2.0)),
    state("lifted", "kg m-2", "snow that the wind could have lifted since snow last moved",
          name="snow_lifted_by_wind"),
    state("moved", "kg m-2", "snow gained that no step has yet reported", name="snow_just_moved"),
    Working("curvature", "1", "rise above the land around over its distance, given by the DEM"),
    Working("kept_share", "1", "of the cell's snow, that which stays"),
    Working("arriving_amount", "kg m-2", "snow from other cells"),
    Working("arriving_heat", "J m-2", "its enthalpy"),
    Working("arriving_depth", "m", "its volume"),
)  # fmt: skip

OF_SLIDES = ("slope", "holding_depth", "sliding_slope")
# What the grid's routing tells each cell.
ROUTED = ("kept_share", "arriving_amount", "arriving_heat", "arriving_depth")
FETCH = 300.0  # m over which drifting comes to balance with the wind (Takeuchi 1980)
_SHARPEST = 0.5


@formula
def carried_by_wind(wind: float) -> float:
    """2.2e-6 U^4.04 kg m-1 s-1, for the wind at 10 m in m s-1 (Essery et al. 1999)."""
    return 2.2e-6 * fast_power(wind, 4.04)


@TRANSPORT.stage_where(may_drift)
def lift(c: Cell) -> None:
    """What the wind carries beyond its threshold, picked up over the fetch.

    The wind is 1 + 0.5 curvature times the given one (Liston and Elder 2006).
    """
    speed_up = 1.0 + c.curvature_weight * clip(c.curvature, -_SHARPEST, _SHARPEST)
    wind = gusts(c.wind, height_above_surface(c, c.wind_height, c.depth)) * speed_up
    density = c.ice[0] / (c.thickness[0] + TINY)
    # A pack in one layer shows nothing of the loose snow that is falling on it.
    density = min(density, c.fresh_density) if c.snowfall_beneath > 0.0 else density
    to_ten_metres = 1.0 / gusts(1.0, 10.0)
    carried = carried_by_wind(max(wind, TINY) * to_ten_metres)
    carried -= carried_by_wind(threshold_wind(density) * to_ten_metres)
    free = exposure(c.depth, c.ground_roughness) * (1.0 - c.forest_fraction)
    c.lifted += c.drift_factor * free * max(0.0, carried) * c.dt * (1.0 / FETCH)


@formula
def _has_moved(c: Cell, layer: int) -> bool:
    return (c.kept_share < 1.0) | (c.arriving_amount > 0.0)


@TRANSPORT.stage_where(_has_moved)
def give_up(c: Cell, layer: int) -> None:
    """The same share of every layer leaves."""
    c.ice[layer] *= c.kept_share
    c.liquid[layer] *= c.kept_share
    c.thickness[layer] *= c.kept_share


@formula
def _receives(c: Cell, layer: int) -> bool:
    return c.arriving_amount > 0.0


@TRANSPORT.stage_where(_receives)
def take_in(c: Cell) -> None:
    c.thickness[0] += c.arriving_depth
    arriving_warmth = c.arriving_heat + FUSION_HEAT * c.arriving_amount
    set_layer(c, 0, mass(c, 0) + c.arriving_amount, warmth(c, 0) + arriving_warmth)


@TRANSPORT.stage_where(_has_moved)
def book(c: Cell) -> None:
    """From the totals that the pack had before."""
    gained = c.arriving_amount - (1.0 - c.kept_share) * c.swe
    c.moved += gained
    c.water_transport += gained
    c.energy_transport += c.arriving_heat - (1.0 - c.kept_share) * c.snow_heat


@TRANSPORT.stage
def report(c: Cell) -> None:
    c.transport, c.moved = c.moved * c.per_dt, 0.0


@BUDGET.stage
def add_to_residuals(c: Cell) -> None:
    c.water_residual -= c.water_transport
    c.energy_residual -= c.energy_transport


@BUDGET.stage
def add_for_couplers(c: Cell) -> None:
    c.mass_in += c.water_transport
