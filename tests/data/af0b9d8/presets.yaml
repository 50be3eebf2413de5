- presets: [hybrid, hybrid-1, htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a,
    htessel-lwdr-fa, htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original,
    isba-oriden, isba-nowl, isba-norain, orchidee-es, orchidee-alb, orchidee, clm, clm-old]
  accept: [plain, synthetic winter, derivatives, host soil, lapse rates, perturbations, total precipitation,
    precipitation as depth, wind components, relative humidity, albedo=bats, albedo=douville, albedo=dutra,
    albedo=belair, albedo=wang, albedo=chalita, albedo=grain, albedo=two_band, compaction=relaxation,
    compaction=anderson, compaction=clm, compaction=wet, compaction=wet_and_windy, compaction=none, conductivity=yen,
    conductivity=wang, conductivity=jordan, conductivity=calonne, conductivity=constant, exchange=louis,
    exchange=louis_capped, exchange=louis_windless, exchange=louis_calm, exchange=orchidee, exchange=monin_obukhov,
    fresh_density=constant, fresh_density=pahaut, fresh_density=belair, fresh_density=anderson, precipitation_phase=air_temperature,
    precipitation_phase=wet_bulb, precipitation_phase=threshold, precipitation_phase=clm, snow_cover=htessel_ctr,
    snow_cover=dutra, snow_cover=wang, snow_cover=wang_site, snow_cover=belair, snow_cover=clm, snow_cover=yang,
    snow_cover=niu_yang, snow_cover=lsm]
  offers:
    plain:
      listed inputs: [air_temperature, surface_air_pressure, surface_downwelling_shortwave_flux_in_air,
        surface_downwelling_longwave_flux_in_air, specific_humidity, wind_speed, rainfall_flux, snowfall_flux]
      listed outputs: [surface_snow_amount, lwe_thickness_of_surface_snow_amount, surface_snow_thickness,
        surface_snow_density, temperature_in_surface_snow, liquid_water_content_of_surface_snow, surface_albedo_assuming_deep_snow,
        surface_snow_area_fraction, surface_albedo, surface_temperature, surface_roughness_length, canopy_snow_amount,
        thermal_energy_content_of_surface_snow, surface_snow_melt_flux, surface_snow_and_ice_refreezing_flux,
        surface_snow_sublimation_flux, liquid_water_mass_flux_into_soil_due_to_surface_snow_melt, soil_surface_water__incoming_mass_flux,
        soil_surface_water__incoming_volume_flux, surface_upward_sensible_heat_flux, surface_upward_latent_heat_flux,
        surface_upwelling_shortwave_flux_in_air, surface_upwelling_longwave_flux_in_air, downward_heat_flux_at_ground_level_in_soil,
        soil_temperature]
      readable: [latitude, longitude, elevation, forcing_elevation, utc_offset, temperature_height, wind_height,
        temperature_height_above_snow, snow_free_albedo, forest_fraction, forest_type, canopy_height,
        leaf_area_index, von_karman, ice_specific_heat, soil_moisture, soil_field_capacity, ground_roughness,
        snow_emissivity, ground_emissivity, ground_resistance, wind_min, air_temperature, specific_humidity,
        surface_air_pressure, wind_speed, surface_downwelling_shortwave_flux_in_air, surface_downwelling_longwave_flux_in_air,
        rainfall_flux, snowfall_flux, surface_snow_amount, lwe_thickness_of_surface_snow_amount, surface_snow_thickness,
        surface_snow_density, temperature_in_surface_snow, liquid_water_content_of_surface_snow, surface_albedo_assuming_deep_snow,
        surface_snow_area_fraction, surface_albedo, surface_temperature, surface_roughness_length, canopy_snow_amount,
        thermal_energy_content_of_surface_snow, surface_snow_melt_flux, surface_snow_and_ice_refreezing_flux,
        surface_snow_sublimation_flux, liquid_water_mass_flux_into_soil_due_to_surface_snow_melt, soil_surface_water__incoming_mass_flux,
        soil_surface_water__incoming_volume_flux, surface_upward_sensible_heat_flux, surface_upward_latent_heat_flux,
        surface_upwelling_shortwave_flux_in_air, surface_upwelling_longwave_flux_in_air, downward_heat_flux_at_ground_level_in_soil,
        soil_temperature, water_evaporation_flux_from_soil, snowpack__melt_volume_flux, soil_surface_water__incoming_depth,
        'ngen::mass_in', 'ngen::mass_out', 'ngen::mass_leaked', snow_layer_thickness, snow_layer_ice_amount,
        snow_layer_liquid_amount, snow_layer_temperature, snow_layer_density, soil_layer_temperature,
        water_budget_initial, water_budget_precipitation, water_budget_sublimation, water_budget_outflow,
        water_budget_increment, water_budget_storage, water_budget_residual, energy_budget_initial, energy_budget_radiation,
        energy_budget_sensible, energy_budget_latent, energy_budget_advection, energy_budget_created,
        energy_budget_export, energy_budget_increment, energy_budget_storage, energy_budget_residual,
        snowpack__depth, snowpack__leq_depth, snowpack__liquid-equivalent_depth, snowpack__mass-per-volume_density,
        snowpack__mean_of_temperature, snowpack_top__albedo, 'ngen::mass_stored']
      settable: [latitude, longitude, utc_offset, temperature_height, wind_height, temperature_height_above_snow,
        snow_free_albedo, forest_fraction, forest_type, canopy_height, leaf_area_index, von_karman, ice_specific_heat,
        soil_moisture, soil_field_capacity, ground_roughness, snow_emissivity, ground_emissivity, ground_resistance,
        wind_min, air_temperature, specific_humidity, surface_air_pressure, wind_speed, surface_downwelling_shortwave_flux_in_air,
        surface_downwelling_longwave_flux_in_air, rainfall_flux, snowfall_flux, surface_snow_amount, lwe_thickness_of_surface_snow_amount,
        surface_snow_thickness, surface_snow_density, temperature_in_surface_snow, liquid_water_content_of_surface_snow,
        surface_albedo_assuming_deep_snow, surface_snow_area_fraction, canopy_snow_amount, soil_temperature,
        snow_layer_temperature, soil_layer_temperature, snowpack__depth, snowpack__leq_depth, snowpack__liquid-equivalent_depth,
        snowpack__mass-per-volume_density, snowpack__mean_of_temperature, snowpack_top__albedo]
      configurable: [latitude, longitude, elevation, forcing_elevation, utc_offset, temperature_height,
        wind_height, temperature_height_above_snow, snow_free_albedo, forest_fraction, forest_type, canopy_height,
        leaf_area_index, von_karman, ice_specific_heat, soil_moisture, soil_field_capacity, ground_roughness,
        snow_emissivity, ground_emissivity, ground_resistance, wind_min]
      initial: [surface_snow_amount, lwe_thickness_of_surface_snow_amount, surface_snow_thickness, surface_snow_density,
        temperature_in_surface_snow, liquid_water_content_of_surface_snow, surface_albedo_assuming_deep_snow,
        canopy_snow_amount, soil_temperature]
      writable: [air_temperature, specific_humidity, surface_air_pressure, wind_speed, surface_downwelling_shortwave_flux_in_air,
        surface_downwelling_longwave_flux_in_air, rainfall_flux, snowfall_flux, surface_snow_amount, lwe_thickness_of_surface_snow_amount,
        surface_snow_thickness, surface_snow_density, temperature_in_surface_snow, liquid_water_content_of_surface_snow,
        surface_albedo_assuming_deep_snow, surface_snow_area_fraction, surface_albedo, surface_temperature,
        surface_roughness_length, canopy_snow_amount, thermal_energy_content_of_surface_snow, surface_snow_melt_flux,
        surface_snow_and_ice_refreezing_flux, surface_snow_sublimation_flux, liquid_water_mass_flux_into_soil_due_to_surface_snow_melt,
        soil_surface_water__incoming_mass_flux, soil_surface_water__incoming_volume_flux, surface_upward_sensible_heat_flux,
        surface_upward_latent_heat_flux, surface_upwelling_shortwave_flux_in_air, surface_upwelling_longwave_flux_in_air,
        downward_heat_flux_at_ground_level_in_soil, soil_temperature, water_evaporation_flux_from_soil,
        snowpack__melt_volume_flux, soil_surface_water__incoming_depth, snow_layer_thickness, snow_layer_ice_amount,
        snow_layer_liquid_amount, snow_layer_temperature, snow_layer_density, soil_layer_temperature,
        water_budget_initial, water_budget_precipitation, water_budget_sublimation, water_budget_outflow,
        water_budget_increment, water_budget_storage, water_budget_residual, energy_budget_initial, energy_budget_radiation,
        energy_budget_sensible, energy_budget_latent, energy_budget_advection, energy_budget_created,
        energy_budget_export, energy_budget_increment, energy_budget_storage, energy_budget_residual]
    synthetic winter:
      listed inputs: [nothing]
      readable: [relative_humidity, precipitation_flux, -specific_humidity, -rainfall_flux, -snowfall_flux]
      settable: [-air_temperature, -specific_humidity, -surface_air_pressure, -wind_speed, -surface_downwelling_shortwave_flux_in_air,
        -surface_downwelling_longwave_flux_in_air, -rainfall_flux, -snowfall_flux]
      writable: [relative_humidity, precipitation_flux, -specific_humidity]
    derivatives:
      readable: [surface_drag_coefficient_for_heat_in_air, derivative_of_sensible_heat_flux_wrt_surface_temperature,
        derivative_of_latent_heat_flux_wrt_surface_temperature, derivative_of_upwelling_longwave_flux_wrt_surface_temperature,
        derivative_of_sensible_heat_flux_wrt_exchange_coefficient, derivative_of_latent_heat_flux_wrt_exchange_coefficient]
      writable: [surface_drag_coefficient_for_heat_in_air, derivative_of_sensible_heat_flux_wrt_surface_temperature,
        derivative_of_latent_heat_flux_wrt_surface_temperature, derivative_of_upwelling_longwave_flux_wrt_surface_temperature,
        derivative_of_sensible_heat_flux_wrt_exchange_coefficient, derivative_of_latent_heat_flux_wrt_exchange_coefficient]
    host soil:
      listed inputs: [air_temperature, surface_air_pressure, surface_downwelling_shortwave_flux_in_air,
        surface_downwelling_longwave_flux_in_air, specific_humidity, wind_speed, rainfall_flux, snowfall_flux,
        soil_temperature, soil_thermal_conductivity]
      listed outputs: [surface_snow_amount, lwe_thickness_of_surface_snow_amount, surface_snow_thickness,
        surface_snow_density, temperature_in_surface_snow, liquid_water_content_of_surface_snow, surface_albedo_assuming_deep_snow,
        surface_snow_area_fraction, surface_albedo, surface_temperature, surface_roughness_length, canopy_snow_amount,
        thermal_energy_content_of_surface_snow, surface_snow_melt_flux, surface_snow_and_ice_refreezing_flux,
        surface_snow_sublimation_flux, liquid_water_mass_flux_into_soil_due_to_surface_snow_melt, soil_surface_water__incoming_mass_flux,
        soil_surface_water__incoming_volume_flux, surface_upward_sensible_heat_flux, surface_upward_latent_heat_flux,
        surface_upwelling_shortwave_flux_in_air, surface_upwelling_longwave_flux_in_air, downward_heat_flux_at_ground_level_in_soil]
      readable: [host_layer_thickness, host_heat_capacity, soil_thermal_conductivity, -soil_layer_temperature]
      settable: [host_layer_thickness, host_heat_capacity, soil_thermal_conductivity, -soil_layer_temperature]
      configurable: [host_layer_thickness, host_heat_capacity]
      writable: [soil_thermal_conductivity, -soil_layer_temperature]
    lapse rates:
      readable: [snow_threshold, snow_threshold_width, temperature_lapse_rate, humidity_gradient, precipitation_gradient]
      settable: [elevation, forcing_elevation, snow_threshold, snow_threshold_width, temperature_lapse_rate,
        humidity_gradient, precipitation_gradient]
      configurable: [snow_threshold, snow_threshold_width, temperature_lapse_rate, humidity_gradient,
        precipitation_gradient]
    perturbations:
      readable: [snow_threshold, snow_threshold_width, temperature_offset, precipitation_factor, shortwave_factor,
        longwave_offset, wind_factor]
      settable: [snow_threshold, snow_threshold_width, temperature_offset, precipitation_factor, shortwave_factor,
        longwave_offset, wind_factor]
      configurable: [snow_threshold, snow_threshold_width, temperature_offset, precipitation_factor, shortwave_factor,
        longwave_offset, wind_factor]
    total precipitation:
      listed inputs: [air_temperature, surface_air_pressure, surface_downwelling_shortwave_flux_in_air,
        surface_downwelling_longwave_flux_in_air, specific_humidity, wind_speed, precipitation_flux]
      readable: [precipitation_flux, -rainfall_flux, -snowfall_flux]
      settable: [precipitation_flux, -rainfall_flux, -snowfall_flux]
      writable: [precipitation_flux]
    precipitation as depth:
      listed inputs: [air_temperature, surface_air_pressure, surface_downwelling_shortwave_flux_in_air,
        surface_downwelling_longwave_flux_in_air, specific_humidity, wind_speed, lwe_precipitation_rate]
      readable: [lwe_precipitation_rate, -rainfall_flux, -snowfall_flux]
      settable: [lwe_precipitation_rate, -rainfall_flux, -snowfall_flux]
      writable: [lwe_precipitation_rate]
    wind components:
      listed inputs: [air_temperature, surface_air_pressure, surface_downwelling_shortwave_flux_in_air,
        surface_downwelling_longwave_flux_in_air, specific_humidity, eastward_wind, northward_wind, rainfall_flux,
        snowfall_flux]
      readable: [eastward_wind, northward_wind, -wind_speed]
      settable: [eastward_wind, northward_wind, -wind_speed]
      writable: [eastward_wind, northward_wind, -wind_speed]
    relative humidity:
      listed inputs: [air_temperature, surface_air_pressure, surface_downwelling_shortwave_flux_in_air,
        surface_downwelling_longwave_flux_in_air, relative_humidity, wind_speed, rainfall_flux, snowfall_flux]
      readable: [relative_humidity, -specific_humidity]
      settable: [relative_humidity, -specific_humidity]
      writable: [relative_humidity, -specific_humidity]
    precipitation_phase=air_temperature:
      readable: [snow_threshold, snow_threshold_width, precipitation_flux, -rainfall_flux, -snowfall_flux]
      configurable: [snow_threshold, snow_threshold_width]
    precipitation_phase=wet_bulb:
      readable: [snow_threshold, snow_threshold_width, precipitation_flux, -rainfall_flux, -snowfall_flux]
      configurable: [snow_threshold, snow_threshold_width]
    precipitation_phase=threshold:
      readable: [snow_threshold, precipitation_flux, -rainfall_flux, -snowfall_flux]
      configurable: [snow_threshold]
    precipitation_phase=clm:
      readable: [precipitation_flux, -rainfall_flux, -snowfall_flux]
