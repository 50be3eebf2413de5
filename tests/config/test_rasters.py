"""Values by cell from rasters. Most hold a plane, which is its own mean and interpolation."""

import sys
import tracemalloc
from pathlib import Path

import numpy as np
import pyproj
import pytest
import rasterio
import support as s
import xarray as xr
from pytest import approx
from rasterio.transform import Affine

import bmi_snow
from bmi_snow import BmiSnowError
from bmi_snow.geo.rasters import resampling

pytestmark = pytest.mark.usefixtures("folder")

SOUTH, WEST = 5_200_000.0, 600_000.0
BARE = {"type": "uniform_rectilinear", "shape": [2, 3], "spacing": [100, 100]}
LOCAL = {**BARE, "origin": [SOUTH + 50, WEST + 50]}
UTM = {**LOCAL, "crs": "EPSG:32632"}
X, Y = (
    each.ravel()
    for each in np.meshgrid(WEST + [50, 150, 250] * np.ones(3), SOUTH + np.array([50, 150]))
)
TO_DEGREES = pyproj.Transformer.from_crs(32632, 4326, always_xy=True).transform
LON, LAT = TO_DEGREES(X, Y)
DAY = {"forcing": s.SYNTHETIC, "time": {"start": "2001-01-05", "end": "2001-01-06"}}


def plane(y, x):
    return 2000 + 0.5 * (y - SOUTH) + 0.2 * (x - WEST)


def plane_in_degrees(latitude, longitude):
    return 2000 + 3000 * (latitude - 46.9) + 1000 * (longitude - 10.3)


def tiff(values, size=100.0, south=SOUTH, west=WEST, crs="EPSG:32632", path="r.tif", **options):
    """The first row of the values is the northern."""
    values = np.array(values, ndmin=3)
    bands, rows, columns = values.shape
    options.setdefault("transform", Affine(size, 0, west, 0, -size, south + rows * size))
    with rasterio.open(
        path, "w", "GTiff", columns, rows, bands, crs, dtype=values.dtype, **options
    ) as file:
        file.write(values)
    return path


def sampled(function, size, south, west, count, **options):
    centres = size * (np.arange(count) + 0.5)
    return tiff(function(south + centres[::-1, None], west + centres), size, south, west, **options)


def in_degrees(**options):
    return sampled(plane_in_degrees, 0.0004, 46.92, 10.29, 120, **{"crs": "EPSG:4326", **options})


def ascii_grid(rows, corner=f"xllcorner {WEST}\nyllcorner {SOUTH}"):
    Path("r.asc").write_text(
        f"ncols 3\nnrows 2\n{corner}\ncellsize 100\nNODATA_value -9999\n{rows}\n"
    )
    return "r.asc"


def field(values, coordinates, dimensions=None):
    xr.DataArray(values, coordinates, dimensions or list(coordinates), "elevation").to_netcdf(
        "r.nc"
    )
    return "r.nc"


def read(source, grid=UTM, name="elevation", **config):
    return s.get(s.start("htessel", grid=grid, site={name: source}, **config), name)


def running(mask, grid=UTM):
    return np.isfinite(s.get(s.start("isba", grid={**grid, "mask": mask}), s.SWE)).tolist()


def forcing(coordinates, dimensions, shape, **attributes):
    time = {"time": ("time", np.arange(3.0), {"units": "hours since 2000-01-01"})}
    variables = {
        name: (
            ("time", *dimensions),
            np.full((3, *shape), s.COLD_NIGHT[short]),
            {"units": units, **attributes},
        )
        for short, (name, units) in s.ALMA.items()
    }
    xr.Dataset(variables, {**time, **coordinates}).to_netcdf("f.nc")
    return {"path": "f.nc"}


@pytest.mark.parametrize(
    "corner",
    [f"xllcorner {WEST}\nyllcorner {SOUTH}", f"XLLCENTER {WEST + 50}\nYLLCENTER {SOUTH + 50}"],
)
def test_an_ascii_grid_keeps_north_up_and_all_its_digits(corner, caplog):
    assert read(ascii_grid("4 5 6\n1 2 3000.1234", corner)).tolist() == [1, 2, 3000.1234, 4, 5, 6]
    assert not caplog.text


