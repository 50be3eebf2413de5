"""The coupling examples, and what they rest on."""

import assimilation
import atmosphere
import numpy as np
import pytest
import runoff
import soil
import support as s
from pytest import approx
from support import advance, get, one

HOST = {"mode": "host"}


def on_host_soil(scheme, amount, temperature=272.0, conductivity=1.0, **config):
    model = s.with_snow(scheme, amount, soil_mode=HOST, **config)
    model.set_value("soil_temperature", np.array([temperature]))
    model.set_value("soil_thermal_conductivity", np.array([conductivity]))
    return model


def test_the_hosts_soil_is_an_input_not_an_output(scheme):
    model = s.start(scheme, soil=HOST, forcing=s.SYNTHETIC)
    assert model.get_input_var_names() == ("soil_temperature", "soil_thermal_conductivity")
    assert "soil_temperature" not in model.get_output_var_names()
    assert all(np.isfinite(each).all() for each in s.outputs(model).values())
    with pytest.raises(ValueError, match="soil_temperature is not set"):
        model.update()


def test_heat_rises_from_a_warmer_or_more_conductive_soil(scheme):
    def flux(**soil):
        model = on_host_soil(scheme, 40.0, **soil)
        advance(model, 200, air=260, humidity=0.001)
        s.assert_closed(model)
        return one(model, s.GROUND_FLUX)

    assert flux(conductivity=3.0) < flux() < flux(temperature=268.0) < 0


def test_a_steady_flux_into_bare_soil_follows_fouriers_law():
    model = on_host_soil("orchidee-es", 0.0, 280.0, 0.8, parameters={"host_layer_thickness": 0.2})
    advance(model, 100, **s.THAW)
    assert one(model, s.GROUND_FLUX) == approx(
        0.8 * (one(model, "surface_temperature") - 280) / 0.1
    )


@pytest.mark.slow
def test_energy_closes_across_snow_and_soil_and_the_winter_is_the_same(scheme):
    report = soil.main(scheme)
    assert abs(report["imbalance, W m-2"]) < 1e-6
    assert report["RMS difference in SWE, kg m-2"] < 0.1 * report["peak SWE, kg m-2"]


@pytest.mark.parametrize("top", [0.02, 0.1])
@pytest.mark.parametrize("amount", [0.0, 0.3, 3.0])
def test_the_coupling_is_stable_under_thin_snow_and_none(scheme, amount, top):
    """In steady weather any oscillation is the coupling's own."""
    model = on_host_soil(scheme, amount, parameters={"host_layer_thickness": top})
    ground = soil.Soil()
    ground.initialize(top, 270.0, s.HOUR)
    temperatures = []
    for _ in range(72):
        for name in (soil.TEMPERATURE, soil.CONDUCTIVITY):
            model.set_value(name, ground.get_value_ptr(name))
        advance(model, air=255, humidity=0.0009, longwave=200, wind=15)
        ground.set_value(soil.FLUX, get(model, soil.FLUX))
        ground.update()
        temperatures.append(ground.get_value_ptr(soil.TEMPERATURE).item())
    assert min(temperatures) > 245 and max(temperatures) < 270.5
    assert np.abs(np.diff(temperatures[48:], 2)).max() < 0.01


@pytest.mark.parametrize("amount", [0.0, 100.0])
def test_derivatives_agree_with_the_bulk_formulas(scheme, amount):
    site = {"temperature_height_above_snow": True}
    options = {"snow_cover": "dutra"}
    model = s.with_snow(scheme, amount, derivatives=True, site=site, options=options)
    advance(model, 300, wind=4, humidity=0.0005, shortwave=50)
    ts, exchange = (
        one(model, "surface_temperature"),
        one(model, "surface_drag_coefficient_for_heat_in_air"),
    )
    air = 85000 / (287.06 * 265 * (1 + 0.608 * 0.0005))

    def slope(flux, by):
        return one(model, f"derivative_of_{flux}_flux_wrt_{by}")

    assert slope("sensible_heat", "exchange_coefficient") == approx(
        air * 1004.71 * 4 * (ts - 265.0195), abs=5
    )
    windless = slope("sensible_heat", "surface_temperature") - air * 1004.71 * 4 * exchange
    assert one(model, s.SENSIBLE) == approx(
        slope("sensible_heat", "surface_temperature") * (ts - 265.0195), abs=0.01
    )
    assert windless == approx(0, abs=1e-6) or windless == approx(one(model, "windless_conductance"))
    assert slope("upwelling_longwave", "surface_temperature") == approx(
        4 * 5.67e-8 * ts**3, rel=0.06
    )
    if amount:
        saturation = 0.622 * 611.21 * np.exp(22.587 * (ts - s.TF) / (ts + 0.7)) / 85000
        clausius = s.LS * saturation / (461.52 * ts**2)
        assert slope("latent_heat", "surface_temperature") == approx(
            s.LS * air * 4 * exchange * clausius, rel=0.01
        )
        assert slope("latent_heat", "exchange_coefficient") == approx(
            one(model, s.LATENT) / exchange
        )


def test_derivatives_must_be_asked_for():
    with pytest.raises(ValueError, match="derivatives: true"):
        get(s.start(), "surface_drag_coefficient_for_heat_in_air")


def test_snow_cools_a_slab_of_air_which_receives_all_its_heat():
    result = atmosphere.main()
    over_snow, over_ground = result["air"].mean(0)
    assert 265 < over_snow < over_ground - 2 < 295
    assert np.abs(result["imbalance"]).max() < 1e-3


@pytest.mark.slow
def test_water_closes_across_snow_infiltration_and_overland_flow(folder):
    totals = runoff.main(last="2001-04-14")
    assert totals["discharge"] > 0.005
    assert abs(totals["imbalance"]) < 1e-9
    assert (folder / "hydrograph.png").exists()


def test_observed_depths_improve_swe_at_swamp_angel(data):
    free, assimilated = assimilation.main(data / "sites/swa")
    assert assimilated < 0.7 * free


def test_aliases_are_the_same_live_values():
    model = s.with_snow(None, 50)
    depth, melt = (
        model.get_value_ptr(f"snowpack__{name}") for name in ("depth", "melt_volume_flux")
    )
    advance(model, 10, **s.THAW)
    assert (depth.item(), melt.item() * 1000) == approx((one(model, s.DEPTH), one(model, s.MELT)))
    assert melt.item() > 0
