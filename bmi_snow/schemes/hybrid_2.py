"""The second version of `hybrid`, kept so that a study can be repeated. It is never refitted."""

from dataclasses import replace

from bmi_snow.schemes.hybrid_1 import HYBRID_1

# From benchmarks/hybrid_fit.py: one set for all sites.
FITTED = {
    "albedo_max": 0.839,
    "dry_grain_growth": 8.32e-14,
    "wet_grain_growth": 9.94e-13,
    "albedo_refresh_amount": 9.07,
    "snow_impurity": 5.17e-08,
    "cover_roughness": 0.00582,
    "richardson_max": 0.0629,
    "snow_roughness": 0.00827,
    "wind_min": 0.646,
    "viscosity": 4.97e7,
    "wet_softening": 5.27,
    "metamorphism_rate": 2.18e-06,
    "irreducible_saturation": 0.0278,
    "wind_slab_time": 0.5,
    "wind_slab_density": 400.0,
    "blowing_sublimation_factor": 1.8,
    "leaf_clumping": 0.624,
    "canopy_snow_albedo": 0.243,
    "canopy_wind_extinction": 1.58,
}

HYBRID_2 = replace(
    HYBRID_1,
    name="hybrid-2",
    summary="the second version of hybrid, to repeat a study",
    options={
        **HYBRID_1.options,
        "albedo": "two_band",
        "compaction": "wet",
        "percolation": "freeze_and_spill",
        "penetration": "none",
        "surface": "top_layer_in_rain",
        "vapour": "any_ice",
        "blowing_snow": "slab_and_vapour",
        "exchange": "louis_capped",
        "canopy": "gaps",
    },
    parameters={
        **FITTED,
        "ground_roughness": 0.03,
        "snow_emissivity": 0.99,
        "middle_layer_max": 0.15,
        "canopy_sublimation_factor": 1.0,
        "canopy_unloading_time": 1.56e6,  # a third in a week (Hedstrom and Pomeroy 1998)
        "metamorphism_density": 100.0,  # as in CLM
        "snow_threshold": 273.76,
    },
    former_parameters=(
        "dirt_darkening", "dirt_melt_amount", "dirt_burial_amount", "windless_conductance",
        "wind_packing_rate", "canopy_shortwave_extinction", "canopy_longwave_extinction",
    ),
    longwave_estimate="blended",
)  # fmt: skip
