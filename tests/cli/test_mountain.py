"""From a DEM and stations through `init` and `run` to pictures."""

import re
import sys
from pathlib import Path

import dems
import numpy as np
import pandas as pd
import pytest
import support as s
import xarray as xr
import yaml
from pytest import approx
from support import command

import bmi_snow
from bmi_snow.analysis.running import tiles

pytestmark = pytest.mark.usefixtures("folder")

SLOPE = 2000.0 + 30 * np.arange(4)[:, None] + np.zeros(5)


def write_stations(**silences):
    """Twenty days from 07:00 on 1 January, at two stations that are silent over these hours."""
    times = pd.date_range("2020-01-01 07:00", periods=480, freq="h", name="time")
    day = np.sin(np.pi * (times.hour.to_numpy() - 7.3) / 8.5).clip(0) * (times.hour < 17)
    weather = pd.DataFrame(
        {
            "air_temperature [degC]": -6 + 3 * day,
            "relative_humidity [%]": 80 - 10 * day,
            "wind_speed [m s-1]": 2 + day,
            "shortwave [W m-2]": 200 * day,
            "precipitation [mm]": 0.5 * (np.arange(480) % 50 < 6),
        },
        times,
    )
    for name in ("low", "high"):
        weather.drop(times[silences.get(name, slice(0))]).to_csv(f"{name}.csv")
    rows = [f"{n},{dems.WEST + 150},{dems.SOUTH + y},{z}\n" for n, y, z in
            (("low", 50, 2000), ("high", 350, 2090))]  # fmt: skip
    Path("list.csv").write_text("id,x,y,elevation\n" + "".join(rows))


def written(path="snow.yaml"):
    return yaml.safe_load(Path(path).read_text())


def budgets(said):
    """The rows of the water and energy tables, without the residuals."""
    return [
        {name.strip(): float(v) for name, v in re.findall(r"(?m)^ (\D+?) +(-?\d+\.\d{3}) *$", part)}
        for part in said.split("budget, gains positive")[1:]
    ]


def test_init_takes_the_longest_period_that_the_stations_cover(folder):
    write_stations(low=slice(50, 150), high=slice(100, 300))
    dems.write(SLOPE, crs=None)
    dems.write(1.0 * (SLOPE < 2080), crs=None, path="mask.tif")
    (folder / "sub").mkdir()
    said = command("init", "list.csv", "--dem", "dem.tif", "--crs", "EPSG:32632", "--mask",
                   "mask.tif", "--set", "forcing.stamp=start", "-o", "sub/a.yaml")  # fmt: skip
    for words in ("4 rows by 5 columns, of which 15 run", "2000 to 2060 m", "UTM zone 32N", "high"):
        assert words in said
    assert "starts without snow on 2020-01-08" in said
    # Both are silent until hour 150, which is 13:00 on the 7th. Days begin at midnight.
    assert list(map(str, written("sub/a.yaml")["time"].values())) == [
        "2020-01-08 00:00:00",
        "2020-01-21 07:00:00",
    ]
    command("run", "sub/a.yaml")
    with xr.open_dataset("sub/a.nc") as result:
        assert result[s.SWE][-1].count() == 15 and result[s.SWE][-1].min() > 10


def test_init_tells_the_files_by_their_content():
    write_stations()
    dems.write(SLOPE)
    command("init", "dem.tif", "list.csv", "--set", "time.end=2020-01-05")
    config = written()
    assert (config["grid"]["dem"]["path"], config["forcing"]) == (
        "dem.tif",
        {"stations": "list.csv"},
    )
    assert str(config["time"]["end"]).startswith("2020-01-05")
    one = pd.read_csv("low.csv").assign(id=range(480), lat=46.95, lon=10.3, elevation=2000)
    one.to_csv("one.csv", index=False)
    command("init", "one.csv", "dem.tif", "--force", "--set", "site.forcing_elevation=2000")
    assert written()["forcing"] == {"path": "one.csv"}
    command("init", "dem.tif", "--force")
    assert written()["site"] == {"forcing_elevation": 1800}


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("list.csv",), "grid.dem"),
        (("list.csv", "bare.tif"), "--crs"),
        (("list.csv", "bare.tif", "--dem", "dem.tif"), "Is bare.tif the DEM?"),
        (("list.csv", "low.csv", "dem.tif"), "name no other weather"),
        (("list.csv", "--example", "mountain"), "makes its own files"),
    ],
)
def test_init_says_what_is_wrong(folder, words, message):
    write_stations()
    dems.write(SLOPE)
    dems.write(SLOPE, crs=None, path="bare.tif")
    assert message in command("init", *words, fails=True)
    assert not list(folder.rglob("*.yaml"))


@pytest.mark.slow
def test_the_example_needs_no_extra_and_overwrites_nothing(folder, monkeypatch):
    monkeypatch.setitem(sys.modules, "rasterio", None)
    command("init", "--example", "mountain", "--set", "time.end=2000-11-15")
    assert "synthetic" in command("run", "mountain/snow.yaml")
    with xr.open_dataset("mountain/snow.nc") as result:
        rises = np.hypot(*np.gradient(result["surface_altitude"].values, 100.0))
        assert np.degrees(np.arctan(rises.max())) > 45
        assert result["land_ice_amount"][-1].max() > 50_000
        assert result["surface_snow_transport_flux"].min() < 0 < result[s.SWE].max()
    (folder / "mountain/snow.yaml").unlink()
    assert "dem.nc exists" in command("init", "--example", "mountain", fails=True)


