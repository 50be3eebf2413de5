"""For the recorder: what there is to try, from the tables that `bmi-snow schemes` prints."""

import re

import bmi_snow

from .entries import command
from .land import DEM
from .models import MAIN_SCHEMES, started
from .offers import PROBES
from .sharing import PLAIN

_PLACE = {"latitude": 47, "elevation": 1900}
_FORMS = {
    PLAIN: {},
    "synthetic winter": {"forcing": {"synthetic": True}},
    "forest": {"site": {"forest_fraction": 1}},
    "derivatives": {"derivatives": True},
    "host soil": {"soil": {"mode": "host"}},
    "lapse rates": {"site": {"elevation": 1500, "forcing_elevation": 1000}},
    "perturbations": {"parameters": {"precipitation_factor": 1.1}},
    "total precipitation": {"inputs": {"precipitation": "total"}},
    "precipitation as depth": {"inputs": {"precipitation": "depth_rate"}},
    "wind components": {"inputs": {"wind": "components"}},
    "relative humidity": {"inputs": {"humidity": "relative"}},
}
# All presets of a column have these alike, so only the main schemes try them.
_OF_THE_MAIN_SCHEMES = {
    "slope": {"site": {"slope": 30, "aspect": 180}},
    "glacier": {"site": {"ice_thickness": 20}},
    "dem": {"grid": DEM},
    "bands": {"subgrid": {"area": [2, 1], "elevation": [1000, 2000]}},
    "daily host": {"inputs": {"daily": True}, "site": _PLACE},
    **{
        f"daily host with {name}": {
            "inputs": {"daily": ["air_temperature", "precipitation_flux", name]},
            "site": _PLACE,
        }
        for name in (
            "duration_of_sunshine",
            "relative_duration_of_sunshine",
            "water_vapor_partial_pressure_in_air",
        )
    },
}
_SECTIONS = {"Site": "site", "Parameters": "parameters"}


def tables():
    """{title: rows}, with each row by the names in the header."""
    lines = [line.rstrip() for line in command("schemes").splitlines() if line.strip()]
    titles = [n for n, line in enumerate(lines) if line[0] != " "]
    return {
        lines[start]: _rows(lines[start + 1], lines[start + 3 : end])
        for start, end in zip(titles, [*titles[1:], None], strict=True)
    }


def _rows(header, lines):
    columns = list(re.finditer(r"\S+( \S+)*", header))
    ends = [*(each.start() for each in columns[1:]), None]
    rows = []
    for line in lines:
        cells = {
            each[0]: line[each.start() : end].strip()
            for each, end in zip(columns, ends, strict=True)
        }
        if cells[columns[0][0]]:
            rows.append(cells)
        else:  # a folded row goes on
            rows[-1] = {key: f"{text} {cells[key]}".strip() for key, text in rows[-1].items()}
    return rows


def setups(tables):
    """The configurations to try with each preset, and what to try with them."""
    found = {}
    for name, config in _FORMS.items():
        alike = () if name in (PLAIN, "host soil") else ("initial",)
        found[name] = {"config": config, "tried": [kind for kind in PROBES if kind not in alike]}
    for name, config in _OF_THE_MAIN_SCHEMES.items():
        tried = [kind for kind in PROBES if kind != "initial" or name == "glacier"]
        found[name] = {"config": config, "tried": tried, "presets": list(MAIN_SCHEMES)}
    for row in tables["Options"]:
        config = {"options": {row["process"]: row["option"]}}
        if row["process"] == "precipitation_phase":
            config |= _FORMS["total precipitation"]
        found[f"{row['process']}={row['option']}"] = {
            "config": config,
            "tried": ["readable", "configurable"],
        }
    return found


def names(tables):
    models = [started(each) for each in (_FORMS | _OF_THE_MAIN_SCHEMES).values()]
    found = {}
    for title, rows in tables.items():
        for row in (each for each in rows if "units" in each):
            name = row["name"]
            about = {"units": models[0].get_var_units(name), "grid": models[0].get_var_grid(name)}
            if title in _SECTIONS:
                about |= {"section": _SECTIONS[title], **_valid(row["valid"])}
            else:
                about |= _range_in_refusal(models, name)
            found[name] = about
    return found


def _valid(text):
    if " to " in text:
        return {"range": [float(each) for each in text.split(" to ")]}
    choices = text.split(", ")
    return {"range": [0.0, len(choices) - 1.0], "choices": choices}


def _range_in_refusal(models, name):
    """No table has the range of a variable, but the refusal of a value outside it does."""
    for model in models:
        try:
            model.set_value(name, -1e30)
        except bmi_snow.BmiSnowError as error:
            if limits := re.search(r"outside (\S+) to (\S*[^\s.])", str(error)):
                return {"range": [float(each) for each in limits.groups()]}
    return {}
