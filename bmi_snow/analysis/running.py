"""Running a configuration from start to end."""

from collections.abc import Callable, Mapping, Sequence

import netCDF4
import numpy as np
import xarray as xr

from bmi_snow.config.loading import ConfigSource, load_config
from bmi_snow.config.schema import Config, OutputSection
from bmi_snow.core.engine import Recorded
from bmi_snow.errors import InputError
from bmi_snow.model.model import Model
from bmi_snow.model.recording import record
from bmi_snow.output.recorder import Recorder


def run(config: ConfigSource = None) -> xr.Dataset:
    """Run a configuration, given as a YAML file or a mapping, or else the built-in example.

    Returns the results. They are also written to a file if there is an `output` section.
    """
    model = Model(forced(load_config(config)))
    output = model.config.output
    dataset = record(model, output or OutputSection(), in_memory=output is None)
    if output:
        run_to_end(model)
        return xr.open_dataset(output.path)
    with dataset:
        model.update_until(model.clock.end)
        return xr.open_dataset(_Unclosed(dataset)).load()


class _Unclosed(xr.backends.NetCDF4DataStore):
    """A dataset in memory, which its owner closes."""

    def __init__(self, dataset: netCDF4.Dataset) -> None:
        super().__init__(dataset)

    def close(self, **keywords: object) -> None:
        pass


def forced(config: Config) -> Config:
    if config.soil.mode == "host":
        raise InputError("'soil.mode: host' needs a host that sets the soil's temperature.")
    if config.forcing is None:
        raise InputError(
            "The configuration has no 'forcing', so it can only run under a host that sets the "
            "inputs. Add 'forcing: {path: FILE}', or 'forcing: {synthetic: true}' to try it."
        )
    return config


def run_to_end(model: Model, progress: Callable[[float], None] | None = None) -> None:
    try:
        model.update_until(model.clock.end, progress)
    finally:
        model.close()


def interval_means(
    model: Model, fields: Sequence[str], every: float
) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """Run to the end, averaging over intervals of `every` s that count from midnight.

    Returns the start of each interval in model time, and each field as (interval, cell).
    """
    start = model.clock.start
    phase = (3600 * start.hour + 60 * start.minute + start.second) % every
    sink = _Memory()
    model.recorder = Recorder(
        sink, Recorded(tuple(fields)), model.assembly.plan, model.grid.size, every, phase
    )
    run_to_end(model)
    means = {field: np.concatenate([part[field] for part in sink.parts]) for field in fields}
    return every * np.arange(len(means[fields[0]])) - phase, means


class _Memory:
    def __init__(self) -> None:
        self.parts: list[dict[str, np.ndarray]] = []

    def write(self, bounds: np.ndarray, values: Mapping[str, np.ndarray]) -> None:
        self.parts.append({field: each[:, 0].copy() for field, each in values.items()})

    def close(self) -> None:
        pass
