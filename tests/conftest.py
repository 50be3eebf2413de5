import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from bmi_snow import BmiSnow
from bmi_snow.schemes import HEADLINE_SCHEMES, SCHEMES

VARIANTS = SCHEMES.keys() - set(HEADLINE_SCHEMES)

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=HealthCheck
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def compiled_driver():
    """So that no command's output depends on whether it is the first to compile."""
    BmiSnow().initialize({"scheme": "clm"})


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Count as slow what needs real data, and the variants of the main schemes."""
    for item in items:
        given = item.callspec.params.values() if hasattr(item, "callspec") else ()
        variant = any(isinstance(each, str) and each in VARIANTS for each in given)
        if variant or "data" in item.fixturenames:
            item.add_marker("slow")


@pytest.fixture(params=SCHEMES)
def scheme(request):
    return request.param


@pytest.fixture(scope="session")
def data():
    """The folder of real data. CI may not pass without it."""
    folder = os.environ.get("BMI_SNOW_DATA")
    if not folder and not os.environ.get("CI"):
        pytest.skip("needs real data: set BMI_SNOW_DATA to the folder that holds sites/")
    if not folder or not (Path(folder) / "sites").is_dir():
        pytest.fail(f"BMI_SNOW_DATA is {folder!r}, which has no sites/ folder")
    return Path(folder).absolute()


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working directory."""
    monkeypatch.chdir(tmp_path)
    return tmp_path
