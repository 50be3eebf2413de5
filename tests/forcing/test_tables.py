"""Forcing in text files: formats, spellings, repairs and refusals."""

import zipfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import support as s
from pytest import approx
from support import HOUR, command, read_forcing

import bmi_snow
from bmi_snow.analysis.evaluation.observations import read_observations

TIMES = pd.date_range("2005-01-11", periods=96, freq="h")
RANDOM = np.random.default_rng(5)
CLEAN = pd.DataFrame(
    {
        "time": TIMES.strftime("%Y-%m-%d %H:%M"),
        "temp [degC]": RANDOM.uniform(-9, 4, 96).round(1),
        "rh [%]": RANDOM.uniform(40, 99, 96).round(1),
        "wind [m/s]": RANDOM.uniform(0, 8, 96).round(1),
        "sw [W/m2]": np.maximum(0, -400 * np.cos(np.arange(96) * np.pi / 12)).round(1),
        "lw [W/m2]": RANDOM.uniform(200, 300, 96).round(1),
        "precip [mm]": (RANDOM.uniform(0, 3, 96) * (RANDOM.random(96) < 0.3)).round(1),
        "pressure [hPa]": RANDOM.uniform(1000, 1010, 96).round(1),
    }
)
TEXT = CLEAN.to_csv(index=False)


def from_text(text, encoding="utf-8", forcing=None, **config):
    with open("f.csv", "w", encoding=encoding, newline="") as file:  # noqa: PTH123
        file.write(text)
    return read_forcing({"path": "f.csv", **(forcing or {})}, **config)


def edited(**cells):
    """The clean table with some cells replaced: column prefix -> {row: value}."""
    table = CLEAN.astype(object)
    for prefix, values in cells.items():
        (column,) = (name for name in table if name.startswith(prefix))
        for row, value in values.items():
            table.loc[row, column] = value
    return table.to_csv(index=False)


def with_times(times):
    return CLEAN.assign(time=times).to_csv(index=False)


def with_header(header):
    return "\n".join([header, *TEXT.splitlines()[1:]])


pytestmark = pytest.mark.usefixtures("folder")


def test_the_clean_table_in_our_units():
    records, values = from_text(TEXT)
    assert (str(records.times.start), records.times.step, records.notes) == (
        "2005-01-11 00:00:00",
        3600,
        [],
    )
    celsius = CLEAN["temp [degC]"].to_numpy()
    assert values["air_temperature"] == approx(celsius + 273.15)
    assert values["precipitation"] == approx(CLEAN["precip [mm]"] / HOUR)
    vapour = CLEAN["rh [%]"] * 6.1121 * np.exp(17.502 * (celsius - 0.01) / (celsius + 240.96))
    expected = 0.622 * vapour / (100 * CLEAN["pressure [hPa]"] - 0.378 * vapour)
    assert values["humidity"] == approx(expected, rel=1e-4)


