"""What a pass over the forcing found: repairs to report, and values that cannot be right."""

from collections.abc import Iterator, Mapping

import numpy as np

from bmi_snow.config.schema import ForcingSection
from bmi_snow.constants import DAY, HOUR
from bmi_snow.errors import InputError
from bmi_snow.forcing.series import Series, Tally

Found = Mapping[str, tuple[Series, Tally]]

_WETTEST = 150.0 / DAY  # kg m-2 s-1 over ten days or more
_DRIEST = 0.01 / DAY
_MOST_FILLED = 0.25


def repairs(found: Found) -> Iterator[str]:
    for series, tally in found.values():
        name, timeline = series.column.name, series.timeline
        if tally.clipped:
            bound = (
                "above saturation or below 0" if series.quantity.kind == "relative" else "below 0"
            )
            yield f"{name}: {tally.clipped} values slightly {bound} are put on the bound."
        if tally.first_gap is not None:
            how = "with 0" if series.quantity.kind == "water" else "by interpolation"
            yield (
                f"{name}: {tally.filled} missing values are filled {how}, the first at "
                f"{timeline.stamp_of(tally.first_gap)}; the longest gap is "
                f"{tally.longest_gap * timeline.step / HOUR:g} h."
            )


def check_plausible(found: Found, label: str, section: ForcingSection) -> list[str]:
    """Refuse a series that is in range value by value but impossible as a whole."""
    doubts = []
    for name, (series, tally) in found.items():
        means = np.concatenate(tally.means)
        days = len(means) * series.timeline.step / DAY
        what = f"{series.column.name} in {label}, read in {series.units},"
        sparse = tally.filled > _MOST_FILLED * tally.values and len(means) > 24
        if sparse and "max_gap" not in section.model_fields_set:
            raise InputError(
                f"{what} is missing in {tally.filled / tally.values:.0%} of the records, which are "
                f"{series.timeline.step:g} s apart. Resample the file, or set forcing.max_gap to "
                "fill them all the same."
            )
        if series.quantity.kind == "water":
            _refuse_running_total(what, means, series)
            if days >= 10 and means.mean() > _WETTEST:
                raise InputError(
                    f"{what} comes to {means.mean() * DAY:.0f} mm a day for {days:.0f} days. "
                    "State its unit under 'forcing: variables'."
                )
            if name == "precipitation" and days >= 10 and 0 < means.mean() < _DRIEST:
                doubts.append(
                    f"{what} totals only {means.mean() * DAY * days:.2g} mm. Check the unit."
                )
        elif name == "shortwave" and days >= 10 and 0 < tally.highest < 2.0:
            doubts.append(f"{what} is never above {tally.highest:.2g} W m-2. Check the unit.")
    return doubts


def _refuse_running_total(what: str, means: np.ndarray, series: Series) -> None:
    changes = np.diff(means)
    rises, falls = (changes > 0).sum(), (changes < 0).sum()
    wet = (means > 0).mean()
    if len(means) * series.timeline.step >= 3 * DAY and rises >= 10 > 20 * falls and wet > 0.5:
        raise InputError(
            f"{what} never falls, like a running total. If it is one, set "
            "'accumulation: total' in 'forcing'."
        )
