"""Host-driven models and a winter of weather that differs between their cells."""

import numpy as np

from bmi_snow import BmiSnow
from bmi_snow.forcing.synthetic import synthetic_winter
from bmi_snow.physics.weather.humidity import OVER_WATER, saturation_humidity


def start_model(config: dict) -> BmiSnow:
    model = BmiSnow()
    model.initialize(config)
    return model


def host_driven(scheme: str, cells: int, **more: object) -> BmiSnow:
    grid = {"type": "points", "shape": [cells]} if cells > 1 else {}
    return start_model({"scheme": scheme, "grid": grid, **more})


class Winter:
    """The synthetic winter, with each cell up to 4 K off and 40 % drier or wetter.

    The offsets are random, so neighbours share no snow line: the worst case for a block.
    """

    def __init__(self, cells: int) -> None:
        records = synthetic_winter()
        self.steps = records.times.count
        self._series = dict(zip(records.inputs, records.read(0, self.steps)[..., 0].T, strict=True))
        random = np.random.default_rng(1)
        self._warmer = random.uniform(-4.0, 4.0, cells) if cells > 1 else np.zeros(1)
        self._wetter, self._windier, self._sunnier = random.uniform(0.6, 1.4, (3, cells))

    def at(self, step: int) -> dict[str, np.ndarray]:
        now = {field: series[step] for field, series in self._series.items()}
        temperature = now["air_temperature"] + self._warmer
        saturation, _ = saturation_humidity(now["air_temperature"], now["pressure"], OVER_WATER)
        precipitation = now["precipitation"] * self._wetter
        rain = precipitation * np.clip((temperature - 273.16) / 2.0, 0.0, 1.0)
        return {
            "air_temperature": temperature,
            "specific_humidity": now["relative_humidity"] * saturation * (1 + 0.06 * self._warmer),
            "surface_air_pressure": now["pressure"] + 1500.0 * self._warmer,
            "wind_speed": now["wind"] * self._windier,
            "surface_downwelling_shortwave_flux_in_air": now["shortwave"] * self._sunnier,
            "surface_downwelling_longwave_flux_in_air": now["longwave"] + 4.0 * self._warmer,
            "rainfall_flux": rain,
            "snowfall_flux": precipitation - rain,
        }
