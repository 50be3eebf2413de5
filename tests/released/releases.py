"""The records in tests/data: one folder a release, named by its commit."""

import functools
from dataclasses import dataclass
from pathlib import Path

import yaml

DATA = Path(__file__).parents[1] / "data"


@functools.cache
def read_yaml(path):
    return yaml.load(path.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@dataclass(frozen=True)
class Release:
    commit: str

    def __str__(self):
        return self.commit

    @property
    def files(self):
        return DATA / self.commit / "files"

    @property
    def studies(self):
        """Their shared `inputs`, and a folder for what each has left."""
        return DATA / self.commit / "studies"

    def read(self, part):
        return read_yaml(DATA / self.commit / f"{part}.yaml")

    def repeater_of(self, scheme):
        """The scheme that must still give the results that this one gave."""
        return self.read("release")["kept_as"].get(scheme, scheme)

    def heirs_of(self, scheme):
        """The schemes that must offer what this one offered, and take its files."""
        return list(dict.fromkeys([scheme, self.repeater_of(scheme)]))

    def lines_in(self, schemes):
        """Cases of (release, the scheme then, the scheme now)."""
        return [(self, then, now) for then in schemes for now in self.heirs_of(then)]


RELEASES = [Release(each.parent.name) for each in sorted(DATA.glob("*/release.yaml"))]


def studies_in(part):
    """Cases of (release, study). The first release has no studies."""
    return [(r, study) for r in RELEASES if r.studies.is_dir() for study in r.read(part)]