- presets: [hybrid, hybrid-1, htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a,
    htessel-lwdr-fa, htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original,
    isba-oriden, isba-nowl, isba-norain, orchidee-es, orchidee-alb, clm, clm-old]
  offers:
    albedo=chalita:
      readable: [albedo_decay_time, snow_age_max]
      configurable: [albedo_decay_time, snow_age_max]
- presets: [hybrid-1, htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original, isba-oriden,
    isba-nowl, isba-norain, orchidee-es, orchidee-alb, orchidee, clm, clm-old]
  offers:
    albedo=two_band:
      readable: [snow_impurity, soot_deposition, dust_deposition, impurity_scavenging, surface_visible_albedo,
        surface_near_infrared_albedo, visible_fraction_of_shortwave_flux]
      configurable: [snow_impurity, soot_deposition, dust_deposition, impurity_scavenging]
- presets: [hybrid, hybrid-1, htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a,
    htessel-lwdr-fa, htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original,
    isba-oriden, isba-nowl, isba-norain, orchidee-es, orchidee-alb, orchidee]
  offers:
    plain:
      readable: [albedo_max, ground_heat_roughness_ratio]
      settable: [albedo_max, ground_heat_roughness_ratio]
      configurable: [albedo_max, ground_heat_roughness_ratio]
    synthetic winter:
      readable: [snow_threshold]
      settable: [snow_threshold]
      configurable: [snow_threshold]
    total precipitation:
      readable: [snow_threshold]
      settable: [snow_threshold]
      configurable: [snow_threshold]
    precipitation as depth:
      readable: [snow_threshold]
      settable: [snow_threshold]
      configurable: [snow_threshold]
    albedo=bats:
      readable: [albedo_visible, albedo_infrared, visible_ageing, infrared_ageing, ageing_rate, dirt_ageing,
        ageless_amount, -albedo_max]
      configurable: [albedo_visible, albedo_infrared, visible_ageing, infrared_ageing, ageing_rate, dirt_ageing,
        ageless_amount, -albedo_max]
    exchange=monin_obukhov:
      readable: [-ground_heat_roughness_ratio]
      configurable: [-ground_heat_roughness_ratio]
- presets: [hybrid, hybrid-1, htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a,
    htessel-lwdr-fa, htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original,
    isba-oriden, isba-nowl, isba-norain, orchidee-es, clm, clm-old]
  offers:
    plain:
      readable: [snow_roughness, forest_resistance]
      settable: [snow_roughness, forest_resistance]
      configurable: [snow_roughness, forest_resistance]
    conductivity=constant:
      readable: [snow_conductivity]
      configurable: [snow_conductivity]
  accept: [forest, retention=mass]
- presets: [htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original, isba-oriden,
    isba-nowl, isba-norain, orchidee-es, orchidee-alb, orchidee, clm, clm-old]
  offers:
    albedo=grain:
      readable: [dry_grain_growth, wet_grain_growth, dirt_darkening, dirt_melt_amount, dirt_burial_amount]
      configurable: [dry_grain_growth, wet_grain_growth, dirt_darkening, dirt_melt_amount, dirt_burial_amount]
    albedo=two_band:
      readable: [dry_grain_growth, wet_grain_growth]
      configurable: [dry_grain_growth, wet_grain_growth]
    compaction=wet:
      readable: [wet_softening]
      configurable: [wet_softening]
    compaction=wet_and_windy:
      readable: [wet_softening, wind_packing_rate]
      configurable: [wet_softening, wind_packing_rate]
    exchange=louis_windless:
      readable: [windless_conductance]
      configurable: [windless_conductance]
    exchange=louis_calm:
      readable: [windless_conductance]
      configurable: [windless_conductance]
- presets: [hybrid, hybrid-1, htessel, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-nowl, isba-norain, orchidee-es,
    orchidee-alb, orchidee, clm, clm-old]
  offers:
    compaction=relaxation:
      readable: [settled_density]
      configurable: [settled_density]
- presets: [hybrid, hybrid-1, htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a,
    htessel-lwdr-fa, htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba-original, isba-oriden,
    orchidee-es, orchidee-alb, orchidee, clm, clm-old]
  offers:
    fresh_density=belair:
      readable: [fresh_snow_density_max]
      configurable: [fresh_snow_density_max]
- presets: [hybrid, hybrid-1, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwpr, isba, isba-original, isba-oriden, isba-nowl, isba-norain, orchidee-es,
    orchidee-alb, orchidee, clm, clm-old]
  offers:
    snow_cover=dutra:
      readable: [full_cover_depth]
      configurable: [full_cover_depth]
    snow_cover=lsm:
      readable: [full_cover_depth]
      configurable: [full_cover_depth]
- presets: [hybrid, hybrid-1, htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a,
    htessel-lwdr-fa, htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original,
    isba-oriden, isba-nowl, isba-norain, clm, clm-old]
  offers:
    snow_cover=wang:
      readable: [half_cover_amount]
      configurable: [half_cover_amount]
    snow_cover=wang_site:
      readable: [half_cover_amount]
      configurable: [half_cover_amount]
- presets: [htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original, isba-oriden,
    isba-nowl, isba-norain, orchidee-alb, orchidee, clm, clm-old]
  offers:
    conductivity=wang:
      readable: [conductivity_offset, conductivity_density_factor, vapour_conductivity_offset, vapour_conductivity_factor,
        vapour_conductivity_shift]
      configurable: [conductivity_offset, conductivity_density_factor, vapour_conductivity_offset, vapour_conductivity_factor,
        vapour_conductivity_shift]
- presets: [htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original, isba-oriden,
    isba-nowl, isba-norain, orchidee-es, orchidee-alb, orchidee, clm-old]
  offers:
    snow_cover=niu_yang:
      readable: [cover_density_exponent]
      configurable: [cover_density_exponent]
- presets: [hybrid, hybrid-1, htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a,
    htessel-lwdr-fa, htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original,
    isba-oriden, isba-nowl, isba-norain, orchidee-es]
  offers:
    plain:
      readable: [snow_heat_roughness_ratio]
      settable: [snow_heat_roughness_ratio]
      configurable: [snow_heat_roughness_ratio]
    exchange=monin_obukhov:
      readable: [-snow_heat_roughness_ratio]
      configurable: [-snow_heat_roughness_ratio]
