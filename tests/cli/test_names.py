"""Users' names stay text in figures and terminals, and read back from what is written."""

import io
import json
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import matplotlib
import pandas as pd
import pytest
import support as s
import xarray as xr
import yaml
from pytest import approx
from support import command

import bmi_snow

pytestmark = [
    pytest.mark.slow,
    pytest.mark.usefixtures("folder"),
    pytest.mark.filterwarnings("ignore:Glyph"),
    pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse some of these names"),
]
# A name holds several hazards, and each that YAML or a shell minds at the start begins one.
AS_THEY_ARE = [
    r"_first $\frac{$", "$x^2$", r"~a a\$b", "[red]a[1]", ":snowflake: #b: c", "'a' \"b\"",
    "*a? a\\nb \N{SNOWBOARDER}é\xa0b", "{a}, %s", "null", "010",
]  # fmt: skip
ESCAPED = {
    "a\nscheme: clm": r"a\nscheme: clm",
    "a\rb\tc\x1b[2J": r"a\rb\tc\x1b[2J",
    "a\x85b\u2028c\udce9": r"a\x85b\u2028c\xe9",
}
SHOWN = {name: name for name in AS_THEY_ARE} | ESCAPED
each_name = pytest.mark.parametrize("name", SHOWN, ids=ascii)


def write_forcing(path, first="2005-01-01"):
    Path(s.write_alma("plain.nc", s.storms(72), first)).rename(path)


def lettering(figure):
    """The text that a saved figure holds."""
    picture = io.BytesIO()
    figure.savefig(picture, format="png", dpi=20)
    picture = io.BytesIO()
    with matplotlib.rc_context({"svg.fonttype": "none"}):
        figure.savefig(picture, format="svg")
    texts = ElementTree.fromstring(picture.getvalue()).iterfind(".//{*}text")
    return "\n".join(each.text or "" for each in texts)


def in_figure(name):
    return name if "\n" in name else SHOWN[name]


@each_name
def test_from_init_to_plot(folder, name):
    write_forcing("f.nc")
    home = folder / f"in {name}"
    home.mkdir()
    write_forcing(home / f"{name}.nc")
    command("init", "f.nc", "-o", "plain.yaml")
    expected = bmi_snow.run("plain.yaml")[s.SWE].values
    assert expected.max() > 5

    config = home / f"{name} run.yaml"
    assert f"{SHOWN[name]}.nc: 2005" in command("init", home / f"{name}.nc", "-o", config)
    assert f"{SHOWN[name]} run.nc\n" in command("run", config)
    with bmi_snow.run(config) as result:
        assert (result[s.SWE].values == expected).all()
        recorded = result.attrs["configuration"]
    assert yaml.safe_load(recorded)["forcing"]["path"] == str(home / f"{name}.nc")
    Path("again.yaml").write_text(recorded)
    assert (bmi_snow.run("again.yaml")[s.SWE].values == expected).all()
    assert SHOWN[name] in command("plot", config.with_suffix(".nc"))
    assert f"forcing: {in_figure(name)}.nc" in lettering(bmi_snow.plot(config.with_suffix(".nc")))


@each_name
def test_a_site_in_the_commands_that_score(folder, name):
    site = folder / name
    site.mkdir()
    for year in (2005, 2006):
        write_forcing(site / f"{year}.nc", f"{year}-01-01")
    runs = [{"forcing": f"{year}.nc"} for year in (2005, 2006)]
    (site / "site.yaml").write_text(yaml.safe_dump({"scheme": "isba", "runs": runs}))
    assert f"{SHOWN[name]}: daily means" in command("compare", site, "-s", "isba")
    output = site / f"{name}.nc"
    assert f"{SHOWN[name]}: 2 members" in command("ensemble", site, "-n", 2, "-o", output)
    assert f"{SHOWN[name]}: 2 members" in lettering(bmi_snow.plot(output))
    screening = ("-p", "wind_min,albedo_max", "-q", "swe", "--trajectories", 2)
    title = "".join(command("sensitivity", site, *screening).split())
    assert "".join(f"{SHOWN[name]}: effects".split()) in title

    truth = bmi_snow.ensemble(site, {"precipitation_factor": (1.2, 1.21)}, members=1)["swe"][0]
    truth.to_series().to_csv(site / "observations.csv")
    command("calibrate", site, "-p", "precipitation_factor", "-q", "swe", "-o", f"{name}.yaml")
    assert Path(f"{name}.yaml").read_text().splitlines()[0].endswith(f"for {SHOWN[name]}.")
    result = bmi_snow.run(Path(f"{name}.yaml"))
    assert result.attrs["scheme"] == "isba"
    assert result[s.SWE].values[-24:].mean() == approx(truth.values[2], rel=0.01)


@pytest.fixture(scope="module")
def results():
    config = {"forcing": s.SYNTHETIC, "time": {"start": "2001-01-05", "end": "2001-01-08"}}
    raster = {**config, "grid": {"type": "uniform_rectilinear", "shape": [2, 2]}}
    return bmi_snow.run(raster), bmi_snow.compare(config, ["isba", "htessel"])


@each_name
def test_units_and_names_in_every_plot(results, name):
    run, several = (each.copy(deep=True) for each in results)
    shown = in_figure(name)
    for variable in (s.SWE, "snow_layer_density", "x"):
        run[variable].attrs["units"] = f"{name}!"
    assert f"({shown}!)" in lettering(bmi_snow.plot(run, "season", variable=s.SWE))
    assert lettering(bmi_snow.plot(run, "map")).count(f"({shown}!)") == 2
    assert f"({shown}!)" in lettering(bmi_snow.plot(run, "profile"))
    several = several.assign_coords(scheme=pd.Index([name, "other"], dtype=object))
    several["swe"].attrs = {"long_name": f"{name}?", "units": f"{name}!"}
    text = lettering(bmi_snow.plot(several))
    assert f"{shown}?\n({shown}!)" in text
    assert f"\n{shown}\nother" in text


