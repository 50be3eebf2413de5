"""From a run and a folder of snow maps to their scores."""

import contextlib
import datetime
import logging
import os
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path

import cftime
import numpy as np
import pandas as pd
import xarray as xr

from bmi_snow.analysis.evaluation.observations import Observations
from bmi_snow.analysis.evaluation.scores import COVERED
from bmi_snow.analysis.evaluation.sites import Site, open_site
from bmi_snow.analysis.evaluation.snow_maps import observed, skill
from bmi_snow.analysis.evaluation.snow_maps.dates import Taken
from bmi_snow.analysis.evaluation.snow_maps.files import MapFolder
from bmi_snow.analysis.evaluation.snow_maps.modelled import Finished, Modelled, Runs, seconds_of
from bmi_snow.analysis.results.calendars import SINCE_EPOCH
from bmi_snow.analysis.results.coordinates import ALTITUDE
from bmi_snow.analysis.results.files import open_result
from bmi_snow.config.loading import ConfigSource
from bmi_snow.errors import InputError
from bmi_snow.geo.grid import Grid
from bmi_snow.output.cf_grid import coordinates_of, dimensions_of
from bmi_snow.text.files import first_bytes, is_zarr

Source = ConfigSource | Site | xr.Dataset
Note = Callable[[str], None]

_OVERPASS = 11.0  # h of mean solar time, near which Sentinel-2, Landsat and Terra pass
_ONE_PASS = datetime.timedelta(hours=1)
_LOG = logging.getLogger("bmi_snow")


def score_table(source: Source, maps: Observations, schemes: Sequence[str] = ()) -> pd.DataFrame:
    """The scores by (scheme, date), of which the last is "pooled"."""
    return table_of(compare_maps(source, maps, schemes))


def table_of(result: xr.Dataset) -> pd.DataFrame:
    dates = [*result.indexes["time"].strftime("%Y-%m-%d %H:%M"), "pooled"]
    rows = np.concatenate([result["scores_by_time"], result["scores"].values[:, None]], axis=1)
    index = pd.MultiIndex.from_product([result["scheme"].values, dates], names=["scheme", "date"])
    return pd.DataFrame(rows.reshape(len(index), -1), index, list(skill.SCORES))


def is_finished_run(source: Source) -> bool:
    if not isinstance(source, str | os.PathLike) or source == "":
        return isinstance(source, xr.Dataset)
    path = Path(source)
    if path.is_dir():
        return is_zarr(path) or any(path.glob("tile_*_of_*.nc"))
    return path.is_file() and first_bytes(path, 4) in (b"\x89HDF", b"CDF\1", b"CDF\2", b"CDF\5")


def compare_maps(
    source: Source,
    maps: Observations,
    schemes: Sequence[str] = (),
    progress: Callable[[float], None] | None = None,
) -> xr.Dataset:
    folder, notes = MapFolder.of(maps), list[str]()
    taken = folder.maps(notes.append)
    with _opened(source, schemes) as run:
        grid = run.grid
        if not grid.is_placed:
            raise InputError(
                "Snow maps need a grid with coordinates. Give grid.dem, or grid.crs with "
                "grid.origin or with grid.y and grid.x."
            )
        seen = _seen_by_time(folder, _within(run, taken, notes.append), grid, notes.append)
        if all(np.isnan(each).all() for each in seen.values()):
            why = "No cell is 80 % clear in any map." * bool(seen)
            lines = (f"Nothing in {folder.path} can be scored. {why}".strip(), *notes[:10])
            raise InputError("\n".join(dict.fromkeys(lines)))
        notes = list(dict.fromkeys(notes))
        for note in notes:
            _LOG.warning("Snow maps: %s", note)
        times, snow = [seconds_of(each, run.calendar) for each in seen], []
        for n, scheme in enumerate(run.schemes):

            def report(done: float, before: int = n) -> None:
                if progress:
                    progress((before + done) / len(run.schemes))

            snow.append([each > COVERED["swe"] for each in run.swe(scheme, times, report)])
    result = _dataset(grid, run.schemes, seen, np.array(snow))
    return result.assign_attrs(
        title=f"{run.name} against {folder.path.name}", notes="\n".join(notes)
    )


@contextlib.contextmanager
def _opened(source: Source, schemes: Sequence[str]) -> Iterator[Modelled]:
    if isinstance(source, xr.Dataset):
        yield Finished(source, schemes, "the result")
    elif isinstance(source, str | os.PathLike) and is_finished_run(source):
        with open_result(Path(source)) as result:
            yield Finished(result, schemes, Path(source).name)
    else:
        yield Runs(open_site(source), schemes)


