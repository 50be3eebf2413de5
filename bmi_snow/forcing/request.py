"""What a run asks of its weather: for which time and cells, and what the user has said of them."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from bmi_snow.forcing.settings import ForcingSettings
from bmi_snow.geo.grid import Grid
from bmi_snow.physics.registry import SITE_AND_PARAMETERS
from bmi_snow.quantities.limits import require_within


class Period(NamedTuple):
    """The run's time, as far as it is not left to the forcing."""

    start: str | None = None
    end: str | None = None
    step: float | None = None
    calendar: str | None = None
    resumed: bool = False  # whether it goes on from a restart, so the forcing may begin later


@dataclass(frozen=True)
class SiteValues:
    """The site values and parameters that the user gave.

    It remembers every name that it is asked about. So the weather knows what it depends on, and is
    never shared with a run or a member that has another value.
    """

    names: Collection[str]
    read: Callable[[str, Grid, str], np.ndarray]  # a name's values on a grid, in some unit
    consulted: set[str] = field(default_factory=set)

    @classmethod
    def of(cls, values: Mapping[str, float]) -> "SiteValues":
        return cls(values.keys(), lambda name, grid, units: np.array([values[name]]))

    def __contains__(self, name: str) -> bool:
        self.consulted.add(name)
        return name in self.names

    def on(self, grid: Grid, *names: str) -> dict[str, np.ndarray]:
        """Return those of these names that are given, with one value or one for each cell."""
        found = {}
        for name in filter(self.__contains__, names):
            declared = SITE_AND_PARAMETERS[name]
            values = found[name] = self.read(name, grid, declared.units)
            cells = grid.cells if values.size > 1 else np.zeros(1, int)
            require_within(declared, values[cells], cells)
        return found


@dataclass(frozen=True)
class Request:
    settings: ForcingSettings
    period: Period
    longwave_estimate: str
    split: bool  # whether rain and snow stay apart, if the forcing has both
    site: SiteValues
    # The run's grid, given that of the forcing, which it takes if it has none of its own.
    grid_for: Callable[[Grid | None], Grid]
    # The mean height and position of each cell's parts, if the cells are divided.
    centre_of_parts: Callable[[Grid], dict[str, np.ndarray]] = lambda grid: {}
    over_dem: bool = False
    threads: int | None = None

    def place_of_cells(self, grid: Grid) -> dict[str, np.ndarray]:
        """Return what the run knows of its cells' own elevation, latitude and longitude."""
        of_dem = {} if grid.elevation is None else {"elevation": grid.elevation}
        given = self.site.on(grid, "elevation", "latitude", "longitude")
        return of_dem | self.centre_of_parts(grid) | given

    def at_source(self, site: Mapping[str, float]) -> "Request":
        """Return the request for a file's weather where it holds, before it is carried."""
        return Request(
            self.settings, self.period, self.longwave_estimate, False, SiteValues.of(site),
            lambda own: own or Grid(),
        )  # fmt: skip

    def with_settings(self, **changes: object) -> "Request":
        return replace(self, settings=self.settings.model_copy(update=changes))