- presets: [htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original, isba-oriden,
    isba-nowl, isba-norain, orchidee-es, orchidee-alb, orchidee]
  offers:
    plain:
      readable: [albedo_min]
      settable: [albedo_min]
      configurable: [albedo_min]
    albedo=bats:
      readable: [direct_share, cosine_of_solar_zenith_angle, -albedo_min]
      configurable: [direct_share, -albedo_min]
    albedo=grain:
      readable: [direct_share, cosine_of_solar_zenith_angle, -albedo_min]
      configurable: [direct_share, -albedo_min]
    albedo=two_band:
      readable: [direct_share, cosine_of_solar_zenith_angle, -albedo_min]
      configurable: [direct_share, -albedo_min]
    snow_cover=clm:
      readable: [cover_roughness]
      configurable: [cover_roughness]
    snow_cover=yang:
      readable: [cover_roughness]
      configurable: [cover_roughness]
    snow_cover=niu_yang:
      readable: [cover_roughness]
      configurable: [cover_roughness]
- presets: [hybrid, hybrid-1, htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a,
    htessel-lwdr-fa, htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, orchidee-es, orchidee-alb,
    orchidee, clm, clm-old]
  offers:
    plain:
      readable: [implicit_weight, soil_layer_ice_amount]
      settable: [implicit_weight]
      configurable: [implicit_weight]
      writable: [soil_layer_ice_amount]
    host soil:
      readable: [-soil_layer_ice_amount]
      writable: [-soil_layer_ice_amount]
    snow_cover=belair:
      readable: [vegetation_fraction, forest_vegetation_fraction]
      configurable: [vegetation_fraction, forest_vegetation_fraction]
  accept: [soil=orchidee]
- presets: [hybrid, hybrid-1, htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a,
    htessel-lwdr-fa, htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original,
    isba-oriden, isba-nowl, isba-norain]
  offers:
    plain:
      readable: [richardson_max]
      settable: [richardson_max]
      configurable: [richardson_max]
    synthetic winter:
      readable: [snow_threshold_width]
      settable: [snow_threshold_width]
      configurable: [snow_threshold_width]
    total precipitation:
      readable: [snow_threshold_width]
      settable: [snow_threshold_width]
      configurable: [snow_threshold_width]
    precipitation as depth:
      readable: [snow_threshold_width]
      settable: [snow_threshold_width]
      configurable: [snow_threshold_width]
    exchange=louis:
      readable: [-richardson_max]
      configurable: [-richardson_max]
    exchange=louis_windless:
      readable: [-richardson_max]
      configurable: [-richardson_max]
    exchange=orchidee:
      readable: [-richardson_max]
      configurable: [-richardson_max]
    exchange=monin_obukhov:
      readable: [-richardson_max]
      configurable: [-richardson_max]
- presets: [hybrid, hybrid-1, htessel, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-nowl, isba-norain, orchidee-es,
    clm, clm-old]
  offers:
    plain:
      readable: [fresh_snow_density_min]
      settable: [fresh_snow_density_min]
      configurable: [fresh_snow_density_min]
    fresh_density=constant:
      readable: [fresh_snow_density, -fresh_snow_density_min]
      configurable: [fresh_snow_density, -fresh_snow_density_min]
- presets: [htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original, isba-oriden,
    isba-nowl, isba-norain, orchidee-es, orchidee-alb]
  offers:
    plain:
      readable: [albedo_wet_decay, albedo_dry_decay]
      settable: [albedo_wet_decay, albedo_dry_decay]
      configurable: [albedo_wet_decay, albedo_dry_decay]
    albedo=bats:
      readable: [-albedo_wet_decay, -albedo_dry_decay]
      configurable: [-albedo_wet_decay, -albedo_dry_decay]
    albedo=chalita:
      readable: [-albedo_wet_decay, -albedo_dry_decay]
      configurable: [-albedo_wet_decay, -albedo_dry_decay]
    albedo=grain:
      readable: [-albedo_wet_decay, -albedo_dry_decay]
      configurable: [-albedo_wet_decay, -albedo_dry_decay]
    albedo=two_band:
      readable: [-albedo_wet_decay, -albedo_dry_decay]
      configurable: [-albedo_wet_decay, -albedo_dry_decay]
- presets: [htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original, isba-oriden,
    isba-nowl, isba-norain, clm, clm-old]
  offers:
    plain:
      readable: [ice_conductivity]
      settable: [ice_conductivity]
      configurable: [ice_conductivity]
    conductivity=wang:
      readable: [-ice_conductivity]
      configurable: [-ice_conductivity]
    conductivity=calonne:
      readable: [-ice_conductivity]
      configurable: [-ice_conductivity]
    conductivity=constant:
      readable: [-ice_conductivity]
      configurable: [-ice_conductivity]
- presets: [htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original, isba-oriden,
    isba-nowl, isba-norain, orchidee-alb, orchidee]
  accept: [compaction=dutra, compaction=belair]
- presets: [hybrid, hybrid-1, htessel, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, orchidee-es, orchidee-alb, orchidee,
    clm, clm-old]
  offers:
    compaction=relaxation:
      readable: [settling_rate]
      configurable: [settling_rate]
- presets: [hybrid, hybrid-1, htessel, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa, htessel-lwdr-afa,
    htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-oriden, isba-norain, orchidee-es, clm, clm-old]
  accept: [retention=pore_volume]
- presets: [hybrid, hybrid-1, htessel, htessel-lwdr-a, htessel-lwdr-afa, htessel-new-pr, isba, isba-original,
    isba-oriden, isba-nowl, isba-norain, orchidee-es, orchidee-alb, orchidee, clm, clm-old]
  offers:
    plain:
      readable: [albedo_refresh_amount]
      settable: [albedo_refresh_amount]
      configurable: [albedo_refresh_amount]
    albedo=douville:
      readable: [albedo_reset_rate, -albedo_refresh_amount]
      configurable: [albedo_reset_rate, -albedo_refresh_amount]
- presets: [hybrid, hybrid-1, htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a,
    htessel-lwdr-fa, htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, orchidee-es, clm,
    clm-old]
  accept: [soil=clm, soil=clm_supercooled, soil=clm_coarse, soil=htessel]
- presets: [htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba, isba-original, isba-oriden,
    isba-nowl, isba-norain]
  offers:
    plain:
      readable: [conductivity_density_scale, forest_roughness]
      settable: [conductivity_density_scale, forest_roughness]
      configurable: [conductivity_density_scale, forest_roughness]
    conductivity=wang:
      readable: [-conductivity_density_scale]
      configurable: [-conductivity_density_scale]
    conductivity=jordan:
      readable: [-conductivity_density_scale]
      configurable: [-conductivity_density_scale]
    conductivity=calonne:
      readable: [-conductivity_density_scale]
      configurable: [-conductivity_density_scale]
    conductivity=constant:
      readable: [-conductivity_density_scale]
      configurable: [-conductivity_density_scale]
- presets: [hybrid, hybrid-1, htessel, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, orchidee-es, clm, clm-old]
  offers:
    plain:
      readable: [own_weight_share, viscosity, viscosity_temperature_factor, viscosity_density_factor,
        metamorphism_rate, metamorphism_temperature_factor, metamorphism_density_factor, metamorphism_density]
      settable: [own_weight_share, viscosity, viscosity_temperature_factor, viscosity_density_factor,
        metamorphism_rate, metamorphism_temperature_factor, metamorphism_density_factor, metamorphism_density]
      configurable: [own_weight_share, viscosity, viscosity_temperature_factor, viscosity_density_factor,
        metamorphism_rate, metamorphism_temperature_factor, metamorphism_density_factor, metamorphism_density]
    compaction=relaxation:
      readable: [-own_weight_share, -viscosity, -viscosity_temperature_factor, -viscosity_density_factor,
        -metamorphism_rate, -metamorphism_temperature_factor, -metamorphism_density_factor, -metamorphism_density]
      configurable: [-own_weight_share, -viscosity, -viscosity_temperature_factor, -viscosity_density_factor,
        -metamorphism_rate, -metamorphism_temperature_factor, -metamorphism_density_factor, -metamorphism_density]
    compaction=none:
      readable: [-own_weight_share, -viscosity, -viscosity_temperature_factor, -viscosity_density_factor,
        -metamorphism_rate, -metamorphism_temperature_factor, -metamorphism_density_factor, -metamorphism_density]
      configurable: [-own_weight_share, -viscosity, -viscosity_temperature_factor, -viscosity_density_factor,
        -metamorphism_rate, -metamorphism_temperature_factor, -metamorphism_density_factor, -metamorphism_density]
- presets: [htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, isba-original, isba-oriden, orchidee-alb,
    orchidee]
  offers:
    compaction=belair:
      readable: [deep_dry_density, deep_melting_density, shallow_mass_deficit, shallow_depth_scale]
      configurable: [deep_dry_density, deep_melting_density, shallow_mass_deficit, shallow_depth_scale]
- presets: [htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, orchidee-es, orchidee-alb, orchidee]
  offers:
    plain:
      readable: [soil_porosity]
      settable: [soil_porosity]
      configurable: [soil_porosity]
    host soil:
      readable: [-soil_porosity]
      settable: [-soil_porosity]
      configurable: [-soil_porosity]
- presets: [hybrid, hybrid-1, htessel, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, orchidee-es]
  offers:
    plain:
      readable: [density_max]
      settable: [density_max]
      configurable: [density_max]
    compaction=relaxation:
      readable: [-density_max]
      configurable: [-density_max]
    compaction=clm:
      readable: [-density_max]
      configurable: [-density_max]
    compaction=none:
      readable: [-density_max]
      configurable: [-density_max]
- presets: [htessel, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa, htessel-lwdr-afa, htessel-lwdr-sc,
    htessel-lwpr, htessel-new-pr, isba, isba-oriden, isba-norain, orchidee-es]
  offers:
    plain:
      readable: [retention_min, retention_max, retention_density]
      settable: [retention_min, retention_max, retention_density]
      configurable: [retention_min, retention_max, retention_density]
    retention=pore_volume:
      readable: [irreducible_saturation, -retention_min, -retention_max, -retention_density]
      configurable: [irreducible_saturation, -retention_min, -retention_max, -retention_density]
- presets: [htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, orchidee-alb, orchidee]
  offers:
    host soil:
      readable: [-implicit_weight]
      settable: [-implicit_weight]
      configurable: [-implicit_weight]
- presets: [htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa, htessel-lwdr-afa,
    htessel-lwpr, isba, isba-original, isba-oriden, isba-nowl, isba-norain]
  offers:
    plain:
      readable: [full_cover_amount]
      settable: [full_cover_amount]
      configurable: [full_cover_amount]
    snow_cover=dutra:
      readable: [-full_cover_amount]
      configurable: [-full_cover_amount]
    snow_cover=wang:
      readable: [-full_cover_amount]
      configurable: [-full_cover_amount]
    snow_cover=wang_site:
      readable: [-full_cover_amount]
      configurable: [-full_cover_amount]
    snow_cover=clm:
      readable: [-full_cover_amount]
      configurable: [-full_cover_amount]
    snow_cover=yang:
      readable: [-full_cover_amount]
      configurable: [-full_cover_amount]
    snow_cover=niu_yang:
      readable: [-full_cover_amount]
      configurable: [-full_cover_amount]
    snow_cover=lsm:
      readable: [-full_cover_amount]
      configurable: [-full_cover_amount]
