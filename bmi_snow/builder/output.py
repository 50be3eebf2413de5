"""The output that a configuration asks for, and the inputs that it may not overwrite."""

import math
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from bmi_snow import netcdf
from bmi_snow.clock import LONGEST_RUN, TOLERANCE
from bmi_snow.config.loading import to_yaml
from bmi_snow.config.schema import Config, FieldInFile
from bmi_snow.core.fields import Role, Variable
from bmi_snow.errors import InputError, unknown
from bmi_snow.forcing.records import Forcing
from bmi_snow.model.model import Model
from bmi_snow.output.cf_layout import Contents
from bmi_snow.output.cf_time import UTC_OFFSET, time_attributes
from bmi_snow.output.memory import MemoryWriter
from bmi_snow.output.netcdf_writer import NetcdfWriter
from bmi_snow.output.stores.folder import is_our_store
from bmi_snow.output.stores.store import Store
from bmi_snow.output.stores.tiles import TileWriter
from bmi_snow.output.stores.writer import StoreWriter
from bmi_snow.output.writer import names_a_store
from bmi_snow.quantities.constants import DAY
from bmi_snow.quantities.variables import (
    BY_FIELD,
    MOUNTAINS,
    OUTPUTS,
    PARTS,
    PROFILES,
    PUBLIC,
    SNOW_LAYERS,
    SOIL_LAYERS,
)
from bmi_snow.runs.recording import Output, notes_attribute
from bmi_snow.runs.restart_file import read_restart
from bmi_snow.schemes.by_part import AREA, PREFIX, by_part
from bmi_snow.text.files import expand
from bmi_snow.version import __version__

_WEATHER = ("air_temperature", "rainfall", "snowfall", "shortwave")
_ALSO_BY_DEFAULT = (*_WEATHER, "water_residual", "energy_residual")
_OVER_A_DEM = ("swe", "depth", "cover", "water_to_soil", "land_ice", "ice_melt", "transport")


def output_to_file(
    model: Model, config: Config, appending: bool = False, tile: slice | None = None
) -> Output:
    """Open the configured file or store. A `tile` has a file, or its part of a store."""
    assert config.output is not None
    path, grid, now = config.output.path, model.grid, model.clock.now
    contents, every = _contents(model, config), _interval(model, config)
    refuse_overwriting(path, input_paths(config, model.forcing))
    # A release wrote NetCDF under any name.
    is_store = names_a_store(path) and not (appending and path.is_file())
    if is_store and tile:
        shared = TileWriter(path, grid, contents, tile, now if appending else None)
        return Output(model, contents.variables, every, shared)
    writer: StoreWriter | NetcdfWriter
    if is_store:
        writer = StoreWriter(path, grid, contents)
    else:
        writer = NetcdfWriter(path, grid, contents, _intervals_left(model, every))
    if appending:
        writer.reopen(now)
    else:
        _refuse_overwriting_the_past(path, now)
        writer.create(_time_describer(model))
    return Output(model, contents.variables, every, writer)


def output_in_memory(model: Model, config: Config) -> tuple[Output, MemoryWriter]:
    writer = MemoryWriter(model.grid, _contents(model, config))
    return Output(model, writer.contents.variables, _interval(model, config), writer), writer


def _contents(model: Model, config: Config) -> Contents:
    layers = {
        SNOW_LAYERS.name: list(range(1, model.assembly.plan.sizes[SNOW_LAYERS] + 1)),
        SOIL_LAYERS.name: model.assembly.ground.nodes,
        PARTS.name: list(range(1, model.parts.count + 1)) if model.parts else [],
    }
    variables = _chosen_variables(model, config)
    return Contents(variables, _time_describer(model)(), layers, _attributes(model, config))


def _interval(model: Model, config: Config) -> float:
    every = (config.output and config.output.every) or _usual_interval(model)
    steps = every / model.clock.step
    if steps < 1 or abs(steps - round(steps)) > TOLERANCE:
        raise InputError(
            f"output.every is {every:g} s, which is not a multiple of the step, "
            f"{model.clock.step:g} s."
        )
    start = model.clock.start
    if every % DAY == 0 and model.clock.step < DAY and 1 < start.hour < 23:
        model.state.warnings.once(
            "days",
            f"The output's days begin at {start.hour:02}:{start.minute:02}, as the run does. For "
            "calendar days, set time.start to a midnight.",
        )
    return every


def _intervals_left(model: Model, every: float) -> int:
    """Return the number of records to come, or 0 if the run has no end."""
    clock = model.clock
    if clock.end > LONGEST_RUN:
        return 0
    return math.ceil((clock.end - TOLERANCE) / every) - math.floor((clock.now + TOLERANCE) / every)


