"""The quantities that forcing may hold, and what files call them."""

import re
from dataclasses import dataclass, replace
from typing import Any

from bmi_snow.core.fields import Variable
from bmi_snow.forcing.source import Column
from bmi_snow.quantities.constants import WATER_DENSITY
from bmi_snow.quantities.variables import BY_FIELD, EXTREMES
from bmi_snow.text.headings import key, qualifies, split_name, units_among
from bmi_snow.text.units import linear


@dataclass(frozen=True)
class Quantity:
    variable: Variable  # its name in the configuration, its units and its valid range
    kind: str
    names: frozenset[str]  # as keys; these count in a file of any product or none
    standard_names: frozenset[str]

    def conversion(self, units: str, period: float) -> tuple[float, float] | None:
        """The factor and offset to our unit. An amount has gathered over `period` s."""
        others = {
            "water": {"m s-1": WATER_DENSITY, "kg m-2": 1 / period, "m": WATER_DENSITY / period},
            "radiation": {"J m-2": 1 / period},
            "duration": {"1": period},  # as in hours a day
        }
        for form, factor in {self.variable.units: 1.0, **others.get(self.kind, {})}.items():
            if conversion := linear(units, form):
                return conversion[0] * factor, conversion[1]
        return None

    def setting(self, value: str) -> str:
        """The configuration that a message suggests."""
        return f"'forcing: {{variables: {{{self.variable.name}: {value}}}}}'"

    def naming(self, column: Column) -> str:
        return self.setting(f'"{column.heading or column.name}"')

    @property
    def stating_units(self) -> str:
        return self.setting("{units: UNIT}")

    def takes(self, units: str) -> bool:
        return self.conversion(units, 1.0) is not None

    def is_amount(self, units: str) -> bool:
        return self.conversion(units, 1.0) != self.conversion(units, 2.0)


def _quantity(field: str, kind: str, names: str, *also: str, **changes: Any) -> Quantity:
    variable = replace(BY_FIELD[field], **changes)
    standard = frozenset((variable.name, *also))
    return Quantity(variable, kind, frozenset((*names.split(), *map(key, standard))), standard)


_AIR = "t ta tair tas t2m temp temperature airt airtc airtemp airtemperature temperature2m"


def _of_the_air(words: str) -> str:
    """Names such as tmax and max_temp."""
    return " ".join(f"{air}{word} {word}{air}" for air in _AIR.split() for word in words.split())


# These are as vague as "temp" with a word after it.
_OF_DAYS = {
    "air_temperature": "tavg tave tmean tg meantemp meantemperature avgtemp meanairtemperature "
    "averagetemperature dailymeantemperature",
    "precipitation": "totalprecip rr",
}

