latitude:
  units: degrees_north
  grid: 0
  section: site
  range: [-90.0, 90.0]
longitude:
  units: degrees_east
  grid: 0
  section: site
  range: [-180.0, 360.0]
elevation:
  units: m
  grid: 0
  section: site
  range: [-500.0, 9000.0]
forcing_elevation:
  units: m
  grid: 0
  section: site
  range: [-500.0, 9000.0]
slope:
  units: degree
  grid: 0
  section: site
  range: [0.0, 90.0]
aspect:
  units: degree
  grid: 0
  section: site
  range: [0.0, 360.0]
sky_view:
  units: '1'
  grid: 0
  section: site
  range: [0.0, 1.0]
ice_thickness:
  units: m
  grid: 0
  section: site
  range: [0.0, 5000.0]
utc_offset:
  units: h
  grid: 0
  section: site
  range: [-12.0, 14.0]
temperature_height:
  units: m
  grid: 0
  section: site
  range: [0.5, 150.0]
wind_height:
  units: m
  grid: 0
  section: site
  range: [0.5, 150.0]
temperature_height_above_snow:
  units: '1'
  grid: 0
  section: site
  range: [0.0, 1.0]
  choices: ['false', 'true']
snow_free_albedo:
  units: '1'
  grid: 0
  section: site
  range: [0.0, 1.0]
forest_fraction:
  units: '1'
  grid: 0
  section: site
  range: [0.0, 1.0]
forest_type:
  units: '1'
  grid: 0
  section: site
  range: [0.0, 5.0]
  choices: [evergreen_needleleaf, deciduous_needleleaf, deciduous_broadleaf, evergreen_broadleaf, mixed,
    interrupted]
canopy_height:
  units: m
  grid: 0
  section: site
  range: [0.0, 120.0]
leaf_area_index:
  units: '1'
  grid: 0
  section: site
  range: [0.0, 15.0]
albedo_max:
  units: '1'
  grid: 0
  section: parameters
  range: [0.3, 1.0]
albedo_min:
  units: '1'
  grid: 0
  section: parameters
  range: [0.05, 0.9]
albedo_refresh_amount:
  units: kg m-2
  grid: 0
  section: parameters
  range: [0.01, 200.0]
direct_share:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 1.0]
albedo_visible:
  units: '1'
  grid: 0
  section: parameters
  range: [0.5, 1.0]
albedo_infrared:
  units: '1'
  grid: 0
  section: parameters
  range: [0.3, 1.0]
visible_ageing:
  units: '1'
  grid: 0
  section: parameters
  range: [0.01, 1.0]
infrared_ageing:
  units: '1'
  grid: 0
  section: parameters
  range: [0.01, 1.0]
ageing_rate:
  units: s-1
  grid: 0
  section: parameters
  range: [0.0, 0.0001]
dirt_ageing:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 10.0]
ageless_amount:
  units: kg m-2
  grid: 0
  section: parameters
  range: [1.0, 1000000.0]
albedo_wet_decay:
  units: day-1
  grid: 0
  section: parameters
  range: [0.0, 10.0]
albedo_dry_decay:
  units: day-1
  grid: 0
  section: parameters
  range: [0.0, 0.5]
albedo_reset_rate:
  units: kg m-2 h-1
  grid: 0
  section: parameters
  range: [0.0, 50.0]
albedo_decay_time:
  units: day
  grid: 0
  section: parameters
  range: [0.5, 100.0]
snow_age_max:
  units: day
  grid: 0
  section: parameters
  range: [1.0, 1000.0]
dry_grain_growth:
  units: m2 s-1
  grid: 0
  section: parameters
  range: [0.0, 1.0e-10]
wet_grain_growth:
  units: m2 s-1
  grid: 0
  section: parameters
  range: [0.0, 1.0e-09]
dirt_darkening:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 0.5]
dirt_melt_amount:
  units: kg m-2
  grid: 0
  section: parameters
  range: [0.1, 10000.0]
