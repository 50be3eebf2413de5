# Written by docs/generate.py from the tables in the code.
# NaN stands for the scheme's or the forcing's own value.
scheme: {description: snow scheme, value: {type: choice, default: hybrid, choices: [hybrid, hybrid-1, hybrid-2, htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa, htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original, isba-oriden, isba-nowl, isba-norain, orchidee-es, orchidee-alb, orchidee, clm, clm-old]}}
forcing: {description: '''synthetic'', ''host'' or the absolute path of a file', value: {type: str, default: synthetic}}
time_step: {description: time step, value: {type: float, default: .nan, units: s, range: {min: 0.001, max: 86400.0}}}
start: {description: 'first time, such as 2005-10-01T00:00', value: {type: str, default: ''}}
end: {description: last time, value: {type: str, default: ''}}
number_of_rows: {description: rows of the grid, value: {type: int, default: 1, units: '1', range: {min: 1, max: 1000000}}}
number_of_columns: {description: columns of the grid, value: {type: int, default: 1, units: '1', range: {min: 1, max: 1000000}}}
spacing: {description: distance between cells, value: {type: float, default: 1000.0, units: m, range: {min: 0.001, max: 10000000.0}}}
soil_mode: {description: whose soil lies under the snow, value: {type: choice, default: internal, choices: [internal, host]}}
initial_soil_temperature: {description: soil at the start, value: {type: float, default: 280.0, units: K, range: {min: 170.0, max: 350.0}}}
latitude: {description: latitude, value: {type: float, default: .nan, units: degrees_north, range: {min: -90.0, max: 90.0}}}
longitude: {description: longitude, value: {type: float, default: .nan, units: degrees_east, range: {min: -180.0, max: 360.0}}}
elevation: {description: height above sea level, value: {type: float, default: .nan, units: m, range: {min: -500.0, max: 9000.0}}}
forcing_elevation: {description: 'height at which the weather holds; with it, lapse rates carry that to the elevation', value: {type: float, default: .nan, units: m, range: {min: -500.0, max: 9000.0}}}
slope: {description: steepness of the ground, value: {type: float, default: .nan, units: degree, range: {min: 0.0, max: 90.0}}}
aspect: {description: 'direction that it faces, clockwise from north', value: {type: float, default: .nan, units: degree, range: {min: 0.0, max: 360.0}}}
sky_view: {description: share of a slope's view that is sky; at most an open plane's, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 1.0}}}
ice_thickness: {description: glacier ice at the start, value: {type: float, default: .nan, units: m, range: {min: 0.0, max: 5000.0}}}
utc_offset: {description: how far the time stamps are ahead of UTC, value: {type: float, default: .nan, units: h, range: {min: -12.0, max: 14.0}}}
temperature_height: {description: height of air temperature and humidity, value: {type: float, default: .nan, units: m, range: {min: 0.5, max: 150.0}}}
wind_height: {description: height of the wind, value: {type: float, default: .nan, units: m, range: {min: 0.5, max: 150.0}}}
temperature_height_above_snow: {description: 'true if the two heights count from the snow surface, false if from the ground; from 0: false, true', value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 1.0}}}
snow_free_albedo: {description: albedo of the cell without snow, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 1.0}}}
forest_fraction: {description: share of the cell under forest, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 1.0}}}
forest_type: {description: 'kind of forest; from 0: evergreen_needleleaf, deciduous_needleleaf, deciduous_broadleaf, evergreen_broadleaf, mixed, interrupted', value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 5.0}}}
canopy_height: {description: height of the trees, value: {type: float, default: .nan, units: m, range: {min: 0.0, max: 120.0}}}
leaf_area_index: {description: winter area of leaves and stems in the forest, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 15.0}}}
albedo_max: {description: albedo of fresh snow, value: {type: float, default: .nan, units: '1', range: {min: 0.3, max: 1.0}}}
albedo_min: {description: albedo of old snow, value: {type: float, default: .nan, units: '1', range: {min: 0.05, max: 0.9}}}
albedo_refresh_amount: {description: snowfall that renews the albedo, value: {type: float, default: .nan, units: kg m-2, range: {min: 0.01, max: 200.0}}}
direct_share: {description: 'share of the sunlight that is direct; under a clear sky, where cloud is modelled', value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 1.0}}}
albedo_visible: {description: visible albedo of fresh snow, value: {type: float, default: .nan, units: '1', range: {min: 0.5, max: 1.0}}}
albedo_infrared: {description: near-infrared albedo of fresh snow, value: {type: float, default: .nan, units: '1', range: {min: 0.3, max: 1.0}}}
visible_ageing: {description: share of the visible albedo that age can take, value: {type: float, default: .nan, units: '1', range: {min: 0.01, max: 1.0}}}
infrared_ageing: {description: share of the near-infrared albedo that age can take, value: {type: float, default: .nan, units: '1', range: {min: 0.01, max: 1.0}}}
ageing_rate: {description: scale of the growth of BATS's snow age, value: {type: float, default: .nan, units: s-1, range: {min: 0.0, max: 0.0001}}}
dirt_ageing: {description: part of that growth that is due to dirt, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 10.0}}}
ageless_amount: {description: snow above which age stays 0; CLM has 800 for ice sheets, value: {type: float, default: .nan, units: kg m-2, range: {min: 1.0, max: 1000000.0}}}
albedo_wet_decay: {description: decay rate of melting snow's albedo, value: {type: float, default: .nan, units: day-1, range: {min: 0.0, max: 10.0}}}
albedo_dry_decay: {description: daily fall of cold snow's albedo, value: {type: float, default: .nan, units: day-1, range: {min: 0.0, max: 0.5}}}
albedo_reset_rate: {description: snowfall rate that resets the albedo, value: {type: float, default: .nan, units: kg m-2 h-1, range: {min: 0.0, max: 50.0}}}
albedo_decay_time: {description: age at which the albedo has made 63 % of its fall, value: {type: float, default: .nan, units: day, range: {min: 0.5, max: 100.0}}}
snow_age_max: {description: age that old snow tends to, value: {type: float, default: .nan, units: day, range: {min: 1.0, max: 1000.0}}}
dry_grain_growth: {description: r dr/dt of dry grains just below melting, value: {type: float, default: .nan, units: m2 s-1, range: {min: 0.0, max: 1.0e-10}}}
wet_grain_growth: {description: r dr/dt of wet grains, value: {type: float, default: .nan, units: m2 s-1, range: {min: 0.0, max: 1.0e-09}}}
dirt_darkening: {description: albedo that dirt can take from old snow, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 0.5}}}
dirt_melt_amount: {description: melt that gathers 63 % of that dirt, value: {type: float, default: .nan, units: kg m-2, range: {min: 0.1, max: 10000.0}}}
dirt_burial_amount: {description: most melt that it takes to uncover buried dirt, value: {type: float, default: .nan, units: kg m-2, range: {min: 1.0, max: 10000.0}}}
snow_impurity: {description: 'soot, or dust that absorbs as much, in snow that falls at sea level', value: {type: float, default: .nan, units: kg kg-1, range: {min: 0.0, max: 0.0001}}}
soot_deposition: {description: 'soot that settles on the snow, beside that', value: {type: float, default: .nan, units: kg m-2 s-1, range: {min: 0.0, max: 1.0e-07}}}
dust_deposition: {description: 'dust that settles on the snow, beside that', value: {type: float, default: .nan, units: kg m-2 s-1, range: {min: 0.0, max: 0.0001}}}
impurity_scavenging: {description: their concentration in meltwater over that at the surface, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 1.0}}}
wind_slab_density: {description: density that drifting packs snow towards, value: {type: float, default: .nan, units: kg m-3, range: {min: 100.0, max: 700.0}}}
wind_slab_time: {description: time scale of that packing, value: {type: float, default: .nan, units: day, range: {min: 0.01, max: 1000.0}}}
blowing_sublimation_factor: {description: multiplies the sublimation of blowing snow, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 10.0}}}
canopy_wind_extinction: {description: 'extinction of wind, on the root of leaf area', value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 5.0}}}
canopy_snow_capacity: {description: snow that a unit of leaf area can hold, value: {type: float, default: .nan, units: kg m-2, range: {min: 0.0, max: 20.0}}}
canopy_snow_albedo: {description: albedo of trees laden with snow, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 1.0}}}
canopy_sublimation_factor: {description: vapour exchange of canopy snow over that of heat, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 1.0}}}
canopy_shortwave_extinction: {description: extinction of sunlight for each unit of leaf area, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 3.0}}}
canopy_longwave_extinction: {description: the same for the view of the sky and for snowfall, value: {type: float, default: .nan, units: '1', range: {min: 0.01, max: 3.0}}}
canopy_unloading_time: {description: time in which cold trees shed their snow, value: {type: float, default: .nan, units: s, range: {min: 3600.0, max: 100000000.0}}}
canopy_melt_unloading: {description: snow that falls from trees for each unit that melts, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 20.0}}}
leaf_clumping: {description: shade of evergreen leaves over that of as many at random, value: {type: float, default: .nan, units: '1', range: {min: 0.01, max: 2.0}}}
stem_clumping: {description: the same for leafless trees, value: {type: float, default: .nan, units: '1', range: {min: 0.01, max: 3.0}}}
stem_snow_share: {description: 'snow that leafless trees hold, over that of as much leaf area', value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 1.0}}}
deep_dry_density: {description: density that very deep dry snow relaxes to, value: {type: float, default: .nan, units: kg m-3, range: {min: 350.0, max: 900.0}}}
deep_melting_density: {description: density that very deep melting snow relaxes to, value: {type: float, default: .nan, units: kg m-3, range: {min: 350.0, max: 900.0}}}
shallow_mass_deficit: {description: mass that a pack lacks because its top is lighter; misprinted as 20.47, value: {type: float, default: .nan, units: kg m-2, range: {min: 0.0, max: 500.0}}}
shallow_depth_scale: {description: depth of that lighter top; misprinted as 0.0673, value: {type: float, default: .nan, units: m, range: {min: 0.01, max: 5.0}}}
settled_density: {description: density that snow relaxes to, value: {type: float, default: .nan, units: kg m-3, range: {min: 100.0, max: 800.0}}}
settling_rate: {description: rate of that relaxation, value: {type: float, default: .nan, units: day-1, range: {min: 0.0, max: 10.0}}}
density_max: {description: density at which compaction stops, value: {type: float, default: .nan, units: kg m-3, range: {min: 200.0, max: 900.0}}}
own_weight_share: {description: share of a layer's own weight in its load, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 1.0}}}
viscosity: {description: 'viscosity of snow, extrapolated to no density at melting', value: {type: float, default: .nan, units: Pa s, range: {min: 100000.0, max: 10000000000.0}}}
viscosity_temperature_factor: {description: growth of viscosity with cold, value: {type: float, default: .nan, units: K-1, range: {min: 0.0, max: 0.5}}}
viscosity_density_factor: {description: growth of viscosity with density, value: {type: float, default: .nan, units: m3 kg-1, range: {min: 0.0, max: 0.1}}}
metamorphism_rate: {description: settling rate of new snow at melting, value: {type: float, default: .nan, units: s-1, range: {min: 0.0, max: 0.0001}}}
metamorphism_temperature_factor: {description: slowing of that settling with cold, value: {type: float, default: .nan, units: K-1, range: {min: 0.0, max: 0.5}}}
metamorphism_density_factor: {description: 'its slowing with density; 460 as published cuts it off, 0.046 is physical', value: {type: float, default: .nan, units: m3 kg-1, range: {min: 0.0, max: 1000.0}}}
metamorphism_density: {description: density above which that settling slows, value: {type: float, default: .nan, units: kg m-3, range: {min: 30.0, max: 500.0}}}
wet_softening: {description: how many times faster wet snow compacts, value: {type: float, default: .nan, units: '1', range: {min: 1.0, max: 100.0}}}
wind_packing_rate: {description: packing of the surface for each m of wind above 3 m s-1, value: {type: float, default: .nan, units: m-1, range: {min: 0.0, max: 0.001}}}
implicit_weight: {description: 'weight of the new temperatures in conduction: 1 implicit, 0.5 Crank-Nicolson', value: {type: float, default: .nan, units: '1', range: {min: 0.5, max: 1.0}}}
snow_conductivity: {description: thermal conductivity of snow, value: {type: float, default: .nan, units: W m-1 K-1, range: {min: 0.01, max: 3.0}}}
conductivity_offset: {description: conductivity of weightless snow, value: {type: float, default: .nan, units: W m-1 K-1, range: {min: 0.0, max: 1.0}}}
conductivity_density_factor: {description: growth of conductivity with density squared, value: {type: float, default: .nan, units: W m5 K-1 kg-2, range: {min: 1.0e-08, max: 0.0001}}}
vapour_conductivity_offset: {description: constant in the conduction by vapour, value: {type: float, default: .nan, units: W m-1 K-1, range: {min: -1.0, max: 0.0}}}
vapour_conductivity_factor: {description: numerator in the conduction by vapour, value: {type: float, default: .nan, units: W m-1, range: {min: -10.0, max: 0.0}}}
vapour_conductivity_shift: {description: shift of temperature in that conduction, value: {type: float, default: .nan, units: K, range: {min: -350.0, max: -275.0}}}
ice_conductivity: {description: thermal conductivity of ice, value: {type: float, default: .nan, units: W m-1 K-1, range: {min: 1.0, max: 5.0}}}
conductivity_density_scale: {description: density at which snow conducts like ice, value: {type: float, default: .nan, units: kg m-3, range: {min: 800.0, max: 1100.0}}}
von_karman: {description: von Karman constant, value: {type: float, default: .nan, units: '1', range: {min: 0.3, max: 0.45}}}
richardson_max: {description: cap on the bulk Richardson number, value: {type: float, default: .nan, units: '1', range: {min: 0.001, max: 100.0}}}
windless_conductance: {description: sensible exchange of cold snow in calm air, value: {type: float, default: .nan, units: W m-2 K-1, range: {min: 0.0, max: 10.0}}}
reference_step: {description: step at which ISBA's melt a step is turned into a rate, value: {type: float, default: .nan, units: s, range: {min: 10.0, max: 86400.0}}}
shaded_snow_albedo: {description: albedo of any forest with snow beneath it, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 1.0}}}
snow_skin_conductance: {description: conductance from cold skin to snow, value: {type: float, default: .nan, units: W m-2 K-1, range: {min: 0.5, max: 50.0}}}
ground_skin_conductance: {description: conductance from snow-free skin to soil, value: {type: float, default: .nan, units: W m-2 K-1, range: {min: 0.5, max: 200.0}}}
fresh_snow_density: {description: density of falling snow, value: {type: float, default: .nan, units: kg m-3, range: {min: 30.0, max: 500.0}}}
fresh_snow_density_min: {description: lowest density of falling snow, value: {type: float, default: .nan, units: kg m-3, range: {min: 30.0, max: 500.0}}}
fresh_snow_density_max: {description: highest density of falling snow, value: {type: float, default: .nan, units: kg m-3, range: {min: 30.0, max: 500.0}}}
firn_albedo: {description: albedo of bare firn, value: {type: float, default: .nan, units: '1', range: {min: 0.05, max: 0.95}}}
ice_albedo: {description: albedo of bare ice, value: {type: float, default: .nan, units: '1', range: {min: 0.05, max: 0.95}}}
snow_amount_max: {description: snow beyond this becomes firn at once, value: {type: float, default: .nan, units: kg m-2, range: {min: 100.0, max: 1000000.0}}}
firn_time: {description: time for 63 % of the firn to become ice, value: {type: float, default: .nan, units: day, range: {min: 1.0, max: 1000000.0}}}
middle_layer_max: {description: greatest thickness of the second of three layers, value: {type: float, default: .nan, units: m, range: {min: 0.11, max: 2.0}}}
drainage_time: {description: time in which a full reservoir drains, value: {type: float, default: .nan, units: s, range: {min: 60.0, max: 1000000.0}}}
melting_range: {description: twice the span below melting in which liquid is diagnosed, value: {type: float, default: .nan, units: K, range: {min: 0.1, max: 20.0}}}
ice_specific_heat: {description: specific heat of ice, value: {type: float, default: .nan, units: J kg-1 K-1, range: {min: 1500.0, max: 2500.0}}}
water_specific_heat: {description: specific heat of rain, value: {type: float, default: .nan, units: J kg-1 K-1, range: {min: 4000.0, max: 4400.0}}}
impermeable_porosity: {description: porosity below which no water passes between layers, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 0.8}}}
snow_threshold: {description: temperature at which half the precipitation is snow, value: {type: float, default: .nan, units: K, range: {min: 263.0, max: 283.0}}}
snow_threshold_width: {description: span of temperature with mixed rain and snow, value: {type: float, default: .nan, units: K, range: {min: 0.01, max: 10.0}}}
irreducible_saturation: {description: share of the pores that held liquid fills, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 0.3}}}
retention_min: {description: 'liquid that dense snow holds, by mass', value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 0.3}}}
retention_max: {description: 'liquid that the lightest snow holds, by mass', value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 0.5}}}
retention_density: {description: density above which retention is least, value: {type: float, default: .nan, units: kg m-3, range: {min: 50.0, max: 900.0}}}
thermal_depth_max: {description: depth of snow that takes part in the heat budget, value: {type: float, default: .nan, units: m, range: {min: 0.05, max: 1000.0}}}
basal_conductance: {description: conductance from snow base to top soil layer, value: {type: float, default: .nan, units: W m-2 K-1, range: {min: 0.5, max: 200.0}}}
full_cover_amount: {description: snow that covers the ground, value: {type: float, default: .nan, units: kg m-2, range: {min: 0.1, max: 500.0}}}
full_cover_depth: {description: snow depth that covers the ground, value: {type: float, default: .nan, units: m, range: {min: 0.001, max: 5.0}}}
half_cover_amount: {description: snow that covers half the ground, value: {type: float, default: .nan, units: kg m-2, range: {min: 0.1, max: 500.0}}}
cover_roughness: {description: roughness of the ground that snow has to bury, value: {type: float, default: .nan, units: m, range: {min: 0.0001, max: 1.0}}}
cover_density_exponent: {description: how much less dense snow covers; 1.6 fits satellites, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 5.0}}}
vegetation_fraction: {description: share of the open ground under low vegetation, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 1.0}}}
forest_vegetation_fraction: {description: share of a forest's ground under its trees, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 1.0}}}
soil_moisture: {description: 'total soil water, held fixed', value: {type: float, default: .nan, units: m3 m-3, range: {min: 0.01, max: 0.9}}}
soil_porosity: {description: pore volume of the soil, value: {type: float, default: .nan, units: m3 m-3, range: {min: 0.1, max: 0.9}}}
soil_field_capacity: {description: soil water at field capacity, value: {type: float, default: .nan, units: m3 m-3, range: {min: 0.02, max: 0.9}}}
soil_sand: {description: sand in the soil, value: {type: float, default: .nan, units: percent, range: {min: 1.0, max: 100.0}}}
soil_clay: {description: clay in the soil, value: {type: float, default: .nan, units: percent, range: {min: 1.0, max: 100.0}}}
host_layer_thickness: {description: thickness of the host's top soil layer, value: {type: float, default: .nan, units: m, range: {min: 0.001, max: 5.0}}}
host_heat_capacity: {description: 'heat capacity of that layer, roughly', value: {type: float, default: .nan, units: J m-3 K-1, range: {min: 100000.0, max: 1000000000.0}}}
soil_freezing_share: {description: 'share of the field capacity that can freeze: HTESSEL''s vegetation cover', value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 1.0}}}
top_layer_factor: {description: CLM's weight of the second node in the top layer's capacity, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 1.0}}}
snow_roughness: {description: momentum roughness of snow, value: {type: float, default: .nan, units: m, range: {min: 1.0e-06, max: 0.1}}}
snow_heat_roughness_ratio: {description: heat over momentum roughness of snow, value: {type: float, default: .nan, units: '1', range: {min: 0.0001, max: 1.0}}}
ground_roughness: {description: momentum roughness of snow-free open ground, value: {type: float, default: .nan, units: m, range: {min: 1.0e-05, max: 0.25}}}
ground_heat_roughness_ratio: {description: heat over momentum roughness of that ground, value: {type: float, default: .nan, units: '1', range: {min: 0.0001, max: 1.0}}}
forest_roughness: {description: roughness of forest, value: {type: float, default: .nan, units: m, range: {min: 0.1, max: 5.0}}}
snow_emissivity: {description: longwave emissivity of snow, value: {type: float, default: .nan, units: '1', range: {min: 0.8, max: 1.0}}}
ground_emissivity: {description: longwave emissivity of snow-free land, value: {type: float, default: .nan, units: '1', range: {min: 0.8, max: 1.0}}}
ground_resistance: {description: resistance of open ground to evaporation, value: {type: float, default: .nan, units: s m-1, range: {min: 0.0, max: 1000000.0}}}
forest_resistance: {description: resistance of snow-free forest to evaporation, value: {type: float, default: .nan, units: s m-1, range: {min: 0.0, max: 1000000.0}}}
wind_min: {description: lowest wind speed used for exchange, value: {type: float, default: .nan, units: m s-1, range: {min: 0.01, max: 5.0}}}
holding_depth: {description: snow depth that a slope of 45 degrees holds, value: {type: float, default: .nan, units: m, range: {min: 0.01, max: 1000.0}}}
sliding_slope: {description: gentlest slope from which snow slides, value: {type: float, default: .nan, units: degree, range: {min: 5.0, max: 89.0}}}
curvature_weight: {description: how much faster the wind is on ridges, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 2.0}}}
drift_factor: {description: multiplies the snow that the wind carries, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 100.0}}}
temperature_lapse_rate: {description: fall of air temperature with height, value: {type: float, default: .nan, units: K m-1, range: {min: -0.02, max: 0.02}}}
humidity_gradient: {description: relative growth of relative humidity with height, value: {type: float, default: .nan, units: m-1, range: {min: -0.002, max: 0.002}}}
precipitation_gradient: {description: relative growth of precipitation with height, value: {type: float, default: .nan, units: m-1, range: {min: -0.002, max: 0.002}}}
temperature_offset: {description: 'added to air temperature, at constant relative humidity', value: {type: float, default: .nan, units: K, range: {min: -30.0, max: 30.0}}}
precipitation_factor: {description: multiplies precipitation, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 10.0}}}
shortwave_factor: {description: multiplies shortwave, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 3.0}}}
longwave_offset: {description: added to longwave, value: {type: float, default: .nan, units: W m-2, range: {min: -100.0, max: 100.0}}}
wind_factor: {description: multiplies wind speed, value: {type: float, default: .nan, units: '1', range: {min: 0.0, max: 10.0}}}
