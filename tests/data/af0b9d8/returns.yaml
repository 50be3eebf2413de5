run:
  scalar:
    attributes: [Conventions, title, source, history, references, scheme, forcing, forcing_notes, configuration,
      bmi_snow_output_version]
    labels: {}
    coordinates:
      snow_layer:
        dimensions: [snow_layer]
        units: '1'
      soil_layer:
        dimensions: [soil_layer]
        units: m
      time:
        dimensions: [time]
    variables:
      air_temperature:
        dimensions: [time]
        units: K
        cell_methods: 'time: mean'
      canopy_snow_amount:
        dimensions: [time]
        units: kg m-2
        cell_methods: 'time: point'
      downward_heat_flux_at_ground_level_in_soil:
        dimensions: [time]
        units: W m-2
        cell_methods: 'time: mean'
      energy_budget_residual:
        dimensions: [time]
        units: J m-2
        cell_methods: 'time: point'
      liquid_water_content_of_surface_snow:
        dimensions: [time]
        units: kg m-2
        cell_methods: 'time: point'
      liquid_water_mass_flux_into_soil_due_to_surface_snow_melt:
        dimensions: [time]
        units: kg m-2 s-1
        cell_methods: 'time: mean'
      lwe_thickness_of_surface_snow_amount:
        dimensions: [time]
        units: m
        cell_methods: 'time: point'
      rainfall_flux:
        dimensions: [time]
        units: kg m-2 s-1
        cell_methods: 'time: mean'
      snow_layer_density:
        dimensions: [time, snow_layer]
        units: kg m-3
        cell_methods: 'time: point'
      snow_layer_ice_amount:
        dimensions: [time, snow_layer]
        units: kg m-2
        cell_methods: 'time: point'
      snow_layer_liquid_amount:
        dimensions: [time, snow_layer]
        units: kg m-2
        cell_methods: 'time: point'
      snow_layer_temperature:
        dimensions: [time, snow_layer]
        units: K
        cell_methods: 'time: point'
      snow_layer_thickness:
        dimensions: [time, snow_layer]
        units: m
        cell_methods: 'time: point'
      snowfall_flux:
        dimensions: [time]
        units: kg m-2 s-1
        cell_methods: 'time: mean'
      soil_layer_ice_amount:
        dimensions: [time, soil_layer]
        units: kg m-2
        cell_methods: 'time: point'
      soil_layer_temperature:
        dimensions: [time, soil_layer]
        units: K
        cell_methods: 'time: point'
      soil_surface_water__incoming_mass_flux:
        dimensions: [time]
        units: kg m-2 s-1
        cell_methods: 'time: mean'
      soil_surface_water__incoming_volume_flux:
        dimensions: [time]
        units: m s-1
        cell_methods: 'time: mean'
      soil_temperature:
        dimensions: [time]
        units: K
        cell_methods: 'time: point'
      surface_albedo:
        dimensions: [time]
        units: '1'
        cell_methods: 'time: point'
      surface_albedo_assuming_deep_snow:
        dimensions: [time]
        units: '1'
        cell_methods: 'time: point'
      surface_downwelling_shortwave_flux_in_air:
        dimensions: [time]
        units: W m-2
        cell_methods: 'time: mean'
      surface_roughness_length:
        dimensions: [time]
        units: m
        cell_methods: 'time: point'
      surface_snow_amount:
        dimensions: [time]
        units: kg m-2
        cell_methods: 'time: point'
      surface_snow_and_ice_refreezing_flux:
        dimensions: [time]
        units: kg m-2 s-1
        cell_methods: 'time: mean'
      surface_snow_area_fraction:
        dimensions: [time]
        units: '1'
        cell_methods: 'time: point'
      surface_snow_density:
        dimensions: [time]
        units: kg m-3
        cell_methods: 'time: point'
      surface_snow_melt_flux:
        dimensions: [time]
        units: kg m-2 s-1
        cell_methods: 'time: mean'
      surface_snow_sublimation_flux:
        dimensions: [time]
        units: kg m-2 s-1
        cell_methods: 'time: mean'
      surface_snow_thickness:
        dimensions: [time]
        units: m
        cell_methods: 'time: point'
      surface_temperature:
        dimensions: [time]
        units: K
        cell_methods: 'time: point'
      surface_upward_latent_heat_flux:
        dimensions: [time]
        units: W m-2
        cell_methods: 'time: mean'
      surface_upward_sensible_heat_flux:
        dimensions: [time]
        units: W m-2
        cell_methods: 'time: mean'
      surface_upwelling_longwave_flux_in_air:
        dimensions: [time]
        units: W m-2
        cell_methods: 'time: mean'
      surface_upwelling_shortwave_flux_in_air:
        dimensions: [time]
        units: W m-2
        cell_methods: 'time: mean'
      temperature_in_surface_snow:
        dimensions: [time]
        units: K
        cell_methods: 'time: point'
      thermal_energy_content_of_surface_snow:
        dimensions: [time]
        units: J m-2
        cell_methods: 'time: point'
      time_bounds:
        dimensions: [time, bounds]
      water_budget_residual:
        dimensions: [time]
        units: kg m-2
        cell_methods: 'time: point'
  points:
    attributes: [Conventions, title, source, history, references, scheme, forcing, forcing_notes, configuration,
      bmi_snow_output_version]
    labels: {}
    coordinates:
      cell:
        dimensions: [cell]
        units: '1'
      snow_layer:
        dimensions: [snow_layer]
        units: '1'
      time:
        dimensions: [time]
      x:
        dimensions: [cell]
        units: m
      y:
        dimensions: [cell]
        units: m
    variables:
      snow_layer_density:
        dimensions: [time, cell, snow_layer]
        units: kg m-3
        cell_methods: 'time: point'
      surface_snow_amount:
        dimensions: [time, cell]
        units: kg m-2
        cell_methods: 'time: point'
      time_bounds:
        dimensions: [time, bounds]
  raster:
    attributes: [Conventions, title, source, history, references, scheme, forcing, forcing_notes, configuration,
      bmi_snow_output_version]
    labels: {}
    coordinates:
      snow_layer:
        dimensions: [snow_layer]
        units: '1'
      time:
        dimensions: [time]
      x:
        dimensions: [x]
        units: m
      y:
        dimensions: [y]
        units: m
    variables:
      snow_layer_density:
        dimensions: [time, snow_layer, y, x]
        units: kg m-3
        cell_methods: 'time: point'
      surface_snow_amount:
        dimensions: [time, y, x]
        units: kg m-2
        cell_methods: 'time: point'
      time_bounds:
        dimensions: [time, bounds]
  degrees:
    attributes: [Conventions, title, source, history, references, scheme, forcing, forcing_notes, configuration,
      bmi_snow_output_version]
    labels: {}
    coordinates:
      lat:
        dimensions: [lat]
        units: degrees_north
      lon:
        dimensions: [lon]
        units: degrees_east
      snow_layer:
        dimensions: [snow_layer]
        units: '1'
      time:
        dimensions: [time]
    variables:
      snow_layer_density:
        dimensions: [time, snow_layer, lat, lon]
        units: kg m-3
        cell_methods: 'time: point'
      surface_snow_amount:
        dimensions: [time, lat, lon]
        units: kg m-2
        cell_methods: 'time: point'
      time_bounds:
        dimensions: [time, bounds]
