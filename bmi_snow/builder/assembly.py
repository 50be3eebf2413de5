"""The stages and the inputs that a configuration asks for."""

from collections.abc import Collection

from bmi_snow.builder.domain import land_of
from bmi_snow.config.schema import Config
from bmi_snow.errors import InputError, unknown
from bmi_snow.forcing.daily.days import FORMS
from bmi_snow.forcing.daily.diurnal_cycle import WITH_DIURNAL_CYCLE
from bmi_snow.forcing.records import Forcing
from bmi_snow.physics.weather.adjustment import PERTURBATIONS
from bmi_snow.quantities.variables import (
    ALWAYS_NEEDED,
    BY_FIELD,
    DAILY_INPUTS,
    EXTREMES,
    INPUT_FORMS,
    INPUTS,
)
from bmi_snow.schemes import find_scheme
from bmi_snow.schemes.assembly import Assembly, Choices, assemble

_OFFERED = {v.name: v.field for v in (*INPUTS, *DAILY_INPUTS) if v.field != "soil_conductivity"}
_RIVALS = (
    list(INPUT_FORMS["precipitation"].values()),
    list(INPUT_FORMS["wind"].values()),
    [(field,) for field in FORMS if field in BY_FIELD],
    [("shortwave",), ("sunshine",), ("relative_sunshine",)],
)


def daily_inputs(config: Config) -> tuple[str, ...]:
    """Return the fields that the host sets for each day, if it does."""
    names = config.inputs.daily
    if not names:
        return ()
    if config.forcing:
        raise InputError("inputs.daily is for a host. A daily file needs no key, so remove it.")
    for key in config.inputs.model_fields_set - {"daily"}:
        raise InputError(f"With inputs.daily, list the inputs there and remove inputs.{key}.")
    if names is True:
        return (*EXTREMES, "precipitation")
    for name in set(names) - _OFFERED.keys():
        raise unknown("name in inputs.daily:", name, _OFFERED)
    fields = tuple(dict.fromkeys(_OFFERED[name] for name in names))
    for forms in _RIVALS:
        listed = {field for form in forms for field in form if field in fields}
        if listed not in map(set, forms) and (listed or forms is _RIVALS[0]):
            choices = (" and ".join(BY_FIELD[field].name for field in form) for form in forms)
            raise InputError(f"inputs.daily must list just one of: {', or '.join(choices)}.")
    if "air_temperature" not in fields and not set(EXTREMES) <= set(fields):
        extremes = " and ".join(BY_FIELD[field].name for field in EXTREMES)
        raise InputError(f"inputs.daily must list air_temperature, or {extremes}.")
    return fields


def _hourly_inputs(fields: Collection[str]) -> tuple[str, ...]:
    """Return the inputs that the physics gets from these daily ones."""
    water = ("rainfall", "snowfall") if "rainfall" in fields else ("precipitation",)
    return (*WITH_DIURNAL_CYCLE, "wind", *water)


def host_inputs(config: Config) -> tuple[str, ...]:
    if config.inputs.daily:
        return _hourly_inputs(daily_inputs(config))
    forms = (INPUT_FORMS[key][getattr(config.inputs, key)] for key in INPUT_FORMS)
    return (*ALWAYS_NEEDED, *(field for form in forms for field in form))


def lapses(config: Config, forcing: Forcing | None) -> bool:
    if "elevation" in config.by_part:
        return True
    if forcing is not None and forcing.carried:
        return False
    in_file = forcing is not None and "forcing_elevation" in forcing.site
    return "forcing_elevation" in config.site or (in_file and "elevation" in config.site)


def assembly_for(config: Config, forcing: Forcing | None) -> Assembly:
    if config.soil.mode == "host" and "depth" in config.soil.model_fields_set:
        raise InputError(
            "soil.depth is where the internal soil is reported. With 'mode: host', give the "
            "parameter host_layer_thickness."
        )
    return assemble(
        Choices(
            scheme=find_scheme(config.scheme),
            options=tuple(sorted(config.options.items())),
            inputs=forcing.inputs if forcing else host_inputs(config),
            host_driven=forcing is None,
            soil_depth=config.soil.depth if config.soil.mode == "internal" else None,
            derivatives=config.derivatives,
            lapses=lapses(config, forcing),
            perturbs=bool({*config.parameters, *config.by_part} & set(PERTURBATIONS)),
            land=land_of(config),
            daily=daily_inputs(config),
        )
    )