def test_a_mountains_summary_adds_up():
    """A thaw on a cliff with a glacier, in degrees and so far north that the areas differ."""
    heights = 2000.0 + 20_000 / 6 * np.array([[0, 0.1, 1.2, 2]] * 5)
    dems.write(heights - 2000, (1.0, 0.1), 75.0, 10.0, "EPSG:4326", units="m")
    config = {
        "grid": {"dem": "dem.tif", "mask": [[0, 1, 1, 1]] * 5},
        "site": {"forcing_elevation": 1800, "ice_thickness": 10},
        "parameters": {"holding_depth": 0.05, "sliding_slope": 10},
        "forcing": s.SYNTHETIC,
        "time": {"start": "2001-06-10", "end": "2001-06-14"},
        "initial": {s.SWE: [[0, 0, 0, 40 * row] for row in range(5)]},
        "output": {"path": "snow.nc"},
    }
    Path("snow.yaml").write_text(yaml.safe_dump(config))
    water, energy = budgets(command("run", "snow.yaml"))
    for table in (water, energy):
        *terms, change = table.values()
        assert sum(terms) == approx(change, abs=0.005)
    with xr.open_dataset("snow.nc") as result:
        means = (86400 * result.drop_vars("time_bounds").sum("time", skipna=False)).weighted(
            np.cos(np.radians(result["lat"]))
        ).mean().to_pandas()  # fmt: skip
    melted, moved = means["land_ice_surface_melt_flux"], means["surface_snow_transport_flux"]
    assert melted > 1 and moved < -1
    assert water["outflow of melted firn and ice"] == approx(-melted, abs=1e-3)
    assert water["outflow of rain and snow"] == approx(melted - means[s.TO_SOIL], abs=1e-3)
    assert water["slid out of the domain"] == approx(moved, abs=1e-3)


def test_slides_in_tiles_are_refused_before_any_worker_starts(folder, monkeypatch):
    monkeypatch.delattr(tiles, "connected")
    config = {"grid": {"dem": dems.write(SLOPE)}, "forcing": s.SYNTHETIC, "output": {}}
    with pytest.raises(bmi_snow.BmiSnowError, match="tiles cannot pass it"):
        bmi_snow.run(config, scheduler=2)
    assert [each.name for each in folder.iterdir()] == ["dem.tif"]


@pytest.fixture
def cone():
    """At 60 degrees north, in degrees. Snow rises 1 kg m-2 in 10 m, and is doubled to the north."""
    lat, lon = 60 + np.arange(-30, 31) / 1114, 10 + np.arange(-30, 31) / 1116
    north, east = np.meshgrid(100.0 * np.arange(-30, 31), 50.0 * np.arange(-30, 31), indexing="ij")
    heights = 3000 - 0.5 * np.hypot(north, east)
    snow = np.where(np.hypot(north, east) < 1400, (heights - 2000) / 10, np.nan)
    snow *= 1 + (north > 0.9 * np.abs(east))
    variables = {
        s.SWE: (
            ("time", "lat", "lon"),
            np.multiply.outer([0.5, 1, 0.6, 0.3, 0], snow),
            {"units": "kg m-2"},
        ),
        "surface_altitude": (("lat", "lon"), heights),
    }
    return xr.Dataset(
        variables, {"time": pd.date_range("2020-03-01", periods=5), "lat": lat, "lon": lon}
    )


def test_snow_by_elevation_and_aspect(cone):
    first, second, bar, profile, _ = bmi_snow.plot(cone).axes
    assert (first.get_title(), second.get_title()) == ("2020-03-02 00:00", "2020-03-04 00:00")
    assert "kg m-2" in bar.get_xlabel()
    lines = {each.get_label(): each.get_xydata()[2:-2].T for each in profile.lines}
    for way, factor in (("north", 2), ("south", 1)):
        snow, heights = lines[f"facing {way}"]
        assert snow == approx(factor * (heights - 2000) / 10, rel=0.04)


@pytest.mark.parametrize("order", [1, -1])
def test_a_map_has_north_up_true_proportions_and_light_from_the_north_west(cone, order):
    figure = bmi_snow.plot(cone.isel(lat=slice(None, None, order)), "map", time="2020-03-03")
    axes = figure.axes[0]
    assert len(figure.axes) == 2 and axes.get_ylim()[0] < axes.get_ylim()[1]
    assert axes.get_aspect() == approx(2, rel=0.01)

    def at(image, lon, lat):
        west, east, south, north = image.get_extent()
        rows, columns = image.get_array().shape[:2]
        row, column = rows * (lat - south) / (north - south), columns * (lon - west) / (east - west)
        return image.get_array()[int(row), int(column)]

    snow, shade = axes.images
    assert at(snow, 10, 60.009) == approx(2 * at(snow, 10, 59.991))
    assert at(shade, 9.99, 60.005)[3] < at(shade, 10.01, 59.995)[3] / 3


def test_a_mountains_plot_needs_heights(cone):
    with pytest.raises(bmi_snow.BmiSnowError, match=r"grid\.dem"):
        bmi_snow.plot(cone.drop_vars("surface_altitude"), "mountain")
