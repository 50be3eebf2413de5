# Every key is optional. Paths are relative to this file.
scheme: hybrid  # `bmi-snow schemes` lists them
options: {}  # replace a process, such as {snow_cover: dutra}
parameters: {}  # `bmi-snow schemes hybrid` lists them
forcing:
  path: "daily.csv"
  # max_gap: 21600  # s; the longest gap that is filled
  # variables:  # as read
  #   daily_maximum_air_temperature: {column: "tmax", units: "degC"}
  #   daily_minimum_air_temperature: {column: "tmin", units: "degC"}
  #   precipitation_flux: {column: "precip", units: "mm"}
site:  # a commented value is the file's or the default; check the heights
  latitude: 46.8  # latitude, degrees_north
  # longitude: 0  # longitude, degrees_east
  elevation: 1900  # height above sea level, m
  # forcing_elevation: 0  # height at which the weather holds; with it, lapse rates carry that to the elevation, m
  # utc_offset: 0  # how far the time stamps are ahead of UTC, h
  # temperature_height: 2  # height of air temperature and humidity, m
  # wind_height: 10  # height of the wind, m
  # temperature_height_above_snow: false  # true if the two heights count from the snow surface, false if from the ground
  # snow_free_albedo: 0.2  # albedo of the cell without snow
  # forest_fraction: 0  # share of the cell under forest
  # forest_type: evergreen_needleleaf  # kind of forest
  # canopy_height: 15  # height of the trees, m
  # leaf_area_index: 3  # winter area of leaves and stems in the forest
time:
  # start: 2000-10-01T00:00:00
  # end: 2002-07-01T00:00:00
  # step: 86400  # s
initial:
  soil_temperature: 275.2  # K
output:
  path: "snow.nc"
  every: 86400  # s
