"""Accuracy and conservation on observed winters."""

import findings
import netCDF4
import pytest
import site_scores
import support as s

from bmi_snow.analysis.evaluation import scores
from bmi_snow.analysis.evaluation.sites import open_site
from bmi_snow.schemes.hybrid_2 import FITTED

PLAUSIBLE = {"depth": 0.27, "swe": 90, "albedo": 0.15, "surface_temperature": 4.0}
ES = {"depth": 0.21, "albedo": 0.13, "surface_temperature": 3.5, "soil_temperature": 2.1}
LIMITS = {
    "htessel": PLAUSIBLE,
    "isba": PLAUSIBLE,
    "clm": PLAUSIBLE,
    "orchidee-es": {**ES, "runoff": 9.3},
    "hybrid": {"depth": 0.135, "albedo": 0.09, "soil_temperature": 0.8},
}


def settings(config):
    return config.model_dump(mode="json", exclude_unset=True, exclude_none=True)


def cases(limits):
    return [(name, key, most) for name, each in limits.items() for key, most in each.items()]


@pytest.mark.parametrize(("name", "quantity", "most"), cases(LIMITS))
def test_col_de_porte_is_within_its_limits(data, name, quantity, most):
    assert findings.col_de_porte(data, name)[quantity].sel(score="rmse") <= most


def test_orchidee_es_against_the_sensor_that_its_paper_used(data):
    assert findings.swe_in_sensor_winters(data, "orchidee-es").sel(score="rmse") <= 47


@pytest.mark.parametrize(("quantity", "of_fsm2"), site_scores.FSM2_AT_COL_DE_PORTE.items())
def test_hybrid_is_better_than_fsm2_at_col_de_porte(data, quantity, of_fsm2):
    assert findings.col_de_porte(data, "hybrid")[quantity].sel(score="rmse") < of_fsm2


@pytest.mark.parametrize(
    ("name", "quantity", "most"),
    cases({"hybrid": {"albedo": 0.06}, site_scores.LEFT_OUT: {"depth": 0.49}}),
)
def test_twelve_sites_are_within_their_limits(data, name, quantity, most):
    assert site_scores.mean(site_scores.of(data, name))[quantity] <= most


def test_no_site_has_a_biased_albedo(data):
    bias = site_scores.of(data, "hybrid")["albedo bias"][list(findings.TWELVE)].dropna()
    assert len(bias) == 7
    assert bias.abs().max() <= 0.04


@pytest.mark.parametrize("quantity", ["swe", "depth"])
def test_hybrid_is_well_ahead_of_fsm2_at_sites_left_out(data, quantity):
    ours = site_scores.mean(site_scores.of(data, site_scores.LEFT_OUT))
    assert ours[quantity] <= 0.85 * site_scores.mean(site_scores.FSM2)[quantity]


def test_hybrid_has_the_values_of_its_recorded_fit():
    assert site_scores.fits()["all"].to_dict() == pytest.approx(FITTED, rel=1e-12, abs=0)


def test_wangs_screening_picks_out_the_same_parameters(data):
    ranks = findings.morris(data)["rank"]
    for quantity in ("depth", "swe", "soil_temperature"):
        albedo = ("albedo_max", "albedo_min", "albedo_wet_decay")
        assert max(ranks[quantity][name] for name in albedo) <= 7  # the top third
    for name in ("viscosity", "viscosity_density_factor"):
        assert ranks["depth"][name] <= min(7, ranks["swe"][name], ranks["soil_temperature"][name])
    for name in ("conductivity_offset", "conductivity_density_factor"):
        assert ranks["soil_temperature"][name] < min(ranks["swe"][name], ranks["depth"][name])


def test_htessel_is_near_the_centres_own_run_at_old_jack_pine(data):
    """ECMWF's ESM-SnowMIP run scores 0.66."""
    site = open_site(data / "sites/ojp")
    swe = site.simulate({"scheme": "htessel"}, ["swe"])["swe"]
    assert scores.nrmse(*scores.paired(swe, site.observations["swe"])).item() == pytest.approx(
        0.66, abs=0.1
    )


@pytest.mark.parametrize("site", findings.SITES)
def test_budgets_close_at_every_site(data, site, scheme):
    for config in open_site(data / "sites" / site).runs[::6]:
        if "forest_fraction" in config.site and not s.treats_forest(scheme):
            with pytest.raises(ValueError, match="no treatment of forest"):
                s.start(scheme, **settings(config))
            continue
        model = s.start(scheme, **settings(config))
        model.update_until(model.get_end_time())
        s.assert_closed(model)
        s.assert_physical(model)


def test_a_host_loop_gives_the_same_bits_as_the_file(data, scheme):
    config = settings(open_site(data / "sites/cdp").runs[12])
    from_file = s.start(scheme, **config)
    with netCDF4.Dataset(config.pop("forcing")["path"]) as dataset:
        weather = {
            s.INPUT_NAMES[short]: dataset[name][:].data for short, (name, _) in s.ALMA.items()
        }
        first = netCDF4.num2date(dataset["time"][0], dataset["time"].units)
    hosted = s.start(scheme, **config, time={"start": first.isoformat()})
    for hour in range(4400):
        for name, series in weather.items():
            hosted.set_value(name, series[hour : hour + 1])
        hosted.update()
    from_file.update_until(hosted.get_current_time())
    assert s.one(hosted, s.SWE) > 0
    s.assert_same_bits(s.outputs(hosted), s.outputs(from_file))
