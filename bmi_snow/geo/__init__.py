"""This package tells where cells lie, through grids, coordinate systems, rasters and DEMs."""
