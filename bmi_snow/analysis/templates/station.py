"""How a forcing is read, and a commented configuration that runs it."""

import contextlib
import logging
import os
from calendar import month_name
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import cftime
import numpy as np
import pandas as pd

from bmi_snow.analysis.catalogue import Table
from bmi_snow.analysis.evaluation.observations import DENSITIES, in_the_forcing, read_observations
from bmi_snow.analysis.evaluation.scores import lies_south, snow_season
from bmi_snow.builder.models import Builder
from bmi_snow.builder.output import input_paths, refuse_overwriting
from bmi_snow.builder.weather import request_of
from bmi_snow.config.loading import EXAMPLE, changed, on_one_line
from bmi_snow.config.schema import Config, FieldInFile
from bmi_snow.errors import InputError
from bmi_snow.forcing.interpretation import source_of
from bmi_snow.forcing.preparation import prepare
from bmi_snow.forcing.records import Forcing
from bmi_snow.forcing.steps.series import LongGapError
from bmi_snow.forcing.steps.survey import Found, Survey
from bmi_snow.forcing.synthetic import synthetic_winter
from bmi_snow.model.warnings import Warnings
from bmi_snow.physics.registry import SITE
from bmi_snow.physics.site import OF_A_MOUNTAIN
from bmi_snow.quantities.constants import DAY, HOUR, MELTING_POINT

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Opened = tuple[Forcing, Survey | None]

_MOST_GAPS = 200
_MOST_HOURLY_CELLS = 1000  # whose winter is 2 GB of output, before compression
_NEAR_THE_START = pd.Timedelta(days=7)


