"""For the recorder: seeded ensembles, sensitivities and fits, at several kinds of site."""

from .hosts import go_to_day
from .members import SEEDED
from .models import started
from .samples import write_sites
from .studies import DAILY_BANDS, PLACE, cells_in

_POINT = {"scheme": "hybrid", "forcing": {"path": "daily.csv"}, "site": PLACE}
# Without a configuration, site folders with hourly weather are used.
SITES = {
    "members_at_sites": None,
    "members_daily": {**_POINT, "scheme": "htessel"},
    "members_from_restart": {**_POINT, "initial": {"restart": "restart.nc"}},
    "members_in_bands": {"scheme": "hybrid", **DAILY_BANDS},
}
_VARIED = {"precipitation_factor": [0.7, 1.4], "snow_roughness": None}


def write_members(study):
    config = SITES[study]
    if config is None:
        sources, scheme, observed = write_sites(), "hybrid", {}
        source = sources[0]
    else:
        source = sources = {key: each for key, each in config.items() if key != "scheme"}
        scheme, observed = config["scheme"], {"observations": "observations.csv"}
    if config and "initial" in config:
        _write_restart()
    options = {"snow_cover": ["dutra", "niu_yang"]}
    common = {"source": source, "parameters": _VARIED}
    arguments = {
        "ensemble": {**common, "options": options, "members": 3, "seed": 7},
        "sensitivity": {**common, **observed, "trajectories": 3, "seed": 8},
        "calibrate": {**common, **observed, "source": sources, "iterations": 2, "seed": 9},
    }
    return {
        "scheme": scheme,
        "cells": cells_in(config or {}),
        "calls": {
            name: {"arguments": each, "gives": SEEDED[name](**each, scheme=scheme)}
            for name, each in arguments.items()
        },
    }


def _write_restart():
    """With snow, and with a value that a host has set and the members must replace."""
    model = started(_POINT)
    model.set_value("snow_roughness", 0.004)
    go_to_day(model, 80)
    model.save_state("restart.nc")
