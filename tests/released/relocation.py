"""Rewrites the folder and the stamps that released files name, so that they fit any machine."""

import pickle
import pickletools
import struct
from pathlib import Path

import netCDF4

NEUTRAL_FOLDER = "/srv/snow"


def relocate(folder, old, new):
    """In every file of a folder. Nothing but that path changes."""
    for path in filter(Path.is_file, folder.rglob("*")):
        if old.encode() in path.read_bytes():
            {".nc": _in_attributes, ".pickle": _in_pickle}.get(path.suffix, _in_text)(
                path, old, new
            )


def stamp_of(path):
    """What a lazy result remembers of its file. Git keeps no times, and relocation alters sizes."""
    status = Path(path).stat()
    return [status.st_mtime_ns, status.st_size]


def restamp(path, old, new):
    """In a pickle, where a stamp is two numbers in a row."""
    steps = _steps(path)
    for place in range(len(steps) - 1):
        if [argument for argument, _ in steps[place : place + 2]] == old:
            steps[place : place + 2] = [(each, b"%b%d\n" % (pickle.INT, each)) for each in new]
    path.write_bytes(b"".join(code for _, code in steps))


def _in_text(path, old, new):
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")


def _in_attributes(path, old, new):
    with netCDF4.Dataset(path, "a") as dataset:
        for name, text in vars(dataset).items():
            if isinstance(text, str) and old in text:
                dataset.setncattr(name, text.replace(old, new))


def _in_pickle(path, old, new):
    pieces = []
    for argument, code in _steps(path):
        if isinstance(argument, str) and old in argument:
            text = argument.replace(old, new).encode()
            code = pickle.BINUNICODE + struct.pack("<I", len(text)) + text
        pieces.append(code)
    path.write_bytes(b"".join(pieces))


def _steps(path):
    """The argument and bytes of each. Frames are dropped: they are optional, and hold lengths."""
    content = path.read_bytes()
    steps = list(pickletools.genops(content))
    ends = [*(start for _, _, start in steps[1:]), None]
    return [
        (argument, content[start:end])
        for (opcode, argument, start), end in zip(steps, ends, strict=True)
        if opcode.name != "FRAME"
    ]
