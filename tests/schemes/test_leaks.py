"""The budgets can fail: a small leak in any process opens a residual."""

import ctypes
from dataclasses import replace

import numpy as np
import pytest
import support as s
from support import HOUR, TF

from bmi_snow.core.layout import ROW, ROW_LENGTH
from bmi_snow.core.stage import Call

MASS, HEAT, WARMTH = 1e-3, 0.1, 0.01  # kg m-2, W m-2, K
LEAKS = {
    **dict.fromkeys(("ice", "liquid", "inflow", "soil_ice"), MASS),
    **dict.fromkeys(("canopy_snow", "canopy_melt", "canopy_vapour"), MASS),
    **dict.fromkeys(
        ("drainage", "sublimation", "snowfall_beneath", "rainfall_beneath",
         "canopy_transpiration", "shaded_vapour", "evaporation", "tile_sublimation",
         "tile_evaporation"),
        MASS / HOUR,
    ),
    **dict.fromkeys(
        ("tile_net", "tile_sensible", "tile_emitted", "phase_heat", "down_flux", "ground_flux",
         "sensible", "latent", "emitted", "shortwave_beneath", "longwave_beneath", "light",
         "absorbed", "canopy_emission", "snow_heating", "bare_heating"),
        HEAT,
    ),
    **dict.fromkeys(("advected_heat", "created_heat", "pack_energy", "spare_heat"), HEAT * HOUR),
    **dict.fromkeys(
        ("temperature", "tile_warming", "canopy_temperature", "free_temperature",
         "soil_free_temperature"),
        -WARMTH,
    ),
    "soil_layer_temperature": -WARMTH, "soil_enthalpy": HEAT * HOUR,
}  # fmt: skip


class Leak:
    """A stage that adds to one value in every cell, called back from the compiled driver."""

    fields, scalar = frozenset(), True

    def __init__(self, field, layer):
        first, whole = (ROW[field] + layer) * ROW_LENGTH, ctypes.c_int64

        @ctypes.CFUNCTYPE(whole, ctypes.POINTER(ctypes.c_double), whole, whole)
        def add(block, cells, _):
            for lane in range(cells):
                block[first + lane] += LEAKS[field]
            return 0

        self._add, self.address = add, ctypes.cast(add, ctypes.c_void_p).value


def lived_in(scheme, soil, options):
    """Cold, thawing and bare cells, in the open and under trees that hold snow."""
    forest = np.repeat([0.0, 0.7 * s.treats_forest(scheme)], 3)
    model = s.with_snow(
        scheme, [80.0, 40.0, 0.0] * 2, temperature=[262, TF, TF] * 2, soil=[268, 274, 278] * 2,
        site={"forest_fraction": forest}, soil_mode={"mode": soil}, options=options,
    )  # fmt: skip
    if soil == "host":
        model.set_value("soil_temperature", 272.0)
        model.set_value("soil_thermal_conductivity", 1.0)
    s.advance(
        model, 2, air=[262, 276, 283] * 2, humidity=[0.001, 0.004, 0.004] * 2, shortwave=300,
        longwave=[230, 320, 320] * 2, snow=[3e-4, 1e-4, 0] * 2, rain=[0, 3e-4, 0] * 2,
    )  # fmt: skip
    s.assert_closed(model)
    return model


def places_to_leak(calls):
    """By process and value, each (position in the step, layer) just after a write."""
    places = {}
    for position, (stage, layer) in enumerate(calls, 1):
        for field, index in stage.footprints(layer)[1].writes:
            if field in LEAKS:
                places.setdefault((stage.process, field), []).append((position, index or 0))
    return places


def opens(model, position, leak):
    state, saved = model._running.state, model.get_state()
    whole = state.program
    calls = (*whole.calls[:position], Call(leak, 0), *whole.calls[position:])
    state.program = replace(whole, calls=calls, fuse=False)
    model.update_until(model.get_current_time() + 2 * HOUR)
    water, energy = (
        np.abs(s.get(model, f"{each}_budget_residual")) for each in ("water", "energy")
    )
    state.program = whole
    model.set_state(saved)
    return water.max() > 0.01 * MASS or energy.max() > 0.01 * HEAT * HOUR


def unseen_leaks(scheme, soil="internal", **options):
    model = lived_in(scheme, soil, options)
    places = places_to_leak(model._running.state.program.calls)
    assert len(places) > 30
    return {
        key
        for key, found in places.items()
        if not any(opens(model, at, Leak(key[1], layer)) for at, layer in reversed(found))
    }


# Values that are written over or never read again, so that nothing is lost.
UNUSED = {("budget", "drainage"), ("layered_heat", "absorbed")}
UNUSED_WITHOUT_SOIL_ICE = {("soil", "soil_enthalpy")}
UNUSED_WITHOUT_SNOW_HEAT = {("pack", "temperature")}
# Force-restore defines no heat content for T2, as the manual says.
OUTSIDE_THE_BUDGET = {("soil", "soil_layer_temperature")}


@pytest.mark.slow
@pytest.mark.parametrize("soil", ["internal", "host"])
def test_a_leak_in_any_process_opens_a_residual(scheme, soil):
    excused = UNUSED.copy()
    if scheme.startswith("orchidee"):
        excused |= UNUSED_WITHOUT_SOIL_ICE | (
            UNUSED_WITHOUT_SNOW_HEAT if scheme != "orchidee-es" else set()
        )
    if scheme.startswith("isba"):
        excused |= UNUSED_WITHOUT_SNOW_HEAT | OUTSIDE_THE_BUDGET
    assert unseen_leaks(scheme, soil) <= excused


@pytest.mark.parametrize(
    ("name", "options"),
    [("isba", {"melt": "printed", "rain_melt": "heat_content"}), ("hybrid", {"surface": "skin"})],
)
def test_so_does_one_in_an_option_that_no_preset_has(name, options):
    assert unseen_leaks(name, **options) <= unseen_leaks(name)


def test_no_leak_opens_nothing(scheme, monkeypatch):
    monkeypatch.setitem(LEAKS, "ice", 0.0)
    assert not opens(lived_in(scheme, "internal", {}), 9, Leak("ice", 0))
