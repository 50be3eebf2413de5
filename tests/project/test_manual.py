"""The code, configurations, commands and links of the README and the manual."""

import inspect
import math
import re
import runpy
import shutil

import follow
import pytest
import support as s
import yaml

import bmi_snow
from bmi_snow.config.loading import validate

PAGES = [s.ROOT / "README.md", *sorted((s.ROOT / "docs").glob("*.md"))]


def blocks(language):
    """Those that stand alone. A tutorial's build on each other."""
    return [
        pytest.param(code, id=f"{page.stem}-{n}")
        for page in PAGES
        for n, code in enumerate(
            re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.S)
        )
        if not code.startswith("# bmi_snow/")  # those are files of the package
    ]


@pytest.mark.slow
@pytest.mark.parametrize("code", blocks("python"))
def test_python_runs(folder, code):
    (folder / "block.py").write_text(code)
    assert runpy.run_path(str(folder / "block.py"))


TRY_THE_LAW = """
import bmi_snow
from bmi_snow.core.evaluate import evaluate
from bmi_snow.physics.snow.albedo.by_age import fade

print(evaluate([fade()], {"ice": [50.0], "surface_age": 9.0}, dt=86400.0)["snow_albedo"][0])
for scheme in ("hybrid", "htessel", "isba", "orchidee"):
    config = {"scheme": scheme, "options": {"albedo": "by_age"}}
    config["parameters"] = {"fading_time": 2, "albedo_max": 0.85}
    config["initial"] = {"surface_snow_amount": 100, "soil_temperature": 265}
    for half in range(2):
        model = bmi_snow.BmiSnow()
        model.initialize(config)
        weather = [260, 85000, 0, 230, 0.001, 2, 0, 0]
        for name, value in zip(model.get_input_var_names(), weather):
            model.set_value(name, value)
        model.update_until((1 + half) * 86400)
        model.save_state("restart.nc")
        config["initial"] = {"restart": "restart.nc"}
    print(model.get_value_ptr("surface_albedo_assuming_deep_snow")[0])
"""


TRY_THE_PRODUCT = """
import bmi_snow, pandas
table = pandas.DataFrame({"time": ["2020-01-01 01:00", "2020-01-01 02:00"], "LT": 14, "FF": 9})
table = table.assign(rh=80, sw=0, lw=250, pressure=850, precip=0)
result = bmi_snow.run({"forcing": {"data": table}})
print(result["air_temperature"].values[0], str(result["time_bounds"].values[0, 0])[11:16])
"""


@pytest.mark.slow
def test_a_product_is_one_file(tmp_path):
    s.copy_package(tmp_path)
    (code,) = re.findall(
        r"```py\n(.*?)```", (s.ROOT / "docs/architecture.md").read_text("utf-8"), re.S
    )
    (tmp_path / "bmi_snow/forcing/products/huts.py").write_text(code)
    kelvin, start = s.python(TRY_THE_PRODUCT, tmp_path, NUMBA_DISABLE_JIT="1").split()
    assert (float(kelvin), start) == (pytest.approx(263.15), "00:00")


def test_an_albedo_law_is_one_file_and_one_line(tmp_path):
    s.copy_package(tmp_path)
    page = (s.ROOT / "docs/architecture.md").read_text("utf-8")
    law, line = re.findall(r"```python\n# (bmi_snow/\S+)\n(.*?)```", page, re.S)
    (tmp_path / law[0]).write_text(law[1])
    assert len(line[1].splitlines()) == 1
    registry = tmp_path / line[0]
    registry.write_text(registry.read_text().replace("\nimport ", f"\n{line[1]}import ", 1))
    albedos = s.python(TRY_THE_LAW, tmp_path, NUMBA_DISABLE_JIT="1").split()
    assert list(map(float, albedos)) == pytest.approx([0.5 + 0.35 / math.e] * 5)


@pytest.mark.parametrize("text", blocks("yaml"))
def test_configurations_are_valid_and_run_where_they_can(folder, text):
    config = validate(yaml.safe_load(text))
    assert config.forcing is not None
    if config.forcing.synthetic:
        assert bmi_snow.run(config)[s.SWE].max() > 0


def words_of(line):
    def number_or_word(word):
        try:
            return float(word)
        except ValueError:
            return word

    return [number_or_word(word) for word in line.split()]


def begins_with(line, quoted):
    """Up to the rounding of the page, and the small drift of a model that is being improved."""
    wanted = [
        each if isinstance(each, str) else pytest.approx(each, rel=0.03, abs=0.01)
        for each in words_of(quoted)
    ]
    return words_of(line)[: len(wanted)] == wanted


@pytest.mark.slow
@pytest.mark.parametrize("page", follow.TUTORIALS, ids=lambda page: page.stem)
def test_a_tutorial_gives_what_it_shows(folder, page):
    offline, heading, _ = page.read_text("utf-8").partition(follow.REAL_DATA)
    assert heading
    checked = 0
    for step, printed in follow.follow(offline):
        heads = [each.read_text().splitlines()[:2] for each in folder.glob("*/*.csv")]
        lines = printed.splitlines() + [line for head in heads for line in head]
        for quoted in step.quoted.splitlines():
            assert any(begins_with(line, quoted) for line in lines), f"{quoted}\n{printed}"
            checked += 1
    assert checked
    assert {each.name for each in folder.glob("*.png")} == {
        each.name for each in follow.pictures(page)
    }
    assert all(each.stat().st_size < 150_000 for each in follow.pictures(page))


def test_the_host_tutorial_on_real_data(folder, data):
    shutil.copy(data / "formats/Morin_2012.zip", folder)
    page = (s.ROOT / "docs/tutorials/host.md").read_text("utf-8")
    ((_, printed),) = follow.follow(page.partition(follow.REAL_DATA)[2])
    low, middle, high = map(float, printed.split())
    assert 0 < low < middle < high


def test_the_station_tutorial_on_real_data(folder, data):
    shutil.copy(data / "formats/Morin_2012.zip", folder)
    page = (s.ROOT / "docs/tutorials/station.md").read_text("utf-8")
    ((_, printed),) = follow.follow(page.partition(follow.REAL_DATA)[2])
    assert "nrmse" in printed


@pytest.mark.parametrize("name", sorted(set(bmi_snow.__all__) - {"__version__"}))
def test_a_public_function_describes_each_argument(name):
    thing = getattr(bmi_snow, name)
    text = inspect.getdoc(thing)
    assert text
    if inspect.isfunction(thing):
        described = re.findall(r"^    (\w+): ", text.partition("\nReturns:\n")[0], re.M)
        assert described == list(inspect.signature(thing).parameters)
        assert "\nRaises:\n" in text


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.M)
    return [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


@pytest.mark.parametrize("page", [*PAGES, *follow.TUTORIALS], ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        assert not anchor or anchor in anchors(linked), f"{target}#{anchor}"
