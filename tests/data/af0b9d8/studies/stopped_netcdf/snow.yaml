forcing: {path: coarse.nc}
grid: {crs: 'EPSG:32632', dem: dem.nc, mask: mask.nc}
initial:
  soil_temperature: 271.0
  surface_snow_amount:
  - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  - [0.0, 0.0, 0.0, 140.0, 270.0, 0.0]
  - [0.0, 0.0, 25.0, 445.0, 535.0, 0.0]
  - [0.0, 0.0, 0.0, 280.0, 400.0, 0.0]
  - [0.0, 0.0, 0.0, 0.0, 60.0, 0.0]
output:
  checkpoint_every: 0
  every: 86400.0
  path: snow.nc
  variables: [surface_snow_amount, land_ice_amount]
parameters: {holding_depth: 0.15, snow_amount_max: 450.0}
scheme: htessel
site:
  ice_thickness: {path: ice.nc}
  utc_offset: 1
