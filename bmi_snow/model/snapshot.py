"""A model at one moment, as plain values, and how it is taken and put back."""

from collections.abc import Mapping, Set
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from bmi_snow.clock import TOLERANCE
from bmi_snow.core.fields import Role
from bmi_snow.errors import InputError
from bmi_snow.geo.grid import Grid
from bmi_snow.model.migration import chosen_parameters, with_new_state, writer_of
from bmi_snow.model.state import State
from bmi_snow.physics.registry import VARIABLES
from bmi_snow.physics.weather.adjustment import PERTURBATIONS
from bmi_snow.schemes import SCHEMES, Scheme, versions_of
from bmi_snow.schemes.assembly import defaults_of

FORMAT_VERSION = 3  # the formats differ only in which scheme "hybrid" names
_OF_THE_LAND = {
    "slopes": "radiation on slopes", "shadows": "a DEM's shadows", "slides": "slides",
    "drift": "drift", "glacier": "firn and ice",
}  # fmt: skip


@dataclass
class Snapshot:
    version: int
    scheme: str
    options: dict[str, str]
    grid_type: str
    shape: tuple[int, ...]
    y: np.ndarray
    x: np.ndarray
    start: str
    calendar: str
    step: float
    origin: float
    index: int
    last_step: float
    values: dict[str, np.ndarray]  # by the variables' names
    parameters: dict[str, np.ndarray]
    set_by_host: tuple[str, ...]
    label: str = "The saved state"

    @property
    def now(self) -> float:
        return self.origin + self.index * self.step

    def cut_to(self, grid: Grid) -> "Snapshot":
        """Return the share of a tile, if this is a snapshot of its whole grid."""
        whole = grid.whole
        if not whole or not (np.array_equal(self.y, whole.y) and np.array_equal(self.x, whole.x)):
            return self

        def cut(values: np.ndarray) -> np.ndarray:
            if values.shape[-1] % whole.size:
                return grid.cut(values)
            by_part = values.reshape(*values.shape[:-1], -1, whole.size)
            return grid.cut(by_part).reshape(*values.shape[:-1], -1)

        return replace(
            self, shape=grid.shape, y=grid.y, x=grid.x,
            values={name: cut(each) for name, each in self.values.items()},
            parameters={name: cut(each) for name, each in self.parameters.items()},
        )  # fmt: skip

    def for_members(self, members: int, places: int) -> "Snapshot":
        """Return it with the state repeated for so many members. Values by place stay shared."""

        def spread(values: np.ndarray) -> np.ndarray:
            if members == 1 or values.shape[-1] % places:
                return values
            by_part = values.reshape(*values.shape[:-1], -1, places)
            return np.tile(by_part, members).reshape(*values.shape[:-1], -1)

        return replace(
            self,
            values={name: spread(each) for name, each in self.values.items()},
            parameters={
                name: spread(each) if each.size > places else each
                for name, each in self.parameters.items()
            },
        )

    @classmethod
    def from_mapping(cls, content: Any) -> "Snapshot":
        try:
            check_version(content["version"], cls.label)
            return cls(**content)
        except (TypeError, KeyError, IndexError):
            raise InputError("set_state needs what get_state returned.") from None


def check_version(version: int, label: str) -> None:
    if version > FORMAT_VERSION:
        raise InputError(
            f"{label} has restart format {version}, from a newer bmi-snow; this one reads up "
            f"to format {FORMAT_VERSION}. Upgrade bmi-snow."
        )


def _options(state: State) -> dict[str, str]:
    host = {"soil": "host"} if state.assembly.ground.inputs else {}
    return {**state.assembly.options, **host, **dict.fromkeys(_processes(state), "on")}


def _processes(state: State) -> list[str]:
    return [name for name in _OF_THE_LAND if getattr(state.assembly.land, name)]


