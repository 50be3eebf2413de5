"""What a plain table's headings say of names, units and heights, and tables without any."""

from pathlib import Path

import pytest
from pytest import approx
from support import command, read_forcing
from weather import PLACE, Spell, saturation

pytestmark = pytest.mark.usefixtures("folder")
W = Spell()
AIR, WIND, FALLEN = "air_temperature", "wind_speed", "precipitation_flux"
USUAL = {AIR: "temp [degC]", WIND: "wind [m/s]", FALLEN: "precip [mm]"}


def read(table, site=None, **forcing):
    table.to_csv("f.csv", index=False)
    return read_forcing({"path": "f.csv", **forcing}, site=site or {})


def instead(old, **new):
    return W.table().drop(columns=old).assign(**new)


HEADINGS = [
    (AIR, "temp_F", W.fahrenheit), (AIR, "AirT_Avg_degF", W.fahrenheit),
    (AIR, "Air temperature (2 m) [°F]", W.fahrenheit), (AIR, "Tair_deg_F_mean", W.fahrenheit),
    (WIND, "wind_mph", W.wind / 0.44704), (WIND, "WS_km_h_Avg", W.wind * 3.6),
    (WIND, "Wind speed (kn) avg", W.wind * 3600 / 1852), (FALLEN, "precip_in", W.mm / 25.4),
    (WIND, "wind_speed_km_h", W.wind * 3.6), (WIND, "wind_mi/h", W.wind / 0.44704),
    (AIR, "T (0.1 degC)", 10 * W.celsius), (FALLEN, "precip_m", W.mm / 1e3),
    (FALLEN, "precipitation in mm", W.mm), (FALLEN, "precip [mm timestep-1]", W.mm),
    (FALLEN, "precip [mm/3h]", 3 * W.mm), (FALLEN, "precip [mm 3h-1]", 3 * W.mm),
    (FALLEN, "precip (mm per 30 min)", W.mm / 2), (FALLEN, "precip [0.1 mm]", 10 * W.mm),
]  # fmt: skip


@pytest.mark.parametrize("named", [False, True])
@pytest.mark.parametrize(("name", "heading", "values"), HEADINGS, ids=[h[1] for h in HEADINGS])
def test_a_unit_in_a_heading_holds_whether_or_not_the_column_is_named(name, heading, values, named):
    variables = {name: heading} if named else {}
    W.assert_read(*read(instead(USUAL[name], **{heading: values}), variables=variables))


def test_an_unknown_name_keeps_its_unit():
    table = instead(USUAL[AIR], Hut_Sensor_degF=W.fahrenheit)
    W.assert_read(*read(table, variables={AIR: "Hut_Sensor_degF"}))


@pytest.mark.parametrize("unit", ["mm 3", "3 mm h-1", "mm/3", "2 mm", "mm*10"])
def test_a_stray_number_in_a_unit_is_refused(unit):
    with pytest.raises(ValueError, match="does not convert"):
        read(instead(USUAL[FALLEN], **{f"precip [{unit}]": W.mm}))


def test_a_letter_that_something_else_explains_is_no_unit():
    filled = instead([USUAL[AIR], USUAL[WIND]], temp_F=W.celsius, wind_F=W.wind)
    W.assert_read(*read(filled, variables={WIND: "wind_F"}))
    lettered = instead(USUAL[AIR], temp_E=W.celsius + 1, temp_F=W.celsius)
    W.assert_read(*read(lettered, variables={AIR: "temp_F"}))
    with pytest.raises(ValueError, match=r"TA_F in .* may be in F, or be a product's name"):
        read(instead(USUAL[AIR], TA_F=W.celsius))


@pytest.mark.parametrize(
    "other", ["temp_max", "temp (std)", "T_0.1m", "temp_soil", "sw_out", "wind_dir"]
)
def test_other_statistics_and_places_are_not_taken(other):
    W.assert_read(*read(W.table().assign(**{other: 3.0})))


