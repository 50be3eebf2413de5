"""The share of the ground that snow covers, from the pack's amount and depth."""

from bmi_snow.core.cell import Cell
from bmi_snow.core.process import Option, Process
from bmi_snow.core.stage import stage


@stage
def linear_in_amount(c: Cell) -> None:
    """min(1, S / 15 kg m-2) (Dutra et al. 2010, A2)."""
    c.cover = min(1.0, c.swe / c.full_cover_amount)


@stage
def linear_in_depth(c: Cell) -> None:
    """min(1, h / 0.1 m) (Dutra et al. 2010, eq 8)."""
    c.cover = min(1.0, c.depth / c.full_cover_depth)


SNOW_COVER = Process(
    "snow_cover",
    "snow cover fraction",
    {
        "htessel_ctr": Option("linear in amount up to 15 kg m-2", linear_in_amount),
        "dutra": Option("linear in depth up to 0.1 m", linear_in_depth),
    },
)
