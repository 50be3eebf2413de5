"""The model's inputs from the quantities that a file holds."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from bmi_snow.clock import day_of_year
from bmi_snow.forcing.formats import handles
from bmi_snow.forcing.steps import estimates, longwave
from bmi_snow.forcing.steps.series import Series, Tally
from bmi_snow.forcing.steps.timeline import Timeline
from bmi_snow.forcing.steps.undercatch import WATER, Gauge
from bmi_snow.quantities.constants import DAY
from bmi_snow.quantities.variables import ALWAYS_NEEDED


@dataclass(eq=False)
class Derivation:
    series: Mapping[str, Series]
    timeline: Timeline
    window: range
    station: Mapping[str, np.ndarray]  # what is known of the place of each cell in use
    split: bool  # whether rain and snow are passed on apart
    longwave_estimate: str  # used if the file has no longwave
    gauge: Gauge | None = None  # whose undercatch is corrected

    @property
    def inputs(self) -> tuple[str, ...]:
        water = ("rainfall", "snowfall") if self.split else ("precipitation",)
        return (*ALWAYS_NEEDED, "humidity", "wind", *water)

    def read(self, start: int, stop: int, tallies: Mapping[str, Tally] | None = None) -> np.ndarray:
        """(record, input, cell in use), for records counted from the window's start."""
        start, stop = self.window.start + start, self.window.start + stop
        cells = next(iter(self.series.values())).width
        values = np.empty((stop - start, len(self.inputs), cells))
        places = dict(zip(self.inputs, values.transpose(1, 0, 2), strict=True))
        with handles.sharing():
            v = {
                name: each.read(start, stop, tallies[name] if tallies else None, places.get(name))
                for name, each in self.series.items()
            }
        temperature = v["air_temperature"]
        if "pressure" not in v:
            v["pressure"] = estimates.standard_pressure(self.station["elevation"]) + 0 * temperature
        v["humidity"] = specific_humidity(v, is_over_ice(self.series))
        estimates.join_parts(v)
        if self.gauge:
            caught = self.gauge.catch(v["wind"], temperature)
            v |= {name: v[name] / caught for name in self.inputs if name in WATER}
        if "longwave" not in v:
            v["longwave"] = longwave.ESTIMATES[self.longwave_estimate](self._sky(start, stop, v))
        for field, place in places.items():
            if v[field] is not place:
                place[...] = v[field]
        return values

    def _sky(self, start: int, stop: int, v: Mapping[str, np.ndarray]) -> longwave.Sky:
        step, clear = self.timeline.step, np.zeros(1)
        if "latitude" in self.station:
            elapsed = (np.arange(start, stop)[:, None] + 0.5) * step
            days = day_of_year(self.timeline.start_of(0), elapsed)
            clear = estimates.clear_day_mean(days, self.station["latitude"], v["pressure"])
        # Over a whole day, so the time zone does not matter.
        sunshine = self._mean_around(("shortwave", "direct", "diffuse"), DAY, start, stop)
        water = ("rainfall", "snowfall") if "rainfall" in self.series else ("precipitation",)
        falling = self._mean_around(water, longwave.SHOWER, start, stop)
        return longwave.Sky(
            v["air_temperature"], v["humidity"], v["pressure"], sunshine, clear, falling, step
        )

    def _mean_around(self, parts: Iterable[str], span: float, start: int, stop: int) -> np.ndarray:
        """Of the sum of those parts that the file has, over `span` s around each record."""
        step = self.timeline.step
        halo = round(span / step)
        first, last = max(self.window.start, start - halo), min(self.window.stop, stop + halo)
        read = [self.series[name].read(first, last) for name in parts if name in self.series]
        rows = slice(start - first, stop - first)
        return estimates.means_around(np.sum(read, axis=0), span, step, rows)


def is_over_ice(series: Mapping[str, Series]) -> bool:
    return "relative_humidity" in series and series["relative_humidity"].column.over_ice


def specific_humidity(v: Mapping[str, np.ndarray], over_ice: bool) -> np.ndarray:
    """From whichever form of humidity is among these quantities."""
    if "humidity" in v:
        return v["humidity"]
    temperature, pressure = v["air_temperature"], v["pressure"]
    if "dew_point" in v:
        return estimates.specific_from_relative(1.0, v["dew_point"], pressure)
    if "relative_humidity" in v:
        return estimates.specific_from_relative(
            v["relative_humidity"], temperature, pressure, over_ice
        )
    most = estimates.saturation_pressure(temperature, pressure)
    vapour = v["vapour_pressure"] if "vapour_pressure" in v else most - v["vapour_deficit"]
    return estimates.specific_from_relative(np.maximum(vapour, 0.0) / most, temperature, pressure)
