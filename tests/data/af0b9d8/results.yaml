result_in_memory:
  path: null
  stamps: {}
  variables: [time_bounds, crs, surface_altitude, surface_snow_amount, surface_snow_thickness, surface_snow_area_fraction,
    soil_surface_water__incoming_mass_flux, land_ice_amount, land_ice_surface_melt_flux, surface_snow_transport_flux,
    time, y, x, lat, lon]
  last:
    surface_snow_amount:
    - [.nan, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [.nan, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [.nan, 0.0, 33.12696115366445, 57.950187212640216, 413.5296093851814, 0.0]
    - [.nan, 0.0, 20.42564301262186, 8.05381350783113, 35.54636878750909, .nan]
    - [.nan, 0.0, 0.12563894851406626, 0.0, .nan, .nan]
    land_ice_amount:
    - [.nan, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [.nan, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [.nan, 0.0, 0.0, 0.0, 0.30935713274671495, 0.0]
    - [.nan, 27491.741053421625, 27510.0, 27510.0, 27510.0, .nan]
    - [.nan, 27488.061750262572, 27509.68286036691, 27484.2258014346, .nan, .nan]
result_in_netcdf:
  path: snow.nc
  stamps:
    snow.nc: [1798161095829728692, 71200]
  variables: [time_bounds, crs, surface_altitude, surface_snow_amount, land_ice_amount, time, y, x, lat,
    lon]
  last:
    surface_snow_amount:
    - [.nan, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [.nan, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [.nan, 0.0, 33.12696115366445, 57.950187212640216, 413.5296093851814, 0.0]
    - [.nan, 0.0, 20.42564301262186, 8.05381350783113, 35.54636878750909, .nan]
    - [.nan, 0.0, 0.12563894851406626, 0.0, .nan, .nan]
    land_ice_amount:
    - [.nan, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [.nan, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [.nan, 0.0, 0.0, 0.0, 0.30935713274671495, 0.0]
    - [.nan, 27491.741053421625, 27510.0, 27510.0, 27510.0, .nan]
    - [.nan, 27488.061750262572, 27509.68286036691, 27484.2258014346, .nan, .nan]
result_in_zarr:
  path: snow.zarr
  stamps:
    snow.zarr/.zgroup: [1798161096432048428, 18]
  variables: [time_bounds, crs, surface_altitude, surface_snow_amount, land_ice_amount, lat, lon, time,
    y, x]
  last:
    surface_snow_amount:
    - [.nan, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [.nan, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [.nan, 0.0, 33.12696115366445, 57.950187212640216, 413.5296093851814, 0.0]
    - [.nan, 0.0, 20.42564301262186, 8.05381350783113, 35.54636878750909, .nan]
    - [.nan, 0.0, 0.12563894851406626, 0.0, .nan, .nan]
    land_ice_amount:
    - [.nan, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [.nan, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [.nan, 0.0, 0.0, 0.0, 0.30935713274671495, 0.0]
    - [.nan, 27491.741053421625, 27510.0, 27510.0, 27510.0, .nan]
    - [.nan, 27488.061750262572, 27509.68286036691, 27484.2258014346, .nan, .nan]
