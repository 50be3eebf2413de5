"""One pass over a run's forcing, which checks each value and gathers what judges the whole."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from bmi_snow.clock import day_of_year
from bmi_snow.errors import InputError
from bmi_snow.forcing import records
from bmi_snow.forcing.settings import ForcingSettings
from bmi_snow.forcing.steps import precipitation_checks
from bmi_snow.forcing.steps.checks import Finding, Weather, against_physics
from bmi_snow.forcing.steps.derivation import Derivation
from bmi_snow.forcing.steps.recognition import NEEDS
from bmi_snow.forcing.steps.series import Series, Tally
from bmi_snow.quantities.constants import HOUR
from bmi_snow.quantities.variables import EXTREMES
from bmi_snow.text.dates import epoch

Found = Mapping[str, tuple[Series, Tally]]

_MOST_FILLED = 0.25


@dataclass(frozen=True)
class Survey:
    found: Found
    weather: Weather  # of the middle cell
    whole: np.ndarray | None  # (record, input, cell in use), if it all fits in memory

    @property
    def air(self) -> np.ndarray:
        """Each record's temperature, as the mean over the cells."""
        names = ("air_temperature",) if "air_temperature" in self.found else EXTREMES
        return np.mean([np.concatenate(self.found[name][1].means) for name in names], axis=0)


class Surveyor:
    """Goes through the records in order. A read that fails counts for nothing."""

    def __init__(self, derivation: Derivation, cells: int, utc_offset: float | None) -> None:
        """`cells` counts those in use."""
        self.derivation, self._utc_offset = derivation, utc_offset
        self.chunk = max(1, records.WINDOW_VALUES // (len(derivation.inputs) * cells))
        self.done = 0  # records
        self._found = {name: (each, Tally()) for name, each in derivation.series.items()}
        self._middle = cells // 2
        self._weather = np.empty((len(derivation.window), len(derivation.inputs)))

    def read(self, stop: int) -> np.ndarray:
        """The records from those that are done up to `stop`."""
        tallies = {name: Tally() for name in self._found}
        values = self.derivation.read(self.done, stop, tallies)
        self._weather[self.done : stop] = values[:, :, self._middle]
        for name, (_, tally) in self._found.items():
            tally.add(tallies[name])
        self.done = stop
        return values

    def survey_until(self, stop: int) -> None:
        while self.done < stop:
            self.read(min(self.done + self.chunk, stop))

    def survey_all(self) -> Survey:
        count = len(self.derivation.window)
        whole = self.read(count) if count <= self.chunk else None
        self.survey_until(count)
        return replace(self.so_far(), whole=whole)

    def so_far(self) -> Survey:
        derivation, timeline = self.derivation, self.derivation.timeline
        site = {name: float(each[self._middle]) for name, each in derivation.station.items()}
        site = {name: each for name, each in site.items() if np.isfinite(each)}
        begins = timeline.start_of(derivation.window.start)
        elapsed = (np.arange(self.done) + 0.5) * timeline.step
        weather = Weather(
            dict(zip(derivation.inputs, self._weather[: self.done].T, strict=True)),
            _names(derivation),
            (begins - epoch(begins.calendar)).total_seconds() + elapsed,
            day_of_year(begins, elapsed),
            timeline.step,
            site if self._utc_offset is None else site | {"utc_offset": self._utc_offset},
        )
        return Survey(self._found, weather, None)

    def repairs(self) -> list[str]:
        return list(repairs(self._found))


def _names(derivation: Derivation) -> dict[str, str]:
    """The columns behind each input, unless it is estimated or a constant."""
    read = {name: s.column.name for name, s in derivation.series.items() if not s.column.constant}
    names = {
        need: " and ".join(read[q] for q in dict.fromkeys(sum(forms, ())) if q in read)
        for need, forms in NEEDS.items()
    }
    extremes = " and ".join(read[name] for name in EXTREMES if name in read)
    names["air_temperature"] = names["air_temperature"] or extremes
    names["snowfall"] = read.get("snowfall", "")
    if not derivation.split:
        del names["snowfall"]
    return {field: name for field, name in names.items() if name}


def findings(surveyed: Survey, first: int, settings: ForcingSettings) -> Iterator[Finding]:
    for name, (series, tally) in surveyed.found.items():
        if series.quantity.kind == "water":
            means = np.concatenate(tally.means)
            yield from precipitation_checks.as_a_series(name, series, means, first, settings)
    yield from against_physics(surveyed.weather)


def refuse_sparse(found: Found, label: str) -> None:
    for series, tally in found.values():
        if tally.filled > _MOST_FILLED * tally.values and sum(map(len, tally.means)) > 24:
            raise InputError(
                f"{series.column.name} in {label} is missing in {tally.filled / tally.values:.0%} "
                f"of the records, which are {series.timeline.step:g} s apart. Resample the file, "
                "or set forcing.max_gap to fill them all the same."
            )


def repairs(found: Found) -> Iterator[str]:
    for series, tally in found.values():
        name, timeline = series.column.name, series.timeline
        if tally.clipped:
            bound = (
                "above saturation or below 0" if series.quantity.kind == "relative" else "below 0"
            )
            yield f"{name}: {tally.clipped} values slightly {bound} are put on the bound."
        if tally.first_estimated is not None:
            yield (
                f"{name}: {tally.estimated} missing values are estimated from the rest of their "
                f"day's weather, the first at {timeline.stamp_of(tally.first_estimated)}."
            )
        if tally.first_gap is not None:
            how = "with 0" if series.quantity.kind == "water" else "by interpolation"
            yield (
                f"{name}: {tally.filled} missing values are filled {how}, the first at "
                f"{timeline.stamp_of(tally.first_gap)}; the longest gap is "
                f"{tally.longest_gap * timeline.step / HOUR:g} h."
            )