run_over_a_dem:
  attributes: [Conventions, title, source, history, references, scheme, forcing, forcing_notes, configuration,
    bmi_snow_output_version]
  labels: {}
  coordinates:
    lat:
      dimensions: [y, x]
      units: degrees_north
    lon:
      dimensions: [y, x]
      units: degrees_east
    time:
      dimensions: [time]
    x:
      dimensions: [x]
      units: m
    y:
      dimensions: [y]
      units: m
  variables:
    crs:
      dimensions: []
    land_ice_amount:
      dimensions: [time, y, x]
      units: kg m-2
      cell_methods: 'time: point'
    land_ice_surface_melt_flux:
      dimensions: [time, y, x]
      units: kg m-2 s-1
      cell_methods: 'time: mean'
    soil_surface_water__incoming_mass_flux:
      dimensions: [time, y, x]
      units: kg m-2 s-1
      cell_methods: 'time: mean'
    surface_altitude:
      dimensions: [y, x]
      units: m
    surface_snow_amount:
      dimensions: [time, y, x]
      units: kg m-2
      cell_methods: 'time: point'
    surface_snow_area_fraction:
      dimensions: [time, y, x]
      units: '1'
      cell_methods: 'time: point'
    surface_snow_thickness:
      dimensions: [time, y, x]
      units: m
      cell_methods: 'time: point'
    surface_snow_transport_flux:
      dimensions: [time, y, x]
      units: kg m-2 s-1
      cell_methods: 'time: mean'
    time_bounds:
      dimensions: [time, bounds]
run_in_bands:
  attributes: [Conventions, title, source, history, references, scheme, forcing, forcing_notes, configuration,
    bmi_snow_output_version]
  labels: {}
  coordinates:
    part:
      dimensions: [part]
      units: '1'
    time:
      dimensions: [time]
  variables:
    subgrid_area:
      dimensions: [time, part]
      units: '1'
      cell_methods: 'time: point'
    subgrid_elevation:
      dimensions: [time, part]
      units: m
      cell_methods: 'time: point'
    subgrid_surface_snow_amount:
      dimensions: [time, part]
      units: kg m-2
      cell_methods: 'time: point'
    time_bounds:
      dimensions: [time, bounds]
