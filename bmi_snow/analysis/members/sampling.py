"""The ranges and distributions of parameters, and the values that are drawn from them."""

import logging
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np
from scipy import stats
from scipy.stats import qmc

from bmi_snow.analysis.evaluation.sites import Site
from bmi_snow.builder.assembly import assembly_for
from bmi_snow.core.fields import Parameter
from bmi_snow.errors import InputError, unknown
from bmi_snow.physics.registry import PARAMETERS, SITE_AND_PARAMETERS
from bmi_snow.schemes.orchidee import TABLE_A1

Ranges = dict[str, tuple[float, float]]
# Names, which get their plausible ranges, or names with (low, high), a distribution or None.
Wanted = Iterable[str] | Mapping[str, Any] | None

# Each with what it takes, and the function that makes it of those numbers.
DISTRIBUTIONS: dict[str, tuple[str, Callable[..., Any]]] = {
    "normal": ("a mean and a standard deviation above 0", lambda mean, sd: stats.norm(mean, sd)),
    "lognormal": (
        "a median and the standard deviation of the logarithm, both above 0",
        lambda median, sd: stats.lognorm(sd, scale=median),
    ),
    "loguniform": ("a low and a high end above 0", lambda low, high: stats.loguniform(low, high)),
    "triangular": (
        "a low end, a mode and a high end, in that order",
        lambda low, mode, high: stats.triang((mode - low) / (high - low), low, high - low),
    ),
}

# Parameters take their random numbers in this fixed order, so that a seed always gives the same
# members, wherever the parameters are declared.
_FIRST = """
    temperature_lapse_rate humidity_gradient precipitation_gradient temperature_offset
    precipitation_factor shortwave_factor longwave_offset wind_factor snow_threshold
    snow_threshold_width albedo_max albedo_min albedo_wet_decay albedo_dry_decay
    albedo_refresh_amount albedo_reset_rate albedo_decay_time snow_age_max albedo_visible
    albedo_infrared visible_ageing infrared_ageing ageing_rate dirt_ageing direct_share
    dry_grain_growth wet_grain_growth dirt_darkening dirt_melt_amount dirt_burial_amount
    shaded_snow_albedo fresh_snow_density fresh_snow_density_min fresh_snow_density_max
    deep_dry_density deep_melting_density shallow_mass_deficit shallow_depth_scale settled_density
    settling_rate density_max viscosity viscosity_temperature_factor viscosity_density_factor
    metamorphism_rate metamorphism_temperature_factor metamorphism_density_factor
    metamorphism_density wet_softening wind_packing_rate full_cover_amount full_cover_depth
    half_cover_amount cover_roughness cover_density_exponent irreducible_saturation drainage_time
    reference_step retention_min retention_max retention_density melting_range snow_conductivity
    conductivity_offset conductivity_density_factor vapour_conductivity_offset
    vapour_conductivity_factor vapour_conductivity_shift top_layer_factor ice_conductivity
    thermal_depth_max basal_conductance snow_roughness snow_heat_roughness_ratio ground_roughness
    ground_heat_roughness_ratio forest_roughness snow_emissivity ground_emissivity ground_resistance
    forest_resistance snow_skin_conductance ground_skin_conductance canopy_shortwave_extinction
    canopy_longwave_extinction canopy_wind_extinction canopy_snow_capacity canopy_snow_albedo
    canopy_sublimation_factor canopy_unloading_time canopy_melt_unloading wind_min richardson_max
    windless_conductance host_layer_thickness host_heat_capacity soil_moisture soil_porosity
    soil_field_capacity soil_sand soil_clay soil_freezing_share
"""

DRAW_ORDER = tuple(dict.fromkeys((*_FIRST.split(), *sorted(PARAMETERS))))


def ranges_for(site: Site, wanted: Wanted) -> Ranges:
    """Return the (low, high) of each parameter."""
    return {name: _range_of(name, limits) for name, limits in _named(site, wanted).items()}


def _named(site: Site, wanted: Wanted) -> Mapping[str, Any]:
    """Return the parameters to vary: by default all that are used, or orchidee-es's Table A1."""
    if not wanted:
        config = site.runs[0]
        assembly = assembly_for(config, site.forcing[0])
        used = assembly.defaults.keys() - assembly.idle
        wanted = TABLE_A1.values() if config.scheme == "orchidee-es" else DRAW_ORDER
        wanted = [name for name in wanted if name in used and PARAMETERS[name].plausible]
    return wanted if isinstance(wanted, Mapping) else dict.fromkeys(_as_list(wanted))


def _range_of(name: str, given: Any) -> tuple[float, float]:
    parameter = _declared(name)
    if _is_distribution(given):
        raise InputError(f"{name} needs a range (low, high). Only `ensemble` takes a distribution.")
    limits = parameter.plausible if given is None else tuple(np.ravel(given))
    lowest, highest = parameter.valid
    if limits is None or len(limits) != 2 or not lowest <= limits[0] < limits[1] <= highest:
        raise InputError(f"{name} needs a range (low, high) within {lowest:g} to {highest:g}.")
    return float(limits[0]), float(limits[1])


def _as_list(names: Iterable[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)


def _declared(name: str) -> Parameter:
    if name not in SITE_AND_PARAMETERS:
        raise unknown("parameter", name, SITE_AND_PARAMETERS)
    return SITE_AND_PARAMETERS[name]


def draw(site: Site, wanted: Wanted, count: int, seed: int) -> dict[str, np.ndarray]:
    """Return the values of so many members, as a Latin hypercube."""
    given = _named(site, wanted)
    unit = qmc.LatinHypercube(len(given), seed=seed).random(count)
    return {name: _quantiles(name, given[name], unit[:, n]) for n, name in enumerate(given)}


def _quantiles(name: str, given: Any, shares: np.ndarray) -> np.ndarray:
    """Return values at these shares of a range, or of a distribution cut to what is valid."""
    if not _is_distribution(given):
        low, high = _range_of(name, given)
        return shares * (high - low) + low
    law = given if hasattr(given, "ppf") else _distribution(name, *given)
    if not hasattr(law, "pdf"):
        raise InputError(
            f"The distribution of {name} must be continuous. List such values instead."
        )
    lowest, highest = _declared(name).valid
    below, within = law.cdf(lowest), law.cdf(highest) - law.cdf(lowest)
    if not within > 0.25:
        raise InputError(
            f"Most of the distribution of {name} lies outside {lowest:g} to {highest:g}, or it is "
            f"not defined. Is it in {_declared(name).units}?"
        )
    if within < 0.99:
        logging.getLogger("bmi_snow").warning(
            "%.0f %% of the distribution of %s lies outside %g to %g, and is left out.",
            100 * (1 - within), name, lowest, highest,
        )  # fmt: skip
    return np.clip(law.ppf(below + shares * within), lowest, highest)


def _is_distribution(given: Any) -> bool:
    named = isinstance(given, list | tuple) and len(given) > 0 and isinstance(given[0], str)
    return named or hasattr(given, "ppf")


def _distribution(name: str, kind: str, *numbers: float) -> Any:
    if kind not in DISTRIBUTIONS:
        raise unknown(f"distribution of {name}:", kind, DISTRIBUTIONS)
    takes, make = DISTRIBUTIONS[kind]
    try:
        law = make(*map(float, numbers))
        if not np.isfinite(law.median()):
            raise ValueError
    except (TypeError, ValueError, ZeroDivisionError):
        raise InputError(f"The {kind} distribution of {name} needs {takes}.") from None
    return law
