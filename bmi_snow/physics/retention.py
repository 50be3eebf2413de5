"""How much liquid water a layer can hold, as a share of its mass."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import mix
from bmi_snow.core.process import Option, Process
from bmi_snow.core.stage import stage


@stage
def by_mass(c: Cell, layer: int) -> None:
    """Light snow holds more (Dutra et al. 2010, eq 4; Belair eq 15; Wang eq 10)."""
    lightness = max(0.0, 1.0 - c.density[layer] / c.retention_density)
    c.retention[layer] = mix(c.retention_min, c.retention_max, lightness)


RETENTION = Process(
    "retention",
    "capacity of snow for liquid water",
    {"mass": Option("a share of the mass that falls with density", by_mass)},
)
