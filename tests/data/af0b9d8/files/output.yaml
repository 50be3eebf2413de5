forcing: {synthetic: true}
grid:
  shape: [2]
  type: points
initial: {soil_temperature: 273.0}
output: {every: 86400.0, path: output.nc}
scheme: hybrid
site:
  forest_fraction: [0.0, 0.8]
time: {end: '2001-02-22T00:00', start: '2001-02-14T00:00'}
