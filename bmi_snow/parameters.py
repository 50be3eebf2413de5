"""The table of site values and parameters. Each can differ from cell to cell."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Parameter:
    name: str
    default: float  # a scheme may bring its own
    units: str
    meaning: str
    valid: tuple[float, float]  # anything outside is refused
    plausible: tuple[float, float] | None = None  # where screening and calibration look
    choices: tuple[str, ...] = ()  # names for the values 0, 1, ...


FOREST_TYPES = (
    "evergreen_needleleaf",
    "deciduous_needleleaf",
    "deciduous_broadleaf",
    "evergreen_broadleaf",
    "mixed",
    "interrupted",
)
FRACTION = (0.0, 1.0)
CONDUCTANCE, DENSITY = "W m-2 K-1", "kg m-3"
P = Parameter

# fmt: off
_SITE = (
    P("latitude", 45.0, "degrees_north", "latitude", (-90.0, 90.0)),
    P("longitude", 0.0, "degrees_east", "longitude", (-180.0, 360.0)),
    P("elevation", 0.0, "m", "height above sea level", (-500.0, 9000.0)),
    P("utc_offset", 0.0, "h", "how far the time stamps are ahead of UTC", (-12.0, 14.0)),
    P("temperature_height", 2.0, "m", "height of air temperature and humidity", (0.5, 150.0)),
    P("wind_height", 10.0, "m", "height of the wind", (0.5, 150.0)),
    P("temperature_height_above_snow", 0.0, "1",
      "true if the two heights count from the snow surface, false if from the ground",
      FRACTION, choices=("false", "true")),
    P("snow_free_albedo", 0.2, "1", "albedo of the cell without snow", FRACTION),
    P("forest_fraction", 0.0, "1", "share of the cell under forest", FRACTION),
    P("forest_type", 0.0, "1", "kind of forest", (0.0, 5.0), choices=FOREST_TYPES),
    P("canopy_height", 15.0, "m", "height of the trees", (0.0, 120.0)),
    P("leaf_area_index", 3.0, "1", "winter area of leaves and stems in the forest", (0.0, 15.0)),
)

_MODEL = (
    # Rain or snow
    P("snow_threshold", 274.16, "K", "temperature at which half the precipitation is snow",
      (263.0, 283.0), (273.0, 275.5)),
    P("snow_threshold_width", 2.0, "K", "span of temperature with mixed rain and snow",
      (0.01, 10.0), (0.5, 4.0)),
    # Albedo
    P("albedo_max", 0.85, "1", "albedo of fresh snow", (0.3, 1.0), (0.7, 1.0)),
    P("albedo_min", 0.5, "1", "albedo of old snow", (0.05, 0.9), (0.3, 0.6)),
    P("albedo_wet_decay", 0.24, "day-1", "decay rate of melting snow's albedo",
      (0.0, 10.0), (0.12, 0.36)),
    P("albedo_dry_decay", 0.008, "day-1", "daily fall of cold snow's albedo",
      (0.0, 0.5), (0.004, 0.012)),
    P("albedo_refresh_amount", 10.0, "kg m-2", "snowfall that renews the albedo",
      (0.01, 200.0), (5.0, 15.0)),
    P("albedo_reset_rate", 1.0, "kg m-2 h-1", "snowfall rate that resets the albedo",
      (0.0, 50.0), (0.5, 2.0)),
    P("albedo_decay_time", 5.0, "day", "age at which the albedo has made 63 % of its fall",
      (0.5, 100.0), (3.0, 10.0)),
    P("snow_age_max", 50.0, "day", "age that old snow tends to", (1.0, 1000.0), (25.0, 100.0)),
    P("albedo_visible", 0.95, "1", "visible albedo of fresh snow", (0.5, 1.0), (0.9, 0.99)),
    P("albedo_infrared", 0.65, "1", "near-infrared albedo of fresh snow", (0.3, 1.0),
      (0.55, 0.75)),
    P("visible_ageing", 0.2, "1", "share of the visible albedo that age can take",
      (0.01, 1.0), (0.1, 0.4)),
    P("infrared_ageing", 0.5, "1", "share of the near-infrared albedo that age can take",
      (0.01, 1.0), (0.3, 0.7)),
    P("ageing_rate", 1e-6, "s-1", "scale of the growth of BATS's snow age", (0.0, 1e-4),
      (5e-7, 2e-6)),
    P("dirt_ageing", 0.3, "1", "part of that growth that is due to dirt", (0.0, 10.0), (0.0, 1.0)),
    P("ageless_amount", 1e6, "kg m-2", "snow above which age stays 0; CLM has 800 for ice sheets",
      (1.0, 1e6)),
    P("direct_share", 0.7, "1", "share of the sunlight that is direct", FRACTION, (0.3, 0.9)),
    P("shaded_snow_albedo", 0.15, "1", "albedo of any forest with snow beneath it",
      FRACTION, (0.1, 0.4)),
    # Density
    P("fresh_snow_density", 100.0, DENSITY, "density of falling snow", (30.0, 500.0),
      (50.0, 200.0)),
    P("fresh_snow_density_min", 50.0, DENSITY, "lowest density of falling snow",
      (30.0, 500.0), (50.0, 120.0)),
    P("fresh_snow_density_max", 250.0, DENSITY, "highest density of falling snow",
      (30.0, 500.0), (130.0, 300.0)),
    P("deep_dry_density", 450.0, DENSITY, "density that very deep dry snow relaxes to",
      (350.0, 900.0), (400.0, 500.0)),
    P("deep_melting_density", 600.0, DENSITY, "density that very deep melting snow relaxes to",
      (350.0, 900.0), (500.0, 700.0)),
    P("shallow_mass_deficit", 204.7, "kg m-2",
      "mass that a pack lacks because its top is lighter; misprinted as 20.47", (0.0, 500.0),
      (150.0, 250.0)),
    P("shallow_depth_scale", 0.673, "m", "depth of that lighter top; misprinted as 0.0673",
      (0.01, 5.0), (0.6, 1.0)),
    P("settled_density", 300.0, DENSITY, "density that snow relaxes to", (100.0, 800.0),
      (250.0, 450.0)),
    P("settling_rate", 0.24, "day-1", "rate of that relaxation", (0.0, 10.0), (0.12, 0.36)),
    P("density_max", 450.0, DENSITY, "density at which compaction stops", (200.0, 900.0),
      (400.0, 750.0)),
    P("own_weight_share", 0.5, "1", "share of a layer's own weight in its load", FRACTION),
    P("viscosity", 3.7e7, "Pa s", "viscosity of snow, extrapolated to no density at melting",
      (1e5, 1e10), (1.85e7, 5.55e7)),
    P("viscosity_temperature_factor", 0.081, "K-1", "growth of viscosity with cold",
      (0.0, 0.5), (0.0405, 0.12)),
    P("viscosity_density_factor", 0.018, "m3 kg-1", "growth of viscosity with density",
      (0.0, 0.1), (0.009, 0.027)),
    P("metamorphism_rate", 2.8e-6, "s-1", "settling rate of new snow at melting",
      (0.0, 1e-4), (1.4e-6, 4.2e-6)),
    P("metamorphism_temperature_factor", 0.042, "K-1", "slowing of that settling with cold",
      (0.0, 0.5), (0.02, 0.06)),
    P("metamorphism_density_factor", 460.0, "m3 kg-1",
      "slowing of that settling with density; 460 as published cuts it off, 0.046 is physical",
      (0.0, 1000.0), (230.0, 690.0)),
    P("metamorphism_density", 150.0, DENSITY, "density above which that settling slows",
      (30.0, 500.0), (100.0, 200.0)),
    # Cover
    P("full_cover_amount", 15.0, "kg m-2", "snow that covers the ground", (0.1, 500.0),
      (5.0, 30.0)),
    P("full_cover_depth", 0.1, "m", "snow depth that covers the ground", (0.001, 5.0),
      (0.05, 0.2)),
    P("half_cover_amount", 10.0, "kg m-2", "snow that covers half the ground", (0.1, 500.0),
      (5.0, 33.0)),
    P("cover_roughness", 0.01, "m", "roughness of the ground that snow has to bury",
      (1e-4, 1.0), (0.005, 0.04)),
    P("cover_density_exponent", 1.0, "1", "how much less dense snow covers; 1.6 fits satellites",
      (0.0, 5.0), (0.5, 2.0)),
    P("vegetation_fraction", 0.0, "1", "share of the open ground under low vegetation", FRACTION),
    # Liquid water
    P("irreducible_saturation", 0.033, "1", "share of the pores that held liquid fills",
      (0.0, 0.3), (0.01, 0.08)),
    P("impermeable_porosity", 0.05, "1", "porosity below which no water passes between layers",
      (0.0, 0.8)),
    P("drainage_time", 3600.0, "s", "time in which a full reservoir drains", (60.0, 1e6),
      (1800.0, 14400.0)),
    P("reference_step", 600.0, "s", "step at which ISBA's melt a step is turned into a rate",
      (10.0, 86400.0), (300.0, 3600.0)),
    P("retention_min", 0.03, "1", "liquid that dense snow holds, by mass", (0.0, 0.3),
      (0.015, 0.045)),
    P("retention_max", 0.10, "1", "liquid that the lightest snow holds, by mass", (0.0, 0.5),
      (0.05, 0.15)),
    P("retention_density", 200.0, DENSITY, "density above which retention is least",
      (50.0, 900.0), (100.0, 300.0)),
    P("melting_range", 4.0, "K", "twice the span below melting in which liquid is diagnosed",
      (0.1, 20.0), (2.0, 6.0)),
    # Heat in snow
    P("ice_specific_heat", 2106.0, "J kg-1 K-1", "specific heat of ice", (1500.0, 2500.0)),
    P("water_specific_heat", 4180.0, "J kg-1 K-1", "specific heat of rain", (4000.0, 4400.0)),
    P("snow_conductivity", 0.3, "W m-1 K-1", "thermal conductivity of snow", (0.01, 3.0),
      (0.1, 0.5)),
    P("conductivity_offset", 0.02, "W m-1 K-1", "conductivity of weightless snow", (0.0, 1.0),
      (0.0, 0.1)),
    P("conductivity_density_factor", 2.5e-6, "W m5 K-1 kg-2",
      "growth of conductivity with density squared", (1e-8, 1e-4), (1e-7, 5e-6)),
    P("vapour_conductivity_offset", -0.06, "W m-1 K-1", "constant in the conduction by vapour",
      (-1.0, 0.0), (-0.09, -0.03)),
    P("vapour_conductivity_factor", -2.54, "W m-1", "numerator in the conduction by vapour",
      (-10.0, 0.0), (-3.81, -1.27)),
    P("vapour_conductivity_shift", -289.99, "K", "shift of temperature in that conduction",
      (-350.0, -275.0), (-300.0, -280.0)),
    P("top_layer_factor", 0.34, "1", "CLM's weight of the second node in the top layer's capacity",
      (0.0, 1.0), (0.2, 0.5)),
    P("ice_conductivity", 2.22, "W m-1 K-1", "thermal conductivity of ice", (1.0, 5.0),
      (1.8, 3.0)),
    P("conductivity_density_scale", 920.0, DENSITY, "density at which snow conducts like ice",
      (800.0, 1100.0)),
    P("thermal_depth_max", 1.0, "m", "depth of snow that takes part in the heat budget",
      (0.05, 1000.0), (0.5, 2.0)),
    P("basal_conductance", 15.0, CONDUCTANCE, "conductance from snow base to top soil layer",
      (0.5, 200.0), (7.0, 30.0)),
    # Surface
    P("snow_roughness", 0.001, "m", "momentum roughness of snow", (1e-6, 0.1), (1e-4, 0.01)),
    P("snow_heat_roughness_ratio", 0.1, "1", "heat over momentum roughness of snow",
      (1e-4, 1.0), (0.01, 1.0)),
    P("ground_roughness", 0.1, "m", "momentum roughness of snow-free open ground",
      (1e-5, 0.25), (0.01, 0.2)),
    P("ground_heat_roughness_ratio", 0.1, "1", "heat over momentum roughness of that ground",
      (1e-4, 1.0), (0.01, 1.0)),
    P("forest_roughness", 2.0, "m", "roughness of forest", (0.1, 5.0), (1.0, 3.0)),
    P("snow_emissivity", 0.987, "1", "longwave emissivity of snow", (0.8, 1.0), (0.95, 1.0)),
    P("ground_emissivity", 0.98, "1", "longwave emissivity of snow-free land", (0.8, 1.0),
      (0.93, 1.0)),
    P("ground_resistance", 100.0, "s m-1", "resistance of open ground to evaporation",
      (0.0, 1e6), (30.0, 300.0)),
    P("forest_resistance", 250.0, "s m-1", "resistance of snow-free forest to evaporation",
      (0.0, 1e6), (100.0, 600.0)),
    P("snow_skin_conductance", 7.0, CONDUCTANCE, "conductance from cold skin to snow",
      (0.5, 50.0), (4.0, 15.0)),
    P("ground_skin_conductance", 10.0, CONDUCTANCE, "conductance from snow-free skin to soil",
      (0.5, 200.0), (5.0, 20.0)),
    # Exchange with the air
    P("von_karman", 0.4, "1", "von Karman constant", (0.3, 0.45)),
    P("wind_min", 0.1, "m s-1", "lowest wind speed used for exchange", (0.01, 5.0), (0.1, 2.5)),
    P("richardson_max", 0.2, "1", "cap on the bulk Richardson number", (0.0, 100.0),
      (0.02, 1.0)),
    P("windless_conductance", 2.0, CONDUCTANCE, "sensible exchange of cold snow in calm air",
      (0.0, 10.0), (0.5, 3.0)),
    # Soil
    P("implicit_weight", 1.0, "1",
      "weight of the new temperatures in conduction: 1 implicit, 0.5 Crank-Nicolson",
      (0.5, 1.0)),
    P("host_layer_thickness", 0.1, "m", "thickness of the host's top soil layer", (0.001, 5.0),
      (0.02, 0.2)),
    P("host_heat_capacity", 2e6, "J m-3 K-1", "heat capacity of that layer, roughly",
      (1e5, 1e9), (1.2e6, 3e6)),
    P("soil_moisture", 0.30, "m3 m-3", "total soil water, held fixed", (0.01, 0.9),
      (0.1, 0.4)),
    P("soil_porosity", 0.439, "m3 m-3", "pore volume of the soil", (0.1, 0.9), (0.4, 0.55)),
    P("soil_field_capacity", 0.346, "m3 m-3", "soil water at field capacity", (0.02, 0.9),
      (0.2, 0.4)),
    P("soil_sand", 40.0, "percent", "sand in the soil", (1.0, 100.0), (10.0, 80.0)),
    P("soil_clay", 20.0, "percent", "clay in the soil", (1.0, 100.0), (5.0, 50.0)),
    P("soil_freezing_share", 0.85, "1",
      "share of the field capacity that can freeze: HTESSEL's vegetation cover", FRACTION,
      (0.5, 1.0)),
)
# fmt: on

SITE = {each.name: each for each in _SITE}
PARAMETERS = {each.name: each for each in _MODEL}
SITE_AND_PARAMETERS = SITE | PARAMETERS

# Pairs in which the first may not exceed the second.
ORDERED = (
    ("albedo_min", "albedo_max"),
    ("retention_min", "retention_max"),
    ("soil_moisture", "soil_porosity"),
    ("fresh_snow_density_min", "fresh_snow_density_max"),
)