def test_falling_y_takes_the_northern_row_first():
    grid = {"type": "rectilinear", "y": [SOUTH + 150, SOUTH + 50], "x": X[:3].tolist()}
    assert read(ascii_grid("4 5 6\n1 2 3"), grid).tolist() == [4, 5, 6, 1, 2, 3]


def test_a_grid_without_coordinates_takes_the_southern_row_first(caplog):
    assert read(ascii_grid("4 5 6\n1 2 3"), BARE).tolist() == [1, 2, 3, 4, 5, 6]
    assert "southern row is the grid's first" in caplog.text
    south_up = tiff([[1, 2, 3], [4, 5, 6.0]], transform=Affine(100, 0, WEST, 0, 100, SOUTH))
    assert read(south_up, BARE).tolist() == read(south_up).tolist() == [1, 2, 3, 4, 5, 6]
    with pytest.raises(BmiSnowError, match=r"shape \(2, 3\).*grid.origin"):
        read("r.asc", {**BARE, "shape": [3, 2]})


@pytest.mark.parametrize(
    ("rows", "cause"),
    [("4 5 6\n1 NA 3", "line 8"), ("4 5 6 7\n1 2 3", "has 7 values"), ("4 5 6\n1", "has 4 values")],
)
def test_a_damaged_ascii_grid_is_refused(rows, cause):
    with pytest.raises(BmiSnowError, match=cause):
        read(ascii_grid(rows))


def test_a_finer_raster_is_averaged_by_area():
    pixels = np.random.default_rng(0).uniform(0, 3000, (5, 8))
    # Pixels of 40 m are cut into those of 20 m, of which a cell holds 5 by 5.
    halves = np.kron(pixels[::-1], np.ones((2, 2)))[:, :15]
    assert read(tiff(pixels, 40)) == approx(halves.reshape(2, 5, 3, 5).mean((1, 3)).ravel())


def test_a_coarser_raster_is_interpolated():
    assert read(sampled(plane, 700, SOUTH - 1000, WEST - 900, 4)) == approx(plane(Y, X))


def test_a_mean_of_equal_pixels_is_exact():
    whole = tiff(np.ones((40, 40)), 13.7, SOUTH - 20, WEST - 20)
    assert read(whole, name="forest_fraction").tolist() == [1] * 6


def test_a_turned_raster():
    turned = Affine(120, -90, WEST - 100, -90, -120, SOUTH + 2000)
    column, row = np.meshgrid(np.arange(20) + 0.5, np.arange(20) + 0.5)
    x, y = WEST - 100 + 120 * column - 90 * row, SOUTH + 2000 - 90 * column - 120 * row
    assert read(tiff(plane(y, x), transform=turned)) == approx(plane(Y, X))


def test_bands_scale_offset_units_and_no_data():
    packed = np.full((2, 4, 6), 100, "int16")
    packed[1], packed[1, 0, 0] = 400, -1
    with rasterio.open(tiff(packed, 50, nodata=-1), "r+") as file:
        file.scales, file.offsets, file.units = (1, 2), (0, 200), ("m", "ft")
        file.descriptions = ("first", "height")
    for band in (2, "height"):
        assert read({"path": "r.tif", "variable": band}) == approx([304.8] * 6)
    with pytest.raises(BmiSnowError, match="has 2 bands"):
        read("r.tif")
    with pytest.raises(BmiSnowError, match=r"Unknown band.*height"):
        read({"path": "r.tif", "variable": "heigt"})


def test_an_undeclared_code_is_not_averaged_away():
    pixels = np.full((20, 30), 2000.0)
    pixels[3, 3] = -9999
    with pytest.raises(BmiSnowError, match=r"-9999 m in a pixel of .*r\.tif"):
        read(tiff(pixels, 10))