def _within(
    run: Modelled, taken: Mapping[Path, Taken], note: Note
) -> dict[Path, datetime.datetime]:
    """The maps that the run covers, with their times on its clock, the earliest first."""
    overpass = _OVERPASS
    if positions := run.grid.positions():
        east = np.angle(np.nanmean(np.exp(1j * np.radians(positions["longitude"]))), deg=True)
        overpass += (run.zone - east / 15 + 12) % 24 - 12
    first, last = (
        str(cftime.num2date(each, SINCE_EPOCH, run.calendar))[:16] for each in run.period
    )
    kept, left_out = {}, dict[str, list[str]]()
    for path, (day, utc) in taken.items():
        moment = datetime.datetime.combine(day, utc or datetime.time())
        moment += datetime.timedelta(minutes=round(60 * (run.zone if utc else overpass)))
        time = seconds_of(moment, run.calendar)
        if np.isnan(time):
            why = f"on a day that the {run.calendar} calendar lacks"
        elif not run.period[0] <= time <= run.period[1]:
            why = f"outside the run, {first} to {last}"
        elif not run.has_record_near(time):
            why = "over a day from any record of the output"
        else:
            kept[path] = moment
            continue
        left_out.setdefault(why, []).append(path.name)
    for why, names in left_out.items():
        more = f" and {len(names) - 3} more" * (len(names) > 3)
        note(f"Left out as {why}: {', '.join(names[:3])}{more}.")
    return dict(sorted(kept.items(), key=lambda each: each[1]))


def _seen_by_time(
    folder: MapFolder, moments: Mapping[Path, datetime.datetime], grid: Grid, note: Note
) -> dict[datetime.datetime, np.ndarray]:
    """The tiles of one pass are joined, so that no cell counts twice."""
    codings = observed.codings_for(folder, moments, grid, note)
    for meaning, count in Counter(each.meaning for each in codings.values()).items():
        note(f"{count} {'is' if count == 1 else 'are'} read as {meaning}.")
    passes: list[list[Path]] = []
    for path in codings:
        if passes and moments[path] - moments[passes[-1][0]] < _ONE_PASS:
            note("Maps of one time are joined, each cell from the one that sees most of it.")
            passes[-1].append(path)
        else:
            passes.append([path])
    found = {}
    for first, *others in passes:
        seen = observed.seen_in(folder, first, codings[first], grid)
        for path in others:
            seen = seen.joined(observed.seen_in(folder, path, codings[path], grid))
        found[moments[first]] = seen.snow()
    return found


def _dataset(
    grid: Grid, schemes: list[str], seen: Mapping[datetime.datetime, np.ndarray], snow: np.ndarray
) -> xr.Dataset:
    """`snow` is by (scheme, time, cell that runs)."""
    cells, maps = dimensions_of(grid), np.array(list(seen.values()))

    def spread(values: np.ndarray, before: tuple[str, ...], meaning: str) -> xr.Variable:
        whole = np.full((*values.shape[:-1], grid.size), np.nan, "f4")
        whole[..., grid.cells] = values
        shaped = whole.reshape((*values.shape[:-1], *grid.shape))
        return xr.Variable((*before, *cells), shaped, {"long_name": meaning, "units": "1"})

    counts = np.array([list(map(skill.counts, maps, each)) for each in snow])
    variables = {
        "observed_snow": spread(maps, ("time",), "1 snow, 0 bare, NaN not scored"),
        "snow": spread(snow, ("scheme", "time"), "1 snow, 0 bare, NaN masked"),
        "scores": xr.Variable(("scheme", "score"), skill.scores_of(counts.sum(1))),
        "scores_by_time": xr.Variable(("scheme", "time", "score"), skill.scores_of(counts)),
    }
    if grid.elevation is not None:
        variables[ALTITUDE] = xr.Variable(cells, grid.elevation.reshape(grid.shape), {"units": "m"})
    return xr.Dataset(
        variables,
        {
            **{each.name: each[1:] for each in coordinates_of(grid)},
            "scheme": pd.Index(schemes, dtype=object),
            "time": ("time", pd.DatetimeIndex(list(seen)), {"long_name": "local time of the map"}),
            "score": pd.Index(skill.SCORES, dtype=object),
        },
    )
