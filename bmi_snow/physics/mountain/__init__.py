"""What slopes and the mountains around them do. Amounts and fluxes stay per unit of map area."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import cos_turns, sin_turns
from bmi_snow.core.fields import Axis, Working
from bmi_snow.core.process import Process

COMPASS = Axis("direction", 24)  # clockwise from true north

TERRAIN = Process("terrain", "radiation and exchange on a slope")
TERRAIN.declare(
    Working("horizons", "1", "sine of the horizon's elevation, given by the DEM", COMPASS),
    Working("normal_east", "1", "of the unit vector that stands on the slope"),
    Working("normal_north", "1", "of the same"),
    Working("normal_up", "1", "of the same"),
    Working("surface_area", "1", "of the slope, over its area on the map"),
    Working("open_sky", "1", "share of the slope's view that is sky"),
)  # fmt: skip

_LARGEST_AREA = 2.0  # that of 60 degrees; a cliff's would be endless


@TERRAIN.stage
def prepare(c: Cell) -> None:
    """An open plane sees (1 + cos slope) / 2 of the sky."""
    tilt, facing = c.slope * (1.0 / 360.0), c.aspect * (1.0 / 360.0)
    c.normal_east = sin_turns(tilt) * sin_turns(facing)
    c.normal_north = sin_turns(tilt) * cos_turns(facing)
    c.normal_up = cos_turns(tilt)
    c.surface_area = 1.0 / max(c.normal_up, 1.0 / _LARGEST_AREA)
    c.open_sky = min(c.sky_view, 0.5 + 0.5 * c.normal_up)
