"""A named preset."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from bmi_snow.columns.column import Column
from bmi_snow.parameters import SITE_AND_PARAMETERS


@dataclass(frozen=True, eq=False)
class Scheme:
    name: str
    summary: str
    citation: str
    column: type[Column]
    options: Mapping[str, str]
    parameters: Mapping[str, float]  # where they differ from the table's defaults

    def default(self, parameter: str) -> float:
        return self.parameters.get(parameter, SITE_AND_PARAMETERS[parameter].default)

    def variant(
        self, name: str, summary: str, parameters: Mapping[str, float] | None = None, **options: str
    ) -> "Scheme":
        return replace(
            self,
            name=name,
            summary=summary,
            options={**self.options, **options},
            parameters={**self.parameters, **(parameters or {})},
        )
