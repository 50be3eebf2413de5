"""The parts of a model that a configuration and its forcing decide together."""

import datetime
from collections.abc import Callable, Collection

import cftime
import numpy as np

from bmi_snow.clock import ENDLESS, Clock
from bmi_snow.config.cell_values import cell_values
from bmi_snow.config.schema import LONGEST_STEP, Config, Initial
from bmi_snow.core.engine import Plan
from bmi_snow.errors import InputError, unknown
from bmi_snow.forcing.daily.disaggregation import keeps_solar_time
from bmi_snow.forcing.feed import Feed
from bmi_snow.forcing.records import Forcing
from bmi_snow.geo.grid import Grid
from bmi_snow.model.daily_host import daily_inputs, hourly_inputs
from bmi_snow.model.edits.initial import INITIAL_FIELDS
from bmi_snow.model.mountains import land_of
from bmi_snow.model.snapshot import Snapshot
from bmi_snow.model.warnings import Warnings, warnings_for
from bmi_snow.physics.registry import PARAMETERS, SITE, SITE_AND_PARAMETERS
from bmi_snow.physics.weather.adjustment import PERTURBATIONS
from bmi_snow.quantities.constants import DAY, HOUR
from bmi_snow.quantities.variables import ALWAYS_NEEDED, BY_FIELD, INPUT_FORMS, PUBLIC
from bmi_snow.schemes import find_scheme
from bmi_snow.schemes.assembly import Assembly, Choices, assemble
from bmi_snow.text.dates import parse_date

LONGEST_RUN = 1e5 * 365 * DAY
_DEFAULT_START, _LAST_DATE = "2000-10-01", "9999-01-01"


def host_inputs(config: Config) -> tuple[str, ...]:
    if config.inputs.daily:
        return hourly_inputs(daily_inputs(config))
    forms = (INPUT_FORMS[key][getattr(config.inputs, key)] for key in INPUT_FORMS)
    return (*ALWAYS_NEEDED, *(field for form in forms for field in form))


def _lapses(config: Config, records: Forcing | None) -> bool:
    if "elevation" in config.by_part:
        return True
    if records is not None and records.carried_with is not None:
        return False
    in_file = records is not None and "forcing_elevation" in records.site
    return "forcing_elevation" in config.site or (in_file and "elevation" in config.site)


def assembly_for(config: Config, records: Forcing | None) -> Assembly:
    if config.soil.mode == "host" and "depth" in config.soil.model_fields_set:
        raise InputError(
            "soil.depth is where the internal soil is reported. With 'mode: host', give the "
            "parameter host_layer_thickness."
        )
    return assemble(
        Choices(
            scheme=find_scheme(config.scheme),
            options=tuple(sorted(config.options.items())),
            inputs=records.inputs if records else host_inputs(config),
            host_driven=records is None,
            soil_depth=config.soil.depth if config.soil.mode == "internal" else None,
            derivatives=config.derivatives,
            lapses=_lapses(config, records),
            perturbs=bool({*config.parameters, *config.by_part} & set(PERTURBATIONS)),
            land=land_of(config),
            daily=daily_inputs(config),
        )
    )


def clock_and_feed(
    config: Config, records: Forcing | None, resumed: Snapshot | None
) -> tuple[Clock, Feed | None]:
    """The clock of a resumed run keeps the start of the first."""
    time = config.time
    calendar = records.start.calendar if records else time.calendar or "standard"
    now = 0.0
    if resumed:
        start, now = _resumed_start(config, resumed, calendar if records else None), resumed.now
        calendar = start.calendar
        _require_same_zone(resumed, records)
    elif records and not time.start:
        start = records.start
    else:
        start = parse_date(time.start or _DEFAULT_START, calendar, "time.start")
    usual = records.usual_step if records else DAY if config.inputs.daily else HOUR
    step = time.step or (resumed.step if resumed else usual)
    end = ENDLESS
    if time.dated_units and not records:  # a host will turn the end into a date
        end = (parse_date(_LAST_DATE, calendar, "") - start).total_seconds()
    if time.end:
        end = (parse_date(time.end, calendar, "time.end") - start).total_seconds()
        if end <= 0 or end < now:
            raise InputError(f"time.end, {time.end}, is not after the start, {_date(start, now)}.")
    if records is None:
        return Clock(start, step, end), None

    offset = (start - records.start).total_seconds()
    available = records.count * records.step - offset
    if offset + now < 0 or available <= 0 or available < now or (time.end and end > available):
        raise InputError(
            f"The run from {_date(start, now)} to {time.end or 'the end'} passes the data: "
            f"{records.label} covers {records.start} to {records.end}. "
            "Change time.start or time.end."
        )
    if records.step > LONGEST_STEP:
        raise InputError(
            f"{records.label} has a record every {records.step / DAY:g} days. "
            "An energy balance needs forcing that resolves the day."
        )
    end = min(end, available)
    return Clock(start, step, end, max(0.0, -offset)), Feed(records, offset, end)


