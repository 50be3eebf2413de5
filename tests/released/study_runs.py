"""For the recorder: the results, stopped runs and written configurations of the studies."""

from pathlib import Path

import yaml

import bmi_snow

from .entries import command
from .land import CRS
from .models import DAY
from .relocation import stamp_of
from .saving import keep_pickle, run_and_stop
from .studies import CONFIGS, cells_in

_SNOW = "surface_snow_amount"
_MAPS, _PARTS = [_SNOW, "land_ice_amount"], [_SNOW, f"subgrid_{_SNOW}"]
# The study, the output if there is one, and the file whose stamp a lazy result keeps.
RESULTS = {
    "result_in_memory": ("mountain_stations", None, None),
    "result_in_netcdf": ("mountain_stations", "snow.nc", "snow.nc"),
    "result_in_zarr": ("mountain_stations", "snow.zarr", "snow.zarr/.zgroup"),
}
STOPPED = {
    "stopped_netcdf": ("mountain_downscaled", "snow.nc", _MAPS),
    "stopped_zarr": ("bands_of_dem", "snow.zarr", _PARTS),
}
INITS = {
    "init_mountain": f"stations.csv --dem dem.nc --crs {CRS} --mask mask.nc --ice-thickness ice.nc",
    "init_daily": "daily.csv --set site.latitude=46.8 --set site.elevation=1900",
}


def write_result(name):
    study, path, mark = RESULTS[name]
    output = {"output": {"path": path, "variables": _MAPS}} if path else {}
    with bmi_snow.run({**CONFIGS[study], **output}) as result:
        # Before any value is read, as that would be kept in the pickle.
        keep_pickle(result, "result.pickle")
        return {
            "path": path,
            "stamps": {mark: stamp_of(mark)} if mark else {},
            "variables": list(result.variables),
            "last": {each: result[each][-1].values.tolist() for each in _MAPS},
        }


def write_stopped(name):
    study, path, variables = STOPPED[name]
    output = {"path": path, "every": DAY, "variables": variables, "checkpoint_every": 0}
    config = {**CONFIGS[study], "output": output}
    Path("snow.yaml").write_text(yaml.safe_dump(config, default_flow_style=None), "utf-8")
    run_and_stop("snow.yaml")
    whole = bmi_snow.run(CONFIGS[study])
    return {"cells": cells_in(config), "last": {_SNOW: whole[_SNOW][-1].values.tolist()}}


def write_init(name):
    command(f"init {INITS[name]}")
    return INITS[name]
