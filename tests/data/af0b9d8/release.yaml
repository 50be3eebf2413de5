version: 0.1.0
kept_as: {hybrid: hybrid-2}
libraries: {xarray: 2026.9.0, pandas: 3.1.2, zarr: 3.1.6}
stamps:
  output.nc: [1798161077666220019, 72996]
