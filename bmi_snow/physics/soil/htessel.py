"""HTESSEL's soil: four layers, with the freezing of Viterbo et al. (1999)."""

import math

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import clip, fast_exp, mix
from bmi_snow.core.fields import Parameter, Working
from bmi_snow.core.jit import formula
from bmi_snow.physics.phase_ramp import ramp, ramp_slope, solve_ramp
from bmi_snow.physics.soil import SOIL
from bmi_snow.physics.soil.layers import Soil, dry_conductivity, holds_ice, kersten_number
from bmi_snow.quantities.constants import FUSION_HEAT, MELTING_POINT, TINY, WATER_DENSITY

SOIL.declare(
    Parameter("soil_freezing_share", 0.85, "1",
              "share of the field capacity that can freeze: HTESSEL's vegetation cover",
              (0.0, 1.0), (0.5, 1.0)),
    Working("soil_kersten", "1",
            "Kersten number: how far the conductivity is from dry to saturated"),
)  # fmt: skip


# Water freezes between 274.16 and 270.16 K, along one ramp each side of the middle.
_MIDDLE = MELTING_POINT - 1.0
_HALF_SPAN = 2.0
_LN_SOLID, _LN_WATER, _LN_ICE = math.log(3.4294), math.log(0.57), math.log(2.2)


@formula
def frozen_fraction(temperature: float) -> float:
    """(1 - sin(pi (T - 272.16) / 4)) / 2 between 270.16 and 274.16 K."""
    half = 0.5 * ramp(max(0.0, 1.0 - abs(temperature - _MIDDLE) / _HALF_SPAN))
    return half if temperature > _MIDDLE else 1.0 - half


@formula
def _conductivity(c: Cell, frozen: float) -> float:
    """Johansen's conductivity as in ecLand, W m-1 K-1."""
    saturated = c.soil_saturated_conductivity * fast_exp(
        c.soil_porosity * frozen * (_LN_ICE - _LN_WATER)
    )
    return mix(c.soil_dry_conductivity, saturated, c.soil_kersten)


@formula
def _freezable(c: Cell, layer: int) -> float:
    return c.soil_freezable * c.soil_thickness[layer]


@SOIL.stage
def prepare(c: Cell) -> None:
    c.soil_capacity = 1.6e6 * (1.0 - c.soil_porosity) + 4.18e6 * c.soil_field_capacity
    # A trace always freezes, since it tells the conductivity how cold the soil is.
    c.soil_freezable = WATER_DENSITY * max(c.soil_freezing_share, 1e-9) * c.soil_field_capacity
    c.soil_dry_conductivity = dry_conductivity(c.soil_porosity)
    c.soil_saturated_conductivity = fast_exp(mix(_LN_SOLID, _LN_WATER, c.soil_porosity))
    c.soil_kersten = kersten_number(c.soil_moisture / c.soil_porosity)
    c.soil_resistivity = 1.0 / _conductivity(c, 0.0)


@SOIL.stage
def start(c: Cell, layer: int) -> None:
    c.soil_ice[layer] = _freezable(c, layer) * frozen_fraction(c.soil_layer_temperature[layer])


@SOIL.stage_where(holds_ice)
def frozen_properties(c: Cell, layer: int) -> None:
    freezable = _freezable(c, layer)
    frozen = min(c.soil_ice[layer] / (freezable + TINY), 1.0)
    c.soil_resistance[layer] = 0.5 * c.soil_thickness[layer] / _conductivity(c, frozen)
    position = max(0.0, 1.0 - abs(c.soil_layer_temperature[layer] - _MIDDLE) * (1.0 / _HALF_SPAN))
    latent = FUSION_HEAT * freezable * (0.5 / _HALF_SPAN) * ramp_slope(position)
    c.soil_apparent_capacity[layer] += latent


@formula
def _may_freeze(c: Cell, layer: int) -> bool:
    return holds_ice(c, layer) | (c.soil_layer_temperature[layer] < _MIDDLE + _HALF_SPAN)


@SOIL.stage_where(_may_freeze)
def change_phase(c: Cell, layer: int) -> None:
    """Invert the enthalpy, so that a long step cannot jump over the freezing range."""
    capacity, enthalpy = c.soil_layer_capacity[layer], c.soil_enthalpy[layer]
    freezable = _freezable(c, layer)
    sensible, latent = capacity * _HALF_SPAN, 0.5 * FUSION_HEAT * freezable
    from_middle = enthalpy - capacity * (_MIDDLE - MELTING_POINT) + latent
    from_edge = clip(sensible + latent - abs(from_middle), 0.0, sensible + latent)
    _, height = solve_ramp(sensible, latent, from_edge)
    half = 0.5 * height
    ice = freezable * (half if from_middle > 0.0 else 1.0 - half)
    c.soil_ice[layer] = ice
    c.soil_layer_temperature[layer] = MELTING_POINT + (enthalpy + FUSION_HEAT * ice) / capacity


SOIL.offer(
    htessel=Soil(
        "four layers to 2.89 m, freezing between +1 and -3 degC",
        (0.07, 0.21, 0.72, 1.89),
        gradual=True,
        prepare=prepare,
        start=start,
        frozen=frozen_properties,
        phase=change_phase,
    )
)
