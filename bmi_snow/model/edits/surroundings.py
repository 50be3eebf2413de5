"""What an edit takes along: the skin, soil that the snow stands in for, and the soil's ice."""

from dataclasses import dataclass

import numpy as np

from bmi_snow.columns.column import Column
from bmi_snow.core.engine import Engine
from bmi_snow.core.evaluate import evaluate
from bmi_snow.model.edits.relaxation import FULL_WARMING, relaxation
from bmi_snow.physics.snow.kinds.bucket import find_replaced_share
from bmi_snow.quantities.constants import MELTING_POINT
from bmi_snow.quantities.variables import TEMPERATURES

# Where snow and ground have one skin, thin snow already rules it, whatever its cover.
_WHOLE_SURFACE = 1.5  # kg m-2


@dataclass(frozen=True)
class Presence:
    """Some cells' snow, as its surroundings meet it."""

    temperature: np.ndarray  # of its top, K
    share: np.ndarray  # of the surface
    replaced: np.ndarray  # share of each soil layer, as (layer, cell)

    @classmethod
    def of(cls, column: Column, engine: Engine, cells: np.ndarray) -> "Presence":
        share, replaced = engine["cover"][cells], np.empty((0, len(cells)))
        if column.tiles == 1:
            share = np.minimum(engine["swe"][cells] / _WHOLE_SURFACE, 1.0)
        if layers := column.replaceable_soil:
            geometry = {**column.ground.constants, "depth": engine["depth"][cells]}
            found = evaluate(find_replaced_share.over(layers), geometry, len(cells))
            replaced = found["replaced_share"][layers]
        return cls(engine["temperature"][0, cells], share, replaced)


def follow(
    column: Column, engine: Engine, cells: np.ndarray, before: Presence, after: Presence
) -> None:
    """Each warms as the snow does, by the snow's share of it, and goes with snow that spreads."""
    warming, spread = after.temperature - before.temperature, after.share - before.share

    def moved(skin: np.ndarray, old_snow: np.ndarray | float, room: np.ndarray) -> np.ndarray:
        skin = skin + warming * old_snow
        taken = np.maximum(spread, 0.0) / np.where(spread > 0, room, 1.0)
        return skin + (after.temperature - skin) * taken

    skin, surface = engine["skin_temperature"][0], engine["surface_temperature"]
    kept = np.minimum(before.share, after.share)
    surface[cells] = moved(surface[cells], kept, 1.0 - before.share)
    if column.tiles == 1:
        skin[cells] = moved(skin[cells], kept, 1.0 - before.share)
    else:  # the first tile is all snow
        skin[cells] = moved(skin[cells], kept > 0, after.share)
    if layers := len(after.replaced):
        soil = engine["soil_layer_temperature"][:layers]
        old = soil[:, cells]
        new = old + warming * np.minimum(before.replaced, after.replaced)
        new = np.clip(new, TEMPERATURES[0], np.maximum(old, MELTING_POINT))
        taken = np.maximum(after.replaced - before.replaced, 0.0)
        soil[:, cells] = new - np.maximum(new - MELTING_POINT, 0.0) * taken


def take_snows_temperature(
    engine: Engine, cells: np.ndarray, before: Presence, after: Presence, outright: bool
) -> None:
    """A pack without heat of its own keeps a temperature only as that of the whole surface."""
    change = np.abs(after.temperature - before.temperature)
    full = change > 0 if outright else relaxation(change, FULL_WARMING)
    for values in (engine["skin_temperature"][0], engine["surface_temperature"]):
        values[cells] += (after.temperature - values[cells]) * full * after.share


def ice_after(
    ice: np.ndarray, belonging: np.ndarray, before: np.ndarray, after: np.ndarray, gradual: bool
) -> np.ndarray:
    """Towards the ice that belongs to the new temperature. Cold never thaws, nor warmth freezes.

    Unless freezing is `gradual`, a layer at the melting point may hold any ice. It then follows
    only as far as the edit goes beyond that point.
    """
    if gradual:
        freezing, thawing = after < before, after > before
    else:
        freezing = relaxation(np.minimum(before, MELTING_POINT) - after, FULL_WARMING)
        thawing = relaxation(after - np.maximum(before, MELTING_POINT), FULL_WARMING)
    gap = belonging - ice
    return ice + gap * np.where(gap > 0, freezing, thawing)
