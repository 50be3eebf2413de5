"""Weather against physics: what is doubted, what is refused, and what is left in peace."""

import matplotlib.image
import numpy as np
import pandas as pd
import pytest
from support import command, read_forcing
from weather import PLACE, Spell

import bmi_snow
from bmi_snow.analysis.evaluation.sites import open_site
from bmi_snow.builder.models import Builder
from bmi_snow.schemes import SCHEMES

pytestmark = pytest.mark.usefixtures("folder")
W = Spell(days=70, first="2020-11-20")
SW, LW, WIND, AIR, RH = "sw [W/m2]", "lw [W/m2]", "wind [m/s]", "temp [degC]", "rh [%]"


def notes(changes=(), site=PLACE, without=(), **forcing):
    table = W.table().drop(columns=list(without)).assign(**dict(changes))
    return read_forcing({"data": table, **forcing}, site=site)[0].notes


def test_good_weather_raises_nothing():
    assert notes() == notes(site={}) == []


DOUBTED = {
    "UTC in the west": ({SW: np.roll(W.shortwave, 7)}, "7 hours from the sun's noon.*UTC\\+7"),
    "daylight means": ({SW: 2.5 * W.shortwave}, "exceeds a clear day's"),
    "reflected": ({SW: 0.25 * W.shortwave}, "never reaches half"),
    "kilowatts": ({SW: W.shortwave / 1e3}, "never above"),
    "daily means": ({SW: 70.0}, "at night"),
    "a code": ({"precip [mm]": np.where(np.arange(1680) == 9, 99.9, W.mm)}, "100 mm in one record"),
    "calm": ({WIND: W.wind / 1e3}, "wind has a mean of 0.003"),
    "km an hour": ({WIND: 4 * W.wind}, "wind has a mean of 14"),
    "dry": ({RH: W.percent / 10}, "relative humidity of 7%"),
    "bright sky": ({LW: 1.6 * W.longwave}, "more than a black body"),
    "upward": ({LW: 0.98 * 5.67e-8 * W.kelvin**4}, "never shows a clear sky"),
    "Fahrenheit": ({AIR: W.fahrenheit, LW: 1.4 * W.longwave}, "mean of 19 degC, where this place"),
    "swapped": ({"rain [mm]": W.mm, "snow [mm]": 0.0}, "as rain in frost"),
    "parts": ({"rain [mm]": 0.0, "snow [mm]": 0.7 * W.mm}, "rain and snow come to .* but precip"),
    "more snow": ({"snowf [mm]": 1.3 * W.mm}, "snowf exceeds precip"),
}


@pytest.mark.parametrize("fault", DOUBTED)
def test_what_is_doubtful_is_said_once(fault):
    changes, message = DOUBTED[fault]
    assert pd.Series(notes(changes)).str.contains(message).tolist() == [True]


IMPOSSIBLE = {
    "sun": ({SW: 4 * W.shortwave}, "exceeds a clear day's"),
    "gale": ({WIND: 15 * W.wind}, "wind has a mean"),
    "dark sky": ({LW: W.longwave / 10}, "mean longwave is only"),
    "soup": ({"q [kg/kg]": 10 * W.specific}, "relative humidity of"),
    "snow as depth": ({"rain [mm]": 0.0, "snowfall [mm]": 10 * W.mm}, "water equivalent"),
}


@pytest.mark.parametrize("fault", IMPOSSIBLE)
def test_what_is_impossible_is_refused_unless_the_user_insists(fault):
    changes, message = IMPOSSIBLE[fault]
    with pytest.raises(ValueError, match=f"(?s){message}.*strict: false"):
        notes(changes)
    assert any(message in each for each in notes(changes, strict=False))


@pytest.mark.parametrize("longitude", [-150, -105, 75, 135, 255])
def test_the_noon_names_the_zone_that_would_mend_it(longitude):
    site, zone = {**PLACE, "longitude": longitude}, (longitude + 180) % 360 // 15 - 12
    assert f"in UTC{zone:+d}, set site.utc_offset" in notes(site=site)[0]
    assert notes(site={**site, "utc_offset": zone}) == []
    assert notes({SW: np.roll(W.shortwave, -zone)}, site) == []


def test_a_latitude_of_the_wrong_sign():
    year = Spell(days=300, first="2020-09-01")
    seasons = 8 + 9 * np.cos(2 * np.pi * (year.starts.day_of_year - 200) / 365)
    table = year.table().drop(columns=LW).assign(**{AIR: seasons})
    found = read_forcing({"data": table}, site={**PLACE, "latitude": -47})[0].notes
    assert "warmest in the winter of latitude -47" in found[0]
    assert "often 0 while the sun is high" in notes(site={**PLACE, "latitude": -47})[-1]


@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_default_is_named_if_and_only_if_it_changes_the_result(scheme, caplog):
    def run(**site):
        config = {"scheme": scheme, "forcing": {"data": Spell().table()}, "site": site}
        return bmi_snow.run({**config, "initial": {"surface_snow_amount": 50}})

    usual = run()
    said = usual.attrs["forcing_notes"]
    assert caplog.messages == [f"Forcing: {said}"]
    other = {"latitude": 52, "longitude": 15, "temperature_height": 5, "wind_height": 4}
    for name, value in other.items():
        assert (name in said) == (not run(**{name: value}).equals(usual)), name
    assert run(**other).attrs["forcing_notes"] == "none"


def test_no_site_raises_a_false_alarm(data):
    for folder in sorted((data / "sites").iterdir()):
        for config in open_site(folder).runs:
            assert [
                each for each in Builder().forcing(config).notes if "is estimated" not in each
            ] == []


@pytest.mark.slow
@pytest.mark.parametrize("hours", [2, 72, 24 * 70])
def test_init_draws_the_forcing_on_request(folder, hours):
    W.table()[:hours].to_csv("f.csv", index=False)
    printed = command("init", "f.csv", "--set", "site.latitude=47", "--plot", "f.png")
    assert printed.count("These are defaults") == 1
    assert matplotlib.image.imread("f.png")[..., :3].std() > 0.05
    assert "overwrite" in command("init", "f.csv", "--force", "--plot", "f.csv", fails=True)