compare:
  attributes: [title]
  labels:
    scheme: [htessel, isba, orchidee-es, clm, hybrid]
    quantity: [swe, depth, albedo, runoff, density, cover, surface_temperature, soil_temperature]
    score: [days, r, bias, rmse, nrmse, rmse_reduction, first_day, last_day]
  coordinates:
    quantity:
      dimensions: [quantity]
    scheme:
      dimensions: [scheme]
    score:
      dimensions: [score]
    time:
      dimensions: [time]
  variables:
    albedo:
      dimensions: [scheme, time]
      units: '1'
    cover:
      dimensions: [scheme, time]
      units: '1'
    density:
      dimensions: [scheme, time]
      units: kg m-3
    depth:
      dimensions: [scheme, time]
      units: m
    observed_albedo:
      dimensions: [time]
    observed_cover:
      dimensions: [time]
    observed_density:
      dimensions: [time]
    observed_depth:
      dimensions: [time]
    observed_runoff:
      dimensions: [time]
    observed_soil_temperature:
      dimensions: [time]
    observed_surface_temperature:
      dimensions: [time]
    observed_swe:
      dimensions: [time]
    runoff:
      dimensions: [scheme, time]
      units: kg m-2 day-1
    scores:
      dimensions: [quantity, scheme, score]
    soil_temperature:
      dimensions: [scheme, time]
      units: degC
    surface_temperature:
      dimensions: [scheme, time]
      units: degC
    swe:
      dimensions: [scheme, time]
      units: kg m-2
compare_with_snow_maps:
  attributes: [title, notes]
  labels:
    score: [heidke, accuracy, observed_share, modelled_share, misses, false_alarms, cells]
  coordinates:
    lat:
      dimensions: [y, x]
      units: degrees_north
    lon:
      dimensions: [y, x]
      units: degrees_east
    scheme:
      dimensions: [scheme]
    score:
      dimensions: [score]
    time:
      dimensions: [time]
    x:
      dimensions: [x]
      units: m
    y:
      dimensions: [y]
      units: m
  variables:
    observed_snow:
      dimensions: [time, y, x]
      units: '1'
    scores:
      dimensions: [scheme, score]
    scores_by_time:
      dimensions: [scheme, time, score]
    snow:
      dimensions: [scheme, time, y, x]
      units: '1'
    surface_altitude:
      dimensions: [y, x]
      units: m
ensemble:
  attributes: [title]
  labels: {}
  coordinates:
    member:
      dimensions: [member]
    snow_cover_option:
      dimensions: [member]
    time:
      dimensions: [time]
    wind_min:
      dimensions: [member]
  variables:
    albedo:
      dimensions: [member, time]
      units: '1'
    cover:
      dimensions: [member, time]
      units: '1'
    density:
      dimensions: [member, time]
      units: kg m-3
    depth:
      dimensions: [member, time]
      units: m
    observed_albedo:
      dimensions: [time]
    observed_cover:
      dimensions: [time]
    observed_density:
      dimensions: [time]
    observed_depth:
      dimensions: [time]
    observed_runoff:
      dimensions: [time]
    observed_soil_temperature:
      dimensions: [time]
    observed_surface_temperature:
      dimensions: [time]
    observed_swe:
      dimensions: [time]
    runoff:
      dimensions: [member, time]
      units: kg m-2 day-1
    soil_temperature:
      dimensions: [member, time]
      units: degC
    surface_temperature:
      dimensions: [member, time]
      units: degC
    swe:
      dimensions: [member, time]
      units: kg m-2
sensitivity:
  dimensions: [quantity, parameter]
  columns: [mu_star, mu, sigma, rank, of]
  quantities: [swe, depth, albedo, runoff, density, cover, surface_temperature, soil_temperature]
  of: [rmse]
calibrate:
  attributes: []
  labels:
    fit: [before, fitted, left_out]
    part: [lower, upper]
    quantity: [swe, depth, albedo, runoff, density, cover, surface_temperature, soil_temperature]
    parameter: [wind_min]
  coordinates:
    fit:
      dimensions: [fit]
    parameter:
      dimensions: [parameter]
    part:
      dimensions: [part]
    quantity:
      dimensions: [quantity]
  variables:
    before:
      dimensions: [parameter]
    fitted:
      dimensions: [parameter]
    left_out:
      dimensions: [part, parameter]
    nrmse:
      dimensions: [fit, part, quantity]
