"""The forcing that a configuration names."""

from bmi_snow.config.schema import Config
from bmi_snow.forcing.records import Records
from bmi_snow.forcing.synthetic import synthetic_winter


def open_forcing(config: Config) -> Records | None:
    if config.forcing is None:
        return None
    if config.forcing.path is None:
        return synthetic_winter()
    from bmi_snow.forcing.alma import read_alma  # a host-driven model loads no reader

    return read_alma(config.forcing.path, config.forcing.stamp)
