"""From forcing.stations to records for the cells: the steps in their order."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from bmi_snow.errors import InputError, unknown
from bmi_snow.forcing.daily.disaggregation import keeps_solar_time
from bmi_snow.forcing.records import Forcing, TimeAxis
from bmi_snow.forcing.request import Period, Request
from bmi_snow.forcing.source import Note
from bmi_snow.forcing.spatial import left_out, trends
from bmi_snow.forcing.spatial.carrier import Carrier
from bmi_snow.forcing.spatial.daily_stations import with_hours
from bmi_snow.forcing.spatial.kernel import AIR, HUMIDITY, INPUTS, LONGWAVE, PRECIPITATION, WIND
from bmi_snow.forcing.spatial.lattice import Lattice
from bmi_snow.forcing.spatial.network import NEEDED, Network, share_of_steps
from bmi_snow.forcing.spatial.siting import Sites, sites_of
from bmi_snow.forcing.spatial.station_files import (
    HUMIDITIES,
    Station,
    margin_for,
    period_of,
    read_station,
)
from bmi_snow.forcing.spatial.station_table import StationTable, read_station_table
from bmi_snow.forcing.spatial.targets import Targets, targets_of
from bmi_snow.forcing.steps import longwave
from bmi_snow.forcing.steps.estimates import wind_ratio
from bmi_snow.forcing.steps.recognition import describe
from bmi_snow.forcing.steps.undercatch import Gauge
from bmi_snow.physics.registry import SITE
from bmi_snow.quantities.constants import DAY, HOUR
from bmi_snow.text.headings import key


class Gathered(NamedTuple):
    forcing: Forcing
    misses: list[left_out.Miss]


class Reports(NamedTuple):
    """What the stations report, before any gap is filled."""

    table: StationTable
    targets: Targets
    sites: Sites
    stations: list[Station]
    max_gap: float
    network: Network
    reported: np.ndarray
    run: range


def reports_of(request: Request, note: Note, span: slice | None = None) -> Reports:
    settings = request.settings
    assert settings.stations is not None
    if "forcing_elevation" in request.site:
        raise InputError(
            "site.forcing_elevation has no meaning with forcing.stations, whose table gives each "
            "station's height. Remove it."
        )
    table = read_station_table(settings.stations, settings.decimal)
    targets = targets_of(request, span)
    sites = sites_of(table, targets, note)
    stations = _read_all(table, sites, targets)
    if all(each.daily for each in stations):
        stations = with_hours(stations, note)
    max_gap = max(each.max_gap for each in stations)
    lattice = _lattice(stations, request.period, max_gap, table)
    network = Network(
        table.ids, sites.stations, targets.rates.at(sites.nearest), lattice,
        trends.published(lattice.days(), targets.south),
    )  # fmt: skip
    reported = network.reported(stations)
    run = _run(lattice, reported, request.period)
    return Reports(table, targets, sites, stations, max_gap, network, reported, run)


def gather(request: Request, span: slice | None = None) -> Gathered:
    notes: list[str] = []
    reports = reports_of(request, notes.append, span)
    table, targets, sites, stations, max_gap, network, reported, run = reports
    settings, lattice = request.settings, network.lattice
    notes += _notes_on(table.ids, stations, np.isfinite(reported[run]).mean(0), lattice.step)
    site = _site(stations, targets, notes.append)
    height = site.get("wind_height", SITE["wind_height"].default)
    heights = [{**s.site, **targets.sensors}.get("wind_height", height) for s in stations]

    values = network.filled(reported, run, max_gap, notes.append)
    as_caught, sky_silent = values.copy(), np.isnan(values[:, LONGWAVE]).all(1)
    if settings.gauge:
        gauges = [Gauge(settings.gauge, each) for each in heights]
        notes += _correct(values, network, gauges, run)
    values[:, WIND] *= [wind_ratio(height, each) for each in heights]
    misses = list(left_out.misses(network, np.where(np.isnan(reported), np.nan, values), run))
    notes += [targets.note_on_trends(fitted=len(stations) > 1), *left_out.notes_on(misses)]

    cells = targets.cells
    carrier = Carrier.by_distance(
        sites.stations, np.ascontiguousarray(sites.cells[:, cells]), targets.rates.at(cells),
        targets.most_threads,
    )  # fmt: skip
    within, estimated = slice(run.start, run.stop), bool(sky_silent[run].any())
    slopes, latitude = network.trends(values[within], within), sites.position.get("latitude")

    if estimated:
        sky = network.estimated_sky(as_caught, latitude, request.longwave_estimate)
        values[sky_silent, LONGWAVE] = sky[sky_silent]
        where = f"Longwave is estimated at the stations{share_of_steps(sky_silent[run])}"
        where += "," * (not sky_silent[run].all())
        note = longwave.note_on(request.longwave_estimate, latitude is not None)
        notes.append(note.replace("Longwave is estimated", where))

    zone = next((each.site["utc_offset"] for each in stations if "utc_offset" in each.site), None)
    from_days = all(each.daily for each in stations)
    before, after = (DAY if from_days else DAY / 2 * estimated), DAY / 2 * estimated
    margins = (before * (run.start == 0), after * (run.stop == lattice.count))
    times = TimeAxis(
        lattice.start_of(run.start), lattice.step, len(run), zone, from_days,
        from_days and keeps_solar_time(stations[0].place), margins,
    )  # fmt: skip
    at_stations = Forcing(
        str(table.path), times, INPUTS, lambda start, stop: values[within][start:stop],
        paths=(table.path, *(path for each in stations for path in each.paths)), notes=notes,
        longwave_estimate=request.longwave_estimate if estimated else None,
    )  # fmt: skip

    def forms(start: int, stop: int) -> tuple[np.ndarray, np.ndarray]:
        return at_stations.read(start, stop), slopes[start:stop]

    return Gathered(targets.carried(at_stations, carrier, forms, site), misses)


def _read_all(table: StationTable, sites: Sites, targets: Targets) -> list[Station]:
    """Without site.utc_offset, the run takes the first zone that a file states."""
    stations: list[Station] = []
    zone: dict[str, float] = {}
    for n, path in enumerate(table.files):
        site = {name: float(each[n]) for name, each in sites.position.items()}
        site["forcing_elevation"] = float(sites.stations[3, n])
        try:
            stations.append(read_station(targets.at_source(site | zone), path))
        except InputError as error:
            raise InputError(f"Station {table.ids[n]}: {error}") from error
        if "utc_offset" in stations[-1].site:
            zone = {"utc_offset": stations[-1].site["utc_offset"]}
        if stations[-1].calendar != stations[0].calendar and not _both_real(stations):
            raise InputError(f"{path} and {table.files[0]} are in different calendars.")
    headings = {text for each in stations for text in each.headings}
    for entry in targets.request.settings.variables.values():
        if entry.column and key(entry.column) not in map(key, headings):
            raise unknown("column in the stations' files:", entry.column, sorted(headings))
    return stations


def _both_real(stations: Sequence[Station]) -> bool:
    return {stations[0].calendar, stations[-1].calendar} <= {
        "standard", "gregorian", "proleptic_gregorian"
    }  # fmt: skip


def _lattice(
    stations: Sequence[Station], period: Period, max_gap: float, table: StationTable
) -> Lattice:
    """Over the run, and beyond it as far as there are data that its gaps may need."""
    start, end = period_of(period, stations[0].calendar)
    first, last = min(s.covers[0] for s in stations), max(s.covers[1] for s in stations)
    whole = Lattice.of(stations, first, last)
    start = max(start, first) if math.isinf(start) or period.resumed else start
    end = last if math.isinf(end) else end
    if not first - max_gap <= start < end <= last + max(max_gap, whole.step):
        raise InputError(
            f"The run from {period.start or 'the start'} to {period.end or 'the end'} "
            f"passes the data: the stations of {table.path} cover {whole.start_of(0)} to "
            f"{whole.start_of(whole.count)}. Change time.start or time.end."
        )
    for row in NEEDED:
        forms = set(HUMIDITIES) if row == HUMIDITY else {INPUTS[row]}
        if not any(forms & each.values.keys() for each in stations):
            unused = dict.fromkeys(name for each in stations for name in each.unused)
            raise InputError(
                f"No station of {table.path} has {describe(INPUTS[row])} at the time of the run. "
                + f"Not used are: {', '.join(list(unused)[:60])}. " * bool(unused)
                + "Name a column or give a constant in the configuration, as in "
                "'forcing: {variables: {wind_speed: MY_COLUMN}}' or '{wind_speed: 2}'."
            )
    margin = margin_for(max_gap)
    start, end = max(start - margin, min(start, first)), min(end + margin, max(end, last))
    return Lattice.of(stations, start, end)


def _run(lattice: Lattice, reported: np.ndarray, period: Period) -> range:
    """Where the configuration is silent, from the first to the last record with all it needs."""
    whole = np.flatnonzero(np.isfinite(reported[:, NEEDED]).any(2).all(1))
    edges = (np.array(period_of(period, lattice.calendar)) - lattice.begin) / lattice.step
    start, end = np.clip(edges, 0, lattice.count)
    if len(whole) and not period.start and whole[0] < end:
        start = whole[0]
    if len(whole) and not period.end and whole[-1] >= start:
        end = whole[-1] + 1
    return range(math.floor(start), math.ceil(end))


def _notes_on(
    ids: Sequence[str], stations: Sequence[Station], shares: np.ndarray, step: float
) -> Iterator[str]:
    """`shares` are of the run's records that each reports, by (row, station)."""
    said = defaultdict(list)
    zoned = any("utc_offset" in each.site for each in stations)
    for name, station, share in zip(ids, stations, shares.T, strict=True):
        if not share.any():
            said["There are no data at the time of the run."].append(name)
            continue
        own = list(station.notes)
        if station.step != step:
            how = "are averaged" if station.step < step else "follow the other stations' course"
            own.append(f"Records of {station.step / HOUR:g} h {how} in steps of {step / HOUR:g} h.")
        if zoned and "utc_offset" not in station.site:
            own.append("No zone is stated, so the times are taken to be in that of the run.")
        rows = [row for row in range(len(INPUTS)) if shares[row].any() and share[row] < 1]
        if rows:
            parts = (f"{INPUTS[row]} {math.floor(100 * share[row])} %" for row in rows)
            own.append(f"Of the steps it reports {', '.join(parts)}.")
        if not share[list(NEEDED)].all() and station.unused:
            own.append(f"Not used are: {', '.join(station.unused[:20])}.")
        for note in dict.fromkeys(own):
            said[note].append(name)
    for note, names in said.items():
        yield f"{'All stations' if len(names) == len(ids) > 1 else ', '.join(names)}: {note}"


