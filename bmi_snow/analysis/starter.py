"""A commented configuration to start from."""

import json
import os
from pathlib import Path

from bmi_snow.config.loading import EXAMPLE, validate
from bmi_snow.model.model import Model
from bmi_snow.model.recording import input_paths, refuse_overwriting
from bmi_snow.parameters import SITE


def starter_config(forcing: Path | None, scheme: str, destination: Path) -> str:
    content = {"forcing": {"path": forcing}} if forcing else EXAMPLE
    model = Model(validate({**content, "scheme": scheme}))
    refuse_overwriting(destination, input_paths(model.config, model.records))
    assert model.records is not None
    source = "synthetic: true  # generated weather; for your own, write  path: FILE"
    if forcing:
        source = f"path: {json.dumps(os.path.relpath(forcing, destination.absolute().parent))}"
    site = [
        f"  # {name}: {each.choices[int(each.default)] if each.choices else f'{each.default:g}'}"
        f"  # {each.meaning}" + ("" if each.units == "1" else f", {each.units}")
        for name, each in SITE.items()
        if name not in model.records.site
    ]
    soil = model.engine["soil_temperature"][model.engine.cells[0]]
    lines = [
        "# Every key is optional. Paths are relative to this file.",
        f"scheme: {scheme}  # `bmi-snow schemes` lists them",
        "options: {}  # replace a process, such as {snow_cover: dutra}",
        f"parameters: {{}}  # `bmi-snow schemes {scheme}` lists them",
        "forcing:",
        f"  {source}",
        "site:  # the defaults; the sensor heights matter most",
        *site,
        "time:  # the forcing's, unless given",
        f"  # start: {model.clock.start.isoformat()}",
        f"  # step: {model.clock.step:g}  # s",
        "initial:",
        f"  soil_temperature: {soil:g}  # K",
        "output:",
        f"  path: {json.dumps(destination.stem + '.nc')}",
        f"  every: {model.clock.step:g}  # s",
    ]
    return "\n".join(lines) + "\n"
