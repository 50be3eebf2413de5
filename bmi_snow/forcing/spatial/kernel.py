"""The loops that carry weather from a few places to many cells.

What is carried has the rows of the model's inputs, in forms that vary simply with height: the
logarithm of the pressure, the sky's emissivity, and the dew point or the relative humidity.
"""

import numpy as np

from bmi_snow.core.elementary import clip, fast_exp
from bmi_snow.core.jit import entry_point, formula
from bmi_snow.forcing.spatial.trends import ALOFT, OF_AIR, OF_DEW, RATE, TOP, WETTER
from bmi_snow.physics.weather.humidity import OVER_WATER, saturation_pressure, specific_humidity
from bmi_snow.quantities.constants import DRY_AIR_GAS_CONSTANT, GRAVITY, STEFAN_BOLTZMANN
from bmi_snow.quantities.variables import ALWAYS_NEEDED

INPUTS = (*ALWAYS_NEEDED, "humidity", "wind", "precipitation")
AIR, PRESSURE, SHORTWAVE, LONGWAVE, HUMIDITY, WIND, PRECIPITATION = map(
    INPUTS.index,
    ("air_temperature", "pressure", "shortwave", "longwave", "humidity", "wind", "precipitation"),
)
ROWS = len(INPUTS)
# The rows of `own`: the LAPSE_RATES, which stand in for the trends.
_LAPSE, _DAMPER, _GRADIENT = range(3)

MOST_RISE = 1000.0  # m, beyond which the published growth of precipitation goes no further
_NEAREST = 1.0  # m2, which keeps a station's weight finite in its own cell
_BLOCK = 256


@formula
def _wetter(rise: float, rate: float) -> float:
    """(1 + x dz) / (1 - x dz), by Liston and Elder (2006), with x in m-1 and dz in m."""
    change = rate * clip(rise, -MOST_RISE, MOST_RISE)
    return (1.0 + change) / (1.0 - change)


@formula
def _cooling(trends: np.ndarray, of: int, rise: float, height: float) -> float:
    return trends[of + RATE] * rise + trends[of + ALOFT] * max(height - trends[of + TOP], 0.0)


@entry_point
def carry(
    values: np.ndarray,
    trends: np.ndarray,
    nodes: np.ndarray,
    cells: np.ndarray,
    groups: np.ndarray,
    sources: np.ndarray,
    weights: np.ndarray,
    own: np.ndarray,
    given: tuple[bool, bool, bool],
    first: int,
    stop: int,
    out: np.ndarray,
) -> None:
    """From `values` by (record, row, node) to `out` by (record, row, cell), for a range of cells.

    `nodes` and `cells` have three coordinates and then the height as rows. A cell draws on the
    nodes `sources[groups[cell]]`, by its column of `weights`, or if that is empty by the inverse
    square of the distance. A node with NaN has no say, and NaN comes out if none has. `own` has the
    rates that are `given`, for all cells or for each.
    """
    count = sources.shape[1]
    weight, rise = np.empty((count, _BLOCK)), np.empty((count, _BLOCK))
    damper, wetter = np.empty((count, _BLOCK)), np.empty((count, _BLOCK))
    # For the nodes that report: 1 over their weight, and the cell's height above their mean.
    share, lift = np.empty((ROWS, _BLOCK)), np.empty((ROWS, _BLOCK))
    reports = np.empty((ROWS, count), np.bool_)
    sums, lapse = np.empty((ROWS, _BLOCK)), np.empty(_BLOCK)
    while first < stop:
        lanes = 1
        while lanes < min(_BLOCK, stop - first) and groups[first + lanes] == groups[first]:
            lanes += 1
        near, height = sources[groups[first]], cells[3, first : first + lanes]
        for k in range(count):
            for n in range(lanes):
                cell, column = first + n, min(first + n, own.shape[1] - 1)
                if len(weights):
                    weight[k, n] = weights[k, cell]
                else:
                    square = _NEAREST
                    for axis in range(3):
                        apart = cells[axis, cell] - nodes[axis, near[k]]
                        square += apart * apart
                    weight[k, n] = 1.0 / square
                rise[k, n] = height[n] - nodes[3, near[k]]
                lapse[n] = own[_LAPSE, column]
                if given[_DAMPER]:
                    damper[k, n] = weight[k, n] * fast_exp(own[_DAMPER, column] * rise[k, n])
                if given[_GRADIENT]:
                    wetter[k, n] = weight[k, n] * fast_exp(own[_GRADIENT, column] * rise[k, n])

        for record in range(len(values)):
            now, trend = values[record], trends[record]
            for row in range(ROWS):
                changed = record == 0
                for k in range(count):
                    present = not np.isnan(now[row, near[k]])
                    changed |= present != reports[row, k]
                    reports[row, k] = present
                if changed:
                    _weigh(weight, rise, reports[row], lanes, share[row], lift[row])
                total = sums[row]
                for n in range(lanes):
                    total[n] = 0.0
                for k in range(count):
                    value = now[row, near[k]]
                    if not reports[row, k] or value == 0.0:
                        continue
                    if row == PRECIPITATION and not given[_GRADIENT]:
                        rate = trend[WETTER]
                        for n in range(lanes):
                            total[n] += value * weight[k, n] * _wetter(rise[k, n], rate)
                    elif row == PRECIPITATION:
                        _add(total, value, wetter[k], lanes)
                    elif row == HUMIDITY and given[_DAMPER]:
                        _add(total, value, damper[k], lanes)
                    else:
                        _add(total, value, weight[k], lanes)
                for n in range(lanes):
                    total[n] *= share[row, n]
            _follow_heights(sums, lift, height, trend, lapse, given)
            for row in range(ROWS):
                target = out[record, row, first : first + lanes]
                for n in range(lanes):
                    target[n] = sums[row, n]
        first += lanes


