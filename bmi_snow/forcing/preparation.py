"""From what a reader found to checked records: the steps in their order."""

import functools
import itertools
from dataclasses import replace

import numpy as np

from bmi_snow.config.grids import build_grid
from bmi_snow.config.loading import changed
from bmi_snow.config.schema import Config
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
    section_of,
    series_of,
    source_of,
)
from bmi_snow.forcing.quantities import QUANTITIES
from bmi_snow.forcing.records import Forcing, Read
from bmi_snow.forcing.source import Source
from bmi_snow.forcing.steps import longwave
from bmi_snow.forcing.steps.derivation import Derivation
from bmi_snow.forcing.steps.recognition import meets
from bmi_snow.forcing.steps.streaming import StreamingChecks, Verdict
from bmi_snow.forcing.steps.survey import Survey, Surveyor, findings, refuse_sparse
from bmi_snow.forcing.steps.undercatch import gauge_doubts, gauge_of
from bmi_snow.geo.grid import Grid

# Of a grid's forcing, so many windows are surveyed before the run. For most files that is all.
_FIRST_WINDOWS = 4


def prepare(source: Source, config: Config, at_once: bool = True) -> tuple[Forcing, Survey]:
    """Each estimate, repair and doubt is in the notes.

    Unless it is surveyed `at_once`, most of a large grid is left to be checked as it is read.
    """
    section, notes = section_of(config), list(source.notes)
    known = interpret(source, config, notes.append)
    movable = source.utc_offset is not None or isinstance(source.usual_zone, float)
    source, timeline, grid = known.source, known.timeline, known.source.grid
    window = timeline.window(config.time, resumed=config.initial.restart is not None)
    if not config.time.start:
        window = window[known.amounts.skipped :]
    if not window:
        raise InputError(f"{source.label} has a single running total, which needs one before it.")
    series, station = series_of(known), known.station
    split = "snowfall" in series and config.inputs.precipitation == "split"
    gauge = gauge_of(config, source)
    settings = (split, config.longwave_estimate, gauge)
    derivation = Derivation(series, timeline, window, station, *settings)
    if known.daily:
        derivation = DailyDerivation(
            with_stand_ins(series, station), timeline, window, station, *settings, len(grid.cells)
        )
    surveyor = Surveyor(derivation, len(grid.cells), known.utc_offset)
    of_the_sample = functools.cache(lambda: list(against_total(known, section)))

    def judge(surveyed: Survey) -> Verdict:
        if "max_gap" not in section.model_fields_set:
            refuse_sparse(surveyed.found, source.label)
        found = [*findings(surveyed, window.start, section), *of_the_sample()]
        of_days = [*of_extremes(series, window, grid.size), *of_sunshine(surveyed, window.start)]
        corrected = gauge.notes_on(surveyed.weather.values) if gauge else []
        return Verdict(
            doubts([*of_days, *found], source.label, section.strict),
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
    if "elevation" in config.site and "forcing_elevation" in {*source.site, *config.site}:
        notes.append("The weather is carried to site.elevation by the lapse rates.")
    if isinstance(derivation, DailyDerivation):
        notes += [*derivation.notes(), *_unused(known)]
    if "pressure" not in series:
        notes.append("Pressure is estimated from the elevation, as in the standard atmosphere.")
    estimated = "longwave" not in series or surveyed.found["longwave"][1].estimated > 0
    whole, parts = (None, HOURS) if known.daily else (surveyed.whole, 1)

    @functools.cache
    def estimating(name: str) -> tuple[Read, list[str]]:
        own, held = replace(derivation, longwave_estimate=name), whole
        if whole is not None and name != derivation.longwave_estimate:
            held = own.read(0, len(window))
        said = [longwave.note_on(name, "latitude" in own.station)] * estimated
        read = own.hours if isinstance(own, DailyDerivation) else own.read
        if streaming:
            read = functools.partial(streaming.read, own)
        return functools.partial(_read, read, held), notes + said

    read, all_notes = estimating(derivation.longwave_estimate)
    records = Forcing(
        source.label, timeline.start_of(window.start), timeline.step / parts, parts * len(window),
        derivation.inputs, read, grid, source.site, source.paths, all_notes,
        source.utc_offset if movable else None, estimating=estimating if estimated else None,
        from_days=known.daily, solar_time=known.daily and keeps_solar_time(station),
        observes_snow=source.observes_snow, active_only=grid.active is not None, checking=streaming,
    )  # fmt: skip
    return records, surveyed


def _unused(known: Interpretation) -> list[str]:
    """In a plain table, what is estimated may only have an unknown name."""
    used = {each.name for each in known.chosen.values()}
    unused = [each.name for each in known.source.columns if each.name not in used]
    complete = meets(known.chosen, "humidity", "wind", "shortwave")
    if complete or known.source.product or not unused:
        return []
    return [f"Not used are: {', '.join(unused[:20])}. Name any under 'forcing: variables'."]


def _read(read: Read, whole: np.ndarray | None, start: int, stop: int) -> np.ndarray:
    return read(start, stop) if whole is None else whole[start:stop]


def pin_reading(config: Config) -> tuple[Config, Grid]:
    """Settle columns, units, zone and mask on the whole grid, so that all tiles read it alike."""
    if config.grid.dem or section_of(config).stations:  # each tile reads those whole
        return config, build_grid(config.grid, None)
    known = interpret(source_of(config), config, lambda _: None)
    inferred = {
        QUANTITIES[name].variable.name: {"column": each.heading or each.name, "units": each.units}
        for name, each in known.amounts.columns.items()
        if known.chosen[name].units is None
    }
    variables = {
        **section_of(config).model_dump(exclude_unset=True).get("variables", {}),
        **inferred,
    }
    site = {}
    if known.source.usual_zone == "local" and known.source.utc_offset is not None:
        site["utc_offset"] = known.source.utc_offset
    return changed(config, {"forcing": {"variables": variables}, "site": site}), known.source.grid