dirt_burial_amount:
  units: kg m-2
  grid: 0
  section: parameters
  range: [1.0, 10000.0]
snow_impurity:
  units: kg kg-1
  grid: 0
  section: parameters
  range: [0.0, 0.0001]
soot_deposition:
  units: kg m-2 s-1
  grid: 0
  section: parameters
  range: [0.0, 1.0e-07]
dust_deposition:
  units: kg m-2 s-1
  grid: 0
  section: parameters
  range: [0.0, 0.0001]
impurity_scavenging:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 1.0]
wind_slab_density:
  units: kg m-3
  grid: 0
  section: parameters
  range: [100.0, 700.0]
wind_slab_time:
  units: day
  grid: 0
  section: parameters
  range: [0.01, 1000.0]
blowing_sublimation_factor:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 10.0]
canopy_wind_extinction:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 5.0]
canopy_snow_capacity:
  units: kg m-2
  grid: 0
  section: parameters
  range: [0.0, 20.0]
canopy_snow_albedo:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 1.0]
canopy_sublimation_factor:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 1.0]
canopy_shortwave_extinction:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 3.0]
canopy_longwave_extinction:
  units: '1'
  grid: 0
  section: parameters
  range: [0.01, 3.0]
canopy_unloading_time:
  units: s
  grid: 0
  section: parameters
  range: [3600.0, 100000000.0]
canopy_melt_unloading:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 20.0]
leaf_clumping:
  units: '1'
  grid: 0
  section: parameters
  range: [0.01, 2.0]
stem_clumping:
  units: '1'
  grid: 0
  section: parameters
  range: [0.01, 3.0]
stem_snow_share:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 1.0]
deep_dry_density:
  units: kg m-3
  grid: 0
  section: parameters
  range: [350.0, 900.0]
deep_melting_density:
  units: kg m-3
  grid: 0
  section: parameters
  range: [350.0, 900.0]
shallow_mass_deficit:
  units: kg m-2
  grid: 0
  section: parameters
  range: [0.0, 500.0]
shallow_depth_scale:
  units: m
  grid: 0
  section: parameters
  range: [0.01, 5.0]
settled_density:
  units: kg m-3
  grid: 0
  section: parameters
  range: [100.0, 800.0]
settling_rate:
  units: day-1
  grid: 0
  section: parameters
  range: [0.0, 10.0]
density_max:
  units: kg m-3
  grid: 0
  section: parameters
  range: [200.0, 900.0]
own_weight_share:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 1.0]
viscosity:
  units: Pa s
  grid: 0
  section: parameters
  range: [100000.0, 10000000000.0]
viscosity_temperature_factor:
  units: K-1
  grid: 0
  section: parameters
  range: [0.0, 0.5]
viscosity_density_factor:
  units: m3 kg-1
  grid: 0
  section: parameters
  range: [0.0, 0.1]
metamorphism_rate:
  units: s-1
  grid: 0
  section: parameters
  range: [0.0, 0.0001]
metamorphism_temperature_factor:
  units: K-1
  grid: 0
  section: parameters
  range: [0.0, 0.5]
metamorphism_density_factor:
  units: m3 kg-1
  grid: 0
  section: parameters
  range: [0.0, 1000.0]
metamorphism_density:
  units: kg m-3
  grid: 0
  section: parameters
  range: [30.0, 500.0]
wet_softening:
  units: '1'
  grid: 0
  section: parameters
  range: [1.0, 100.0]
wind_packing_rate:
  units: m-1
  grid: 0
  section: parameters
  range: [0.0, 0.001]
implicit_weight:
  units: '1'
  grid: 0
  section: parameters
  range: [0.5, 1.0]
snow_conductivity:
  units: W m-1 K-1
  grid: 0
  section: parameters
  range: [0.01, 3.0]
conductivity_offset:
  units: W m-1 K-1
  grid: 0
  section: parameters
  range: [0.0, 1.0]
