"""The cost of a cell-step through update(), with its input checks, over a whole winter."""

import sys
import time

from weather import Winter, host_driven


def nanoseconds_a_cell_step(scheme: str, cells: int) -> float:
    model, winter = host_driven(scheme, cells), Winter(cells)
    spent = 0
    for step in range(winter.steps):
        for name, values in winter.at(step).items():
            model.set_value(name, values)
        started = time.perf_counter_ns()
        model.update()
        spent += (time.perf_counter_ns() - started) * (step > 0)  # the first loads the code
    return spent / (cells * (winter.steps - 1))


if __name__ == "__main__":
    for name in sys.argv[1:] or ["htessel"]:
        print(f"{name}: {nanoseconds_a_cell_step(name, 10_000):.1f} ns a cell-step on 10,000 cells")
        print(f"{name}: {nanoseconds_a_cell_step(name, 1):.0f} ns a call for one cell")
