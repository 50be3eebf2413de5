"""From a YAML file or a mapping to a checked configuration, and back to YAML."""

import math
import os
import re
import typing
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pydantic
import yaml

from bmi_snow.config.schema import Config, DemFile, FieldInFile
from bmi_snow.errors import InputError, unknown
from bmi_snow.forcing.settings import Mapped
from bmi_snow.settings import Section
from bmi_snow.text.decoding import read_text

ConfigSource = Config | Mapping[str, Any] | str | os.PathLike[str] | None

EXAMPLE: dict[str, Any] = {"forcing": {"synthetic": True}, "initial": {"soil_temperature": 280.0}}


LARGEST = 2**26  # bytes
DEEPEST = 32
MOST_VALUES = 10**7  # with aliases expanded

_CHOICES = {
    "scheme",
    "type",
    "mode",
    "stamp",
    "gauge",
    "calendar",
    "accumulation",
    "precipitation",
    "wind",
    "humidity",
}
_Python: Any = yaml.SafeLoader
_Compiled: Any = getattr(yaml, "CSafeLoader", _Python)


class _Rules:
    """Leaves numbers and dates as text: YAML 1.1 reads 010 as 8, 1:00 as 60 and 1e-5 as a word."""

    yaml_implicit_resolvers: typing.ClassVar = {
        first: [each for each in resolvers if each[0].endswith((":null", ":bool"))]
        for first, resolvers in yaml.SafeLoader.yaml_implicit_resolvers.items()
    }

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    problem = f"the key {key.value!r} is given twice"
                    raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
                seen.add(key.value)
        return super().construct_mapping(node, deep)  # type: ignore[misc]


class _FastLoader(_Rules, _Compiled):
    pass


class _LenientLoader(_Rules, _Python):
    """Takes the escapes that stand for undecodable bytes in a file's name."""

    def construct_scalar(self, node: Any) -> str:
        # JSON writes a character beyond 16 bits as two such escapes.
        halves = str(super().construct_scalar(node)).encode("utf-16-le", "surrogatepass")
        return halves.decode("utf-16-le", "surrogatepass")


def _check_extent(text: str, path: Path, loader: Any) -> None:
    """Refuse deep nesting and runaway aliases before anything is built."""
    count = 0
    opened: list[tuple[str | None, int]] = []
    sizes: dict[str | None, int] = {}
    for event in yaml.parse(text, loader):
        if isinstance(event, yaml.CollectionStartEvent):
            opened.append((event.anchor, count))
            sizes[event.anchor] = MOST_VALUES + 1  # an alias within would contain itself
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, before = opened.pop()
            sizes[anchor] = count - before
        count += sizes.get(event.anchor, 1) if isinstance(event, yaml.AliasEvent) else 1
        if len(opened) > DEEPEST or count > MOST_VALUES:
            raise InputError(
                f"{path} is nested over {DEEPEST} deep, or has over {MOST_VALUES:,} values. "
                "Keep values by cell in a NetCDF file."
            )


def read_yaml(path: Path) -> dict[str, Any]:
    try:
        text = read_text(path, LARGEST).replace("\xa0", " ")
        loader = _LenientLoader if re.search(r"\\u[dD][89a-fA-F]", text) else _FastLoader
        _check_extent(text, path, loader)
        content = yaml.load(text, loader)
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        tabs = " Indent with spaces, not tabs." if "\n\t" in text else ""
        escape = re.search("escape|hexdecimal|hexadecimal", error.problem or "")
        advice = " Put a path with backslashes in single quotes." if escape else tabs
        raise InputError(f"{path}{line}: {error.problem}.{advice}") from error
    except (yaml.YAMLError, UnicodeError) as error:
        raise InputError(f"{path} is not a YAML file.") from error
    if not isinstance(content, dict | None):
        raise InputError(f"{path} must hold keys and values, such as 'scheme: htessel'.")
    return content or {}


