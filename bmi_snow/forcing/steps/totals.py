"""Amounts that run on from record to record, and those that cover less than their step."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.forcing.cells import Cells, Cellwise
from bmi_snow.forcing.quantities import QUANTITIES
from bmi_snow.forcing.source import Column, Note, Source
from bmi_snow.forcing.steps.gauges import gauged
from bmi_snow.forcing.steps.units import sample_of
from bmi_snow.quantities.constants import DAY, HOUR

_MOST_GAUGES = 100  # cells; more are a model's, whose totals have no noise


@dataclass(frozen=True)
class Amounts:
    columns: dict[str, Column]  # each with its record's own amount
    period: float  # s that an amount covers
    skipped: int = 0  # records at the start that have none


def own_amounts(
    source: Source,
    columns: Mapping[str, Column],
    declared: str | None,
    step: float,
    max_gap: float,
    note: Note,
) -> Amounts:
    """`declared` is forcing.accumulation."""
    amounts = {
        name: column
        for name, column in columns.items()
        if QUANTITIES[name].is_amount(column.units or "") and not column.constant
    }
    radiation = [amounts[name] for name in ("longwave", "shortwave") if name in amounts]
    running = declared
    if running is None and radiation and _runs_daily(source, radiation[0], step):
        running = "daily"
    elif running is None and any(each.running for each in amounts.values()):
        running, amounts = "total", {name: each for name, each in amounts.items() if each.running}
    if running not in ("daily", "total"):
        covered = source.interval or source.amounts_cover or step
        part = running is None and amounts and step > 1.05 * covered
        return Amounts(
            dict(columns), _period(source, amounts, covered, step, note) if part else step
        )

    since = "each day's start" if running == "daily" else "the start"
    note(f"Amounts run on from {since}, and are differenced.")
    own, skipped = dict(columns), 0
    for name, column in amounts.items():
        water = QUANTITIES[name].kind == "water"
        if not water and not _mostly_rises(sample_of(source, column)):
            continue  # a gauge's total may stand beside each hour's own sunshine
        fresh = _starts_a_day(source, step, column) if running == "daily" else None
        if water and (source.grid.whole or source.grid).size <= _MOST_GAUGES:
            own[name] = _from_gauges(source, name, column, fresh, step, max_gap, note)
        else:
            own[name] = _differenced(source, column, fresh, step)
        skipped = max(
            skipped, int(column.running != "before" and not (fresh is not None and fresh[0]))
        )
    return Amounts(own, step, skipped)


def _mostly_rises(values: np.ndarray) -> bool:
    changes, noise = np.diff(values, axis=0), 1e-4 * np.fmax.reduce(values, axis=None, initial=0)
    return bool((changes < -noise).sum() <= 0.4 * (changes > noise).sum())


def _starts_a_day(source: Source, step: float, column: Column | None = None) -> np.ndarray:
    """Whether each row is the first after 00 UTC, or after the time at which the column falls."""
    utc = (source.seconds - HOUR * (source.utc_offset or 0.0)) % DAY
    first = step % DAY
    if column is not None:
        values = sample_of(source, column)
        falls = np.nansum(np.maximum(-np.diff(values, axis=0), 0.0), axis=1)
        times, which = np.unique(utc[1 : len(values)], return_inverse=True)
        by_time = np.bincount(which, falls)
        if by_time.max(initial=0) > 0.5 * by_time.sum() and by_time.sum() > 0.1 * np.nanmax(values):
            first = times[np.argmax(by_time)]
    return utc == first


def _runs_daily(source: Source, radiation: Column, step: float) -> bool:
    """Whether an amount only grows through each UTC day, as ERA5-Land's do."""
    rows = min(len(source.seconds), round(5 * DAY / step), max(26, 2**22 // source.grid.size))
    if rows < 4 or step >= DAY:
        return False
    values = radiation.read(0, rows)
    values = values[:, np.isfinite(values).all(0)]
    if not values.size:
        return False
    rises = np.diff(values, axis=0)[~_starts_a_day(source, step)[1:rows]]
    # Packing makes a level stretch wobble, and a morning's hourly sunshine rises too.
    grows = (rises >= -1e-4 * values.max()).all() and (rises > 1e-3 * values.max()).any()
    return bool(grows and (rows * step >= DAY or values.max() > 1500.0 * step))


def _differenced(source: Source, column: Column, fresh: np.ndarray | None, step: float) -> Column:
    """An amount is missing where the record before it is. A total that halves has begun anew."""
    follows = np.diff(source.seconds, prepend=-np.inf) < 1.5 * step

    def read(start: int, stop: int, cells: Cells | None) -> np.ndarray:
        values = column.values(max(start - 1, 0), stop, cells)
        if start == 0:
            values = np.vstack([values[:1], values])
        before = np.where(follows[start:stop, None], values[:-1], np.nan)
        anew = values[1:] < 0.5 * before if fresh is None else fresh[start:stop, None]
        return values[1:] - np.where(anew, 0.0, before)

    return replace(column, read=Cellwise(read))


def _from_gauges(
    source: Source,
    name: str,
    column: Column,
    fresh: np.ndarray | None,
    step: float,
    max_gap: float,
    note: Note,
) -> Column:
    """What fell during a short gap comes at its end. After a long one it cannot be placed."""
    to_mm, _ = QUANTITIES[name].conversion(column.units or "", 1.0) or (1.0, 0.0)
    readings = source.whole(column)
    gauges = [gauged(to_mm * each, step, fresh) for each in readings.T]
    amounts = np.stack([each.amounts for each in gauges], axis=1) / to_mm
    read_at = np.where(np.isfinite(readings), source.seconds[:, None], -np.inf)
    before = np.vstack([read_at[:1], np.maximum.accumulate(read_at)[:-1]])
    stale = source.seconds[:, None] - before > max_gap + 1.5 * step
    amounts[stale if fresh is None else stale & ~fresh[:, None]] = np.nan
    if column.running == "before":
        amounts = np.roll(amounts, -1, axis=0)
    resets, faults, ignored = (
        max(getattr(g, n) for g in gauges) for n in ("resets", "faults", "ignored")
    )
    if resets or faults or ignored > 0.05:
        many = resets + faults > 2 + len(readings) * step / (5 * DAY)
        astray = max(each.astray for each in gauges) > 0.5 * to_mm * np.nanmean(readings)
        doubt = " Check that it is such a total, as it often falls." if many or astray else ""
        note(
            f"{column.name}: {resets} resets and {faults} spikes or dropouts are bridged, and "
            f"{ignored:.1f} mm of rises that only undo a fall are not counted.{doubt}"
        )
    return replace(column, read=lambda start, stop: amounts[start:stop])


def _period(
    source: Source, amounts: Mapping[str, Column], covered: float, step: float, note: Note
) -> float:
    """Every third hour of ERA5 holds one hour's amounts, unless someone has summed them."""
    if not source.interval and "longwave" not in amounts:
        raise InputError(
            f"{source.label} has {source.product}'s amounts every {step / HOUR:g} hours, which may "
            "cover one hour or all of them. State units such as 'm h-1', or set "
            "'accumulation: step'."
        )
    rows = min(len(source.seconds), round(DAY / step) + 1)
    if not source.interval and np.nanmean(amounts["longwave"].read(0, rows)) > 500.0 * covered:
        return step
    note(f"Amounts cover {covered / HOUR:g} h, which stands for all {step / HOUR:g}.")
    return covered
