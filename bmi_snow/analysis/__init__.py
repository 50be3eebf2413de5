"""Whole runs, scores and plots, as functions that return xarray and pandas objects."""
