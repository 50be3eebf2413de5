"""The grid that a DEM gives, and the DEMs that are refused."""

import sys
from pathlib import Path

import numpy as np
import pyproj
import pytest
import support as s
import xarray as xr
from dems import SOUTH, WEST, grid_of, write
from pytest import approx
from rasterio.transform import Affine

import bmi_snow
from bmi_snow.builder.cell_values import cell_values
from bmi_snow.builder.grids import build_grid
from bmi_snow.config.loading import changed, validate
from bmi_snow.config.schema import FieldInFile
from bmi_snow.errors import InputError
from bmi_snow.geo.grid import from_axes
from bmi_snow.geo.rasters.wanted import Wanted

pytestmark = pytest.mark.usefixtures("folder")

HEIGHTS = 2000 + 10.0 * np.arange(5)[:, None] + np.arange(6)
Y, X = SOUTH + 50 + 100 * np.arange(5), WEST + 50 + 100 * np.arange(6)
DAY = {"forcing": s.SYNTHETIC, "time": {"start": "2001-01-05", "end": "2001-01-06"}}
COLORADO = {"crs": "EPSG:2232", "south": 1.6e6, "west": 2.7e6}  # in US survey feet


def ascii_grid():
    header = f"ncols 6\nnrows 5\nxllcorner {WEST}\nyllcorner {SOUTH}\ncellsize 100"
    np.savetxt("dem.asc", HEIGHTS[::-1], header=header, comments="")
    return "dem.asc"


def netcdf(change=lambda dataset: dataset, **attributes):
    dataset = xr.Dataset(
        {"Band1": (("y", "x"), HEIGHTS, {"grid_mapping": "crs", **attributes})},
        {"y": ("y", Y, {"units": "m"}), "x": ("x", X, {"units": "m"})},
    )
    dataset["crs"] = (), 0, pyproj.CRS(32632).to_cf()
    change(dataset).to_netcdf("dem.nc")
    return "dem.nc"


def with_values(value, *places):
    heights = HEIGHTS.copy()
    for place in places:
        heights[place] = value
    return heights


def axes_in(units, metres):
    return lambda dataset: dataset.assign_coords(
        {name: (name, dataset[name].values / metres, {"units": units}) for name in "yx"}
    )


FILES = {
    "GeoTIFF": lambda: grid_of(write(HEIGHTS)),
    "integers": lambda: grid_of(write(HEIGHTS.astype("int16"))),
    "south up": lambda: grid_of(
        write(HEIGHTS[::-1], transform=Affine(100, 0, WEST, 0, 100, SOUTH))
    ),
    "ASCII": lambda: grid_of(ascii_grid(), crs="EPSG:32632"),
    "twice the system": lambda: grid_of(write(HEIGHTS), crs="+proj=utm +zone=32 +datum=WGS84"),
    "NetCDF": lambda: grid_of(netcdf()),
    "falling": lambda: grid_of(netcdf(lambda each: each.isel(y=slice(None, None, -1)))),
    "transposed": lambda: grid_of(netcdf(lambda each: each.transpose().expand_dims("time"))),
    "kilometres": lambda: grid_of(netcdf(axes_in("km", 1e3))),
    "unmapped": lambda: grid_of(netcdf(lambda each: each.drop_vars("crs")), crs=32632),
}


@pytest.mark.parametrize("kind", FILES)
def test_every_format_gives_the_same_grid(kind):
    grid = FILES[kind]()
    assert (grid.type, grid.shape, grid.notes) == ("uniform_rectilinear", (5, 6), ())
    assert [*grid.y, *grid.x, *grid.spacing] == approx([*Y, *X, 100, 100], abs=1e-5)
    np.testing.assert_array_equal(grid.elevation, HEIGHTS.ravel())
    corner = pyproj.Transformer.from_crs(32632, 4326).transform(X[-1], Y[-1])
    assert [each[-1] for each in grid.positions().values()] == approx(corner, abs=1e-9)


def test_a_dem_in_degrees_gives_a_grid_in_degrees():
    axes = {"lat": np.float32(46 + Y % 1000 / 1e5), "lon": np.float32(10 + X % 1000 / 1e5)}
    xr.Dataset({"z": (("lat", "lon"), HEIGHTS)}, axes).to_netcdf("dem.nc")
    stated, bare = (
        write(HEIGHTS, 0.001, 46, 10, crs, path) for crs, path in ((4326, "a.tif"), (None, "b.tif"))
    )
    for grid in grid_of("dem.nc"), grid_of(stated), grid_of(bare, units="degrees"):
        assert (grid.type, grid.geographic) == ("uniform_rectilinear", True)
        assert [each[-1] for each in grid.positions().values()] == approx([46.0045, 10.0055])


