"""Precipitation that is in range value by value, but cannot be right as a whole."""

from collections.abc import Iterator, Mapping

import numpy as np

from bmi_snow.forcing.quantities import DOUBTFUL_SNOWFALL, QUANTITIES, stem_of
from bmi_snow.forcing.settings import ForcingSettings
from bmi_snow.forcing.source import Column, Source
from bmi_snow.forcing.steps.checks import Finding
from bmi_snow.forcing.steps.gauges import gauged, unlikely_amount
from bmi_snow.forcing.steps.series import Series
from bmi_snow.forcing.steps.units import sample_of
from bmi_snow.quantities.constants import DAY

_WETTEST = 150.0 / DAY  # kg m-2 s-1 over ten days or more
_DRIEST = 0.01 / DAY


def as_a_series(
    name: str, series: Series, means: np.ndarray, first: int, settings: ForcingSettings
) -> Iterator[Finding]:
    """`means` are over the cells, for each record from the `first`."""
    step, what = series.timeline.step, f"{series.column.name}, read in {series.units},"
    days, a_day = len(means) * step / DAY, max(1, round(DAY / step))
    named = series.quantity.variable.name in settings.variables
    undeclared = settings.accumulation is None and not series.column.running
    amount = series.quantity.is_amount(series.units)
    if (
        name == "snowfall"
        and stem_of(series.column) in DOUBTFUL_SNOWFALL
        and not named
        and _lies(means, a_day)
    ):
        yield Finding(
            f"{what} changes little from day to day, like the snow on the ground. Under 'forcing: "
            "variables', name the column of precipitation_flux, or this one as snowfall_flux.",
            True,
        )
    elif undeclared and _runs_on(means * step, step):
        yield Finding(
            f"{what} hardly ever falls, like a running total. If it is one, set 'accumulation: "
            "total' in 'forcing', else 'accumulation: step'.",
            True,
        )
    elif undeclared and amount and _falls_at_one_time(means, a_day):
        yield Finding(
            f"{what} falls only at one time of day, like a total since midnight. Set "
            "'accumulation: daily' in 'forcing' if it is one, else 'accumulation: step'.",
            True,
        )
    elif undeclared and amount and _climbs_and_drops(means):
        yield Finding(
            f"{what} climbs and then drops to 0, like a running total that is often reset. Set "
            "'accumulation: total' in 'forcing' if it is one, else 'accumulation: step'.",
            True,
        )
    elif days >= 10 and means.mean() > _WETTEST:
        yield Finding(
            f"{what} comes to {means.mean() * DAY:.0f} mm a day for {days:.0f} days. State its "
            "unit under 'forcing: variables', or 'accumulation' if it is a running total.",
            True,
        )
    elif name == "precipitation" and days >= 10 and 0 < means.mean() < _DRIEST:
        yield Finding(f"{what} totals only {means.mean() * DAY * days:.2g} mm. Check the unit.")
    elif (record := _cloudburst(means * step, step, gauge=not undeclared)) is not None:
        yield Finding(
            f"{what} has {means[record] * step:.0f} mm in one record, "
            f"{series.timeline.place(first + record)}. Check that it is no code for a missing "
            "value, nor a gauge being refilled."
        )


def _lies(means: np.ndarray, a_day: int) -> bool:
    """From one day to the next, snowfall changes by more than its mean, and a pack by far less."""
    return (
        len(means) >= 3 * a_day and np.abs(means[a_day:] - means[:-a_day]).mean() < means.mean() / 2
    )


def _cloudburst(amounts: np.ndarray, step: float, gauge: bool) -> int | None:
    """A record far beyond the rest. A gauge's jumps are more often false."""
    wet, record = amounts[amounts > 0], int(np.argmax(amounts))
    rare = amounts[record] > unlikely_amount(step) * (1.0 if gauge else 2.5)
    return record if rare and amounts[record] > 4.0 * np.quantile(wet, 0.9) else None


