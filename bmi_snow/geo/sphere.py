"""Places on the Earth as points in space."""

import numpy as np

EARTH_RADIUS = 6_371_000.0  # m


def in_space(latitude: np.ndarray, longitude: np.ndarray) -> np.ndarray:
    """(3, place) in m from the Earth's centre, where distances need no projection."""
    north, east = np.radians(latitude), np.radians(longitude)
    ring = np.cos(north)
    return EARTH_RADIUS * np.array([ring * np.cos(east), ring * np.sin(east), np.sin(north)])
