"""For the recorder: mountains, bands and daily weather, and what a user kept from each."""

from pathlib import Path

import numpy as np

from . import land, offers
from .hosts import go_to_day
from .models import accepts, started, value, values
from .saving import keep_pickle

_MOUNTAIN = {
    "grid": {**land.DEM, "mask": "mask.nc"},
    "site": {"utc_offset": 1, "ice_thickness": {"path": "ice.nc"}},
    # The low cells are bare, so that their ice melts. The deepest snow turns to firn.
    "initial": {
        "soil_temperature": 271.0,
        "surface_snow_amount": np.maximum(5 * (land.HEIGHTS - 2370), 0).tolist(),
    },
    "parameters": {"snow_amount_max": 450.0, "holding_depth": 0.15},
}
_PARTS = {"area": [4, 3, 2], "elevation": [1500, 1900, 3400], "forest_fraction": [0.6, 0.3, 0]}
_PARTS_OF_DEM = {
    **land.DEM, "mask": "mask.nc", "bands": 2, "aspects": 2,
    "forest_fraction": {"path": "forest.nc"}, "ice_thickness": {"path": "ice.nc"},
}  # fmt: skip
PLACE = {"latitude": 46.8, "elevation": 1900}
DAILY_BANDS = {
    "forcing": {"path": "daily.csv"},
    "site": {"latitude": 46.8, "forcing_elevation": 1900},
    "subgrid": _PARTS,
}
CONFIGS = {
    "mountain_stations": {
        "scheme": "hybrid",
        **_MOUNTAIN,
        "forcing": {"stations": "stations.csv", "gauge": "single_alter"},
    },
    "mountain_downscaled": {"scheme": "htessel", **_MOUNTAIN, "forcing": {"path": "coarse.nc"}},
    "bands_of_dem": {
        "scheme": "hybrid",
        "forcing": {"path": "hut.csv"},
        "site": {"utc_offset": 1, "forcing_elevation": 2600},
        "subgrid": _PARTS_OF_DEM,
        "initial": {"soil_temperature": 271.0, "surface_snow_amount": 80.0},
    },
    # The highest band keeps its snow, which turns to firn after a year.
    "bands_daily": {
        "scheme": "orchidee-es",
        **DAILY_BANDS,
        "site": {**DAILY_BANDS["site"], "ice_thickness": 0},
        "initial": {"soil_temperature": 271.0, "surface_snow_amount": 1500.0},
    },
    "daily_host": {"scheme": "hybrid", "inputs": {"daily": True}, "site": PLACE},
}
_DAYS = {"bands_daily": (172, 420), "daily_host": (172, 178)}  # of saving, and of the later results
_RESULTS = [
    "surface_snow_amount", "surface_snow_thickness", "surface_temperature", "soil_temperature",
    "water_budget_precipitation", "water_budget_sublimation", "water_budget_outflow",
    "energy_budget_radiation", "firn_amount", "land_ice_amount", "water_budget_ice_melt",
    "water_budget_transport", "water_budget_left_domain", "subgrid_surface_snow_amount",
    "subgrid_area", "subgrid_elevation",
]  # fmt: skip


def write_study(study, names):
    """A restart, a pickled model and a pickled state. Returns their values, then and later."""
    config = CONFIGS[study]
    saved_on_day, later_day = _DAYS.get(study, (5, 8))
    model = started(config)
    go_to_day(model, saved_on_day)
    model.save_state("restart.nc")
    keep_pickle(model, "model.pickle")
    keep_pickle(model.get_state(), "state.pickle")
    results = [name for name in _RESULTS if accepts(value, model, name)]
    saved = values(model, results)
    by_part = offers.by_part(config, ["area", *names])
    Path("snow.nc").unlink(missing_ok=True)  # from the trial of which can be written
    go_to_day(model, later_day)
    return {
        "config": config,
        "cells": cells_in(config),
        "names by part": by_part,
        "saved_on_day": saved_on_day,
        "saved": saved,
        "later_day": later_day,
        "later": values(model, results),
    }


def cells_in(config):
    """The kinds of cell, as a correction names them."""
    return ["open", "forest"] if "forest_fraction" in config.get("subgrid", ()) else ["open"]