def take_snapshot(state: State, grid: Grid, live: bool = False) -> Snapshot:
    """Copy the model's state. A `live` one shares the model's arrays, until it changes."""
    engine, clock = state.engine, state.clock
    keep = np.ndarray.view if live else np.ndarray.copy
    state.apply(state.assembly.on_request)
    return Snapshot(
        version=FORMAT_VERSION,
        scheme=state.assembly.scheme.name,
        options=_options(state),
        grid_type=grid.type,
        shape=grid.shape,
        y=grid.y.copy(),
        x=grid.x.copy(),
        start=clock.start.isoformat(),
        calendar=clock.start.calendar,
        step=clock.step,
        origin=clock.origin,
        index=clock.index,
        last_step=clock.last_step,
        values={VARIABLES[field].name: keep(engine[field]) for field in engine.plan.stored},
        parameters={name: keep(engine.parameter(name)) for name in state.assembly.defaults},
        set_by_host=tuple(sorted(state.set_by_host)),
    )


def restore_snapshot(
    saved: Snapshot,
    state: State,
    grid: Grid,
    members: int,
    keep_parameters: Set[str],
    with_clock: bool,
) -> None:
    engine, clock = state.engine, state.clock
    writer, scheme = writer_of(saved.version, saved.scheme), state.assembly.scheme
    if writer not in versions_of(scheme):
        raise InputError(f"{saved.label} is for scheme {saved.scheme!r}, not {scheme.name!r}.")
    if writer != scheme.name:
        saved = _from_other_version(saved, SCHEMES[writer], state)
    _check_fit(saved, state, grid, members)
    saved = saved.for_members(members, grid.size)
    _check_values(saved, state)
    _check_weather(saved, state)
    if with_clock:
        _check_time(saved, state)
    if (SCHEMES[writer].options, SCHEMES[writer].parameters) != (scheme.options, scheme.parameters):
        state.warnings.once(
            "version",
            f"{saved.label} is from the version that is now {writer!r}. It goes on with the "
            f"physics and parameters of {scheme.name!r}; to go on as it was, choose {writer!r}.",
        )
    for field in engine.plan.stored:
        if VARIABLES[field].name in saved.values:
            engine[field][:] = saved.values[VARIABLES[field].name]
    reconfigured = False
    for name in saved.parameters.keys() & state.assembly.defaults.keys():
        if name in keep_parameters:
            now, then = np.broadcast_arrays(
                engine.parameter(name), engine.repeated(saved.parameters[name])
            )
            reconfigured |= not np.array_equal(now, then, equal_nan=True)
        else:
            engine.set_parameter(name, saved.parameters[name])
    if reconfigured:
        state.apply(state.assembly.report)
    state.set_by_host = set(saved.set_by_host)
    state.spun_up = saved.now > 0
    if not with_clock:
        state.open_budgets()
        return
    same_step = saved.step == clock.step
    clock.origin, clock.index = (saved.origin, saved.index) if same_step else (saved.now, 0)
    clock.last_step = saved.last_step
    # Nothing, unless the configuration now gives the soil or the ice another heat capacity.
    state.book_increments({"energy": saved.values[VARIABLES["energy_storage"].name]})


def _from_other_version(saved: Snapshot, writer: Scheme, state: State) -> Snapshot:
    """Where both use their preset's own option or value, that of this version takes over."""
    assembly = state.assembly
    ours, preset = assembly.options, assembly.scheme.options
    options = {
        name: ours[name] if (option, ours.get(name)) == (writer.options.get(name), preset.get(name))
        else option
        for name, option in saved.options.items()
    }  # fmt: skip
    old, new = defaults_of(writer, saved.options), assembly.all_defaults
    chosen = chosen_parameters(saved.parameters, set(saved.set_by_host), old, new)
    # A running model may have been given other values since its start.
    renewed = {name: np.array([each]) for name, each in assembly.defaults.items()}
    values = with_new_state(saved.values, assembly.plan)
    return replace(saved, options=options, parameters=renewed | chosen, values=values)


def _differences(theirs: Mapping[str, str], ours: Mapping[str, str], scheme: Scheme) -> list[str]:
    """A process that the saved state does not know is one that was added later.

    Where one has the preset's option and the other its former one, the preset was corrected.
    """
    names = [
        name
        for name, option in theirs.items()
        if option != ours.get(name)
        and {option, ours.get(name)} != {scheme.options.get(name), scheme.former_options.get(name)}
    ]
    return [f"'{name}: {theirs[name]}', not '{ours.get(name)}'" for name in names]


