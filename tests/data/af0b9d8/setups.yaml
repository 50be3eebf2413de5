plain:
  config: {}
  tried: [listed inputs, listed outputs, readable, settable, configurable, initial, writable]
synthetic winter:
  config:
    forcing: {synthetic: true}
  tried: [listed inputs, listed outputs, readable, settable, configurable, writable]
forest:
  config:
    site: {forest_fraction: 1}
  tried: [listed inputs, listed outputs, readable, settable, configurable, writable]
derivatives:
  config: {derivatives: true}
  tried: [listed inputs, listed outputs, readable, settable, configurable, writable]
host soil:
  config:
    soil: {mode: host}
  tried: [listed inputs, listed outputs, readable, settable, configurable, initial, writable]
lapse rates:
  config:
    site: {elevation: 1500, forcing_elevation: 1000}
  tried: [listed inputs, listed outputs, readable, settable, configurable, writable]
perturbations:
  config:
    parameters: {precipitation_factor: 1.1}
  tried: [listed inputs, listed outputs, readable, settable, configurable, writable]
total precipitation:
  config:
    inputs: {precipitation: total}
  tried: [listed inputs, listed outputs, readable, settable, configurable, writable]
precipitation as depth:
  config:
    inputs: {precipitation: depth_rate}
  tried: [listed inputs, listed outputs, readable, settable, configurable, writable]
wind components:
  config:
    inputs: {wind: components}
  tried: [listed inputs, listed outputs, readable, settable, configurable, writable]
relative humidity:
  config:
    inputs: {humidity: relative}
  tried: [listed inputs, listed outputs, readable, settable, configurable, writable]
slope:
  config:
    site: {slope: 30, aspect: 180}
  tried: [listed inputs, listed outputs, readable, settable, configurable, writable]
  presets: [hybrid, htessel, isba, orchidee-es, clm]
glacier:
  config:
    site: {ice_thickness: 20}
  tried: [listed inputs, listed outputs, readable, settable, configurable, initial, writable]
  presets: [hybrid, htessel, isba, orchidee-es, clm]
dem:
  config:
    grid: {dem: dem.nc, crs: 'EPSG:32632'}
  tried: [listed inputs, listed outputs, readable, settable, configurable, writable]
  presets: [hybrid, htessel, isba, orchidee-es, clm]
bands:
  config:
    subgrid:
      area: [2, 1]
      elevation: [1000, 2000]
  tried: [listed inputs, listed outputs, readable, settable, configurable, writable]
  presets: [hybrid, htessel, isba, orchidee-es, clm]
daily host:
  config:
    inputs: {daily: true}
    site: {latitude: 47, elevation: 1900}
  tried: [listed inputs, listed outputs, readable, settable, configurable, writable]
  presets: [hybrid, htessel, isba, orchidee-es, clm]
daily host with duration_of_sunshine:
  config:
    inputs:
      daily: [air_temperature, precipitation_flux, duration_of_sunshine]
    site: {latitude: 47, elevation: 1900}
  tried: [listed inputs, listed outputs, readable, settable, configurable, writable]
  presets: [hybrid, htessel, isba, orchidee-es, clm]
daily host with relative_duration_of_sunshine:
  config:
    inputs:
      daily: [air_temperature, precipitation_flux, relative_duration_of_sunshine]
    site: {latitude: 47, elevation: 1900}
  tried: [listed inputs, listed outputs, readable, settable, configurable, writable]
  presets: [hybrid, htessel, isba, orchidee-es, clm]
daily host with water_vapor_partial_pressure_in_air:
  config:
    inputs:
      daily: [air_temperature, precipitation_flux, water_vapor_partial_pressure_in_air]
    site: {latitude: 47, elevation: 1900}
  tried: [listed inputs, listed outputs, readable, settable, configurable, writable]
  presets: [hybrid, htessel, isba, orchidee-es, clm]
albedo=bats:
  config:
    options: {albedo: bats}
  tried: [readable, configurable]
albedo=douville:
  config:
    options: {albedo: douville}
  tried: [readable, configurable]
albedo=dutra:
  config:
    options: {albedo: dutra}
  tried: [readable, configurable]
albedo=belair:
  config:
    options: {albedo: belair}
  tried: [readable, configurable]
albedo=wang:
  config:
    options: {albedo: wang}
  tried: [readable, configurable]
albedo=chalita:
  config:
    options: {albedo: chalita}
  tried: [readable, configurable]
