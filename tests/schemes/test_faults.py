"""Faults that other snow models have shipped, tried on every scheme."""

import numpy as np
import pytest
import support as s
from pytest import approx
from support import DAY, HOUR, SWE, TF, advance, assert_closed, assert_physical, get, one

from bmi_snow.physics.registry import PARAMETERS
from bmi_snow.schemes import SCHEMES
from bmi_snow.schemes.assembly import options_of


def winter_signature(model):
    """Enough of a winter's results, by cell, for any change of physics to show."""
    model.update_until(200 * DAY)
    names = (SWE, s.DEPTH, "soil_temperature", "energy_budget_sensible", "water_budget_outflow")
    return np.array([get(model, name) for name in names])


def cloudburst_signature(scheme, **options):
    """What that winter lacks: more rain on cold snow than its top can freeze."""
    model = s.with_snow(scheme, 100, temperature=258, options=options)
    advance(model, air=TF, rain=8 / HOUR)
    return get(model, "snow_layer_ice_amount").tolist()


@pytest.mark.slow
def test_every_option_changes_the_result_or_is_refused_by_name(scheme):
    config = {"forcing": s.SYNTHETIC, "site": {"forest_fraction": 0.5 * s.treats_forest(scheme)}}
    usual = winter_signature(s.start(scheme, **config))
    tried = 0
    for name, choices in options_of(SCHEMES[scheme]).items():
        for option in choices.keys() - {SCHEMES[scheme].options[name]}:
            try:
                model = s.start(scheme, options={name: option}, **config)
            except ValueError as error:
                assert f"{name}: {option}" in str(error) or (name, option) == ("canopy", "none")
                continue
            if (winter_signature(model) == usual).all():
                burst = cloudburst_signature(scheme, **{name: option})
                assert burst != cloudburst_signature(scheme), f"{name}: {option}"
            assert_physical(model)
            assert_closed(model)
            tried += 1
    assert tried > 10


@pytest.mark.slow
def test_every_parameter_changes_the_result_or_is_refused(scheme):
    forest = 0.5 * s.treats_forest(scheme)
    probe = s.start(scheme, forcing=s.SYNTHETIC)
    used = [name for name in PARAMETERS if name in probe._running.assembly.defaults]
    for name in PARAMETERS.keys() - set(used):
        with pytest.raises(ValueError, match=f"does not use the parameter '{name}'"):
            probe.set_value(name, np.array([PARAMETERS[name].default]))

    used = [name for name in used if name not in probe._running.assembly.idle]  # those warn
    site = {"forest_fraction": forest, "forest_type": "mixed"}
    model = s.start(scheme, 1 + 2 * len(used), forcing=s.SYNTHETIC, site=site)
    for n, name in enumerate(used):
        ends = PARAMETERS[name].plausible or PARAMETERS[name].valid
        ends = (0.046, 460) if name == "metamorphism_density_factor" else ends
        model.set_value_at_indices(name, np.array([2 * n + 1, 2 * n + 2]), np.array(ends))
    results = winter_signature(model)
    changed = (results[:, 1:] != results[:, :1]).any(0).reshape(-1, 2).any(1)
    assert [name for name, moved in zip(used, changed, strict=True) if not moved] == []
    assert_physical(model)
    assert_closed(model)


def test_a_pack_deeper_than_the_sensor_is_high(scheme):
    model = s.with_snow(scheme, 900, 300, site={"temperature_height": 2, "wind_height": 2})
    advance(model, 24, wind=5, air=270)
    assert_physical(model)
    # Neutral exchange at 1 m over the roughest preset's snow is 60 W m-2 K-1.
    assert 0 < one(model, s.SENSIBLE) / (one(model, "surface_temperature") - 270) < 60
    assert 255 < one(model, "surface_temperature") < 270


@pytest.mark.parametrize(("rate", "days"), [(10 / HOUR, 30), (3 / DAY, 3650)])
def test_endless_snowfall_loses_nothing(scheme, rate, days):
    model = s.start(scheme, initial={"soil_temperature": 265})
    advance(model, 24 * days, snow=rate, air=260, humidity=0.0013)
    kept = one(model, SWE) + one(model, "water_budget_sublimation")
    assert kept + one(model, "water_budget_outflow") == approx(rate * days * DAY, rel=1e-10)
    assert kept == approx(rate * days * DAY, rel=1e-3)
    assert_physical(model)