def _check_fit(saved: Snapshot, state: State, grid: Grid, members: int) -> None:
    engine, scheme = state.engine, state.assembly.scheme
    options = _options(state)
    for name, words in _OF_THE_LAND.items():
        if (name in saved.options) != (name in options):
            raise InputError(
                f"{saved.label} is from a run {'without' if name in options else 'with'} {words}. "
                "Give grid.dem, 'terrain', site.slope and site.ice_thickness as that run did."
            )
    differences = _differences(
        {"soil": "its own", **saved.options}, {"soil": "its own", **options}, scheme
    )
    if differences:
        raise InputError(f"{saved.label} is for other options: {'; '.join(differences)}.")
    # The first release only numbered the cells of axes whose unit it did not know.
    numbered = (
        tuple(saved.shape) == grid.shape
        and bool(grid.projection)
        and all(np.array_equal(axis, np.arange(len(axis))) for axis in (saved.y, saved.x))
    )
    if not numbered and (saved.grid_type, tuple(saved.shape)) != (grid.type, grid.shape):
        raise InputError(
            f"{saved.label} is for a {saved.grid_type} grid of shape {tuple(saved.shape)}, "
            f"not a {grid.type} grid of shape {grid.shape}."
        )
    if not (numbered or (np.array_equal(saved.y, grid.y) and np.array_equal(saved.x, grid.x))):
        raise InputError(f"{saved.label} is for a grid with other coordinates.")
    theirs = np.size(saved.values.get(VARIABLES["swe"].name, ())) // grid.size
    ours = engine.size // (grid.size * members)
    if theirs and theirs != ours:
        raise InputError(
            f"{saved.label} has {theirs} parts to a cell, not {ours}. "
            "Give 'subgrid' as that run did."
        )


def _check_values(saved: Snapshot, state: State) -> None:
    engine = state.engine
    for field in engine.plan.stored:
        variable = VARIABLES[field]
        values = saved.values.get(variable.name)
        if values is None and variable.role is not Role.STATE:
            continue
        if values is None or values.shape != engine[field].shape:
            raise InputError(f"{saved.label} is incomplete: it lacks {variable.name}.")
        if (
            variable.role is Role.STATE
            and (np.isfinite(values) != np.isfinite(engine[field])).any()
        ):
            raise InputError(f"{saved.label} is for a grid with another mask.")


def _check_weather(saved: Snapshot, state: State) -> None:
    """A configuration that adjusts no weather has no place for the saved adjustments."""
    theirs, assembly = saved.parameters, state.assembly
    for name in PERTURBATIONS:
        if name in theirs and name not in assembly.defaults:
            neutral = assembly.all_defaults[name]
            if (np.abs(theirs[name] - neutral) > 0).any():
                raise InputError(
                    f"{saved.label} has its weather perturbed by {name}. Name that under "
                    f"'parameters' here too, as {neutral:g} to end it."
                )
    lost = "temperature_lapse_rate" in theirs.keys() - assembly.defaults.keys()
    if lost and _differ(theirs["elevation"], theirs["forcing_elevation"], state):
        raise InputError(
            f"{saved.label} has its weather carried to another elevation. Give site.elevation "
            "and site.forcing_elevation here too, as equal values to end that."
        )


def _differ(first: np.ndarray, second: np.ndarray, state: State) -> bool:
    return bool((np.abs(state.engine.repeated(first) - state.engine.repeated(second)) > 0).any())


def _check_time(saved: Snapshot, state: State) -> None:
    clock = state.clock
    if saved.start != clock.start.isoformat():
        raise InputError(
            f"{saved.label} counts time from {saved.start}, and this model from "
            f"{clock.start.isoformat()}. Name the file under 'initial: restart' instead."
        )
    if not clock.earliest - TOLERANCE <= saved.now <= clock.end + TOLERANCE:
        raise InputError(f"{saved.label} is at {saved.now:g} s, outside the time of this run.")
