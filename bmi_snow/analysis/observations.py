"""Reading a table of observations."""

from pathlib import Path

import pandas as pd


def read_observations(path: Path) -> pd.DataFrame:
    return pd.read_csv(path, index_col=0, parse_dates=True).rename_axis("time")
