"""The plants that stand above the snow, and what they do to the wind."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import clip, fast_exp, fast_log, mix, sqrt
from bmi_snow.core.fields import Parameter, Working
from bmi_snow.core.jit import formula
from bmi_snow.physics.canopy import CANOPY
from bmi_snow.physics.surface.balance import drag, roughness_from_drag
from bmi_snow.quantities.constants import (
    TINY,
)

CANOPY.declare(
    Parameter("canopy_wind_extinction", 1.0, "1", "extinction of wind, on the root of leaf area",
              (0.0, 5.0), (0.4, 1.6)),
    Parameter("canopy_snow_capacity", 4.4, "kg m-2", "snow that a unit of leaf area can hold",
              (0.0, 20.0), (2.0, 7.0)),
    Parameter("canopy_snow_albedo", 0.3, "1", "albedo of trees laden with snow", (0.0, 1.0),
              (0.15, 0.4)),
    Working("under_trees", "1", "1 if the step began with trees or their snow, else 0"),
    Working("sky_hidden", "1", "share of the sky that trees hide from the ground"),
    Working("sun_passing", "1", "share of the sunlight that passes them"),
    Working("wind_passing", "1", "wind beneath them over that above"),
    Working("tree_share", "1", "weight of the trees in roughness and wind"),
    Working("stature", "1", "their height over 2 m, at most 1"),
    Working("top_wind_share", "1", "wind at their tops over that above"),
    Working("canopy_log", "1", "logarithm of the wind's height over their roughness"),
    Working("canopy_drag", "1", "their drag"),
    Working("canopy_capacity", "kg m-2", "most snow that they hold"),
    Working("standing_leaves", "1", "leaf area above the snow"),
    Working("snow_hitting", "1", "share of the snowfall that meets them"),
    Working("canopy_snowy", "1", "share of their surface that is snow"),
    Working("canopy_sunlight", "W m-2", "that they absorb"),
)  # fmt: skip

_DISPLACEMENT, _ROUGHNESS = 0.67, 0.1  # shares of the trees' height
_HEIGHT_BENEATH = 2.0  # m at which the wind under the trees holds
_TALLEST_SHRUB = 2.0  # m
_LEAST_CROWN = 0.3  # m; a lower one has room for only part of its leaves
_REANALYSIS_HEIGHT = 10.0  # m
_LEAST_CAPACITY = 0.1  # kg m-2 that whiten a unit of leaf area


@formula
def wind_level(height: float, wind_height: float) -> float:
    """The height at which the wind is taken to hold over trees of some height. All in m.

    A wind from a clearing or a reanalysis may be from below their tops. So it is placed at least
    as far above them as the least of its own height, 10 m and two thirds of theirs.
    """
    clearance = min(min(wind_height, _REANALYSIS_HEIGHT), height * 2.0 / 3.0)
    return max(wind_height, height + clearance)


@formula
def standing_share(height: float, snow_depth: float) -> float:
    """The share of a crown that is above the snow, with both heights in m.

    A shrub has leaves down to the ground, and a tree down to half of its height beyond 2 m.
    """
    crown = max(height - 0.5 * max(0.0, height - _TALLEST_SHRUB), _LEAST_CROWN)
    return clip((height - snow_depth + TINY) / (crown + TINY), 0.0, 1.0)


@formula
def _wind_log(height: float, wind_height: float) -> float:
    above_displacement = wind_level(height, wind_height) - _DISPLACEMENT * height
    return fast_log(above_displacement / (_ROUGHNESS * height))


@CANOPY.stage
def prepare(c: Cell) -> None:
    """A logarithmic wind down to the tree tops.

    For the wind beneath and the drag, a shrub is that share of a plant 2 m high.
    """
    c.canopy_log = _wind_log(max(c.canopy_height, _LEAST_CROWN), c.wind_height)
    height = max(c.canopy_height, _HEIGHT_BENEATH)
    c.stature = c.canopy_height / height
    c.top_wind_share = fast_log((1.0 - _DISPLACEMENT) / _ROUGHNESS) / _wind_log(
        height, c.wind_height
    )
    c.canopy_drag = drag(min(_ROUGHNESS * height, 5.0))


@CANOPY.stage
def find_trees(c: Cell) -> None:
    planted = c.forest_fraction * c.leaf_area_index > 0.0
    c.under_trees = 1.0 if planted | (c.canopy_snow > 0.0) else 0.0


@formula
def is_under_trees(c: Cell, layer: int) -> bool:
    return c.under_trees > 0.0


@CANOPY.stage_where(is_under_trees)
def stand_above_snow(c: Cell) -> None:
    """The leaves that the snow has not buried hold snow, and shelter and roughen the ground."""
    share = c.forest_fraction
    leaves = c.standing_leaves = c.leaf_area_index * standing_share(c.canopy_height, c.depth)
    c.canopy_capacity = share * leaves * c.canopy_snow_capacity
    c.tree_share = share * c.stature * (1.0 - fast_exp(-2.0 * leaves))
    beneath = c.top_wind_share * fast_exp(-c.canopy_wind_extinction * sqrt(leaves))
    c.wind_passing = mix(1.0, beneath, c.tree_share)
    c.roughness = roughness_from_drag(mix(drag(c.roughness), c.canopy_drag, c.tree_share))
    c.tile_wind_height[0] = mix(c.tile_wind_height[0], _HEIGHT_BENEATH, c.tree_share)
    c.tile_air_height[0] = mix(c.tile_air_height[0], _HEIGHT_BENEATH, c.tree_share)


@formula
def snowy_share(c: Cell) -> float:
    """Of the canopy's surface: the square root of its load."""
    full = max(c.canopy_capacity, c.forest_fraction * c.standing_leaves * _LEAST_CAPACITY)
    return sqrt(min(1.0, c.canopy_snow / (full + TINY)))
