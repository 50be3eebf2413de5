"""Finds out, by trying, which of some names a configuration reads, sets, takes and writes."""

import numpy as np

from .models import accepts, started, value

# The rest of the initial state needs snow to mean anything.
_PACK = {"surface_snow_amount": 50.0}
_AMOUNTS = ("surface_snow_amount", "lwe_thickness_of_surface_snow_amount")


def listed_inputs(config, model, names):
    return list(model.get_input_var_names())


def listed_outputs(config, model, names):
    return list(model.get_output_var_names())


def readable(config, model, names):
    return [name for name in names if accepts(value, model, name)]


def settable(config, model, names):
    def set_again(name):
        model.set_value(name, _fitting(model, name, names[name]))

    return [name for name in readable(config, model, names) if accepts(set_again, name)]


def configurable(config, model, names):
    def start_with(chosen):
        given = {section: dict(config.get(section, {})) for section in ("site", "parameters")}
        for name in chosen:
            given[names[name]["section"]][name] = value(model, name)[0]
        started({**config, **given})

    keys = [name for name, about in names.items() if "section" in about]
    return _accepted_among(readable(config, model, keys), start_with)


def initial(config, model, names):
    def start_with(name):
        pack = {} if name in _AMOUNTS else _PACK
        given = {**pack, name: _fitting(snowy, name, names[name])[0]}
        started({**config, "initial": given})

    snowy = started({**config, "initial": _PACK})
    state = [name for name, about in names.items() if "range" in about and "section" not in about]
    return [name for name in state if accepts(start_with, name)]


def writable(config, model, names):
    def start_with(chosen):
        started({**config, "output": {"variables": chosen}}).finalize()

    variables = [name for name, about in names.items() if "section" not in about]
    return _accepted_among(variables, start_with)


def by_part(config, names):
    """For each of the names that can follow `subgrid_`: its units, its grid and its uses."""
    model, found = started(config), {}
    known = readable(config, model, [f"subgrid_{name}" for name in names])
    written = writable(config, model, dict.fromkeys(known, ()))
    for name in known:
        uses = {
            "set": accepts(model.set_value, name, value(model, name)),
            "write": name in written,
        }
        found[name.removeprefix("subgrid_")] = {
            "units": model.get_var_units(name),
            "grid": model.get_var_grid(name),
            "uses": [use for use, works in uses.items() if works],
        }
    return found


def _fitting(model, name, about):
    """The present value. An input that is not yet set gets the middle of its range."""
    present = value(model, name)
    return np.full_like(present, np.mean(about["range"])) if np.isnan(present).any() else present


def _accepted_among(names, attempt):
    """Tries all at once, which is quick, and halves them only to find those that are refused."""
    if not names or accepts(attempt, names):
        return names
    if len(names) == 1:
        return []
    half = len(names) // 2
    return _accepted_among(names[:half], attempt) + _accepted_among(names[half:], attempt)


PROBES = {
    "listed inputs": listed_inputs,
    "listed outputs": listed_outputs,
    "readable": readable,
    "settable": settable,
    "configurable": configurable,
    "initial": initial,
    "writable": writable,
}