@pytest.mark.parametrize(
    "others", ["precip_24h_mm", "temp_mean_C", "Q_mean", "rain_total snow_total"]
)
def test_a_plain_name_comes_before_one_that_is_qualified(others):
    W.assert_read(*read(W.table().assign(**dict.fromkeys(others.split(), 3.0))))


def test_a_dew_point_is_in_fahrenheit_if_the_air_is():
    table = instead([USUAL[AIR], "rh [%]"], temp_F=W.fahrenheit, dewpoint=1.8 * W.dew - 459.67)
    W.assert_read(*read(table))


def test_stamps_halfway_through_long_steps_are_mentioned():
    table = W.table()[3::6]
    assert "stamp: middle" in read(table)[0].notes[0]
    assert read(table, stamp="middle")[0].times.start.hour == 0


def test_a_height_in_a_name_is_the_sensors():
    records, _ = read(instead(USUAL[WIND], wind_3m=W.wind))
    assert records.site["wind_height"] == [3]


@pytest.mark.parametrize(
    ("heading", "values"),
    [
        ("vapor_pressure [Pa]", W.vapour), ("ea_kPa", W.vapour / 1e3),
        ("VPD (hPa)", (saturation(W.celsius) - W.vapour) / 100),
    ],
)  # fmt: skip
def test_humidity_as_vapour_pressure_or_its_deficit(heading, values):
    W.assert_read(*read(instead("rh [%]", **{heading: values})))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("pressure [Pa]", "Barometer [Pa]"),
        ("lw [W/m2]", "LW_sky_corr [W/m2]"),
        ("lw [W/m2]", "Gegenstrahlung [W/m2]"),
    ],
)
def test_a_column_like_something_that_is_estimated_is_mentioned(old, new):
    records, _ = read(W.table().rename(columns={old: new}), PLACE)
    assert records.notes[0].startswith(f"{new.split()[0]} is not used. If it is surface_")
    records, _ = read(W.table().rename(columns={old: "lw_out [W/m2]"}), PLACE)
    assert len(records.notes) == 1 and "is estimated" in records.notes[0]


def test_a_depth_of_snowfall_gives_way_to_the_total():
    records, values = read(W.table().assign(rain=0.0, **{"snowfall [cm]": W.mm}))
    W.assert_read(records, values)
    assert "may be a depth of snow" in records.notes[0]


def test_a_table_without_a_header_runs_once_its_columns_are_listed():
    table = W.table().assign(station=408)
    Path("f.dat").write_text("made by a logger\n" + table.to_csv(index=False, header=False))
    with pytest.raises(ValueError, match=r"no header row.*columns"):
        read_forcing({"path": "f.dat"})
    columns = [*W.table(), "-"]
    W.assert_read(*read_forcing({"path": "f.dat", "columns": columns}))
    with pytest.raises(ValueError, match=r"lists 8 columns, but the rows .* have 9"):
        read_forcing({"path": "f.dat", "columns": columns[:-1]})
    command("init", "f.dat", "--set", f"forcing.columns={','.join(columns)}")
    assert "2021-01-13" in command("run", "snow.yaml")


def test_twelve_columns_are_fsms_only_if_their_values_are():
    rows = (f"2021 1 10 {hour} 1 400000 4400000 3000 -7 80 3 0" for hour in range(24))
    Path("f.dat").write_text("\n".join(rows))
    with pytest.raises(ValueError, match="no header row"):
        read_forcing({"path": "f.dat"})
    rows = (f"2021 1 10 {hour} 0 250 0 0.001 265 80 3 80000" for hour in range(24))
    Path("f.dat").write_text("yy mm dd hh SW LW Rf Sf Ta RH Ua Ps\n" + "\n".join(rows))
    values = read_forcing({"path": "f.dat"})[1]
    assert (values["rainfall"].max(), values["snowfall"].min()) == approx((0, 0.001))
