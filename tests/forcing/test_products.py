"""Each product must be recognised, and give the weather that was written in its manner."""

from pathlib import Path

import numpy as np
import pandas as pd
import pyproj
import pytest
import support as s
import xarray as xr
from products import AORC, HOURLY, MODEL, SKY, STATES, W, frame, open_meteo, smet, text
from pytest import approx
from support import read_forcing

from bmi_snow.builder.weather import request_of
from bmi_snow.config.loading import validate
from bmi_snow.forcing import products
from bmi_snow.forcing.interpretation import source_of
from bmi_snow.forcing.preparation import prepare

pytestmark = pytest.mark.usefixtures("folder")
DAILY = ("Daymet or CAMELS", "CAMELS-GB", "E-OBS", "the archive of SNOTEL and CCSS stations")
EXPECTED_NOTES = ("Amounts run on", "Times are taken as", "Longwave is estimated")


def product_of(path):
    return source_of(request_of(validate({"forcing": {"path": path}}))).product


def test_every_family_is_tried_and_cites_its_specification():
    assert sorted(each.name for each in products.every()) == sorted((*HOURLY, *DAILY))
    assert all(len(each.specification) > 15 for each in products.every())


@pytest.mark.slow
@pytest.mark.parametrize("product", HOURLY)
def test_each_product_runs_unaided(product):
    write, site = HOURLY[product]
    path = write()
    assert product_of(path) == product
    records, values = read_forcing({"path": path})
    W.assert_read(records, values, int("SNOTEL" in product), ["longwave"] * (write is open_meteo))
    assert {name: records.site[name].item() for name in site} == approx(site)
    assert [each for each in records.notes if not each.startswith(EXPECTED_NOTES)] == []


@pytest.mark.slow
@pytest.mark.parametrize("product", HOURLY)
def test_naming_the_columns_that_were_chosen_changes_nothing(product):
    config = validate({"forcing": {"path": HOURLY[product][0]()}})
    records, survey = prepare(source_of(request_of(config)), request_of(config))
    named = {each.quantity.variable.name: each.column.name for each, _ in survey.found.values()}
    again, _ = read_forcing({"path": config.forcing.path, "variables": named})
    assert (again.times.start, dict(again.site)) == (records.times.start, dict(records.site))
    np.testing.assert_array_equal(
        again.read(0, again.times.count), records.read(0, records.times.count)
    )


@pytest.mark.parametrize(
    "renamed",
    [
        {}, {"temp [degC]": "T2 [degC]"}, {"temp [degC]": "tas [degC]", "sw [W/m2]": "rsds [W/m2]"},
        {"precip [mm]": "Precipitation Increment (mm)"}, {"temp [degC]": "TA_F [degC]"},
        {"temp [degC]": "temperature_2m (°C)"}, {"temp [degC]": "t2m [degC]"},
    ],
)  # fmt: skip
def test_a_name_or_two_claim_no_file(renamed):
    assert product_of(text(W.table().rename(columns=renamed))) is None


def test_a_products_names_with_values_that_someone_has_converted():
    names = "valid_time t2m d2m sp u10 v10 ssrd strd tp"
    table = frame(
        W.ends, names, W.celsius, W.dew - 273.15, W.pascal / 100, W.east, W.north, *SKY, W.mm / 1e3
    )
    records, values = read_forcing({"path": text(table)})
    W.assert_read(records, values)
    assert "t2m in degC" in records.notes[0] and "strd in W m-2" in records.notes[0]


def test_a_product_in_utc_is_moved_to_the_sites_zone_unless_the_sun_says_that_it_was():
    site = {"longitude": -105, "utc_offset": -7}
    for hours in (7, 0):
        stamps = W.ends + pd.Timedelta(hours=hours)
        table = frame(stamps, AORC, *STATES, W.east, W.north, *SKY, W.mm, 0.0)
        records, values = read_forcing({"path": text(table)}, site=site)
        W.assert_read(records, values)
        assert records.notes == ["Times are moved from UTC+0 to UTC-7."][:hours]