def load_config(source: ConfigSource) -> Config:
    """Nothing, or an empty name, gives the built-in example."""
    if isinstance(source, Config):
        return source
    if source is None or source == "":
        return validate(EXAMPLE)
    if isinstance(source, Mapping):
        return validate(source)
    path = Path(source)
    config = validate(read_yaml(path), path.parent)
    config._origin = (path.absolute(),)
    return config


def _in_lower_case(content: Any, within: str = "") -> Any:
    """All keys are in lower case, and so are the names that they choose between."""
    if isinstance(content, Mapping) and within != "data":
        lowered = {str(key).lower(): each for key, each in content.items()}
        if len(lowered) < len(content):
            raise InputError(f"A key is given twice, in different case, among: {list(content)}.")
        return {
            key: _in_lower_case(each, "scheme" if within == "options" else key)
            for key, each in lowered.items()
        }
    return content.lower() if isinstance(content, str) and within in _CHOICES else content


def validate(content: Mapping[str, Any], folder: Path = Path()) -> Config:
    # An empty section is an absent one, but an unknown key is an error even when empty.
    filled = {
        key: each
        for key, each in _in_lower_case(content).items()
        if each is not None or key not in Config.model_fields.keys() - {"scheme"}
    }
    try:
        return Config.model_validate(filled, context={"folder": folder})
    except pydantic.ValidationError as error:
        raise InputError("\n".join(map(_explain, error.errors()))) from None


def changed(config: Config, changes: Mapping[str, Any]) -> Config:
    """Each section in `changes` is laid over the configuration's."""
    content = config.model_dump(exclude_unset=True)
    for key, value in changes.items():
        content[key] = {**(content.get(key) or {}), **value} if isinstance(value, dict) else value
    result = validate(content)
    result._origin = config.origin
    return result


class _Dumper(yaml.SafeDumper):
    """Libraries such as model_metadata change how PyYAML's own dumper writes text."""

    yaml_representers = dict(yaml.representer.SafeRepresenter.yaml_representers)  # noqa: RUF012


def to_yaml(config: Config) -> str:
    """A configuration that gives the same run from any folder."""
    content = config.model_dump(mode="json", exclude_unset=True, exclude_none=True)
    content = {"scheme": config.scheme, **content}
    return yaml.dump(content, Dumper=_Dumper, sort_keys=False, default_flow_style=None, width=100)


def on_one_line(value: Any) -> str:
    """As YAML in ASCII, which no editor or encoding can change. Keys must be ours."""
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{key}: {on_one_line(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(on_one_line, value))}]"
    style = '"' if isinstance(value, str) else None
    return yaml.dump(value, Dumper=_Dumper, default_style=style, width=math.inf).split("\n")[0]


def _explain(error: Any) -> str:
    *parents, last = error["loc"] or ("configuration",)
    key = ".".join(map(str, (*parents, last)))
    if error["type"] == "extra_forbidden":
        where = f"key in '{'.'.join(map(str, parents))}':" if parents else "configuration key"
        return str(unknown(where, last, _section_at(parents).model_fields))
    if error["type"] == "value_error":
        return f"{key}: {error['ctx']['error']}."
    if error["type"] in ("model_type", "dict_type"):
        return f"{key} must hold keys and values, not {error['input']!r}."
    if error["type"] == "missing":
        return f"{key} is missing."
    return f"{key} is {error['input']!r}: {error['msg'].replace('Input', 'it')}."


def _section_at(keys: list[Any]) -> type[Section]:
    section: type[Section] = Config
    for key in keys:
        if key in section.model_fields:
            annotation = section.model_fields[key].annotation
            kinds = (annotation, *typing.get_args(annotation))
            inner = (kind for kind in kinds if isinstance(kind, type) and issubclass(kind, Section))
            section = next(inner, DemFile if key == "dem" else FieldInFile)
        else:
            section = Mapped if keys[0] == "forcing" else FieldInFile
    return section