def _site(stations: Sequence[Station], targets: Targets, note: Note) -> dict[str, float]:
    """The zone and the sensors' heights of the records: as configured, or as most files say."""
    site = dict(targets.sensors)
    stated_names = {name for each in stations for name in each.site}
    for name in sorted(stated_names - {*targets.request.site.names}):
        stated = Counter(each.site[name] for each in stations if name in each.site)
        site[name] = stated.most_common(1)[0][0]
        if len(stated) > 1:
            moved = ", to which the winds are brought" * (name == "wind_height")
            note(f"The stations differ in {name}. The run has {site[name]:g}{moved}.")
    return site


def _correct(values: np.ndarray, network: Network, gauges: list[Gauge], run: range) -> list[str]:
    """Each gauge for its undercatch, in place, with its own wind and air or else the others'."""
    around, notes = network.completed(values), []
    for n, (name, gauge) in enumerate(zip(network.ids, gauges, strict=True)):
        wind, air = around[:, WIND, n], around[:, AIR, n]
        values[:, PRECIPITATION, n] /= gauge.catch(wind, air)
        fallen = values[run, PRECIPITATION, n]
        if np.nansum(fallen) > 0:
            weather = {"precipitation": fallen, "wind": wind[run], "air_temperature": air[run]}
            notes += [f"{name}: {each}" for each in gauge.notes_on(weather)]
    return notes
