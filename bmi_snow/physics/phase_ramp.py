"""Melting spread over a span of temperature, as HTESSEL has it in snow and in soil."""

import math

from bmi_snow.constants import TINY
from bmi_snow.core.elementary import clip, small_sin, sqrt
from bmi_snow.core.jit import formula

_QUARTER_TURN = 0.5 * math.pi


@formula
def ramp(position: float) -> float:
    """1 - cos(pi u / 2), which rises from 0 to 1 with u (Dutra et al. 2010, eq 3)."""
    half_sine = small_sin(0.5 * _QUARTER_TURN * position)
    return 2.0 * half_sine * half_sine


@formula
def ramp_slope(position: float) -> float:
    return _QUARTER_TURN * small_sin(_QUARTER_TURN * position)


@formula
def _quadratic_root(linear: float, square: float, total: float) -> float:
    return 2.0 * total / (linear + sqrt(linear * linear + 4.0 * square * total) + TINY)


@formula
def ramp_position(sensible: float, latent: float, energy: float) -> float:
    """The u in [0, 1] at which sensible u + latent ramp(u) = energy, to about 1e-4.

    The ramp is nearly u^2, which gives a guess for one step of Newton's method. Callers
    take the temperature from the energy that is left, so the error costs no energy.
    """
    guess = min(_quadratic_root(sensible, latent, energy), 1.0)
    guess *= 1.0 - 0.1 * (1.0 - guess * guess) * (1.0 - sensible * guess / (energy + TINY))
    excess = sensible * guess + latent * ramp(guess) - energy
    return clip(guess - excess / (sensible + latent * ramp_slope(guess) + TINY), 0.0, 1.0)
