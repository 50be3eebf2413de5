"""Configurations drawn at random, with the made-up files that they name."""

from dataclasses import dataclass
from pathlib import Path

import hills
import numpy as np
import pandas as pd
import support as s

from bmi_snow.schemes import HEADLINE_SCHEMES

START, DAYS = pd.Timestamp("2001-02-20"), 16
SUPPLIERS = ("complete hours", "rain and snow", "sparse hours", "days", "stations")
DOMAINS = ("point", "points", "raster", "bands", "dem")
HEIGHT = 2000.0  # m, of the weather
LATITUDE, LONGITUDE = 46.78, 9.01  # within the DEM
RATES = {"temperature_lapse_rate": 0.005, "precipitation_gradient": 3e-4}

# The columns of each kind of file, with the names under which a host sets them.
HOURLY = {
    "air_temperature [K]": "air_temperature",
    "specific_humidity [kg kg-1]": "specific_humidity",
    "wind_speed [m s-1]": "wind_speed",
    "shortwave [W m-2]": s.INPUT_NAMES["shortwave"],
    "longwave [W m-2]": s.INPUT_NAMES["longwave"],
    "pressure [Pa]": s.INPUT_NAMES["pressure"],
}
TOTAL = {"precipitation [kg m-2 s-1]": "precipitation_flux"}
SPLIT = {"rainfall [kg m-2 s-1]": "rainfall_flux", "snowfall [kg m-2 s-1]": "snowfall_flux"}
DAILY = {
    "tmin [K]": "daily_minimum_air_temperature",
    "tmax [K]": "daily_maximum_air_temperature",
    **TOTAL,
}
COLUMNS = {
    "complete hours": HOURLY | TOTAL,
    "rain and snow": HOURLY | SPLIT,
    "sparse hours": dict(list(HOURLY.items())[:4]) | TOTAL,
    "stations": dict(list(HOURLY.items())[:4]) | TOTAL,
    "days": DAILY,
}


@dataclass
class Drawn:
    supplier: str
    domain: str
    config: dict
    table: pd.DataFrame  # the weather, under the names that a host sets
    random: np.random.Generator

    def changed(self, **sections):
        """Return the configuration with these sections laid over it. None removes a section."""
        config = dict(self.config)
        for name, each in sections.items():
            config[name] = each and {**config.get(name, {}), **each}
        return config


def weather(random):
    """Return hours that snow, rain, freeze and thaw, in a cycle of about five days."""
    times = pd.date_range(START, periods=24 * DAYS, freq="h", name="time")
    day, hour = np.arange(len(times)) / 24, times.hour.to_numpy() + 0.5
    wet = np.sin(1.3 * day + random.uniform(0, 6)) > 0.3
    air = 269.0 + 0.3 * day + 3 * np.sin(0.9 * day) + 3 * np.cos((hour - 14) * np.pi / 12)
    air += random.normal(0, 0.2, len(times))
    falling = wet * random.uniform(0.3, 2.0, len(times)) / s.HOUR
    sun = np.maximum(0.0, np.cos((hour - 11.6) * np.pi / 11)) * (np.abs(hour - 11.6) < 5.5)
    columns = {
        "air_temperature [K]": air,
        "specific_humidity [kg kg-1]": (0.0028 + 0.0012 * wet) * np.exp((air - s.TF) / 13.5),
        "wind_speed [m s-1]": random.uniform(1.0, 9.0, len(times)),
        "shortwave [W m-2]": 600 * sun * (1 - 0.6 * wet),
        "longwave [W m-2]": (0.75 + 0.2 * wet) * 5.67e-8 * air**4,
        "pressure [Pa]": 79500 + 400 * np.sin(day),
        "precipitation [kg m-2 s-1]": falling,
        "rainfall [kg m-2 s-1]": falling * (air > 274),
        "snowfall [kg m-2 s-1]": falling * (air <= 274),
    }
    return pd.DataFrame(columns, times)


def _write(supplier, hours, path):
    if supplier == "days":
        days = hours.resample("D")
        air = days["air_temperature [K]"]
        hours = days.mean().assign(**{"tmin [K]": air.min(), "tmax [K]": air.max()})
    hours[list(COLUMNS[supplier])].to_csv(path, float_format="%.7g")
    return pd.read_csv(path, index_col=0, dtype=str).map(float)


def _stations(random):
    Path("stations").mkdir()
    rows = [("low", LATITUDE - 0.01, LONGITUDE, HEIGHT), ("high", LATITUDE, LONGITUDE + 0.02, 2400)]
    listed = pd.DataFrame(rows, columns=["id", "latitude", "longitude", "elevation"])
    listed.to_csv("stations/list.csv", index=False)
    for name, _, _, height in rows:
        hours = weather(random)
        hours["air_temperature [K]"] -= 0.004 * (height - HEIGHT)
        hours["specific_humidity [kg kg-1]"] *= 0.85
        _write("stations", hours, f"stations/{name}.csv")
    return {"stations": "stations/list.csv"}


def _domain(kind, random, folder):
    site = {"latitude": LATITUDE, "longitude": LONGITUDE, "elevation": HEIGHT}
    if kind == "point":
        return {"site": site | {"elevation": HEIGHT + random.choice([0.0, 300.0])}}
    if kind == "points":
        heights = random.uniform(1700, 2600, 3).tolist()
        return {"grid": {"type": "points", "shape": [3]}, "site": site | {"elevation": heights}}
    if kind == "raster":
        grid = {"type": "uniform_rectilinear", "shape": [2, 3], "mask": [[1, 0, 1], [1, 1, 1]]}
        return {"grid": grid, "site": site | {"elevation": random.uniform(1700, 2600, 6).tolist()}}
    if kind == "bands":
        parts = {"area": random.uniform(1, 3, 3).tolist(), "elevation": [1800, 2150, 2500]}
        return {"subgrid": parts, "site": site}
    grid = hills.dem(folder, hills.peak(6, 7, 900.0))
    grid["mask"] = (np.arange(42) % 11 > 0).astype(int).tolist() if random.random() < 0.5 else None
    return {"grid": grid, "site": {"ice_thickness": 2.0} if random.random() < 0.5 else {}}


def draw(seed, folder, suppliers=SUPPLIERS, domains=DOMAINS):
    """Return a run. Successive seeds go through every pair of a supplier and a domain."""
    random = np.random.default_rng(seed)
    supplier = suppliers[seed % len(suppliers)]
    domain = domains[(seed + seed // len(suppliers)) % len(domains)]
    scheme = str(random.choice(HEADLINE_SCHEMES))
    config = {"scheme": scheme, **_domain(domain, random, folder)}
    table = _write(supplier, weather(random), "weather.csv").rename(columns=COLUMNS[supplier])
    if supplier == "stations":
        config["forcing"] = _stations(random)
    else:
        config["forcing"] = {"path": "weather.csv"}
        config["site"]["forcing_elevation"] = HEIGHT
    if supplier != "days" or random.random() < 0.5:  # days may keep the sun's time
        config["site"]["utc_offset"] = float(random.choice([0, 1]))
    if random.random() < 0.5 and s.treats_forest(scheme):
        config["site"]["forest_fraction"] = 0.4
    config["parameters"] = dict(RATES) if random.random() < 0.5 else {}
    if random.random() < 0.5:
        config["parameters"]["temperature_offset"] = -0.5
    if supplier != "days" and random.random() < 0.3:
        config["time"] = {"step": 3 * s.HOUR}
    config["initial"] = {s.SWE: float(random.choice([0.0, 900.0])), "soil_temperature": 273.0}
    return Drawn(supplier, domain, config, table, random)
