"""The domain that a configuration describes: the kind of its land, its parts and its relief."""

from typing import Any

import numpy as np

from bmi_snow.builder.cell_values import Tell, cell_values
from bmi_snow.builder.grids import build_grid
from bmi_snow.columns.land import Land
from bmi_snow.config.schema import Config, FieldInFile, GridSection, Subgrid
from bmi_snow.errors import InputError, unknown
from bmi_snow.geo.grid import Grid
from bmi_snow.model.model import Domain
from bmi_snow.physics.registry import SITE_AND_PARAMETERS
from bmi_snow.physics.site import OF_A_SLOPE
from bmi_snow.terrain.bands import from_dem
from bmi_snow.terrain.relief import relief_of
from bmi_snow.terrain.subgrid import ByName, Division, divided

FROM_THE_DEM = ("elevation", "latitude", "longitude", *OF_A_SLOPE)
_OF_THE_WHOLE_CELL = ("utc_offset", "forcing_elevation")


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


def build_domain(config: Config, grid: Grid, members: int, tell: Tell) -> Domain:
    """Return the grid with its parts and its relief."""
    land = land_of(config)
    if grid.whole and grid.size < grid.whole.size:
        refuse_tiles(land)
    division = division_of(config.subgrid, grid, tell) if config.subgrid else None
    for note in grid.notes:
        tell(note)
    relief = relief_of(grid, config.threads) if land.shadows or land.moves else None
    return Domain(grid, division, relief, members)


def division_of(section: Subgrid, grid: Grid, tell: Tell = lambda _: None) -> Division:
    for name in section.values:
        if name not in SITE_AND_PARAMETERS:
            raise unknown("key in 'subgrid':", name, (*Subgrid.model_fields, *SITE_AND_PARAMETERS))
        if name in _OF_THE_WHOLE_CELL:
            raise InputError(f"The parts of a cell share its weather, so give {name} under 'site'.")
    if section.dem:
        return divided(*_from_dem(section, grid, tell), grid)
    return divided(*_from_lists(section, grid, tell), {}, grid)


def _from_lists(section: Subgrid, grid: Grid, tell: Tell) -> tuple[np.ndarray, ByName]:
    assert section.area is not None
    count = len(section.area)

    def by_part(name: str, given: Any, units: str, choices: tuple[str, ...] = ()) -> np.ndarray:
        if not isinstance(given, list) or len(given) != count:
            length = f"has {len(given)} values" if isinstance(given, list) else "is no list"
            raise InputError(
                f"subgrid.{name} {length}, but subgrid.area has {count} parts. Give one for each; "
                "a value that they share belongs under 'site' or 'parameters'."
            )
        rows = []
        for part, each in enumerate(given, 1):
            try:
                rows.append(cell_values(name, each, grid, units, choices, tell))
            except InputError as error:
                raise InputError(f"Part {part} of the subgrid: {error}") from None
        return np.array([np.broadcast_to(each, grid.size) for each in rows])

    declared = {name: SITE_AND_PARAMETERS[name] for name in section.values}
    values = {n: by_part(n, section.values[n], d.units, d.choices) for n, d in declared.items()}
    return by_part("area", section.area, "1"), values


def _from_dem(section: Subgrid, grid: Grid, tell: Tell) -> tuple[np.ndarray, ByName, ByName]:
    try:
        dem = build_grid(GridSection(dem=section.dem, crs=section.crs, mask=section.mask), None)
    except InputError as error:
        raise InputError(str(error).replace("grid.", "subgrid.")) from None
    for note in dem.notes:
        tell(note.replace("grid.", "subgrid."))
    by_pixel = {}
    for name, given in section.values.items():
        if name in ("elevation", *("slope", "aspect") * (section.aspects > 1)):
            raise InputError(f"subgrid.dem gives each part's {name}, so remove subgrid.{name}.")
        one_share = name == "forest_fraction" and not isinstance(given, list)
        if not (isinstance(given, FieldInFile) or one_share):
            raise InputError(
                f"Beside subgrid.dem, subgrid.{name} must be a raster: {{path: FILE}}."
            )
        declared = SITE_AND_PARAMETERS[name]
        by_pixel[name] = cell_values(name, given, dem, declared.units, declared.choices, tell)
    return from_dem(dem, by_pixel, grid, section.bands, section.aspects, str(section.dem.path))
