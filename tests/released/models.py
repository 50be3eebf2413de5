"""Starting and reading models, in the working directory."""

import json
from pathlib import Path

import numpy as np

import bmi_snow

DAY = 86400.0
MAIN_SCHEMES = ("hybrid", "htessel", "isba", "orchidee-es", "clm")
CELLS = ("open", "forest")
FOREST_FRACTION = 0.8


def started(config):
    Path("model.yaml").write_text(json.dumps(config), "utf-8")
    model = bmi_snow.BmiSnow()
    model.initialize("model.yaml")
    return model


def winter(scheme, forest_fraction=FOREST_FRACTION):
    """The synthetic winter on `CELLS`."""
    return {
        "scheme": scheme,
        "forcing": {"synthetic": True},
        "grid": {"type": "points", "shape": [len(CELLS)]},
        "site": {"forest_fraction": [0.0, forest_fraction]},
    }


def value(model, name):
    return model.get_value(name, np.empty(model.get_var_nbytes(name) // 8))


def values(model, names):
    return {name: value(model, name).tolist() for name in names}


def accepts(call, *arguments):
    try:
        call(*arguments)
    except bmi_snow.BmiSnowError:
        return False
    return True
