"""The thermal conductivity of snow, W m-1 K-1."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import mix, power
from bmi_snow.core.process import Option, Process
from bmi_snow.core.stage import stage

_AIR_CONDUCTIVITY = 0.023


@stage
def yen(c: Cell, layer: int) -> None:
    """k_ice (rho / rho_0)^1.88 (Yen 1981), with rho_0 = 920 in HTESSEL and 1000 in ISBA."""
    relative_density = c.density[layer] / c.conductivity_density_scale
    c.conductivity[layer] = c.ice_conductivity * power(relative_density, 1.88)


@stage
def constant(c: Cell, layer: int) -> None:
    c.conductivity[layer] = c.snow_conductivity


@stage
def wang(c: Cell, layer: int) -> None:
    """Conduction plus vapour transport (Wang et al. 2013, eq 5, with its sign corrected)."""
    density = c.density[layer]
    shifted = c.temperature[layer] + c.vapour_conductivity_shift
    vapour = (c.vapour_conductivity_offset * shifted + c.vapour_conductivity_factor) * 1e5
    solid = c.conductivity_offset + c.conductivity_density_factor * density * density
    c.conductivity[layer] = solid + max(0.0, vapour / (shifted * c.pressure))


@stage
def jordan(c: Cell, layer: int) -> None:
    """k_air + (7.75e-5 rho + 1.105e-6 rho^2)(k_ice - k_air) (Jordan 1991)."""
    density = c.density[layer]
    share = density * (7.75e-5 + 1.105e-6 * density)
    c.conductivity[layer] = mix(_AIR_CONDUCTIVITY, c.ice_conductivity, share)


@stage
def calonne(c: Cell, layer: int) -> None:
    """2.5e-6 rho^2 - 1.23e-4 rho + 0.024 (Calonne et al. 2011)."""
    density = c.density[layer]
    c.conductivity[layer] = 0.024 + density * (2.5e-6 * density - 1.23e-4)


CONDUCTIVITY = Process(
    "conductivity",
    "thermal conductivity of snow",
    {
        "yen": Option("a power of density", yen),
        "wang": Option("quadratic in density, plus transport by vapour", wang),
        "jordan": Option("quadratic in density, as in CLM", jordan, {"ice_conductivity": 2.29}),
        "calonne": Option("quadratic in density, from tomography", calonne),
        "constant": Option("one value", constant),
    },
)
