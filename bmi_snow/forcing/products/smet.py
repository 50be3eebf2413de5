"""MeteoIO's SMET in ASCII. Values are in SI units once the header's scaling is applied."""

import re
from dataclasses import replace

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.forcing.product import Product
from bmi_snow.forcing.source import Column, Source, combined
from bmi_snow.text.header import Knows
from bmi_snow.text.headings import Heading
from bmi_snow.text.table import Table, content_lines, rectangular, split_lines


class _Header:
    def __init__(self, text: str, label: str) -> None:
        pairs = re.findall(r"^\s*(\w+)\s*=([^#;\n]*)", text, re.MULTILINE)
        self.words = {name.lower(): value.split() for name, value in pairs}
        self.fields = [name.upper() for name in self.words.get("fields", ())]
        self._label = label

    def numbers(self, name: str, default: list[float]) -> list[float]:
        try:
            values = [float(each) for each in self.words.get(name, ())] or default
        except ValueError:
            values = []
        if len(values) != len(default):
            raise InputError(
                f"'{name}' in the header of {self._label} needs {len(default)} numbers."
            )
        return values

    def number(self, name: str) -> float | None:
        (value,), (nodata,) = self.numbers(name, [-999.0]), self.numbers("nodata", [-999.0])
        return None if value in (nodata, -999.0) else value


def _read(text: str, label: str, knows: Knows) -> tuple[Table, str]:
    if re.match(r"\s*SMET \S+ BINARY", text, re.I):
        raise InputError(f"{label} is binary SMET. Have MeteoIO write it as ASCII.")
    data = re.search(r"^\s*\[DATA\].*$", text, re.MULTILINE | re.IGNORECASE)
    above = text[: data.end()] if data else ""
    fields = _Header(above, label).fields
    if not data or not fields:
        raise InputError(f"{label} is not a whole SMET file: it needs 'fields' and '[DATA]'.")
    body = re.sub(r"[#;].*", "", text[data.end() :])
    numbers, lines = content_lines(body, label, above.count("\n") + 1)
    alone = "TIMESTAMP" not in fields
    headings = [Heading(name, "time" if name == "JULIAN" and alone else name) for name in fields]
    return rectangular(Table(label, headings, split_lines(lines, None), numbers)), above


def _scaled(source: Source, header: _Header) -> Source:
    count = len(header.fields)
    factors = header.numbers("units_multiplier", [1.0] * count)
    offsets = header.numbers("units_offset", [0.0] * count)
    (nodata,) = header.numbers("nodata", [-999.0])
    offset_first = re.match(r"\s*SMET (0\.|1\.0\b)", source.preamble, re.I)

    def scaled(column: Column) -> Column:
        n = header.fields.index(column.name)
        factor, offset = factors[n], offsets[n] * (factors[n] if offset_first else 1.0)
        return column.mapped(lambda v: np.where(v == nodata, np.nan, v * factor + offset))

    return replace(source, columns=tuple(map(scaled, source.columns)))


def _position(header: _Header, label: str) -> tuple[float | None, float | None]:
    east, north, code = map(header.number, ("easting", "northing", "epsg"))
    if header.number("latitude") is not None or east is None or north is None or code is None:
        return header.number("latitude"), header.number("longitude")
    import pyproj  # few files need it

    try:
        to_degrees = pyproj.Transformer.from_crs(int(code), 4326, always_xy=True)
    except pyproj.exceptions.ProjError:
        raise InputError(f"The epsg of {label}, {code:g}, is not a known projection.") from None
    longitude, latitude = to_degrees.transform(east, north)
    return latitude, longitude


def _with_phase(source: Source) -> Source:
    """PSUM_PH runs from 0 for snow to 1 for rain."""
    total = next((each for each in source.columns if each.name in ("PSUM", "PINT")), None)
    if total is None or not source.has("PSUM_PH"):
        return source
    liquid = source.whole(source["PSUM_PH"])[source.whole(total) > 0]
    if not ((liquid >= 0) & (liquid <= 1)).all():
        return source.noting("PSUM_PH is not used, as it is missing for some precipitation.")
    snow = combined(
        f"{total.name} by PSUM_PH", total.units or total.usual_units,
        lambda amount, phase: amount * (1.0 - np.nan_to_num(phase)), total, source["PSUM_PH"],
    )  # fmt: skip
    return source.with_columns(replace(snow, quantity="snowfall", rank=1))


def _amend(source: Source) -> Source:
    header = _Header(source.preamble, source.label)
    source = _scaled(source, header)
    if source.has("PINT"):
        source = source.with_columns(replace(source["PINT"], usual_units="mm h-1"))
    latitude, longitude = _position(header, source.label)
    source = source.with_site(
        latitude=latitude, longitude=longitude, forcing_elevation=header.number("altitude")
    )
    if source.utc_offset is None:
        source = replace(source, utc_offset=header.numbers("tz", [0.0])[0])
    return _with_phase(source)


SMET = Product(
    "SMET",
    "MeteoIO, doc/SMET_specifications.tex and meteoio/dataClasses/MeteoData.h",
    signature=r"\A\s*SMET\s",
    raw_gauge=True,
    columns={
        "air_temperature": ("TA", "K"),
        "humidity": ("QI", "kg kg-1"),
        "relative_humidity": ("RH", "1"),
        "dew_point": ("TD", "K"),
        "pressure": ("P", "Pa"),
        "wind": ("VW", "m s-1"),
        "shortwave": ("ISWR", "W m-2"),
        "direct": ("ISWR_DIR", "W m-2"),
        "diffuse": ("ISWR_DIFF", "W m-2"),
        "longwave": ("ILWR", "W m-2"),
        "precipitation": ("PSUM PINT HNW", "kg m-2"),
        "rainfall": ("PSUM_L", "kg m-2"),
        "snowfall": ("PSUM_S", "kg m-2"),
        "depth": ("HS HS_meas", "m"),
        "swe": ("SWE", "kg m-2"),
        "surface_temperature": ("TSS", "K"),
    },
    not_weather="OLWR [RO]SWR",
    stamp="end",
    layout=lambda text: _read if re.match(r"\s*SMET\s", text, re.I) else None,
    amend=_amend,
)
