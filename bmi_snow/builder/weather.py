"""The weather that a configuration names. A host-driven model loads no reader."""

import threading
from collections import deque
from typing import Any, NamedTuple

import numpy as np

from bmi_snow.builder.cell_values import cell_values
from bmi_snow.builder.domain import division_of
from bmi_snow.builder.grids import build_grid
from bmi_snow.config.loading import changed
from bmi_snow.config.schema import Config
from bmi_snow.forcing.records import Forcing
from bmi_snow.forcing.request import Period, Request, SiteValues
from bmi_snow.forcing.synthetic import synthetic_winter
from bmi_snow.geo.grid import Grid

_KEPT = 4  # forcings: one for each estimate of longwave, and some for members or a spin-up


def request_of(config: Config) -> Request:
    """Return what a configuration with a `forcing` asks of it."""
    assert config.forcing is not None
    time, given = config.time, _given(config)

    def centre_of_parts(grid: Grid) -> dict[str, np.ndarray]:
        return division_of(config.subgrid, grid).place() if config.subgrid else {}

    return Request(
        config.forcing,
        Period(time.start, time.end, time.step, time.calendar, config.initial.restart is not None),
        config.longwave_estimate,
        config.inputs.precipitation == "split",
        SiteValues(given.keys(), lambda n, grid, units: cell_values(n, given[n], grid, units)),
        lambda of_forcing: build_grid(config.grid, of_forcing),
        centre_of_parts,
        config.grid.dem is not None,
        config.threads,
    )


def _given(config: Config) -> dict[str, Any]:
    return {**config.site, **config.parameters}


class Opened(NamedTuple):
    """A forcing, with all in the configuration that it depends on."""

    forcing: Forcing
    settings: tuple[object, ...]
    values: dict[str, Any]  # of each site value or parameter that it consulted; None if not given


class Forcings:
    """Opens forcing, and shares it among the configurations that would get the same weather."""

    def __init__(self) -> None:
        self._kept: deque[Opened] = deque(maxlen=_KEPT)
        self._lock = threading.Lock()

    def open(self, config: Config, span: slice | None = None) -> Opened:
        request, given = request_of(config), _given(config)
        if request.settings.synthetic:
            return Opened(synthetic_winter(), (), {})
        from bmi_snow.forcing.pipeline import open_forcing

        settings = (
            config.forcing,
            request.period,
            request.split,
            config.grid,
            config.subgrid,
            span,
        )
        with self._lock:
            for each in self._kept:
                if (
                    each.settings == settings
                    and each.forcing.longwave_estimate in (None, request.longwave_estimate)
                    and all(given.get(name) == value for name, value in each.values.items())
                ):
                    self._kept.remove(each)
                    break
            else:
                forcing = open_forcing(request, span)
                each = Opened(forcing, settings, {n: given.get(n) for n in request.site.consulted})
            self._kept.append(each)
        return each


def zone_of(config: Config) -> float | None:
    """Return the run's hours ahead of UTC, if the configuration or a forcing file says."""
    request = request_of(config)
    if request.settings.synthetic:
        return None
    if request.settings.stations or request.over_dem:
        hours = Forcings().open(config).forcing.site.get("utc_offset")
        return None if hours is None else float(hours[0])
    from bmi_snow.forcing.interpretation import interpret, source_of

    return interpret(source_of(request), request, lambda _: None).utc_offset


def pin_reading(config: Config) -> tuple[Config, Grid | None]:
    """Settle columns, units, zone and mask on the whole grid, so that all tiles read it alike."""
    request = request_of(config)
    settings = request.settings
    if settings.synthetic or settings.stations or request.over_dem:  # each tile reads those whole
        return config, None
    from bmi_snow.forcing.interpretation import interpret, source_of
    from bmi_snow.forcing.quantities import QUANTITIES

    known = interpret(source_of(request), request, lambda _: None)
    inferred = {
        QUANTITIES[name].variable.name: {"column": each.heading or each.name, "units": each.units}
        for name, each in known.amounts.columns.items()
        if known.chosen[name].units is None
    }
    variables = {**settings.model_dump(exclude_unset=True).get("variables", {}), **inferred}
    site = {}
    if known.source.usual_zone == "local" and known.source.utc_offset is not None:
        site["utc_offset"] = known.source.utc_offset
    return changed(config, {"forcing": {"variables": variables}, "site": site}), known.source.grid
