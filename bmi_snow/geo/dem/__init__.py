"""This package reads a digital elevation model as a grid with heights."""
