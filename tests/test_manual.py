"""The code, configurations, commands and links of the README and the manual."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest
import support as s
import yaml

import bmi_snow
from bmi_snow.config.loading import validate

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    return [
        pytest.param(code, id=f"{page.stem}-{n}")
        for page in PAGES
        for n, code in enumerate(
            re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.S)
        )
    ]


@pytest.mark.parametrize("code", blocks("python"))
def test_python_runs(folder, code):
    (folder / "block.py").write_text(code)
    assert runpy.run_path(str(folder / "block.py"))


@pytest.mark.parametrize("text", blocks("yaml"))
def test_configurations_are_valid_and_run_where_they_can(folder, text):
    config = validate(yaml.safe_load(text))
    assert config.forcing is not None
    if config.forcing.synthetic:
        assert bmi_snow.run(config)[s.SWE].max() > 0


@pytest.mark.parametrize("commands", blocks("console"))
def test_commands_run(folder, request, commands):
    if "Morin_2012.zip" in commands:
        shutil.copy(request.getfixturevalue("data") / "formats/Morin_2012.zip", folder)
    for line in commands.splitlines():
        prompt, program, *words = shlex.split(line, comments=True)
        assert (prompt, program) == ("$", "bmi-snow")
        assert s.command(*words)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]+)#?([^)]*)\)", page.read_text("utf-8")):
        assert (page.parent / target).exists(), target
        if anchor:
            assert (
                f"## {anchor.replace('-', ' ')}"
                in (page.parent / target).read_text("utf-8").lower()
            )
