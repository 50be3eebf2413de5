"""The keys of a configuration. Every one is optional."""

from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import (
    AfterValidator,
    ConfigDict,
    Field,
    ValidationInfo,
    model_validator,
)

from bmi_snow.forcing.settings import ForcingSettings
from bmi_snow.geo.rasters.raster import RasterFile
from bmi_snow.quantities.variables import PARTS
from bmi_snow.schemes import DEFAULT_SCHEME, find_scheme
from bmi_snow.schemes.scheme import LongwaveEstimate
from bmi_snow.settings import FilePath, Positive, Section

LONGEST_STEP = 86400.0


class FieldInFile(Section):
    """A value for each cell, in a NetCDF file, a GeoTIFF or an ASCII grid."""

    model_config = ConfigDict(coerce_numbers_to_str=True)

    path: FilePath
    variable: str | None = None  # of a GeoTIFF, the name or number of a band

    @property
    def file(self) -> RasterFile:
        return RasterFile(**dict(self))


def _cell_value(value: Any, info: ValidationInfo) -> Any:
    if isinstance(value, dict):
        return FieldInFile.model_validate(value, context=info.context)
    endings = (".nc", ".nc4", ".tif", ".tiff", ".asc")
    if isinstance(value, Path) or (isinstance(value, str) and value.lower().endswith(endings)):
        return FieldInFile.model_validate({"path": value}, context=info.context)
    return value.tolist() if hasattr(value, "tolist") else value


class DemFile(FieldInFile):
    units: str | None = None  # of the heights, in place of those that the file states


def _dem_file(value: Any, info: ValidationInfo) -> DemFile | None:
    if value is None or isinstance(value, DemFile):
        return value
    named = value if isinstance(value, dict) else {"path": value}
    return DemFile.model_validate(named, context=info.context)


# A number or name, a list by cell, or a FieldInFile. config.cell_values checks the rest.
CellValue = Annotated[Any, AfterValidator(_cell_value)]
Date = Annotated[Any, AfterValidator(str)]


class Time(Section):
    start: Date | None = Field(None, description="first time; the forcing's, else 2000-10-01")
    end: Date | None = Field(None, description="last time; the forcing's, else none")
    step: Annotated[float, Field(ge=1e-3, le=LONGEST_STEP)] | None = Field(
        None, description="seconds; the forcing's, else 3600"
    )
    calendar: (
        Literal[
            "standard", "gregorian", "proleptic_gregorian", "julian",
            "noleap", "365_day", "all_leap", "366_day", "360_day",
        ]
        | None
    ) = Field(None, description="a CF calendar; the forcing's, else standard")  # fmt: skip
    dated_units: bool = Field(
        False, description="give the BMI's time units as 'seconds since ...', for eWaterCycle"
    )


class GridSection(Section):
    type: Literal["scalar", "uniform_rectilinear", "rectilinear", "points"] | None = Field(
        None, description="the forcing's grid, else scalar"
    )
    shape: list[Annotated[int, Field(gt=0)]] | None = Field(
        None, description="[rows, columns] of a uniform raster, or [count] of points"
    )
    spacing: tuple[Positive, Positive] | None = Field(None, description="[dy, dx], else [1, 1]")
    origin: tuple[float, float] | None = Field(None, description="[y, x] of the first cell")
    y: list[float] | None = Field(None, description="y of each row, or of each point")
    x: list[float] | None = Field(None, description="x of each column, or of each point")
    units: Literal["m", "degrees"] = Field("m", description="of y and x; with a crs, else its own")
    crs: Annotated[str, Field(coerce_numbers_to_str=True)] | None = Field(
        None, description="such as EPSG:32632: of the grid and of rasters, where they state none"
    )
    mask: CellValue = Field(None, description="by cell: 1 runs, 0 is left out and reads NaN")
    dem: Annotated[Any, AfterValidator(_dem_file)] = Field(
        None, description="GeoTIFF, ASCII grid or NetCDF: gives the grid, heights and slopes"
    )


class TerrainSection(Section):
    """Each is on where grid.dem is given."""

    shading: bool | None = Field(None, description="radiation follows slope, shadow and sky view")
    slides: bool | None = Field(None, description="snow slides off steep slopes")
    drift: bool | None = Field(None, description="wind takes snow from ridges to hollows")


def _by_part(value: Any, info: ValidationInfo) -> Any:
    value = _cell_value(value, info)
    return [_cell_value(each, info) for each in value] if isinstance(value, list | tuple) else value


ByPart = Annotated[Any, AfterValidator(_by_part)]


