"""Files as editors and spreadsheets save them give what the originals give."""

import csv
import gc
import io
import re
import time
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest
from pytest import approx

from bmi_snow.analysis.evaluation.observations import read_observations
from bmi_snow.builder.weather import request_of
from bmi_snow.config.loading import read_yaml, validate
from bmi_snow.errors import InputError
from bmi_snow.forcing.interpretation import source_of

pytestmark = pytest.mark.usefixtures("folder")

TIMES = pd.date_range("2021-01-13", periods=6, freq="h")
DAYS = pd.date_range("2021-01-13", periods=6, freq="D")


def table(above, row, times=TIMES):
    return above + "".join(f"{each:{row}}\n".format(-2.5 - n) for n, each in enumerate(times))


PLAIN = table("time,temp [°C],rh [%]\n", "%Y-%m-%d %H:%M,{},80.5")
OPEN_METEO = table(
    "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation\n"
    "40.5,-105.25,2000.0,-25200,Etc/GMT+7,GMT-7\n\n"
    "time,temperature_2m (°C),wind_speed_10m (km/h),shortwave_radiation (W/m²)\n",
    "%Y-%m-%dT%H:%M,{},10.8,0",
)
POWER = table(
    "-BEGIN HEADER-\nNASA/POWER Source Native Resolution Hourly Data\n"
    "Dates (month/day/year): 01/13/2021 through 01/13/2021 in UTC\n"
    "Location: Latitude  40.5   Longitude -105.25\n"
    "Elevation from MERRA-2: Average for the region = 2000.5 meters\n"
    "T2M     Temperature at 2 Meters (C)\nPRECTOTCORR     Precipitation (mm/day)\n"
    "ALLSKY_SFC_SW_DWN     Shortwave (Wh/m^2)\n-END HEADER-\n"
    "YEAR,MO,DY,HR,T2M,PRECTOTCORR,ALLSKY_SFC_SW_DWN\n",
    "%Y,%m,%d,%H,{},4.5,0",
)
DAYMET = table(
    "Latitude: 40.5  Longitude: -105.25\nElevation: 2000 meters\n\n"
    "year,yday,dayl(s),srad(W/m2),tmax(C),tmin(C)\n",
    "%Y,%j,34560,200.5,{},-12.5",
    DAYS,
)
CAMELS = table(
    "40.5\n2000.5\n587675987\nYear,Mnth,Day,Hr,dayl(s),srad(W/m2),tmax(C),tmin(C)\n",
    "%Y,%m,%d,12,34560,200.5,{},-12.5",
    DAYS,
)
PANGAEA = table(
    "/* DATA DESCRIPTION:\nCoverage:,LATITUDE: 40.5 * LONGITUDE: -105.25\n"
    "Parameter(s):,Temperature [°C] (TTT) * COMMENT: 1.5 m above snow\n*/\n"
    "Date/Time,TTT [°C],RH [%]\n",
    "%Y-%m-%dT%H:%M,{},80.5",
)
TOA5 = table(
    "TOA5,site,CR1000,1,os,program,1,Hourly\nTIMESTAMP,RECORD,AirTC_Avg,RH\n"
    "TS,RN,Deg C,%\n,,Avg,Smp\n",
    "%Y-%m-%d %H:%M:%S,1,{},80.5",
)
FLUXNET = table("TIMESTAMP_END,TA_F,SW_IN_F,WS_F\n", "%Y%m%d%H%M,{},0,3.5")
SNOTEL = table(
    "# SNOTEL Site - 9000 ft\n"
    "Date,Air Temperature Average (degC),Precipitation Increment (in),Wind Speed Average (km/hr)\n",
    "%Y-%m-%d,{},0.2,7.5",
    DAYS,
)
FSM = table("", "%Y,%m,%d,%H,0.0,250.5,0.0,0.0,270.5,80.5,3.5,87000.0")
PLACE = {"latitude": 40.5, "longitude": -105.25}
# Each file, a word of its product's name, its zone, and site values that it states.
PRODUCTS = {
    "Open-Meteo": (OPEN_METEO, "Open-Meteo", -7, {**PLACE, "forcing_elevation": 2000}),
    "POWER": (POWER, "POWER", 0, {**PLACE, "forcing_elevation": 2000.5}),
    "Daymet": (DAYMET, "Daymet", None, {**PLACE, "forcing_elevation": 2000}),
    "CAMELS": (CAMELS, "CAMELS", None, {"latitude": 40.5, "forcing_elevation": 2000.5}),
    "PANGAEA": (PANGAEA, "PANGAEA", 0, {**PLACE, "temperature_height": 1.5}),
    "TOA5": (TOA5, "TOA5", None, {}),
    "FLUXNET": (FLUXNET, "FLUXNET", None, {}),
    "SNOTEL": (SNOTEL, "SNOTEL", None, {"forcing_elevation": 2743.2}),
    "FSM": (FSM, "FSM", None, {}),
}