def test_choices_and_masks_go_by_the_most_area():
    kinds = np.tile([[0, 0, 5], [5, 5, 5], [1, 1, 2]], (2, 3)).astype("uint8")
    kinds[:3, :3] = [[4, 4, 4], [4, 0, 0], [0, 2, 2]]
    assert read(tiff(kinds, 100 / 3), name="forest_type").tolist() == [5, 5, 5, 4, 5, 5]
    assert read(tiff([[0, 4.0]], 200), name="forest_type").tolist() == [0, 0, 4] * 2
    flags = np.array([[7, 9, 0, 0], [0, 3, 0, 1], [1, 255, 1, 1], [255, 255, 1, 1]], "uint8")
    assert running(tiff(flags, 50, nodata=255)) == [False, True, False, True, False, False]


def test_cells_that_are_not_covered_are_refused_unless_masked():
    narrow = tiff([[3, 4], [1, 2.0]])
    with pytest.raises(BmiSnowError, match=r"elevation: .*r\.tif does not cover 2 of 6.*cell 2"):
        read(narrow)
    assert read(narrow, {**UTM, "mask": narrow})[[0, 1, 3, 4]].tolist() == [1, 2, 3, 4]
    with pytest.raises(BmiSnowError, match=r"grid\.mask: .*does not cover 6 of 6"):
        running(tiff([[1.0]], west=0))


def test_degrees_onto_metres_and_back():
    assert read(in_degrees()) == approx(plane_in_degrees(LAT, LON), abs=0.1)
    points = {"type": "points", "y": LAT.tolist(), "x": LON.tolist(), "units": "degrees"}
    assert read(sampled(plane, 30, SOUTH - 60, WEST - 60, 20), points) == approx(plane(Y, X))
    unstated = sampled(plane, 30, SOUTH - 60, WEST - 60, 20, crs=None)
    assert read(unstated, {**points, "crs": 32632}) == approx(plane(Y, X))
    with pytest.raises(BmiSnowError, match=r"states no coordinate system.*grid\.crs"):
        read(unstated, points)
    with pytest.raises(BmiSnowError, match=r"is in degrees.*grid\.crs"):
        read(in_degrees(), LOCAL)


def test_a_system_that_is_assumed_is_named(caplog):
    assert read(sampled(plane, 50, SOUTH, WEST, 6), LOCAL) == approx(plane(Y, X))
    assert "is assumed: WGS 84 / UTM zone 32N" in caplog.text


@pytest.mark.parametrize("first", [-180, 0])
def test_longitudes_go_round_the_globe(first):
    longitude = first + np.arange(360.0)
    values = np.tile(1000 + 10 * (longitude % 90), (2, 1))
    source = field(values, {"lat": [50.0, 40.0], "lon": longitude})
    places = [-0.75, 359.25, 179.25, -100, 260]
    grid = {"type": "points", "y": [45] * 5, "x": places, "units": "degrees"}
    assert read(source, grid) == approx([0.75 * 1890 + 0.25 * 1000] * 3 + [1800] * 2)


def test_netcdf_in_km_with_x_first():
    y, x = SOUTH + 275 - 50.0 * np.arange(7), WEST - 75 + 50.0 * np.arange(9)
    km = {"units": "km"}
    source = field(plane(y, x[:, None]), {"x": ("x", x / 1e3, km), "y": ("y", y / 1e3, km)})
    assert read(source) == approx(plane(Y, X))
    points = {"type": "points", "y": Y.tolist(), "x": X.tolist()}
    assert read(source, points) == approx(plane(Y, X))


def test_a_curvilinear_field():
    x, y = np.meshgrid(WEST - 300 + 170.0 * np.arange(6), SOUTH - 300 + 170.0 * np.arange(5))
    longitude, latitude = TO_DEGREES(x, y)
    cell = ("south_north", "west_east")
    source = field(plane(y, x), {"lat": (cell, latitude), "lon": (cell, longitude)}, cell)
    assert read(source) == approx(plane(Y, X), abs=0.01)