QUANTITIES = {
    "air_temperature": _quantity(
        "air_temperature",
        "temperature",
        "tair tas t2m 2t airtemp tmp2maboveground t2d ttt t2 ta temp temperature t airt airtc "
        f"airtcavg tempair temperature2m landsurfaceairtemperature {_OF_DAYS['air_temperature']}",
    ),
    "highest_temperature": _quantity(
        "highest_temperature", "temperature", f"tx tmmx mx2t {_of_the_air('max maximum')}"
    ),
    "lowest_temperature": _quantity(
        "lowest_temperature", "temperature", f"tn tmmn mn2t {_of_the_air('min minimum')}"
    ),
    "sunshine": _quantity(
        "sunshine",
        "duration",
        "sunshine sunshineduration sunshinedur sunshinehours sunhours sundur sund ssd sdk",
    ),
    "relative_sunshine": _quantity(
        "relative_sunshine", "share", "relsundur relativesunshine relativesunshineduration sreld"
    ),
    "pressure": _quantity(
        "pressure",
        "pressure",
        "psurf ps sp airpres pressurface psfc popopopo press pres pressure pa bp airpress "
        "surfacepressure stationpressure landsurfaceairpressure",
        "air_pressure",
    ),
    "humidity": _quantity(
        "humidity",
        "specific",
        "qair huss spechum spfh2maboveground spfh q2d q2 q2m humidityspec qa q sh2",
        "surface_specific_humidity",
    ),
    "relative_humidity": _quantity(
        "relative_humidity", "relative", "rh hurs relhum humrel rh2m rhavg relativehumidity2m"
    ),
    "dew_point": _quantity(
        "air_temperature",
        "temperature",
        "d2m 2d tdps td tdew dewpoint dewpt dewpoint2m tdtdtd",
        name="dew_point_temperature",
    ),
    "vapour_pressure": _quantity(
        "vapour_pressure",
        "vapour",
        "vp ea vaporpressure vapourpressure vappres actualvaporpressure actualvapourpressure",
        "water_vapor_pressure",
    ),
    "vapour_deficit": _quantity(
        "pressure",
        "deficit",
        "vpd vaporpressuredeficit vapourpressuredeficit",
        name="water_vapor_saturation_deficit_in_air",
        valid=(0.0, 1.5e4),
    ),
    "wind": _quantity(
        "wind",
        "speed",
        "wind sfcwind windspd ff vw ws ua si10 wspd wspeed wsavg windspeed10m ws10 ws10m awnd",
    ),
    "eastward_wind": _quantity(
        "eastward_wind", "speed", "winde uas u10 10u u10m ugrd10maboveground u2d uwind", "x_wind"
    ),
    "northward_wind": _quantity(
        "northward_wind", "speed", "windn vas v10 10v v10m vgrd10maboveground v2d vwind", "y_wind"
    ),
    "shortwave": _quantity(
        "shortwave",
        "radiation",
        "swdown rsds ssrd msdwswrf avgsdswrf swradatm dswrfsurface dswrf swd iswr sw swin "
        "shortwave shortwaveradiation incomingshortwave solarradiation globalradiation ghi "
        "radiationglobal",
        "surface_downwelling_shortwave_flux",
        "surface_downward_shortwave_flux",
        "integral_wrt_time_of_surface_downwelling_shortwave_flux_in_air",
    ),
    "direct": _quantity(
        "shortwave",
        "radiation",
        "dirswdown dir swdir directradiation directshortwave iswrdir",
        name="surface_direct_downwelling_shortwave_flux_in_air",
    ),
    "diffuse": _quantity(
        "shortwave",
        "radiation",
        "scaswdown dif swdif diffuseradiation diffuseshortwave iswrdiff rsdsdiff",
        name="surface_diffuse_downwelling_shortwave_flux_in_air",
    ),
    "longwave": _quantity(
        "longwave",
        "radiation",
        "lwdown rlds strd msdwlwrf avgsdlwrf lwradatm dlwrfsurface dlwrf lwd ilwr lw lwin "
        "longwave longwaveradiation incominglongwave",
        "surface_downwelling_longwave_flux",
        "surface_downward_longwave_flux",
        "integral_wrt_time_of_surface_downwelling_longwave_flux_in_air",
    ),
    "rainfall": _quantity(
        "rainfall",
        "water",
        "rainf prra preciprain rf rain rainfall psuml",
        "rainfall_amount",
        "rainfall_rate",
        "thickness_of_rainfall_amount",
    ),
    "snowfall": _quantity(
        "snowfall",
        "water",
        "snowf prsn sf msr avgtsrwe precipsnow snow snowfall psums",
        "snowfall_amount",
        "lwe_snowfall_rate",
        "lwe_thickness_of_snowfall_amount",
    ),
    "precipitation": _quantity(
        "precipitation",
        "water",
        "precip pr tp mtpr avgtprate pptrate apcpsurface apcp preciprate rainrate psum precc "
        f"prec prcp ppt precipitation totalprecipitation precipitationrate "
        f"{_OF_DAYS['precipitation']}",
        "precipitation_amount",
        "lwe_precipitation_rate",
        "lwe_thickness_of_precipitation_amount",
    ),
}

# Names that only their unit can settle, with the quantities that they may be.
_UNSETTLED = {
    "p": ("pressure", "precipitation"),
    "humidity": ("relative_humidity", "humidity"),
    "hum": ("relative_humidity", "humidity"),
    "u": ("wind",),
}
# Names that give way to any other for the same quantity.
_LAST_RESORT = {"preciprate", "t", "temp", "temperature", "q"}
_LATE_NAMES = {name for names in _OF_DAYS.values() for name in names.split()}
ONLY_DAILY = (*EXTREMES, "sunshine", "relative_sunshine")
# These may be a depth of snow, so they count as snowfall only beside rainfall.
DOUBTFUL_SNOWFALL = {"snow", "snowfall"}

SYNONYMS = (*(each.names for each in QUANTITIES.values()), frozenset(_UNSETTLED))
STANDARD_NAMES = frozenset().union(*(each.standard_names for each in QUANTITIES.values()))
_KNOWN = frozenset().union(*SYNONYMS)


@dataclass(frozen=True)
class Reading:
    """What the words of a column's name say, if the column is a given quantity."""

    units: str | None
    others: tuple[str, ...]  # the words that nothing explains
    height: float | None  # m
    vague: bool
    qualified: bool  # by more than its unit


def read_name(column: Column, quantity: str) -> Reading:
    stem, words = split_name(column.name, _KNOWN)
    units, others = units_among(words, QUANTITIES[quantity].takes)
    heights = [float(each[:-1]) for each in words if re.fullmatch(r"\d+(\.\d+)?m", each)]
    if len(set(units)) > 1:
        units, others = [], [*units, *others]
    height = heights[0] if heights else None
    vague, qualified = stem in _LAST_RESORT, any(map(qualifies, words))
    if stem in _LATE_NAMES:
        vague = qualified = True
    return Reading(units[0] if units else None, tuple(others), height, vague, qualified)


def readings(column: Column) -> dict[str, Reading]:
    """For each quantity that the beginning of the column's name may stand for."""
    stem = stem_of(column)
    named = [name for name, each in QUANTITIES.items() if stem in each.names]
    for name in _UNSETTLED.get(stem, ()):
        units = column.units or read_name(column, name).units
        if name == "relative_humidity":
            settled = units is None or "g" not in units.lower()
        else:
            settled = units is not None and QUANTITIES[name].takes(units)
        if settled:
            return {name: replace(read_name(column, name), vague=True)}
    return {name: read_name(column, name) for name in named}


def stem_of(column: Column) -> str:
    return split_name(column.name, _KNOWN)[0]