def written(content, name="f.csv"):
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return name


def source_in(path):
    return source_of(request_of(validate({"forcing": {"path": path}})))


def read(content):
    return source_in(written(content))


def meaning(source):
    """All that later steps take from a source."""
    columns = {
        (each.quantity, each.rank): (
            (each.units or each.usual_units or "").lower(),
            each.height,
            source.whole(each).tolist(),
        )
        for each in source.columns
        if each.quantity
    }
    site = {name: each.tolist() for name, each in source.site.items()}
    return source.product, source.stamp, source.utc_offset, source.seconds.tolist(), site, columns


def resaved(text, delimiter=",", decimal=".", quoting=csv.QUOTE_MINIMAL):
    """Every row is filled out to the widest, as a spreadsheet does."""
    rows = [line.split(",") for line in text.splitlines()]
    width, file = max(map(len, rows)), io.StringIO()
    for row in rows:
        cells = [each.replace(".", decimal) for each in row] + [""] * (width - len(row))
        csv.writer(file, delimiter=delimiter, quoting=quoting).writerow(cells)
    return file.getvalue()


def with_header(text, change):
    header = re.search(r"^(time|year|date)(stamp_end)?,.*", text, re.I | re.M)[0]
    return text.replace(header, change(header))


SAVINGS = {
    "filled out": resaved,
    "semicolons and decimal commas": lambda text: resaved(text, ";", ","),
    "unicode text": lambda text: resaved(text, "\t").encode("utf-16"),
    "all quoted": lambda text: resaved(text, quoting=csv.QUOTE_ALL),
    "separator stated": lambda text: "sep=;\n" + resaved(text, ";"),
    "spaces after commas": lambda text: text.replace(",", ", "),
    "fenced": lambda text: f"```csv\n{text}```\n",
    "typographic minus": lambda text: re.sub(r"(?<=[ ,])-(?=\d)", "\N{MINUS SIGN}", text),
}


@pytest.mark.parametrize("product", PRODUCTS)
def test_the_originals(product):
    text, name, zone, site = PRODUCTS[product]
    source = read(text)
    assert name in source.product
    assert (source.utc_offset, len(source.seconds)) == (zone, 6)
    assert {each: source.site[each][0] for each in site} == approx(site)


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize("product", PRODUCTS)
def test_a_product_saved_again(product, saving):
    text = PRODUCTS[product][0]
    assert meaning(read(SAVINGS[saving](text))) == meaning(read(text))


@pytest.mark.parametrize("product", ["Open-Meteo", "POWER", "Daymet", "CAMELS", "TOA5"])
def test_a_product_in_a_workbook(product):
    text, book = PRODUCTS[product][0], openpyxl.Workbook()
    for line in text.splitlines():
        book.active.append(line.split(","))
    book.save("f.xlsx")
    assert meaning(source_in("f.xlsx")) == meaning(read(text))


def commented(text):
    above, header, rest = text.partition("YEAR,")
    return "".join(f"# {line}\n" for line in above.splitlines()) + header + rest


