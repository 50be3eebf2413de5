"""A small mountain with stations whose weather is known at every height."""

from pathlib import Path

import numpy as np
import pandas as pd
import pyproj
from weather import Spell, saturation

from bmi_snow.builder.models import Builder
from bmi_snow.config.loading import validate

CRS = "EPSG:32631"
WEST, SOUTH, CELL, ROWS, COLUMNS = 270_000.0, 5_200_000.0, 500.0, 6, 11
X, Y = (
    each.ravel()
    for each in np.meshgrid(
        WEST + CELL * (np.arange(COLUMNS) + 0.5), SOUTH + CELL * (np.arange(ROWS) + 0.5)
    )
)
HEIGHTS = 1000.0 + 250.0 * (np.arange(ROWS * COLUMNS) % COLUMNS)  # 1000 to 3500 m, eastward
LONGITUDE, LATITUDE = pyproj.Transformer.from_crs(CRS, 4326, always_xy=True).transform(X, Y)
CELLS = {"low": 11, "mid": 48, "high": 30}  # at 1000, 2000 and 3000 m
SPELL = Spell(days=4, first="2021-01-13")
NOON = 60  # of 15 January, when the monthly rates are January's


def write_dem(heights=HEIGHTS, path="dem.asc"):
    head = f"ncols {COLUMNS}\nnrows {ROWS}\nxllcorner {WEST}\nyllcorner {SOUTH}\ncellsize {CELL}"
    np.savetxt(path, heights.reshape(ROWS, COLUMNS)[::-1], "%.3f", header=head, comments="")
    return {"dem": path, "crs": CRS}


def weather_at(height, lapse=0.0065, gradient=0.0, spell=SPELL):
    """The spell is that at 2000 m."""
    table = spell.table().drop(columns=["lw [W/m2]", "pressure [Pa]"])
    table["temp [degC]"] -= lapse * (height - 2000)
    table["precip [mm]"] *= np.exp(gradient * (height - 2000))
    return table


def write_network(cells=CELLS, files=None, heights=HEIGHTS, **weather):
    """Returns the configuration. `files` has the tables of stations that differ from the rule."""
    Path("stations").mkdir(exist_ok=True)
    rows = [(name, X[n], Y[n], heights[n]) for name, n in cells.items()]
    pd.DataFrame(rows, columns=["id", "x", "y", "alt"]).to_csv("stations/list.csv", index=False)
    for name, n in cells.items():
        table = (files or {}).get(name, weather_at(heights[n], **weather))
        table.to_csv(f"stations/{name}.csv", index=False)
    return {"grid": write_dem(heights), "forcing": {"stations": "stations/list.csv"}}


def opened(config, span=None, **forcing):
    """The records, and each input by (record, cell)."""
    records = Builder().forcing(
        validate({**config, "forcing": {**config["forcing"], **forcing}}), span
    )
    values = records.read(0, records.times.count).transpose(1, 0, 2)
    return records, dict(zip(records.inputs, values, strict=True))


def relative_humidity(values):
    q = values["humidity"]
    vapour = q * values["pressure"] / (0.622 + 0.378 * q)
    return vapour / saturation(values["air_temperature"] - 273.15)


def noted(records, words):
    return [note for note in records.notes if words in note]
