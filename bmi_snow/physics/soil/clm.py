"""CLM3's soil: ten layers, with properties from texture, that freeze at the melting point."""

import math

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import clip, fast_exp, fast_log, mix
from bmi_snow.core.fields import Working
from bmi_snow.core.jit import formula
from bmi_snow.physics.soil import SOIL
from bmi_snow.physics.soil.layers import Soil, dry_conductivity, holds_ice, kersten_number
from bmi_snow.quantities.constants import FUSION_HEAT, GRAVITY, MELTING_POINT, WATER_DENSITY

SOIL.declare(
    Working("soil_pores", "m3 m-3", "porosity, from the texture"),
    Working("soil_saturation", "1", "share of the pores that water fills"),
)  # fmt: skip


_WATER_HEAT, _ICE_HEAT = 4188.0, 2117.27  # J kg-1 K-1
_LN_WATER, _LN_ICE, _LN_10 = math.log(0.57), math.log(2.29), math.log(10.0)
_LN_WATER_OVER_ICE = math.log(0.249)


def _thicknesses() -> tuple[float, ...]:
    """Interfaces lie halfway between CLM's nodes at 0.025 (exp(0.5 (k - 0.5)) - 1) m."""
    nodes = [0.025 * math.expm1(0.5 * (layer + 0.5)) for layer in range(10)]
    inner = (0.5 * (below - above) for above, below in zip(nodes, nodes[2:], strict=False))
    return (0.5 * (nodes[0] + nodes[1]), *inner, nodes[-1] - nodes[-2])


@formula
def _by_texture(c: Cell, sand: float, clay: float) -> float:
    return mix(sand, clay, c.soil_clay / (c.soil_sand + c.soil_clay))


@formula
def _water(c: Cell, layer: int) -> float:
    return c.soil_freezable * c.soil_thickness[layer]


@formula
def _capacity(c: Cell, layer: int, ice: float) -> float:
    return c.soil_capacity * c.soil_thickness[layer] + (_ICE_HEAT - _WATER_HEAT) * ice


@SOIL.stage
def prepare(c: Cell) -> None:
    pores = c.soil_pores = 0.489 - 0.00126 * c.soil_sand
    c.soil_saturation = min(1.0, c.soil_moisture / pores)
    c.soil_freezable = WATER_DENSITY * c.soil_saturation * pores
    solid = _by_texture(c, 2.128e6, 2.385e6) * (1.0 - pores)
    c.soil_capacity = solid + _WATER_HEAT * c.soil_freezable
    solid_log = fast_log(_by_texture(c, 8.80, 2.92))
    c.soil_dry_conductivity = dry_conductivity(pores)
    c.soil_saturated_conductivity = fast_exp(mix(solid_log, _LN_ICE, pores))
    thawed = fast_exp(mix(solid_log, _LN_WATER, pores))
    kersten = kersten_number(c.soil_saturation)
    c.soil_resistivity = 1.0 / mix(c.soil_dry_conductivity, thawed, kersten)


@SOIL.stage_where(holds_ice)
def frozen_properties(c: Cell, layer: int) -> None:
    ice = c.soil_ice[layer]
    c.soil_layer_capacity[layer] = c.soil_apparent_capacity[layer] = _capacity(c, layer, ice)
    liquid_share = max(0.0, 1.0 - ice / _water(c, layer))
    wet = c.soil_saturated_conductivity * fast_exp(_LN_WATER_OVER_ICE * c.soil_pores * liquid_share)
    conductivity = mix(c.soil_dry_conductivity, wet, c.soil_saturation)
    c.soil_resistance[layer] = 0.5 * c.soil_thickness[layer] / conductivity


@formula
def _may_freeze(c: Cell, layer: int) -> bool:
    return holds_ice(c, layer) | (c.soil_layer_temperature[layer] < MELTING_POINT)


@formula
def _freeze(c: Cell, layer: int, most_ice: float) -> None:
    enthalpy = c.soil_enthalpy[layer]
    ice = c.soil_ice[layer] = clip(-enthalpy * (1.0 / FUSION_HEAT), 0.0, most_ice)
    excess = (enthalpy + FUSION_HEAT * ice) / _capacity(c, layer, ice)
    c.soil_layer_temperature[layer] = MELTING_POINT + excess


@formula
def _ice_when_supercooled(c: Cell, layer: int) -> float:
    """All but w_sat (psi / psi_sat)^(-1/b) of the water, kg m-2 (Niu and Yang 2006)."""
    temperature = min(c.soil_layer_temperature[layer], MELTING_POINT - 1e-9)
    suction = FUSION_HEAT * (MELTING_POINT - temperature) / (GRAVITY * temperature)
    log_at_saturation = _LN_10 * (1.88 - 0.0131 * c.soil_sand - 2.0)  # m, from a fit in cm
    liquid = c.soil_pores * fast_exp(
        (log_at_saturation - fast_log(suction)) / (2.91 + 0.159 * c.soil_clay)
    )
    return max(0.0, _water(c, layer) - WATER_DENSITY * liquid * c.soil_thickness[layer])


@SOIL.stage_where(_may_freeze)
def change_phase(c: Cell, layer: int) -> None:
    _freeze(c, layer, _water(c, layer))


@SOIL.stage_where(_may_freeze)
def change_phase_supercooled(c: Cell, layer: int) -> None:
    _freeze(c, layer, max(c.soil_ice[layer], _ice_when_supercooled(c, layer)))


@SOIL.stage
def start(c: Cell, layer: int) -> None:
    frozen = c.soil_layer_temperature[layer] < MELTING_POINT
    c.soil_ice[layer] = _water(c, layer) if frozen else 0.0


@SOIL.stage
def start_supercooled(c: Cell, layer: int) -> None:
    c.soil_ice[layer] = _ice_when_supercooled(c, layer)


SOIL.offer(
    clm=Soil(
        "ten layers to 3.43 m, freezing at the melting point",
        _thicknesses(),
        prepare=prepare,
        start=start,
        frozen=frozen_properties,
        phase=change_phase,
    ),
    clm_supercooled=Soil(
        "as clm, with some water staying liquid below melting",
        _thicknesses(),
        prepare=prepare,
        start=start_supercooled,
        frozen=frozen_properties,
        phase=change_phase_supercooled,
    ),
    clm_coarse=Soil(
        "as clm, in four layers to 2.66 m",
        (0.06, 0.2, 0.6, 1.8),
        prepare=prepare,
        start=start,
        frozen=frozen_properties,
        phase=change_phase,
    ),
)
