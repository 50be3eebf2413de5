"""A pack's temperature and its liquid, each of which follows when the other is set."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from bmi_snow.model.edits.pack import WETTEST_SNOW, Pack, ratio
from bmi_snow.model.edits.relaxation import FULL_WARMING, FULL_WETTING, relaxation
from bmi_snow.physics.snow.pack import LIGHTEST_SNOW
from bmi_snow.quantities.constants import ICE_DENSITY, MELTING_POINT, TINY
from bmi_snow.quantities.variables import TEMPERATURES

_LOOSEST_ICE = 100.0  # kg m-3 in slush
WETTEST_SLUSH = 1.0 - _LOOSEST_ICE / ICE_DENSITY  # liquid, by mass, that fills its pores


@dataclass(frozen=True)
class Heat:
    """The packs of the same mass that a pack can be turned into."""

    pack: Pack
    diagnosed: Callable[[Pack], Pack]  # by a scheme that ties liquid to temperature; else as it is
    outright: bool  # whether even a slight change takes full effect

    def to_temperature(self, temperature: np.ndarray) -> Pack:
        """Scale the profile's cold, or shift it if it must get colder."""
        mass = self.pack.mass
        cold, wanted = MELTING_POINT - self.pack.temperature, MELTING_POINT - temperature
        present = (cold * mass).sum(0) / mass.sum(0)
        cold = np.where(wanted < present, cold * ratio(wanted, present), cold + wanted - present)
        too_cold = ((MELTING_POINT - cold < TEMPERATURES[0]) & (mass > 0)).any(0)
        return self.to_layer_temperatures(MELTING_POINT - np.where(too_cold, wanted, cold))

    def to_layer_temperatures(self, temperature: np.ndarray) -> Pack:
        """Liquid freezes in the layers that cool. One that is not in use stays as it is."""
        pack = self.pack
        temperature = np.where(pack.mass > 0, temperature, pack.temperature)
        then, now = (self._liquid_at(each) for each in (pack.temperature, temperature))
        surplus = pack.liquid - then
        warming = temperature - pack.temperature
        full = self._relaxation(np.where(surplus > 0, -warming, warming), FULL_WARMING)
        liquid = np.clip(now + surplus * (1.0 - full), 0.0, np.maximum(pack.liquid, now))
        return replace(pack.wetted(liquid), temperature=temperature)

    def to_liquid(self, liquid: np.ndarray) -> Pack:
        """Melt a share of each layer's ice, which warms it, or freeze a share of its liquid."""
        pack = self.pack
        present, amount = pack.liquid.sum(0), pack.mass.sum(0)
        liquid = np.minimum(liquid, np.maximum(WETTEST_SLUSH * amount, present))
        gain = liquid - present
        melted = pack.liquid + pack.ice * ratio(gain, pack.ice.sum(0))
        wet = pack.wetted(np.where(gain > 0, melted, pack.liquid * ratio(liquid, present)))

        wet = replace(wet, thickness=np.where(gain > 0, _settled(pack, wet.ice), pack.thickness))

        melting = np.full_like(pack.temperature, MELTING_POINT)
        probe = replace(wet, liquid=np.maximum(wet.liquid, TINY), temperature=melting)
        gap = self.diagnosed(probe).temperature - pack.temperature
        full = self._relaxation(np.sign(gap) * gain / amount, FULL_WETTING)
        return replace(wet, temperature=pack.temperature + gap * full * (pack.mass > 0))

    def _liquid_at(self, temperature: np.ndarray) -> np.ndarray:
        dry = self.pack.wetted(np.zeros_like(temperature))
        return self.diagnosed(replace(dry, temperature=temperature)).liquid

    def _relaxation(self, change: np.ndarray, full: float) -> np.ndarray:
        return (change > 0).astype(float) if self.outright else relaxation(change, full)


def _settled(pack: Pack, ice: np.ndarray) -> np.ndarray:
    """The thicknesses once only this ice is left. A layer that it cannot bear up collapses."""
    when_wet = (1.0 - WETTEST_SNOW) * ratio(pack.mass, pack.thickness)
    loosest = np.clip(when_wet, LIGHTEST_SNOW, _LOOSEST_ICE)
    borne = ratio(ice, np.minimum(loosest, ratio(pack.ice, pack.thickness)))
    return np.minimum(pack.thickness, np.maximum(borne, pack.mass / ICE_DENSITY))