- presets: [hybrid, hybrid-1, isba, isba-original, isba-oriden, isba-nowl, isba-norain, orchidee-es, orchidee-alb,
    orchidee, clm, clm-old]
  accept: [roughness=blended, roughness=switched, roughness=unchanged]
- presets: [htessel, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa, htessel-lwdr-afa,
    htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, orchidee-alb, orchidee]
  offers:
    compaction=belair:
      readable: [settling_rate]
      configurable: [settling_rate]
- presets: [htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr, orchidee-es]
  offers:
    soil=clm:
      readable: [soil_sand, soil_clay, -soil_porosity]
      configurable: [soil_sand, soil_clay, -soil_porosity]
    soil=clm_supercooled:
      readable: [soil_sand, soil_clay, -soil_porosity]
      configurable: [soil_sand, soil_clay, -soil_porosity]
    soil=clm_coarse:
      readable: [soil_sand, soil_clay, -soil_porosity]
      configurable: [soil_sand, soil_clay, -soil_porosity]
- presets: [htessel, htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa,
    htessel-lwdr-afa, htessel-lwdr-sc, htessel-lwpr, htessel-new-pr]
  offers:
    plain:
      readable: [snow_skin_conductance, ground_skin_conductance, thermal_depth_max, basal_conductance,
        soil_freezing_share]
      settable: [snow_skin_conductance, ground_skin_conductance, thermal_depth_max, basal_conductance,
        soil_freezing_share]
      configurable: [snow_skin_conductance, ground_skin_conductance, thermal_depth_max, basal_conductance,
        soil_freezing_share]
    host soil:
      readable: [-basal_conductance, -soil_freezing_share]
      settable: [-basal_conductance, -soil_freezing_share]
      configurable: [-basal_conductance, -soil_freezing_share]
    soil=orchidee:
      readable: [-soil_freezing_share]
      configurable: [-soil_freezing_share]
    soil=clm:
      readable: [-soil_freezing_share]
      configurable: [-soil_freezing_share]
    soil=clm_supercooled:
      readable: [-soil_freezing_share]
      configurable: [-soil_freezing_share]
    soil=clm_coarse:
      readable: [-soil_freezing_share]
      configurable: [-soil_freezing_share]
  accept: [forest_albedo=constant, forest_albedo=by_type, liquid_water=diagnostic, liquid_water=prognostic,
    rain=bypass]
- presets: [hybrid, hybrid-1, isba, isba-original, isba-oriden, isba-nowl, isba-norain, orchidee-es, clm,
    clm-old]
  offers:
    roughness=unchanged:
      readable: [-snow_roughness]
      configurable: [-snow_roughness]
- presets: [hybrid, hybrid-1, htessel, htessel-lwdr-sc, htessel-new-pr, orchidee-es, orchidee-alb, orchidee,
    clm, clm-old]
  offers:
    snow_cover=htessel_ctr:
      readable: [full_cover_amount]
      configurable: [full_cover_amount]
    snow_cover=belair:
      readable: [full_cover_amount]
      configurable: [full_cover_amount]
- presets: [htessel, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa, htessel-lwdr-afa,
    htessel-lwdr-sc, htessel-lwpr, htessel-new-pr]
  offers:
    compaction=belair:
      readable: [-density_max, -own_weight_share, -viscosity, -viscosity_temperature_factor, -viscosity_density_factor,
        -metamorphism_rate, -metamorphism_temperature_factor, -metamorphism_density_factor, -metamorphism_density]
      configurable: [-density_max, -own_weight_share, -viscosity, -viscosity_temperature_factor, -viscosity_density_factor,
        -metamorphism_rate, -metamorphism_temperature_factor, -metamorphism_density_factor, -metamorphism_density]
- presets: [htessel-ctr, isba, isba-original, isba-oriden, isba-nowl, isba-norain, orchidee-alb, orchidee,
    clm, clm-old]
  offers:
    compaction=anderson:
      readable: [density_max]
      configurable: [density_max]
    compaction=wet:
      readable: [density_max]
      configurable: [density_max]
    compaction=wet_and_windy:
      readable: [density_max]
      configurable: [density_max]
- presets: [hybrid, hybrid-1, isba, isba-original, isba-oriden, isba-nowl, isba-norain, clm, clm-old]
  offers:
    plain:
      readable: [soil_sand, soil_clay]
      settable: [soil_sand, soil_clay]
      configurable: [soil_sand, soil_clay]
- presets: [htessel, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa, htessel-lwdr-afa, htessel-lwdr-sc,
    htessel-lwpr, htessel-new-pr]
  accept: [rain=intercept]
- presets: [hybrid, hybrid-1, isba, isba-original, isba-oriden, isba-nowl, isba-norain, orchidee-es]
  offers:
    roughness=unchanged:
      readable: [-snow_heat_roughness_ratio]
      configurable: [-snow_heat_roughness_ratio]
- presets: [htessel-ctr, isba, isba-original, isba-oriden, isba-nowl, isba-norain, orchidee-alb, orchidee]
  offers:
    compaction=anderson:
      readable: [own_weight_share, viscosity, viscosity_temperature_factor, viscosity_density_factor,
        metamorphism_rate, metamorphism_temperature_factor, metamorphism_density_factor, metamorphism_density]
      configurable: [own_weight_share, viscosity, viscosity_temperature_factor, viscosity_density_factor,
        metamorphism_rate, metamorphism_temperature_factor, metamorphism_density_factor, metamorphism_density]
    compaction=clm:
      readable: [own_weight_share, viscosity, viscosity_temperature_factor, viscosity_density_factor,
        metamorphism_rate, metamorphism_temperature_factor, metamorphism_density_factor, metamorphism_density]
      configurable: [own_weight_share, viscosity, viscosity_temperature_factor, viscosity_density_factor,
        metamorphism_rate, metamorphism_temperature_factor, metamorphism_density_factor, metamorphism_density]
    compaction=wet:
      readable: [own_weight_share, viscosity, viscosity_temperature_factor, viscosity_density_factor,
        metamorphism_rate, metamorphism_temperature_factor, metamorphism_density_factor, metamorphism_density]
      configurable: [own_weight_share, viscosity, viscosity_temperature_factor, viscosity_density_factor,
        metamorphism_rate, metamorphism_temperature_factor, metamorphism_density_factor, metamorphism_density]
    compaction=wet_and_windy:
      readable: [own_weight_share, viscosity, viscosity_temperature_factor, viscosity_density_factor,
        metamorphism_rate, metamorphism_temperature_factor, metamorphism_density_factor, metamorphism_density]
      configurable: [own_weight_share, viscosity, viscosity_temperature_factor, viscosity_density_factor,
        metamorphism_rate, metamorphism_temperature_factor, metamorphism_density_factor, metamorphism_density]
    compaction=dutra:
      readable: [density_max, own_weight_share, viscosity, viscosity_temperature_factor, viscosity_density_factor,
        metamorphism_rate, metamorphism_temperature_factor, metamorphism_density_factor, metamorphism_density]
      configurable: [density_max, own_weight_share, viscosity, viscosity_temperature_factor, viscosity_density_factor,
        metamorphism_rate, metamorphism_temperature_factor, metamorphism_density_factor, metamorphism_density]
- presets: [htessel-ctr, htessel-dens, htessel-lwd, isba, isba-original, isba-oriden, isba-nowl, isba-norain]
  accept: [liquid_water=none]
- presets: [hybrid, hybrid-1, orchidee-es, orchidee-alb, orchidee, clm, clm-old]
  offers:
    conductivity=yen:
      readable: [conductivity_density_scale]
      configurable: [conductivity_density_scale]
    snow_cover=belair:
      readable: [forest_roughness]
      configurable: [forest_roughness]
- presets: [htessel, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-fa, htessel-lwdr-afa, htessel-lwdr-sc]
  offers:
    plain:
      readable: [melting_range]
      settable: [melting_range]
      configurable: [melting_range]
    liquid_water=prognostic:
      readable: [-melting_range]
      configurable: [-melting_range]
- presets: [htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-fa, htessel-lwdr-sc, htessel-lwpr]
  offers:
    plain:
      readable: [albedo_reset_rate]
      settable: [albedo_reset_rate]
      configurable: [albedo_reset_rate]
    albedo=bats:
      readable: [albedo_refresh_amount, -albedo_reset_rate]
      configurable: [albedo_refresh_amount, -albedo_reset_rate]
    albedo=dutra:
      readable: [albedo_refresh_amount, -albedo_reset_rate]
      configurable: [albedo_refresh_amount, -albedo_reset_rate]
    albedo=belair:
      readable: [albedo_refresh_amount, -albedo_reset_rate]
      configurable: [albedo_refresh_amount, -albedo_reset_rate]
    albedo=wang:
      readable: [albedo_refresh_amount, -albedo_reset_rate]
      configurable: [albedo_refresh_amount, -albedo_reset_rate]
    albedo=chalita:
      readable: [albedo_refresh_amount, -albedo_reset_rate]
      configurable: [albedo_refresh_amount, -albedo_reset_rate]
    albedo=grain:
      readable: [albedo_refresh_amount, -albedo_reset_rate]
      configurable: [albedo_refresh_amount, -albedo_reset_rate]
    albedo=two_band:
      readable: [albedo_refresh_amount, -albedo_reset_rate]
      configurable: [albedo_refresh_amount, -albedo_reset_rate]
- presets: [htessel-ctr, htessel-dens, htessel-lwd, htessel-lwdr, htessel-lwdr-a, htessel-lwdr-sc, htessel-lwpr]
  offers:
    plain:
      readable: [shaded_snow_albedo]
      settable: [shaded_snow_albedo]
      configurable: [shaded_snow_albedo]
    forest_albedo=by_type:
      readable: [-shaded_snow_albedo]
      configurable: [-shaded_snow_albedo]
- presets: [htessel-ctr, isba, isba-original, isba-oriden, isba-nowl, isba-norain]
  offers:
    plain:
      readable: [settling_rate]
      settable: [settling_rate]
      configurable: [settling_rate]
    compaction=anderson:
      readable: [-settling_rate]
      configurable: [-settling_rate]
    compaction=clm:
      readable: [-settling_rate]
      configurable: [-settling_rate]
    compaction=wet:
      readable: [-settling_rate]
      configurable: [-settling_rate]
    compaction=wet_and_windy:
      readable: [-settling_rate]
      configurable: [-settling_rate]
    compaction=none:
      readable: [-settling_rate]
      configurable: [-settling_rate]
    compaction=dutra:
      readable: [-settling_rate]
      configurable: [-settling_rate]
