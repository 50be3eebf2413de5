"""Open-Meteo's CSV. Sums and means are of the hour before, and snowfall is a depth of snow."""

import re
from dataclasses import replace

from bmi_snow.errors import InputError
from bmi_snow.forcing.product import Layout, Product
from bmi_snow.forcing.source import Source
from bmi_snow.quantities.constants import DAY, HOUR
from bmi_snow.text.header import Knows, read_table
from bmi_snow.text.headings import key
from bmi_snow.text.table import Table, content_lines, preamble_in
from bmi_snow.text.units import linear

_PLACE = r'^"?(location_id\W+)?latitude\W+longitude\W+elevation\W+utc.offset.seconds'
_HEADER = re.compile(r'^(?:.*[,;\t|])?[ "]*time[ "]*(?:[,;\t|]|$)', re.I | re.M)
_WATER_IN_SNOW = 1.0 / 7.0  # the documentation's example: 7 cm of snow hold 10 mm


def _read(text: str, label: str, knows: Knows) -> tuple[Table, str]:
    """The section that names most of the weather. Each has a header of its own."""
    starts = [each.start() for each in _HEADER.finditer(text)]
    if not starts:
        raise InputError(f"{label} has Open-Meteo's place, but no table that begins with 'time'.")
    above = content_lines(text[: starts[0]], label)[1] if text[: starts[0]].strip() else []
    tables = [
        read_table(text[start:end], label, knows, text.count("\n", 0, start) + 1)[0]
        for start, end in zip(starts, [*starts[1:], None], strict=True)
    ]
    table = max(
        tables, key=lambda t: (len(t.rows) > 1, sum(OPEN_METEO.knows(h.name) for h in t.headings))
    )
    for n, heading in enumerate(table.headings):
        if key(heading.name) == "time" and re.fullmatch(r"\d{9,10}(\.0)?", table.rows[0][n]):
            table.headings[n] = replace(heading, text="time (UTC)")  # Unix time
    return table, preamble_in(above, table.delimiter)


def _layout(text: str) -> Layout | None:
    return _read if re.search(_PLACE, text[:2000], re.I | re.M) else None


def _place(source: Source) -> list[float]:
    """Latitude, longitude, elevation and the seconds ahead of UTC, if the file has them."""
    found = re.search(_PLACE, source.preamble, re.I | re.M)
    if not found:
        return []
    lines = source.preamble[found.start() :].split("\n")[1:]
    rows = [line.split() for line in lines if re.match(r"-?\d", line)]
    if len(rows) > 1:
        raise InputError(f"{source.label} holds several places. Download one place a file.")
    first = 1 if found[1] else 0
    try:
        return [float(rows[0][first + n]) for n in range(4)]
    except (ValueError, IndexError):
        raise InputError(
            f"The line below 'latitude' in {source.label} must give its place and zone."
        ) from None


def _recognises(source: Source) -> bool:
    names = "temperature_2m relative_humidity_2m relativehumidity_2m dew_point_2m wind_speed_10m"
    return source.count(f"{names} windspeed_10m") >= 2 and source.has("shortwave_radiation")


def _amend(source: Source) -> Source:
    if place := _place(source):
        latitude, longitude, elevation, ahead = place
        source = source.with_site(
            latitude=latitude, longitude=longitude, forcing_elevation=elevation
        )
        if source.utc_offset is None:  # one offset holds for the whole file, summer time or not
            source = replace(source, utc_offset=ahead / HOUR)
    if len(source.seconds) > 1 and source.seconds[1] - source.seconds[0] >= DAY:
        source = replace(source, stamp="start")
    for column in (each for each in source.columns if each.quantity == "snowfall"):
        length = linear(column.units or "cm", "mm")
        if length:
            water = column.mapped(lambda depth, f=length[0]: f * _WATER_IN_SNOW * depth)  # type: ignore[misc]
            source = source.with_columns(replace(water, units="mm"))
    return source


OPEN_METEO = Product(
    "Open-Meteo",
    "open-meteo.com/en/docs/historical-weather-api",
    signature=_PLACE,
    recognises=_recognises,
    columns={
        "air_temperature": ("temperature_2m", "degC"),
        "relative_humidity": ("relative_?humidity_2m", "percent"),
        "dew_point": ("dew_?point_2m", "degC"),
        "pressure": ("surface_pressure", "hPa"),
        "wind": ("wind_?speed_10m", "km h-1"),
        "shortwave": ("shortwave_radiation", "W m-2"),
        "direct": ("direct_radiation", "W m-2"),
        "diffuse": ("diffuse_radiation", "W m-2"),
        "precipitation": ("precipitation", "mm"),
        "snowfall": ("snowfall", "cm"),
    },
    suffixes=("", "_(mean|sum)"),
    # A forecast's rain leaves out showers, and terrestrial radiation is the sun's, in space.
    not_weather="rain(_sum)? pressure_msl terrestrial_radiation.* .*_instant snow_depth",
    stamp="end",
    heights=(2.0, 10.0),
    above_snow=True,
    layout=_layout,
    amend=_amend,
)
