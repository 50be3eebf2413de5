"""Clock, state and stepping, for one set of cells."""