- presets: [hybrid, hybrid-1, orchidee-es, clm, clm-old]
  offers:
    plain:
      readable: [canopy_wind_extinction, canopy_snow_capacity, canopy_snow_albedo, canopy_sublimation_factor,
        canopy_shortwave_extinction, canopy_longwave_extinction, canopy_unloading_time, canopy_melt_unloading]
      settable: [canopy_wind_extinction, canopy_snow_capacity, canopy_snow_albedo, canopy_sublimation_factor,
        canopy_shortwave_extinction, canopy_longwave_extinction, canopy_unloading_time, canopy_melt_unloading]
      configurable: [canopy_wind_extinction, canopy_snow_capacity, canopy_snow_albedo, canopy_sublimation_factor,
        canopy_shortwave_extinction, canopy_longwave_extinction, canopy_unloading_time, canopy_melt_unloading]
    canopy=none:
      readable: [-canopy_wind_extinction, -canopy_snow_capacity, -canopy_snow_albedo, -canopy_sublimation_factor,
        -canopy_unloading_time, -canopy_melt_unloading, -forest_resistance]
      configurable: [-canopy_wind_extinction, -canopy_snow_capacity, -canopy_snow_albedo, -canopy_sublimation_factor,
        -canopy_unloading_time, -canopy_melt_unloading, -forest_resistance]
    soil=htessel:
      readable: [soil_freezing_share]
      configurable: [soil_freezing_share]
  accept: [blowing_snow=none, blowing_snow=slab, blowing_snow=slab_and_vapour, canopy=none, canopy=one_layer,
    canopy=gaps, layering=clm, layering=three, penetration=none, penetration=exponential, percolation=fill_and_spill,
    percolation=freeze_and_spill, percolation=clm, rain_heat=none, rain_heat=air_temperature, surface=top_layer,
    surface=top_layer_in_rain, surface=skin, surface=clm, vapour=ice, vapour=any_ice, vapour=liquid_first]
- presets: [hybrid, htessel, isba, orchidee-es, clm]
  accept: [slope, glacier, dem, bands, daily host, daily host with duration_of_sunshine, daily host with
      relative_duration_of_sunshine, daily host with water_vapor_partial_pressure_in_air]
  offers:
    slope:
      readable: [slope, aspect, sky_view]
      settable: [slope, aspect, sky_view]
      configurable: [slope, aspect, sky_view]
    glacier:
      listed outputs: [surface_snow_amount, lwe_thickness_of_surface_snow_amount, surface_snow_thickness,
        surface_snow_density, temperature_in_surface_snow, liquid_water_content_of_surface_snow, surface_albedo_assuming_deep_snow,
        surface_snow_area_fraction, surface_albedo, surface_temperature, surface_roughness_length, canopy_snow_amount,
        thermal_energy_content_of_surface_snow, surface_snow_melt_flux, surface_snow_and_ice_refreezing_flux,
        surface_snow_sublimation_flux, liquid_water_mass_flux_into_soil_due_to_surface_snow_melt, soil_surface_water__incoming_mass_flux,
        soil_surface_water__incoming_volume_flux, surface_upward_sensible_heat_flux, surface_upward_latent_heat_flux,
        surface_upwelling_shortwave_flux_in_air, surface_upwelling_longwave_flux_in_air, downward_heat_flux_at_ground_level_in_soil,
        soil_temperature, firn_amount, land_ice_amount, land_ice_surface_melt_flux, land_ice_sublimation_flux]
      readable: [ice_thickness, firn_albedo, ice_albedo, snow_amount_max, firn_time, firn_amount, land_ice_amount,
        land_ice_surface_melt_flux, land_ice_sublimation_flux, water_budget_ice_melt]
      settable: [firn_albedo, ice_albedo, snow_amount_max, firn_time]
      configurable: [ice_thickness, firn_albedo, ice_albedo, snow_amount_max, firn_time]
      writable: [firn_amount, land_ice_amount, land_ice_surface_melt_flux, land_ice_sublimation_flux,
        water_budget_ice_melt]
    dem:
      listed outputs: [surface_snow_amount, lwe_thickness_of_surface_snow_amount, surface_snow_thickness,
        surface_snow_density, temperature_in_surface_snow, liquid_water_content_of_surface_snow, surface_albedo_assuming_deep_snow,
        surface_snow_area_fraction, surface_albedo, surface_temperature, surface_roughness_length, canopy_snow_amount,
        thermal_energy_content_of_surface_snow, surface_snow_melt_flux, surface_snow_and_ice_refreezing_flux,
        surface_snow_sublimation_flux, liquid_water_mass_flux_into_soil_due_to_surface_snow_melt, soil_surface_water__incoming_mass_flux,
        soil_surface_water__incoming_volume_flux, surface_upward_sensible_heat_flux, surface_upward_latent_heat_flux,
        surface_upwelling_shortwave_flux_in_air, surface_upwelling_longwave_flux_in_air, downward_heat_flux_at_ground_level_in_soil,
        soil_temperature, firn_amount, land_ice_amount, land_ice_surface_melt_flux, land_ice_sublimation_flux,
        surface_snow_transport_flux]
      readable: [slope, aspect, sky_view, ice_thickness, firn_albedo, ice_albedo, snow_amount_max, firn_time,
        holding_depth, sliding_slope, curvature_weight, drift_factor, firn_amount, land_ice_amount, land_ice_surface_melt_flux,
        land_ice_sublimation_flux, surface_snow_transport_flux, water_budget_ice_melt, water_budget_transport,
        water_budget_left_domain, energy_budget_transport, energy_budget_left_domain]
      settable: [slope, aspect, sky_view, firn_albedo, ice_albedo, snow_amount_max, firn_time, holding_depth,
        sliding_slope, curvature_weight, drift_factor]
      configurable: [ice_thickness, firn_albedo, ice_albedo, snow_amount_max, firn_time, holding_depth,
        sliding_slope, curvature_weight, drift_factor, -latitude, -longitude, -elevation]
      writable: [firn_amount, land_ice_amount, land_ice_surface_melt_flux, land_ice_sublimation_flux,
        surface_snow_transport_flux, water_budget_ice_melt, water_budget_transport, water_budget_left_domain,
        energy_budget_transport, energy_budget_left_domain]
    bands:
      readable: [snow_threshold, snow_threshold_width, temperature_lapse_rate, humidity_gradient, precipitation_gradient]
      settable: [elevation, forcing_elevation, snow_threshold, snow_threshold_width, temperature_lapse_rate,
        humidity_gradient, precipitation_gradient]
      configurable: [snow_threshold, snow_threshold_width, temperature_lapse_rate, humidity_gradient,
        precipitation_gradient]
    daily host:
      listed inputs: [daily_maximum_air_temperature, daily_minimum_air_temperature, precipitation_flux]
      readable: [precipitation_flux, daily_maximum_air_temperature, daily_minimum_air_temperature, -rainfall_flux,
        -snowfall_flux]
      settable: [precipitation_flux, daily_maximum_air_temperature, daily_minimum_air_temperature, -air_temperature,
        -specific_humidity, -surface_air_pressure, -wind_speed, -surface_downwelling_shortwave_flux_in_air,
        -surface_downwelling_longwave_flux_in_air, -rainfall_flux, -snowfall_flux]
      writable: [precipitation_flux, daily_maximum_air_temperature, daily_minimum_air_temperature]
    daily host with duration_of_sunshine:
      listed inputs: [air_temperature, precipitation_flux, duration_of_sunshine]
      readable: [precipitation_flux, duration_of_sunshine, -rainfall_flux, -snowfall_flux]
      settable: [precipitation_flux, duration_of_sunshine, -specific_humidity, -surface_air_pressure,
        -wind_speed, -surface_downwelling_shortwave_flux_in_air, -surface_downwelling_longwave_flux_in_air,
        -rainfall_flux, -snowfall_flux]
      writable: [precipitation_flux, duration_of_sunshine]
    daily host with relative_duration_of_sunshine:
      listed inputs: [air_temperature, precipitation_flux, relative_duration_of_sunshine]
      readable: [precipitation_flux, relative_duration_of_sunshine, -rainfall_flux, -snowfall_flux]
      settable: [precipitation_flux, relative_duration_of_sunshine, -specific_humidity, -surface_air_pressure,
        -wind_speed, -surface_downwelling_shortwave_flux_in_air, -surface_downwelling_longwave_flux_in_air,
        -rainfall_flux, -snowfall_flux]
      writable: [precipitation_flux, relative_duration_of_sunshine]
    daily host with water_vapor_partial_pressure_in_air:
      listed inputs: [air_temperature, precipitation_flux, water_vapor_partial_pressure_in_air]
      readable: [precipitation_flux, water_vapor_partial_pressure_in_air, -rainfall_flux, -snowfall_flux]
      settable: [precipitation_flux, water_vapor_partial_pressure_in_air, -specific_humidity, -surface_air_pressure,
        -wind_speed, -surface_downwelling_shortwave_flux_in_air, -surface_downwelling_longwave_flux_in_air,
        -rainfall_flux, -snowfall_flux]
      writable: [precipitation_flux, water_vapor_partial_pressure_in_air]
- presets: [hybrid, hybrid-1, orchidee, clm, clm-old]
  offers:
    albedo=douville:
      readable: [albedo_wet_decay, albedo_dry_decay]
      configurable: [albedo_wet_decay, albedo_dry_decay]
    albedo=dutra:
      readable: [albedo_wet_decay, albedo_dry_decay]
      configurable: [albedo_wet_decay, albedo_dry_decay]
    albedo=belair:
      readable: [albedo_wet_decay, albedo_dry_decay]
      configurable: [albedo_wet_decay, albedo_dry_decay]
    albedo=wang:
      readable: [albedo_wet_decay, albedo_dry_decay]
      configurable: [albedo_wet_decay, albedo_dry_decay]
- presets: [hybrid, hybrid-1, orchidee-es, orchidee-alb, orchidee]
  offers:
    conductivity=yen:
      readable: [ice_conductivity]
      configurable: [ice_conductivity]
    conductivity=jordan:
      readable: [ice_conductivity]
      configurable: [ice_conductivity]
- presets: [htessel-ctr, isba-original, isba-oriden, orchidee-alb, orchidee]
  offers:
    plain:
      readable: [fresh_snow_density]
      settable: [fresh_snow_density]
      configurable: [fresh_snow_density]
    fresh_density=pahaut:
      readable: [fresh_snow_density_min, -fresh_snow_density]
      configurable: [fresh_snow_density_min, -fresh_snow_density]
    fresh_density=belair:
      readable: [fresh_snow_density_min, -fresh_snow_density]
      configurable: [fresh_snow_density_min, -fresh_snow_density]
    fresh_density=anderson:
      readable: [fresh_snow_density_min, -fresh_snow_density]
      configurable: [fresh_snow_density_min, -fresh_snow_density]
