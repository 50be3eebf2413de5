"""Results as xarray datasets, from memory, a NetCDF file or a Zarr store."""