conductivity_density_factor:
  units: W m5 K-1 kg-2
  grid: 0
  section: parameters
  range: [1.0e-08, 0.0001]
vapour_conductivity_offset:
  units: W m-1 K-1
  grid: 0
  section: parameters
  range: [-1.0, 0.0]
vapour_conductivity_factor:
  units: W m-1
  grid: 0
  section: parameters
  range: [-10.0, 0.0]
vapour_conductivity_shift:
  units: K
  grid: 0
  section: parameters
  range: [-350.0, -275.0]
ice_conductivity:
  units: W m-1 K-1
  grid: 0
  section: parameters
  range: [1.0, 5.0]
conductivity_density_scale:
  units: kg m-3
  grid: 0
  section: parameters
  range: [800.0, 1100.0]
von_karman:
  units: '1'
  grid: 0
  section: parameters
  range: [0.3, 0.45]
richardson_max:
  units: '1'
  grid: 0
  section: parameters
  range: [0.001, 100.0]
windless_conductance:
  units: W m-2 K-1
  grid: 0
  section: parameters
  range: [0.0, 10.0]
reference_step:
  units: s
  grid: 0
  section: parameters
  range: [10.0, 86400.0]
shaded_snow_albedo:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 1.0]
snow_skin_conductance:
  units: W m-2 K-1
  grid: 0
  section: parameters
  range: [0.5, 50.0]
ground_skin_conductance:
  units: W m-2 K-1
  grid: 0
  section: parameters
  range: [0.5, 200.0]
fresh_snow_density:
  units: kg m-3
  grid: 0
  section: parameters
  range: [30.0, 500.0]
fresh_snow_density_min:
  units: kg m-3
  grid: 0
  section: parameters
  range: [30.0, 500.0]
fresh_snow_density_max:
  units: kg m-3
  grid: 0
  section: parameters
  range: [30.0, 500.0]
firn_albedo:
  units: '1'
  grid: 0
  section: parameters
  range: [0.05, 0.95]
ice_albedo:
  units: '1'
  grid: 0
  section: parameters
  range: [0.05, 0.95]
snow_amount_max:
  units: kg m-2
  grid: 0
  section: parameters
  range: [100.0, 1000000.0]
firn_time:
  units: day
  grid: 0
  section: parameters
  range: [1.0, 1000000.0]
middle_layer_max:
  units: m
  grid: 0
  section: parameters
  range: [0.11, 2.0]
drainage_time:
  units: s
  grid: 0
  section: parameters
  range: [60.0, 1000000.0]
melting_range:
  units: K
  grid: 0
  section: parameters
  range: [0.1, 20.0]
ice_specific_heat:
  units: J kg-1 K-1
  grid: 0
  section: parameters
  range: [1500.0, 2500.0]
water_specific_heat:
  units: J kg-1 K-1
  grid: 0
  section: parameters
  range: [4000.0, 4400.0]
impermeable_porosity:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 0.8]
snow_threshold:
  units: K
  grid: 0
  section: parameters
  range: [263.0, 283.0]
snow_threshold_width:
  units: K
  grid: 0
  section: parameters
  range: [0.01, 10.0]
irreducible_saturation:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 0.3]
retention_min:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 0.3]
retention_max:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 0.5]
retention_density:
  units: kg m-3
  grid: 0
  section: parameters
  range: [50.0, 900.0]
thermal_depth_max:
  units: m
  grid: 0
  section: parameters
  range: [0.05, 1000.0]
basal_conductance:
  units: W m-2 K-1
  grid: 0
  section: parameters
  range: [0.5, 200.0]
full_cover_amount:
  units: kg m-2
  grid: 0
  section: parameters
  range: [0.1, 500.0]
full_cover_depth:
  units: m
  grid: 0
  section: parameters
  range: [0.001, 5.0]
half_cover_amount:
  units: kg m-2
  grid: 0
  section: parameters
  range: [0.1, 500.0]