def test_the_numbers_on_the_axes_follow_the_user_s_style(results):
    with matplotlib.rc_context({"axes.formatter.use_mathtext": True}):
        assert "mathdefault" not in lettering(bmi_snow.plot(results[0], "map"))


@pytest.mark.parametrize("column", ["[red]:sun: \N{SNOWBOARDER}", "a #b: c\\d", "units", "a\x1bb"])
def test_a_column_s_name_is_shown_and_reads_back(folder, column):
    table = xr.load_dataset(s.write_alma("f.nc", s.storms(48))).to_dataframe()
    table.rename(columns={"Wind": column}).to_csv("f.csv")
    printed = command("init", "f.csv", "--set", f"forcing.variables.wind_speed={column}")
    assert column.replace("\x1b", r"\x1b") in printed
    assert bmi_snow.run("snow.yaml")["snowfall_flux"].max() > 0
    text = Path("snow.yaml").read_text()
    (hint,) = (line for line in text.splitlines() if line.startswith("  #   wind_speed"))
    assert yaml.safe_load(hint[4:])["wind_speed"]["column"] == column


def test_site_values_read_back_as_they_were_given(folder):
    write_forcing("f.nc")
    xr.Dataset({"z": ((), 1234.0)}).to_netcdf("dem [1].nc")
    settings = ("latitude=45.123456789", "elevation.path=dem [1].nc", "elevation.variable=z")
    command("init", "f.nc", *(f"--set=site.{each}" for each in settings))
    assert yaml.safe_load(Path("snow.yaml").read_text())["site"] == {
        "latitude": 45.123456789,
        "elevation": {"path": "dem [1].nc", "variable": "z"},
    }


def test_names_beside_the_configuration_and_behind_a_link(folder):
    (folder / "far/away").mkdir(parents=True)
    (folder / "near").symlink_to("far/away")
    write_forcing("~f.nc")
    for config in ("~c.yaml", "near/c.yaml"):
        command("init", "~f.nc", "-o", config)
        command("run", config)
        assert "Wrote" in command("plot", Path(config).with_suffix(".nc"))


def test_a_result_in_the_home_folder(folder, monkeypatch):
    monkeypatch.setenv("HOME", str(folder))
    write_forcing("f.nc")
    bmi_snow.run({"forcing": {"path": "f.nc"}, "output": {"path": "~/out.nc"}}).close()
    assert len(bmi_snow.plot("~/out.nc").axes[0].lines[0].get_ydata()) == 72


def test_a_configuration_in_json(folder):
    write_forcing("\N{SNOWBOARDER}.nc")
    Path("c.yaml").write_text(json.dumps({"forcing": {"path": "\N{SNOWBOARDER}.nc"}}))
    assert bmi_snow.run("c.yaml").sizes["time"] == 72


def test_a_restart_under_any_name(folder):
    for name in ("a\\b.nc", "caf\udce9.nc"):
        model = s.start(forcing=s.SYNTHETIC)
        model.update_until(s.DAY)
        model.save_state(name)
        assert s.start(forcing=s.SYNTHETIC, initial={"restart": name}).get_current_time() == s.DAY


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "utf-8"])
def test_a_terminal_of_any_encoding(folder, encoding):
    def bmi_snow_says(*words):
        done = subprocess.run(
            [sys.executable, "-m", "bmi_snow", *words],
            env={**os.environ, "PYTHONIOENCODING": f"{encoding}:strict"}, capture_output=True,
        )  # fmt: skip
        text = (done.stdout + done.stderr).decode(encoding)
        assert "Traceback" not in text and "\x1b" not in text
        return text

    table = xr.load_dataset(s.write_alma("f.nc", s.storms(48))).to_dataframe()
    table.iloc[5, table.columns.get_loc("Wind")] = None
    table.rename(columns={"Wind": "雪\x1b"}).to_csv("f.csv")
    Path("f.csv").rename("雪\udce9.csv")
    snow = "雪" if encoding == "utf-8" else r"\u96ea"
    printed = bmi_snow_says("init", "雪\udce9.csv", "--set", "forcing.variables.wind_speed=雪\x1b")
    assert rf"  {snow}\x1b  " in printed.replace("|", " ") and rf"Note: {snow}\x1b" in printed
    printed = bmi_snow_says("run", "snow.yaml")
    assert rf"{snow}\xe9.csv" in printed and rf"Forcing: {snow}\x1b" in printed
    assert r"a\x1b\xe9" in bmi_snow_says("run", "a\x1b\udce9")


def test_another_librarys_way_of_writing_yaml_changes_nothing(monkeypatch):
    def as_block(dumper, text):
        return dumper.represent_scalar("tag:yaml.org,2002:str", text, style="|")

    theirs = {**yaml.SafeDumper.yaml_representers, str: as_block}
    monkeypatch.setattr(yaml.SafeDumper, "yaml_representers", theirs)
    write_forcing("f.nc")
    command("init", "f.nc")
    written = yaml.safe_load(Path("snow.yaml").read_text())
    assert (written["forcing"]["path"], written["output"]["path"]) == ("f.nc", "snow.nc")
