"""Where the cells lie: grids, coordinate systems, rasters and DEMs."""
