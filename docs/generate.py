"""Write the files that follow from the tables: python docs/generate.py"""

import inspect
import math
import re
import sys
import typing
from pathlib import Path

import yaml

import bmi_snow
from bmi_snow.analysis import catalogue
from bmi_snow.config.schema import LONGEST_STEP, Config, Section
from bmi_snow.forcing import products
from bmi_snow.physics.registry import PARAMETERS, SITE, SITE_AND_PARAMETERS
from bmi_snow.quantities.variables import TEMPERATURES
from bmi_snow.schemes import DEFAULT_SCHEME, SCHEMES

ROOT = Path(__file__).parent.parent
NOTICE = "Written by docs/generate.py from the tables in the code."

TEMPLATE = """\
{{#- {notice} A NaN, which is not equal to itself, is left out. -#}}
scheme: {{{{ scheme }}}}
{{% if forcing == "synthetic" -%}}
forcing: {{synthetic: true}}
{{% elif forcing not in ("host", "") -%}}
forcing: {{path: {{{{ forcing | string | tojson }}}}}}
{{% endif -%}}
time:
{{%- if time_step == time_step %}}
  step: {{{{ time_step }}}}
{{%- endif %}}
{{%- if start %}}
  start: {{{{ start }}}}
{{%- endif %}}
{{%- if end %}}
  end: {{{{ end }}}}
{{%- endif %}}
{{%- if number_of_rows * number_of_columns != 1 %}}
grid:
{{%- if 1 in (number_of_rows, number_of_columns) %}}
  type: points
  shape: [{{{{ number_of_rows * number_of_columns }}}}]
{{%- else %}}
  type: uniform_rectilinear
  shape: [{{{{ number_of_rows }}}}, {{{{ number_of_columns }}}}]
  spacing: [{{{{ spacing }}}}, {{{{ spacing }}}}]
{{%- endif %}}
{{%- endif %}}
soil: {{mode: {{{{ soil_mode }}}}}}
initial: {{soil_temperature: {{{{ initial_soil_temperature }}}}}}
"""
LINE = "{%- if NAME == NAME %}{{ '\\n' }}  NAME: {{ NAME }}{% endif %}\n"


def _choice(description: str, default: str, choices: typing.Iterable[str]) -> dict:
    value = {"type": "choice", "default": default, "choices": list(choices)}
    return {"description": description, "value": value}


def _text(description: str, default: str = "") -> dict:
    return {"description": description, "value": {"type": "str", "default": default}}


def _number(description: str, default: float, units: str, valid: tuple[float, float]) -> dict:
    limits = {"min": valid[0], "max": valid[1]}
    kind = type(default).__name__
    value = {"type": kind, "default": default, "units": units, "range": limits}
    return {"description": description, "value": value}


def pymt_parameters() -> str:
    settings = {
        "scheme": _choice("snow scheme", DEFAULT_SCHEME, SCHEMES),
        "forcing": _text("'synthetic', 'host' or the absolute path of a file", "synthetic"),
        "time_step": _number("time step", math.nan, "s", (1e-3, LONGEST_STEP)),
        "start": _text("first time, such as 2005-10-01T00:00"),
        "end": _text("last time"),
        "number_of_rows": _number("rows of the grid", 1, "1", (1, 10**6)),
        "number_of_columns": _number("columns of the grid", 1, "1", (1, 10**6)),
        "spacing": _number("distance between cells", 1000.0, "m", (1e-3, 1e7)),
        "soil_mode": _choice("whose soil lies under the snow", "internal", ("internal", "host")),
        "initial_soil_temperature": _number("soil at the start", 280.0, "K", TEMPERATURES),
    }
    for name, each in SITE_AND_PARAMETERS.items():
        meaning = each.meaning + (f"; from 0: {', '.join(each.choices)}" if each.choices else "")
        settings[name] = _number(meaning, math.nan, each.units, each.valid)
    lines = (
        f"{name}: {yaml.safe_dump(each, default_flow_style=True, sort_keys=False, width=999)}"
        for name, each in settings.items()
    )
    return (
        f"# {NOTICE}\n# NaN stands for the scheme's or the forcing's own value.\n{''.join(lines)}"
    )


def pymt_template() -> str:
    text = TEMPLATE.format(notice=NOTICE)
    for section, table in (("site", SITE), ("parameters", PARAMETERS)):
        text += f"{section}:\n"
        for name in table:
            text += LINE.replace("NAME", name)
    return text


