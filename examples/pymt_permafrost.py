"""In pymt, give the synthetic winter's mean snow depth to the Ku permafrost model.

Needs CSDMS's pymt, pymt-permamodel and permamodel. PyPI's `pymt` is another package.
"""

import numpy as np
from pymt import models


def ground_temperature(depth: float, density: float) -> float:
    permafrost = models.Ku()
    permafrost.initialize(*permafrost.setup())
    permafrost.set_value("snowpack__depth", depth)
    permafrost.set_value("snowpack__density", density)
    permafrost.update()
    return permafrost.get_value("soil__temperature").item()


def main() -> tuple[float, float]:
    snow = models.BmiSnow()
    snow.initialize(*snow.setup(scheme="orchidee-es"))
    depths, amounts = [], []
    for day in range(1, 240):
        snow.update_until(day, units="d")
        depths.append(snow.get_value("surface_snow_thickness", units="m").item())
        amounts.append(snow.get_value("surface_snow_amount").item())
    snow.finalize()

    depth, density = np.mean(depths), np.sum(amounts) / np.sum(depths)
    bare, covered = ground_temperature(0.0, density), ground_temperature(depth, density)
    print(f"Under {depth:.2f} m of synthetic snow the ground is {covered - bare:.1f} K warmer.")
    return bare, covered


if __name__ == "__main__":
    main()
