"""The sun's position."""

from bmi_snow.constants import DAY
from bmi_snow.core.cell import Cell
from bmi_snow.core.elementary import cos_turns
from bmi_snow.core.jit import formula
from bmi_snow.core.stage import stage


@formula
def _sin_turns(turns: float) -> float:
    return cos_turns(turns - 0.25)


@formula
def zenith_cosine(latitude: float, longitude: float, day_of_year: float, utc_hour: float) -> float:
    """Cosine of the solar zenith angle, negative at night. Degrees; 1 January is day 1.

    Cooper's (1969) declination, without the equation of time. It also takes arrays.
    """
    declination = 23.45 / 360.0 * _sin_turns((284.0 + day_of_year) * (1.0 / 365.0))
    hour_angle = (utc_hour - 12.0) * (1.0 / 24.0) + longitude * (1.0 / 360.0)
    north = latitude * (1.0 / 360.0)
    daily = cos_turns(north) * cos_turns(declination) * cos_turns(hour_angle)
    return _sin_turns(north) * _sin_turns(declination) + daily


@stage
def locate_sun(c: Cell) -> None:
    utc_days = c.start_day + c.time * (1.0 / DAY) - c.utc_offset * (1.0 / 24.0)
    day_of_year = utc_days * (365.0 / c.days_a_year) + 0.5
    c.sun_height = zenith_cosine(c.latitude, c.longitude, day_of_year, 24.0 * utc_days)
