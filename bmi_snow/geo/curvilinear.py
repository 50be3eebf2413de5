"""Find places among rows and columns of which only latitudes and longitudes are known."""

import numpy as np
from scipy.spatial import KDTree

from bmi_snow.geo.sphere import unit_vectors


class Locator:
    """A locator steps from the nearest node, around which any projection is as good as linear.

    Its two methods solve one least-squares problem, but round it differently. Regridded rasters
    keep the bits of the first, and downscaled weather those of the second.
    """

    def __init__(self, latitude: np.ndarray, longitude: np.ndarray, radius: float = 1.0) -> None:
        self._radius = radius
        self._nodes = radius * np.moveaxis(unit_vectors(latitude, longitude), 0, -1)
        self._tangents = np.gradient(self._nodes, axis=(0, 1))
        self._tree = KDTree(np.nan_to_num(self._nodes).reshape(-1, 3))

    def _nearest(self, latitude: np.ndarray, longitude: np.ndarray) -> tuple[np.ndarray, ...]:
        """Return the nearest node's row and column, the offset from it, and its two tangents."""
        places = self._radius * unit_vectors(latitude, longitude).T
        row, column = np.divmod(self._tree.query(np.nan_to_num(places))[1], self._nodes.shape[1])
        up, across = (each[row, column] for each in self._tangents)
        return row, column, places - self._nodes[row, column], up, across

    def in_pixels(self, y: np.ndarray, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return rows and columns in which the first node is the centre of a pixel, at 0.5."""
        row, column, offset, up, across = self._nearest(y, x)
        away = np.linalg.pinv(np.stack([up, across], -1)) @ offset[..., None]
        # The far side of the globe would seem to lie beneath.
        away[np.linalg.norm(offset, axis=1) > self._radius] = np.nan
        return row + 0.5 + away[:, 0, 0], column + 0.5 + away[:, 1, 0]

    def in_nodes(self, latitude: np.ndarray, longitude: np.ndarray) -> tuple[np.ndarray, ...]:
        """Return rows and columns with the first node at 0, and which places are near a node."""
        row, column, offset, up, across = self._nearest(latitude, longitude)
        pairs = (up, up), (up, across), (across, across), (up, offset), (across, offset)
        uu, ua, aa, uo, ao = ((one * other).sum(1) for one, other in pairs)
        rows = row + (aa * uo - ua * ao) / (uu * aa - ua * ua)
        columns = column + (uu * ao - ua * uo) / (uu * aa - ua * ua)
        # From the far side of the Earth, the offset has no part along the rows or columns.
        return rows, columns, (offset * offset).sum(1) < 4 * (uu + aa)
