"""The builder: the one way from a configuration to a model."""

import numpy as np

from bmi_snow.builder.advice import advise
from bmi_snow.builder.assembly import assembly_for, daily_inputs
from bmi_snow.builder.domain import build_domain
from bmi_snow.builder.grids import build_grid
from bmi_snow.builder.members import Members
from bmi_snow.builder.parameters import initial_values, parameter_values, spent_on_forcing
from bmi_snow.builder.restart import start_from
from bmi_snow.builder.timing import clock_for
from bmi_snow.builder.weather import Forcings, Opened
from bmi_snow.clock import Clock
from bmi_snow.config.loading import changed
from bmi_snow.config.schema import Config
from bmi_snow.errors import InputError
from bmi_snow.forcing.records import Forcing
from bmi_snow.model.host import DailyInputs
from bmi_snow.model.model import Model
from bmi_snow.model.snapshot import Snapshot
from bmi_snow.model.spin_up import length_of_year, spin_up_soil
from bmi_snow.model.warnings import Warnings
from bmi_snow.schemes.assembly import Assembly


class Builder:
    """Builds the models of one job. They share their forcing, and give each warning once."""

    def __init__(self, warnings: Warnings | None = None) -> None:
        self.warnings = warnings or Warnings()
        self._forcings = Forcings()
        self._first_scheme = ""  # a note that only a later scheme gets names that scheme

    def forcing(self, config: Config, span: slice | None = None) -> Forcing | None:
        """Return the configuration's forcing, if it has one, and log the notes on it."""
        return self._opened(config, span).forcing if config.forcing else None

    def model(
        self,
        config: Config,
        span: slice | None = None,
        *,
        members: Members | None = None,
        resumed: Snapshot | None = None,
        forcing: Forcing | None = None,
    ) -> Model:
        """Build the model of a configuration, or of the tile of its grid that is a `span` of cells.

        `members` must be one of the `groups`. `resumed` is a later moment of this same run. Pass
        `forcing` to use one that was opened elsewhere.
        """
        if members:
            opened = self._opened_for(members, config)
            forcing, config = opened.forcing, members.own_config(config)
        forcing = forcing or self.forcing(config, span)
        # Of a grid in tiles, the first speaks for all.
        tell = (lambda _: None) if span and span.start else self.warnings.tell

        grid = build_grid(config.grid, forcing.grid if forcing else None, span)
        assembly = assembly_for(config, forcing)
        if members:
            _require_effect(members, assembly, config, opened)
        restart = None
        if config.initial.restart and resumed is None:
            from bmi_snow.runs.restart_file import read_restart  # loads NetCDF

            restart = read_restart(config.initial.restart).cut_to(grid)
        clock = clock_for(
            config, forcing, resumed or (None if config.initial.reset_clock else restart)
        )
        domain = build_domain(config, grid, len(members) if members else 1, tell)
        by_member = members.values if members else {}
        parameters = parameter_values(config, domain, forcing, assembly.plan, by_member, tell)
        initial = initial_values(config, grid, assembly.plan, tell)
        weather = forcing or _daily_host(config)
        model = Model(
            assembly, domain, clock, weather, parameters, initial, self.warnings, config.threads
        )

        if resumed:
            model.restore(resumed, parameters.keys() - set(resumed.set_by_host))
        elif restart:
            start_from(restart, model, config, parameters.keys(), members)
        elif config.initial.soil_spin_up:
            if forcing is None or assembly.ground.inputs:
                raise InputError(
                    "initial.soil_spin_up needs a 'forcing', and the model's own soil."
                )
            year = self.with_first_year(config, forcing, clock, span)
            spin_up_soil(model.state, year, config.initial.soil_spin_up, initial)
        advise(model, config, parameters.keys(), bool(resumed or restart))
        return model

    def groups(self, config: Config, members: Members) -> list[np.ndarray]:
        """Divide the members into groups that get the same weather, and return their numbers.

        There is one group, unless they vary a value with which the forcing is read, estimated or
        carried, such as the latitude of daily weather.
        """
        consulted = self._opened_for(members.select(np.zeros(1, int)), config).values
        deciding = [each for name, each in members.values.items() if name in consulted]
        if not deciding:
            return [np.arange(len(members))]
        _, group = np.unique(np.transpose(deciding), axis=0, return_inverse=True)
        return [np.flatnonzero(group.ravel() == each) for each in range(group.max() + 1)]

    def with_first_year(
        self, config: Config, forcing: Forcing, clock: Clock, span: slice | None = None
    ) -> Forcing:
        """Return the forcing for a spin-up, which may have to go on beyond the run's end."""
        end = clock.date_at(length_of_year(clock))
        refusal = (
            f"initial.soil_spin_up needs a whole year of forcing, from {clock.start} to {end}, or "
            "the soil would start in the wrong season. Without one, give "
            "initial.soil_layer_temperature."
        )
        if forcing.times.end < end and config.time.end:
            try:
                longer = changed(config, {"time": {"end": end.isoformat()}})
                forcing = self._opened(longer, span).forcing
            except InputError as error:
                raise InputError(f"{refusal} {error}") from error
        if forcing.times.end < end:
            raise InputError(f"{refusal} {forcing.label} ends at {forcing.times.end}.")
        return forcing

    def _opened(self, config: Config, span: slice | None = None) -> Opened:
        opened = self._forcings.open(config, span)
        self._first_scheme = self._first_scheme or config.scheme
        whose = "" if config.scheme == self._first_scheme else f" of {config.scheme}"
        for note in opened.forcing.notes:
            self.warnings.once(note, f"Forcing{whose}: {note}")
        return opened

    def _opened_for(self, members: Members, config: Config) -> Opened:
        opened = self._opened(config)
        if opened.values.keys() & members.values.keys():
            # The weather has been judged, and its notes logged, under the configuration's values.
            opened = self._forcings.open(
                changed(members.own_config(config), {"forcing": {"strict": False}})
            )
        for name in opened.values.keys() & members.values.keys():
            assert np.ptp(members.values[name]) == 0, f"Members with other {name} share weather."
        return opened


def _daily_host(config: Config) -> DailyInputs | None:
    fields, by_part = daily_inputs(config), "wind_height" in config.by_part
    return DailyInputs(fields, config.longwave_estimate, by_part) if fields else None


def _require_effect(members: Members, assembly: Assembly, config: Config, opened: Opened) -> None:
    """Refuse to vary a value that would leave the members alike."""
    forcing = opened.forcing
    for name in members.values.keys() & (config.by_part - {"elevation"}):
        raise InputError(
            f"{name} is given for each part under 'subgrid', so members cannot vary it."
        )
    for name in members.values.keys() - {"ice_thickness"}:  # which only a host cannot change
        if forcing.carried and name in opened.values:  # then each gets its own weather
            continue
        if name in spent_on_forcing(config, forcing):
            raise InputError(
                f"{name} cannot vary, as {forcing.label} is already at each cell's height."
            )
        assembly.require_effect(name)
