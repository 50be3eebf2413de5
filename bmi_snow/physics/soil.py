"""The choice of soil under the snow."""

from bmi_snow.core.process import Process
from bmi_snow.physics.soil_clm import CLM_SOIL, CLM_SUPERCOOLED_SOIL, COARSE_CLM_SOIL
from bmi_snow.physics.soil_htessel import HTESSEL_SOIL
from bmi_snow.physics.soil_orchidee import ORCHIDEE_SOIL

SOILS = {
    "htessel": HTESSEL_SOIL,
    "orchidee": ORCHIDEE_SOIL,
    "clm": CLM_SOIL,
    "clm_coarse": COARSE_CLM_SOIL,
    "clm_supercooled": CLM_SUPERCOOLED_SOIL,
}
SOIL = Process("soil", "layers, thermal properties and freezing of the internal soil", SOILS)
