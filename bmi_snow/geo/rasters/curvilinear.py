"""Finding places among rows and columns of which only latitudes and longitudes are known."""

from collections.abc import Callable

import numpy as np
from scipy.spatial import KDTree


def locator(
    latitude: np.ndarray, longitude: np.ndarray
) -> Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]]:
    """From latitude and longitude to row and column: the nearest pixel, and a step from it."""
    centres = _on_sphere(latitude, longitude)
    steps = np.stack(np.gradient(centres, axis=(0, 1)), -1).reshape(-1, 3, 2)
    tree = KDTree(centres.reshape(-1, 3))

    def locate(y: np.ndarray, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        places = _on_sphere(y, x)
        distance, nearest = tree.query(np.nan_to_num(places))
        away = np.linalg.pinv(steps[nearest]) @ (places - tree.data[nearest])[..., None]
        away[distance > 1] = np.nan  # the far side of the globe would seem to lie beneath
        row, column = np.divmod(nearest, latitude.shape[1])
        return row + 0.5 + away[:, 0, 0], column + 0.5 + away[:, 1, 0]

    return locate


def _on_sphere(latitude: np.ndarray, longitude: np.ndarray) -> np.ndarray:
    north, east = np.radians(latitude), np.radians(longitude)
    return np.stack([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)], -1)
