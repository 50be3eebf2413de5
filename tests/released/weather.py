"""For the recorder: made-up weather and observations, written into the working directory."""

import numpy as np
import pandas as pd
import xarray as xr

from . import land

HOURS = pd.date_range("2001-03-20", periods=8 * 24, freq="h", name="time")
DAYS = pd.date_range("2000-10-01", "2002-07-01", inclusive="left", name="date")


def write_weather():
    _write_stations()
    _write_coarse_grid()
    _write_days()


def _hours(height):
    """Three storms, from frost into a thaw."""
    day = np.arange(len(HOURS)) / 24
    sun, storm = np.cos(2 * np.pi * (day - 0.5)), np.sin(np.pi * day / 2.6) ** 2
    return {
        "air_temperature": ("degC", -10 + 2.2 * day + 3 * sun - 0.006 * (height - 2400)),
        "relative_humidity": ("%", 60 + 30 * storm),
        "wind_speed": ("m s-1", (2 + 9 * storm) * height / 2400),
        "shortwave": ("W m-2", np.maximum(sun, 0) * (750 - 450 * storm)),
        "precipitation": ("mm", np.maximum(storm - 0.6, 0) * 3),
    }


def _write_stations():
    places = {"valley": (639_500, 5_179_600, 1900), "hut": (640_900, 5_180_800, 2600)}
    table = pd.DataFrame.from_dict(places, "index", columns=["x", "y", "elevation"])
    table.to_csv("stations.csv", index_label="id")
    for name, (_, _, height) in places.items():
        columns = {f"{key} [{units}]": each for key, (units, each) in _hours(height).items()}
        pd.DataFrame(columns, HOURS).to_csv(f"{name}.csv", float_format="%.4g")


def _write_coarse_grid():
    heights = np.array([[2100.0, 2250.0], [2300.0, 2500.0]])
    cells = [_hours(each) for each in heights.flat]
    fields = {
        name: (
            ("time", "y", "x"),
            np.stack([each[name][1] for each in cells], -1).reshape(-1, 2, 2).astype("f4"),
            {"units": units},
        )
        for name, (units, _) in cells[0].items()
    }
    axes = {
        name: (name, [each[0] - 500, each[-1] + 500], {"units": "m"})
        for name, each in (("y", land.Y), ("x", land.X))
    }
    fields["elevation"] = (("y", "x"), heights, {"units": "m"})
    xr.Dataset(fields, {"time": HOURS, **axes}).to_netcdf("coarse.nc", format="NETCDF3_CLASSIC")


def _write_days():
    """Two winters, which is the least that `calibrate` takes from one site."""
    day = np.arange(len(DAYS))
    mean = 2 - 9 * np.sin(2 * np.pi * (day - 15) / 365) + 3 * np.sin(day / 2.3)
    wet = np.maximum(np.sin(day / 1.1) + np.sin(day / 3.7) - 0.4, 0)
    columns = {"tmin [degC]": mean - 5 + wet, "tmax [degC]": mean + 5 - wet, "precip [mm]": 9 * wet}
    pd.DataFrame(columns, DAYS).to_csv("daily.csv", float_format="%.1f")
    swe = 240 * np.maximum(np.sin(2 * np.pi * (day - 40) / 365), 0)
    observed = pd.DataFrame({"swe": swe, "depth": swe / 300}, DAYS)[::5]
    observed.to_csv("observations.csv", float_format="%.3g")
