import shutil

import pytest

from .relocation import NEUTRAL_FOLDER, relocate


@pytest.fixture
def files(release, folder):
    """Fills the working directory with a release's files, as if they had been written there."""
    shutil.copytree(release.files, folder, dirs_exist_ok=True)
    relocate(folder, NEUTRAL_FOLDER, folder.resolve().as_posix())


@pytest.fixture
def study_files(release, study, folder):
    """The same with the inputs of a release's studies, and what one of them has left."""
    for each in (release.studies / "inputs", release.studies / study):
        if each.is_dir():
            shutil.copytree(each, folder, dirs_exist_ok=True)
    relocate(folder, NEUTRAL_FOLDER, folder.resolve().as_posix())