class Subgrid(Section):
    """Beside these keys, it takes any site value or parameter: a list by part, or with a DEM a
    raster."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, ByPart] = Field(init=False)

    area: ByPart = Field(None, description="a list of the parts' areas, in any one unit")
    dem: Annotated[Any, AfterValidator(_dem_file)] = Field(
        None, description="make the parts from this DEM instead"
    )
    bands: int = Field(10, ge=1, le=60, description="of elevation in the DEM, equal in area")
    aspects: int = Field(1, ge=1, le=8, description="classes of aspect in each band, from north")
    crs: Annotated[str, Field(coerce_numbers_to_str=True)] | None = Field(
        None, description="of the DEM, if it states none"
    )
    mask: CellValue = Field(None, description="a raster: 1 is the catchment in the DEM")

    @property
    def values(self) -> dict[str, Any]:
        return self.__pydantic_extra__

    @property
    def names(self) -> set[str]:
        """Of all that differs between the parts."""
        tilt = ("slope", "aspect") * (self.aspects > 1)
        return {*self.values, *(("elevation", *tilt) if self.dem else ())}

    @model_validator(mode="after")
    def _lists_or_dem(self) -> "Subgrid":
        if (self.area is None) == (self.dem is None):
            raise ValueError("give either 'area' and lists by part, or 'dem'")
        if self.dem:
            return self
        for key in sorted(self.model_fields_set & {"bands", "aspects", "crs", "mask"}):
            raise ValueError(f"'{key}' needs 'dem'")
        if not isinstance(self.area, list) or not 0 < len(self.area) <= PARTS.most:
            raise ValueError(f"'area' must be a list of 1 to {PARTS.most} parts")
        return self


class Inputs(Section):
    precipitation: Literal["split", "total", "depth_rate"] = Field(
        "split", description="rain and snow, their sum, or their sum in m s-1"
    )
    wind: Literal["speed", "components"] = Field("speed", description="form of the wind")
    humidity: Literal["specific", "relative"] = Field("specific", description="form of humidity")
    daily: bool | list[str] = Field(
        False, description="true: each day's extremes and precipitation; or the names of its inputs"
    )


class SoilSection(Section):
    mode: Literal["internal", "host"] = Field(
        "internal", description="whose soil lies under the snow"
    )
    depth: float = Field(0.1, ge=0, description="m at which soil_temperature is reported")


class Initial(Section):
    """Beside these keys, it takes the names of the state that can be set."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, CellValue] = Field(init=False)

    restart: FilePath | None = Field(None, description="go on from this restart file")
    reset_clock: bool = Field(False, description="take its state, but start time and budgets anew")
    soil_spin_up: int = Field(
        0,
        ge=0,
        le=1000,
        description="times to run the forcing's first year beforehand, for the soil",
    )

    @property
    def values(self) -> dict[str, Any]:
        return self.__pydantic_extra__

    @model_validator(mode="after")
    def _one_start(self) -> "Initial":
        if self.reset_clock and not self.restart:
            raise ValueError("'reset_clock' needs 'restart'")
        if self.restart and self.values:
            raise ValueError(f"a restart holds the whole state; remove {', '.join(self.values)}")
        if self.restart and self.soil_spin_up:
            raise ValueError("a restart holds the whole state; remove soil_spin_up")
        return self


class OutputSection(Section):
    path: FilePath = Field(
        Path("snow.nc"),
        validate_default=True,
        description="a NetCDF file, or a Zarr store if it ends in .zarr",
    )
    every: Positive | None = Field(
        None, description="seconds, a multiple of the step; one step, or with grid.dem a day"
    )
    checkpoint_every: float = Field(
        300.0, ge=0, description="seconds of wall time between the checkpoints of `run`"
    )
    variables: list[str] | None = Field(None, min_length=1, description="names to write")


class Config(Section):
    scheme: str = Field(DEFAULT_SCHEME, description="a named preset")
    options: dict[str, str] = Field({}, description="process: option, replacing the preset's")
    parameters: dict[str, CellValue] = Field({}, description="name: value")
    site: dict[str, CellValue] = Field({}, description="name: value")
    time: Time = Time()
    grid: GridSection = GridSection()
    terrain: TerrainSection = TerrainSection()
    subgrid: Subgrid | None = None
    forcing: ForcingSettings | None = None
    inputs: Inputs = Inputs()
    soil: SoilSection = SoilSection()
    threads: Annotated[int, Field(ge=1)] | None = Field(
        None, description="the most to use; else BMI_SNOW_THREADS, else the cores"
    )
    extra_outputs: list[str] = Field([], description="further names to list as BMI outputs")
    derivatives: bool = Field(False, description="also work out the fluxes' derivatives")
    initial: Initial = Initial()
    output: OutputSection | None = None
    # The file that it was read from, which no output may overwrite.
    _origin: tuple[Path, ...] = ()

    @property
    def origin(self) -> tuple[Path, ...]:
        return self._origin

    @property
    def by_part(self) -> set[str]:
        """The site values and parameters that `subgrid` gives."""
        return self.subgrid.names if self.subgrid else set()

    @property
    def longwave_estimate(self) -> LongwaveEstimate:
        chosen = self.forcing.longwave_estimate if self.forcing else None
        return chosen or find_scheme(self.scheme).longwave_estimate
