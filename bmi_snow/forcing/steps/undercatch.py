"""The precipitation that wind carries past a gauge."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.forcing import products
from bmi_snow.forcing.request import Request
from bmi_snow.forcing.source import Source
from bmi_snow.forcing.steps.estimates import wind_ratio
from bmi_snow.forcing.steps.series import Series
from bmi_snow.physics.registry import SITE
from bmi_snow.quantities.constants import HOUR
from bmi_snow.quantities.limits import require_within

WATER = ("precipitation", "rainfall", "snowfall")

# a, b, c and the highest wind of the fit in m s-1, from Table 2 of Kochendorfer et al. (2017).
_AT_THE_GAUGE = {
    "unshielded": (0.0785, 0.729, 0.407, 7.2),
    "single_alter": (0.0348, 1.366, 0.779, 7.2),
}
_AT_10_M = {"unshielded": (0.0623, 0.776, 0.431, 9.0), "single_alter": (0.0281, 1.628, 0.837, 9.0)}
_HIGHEST_GAUGE = 5.0  # m; a lower anemometer gives the wind at the gauge
_LONGEST_STEP = 3 * HOUR


@dataclass(frozen=True)
class Gauge:
    shield: str
    wind_height: float  # m

    def catch(self, wind: np.ndarray, temperature: np.ndarray) -> np.ndarray:
        """The share that is caught: exp(-a U (1 - atan(b T) + c)), and at most all.

        Eq. 3 of Kochendorfer et al. (2017, HESS 21, 3525), with U in m s-1 and T in degC.
        """
        low = self.wind_height < _HIGHEST_GAUGE
        a, b, c, highest = (_AT_THE_GAUGE if low else _AT_10_M)[self.shield]
        speed = np.minimum(wind * (1.0 if low else wind_ratio(10.0, self.wind_height)), highest)
        coldness = 1.0 - np.arctan(b * (temperature - 273.15)) + c
        return np.exp(-a * speed * np.maximum(coldness, 0.0))

    def notes_on(self, corrected: Mapping[str, np.ndarray]) -> list[str]:
        fallen = sum(corrected[name] for name in WATER if name in corrected)
        caught = np.nansum(fallen * self.catch(corrected["wind"], corrected["air_temperature"]))
        factor = np.nansum(fallen) / caught if caught > 0 else 1.0
        return [
            f"Precipitation is corrected for the undercatch of a gauge ({self.shield}), with the "
            f"wind measured at {self.wind_height:g} m. That multiplies its total by {factor:.2f}."
        ]


def gauge_of(request: Request, source: Source) -> Gauge | None:
    if request.settings.gauge is None:
        return None
    if source.prepared:
        raise InputError(
            f"{source.label} comes from read_forcing, where forcing.gauge belongs. Leave it out "
            "here, or the undercatch may be corrected twice."
        )
    if len((source.grid.whole or source.grid).shape) > 1:
        raise InputError(
            f"forcing.gauge corrects what a station's gauge caught, and {source.label} is a grid. "
            "Leave it out. To scale the precipitation, set the parameter precipitation_factor."
        )
    heights = source.site.get("wind_height", np.array([SITE["wind_height"].default]))
    if "wind_height" in request.site:
        heights = request.site.read("wind_height", request.grid_for(source.grid), "m")
    heights = np.unique(heights[np.isfinite(heights)])
    if len(heights) != 1:
        raise InputError("forcing.gauge needs one site.wind_height for all cells.")
    require_within(SITE["wind_height"], heights, lambda _: "at the gauge")
    return Gauge(request.settings.gauge, float(heights[0]))


def gauge_doubts(source: Source, series: Mapping[str, Series], step: float) -> Iterator[str]:
    """Where the correction may be out of place."""
    raw = {product.name for product in products.every() if product.raw_gauge}
    if source.product and source.product not in raw:
        yield (
            f"forcing.gauge is given, but the precipitation of {source.product} is usually "
            "modelled or corrected already. Check that it is a gauge's own catch."
        )
    elif "snowfall" in series:
        yield (
            "forcing.gauge is given, but precipitation that is parted into rain and snow is "
            "often corrected already. Check that it is a gauge's own catch."
        )
    if "wind" in series and series["wind"].column.constant:
        yield "The correction of the gauge rests on a constant wind, so it is rough."
    if step > _LONGEST_STEP:
        yield (
            f"The correction of the gauge is made for half hours. Means over {step / HOUR:g} h "
            "miss the wind of the storms, so it is rough."
        )
