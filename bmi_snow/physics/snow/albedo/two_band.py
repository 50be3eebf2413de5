"""Visible and near-infrared albedo from the surface's grains and impurities, cloud and sun.

The stored albedo is the mean of the two bands in diffuse light. The theory gives its fall from
`albedo_max`, that of pure, fresh snow.
"""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import clip, fast_exp, mix, sqrt
from bmi_snow.core.fields import Working, state
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Option
from bmi_snow.physics.snow.albedo import ALBEDO, impurities
from bmi_snow.physics.snow.albedo.grain import grain_growth, low_sun_gain
from bmi_snow.physics.snow.albedo.impurities import LIT_AMOUNT, concentration, in_falling_snow
from bmi_snow.physics.snow.pack import has_snow, is_bare
from bmi_snow.physics.weather.sky import beam_share, visible_share
from bmi_snow.physics.weather.sun import locate_sun, prepare_latitude
from bmi_snow.quantities.constants import TINY

_FRESH_RADIUS, _COARSEST_RADIUS, _FINEST_RADIUS = 5e-5, 1e-3, 1e-6  # m
_DARKEST = 0.02
_TRACE_IMPURITY = 1e-9  # kg kg-1, so that even pure snow can be made darker

ALBEDO.gives("visible_albedo", "infrared_albedo", "visible_light_share")
ALBEDO.declare(
    state("grain_radius", "m", "optical radius of the surface's grains", start=_FRESH_RADIUS),
    state("band_contrast", "1", "visible less near-infrared albedo", start=0.3),
    state("modelled_albedo", "1", "the snow's albedo as this law left it"),
    Working("lit_contrast", "1", "band_contrast, as far as both bands stay within 0 and 1"),
    Working("unscaled_radius", "m", "of the grains, before a host set the albedo"),
    Working("unscaled_soot", "1", "their impurities then"),
    Working("log_factor", "1", "logarithm of the factor on both that is being tried"),
    Working("log_factor_range", "1", "how far from that the right one may lie"),
)  # fmt: skip


@formula
def band_albedos(radius: float, soot: float) -> tuple[float, float]:
    """Visible and near-infrared albedo in diffuse light, for a radius in m and soot in kg kg-1.

    Asymptotic radiative transfer (Kokhanovsky and Zege 2004) over each band, with l = 32 r:
    exp(-sqrt(l (0.0786 + k))) and 0.2335 + 0.56 exp(-sqrt(l (32.7 + k))), where k = 5e6 soot m-1.
    """
    path, absorption = 32.0 * radius, 5e6 * soot
    visible = fast_exp(-sqrt(path * (0.0786 + absorption)))
    return visible, 0.2335 + 0.56 * fast_exp(-sqrt(path * (32.7 + absorption)))


_FRESH_VISIBLE, _FRESH_INFRARED = band_albedos(_FRESH_RADIUS, 0.0)
_FRESH_CONTRAST = _FRESH_VISIBLE - _FRESH_INFRARED


@formula
def _mean_albedo(c: Cell, visible: float, infrared: float) -> float:
    fall = 0.5 * (_FRESH_VISIBLE - visible + _FRESH_INFRARED - infrared)
    return clip(c.albedo_max - fall, _DARKEST, 1.0)


@formula
def _was_set(c: Cell, layer: int) -> bool:
    return has_snow(c, 0) & (c.snow_albedo != c.modelled_albedo)


@ALBEDO.stage_where(_was_set)
def begin_search(c: Cell) -> None:
    """For the one factor on grains and impurities that gives the albedo that a host has set."""
    c.unscaled_radius, c.unscaled_soot = c.grain_radius, concentration(c) + _TRACE_IMPURITY
    c.log_factor, c.log_factor_range = 0.0, 20.0


@ALBEDO.stage_where(_was_set)
def halve_search(c: Cell) -> None:
    factor = fast_exp(c.log_factor)
    c.grain_radius = clip(c.unscaled_radius * factor, _FINEST_RADIUS, _COARSEST_RADIUS)
    c.surface_impurity = LIT_AMOUNT * clip(c.unscaled_soot * factor - in_falling_snow(c), 0.0, 1e-3)
    visible, infrared = band_albedos(c.grain_radius, concentration(c))
    too_bright = _mean_albedo(c, visible, infrared) > c.snow_albedo
    c.log_factor_range *= 0.5
    c.log_factor += c.log_factor_range if too_bright else -c.log_factor_range


@formula
def _is_snowing(c: Cell, layer: int) -> bool:
    return has_snow(c, 0) & (c.snowfall_beneath > 0.0)


@ALBEDO.stage_where(_is_snowing)
def renew(c: Cell) -> None:
    """New snow mixes with old by the area of its grains, which goes as 1 / r."""
    fallen = c.snowfall_beneath * c.dt
    share = 1.0 - fast_exp(-fallen / c.albedo_refresh_amount)
    c.grain_radius *= _FRESH_RADIUS / mix(_FRESH_RADIUS, c.grain_radius, share)
    impurities.bury(c, fallen, share)


@ALBEDO.stage_where(has_snow)
def age(c: Cell) -> None:
    grown = sqrt(c.grain_radius * c.grain_radius + 2.0 * grain_growth(c) * c.dt)
    c.grain_radius = min(grown, _COARSEST_RADIUS)
    impurities.deposit(c)
    visible, infrared = band_albedos(c.grain_radius, concentration(c))
    c.snow_albedo = c.modelled_albedo = _mean_albedo(c, visible, infrared)
    c.band_contrast = visible - infrared


@ALBEDO.stage_where(is_bare)
def start_fresh(c: Cell) -> None:
    c.snow_albedo = c.modelled_albedo = c.albedo_max
    c.grain_radius, c.band_contrast = _FRESH_RADIUS, _FRESH_CONTRAST
    c.surface_impurity = c.buried_impurity = c.burial_amount = 0.0


@ALBEDO.stage
def light(c: Cell) -> None:
    """Weigh the bands by their shares of the light, and brighten both in a low sun."""
    albedo = c.snow_albedo + low_sun_gain(c.snow_albedo, c.sun_height, beam_share(c))
    room = 2.0 * min(albedo, 1.0 - albedo)
    c.ground_seen = 1.0
    c.lit_contrast = clip(c.band_contrast, -room, room)
    c.lit_snow_albedo = albedo + (visible_share(c.cloud) - 0.5) * c.lit_contrast


@ALBEDO.stage
def split_into_bands(c: Cell) -> None:
    """Ground and trees are taken to be grey, so only the snow that is seen sets the bands apart."""
    share = c.visible_light_share = visible_share(c.cloud)
    snow = c.lit_snow_albedo
    seen = min(
        c.cover * c.ground_seen,
        min(c.albedo / (snow + TINY), (1.0 - c.albedo) / (1.0 - snow + TINY)),
    )
    c.visible_albedo = c.albedo + (1.0 - share) * seen * c.lit_contrast
    c.infrared_albedo = c.albedo - share * seen * c.lit_contrast


ALBEDO.offer(
    two_band=Option(
        "visible and near-infrared, from grains, impurities, cloud and sun",
        (begin_search, *[halve_search] * 40, renew, impurities.gather, age),
        {"direct_share": 0.85},
        prepare=prepare_latitude,
        fresh=start_fresh,
        lit=(locate_sun, light),
        bands=split_into_bands,
    )
)
