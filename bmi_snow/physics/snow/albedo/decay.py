"""Albedo that decays from a maximum to a minimum."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import clip, fast_exp, fast_log, mix
from bmi_snow.core.fields import Parameter
from bmi_snow.core.jit import formula
from bmi_snow.core.process import Option
from bmi_snow.physics.snow.albedo import ALBEDO
from bmi_snow.physics.snow.pack import has_snow, mass
from bmi_snow.quantities.constants import DAY, HOUR, MELTING_POINT, TINY

ALBEDO.declare(
    Parameter("albedo_wet_decay", 0.24, "day-1", "decay rate of melting snow's albedo",
              (0.0, 10.0), (0.12, 0.36)),
    Parameter("albedo_dry_decay", 0.008, "day-1", "daily fall of cold snow's albedo", (0.0, 0.5),
              (0.004, 0.012)),
    Parameter("albedo_reset_rate", 1.0, "kg m-2 h-1", "snowfall rate that resets the albedo",
              (0.0, 50.0), (0.5, 2.0)),
    Parameter("albedo_decay_time", 5.0, "day", "age at which the albedo has made 63 % of its fall",
              (0.5, 100.0), (3.0, 10.0)),
    Parameter("snow_age_max", 50.0, "day", "age that old snow tends to", (1.0, 1000.0),
              (25.0, 100.0)),
)  # fmt: skip


@formula
def _dry_aged(c: Cell) -> float:
    """A linear fall (Dutra et al. 2010, A7)."""
    return c.snow_albedo - c.albedo_dry_decay * c.dt * (1.0 / DAY)


@formula
def _wet_aged(c: Cell) -> float:
    """An exponential fall to the minimum (Dutra et al. 2010, A7)."""
    decay = fast_exp(-c.albedo_wet_decay * c.dt * (1.0 / DAY))
    return c.albedo_min + (c.snow_albedo - c.albedo_min) * decay


@formula
def _aged(c: Cell, wet: bool) -> float:
    return max(c.albedo_min, _wet_aged(c) if wet else _dry_aged(c))


@formula
def _refresh_share(c: Cell) -> float:
    return c.snowfall_beneath * c.dt / c.albedo_refresh_amount


@ALBEDO.stage_where(has_snow)
def douville(c: Cell) -> None:
    """HTESSEL's CTR: heavy snowfall resets the albedo."""
    reset = c.snowfall_beneath * HOUR > c.albedo_reset_rate
    c.snow_albedo = c.albedo_max if reset else _aged(c, c.melting > 0.0)


@ALBEDO.stage_where(has_snow)
def dutra(c: Cell) -> None:
    """HTESSEL's NEW: wet decay from 2 K below melting, and gradual renewal (eq 9)."""
    wet = (c.melting > 0.0) | (c.temperature[0] >= MELTING_POINT - 2.0) | (c.liquid_gain[0] > 0.0)
    c.snow_albedo = mix(_aged(c, wet), c.albedo_max, min(1.0, _refresh_share(c)))


@formula
def _renew(c: Cell, aged: float) -> None:
    refresh = _refresh_share(c) * (c.albedo_max - c.albedo_min)
    c.snow_albedo = clip(aged + refresh, c.albedo_min, c.albedo_max)


@ALBEDO.stage_where(has_snow)
def belair(c: Cell) -> None:
    """Belair et al. (2003), eqs 17 and 18, with snowfall renewing melting snow too."""
    _renew(c, _wet_aged(c) if c.melting > 0.0 else _dry_aged(c))


@ALBEDO.stage_where(has_snow)
def wang(c: Cell) -> None:
    """Wang et al. (2013), eq 13. A melting surface is as wet as its store is full."""
    fullness = min(1.0, (c.liquid[0] + TINY) / (c.retention[0] * mass(c, 0) + TINY))
    _renew(c, mix(_dry_aged(c), _wet_aged(c), c.melting * fullness))


@ALBEDO.stage_where(has_snow)
def chalita(c: Cell) -> None:
    """Chalita and Le Treut (1994). The age, in days, is read back from the albedo."""
    span = c.albedo_max - c.albedo_min
    freshness = clip((c.snow_albedo - c.albedo_min) / (span + TINY), 1e-12, 1.0)
    age = -c.albedo_decay_time * fast_log(freshness)
    age += (1.0 - age / c.snow_age_max) * c.dt * (1.0 / DAY)
    age *= fast_exp(-_refresh_share(c))
    c.snow_albedo = c.albedo_min + span * fast_exp(-age / c.albedo_decay_time)


ALBEDO.offer(
    douville=Option("linear when cold, exponential in melt; reset by heavy snow", douville),
    dutra=Option("Douville's decay, wet from -2 degC; renewed gradually", dutra),
    belair=Option("Douville's decay; renewed in step with snowfall", belair, {"albedo_max": 0.8}),
    wang=Option("as belair, with wet decay weighted by liquid water", wang),
    chalita=Option(
        "exponential in age; the values are ORCHIDEE's for grass",
        chalita,
        {"albedo_min": 0.18, "albedo_max": 0.70, "albedo_refresh_amount": 0.3},
    ),
)