def _falls_at_one_time(means: np.ndarray, a_day: int) -> bool:
    """Noise, a few faults and summer time must not hide it, so only falls to near 0 count."""
    if a_day < 4 or not means.any():
        return False
    changes, least = np.diff(means), 0.05 * np.quantile(means[means > 0], 0.9)
    falls = np.flatnonzero((changes < -least) & (means[1:] < 0.5 * means[:-1])) % a_day
    rises = np.flatnonzero(changes > least) % a_day
    if not len(falls):
        return False
    apart = np.abs((np.arange(a_day) - np.bincount(falls).argmax() + a_day / 2) % a_day - a_day / 2)
    then = apart <= (0 if len(set(falls)) == 1 else a_day // 24)
    by_chance = then.mean() ** (then[falls].sum() - 1)
    # Daily amounts, spread over their hours or put into one, also rise at that time.
    rises_later = (apart[rises] > max(1, a_day // 24)).sum() > len(rises) / 2
    return bool(then[falls].mean() >= 0.75 and by_chance < 0.01 and rises_later)


def _climbs_and_drops(means: np.ndarray) -> bool:
    """Showers fade about as often as they grow."""
    changes = np.diff(means)
    rises, falls = changes > 1e-3 * means.max(), changes < -1e-3 * means.max()
    to_zero = changes[falls & (means[1:] < 0.25 * means[:-1])].sum() <= 0.8 * changes[falls].sum()
    return bool(rises.sum() >= max(20, 3 * falls.sum()) and falls.sum() >= 3 and to_zero)


def _runs_on(amounts: np.ndarray, step: float) -> bool:
    """Whether a total that only grows, but for a few resets, explains the readings."""
    wet = np.flatnonzero(amounts > 0)
    if not len(wet) or len(wet) < 0.3 * len(amounts):
        return False
    gauge, days = gauged(amounts, step), len(amounts) * step / DAY
    grown, rises = np.nansum(gauge.amounts), (gauge.amounts > 0).sum()
    close = gauge.astray < 0.2 * min(amounts.mean(), grown) and gauge.resets <= 1 + days / 20
    enough = (rises >= 10 and days >= 3) or (rises >= 2 and amounts.sum() > 50.0 * max(days, 1))
    return bool(close and enough and amounts.sum() > 4.0 * grown)


def parts_against_total(
    source: Source, columns: Mapping[str, Column], period: float, step: float
) -> Iterator[Finding]:
    """Where a file has a total beside its snow, or beside its rain and snow."""
    if not {"precipitation", "snowfall"} <= columns.keys():
        return
    mm = {}
    for name in columns.keys() & {"precipitation", "snowfall", "rainfall"}:
        factor, _ = QUANTITIES[name].conversion(columns[name].units or "", period) or (0.0, 0.0)
        mm[name] = factor * step * sample_of(source, columns[name])
    known = np.isfinite(sum(mm.values()))
    total, parts = mm["precipitation"][known], (mm["snowfall"] + mm.get("rainfall", 0.0))[known]
    cells, name, snow = known.shape[1], columns["precipitation"].name, columns["snowfall"].name
    if "rainfall" in mm:
        amiss = abs(parts.sum() - total.sum())
        what = (
            f"{columns['rainfall'].name} and {snow} come to {parts.sum() / cells:.1f} mm, but "
            f"{name} to {total.sum() / cells:.1f}"
        )
    else:
        amiss = np.maximum(parts - total, 0.0).sum()
        what = f"{snow} exceeds {name} by {amiss / cells:.1f} mm, which are left out"
    if amiss > max(0.03 * total.sum(), 0.5 * cells):
        yield Finding(
            f"{what}. Check that the snow is in water equivalent, or use the total alone: "
            f"{QUANTITIES['precipitation'].naming(columns['precipitation'])}.",
            bool(parts.sum() > 2.0 * total.sum() > 0),
        )
