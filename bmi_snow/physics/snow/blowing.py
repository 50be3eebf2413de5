"""Snow that the wind lifts: it sublimates in the air, and lands as a slab."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import clip, fast_exp, fast_log, fast_power
from bmi_snow.core.fields import Parameter, Working
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Option, Process
from bmi_snow.physics.snow.pack import has_snow, mass
from bmi_snow.physics.snow.vapour import sublimate_by_air
from bmi_snow.physics.weather.humidity import OVER_ICE, saturation_humidity
from bmi_snow.quantities.constants import DAY, MELTING_POINT, TINY

BLOWING_SNOW = Process(
    "blowing_snow",
    "sublimation and packing of snow that the wind lifts",
    packing="in each layer, after compaction",
)
BLOWING_SNOW.gives("blowing_sublimation")
BLOWING_SNOW.declare(
    Parameter("wind_slab_density", 350.0, "kg m-3", "density that drifting packs snow towards",
              (100.0, 700.0), (300.0, 450.0)),
    Parameter("wind_slab_time", 2.0, "day", "time scale of that packing", (0.01, 1000.0),
              (0.5, 4.0)),
    Parameter("blowing_sublimation_factor", 1.0, "1", "multiplies the sublimation of blowing snow",
              (0.0, 10.0), (0.5, 2.0)),
    Working("drift", "1", "how far the wind exceeds what the surface withstands; 0 if it does not"),
    Working("drift_wind", "m s-1", "gusts at 5 m", partial=True),
    Working("drift_threshold", "m s-1", "those that begin to move the surface", partial=True),
    Working("drift_exposure", "1", "share of the snow that plants do not hold", partial=True),
)  # fmt: skip

GUST_FACTOR = 1.25
_DRIFT_ROUGHNESS, _DRIFT_HEIGHT = 1e-3, 5.0  # m
_PLANTS_PER_ROUGHNESS = 10.0  # their height
_PACKED_AMOUNT = 20.0  # kg m-2 in which packing falls by e
_LIGHTEST_DRIFTING_WIND = 1.5  # m s-1, below the threshold of any snow at any height
# kappa u* / ln(5 m / 0.5 m) over the wind at 5 m: the mixing of dry air into the drifting layer.
_MIXING = 0.0082


@formula
def mobility(density: float) -> float:
    """1.25 (1 - (rho - 50) / 295), from the density in kg m-3, as in Crocus and ISBA-ES."""
    return max(-0.99, 1.25 * (1.0 - max(0.0, density - 50.0) * (1.0 / 295.0)))


@formula
def threshold_wind(density: float) -> float:
    """The gusts at 5 m that move dry snow of a density in kg m-3, m s-1 (Vionnet et al. 2012)."""
    return fast_log(2.868 / (mobility(density) + 1.0)) * (1.0 / 0.085)


@formula
def gusts(wind: float, height: float) -> float:
    """m s-1 at 5 m, from the mean wind at a height in m over smooth snow."""
    profile = fast_log(_DRIFT_HEIGHT / _DRIFT_ROUGHNESS) / fast_log(
        height * (1.0 / _DRIFT_ROUGHNESS)
    )
    return GUST_FACTOR * wind * profile


@formula
def exposure(depth: float, ground_roughness: float) -> float:
    """Low plants hold all snow up to their height, and none from twice that. Both in m."""
    return clip(depth / (_PLANTS_PER_ROUGHNESS * ground_roughness) - 1.0, 0.0, 1.0)


@BLOWING_SNOW.stage
def start_calm(c: Cell) -> None:
    c.drift = c.blowing_sublimation = 0.0


@formula
def may_drift(c: Cell, layer: int) -> bool:
    return (c.wind_beneath > _LIGHTEST_DRIFTING_WIND) & (c.ice[0] > 0.0) & (c.liquid[0] == 0.0)


@BLOWING_SNOW.stage_where(may_drift)
def find_drift(c: Cell) -> None:
    """The index of Guyomarc'h and Merindol (1998): mobility + 1 - 2.868 exp(-0.085 U)."""
    density = c.ice[0] / (c.thickness[0] + TINY)
    c.drift_wind = gusts(c.wind_beneath, c.tile_wind_height[0])
    c.drift_threshold = threshold_wind(density)
    c.drift_exposure = exposure(c.depth, c.ground_roughness)
    excess = mobility(density) + 1.0 - 2.868 * fast_exp(-0.085 * c.drift_wind)
    c.drift = c.drift_exposure * max(0.0, excess)


@formula
def _is_drifting(c: Cell, layer: int) -> bool:
    return (c.drift > 0.0) & has_snow(c, layer)


@BLOWING_SNOW.stage_where(_is_drifting)
def sublimate(c: Cell) -> None:
    """E = rho (q_sat - q) / (1 / g + 1 / g_mixing), kg m-2 s-1, with the air's own heat.

    g = 0.0018 (Tf / Ta)^4 Ut ((U / Ut)^3.6 - 1) / 1.25 is that of Gordon et al. (2006) as Crocus
    has it, less its value at the threshold. In a gale it would outrun the supply of dry air.
    """
    saturation, _ = saturation_humidity(min(c.air_temperature, MELTING_POINT), c.pressure, OVER_ICE)
    cold = MELTING_POINT / c.air_temperature
    lifted = max(0.0, fast_power(c.drift_wind / c.drift_threshold, 3.6) - 1.0)
    grains = 0.0018 * cold * cold * cold * cold * c.drift_threshold * lifted
    mixing = _MIXING * c.drift_wind
    exchange = grains * mixing / (GUST_FACTOR * (grains + mixing))
    rate = c.air_density * exchange * max(0.0, saturation - c.humidity)
    vapour = min(c.blowing_sublimation_factor * c.drift_exposure * rate * c.dt, c.ice[0])
    sublimate_by_air(c, 0, vapour)
    c.blowing_sublimation = vapour * c.per_dt


@BLOWING_SNOW.stage_where(_is_drifting)
def pack_into_slab(c: Cell, layer: int) -> None:
    """d rho / dt = drift (rho_slab - rho) / tau, fading with depth (after Vionnet et al. 2012)."""
    amount = mass(c, layer) * (1.0 / _PACKED_AMOUNT)
    reached = fast_exp(-c.overburden[layer] * (1.0 / _PACKED_AMOUNT)) * (1.0 - fast_exp(-amount))
    packing = c.drift * reached * c.dt
    share = packing / (packing + amount * c.wind_slab_time * DAY + TINY)
    c.density[layer] += share * max(0.0, c.wind_slab_density - c.density[layer])


BLOWING_SNOW.offer(
    none=Option("the wind lifts no snow"),
    slab=Option("drifting packs the surface", (start_calm, find_drift), packing=pack_into_slab),
    slab_and_vapour=Option(
        "as slab, and blowing snow sublimates",
        (start_calm, find_drift, sublimate),
        packing=pack_into_slab,
    ),
)
