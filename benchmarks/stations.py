"""The error at each of Rofental's stations when it is left out: python stations.py DATA."""

import sys
from pathlib import Path

import pandas as pd
from markdown_tables import pair, table

from bmi_snow.builder.weather import request_of
from bmi_snow.config.loading import load_config
from bmi_snow.forcing.spatial.from_stations import gather


def left_out(data: Path) -> pd.DataFrame:
    """A row for each station and variable, with its steps, mean, bias and RMSE."""
    return pd.DataFrame(
        gather(request_of(load_config(data / "basins/rofental/rofental.yaml"))).misses
    )


def left_out_table(data: Path) -> str:
    """Bias/RMSE, in Markdown."""
    errors = left_out(data)
    rows = []
    for (variable, units), each in errors.groupby(["variable", "units"], sort=False):
        form = ".3f" if variable == "precipitation" else ".1f"
        pairs = (pair(both, form) for both in zip(each["bias"], each["rmse"], strict=True))
        rows.append((f"{variable}, {units}", f"{each['mean'].mean():{form}}", *pairs))
    return table(("", "mean", *errors["station"].unique()), rows)


if __name__ == "__main__":
    print(left_out_table(Path(sys.argv[1])))
