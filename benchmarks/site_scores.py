"""The scores at the sites, as tables by site. Tests and the manual share them."""

import functools
from pathlib import Path

import findings
import hybrid_fit
import numpy as np
import pandas as pd
from observables import Trial, bias, rmse, scored_amounts

from bmi_snow.analysis.evaluation import scores
from bmi_snow.analysis.evaluation.scores import COVERED
from bmi_snow.quantities.constants import HOUR
from bmi_snow.runs.loop import Run
from bmi_snow.runs.recording import Means

LEFT_OUT = "hybrid, left out"
# Commit a76945e with its defaults: NRMSE of SWE and of depth, and bias and RMSE of deep albedo.
FSM2 = pd.DataFrame(
    {
        "cdp": [0.34, 0.43], "sod": [0.34, 0.43], "swa": [0.60, 0.45, 0.03, 0.089],
        "ojp": [0.71, 0.79, -0.03, 0.043], "snb": [0.70, 1.26, 0.00, 0.062],
        "oas": [1.02, 0.85, 0.02, 0.040], "wfj": [0.46, 0.88, -0.03, 0.059],
        "cues": [None, 0.30, 0.01, 0.063], "trail_valley": [None, 0.98],
        "proviantdepot": [None, 0.71], "treeline": [None, 0.87], "obergurgl": [None, 0.57],
        "alptal_open": [0.12, 0.24], "alptal_forest": [0.23],
    }.values(),
    findings.SITES,
    ["swe", "depth", "albedo bias", "albedo"],
)  # fmt: skip
FSM2_AT_COL_DE_PORTE = {
    "depth": 0.170, "swe": 56.1, "albedo": 0.102, "surface_temperature": 1.92,
    "soil_temperature": 0.88, "runoff": 5.8,
}  # fmt: skip


def fits() -> pd.DataFrame:
    return pd.read_csv(hybrid_fit.FITS, index_col=0)


@functools.cache
def of(data: Path, scheme: str, sites: tuple[str, ...] = findings.SITES) -> pd.DataFrame:
    """By site: each observable's RMSE and bias, and the days by which the snow goes late."""
    rows = {}
    for name in sites:
        site, values = findings.site(data, name), {}
        if scheme == LEFT_OUT:
            if name not in findings.TWELVE:
                continue
            values = {key: np.array([each]) for key, each in fits()[name].items()}
        trial = Trial(scheme.partition(",")[0])
        try:
            errors = trial.errors(site, values)
        except ValueError as error:
            if "no treatment of forest" not in str(error):
                raise
            continue
        rows[name] = {key: rmse(each).item() for key, each in errors.items()}
        rows[name] |= {f"{key} bias": bias(each).item() for key, each in errors.items()}
        amount = scored_amounts(site)[-1]
        ours = trial.run(site, values, [amount])[amount].isel(member=0).to_series()
        late = scores.cover_errors(ours, site.observations[amount], COVERED[amount], south=False)
        rows[name]["melt-out"] = late["last_day"]
    return pd.DataFrame(rows).T.reindex(sites)


def mean(by_site: pd.DataFrame) -> pd.Series:
    return by_site.loc[list(findings.TWELVE)].mean()


@functools.cache
def vapour(data: Path, name: str) -> pd.Series:
    """What `hybrid`'s snow exchanges with the air, in kg m-2 a winter, and its days of snow."""
    site, parts = findings.site(data, name), []
    fields = ("sublimation", "blowing_sublimation", "snowfall", "swe")
    for builder, config in zip(site.builders, site.runs, strict=True):
        model = builder.model(config)
        means = Means(model, fields, HOUR)
        Run(model, means).complete()
        parts.append(pd.DataFrame({field: each[:, 0] for field, each in means.values.items()}))
    hours = pd.concat(parts)
    winters = max(len(site.runs), round(len(hours) / 8766))
    totals = {
        "lost": hours["sublimation"].clip(lower=0.0).sum() * HOUR,
        "blown": hours["blowing_sublimation"].sum() * HOUR,
        "gained": -hours["sublimation"].clip(upper=0.0).sum() * HOUR,
        "snowfall": hours["snowfall"].sum() * HOUR,
        "days": (hours["swe"] > 1.0).sum() / 24,
    }
    return pd.Series(totals) / winters


def with_best_precipitation(data: Path, name: str, amount: str) -> float:
    """The NRMSE that is left if each winter's precipitation has the factor that suits it best."""
    site = findings.site(data, name)
    run = Trial().run(site, {"precipitation_factor": np.linspace(0.7, 1.45, 16)}, [amount])
    ours, observed = scores.paired(run[amount], site.observations[amount])
    squares = ((ours - observed) ** 2).to_pandas()
    least = squares.groupby(scores.winter_of(squares.index)).sum().min(axis=1)
    return float(np.sqrt(least.sum() / len(squares)) / observed.std())


def with_measured_albedo(data: Path, name: str) -> float:
    """The NRMSE of SWE."""
    return rmse(Trial(held=("albedo",)).errors(findings.site(data, name), {})["swe"]).item()