cover_roughness:
  units: m
  grid: 0
  section: parameters
  range: [0.0001, 1.0]
cover_density_exponent:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 5.0]
vegetation_fraction:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 1.0]
forest_vegetation_fraction:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 1.0]
soil_moisture:
  units: m3 m-3
  grid: 0
  section: parameters
  range: [0.01, 0.9]
soil_porosity:
  units: m3 m-3
  grid: 0
  section: parameters
  range: [0.1, 0.9]
soil_field_capacity:
  units: m3 m-3
  grid: 0
  section: parameters
  range: [0.02, 0.9]
soil_sand:
  units: percent
  grid: 0
  section: parameters
  range: [1.0, 100.0]
soil_clay:
  units: percent
  grid: 0
  section: parameters
  range: [1.0, 100.0]
host_layer_thickness:
  units: m
  grid: 0
  section: parameters
  range: [0.001, 5.0]
host_heat_capacity:
  units: J m-3 K-1
  grid: 0
  section: parameters
  range: [100000.0, 1000000000.0]
soil_freezing_share:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 1.0]
top_layer_factor:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 1.0]
snow_roughness:
  units: m
  grid: 0
  section: parameters
  range: [1.0e-06, 0.1]
snow_heat_roughness_ratio:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0001, 1.0]
ground_roughness:
  units: m
  grid: 0
  section: parameters
  range: [1.0e-05, 0.25]
ground_heat_roughness_ratio:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0001, 1.0]
forest_roughness:
  units: m
  grid: 0
  section: parameters
  range: [0.1, 5.0]
snow_emissivity:
  units: '1'
  grid: 0
  section: parameters
  range: [0.8, 1.0]
ground_emissivity:
  units: '1'
  grid: 0
  section: parameters
  range: [0.8, 1.0]
ground_resistance:
  units: s m-1
  grid: 0
  section: parameters
  range: [0.0, 1000000.0]
forest_resistance:
  units: s m-1
  grid: 0
  section: parameters
  range: [0.0, 1000000.0]
wind_min:
  units: m s-1
  grid: 0
  section: parameters
  range: [0.01, 5.0]
holding_depth:
  units: m
  grid: 0
  section: parameters
  range: [0.01, 1000.0]
sliding_slope:
  units: degree
  grid: 0
  section: parameters
  range: [5.0, 89.0]
curvature_weight:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 2.0]
drift_factor:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 100.0]
temperature_lapse_rate:
  units: K m-1
  grid: 0
  section: parameters
  range: [-0.02, 0.02]
humidity_gradient:
  units: m-1
  grid: 0
  section: parameters
  range: [-0.002, 0.002]
precipitation_gradient:
  units: m-1
  grid: 0
  section: parameters
  range: [-0.002, 0.002]
temperature_offset:
  units: K
  grid: 0
  section: parameters
  range: [-30.0, 30.0]
precipitation_factor:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 10.0]
shortwave_factor:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 3.0]
longwave_offset:
  units: W m-2
  grid: 0
  section: parameters
  range: [-100.0, 100.0]
wind_factor:
  units: '1'
  grid: 0
  section: parameters
  range: [0.0, 10.0]
air_temperature:
  units: K
  grid: 0
  range: [170.0, 350.0]
specific_humidity:
  units: '1'
  grid: 0
  range: [0.0, 0.06]
relative_humidity:
  units: '1'
  grid: 0
  range: [0.0, 1.5]
surface_air_pressure:
  units: Pa
  grid: 0
  range: [25000.0, 115000.0]
wind_speed:
  units: m s-1
  grid: 0
  range: [0.0, 120.0]
eastward_wind:
  units: m s-1
  grid: 0
  range: [-120.0, 120.0]
northward_wind:
  units: m s-1
  grid: 0
  range: [-120.0, 120.0]
surface_downwelling_shortwave_flux_in_air:
  units: W m-2
  grid: 0
  range: [-10.0, 2000.0]
