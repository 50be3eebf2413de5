"""The order of a step for each kind of pack."""
