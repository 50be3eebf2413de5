"""Rofental's snow maps, and each process's share: python benchmarks/rofental.py DATA

It prints the tables of docs/mountains.md and draws docs/rofental.png.
"""

import functools
import logging
import sys
import time
from collections.abc import Set
from pathlib import Path
from typing import Any

import xarray as xr
from markdown_tables import table

import bmi_snow
from bmi_snow.builder.models import Builder
from bmi_snow.config.loading import changed, load_config
from bmi_snow.config.schema import Config
from bmi_snow.runs.loop import Run

# In the order in which they are added: the change that leaves each out.
WITHOUT: dict[str, tuple[str, dict[str, Any]]] = {
    "the gauges' correction": ("forcing", {"gauge": None}),
    "slope, shadow and sky view": ("terrain", {"shading": False}),
    "slides": ("terrain", {"slides": False}),
    "drift": ("terrain", {"drift": False}),
    "glacier ice": ("site", {"ice_thickness": 0.0}),
}


def config_without(data: Path, left_out: Set[str] = frozenset()) -> Config:
    config = load_config(data / "basins/rofental/rofental.yaml")
    for name in left_out:
        section, keys = WITHOUT[name]
        config = changed(config, {section: keys})
    return config


@functools.cache
def compared(data: Path, left_out: frozenset[str] = frozenset()) -> xr.Dataset:
    maps = data / "basins/rofental/snow_maps"
    return bmi_snow.compare(config_without(data, left_out), observations=maps)


def heidke(data: Path, left_out: Set[str] = frozenset()) -> float:
    return compared(data, frozenset(left_out))["scores"].sel(score="heidke").item()


def shares(data: Path) -> str:
    names = list(WITHOUT)
    rows = [["stations and heights alone", f"{heidke(data, set(names)):.3f}", "-"]]
    for count, name in enumerate(names, 1):
        added, alone = heidke(data, set(names[count:])), heidke(data, {name})
        rows.append([name, f"{added:.3f}", f"{alone:.3f}"])
    return table(["", "added in turn", "all but this"], rows)


def by_date(data: Path) -> str:
    scores = compared(data, frozenset())["scores_by_time"].isel(scheme=0)
    rows = (
        [label, *(f"{each:.2f}" for each in scores.sel(score=name).values)]
        for label, name in (
            ("Heidke's skill", "heidke"),
            ("snowy, observed", "observed_share"),
            ("snowy, modelled", "modelled_share"),
        )
    )
    return table(["", *scores.indexes["time"].strftime("%d %B")], rows)


def core_seconds(data: Path) -> float:
    """From the configuration to the winter's end, on one thread."""
    began = time.process_time()
    Run(Builder().model(changed(config_without(data), {"threads": 1}))).complete()
    return time.process_time() - began


if __name__ == "__main__":
    folder = Path(sys.argv[1]).absolute()
    logging.disable(logging.WARNING)
    print(f"{core_seconds(folder):.0f} core-seconds", by_date(folder), sep="\n\n", flush=True)
    figure = bmi_snow.plot(compared(folder, frozenset()))
    figure.savefig(Path(__file__).parent.parent / "docs/rofental.png", dpi=60)
    print(shares(folder))
