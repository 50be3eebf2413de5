"""Describes what the package declares: functions, errors, commands, keys and pymt's setup."""

import importlib.util
import inspect
import math
import pkgutil
import typing
from pathlib import Path

import click
import pydantic
import yaml

import bmi_snow
from bmi_snow.config.schema import Config

from .entries import command_group, project
from .models import started


def functions():
    public = {name: getattr(bmi_snow, name) for name in bmi_snow.__all__}
    return {
        name: _signature(each) if inspect.isfunction(each) else {} for name, each in public.items()
    }


def methods():
    members = inspect.getmembers(bmi_snow.BmiSnow)
    public = {name: each for name, each in members if name[0] != "_" or name == "__init__"}
    return {name: _signature(each) if callable(each) else {} for name, each in public.items()}


def _signature(function):
    arguments = [
        each for each in inspect.signature(function).parameters.values() if each.name != "self"
    ]
    named = [each for each in arguments if "VAR" not in each.kind.name]
    return {
        "positional": [each.name for each in named if "POSITIONAL" in each.kind.name],
        "keywords": [each.name for each in named if "KEYWORD" in each.kind.name],
        "any further": [each.kind.name for each in arguments if each not in named],
        "required": [each.name for each in named if each.default is each.empty],
        "defaults": {
            each.name: repr(each.default) for each in named if each.default is not each.empty
        },
    }


def errors():
    """For each kind of mistake, the classes by which a caller can catch it."""
    mistakes = {
        "an unknown name": lambda: started({}).get_var_units("no_such_name"),
        "an unknown key": lambda: started({"no_such_key": 1}),
        "a value out of range": lambda: started({}).set_value("air_temperature", -5.0),
        "a missing file": lambda: started({}).load_state("no_such_file.nc"),
        "a call out of order": lambda: bmi_snow.BmiSnow().update(),
    }
    caught = {"BmiSnowError": _public_bases(bmi_snow.BmiSnowError)}
    for mistake, make in mistakes.items():
        try:
            make()
        except Exception as error:
            caught[mistake] = _public_bases(type(error))
    return caught


def _public_bases(kind):
    return [
        each.__name__
        for each in kind.__mro__[:-2]
        if each.__module__ == "builtins" or each.__name__ in bmi_snow.__all__
    ]


def entry_points():
    declared = project()
    return {
        "scripts": list(declared["scripts"]),
        "plugins": {
            group: {name: pkgutil.resolve_name(each).__name__ for name, each in entries.items()}
            for group, entries in declared["entry-points"].items()
        },
        "extras": list(declared["optional-dependencies"]),
        "python -m": importlib.util.find_spec("bmi_snow.__main__") is not None,
        "is a bmipy.Bmi": issubclass(bmi_snow.BmiSnow, pkgutil.resolve_name("bmipy:Bmi")),
    }


def commands():
    group = command_group()
    top = click.Context(group, **group.context_settings)
    described = {"bmi-snow": _command(top)}
    for name in group.list_commands(top):
        described[name] = _command(click.Context(group.get_command(top, name), top))
    return described


def _command(context):
    parameters = context.command.get_params(context)
    arguments = [each for each in parameters if isinstance(each, click.Argument)]
    spelled = {f"argument {place}": each for place, each in enumerate(arguments, 1)}
    for option in (each for each in parameters if each not in arguments):
        spelled |= dict.fromkeys([*option.opts, *option.secondary_opts], option)
    return {
        "required": [name for name, each in spelled.items() if each.required],
        **{name: _parameter(each) for name, each in spelled.items()},
    }


def _parameter(parameter):
    about = parameter.to_info_dict()
    spellings = {"spellings": sorted(about["opts"])} if isinstance(parameter, click.Option) else {}
    if about.get("is_flag"):
        return {**spellings, "takes": ["nothing"], "default": bool(about["default"])}
    kind = about["type"]
    return {
        **spellings,
        "takes": ["one", "many"] if about["multiple"] or about["nargs"] == -1 else ["one"],
        "default": None if about["default"] in (None, ()) else str(about["default"]),
        "range": _range(kind.get("min"), kind.get("max")),
        **({"choices": list(kind["choices"])} if "choices" in kind else {}),
    }


def _range(lowest, highest):
    return [-math.inf if lowest is None else lowest, math.inf if highest is None else highest]


def keys(section=Config, prefix=""):
    described = {}
    for name, field in section.model_fields.items():
        parts = [*field.metadata, *_parts_of(field.annotation)]
        sections = [
            each for each in parts if inspect.isclass(each) and hasattr(each, "model_fields")
        ]
        literals = [each for each in parts if typing.get_origin(each) is typing.Literal]
        default = field.get_default(call_default_factory=True)
        described[prefix + name] = {
            "default": "required" if field.is_required() else _default(default),
            "choices": [choice for each in literals for choice in typing.get_args(each)],
            "range": _range(_bound(parts, "ge", "gt"), _bound(parts, "le", "lt")),
        }
        for each in sections:
            described |= keys(each, f"{prefix}{name}.")
    return described


def _parts_of(annotation):
    yield annotation
    yield from getattr(annotation, "metadata", ())
    for each in typing.get_args(annotation):
        yield from _parts_of(each)


def _bound(parts, *names):
    return next((getattr(each, n) for each in parts for n in names if hasattr(each, n)), None)


def _default(default):
    if isinstance(default, pydantic.BaseModel):
        return "a section"
    return str(default) if isinstance(default, Path) else default


def pymt():
    folder = Path(bmi_snow.BmiSnow.METADATA)
    parameters, api, run = (
        yaml.safe_load((folder / f"{name}.yaml").read_text("utf-8"))
        for name in ("parameters", "api", "run")
    )
    return {
        "api": api,
        "run": run,
        "setup": {name: _setup_parameter(each["value"]) for name, each in parameters.items()},
    }


def _setup_parameter(about):
    limits = about.get("range", {})
    return {
        **about,
        "default": str(about["default"]),  # as text, because NaN equals nothing
        "range": _range(limits.get("min"), limits.get("max")),
    }


DECLARATIONS = (functions, methods, errors, entry_points, commands, keys, pymt)
