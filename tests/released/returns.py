"""Describes what the functions return: the names, units and dimensions in it."""

import bmi_snow

from . import land
from .samples import FEBRUARY, QUANTITIES, write_sites

_GRIDS = {
    "points": {"type": "points", "y": [0, 1], "x": [0, 1]},
    "raster": {"type": "uniform_rectilinear", "shape": [2, 3]},
    "degrees": {"type": "rectilinear", "y": [45, 46], "x": [5, 6, 7], "units": "degrees"},
}
_WEEK = {"forcing": {"synthetic": True}, "time": FEBRUARY}
_MOUNTAIN = {
    **_WEEK,
    "grid": {**land.DEM, "mask": "mask.nc"},
    "site": {"forcing_elevation": 2400, "ice_thickness": {"path": "ice.nc"}},
}


def run():
    described = {"scalar": _dataset(bmi_snow.run(_WEEK))}
    for name, grid in _GRIDS.items():
        output = {"path": f"{name}.nc", "variables": ["surface_snow_amount", "snow_layer_density"]}
        with bmi_snow.run({**_WEEK, "grid": grid, "output": output}) as result:
            described[name] = _dataset(result)
    return described


def run_over_a_dem():
    land.write_maps()
    return _dataset(bmi_snow.run(_MOUNTAIN))


def run_in_bands():
    config = {
        **_WEEK,
        "subgrid": {"area": [2, 1], "elevation": [1000, 2000]},
        "output": {"path": "bands.zarr", "variables": ["subgrid_surface_snow_amount"]},
    }
    return _dataset(bmi_snow.run(config))


def compare_with_snow_maps():
    land.write_maps()
    scores = bmi_snow.compare(_MOUNTAIN, observations=land.write_snow_maps())
    return _dataset(scores, "score")


def compare():
    return _dataset(bmi_snow.compare(write_sites()[0]), "scheme", "quantity", "score")


def ensemble():
    site, options = write_sites()[0], {"snow_cover": ["dutra"]}
    return _dataset(
        bmi_snow.ensemble(site, ["wind_min"], options, members=2, quantities=QUANTITIES)
    )


def sensitivity():
    parameters = ["wind_min", "precipitation_factor"]
    effects = bmi_snow.sensitivity(
        write_sites()[0], parameters, quantities=QUANTITIES, trajectories=2
    )
    return {
        "dimensions": list(effects.index.names),
        "columns": list(effects.columns),
        "quantities": list(effects.index.unique("quantity")),
        "of": sorted(set(effects["of"])),
    }


def calibrate():
    fits = bmi_snow.calibrate(write_sites(), ["wind_min"], quantities=QUANTITIES, iterations=1)
    return _dataset(fits, "fit", "part", "quantity", "parameter")


def _dataset(dataset, *labelled):
    return {
        "attributes": list(dataset.attrs),
        "labels": {name: dataset[name].values.tolist() for name in labelled},
        "coordinates": {name: _variable(dataset[name]) for name in sorted(dataset.coords)},
        "variables": {name: _variable(dataset[name]) for name in sorted(dataset.data_vars)},
    }


def _variable(variable):
    about = {key: variable.attrs[key] for key in ("units", "cell_methods") if key in variable.attrs}
    return {"dimensions": list(variable.dims), **about}


RETURNS = (
    run, run_over_a_dem, run_in_bands, compare, compare_with_snow_maps, ensemble, sensitivity,
    calibrate,
)  # fmt: skip
