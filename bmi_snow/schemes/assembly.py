"""From a scheme and the user's choices to the programs that run it."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass

from bmi_snow.columns.column import Column
from bmi_snow.columns.ground import HostSoil, LayeredSoil
from bmi_snow.columns.land import Land
from bmi_snow.core import order
from bmi_snow.core.engine import Plan, Program, fields_of
from bmi_snow.core.fields import Role
from bmi_snow.core.process import Option
from bmi_snow.core.stage import Call
from bmi_snow.errors import InputError, unknown
from bmi_snow.physics import budget
from bmi_snow.physics.mountain import COMPASS
from bmi_snow.physics.registry import PARAMETERS, SITE, SITE_AND_PARAMETERS, VARIABLES
from bmi_snow.physics.site import OF_A_MOUNTAIN
from bmi_snow.physics.snow import pack
from bmi_snow.physics.snow.albedo import ALBEDO
from bmi_snow.physics.snow.cover import SNOW_COVER
from bmi_snow.physics.surface import derivatives
from bmi_snow.physics.weather import adjustment, beneath, sky
from bmi_snow.physics.weather import inputs as weather
from bmi_snow.physics.weather.precipitation_phase import PRECIPITATION_PHASE
from bmi_snow.quantities.variables import OUTPUTS, SNOW_LAYERS, SOIL_LAYERS, TILES
from bmi_snow.schemes.scheme import Scheme

CALENDAR = ("start_day", "days_a_year")
TIMING = ("record_length", "record_origin", "solar_time", "leap_lag")  # for the sun


@dataclass(frozen=True)
class Choices:
    """All that decides which stages run."""

    scheme: Scheme
    options: tuple[tuple[str, str], ...]  # the user's, beside the scheme's
    inputs: tuple[str, ...]  # fields
    host_driven: bool
    soil_depth: float | None  # None for the host's soil
    derivatives: bool
    lapses: bool
    perturbs: bool
    land: Land
    daily: tuple[str, ...] = ()  # fields that a host sets, from which the inputs are made


def options_of(scheme: Scheme) -> dict[str, dict[str, Option]]:
    """By process, the options that can be chosen in a scheme."""
    column = scheme.column
    return {
        process.name: {n: each for n, each in process.options.items() if column.suits(process, n)}
        for process in (*column.processes, PRECIPITATION_PHASE)
    }


class Assembly:
    """The plan and programs of one set of choices."""

    def __init__(self, choices: Choices) -> None:
        self.scheme = choices.scheme
        self.options = _merge_options(choices.scheme, dict(choices.options))
        self.ground = ground = (
            HostSoil()
            if choices.soil_depth is None
            else choices.scheme.column.own_ground(self.options, choices.soil_depth)
        )
        self.land = land = choices.land
        column = choices.scheme.column(self.options, ground, choices.derivatives, land)
        self.column = column
        _refuse_idle_options(column, choices)

        totals = [*pack.add_to_totals.over(range(column.layers)), pack.finish_totals()]
        report = [*ground.report(), *totals, *column.use(SNOW_COVER), *column.use(ALBEDO, "fresh")]
        step = [
            *_weather(column, choices),
            *([sky.find_cloud()] if "cloud" in fields_of(column.step()) else []),
            *land.open_step(),
            beneath.let_through(),
            budget.open_step(),
            *([derivatives.clear()] if choices.derivatives else []),
            *column.step(),
            *land.after_column(),
            *report,
            budget.close_step(),
            *land.close_step(),
        ]
        on_request = [
            *pack.report_density.over(range(column.layers)),
            *ground.sum_heat(),
            budget.find_residuals(),
            budget.report_for_couplers(),
            *land.add_to_budgets(),
        ]
        finish = ground.finish_step()
        prepare = (*ground.prepare(), *column.prepare(), *column.use(ALBEDO, "prepare"))
        prepare = tuple(dict.fromkeys((*prepare, *land.prepare(isinstance(ground, LayeredSoil)))))
        moved = land.take_moved_snow(column.layers)

        used = fields_of((*prepare, *land.start(), *step, *finish, *on_request, *moved))
        used |= {each.field for each in OUTPUTS} | land.for_routing
        used -= set(ground.inputs)
        accepted = used | set(self.scheme.former_parameters)
        kept = [field for field, each in VARIABLES.items() if each.role is not Role.INPUT]
        if choices.daily:
            used |= {*choices.daily, "air_before_the_day"}
            kept += [field for field in choices.daily if field not in choices.inputs]
        self.plan = plan = Plan(
            sizes={
                SNOW_LAYERS: column.layers,
                SOIL_LAYERS: len(ground.nodes),
                TILES: column.tiles,
                COMPASS: COMPASS.most,
            },
            inputs=choices.inputs,
            held_inputs=ground.inputs,
            stored=(*choices.inputs, *ground.inputs, *(field for field in kept if field in used)),
            parameters=(
                *CALENDAR,
                *(name for name in TIMING if name in used),
                *(name for name in SITE if name in used or name not in OF_A_MOUNTAIN),
                *(name for name in PARAMETERS if name in accepted),
            ),
            constants={**ground.constants, **land.constants, "snow_layers": (column.layers,)},
            prepare=prepare,
            derived_inputs=("rainfall", "snowfall"),
            terrain=land.terrain,
            maps=land.maps,
        )
        keep_weather = not choices.host_driven
        self.step = Program.step(plan, step, finish, keep_weather)
        self.step_with_requests = Program.step(plan, step, [*finish, *on_request], keep_weather)
        self.start_ground = Program.between_steps(plan, ground.start())
        self.start_glacier = Program.between_steps(plan, land.start())
        self.report = Program.between_steps(plan, [*report, *column.show_surface()])
        self.relayer = Program.between_steps(plan, [*report, *column.relayer()])
        self.diagnose = Program.between_steps(plan, [*report, *column.diagnose()])
        self.on_request = Program.between_steps(plan, on_request)
        relayered = [*report, *column.relayer(), *report] if moved else []
        self.take_moved_snow = Program.between_steps(plan, [*moved, *relayered])
        for program in (
            self.step_with_requests, self.start_ground, self.report, self.relayer, self.diagnose,
            self.on_request, self.start_glacier, self.take_moved_snow,
        ):  # fmt: skip
            order.check(plan, program)

        self.all_defaults = defaults_of(self.scheme, self.options)
        ignored = (name for option in _chosen(self.scheme, self.options) for name in option.ignores)
        refused = {*CALENDAR, *TIMING, *ignored}
        self.defaults = {n: self.all_defaults[n] for n in plan.parameters if n not in refused}
        # Of those that can be set, the ones that no stage reads.
        self.idle = self.defaults.keys() - used

    def require_effect(self, parameter: str) -> None:
        """Refuse to vary what only the start reads, or an elevation that nothing follows."""
        if parameter == "ice_thickness":
            raise InputError("ice_thickness is the ice at the start: give it under 'site'.")
        lapses = "temperature_lapse_rate" in self.defaults
        if parameter in ("elevation", "forcing_elevation") and not lapses:
            raise InputError(
                f"Changing {parameter} would have no effect. For the weather to follow it, give "
                "site.forcing_elevation in the configuration."
            )

    def unused(self, parameter: str) -> InputError:
        if parameter in OF_A_MOUNTAIN:
            needs = "site.ice_thickness" if parameter == "ice_thickness" else "site.slope"
            return InputError(
                f"This model does not use {parameter!r}. That takes {needs} or grid.dem in the "
                "configuration, with its process left on under 'terrain'."
            )
        if parameter in adjustment.PERTURBATIONS:
            return InputError(
                f"This model does not use the parameter {parameter!r}. To perturb the weather, "
                "name it under 'parameters' in the configuration."
            )
        return InputError(
            f"Scheme {self.scheme.name!r} with these options and inputs does not use the "
            f"parameter {parameter!r}. `bmi-snow schemes {self.scheme.name}` lists those it does."
        )


assemble = functools.lru_cache(maxsize=256)(Assembly)


def _merge_options(scheme: Scheme, chosen: Mapping[str, str]) -> dict[str, str]:
    processes = options_of(scheme)
    for process, option in chosen.items():
        if process not in processes:
            raise unknown(f"process (in scheme {scheme.name!r})", process, processes)
        if option not in processes[process]:
            raise unknown(
                f"{process} option (in scheme {scheme.name!r})", option, processes[process]
            )
    return {**scheme.options, **chosen}


def _chosen(scheme: Scheme, options: Mapping[str, str]) -> list[Option]:
    names = {**scheme.options, **options}
    offered = options_of(scheme).items()
    return [each[names[process]] for process, each in offered if names[process] in each]


def defaults_of(scheme: Scheme, options: Mapping[str, str]) -> dict[str, float]:
    """The declared values, under the options', under the scheme's."""
    chosen = _chosen(scheme, options)
    own: dict[str, float] = {}
    for each in (*(option.parameters for option in chosen), scheme.parameters):
        own |= each
    giver = f"scheme {scheme.name!r} or its options"
    ignored = (name for option in chosen for name in option.ignores)
    for name in {*own, *ignored} - SITE_AND_PARAMETERS.keys():
        raise unknown(f"parameter in {giver}:", name, SITE_AND_PARAMETERS)
    for name, value in own.items():
        SITE_AND_PARAMETERS[name].require_valid(value, giver)
    return {name: each.default for name, each in SITE_AND_PARAMETERS.items()} | own


def _refuse_idle_options(column: Column, choices: Choices) -> None:
    idle = column.idle_processes()
    if "rainfall" in choices.inputs:
        idle[PRECIPITATION_PHASE.name] = "rain and snow are given separately"
    for process, option in choices.options:
        if process in idle and option != choices.scheme.options[process]:
            raise InputError(
                f"The option '{process}: {option}' would have no effect, because {idle[process]}."
            )


def _weather(column: Column, choices: Choices) -> list[Call]:
    inputs = choices.inputs
    calls = [weather.CONVERSIONS[field]() for field in inputs if field in weather.CONVERSIONS]
    changes = [adjustment.lapse()] * choices.lapses + [adjustment.perturb()] * choices.perturbs
    if changes:
        water = adjustment.adjust_rain_and_snow if "rainfall" in inputs else adjustment.adjust_total
        calls += [adjustment.begin(), *changes, water()]
    return calls if "rainfall" in inputs else [*calls, *column.use(PRECIPITATION_PHASE)]