def reversed_columns(text):
    above, gap, rest = text.partition("\n\n")
    return above + gap + "\n".join(",".join(line.split(",")[::-1]) for line in rest.splitlines())


def as_words(header):
    return header.replace("_", " ")


EDITS = {
    "a title above Open-Meteo": (OPEN_METEO, lambda text: "My site\n\n" + text),
    "a title above CAMELS": (CAMELS, lambda text: "My basin\n" + text),
    "a title above TOA5": (TOA5, lambda text: "My mast\n" + text),
    "a note within TOA5": (TOA5, lambda text: text.replace("TIMESTAMP", "Checked\nTIMESTAMP")),
    "TOA5 without its processing": (TOA5, lambda text: text.replace(",,Avg,Smp\n", "")),
    "time last": (OPEN_METEO, reversed_columns),
    "POWER's header as comments": (POWER, commented),
    "POWER in lower case": (POWER, lambda text: with_header(text, str.lower)),
    "Open-Meteo in capitals": (OPEN_METEO, lambda text: with_header(text, str.upper)),
    "SNOTEL in capitals": (SNOTEL, lambda text: with_header(text, str.upper)),
    "Open-Meteo in words": (OPEN_METEO, lambda text: with_header(text, as_words)),
    "FLUXNET in words": (FLUXNET, lambda text: with_header(text, as_words)),
    "stamps as floats": (FLUXNET, lambda text: re.sub(r"(\d{12})", r"\1.0", text)),
    "Daymet with spaces": (DAYMET, lambda text: text.replace(",", " ")),
    "FSM from NumPy": (
        FSM,
        lambda text: re.sub(r"[\d.]+", lambda n: f"{float(n[0]):.18e}", text).replace(",", " "),
    ),
}


@pytest.mark.parametrize("edit", EDITS)
def test_a_product_edited(edit):
    text, change = EDITS[edit]
    assert change(text) != text
    assert meaning(read(change(text))) == meaning(read(text))


def test_fsm_with_a_column_missing_throughout():
    assert "FSM" in read(FSM.replace("80.5", "NaN")).product


def test_open_meteo_in_serial_days_is_local_and_in_unix_time_is_not():
    def stamped(number):
        return re.sub(r"2021-01-13T(\d\d):00", lambda n: number(int(n[1])), OPEN_METEO)

    serial = read(stamped(lambda hour: f"{44209 + hour / 24:.10g}"))
    assert meaning(serial) == meaning(read(OPEN_METEO))
    assert read(stamped(lambda hour: str(1610496000 + 3600 * hour))).utc_offset == 0


def test_open_meteo_for_two_places_is_refused_after_saving():
    text = OPEN_METEO.replace("\n\n", "\n41.5,-104.5,1500.0,-25200,Etc/GMT+7,GMT-7\n\n")
    with pytest.raises(InputError, match="several places"):
        read(resaved(text, ";", ",", csv.QUOTE_ALL))


def values(content, name):
    source = read(content)
    return source.whole(source[name])[:, 0].tolist()


@pytest.mark.parametrize("error", ["#DIV/0!", "#REF!", "#NAME?", "#NV", "#ZAHL!"])
def test_a_spreadsheets_error_is_a_missing_value(error):
    assert values(PLAIN.replace("-3.5", error), "temp")[:3] == approx(
        [-2.5, np.nan, -4.5], nan_ok=True
    )


def test_a_percent_sign_needs_a_heading_in_percent():
    text = PLAIN.replace("80.5", "80.5%")
    assert values(text, "rh") == [80.5] * 6
    with pytest.raises(InputError, match="on line 2"):
        values(text.replace("[%]", "[1]"), "rh")


def test_a_stamp_that_a_spreadsheet_rounded_is_named():
    with pytest.raises(InputError, match=r"line 2 .* spreadsheet has rounded"):
        read(re.sub(r"\d{12}", "2.02101E+11", FLUXNET))


def test_one_byte_of_another_encoding_spoils_nothing_else():
    source = read(b"\xef\xbb\xbf" + PLAIN.encode() + b"# Z\xfcrich\n")
    assert source["temp"].units == "°C"


