"""Many sets of parameter values, run as the cells of one model."""

import functools
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from bmi_snow.analysis.evaluation.sites import Site
from bmi_snow.analysis.members.from_restart import start_members
from bmi_snow.config.grids import build_grid
from bmi_snow.config.loading import changed
from bmi_snow.errors import InputError, unknown
from bmi_snow.geo.grid import Grid
from bmi_snow.model.setup import assembly_for
from bmi_snow.physics.registry import PARAMETERS, SITE, SITE_AND_PARAMETERS
from bmi_snow.schemes.orchidee import TABLE_A1

Ranges = dict[str, tuple[float, float]]
# Names, which get their plausible ranges, or names with (low, high) or None.
Wanted = Iterable[str] | Mapping[str, Any] | None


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
    """With nothing wanted: Table A1 for orchidee-es, else all that the scheme uses."""
    if not wanted:
        config = site.runs[0]
        assembly = assembly_for(config, site.forcing[0])
        used = assembly.defaults.keys() - assembly.idle
        wanted = TABLE_A1.values() if config.scheme == "orchidee-es" else DRAW_ORDER
        wanted = [name for name in wanted if name in used and PARAMETERS[name].plausible]
    given = wanted if isinstance(wanted, Mapping) else dict.fromkeys(_as_list(wanted))
    ranges = {}
    for name, limits in given.items():
        if name not in SITE_AND_PARAMETERS:
            raise unknown("parameter", name, SITE_AND_PARAMETERS)
        parameter = SITE_AND_PARAMETERS[name]
        limits = parameter.plausible if limits is None else tuple(limits)
        lowest, highest = parameter.valid
        if limits is None or len(limits) != 2 or not lowest <= limits[0] < limits[1] <= highest:
            raise InputError(f"{name} needs a range (low, high) within {lowest:g} to {highest:g}.")
        ranges[name] = (float(limits[0]), float(limits[1]))
    return ranges


def _as_list(names: Iterable[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)


def _place_of(site: Site) -> Grid:
    records = site.forcing[0]
    place = build_grid(site.runs[0].grid, records.grid if records else None)
    if place.size > 1:
        raise InputError("Members run as the cells of one model, so the site must be one cell.")
    return place


def as_cells(site: Site, values: Mapping[str, np.ndarray]) -> dict[str, Any]:
    """The changes to a configuration that give each member a cell."""
    place = _place_of(site)
    count = len(next(iter(values.values()), [0]))
    grid: dict[str, Any] = {"type": "points", "shape": [count], "spacing": None, "origin": None}
    if place.located:
        grid |= {"y": [place.y[0]] * count, "x": [place.x[0]] * count}
        grid["units"] = "degrees" if place.geographic else "m"
    return {
        "grid": grid,
        "site": {name: each for name, each in values.items() if name in SITE},
        "parameters": {name: each for name, each in values.items() if name not in SITE},
    }


def run_members(
    site: Site,
    values: Mapping[str, np.ndarray],
    quantities: Sequence[str],
    options: Mapping[str, str] | None = None,
) -> xr.Dataset:
    """Daily means by (time, member)."""
    changes = {**as_cells(site, values), "options": dict(options or {})}
    assembly = assembly_for(changed(site.runs[0], changes), site.forcing[0])
    for name in values:
        assembly.require_effect(name)
    processes = {name.lower() for name in options or ()}  # as a configuration reads them
    start = functools.partial(
        start_members, place=_place_of(site), varied=set(values), processes=processes
    )
    return site.simulate(changes, quantities, start=start).rename(cell="member")
