"""The one line of steps that takes the weather from whoever supplies it to the cells.

1. `formats/` and `products/` read a file as it is, with its labels.
2. `preparation.py` interprets, checks and repairs it, and estimates what it lacks. `daily/` makes
   hours from days, for a daily host too.
3. `spatial/` carries the weather of stations, or any weather over a DEM, to each cell's height.
4. `feed.py` averages the records over the model's steps.
5. The step itself takes the weather to each part's height, perturbs it for each member, and
   divides rain from snow. An hourly host's weather enters here.

`open_forcing` takes the first three, and `read_forcing` returns their result. The synthetic winter
needs none of them.
"""

from dataclasses import replace

import numpy as np

from bmi_snow.errors import InputError
from bmi_snow.forcing.interpretation import source_of
from bmi_snow.forcing.preparation import prepare
from bmi_snow.forcing.records import Forcing
from bmi_snow.forcing.request import Request, SiteValues
from bmi_snow.forcing.source import Source


def open_forcing(request: Request, span: slice | None = None, at_once: bool = False) -> Forcing:
    """Return the weather of files or a dataset, for all cells or for a `span` of them.

    Unless it is asked for `at_once`, most of a large grid is left to be checked as it is read.
    """
    if request.settings.stations:
        from bmi_snow.forcing.spatial.from_stations import gather  # loads SciPy

        return gather(request, span).forcing
    source = source_of(request, None if request.over_dem else span)
    done = source.prepared
    if done and done.carried:
        return _already_carried(source, request, span)
    if request.over_dem and not (done and done.over_dem):
        from bmi_snow.forcing.spatial.downscaling import downscaled

        return downscaled(source, request, span, at_once)
    return prepare(source, request, at_once)[0]


def _already_carried(source: Source, request: Request, span: slice | None) -> Forcing:
    """Take the weather as it is, if it was carried to the cells and heights that the run has."""
    advice = "Call read_forcing with this configuration, or with the original file and no grid."
    if request.over_dem:
        own, dem = source.grid, request.grid_for(None)
        if own.shape != dem.shape or not all(
            np.allclose(*each, rtol=1e-9) for each in ((own.y, dem.y), (own.x, dem.x))
        ):
            raise InputError(f"{source.label} is for other cells than those of grid.dem. {advice}")
        source = replace(source_of(request, span), grid=dem.tile(span))
        request = replace(request, grid_for=lambda _: source.grid)
    site = dict(source.site)
    heights = site.pop("forcing_elevation")
    wanted = request.place_of_cells(request.grid_for(source.grid)).get("elevation", heights)
    if (np.abs(wanted - heights) > 0.01).any():
        raise InputError(f"{source.label} was carried to other heights than the cells'. {advice}")
    zone_only = SiteValues(["utc_offset"] * ("utc_offset" in request.site), request.site.read)
    forcing = prepare(replace(source, site=site), replace(request, site=zone_only), False)[0]
    note = "The weather is already at each cell's height, so it is not carried again."
    return replace(forcing, carried_to=heights, notes=list(dict.fromkeys([*forcing.notes, note])))
