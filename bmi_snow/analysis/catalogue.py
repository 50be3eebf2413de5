"""Tables of what there is to choose, set and read, for the command and the manual."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from bmi_snow.builder.assembly import assembly_for
from bmi_snow.config.schema import Config
from bmi_snow.core.fields import Parameter
from bmi_snow.physics.registry import PARAMETERS, SITE
from bmi_snow.quantities import variables
from bmi_snow.schemes import SCHEMES
from bmi_snow.schemes.assembly import options_of


class Table(NamedTuple):
    title: str
    header: tuple[str, ...]
    rows: list[tuple[str, ...]]


def everything() -> list[Table]:
    return [schemes(), options(), *parameters(), *all_variables()]


def schemes() -> Table:
    rows = [(each.name, each.summary, each.citation) for each in SCHEMES.values()]
    return Table("Schemes", ("scheme", "what it is", "source"), list(rows))


def options() -> Table:
    columns: dict[tuple[str, str, str], dict[str, None]] = {}
    for scheme in SCHEMES.values():
        for process, choices in options_of(scheme).items():
            for name, option in choices.items():
                key = (process, name, option.meaning)
                columns.setdefault(key, {})[scheme.column.name] = None
    ordered = sorted(columns.items(), key=lambda item: item[0][0])
    rows = [(*key, ", ".join(names)) for key, names in ordered]
    return Table("Options", ("process", "option", "meaning", "columns"), list(rows))


def parameters() -> list[Table]:
    return [
        _parameter_table("Site", ((each, each.default) for each in SITE.values())),
        _parameter_table("Parameters", ((each, each.default) for each in PARAMETERS.values())),
    ]


def all_variables() -> list[Table]:
    groups: dict[str, Iterable[variables.Variable]] = {
        "Inputs": variables.INPUTS,
        "Further inputs of a host that steps daily": variables.DAILY_INPUTS,
        "Outputs": variables.OUTPUTS,
        "Further values, by name": (*variables.FURTHER, *variables.PROFILES),
        "Outputs too, with a glacier or moving snow": variables.MOUNTAINS,
        "Budgets": variables.ALL_BUDGETS,
        "Derivatives": variables.DERIVATIVES,
        "Aliases": [
            replace(each, name=n, meaning=each.name) for n, each in variables.ALIASES.items()
        ],
    }
    return [
        Table(title, ("name", "units", "meaning"), [(v.name, v.units, v.meaning) for v in group])
        for title, group in groups.items()
    ]


def of_scheme(name: str) -> list[Table]:
    assembly = assembly_for(Config(scheme=name), None)
    scheme = assembly.scheme
    chosen = [
        (process, scheme.options[process], each[scheme.options[process]].meaning)
        for process, each in options_of(scheme).items()
    ]
    names = (each for each in assembly.defaults if each not in assembly.idle)
    used = (PARAMETERS[each] for each in names if each in PARAMETERS)
    return [
        Table(f"{name}: {scheme.summary}", ("process", "option", "meaning"), list(chosen)),
        _parameter_table("Parameters", ((each, assembly.defaults[each.name]) for each in used)),
    ]


def _span(limits: tuple[float, float] | None) -> str:
    return f"{limits[0]:g} to {limits[1]:g}" if limits else ""


def _parameter_table(title: str, values: Iterable[tuple[Parameter, float]]) -> Table:
    rows = [
        (
            each.name,
            each.choices[int(value)] if each.choices else f"{value:g}",
            each.units,
            ", ".join(each.choices) or _span(each.valid),
            _span(each.plausible),
            each.meaning,
        )
        for each, value in values
    ]
    return Table(title, ("name", "default", "units", "valid", "plausible", "meaning"), list(rows))
