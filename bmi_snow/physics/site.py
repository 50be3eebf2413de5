"""What describes a place. Any process may read these."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.fields import Parameter
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Process
from bmi_snow.quantities.constants import LAND_HEIGHTS

FOREST_TYPES = (
    "evergreen_needleleaf",
    "deciduous_needleleaf",
    "deciduous_broadleaf",
    "evergreen_broadleaf",
    "mixed",
    "interrupted",
)

OF_A_SLOPE = ("slope", "aspect", "sky_view")
OF_A_MOUNTAIN = (*OF_A_SLOPE, "ice_thickness")  # only a model that is configured with them has them

SITE = Process("site", "position, sensors and cover of the land")
SITE.declare(
    Parameter("latitude", 45.0, "degrees_north", "latitude", (-90.0, 90.0)),
    Parameter("longitude", 0.0, "degrees_east", "longitude", (-180.0, 360.0)),
    Parameter("elevation", 0.0, "m", "height above sea level", LAND_HEIGHTS),
    Parameter("forcing_elevation", 0.0, "m",
              "height at which the weather holds; with it, lapse rates carry that to the elevation",
              LAND_HEIGHTS),
    Parameter("slope", 0.0, "degree", "steepness of the ground", (0.0, 90.0)),
    Parameter("aspect", 180.0, "degree", "direction that it faces, clockwise from north",
              (0.0, 360.0)),
    Parameter("sky_view", 1.0, "1", "share of a slope's view that is sky; at most an open plane's",
              (0.0, 1.0)),
    Parameter("ice_thickness", 0.0, "m", "glacier ice at the start", (0.0, 5000.0)),
    Parameter("utc_offset", 0.0, "h", "how far the time stamps are ahead of UTC", (-12.0, 14.0)),
    Parameter("temperature_height", 2.0, "m", "height of air temperature and humidity",
              (0.5, 150.0)),
    Parameter("wind_height", 10.0, "m", "height of the wind", (0.5, 150.0)),
    Parameter("temperature_height_above_snow", 0.0, "1",
              "true if the two heights count from the snow surface, false if from the ground",
              (0.0, 1.0), choices=("false", "true")),
    Parameter("snow_free_albedo", 0.2, "1", "albedo of the cell without snow", (0.0, 1.0)),
    Parameter("forest_fraction", 0.0, "1", "share of the cell under forest", (0.0, 1.0)),
    Parameter("forest_type", 0.0, "1", "kind of forest", (0.0, 5.0), choices=FOREST_TYPES),
    Parameter("canopy_height", 15.0, "m", "height of the trees", (0.0, 120.0)),
    Parameter("leaf_area_index", 3.0, "1", "winter area of leaves and stems in the forest",
              (0.0, 15.0)),
)  # fmt: skip


@formula
def of_forest_type(c: Cell, values: tuple[float, ...]) -> float:
    """The cell's among values in the order of FOREST_TYPES."""
    value = 0.0
    for code in range(len(values)):
        value += values[code] if c.forest_type == code else 0.0
    return value
