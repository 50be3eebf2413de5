"""How the snow's albedo falls with age and is renewed by snowfall."""

from bmi_snow.constants import DAY, HOUR, MELTING_POINT
from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import exp, mix
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Option, Process
from bmi_snow.core.stage import Stage, stage, stage_where
from bmi_snow.physics.pack import has_snow, is_bare


@formula
def _dry_aged(c: Cell) -> float:
    """A linear fall (Dutra et al. 2010, A7)."""
    return c.snow_albedo - c.albedo_dry_decay * c.dt * (1.0 / DAY)


@formula
def _wet_aged(c: Cell) -> float:
    """An exponential fall to the minimum (Dutra et al. 2010, A7)."""
    decay = exp(-c.albedo_wet_decay * c.dt * (1.0 / DAY))
    return c.albedo_min + (c.snow_albedo - c.albedo_min) * decay


@formula
def _aged(c: Cell, wet: bool) -> float:
    return max(c.albedo_min, _wet_aged(c) if wet else _dry_aged(c))


@formula
def _refresh_share(c: Cell) -> float:
    return c.snowfall * c.dt / c.albedo_refresh_amount


@stage_where(has_snow)
def douville(c: Cell) -> None:
    """HTESSEL's CTR: heavy snowfall resets the albedo."""
    reset = c.snowfall * HOUR > c.albedo_reset_rate
    c.snow_albedo = c.albedo_max if reset else _aged(c, c.melting > 0.0)


@stage_where(has_snow)
def dutra(c: Cell) -> None:
    """HTESSEL's NEW: wet decay from 2 K below melting, and gradual renewal (eq 9)."""
    wet = (c.melting > 0.0) | (c.temperature[0] >= MELTING_POINT - 2.0) | (c.liquid_gain[0] > 0.0)
    c.snow_albedo = mix(_aged(c, wet), c.albedo_max, min(1.0, _refresh_share(c)))


@stage_where(is_bare)
def start_at_maximum(c: Cell) -> None:
    c.snow_albedo = c.albedo_max


@stage
def same_in_any_light(c: Cell) -> None:
    c.lit_snow_albedo = c.snow_albedo


def _law(
    meaning: str, ageing: Stage, fresh: Stage = start_at_maximum, lit: Stage = same_in_any_light
) -> Option:
    """`fresh` sets the albedo where there is no snow, and `lit` the one under the present sun."""
    return Option(meaning, ageing, fresh=fresh, lit=lit)


ALBEDO = Process(
    "albedo",
    "ageing and renewal of the snow's albedo",
    {
        "douville": _law("linear when cold, exponential in melt; reset by heavy snow", douville),
        "dutra": _law("the same decay, wet from -2 degC; renewed gradually", dutra),
    },
)
