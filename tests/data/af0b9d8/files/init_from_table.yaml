# Every key is optional. Paths are relative to this file.
scheme: hybrid  # `bmi-snow schemes` lists them
options: {}  # replace a process, such as {snow_cover: dutra}
parameters: {}  # `bmi-snow schemes hybrid` lists them
forcing:
  path: "weather.csv"
  # max_gap: 21600  # s; the longest gap that is filled
  # variables:  # as read
  #   air_temperature: {column: "air_temperature", units: "K"}
  #   relative_humidity: {column: "relative_humidity", units: "1"}
  #   wind_speed: {column: "wind_speed", units: "m s-1"}
  #   surface_downwelling_shortwave_flux_in_air: {column: "surface_downwelling_shortwave_flux_in_air", units: "W m-2"}
  #   precipitation_flux: {column: "precipitation_flux", units: "kg m-2 s-1"}
  #   surface_air_pressure: {column: "surface_air_pressure", units: "Pa"}
  #   surface_downwelling_longwave_flux_in_air: {column: "surface_downwelling_longwave_flux_in_air", units: "W m-2"}
site:  # a commented value is the file's or the default; check the heights
  # latitude: 45  # latitude, degrees_north
  # longitude: 0  # longitude, degrees_east
  elevation: 1800  # height above sea level, m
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
  # start: 2001-02-18T01:00:00
  # end: 2001-02-20T01:00:00
  # step: 3600  # s
initial:
  soil_temperature: 273.2  # K
output:
  path: "init_from_table.nc"
  every: 3600  # s
