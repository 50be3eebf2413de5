{#- Written by docs/generate.py from the tables in the code. A NaN, which is not equal to itself, is left out. -#}
scheme: {{ scheme }}
{% if forcing == "synthetic" -%}
forcing: {synthetic: true}
{% elif forcing not in ("host", "") -%}
forcing: {path: {{ forcing | string | tojson }}}
{% endif -%}
time:
{%- if time_step == time_step %}
  step: {{ time_step }}
{%- endif %}
{%- if start %}
  start: {{ start }}
{%- endif %}
{%- if end %}
  end: {{ end }}
{%- endif %}
{%- if number_of_rows * number_of_columns != 1 %}
grid:
{%- if 1 in (number_of_rows, number_of_columns) %}
  type: points
  shape: [{{ number_of_rows * number_of_columns }}]
{%- else %}
  type: uniform_rectilinear
  shape: [{{ number_of_rows }}, {{ number_of_columns }}]
  spacing: [{{ spacing }}, {{ spacing }}]
{%- endif %}
{%- endif %}
soil: {mode: {{ soil_mode }}}
initial: {soil_temperature: {{ initial_soil_temperature }}}
site:
{%- if latitude == latitude %}{{ '\n' }}  latitude: {{ latitude }}{% endif %}
{%- if longitude == longitude %}{{ '\n' }}  longitude: {{ longitude }}{% endif %}
{%- if elevation == elevation %}{{ '\n' }}  elevation: {{ elevation }}{% endif %}
{%- if forcing_elevation == forcing_elevation %}{{ '\n' }}  forcing_elevation: {{ forcing_elevation }}{% endif %}
{%- if slope == slope %}{{ '\n' }}  slope: {{ slope }}{% endif %}
{%- if aspect == aspect %}{{ '\n' }}  aspect: {{ aspect }}{% endif %}
{%- if sky_view == sky_view %}{{ '\n' }}  sky_view: {{ sky_view }}{% endif %}
{%- if ice_thickness == ice_thickness %}{{ '\n' }}  ice_thickness: {{ ice_thickness }}{% endif %}
{%- if utc_offset == utc_offset %}{{ '\n' }}  utc_offset: {{ utc_offset }}{% endif %}
{%- if temperature_height == temperature_height %}{{ '\n' }}  temperature_height: {{ temperature_height }}{% endif %}
{%- if wind_height == wind_height %}{{ '\n' }}  wind_height: {{ wind_height }}{% endif %}
{%- if temperature_height_above_snow == temperature_height_above_snow %}{{ '\n' }}  temperature_height_above_snow: {{ temperature_height_above_snow }}{% endif %}
{%- if snow_free_albedo == snow_free_albedo %}{{ '\n' }}  snow_free_albedo: {{ snow_free_albedo }}{% endif %}
{%- if forest_fraction == forest_fraction %}{{ '\n' }}  forest_fraction: {{ forest_fraction }}{% endif %}
{%- if forest_type == forest_type %}{{ '\n' }}  forest_type: {{ forest_type }}{% endif %}
{%- if canopy_height == canopy_height %}{{ '\n' }}  canopy_height: {{ canopy_height }}{% endif %}
{%- if leaf_area_index == leaf_area_index %}{{ '\n' }}  leaf_area_index: {{ leaf_area_index }}{% endif %}
parameters:
{%- if albedo_max == albedo_max %}{{ '\n' }}  albedo_max: {{ albedo_max }}{% endif %}
{%- if albedo_min == albedo_min %}{{ '\n' }}  albedo_min: {{ albedo_min }}{% endif %}
{%- if albedo_refresh_amount == albedo_refresh_amount %}{{ '\n' }}  albedo_refresh_amount: {{ albedo_refresh_amount }}{% endif %}
{%- if direct_share == direct_share %}{{ '\n' }}  direct_share: {{ direct_share }}{% endif %}
{%- if albedo_visible == albedo_visible %}{{ '\n' }}  albedo_visible: {{ albedo_visible }}{% endif %}
{%- if albedo_infrared == albedo_infrared %}{{ '\n' }}  albedo_infrared: {{ albedo_infrared }}{% endif %}
{%- if visible_ageing == visible_ageing %}{{ '\n' }}  visible_ageing: {{ visible_ageing }}{% endif %}
{%- if infrared_ageing == infrared_ageing %}{{ '\n' }}  infrared_ageing: {{ infrared_ageing }}{% endif %}
{%- if ageing_rate == ageing_rate %}{{ '\n' }}  ageing_rate: {{ ageing_rate }}{% endif %}
{%- if dirt_ageing == dirt_ageing %}{{ '\n' }}  dirt_ageing: {{ dirt_ageing }}{% endif %}
{%- if ageless_amount == ageless_amount %}{{ '\n' }}  ageless_amount: {{ ageless_amount }}{% endif %}
{%- if albedo_wet_decay == albedo_wet_decay %}{{ '\n' }}  albedo_wet_decay: {{ albedo_wet_decay }}{% endif %}
{%- if albedo_dry_decay == albedo_dry_decay %}{{ '\n' }}  albedo_dry_decay: {{ albedo_dry_decay }}{% endif %}
{%- if albedo_reset_rate == albedo_reset_rate %}{{ '\n' }}  albedo_reset_rate: {{ albedo_reset_rate }}{% endif %}
{%- if albedo_decay_time == albedo_decay_time %}{{ '\n' }}  albedo_decay_time: {{ albedo_decay_time }}{% endif %}
{%- if snow_age_max == snow_age_max %}{{ '\n' }}  snow_age_max: {{ snow_age_max }}{% endif %}
{%- if dry_grain_growth == dry_grain_growth %}{{ '\n' }}  dry_grain_growth: {{ dry_grain_growth }}{% endif %}
{%- if wet_grain_growth == wet_grain_growth %}{{ '\n' }}  wet_grain_growth: {{ wet_grain_growth }}{% endif %}
{%- if dirt_darkening == dirt_darkening %}{{ '\n' }}  dirt_darkening: {{ dirt_darkening }}{% endif %}
{%- if dirt_melt_amount == dirt_melt_amount %}{{ '\n' }}  dirt_melt_amount: {{ dirt_melt_amount }}{% endif %}
{%- if dirt_burial_amount == dirt_burial_amount %}{{ '\n' }}  dirt_burial_amount: {{ dirt_burial_amount }}{% endif %}
{%- if snow_impurity == snow_impurity %}{{ '\n' }}  snow_impurity: {{ snow_impurity }}{% endif %}
{%- if soot_deposition == soot_deposition %}{{ '\n' }}  soot_deposition: {{ soot_deposition }}{% endif %}
{%- if dust_deposition == dust_deposition %}{{ '\n' }}  dust_deposition: {{ dust_deposition }}{% endif %}
{%- if impurity_scavenging == impurity_scavenging %}{{ '\n' }}  impurity_scavenging: {{ impurity_scavenging }}{% endif %}
{%- if wind_slab_density == wind_slab_density %}{{ '\n' }}  wind_slab_density: {{ wind_slab_density }}{% endif %}
{%- if wind_slab_time == wind_slab_time %}{{ '\n' }}  wind_slab_time: {{ wind_slab_time }}{% endif %}
{%- if blowing_sublimation_factor == blowing_sublimation_factor %}{{ '\n' }}  blowing_sublimation_factor: {{ blowing_sublimation_factor }}{% endif %}
{%- if canopy_wind_extinction == canopy_wind_extinction %}{{ '\n' }}  canopy_wind_extinction: {{ canopy_wind_extinction }}{% endif %}
{%- if canopy_snow_capacity == canopy_snow_capacity %}{{ '\n' }}  canopy_snow_capacity: {{ canopy_snow_capacity }}{% endif %}
{%- if canopy_snow_albedo == canopy_snow_albedo %}{{ '\n' }}  canopy_snow_albedo: {{ canopy_snow_albedo }}{% endif %}
{%- if canopy_sublimation_factor == canopy_sublimation_factor %}{{ '\n' }}  canopy_sublimation_factor: {{ canopy_sublimation_factor }}{% endif %}
{%- if canopy_shortwave_extinction == canopy_shortwave_extinction %}{{ '\n' }}  canopy_shortwave_extinction: {{ canopy_shortwave_extinction }}{% endif %}
{%- if canopy_longwave_extinction == canopy_longwave_extinction %}{{ '\n' }}  canopy_longwave_extinction: {{ canopy_longwave_extinction }}{% endif %}
{%- if canopy_unloading_time == canopy_unloading_time %}{{ '\n' }}  canopy_unloading_time: {{ canopy_unloading_time }}{% endif %}
{%- if canopy_melt_unloading == canopy_melt_unloading %}{{ '\n' }}  canopy_melt_unloading: {{ canopy_melt_unloading }}{% endif %}
{%- if leaf_clumping == leaf_clumping %}{{ '\n' }}  leaf_clumping: {{ leaf_clumping }}{% endif %}
{%- if stem_clumping == stem_clumping %}{{ '\n' }}  stem_clumping: {{ stem_clumping }}{% endif %}
{%- if stem_snow_share == stem_snow_share %}{{ '\n' }}  stem_snow_share: {{ stem_snow_share }}{% endif %}
{%- if deep_dry_density == deep_dry_density %}{{ '\n' }}  deep_dry_density: {{ deep_dry_density }}{% endif %}
{%- if deep_melting_density == deep_melting_density %}{{ '\n' }}  deep_melting_density: {{ deep_melting_density }}{% endif %}
{%- if shallow_mass_deficit == shallow_mass_deficit %}{{ '\n' }}  shallow_mass_deficit: {{ shallow_mass_deficit }}{% endif %}
{%- if shallow_depth_scale == shallow_depth_scale %}{{ '\n' }}  shallow_depth_scale: {{ shallow_depth_scale }}{% endif %}
{%- if settled_density == settled_density %}{{ '\n' }}  settled_density: {{ settled_density }}{% endif %}
{%- if settling_rate == settling_rate %}{{ '\n' }}  settling_rate: {{ settling_rate }}{% endif %}
{%- if density_max == density_max %}{{ '\n' }}  density_max: {{ density_max }}{% endif %}
{%- if own_weight_share == own_weight_share %}{{ '\n' }}  own_weight_share: {{ own_weight_share }}{% endif %}
{%- if viscosity == viscosity %}{{ '\n' }}  viscosity: {{ viscosity }}{% endif %}
{%- if viscosity_temperature_factor == viscosity_temperature_factor %}{{ '\n' }}  viscosity_temperature_factor: {{ viscosity_temperature_factor }}{% endif %}
{%- if viscosity_density_factor == viscosity_density_factor %}{{ '\n' }}  viscosity_density_factor: {{ viscosity_density_factor }}{% endif %}
{%- if metamorphism_rate == metamorphism_rate %}{{ '\n' }}  metamorphism_rate: {{ metamorphism_rate }}{% endif %}
{%- if metamorphism_temperature_factor == metamorphism_temperature_factor %}{{ '\n' }}  metamorphism_temperature_factor: {{ metamorphism_temperature_factor }}{% endif %}
{%- if metamorphism_density_factor == metamorphism_density_factor %}{{ '\n' }}  metamorphism_density_factor: {{ metamorphism_density_factor }}{% endif %}
{%- if metamorphism_density == metamorphism_density %}{{ '\n' }}  metamorphism_density: {{ metamorphism_density }}{% endif %}
{%- if wet_softening == wet_softening %}{{ '\n' }}  wet_softening: {{ wet_softening }}{% endif %}
{%- if wind_packing_rate == wind_packing_rate %}{{ '\n' }}  wind_packing_rate: {{ wind_packing_rate }}{% endif %}
{%- if implicit_weight == implicit_weight %}{{ '\n' }}  implicit_weight: {{ implicit_weight }}{% endif %}
{%- if snow_conductivity == snow_conductivity %}{{ '\n' }}  snow_conductivity: {{ snow_conductivity }}{% endif %}
{%- if conductivity_offset == conductivity_offset %}{{ '\n' }}  conductivity_offset: {{ conductivity_offset }}{% endif %}
{%- if conductivity_density_factor == conductivity_density_factor %}{{ '\n' }}  conductivity_density_factor: {{ conductivity_density_factor }}{% endif %}
{%- if vapour_conductivity_offset == vapour_conductivity_offset %}{{ '\n' }}  vapour_conductivity_offset: {{ vapour_conductivity_offset }}{% endif %}
{%- if vapour_conductivity_factor == vapour_conductivity_factor %}{{ '\n' }}  vapour_conductivity_factor: {{ vapour_conductivity_factor }}{% endif %}
{%- if vapour_conductivity_shift == vapour_conductivity_shift %}{{ '\n' }}  vapour_conductivity_shift: {{ vapour_conductivity_shift }}{% endif %}
{%- if ice_conductivity == ice_conductivity %}{{ '\n' }}  ice_conductivity: {{ ice_conductivity }}{% endif %}
{%- if conductivity_density_scale == conductivity_density_scale %}{{ '\n' }}  conductivity_density_scale: {{ conductivity_density_scale }}{% endif %}
{%- if von_karman == von_karman %}{{ '\n' }}  von_karman: {{ von_karman }}{% endif %}
{%- if richardson_max == richardson_max %}{{ '\n' }}  richardson_max: {{ richardson_max }}{% endif %}
{%- if windless_conductance == windless_conductance %}{{ '\n' }}  windless_conductance: {{ windless_conductance }}{% endif %}
{%- if reference_step == reference_step %}{{ '\n' }}  reference_step: {{ reference_step }}{% endif %}
{%- if shaded_snow_albedo == shaded_snow_albedo %}{{ '\n' }}  shaded_snow_albedo: {{ shaded_snow_albedo }}{% endif %}
{%- if snow_skin_conductance == snow_skin_conductance %}{{ '\n' }}  snow_skin_conductance: {{ snow_skin_conductance }}{% endif %}
{%- if ground_skin_conductance == ground_skin_conductance %}{{ '\n' }}  ground_skin_conductance: {{ ground_skin_conductance }}{% endif %}
{%- if fresh_snow_density == fresh_snow_density %}{{ '\n' }}  fresh_snow_density: {{ fresh_snow_density }}{% endif %}
{%- if fresh_snow_density_min == fresh_snow_density_min %}{{ '\n' }}  fresh_snow_density_min: {{ fresh_snow_density_min }}{% endif %}
{%- if fresh_snow_density_max == fresh_snow_density_max %}{{ '\n' }}  fresh_snow_density_max: {{ fresh_snow_density_max }}{% endif %}
{%- if firn_albedo == firn_albedo %}{{ '\n' }}  firn_albedo: {{ firn_albedo }}{% endif %}
{%- if ice_albedo == ice_albedo %}{{ '\n' }}  ice_albedo: {{ ice_albedo }}{% endif %}
{%- if snow_amount_max == snow_amount_max %}{{ '\n' }}  snow_amount_max: {{ snow_amount_max }}{% endif %}
{%- if firn_time == firn_time %}{{ '\n' }}  firn_time: {{ firn_time }}{% endif %}
{%- if middle_layer_max == middle_layer_max %}{{ '\n' }}  middle_layer_max: {{ middle_layer_max }}{% endif %}
{%- if drainage_time == drainage_time %}{{ '\n' }}  drainage_time: {{ drainage_time }}{% endif %}
{%- if melting_range == melting_range %}{{ '\n' }}  melting_range: {{ melting_range }}{% endif %}
{%- if ice_specific_heat == ice_specific_heat %}{{ '\n' }}  ice_specific_heat: {{ ice_specific_heat }}{% endif %}
{%- if water_specific_heat == water_specific_heat %}{{ '\n' }}  water_specific_heat: {{ water_specific_heat }}{% endif %}
{%- if impermeable_porosity == impermeable_porosity %}{{ '\n' }}  impermeable_porosity: {{ impermeable_porosity }}{% endif %}
{%- if snow_threshold == snow_threshold %}{{ '\n' }}  snow_threshold: {{ snow_threshold }}{% endif %}
{%- if snow_threshold_width == snow_threshold_width %}{{ '\n' }}  snow_threshold_width: {{ snow_threshold_width }}{% endif %}
{%- if irreducible_saturation == irreducible_saturation %}{{ '\n' }}  irreducible_saturation: {{ irreducible_saturation }}{% endif %}
{%- if retention_min == retention_min %}{{ '\n' }}  retention_min: {{ retention_min }}{% endif %}
{%- if retention_max == retention_max %}{{ '\n' }}  retention_max: {{ retention_max }}{% endif %}
{%- if retention_density == retention_density %}{{ '\n' }}  retention_density: {{ retention_density }}{% endif %}
{%- if thermal_depth_max == thermal_depth_max %}{{ '\n' }}  thermal_depth_max: {{ thermal_depth_max }}{% endif %}
{%- if basal_conductance == basal_conductance %}{{ '\n' }}  basal_conductance: {{ basal_conductance }}{% endif %}
{%- if full_cover_amount == full_cover_amount %}{{ '\n' }}  full_cover_amount: {{ full_cover_amount }}{% endif %}
{%- if full_cover_depth == full_cover_depth %}{{ '\n' }}  full_cover_depth: {{ full_cover_depth }}{% endif %}
{%- if half_cover_amount == half_cover_amount %}{{ '\n' }}  half_cover_amount: {{ half_cover_amount }}{% endif %}
{%- if cover_roughness == cover_roughness %}{{ '\n' }}  cover_roughness: {{ cover_roughness }}{% endif %}
{%- if cover_density_exponent == cover_density_exponent %}{{ '\n' }}  cover_density_exponent: {{ cover_density_exponent }}{% endif %}
{%- if vegetation_fraction == vegetation_fraction %}{{ '\n' }}  vegetation_fraction: {{ vegetation_fraction }}{% endif %}
{%- if forest_vegetation_fraction == forest_vegetation_fraction %}{{ '\n' }}  forest_vegetation_fraction: {{ forest_vegetation_fraction }}{% endif %}
{%- if soil_moisture == soil_moisture %}{{ '\n' }}  soil_moisture: {{ soil_moisture }}{% endif %}
{%- if soil_porosity == soil_porosity %}{{ '\n' }}  soil_porosity: {{ soil_porosity }}{% endif %}
{%- if soil_field_capacity == soil_field_capacity %}{{ '\n' }}  soil_field_capacity: {{ soil_field_capacity }}{% endif %}
{%- if soil_sand == soil_sand %}{{ '\n' }}  soil_sand: {{ soil_sand }}{% endif %}
{%- if soil_clay == soil_clay %}{{ '\n' }}  soil_clay: {{ soil_clay }}{% endif %}
{%- if host_layer_thickness == host_layer_thickness %}{{ '\n' }}  host_layer_thickness: {{ host_layer_thickness }}{% endif %}
{%- if host_heat_capacity == host_heat_capacity %}{{ '\n' }}  host_heat_capacity: {{ host_heat_capacity }}{% endif %}
{%- if soil_freezing_share == soil_freezing_share %}{{ '\n' }}  soil_freezing_share: {{ soil_freezing_share }}{% endif %}
{%- if top_layer_factor == top_layer_factor %}{{ '\n' }}  top_layer_factor: {{ top_layer_factor }}{% endif %}
{%- if snow_roughness == snow_roughness %}{{ '\n' }}  snow_roughness: {{ snow_roughness }}{% endif %}
{%- if snow_heat_roughness_ratio == snow_heat_roughness_ratio %}{{ '\n' }}  snow_heat_roughness_ratio: {{ snow_heat_roughness_ratio }}{% endif %}
{%- if ground_roughness == ground_roughness %}{{ '\n' }}  ground_roughness: {{ ground_roughness }}{% endif %}
{%- if ground_heat_roughness_ratio == ground_heat_roughness_ratio %}{{ '\n' }}  ground_heat_roughness_ratio: {{ ground_heat_roughness_ratio }}{% endif %}
{%- if forest_roughness == forest_roughness %}{{ '\n' }}  forest_roughness: {{ forest_roughness }}{% endif %}
{%- if snow_emissivity == snow_emissivity %}{{ '\n' }}  snow_emissivity: {{ snow_emissivity }}{% endif %}
{%- if ground_emissivity == ground_emissivity %}{{ '\n' }}  ground_emissivity: {{ ground_emissivity }}{% endif %}
{%- if ground_resistance == ground_resistance %}{{ '\n' }}  ground_resistance: {{ ground_resistance }}{% endif %}
{%- if forest_resistance == forest_resistance %}{{ '\n' }}  forest_resistance: {{ forest_resistance }}{% endif %}
{%- if wind_min == wind_min %}{{ '\n' }}  wind_min: {{ wind_min }}{% endif %}
{%- if holding_depth == holding_depth %}{{ '\n' }}  holding_depth: {{ holding_depth }}{% endif %}
{%- if sliding_slope == sliding_slope %}{{ '\n' }}  sliding_slope: {{ sliding_slope }}{% endif %}
{%- if curvature_weight == curvature_weight %}{{ '\n' }}  curvature_weight: {{ curvature_weight }}{% endif %}
{%- if drift_factor == drift_factor %}{{ '\n' }}  drift_factor: {{ drift_factor }}{% endif %}
{%- if temperature_lapse_rate == temperature_lapse_rate %}{{ '\n' }}  temperature_lapse_rate: {{ temperature_lapse_rate }}{% endif %}
{%- if humidity_gradient == humidity_gradient %}{{ '\n' }}  humidity_gradient: {{ humidity_gradient }}{% endif %}
{%- if precipitation_gradient == precipitation_gradient %}{{ '\n' }}  precipitation_gradient: {{ precipitation_gradient }}{% endif %}
{%- if temperature_offset == temperature_offset %}{{ '\n' }}  temperature_offset: {{ temperature_offset }}{% endif %}
{%- if precipitation_factor == precipitation_factor %}{{ '\n' }}  precipitation_factor: {{ precipitation_factor }}{% endif %}
{%- if shortwave_factor == shortwave_factor %}{{ '\n' }}  shortwave_factor: {{ shortwave_factor }}{% endif %}
{%- if longwave_offset == longwave_offset %}{{ '\n' }}  longwave_offset: {{ longwave_offset }}{% endif %}
{%- if wind_factor == wind_factor %}{{ '\n' }}  wind_factor: {{ wind_factor }}{% endif %}