def test_a_little_snow_under_warm_rain(scheme):
    model = s.with_snow(scheme, [0.5, 8.0], 120, 272, soil=278, time={"step": 10800})
    for _ in range(60):
        advance(model, rain=10 / HOUR, air=288, humidity=0.012, longwave=390, wind=10)
        assert_physical(model)
    assert (get(model, SWE) == 0).all()
    assert_closed(model)


def test_a_thin_wet_dense_layer_under_load(scheme):
    model = s.with_snow(scheme, 15, 850, TF)
    model.set_value(s.LIQUID, np.array([2.0]))
    for weather in ({"snow": 30 / HOUR}, {"rain": 20 / HOUR, "air": 275}, {"air": 250}):
        for _ in range(24):
            advance(model, **weather)
            assert_physical(model)
    assert_closed(model)


def test_thin_snow_in_great_heat_stays_at_melting(scheme):
    model = s.with_snow(scheme, [0.1, 2.0, 20.0], soil=280)
    for _ in range(12):
        advance(model, air=TF + 20, humidity=0.01, shortwave=1000, longwave=380)
        assert_physical(model)
    assert get(model, SWE)[2] < 5
    assert_closed(model)


@pytest.mark.slow
def test_melt_out_hardly_depends_on_the_step(scheme):
    days = []
    for step in (60, 900, 3600, 10800):
        model = s.start(scheme, forcing=s.SYNTHETIC, time={"step": step})
        model.update_until(170 * DAY)
        assert one(model, SWE) > 50
        while one(model, SWE) > 1:
            model.update_until(model.get_current_time() + 3 * HOUR)
        days.append(model.get_current_time() / DAY)
    assert max(days) - min(days) <= 2


@pytest.mark.parametrize("density", [250, 900])
def test_rain_that_freezes_in_cold_snow_warms_it_by_its_latent_heat(scheme, density):
    """In a step too short for any other heat to count."""
    model = s.with_snow(scheme, 50, density, TF - 10, soil=TF - 10, time={"step": 10})
    advance(model, rain=0.1, air=TF - 10, humidity=0.0019, longwave=272, wind=0)
    assert one(model, SWE) + 10 * one(model, s.TO_SOIL) == approx(51, abs=1e-4)
    frozen = one(model, SWE) - one(model, s.LIQUID) - 50
    heat = one(model, "ice_specific_heat")
    expected = (-10 * 50 * heat + frozen * s.LF) / (one(model, SWE) * heat)
    if scheme.startswith("isba") and one(model, s.LIQUID) > 0:
        # Its reservoir freezes in the next step, and warms the surface by Lf Cs a kg m-2.
        conductivity = 2.22 * (density / 1000) ** 1.88
        coefficient = 2 * np.sqrt(np.pi / (conductivity * density * 2106 * DAY))
        held = one(model, s.LIQUID)
        advance(model, air=TF - 10, humidity=0.0019, longwave=272, wind=0)
        expected = min(0, -10 + s.LF * held * coefficient)
    assert one(model, s.SNOW_T) - TF == approx(expected, abs=0.05)
    assert_closed(model)


def test_a_wet_pack_freezes_on_a_cold_night(scheme):
    model = s.with_snow(scheme, 100, 300, TF, soil=272)
    model.set_value(s.LIQUID, np.array([1.0]))
    frozen = drained = 0.0
    for _ in range(72):
        advance(model, air=255, humidity=0.0008, longwave=170)
        frozen += HOUR * (one(model, s.REFREEZING) - one(model, s.MELT))
        drained += HOUR * one(model, s.DRAINAGE)
    assert one(model, s.LIQUID) == 0
    assert frozen > 0.2
    assert frozen + drained == approx(1.0, abs=0.02)
    assert one(model, SWE) + drained + one(model, "water_budget_sublimation") == approx(100)


def test_hourly_forcing_from_two_o_clock_in_a_three_hourly_run(scheme, tmp_path):
    weather = s.storms(49)
    path = s.write_alma(tmp_path / "f.nc", weather, "2005-01-01 02:00")
    time = {"start": "2005-01-01T03:00", "step": 10800}
    model = s.start(scheme, forcing={"path": path}, time=time)
    model.update()
    assert one(model, "air_temperature") == approx(weather["air"][1:4].mean())
    model.update_until(model.get_end_time())
    fallen = HOUR * (weather["rain"] + weather["snow"])[1:].sum()
    assert one(model, "water_budget_precipitation") == approx(fallen, rel=1e-12)