- presets: [isba, isba-original, isba-oriden, isba-nowl, isba-norain]
  offers:
    plain:
      readable: [reference_step, vegetation_fraction, forest_vegetation_fraction]
      settable: [reference_step, vegetation_fraction, forest_vegetation_fraction]
      configurable: [reference_step, vegetation_fraction, forest_vegetation_fraction]
    rain_melt=heat_content:
      readable: [water_specific_heat]
      configurable: [water_specific_heat]
  accept: [liquid_water=reservoir, melt=implicit, melt=printed, rain_melt=none, rain_melt=belair, rain_melt=heat_content]
- presets: [orchidee-es, orchidee-alb, orchidee, clm, clm-old]
  offers:
    exchange=louis_capped:
      readable: [richardson_max]
      configurable: [richardson_max]
    exchange=louis_calm:
      readable: [richardson_max]
      configurable: [richardson_max]
- presets: [hybrid, hybrid-1, clm, clm-old]
  offers:
    plain:
      readable: [direct_share, irreducible_saturation, cover_roughness, cosine_of_solar_zenith_angle]
      settable: [direct_share, irreducible_saturation, cover_roughness]
      configurable: [direct_share, irreducible_saturation, cover_roughness]
      writable: [cosine_of_solar_zenith_angle]
    host soil:
      readable: [-soil_sand, -soil_clay]
      settable: [-soil_sand, -soil_clay]
      configurable: [-soil_sand, -soil_clay]
    albedo=douville:
      readable: [albedo_min]
      configurable: [albedo_min]
    albedo=dutra:
      readable: [albedo_min]
      configurable: [albedo_min]
    albedo=belair:
      readable: [albedo_min]
      configurable: [albedo_min]
    albedo=wang:
      readable: [albedo_min]
      configurable: [albedo_min]
    albedo=chalita:
      readable: [albedo_min]
      configurable: [albedo_min]
    retention=mass:
      readable: [retention_min, retention_max, retention_density, -irreducible_saturation]
      configurable: [retention_min, retention_max, retention_density, -irreducible_saturation]
    snow_cover=htessel_ctr:
      readable: [-cover_roughness]
      configurable: [-cover_roughness]
    snow_cover=dutra:
      readable: [-cover_roughness]
      configurable: [-cover_roughness]
    snow_cover=wang:
      readable: [-cover_roughness]
      configurable: [-cover_roughness]
    snow_cover=wang_site:
      readable: [-cover_roughness]
      configurable: [-cover_roughness]
    snow_cover=belair:
      readable: [-cover_roughness]
      configurable: [-cover_roughness]
    snow_cover=lsm:
      readable: [-cover_roughness]
      configurable: [-cover_roughness]
    soil=orchidee:
      readable: [soil_porosity, -soil_sand, -soil_clay]
      configurable: [soil_porosity, -soil_sand, -soil_clay]
    soil=htessel:
      readable: [soil_porosity, -soil_sand, -soil_clay]
      configurable: [soil_porosity, -soil_sand, -soil_clay]
- presets: [hybrid, htessel, isba, orchidee-es]
  offers:
    daily host:
      readable: [snow_threshold]
      settable: [snow_threshold]
      configurable: [snow_threshold]
    daily host with duration_of_sunshine:
      readable: [snow_threshold]
      settable: [snow_threshold]
      configurable: [snow_threshold]
    daily host with relative_duration_of_sunshine:
      readable: [snow_threshold]
      settable: [snow_threshold]
      configurable: [snow_threshold]
    daily host with water_vapor_partial_pressure_in_air:
      readable: [snow_threshold]
      settable: [snow_threshold]
      configurable: [snow_threshold]
- presets: [hybrid-1, orchidee-es, clm, clm-old]
  offers:
    blowing_snow=slab:
      readable: [wind_slab_density, wind_slab_time, surface_blowing_snow_sublimation_flux]
      configurable: [wind_slab_density, wind_slab_time]
    blowing_snow=slab_and_vapour:
      readable: [wind_slab_density, wind_slab_time, blowing_sublimation_factor, surface_blowing_snow_sublimation_flux]
      configurable: [wind_slab_density, wind_slab_time, blowing_sublimation_factor]
    canopy=none:
      readable: [-canopy_shortwave_extinction, -canopy_longwave_extinction]
      configurable: [-canopy_shortwave_extinction, -canopy_longwave_extinction]
    canopy=gaps:
      readable: [leaf_clumping, stem_clumping, stem_snow_share, -canopy_shortwave_extinction, -canopy_longwave_extinction]
      configurable: [leaf_clumping, stem_clumping, stem_snow_share, -canopy_shortwave_extinction, -canopy_longwave_extinction]
- presets: [htessel, htessel-lwdr-fa, htessel-lwdr-afa, htessel-new-pr]
  offers:
    forest_albedo=constant:
      readable: [shaded_snow_albedo]
      configurable: [shaded_snow_albedo]
- presets: [htessel-ctr, htessel-dens, htessel-lwpr, htessel-new-pr]
  offers:
    liquid_water=diagnostic:
      readable: [melting_range]
      configurable: [melting_range]
- presets: [htessel-lwd, isba, isba-oriden, isba-norain]
  offers:
    liquid_water=none:
      readable: [-retention_min, -retention_max, -retention_density]
      configurable: [-retention_min, -retention_max, -retention_density]
- presets: [hybrid, hybrid-1, orchidee-es]
  offers:
    plain:
      readable: [conductivity_offset, conductivity_density_factor, vapour_conductivity_offset, vapour_conductivity_factor,
        vapour_conductivity_shift, middle_layer_max, water_specific_heat]
      settable: [conductivity_offset, conductivity_density_factor, vapour_conductivity_offset, vapour_conductivity_factor,
        vapour_conductivity_shift, middle_layer_max, water_specific_heat]
      configurable: [conductivity_offset, conductivity_density_factor, vapour_conductivity_offset, vapour_conductivity_factor,
        vapour_conductivity_shift, middle_layer_max, water_specific_heat]
    conductivity=yen:
      readable: [-conductivity_offset, -conductivity_density_factor, -vapour_conductivity_offset, -vapour_conductivity_factor,
        -vapour_conductivity_shift]
      configurable: [-conductivity_offset, -conductivity_density_factor, -vapour_conductivity_offset,
        -vapour_conductivity_factor, -vapour_conductivity_shift]
    conductivity=jordan:
      readable: [-conductivity_offset, -conductivity_density_factor, -vapour_conductivity_offset, -vapour_conductivity_factor,
        -vapour_conductivity_shift]
      configurable: [-conductivity_offset, -conductivity_density_factor, -vapour_conductivity_offset,
        -vapour_conductivity_factor, -vapour_conductivity_shift]
    conductivity=calonne:
      readable: [-conductivity_offset, -conductivity_density_factor, -vapour_conductivity_offset, -vapour_conductivity_factor,
        -vapour_conductivity_shift]
      configurable: [-conductivity_offset, -conductivity_density_factor, -vapour_conductivity_offset,
        -vapour_conductivity_factor, -vapour_conductivity_shift]
    conductivity=constant:
      readable: [-conductivity_offset, -conductivity_density_factor, -vapour_conductivity_offset, -vapour_conductivity_factor,
        -vapour_conductivity_shift]
      configurable: [-conductivity_offset, -conductivity_density_factor, -vapour_conductivity_offset,
        -vapour_conductivity_factor, -vapour_conductivity_shift]
    layering=clm:
      readable: [-middle_layer_max]
      configurable: [-middle_layer_max]
    percolation=clm:
      readable: [impermeable_porosity]
      configurable: [impermeable_porosity]
    rain_heat=none:
      readable: [-water_specific_heat]
      configurable: [-water_specific_heat]
    surface=clm:
      readable: [top_layer_factor]
      configurable: [top_layer_factor]
- presets: [hybrid, hybrid-1, clm]
  offers:
    plain:
      readable: [cover_density_exponent]
      settable: [cover_density_exponent]
      configurable: [cover_density_exponent]
    snow_cover=htessel_ctr:
      readable: [-cover_density_exponent]
      configurable: [-cover_density_exponent]
    snow_cover=dutra:
      readable: [-cover_density_exponent]
      configurable: [-cover_density_exponent]
    snow_cover=wang:
      readable: [-cover_density_exponent]
      configurable: [-cover_density_exponent]
    snow_cover=wang_site:
      readable: [-cover_density_exponent]
      configurable: [-cover_density_exponent]
    snow_cover=belair:
      readable: [-cover_density_exponent]
      configurable: [-cover_density_exponent]
    snow_cover=clm:
      readable: [-cover_density_exponent]
      configurable: [-cover_density_exponent]
    snow_cover=yang:
      readable: [-cover_density_exponent]
      configurable: [-cover_density_exponent]
    snow_cover=lsm:
      readable: [-cover_density_exponent]
      configurable: [-cover_density_exponent]
- presets: [hybrid, htessel, isba]
  offers:
    daily host:
      readable: [snow_threshold_width]
      settable: [snow_threshold_width]
      configurable: [snow_threshold_width]
    daily host with duration_of_sunshine:
      readable: [snow_threshold_width]
      settable: [snow_threshold_width]
      configurable: [snow_threshold_width]
    daily host with relative_duration_of_sunshine:
      readable: [snow_threshold_width]
      settable: [snow_threshold_width]
      configurable: [snow_threshold_width]
    daily host with water_vapor_partial_pressure_in_air:
      readable: [snow_threshold_width]
      settable: [snow_threshold_width]
      configurable: [snow_threshold_width]
- presets: [hybrid-1, clm, clm-old]
  offers:
    albedo=douville:
      readable: [-direct_share, -cosine_of_solar_zenith_angle]
      configurable: [-direct_share]
    albedo=dutra:
      readable: [-direct_share, -cosine_of_solar_zenith_angle]
      configurable: [-direct_share]
    albedo=belair:
      readable: [-direct_share, -cosine_of_solar_zenith_angle]
      configurable: [-direct_share]
    albedo=wang:
      readable: [-direct_share, -cosine_of_solar_zenith_angle]
      configurable: [-direct_share]
    albedo=chalita:
      readable: [-direct_share, -cosine_of_solar_zenith_angle]
      configurable: [-direct_share]
- presets: [htessel, htessel-lwdr-sc, htessel-new-pr]
  offers:
    plain:
      readable: [full_cover_depth]
      settable: [full_cover_depth]
      configurable: [full_cover_depth]
    snow_cover=htessel_ctr:
      readable: [-full_cover_depth]
      configurable: [-full_cover_depth]
    snow_cover=wang:
      readable: [-full_cover_depth]
      configurable: [-full_cover_depth]
    snow_cover=wang_site:
      readable: [-full_cover_depth]
      configurable: [-full_cover_depth]
    snow_cover=belair:
      readable: [-full_cover_depth]
      configurable: [-full_cover_depth]
    snow_cover=clm:
      readable: [-full_cover_depth]
      configurable: [-full_cover_depth]
    snow_cover=yang:
      readable: [-full_cover_depth]
      configurable: [-full_cover_depth]
    snow_cover=niu_yang:
      readable: [-full_cover_depth]
      configurable: [-full_cover_depth]
