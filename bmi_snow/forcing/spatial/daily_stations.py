"""Hours at the stations, where none of them reports more often than daily."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.forcing.daily.disaggregation import Disaggregator, notes_on
from bmi_snow.forcing.daily.diurnal_cycle import HOURS
from bmi_snow.forcing.source import Note
from bmi_snow.forcing.spatial.kernel import INPUTS
from bmi_snow.forcing.spatial.station_files import HUMIDITIES, Station
from bmi_snow.quantities.constants import DAY, HOUR, MELTING_POINT

# For each input, the quantities that tell it, the best first.
_SIGNS = {
    "humidity": (HUMIDITIES,),
    "shortwave": (("shortwave",), ("sunshine", "relative_sunshine")),
    "wind": (("wind",),),
}


def with_hours(stations: Sequence[Station], note: Note) -> list[Station]:
    """On a day on which one station measures a quantity, no other estimates it."""
    zone = next((s.place["utc_offset"] for s in stations if "utc_offset" in s.place), None)
    places = [{**each.place, **({} if zone is None else {"utc_offset": zone})} for each in stations]
    known = {name for each in stations for name, v in each.values.items() if np.isfinite(v).any()}
    if "latitude" not in places[0] and "shortwave" not in known:
        raise InputError(
            "The radiation of daily stations is estimated from their latitude. Give it in their "
            "table, or give grid.crs or site.latitude."
        )
    for each in notes_on(known, places[0]):
        note(each)
    return [_hourly(replace(s, place=p), stations) for s, p in zip(stations, places, strict=True)]


def _hourly(station: Station, everyone: Sequence[Station]) -> Station:
    if not station.values:
        return replace(station, step=HOUR)
    own = station.values
    absent = np.full(len(next(iter(own.values()))), np.nan)
    air, fallen = (own.get(name, absent) for name in ("air_temperature", "precipitation"))
    around = _on_its_days(station, everyone, ("precipitation",))
    usual = np.nansum(around, 0) / np.maximum(np.isfinite(around).sum(0), 1)
    # Without a thermometer, the shortwave still gets its course.
    given = {**own, "air_temperature": np.nan_to_num(air, nan=MELTING_POINT)}
    given["precipitation"] = np.where(np.isnan(fallen), usual, fallen)
    disaggregator = Disaggregator(
        {name: np.array([each]) for name, each in station.place.items()}, 1, station.calendar,
        station.over_ice,
    )  # fmt: skip
    days = disaggregator.days(
        {name: each[:, None] for name, each in given.items()}, station.begin, None
    )
    days.rows[np.isnan(air) & np.isnan(own.get("shortwave", absent))] = np.nan
    hours = disaggregator.hours(days, INPUTS, np.full(1, np.nan))[..., 0]

    kept = {name: np.isfinite(own.get(name, absent)) for name in INPUTS}
    for name, signs in _SIGNS.items():
        better = np.zeros(len(air), bool)  # whether a station has told it
        for names in signs:
            kept[name] |= np.isfinite(_on_its_days(station, [station], names)).any(0) & ~better
            better |= np.isfinite(_on_its_days(station, everyone, names)).any(0)
        kept[name] |= ~better
        kept[name] &= np.isfinite(air) | np.isfinite(own.get(name, absent)) & (name != "humidity")
    values = {
        name: np.where(np.repeat(kept[name], HOURS), hours[:, row], np.nan)
        for row, name in enumerate(INPUTS)
        if kept[name].any()
    }
    return replace(station, step=HOUR, values=values, over_ice=False)


def _on_its_days(station: Station, others: Sequence[Station], names: Sequence[str]) -> np.ndarray:
    """(series, day), of all that the others have under these names."""
    count, found = len(next(iter(station.values.values()))), []
    for other in others:
        rows = np.arange(count) + round((station.begin - other.begin) / DAY)
        for values in (other.values[name] for name in names if name in other.values):
            found.append(np.r_[values, np.nan][np.where(rows < len(values), rows, -1).clip(-1)])
    return np.reshape(found, (-1, count))
