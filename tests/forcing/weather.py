"""One spell of weather at 47 N on the meridian, from which the tests write their files."""

import numpy as np
import pandas as pd
from pytest import approx

PLACE = {"latitude": 47.0, "longitude": 0.0, "elevation": 1900.0}


def saturation(celsius, over_ice=False):
    """Pa, by Sonntag (1990), which is not the model's formula."""
    a, b = (22.46, 272.62) if over_ice else (17.62, 243.12)
    return 611.2 * np.exp(a * celsius / (b + celsius))


class Spell:
    """Hourly means. Each attribute is in the unit that its name says."""

    def __init__(self, days=3, first="2021-01-10"):
        hour, random = np.arange(24 * days), np.random.default_rng(3)
        self.starts = pd.date_range(first, periods=len(hour), freq="h")
        self.middles = self.starts + pd.Timedelta(minutes=30)
        self.ends = self.starts + pd.Timedelta(hours=1)
        day = np.cos(2 * np.pi * (hour + 0.5 - 12) / 24)
        self.celsius = -7 + 3 * day + 2 * np.sin(hour / 17)
        self.kelvin, self.fahrenheit = self.celsius + 273.15, self.celsius * 1.8 + 32
        self.percent = 70 + 15 * np.sin(hour / 7)
        self.pascal = 80_000 + 300 * np.sin(hour / 30)
        self.vapour = self.percent / 100 * saturation(self.celsius)
        self.specific = 0.622 * self.vapour / (self.pascal - 0.378 * self.vapour)
        logarithm = np.log(self.vapour / 611.2)
        self.dew = 273.15 + 243.12 * logarithm / (17.62 - logarithm)
        self.wind = random.uniform(1, 6, len(hour))
        self.east, self.north = 0.6 * self.wind, -0.8 * self.wind
        self.shortwave = np.maximum(0, 500 * (day - 0.35))
        self.longwave = random.uniform(190, 280, len(hour))
        self.mm = (random.uniform(0.2, 2, len(hour)) * (hour % 31 // 5 == 1)).round(2)
        self.rate = self.mm / 3600

    def table(self):
        return pd.DataFrame(
            {
                "time": self.starts, "temp [degC]": self.celsius, "rh [%]": self.percent,
                "wind [m/s]": self.wind, "sw [W/m2]": self.shortwave, "lw [W/m2]": self.longwave,
                "pressure [Pa]": self.pascal, "precip [mm]": self.mm,
            }
        )  # fmt: skip

    def assert_read(self, records, values, skipped=0, without=()):
        assert str(records.times.start) == str(self.starts[skipped])
        fallen = values.get("precipitation", values.get("rainfall", 0) + values.get("snowfall", 0))
        truth = {
            "air_temperature": self.kelvin, "humidity": self.specific, "pressure": self.pascal,
            "wind": self.wind, "shortwave": self.shortwave, "longwave": self.longwave,
            "fallen": self.rate,
        }  # fmt: skip
        for name in truth.keys() - set(without):
            read = {**values, "fallen": fallen}[name].reshape(records.times.count, -1)[:, 0]
            # The two formulas for saturation differ by 0.4 %, which a deficit doubles.
            close = 0.008 if name == "humidity" else 1e-5
            assert read == approx(truth[name][skipped:], rel=close, abs=1e-9), name
