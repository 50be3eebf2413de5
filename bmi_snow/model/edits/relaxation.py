"""How far the rest of the state is brought in line with a value that is set.

Not at all for a slight change, and wholly for a large one, so that no edit is a jump. The next
step settles what is left, by its enthalpy.
"""

import numpy as np

FULL_WARMING = 1.0  # K, either way
FULL_WETTING = 0.01  # of the pack's mass, either way


def relaxation(change: np.ndarray, full: float) -> np.ndarray:
    """From 0 without a rise to 1 from `full` on. It is a square, so that noise moves nothing."""
    return np.clip(change / full, 0.0, 1.0) ** 2
