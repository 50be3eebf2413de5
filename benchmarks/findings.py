"""Our numbers for the results that the four papers report. Tests and the manual share them."""

import functools
from dataclasses import replace
from pathlib import Path

import pandas as pd
import xarray as xr

import bmi_snow
from bmi_snow.analysis.evaluation import scores
from bmi_snow.analysis.evaluation.scores import COVERED
from bmi_snow.analysis.evaluation.sites import Site, open_site
from bmi_snow.analysis.evaluation.winter_table import (
    DECEMBER_TO_MAY,
    mean_over_winters,
    winter_table,
)
from bmi_snow.analysis.results.coordinates import in_local_time
from bmi_snow.config.loading import changed

LONG_SITES = ("cdp", "sod", "swa", "ojp")
ALPTAL = ("alptal_open", "alptal_forest")
PAPERS_SITES = (*LONG_SITES, *ALPTAL)  # at which the papers' findings are repeated
TWELVE = (
    *LONG_SITES, "snb", "oas", "wfj", "cues", "trail_valley", "proviantdepot", "treeline",
    "obergurgl",
)  # fmt: skip
SITES = (*TWELVE, *ALPTAL)


@functools.cache
def site(data: Path, name: str) -> Site:
    return open_site(data / "sites" / name)


@functools.cache
def col_de_porte(data: Path, scheme: str) -> xr.Dataset:
    return winter_table(site(data, "cdp"), {"scheme": scheme}).isel(cell=0)


@functools.cache
def daily(data: Path, name: str, scheme: str) -> pd.DataFrame:
    quantities = ("swe", "depth", "density", "soil_temperature", "cover")
    return site(data, name).simulate({"scheme": scheme}, quantities).isel(cell=0).to_pandas()


def nrmse(data: Path, name: str, scheme: str, quantity: str) -> float:
    """NaN where the site does not observe it."""
    observed = site(data, name).observations
    if quantity not in observed:
        return float("nan")
    simulated = daily(data, name, scheme)[quantity].to_xarray()
    return float(scores.nrmse(*scores.paired(simulated, observed[quantity])))


def morris(data: Path) -> pd.DataFrame:
    return bmi_snow.sensitivity(site(data, "cdp"), scheme="orchidee-es")


def swe_in_sensor_winters(data: Path, scheme: str) -> xr.DataArray:
    """Bias and RMSE from 2001/02, when daily cosmic-ray readings replace weekly pits."""
    swe = daily(data, "cdp", scheme)["swe"].to_xarray()
    observed = site(data, "cdp").observations["swe"]["2001-08":]
    return mean_over_winters(*scores.paired(swe, observed, DECEMBER_TO_MAY), 10)


def days_later(data: Path, name: str, scheme: str, than: str) -> float:
    """The mean delay of melt-out, over the winters in which both melt out before the data end."""
    first, second = (daily(data, name, each)["swe"] for each in (scheme, than))
    return scores.cover_errors(first, second, COVERED["swe"], south=False)["last_day"]


def days_after_observed(data: Path, name: str, scheme: str) -> float:
    """The mean delay of melt-out against the observed depth, or SWE where there is none."""
    observed = site(data, name).observations
    quantity = "depth" if "depth" in observed else "swe"
    pair = daily(data, name, scheme)[quantity], observed[quantity]
    return scores.cover_errors(*pair, COVERED[quantity], south=False)["last_day"]


def printed_oriden_delay(data: Path, step: float) -> float:
    """ORIDEN's delay of melt-out at Col de Porte, with both of ISBA's melts a mass a step."""
    printed = {"options": {"melt": "printed"}, "parameters": {"reference_step": step}}
    first, second = (
        site(data, "cdp")
        .simulate({"scheme": each, "time": {"step": step}, **printed}, ["swe"])["swe"]
        .isel(cell=0)
        .to_series()
        for each in ("isba-oriden", "isba")
    )
    return scores.cover_errors(first, second, COVERED["swe"], south=False)["last_day"]


def density_scores(data: Path, scheme: str, months: tuple[int, ...]) -> list[float]:
    """r, bias and RMSE against the snow pits of Col de Porte, where the model has snow."""
    simulated = daily(data, "cdp", scheme)["density"].dropna().to_xarray()
    pair = scores.paired(simulated, site(data, "cdp").observations["density"], months)
    return [float(each(*pair)) for each in (scores.correlation, scores.bias, scores.rmse)]


def belair_surface_temperature(data: Path) -> xr.DataArray:
    """Bias and RMSE in the paper's two winters, 1993/94 and 1994/95."""
    two = replace(site(data, "cdp"), runs=site(data, "cdp").runs[:2])
    return winter_table(two, {"scheme": "isba"})["surface_temperature"].isel(cell=0)


def from_soil_at(data: Path, scheme: str, celsius: float) -> xr.Dataset:
    """The Col de Porte table, with each winter's soil starting at one temperature."""
    changes = {"scheme": scheme, "initial": {"soil_temperature": 273.15 + celsius}}
    return winter_table(site(data, "cdp"), changes).isel(cell=0)


def midwinter(data: Path, name: str, scheme: str) -> pd.Series:
    """Means over January and February."""
    days = daily(data, name, scheme)
    return days[days.index.month.isin((1, 2))].mean()


def belair_winter(data: Path, scheme: str) -> pd.Series:
    """Col de Porte 1993/94. The data end on a deep pack, so the SWE left stands for the season."""
    days = daily(data, "cdp", scheme)[:"1994-07"]
    observed = site(data, "cdp").observations["depth"]
    depth = scores.paired(days["depth"].to_xarray(), observed, DECEMBER_TO_MAY)
    return pd.Series(
        {
            "highest density": days["density"].max(),
            "depth bias": float(scores.bias(*depth)),
            "SWE left": days["swe"].iloc[-1],
        }
    )


def niu_means(data: Path, name: str, scheme: str) -> pd.Series:
    """Means from October to June."""
    runs = (changed(run, {"scheme": scheme}) for run in site(data, name).runs)
    results = [in_local_time(bmi_snow.run(run)) for run in runs]
    hours = pd.concat(
        each.drop_dims(["bounds", "snow_layer", "soil_layer"]).to_pandas() for each in results
    )
    mean = hours[hours.index.month.isin(scores.SNOW_SEASON)].mean()
    absorbed = (
        mean["surface_downwelling_shortwave_flux_in_air"]
        - mean["surface_upwelling_shortwave_flux_in_air"]
    )
    return pd.Series(
        {
            "cover": mean["surface_snow_area_fraction"],
            "SWE": mean["surface_snow_amount"],
            "absorbed sunlight": absorbed,
            "surface temperature": mean["surface_temperature"],
        }
    )
