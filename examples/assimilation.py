"""Weekly observed depths improve SWE: python assimilation.py SITE_FOLDER

Cell 0 runs freely. In cell 1 the depth is set every seventh noon, at the model's density.
Tried at Swamp Angel (Menard et al. 2019, doi:10.1594/PANGAEA.897575).
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr
import yaml
from synthetic_weather import start


def main(folder: Path, scheme: str = "htessel") -> np.ndarray:
    site = yaml.safe_load((folder / "site.yaml").read_text())
    forcing = (folder / site["runs"][0]["forcing"]).absolute()
    observed = pd.read_csv(folder / "observations.csv", index_col=0, parse_dates=True)
    with xr.open_dataset(forcing) as weather:
        first, last = weather.indexes["time"][[0, -1]]
    snow = start(
        {
            "scheme": scheme,
            "site": site["site"],
            "forcing": {"path": str(forcing)},
            "grid": {"type": "points", "shape": [2]},
            "initial": {"soil_temperature": site["runs"][0]["soil_temperature"]},
        }
    )
    errors = []
    for count, day in enumerate(observed[first : last.floor("D")].itertuples()):
        snow.update_until((day.Index - first).total_seconds() + 12 * 3600)
        if count % 7 == 0 and day.depth >= 0:
            snow.set_value_at_indices(
                "surface_snow_thickness", np.array([1]), np.array([day.depth])
            )
        if day.swe >= 0:
            errors.append(snow.get_value_ptr("surface_snow_amount") - day.swe)

    rmse = np.sqrt(np.mean(np.square(errors), axis=0))
    added = snow.get_value_ptr("water_budget_increment")[1]
    residual = snow.get_value_ptr("water_budget_residual")[1]
    print(f"RMSE of SWE: {rmse[0]:.0f} kg m-2 running freely, {rmse[1]:.0f} with observed depths")
    print(f"Increments added {added:.0f} kg m-2; the water budget closes to {residual:.0e}")
    return rmse


if __name__ == "__main__":
    main(Path(sys.argv[1]))
