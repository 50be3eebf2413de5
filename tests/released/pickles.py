"""Opens a result that a release pickled."""

import importlib.metadata
import pickle
from pathlib import Path

import pytest

import bmi_snow

from .relocation import restamp, stamp_of


def pickled_result(release, path, stamps):
    """`stamps` are those that its files had. Other libraries may be unable to load it."""
    for name, stamp in stamps.items():
        restamp(Path(path), stamp, stamp_of(name))
    try:
        return pickle.loads(Path(path).read_bytes()).load()
    except Exception as error:
        then = release.read("release")["libraries"]
        now = {name: importlib.metadata.version(name) for name in then}
        ours = isinstance(error, bmi_snow.BmiSnowError) or "bmi_snow" in str(error)
        if now != then and not ours:
            pytest.skip(f"{now} cannot load a pickle from {then}: {error}")
        raise
