"""Describe the quantity that a file is to give, and check its values."""

from dataclasses import dataclass

import numpy as np

from bmi_snow.core.fields import Parameter, Variable
from bmi_snow.errors import InputError
from bmi_snow.quantities.limits import require_within

MASK = "grid.mask"


@dataclass(frozen=True)
class Wanted:
    """This is the quantity to read, which decides how it is converted and resampled."""

    name: str
    units: str
    choices: tuple[str, ...]
    declared: Variable | Parameter | None  # gives the valid range, if there is one

    @property
    def is_discrete(self) -> bool:
        """Return whether a mean of its values would mean nothing."""
        return bool(self.choices) or self.name in (MASK, "utc_offset")

    @property
    def is_direction(self) -> bool:
        """Return whether 360 is the same as 0."""
        return self.name == "aspect"

    def converted(self, values: np.ndarray, theirs: str, label: str) -> np.ndarray:
        """Return the values, which are in the units `theirs`, in the wanted units."""
        if theirs.strip() in ("", "-", "none", self.units) or self.name == "area":
            return values
        from bmi_snow.text.units import convert  # UDUNITS loads only when it is needed

        return convert(values, theirs.strip(), self.units, label)

    def require_valid(self, pixels: np.ndarray, label: str) -> None:
        """Refuse pixels out of range, as a mean would hide an undeclared code such as -9999."""
        if self.declared is None:
            return
        known = pixels[~np.isnan(pixels)]
        try:
            require_within(self.declared, known, lambda _: f"in a pixel of {label}")
        except InputError as error:
            raise InputError(f"{error} If that marks no data, declare it in the file.") from None
