"""The quantities that snow sites observe, and how each follows from a run."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np
import xarray as xr

from bmi_snow.errors import InputError, unknown
from bmi_snow.model.model import Model
from bmi_snow.quantities.constants import DAY
from bmi_snow.runs.loop import Observer, Run
from bmi_snow.runs.recording import Means
from bmi_snow.text.dates import epoch

ZERO_CELSIUS = 273.15


def _ratio(above: np.ndarray, below: np.ndarray) -> np.ndarray:
    return above / np.where(below > 0, below, np.nan)


def _celsius(kelvin: np.ndarray) -> np.ndarray:
    return kelvin - ZERO_CELSIUS


@dataclass(frozen=True)
class Quantity:
    label: str
    units: str
    valid: tuple[float, float]  # for an observation
    fields: tuple[str, ...]
    from_means: Callable[..., np.ndarray] = np.asarray


QUANTITIES = {
    "swe": Quantity("SWE", "kg m-2", (-50.0, 1e4), ("swe",)),
    "depth": Quantity("depth", "m", (-0.2, 15.0), ("depth",)),
    "albedo": Quantity("albedo", "1", (0.0, 1.5), ("reflected", "shortwave"), _ratio),
    "runoff": Quantity(
        "runoff", "kg m-2 day-1", (-1.0, 2e3), ("water_to_soil",), lambda x: x * DAY
    ),
    "density": Quantity("density", "kg m-3", (5.0, 1000.0), ("swe", "depth"), _ratio),
    "cover": Quantity("snow cover", "1", (0.0, 1.0), ("cover",)),
    "surface_temperature": Quantity(
        "surface temperature", "degC", (-90.0, 90.0), ("surface_temperature",), _celsius
    ),
    "soil_temperature": Quantity(
        "soil temperature", "degC", (-70.0, 70.0), ("soil_temperature",), _celsius
    ),
}


def simulate(
    model: Model, names: Iterable[str], every: float = DAY, observers: Iterable[Observer] = ()
) -> xr.Dataset:
    """Run a model, and return its means by (time, member, cell).

    The time is in seconds since 1970, in the run's calendar. A step's result belongs to the time
    at which the step starts.
    """
    start = model.clock.start
    if model.clock.has_ended:
        raise InputError("Nothing is left to run: the restart is at the end of the run.")
    if every % model.clock.step:
        raise InputError(f"Scoring needs a step that divides {every:g} s.")
    wanted: dict[str, Quantity] = {}
    for name in names:
        if name not in QUANTITIES:
            raise unknown("quantity", name, QUANTITIES)
        wanted[name] = QUANTITIES[name]
    fields = list(dict.fromkeys(field for each in wanted.values() for field in each.fields))
    means = Means(model, fields, every)
    Run(model, means, *observers).complete()
    time = (start - epoch(start.calendar)).total_seconds() + means.starts
    shape = (len(time), model.members, model.grid.size)
    return xr.Dataset(
        {
            name: (
                ("time", "member", "cell"),
                each.from_means(*(means.values[field].reshape(shape) for field in each.fields)),
                {"units": each.units, "long_name": each.label},
            )
            for name, each in wanted.items()
        },
        coords={"time": ("time", time.round(), {"calendar": start.calendar})},
    )
