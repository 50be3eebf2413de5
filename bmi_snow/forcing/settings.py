"""The settings that say where the weather is and how to read it."""

from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field, PlainSerializer, model_validator

from bmi_snow.schemes.scheme import LongwaveEstimate
from bmi_snow.settings import FilePath, Section


class Mapped(Section):
    """Where a quantity comes from. A bare name is a column, and a bare number a constant."""

    column: str | None = None
    value: float | None = None
    units: Annotated[Any, AfterValidator(lambda each: each and str(each))] = None

    @model_validator(mode="before")
    @classmethod
    def _from_bare(cls, given: Any) -> Any:
        if not isinstance(given, str | int | float):
            if isinstance(given, dict) and None not in (given.get("column"), given.get("value")):
                raise ValueError("give a column or a value, not both")
            return given
        try:
            return {"value": float(given)}
        except ValueError:
            return {"column": given}


class InMemory:
    """An xarray Dataset or a pandas DataFrame, which a written configuration can only name."""

    def __init__(self, content: Any) -> None:
        kinds = {kind.__name__ for kind in type(content).__mro__}
        if not kinds & {"Dataset", "DataFrame"} or not hasattr(content, "attrs"):
            raise ValueError(
                "it must be an xarray Dataset or a pandas DataFrame, given in Python; "
                "name a file with 'path'"
            )
        self.content = content
        self.is_table = "DataFrame" in kinds

    def __str__(self) -> str:
        shape = self.content.shape if self.is_table else dict(self.content.sizes)
        return f"a {type(self.content).__name__} of shape {shape}"


Data = Annotated[
    Any,
    AfterValidator(lambda each: each if isinstance(each, InMemory | None) else InMemory(each)),
    PlainSerializer(str, when_used="json-unless-none"),
]


class ForcingSettings(Section):
    path: FilePath | Annotated[list[FilePath], Field(min_length=1)] | None = Field(
        None, description="a file, a list of them, a pattern with *, or a folder of NetCDF or GRIB"
    )
    data: Data = Field(None, description="in Python: an xarray Dataset or a pandas DataFrame")
    stations: FilePath | None = Field(
        None, description="a table of id, position and elevation; ID.csv lies beside it"
    )
    gauge: Literal["unshielded", "single_alter"] | None = Field(
        None, description="the gauge's shield; if given, its undercatch in wind is corrected"
    )
    synthetic: bool = Field(False, description="use the built-in synthetic winter, not a file")
    stamp: Literal["start", "middle", "end"] | None = Field(
        None, description="where a record's time lies in its interval; else the product's"
    )
    variables: dict[str, Mapped] = Field(
        {}, description="name: a column, a constant, or {column or value, units}"
    )
    max_gap: float = Field(
        21600.0, ge=0, le=366 * 86400, description="seconds; the longest gap that is filled"
    )
    missing: list[float] = Field([], description="further numbers that mark a missing value")
    accumulation: Literal["step", "daily", "total"] | None = Field(
        None, description="what amounts gather over; found from the radiation, else step"
    )
    time_columns: list[str] | None = Field(
        None, max_length=3, description="of a table: the time, or the date and the time of day"
    )
    day_first: bool | None = Field(None, description="of a table: whether 01/02 is 1 February")
    decimal: Literal[".", ","] | None = Field(None, description="of a table: its decimal mark")
    member: str | None = Field(None, description="of a zip or workbook: the table to read")
    columns: list[str] | None = Field(
        None, min_length=2, description="of a table without a header: its headings; - skips one"
    )
    strict: bool = Field(True, description="false only warns of weather that seems impossible")
    hours_from_days: bool = Field(
        True, description="false holds a daily file's means through each day, and needs them all"
    )
    longwave_estimate: LongwaveEstimate | None = Field(
        None, description="for a file without longwave; else the scheme's"
    )

    @property
    def paths(self) -> list[Path]:
        return self.path if isinstance(self.path, list) else [self.path] if self.path else []

    @model_validator(mode="after")
    def _one_source(self) -> "ForcingSettings":
        named = (self.path, self.data, self.stations)
        if sum(each is not None for each in named) + self.synthetic != 1:
            raise ValueError(
                "give either 'path', 'data', 'stations' or 'synthetic: true', or leave the "
                "section out for the host to set the inputs"
            )
        if self.synthetic and self.model_dump(exclude_defaults=True).keys() != {"synthetic"}:
            raise ValueError("the synthetic winter takes no other key")
        return self
