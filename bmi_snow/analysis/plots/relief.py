"""Maps that lie on the shaded relief of a DEM."""

from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, MaxNLocator

from bmi_snow.analysis.results.coordinates import ALTITUDE, cell_dimensions, grid_of
from bmi_snow.terrain.ground import cells_per_metre, ground_steps
from bmi_snow.terrain.surface import gradient

OUTSIDE = "#d9ddd5"
_LIGHT = np.array([0.5, -0.5, 0.5**0.5])  # north, east and up: from the north-west, as maps have it
_DARKEST = 0.45
_MARGIN = 0.04  # of the extent of the cells that run


def has_relief(result: xr.Dataset) -> bool:
    dimensions = cell_dimensions(result)
    is_raster = len(dimensions) == 2 and min(result.sizes[each] for each in dimensions) > 1
    return is_raster and ALTITUDE in result


class Relief:
    """The part of a result's DEM that lies around the cells that run."""

    def __init__(self, result: xr.Dataset, example: xr.DataArray) -> None:
        """`example` is a map with NaN in the masked cells."""
        self._dimensions = cell_dimensions(result)
        running = np.isfinite(example.transpose(*self._dimensions).to_numpy())
        self._window = {}
        for name, used in zip(self._dimensions, (running.any(1), running.any(0)), strict=True):
            first, last = np.flatnonzero(used)[[0, -1]] if used.any() else (0, len(used) - 1)
            margin = 1 + round(_MARGIN * (last - first))
            self._window[name] = slice(max(0, first - margin), last + margin + 1)
        grid = self.grid = grid_of(result.isel(self._window))
        assert grid.elevation is not None
        self.running = np.isfinite(self.cut(example))
        self.heights = grid.elevation.reshape(grid.shape)
        self.rises = gradient(self.heights, cells_per_metre(grid)).reshape(2, *grid.shape)
        steps = ground_steps(grid).reshape(2, 2, *grid.shape)
        # Metres to the north and east for a unit of y and of x, in the middle.
        self._metres = steps[..., len(grid.y) // 2, len(grid.x) // 2] / [
            [grid.y[1] - grid.y[0]],
            [grid.x[1] - grid.x[0]],
        ]

    def cut(self, values: xr.DataArray) -> np.ndarray:
        return values.isel(self._window).transpose(*self._dimensions).to_numpy()

    def draw(self, axes: Axes, values: xr.DataArray, **style: Any) -> Any:
        """Returns what a colour bar needs."""
        y, x = self.grid.y, self.grid.x
        dy, dx = (y[1] - y[0]) / 2, (x[1] - x[0]) / 2
        extent = (x[0] - dx, x[-1] + dx, y[0] - dy, y[-1] + dy)
        axes.set_facecolor(OUTSIDE)
        drawn = axes.imshow(self.cut(values), origin="lower", extent=extent, **style)
        axes.imshow(self._shade(), origin="lower", extent=extent)
        if not self.running.all():
            self.outline(axes, self.running, colors="black", linewidths=0.6)
        along_y, along_x = np.hypot(*self._metres.T)
        axes.set(xlim=sorted(extent[:2]), ylim=sorted(extent[2:]), aspect=along_y / along_x)
        self._label(axes)
        return drawn

    def outline(self, axes: Axes, within: np.ndarray, **style: Any) -> None:
        axes.contour(self.grid.x, self.grid.y, within.astype(float), [0.5], **style)

    def draw_contours(self, axes: Axes) -> float:
        """Returns the metres between them."""
        low, high = np.nanmin(self.heights), np.nanmax(self.heights)
        levels = MaxNLocator(10, steps=[1, 2, 5, 10]).tick_values(low - 1, high + 1)
        style: dict[str, Any] = {
            "colors": "black",
            "linewidths": 0.4,
            "linestyles": "solid",
            "alpha": 0.3,
        }
        axes.contour(self.grid.x, self.grid.y, self.heights, levels, **style)
        return float(levels[1] - levels[0])

    def point_north(self, axes: Axes) -> None:
        """True north, from which a projection's y may turn away."""
        up, right = self._metres[:, 0] / np.hypot(*self._metres.T)
        axes.annotate(
            "N", (0.07 - 0.05 * right, 0.89 - 0.05 * up), (0.07 + 0.06 * right, 0.89 + 0.06 * up),
            "axes fraction", "axes fraction",
            {"arrowstyle": "<|-", "color": "black", "shrinkA": 0, "shrinkB": 0},
            ha="center", va="center", fontsize=9, annotation_clip=False,
        )  # fmt: skip

    def _shade(self) -> np.ndarray:
        """Black, and the more opaque the less light a slope gets."""
        north, east = self.rises
        lit = (_LIGHT[2] - _LIGHT[0] * north - _LIGHT[1] * east) / np.sqrt(1 + north**2 + east**2)
        shade = np.zeros((*lit.shape, 4))
        shade[..., 3] = _DARKEST * np.nan_to_num(1 - lit.clip(0, 1)) ** 1.3
        return shade

    def _label(self, axes: Axes) -> None:
        labels, scale = ("x (km)", "y (km)"), 1000.0
        if self.grid.geographic:
            labels, scale = ("longitude (degrees east)", "latitude (degrees north)"), 1.0
        for axis, label in zip((axes.xaxis, axes.yaxis), labels, strict=True):
            axis.set_label_text(label)
            axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
            axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value / scale:.8g}"))
