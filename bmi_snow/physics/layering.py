"""How a pack is divided into layers."""

from bmi_snow.core.process import Option, Process
from bmi_snow.physics import layers_clm, layers_three

LAYER_COUNT = {"three": 3, "clm": 5}
LAYERING = Process(
    "layering",
    "number and thickness of the snow layers",
    {
        "three": Option("three, remapped at every step; the top at most 5 cm", layers_three.regrid),
        "clm": Option("up to five that combine and divide", layers_clm.combine_and_divide),
    },
)
