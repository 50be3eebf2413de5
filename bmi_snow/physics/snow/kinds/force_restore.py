"""The thermal inertia of ISBA's surface (Belair et al. 2003). An inertia is 1/C, J m-2 K-1."""

import math

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import fast_power, mix, sqrt
from bmi_snow.core.fields import Parameter, Working
from bmi_snow.core.process import Process
from bmi_snow.physics.snow.cover import buried_share
from bmi_snow.physics.surface.balance import drag
from bmi_snow.quantities.constants import DAY

FORCE_RESTORE = Process("force_restore", "one temperature for soil, plants and snow")
FORCE_RESTORE.declare(
    Parameter("reference_step", 600.0, "s",
              "step at which ISBA's melt a step is turned into a rate", (10.0, 86400.0),
              (300.0, 3600.0)),
    Working("snow_inertia", "J m-2 K-1", "of the snow"),
    Working("ground_inertia", "J m-2 K-1", "of bare ground"),
    Working("inertia", "J m-2 K-1", "of the whole cell"),
    Working("vegetation", "1", "share of the cell under any plants"),
)  # fmt: skip


_LOW_VEGETATION_INERTIA, _FOREST_INERTIA = 1.0 / 2e-5, 1.0 / 1e-5
_LN_100 = math.log(100.0)


@FORCE_RESTORE.stage
def prepare(c: Cell) -> None:
    saturation = min(1.0, c.soil_moisture / (0.001 * (494.305 - 1.08 * c.soil_sand)))
    saturated = 1e-6 * (4.7021 - 0.01557 * c.soil_sand - 0.01441 * c.soil_clay)
    coefficient = saturated * fast_power(saturation, -(3.501 + 0.137 * c.soil_clay) / _LN_100)
    c.ground_inertia = 1.0 / min(2e-5, coefficient)
    c.vegetation = mix(c.vegetation_fraction, c.forest_vegetation_fraction, c.forest_fraction)
    c.snow_free_drag = mix(c.snow_free_drag, drag(c.forest_roughness), c.forest_fraction)
    c.tile_resistance[0] = mix(c.ground_resistance, c.forest_resistance, c.forest_fraction)
    # Over forest the heights count from z0 below the surface, so the logarithms stay positive.
    c.height_lift = c.forest_roughness * sqrt(c.forest_fraction)


@FORCE_RESTORE.stage
def find_inertia(c: Cell) -> None:
    """Snow (eq 4), vegetation and bare ground, by the areas that they show."""
    capacity = c.density[0] * c.ice_specific_heat
    c.snow_inertia = 0.5 * sqrt(c.conductivity[0] * capacity * (DAY / math.pi))
    snow_free = 1.0 - c.cover
    wooded = c.forest_fraction * c.forest_vegetation_fraction
    trees = min(snow_free, wooded * (1.0 - buried_share(c.depth, c.forest_roughness)))
    low = (c.vegetation - wooded) * (1.0 - buried_share(c.depth, c.ground_roughness))
    low = min(low, snow_free - trees)
    c.inertia = (
        c.cover * c.snow_inertia
        + trees * _FOREST_INERTIA
        + low * _LOW_VEGETATION_INERTIA
        + (snow_free - trees - low) * c.ground_inertia
    )
    c.tile_snow_share[0] = c.cover