def markdown(table: catalogue.Table, level: int = 2) -> str:
    """The first column holds names."""
    rows = [(f"`{row[0]}`", *row[1:]) for row in table.rows]
    lines = [" | ".join(row) for row in (table.header, ["---"] * len(table.header), *rows)]
    return f"{'#' * level} {table.title}\n\n" + "".join(f"| {line} |\n" for line in lines)


def _keys(section: type[Section], prefix: str = "") -> typing.Iterator[tuple[str, ...]]:
    for name, field in section.model_fields.items():
        kinds = (field.annotation, *typing.get_args(field.annotation))
        inner = [each for each in kinds if isinstance(each, type) and issubclass(each, Section)]
        if inner and not field.description:
            yield from _keys(inner[0], f"{prefix}{name}.")
            continue
        literals = (each for each in kinds if typing.get_origin(each) is typing.Literal)
        choices = ", ".join(word for each in literals for word in typing.get_args(each))
        default = "" if field.default in (None, {}) else str(field.default).lower()
        yield prefix + name, default, choices, field.description or ""


def reference(title: str, tables: list[catalogue.Table]) -> str:
    return f"# {title}\n\n<!-- {NOTICE} -->\n\n" + "\n".join(map(markdown, tables))


def product_table() -> catalogue.Table:
    zones = {None: "", "local": "local", 0.0: "UTC"}
    rows = [
        (
            each.name, each.stamp, zones[each.zone], ", ".join(f"{m:g}" for m in each.heights if m),
            remarks, each.specification,
        )
        for each, remarks in products.every().items()
    ]  # fmt: skip
    header = ("product", "stamp", "zone", "heights, m", "conventions", "specification")
    return catalogue.Table("What is assumed where the file does not say", header, list(rows))


def _described(name: str, thing: typing.Callable, level: int) -> str:
    """A docstring in Google's style, under its heading and signature."""
    text = f"{'#' * level} {name}\n\n"
    if not inspect.isclass(thing):
        given = inspect.signature(thing).parameters
        bare = [each.replace(annotation=each.empty) for key, each in given.items() if key != "self"]
        text += f"`{name}{inspect.Signature(bare)}`\n\n"
    prose, *sections = re.split(r"\n\n(Args|Returns|Raises):\n", inspect.getdoc(thing) or "")
    text += f"{prose}\n\n"
    for title, body in zip(sections[::2], sections[1::2], strict=True):
        entries = [" ".join(each.split()) for each in re.split(r"\n(?= {4}\S)", body)]
        named = [re.sub(r"^(\w+): ", r"`\1`: ", each) for each in entries]
        if title == "Args":
            text += "".join(f"- {each}\n" for each in named) + "\n"
        else:
            text += f"**{title}** " + "\n\n".join(named if title == "Raises" else entries) + "\n\n"
    return text


def functions() -> str:
    text = "# Python reference\n\n<!-- Written by docs/generate.py from the docstrings. -->\n\n"
    text += "These names in `bmi_snow`, and `__version__`, are all that is public.\n\n"
    names = [name for name in bmi_snow.__all__ if name != "__version__"]
    for name in sorted(names, key=lambda name: (name != "run", name[0].isupper(), name)):
        thing = getattr(bmi_snow, name)
        text += _described(name, thing, 2)
        for method, each in vars(thing).items() if inspect.isclass(thing) else ():
            if inspect.isfunction(each) and each.__doc__ and not method.startswith("_"):
                text += _described(method, each, 3)
    return text.rstrip() + "\n"


def files() -> dict[Path, str]:
    keys = catalogue.Table("Keys", ("key", "default", "choices", "meaning"), list(_keys(Config)))
    settings = [keys, catalogue.schemes(), catalogue.options(), *catalogue.parameters()]
    return {
        ROOT / "meta/parameters.yaml": pymt_parameters(),
        ROOT / "meta/bmi_snow.yaml": pymt_template(),
        ROOT / "docs/settings.md": reference("Keys, options and parameters", settings),
        ROOT / "docs/reference.md": functions(),
        ROOT / "docs/products.md": reference("Products", [product_table()]),
        ROOT / "docs/variables.md": reference("Variables", catalogue.all_variables()),
    }


if __name__ == "__main__":
    for path, text in files().items():
        if "--check" not in sys.argv:
            path.write_text(text, encoding="utf-8")
        elif path.read_text(encoding="utf-8") != text:
            sys.exit(f"{path.name} is out of date: run python docs/generate.py")
