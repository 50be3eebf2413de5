"""The made-up inputs that `init --example` writes, on which the tutorials run."""

from pathlib import Path
from typing import Any

from bmi_snow.analysis.templates import example_mountain, example_sites
from bmi_snow.errors import InputError

_EXAMPLES = {
    "station": example_sites.station,
    "mountain": example_mountain.mountain,
    "catchment": example_sites.catchment,
}


def write_example(name: str, folder: Path, replace: bool) -> dict[str, Any]:
    """Returns the settings that name the files."""
    writers, settings = _EXAMPLES[name](folder)
    for path in writers:
        if path.exists() and not replace:
            raise InputError(f"{path} exists. Pass --force to replace it, or --output.")
    for path, write in writers.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        write(path)
    return settings