@formula
def _add(total: np.ndarray, value: float, weight: np.ndarray, lanes: int) -> None:
    for n in range(lanes):
        total[n] += value * weight[n]


@formula
def _weigh(
    weight: np.ndarray,
    rise: np.ndarray,
    reports: np.ndarray,
    lanes: int,
    share: np.ndarray,
    lift: np.ndarray,
) -> None:
    for n in range(lanes):
        share[n], lift[n] = 0.0, 0.0
    for k in range(len(reports)):
        if reports[k]:
            for n in range(lanes):
                share[n] += weight[k, n]
                lift[n] += weight[k, n] * rise[k, n]
    for n in range(lanes):
        share[n] = 1.0 / share[n] if share[n] > 0.0 else np.nan
        lift[n] *= share[n]


@formula
def _follow_heights(
    means: np.ndarray,
    lift: np.ndarray,
    height: np.ndarray,
    trends: np.ndarray,
    lapse: np.ndarray,
    given: tuple[bool, bool, bool],
) -> None:
    """A linear trend that is removed at the nodes and restored at a cell acts over `lift`."""
    lanes = len(height)
    if given[_LAPSE]:
        for n in range(lanes):
            means[AIR, n] -= lapse[n] * lift[AIR, n]
    else:
        for n in range(lanes):
            means[AIR, n] -= _cooling(trends, OF_AIR, lift[AIR, n], height[n])
            lapse[n] = trends[OF_AIR + RATE]
    for n in range(lanes):
        between = means[AIR, n] + 0.5 * lapse[n] * lift[PRESSURE, n]
        means[PRESSURE, n] -= GRAVITY / DRY_AIR_GAS_CONSTANT * lift[PRESSURE, n] / between
    if not given[_DAMPER]:
        for n in range(lanes):
            means[HUMIDITY, n] -= _cooling(trends, OF_DEW, lift[HUMIDITY, n], height[n])


@entry_point
def to_inputs(values: np.ndarray, relative: bool, first: int, stop: int) -> None:
    """Turn what was carried into the model's inputs, in place. No air is more than saturated."""
    for record in range(len(values)):
        air, pressure = values[record, AIR, first:stop], values[record, PRESSURE, first:stop]
        longwave = values[record, LONGWAVE, first:stop]
        humidity = values[record, HUMIDITY, first:stop]
        for n in range(stop - first):
            pressure[n] = fast_exp(pressure[n])
        for n in range(stop - first):
            squared = air[n] * air[n]
            longwave[n] *= STEFAN_BOLTZMANN * squared * squared
        for n in range(stop - first):
            dew_point = air[n] if relative else min(humidity[n], air[n])
            vapour, _ = saturation_pressure(dew_point, OVER_WATER)
            share = min(humidity[n], 1.0) if relative else 1.0
            humidity[n] = specific_humidity(share * vapour, pressure[n])
