"""Fit `hybrid` to all sites, and again without each: python benchmarks/hybrid_fit.py DATA

Further arguments such as exchange=louis_calm try an option in place of the preset's.
"""

import functools
import sys
from collections.abc import Iterable, Mapping
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

import findings
import numpy as np
import pandas as pd
from fitting import Aim, Fit
from observables import Trial, rmse

from bmi_snow.analysis.members.misfit import Space
from bmi_snow.builder.assembly import assembly_for
from bmi_snow.config.schema import Config
from bmi_snow.core import threads
from bmi_snow.physics.registry import PARAMETERS
from bmi_snow.schemes.hybrid_2 import FITTED

_RMSE = {
    "swe": 1.3, "depth": 1.3, "albedo": 6.0, "melt albedo": 1.5, "thin albedo": 0.5,
    "surface_temperature": 0.2, "soil_temperature": 0.05, "density": 0.002,
}  # fmt: skip
_BIAS = {"albedo": 50.0, "melt albedo": 15.0}
EVERYTHING = Aim(
    {
        **_RMSE,
        **{(site, name): 0.5 * each for site in findings.ALPTAL for name, each in _RMSE.items()},
        # Col de Porte has the one lysimeter and the one hourly surface temperature. Its winters
        # with weekly pits count alike with those that have a daily sensor.
        ("cdp", "runoff"): 0.7, ("cdp", "surface_temperature"): 1.0,
        **{f"swe in {winter}": 0.002 for winter in range(1994, 2012)},
        **{f"depth in {winter}": 0.3 for winter in range(1994, 2012)},
        ("wfj", "surface_temperature"): 0.05,  # under estimated longwave
        # SWE and depth are not measured at one spot, so their ratio says little.
        **{(site, "density"): 0.0005 for site in ("snb", "ojp", "oas")},
    },
    {**_BIAS, **{(site, "albedo"): 0.5 * _BIAS["albedo"] for site in findings.ALPTAL}},
)  # fmt: skip


class Stage(NamedTuple):
    """A fit to one observable, with what would offset its errors held to observations."""

    held: tuple[str, ...]
    sites: tuple[str, ...]
    observables: tuple[str, ...]
    parameters: tuple[str, ...]


STAGES = {
    "albedo": Stage(
        ("depth",),
        ("cdp", "swa", "snb", "wfj", "cues"),
        ("albedo", "melt albedo", "thin albedo"),
        ("albedo_max", "dry_grain_growth", "wet_grain_growth", "albedo_refresh_amount",
         "snow_impurity", "cover_roughness"),
    ),
    "exchange": Stage(
        ("depth", "albedo"),
        ("cdp", "swa", "snb", "wfj"),
        ("surface_temperature",),
        ("richardson_max", "snow_roughness", "wind_min"),
    ),
    "density": Stage(
        ("depth",),
        ("cdp", "sod", "swa", "wfj", "trail_valley"),
        ("density",),
        ("viscosity", "wet_softening", "metamorphism_rate", "wind_slab_time"),
    ),
}  # fmt: skip


FITS = Path(__file__).with_name("hybrid_fits.csv")  # a site's column is the fit without it
_RESTRAINT, _RESTRAINT_OF_ALBEDO = 0.04, 1.0


def _fit(trial: Trial, aim: Aim, prior: Mapping[str, float], firm: Iterable[str] = ()) -> Fit:
    space = Space({name: PARAMETERS[name].plausible for name in prior})
    restraint = [_RESTRAINT_OF_ALBEDO if name in firm else _RESTRAINT for name in prior]
    return Fit(trial, aim, space, prior, np.array(restraint))


@functools.cache
def fit_stage(data: Path, stage: Stage) -> dict[str, float]:
    """From the declared values, in which no site has had a part."""

    def only(weights: Mapping) -> dict:
        return {key: weights[key] for key in weights if np.ravel(key)[-1] in stage.observables}

    aim = Aim(only(EVERYTHING.of_rmse), only(EVERYTHING.of_bias))
    declared = {name: PARAMETERS[name].default for name in stage.parameters}
    sites = [findings.site(data, name) for name in stage.sites]
    return _fit(Trial(held=stage.held), aim, declared).best(sites)


def staged(data: Path, without: str | None = None) -> dict[str, float]:
    values = {name: PARAMETERS[name].default for name in FITTED}
    for stage in STAGES.values():
        sites = tuple(name for name in stage.sites if name != without)
        values |= fit_stage(data, stage._replace(sites=sites))
    return values


def fit(data: Path, options: Mapping[str, str], without: str | None = None) -> dict[str, float]:
    """The stages, and from their values a fit of free runs to every observable at once."""
    assembly = assembly_for(Config(scheme="hybrid", options=options), None)
    used = assembly.defaults.keys() - assembly.idle
    prior = {name: each for name, each in staged(data, without).items() if name in used}
    sites = [findings.site(data, name) for name in findings.SITES if name != without]
    best = _fit(Trial(options=options), EVERYTHING, prior, STAGES["albedo"].parameters).best(sites)
    return {name: float(f"{value:.3g}") for name, value in best.items()}


def errors_with(data: Path, name: str, values: Mapping[str, float], trial: Trial) -> dict:
    members = {key: np.array([each]) for key, each in values.items()}
    return trial.errors(findings.site(data, name), members)


def main(data: Path, options: Mapping[str, str]) -> None:
    stages = {name: float(f"{value:.3g}") for name, value in staged(data).items()}
    with ProcessPoolExecutor(threads.allowed(None)) as pool:
        fitted, *others = pool.map(functools.partial(fit, data, options), (None, *findings.TWELVE))
    left_out = dict(zip(findings.TWELVE, others, strict=True))
    print("For bmi_snow/schemes/hybrid.py:", fitted)
    if not options:
        every_fit = {"stages": stages, "all": fitted, **left_out}
        pd.DataFrame(every_fit).rename_axis("parameter").to_csv(FITS)
    table = {
        (kind, site): {
            name: rmse(each)[0]
            for name, each in errors_with(data, site, values, Trial(options=options)).items()
        }
        for site in findings.TWELVE
        for kind, values in (("fitted", fitted), ("left out", left_out[site]))
    }
    print(pd.DataFrame(table).T.groupby(level=0).mean().round(3).to_string())


if __name__ == "__main__":
    main(Path(sys.argv[1]), dict(each.split("=") for each in sys.argv[2:]))