def test_the_heights_among_other_variables_are_found_or_asked_for():
    path = netcdf(lambda each: each.assign(other=each.Band1 / 2))
    with pytest.raises(InputError, match="'variable': Band1, other"):
        grid_of(path)
    assert grid_of({"path": path, "variable": "other"}).elevation[0] == 1000
    path = netcdf(lambda each: each.assign(elevation=each.Band1.copy(data=HEIGHTS + 1)))
    assert grid_of(path).elevation[0] == 2001


def test_a_tile_has_its_rows_whatever_the_forcings_grid():
    mask = write((HEIGHTS % 2).astype("uint8"), crs=None, path="mask.tif")
    section = validate({"grid": {"dem": write(HEIGHTS), "mask": mask}}).grid
    coarse = from_axes(np.array([46.0, 47]), np.array([10.0, 11]), geographic=True)
    for of_forcing in None, coarse, build_grid(section, None):
        tile = build_grid(section, of_forcing, slice(12, 24))
        np.testing.assert_array_equal(tile.elevation, HEIGHTS[2:4].ravel())
        assert (tile.cells.tolist(), tile.whole.shape) == ([1, 3, 5, 7, 9, 11], (5, 6))
    assert build_grid(section, tile).span == slice(12, 24)


def test_a_file_is_read_once_until_it_changes():
    first = grid_of(write(HEIGHTS))
    assert grid_of("dem.tif").elevation is first.elevation
    assert grid_of(write(HEIGHTS + 1)).elevation[0] == 2001


def test_holes_are_counted_and_placed_unless_they_are_masked():
    heights = with_values(-9999, (1, 1), (1, 2), (3, 4))
    path = write(heights, nodata=-9999)
    message = r"3 of the cells .* 2 holes: at x 600150, y 5200150; x 600450, y 5200350\. Fill"
    with pytest.raises(InputError, match=message):
        grid_of(path)
    grid = grid_of(path, mask=heights > 0)
    assert (len(grid.cells), grid.notes) == (27, ())


def test_no_data_round_the_edge_is_masked_with_a_note():
    path = write(with_values(np.nan, 0, (1, 1), (2, 2)))
    assert len(grid_of(path).cells) == 22
    assert "no data in 8 of its 30 cells" in grid_of(path).notes[0]
    assert "no data in 2 of the mask's 24 cells" in grid_of(path, mask=HEIGHTS > 2009).notes[0]
    with pytest.raises(InputError, match=r"no data in any cell of grid\.mask"):
        grid_of(path, mask=HEIGHTS < 2009)


@pytest.mark.parametrize("code", [-9999, -32768, 32767, 9999, -3.4028235e38, np.inf])
def test_an_undeclared_code_is_no_height(code):
    grid = grid_of(write(with_values(code, 0)))
    assert (len(grid.cells), np.nanmin(grid.elevation)) == (24, 2010)
    assert f"{code:g} in 6 cells, which is taken to mean no data" in grid.notes[0]
    with pytest.raises(InputError, match="1 hole: at x 600250, y 5200250"):
        grid_of(write(with_values(code, (2, 2))))


IN_FEET = {
    "band": lambda: grid_of(write(HEIGHTS / 0.3048, units="ft")),
    "attribute": lambda: grid_of(
        netcdf(lambda each: each.assign(Band1=each.Band1.copy(data=HEIGHTS / 0.3048)), units="Feet")
    ),
    "key": lambda: grid_of({"path": write(HEIGHTS / 0.3048, units="m"), "units": "ft"}),
    "system": lambda: grid_of(write(HEIGHTS * 3937 / 1200, crs="EPSG:26913+6360")),
    "grid.crs": lambda: grid_of(write(HEIGHTS * 3937 / 1200, crs=None), crs="EPSG:26913+6360"),
}


@pytest.mark.parametrize("stated_by", IN_FEET)
def test_heights_in_feet_are_converted(stated_by):
    grid = IN_FEET[stated_by]()
    assert grid.elevation == approx(HEIGHTS.ravel(), rel=1e-8)
    assert "converted to metres" in grid.notes[0]


def test_coordinates_in_feet_are_converted_and_serve_a_mask():
    mask = write((HEIGHTS % 2).astype("uint8"), path="mask.tif", **{**COLORADO, "crs": None})
    grid = grid_of(write(HEIGHTS, units="m", **COLORADO), mask=mask)
    assert grid.spacing == approx([100 * 1200 / 3937] * 2)
    assert grid.cells.tolist() == list(range(1, 30, 2))
    corner = pyproj.Transformer.from_crs(2232, 4269).transform(2.7e6 + 50, 1.6e6 + 50)
    assert (grid.latitude[0], grid.longitude[0]) == approx(corner, abs=1e-8)


def test_a_height_is_judged_by_its_part_of_the_world():
    assert grid_of(write(HEIGHTS + 6000, 0.001, 28, 87, 4326)).notes == ()
    with pytest.raises(InputError, match=r"reaches 8045 .* in feet, that is 2452 m"):
        grid_of(write(HEIGHTS + 6000))
    assert grid_of({"path": "dem.tif", "units": "m"}).elevation.max() == 8045


