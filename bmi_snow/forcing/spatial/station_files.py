"""One station's file, read and checked like any forcing, but with its gaps left open."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.forcing.daily.checks import of_extremes
from bmi_snow.forcing.interpretation import (
    against_total,
    doubts,
    interpret,
    series_of,
    source_of,
)
from bmi_snow.forcing.quantities import ONLY_DAILY
from bmi_snow.forcing.request import Period, Request
from bmi_snow.forcing.settings import ForcingSettings
from bmi_snow.forcing.spatial.kernel import INPUTS
from bmi_snow.forcing.spatial.trends import days_of_year
from bmi_snow.forcing.steps import estimates, precipitation_checks
from bmi_snow.forcing.steps.checks import Finding, Weather, against_physics
from bmi_snow.forcing.steps.derivation import is_over_ice, specific_humidity
from bmi_snow.forcing.steps.estimates import join_parts
from bmi_snow.forcing.steps.recognition import NEEDS
from bmi_snow.forcing.steps.series import Series, Tally
from bmi_snow.forcing.steps.survey import repairs
from bmi_snow.forcing.steps.undercatch import gauge_doubts
from bmi_snow.quantities.constants import DAY
from bmi_snow.quantities.variables import EXTREMES
from bmi_snow.text.dates import epoch, parse_date

HUMIDITIES = tuple(form[0] for form in NEEDS["humidity"])
OF_THE_SENSORS = (
    "utc_offset",
    "wind_height",
    "temperature_height",
    "temperature_height_above_snow",
)


@dataclass(frozen=True, eq=False)
class Station:
    paths: tuple[Path, ...]
    calendar: str
    covers: tuple[float, float]  # the file, in s since 1970
    begin: float  # of the first of `values`
    step: float
    values: Mapping[str, np.ndarray]  # inputs around the run; humidity in the form that it has
    over_ice: bool
    headings: frozenset[str]  # of all its columns
    unused: list[str]  # their names
    site: Mapping[str, float]  # what the file says of its zone and its sensors
    max_gap: float
    notes: list[str]
    daily: bool  # whether hours can be made from it; then `values` hold all that serves for that
    place: Mapping[str, float]  # what is known of its position, elevation and utc_offset


def period_of(period: Period, calendar: str) -> tuple[float, float]:
    """Return the run's start and end in s since 1970; infinite if left to the forcing."""
    start, end = (
        (parse_date(text, calendar, f"time.{name}") - epoch(calendar)).total_seconds()
        if (text := getattr(period, name))
        else default
        for name, default in (("start", -math.inf), ("end", math.inf))
    )
    return start, end


def margin_for(max_gap: float) -> float:
    """s on either side of a run that its gaps and estimates look at."""
    return 3 * DAY + max_gap


