"""Many versions of one run, which differ in their values and share their options."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from bmi_snow.config.loading import changed
from bmi_snow.config.schema import Config
from bmi_snow.physics.registry import SITE


@dataclass(frozen=True)
class Members:
    values: Mapping[str, np.ndarray]  # for each member, by the name of a site value or parameter
    options: Mapping[str, str] = field(default_factory=dict)  # in place of the configuration's
    count: int = 1  # unless there are values to tell it

    def __len__(self) -> int:
        return len(next(iter(self.values.values()), range(self.count)))

    def select(self, numbers: np.ndarray) -> "Members":
        values = {name: each[numbers] for name, each in self.values.items()}
        return replace(self, values=values, count=len(numbers))

    def own_config(self, config: Config) -> Config:
        """Return the configuration of the first member's own run."""
        first = {name: float(each[0]) for name, each in self.values.items()}
        return changed(config, {**sections_of(first), "options": dict(self.options)})


def sections_of(values: Mapping[str, float]) -> dict[str, dict[str, float]]:
    """Sort values into the sections of a configuration."""
    site = {name: each for name, each in values.items() if name in SITE}
    return {"site": site, "parameters": {n: each for n, each in values.items() if n not in site}}
