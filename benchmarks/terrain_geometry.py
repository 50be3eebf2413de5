"""Every figure of docs/terrain.md: python benchmarks/terrain_geometry.py --help"""

import time
import tracemalloc
from dataclasses import replace
from pathlib import Path

import click
import numpy as np
import pyproj
from scipy import ndimage

from bmi_snow.builder.grids import build_grid
from bmi_snow.config.loading import validate
from bmi_snow.geo import projections
from bmi_snow.geo.grid import Grid, from_axes
from bmi_snow.terrain.relief import DIRECTIONS, relief_of

DATA = click.option("--data", envvar="BMI_SNOW_DATA", type=Path, required=True)
SUN_HEIGHTS = np.arange(2.5, 90, 5)


def rofental(data: Path) -> Grid:
    folder = data / "basins/rofental"
    files = {"dem": folder / "dem_rofental_100.asc", "mask": folder / "roi_rofental_100.asc"}
    return build_grid(validate({"grid": {**files, "crs": "EPSG:32632"}}).grid, None)


def against_insolation(grid: Grid) -> dict[str, float]:
    """Over the active cells. That package (Corripio 2003) knows only a flat, square grid."""
    from insolation import insolf

    def ours(values: np.ndarray) -> np.ndarray:
        return values[..., ::-1, :].reshape(*values.shape[:-2], -1)[..., grid.cells]

    relief, cells = relief_of(grid), grid.cells
    factors = pyproj.Proj(grid.crs).get_factors(grid.longitude[cells], grid.latitude[cells])
    size = grid.spacing[0] / factors.meridional_scale.mean()
    dem = grid.elevation.reshape(grid.shape)[::-1].copy()

    # Its normals are at the cells' corners. A cell takes the mean gradient of its four.
    corners = insolf.cgrad(dem, size)
    east, south = corners[:2] / corners[2]
    east, south = (
        ours(each + np.roll(each, -1, 0) + np.roll(each, 1, 1) + np.roll(each, (-1, 1), (0, 1))) / 4
        for each in (east, south)
    )
    normal = np.array([east, south, np.ones(len(cells))]) / np.sqrt(1 + east**2 + south**2)
    aspect = np.degrees(np.arctan2(east, -south)) + factors.meridian_convergence

    sky, alike = np.zeros(len(cells)), {height: [] for height in SUN_HEIGHTS}
    for direction in range(DIRECTIONS):
        azimuth = 360 * direction / DIRECTIONS - factors.meridian_convergence.mean()
        for height in SUN_HEIGHTS:
            sun, angle = insolf.normalvector(90 - height, azimuth), np.radians(height)
            lit = ours(insolf.doshade(dem, size, sun)) == 1
            alike[height].append(
                np.mean(lit == (np.sin(angle) > relief.horizons[direction, cells]))
            )
            patch = np.cos(angle) * np.radians(5) * 2 * np.pi / DIRECTIONS
            sky += lit * np.maximum(sun @ normal, 0) * patch / np.pi
    shares = {height: np.mean(each) for height, each in alike.items()}
    return {
        "slope, largest": np.abs(relief.slope[cells] - np.degrees(np.arccos(normal[2]))).max(),
        "aspect, largest": np.abs((relief.aspect[cells] - aspect + 180) % 360 - 180).max(),
        "shadows alike, mean": np.mean(list(shares.values())),
        "shadows alike, least": min(shares.values()),
        "at a sun's height of": min(shares, key=shares.__getitem__),
        "sky view, bias": np.mean(relief.sky_view[cells] - sky),
        "sky view, RMS": np.sqrt(np.mean((relief.sky_view[cells] - sky) ** 2)),
    }


@click.group()
def main() -> None:
    """Both need the Rofental DEM, in --data or BMI_SNOW_DATA."""


@main.command()
@DATA
def agreement(data: Path) -> None:
    """Differences from the package insolation."""
    for name, value in against_insolation(rofental(data)).items():
        print(f"{name}: {value:.4g}")


@main.command()
@DATA
@click.option("--threads", default=1)
def speed(data: Path, threads: int) -> None:
    """A million cells: the DEM mirrored outwards, the DEM refined, and a bowl."""
    source = rofental(data)
    relief_of(source)  # compiles
    dem, axis = source.elevation.reshape(source.shape), np.arange(1000.0)
    landscapes = {
        "mirrored": (100, np.pad(dem, [(0, 1000 - each) for each in dem.shape], "reflect")),
        "refined": (20, ndimage.zoom(dem[:200, :200], 5)),
        "bowl": (20, 0.008 * ((axis - 500) ** 2 + (axis[:, None] - 500) ** 2)),
    }
    for name, (size, heights) in landscapes.items():
        grid = from_axes(source.y[0] + size * axis, source.x[0] + size * axis, geographic=False)
        grid = replace(projections.projected(grid, pyproj.CRS(32632)), elevation=heights.ravel())
        tracemalloc.start()
        start = time.process_time()
        relief_of(grid, threads)
        seconds = time.process_time() - start
        kept, peak = np.array(tracemalloc.get_traced_memory()) / grid.size
        tracemalloc.stop()
        print(f"{name}: {seconds:.1f} core-seconds; {kept:.0f} bytes a cell, {peak:.0f} at most")


if __name__ == "__main__":
    main()