def test_traces_of_snow_in_calm_and_storm(scheme):
    amount, wind = (each.ravel() for each in np.meshgrid(np.geomspace(1e-12, 5, 14), [0, 0.1, 30]))
    for weather in ({}, s.THAW, {"humidity": 0.0}):
        model = s.with_snow(scheme, amount.tolist())
        for _ in range(12):
            advance(model, wind=wind, **weather)
            assert_physical(model)
        assert_closed(model)


def test_bare_ground_reads_as_documented(scheme):
    model = s.start(scheme, initial={"soil_temperature": 285}, site={"snow_free_albedo": 0.17})
    for _ in range(2):
        assert_physical(model)
        values = {name: each.item() for name, each in s.outputs(model).items()}
        for name in (SWE, s.DEPTH, s.LIQUID, s.COVER, s.MELT, s.SUBLIMATION, s.SNOW_HEAT):
            assert values[name] == 0
        assert (values[s.DENSITY], values[s.SNOW_T]) == (100, TF)
        assert values["surface_albedo"] == approx(0.17)
        assert values[s.SNOW_ALBEDO] >= 0.7
        advance(model, **s.THAW)


def test_ten_millimetres_of_snow_read_as_ten(scheme):
    model = s.start(scheme, initial={"soil_temperature": 265})
    pointers = {name: model.get_value_ptr(name) for name in model.get_output_var_names()}
    advance(model, snow=10 / HOUR, wind=0)
    s.assert_same_bits(pointers, s.outputs(model))
    assert one(model, SWE) == approx(10, abs=0.01)
    assert one(model, "lwe_thickness_of_surface_snow_amount") == approx(0.01, abs=1e-5)


def drive(model, weather, hour):
    advance(model, **{name: series[hour] for name, series in weather.items()})


def test_interleaved_instances_equal_their_solo_runs(scheme):
    weathers = s.storms(80, 1), s.storms(80, 2)
    together = [s.start(scheme), s.start(scheme, parameters={"snow_emissivity": 0.95})]
    alone = [s.start(scheme), s.start(scheme, parameters={"snow_emissivity": 0.95})]
    for hour in range(80):
        for model, weather in zip(together, weathers, strict=True):
            drive(model, weather, hour)
    for model, twin, weather in zip(alone, together, weathers, strict=True):
        for hour in range(80):
            drive(model, weather, hour)
        s.assert_same_bits(s.outputs(model), s.outputs(twin))


@pytest.mark.parametrize(
    ("before", "after"), [(100.0, 0.0), (100.0, 1.0), (100.0, 1000.0), (0.0, 100.0)]
)
def test_setting_the_amount_books_the_increment(scheme, before, after):
    model = s.with_snow(scheme, before)
    advance(model, 3)
    old = one(model, SWE)
    model.set_value(SWE, np.array([after]))
    assert one(model, SWE) == approx(after)
    assert one(model, "water_budget_increment") == approx(after - old)
    assert_physical(model)
    advance(model)
    assert one(model, SWE) == approx(after, abs=0.2)
    assert_physical(model)
    assert_closed(model)


def test_update_until_equals_so_many_updates(scheme):
    stepped, jumped = s.with_snow(scheme, 30), s.with_snow(scheme, 30)
    s.set_weather(stepped, **s.THAW)
    for _ in range(37):
        stepped.update()
    advance(jumped, 37, **s.THAW)
    s.assert_same_bits(s.outputs(stepped), s.outputs(jumped))


def test_no_cell_affects_another_and_inputs_stay_as_set(scheme):
    cells = 131
    forest = (np.arange(cells) % 3 == 1) * s.treats_forest(scheme) * 1.0
    amount, warmer = np.arange(cells) % 5 * 12.0, np.linspace(-8, 8, cells)
    weather = s.storms(100)

    def run(which):
        model = s.with_snow(
            scheme, amount[which].tolist(), site={"forest_fraction": forest[which].tolist()}
        )
        for hour in range(100):
            now = {name: series[hour] for name, series in weather.items()}
            now["air"] = now["air"] + warmer[which]
            advance(model, **now)
        for short, name in s.INPUT_NAMES.items():
            assert (get(model, name) == now[short]).all()
        return s.outputs(model)

    together = run(slice(None))
    for cell in (0, 1, 63, 64, 130):
        s.assert_same_bits(run([cell]), {name: each[[cell]] for name, each in together.items()})