def test_a_curvilinear_grid(caplog):
    cell = ("south_north", "west_east")
    places = {"XLAT": (cell, LAT.reshape(2, 3)), "XLONG": (cell, LON.reshape(2, 3))}
    weather = forcing(places, cell, (2, 3))
    pixels = np.random.default_rng(1).uniform(0, 3000, (8, 12))
    means = pixels[::-1].reshape(2, 4, 3, 4).mean((1, 3)).ravel()
    assert read(tiff(pixels, 25), {}, forcing=weather) == approx(means)
    values = np.arange(6.0).reshape(2, 3)
    assert read(field(values, places, cell), {}, forcing=weather).tolist() == list(range(6))
    assert "as stored" not in caplog.text
    flipped = {name: (cell, each[::-1]) for name, (_, each) in places.items()}
    turned = read(field(values, flipped, cell), {}, forcing=weather)
    assert turned == approx(values[::-1].ravel(), abs=1e-3)
    far = {name: (cell, each + 5) for name, (_, each) in places.items()}
    assert read(field(values, far, cell), {}, forcing=weather).tolist() == list(range(6))
    assert "put them elsewhere" in caplog.text


def test_a_rotated_grid():
    pole = {
        "grid_mapping_name": "rotated_latitude_longitude",
        "grid_north_pole_latitude": 90 - 46.94,
        "grid_north_pole_longitude": 10.31 - 180,
    }
    degrees = {"units": "degrees"}
    axes = {"rlat": ("rlat", [0, 0.004], degrees), "rlon": ("rlon", [0, 0.004], degrees)}
    weather = forcing({**axes, "pole": ((), 0, pole)}, list(axes), (2, 2), grid_mapping="pole")
    east = 0.004 / np.cos(np.radians(46.94))
    right = plane_in_degrees(46.94 + np.array([[0], [0.004]]), 10.31 + np.array([0, east]))
    assert read(in_degrees(), {}, forcing=weather) == approx(right.ravel(), abs=0.1)


def test_a_configured_pole_turns_the_degrees():
    pole = "+proj=ob_tran +o_proj=longlat +o_lat_p=39.25 +o_lon_p=0 +lon_0=18 +R=6371229"
    model = s.start(grid={"type": "points", "y": [1], "x": [0], "units": "degrees", "crs": pole})
    assert [s.one(model, "latitude"), s.one(model, "longitude")] == approx([51.75, 18])


@pytest.mark.slow
def test_a_configured_system_places_the_cells_and_reaches_the_output():
    with bmi_snow.run({**DAY, "grid": UTM, "output": {"path": "o.nc"}}) as result:
        assert pyproj.CRS.from_cf(result["crs"].attrs).to_epsg() == 32632
        assert result["lat"].values.ravel() == approx(LAT)
    s.assert_follows_cf("o.nc")
    assert s.get(s.start(grid=UTM), "longitude") == approx(LON)
    station = forcing({"lat": 10.0, "lon": 20.0}, (), ())
    assert s.get(s.start(grid=UTM, forcing=station), "latitude") == approx(LAT)
    assert read(12, name="latitude").tolist() == [12] * 6


@pytest.mark.parametrize(("units", "scale"), [({}, 1), ({"units": "m"}, 1200 / 3937)])
def test_a_grid_in_feet(units, scale):
    x, y = pyproj.Proj(2232)(-106, 39.5)
    grid = {"type": "points", "y": [scale * y], "x": [scale * x], "crs": "EPSG:2232", **units}
    assert read(tiff([[1, 2, 3.0]], 10, y - 5, x - 15, crs=None), grid) == approx([2])
    assert s.get(s.start(grid=grid), "latitude") == approx([39.5])


@pytest.mark.parametrize(
    ("grid", "cause"),
    [
        ({**LOCAL, "crs": "EPSG:0"}, "no system of map coordinates"),
        ({**BARE, "crs": "EPSG:32632"}, "needs a grid with coordinates"),
        ({**LOCAL, "crs": "EPSG:4326"}, "is in degrees, and the grid is not"),
        ({**UTM, "origin": [0, 1e9]}, "outside the area"),
    ],
)
def test_a_system_that_cannot_be_the_grids_is_refused(grid, cause):
    with pytest.raises(BmiSnowError, match=cause):
        s.start(grid=grid)


