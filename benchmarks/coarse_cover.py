"""Snow cover on coarse cells of Rofental, against its maps: python coarse_cover.py DATA"""

import functools
import sys
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from markdown_tables import pair, table

import bmi_snow
from bmi_snow.analysis.evaluation.snow_maps import observed
from bmi_snow.analysis.evaluation.snow_maps.files import MapFolder
from bmi_snow.builder.grids import build_grid
from bmi_snow.config.loading import load_config
from bmi_snow.geo.grid import Grid

SIZES = {"catchment": None, "3 km": 3000.0}
LEAST_INSIDE, LEAST_CLEAR = 0.5, 0.8  # shares of a cell, and of the catchment within it
OVERPASS = pd.Timedelta(hours=11)
BANDS, FACES = {"bands": 10}, {"bands": 10, "aspects": 4}
RUNS: dict[str, dict[str, Any]] = {
    "`clm-old`, eq 2": {"scheme": "clm-old"},
    "`clm`, eq 4": {"scheme": "clm"},
    "`clm`, eq 4 with m = 1.6": {"scheme": "clm", "parameters": {"cover_density_exponent": 1.6}},
    "`hybrid`": {"scheme": "hybrid"},
    "`clm-old` in bands": {"scheme": "clm-old", "subgrid": BANDS},
    "`clm` in bands": {"scheme": "clm", "subgrid": BANDS},
    "`hybrid` in bands": {"scheme": "hybrid", "subgrid": BANDS},
    "`hybrid` in bands and aspects": {"scheme": "hybrid", "subgrid": FACES},
}


class Cells(NamedTuple):
    grid: dict[str, Any]  # the section of a configuration
    owners: np.ndarray  # the coarse cell of each of the catchment's pixels
    runs: np.ndarray  # by coarse cell

    def mean(self, of_pixels: np.ndarray) -> np.ndarray:
        sums, counts = (np.bincount(self.owners, w, len(self.runs)) for w in (of_pixels, None))
        return sums / np.maximum(counts, 1)


def _folder(data: Path) -> Path:
    return data / "basins/rofental"


@functools.cache
def _pixels(data: Path) -> Grid:
    return build_grid(load_config(_folder(data) / "rofental.yaml").grid, None)


def coarse_cells(pixels: Grid, size: float | None) -> Cells:
    """Squares of `size` m from the catchment's south-western limits, or one cell for all of it."""
    places = np.array(pixels.cell_coordinates())[:, pixels.cells]
    if size is None:
        y, x = places.mean(1, keepdims=True).tolist()
        centre = {"type": "points", "y": y, "x": x, "crs": pixels.crs}
        return Cells(centre, np.zeros(len(pixels.cells), int), np.ones(1, bool))
    corner = places.min(1) - np.array(pixels.spacing) / 2
    rows_and_columns = ((places - corner[:, None]) // size).astype(int)
    shape = rows_and_columns.max(1) + 1
    owners = np.ravel_multi_index(tuple(rows_and_columns), shape)
    inside = np.bincount(owners, minlength=shape.prod()) * np.prod(pixels.spacing) / size**2
    grid = {
        "type": "uniform_rectilinear", "shape": shape.tolist(), "spacing": [size, size],
        "origin": (corner + size / 2).tolist(), "crs": pixels.crs,
        "mask": (inside >= LEAST_INSIDE).astype(int).tolist(),
    }  # fmt: skip
    return Cells(grid, owners, inside >= LEAST_INSIDE)


@functools.cache
def _maps(data: Path) -> dict[pd.Timestamp, observed.Seen]:
    folder, pixels, notes = MapFolder(_folder(data) / "snow_maps"), _pixels(data), list[str]()
    taken = folder.maps(notes.append)
    return {
        pd.Timestamp(taken[path].day): observed.seen_in(folder, path, coding, pixels)
        for path, coding in observed.codings_for(folder, taken, pixels, notes.append).items()
    }


def observed_cover(data: Path, size: float | None) -> pd.DataFrame:
    """By (date, cell): the snowy share of the clear area, or NaN where too little is clear."""
    cells, rows = coarse_cells(_pixels(data), size), {}
    for day, seen in _maps(data).items():
        clear, snowy = map(cells.mean, seen)
        rows[day] = snowy / np.where(cells.runs & (clear >= LEAST_CLEAR), clear, np.nan)
    return pd.DataFrame(rows).T


@functools.cache
def modelled_cover(data: Path, size: float | None, run: str) -> pd.DataFrame:
    """By (date, cell). A cell lies at the mean height of its pixels."""
    fine, config = load_config(_folder(data) / "rofental.yaml"), dict(RUNS[run])
    pixels = _pixels(data)
    cells = coarse_cells(pixels, size)
    heights = cells.mean(pixels.elevation[pixels.cells]).tolist()
    site = {"elevation": heights, "utc_offset": fine.site["utc_offset"]}
    if "subgrid" in config:
        dem = {"dem": fine.grid.dem, "crs": fine.grid.crs, "mask": fine.grid.mask}
        config["subgrid"] = dem | config["subgrid"]
    model = bmi_snow.BmiSnow()
    model.initialize(
        {**config, "grid": cells.grid, "site": site, "forcing": fine.forcing, "time": fine.time}
    )
    rows = {}
    for day in _maps(data):
        model.update_until((day + OVERPASS - pd.Timestamp(str(fine.time.start))).total_seconds())
        rows[day] = model.get_value_ptr("surface_snow_area_fraction").copy()
    model.finalize()
    return pd.DataFrame(rows).T


def errors(data: Path, size: float | None, run: str) -> pd.Series:
    """Bias and RMSE over all cells and dates that are scored."""
    misses = (modelled_cover(data, size, run) - observed_cover(data, size)).to_numpy()
    return pd.Series({"bias": np.nanmean(misses), "rmse": np.sqrt(np.nanmean(misses**2))})


def cover_table(data: Path) -> str:
    """The whole catchment's cover on each date, and the errors on both sizes of cell."""

    def by_date(cover: pd.DataFrame) -> list[str]:
        return [f"{each:.2f}" for each in cover[0]]

    seen = observed_cover(data, None)
    rows = [["observed", *by_date(seen), "", ""]]
    for run in RUNS:
        scores = (pair(errors(data, size, run)) for size in SIZES.values())
        rows.append([run, *by_date(modelled_cover(data, None, run)), *scores])
    return table(["", *(f"{day.day} {day:%b}" for day in seen.index), *SIZES], rows)


if __name__ == "__main__":
    print(cover_table(Path(sys.argv[1]).absolute()))
