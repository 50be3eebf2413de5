"""The grid and the heights that a digital elevation model gives."""