def test_a_run_may_end_one_step_after_the_last_stamp_that_ends_a_record():
    forcing = {"path": HOURLY["AORC"][0]()}
    records, values = read_forcing(forcing, time={"end": "2021-01-13T01:00"})
    assert values["precipitation"] == approx([*W.rate, 0])
    assert "1 missing values are filled" in records.notes[0]
    with pytest.raises(ValueError, match="passes the data"):
        read_forcing(forcing, time={"end": "2021-01-13T02:00"})


def test_ameriflux_takes_the_sensor_with_fewest_gaps_and_estimates_an_empty_column():
    names = "TIMESTAMP_START TA_1_1_1 TA_1_2_1 RH_PI_F_1_1_1 PA WS SW_IN LW_IN P"
    gappy = np.where(np.arange(72) % 9, W.celsius + 1, -9999)
    table = frame(
        W.starts.strftime("%Y%m%d%H%M"),
        names,
        gappy,
        W.celsius,
        W.percent,
        -9999,
        W.wind,
        *SKY,
        W.mm,
    )
    records, values = read_forcing({"path": text(table)}, site={"elevation": 1950})
    W.assert_read(records, values, without=["pressure"])
    assert records.notes[0].startswith("TA_1_2_1 is used, not TA_1_1_1")
    assert "PA is empty." in records.notes


def test_smet_by_easting_and_julian_dates_and_in_its_first_version():
    east, north = pyproj.Transformer.from_crs(4326, 32631, always_xy=True).transform(1.0, 47.0)
    place = f"easting = {east}\nnorthing = {north}\nepsg = 32631"
    records, values = read_forcing(
        {"path": smet(place, "1.0", 2731.5, {"julian": W.ends.to_julian_date()})}
    )
    W.assert_read(records, values)
    assert (records.site["latitude"][0], records.site["longitude"][0]) == approx((47, 1))


def test_smets_phase_is_used_where_it_is_whole():
    _, values = read_forcing({"path": smet(PSUM_PH=np.where(W.mm > 0, 0.1, -999))})
    assert values["snowfall"] == approx(0.9 * W.rate)
    records, values = read_forcing({"path": smet(PSUM_PH=np.where(np.arange(72) < 9, 0.1, -999))})
    assert "snowfall" not in values and "PSUM_PH is not used" in records.notes[0]


def test_open_meteos_snow_is_a_depth():
    assert read_forcing({"path": open_meteo()})[1]["snowfall"] == approx(W.rate)


def test_bounds_overrule_a_products_stamps_and_say_what_an_amount_covers():
    data = xr.load_dataset(HOURLY["NLDAS-2"][0]())
    data["bounds"] = (("time", "two"), np.column_stack([W.starts, W.ends]))
    data["time"].attrs["bounds"] = "bounds"
    W.assert_read(*read_forcing({"data": data, "stamp": "end"}))
    records, values = read_forcing({"data": data.isel(time=slice(None, None, 3))})
    assert values["precipitation"] == approx(W.rate[::3])
    assert records.notes == ["Amounts cover 1 h, which stands for all 3."]


@pytest.mark.slow
def test_a_folder_of_ldasin_files_whose_time_is_one_string(folder):
    data = xr.load_dataset(HOURLY["the National Water Model's forcing"][0]()).rename(time="Time")
    (folder / "in").mkdir()
    for n, end in enumerate(W.ends):
        hour = (
            data.isel(Time=[n]).drop_vars("Time").assign(Times=f"{end:%Y-%m-%d_%H:%M:%S}".encode())
        )
        hour.to_netcdf(f"in/{end:%Y%m%d%H}.LDASIN_DOMAIN1")
    W.assert_read(*read_forcing({"path": "in"}))


