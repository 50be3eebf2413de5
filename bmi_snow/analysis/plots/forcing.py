"""A forcing on one page, as it was read."""

from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from bmi_snow.analysis.plots.axes import keep_as_text, time_axis
from bmi_snow.analysis.results.calendars import time_index
from bmi_snow.forcing.steps import estimates
from bmi_snow.forcing.steps.checks import Weather
from bmi_snow.quantities.constants import DAY, HOUR, MELTING_POINT, STEFAN_BOLTZMANN

_GUIDE: dict[str, Any] = {"color": "tab:red", "lw": 0.8, "ls": "--"}


def draw_forcing(weather: Weather, calendar: str, title: str) -> Figure:
    """Each input through time, with what physics expects of it, and the mean day's sunshine."""
    v, names = weather.values, weather.names
    air = v["air_temperature"]
    total = v["precipitation"] if "precipitation" in v else v["rainfall"] + v["snowfall"]
    panels = {
        "air_temperature": ("air, degC", air - MELTING_POINT),
        "humidity": ("relative humidity, %", 100.0 * weather.relative_humidity),
        "shortwave": ("shortwave, W m-2", v["shortwave"]),
        "longwave": ("longwave, W m-2", v["longwave"]),
        "wind": ("wind, m s-1", v["wind"]),
        "pressure": ("pressure, hPa", v["pressure"] / 100.0),
        "precipitation": ("precipitation so far, mm", np.cumsum(total) * weather.step),
    }
    figure = Figure(figsize=(11.7, 8.3), layout="constrained")
    *timed, mean_day = figure.subplots(4, 2).flat
    axes = dict(zip(panels, timed, strict=True))
    dates = xr.DataArray(time_index(weather.seconds.astype(np.int64), calendar))
    for field, (label, values) in panels.items():
        times = time_axis(axes[field], dates)
        long = weather.length > 40 and weather.step < DAY and field != "precipitation"
        axes[field].plot(times, values, lw=0.4 if long else 1, color="0.75" if long else "tab:blue")
        if long:
            axes[field].plot(
                _noons(weather, times), weather.daily(values), lw=0.9, label="daily mean"
            )
        source = names.get(field)
        axes[field].set_title(
            f"{label}: {(source or 'estimated or constant')[:60]}", loc="left", size=10
        )
        axes[field].grid(alpha=0.3)

    for field in ("humidity", "wind"):
        axes[field].update_datalim([(axes[field].dataLim.x0, 0.0)])
        axes[field].autoscale_view()
    axes["air_temperature"].axhline(0.0, **_GUIDE)
    black = weather.daily(STEFAN_BOLTZMANN * air**4)
    axes["longwave"].plot(
        _noons(weather, times), black, label="black body at air temperature", **_GUIDE
    )
    if "latitude" in weather.site:
        days, pressure = weather.daily(weather.days), weather.daily(v["pressure"])
        clear = estimates.clear_day_mean(days, np.array(weather.site["latitude"]), pressure)
        axes["shortwave"].plot(_noons(weather, times), clear, label="a clear day's mean", **_GUIDE)
    if "elevation" in weather.site:
        usual = estimates.standard_pressure(np.array(weather.site["elevation"])) / 100.0
        axes["pressure"].axhline(float(usual), label="usual at this elevation", **_GUIDE)
    if "snowfall" in v:
        axes["precipitation"].plot(
            times, np.cumsum(v["snowfall"]) * weather.step, lw=1, color="tab:cyan", label="snow"
        )
    _draw_mean_day(mean_day, weather)
    for each in figure.axes:
        if each.get_legend_handles_labels()[0]:
            each.legend(fontsize=8, loc="best")
    figure.suptitle(title)
    keep_as_text(figure)
    return figure


def _noons(weather: Weather, times: np.ndarray) -> np.ndarray:
    return times[weather.daily(np.arange(len(times))).astype(int)]


def _draw_mean_day(axes: Axes, weather: Weather) -> None:
    hours, which = np.unique(np.round(weather.seconds % DAY) / HOUR, return_inverse=True)
    means = np.bincount(which, weather.values["shortwave"]) / np.bincount(which)
    axes.plot(hours, means, ".-", lw=1, ms=3)
    longitude, zone = (weather.site.get(name, 0.0) for name in ("longitude", "utc_offset"))
    label = f"noon at longitude {longitude:.1f} in UTC{zone:+g}"
    axes.axvline((12.0 - longitude / 15.0 + zone) % 24.0, label=label, **_GUIDE)
    axes.set(xlim=(0, 24), xticks=range(0, 25, 3), xlabel="hour of the day")
    axes.set_title("the mean day's shortwave, W m-2", loc="left", size=10)
    axes.grid(alpha=0.3)
