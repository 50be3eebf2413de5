"""What must hold of a run that has gone on."""

import os

import numpy as np
import pytest

from .corrections import corrected_cells
from .models import CELLS, value

resuming = pytest.mark.skipif(
    os.name != "posix", reason="a run resumes only with its own paths, which are POSIX ones"
)


def assert_budgets_close(water_residual, energy_residual, seconds):
    assert np.abs(water_residual).max() < 1e-8
    assert np.abs(energy_residual).max() / seconds < 1e-6


def assert_model_budgets_close(model, cells=slice(None)):
    residuals = (value(model, f"{kind}_budget_residual")[cells] for kind in ("water", "energy"))
    assert_budgets_close(*residuals, model.get_current_time())


def assert_study_repeats(release, study, scheme, cells, recorded, present, tolerance=1e-6):
    """Unless a correction names the study, or its scheme and a kind of cell that it has."""
    if any(corrected_cells(release.commit, each) & set(cells) for each in (study, scheme)):
        pytest.skip(f"{study}, with {scheme}, has been corrected since {release}")
    advice = f"{study} does not repeat {release}. If that was wrong, say so in corrections.py."
    for name, then in recorded.items():
        np.testing.assert_allclose(
            present[name], then, rtol=tolerance, atol=1e-9, err_msg=f"{name}: {advice}"
        )


def assert_results_repeat(release, scheme, recorded, present):
    """Within what another processor may change, and except where a correction is declared."""
    cells = set(CELLS) - corrected_cells(release.commit, scheme)
    if not cells:
        pytest.skip(f"{scheme} has been corrected in all cells since {release}")
    changes = [
        f"{name} in the {cell} cell was {then!r}, and is {now!r}"
        for name in recorded
        for cell, then, now in zip(CELLS, recorded[name], present[name], strict=True)
        if cell in cells and now != pytest.approx(then, rel=1e-6, abs=1e-9)
    ]
    advice = f"{scheme} does not repeat {release}. If that was wrong, say so in corrections.py."
    assert not changes, "\n  ".join([advice, *changes])
