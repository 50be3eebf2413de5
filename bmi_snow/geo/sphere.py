"""Put places on a sphere, where distances need no projection."""

import numpy as np

EARTH_RADIUS = 6_371_000.0  # m


def unit_vectors(latitude: np.ndarray, longitude: np.ndarray) -> np.ndarray:
    """Return the directions from the Earth's centre, as (3, place)."""
    north, east = np.radians(latitude), np.radians(longitude)
    ring = np.cos(north)
    return np.array([ring * np.cos(east), ring * np.sin(east), np.sin(north)])


def in_space(latitude: np.ndarray, longitude: np.ndarray) -> np.ndarray:
    """Return the places in metres from the Earth's centre, as (3, place)."""
    return EARTH_RADIUS * unit_vectors(latitude, longitude)