surface_downwelling_longwave_flux_in_air:
  units: W m-2
  grid: 0
  range: [10.0, 750.0]
rainfall_flux:
  units: kg m-2 s-1
  grid: 0
  range: [0.0, 0.1]
snowfall_flux:
  units: kg m-2 s-1
  grid: 0
  range: [0.0, 0.1]
precipitation_flux:
  units: kg m-2 s-1
  grid: 0
  range: [0.0, 0.1]
lwe_precipitation_rate:
  units: m s-1
  grid: 0
  range: [0.0, 0.0001]
soil_thermal_conductivity:
  units: W m-1 K-1
  grid: 0
  range: [0.01, 10.0]
daily_maximum_air_temperature:
  units: K
  grid: 0
  range: [170.0, 350.0]
daily_minimum_air_temperature:
  units: K
  grid: 0
  range: [170.0, 350.0]
duration_of_sunshine:
  units: s
  grid: 0
  range: [0.0, 86400.0]
relative_duration_of_sunshine:
  units: '1'
  grid: 0
  range: [0.0, 1.05]
water_vapor_partial_pressure_in_air:
  units: Pa
  grid: 0
  range: [0.0, 10000.0]
surface_snow_amount:
  units: kg m-2
  grid: 0
  range: [0.0, 1000000.0]
lwe_thickness_of_surface_snow_amount:
  units: m
  grid: 0
  range: [0.0, 1000.0]
surface_snow_thickness:
  units: m
  grid: 0
  range: [0.0, 1000.0]
surface_snow_density:
  units: kg m-3
  grid: 0
  range: [10.0, 917.0]
temperature_in_surface_snow:
  units: K
  grid: 0
  range: [170.0, 273.16]
liquid_water_content_of_surface_snow:
  units: kg m-2
  grid: 0
  range: [0.0, .inf]
surface_albedo_assuming_deep_snow:
  units: '1'
  grid: 0
  range: [0.0, 1.0]
surface_snow_area_fraction:
  units: '1'
  grid: 0
  range: [0.0, 1.0]
surface_albedo: {units: '1', grid: 0}
surface_temperature: {units: K, grid: 0}
surface_roughness_length: {units: m, grid: 0}
canopy_snow_amount:
  units: kg m-2
  grid: 0
  range: [0.0, 1000.0]
thermal_energy_content_of_surface_snow: {units: J m-2, grid: 0}
surface_snow_melt_flux: {units: kg m-2 s-1, grid: 0}
surface_snow_and_ice_refreezing_flux: {units: kg m-2 s-1, grid: 0}
surface_snow_sublimation_flux: {units: kg m-2 s-1, grid: 0}
liquid_water_mass_flux_into_soil_due_to_surface_snow_melt: {units: kg m-2 s-1, grid: 0}
soil_surface_water__incoming_mass_flux: {units: kg m-2 s-1, grid: 0}
soil_surface_water__incoming_volume_flux: {units: m s-1, grid: 0}
surface_upward_sensible_heat_flux: {units: W m-2, grid: 0}
surface_upward_latent_heat_flux: {units: W m-2, grid: 0}
surface_upwelling_shortwave_flux_in_air: {units: W m-2, grid: 0}
surface_upwelling_longwave_flux_in_air: {units: W m-2, grid: 0}
downward_heat_flux_at_ground_level_in_soil: {units: W m-2, grid: 0}
soil_temperature:
  units: K
  grid: 0
  range: [170.0, 350.0]