SPELLINGS = {
    "mark": lambda: (TEXT, "utf-8-sig"),
    "utf-16": lambda: (TEXT.replace(",", "\t"), "utf-16"),
    "utf-16 unmarked": lambda: (TEXT, "utf-16-le"),
    "windows": lambda: (
        TEXT.replace("degC", "°C").replace("m2", "m²").replace("\n", "\r\n"),
        "cp1252",
    ),
    "dos": lambda: (TEXT.replace("degC", "°C").replace("m2", "m²"), "cp850"),
    "decimal commas": lambda: (CLEAN.to_csv(index=False, sep=";", decimal=","),),
    "quoted commas": lambda: (CLEAN.to_csv(index=False, decimal=","),),
    "thousands": lambda: (
        CLEAN.to_csv(index=False, sep=";", decimal=",").replace(";100", ";1.00"),
    ),
    "capitals": lambda: (TEXT.upper(),),
    "title": lambda: ("Station 12, winter 2005\n\nexported 2006-01-01\n" + TEXT,),
    "blank rows": lambda: (TEXT.replace("\n", "\n\n,,,,,,,\n"),),
    "unit row": lambda: (
        with_header("time,temp,rh,wind,sw,lw,precip,P\n-,C,%,ms-1,Wm-2,Wm-2,mm,mb"),
    ),
    "suffixes": lambda: (
        with_header("time,temp_C,rh_pct,wind_m_s,sw_Wm-2,lw (W m-2),precip_mm,p_hPa"),
    ),
    "spaces": lambda: (TEXT.replace(" [", "[").replace(",", "  "),),
    "minus sign": lambda: (TEXT.replace(",-", ",\N{MINUS SIGN}"),),
    "day first": lambda: (with_times(TIMES.strftime("%d/%m/%Y %H:%M")),),
    "month first": lambda: (with_times(TIMES.strftime("%m/%d/%Y %I:%M %p")),),
    "dots": lambda: (with_times(TIMES.strftime("%d.%m.%y %H:%M:%S")),),
    "month names": lambda: (with_times(TIMES.strftime("%b %d, %Y %H:%M")),),
    "compact": lambda: (with_times(TIMES.strftime("%Y%m%d%H")),),
    "bare midnight": lambda: (TEXT.replace(" 00:00", ""),),
    "hour 24": lambda: (TEXT.replace("01-13 00:00", "01-12 24:00"),),
    "serial days": lambda: (with_times((38363 + np.arange(96) / 24).round(6)),),
    "date and hour": lambda: (CLEAN.assign(time=TIMES.date, hour=TIMES.hour).to_csv(index=False),),
    "parts": lambda: (
        CLEAN.drop(columns="time")
        .assign(year=2005, doy=TIMES.day, hour=100 * TIMES.hour)
        .to_csv(index=False),
    ),
    "other column": lambda: (CLEAN.assign(remark="fog, then sun").to_csv(index=False),),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_as_people_save_it(spelling):
    clean, expected = from_text(TEXT)
    records, values = from_text(*SPELLINGS[spelling]())
    assert (records.times.start, records.times.step) == (clean.times.start, clean.times.step)
    s.assert_same_bits(values, expected)


def test_units_that_are_not_stated_are_inferred_and_reported():
    records, values = from_text(with_header("time,temp,rh,wind,sw,lw,precip,pressure"))
    s.assert_same_bits(values, from_text(TEXT)[1])
    assert all(words in records.notes[0] for words in ("temp in degC", "precip in mm a step"))


def test_the_configuration_maps_columns_units_and_constants():
    variables = {
        "air_temperature": {"column": "A", "units": "degF"},
        "relative_humidity": "B",
        "wind_speed": 3,
        "precipitation_flux": {"units": "inch"},
        "surface_air_pressure": {"value": 80, "units": "kPa"},
    }
    _, values = from_text(
        with_header("time,A,B,wind,sw,lw,precip,x"), forcing={"variables": variables}
    )
    assert values["air_temperature"] == approx((CLEAN["temp [degC]"] - 32) / 1.8 + 273.15)
    assert values["precipitation"] == approx(CLEAN["precip [mm]"] * 25.4 / HOUR)
    assert (set(values["wind"]), set(values["pressure"])) == ({3}, {80000})


def test_time_zones():
    summer = [
        f"{t + pd.Timedelta(hours=int(n >= 50)):%Y-%m-%dT%H:%M}+0{1 + (n >= 50)}:00"
        for n, t in enumerate(TIMES)
    ]
    records, _ = from_text(with_times(summer))
    assert (records.times.start.hour, records.times.count, records.site["utc_offset"]) == (0, 96, 1)
    records, _ = from_text(with_times(summer), site={"utc_offset": 0})
    assert str(records.times.start) == "2005-01-10 23:00:00"
    assert str(from_text(TEXT, forcing={"stamp": "end"})[0].times.start) == "2005-01-10 23:00:00"


def test_short_gaps_and_noise_are_repaired_and_reported_once(caplog):
    text = edited(
        temp={10: -6, 11: -999, 12: "", 13: "NaN", 14: 2},
        precip={20: "NA"},
        rh={5: 103},
        sw={0: -3, **dict.fromkeys(range(34, 39), "")},
    )
    records, values = from_text(text)
    assert values["air_temperature"][10:15] - 273.15 == approx([-6, -4, -2, 0, 2])
    assert values["shortwave"] == approx(CLEAN["sw [W/m2]"])
    assert values["precipitation"][20] == 0
    assert len(records.notes) == 5
    caplog.clear()
    result = bmi_snow.run({"forcing": {"path": "f.csv"}})
    notes = result.attrs["forcing_notes"].splitlines()
    assert notes[:-1] == records.notes and "defaults" in notes[-1]
    assert caplog.messages == [f"Forcing: {each}" for each in notes]


def test_missing_rows_are_gaps():
    lines = TEXT.splitlines()
    records, values = from_text("\n".join(lines[:30] + lines[33:]))
    assert records.times.count == 96
    assert np.diff(values["wind"][28:33], 2) == approx(0, abs=1e-12)


def test_a_long_gap_can_be_avoided_or_filled():
    text = edited(wind=dict.fromkeys(range(40, 50), ""))
    with pytest.raises(ValueError, match=r"wind has a gap of 10 hours.*line 42.*2005-01-12T16:00"):
        from_text(text)
    assert from_text(text, time={"end": "2005-01-12T16:00"})[0].times.count == 40
    assert from_text(text, forcing={"max_gap": 36000})[0].times.count == 96
    assert "Parts between" in command("init", "f.csv")
    assert "2005-01-13 02:00:00 to 2005-01-15" in command("run", "snow.yaml")


REFUSED = {
    "repeated": (edited(time={7: "2005-01-11 06:00"}), "line 9 of .*f.csv repeats"),
    "backward": (edited(time={7: "2005-01-10 06:00"}), "line 9 .*backward"),
    "uneven": (edited(time={7: "2005-01-11 07:20"}), "line 9 .*spacing"),
    "far future": (edited(time={95: "9005-01-14 23:00"}), "gap of"),
    "no time": (TEXT + "Total,1,2,3,4,5,6,7\n", "'Total' on line 98"),
    "day or month": (
        with_times((TIMES - pd.Timedelta(days=8)).strftime("%d/%m/%Y %H:%M")),
        "ambiguous.*day_first",
    ),
    "word": (edited(wind={3: "calm"}), "wind is 'calm' on line 5"),
    "slipped": (edited(wind={3: "X"}).replace("X", "2,5"), "line 5 .* 9 values"),
    "spike": (edited(temp={3: 9999}), "air_temperature is .*line 5.*from temp"),
    "kelvin": (TEXT.replace("degC", "K"), "Is it in degC"),
    "nonsense": (TEXT.replace("m/s", "furlongs"), "does not convert to m s-1"),
    "fraction": (CLEAN.assign(**{"rh [%]": 0.8}).to_csv(index=False), "like a fraction"),
    "which unit": (
        CLEAN.assign(**{"precip [mm]": 0.002}).to_csv(index=False).replace(" [mm]", ""),
        "unit of precip .*ambiguous",
    ),
    "gauge": (
        CLEAN.assign(**{"precip [mm]": CLEAN["precip [mm]"].cumsum()}).to_csv(index=False),
        "running total",
    ),
    "two": (CLEAN.assign(ws=1.0).to_csv(index=False), "more than one column"),
    "rain alone": (TEXT.replace("precip", "rain"), "lacks:\n  rainfall_flux and snowfall_flux"),
    "all at once": (
        with_header("time,temp,a,b,sw,c,precip,d"),
        "(?s)humidity.*wind_speed.*elevation.*latitude",
    ),
    "empty": ("\n", "empty"),
    "header only": (TEXT.splitlines()[0], "no rows"),
    "prose": ("Dear colleague", "no header row"),
    "binary": ("\x01\x02" * 200 + "\0" + "x", "not a text file"),
    "wide": ("time,temp" + ",x" * 3000, "over 2000 columns"),
    "long": ("x" * 200_000, "characters long"),
}


@pytest.mark.slow
@pytest.mark.parametrize("fault", REFUSED)
def test_refusals(fault):
    text, message = REFUSED[fault]
    with pytest.raises(ValueError, match=message):
        from_text(text)
    assert command("init", "f.csv", fails=fault != "far future")


def test_a_run_may_not_pass_the_data_or_overwrite_it():
    with pytest.raises(ValueError, match="covers 2005-01-11 00:00:00 to 2005-01-15 00:00:00"):
        from_text(TEXT, time={"end": "2005-01-15T01:00"})
    with pytest.raises(ValueError, match="overwrite an input"):
        bmi_snow.run({"forcing": {"path": "*.csv"}, "output": {"path": "f.csv"}})


def test_a_running_total_can_be_differenced():
    gauge = CLEAN.assign(**{"precip [mm]": CLEAN["precip [mm]"].cumsum()})
    records, values = from_text(gauge.to_csv(index=False), forcing={"accumulation": "total"})
    assert records.times.start.hour == 1
    assert values["precipitation"] * HOUR == approx(CLEAN["precip [mm]"][1:])


@pytest.mark.parametrize("step", [600, 2400, 10800])
def test_another_step_conserves_precipitation_and_radiation(step):
    from_text(TEXT)
    result = bmi_snow.run({"forcing": {"path": "f.csv"}, "time": {"step": step}})
    fallen = step * (result["rainfall_flux"] + result["snowfall_flux"]).sum()
    assert float(fallen) == approx(CLEAN["precip [mm]"].sum(), rel=1e-12)
    assert float(result[s.INPUT_NAMES["shortwave"]].mean()) == approx(CLEAN["sw [W/m2]"].mean())


def test_several_tables_in_any_order(folder):
    CLEAN[48:].to_csv("a.csv", index=False)
    CLEAN[:48].to_csv("b.csv", index=False)
    s.assert_same_bits(read_forcing({"path": "?.csv"})[1], from_text(TEXT)[1])


@pytest.mark.parametrize(
    "row", ["{} 0 250 0.002 0.001 270 80 2 85000", "{} 0 250 0.001 0.002 270 0.003 80 2 85000"]
)
def test_fsm_and_esm_snowmip_text(row):
    text = "\n".join(row.format(time) for time in ("2004 12 31 23", "2004 12 31 24", "2005 1 1 1"))
    records, values = from_text(text)
    assert (str(records.times.start), records.times.count) == ("2004-12-31 23:00:00", 3)
    assert (values["snowfall"][0], values["rainfall"][0], values["wind"][0]) == (0.002, 0.001, 2)


def test_smet():
    records, values = from_text(
        "SMET 1.1 ASCII\n[HEADER]\nlatitude = 46.8\naltitude = 2000\nnodata = -5555\ntz = 1\n"
        "fields = timestamp TA RH VW ISWR ILWR PSUM\nunits_offset = 0 273.15 0 0 0 0 0 # degC\n"
        "units_multiplier = 1 1 0.01 1 1 1 1\n[DATA]\n"
        "2005-01-01T00:30 -3 80 1 0 250 0.9\n2005-01-01T01:00 -5555 80 1 0 250 0\n"
        "2005-01-01T01:30 -5 80 1 0 250 0 ; checked\n"
    )
    assert (str(records.times.start), records.site["utc_offset"]) == ("2005-01-01 00:00:00", 1)
    assert values["air_temperature"] == approx([270.15, 269.15, 268.15])
    assert (values["precipitation"][0], values["pressure"][0]) == approx(
        (0.9 / 1800, 79495), rel=1e-4
    )


def test_pangaea_in_a_zip():
    top = (
        "/* DATA DESCRIPTION:\nEvent(s):\tX * "
        "LATITUDE: 45.3 * LONGITUDE: 5.77 * ELEVATION: 1325.0 m\n"
        "Parameter(s):\tTemperature, air [°C] (TTT) * COMMENT: taken\n"
        "\t1.5 m above snow surface\n*/\n"
    )
    with zipfile.ZipFile("p.zip", "w") as archive:
        archive.writestr(
            "d/met.tab",
            top + "Date/Time\tTTT [°C]\tHumidity spec [g/kg]\tff [m/s]\tPrecip rain [kg/m**2/s]\t"
            "Precip snow [kg/m**2/s]\tLWD [W/m**2]\tDIR [W/m**2]\tDIF [W/m**2]\tPoPoPoPo [hPa]\n"
            + "".join(
                f"2005-01-01T0{n}:00\t-1\t3.5\t1\t0\t0.001\t250\t30\t12\t870\n" for n in range(3)
            ),
        )
        archive.writestr(
            "d/eval.tab",
            top + "Date/Time\tSnow thick [m] (auto)\tSnow thick [m] (pit)\tAlbedo [%]\n"
            "2005-01-01\t0.5\t0.7\t0.8\n2005-01-02\t\t0.6\t\n",
        )
    records, values = read_forcing({"path": "p.zip"})
    assert [values[name][0] for name in ("humidity", "shortwave", "pressure")] == approx(
        [0.0035, 42, 87e3]
    )
    assert [records.site[n].item() for n in ("temperature_height", "elevation")] == [1.5, 1325]
    observed = read_observations(Path("p.zip"))
    assert (observed["depth"].tolist(), observed["albedo"].iloc[0]) == ([0.5, 0.6], 0.8)


def test_observations_as_people_save_them(folder):
    text = "Survey\nDatum;HS (cm);SWE [mm];Note\n13.01.2005;120,5;-999;x\n\n14.01.2005;;300;y\n"
    (folder / "o.csv").write_text(text, encoding="utf-16")
    observed = read_observations(folder / "o.csv")
    assert list(observed.index.day) == [13, 14]
    np.testing.assert_allclose(observed[["depth", "swe"]], [[1.205, np.nan], [np.nan, 300]])
    for text, message in (
        ("date,depth\n2005-01-13,120", "line 2.*cm"),
        ("date,x\n2005-01-13,1", "no column"),
    ):
        (folder / "o.csv").write_text(text)
        with pytest.raises(ValueError, match=message):
            read_observations(folder / "o.csv")


@pytest.mark.parametrize(
    ("zone", "hours"),
    [("UTC", 0), ("UTC+5:30", 5.5), ("UTC-3.5", -3.5), ("GMT+1", 1), ("UTC+0545", 5.75)],
)
def test_a_zone_in_the_heading(zone, hours):
    records, _ = from_text(TEXT.replace("time", f"time ({zone})", 1))
    assert records.site["utc_offset"] == [hours]


def test_precipitation_since_midnight_is_not_taken_hour_by_hour():
    days = (TIMES - pd.Timedelta(hours=1)).date
    text = CLEAN.assign(**{"precip [mm]": CLEAN["precip [mm]"].groupby(days).cumsum()})
    with pytest.raises(ValueError, match="like a total since midnight"):
        from_text(text.to_csv(index=False))
    _, values = from_text(text.to_csv(index=False), forcing={"accumulation": "daily"})
    assert values["precipitation"] == approx(CLEAN["precip [mm]"][1:].to_numpy() / HOUR)


def test_daily_precipitation_spread_over_its_hours_is_taken_as_it_is():
    spread = np.repeat([0.9, 0.5, 0.2, 0.1], 24)
    _, values = from_text(CLEAN.assign(**{"precip [mm]": spread}).to_csv(index=False))
    assert values["precipitation"] == approx(spread / HOUR)


def test_a_depth_named_snow_is_not_snowfall():
    table = CLEAN.assign(rain=CLEAN["precip [mm]"], snow=np.linspace(0.3, 0.7, 96))
    with pytest.raises(ValueError, match="like the snow on the ground"):
        from_text(table.to_csv(index=False))
    _, values = from_text(table.assign(snow=table["rain"]).to_csv(index=False))
    assert values["snowfall"] == approx(CLEAN["precip [mm]"] / HOUR)


def test_sea_level_pressure_and_a_dark_sky_are_doubted():
    assert from_text(TEXT, site={"elevation": 300})[0].notes == []
    assert "reduced to sea level" in from_text(TEXT, site={"elevation": 2700})[0].notes[0]
    dark = CLEAN.assign(**{"lw [W/m2]": CLEAN["lw [W/m2]"] / 3}).to_csv(index=False)
    assert "mean longwave is only" in from_text(dark)[0].notes[0]


def test_a_pattern_in_a_folder_whose_name_looks_like_one(folder):
    for name, table in (("r[1]", CLEAN[:48]), ("r1", CLEAN)):
        (folder / name).mkdir()
        table.to_csv(folder / name / "f.csv", index=False)
    assert read_forcing({"path": "r[1]/*.csv"})[0].times.count == 48
