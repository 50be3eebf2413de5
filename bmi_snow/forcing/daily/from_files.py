"""Daily series of a file: their days for the survey, and their hours for the model."""

import functools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from bmi_snow.forcing.daily.disaggregation import Days, Disaggregator, as_given, notes_on
from bmi_snow.forcing.daily.diurnal_cycle import HOURS
from bmi_snow.forcing.steps.derivation import Derivation, is_over_ice
from bmi_snow.forcing.steps.series import Series, Tally
from bmi_snow.forcing.steps.undercatch import WATER
from bmi_snow.quantities.constants import DAY
from bmi_snow.quantities.variables import EXTREMES
from bmi_snow.text.dates import epoch


def with_stand_ins(series: Mapping[str, Series], site: Mapping[str, object]) -> dict[str, Series]:
    """A gap that is too long to fill is no fault in what can be estimated."""
    needed = {"air_temperature"} if "air_temperature" in series else set(EXTREMES)
    needed |= {*WATER, *({"shortwave", "direct", "diffuse"} if "latitude" not in site else ())}
    needed |= {"pressure"} if "elevation" not in site else set()
    own = {name: replace(each, optional=name not in needed) for name, each in series.items()}
    if "air_temperature" in series:
        # The day's own mean tells more of an extreme than the days around do.
        own |= {name: replace(own[name], longest_gap=0) for name in EXTREMES if name in own}
        if all(name in series for name in EXTREMES):
            high, low = (series[name].measured for name in EXTREMES)
            own["air_temperature"].stand_in = lambda a, b: 0.5 * (high(a, b) + low(a, b))
    return own


@dataclass(eq=False)
class DailyDerivation(Derivation):
    """`station` holds the utc_offset and wind_height too, if they are known."""

    cells: int = 1
    _made: tuple[range, np.ndarray] | None = field(default=None, init=False)

    @functools.cached_property
    def _disaggregator(self) -> Disaggregator:
        calendar = self.timeline.start_of(0).calendar
        return Disaggregator(self.station, self.cells, calendar, is_over_ice(self.series))

    def read(self, start: int, stop: int, tallies: Mapping[str, Tally] | None = None) -> np.ndarray:
        """The means of these days."""
        start, stop = self.window.start + start, self.window.start + stop
        values = {
            name: each.read(start, stop, tallies[name] if tallies else None)
            for name, each in self.series.items()
        }
        means = self._days(values, start).means
        return np.stack([means[name] for name in self.inputs], axis=1)

    def hours(self, start: int, stop: int) -> np.ndarray:
        """(hour, input, cell in use), counted from the window's start."""
        days, made = range(start // HOURS, -(-stop // HOURS)), self._made
        if made is None or days.start < made[0].start or days.stop > made[0].stop:
            # The survey has refused any gap in the run, but the day before it may be one.
            first, last = self.window.start + days.start - 1, self.window.start + days.stop
            values = {n: _leniently(each, first, last) for n, each in self.series.items()}
            before = np.full(self.cells, np.nan)
            hours = self._disaggregator.hours(self._days(values, first), self.inputs, before)
            made = (days, hours[HOURS:])
            # A large grid is read an hour at a time.
            self._made = made if stop - start < HOURS else None
        skipped = HOURS * made[0].start
        return made[1][start - skipped : stop - skipped]

    def _days(self, values: Mapping[str, np.ndarray], first: int) -> Days:
        start = self.timeline.start_of(0)
        begin = (start - epoch(start.calendar)).total_seconds() + first * DAY
        days = self._disaggregator.days(as_given(values), begin, self.longwave_estimate)
        if self.gauge:
            caught = self.gauge.catch(days.means["wind"], days.means["air_temperature"])
            days.means.update({n: days.means[n] / caught for n in self.inputs if n in WATER})
        return days

    def notes(self) -> Iterator[str]:
        return notes_on(as_given(dict.fromkeys(self.series, np.zeros(1))), self.station)


def _leniently(series: Series, start: int, stop: int) -> np.ndarray:
    values = replace(series, optional=True).read(max(start, 0), stop)
    return np.vstack([np.full_like(values[:1], np.nan), values]) if start < 0 else values