water_evaporation_flux_from_soil: {units: kg m-2 s-1, grid: 0}
surface_blowing_snow_sublimation_flux: {units: kg m-2 s-1, grid: 0}
surface_visible_albedo: {units: '1', grid: 0}
surface_near_infrared_albedo: {units: '1', grid: 0}
visible_fraction_of_shortwave_flux: {units: '1', grid: 0}
cosine_of_solar_zenith_angle: {units: '1', grid: 0}
snowpack__melt_volume_flux: {units: m s-1, grid: 0}
soil_surface_water__incoming_depth: {units: m, grid: 0}
ngen::mass_in: {units: kg m-2, grid: 0}
ngen::mass_out: {units: kg m-2, grid: 0}
ngen::mass_leaked: {units: kg m-2, grid: 0}
snow_layer_thickness: {units: m, grid: 1}
snow_layer_ice_amount: {units: kg m-2, grid: 1}
snow_layer_liquid_amount: {units: kg m-2, grid: 1}
snow_layer_temperature:
  units: K
  grid: 1
  range: [170.0, 273.16]
snow_layer_density: {units: kg m-3, grid: 1}
soil_layer_temperature:
  units: K
  grid: 2
  range: [170.0, 350.0]
soil_layer_ice_amount: {units: kg m-2, grid: 2}
firn_amount: {units: kg m-2, grid: 0}
land_ice_amount: {units: kg m-2, grid: 0}
land_ice_surface_melt_flux: {units: kg m-2 s-1, grid: 0}
land_ice_sublimation_flux: {units: kg m-2 s-1, grid: 0}
surface_snow_transport_flux: {units: kg m-2 s-1, grid: 0}
water_budget_initial: {units: kg m-2, grid: 0}
water_budget_precipitation: {units: kg m-2, grid: 0}
water_budget_sublimation: {units: kg m-2, grid: 0}
water_budget_outflow: {units: kg m-2, grid: 0}
water_budget_increment: {units: kg m-2, grid: 0}
water_budget_storage: {units: kg m-2, grid: 0}
water_budget_residual: {units: kg m-2, grid: 0}
energy_budget_initial: {units: J m-2, grid: 0}
energy_budget_radiation: {units: J m-2, grid: 0}
energy_budget_sensible: {units: J m-2, grid: 0}
energy_budget_latent: {units: J m-2, grid: 0}
energy_budget_advection: {units: J m-2, grid: 0}
energy_budget_created: {units: J m-2, grid: 0}
energy_budget_export: {units: J m-2, grid: 0}
energy_budget_increment: {units: J m-2, grid: 0}
energy_budget_storage: {units: J m-2, grid: 0}
energy_budget_residual: {units: J m-2, grid: 0}
water_budget_ice_melt: {units: kg m-2, grid: 0}
water_budget_transport: {units: kg m-2, grid: 0}
water_budget_left_domain: {units: kg m-2, grid: 0}
energy_budget_transport: {units: J m-2, grid: 0}
energy_budget_left_domain: {units: J m-2, grid: 0}
surface_drag_coefficient_for_heat_in_air: {units: '1', grid: 0}
derivative_of_sensible_heat_flux_wrt_surface_temperature: {units: W m-2 K-1, grid: 0}
derivative_of_latent_heat_flux_wrt_surface_temperature: {units: W m-2 K-1, grid: 0}
derivative_of_upwelling_longwave_flux_wrt_surface_temperature: {units: W m-2 K-1, grid: 0}
derivative_of_sensible_heat_flux_wrt_exchange_coefficient: {units: W m-2, grid: 0}
derivative_of_latent_heat_flux_wrt_exchange_coefficient: {units: W m-2, grid: 0}
snowpack__depth:
  units: m
  grid: 0
  range: [0.0, 1000.0]
snowpack__leq_depth:
  units: m
  grid: 0
  range: [0.0, 1000.0]
snowpack__liquid-equivalent_depth:
  units: m
  grid: 0
  range: [0.0, 1000.0]
snowpack__mass-per-volume_density:
  units: kg m-3
  grid: 0
  range: [10.0, 917.0]
snowpack__mean_of_temperature:
  units: K
  grid: 0
  range: [170.0, 273.16]
snowpack_top__albedo:
  units: '1'
  grid: 0
  range: [0.0, 1.0]
ngen::mass_stored: {units: kg m-2, grid: 0}
