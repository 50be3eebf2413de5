"""The forcing that a configuration names. A host-driven model loads no reader."""

import logging

from bmi_snow.config.schema import Config
from bmi_snow.forcing.records import Forcing
from bmi_snow.forcing.synthetic import synthetic_winter

_LOG = logging.getLogger("bmi_snow")


def open_forcing(config: Config, span: slice | None = None) -> Forcing | None:
    """Each estimate and repair is logged once. A span keeps only those cells of a grid."""
    if config.forcing is None:
        return None
    if config.forcing.synthetic:
        return synthetic_winter()
    records = _from_files(config, span)
    for note in records.notes:
        _LOG.warning("Forcing: %s", note)
    return records


def _from_files(config: Config, span: slice | None) -> Forcing:
    assert config.forcing is not None
    if config.forcing.stations:
        from bmi_snow.forcing.spatial.from_stations import from_stations

        return from_stations(config, span)
    if config.grid.dem:
        from bmi_snow.forcing.spatial.downscaling import downscaled

        return downscaled(config, span)
    from bmi_snow.forcing.interpretation import source_of
    from bmi_snow.forcing.preparation import prepare

    return prepare(source_of(config, span), config, at_once=False)[0]


def zone_of(config: Config) -> float | None:
    """The run's hours ahead of UTC, if the configuration or a forcing file says."""
    assert config.forcing is not None
    if config.forcing.synthetic:
        return None
    if config.forcing.stations or config.grid.dem:
        hours = _from_files(config, None).site.get("utc_offset")
        return None if hours is None else float(hours[0])
    from bmi_snow.forcing.interpretation import interpret, source_of

    return interpret(source_of(config), config, lambda _: None).utc_offset