@pytest.mark.slow
def test_windows_and_tiles_give_the_values_of_the_whole(monkeypatch):
    random = np.random.default_rng(2)
    snow = tiff(random.uniform(1, 99, (120, 120)), 0.0004, 46.92, 10.29, "EPSG:4326")
    mask = tiff(random.integers(0, 3, (5, 3)).astype("uint8"), path="mask.tif")
    config = {**DAY, "scheme": "isba", "grid": {**UTM, "shape": [5, 3], "mask": mask}}
    config["initial"] = {s.SWE: snow}
    whole = bmi_snow.run(config)
    assert len(np.unique(whole[s.SWE][0])) > 5
    with bmi_snow.run({**config, "output": {"path": "o.nc"}}, scheduler=1, tiles=3) as tiled:
        xr.testing.assert_equal(tiled.load(), whole)
    monkeypatch.setattr(resampling, "_WINDOW", 30)
    xr.testing.assert_equal(bmi_snow.run(config), whole)


def test_members_get_the_value_of_a_single_run_and_one_note(caplog):
    pixels = tiff(np.random.default_rng(3).uniform(1000, 3000, (8, 8)), 25)
    site = {"elevation": pixels, "forcing_elevation": 2000}
    config = {**DAY, "grid": {**UTM, "shape": [1, 1]}, "site": site}
    members = bmi_snow.ensemble(config, {"wind_min": (0.5, 0.5 + 1e-9)}, members=2)
    assert caplog.text.count("is regridded") == 1
    single = bmi_snow.compare({**config, "parameters": {"wind_min": 0.5}}, schemes=["hybrid"])
    assert members["swe"].values.ravel() == approx([single["swe"].item()] * 2)


def test_regridding_is_logged_once(caplog):
    source = sampled(plane, 50, SOUTH, WEST, 6)
    read(source, {**UTM, "mask": source}, forcing=forcing({}, (), ()))
    for name, method in (("elevation", "averaging"), ("grid.mask", "majority")):
        assert (
            caplog.text.count(f"{name} is regridded from {Path(source).absolute()}, by {method}")
            == 1
        )


def test_a_huge_raster_is_read_by_window_or_refused():
    side = 100_000
    where = Affine(1, 0, WEST, 0, -1, SOUTH + side)
    with rasterio.open(
        "r.tif", "w", "GTiff", side, side, 1, "EPSG:32632", where, "int16",
        tiled=True, sparse_ok=True, compress="deflate",
    ) as file:  # fmt: skip
        file.write(np.full((1, 200, 300), 7, "int16"), window=((side - 200, side), (0, 300)))
    assert read("r.tif").tolist() == [7] * 6
    corners = {"type": "points", "y": [SOUTH + 9, SOUTH + 9e4], "x": [WEST + 9, WEST + 9e4]}
    tracemalloc.start()
    values, peak = read("r.tif", corners), tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert values.tolist() == [7, 0]
    assert peak < 1e8
    with pytest.raises(BmiSnowError, match="too fine"):
        read("r.tif", {**UTM, "spacing": [3e4, 3e4]})


def test_files_that_cannot_be_read_are_named(monkeypatch):
    whole = Path(sampled(plane, 1, SOUTH, WEST, 300)).read_bytes()
    Path("cut.tif").write_bytes(whole[: len(whole) // 2])
    Path("text.tif").write_text("<VRTDataset/>")
    for name, cause in (("cut", "Cannot read"), ("text", "neither"), ("absent", "no file")):
        with pytest.raises(BmiSnowError, match=cause):
            read(f"{name}.tif")
    monkeypatch.setitem(sys.modules, "rasterio", None)
    with pytest.raises(BmiSnowError, match=r"bmi-snow\[raster\]"):
        read("r.tif")


@pytest.mark.parametrize("name", ["a b#1!.TIF", "zip+é%20;.tiff"])
def test_any_name(name):
    Path(tiff(np.full((2, 3), 5.0))).rename(name)
    assert read(name).tolist() == [5] * 6


@pytest.mark.slow
def test_a_host_without_rasters_loads_none_of_their_libraries(folder):
    code = "import sys, bmi_snow; bmi_snow.BmiSnow().initialize({}); print(*sys.modules)"
    assert not {"rasterio", "pyproj", "scipy.spatial"} & set(s.python(code, folder).split())