def test_heights_of_cf_count_from_the_snow():
    data = W.table().set_index("time").to_xarray()
    data = data.rename({name: name.split()[0] for name in data}).assign_coords(height=35.0)
    records, _ = read_forcing({"data": data})
    assert [records.site[name].item() for name in MODEL] == [35, 35, 1]


CONSTANTS = {"wind_speed": 2, "relative_humidity": 0.7, s.INPUT_NAMES["shortwave"]: 90}


@pytest.mark.parametrize("camels", [False, True])
def test_daymet_and_camels(camels):
    names = "dayl(s) prcp(mm/day) srad(W/m2) swe(mm) tmax(C) tmin(C) vp(Pa)"
    rows = [f"28800 {mm} 300 0 -1 -9 300" for mm in (1, 2, 3, 4)]
    if camels:
        days = ("2000 12 29 12", "2000 12 30 12", "2001 01 01 12", "2001 01 02 12")
        content = f"  47.00\n 1900.00\n 5876\nYear Mnth Day Hr {names}\n"
    else:
        days = ("2000 364", "2000 365", "2001 1", "2001 2")
        content = f"Latitude: 47.0  Longitude: -84.2\nElevation: 1900 meters\nyear yday {names}\n"
    Path("f.txt").write_text(content + "\n".join(map(" ".join, zip(days, rows, strict=True))))
    records, values = read_forcing({"path": "f.txt", "variables": {"wind_speed": 2}})
    assert (str(records.times.start), records.site["elevation"]) == ("2000-12-29 00:00:00", 1900)
    values = {name: each.reshape(-1, 24).mean(1) for name, each in values.items()}
    assert values["precipitation"] * 86400 == approx([1, 2, 0, 3, 4])
    assert (values["shortwave"][0], values["air_temperature"][0]) == approx((100, 268.15))


def test_a_header_with_spaces_in_its_date_and_tabs_after_it():
    table = W.table().drop(columns="time")
    table.insert(0, "Year Mnth Day Hr", W.starts.strftime("%Y %m %d %H"))
    table.columns = [table.columns[0], *(each.replace(" ", "") for each in table.columns[1:])]
    W.assert_read(*read_forcing({"path": text(table, sep="\t")}))


def test_power_without_its_header_is_doubted():
    path = Path(HOURLY["NASA POWER"][0]())
    path.write_text(path.read_text().split("-END HEADER-")[1])
    assert "POWER's header is missing" in read_forcing({"path": path})[0].notes[0]


def test_a_snotel_day_gets_what_the_next_mornings_total_adds():
    Path("f.csv").write_text(
        "Date,Air.Temperature.Observed..degF..Start.of.Day.Values,Air.Temperature.Average..degF.,"
        "Precipitation.Accumulation..in..Start.of.Day.Values\n"
        "2020-09-28,14,32,30.0\n2020-09-29,14,32,30.4\n2020-09-30,14,32,30.5\n"
        "2020-10-01,14,32,0\n2020-10-02,14,32,0.2\n"
    )
    records, values = read_forcing({"path": "f.csv", "variables": CONSTANTS}, site={"elevation": 0})
    assert str(records.times.start) == "2020-09-28 00:00:00"
    values = {name: each.reshape(-1, 24).mean(1) for name, each in values.items()}
    assert values["air_temperature"] == approx(273.15)
    assert values["precipitation"] * 86400 == approx([10.16, 2.54, 0, 5.08, 0])


def test_snotels_codes_are_in_metres_only_in_the_archive():
    rows = "datetime,TAVG,WTEQ,PRCPSA\n2021-01-01,-5,{},0.0025\n2021-01-02,-5,{},0\n"
    Path("f.csv").write_text(rows.format(0.2032, 0.2057))
    _, values = read_forcing({"path": "f.csv", "variables": CONSTANTS}, site={"elevation": 0})
    assert values["precipitation"][0] * 86400 == approx(2.5)
    Path("f.csv").write_text(rows.format(2.1, 2.2))
    assert product_of("f.csv") is None