- presets: [htessel-ctr, isba-original, isba-oriden]
  offers:
    plain:
      readable: [settled_density]
      settable: [settled_density]
      configurable: [settled_density]
    compaction=anderson:
      readable: [-settled_density]
      configurable: [-settled_density]
    compaction=clm:
      readable: [-settled_density]
      configurable: [-settled_density]
    compaction=wet:
      readable: [-settled_density]
      configurable: [-settled_density]
    compaction=wet_and_windy:
      readable: [-settled_density]
      configurable: [-settled_density]
    compaction=none:
      readable: [-settled_density]
      configurable: [-settled_density]
    compaction=dutra:
      readable: [-settled_density]
      configurable: [-settled_density]
    compaction=belair:
      readable: [-settled_density]
      configurable: [-settled_density]
- presets: [isba, isba-nowl, isba-norain]
  offers:
    plain:
      readable: [deep_dry_density, deep_melting_density, shallow_mass_deficit, shallow_depth_scale, fresh_snow_density_max]
      settable: [deep_dry_density, deep_melting_density, shallow_mass_deficit, shallow_depth_scale, fresh_snow_density_max]
      configurable: [deep_dry_density, deep_melting_density, shallow_mass_deficit, shallow_depth_scale,
        fresh_snow_density_max]
    compaction=relaxation:
      readable: [-deep_dry_density, -deep_melting_density, -shallow_mass_deficit, -shallow_depth_scale]
      configurable: [-deep_dry_density, -deep_melting_density, -shallow_mass_deficit, -shallow_depth_scale]
    compaction=anderson:
      readable: [-deep_dry_density, -deep_melting_density, -shallow_mass_deficit, -shallow_depth_scale]
      configurable: [-deep_dry_density, -deep_melting_density, -shallow_mass_deficit, -shallow_depth_scale]
    compaction=clm:
      readable: [-deep_dry_density, -deep_melting_density, -shallow_mass_deficit, -shallow_depth_scale]
      configurable: [-deep_dry_density, -deep_melting_density, -shallow_mass_deficit, -shallow_depth_scale]
    compaction=wet:
      readable: [-deep_dry_density, -deep_melting_density, -shallow_mass_deficit, -shallow_depth_scale]
      configurable: [-deep_dry_density, -deep_melting_density, -shallow_mass_deficit, -shallow_depth_scale]
    compaction=wet_and_windy:
      readable: [-deep_dry_density, -deep_melting_density, -shallow_mass_deficit, -shallow_depth_scale]
      configurable: [-deep_dry_density, -deep_melting_density, -shallow_mass_deficit, -shallow_depth_scale]
    compaction=none:
      readable: [-deep_dry_density, -deep_melting_density, -shallow_mass_deficit, -shallow_depth_scale]
      configurable: [-deep_dry_density, -deep_melting_density, -shallow_mass_deficit, -shallow_depth_scale]
    compaction=dutra:
      readable: [-deep_dry_density, -deep_melting_density, -shallow_mass_deficit, -shallow_depth_scale]
      configurable: [-deep_dry_density, -deep_melting_density, -shallow_mass_deficit, -shallow_depth_scale]
    fresh_density=constant:
      readable: [-fresh_snow_density_max]
      configurable: [-fresh_snow_density_max]
    fresh_density=pahaut:
      readable: [-fresh_snow_density_max]
      configurable: [-fresh_snow_density_max]
    fresh_density=anderson:
      readable: [-fresh_snow_density_max]
      configurable: [-fresh_snow_density_max]
- presets: [isba, isba-oriden, isba-norain]
  offers:
    plain:
      readable: [drainage_time]
      settable: [drainage_time]
      configurable: [drainage_time]
    liquid_water=none:
      readable: [-drainage_time]
      configurable: [-drainage_time]
- presets: [orchidee-es, orchidee-alb, orchidee]
  offers:
    plain:
      readable: [half_cover_amount]
      settable: [half_cover_amount]
      configurable: [half_cover_amount]
    snow_cover=htessel_ctr:
      readable: [-half_cover_amount]
      configurable: [-half_cover_amount]
    snow_cover=dutra:
      readable: [-half_cover_amount]
      configurable: [-half_cover_amount]
    snow_cover=belair:
      readable: [-half_cover_amount]
      configurable: [-half_cover_amount]
    snow_cover=clm:
      readable: [-half_cover_amount]
      configurable: [-half_cover_amount]
    snow_cover=yang:
      readable: [-half_cover_amount]
      configurable: [-half_cover_amount]
    snow_cover=niu_yang:
      readable: [-half_cover_amount]
      configurable: [-half_cover_amount]
    snow_cover=lsm:
      readable: [-half_cover_amount]
      configurable: [-half_cover_amount]
- presets: [hybrid, hybrid-1]
  offers:
    plain:
      readable: [dry_grain_growth, wet_grain_growth, dirt_darkening, dirt_melt_amount, dirt_burial_amount,
        wet_softening, wind_packing_rate, windless_conductance]
      settable: [dry_grain_growth, wet_grain_growth, dirt_darkening, dirt_melt_amount, dirt_burial_amount,
        wet_softening, wind_packing_rate, windless_conductance]
      configurable: [dry_grain_growth, wet_grain_growth, dirt_darkening, dirt_melt_amount, dirt_burial_amount,
        wet_softening, wind_packing_rate, windless_conductance]
    albedo=bats:
      readable: [-dry_grain_growth, -wet_grain_growth]
      configurable: [-dry_grain_growth, -wet_grain_growth]
    albedo=douville:
      readable: [-dry_grain_growth, -wet_grain_growth]
      configurable: [-dry_grain_growth, -wet_grain_growth]
    albedo=dutra:
      readable: [-dry_grain_growth, -wet_grain_growth]
      configurable: [-dry_grain_growth, -wet_grain_growth]
    albedo=belair:
      readable: [-dry_grain_growth, -wet_grain_growth]
      configurable: [-dry_grain_growth, -wet_grain_growth]
    albedo=wang:
      readable: [-dry_grain_growth, -wet_grain_growth]
      configurable: [-dry_grain_growth, -wet_grain_growth]
    albedo=chalita:
      readable: [-dry_grain_growth, -wet_grain_growth]
      configurable: [-dry_grain_growth, -wet_grain_growth]
    compaction=relaxation:
      readable: [-wet_softening]
      configurable: [-wet_softening]
    compaction=anderson:
      readable: [-wet_softening]
      configurable: [-wet_softening]
    compaction=clm:
      readable: [-wet_softening]
      configurable: [-wet_softening]
    compaction=none:
      readable: [-wet_softening]
      configurable: [-wet_softening]
- presets: [htessel-ctr, htessel-dens]
  offers:
    liquid_water=diagnostic:
      readable: [retention_min, retention_max, retention_density]
      configurable: [retention_min, retention_max, retention_density]
    liquid_water=prognostic:
      readable: [retention_min, retention_max, retention_density]
      configurable: [retention_min, retention_max, retention_density]
- presets: [isba-original, isba-nowl]
  offers:
    liquid_water=reservoir:
      readable: [drainage_time, retention_min, retention_max, retention_density]
      configurable: [drainage_time, retention_min, retention_max, retention_density]
- presets: [isba-original, isba-norain]
  offers:
    melt=printed:
      readable: [-reference_step]
      configurable: [-reference_step]
- presets: [orchidee-alb, orchidee]
  offers:
    plain:
      readable: [snow_conductivity]
      settable: [snow_conductivity]
      configurable: [snow_conductivity]
    conductivity=yen:
      readable: [-snow_conductivity]
      configurable: [-snow_conductivity]
    conductivity=wang:
      readable: [-snow_conductivity]
      configurable: [-snow_conductivity]
    conductivity=jordan:
      readable: [-snow_conductivity]
      configurable: [-snow_conductivity]
    conductivity=calonne:
      readable: [-snow_conductivity]
      configurable: [-snow_conductivity]
    roughness=blended:
      readable: [snow_roughness, snow_heat_roughness_ratio]
      configurable: [snow_roughness, snow_heat_roughness_ratio]
    roughness=switched:
      readable: [snow_roughness, snow_heat_roughness_ratio]
      configurable: [snow_roughness, snow_heat_roughness_ratio]
