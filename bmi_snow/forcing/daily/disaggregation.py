"""From the daily values that are known at some places to all of the model's inputs, by hour."""

import functools
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from bmi_snow.clock import days_a_year, leap_lag
from bmi_snow.forcing.daily import days, diurnal_cycle
from bmi_snow.forcing.daily.diurnal_cycle import HOURS
from bmi_snow.forcing.steps import estimates, longwave
from bmi_snow.forcing.steps.estimates import join_parts, wind_ratio
from bmi_snow.physics.registry import SITE
from bmi_snow.quantities.constants import DAY, HOUR
from bmi_snow.quantities.variables import EXTREMES
from bmi_snow.text.dates import epoch

USUAL_WIND, _AT_HEIGHT = 2.0, 10.0  # m s-1, m


@dataclass(frozen=True)
class _Sky(longwave.Sky):
    """With the specific humidity at saturation over water and over ice, which is known."""

    saturation: tuple[np.ndarray, np.ndarray]

    def relative_humidity(self, over_ice: bool = False) -> np.ndarray:
        return self.humidity / self.saturation[over_ice]


@dataclass(frozen=True, eq=False)
class Days:
    """Days that lack nothing."""

    means: dict[str, np.ndarray]  # (day, cell), by the field of an input
    rows: np.ndarray  # those of `days.ROWS`
    form: int
    begin: float  # s since 1970


class Disaggregator:
    def __init__(
        self, site: Mapping[str, np.ndarray], cells: int, calendar: str, over_ice: bool = False
    ) -> None:
        """`site` has what is known of latitude, longitude, elevation, utc_offset and wind_height.

        `over_ice` says what a relative humidity is relative to.
        """
        self._site = site
        self._over_ice = over_ice
        self._lag, self._year = _year_of(calendar)
        self._latitude = np.full(cells, site.get("latitude", SITE["latitude"].default))
        self._sun_ahead = np.zeros(cells)  # h, of the stamps
        if not keeps_solar_time(site):
            self._sun_ahead += site["longitude"] / 15.0 - site["utc_offset"]

    def _years(self, begin: float, count: int) -> np.ndarray:
        return (begin / DAY + np.arange(count) + (0.5 + self._lag)) / self._year

    def days(
        self,
        given: Mapping[str, np.ndarray],
        begin: float,
        longwave_estimate: str | None,
        fit: days.Fit = days.FITTED,
    ) -> Days:
        """`given` are (day, cell) by quantity, from `begin` s after 1970. NaN is estimated too."""
        shape = next(iter(given.values())).shape
        rows = np.full((shape[0], len(days.ROWS), shape[1]), np.nan)
        v = dict(zip(days.ROWS, rows.transpose(1, 0, 2), strict=True))
        for name in given.keys() & days.ROWS[: days.MOISTURE]:
            v[name][:] = given[name]
        form = next((name for name in days.FORMS if name in given), days.FORMS[0])
        v["moisture"][:] = given.get(form, np.nan)
        code = days.FORMS.index(form) + (form == "relative_humidity" and self._over_ice)
        if "elevation" in self._site:
            usual = estimates.standard_pressure(self._site["elevation"])
            np.copyto(v["pressure"], usual, where=np.isnan(v["pressure"]))
        v["clear_share"][:] = estimates.clear_share(np.ascontiguousarray(v["pressure"]))
        days.complete(rows, self._years(begin, len(rows)), self._latitude, code, np.array(fit))

        means = {name: v[name].copy() for name in diurnal_cycle.WITH_DIURNAL_CYCLE if name in v}
        means |= {n: given[n] for n in ("precipitation", "rainfall", "snowfall") if n in given}
        wind, sky = (given.get(name, np.full(shape, np.nan)) for name in ("wind", "longwave"))
        height = self._site.get("wind_height", SITE["wind_height"].default)
        means["wind"] = np.where(np.isnan(wind), USUAL_WIND * wind_ratio(height, _AT_HEIGHT), wind)
        if longwave_estimate and np.isnan(sky).any():
            clear_day = v["clear_share"] * v["above_air"] * ("latitude" in self._site)
            signs = _Sky(
                means["air_temperature"], means["humidity"], means["pressure"], means["shortwave"],
                clear_day, v["precipitation"], DAY, (v["saturation"], v["ice_saturation"]),
            )  # fmt: skip
            sky = np.where(np.isnan(sky), longwave.ESTIMATES[longwave_estimate](signs), sky)
        return Days(means | {"longwave": sky}, rows, code, begin)

    def hours(self, whole: Days, inputs: tuple[str, ...], before: np.ndarray) -> np.ndarray:
        """(hour, input, cell). `before` is as `diurnal_cycle.spread` takes and leaves it."""
        assert inputs[: len(diurnal_cycle.WITH_DIURNAL_CYCLE)] == diurnal_cycle.WITH_DIURNAL_CYCLE
        count, _, cells = whole.rows.shape
        hours = np.empty((count, HOURS, len(inputs), cells))
        hours[:] = np.stack([whole.means[name] for name in inputs], axis=1)[:, None]
        diurnal_cycle.spread(
            hours, whole.rows, self._years(whole.begin, count), self._latitude,
            whole.begin % DAY / HOUR + self._sun_ahead, whole.form, before,
        )  # fmt: skip
        return hours.reshape(-1, len(inputs), cells)


def as_given(values: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
    """With the wind, shortwave and precipitation that they hold in parts."""
    given = dict(values)
    join_parts(given)
    return given


@functools.cache
def _year_of(calendar: str) -> tuple[float, float]:
    """The days by which 1970 starts late in the orbit, and those of a year."""
    return leap_lag(epoch(calendar)), days_a_year(epoch(calendar))


def keeps_solar_time(known: Collection[str]) -> bool:
    """Without both of these, a day is each place's own, and the sun is highest at 12."""
    return not {"longitude", "utc_offset"} <= set(known)


def notes_on(given: Collection[str], site: Collection[str]) -> Iterator[str]:
    """What is estimated from these quantities, but for longwave and pressure."""
    extremes = [name for name in EXTREMES if name in given]
    if len(extremes) == 2:
        source = "between each day's extremes"
    elif extremes:
        source = "from each day's mean and one extreme, which is mirrored for the other"
    else:
        source = "from each day's mean, with a range that is estimated from the shortwave"
    yield (
        f"Hours are made from daily weather. The course of the temperature is estimated {source}. "
        "Shortwave follows the sun, and precipitation falls evenly through its day."
    )
    if "latitude" not in site:
        yield f"The sun's course is that of latitude {SITE['latitude'].default:g}. Give the site's."
    if "shortwave" not in given:
        signs = "the temperature's range and the precipitation"
        if {"sunshine", "relative_sunshine"} & set(given):
            signs = "the duration of sunshine"
        elif not extremes:
            signs = "the precipitation alone, which is rough"
        yield f"Shortwave is estimated from {signs}."
    if not set(days.FORMS) & set(given):
        yield "Humidity is estimated from the minimum temperature, precipitation and height."
    if "wind" not in given:
        yield f"Wind is not given, and is taken as {USUAL_WIND:g} m s-1 at {_AT_HEIGHT:g} m."