class Starter:
    """A forcing with long gaps gets a configuration for its longest unbroken part."""

    def __init__(self, config: Config) -> None:
        self.config = config
        self.product: str | None = None
        self.parts: list[tuple[str, str]] = []
        self.forcing, self.survey = self._open()
        self.found: Found = self.survey.found if self.survey else {}
        self.model = Builder(Warnings(said=["defaults"])).model(self.config, forcing=self.forcing)

    def _open(self) -> Opened:
        if self.config.forcing and self.config.forcing.synthetic:
            return synthetic_winter(), None
        source = source_of(request_of(self.config))
        self.product = source.product
        return self._longest_part(lambda config: prepare(source, request_of(config)))

    def _longest_part(self, opener: Callable[[Config], Opened]) -> Opened:
        prepared: list[tuple[Config, Opened]] = []
        errors: list[LongGapError] = []
        waiting = [(self.config.time.start, self.config.time.end)]
        for _ in range(2 * _MOST_GAPS):
            if not waiting:
                break
            start, end = waiting.pop()
            config = changed(self.config, {"time": {"start": start, "end": end}})
            try:
                prepared.append((config, opener(config)))
            except LongGapError as gap:
                errors.append(gap)
                waiting += [(gap.end, end)] if gap.end and gap.end < (end or "~") else []
                waiting += [(start, gap.start)] if gap.start and gap.start > (start or "") else []
        if not prepared:
            raise errors[0]
        if errors:
            self.parts = [
                (f.times.start.isoformat(), f.times.end.isoformat()) for _, (f, _) in prepared
            ]
        self.config, best = max(prepared, key=lambda each: each[1][0].times.count)
        return best

    def tables(self) -> list[Table]:
        if not self.found:
            return []
        rows = [
            (
                series.quantity.variable.name, series.column.name, series.units,
                f"{tally.lowest:.6g} to {tally.highest:.6g} ({series.quantity.variable.units})",
                str(tally.filled),
            )
            for series, tally in self.found.values()
        ]  # fmt: skip
        header = ("quantity", "column", "read as", "range", "values filled")
        return [Table("Columns", header, list(rows)), self._seasons(), *self._parts()]

    def _parts(self) -> list[Table]:
        table = Table("Parts between long gaps", ("start", "end"), list(self.parts))
        return [table] if self.parts else []

    def _seasons(self) -> Table:
        forcing = self.forcing
        means = {name: np.concatenate(tally.means) for name, (_, tally) in self.found.items()}
        water = {
            name: each
            for name, each in means.items()
            if self.found[name][0].quantity.kind == "water"
        }
        start = forcing.times.start
        month = snow_season(lies_south(self.model))[0]
        turns = [
            (cftime.datetime(year, month, 1, calendar=start.calendar) - start).total_seconds()
            for year in range(start.year, forcing.times.end.year + 1)
        ]
        assert self.survey is not None
        air, step = self.survey.air, forcing.times.usual_step
        seconds = np.arange(len(air)) * step
        years = start.year - 1 + np.searchsorted(turns, seconds, side="right")
        rows = []
        for first in np.unique(years):
            within = years == first
            celsius = air[within].mean() - MELTING_POINT
            totals = (f"{each[within].sum() * step:.1f}" for each in water.values())
            days = within.sum() * step / DAY
            rows.append((f"{first}/{first + 1}", f"{days:.0f}", f"{celsius:.1f}", *totals))
        amounts = (f"{name}, mm" for name in water)
        header = (f"from {month_name[month]}", "days", "mean air, degC", *amounts)
        return Table("Seasons", header, list(rows))

    def picture(self, path: Path, destination: Path) -> "Figure":
        from bmi_snow.analysis.plots.forcing import draw_forcing  # loads matplotlib

        forcing = self.forcing
        refuse_overwriting(path, [*input_paths(self.config, forcing), destination.absolute()])
        if self.survey is None:
            raise InputError("--plot draws a forcing file. Name one, with no DEM or other station.")
        title = Path(forcing.label).name + " (the middle cell)" * (forcing.grid.size > 1)
        return draw_forcing(self.survey.weather, forcing.times.start.calendar, title)

    def text(self, destination: Path) -> str:
        config, forcing = self.config, self.forcing
        assert config.forcing is not None
        result = destination.with_suffix(".nc")
        if result.absolute() in input_paths(config, forcing):
            result = result.with_stem(f"{result.stem}_result")
        refuse_overwriting(destination, input_paths(config, forcing))
        if result == destination:
            raise InputError(f"The configuration needs another name than {destination}.")
        keys = config.forcing.model_dump(mode="json", exclude_unset=True, exclude_none=True)
        folder = destination.absolute().parent
        if isinstance(config.forcing.path, list):
            relative = [_seen_from(folder, each) for each in config.forcing.path]
            keys["path"] = relative if len(relative) > 1 else relative[0]
        if config.forcing.stations:
            keys["stations"] = _seen_from(folder, config.forcing.stations)
        time = config.time.model_dump(exclude_unset=True, exclude_none=True)
        fixed = "" if self.parts or time.keys() & {"start", "end"} else "# "
        lines = [
            "# Every key is optional. Paths are relative to this file.",
            f"scheme: {config.scheme}  # `bmi-snow schemes` lists them",
            "options: {}  # replace a process, such as {snow_cover: dutra}",
            f"parameters: {{}}  # `bmi-snow schemes {config.scheme}` lists them",
            *self._land_lines(folder),
            "forcing:",
            *(f"  {name}: {on_one_line(each)}" for name, each in keys.items()),
            *self._forcing_hints(),
            "site:  # a commented value is the file's or the default; check the heights",
            *(self._site_line(name, folder) for name in self._site_names()),
            "time:",
            f"  {fixed}start: {time.pop('start', forcing.times.start.isoformat())}",
            f"  {fixed}end: {time.pop('end', forcing.times.end.isoformat())}",
            *([] if "step" in time else [f"  # step: {forcing.times.usual_step:g}  # s"]),
            *(f"  {name}: {on_one_line(each)}" for name, each in time.items()),
            "initial:",
            f"  soil_temperature: {self._soil_temperature():.1f}  # K",
            *self._observed_snow(),
            "output:",
            f"  path: {on_one_line(_seen_from(folder, result.absolute()))}",
            f"  every: {self._output_interval():g}  # s",
        ]
        return "\n".join(lines) + "\n"

    def _land_lines(self, folder: Path) -> list[str]:
        grid = self.config.grid
        given = {name: getattr(grid, name) for name in ("dem", "crs", "mask")}
        lines = [f"  {name}: {_written(each, folder)}" for name, each in given.items() if each]
        parts = self.config.subgrid
        if parts and parts.dem:
            return ["subgrid:", f"  dem: {_written(parts.dem, folder)}", f"  bands: {parts.bands}"]
        return ["grid:", *lines] if lines else []

    def _site_names(self) -> list[str]:
        return [name for name in SITE if name in self.config.site or name not in OF_A_MOUNTAIN]

    def _output_interval(self) -> float:
        step = self.model.clock.step
        if self.config.grid.dem or self.model.grid.size > _MOST_HOURLY_CELLS:
            return step * max(1, round(DAY / step))
        return HOUR if HOUR % step == 0 else step

    def _forcing_hints(self) -> list[str]:
        if not self.found:
            return ["  # This is generated weather. For your own, write instead  path: FILE"]
        lines = [
            "  # max_gap: 21600  # s; the longest gap that is filled",
            "  # variables:  # as read",
        ]
        for series, _ in self.found.values():
            entry = on_one_line({"column": series.column.name, "units": series.units})
            if not series.column.constant:
                lines.append(f"  #   {series.quantity.variable.name}: {entry}")
        return lines

    def _site_line(self, name: str, folder: Path) -> str:
        parameter, values = SITE[name], self.model.shown.parameter(name)
        value = (
            parameter.choices[int(values[0])] if parameter.choices else f"{np.nanmean(values):g}"
        )
        given = self.config.site.get(name)
        if isinstance(given, FieldInFile):
            value = _written(given, folder)
        elif given is not None and not parameter.choices:
            value = np.format_float_positional(values[0], trim="-")  # with all its digits
        units = "" if parameter.units == "1" else f", {parameter.units}"
        origin = " (from the file)" if name in self.forcing.site and given is None else ""
        origin = " (by cell, from the file)" if values.size > 1 else origin
        commented = "" if name in self.config.site else "# "
        return f"  {commented}{name}: {value}  # {parameter.meaning}{units}{origin}"

    def _observed_snow(self) -> list[str]:
        """A snow station's report may begin in the middle of a winter."""
        if not (self.config.forcing and self.forcing.observes_snow):
            return []
        observed = read_observations(in_the_forcing(self.config.forcing))
        start = pd.Timestamp(self.forcing.times.start.isoformat())
        reports = observed.reindex(columns=["swe", "depth"]).loc[start:].dropna(subset="swe")
        if reports.empty or not reports["swe"].iloc[0] > 0:
            return []
        first, (swe, depth) = reports.index[0], reports.iloc[0]
        if first > start:
            near = first - start <= _NEAR_THE_START
            logging.getLogger("bmi_snow").warning(
                "No SWE is reported at the start, and the first is %.0f kg m-2 at %s. The run "
                "starts from %s. To begin then instead, set time.start.",
                swe, first, "that" if near else "bare ground",
            )  # fmt: skip
            if not near:
                return []
        lines = [f"  surface_snow_amount: {swe:.1f}  # kg m-2, as first reported"]
        if DENSITIES[0] * depth <= swe <= DENSITIES[1] * depth:
            lines.append(f"  surface_snow_thickness: {depth:.3f}  # m")
        return lines

    def _soil_temperature(self) -> float:
        """The mean air temperature of the first month, but not below freezing."""
        if not self.survey:
            return EXAMPLE["initial"]["soil_temperature"]
        month = round(30 * DAY / self.forcing.times.usual_step)
        return max(MELTING_POINT, float(self.survey.air[:month].mean()))


def _written(value: FieldInFile | str, folder: Path) -> str:
    if isinstance(value, str):
        return on_one_line(value)
    return on_one_line(
        value.model_dump(exclude_none=True) | {"path": _seen_from(folder, value.path)}
    )


def _seen_from(folder: Path, path: Path) -> str:
    """Relative where that leads to the same file, which it need not from a linked folder."""
    with contextlib.suppress(ValueError):  # Windows has no way from one drive to another
        relative = os.path.relpath(path, folder)
        same = os.path.realpath(folder / relative) == os.path.realpath(path)
        if same and not relative.startswith("~"):  # which would read as a home folder
            return relative
    return str(path)
