"""Records a release in tests/data/COMMIT, once, from a clean checkout of it.

cd tests
PYTHONPATH=CHECKOUT python -m released.record --hybrid-kept-as hybrid-2
"""

import argparse
import contextlib
import importlib.metadata
import math
import shutil
import subprocess
import tempfile
from pathlib import Path

import yaml

import bmi_snow

from . import catalogue, land, outcomes, sharing, studies, study_members, study_runs, user_files
from .cover import cover
from .declarations import DECLARATIONS
from .entries import CHECKOUT
from .models import FOREST_FRACTION, MAIN_SCHEMES, accepts, started, winter
from .offers import PROBES
from .releases import DATA
from .relocation import NEUTRAL_FOLDER, relocate
from .returns import RETURNS
from .weather import write_weather

_LIBRARIES = ("xarray", "pandas", "zarr")


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument(
        "--hybrid-kept-as", required=True, help="the scheme that will repeat this release's hybrid"
    )
    kept_as = parser.parse_args().hybrid_kept_as
    if _git("status", "--porcelain", "--untracked-files=no"):
        parser.error(f"{CHECKOUT} has changes that are not committed.")
    target = DATA / _git("rev-parse", "--short=7", "HEAD")
    if target.exists():
        parser.error(f"{target} exists, and a release is recorded only once.")
    with tempfile.TemporaryDirectory() as scratch:
        draft = Path(scratch).resolve() / "record"
        draft.mkdir()
        _record(draft, kept_as)
        _refuse_local_paths(draft)
        shutil.copytree(draft, target)
    print(f"Recorded {CHECKOUT} in {target}")


def _git(*arguments):
    return subprocess.check_output(["git", "-C", CHECKOUT, *arguments], text=True).strip()


def _record(draft, kept_as):
    with _empty_folder():
        land.write_maps()
        tables = catalogue.tables()
        presets = [row["scheme"] for row in tables["Schemes"]]
        names, setups = catalogue.names(tables), catalogue.setups(tables)
        offers = {preset: _offers(preset, setups, names) for preset in presets}
        parts = {
            "release": {
                "version": bmi_snow.__version__,
                "kept_as": {"hybrid": kept_as},
                "libraries": {n: importlib.metadata.version(n) for n in _LIBRARIES},
            },
            "names": names,
            "setups": setups,
            "presets": sharing.packed(offers),
            "limits": _limits(offers, setups, names),
            "cover": _covers(tables, names),
            "winters": {preset: _winter(preset, "forest" in offers[preset]) for preset in presets},
        }
    for part, describers in (("declarations", DECLARATIONS), ("returns", RETURNS)):
        parts[part] = {each.__name__: _empty_folder()(each)() for each in describers}
    parts["states"], parts["release"]["stamps"] = _write_files(draft / "files", names)
    parts |= _write_studies(draft / "studies", names)
    for part, content in parts.items():
        text = yaml.dump(
            content, Dumper=_Dumper, sort_keys=False, default_flow_style=None, width=100
        )
        (draft / f"{part}.yaml").write_text(text, "utf-8")
    (draft / ".gitignore").write_text("!*.nc\n")
    (draft / ".gitattributes").write_text("files/** -text\nstudies/** -text\n")


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data):
        return True


@contextlib.contextmanager
def _empty_folder():
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        yield


def _offers(preset, setups, names):
    found = {}
    for name, setup in setups.items():
        config = {"scheme": preset, **setup["config"]}
        if preset in setup.get("presets", [preset]) and accepts(started, config):
            model = started(config)
            found[name] = {kind: PROBES[kind](config, model, names) for kind in setup["tried"]}
    return found


def _limits(offers, setups, names):
    """For each name with a range, a model that takes it, and the ends that it lets be set."""
    found = {}
    for preset, own in reversed(offers.items()):  # the published ones first, which do not change
        for setup, kinds in own.items():
            config = {"scheme": preset, **setups[setup]["config"]}
            for name in kinds.get("settable", kinds["configurable"]):
                if name not in found:
                    ends = [
                        end
                        for end in names[name]["range"]
                        if math.isfinite(end) and accepts(started(config).set_value, name, end)
                    ]
                    found |= {name: [preset, setup, *ends]} if ends else {}
    return found


def _covers(tables, names):
    formulas = [row["option"] for row in tables["Options"] if row["process"] == "snow_cover"]
    middles = {n: sum(each["range"]) / 2 for n, each in names.items() if "section" in each}

    def takes(formula, name):
        return accepts(lambda: cover(formula, **{name: middles[name]}))

    return {
        formula: {
            "cover": cover(formula),
            "parameters": {name: each for name, each in middles.items() if takes(formula, name)},
        }
        for formula in formulas
    }


def _winter(preset, treats_forest):
    forest, day = FOREST_FRACTION * treats_forest, outcomes.LATER_DAY
    results = outcomes.on_day(started(winter(preset, forest)), day)
    return {"forest_fraction": forest, "day": day, "results": results}


def _write_files(folder, names):
    folder.mkdir()
    with contextlib.chdir(folder):
        states = {each: user_files.write_states(each, names) for each in MAIN_SCHEMES}
        Path("model.yaml").unlink()
        stamps = user_files.write_output()
        user_files.write_stopped_run()
        user_files.write_configurations()
    relocate(folder, str(folder), NEUTRAL_FOLDER)
    return states, stamps


def _write_studies(folder, names):
    inputs = folder / "inputs"
    inputs.mkdir(parents=True)
    with contextlib.chdir(inputs):
        land.write_maps()
        write_weather()

    def write(study, writer, *arguments):
        """Works beside a copy of the inputs, and keeps only what it adds to them."""
        own = shutil.copytree(inputs, folder / study)
        with contextlib.chdir(own):
            described = writer(study, *arguments)
        for name in ("model.yaml", *(each.name for each in inputs.iterdir())):
            (own / name).unlink(missing_ok=True)
        relocate(own, str(own), NEUTRAL_FOLDER)
        if not any(own.iterdir()):
            own.rmdir()
        return described

    return {
        "studies": {each: write(each, studies.write_study, names) for each in studies.CONFIGS},
        "results": {each: write(each, study_runs.write_result) for each in study_runs.RESULTS},
        "stopped": {each: write(each, study_runs.write_stopped) for each in study_runs.STOPPED},
        "inits": {each: write(each, study_runs.write_init) for each in study_runs.INITS},
        "members": {each: write(each, study_members.write_members) for each in study_members.SITES},
    }


def _refuse_local_paths(draft):
    local = (tempfile.gettempdir(), draft.parent.name, CHECKOUT, Path.home(), DATA)
    for path in filter(Path.is_file, draft.rglob("*")):
        for each in local:
            if str(each).encode() in path.read_bytes():
                raise SystemExit(f"{path.name} holds {each}, a path of this machine.")


if __name__ == "__main__":
    main()
