"""The choice of soil under the snow."""

from bmi_snow.core.process import Process
from bmi_snow.physics.soil_htessel import HTESSEL_SOIL

SOILS = {"htessel": HTESSEL_SOIL}
SOIL = Process("soil", "layers, thermal properties and freezing of the internal soil", SOILS)
