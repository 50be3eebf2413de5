"""Snow on another model's soil, through the synthetic winter, beside the internal soil."""

import sys

import numpy as np
from synthetic_weather import start

TEMPERATURE, CONDUCTIVITY = "soil_temperature", "soil_thermal_conductivity"
FLUX = "downward_heat_flux_at_ground_level_in_soil"


class Soil:
    """Heat conduction without freezing, behind the BMI calls that a coupler needs."""

    def initialize(self, top: float, temperature: float, step: float) -> None:
        thickness = top * 2.0 ** np.arange(int(np.log2(8.0 / top)))
        self._capacity = 2.6e6 * thickness
        self._temperature = np.full(len(thickness), temperature)
        self._values = {CONDUCTIVITY: np.array([1.4]), FLUX: np.zeros(1)}
        self._step = step
        between = 1.4 / (0.5 * (thickness[1:] + thickness[:-1]))
        own = self._capacity / step + np.r_[between, 0.0] + np.r_[0.0, between]
        self._inverse = np.linalg.inv(np.diag(own) - np.diag(between, 1) - np.diag(between, -1))

    def update(self) -> None:
        heat = self._capacity / self._step * self._temperature
        heat[0] += self._values[FLUX][0]
        self._temperature = self._inverse @ heat

    def set_value(self, name: str, src: np.ndarray) -> None:
        self._values[name][:] = src

    def get_value_ptr(self, name: str) -> np.ndarray:
        if name == "soil_thermal_energy":
            return np.array([self._capacity @ self._temperature])
        return self._temperature[:1] if name == TEMPERATURE else self._values[name]


def main(scheme: str = "orchidee-es", top: float = 0.05) -> dict[str, float]:
    config = {"scheme": scheme, "forcing": {"synthetic": True}, "initial": {TEMPERATURE: 280.0}}
    internal = start(config)
    layer = {"host_layer_thickness": top, "host_heat_capacity": 2.6e6}
    snow = start({**config, "soil": {"mode": "host"}, "parameters": layer})
    soil = Soil()
    soil.initialize(top, 280.0, snow.get_time_step())
    soil_heat = soil.get_value_ptr("soil_thermal_energy").item()

    swe, temperatures = [], []
    while snow.get_current_time() < snow.get_end_time():
        for name in (TEMPERATURE, CONDUCTIVITY):
            snow.set_value(name, soil.get_value_ptr(name))
        snow.update()
        soil.set_value(FLUX, snow.get_value_ptr(FLUX))
        soil.update()
        internal.update()
        swe.append([each.get_value_ptr("surface_snow_amount").item() for each in (snow, internal)])
        temperatures.append(soil.get_value_ptr(TEMPERATURE).item())

    def term(name: str) -> float:
        return snow.get_value_ptr(f"energy_budget_{name}").item()

    gained = term("radiation") - term("sensible") - term("latent") + term("advection")
    stored = term("storage") - term("initial") + soil.get_value_ptr("soil_thermal_energy").item()
    swings = np.diff(temperatures)
    zigzag = np.minimum(np.abs(swings[1:]), np.abs(swings[:-1])) * (swings[1:] * swings[:-1] < 0)
    report = {
        "imbalance, W m-2": (stored - soil_heat - gained - term("created")) / snow.get_end_time(),
        "RMS difference in SWE, kg m-2": np.sqrt(np.mean(np.diff(swe) ** 2)),
        "peak SWE, kg m-2": np.max(swe),
        "largest zigzag of the soil, K": zigzag.max(),
    }
    print(*(f"{name}: {value:.3g}" for name, value in report.items()), sep="\n")
    return report


if __name__ == "__main__":
    main(*sys.argv[1:2])
