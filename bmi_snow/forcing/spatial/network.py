"""The stations together: what each reports on common steps, in the forms that are carried."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.forcing.quantities import QUANTITIES
from bmi_snow.forcing.source import Note
from bmi_snow.forcing.spatial import trends
from bmi_snow.forcing.spatial.carrier import Carrier, Rates, emissivity, moisture
from bmi_snow.forcing.spatial.kernel import (
    AIR,
    HUMIDITY,
    INPUTS,
    LONGWAVE,
    PRECIPITATION,
    PRESSURE,
    SHORTWAVE,
    WIND,
)
from bmi_snow.forcing.spatial.lattice import Lattice
from bmi_snow.forcing.spatial.station_files import HUMIDITIES, Station
from bmi_snow.forcing.steps import estimates, longwave
from bmi_snow.forcing.steps.derivation import specific_humidity
from bmi_snow.forcing.steps.series import LongGapError, bridged, nearest_present
from bmi_snow.quantities.constants import DAY, HOUR

NEEDED = (AIR, HUMIDITY, WIND, SHORTWAVE, PRECIPITATION)  # the others can be estimated
# For the rows whose cycle is a factor: a small value, beside which the others' tells little.
_FLOORS = {SHORTWAVE: 1e-3, WIND: 0.1, PRECIPITATION: 0.05 / HOUR}


@dataclass(frozen=True, eq=False)
class Network:
    ids: Sequence[str]
    places: np.ndarray  # three coordinates and the height, in m, by station
    rates: Rates  # at the stations
    lattice: Lattice
    usual: np.ndarray  # (record, trend), as published

    def trends(self, values: np.ndarray, records: slice = slice(None)) -> np.ndarray:
        """Of these records, for which `values` are by (record, row, station)."""
        found = self.usual[records].copy()
        for first, row in ((trends.OF_AIR, AIR), (trends.OF_DEW, HUMIDITY)):
            usual = found[:, first + trends.RATE]
            found[:, first : first + 3] = trends.fitted(usual, values[:, row], self.places[3])
        return found

    def at(
        self, stations: list[int], values: np.ndarray, records: slice = slice(None)
    ) -> np.ndarray:
        """What these values give at the places of some stations."""
        here = np.array(stations)
        carrier = Carrier.by_distance(self.places, self.places[:, here], self.rates.at(here))
        return carrier.carried(values, self.trends(values, records), as_inputs=False)

    def completed(self, values: np.ndarray) -> np.ndarray:
        """What a station lacks comes from those that report it."""
        return np.where(np.isnan(values), self.at(list(range(len(self.ids))), values), values)

    def reported(self, stations: Sequence[Station]) -> np.ndarray:
        """(record, row, station), with NaN where a station does not report."""
        lattice = self.lattice
        values = np.full((lattice.count, len(INPUTS), len(stations)), np.nan)
        own = [
            {name: lattice.means_of(v, each.begin, each.step) for name, v in each.values.items()}
            for each in stations
        ]
        for n, series in enumerate(own):
            for row, name in enumerate(INPUTS):
                values[:, row, n] = series.get(name, np.nan) if row != HUMIDITY else np.nan
        values[:, PRESSURE] = np.log(values[:, PRESSURE])
        # A hygrometer or a pyrgeometer may outlast the thermometer beside it.
        air = self.completed(values)[:, AIR]
        values[:, LONGWAVE] = emissivity(values[:, LONGWAVE], air)
        usual = estimates.standard_pressure(self.places[3])
        for n, series in enumerate(own):
            for form in series.keys() & set(HUMIDITIES):
                pressure = np.nan_to_num(np.exp(values[:, PRESSURE, n]), nan=usual[n])
                known = {form: series[form], "air_temperature": air[:, n], "pressure": pressure}
                humidity = specific_humidity(known, stations[n].over_ice) + 0 * series[form]
                values[:, HUMIDITY, n] = moisture(
                    humidity, pressure, air[:, n], self.rates.relative
                )
        return self._with_diurnal_cycles(values, stations)

    def _with_diurnal_cycles(self, values: np.ndarray, stations: Sequence[Station]) -> np.ndarray:
        """Within its long records, a station follows the others and keeps its own means."""
        coarse = [n for n, each in enumerate(stations) if each.step > self.lattice.step]
        coarse = [n for n in coarse if stations[n].values]
        if not coarse:
            return values
        fine = values.copy()
        fine[..., coarse] = np.nan
        cycles = self.at(coarse, fine)
        for row in range(len(INPUTS)):
            for cycle, n in zip(cycles[:, row].T, coarse, strict=True):
                mean = self.lattice.as_coarse_as(cycle, stations[n])
                if row in _FLOORS:
                    factor = (cycle + _FLOORS[row]) / (mean + _FLOORS[row])
                    values[:, row, n] *= np.nan_to_num(factor, nan=1.0)
                else:
                    values[:, row, n] += np.nan_to_num(cycle - mean)
        if self.rates.relative:
            values[:, HUMIDITY] = np.maximum(values[:, HUMIDITY], 0.0)
        return values

    def filled(self, values: np.ndarray, run: range, max_gap: float, note: Note) -> np.ndarray:
        """With a value in every record, but for longwave. Short gaps are bridged in time."""
        values, step = values.copy(), self.lattice.step
        for row in (*NEEDED, PRESSURE, LONGWAVE):
            silent = np.isnan(values[:, row]).all(1, keepdims=True)
            before, after = nearest_present(silent)
            silent, hours = silent[:, 0], (after - before - 1)[:, 0] * step / HOUR
            long = silent & ((hours * HOUR > max_gap) | silent.all())
            if row in NEEDED and long[run].any():
                record = run.start + int(np.argmax(long[run]))
                raise self._gap(
                    row, int(before[record, 0]) + 1, int(after[record, 0]), run, max_gap
                )
            short = silent if row in NEEDED else silent & ~long
            quantity = QUANTITIES[INPUTS[row]]
            if short.any():
                everywhere = bridged(self.completed(values)[:, row], quantity, step)
                values[short, row] = everywhere[short]
            if short[run].any():
                first = self.lattice.start_of(run.start + int(np.argmax(short[run])))
                how = "with 0" if row == PRECIPITATION else "by interpolation"
                note(
                    f"No station reports {_named(row)} in {short[run].sum()} steps, the first from "
                    f"{first}. They are filled {how}; the longest gap is "
                    f"{hours[run][short[run]].max():g} h."
                )
            if row == PRESSURE and long.any():
                values[long, row] = np.log(estimates.standard_pressure(self.places[3]))
            if row == PRESSURE and long[run].any():
                note(
                    "Pressure is estimated from the stations' heights, as in the standard "
                    f"atmosphere{share_of_steps(long[run])}."
                )
        return values

    def _gap(self, row: int, first: int, stop: int, run: range, max_gap: float) -> InputError:
        lattice = self.lattice
        start, end = (lattice.start_of(n).isoformat() for n in (first, stop))
        earlier, later = first > run.start, stop < run.stop
        remedies = [
            *[f"end the run with 'time: {{end: {start}}}'"] * earlier,
            *[f"begin it with 'time: {{start: {end}}}'"] * later,
            "add a station that has it",
            "raise forcing.max_gap",
        ]
        since = start if first > 0 else lattice.start_of(run.start).isoformat()
        until = end if stop < lattice.count else lattice.start_of(run.stop).isoformat()
        return LongGapError(
            f"No station reports {_named(row)} from {since} to {until}. Gaps are filled up to "
            f"{max_gap / HOUR:g} hours; {', or '.join(remedies)}.",
            start if earlier else None,
            end if later else None,
        )

    def estimated_sky(
        self, values: np.ndarray, latitude: np.ndarray | None, estimate: str
    ) -> np.ndarray:
        """The emissivity by (record, station), at the stations that have a temperature."""
        known, step = values.copy(), self.lattice.step
        known[:, LONGWAVE] = 1.0
        everywhere = Carrier.by_distance(self.places, self.places, self.rates)
        inputs = everywhere.carried(known, self.trends(known), as_inputs=True)
        air, pressure, clear = inputs[:, AIR], inputs[:, PRESSURE], np.zeros(1)
        if latitude is not None:
            clear = estimates.clear_day_mean(self.lattice.days()[:, None], latitude, pressure)
        sky = longwave.Sky(
            air, inputs[:, HUMIDITY], pressure,
            estimates.means_around(inputs[:, SHORTWAVE], DAY, step, slice(None)), clear,
            estimates.means_around(inputs[:, PRECIPITATION], longwave.SHOWER, step, slice(None)),
            step,
        )  # fmt: skip
        return emissivity(longwave.ESTIMATES[estimate](sky), air) + 0 * values[:, AIR]


def share_of_steps(flags: np.ndarray) -> str:
    return "" if flags.all() else f", in the {flags.sum()} steps in which none reports it"


def _named(row: int) -> str:
    return "humidity" if row == HUMIDITY else QUANTITIES[INPUTS[row]].variable.name
