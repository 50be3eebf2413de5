"""From what a reader found to checked records: the steps in their order."""

import functools
import itertools
from dataclasses import replace

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.forcing.daily.checks import of_extremes, of_sunshine
from bmi_snow.forcing.daily.disaggregation import keeps_solar_time
from bmi_snow.forcing.daily.diurnal_cycle import HOURS
from bmi_snow.forcing.daily.from_files import DailyDerivation, with_stand_ins
from bmi_snow.forcing.interpretation import (
    Interpretation,
    against_total,
    doubts,
    interpret,
    series_of,
)
from bmi_snow.forcing.records import Forcing, Read, TimeAxis
from bmi_snow.forcing.request import Request
from bmi_snow.forcing.source import Source
from bmi_snow.forcing.steps import longwave
from bmi_snow.forcing.steps.derivation import Derivation
from bmi_snow.forcing.steps.recognition import meets
from bmi_snow.forcing.steps.streaming import StreamingChecks, Verdict
from bmi_snow.forcing.steps.survey import Survey, Surveyor, findings, refuse_sparse
from bmi_snow.forcing.steps.undercatch import gauge_doubts, gauge_of
from bmi_snow.quantities.constants import DAY, HOUR

# Of a grid's forcing, so many windows are surveyed before the run. For most files that is all.
_FIRST_WINDOWS = 4


def prepare(source: Source, request: Request, at_once: bool = True) -> tuple[Forcing, Survey]:
    """Check and complete a source's weather. Each estimate, repair and doubt is in the notes.

    Unless it is surveyed `at_once`, most of a large grid is left to be checked as it is read.
    """
    settings, notes = request.settings, list(source.notes)
    known = interpret(source, request, notes.append)
    movable = source.utc_offset is not None or isinstance(source.usual_zone, float)
    source, timeline, grid = known.source, known.timeline, known.source.grid
    window = timeline.window(request.period)
    if not request.period.start:
        window = window[known.amounts.skipped :]
    if not window:
        raise InputError(f"{source.label} has a single running total, which needs one before it.")
    series, station = series_of(known), known.station
    split = "snowfall" in series and request.split
    gauge = gauge_of(request, source)
    choices = (split, request.longwave_estimate, gauge)
    derivation = Derivation(series, timeline, window, station, *choices)
    if known.daily:
        derivation = DailyDerivation(
            with_stand_ins(series, station), timeline, window, station, *choices, len(grid.cells)
        )
    surveyor = Surveyor(derivation, len(grid.cells), known.utc_offset)
    of_the_sample = functools.cache(lambda: list(against_total(known, settings)))

    def judge(surveyed: Survey) -> Verdict:
        if "max_gap" not in settings.model_fields_set:
            refuse_sparse(surveyed.found, source.label)
        if source.prepared:  # hours that were made from days would look like a faulty sensor's
            return Verdict([], surveyor.repairs())
        found = [*findings(surveyed, window.start, settings), *of_the_sample()]
        of_days = [*of_extremes(series, window, grid.size), *of_sunshine(surveyed, window.start)]
        corrected = gauge.notes_on(surveyed.weather.values) if gauge else []
        return Verdict(
            doubts([*of_days, *found], source.label, settings.strict),
            [*surveyor.repairs(), *corrected],
        )

    forget, first = source.forget or (lambda: None), _FIRST_WINDOWS * surveyor.chunk
    streaming = None
    if at_once or known.daily or grid.size == 1 or len(window) <= first:
        surveyed = surveyor.survey_all()
        notes += itertools.chain(*judge(surveyed))
        if surveyed.whole is not None:
            forget()
    else:
        of_the_sample()  # while it is at hand
        for each in series.values():
            each.unsurveyed = window
        streaming = StreamingChecks(surveyor, judge, forget, len(notes))
        streaming.check_until(first)
        surveyed = surveyor.so_far()
    if gauge:
        notes += gauge_doubts(source, series, timeline.step)
    given = request.site.names
    if "elevation" in given and "forcing_elevation" in {*source.site, *given}:
        notes.append("The weather is carried to site.elevation by the lapse rates.")
    if isinstance(derivation, DailyDerivation):
        notes += [*derivation.notes(), *_unused(known)]
    if "pressure" not in series:
        notes.append("Pressure is estimated from the elevation, as in the standard atmosphere.")
    estimated = "longwave" not in series or surveyed.found["longwave"][1].estimated > 0
    if estimated:
        notes.append(longwave.note_on(request.longwave_estimate, "latitude" in derivation.station))
    read: Read = streaming.read if streaming else derivation.read
    if isinstance(derivation, DailyDerivation):
        read = derivation.hours
    elif surveyed.whole is not None:
        read = functools.partial(_part_of, surveyed.whole)
    parts = HOURS if known.daily else 1
    # A day's hours lead on from the day before, and the sky is judged over the day around.
    margins = (DAY * (window.start == 0), 0.0) if known.daily else (DAY / 2 * estimated,) * 2
    times = TimeAxis(
        timeline.start_of(window.start), timeline.step / parts, parts * len(window),
        source.utc_offset if movable else None, known.daily,
        known.daily and keeps_solar_time(station), margins,
    )  # fmt: skip
    if done := source.prepared:
        from_days = done.from_days and times.step == HOUR  # unless the user has resampled it
        times = replace(times, from_days=from_days, solar_time=done.solar_time)
        notes = list(dict.fromkeys(notes))
    forcing = Forcing(
        source.label, times, derivation.inputs, read, grid, source.site, source.paths, notes,
        longwave_estimate=request.longwave_estimate if estimated else None,
        observes_snow=source.observes_snow, checks=streaming,
    )  # fmt: skip
    return forcing, surveyed


def _unused(known: Interpretation) -> list[str]:
    """In a plain table, what is estimated may only have an unknown name."""
    used = {each.name for each in known.chosen.values()}
    unused = [each.name for each in known.source.columns if each.name not in used]
    complete = meets(known.chosen, "humidity", "wind", "shortwave")
    if complete or known.source.product or not unused:
        return []
    return [f"Not used are: {', '.join(unused[:20])}. Name any under 'forcing: variables'."]


def _part_of(whole: np.ndarray, start: int, stop: int) -> np.ndarray:
    return whole[start:stop]
