"""Where in a layered pack the sunlight is absorbed."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import fast_exp, sqrt
from bmi_snow.core.fields import Working
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Option, Process
from bmi_snow.physics.snow.pack import has_snow
from bmi_snow.physics.surface.balance import absorbed_shortwave
from bmi_snow.quantities.variables import SNOW_LAYERS

PENETRATION = Process(
    "penetration", "absorption of sunlight with depth", before="once, before the layers"
)
PENETRATION.declare(
    Working("light", "W m-2", "sunlight that a sweep has yet to place"),
    Working("absorbed", "W m-2", "sunlight that the layer takes", SNOW_LAYERS),
    shared_with=("layered_heat",),
)  # fmt: skip


@formula
def extinction(density: float) -> float:
    """3.8e-3 rho / sqrt(grain size), m-1, with ISBA-ES's grain size from density in kg m-3."""
    squared = density * density
    return 3.8e-3 * density / sqrt(min(2.796e-3, 1.6e-4 + 1.1e-13 * squared * squared))


@PENETRATION.stage
def at_the_surface(c: Cell, layer: int) -> None:
    c.absorbed[layer] = c.light = 0.0


@PENETRATION.stage
def take_from_surface(c: Cell) -> None:
    c.light = absorbed_shortwave(c, 0) * c.tile_snow_share[0]
    c.tile_net[0] -= c.light


@formula
def _is_lit(c: Cell, layer: int) -> bool:
    return (c.light != 0.0) & has_snow(c, layer)


@PENETRATION.stage
def start_unlit(c: Cell, layer: int) -> None:
    c.absorbed[layer] = 0.0


@PENETRATION.stage_where(_is_lit)
def dim(c: Cell, layer: int) -> None:
    """Wang et al. (2013), eq 6, layer by layer."""
    passing = c.light * fast_exp(-extinction(c.density[layer]) * c.thickness[layer])
    c.absorbed[layer] = c.light - passing
    c.light -= c.absorbed[layer]


PENETRATION.offer(
    none=Option("all at the surface", at_the_surface),
    exponential=Option(
        "falling off with depth and density", (start_unlit, dim), before=take_from_surface
    ),
)
