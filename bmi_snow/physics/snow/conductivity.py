"""The thermal conductivity of snow, W m-1 K-1."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import fast_power, mix
from bmi_snow.core.fields import Parameter, Working
from bmi_snow.core.process import Option, Process
from bmi_snow.quantities.variables import SNOW_LAYERS

CONDUCTIVITY = Process("conductivity", "thermal conductivity of snow")
CONDUCTIVITY.declare(
    Parameter("snow_conductivity", 0.3, "W m-1 K-1", "thermal conductivity of snow", (0.01, 3.0),
              (0.1, 0.5)),
    Parameter("conductivity_offset", 0.02, "W m-1 K-1", "conductivity of weightless snow",
              (0.0, 1.0), (0.0, 0.1)),
    Parameter("conductivity_density_factor", 2.5e-6, "W m5 K-1 kg-2",
              "growth of conductivity with density squared", (1e-8, 1e-4), (1e-7, 5e-6)),
    Parameter("vapour_conductivity_offset", -0.06, "W m-1 K-1",
              "constant in the conduction by vapour", (-1.0, 0.0), (-0.09, -0.03)),
    Parameter("vapour_conductivity_factor", -2.54, "W m-1",
              "numerator in the conduction by vapour", (-10.0, 0.0), (-3.81, -1.27)),
    Parameter("vapour_conductivity_shift", -289.99, "K", "shift of temperature in that conduction",
              (-350.0, -275.0), (-300.0, -280.0)),
    Parameter("ice_conductivity", 2.22, "W m-1 K-1", "thermal conductivity of ice", (1.0, 5.0),
              (1.8, 3.0)),
    Parameter("conductivity_density_scale", 920.0, "kg m-3",
              "density at which snow conducts like ice", (800.0, 1100.0)),
    Working("conductivity", "W m-1 K-1", "of each layer", SNOW_LAYERS),
)  # fmt: skip


_AIR_CONDUCTIVITY = 0.023


@CONDUCTIVITY.stage
def yen(c: Cell, layer: int) -> None:
    """k_ice (rho / rho_0)^1.88 (Yen 1981), with rho_0 = 920 in HTESSEL and 1000 in ISBA."""
    relative_density = c.density[layer] / c.conductivity_density_scale
    c.conductivity[layer] = c.ice_conductivity * fast_power(relative_density, 1.88)


@CONDUCTIVITY.stage
def constant(c: Cell, layer: int) -> None:
    c.conductivity[layer] = c.snow_conductivity


@CONDUCTIVITY.stage
def wang(c: Cell, layer: int) -> None:
    """Conduction plus vapour transport (Wang et al. 2013, eq 5, with its sign corrected)."""
    density = c.density[layer]
    shifted = c.temperature[layer] + c.vapour_conductivity_shift
    vapour = (c.vapour_conductivity_offset * shifted + c.vapour_conductivity_factor) * 1e5
    solid = c.conductivity_offset + c.conductivity_density_factor * density * density
    c.conductivity[layer] = solid + max(0.0, vapour / (shifted * c.pressure))


@CONDUCTIVITY.stage
def jordan(c: Cell, layer: int) -> None:
    """k_air + (7.75e-5 rho + 1.105e-6 rho^2)(k_ice - k_air) (Jordan 1991)."""
    density = c.density[layer]
    share = density * (7.75e-5 + 1.105e-6 * density)
    c.conductivity[layer] = mix(_AIR_CONDUCTIVITY, c.ice_conductivity, share)


@CONDUCTIVITY.stage
def calonne(c: Cell, layer: int) -> None:
    """2.5e-6 rho^2 - 1.23e-4 rho + 0.024 (Calonne et al. 2011)."""
    density = c.density[layer]
    c.conductivity[layer] = 0.024 + density * (2.5e-6 * density - 1.23e-4)


CONDUCTIVITY.offer(
    yen=Option("a power of density", yen),
    wang=Option("quadratic in density, plus transport by vapour", wang),
    jordan=Option("quadratic in density, as in CLM", jordan, {"ice_conductivity": 2.29}),
    calonne=Option("quadratic in density, from tomography", calonne),
    constant=Option("one value", constant),
)
