"""One layer of trees over a one-tile surface, and the snow that they hold."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import clip, fast_exp, mix
from bmi_snow.core.fields import Parameter, Working
from bmi_snow.core.process import Option
from bmi_snow.physics.canopy import CANOPY, geometry, heat
from bmi_snow.physics.canopy.geometry import is_under_trees, snowy_share
from bmi_snow.quantities.constants import (
    FUSION_HEAT,
    TINY,
)

CANOPY.declare(
    Parameter("canopy_shortwave_extinction", 0.7, "1",
              "extinction of sunlight for each unit of leaf area", (0.0, 3.0), (0.4, 1.0)),
    Parameter("canopy_longwave_extinction", 0.7, "1",
              "the same for the view of the sky and for snowfall", (0.01, 3.0), (0.4, 1.0)),
    Parameter("canopy_unloading_time", 8.64e5, "s", "time in which cold trees shed their snow",
              (3600.0, 1e8), (8.64e4, 1.8e6)),
    Parameter("canopy_melt_unloading", 0.4, "1",
              "snow that falls from trees for each unit that melts", (0.0, 20.0), (0.2, 4.0)),
    Working("canopy_albedo", "1", "of the plants with their snow"),
)  # fmt: skip


@CANOPY.stage_where(is_under_trees)
def shade(c: Cell) -> None:
    """Beer's law for light and sky. Light that the ground reflects passes the canopy twice."""
    share, leaves = c.forest_fraction, c.standing_leaves
    c.sky_hidden = c.snow_hitting = share * (1.0 - fast_exp(-c.canopy_longwave_extinction * leaves))
    c.sun_passing = 1.0 - share * (1.0 - fast_exp(-c.canopy_shortwave_extinction * leaves))
    c.canopy_snowy = snowy_share(c)
    c.canopy_albedo = mix(c.snow_free_albedo, c.canopy_snow_albedo, c.canopy_snowy)
    c.ground_seen = c.sun_passing * c.sun_passing
    c.albedo = mix(c.canopy_albedo, c.tile_albedo[0], c.ground_seen)


@CANOPY.stage_where(is_under_trees)
def absorb_sunlight(c: Cell) -> None:
    """What the trees stop on the way down and up, less what they send to the sky."""
    passing = c.sun_passing
    met = 1.0 + passing * c.tile_albedo[0]
    c.canopy_sunlight = c.shortwave * (1.0 - passing) * (met - (1.0 + passing) * c.canopy_albedo)


@CANOPY.stage_where(is_under_trees)
def shelter(c: Cell) -> None:
    """Intercept as Hedstrom and Pomeroy (1998) do, and unload with time and with melt."""
    before = c.canopy_snow
    held = before - c.canopy_melt - c.canopy_vapour
    loosening = c.dt / c.canopy_unloading_time
    unloaded = held * loosening / (1.0 + loosening) + c.canopy_melt_unloading * c.canopy_melt
    # Plants that are buried or felled hold less, and traces would stay for ever.
    unloaded = clip(unloaded, max(0.0, held - c.canopy_capacity), held)
    unloaded = held if (held < 1e-3) & (c.snowfall == 0.0) else unloaded
    room = max(0.0, c.canopy_capacity - held + unloaded)
    hitting = c.snow_hitting * c.snowfall * c.dt
    caught = room * hitting / (c.canopy_capacity + hitting + TINY)
    c.canopy_snow = held - unloaded + caught
    c.advected_heat += FUSION_HEAT * (unloaded - caught + c.canopy_vapour)

    c.snowfall_beneath = max(0.0, c.snowfall + (unloaded - caught) * c.per_dt)
    c.rainfall_beneath = c.rainfall + c.canopy_melt * c.per_dt
    c.shortwave_beneath = c.shortwave * c.sun_passing
    c.longwave_beneath = mix(c.longwave, c.canopy_emission, c.sky_hidden)
    c.wind_beneath = c.wind * c.wind_passing


CANOPY.offer(
    one_layer=Option(
        "shade, longwave, shelter, and snow that is caught, sublimates, melts and falls",
        (absorb_sunlight, heat.balance, shelter),
        prepare=geometry.prepare,
        show=(geometry.find_trees, geometry.stand_above_snow, shade),
        after=(heat.follow_ground, heat.rejoin),
        derivatives=heat.add_to_derivatives,
    )
)