def wide(text):
    return "".join(chr(ord(each) + 0xFEE0) for each in text)


OBSERVED = {
    "full width": f"date,swe {wide('(cm)')}\n2021-01-13,{wide('1.5')}\n2021-01-14,2\n",
    "month names": "date,swe [cm],depth [cm]\n13 Jan 2021,1.5,9\n14 Jan 2021,2,9\n",
    "month names and one value": "date,swe [cm]\n13 Jan 2021,1.5\n14 Jan 2021,2\n",
    "month first": "date;swe [cm]\nJan 13, 2021;1.5\nJan 14, 2021;2\n",
    "names with spaces": "date,site,swe [cm]\n2021-01-13,A b c d,1.5\n2021-01-14,A b c d,2\n",
    "line breaks in cells": (
        'date,"swe\n[cm]","other\nnotes"\n2021-01-13,1.5,"windy,\n\nthen calm"\n2021-01-14,2,\n'
    ),
    "ditto marks": 'date,swe [cm],notes\n2021-01-13,1.5,"\n2021-01-14,2,"\n',
}


@pytest.mark.parametrize("form", OBSERVED)
def test_observations_as_typed(form):
    swe = read_observations(written(OBSERVED[form]))["swe"]
    assert swe.to_dict() == approx({DAYS[0]: 15.0, DAYS[1]: 20.0})


def test_first_rows_that_are_mostly_missing_are_kept():
    assert len(read(FLUXNET.replace("-2.5,0,3.5", "NA,NA,NA")).seconds) == 6


def test_lines_keep_their_numbers_after_a_cell_with_a_line_break():
    text = 'date,swe [cm],notes\n2021-01-13,1.5,"a\nb"\n2021-01-14,some,\n'
    with pytest.raises(InputError, match="'some' on line 4"):
        read_observations(written(text))


def test_a_configuration_copied_with_its_fence():
    path = Path(written("```yaml\nscheme: htessel\n```\n", "c.yaml"))
    assert read_yaml(path) == {"scheme": "htessel"}


@pytest.mark.parametrize("path", [r"C:\data\met.csv", r"C:\Users\me\met.csv"])
def test_a_windows_path_in_double_quotes_gets_advice(path):
    with pytest.raises(InputError, match=r"line 2.*single quotes"):
        read_yaml(Path(written(f'forcing:\n  path: "{path}"\n', "c.yaml")))


LONG = {
    "ISO": ("time,temp,rh\n", "%Y-%m-%dT%H:%M,{:.2f},80.5"),
    "day first": ("time;temp;rh\n", "%d/%m/%Y %H:%M;{:.0f},25;80,5"),
    "parts": ("year,month,day,hour,temp,rh\n", "%Y,%m,%d,%H,{:.2f},80.5"),
}


def seconds_to_read(path, rows):
    """Of the processor, and without the collector, whose cost depends on the tests before."""
    gc.disable()
    try:
        start = time.process_time()
        source = source_in(path)
        assert [len(source.whole(each)) for each in source.columns] == [rows, rows]
        return time.process_time() - start
    finally:
        gc.enable()


@pytest.mark.slow
@pytest.mark.parametrize("form", LONG)
def test_reading_time_grows_in_proportion(form):
    few, many = 4000, 64_000
    for rows in (few, many):
        times = pd.date_range("2001-01-01", periods=rows, freq="h").to_pydatetime()
        written(table(*LONG[form], times), f"{rows}.csv")
    seconds_to_read(f"{few}.csv", few)  # to fill the caches
    # Noise only adds time, so one attempt within the limit is enough.
    ratios = (
        seconds_to_read(f"{many}.csv", many)
        / many
        / (sum(seconds_to_read(f"{few}.csv", few) for _ in range(4)) / (4 * few))
        for _ in range(3)
    )
    assert any(each < 2.5 for each in ratios)  # a cost in the square of the rows gives up to 16
