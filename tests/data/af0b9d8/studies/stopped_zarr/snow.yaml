forcing: {path: hut.csv}
initial: {soil_temperature: 271.0, surface_snow_amount: 80.0}
output:
  checkpoint_every: 0
  every: 86400.0
  path: snow.zarr
  variables: [surface_snow_amount, subgrid_surface_snow_amount]
scheme: hybrid
site: {forcing_elevation: 2600, utc_offset: 1}
subgrid:
  aspects: 2
  bands: 2
  crs: EPSG:32632
  dem: dem.nc
  forest_fraction: {path: forest.nc}
  ice_thickness: {path: ice.nc}
  mask: mask.nc
