"""The cells that are to get weather: where they are, how high, and the user's rates for them."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from bmi_snow.config.cell_values import cell_values
from bmi_snow.config.grids import build_grid
from bmi_snow.config.schema import Config, GridSection
from bmi_snow.core import threads
from bmi_snow.errors import InputError
from bmi_snow.forcing.spatial.carrier import Rates
from bmi_snow.forcing.spatial.kernel import MOST_RISE, OWN_RATES
from bmi_snow.geo.grid import Grid
from bmi_snow.physics.registry import SITE_AND_PARAMETERS
from bmi_snow.quantities.limits import require_within
from bmi_snow.terrain.subgrid import divided

EARTH_RADIUS = 6_371_000.0  # m
_OF_THE_FORCING = ("utc_offset", "wind_height")


def in_space(latitude: np.ndarray, longitude: np.ndarray) -> np.ndarray:
    """(3, place) in m from the Earth's centre, where distances need no projection."""
    north, east = np.radians(latitude), np.radians(longitude)
    ring = np.cos(north)
    return EARTH_RADIUS * np.array([ring * np.cos(east), ring * np.sin(east), np.sin(north)])


@dataclass(frozen=True, eq=False)
class Targets:
    """Arrays are for the whole grid, so that every tile comes to the same decisions."""

    config: Config
    grid: Grid  # whole
    span: slice | None
    heights: np.ndarray  # m; NaN in some masked cells
    position: Mapping[str, np.ndarray]  # latitude and longitude, as far as they are known
    rates: Rates
    sensors: Mapping[str, float]  # those of _OF_THE_FORCING that are configured

    @property
    def tile(self) -> Grid:
        return self.grid.tile(self.span)

    @property
    def cells(self) -> np.ndarray:
        """Those that the tile simulates, as the whole grid numbers them."""
        tile = self.tile
        return tile.cells + (tile.span.start if tile.span else 0)

    @property
    def middle(self) -> dict[str, float]:
        """The position of a cell in the midst of those that are simulated."""
        cells = self.grid.cells
        return {name: float(each[cells[len(cells) // 2]]) for name, each in self.position.items()}

    @property
    def south(self) -> bool:
        return self.middle.get("latitude", 0.0) < 0

    @property
    def most_threads(self) -> int:
        return threads.allowed(self.config.threads)

    @property
    def carried_with(self) -> dict[str, object]:
        given = {**self.config.site, **self.config.parameters}
        return {name: given.get(name) for name in (*OWN_RATES, "elevation", "forcing_elevation")}

    def for_source(self, site: Mapping[str, object]) -> Config:
        """The configuration under which a file is read as if there were no grid."""
        update = {"grid": GridSection(), "site": {**self.sensors, **site}}
        return self.config.model_copy(update=update)

    def note_on_trends(self, fitted: bool) -> str:
        lapse, relative, wetter = self.rates.given
        usual = "monthly rates" + " refined by the stations" * fitted
        air = f"temperature and dew point follow {usual}"
        if relative:
            own = "temperature_lapse_rate" if lapse else usual
            air = f"temperature follows {own}, relative humidity follows humidity_gradient"
        water = "precipitation_gradient" if wetter else f"monthly rates for up to {MOST_RISE:g} m"
        return f"With height, {air}, and precipitation follows {water}."


def targets_of(config: Config, span: slice | None) -> Targets:
    grid = build_grid(config.grid, None)

    def configured(section: Mapping[str, object], *names: str) -> dict[str, np.ndarray]:
        found = {}
        for name in (each for each in names if each in section):
            declared = SITE_AND_PARAMETERS[name]
            values = found[name] = cell_values(name, section[name], grid, declared.units)
            cells = grid.cells if values.size > 1 else np.zeros(1, int)
            require_within(declared, values[cells], cells)
        return found

    of_parts = divided(config.subgrid, grid).place() if config.subgrid else {}
    site = of_parts | configured(config.site, "elevation", "latitude", "longitude")
    heights = site.pop("elevation", grid.elevation)
    if heights is None:
        raise InputError(
            "forcing.stations needs the height of each cell. Give grid.dem or site.elevation."
        )
    position = grid.positions() or site
    sensors = {}
    for name, values in configured(config.site, *_OF_THE_FORCING).items():
        distinct = np.unique(values[grid.cells] if values.size > 1 else values)
        if len(distinct) > 1:
            raise InputError(f"site.{name} describes the forcing, so it must be one value here.")
        sensors[name] = float(distinct[0])
    return Targets(
        config, grid, span, np.broadcast_to(heights, grid.size),
        {name: np.broadcast_to(each, grid.size) for name, each in position.items()},
        Rates.of(configured(config.parameters, *OWN_RATES)), sensors,
    )  # fmt: skip
