"""The cells that are to get weather: where they are, how high, and the user's rates for them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from bmi_snow.core import threads
from bmi_snow.errors import InputError
from bmi_snow.forcing.records import Forcing
from bmi_snow.forcing.request import Request
from bmi_snow.forcing.spatial.carrier import Carrier, Rates
from bmi_snow.forcing.spatial.kernel import INPUTS, MOST_RISE
from bmi_snow.geo.grid import Grid
from bmi_snow.physics.weather.adjustment import LAPSE_RATES

_OF_THE_FORCING = ("utc_offset", "wind_height")

# From a first record and a stop to the weather at the nodes as it is carried, and its trends.
Forms = Callable[[int, int], tuple[np.ndarray, np.ndarray]]


@dataclass(frozen=True, eq=False)
class Targets:
    """Arrays are for the whole grid, so that every tile comes to the same decisions."""

    request: Request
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
        return threads.allowed(self.request.threads)

    def at_source(self, site: Mapping[str, float]) -> Request:
        """Return the request under which a file is read where its weather holds."""
        return self.request.at_source({**self.sensors, **site})

    def carried(
        self, at_nodes: Forcing, carrier: Carrier, forms: Forms, site: Mapping[str, float]
    ) -> Forcing:
        """Return the weather at the cells, from that at some stations or coarse cells."""

        def read(start: int, stop: int) -> np.ndarray:
            return carrier.carried(*forms(start, stop), as_inputs=True)

        stated = {name: np.array([each]) for name, each in {**site, **self.sensors}.items()}
        return replace(
            at_nodes, inputs=INPUTS, read=read, grid=self.tile, site=stated,
            carried_to=self.tile.cut(self.heights),
        )  # fmt: skip

    def note_on_trends(self, fitted: bool) -> str:
        lapse, relative, wetter = self.rates.given
        usual = "monthly rates" + " refined by the stations" * fitted
        air = f"temperature and dew point follow {usual}"
        if relative:
            own = "temperature_lapse_rate" if lapse else usual
            air = f"temperature follows {own}, relative humidity follows humidity_gradient"
        water = "precipitation_gradient" if wetter else f"monthly rates for up to {MOST_RISE:g} m"
        return f"With height, {air}, and precipitation follows {water}."


def targets_of(request: Request, span: slice | None) -> Targets:
    grid, given = request.grid_for(None), request.site
    site = request.place_of_cells(grid)
    heights = site.pop("elevation", None)
    if heights is None:
        raise InputError(
            "forcing.stations needs the height of each cell. Give grid.dem or site.elevation."
        )
    position = grid.positions() or site
    sensors = {}
    for name, values in given.on(grid, *_OF_THE_FORCING).items():
        distinct = np.unique(values[grid.cells] if values.size > 1 else values)
        if len(distinct) > 1:
            raise InputError(f"site.{name} describes the forcing, so it must be one value here.")
        sensors[name] = float(distinct[0])
    return Targets(
        request, grid, span, np.broadcast_to(heights, grid.size),
        {name: np.broadcast_to(each, grid.size) for name, each in position.items()},
        Rates.of(given.on(grid, *LAPSE_RATES)), sensors,
    )  # fmt: skip
