# Fitted by bmi-snow calibrate, for lower.
scheme: hybrid
parameters: {dirt_darkening: 0.15466984036904977, precipitation_factor: 0.7436708313766309}
site: {elevation: '1800'}
time: {start: '2001-02-14T00:00', end: '2001-02-22T00:00'}
forcing: {synthetic: true}
initial: {soil_temperature: '274.0'}
output: {path: /srv/snow/calibrated.nc}