def timing_of(
    config: Config, records: Forcing | None, clock: Clock, given: Collection[str]
) -> tuple[float, float, float]:
    """A record's length and the first's start, in s, and 1 for solar time; 0 under a host."""
    if config.inputs.daily:
        return HOUR, 0.0, float(keeps_solar_time(given))
    if records is None:
        return 0.0, 0.0, 0.0
    return records.step, (records.start - clock.start).total_seconds(), float(records.solar_time)


def _require_same_zone(resumed: Snapshot, records: Forcing | None) -> None:
    """A restart's clock is local, so forcing in another zone would repeat or skip hours."""
    saved = resumed.parameters.get("utc_offset")
    if records is None or records.zone is None or saved is None:
        return
    if "utc_offset" not in resumed.set_by_host and (np.abs(saved - records.zone) > 0).any():
        hours = np.nanmax(saved)
        raise InputError(
            f"{resumed.label} keeps its time in UTC{hours:+g}, and this run in "
            f"UTC{records.zone:+g}. Set site.utc_offset to {hours:g}."
        )


def _date(start: cftime.datetime, seconds: float) -> cftime.datetime:
    return start + datetime.timedelta(seconds=seconds)


def _resumed_start(config: Config, resumed: Snapshot, calendar: str | None) -> cftime.datetime:
    start = parse_date(resumed.start, calendar or resumed.calendar, "the restart's start")
    if config.time.start:
        asked = parse_date(config.time.start, start.calendar, "time.start")
        if asked not in (start, _date(start, resumed.now)):
            raise InputError(
                f"time.start is {asked}, but the restart is at {_date(start, resumed.now)}. Leave "
                "time.start out to go on from there, or set 'reset_clock: true' in 'initial'."
            )
    return start


def teller(grid: Grid, records: Forcing | None) -> Callable[[str], None]:
    """Logs a note once for a job. Of a grid in tiles, the first speaks for all."""
    warnings = Warnings(muted=True) if grid.span and grid.span.start else warnings_for(records)
    return lambda note: warnings.once(note, note)


def for_the_model(config: Config, records: Forcing | None) -> Config:
    """Without the values that have already taken the forcing to the cells' heights."""
    if records is None or records.carried_with is None:
        return config
    given = {**config.site, **config.parameters}
    for name, value in records.carried_with.items():
        if given.get(name) != value:
            raise InputError(
                f"{name} takes effect as {records.label} is brought to the cells, so it cannot "
                "vary between the members of a run. Run a configuration for each value."
            )
    used = records.carried_with.keys() - {"elevation"}
    site = {n: v for n, v in config.site.items() if n not in used & SITE.keys()}
    spent = set() if "elevation" in config.by_part else used  # the parts need the rates too
    rest = {n: v for n, v in config.parameters.items() if n not in spent}
    return config.model_copy(update={"site": site, "parameters": rest})


def parameter_values(config: Config, grid: Grid, records: Forcing | None) -> dict[str, np.ndarray]:
    config = for_the_model(config, records)
    values = dict(records.site) if records else {}
    tell = teller(grid, records)
    for note in grid.notes:
        tell(note)
    for section, table, other in (("site", SITE, "parameters"), ("parameters", PARAMETERS, "site")):
        for name, value in getattr(config, section).items():
            if name in SITE_AND_PARAMETERS and name not in table:
                raise InputError(f"{name} belongs under '{other}', not '{section}'.")
            if name not in table:
                raise unknown(f"key in '{section}':", name, table)
            units, choices = table[name].units, table[name].choices
            values[name] = cell_values(name, value, grid, units, choices, tell)
    if "forcing_elevation" in config.site and "elevation" not in config.site:
        values["elevation"] = values["forcing_elevation"]
    for name, position in grid.positions().items():
        # With a crs, one station's position does not stand for that of every cell.
        of_station = grid.crs and grid.projection and records and records.grid.size == 1
        if name not in values or (of_station and name not in config.site):
            values[name] = position
    if grid.elevation is not None:
        values |= {"elevation": grid.elevation, **grid.positions()}
    return values


def initial_values(
    config: Config, grid: Grid, plan: Plan, records: Forcing | None = None
) -> dict[str, np.ndarray]:
    tell = teller(grid, records)
    known = [BY_FIELD[field].name for field in (*INITIAL_FIELDS, "soil_temperature")]
    values = {}
    for name, value in config.initial.values.items():
        if name not in known:
            raise unknown("key in 'initial':", name, (*known, *Initial.model_fields))
        variable = PUBLIC[name]
        if variable.axis is None:
            values[variable.field] = cell_values(name, value, grid, variable.units, tell=tell)
            continue
        count = plan.sizes[variable.axis]
        if not count or not isinstance(value, list | tuple) or len(value) != count:
            raise InputError(f"initial.{name} must be a list of this soil's {count} layers.")
        layers = (cell_values(name, each, grid, variable.units, tell=tell) for each in value)
        values[variable.field] = np.array(np.broadcast_arrays(*layers))
    return values