def _usual_interval(model: Model) -> float:
    """Return one step, or over a DEM the whole number of steps that is nearest to a day."""
    step = model.clock.step
    return step * round(DAY / step) if model.grid.elevation is not None else step


def _time_describer(model: Model) -> Callable[[], dict[str, Any]]:
    clock, engine, warnings = model.clock, model.engine, model.state.warnings

    def describe() -> dict[str, Any]:
        offsets = np.broadcast_to(engine.parameter("utc_offset"), engine.size)[engine.cells]
        described = time_attributes(clock, offsets)
        if UTC_OFFSET not in described:
            warnings.once(
                "zones",
                "site.utc_offset differs between cells, so the output states no zone. Its times "
                "are each cell's own, though other programs will take them for UTC.",
            )
        return described

    return describe


def _chosen_variables(model: Model, config: Config) -> list[Variable]:
    plan, names = model.assembly.plan, config.output.variables if config.output else None
    available = {
        name: each
        for name, each in PUBLIC.items()
        if each.field in (*plan.stored, *_WEATHER) and "::" not in name
    }
    if model.parts:
        there = {AREA, *available, *model.assembly.defaults}
        available |= {n: each for n, each in by_part().items() if n.removeprefix(PREFIX) in there}
        if any(name.startswith(PREFIX) for name in names or ()):  # with what tells the parts apart
            names = [*(names or ()), *(PREFIX + n for n in (AREA, *sorted(config.by_part)))]
    if names is None and config.grid.dem:
        by_field = {each.field: name for name, each in available.items()}
        names = [by_field[field] for field in _OVER_A_DEM if field in by_field]
    elif names is None:
        usual = (*OUTPUTS, *MOUNTAINS, *PROFILES, *(BY_FIELD[field] for field in _ALSO_BY_DEFAULT))
        names = [each.name for each in usual if each.name in available]
    for name in names:
        if name not in available:
            raise unknown("output variable", name, available)
    variables = [available[name] for name in dict.fromkeys(names)]
    if any(each.role is Role.ON_REQUEST for each in variables):
        model.state.keep_requests_current()
    return variables


def input_paths(config: Config, forcing: Forcing | None) -> list[Path]:
    values = (*config.site.values(), *config.parameters.values(), *config.initial.values.values())
    of_grid = (config.grid.mask, config.grid.dem)
    of_parts: list[Any] = []
    for _, each in config.subgrid or ():
        of_parts += each if isinstance(each, list) else [each]
    fields = [each.path for each in (*values, *of_grid, *of_parts) if isinstance(each, FieldInFile)]
    restart = [config.initial.restart] if config.initial.restart else []
    return [*config.origin, *fields, *restart, *(forcing.paths if forcing else ())]


def refuse_overwriting(path: Path, inputs: list[Path]) -> None:
    for each in inputs:
        if path.exists() and each.exists() and path.samefile(each):
            raise InputError(f"Writing {path} would overwrite an input. Choose another name.")


def _refuse_overwriting_the_past(path: Path, now: float) -> None:
    """Refuse to let a restarted run replace what the run before it wrote."""
    if now > 0 and _first_time(path) <= now:
        raise InputError(
            f"{path} holds results from before the restart. Choose another output.path."
        )


def _first_time(path: Path) -> float:
    if is_our_store(path):
        return min(Store(path).times(), default=math.inf)
    if not path.is_file():
        return math.inf
    with netcdf.open_dataset(path) as earlier:
        times = earlier.variables.get("time", ())
        return times[0] if len(times) else math.inf


def refuse_overwriting_before_tiles(path: Path, config: Config) -> None:
    """Refuse what `output_to_file` does, in a process that starts tiles and has no model."""
    forcing = config.forcing.paths if config.forcing else []
    refuse_overwriting(path, [*input_paths(config, None), *expand(forcing)])
    if config.initial.restart and not config.initial.reset_clock and path.exists():
        saved = read_restart(config.initial.restart)
        _refuse_overwriting_the_past(path, saved.origin + saved.index * saved.step)


def _attributes(model: Model, config: Config) -> dict[str, str]:
    scheme = model.assembly.scheme
    forcing = model.forcing.label if model.forcing else "set by the host"
    return {
        "title": f"Snow from scheme {scheme.name}; forcing: {Path(forcing).name}",
        "source": f"bmi-snow {__version__}",
        "history": f"written by bmi-snow {__version__}",
        "references": scheme.citation,
        "scheme": scheme.name,
        "forcing": forcing,
        **notes_attribute(model),
        "configuration": to_yaml(config),
    }


def refuse_overwriting_run(path: Path, model: Model, config: Config) -> None:
    """Let a restart file replace an earlier one, but no other file of the run."""
    files = [each for each in input_paths(config, model.forcing) if each != config.initial.restart]
    refuse_overwriting(path, [*files, *([config.output.path] if config.output else [])])
