# Every key is optional. Paths are relative to this file.
scheme: hybrid  # `bmi-snow schemes` lists them
options: {}  # replace a process, such as {snow_cover: dutra}
parameters: {}  # `bmi-snow schemes hybrid` lists them
grid:
  dem: {path: "dem.nc"}
  crs: "EPSG:32632"
  mask: {path: "mask.nc"}
terrain: {shading: true, slides: true, drift: true}
forcing:
  stations: "stations.csv"
  # gauge: unshielded  # or single_alter; corrects the snow that a gauge misses in wind
  # max_gap: 21600  # s; the longest gap that is filled
site:  # a commented value is the file's or the default; check the heights
  ice_thickness: {path: "ice.nc"}  # glacier ice at the start, m (by cell, from the file)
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
  start: 2001-03-20T00:00:00
  end: 2001-03-28T00:00:00
  # step: 3600  # s
initial:
  soil_temperature: 273.2  # K
output:
  path: "snow.nc"
  every: 86400  # s
