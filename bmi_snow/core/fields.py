"""The kinds of value that a cell has."""

from dataclasses import dataclass
from enum import Enum
from math import inf

from bmi_snow.errors import AssemblyError

ANY_PROCESS = ("*",)  # for `shared_with`


@dataclass(frozen=True)
class Axis:
    """A second dimension beside the cells, and the most layers that it may have."""

    name: str
    most: int


class Role(Enum):
    INPUT = "given by the host or the forcing"
    STATE = "carried from step to step"
    DIAGNOSTIC = "worked out from the state at the end of a step"
    FLUX = "a mean over the last step"
    ON_REQUEST = "worked out only once someone has asked for it"


@dataclass(frozen=True)
class Variable:
    """A value that outlasts a step, and that restart files hold under its name."""

    name: str
    field: str  # its short name in the physics
    units: str
    meaning: str
    role: Role
    valid: tuple[float, float] = (-inf, inf)  # what may be set
    axis: Axis | None = None
    cf: bool = True  # whether the name is a CF standard name
    start: float = 0.0

    @property
    def is_averaged(self) -> bool:
        """Whether an output holds its mean over each interval, and not its value at the end."""
        return self.role in (Role.FLUX, Role.INPUT)


@dataclass(frozen=True)
class Parameter:
    """A value that the user can set, for all cells or for each. No stage may write it."""

    name: str
    default: float  # a scheme may bring its own
    units: str
    meaning: str
    valid: tuple[float, float]  # anything outside is refused
    plausible: tuple[float, float] | None = None  # where screening and calibration look
    choices: tuple[str, ...] = ()  # names for the values 0, 1, ...
    at_most: str | None = None  # another parameter, which it may not exceed

    def __post_init__(self) -> None:
        for value in (self.default, *(self.plausible or ())):
            self.require_valid(value, "its declaration")

    def require_valid(self, value: float, giver: str) -> None:
        if not self.valid[0] <= value <= self.valid[1]:
            raise AssemblyError(f"{self.name} is {value:g} in {giver}, outside {self.valid}.")

    @property
    def field(self) -> str:
        return self.name

    @property
    def axis(self) -> None:
        return None


@dataclass(frozen=True)
class Working:
    """A value that passes from one stage to another, and is lost between steps."""

    field: str
    units: str
    meaning: str
    axis: Axis | None = None
    # Whether it may be read although only some cells write it, because its readers mind which.
    partial: bool = False


def state(
    field: str,
    units: str,
    meaning: str,
    start: float = 0.0,
    axis: Axis | None = None,
    name: str | None = None,
) -> Variable:
    """A value that a process carries from step to step. Restart files hold it under `name`."""
    return Variable(
        name or field, field, units, meaning, Role.STATE, axis=axis, cf=False, start=start
    )


Field = Variable | Parameter | Working