- presets: [clm, clm-old]
  offers:
    plain:
      readable: [albedo_visible, albedo_infrared, visible_ageing, infrared_ageing, ageing_rate, dirt_ageing,
        ageless_amount, impermeable_porosity, top_layer_factor]
      settable: [albedo_visible, albedo_infrared, visible_ageing, infrared_ageing, ageing_rate, dirt_ageing,
        ageless_amount, impermeable_porosity, top_layer_factor]
      configurable: [albedo_visible, albedo_infrared, visible_ageing, infrared_ageing, ageing_rate, dirt_ageing,
        ageless_amount, impermeable_porosity, top_layer_factor]
    albedo=douville:
      readable: [albedo_max, -albedo_visible, -albedo_infrared, -visible_ageing, -infrared_ageing, -ageing_rate,
        -dirt_ageing, -ageless_amount]
      configurable: [albedo_max, -albedo_visible, -albedo_infrared, -visible_ageing, -infrared_ageing,
        -ageing_rate, -dirt_ageing, -ageless_amount]
    albedo=dutra:
      readable: [albedo_max, -albedo_visible, -albedo_infrared, -visible_ageing, -infrared_ageing, -ageing_rate,
        -dirt_ageing, -ageless_amount]
      configurable: [albedo_max, -albedo_visible, -albedo_infrared, -visible_ageing, -infrared_ageing,
        -ageing_rate, -dirt_ageing, -ageless_amount]
    albedo=belair:
      readable: [albedo_max, -albedo_visible, -albedo_infrared, -visible_ageing, -infrared_ageing, -ageing_rate,
        -dirt_ageing, -ageless_amount]
      configurable: [albedo_max, -albedo_visible, -albedo_infrared, -visible_ageing, -infrared_ageing,
        -ageing_rate, -dirt_ageing, -ageless_amount]
    albedo=wang:
      readable: [albedo_max, -albedo_visible, -albedo_infrared, -visible_ageing, -infrared_ageing, -ageing_rate,
        -dirt_ageing, -ageless_amount]
      configurable: [albedo_max, -albedo_visible, -albedo_infrared, -visible_ageing, -infrared_ageing,
        -ageing_rate, -dirt_ageing, -ageless_amount]
    albedo=chalita:
      readable: [albedo_max, -albedo_visible, -albedo_infrared, -visible_ageing, -infrared_ageing, -ageing_rate,
        -dirt_ageing, -ageless_amount]
      configurable: [albedo_max, -albedo_visible, -albedo_infrared, -visible_ageing, -infrared_ageing,
        -ageing_rate, -dirt_ageing, -ageless_amount]
    albedo=grain:
      readable: [albedo_max, -albedo_visible, -albedo_infrared, -visible_ageing, -infrared_ageing, -ageing_rate,
        -dirt_ageing, -ageless_amount]
      configurable: [albedo_max, -albedo_visible, -albedo_infrared, -visible_ageing, -infrared_ageing,
        -ageing_rate, -dirt_ageing, -ageless_amount]
    albedo=two_band:
      readable: [albedo_max, -albedo_visible, -albedo_infrared, -visible_ageing, -infrared_ageing, -ageing_rate,
        -dirt_ageing, -ageless_amount]
      configurable: [albedo_max, -albedo_visible, -albedo_infrared, -visible_ageing, -infrared_ageing,
        -ageing_rate, -dirt_ageing, -ageless_amount]
    exchange=louis:
      readable: [snow_heat_roughness_ratio, ground_heat_roughness_ratio]
      configurable: [snow_heat_roughness_ratio, ground_heat_roughness_ratio]
    exchange=louis_capped:
      readable: [snow_heat_roughness_ratio, ground_heat_roughness_ratio]
      configurable: [snow_heat_roughness_ratio, ground_heat_roughness_ratio]
    exchange=louis_windless:
      readable: [snow_heat_roughness_ratio, ground_heat_roughness_ratio]
      configurable: [snow_heat_roughness_ratio, ground_heat_roughness_ratio]
    exchange=louis_calm:
      readable: [snow_heat_roughness_ratio, ground_heat_roughness_ratio]
      configurable: [snow_heat_roughness_ratio, ground_heat_roughness_ratio]
    exchange=orchidee:
      readable: [snow_heat_roughness_ratio, ground_heat_roughness_ratio]
      configurable: [snow_heat_roughness_ratio, ground_heat_roughness_ratio]
    layering=three:
      readable: [middle_layer_max]
      configurable: [middle_layer_max]
    percolation=fill_and_spill:
      readable: [-impermeable_porosity]
      configurable: [-impermeable_porosity]
    percolation=freeze_and_spill:
      readable: [-impermeable_porosity]
      configurable: [-impermeable_porosity]
    rain_heat=air_temperature:
      readable: [water_specific_heat]
      configurable: [water_specific_heat]
    surface=top_layer:
      readable: [-top_layer_factor]
      configurable: [-top_layer_factor]
    surface=top_layer_in_rain:
      readable: [-top_layer_factor]
      configurable: [-top_layer_factor]
    surface=skin:
      readable: [-top_layer_factor]
      configurable: [-top_layer_factor]
- presets: [hybrid]
  offers:
    plain:
      readable: [snow_impurity, soot_deposition, dust_deposition, impurity_scavenging, wind_slab_density,
        wind_slab_time, blowing_sublimation_factor, leaf_clumping, stem_clumping, stem_snow_share, surface_blowing_snow_sublimation_flux,
        surface_visible_albedo, surface_near_infrared_albedo, visible_fraction_of_shortwave_flux]
      settable: [snow_impurity, soot_deposition, dust_deposition, impurity_scavenging, wind_slab_density,
        wind_slab_time, blowing_sublimation_factor, leaf_clumping, stem_clumping, stem_snow_share]
      configurable: [snow_impurity, soot_deposition, dust_deposition, impurity_scavenging, wind_slab_density,
        wind_slab_time, blowing_sublimation_factor, leaf_clumping, stem_clumping, stem_snow_share]
      writable: [surface_blowing_snow_sublimation_flux, surface_visible_albedo, surface_near_infrared_albedo,
        visible_fraction_of_shortwave_flux]
    albedo=bats:
      readable: [-snow_impurity, -soot_deposition, -dust_deposition, -impurity_scavenging, -surface_visible_albedo,
        -surface_near_infrared_albedo, -visible_fraction_of_shortwave_flux]
      configurable: [-snow_impurity, -soot_deposition, -dust_deposition, -impurity_scavenging]
    albedo=douville:
      readable: [-snow_impurity, -soot_deposition, -dust_deposition, -impurity_scavenging, -surface_visible_albedo,
        -surface_near_infrared_albedo, -visible_fraction_of_shortwave_flux]
      configurable: [-snow_impurity, -soot_deposition, -dust_deposition, -impurity_scavenging]
    albedo=dutra:
      readable: [-snow_impurity, -soot_deposition, -dust_deposition, -impurity_scavenging, -surface_visible_albedo,
        -surface_near_infrared_albedo, -visible_fraction_of_shortwave_flux]
      configurable: [-snow_impurity, -soot_deposition, -dust_deposition, -impurity_scavenging]
    albedo=belair:
      readable: [-snow_impurity, -soot_deposition, -dust_deposition, -impurity_scavenging, -surface_visible_albedo,
        -surface_near_infrared_albedo, -visible_fraction_of_shortwave_flux]
      configurable: [-snow_impurity, -soot_deposition, -dust_deposition, -impurity_scavenging]
    albedo=wang:
      readable: [-snow_impurity, -soot_deposition, -dust_deposition, -impurity_scavenging, -surface_visible_albedo,
        -surface_near_infrared_albedo, -visible_fraction_of_shortwave_flux]
      configurable: [-snow_impurity, -soot_deposition, -dust_deposition, -impurity_scavenging]
    albedo=chalita:
      readable: [-snow_impurity, -soot_deposition, -dust_deposition, -impurity_scavenging, -surface_visible_albedo,
        -surface_near_infrared_albedo, -visible_fraction_of_shortwave_flux]
      configurable: [-snow_impurity, -soot_deposition, -dust_deposition, -impurity_scavenging]
    albedo=grain:
      readable: [-snow_impurity, -soot_deposition, -dust_deposition, -impurity_scavenging, -surface_visible_albedo,
        -surface_near_infrared_albedo, -visible_fraction_of_shortwave_flux]
      configurable: [-snow_impurity, -soot_deposition, -dust_deposition, -impurity_scavenging]
    blowing_snow=none:
      readable: [-wind_slab_density, -wind_slab_time, -blowing_sublimation_factor, -surface_blowing_snow_sublimation_flux]
      configurable: [-wind_slab_density, -wind_slab_time, -blowing_sublimation_factor]
    blowing_snow=slab:
      readable: [-blowing_sublimation_factor]
      configurable: [-blowing_sublimation_factor]
    canopy=none:
      readable: [-leaf_clumping, -stem_clumping, -stem_snow_share]
      configurable: [-leaf_clumping, -stem_clumping, -stem_snow_share]
    canopy=one_layer:
      readable: [-leaf_clumping, -stem_clumping, -stem_snow_share]
      configurable: [-leaf_clumping, -stem_clumping, -stem_snow_share]
- presets: [hybrid-1]
  offers:
    albedo=bats:
      readable: [-dirt_darkening, -dirt_melt_amount, -dirt_burial_amount]
      configurable: [-dirt_darkening, -dirt_melt_amount, -dirt_burial_amount]
    albedo=douville:
      readable: [-dirt_darkening, -dirt_melt_amount, -dirt_burial_amount]
      configurable: [-dirt_darkening, -dirt_melt_amount, -dirt_burial_amount]
    albedo=dutra:
      readable: [-dirt_darkening, -dirt_melt_amount, -dirt_burial_amount]
      configurable: [-dirt_darkening, -dirt_melt_amount, -dirt_burial_amount]
    albedo=belair:
      readable: [-dirt_darkening, -dirt_melt_amount, -dirt_burial_amount]
      configurable: [-dirt_darkening, -dirt_melt_amount, -dirt_burial_amount]
    albedo=wang:
      readable: [-dirt_darkening, -dirt_melt_amount, -dirt_burial_amount]
      configurable: [-dirt_darkening, -dirt_melt_amount, -dirt_burial_amount]
    albedo=chalita:
      readable: [-dirt_darkening, -dirt_melt_amount, -dirt_burial_amount]
      configurable: [-dirt_darkening, -dirt_melt_amount, -dirt_burial_amount]
    albedo=two_band:
      readable: [-dirt_darkening, -dirt_melt_amount, -dirt_burial_amount]
      configurable: [-dirt_darkening, -dirt_melt_amount, -dirt_burial_amount]
    compaction=relaxation:
      readable: [-wind_packing_rate]
      configurable: [-wind_packing_rate]
    compaction=anderson:
      readable: [-wind_packing_rate]
      configurable: [-wind_packing_rate]
    compaction=clm:
      readable: [-wind_packing_rate]
      configurable: [-wind_packing_rate]
    compaction=wet:
      readable: [-wind_packing_rate]
      configurable: [-wind_packing_rate]
    compaction=none:
      readable: [-wind_packing_rate]
      configurable: [-wind_packing_rate]
    exchange=louis:
      readable: [-windless_conductance]
      configurable: [-windless_conductance]
    exchange=louis_capped:
      readable: [-windless_conductance]
      configurable: [-windless_conductance]
    exchange=orchidee:
      readable: [-windless_conductance]
      configurable: [-windless_conductance]
    exchange=monin_obukhov:
      readable: [-windless_conductance]
      configurable: [-windless_conductance]
- presets: [htessel-lwd]
  offers:
    liquid_water=none:
      readable: [-melting_range]
      configurable: [-melting_range]
- presets: [orchidee-es]
  offers:
    canopy=gaps:
      readable: [direct_share, cosine_of_solar_zenith_angle]
      configurable: [direct_share]
- presets: [orchidee]
  offers:
    plain:
      readable: [albedo_decay_time, snow_age_max]
      settable: [albedo_decay_time, snow_age_max]
      configurable: [albedo_decay_time, snow_age_max]
    albedo=bats:
      readable: [-albedo_decay_time, -snow_age_max]
      configurable: [-albedo_decay_time, -snow_age_max]
    albedo=douville:
      readable: [-albedo_decay_time, -snow_age_max]
      configurable: [-albedo_decay_time, -snow_age_max]
    albedo=dutra:
      readable: [-albedo_decay_time, -snow_age_max]
      configurable: [-albedo_decay_time, -snow_age_max]
    albedo=belair:
      readable: [-albedo_decay_time, -snow_age_max]
      configurable: [-albedo_decay_time, -snow_age_max]
    albedo=wang:
      readable: [-albedo_decay_time, -snow_age_max]
      configurable: [-albedo_decay_time, -snow_age_max]
    albedo=grain:
      readable: [-albedo_decay_time, -snow_age_max]
      configurable: [-albedo_decay_time, -snow_age_max]
    albedo=two_band:
      readable: [-albedo_decay_time, -snow_age_max]
      configurable: [-albedo_decay_time, -snow_age_max]
