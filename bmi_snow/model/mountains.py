"""What a DEM, a slope or a glacier in the configuration asks of a model."""

from collections.abc import Mapping

import numpy as np

from bmi_snow.columns.land import Land
from bmi_snow.config.schema import Config
from bmi_snow.core.engine import Engine
from bmi_snow.errors import InputError
from bmi_snow.geo.grid import Grid
from bmi_snow.physics.site import OF_A_SLOPE
from bmi_snow.terrain.relief import Relief, relief_of

FROM_THE_DEM = ("elevation", "latitude", "longitude", *OF_A_SLOPE)


def land_of(config: Config) -> Land:
    dem, wanted = config.grid.dem is not None, config.terrain
    _refuse_contradictions(config, dem)
    given = {*config.site, *config.by_part}
    slopes = (dem or "slope" in given) and wanted.shading is not False
    return Land(
        slopes=slopes,
        shadows=slopes and dem,
        slides=dem and wanted.slides is not False,
        drift=dem and wanted.drift is not False,
        glacier=dem or "ice_thickness" in given,
    )


def _refuse_contradictions(config: Config, dem: bool) -> None:
    site, wanted = {*config.site, *config.by_part}, config.terrain
    if dem and config.subgrid:
        raise InputError(
            "grid.dem runs each pixel by itself, so it has no 'subgrid'. To divide a coarser cell "
            "by a DEM, give that as subgrid.dem."
        )
    if dem:
        for name in site & set(FROM_THE_DEM):
            advice = " The height of the weather is site.forcing_elevation." * (name == "elevation")
            raise InputError(f"grid.dem gives each cell's {name}, so remove site.{name}.{advice}")
        return
    for name in ("slides", "drift"):
        if getattr(wanted, name):
            raise InputError(f"terrain.{name} needs grid.dem, to know where the snow goes.")
    if "slope" not in site:
        if wanted.shading:
            raise InputError("terrain.shading needs grid.dem, or site.slope and site.aspect.")
        for name in site & set(OF_A_SLOPE):
            raise InputError(f"site.{name} has no effect without site.slope. Give that, if only 0.")


def refuse_tiles(land: Land) -> None:
    if land.moves:
        raise InputError(
            "Slides and drift carry snow between cells, and tiles cannot pass it to each other. "
            "Run without a scheduler, which uses threads, or set "
            "'terrain: {slides: false, drift: false}'."
        )


def relief_for(config: Config, grid: Grid, land: Land) -> Relief | None:
    if grid.whole and grid.size < grid.whole.size:
        refuse_tiles(land)
    return relief_of(grid, config.threads) if land.shadows or land.moves else None


def with_terrain(
    values: Mapping[str, np.ndarray], relief: Relief | None, engine: Engine
) -> dict[str, np.ndarray]:
    """The parameters' values with those of the relief, as far as the model reads them.

    The relief's maps go straight into the engine.
    """
    plan, values = engine.plan, dict(values)
    if relief:
        values |= {name: getattr(relief, name) for name in OF_A_SLOPE}
        for field, each in (("horizons", relief.horizons), ("curvature", relief.exposure)):
            if field in plan.maps:
                engine.map(field)[:] = each
    if "aspect" not in values and np.any(values.get("slope", 0.0)):
        raise InputError("site.slope needs site.aspect: the degrees clockwise from north it faces.")
    if "ice_thickness" in values:  # maps of glaciers leave the land between them blank
        values["ice_thickness"] = np.nan_to_num(values["ice_thickness"], posinf=np.inf)
    return {n: each for n, each in values.items() if n in plan.parameters or n not in OF_A_SLOPE}
