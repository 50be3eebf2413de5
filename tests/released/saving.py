"""For the recorder: leaves pickles and stopped runs behind, as a user does."""

import contextlib
import os
import pickle
import signal
from pathlib import Path
from unittest import mock

import bmi_snow


class _Pickler(pickle.Pickler):
    def reducer_override(self, content):
        """A path is kept as one text, which can be relocated, and opens on any system."""
        return (Path, (str(content),)) if isinstance(content, Path) else NotImplemented


def keep_pickle(content, path):
    with Path(path).open("wb") as file:
        # NumPy 1.26 cannot load protocol 5 from NumPy 2.
        _Pickler(file, protocol=4).dump(content)


def run_and_stop(config):
    """Ctrl-C before the fourth checkpoint, so that the output is one record past the third."""
    replace, checkpoints = os.replace, []

    def replace_or_interrupt(draft, target):
        if str(target).endswith(".checkpoint"):
            checkpoints.append(target)
            if len(checkpoints) == 4:
                signal.raise_signal(signal.SIGINT)
        replace(draft, target)

    with mock.patch("os.replace", replace_or_interrupt), contextlib.suppress(KeyboardInterrupt):
        bmi_snow.run(config)
    assert Path(checkpoints[0]).exists()
