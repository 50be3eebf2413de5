"""A canopy whose shade, view of the sky and catch of snow all follow from its gaps.

A ray at mu, the cosine of the zenith angle, finds a gap with the chance exp(-k / mu). Here
k = 0.5 clumping L, for leaves and stems at random angles.
"""

from typing import NamedTuple

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import fast_exp, mix, sqrt
from bmi_snow.core.fields import Parameter, Working
from bmi_snow.core.process import Option
from bmi_snow.physics.canopy import CANOPY, geometry, heat, one_layer
from bmi_snow.physics.canopy.geometry import is_under_trees, snowy_share
from bmi_snow.physics.site import FOREST_TYPES, of_forest_type
from bmi_snow.physics.weather.sky import beam_share
from bmi_snow.physics.weather.sun import locate_sun, prepare_latitude

CANOPY.declare(
    Parameter("leaf_clumping", 0.62, "1",
              "shade of evergreen leaves over that of as many at random", (0.01, 2.0), (0.5, 0.9)),
    Parameter("stem_clumping", 1.0, "1", "the same for leafless trees", (0.01, 3.0), (0.7, 1.3)),
    Parameter("stem_snow_share", 0.1, "1",
              "snow that leafless trees hold, over that of as much leaf area", (0.0, 1.0),
              (0.05, 0.4)),
    Working("leafless", "1", "share of the trees that are bare in winter"),
    Working("gap_extinction", "1", "k for each unit of leaf area"),
    Working("holding_share", "1", "snow that they hold over that of evergreens"),
    Working("canopy_absorption", "1", "share of the sunlight that they take"),
)  # fmt: skip


class Trees(NamedTuple):
    leafless: float  # share that is bare in winter
    shade: float = 1.0  # of a unit of their area, over that of pine or of aspen
    holding: float = 1.0  # the same for the snow that it holds


# Only the first and third have been tested against observations.
TREES = {
    "evergreen_needleleaf": Trees(0.0),
    "deciduous_needleleaf": Trees(1.0, holding=2.0),  # many fine twigs
    "deciduous_broadleaf": Trees(1.0),
    "evergreen_broadleaf": Trees(0.0, shade=1.4, holding=0.5),  # smooth, and not bunched in shoots
    "mixed": Trees(0.5),
    "interrupted": Trees(0.0, shade=0.7),  # in groups, with open ground between
}
_LEAFLESS, _SHADE, _HOLDING = zip(*(TREES[name] for name in FOREST_TYPES), strict=True)
_DIFFUSE_PATH = 1.6  # 1 / mu that stands for the whole sky
_LOWEST_SUN = 0.05
_BARK = 0.7  # albedo of bare trees over that of the forest in leaf


@CANOPY.stage
def prepare(c: Cell) -> None:
    leafless = c.leafless = of_forest_type(c, _LEAFLESS)
    clumping = mix(c.leaf_clumping, c.stem_clumping, leafless)
    c.gap_extinction = 0.5 * clumping * of_forest_type(c, _SHADE)
    c.holding_share = min(1.0, mix(1.0, c.stem_snow_share, leafless) * of_forest_type(c, _HOLDING))


@CANOPY.stage_where(is_under_trees)
def shade(c: Cell) -> None:
    """Snow falls from straight above, sunbeams come at their angle, and the rest from all the sky.

    Light that the ground reflects leaves through the gaps to the sky.
    """
    share, ground = c.forest_fraction, c.tile_albedo[0]
    extinction = c.gap_extinction * c.standing_leaves
    sky = fast_exp(-_DIFFUSE_PATH * extinction)
    light = mix(sky, fast_exp(-extinction / max(c.sun_height, _LOWEST_SUN)), beam_share(c))
    c.sky_hidden = share * (1.0 - sky)
    c.sun_passing = mix(1.0, light, share)
    c.snow_hitting = share * (1.0 - fast_exp(-extinction))

    c.canopy_capacity *= c.holding_share
    c.canopy_snowy = snowy_share(c)
    bare = c.snow_free_albedo * mix(1.0, _BARK, c.leafless * c.cover)
    crowns = mix(bare, c.canopy_snow_albedo, c.canopy_snowy * sqrt(c.holding_share))
    c.albedo = mix(ground, mix(crowns, ground, light * sky), share)
    c.ground_seen = mix(1.0, light * sky, share)
    stopped = (1.0 - light) + light * ground * (1.0 - sky)
    c.canopy_absorption = share * (stopped - crowns * (1.0 - light * sky))


@CANOPY.stage_where(is_under_trees)
def absorb_sunlight(c: Cell) -> None:
    c.canopy_sunlight = c.shortwave * c.canopy_absorption


CANOPY.offer(
    gaps=Option(
        "as one_layer, with light, sky and catch from one geometry, by forest_type",
        (absorb_sunlight, heat.balance, one_layer.shelter),
        {"direct_share": 0.85},
        prepare=(prepare_latitude, geometry.prepare, prepare),
        show=(locate_sun, geometry.find_trees, geometry.stand_above_snow, shade),
        after=(heat.follow_ground, heat.rejoin),
        derivatives=heat.add_to_derivatives,
    )
)
