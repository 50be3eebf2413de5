"""The thermal conductivity of snow, W m-1 K-1."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import power
from bmi_snow.core.process import Option, Process
from bmi_snow.core.stage import stage


@stage
def yen(c: Cell, layer: int) -> None:
    """k_ice (rho / rho_0)^1.88 (Yen 1981), with rho_0 = 920 in HTESSEL and 1000 in ISBA."""
    relative_density = c.density[layer] / c.conductivity_density_scale
    c.conductivity[layer] = c.ice_conductivity * power(relative_density, 1.88)


CONDUCTIVITY = Process(
    "conductivity",
    "thermal conductivity of snow",
    {"yen": Option("a power of density", yen)},
)
