"""More or less snow. A small gain is more of the same, and a large one is mostly new snow."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from bmi_snow.model.edits.pack import WETTEST_SNOW, Pack, ratio
from bmi_snow.quantities.constants import FUSION_HEAT, MELTING_POINT

NEW_SNOW_DENSITY = 250.0  # kg m-3, unless the scheme has only one
LEAST_AMOUNT = 1e-30  # less than this is no snow
_PLAIN_GAIN = 2.0  # of what is there; up to this the old snow is only scaled


@dataclass(frozen=True)
class Growth:
    """The packs that a pack can be turned into by adding or taking snow."""

    pack: Pack
    bare: Callable[[], Pack]  # the same cells without snow, whose state new snow takes
    specific_heat: np.ndarray  # of ice, J kg-1 K-1
    density: np.ndarray  # of new snow, kg m-3

    def to_amount(self, amount: np.ndarray) -> Pack:
        return self._to(amount, self.pack.mass.sum(0), 1.0)

    def to_depth(self, depth: np.ndarray) -> Pack:
        return self._to(depth, self.pack.thickness.sum(0), self.density)

    def _to(self, wanted: np.ndarray, present: np.ndarray, mass_of_new: np.ndarray | float) -> Pack:
        wanted = np.where(wanted < LEAST_AMOUNT, 0.0, wanted)
        gain = np.maximum(wanted - present, 0.0)
        alike = _like_the_old(gain, present)
        old = np.where(present > 0, present, 1.0)
        pack = _scaled(self.pack, np.minimum(wanted / old, 1.0), alike / old)
        new = (gain - alike) * mass_of_new
        return self._with_new_snow(pack, new) if new.any() else pack

    def _with_new_snow(self, pack: Pack, amount: np.ndarray) -> Pack:
        """Mixed into the layers by their mass. Its cold freezes liquid, then cools the rest."""
        bare, mass, total = self.bare(), pack.mass, pack.mass.sum(0)
        added = amount * ratio(mass, total)
        added[0] = np.where(total > 0, added[0], amount)
        cold = self.specific_heat * added * (MELTING_POINT - bare.temperature[0])
        frozen = np.minimum(pack.liquid, cold / FUSION_HEAT)
        cold_left = np.maximum(cold - FUSION_HEAT * frozen, 0.0)
        arriving = MELTING_POINT - ratio(cold_left, self.specific_heat * added)
        new_share = ratio(amount, total + amount)
        return replace(
            pack,
            ice=pack.ice + added + frozen,
            liquid=pack.liquid - frozen,
            thickness=pack.thickness + added / self.density,
            temperature=np.minimum(
                pack.temperature + (arriving - pack.temperature) * ratio(added, mass + added),
                MELTING_POINT,
            ),
            surface={
                f: old + (bare.surface[f] - old) * new_share for f, old in pack.surface.items()
            },
        )


def _like_the_old(gain: np.ndarray, present: np.ndarray) -> np.ndarray:
    """All of a gain up to a limit; beyond that it levels off, without a kink, at twice that."""
    limit = _PLAIN_GAIN * present
    return np.where(gain <= limit, gain, limit * (2.0 - ratio(limit, gain)))


def _scaled(pack: Pack, kept: np.ndarray, copies: np.ndarray) -> Pack:
    """In the copies, liquid that no snow could hold is ice."""
    slush = np.maximum(pack.liquid - WETTEST_SNOW * pack.mass, 0.0) * copies
    factor = kept + copies
    return replace(
        pack,
        ice=pack.ice * factor + slush,
        liquid=pack.liquid * factor - slush,
        thickness=pack.thickness * factor,
    )


DEEPEST = 2.0  # m that a cover may bring about; some laws would ask for hundreds
_FULL = 0.999  # stands for 1 in a law that only approaches it
_MISSED = 1e-6
_HALVINGS = 50


def for_cover(
    growth: Growth, cover_of: Callable[[Pack], np.ndarray], wanted: np.ndarray
) -> tuple[Pack, np.ndarray]:
    """Return the least snow that covers so much, and the cells in which it covers more or less.

    It is found by bisection, so that any cover law can be inverted.
    """
    present = growth.pack.thickness.sum(0)
    deepest = np.maximum(present, DEEPEST)

    def least_depth(cover: np.ndarray) -> np.ndarray:
        low, high = np.zeros_like(deepest), deepest
        for _ in range(_HALVINGS):
            middle = 0.5 * (low + high)
            enough = cover_of(growth.to_depth(middle)) >= cover
            low, high = np.where(enough, low, middle), np.where(enough, middle, high)
        return np.where(cover > 0, high, 0.0)

    aim = np.minimum(wanted, _FULL)
    depth = least_depth(aim)
    if (wanted > _FULL).any():
        exact = least_depth(wanted)
        depth = np.where(exact < 1.01 * depth, exact, depth)
        depth = np.where((wanted >= _FULL) & (cover_of(growth.pack) >= _FULL), present, depth)
    pack = growth.to_depth(depth)
    return pack, np.abs(np.minimum(cover_of(pack), _FULL) - aim) > _MISSED