albedo=grain:
  config:
    options: {albedo: grain}
  tried: [readable, configurable]
albedo=two_band:
  config:
    options: {albedo: two_band}
  tried: [readable, configurable]
blowing_snow=none:
  config:
    options: {blowing_snow: none}
  tried: [readable, configurable]
blowing_snow=slab:
  config:
    options: {blowing_snow: slab}
  tried: [readable, configurable]
blowing_snow=slab_and_vapour:
  config:
    options: {blowing_snow: slab_and_vapour}
  tried: [readable, configurable]
canopy=none:
  config:
    options: {canopy: none}
  tried: [readable, configurable]
canopy=one_layer:
  config:
    options: {canopy: one_layer}
  tried: [readable, configurable]
canopy=gaps:
  config:
    options: {canopy: gaps}
  tried: [readable, configurable]
compaction=relaxation:
  config:
    options: {compaction: relaxation}
  tried: [readable, configurable]
compaction=anderson:
  config:
    options: {compaction: anderson}
  tried: [readable, configurable]
compaction=clm:
  config:
    options: {compaction: clm}
  tried: [readable, configurable]
compaction=wet:
  config:
    options: {compaction: wet}
  tried: [readable, configurable]
compaction=wet_and_windy:
  config:
    options: {compaction: wet_and_windy}
  tried: [readable, configurable]
compaction=none:
  config:
    options: {compaction: none}
  tried: [readable, configurable]
compaction=dutra:
  config:
    options: {compaction: dutra}
  tried: [readable, configurable]
compaction=belair:
  config:
    options: {compaction: belair}
  tried: [readable, configurable]
conductivity=yen:
  config:
    options: {conductivity: yen}
  tried: [readable, configurable]
conductivity=wang:
  config:
    options: {conductivity: wang}
  tried: [readable, configurable]
conductivity=jordan:
  config:
    options: {conductivity: jordan}
  tried: [readable, configurable]
conductivity=calonne:
  config:
    options: {conductivity: calonne}
  tried: [readable, configurable]
conductivity=constant:
  config:
    options: {conductivity: constant}
  tried: [readable, configurable]
exchange=louis:
  config:
    options: {exchange: louis}
  tried: [readable, configurable]
exchange=louis_capped:
  config:
    options: {exchange: louis_capped}
  tried: [readable, configurable]
exchange=louis_windless:
  config:
    options: {exchange: louis_windless}
  tried: [readable, configurable]
exchange=louis_calm:
  config:
    options: {exchange: louis_calm}
  tried: [readable, configurable]
exchange=orchidee:
  config:
    options: {exchange: orchidee}
  tried: [readable, configurable]
exchange=monin_obukhov:
  config:
    options: {exchange: monin_obukhov}
  tried: [readable, configurable]
forest_albedo=constant:
  config:
    options: {forest_albedo: constant}
  tried: [readable, configurable]
forest_albedo=by_type:
  config:
    options: {forest_albedo: by_type}
  tried: [readable, configurable]
fresh_density=constant:
  config:
    options: {fresh_density: constant}
  tried: [readable, configurable]
fresh_density=pahaut:
  config:
    options: {fresh_density: pahaut}
  tried: [readable, configurable]
fresh_density=belair:
  config:
    options: {fresh_density: belair}
  tried: [readable, configurable]
fresh_density=anderson:
  config:
    options: {fresh_density: anderson}
  tried: [readable, configurable]
layering=clm:
  config:
    options: {layering: clm}
  tried: [readable, configurable]
layering=three:
  config:
    options: {layering: three}
  tried: [readable, configurable]
liquid_water=none:
  config:
    options: {liquid_water: none}
  tried: [readable, configurable]
liquid_water=diagnostic:
  config:
    options: {liquid_water: diagnostic}
  tried: [readable, configurable]
liquid_water=prognostic:
  config:
    options: {liquid_water: prognostic}
  tried: [readable, configurable]
liquid_water=reservoir:
  config:
    options: {liquid_water: reservoir}
  tried: [readable, configurable]
melt=implicit:
  config:
    options: {melt: implicit}
  tried: [readable, configurable]
melt=printed:
  config:
    options: {melt: printed}
  tried: [readable, configurable]
penetration=none:
  config:
    options: {penetration: none}
  tried: [readable, configurable]
penetration=exponential:
  config:
    options: {penetration: exponential}
  tried: [readable, configurable]
