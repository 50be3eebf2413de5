"""A named preset."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from bmi_snow.columns.column import Column

LongwaveEstimate = Literal["sunshine", "blended"]


@dataclass(frozen=True, eq=False)
class Scheme:
    name: str
    summary: str
    citation: str
    column: type[Column]
    options: Mapping[str, str]
    parameters: Mapping[str, float]  # where they differ from the table's and the options'
    line: str | None = None  # versions of one scheme share it, and take each other's saved state
    former_options: Mapping[str, str] = field(default_factory=dict)  # that saved states may name
    former_parameters: tuple[str, ...] = ()  # that it still accepts, even where they are idle
    longwave_estimate: LongwaveEstimate = "sunshine"  # for a forcing that has no longwave

    def variant(
        self,
        name: str,
        summary: str,
        parameters: Mapping[str, float] | None = None,
        **options: str,
    ) -> "Scheme":
        return replace(
            self,
            name=name,
            summary=summary,
            options={**self.options, **options},
            parameters={**self.parameters, **(parameters or {})},
        )
