"""Imports point down the list in docs/architecture.md."""

import ast
from pathlib import Path

import bmi_snow

PACKAGE = Path(bmi_snow.__file__).parent
LAYERS = (
    {"__main__", "__init__"}, {"cli"}, {"analysis"}, {"bmi"}, {"bmi_grids"}, {"model"},
    {"forcing", "output"}, {"config", "tables"}, {"schemes"}, {"columns"}, {"physics"}, {"core"},
)  # fmt: skip


def level(part):
    return next((n for n, layer in enumerate(LAYERS) if part in layer), len(LAYERS))


def parts_imported(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        yield from (name.split(".")[1] for name in names if name.startswith("bmi_snow."))


def test_no_import_points_up_or_sideways():
    faults = []
    for path in PACKAGE.rglob("*.py"):
        own = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        lowest = level(own) == len(LAYERS)
        faults += [
            f"{path.relative_to(PACKAGE)} imports {part}"
            for part in parts_imported(path)
            if part != own and level(part) < level(own) + (not lowest)
        ]
    assert not faults


def test_every_folder_has_its_place():
    folders = {each.parent.name for each in PACKAGE.glob("*/__init__.py")}
    assert folders <= set().union(*LAYERS)


def test_the_public_names():
    assert set(bmi_snow.__all__) == {
        "BmiSnow", "BmiSnowError", "__version__", "calibrate", "compare", "ensemble", "plot", "run",
        "sensitivity", "snow_cover_fraction",
    }  # fmt: skip
    assert all(getattr(bmi_snow, name) for name in bmi_snow.__all__)
