"""Niu and Yang's two cover laws on coarse cells of Rofental."""

import coarse_cover
import numpy as np
import pytest
from pytest import approx

from bmi_snow.geo.grid import from_axes

EQ_2, EQ_4 = "`clm-old`, eq 2", "`clm`, eq 4"


def test_a_coarse_cell_has_its_own_pixels_and_needs_half_of_them():
    fine = from_axes(50.0 + 100 * np.arange(4), 1050.0 + 100 * np.arange(5), False)
    cells = coarse_cover.coarse_cells(fine.masked(np.arange(20) != 19), 200.0)
    assert (cells.grid["origin"], cells.grid["shape"]) == ([100, 1100], [2, 3])
    assert cells.mean(np.arange(19.0)).tolist() == [3, 5, 6.5, 13, 15, 14]
    assert cells.runs.tolist() == [True] * 5 + [False]


def test_the_catchments_cover_is_that_of_the_maps_own_pixels(data):
    rasterio = pytest.importorskip("rasterio")
    folder = data / "basins/rofental"
    with rasterio.open(folder / "roi_rofental_100.asc") as roi:
        points = np.column_stack(roi.xy(*np.nonzero(roi.read(1) == 1)))
    expected = []
    for path in sorted((folder / "snow_maps").glob("*.tif")):
        with rasterio.open(path) as file:
            codes = file.read(1)[rasterio.transform.rowcol(file.transform, *points.T)]
        expected.append((codes == 100).sum() / (codes <= 100).sum())
    assert coarse_cover.observed_cover(data, None)[0].tolist() == approx(expected, abs=0.01)


def test_eq_4_is_barely_nearer_than_eq_2_and_bands_help_far_more(data):
    old, new, in_bands = (
        coarse_cover.errors(data, 3000.0, run) for run in (EQ_2, EQ_4, "`clm` in bands")
    )
    assert old["bias"] < -0.05 < 0.05 < new["bias"]
    assert 0 < old["rmse"] - new["rmse"] < 0.03
    assert in_bands["rmse"] < new["rmse"] - 0.07