percolation=fill_and_spill:
  config:
    options: {percolation: fill_and_spill}
  tried: [readable, configurable]
percolation=freeze_and_spill:
  config:
    options: {percolation: freeze_and_spill}
  tried: [readable, configurable]
percolation=clm:
  config:
    options: {percolation: clm}
  tried: [readable, configurable]
precipitation_phase=air_temperature:
  config:
    options: {precipitation_phase: air_temperature}
    inputs: {precipitation: total}
  tried: [readable, configurable]
precipitation_phase=wet_bulb:
  config:
    options: {precipitation_phase: wet_bulb}
    inputs: {precipitation: total}
  tried: [readable, configurable]
precipitation_phase=threshold:
  config:
    options: {precipitation_phase: threshold}
    inputs: {precipitation: total}
  tried: [readable, configurable]
precipitation_phase=clm:
  config:
    options: {precipitation_phase: clm}
    inputs: {precipitation: total}
  tried: [readable, configurable]
rain=bypass:
  config:
    options: {rain: bypass}
  tried: [readable, configurable]
rain=intercept:
  config:
    options: {rain: intercept}
  tried: [readable, configurable]
rain_heat=none:
  config:
    options: {rain_heat: none}
  tried: [readable, configurable]
rain_heat=air_temperature:
  config:
    options: {rain_heat: air_temperature}
  tried: [readable, configurable]
rain_melt=none:
  config:
    options: {rain_melt: none}
  tried: [readable, configurable]
rain_melt=belair:
  config:
    options: {rain_melt: belair}
  tried: [readable, configurable]
rain_melt=heat_content:
  config:
    options: {rain_melt: heat_content}
  tried: [readable, configurable]
retention=mass:
  config:
    options: {retention: mass}
  tried: [readable, configurable]
retention=pore_volume:
  config:
    options: {retention: pore_volume}
  tried: [readable, configurable]
roughness=blended:
  config:
    options: {roughness: blended}
  tried: [readable, configurable]
roughness=switched:
  config:
    options: {roughness: switched}
  tried: [readable, configurable]
roughness=unchanged:
  config:
    options: {roughness: unchanged}
  tried: [readable, configurable]
snow_cover=htessel_ctr:
  config:
    options: {snow_cover: htessel_ctr}
  tried: [readable, configurable]
snow_cover=dutra:
  config:
    options: {snow_cover: dutra}
  tried: [readable, configurable]
snow_cover=wang:
  config:
    options: {snow_cover: wang}
  tried: [readable, configurable]
snow_cover=wang_site:
  config:
    options: {snow_cover: wang_site}
  tried: [readable, configurable]
snow_cover=belair:
  config:
    options: {snow_cover: belair}
  tried: [readable, configurable]
snow_cover=clm:
  config:
    options: {snow_cover: clm}
  tried: [readable, configurable]
snow_cover=yang:
  config:
    options: {snow_cover: yang}
  tried: [readable, configurable]
snow_cover=niu_yang:
  config:
    options: {snow_cover: niu_yang}
  tried: [readable, configurable]
snow_cover=lsm:
  config:
    options: {snow_cover: lsm}
  tried: [readable, configurable]
soil=orchidee:
  config:
    options: {soil: orchidee}
  tried: [readable, configurable]
soil=clm:
  config:
    options: {soil: clm}
  tried: [readable, configurable]
soil=clm_supercooled:
  config:
    options: {soil: clm_supercooled}
  tried: [readable, configurable]
soil=clm_coarse:
  config:
    options: {soil: clm_coarse}
  tried: [readable, configurable]
soil=htessel:
  config:
    options: {soil: htessel}
  tried: [readable, configurable]
surface=top_layer:
  config:
    options: {surface: top_layer}
  tried: [readable, configurable]
surface=top_layer_in_rain:
  config:
    options: {surface: top_layer_in_rain}
  tried: [readable, configurable]
surface=skin:
  config:
    options: {surface: skin}
  tried: [readable, configurable]
surface=clm:
  config:
    options: {surface: clm}
  tried: [readable, configurable]
vapour=ice:
  config:
    options: {vapour: ice}
  tried: [readable, configurable]
vapour=any_ice:
  config:
    options: {vapour: any_ice}
  tried: [readable, configurable]
vapour=liquid_first:
  config:
    options: {vapour: liquid_first}
  tried: [readable, configurable]
