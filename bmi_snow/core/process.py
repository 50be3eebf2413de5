"""A process and the options for it, declared beside their formulas."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from bmi_snow.core.stage import Call, Stage


class Option:
    """One way to model a process: its stages, each under the name of its place in a step."""

    def __init__(self, meaning: str, main: Stage | None = None, **other_places: Stage) -> None:
        self.meaning = meaning
        self._stages = {"main": main, **other_places}

    def calls(self, place: str = "main", layers: Iterable[int] = (0,)) -> list[Call]:
        found = self._stages.get(place)
        return found.over(layers) if found else []


@dataclass(frozen=True, eq=False)
class Process:
    name: str
    meaning: str
    options: Mapping[str, Option]
