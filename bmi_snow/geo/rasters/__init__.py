"""Values by cell from files, on the grid or brought to it."""
