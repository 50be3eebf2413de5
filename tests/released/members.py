"""The numbers that the seeded functions give, for the arguments that a record holds."""

import bmi_snow


def ensemble(source, **arguments):
    spread = bmi_snow.ensemble(source, **arguments)
    drawn = [name for name, each in spread.coords.items() if each.dtype.kind == "f"]
    means = {name: each.mean("time") for name, each in spread.data_vars.items()}
    return _listed({name: spread[name] for name in drawn} | means)


def sensitivity(source, **arguments):
    effects = bmi_snow.sensitivity(source, **arguments).sort_index()
    return _listed({name: effects[name] for name in ("mu_star", "mu", "sigma")})


def calibrate(source, **arguments):
    return _listed(bmi_snow.calibrate(source, **arguments).data_vars)


def _listed(arrays):
    return {name: each.to_numpy().tolist() for name, each in arrays.items()}


SEEDED = {each.__name__: each for each in (ensemble, sensitivity, calibrate)}
