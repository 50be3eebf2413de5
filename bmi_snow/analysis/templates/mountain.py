"""How a DEM and its weather are read, and a configuration that runs them."""

from pathlib import Path

import numpy as np

from bmi_snow.analysis.catalogue import Table
from bmi_snow.analysis.evaluation.scores import lies_south, local_months
from bmi_snow.analysis.templates.station import Opened, Starter
from bmi_snow.builder.domain import FROM_THE_DEM
from bmi_snow.builder.weather import request_of
from bmi_snow.config.loading import changed
from bmi_snow.config.schema import Config
from bmi_snow.errors import InputError
from bmi_snow.forcing.pipeline import open_forcing
from bmi_snow.forcing.spatial.from_stations import Reports, reports_of
from bmi_snow.forcing.spatial.kernel import INPUTS
from bmi_snow.forcing.spatial.network import NEEDED
from bmi_snow.forcing.synthetic import synthetic_winter
from bmi_snow.physics.registry import SITE
from bmi_snow.quantities.constants import DAY, HOUR, MELTING_POINT
from bmi_snow.terrain.ground import cell_sizes

_SNOWY_MONTHS = (11, 12, 1, 2, 3, 4, 5)  # in the north


class MountainStarter(Starter):
    """For a DEM, for stations, or for both."""

    reports: Reports | None = None

    def __init__(self, config: Config) -> None:
        super().__init__(config)
        start = self.forcing.times.start
        if start.month in local_months(_SNOWY_MONTHS, lies_south(self.model)):
            self.model.notes.append(
                f"The run starts without snow on {start.isoformat()[:10]}, so its first winter may "
                "have too little. If the data allow, start in autumn with --set time.start=DATE."
            )

    def _open(self) -> Opened:
        config = self.config
        assert config.forcing is not None
        if config.forcing.synthetic:
            forcing = synthetic_winter()
            height = {"forcing_elevation": float(forcing.site["forcing_elevation"][0])}
            self.config = changed(config, {"site": height | config.site})
            return forcing, None
        if not config.forcing.stations:
            return self._longest_part(
                lambda each: (open_forcing(request_of(each), at_once=True), None)
            )
        self.reports = reports_of(request_of(config), lambda _: None)
        start, end = self._reported_period(self.reports)
        self.config = changed(config, {"time": {"start": start, "end": end}})
        return open_forcing(request_of(self.config)), None

    def _reported_period(self, reports: Reports) -> tuple[str, str]:
        """The longest in which some station reports each quantity, but for short gaps."""
        lattice, run = reports.network.lattice, reports.run
        silent = np.isnan(reports.reported[:, NEEDED]).all(2)
        broken = np.zeros(lattice.count, bool)
        for gaps in silent.T:
            for first, stop in _spells(gaps):
                broken[first:stop] |= (stop - first) * lattice.step > reports.max_gap
        spans = [(run.start + a, run.start + b) for a, b in _spells(~broken[run])]
        if not spans:
            raise InputError(
                f"There is no time at which the stations of {reports.table.path} report all of "
                f"{', '.join(INPUTS[row] for row in NEEDED)}."
            )

        def dated(span: tuple[int, int]) -> tuple[str, str]:
            return lattice.start_of(span[0]).isoformat(), lattice.start_of(span[1]).isoformat()

        self.parts = list(map(dated, spans)) if len(spans) > 1 else []
        first, stop = max(spans, key=lambda span: span[1] - span[0])
        # The output's days count from the start.
        to_midnight = -(lattice.begin + first * lattice.step) % DAY / lattice.step
        if to_midnight % 1 == 0 and (stop - first) * lattice.step > 2 * DAY:
            first += 0 if self.config.time.start else int(to_midnight)
        start, end = dated((first, stop))
        time, is_whole = self.config.time, not broken[run].any()
        return (time.start or start, time.end or end) if is_whole else (start, end)

    def tables(self) -> list[Table]:
        of_dem = [self._dem()] if self.config.grid.dem else []
        return [*of_dem, *([self._stations(self.reports)] if self.reports else []), *self._parts()]

    def _dem(self) -> Table:
        grid, engine = self.model.grid, self.model.engine
        assert grid.elevation is not None
        cells = grid.cells
        dy, dx = (each[cells] for each in cell_sizes(grid))
        north, east = (each[cells[len(cells) // 2]] for each in grid.positions().values())
        heights, system = grid.elevation[cells], grid.projection.get("projected_crs_name", grid.crs)
        rows = [
            ("cells", f"{len(grid.y)} rows by {len(grid.x)} columns, of which {len(cells):,} run"),
            ("size", f"{dy.mean():.4g} by {dx.mean():.4g} m; {(dy * dx).sum() / 1e6:.4g} km2 run"),
            ("system", "degrees" if grid.geographic else system),
            ("place", f"latitude {north:.2f}, longitude {east:.2f}"),
            ("heights", f"{heights.min():.0f} to {heights.max():.0f} m, mean {heights.mean():.0f}"),
            ("glacier", f"{(engine['land_ice'][cells] > 0).sum():,} cells"),
        ]  # fmt: skip
        return Table("DEM", ("", self.config.grid.dem.path.name), list(rows))

    def _stations(self, reports: Reports) -> Table:
        lattice, forcing = reports.network.lattice, self.forcing
        first = round((forcing.times.start - lattice.start_of(0)).total_seconds() / lattice.step)
        shares = np.isfinite(reports.reported[first : first + forcing.times.count]).mean(0)
        rows = []
        for n, (name, station) in enumerate(zip(reports.table.ids, reports.stations, strict=True)):
            edges = ((each - lattice.begin) / lattice.step for each in station.covers)
            days = " to ".join(lattice.start_of(round(each)).isoformat()[:10] for each in edges)
            step = DAY if station.daily else station.step
            rows.append(
                (
                    name, f"{reports.table.columns['elevation'][n]:.0f}", days,
                    f"{step / HOUR:g}", *(f"{int(100 * shares[r, n])}" for r in NEEDED),
                )
            )  # fmt: skip
        header = ("station", "m", "file covers", "step, h", *(INPUTS[row] for row in NEEDED))
        return Table("Stations, and the % of the run that each reports", header, list(rows))

    def _forcing_hints(self) -> list[str]:
        assert self.config.forcing is not None
        if self.config.forcing.synthetic:
            return super()._forcing_hints()
        hints = {
            "gauge": "unshielded  # or single_alter; corrects the snow that a gauge misses in wind",
            "max_gap": "21600  # s; the longest gap that is filled",
        }
        given = self.config.forcing.model_fields_set
        return [f"  # {name}: {hint}" for name, hint in hints.items() if name not in given]

    def _land_lines(self, folder: Path) -> list[str]:
        lines = super()._land_lines(folder)
        if self.config.grid.dem:
            lines.append("terrain: {shading: true, slides: true, drift: true}")
        return lines

    def _site_names(self) -> list[str]:
        idle = {*FROM_THE_DEM} if self.config.grid.dem else set()
        idle |= {"forcing_elevation"} if self.reports else set()
        names = {*super()._site_names(), *["ice_thickness"] * bool(self.config.grid.dem)}
        return [name for name in SITE if name in names - idle]

    def _soil_temperature(self) -> float:
        """From a sample of the first month's records, which are large."""
        forcing = self.forcing
        month = min(forcing.times.count, round(30 * DAY / forcing.times.step))
        sample = np.unique(np.arange(29) * month // 29)  # so that the time of day moves on
        row = forcing.inputs.index("air_temperature")
        air = np.mean([np.nanmean(forcing.read(n, n + 1)[0, row]) for n in sample])
        return max(MELTING_POINT, float(air))


def starter_for(config: Config) -> Starter:
    assert config.forcing is not None
    return (
        MountainStarter(config) if config.grid.dem or config.forcing.stations else Starter(config)
    )


def _spells(flags: np.ndarray) -> list[tuple[int, int]]:
    """The first and the stop of each run of true values."""
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))
