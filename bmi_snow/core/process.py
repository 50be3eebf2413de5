"""A process and the options for it, declared beside their formulas."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from bmi_snow.core.stage import Call, Stage


class Option:
    """One way to model a process: its stages, each under the name of its place in a step.

    `parameters` holds its authors' values where they differ from the table's defaults, and
    `ignores` the parameters that other stages pass to it in vain.
    """

    def __init__(
        self,
        meaning: str,
        main: Stage | tuple[Stage, ...] = (),
        parameters: Mapping[str, float] | None = None,
        ignores: tuple[str, ...] = (),
        **other_places: Stage | tuple[Stage, ...],
    ) -> None:
        self.meaning = meaning
        self.parameters = parameters or {}
        self.ignores = ignores
        self._stages = {"main": main, **other_places}

    def calls(self, place: str = "main", layers: Iterable[int] = (0,)) -> list[Call]:
        found = self._stages.get(place, ())
        stages = found if isinstance(found, tuple) else (found,)
        return [each(layer) for layer in layers for each in stages]


@dataclass(frozen=True, eq=False)
class Process:
    name: str
    meaning: str
    options: Mapping[str, Option]

    def only(self, *names: str) -> "Process":
        """The process with just the options that make sense in some column."""
        return replace(self, options={name: self.options[name] for name in names})

    def without(self, *names: str) -> "Process":
        return self.only(*(name for name in self.options if name not in names))