def read_station(request: Request, path: Path) -> Station:
    """Read and check one station's file. `request` has the station's own site."""
    request = request.with_settings(path=path, stations=None)
    settings, source = request.settings, source_of(request)
    if source.grid.size > 1:
        raise InputError(f"{path} has {source.grid.size} places, and a station's file must have 1.")
    notes = list(source.notes)
    known = interpret(source, request, notes.append, one_of_many=True)
    source, timeline, series = known.source, known.timeline, series_of(known)
    step, begin = timeline.step, (timeline.start_of(0) - epoch(source.calendar)).total_seconds()
    start, end = period_of(request.period, source.calendar)

    def records(margin: float) -> range:
        edges = (np.array([start - margin, end + margin]) - begin) / step
        first, stop = np.clip(edges, known.amounts.skipped, timeline.count)
        return range(math.floor(first), math.ceil(stop))

    run, around = records(0.0), records(margin_for(known.max_gap))
    site = {name: float(each[0]) for name, each in known.station.items()}
    site |= {} if known.utc_offset is None else {"utc_offset": known.utc_offset}
    if run:
        found = {name: (each, Tally()) for name, each in series.items()}
        within = {
            n: s.measured(run.start, run.stop, tally)[:, 0] for n, (s, tally) in found.items()
        }
        _add_mean(within)
        seconds = begin + (np.array(run) + 0.5) * step
        weather = Weather(within, {}, seconds, days_of_year(seconds, source.calendar), step, site)
        findings = [
            *of_extremes(series, run, 1),
            *_of_precipitation(series, within, run.start, settings),
            *_against_physics(series, weather),
            *against_total(known, settings),
        ]
        notes += [*doubts(findings, source.label, settings.strict), *repairs(found)]
    first, stop = around.start, max(around.start, around.stop)
    values = {name: each.measured(first, stop)[:, 0] for name, each in series.items() if around}
    join_parts(values)
    _add_mean(values)
    wanted = (*INPUTS, *HUMIDITIES, *ONLY_DAILY)
    if "snowfall" in series:
        notes.append("Rain and snow are summed, and parted again by the air of each cell.")
    if settings.gauge and "precipitation" in values:
        notes += gauge_doubts(source, series, step)
    used = {each.name for each in known.chosen.values()}
    return Station(
        source.paths, source.calendar, (begin, begin + timeline.count * step), begin + first * step,
        step, {name: each for name, each in values.items() if name in wanted},
        is_over_ice(series),
        frozenset(text for each in source.columns for text in (each.name, each.heading) if text),
        [each.name for each in source.columns if each.name not in used],
        {name: float(source.site[name][0]) for name in OF_THE_SENSORS if name in source.site},
        known.max_gap, notes, known.daily, site,
    )  # fmt: skip


def _add_mean(values: dict[str, np.ndarray]) -> None:
    """A day without a mean temperature has the middle of its extremes."""
    if values.keys() >= set(EXTREMES):
        middle = 0.5 * (values[EXTREMES[0]] + values[EXTREMES[1]])
        mean = values.get("air_temperature", middle)
        values["air_temperature"] = np.where(np.isnan(mean), middle, mean)


def _of_precipitation(
    series: Mapping[str, Series],
    values: Mapping[str, np.ndarray],
    first: int,
    settings: ForcingSettings,
) -> Iterator[Finding]:
    for name, each in series.items():
        present = np.flatnonzero(np.isfinite(values[name]))
        if each.quantity.kind == "water" and len(present):
            amounts = np.nan_to_num(values[name][present[0] : present[-1] + 1])
            yield from precipitation_checks.as_a_series(
                name, each, amounts, first + present[0], settings
            )


def _against_physics(series: Mapping[str, Series], weather: Weather) -> Iterator[Finding]:
    """Each input is checked on the records that have it."""
    v, count = dict(weather.values), len(weather.seconds)
    usual = estimates.standard_pressure(np.full(count, weather.site["elevation"]))
    measured = v.get("pressure", np.full(count, np.nan))
    v["pressure"] = np.where(np.isnan(measured), usual, measured)
    air = v.setdefault("air_temperature", np.full(count, np.nan))
    join_parts(v)
    for form in v.keys() & set(HUMIDITIES):
        v["humidity"] = specific_humidity(v, is_over_ice(series)) + 0 * v[form]
    a_day = min(count, max(1, round(DAY / weather.step)))
    for field, forms in NEEDS.items():
        used = [series[q].column for q in dict.fromkeys(sum(forms, ())) if q in series]
        if not used or used[0].constant or field == "precipitation":
            continue
        present = np.isfinite(measured if field == "pressure" else v[field])
        present &= np.isfinite(air) | (field not in ("humidity", "longwave"))
        days = present[: count // a_day * a_day].reshape(-1, a_day)
        # Only the sunshine's checks need the days whole.
        rows = np.flatnonzero(np.repeat(days.all(1), a_day) if field == "shortwave" else present)
        if len(rows):
            yield from against_physics(
                Weather(
                    {name: each[rows] for name, each in v.items()},
                    {field: " and ".join(each.name for each in used)},
                    weather.seconds[rows], weather.days[rows], weather.step, weather.site,
                )
            )  # fmt: skip