def uneven(dataset):
    return dataset.assign_coords(x=("x", np.add(X, [0, 0, 0, 0, 100, 300]), {"units": "m"}))


TURNED = Affine(96, 28, WEST, 28, -96, SOUTH)
REFUSED = {
    "states no projection .* EPSG:32632": lambda: grid_of(ascii_grid()),
    "states no projection .* EPSG:4326": lambda: grid_of(write(HEIGHTS, 0.001, 46, 10, None)),
    "does not fit WGS 84: that is in degrees": lambda: grid_of(ascii_grid(), crs=4326),
    "If those are degrees": lambda: grid_of(write(HEIGHTS, 0.001, 46, 10)),
    "off the Earth": lambda: grid_of(write(HEIGHTS, west=1e9)),
    "has no coordinates": lambda: grid_of(netcdf(lambda each: each.drop_vars(["y", "x"]))),
    "is rotated": lambda: grid_of(write(HEIGHTS, transform=TURNED)),
    "neither projected nor in degrees": lambda: grid_of(write(HEIGHTS, 0.001, 50, 5, 4807)),
    "unevenly spaced": lambda: grid_of(netcdf(uneven)),
    "at least 2 of each": lambda: grid_of(write(HEIGHTS[:1])),
    "no data in any cell": lambda: grid_of(write(HEIGHTS * np.nan)),
    "If its heights are in feet": lambda: grid_of(write(HEIGHTS * 6, 0.001, 28, 87, 4326)),
    "whether its heights are in feet or metres": lambda: grid_of(write(HEIGHTS, **COLORADO)),
    "coordinates that are not in metres": lambda: grid_of(
        netcdf(lambda each: axes_in("ft", 0.3048)(each.drop_vars("crs"))), crs=32632
    ),
    "1 heights outside -500 to 9000 m": lambda: grid_of(write(with_values(-1234, (2, 2)))),
    "does not convert to m": lambda: grid_of(netcdf(units="m2 s-2")),
    "leave grid.shape out": lambda: grid_of(write(HEIGHTS), shape=[5, 6]),
    "leave grid.type out": lambda: grid_of(write(HEIGHTS), type="points"),
    "grid.units is degrees": lambda: grid_of(write(HEIGHTS), units="degrees"),
    "There is no file": lambda: grid_of("absent.tif"),
    "Did you mean 'units'": lambda: grid_of({"path": write(HEIGHTS), "unit": "ft"}),
}


@pytest.mark.parametrize("message", REFUSED)
def test_a_dem_that_cannot_be_trusted_is_refused(message):
    with pytest.raises(InputError, match=message):
        REFUSED[message]()


DOUBTED = {
    "but 50.04 by 50.12 m on the ground": lambda: grid_of(write(HEIGHTS, south=8399737, crs=3857)),
    "far outside the area": lambda: grid_of(write(HEIGHTS, crs=2056)),
    "its own system, WGS 84 / UTM zone 32N": lambda: grid_of(write(HEIGHTS), crs=32633),
    "no mountain in that part of the world": lambda: grid_of(write(HEIGHTS + 3500)),
    "steeper than 64 degrees": lambda: grid_of(write(HEIGHTS, 5)),
    "exactly 0 in 6 cells": lambda: grid_of(write(with_values(0, 0))),
}


@pytest.mark.parametrize("note", DOUBTED)
def test_a_doubtful_dem_is_noted(note):
    assert note in " ".join(DOUBTED[note]().notes)


def test_an_aspect_is_averaged_as_a_direction(monkeypatch):
    monkeypatch.setattr(Wanted, "require_valid", lambda *_: None)
    grid = grid_of(write(HEIGHTS[:2, :2]))

    def regridded(values, size):
        field = FieldInFile(path=write(values, size, path="aspect.tif"))
        return cell_values("aspect", field, grid, "degree").tolist()

    assert regridded(np.tile([350.0, 30, 100, 120], (4, 1)), 50) == approx([10, 110, 10, 110])
    assert regridded([[359.9, 0.1], [123.4, 270]], 100) == [359.9, 0.1, 123.4, 270]


def test_a_missing_library_is_named(monkeypatch):
    path = write(HEIGHTS)
    monkeypatch.setitem(sys.modules, "rasterio", None)
    with pytest.raises(InputError, match=r"bmi-snow\[raster\]"):
        grid_of(path)


def test_a_changed_configuration_keeps_the_dem():
    config = validate({"grid": {"dem": {"path": "dem.tif", "units": "ft"}}})
    assert changed(config, {"scheme": "isba"}).grid.dem == config.grid.dem


def test_no_output_overwrites_the_dem():
    before = Path(netcdf()).read_bytes()
    with pytest.raises(InputError, match="would overwrite an input"):
        bmi_snow.run({**DAY, "grid": {"dem": "dem.nc"}, "output": {"path": "dem.nc"}})
    assert Path("dem.nc").read_bytes() == before
