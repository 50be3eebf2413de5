"""The parameters and the initial state of every cell."""

from collections.abc import Mapping

import numpy as np

from bmi_snow.builder.cell_values import Tell, cell_values
from bmi_snow.config.schema import Config, Initial
from bmi_snow.core.engine import Plan
from bmi_snow.errors import InputError, unknown
from bmi_snow.forcing.records import Forcing
from bmi_snow.geo.grid import Grid
from bmi_snow.model.edits.initial import INITIAL_FIELDS
from bmi_snow.model.model import Domain
from bmi_snow.physics.registry import PARAMETERS, SITE, SITE_AND_PARAMETERS
from bmi_snow.physics.site import OF_A_SLOPE
from bmi_snow.physics.weather.adjustment import LAPSE_RATES
from bmi_snow.quantities.variables import BY_FIELD, PUBLIC
from bmi_snow.terrain.subgrid import ByName, Division


def spent_on_forcing(config: Config, forcing: Forcing | None) -> set[str]:
    """Return the names that have already taken the forcing to the cells' heights."""
    if forcing is None or not forcing.carried:
        return set()
    rates = () if "elevation" in config.by_part else LAPSE_RATES  # the parts need them again
    return {"forcing_elevation", *rates}


def parameter_values(
    config: Config,
    domain: Domain,
    forcing: Forcing | None,
    plan: Plan,
    by_member: Mapping[str, np.ndarray],
    tell: Tell,
) -> ByName:
    """Return each value that is given: one number, or one for each place or each cell.

    A name in `by_member` has those values in place of the configuration's. Everything that follows
    from it then does so for each member, as it would in that member's own run.
    """
    values = _of_places(config, domain.grid, forcing, by_member, tell)
    if domain.division:
        values = _of_parts(config, values, domain.division, forcing, tell)
    if domain.relief:
        values |= {name: getattr(domain.relief, name) for name in OF_A_SLOPE}
    if "aspect" not in values and np.any(values.get("slope", 0.0)):
        raise InputError("site.slope needs site.aspect: the degrees clockwise from north it faces.")
    if "ice_thickness" in values:  # maps of glaciers leave the land between them blank
        values["ice_thickness"] = np.nan_to_num(values["ice_thickness"], posinf=np.inf)
    return {
        name: each if each.ndim == 1 else np.broadcast_to(each, domain.shape).ravel()
        for name, each in values.items()
        if name in plan.parameters or name not in OF_A_SLOPE
    }


def _of_places(
    config: Config,
    grid: Grid,
    forcing: Forcing | None,
    by_member: Mapping[str, np.ndarray],
    tell: Tell,
) -> ByName:
    values, spent = dict(forcing.site) if forcing else {}, spent_on_forcing(config, forcing)
    for section, table, other in (("site", SITE, "parameters"), ("parameters", PARAMETERS, "site")):
        for name, value in getattr(config, section).items():
            if name in SITE_AND_PARAMETERS and name not in table:
                raise InputError(f"{name} belongs under '{other}', not '{section}'.")
            if name not in table:
                raise unknown(f"key in '{section}':", name, table)
            if name in spent:
                continue
            units, choices = table[name].units, table[name].choices
            own = by_member.get(name)
            values[name] = (
                cell_values(name, value, grid, units, choices, tell)
                if own is None
                else own[:, None]
            )
    if "forcing_elevation" in config.site.keys() - spent and "elevation" not in config.site:
        values["elevation"] = values["forcing_elevation"]
    for name, position in grid.positions().items():
        # With a crs, one station's position does not stand for that of every cell.
        of_station = grid.crs and grid.projection and forcing and forcing.grid.size == 1
        if name not in values or (of_station and name not in config.site):
            values[name] = position
    if grid.elevation is not None:
        values |= {"elevation": grid.elevation, **grid.positions()}
    return values


def _of_parts(
    config: Config, of_places: ByName, division: Division, forcing: Forcing | None, tell: Tell
) -> ByName:
    for section in ("site", "parameters"):
        for name in (division.values.keys() - {"elevation"}) & getattr(config, section).keys():
            raise InputError(f"{name} is given under both '{section}' and 'subgrid'. Remove one.")
    place, carried = division.place(), forcing is not None and forcing.carried
    values = {**place, **of_places}
    if "elevation" in division.values and (carried or "forcing_elevation" not in values):
        values["forcing_elevation"] = values["elevation"]
        if "elevation" not in of_places:
            tell(
                "The weather is taken to hold at the parts' mean elevation, "
                f"{np.nanmean(place['elevation']):.0f} m. If not, give site.forcing_elevation."
            )
    return values | {name: each[:, None] for name, each in division.values.items()}


def initial_values(config: Config, grid: Grid, plan: Plan, tell: Tell) -> ByName:
    known = [BY_FIELD[field].name for field in (*INITIAL_FIELDS, "soil_temperature")]
    values = {}
    for name, value in config.initial.values.items():
        if name not in known:
            raise unknown("key in 'initial':", name, (*known, *Initial.model_fields))
        variable = PUBLIC[name]
        if variable.axis is None:
            values[variable.field] = cell_values(name, value, grid, variable.units, tell=tell)
            continue
        count = plan.sizes[variable.axis]
        if not count or not isinstance(value, list | tuple) or len(value) != count:
            raise InputError(f"initial.{name} must be a list of this soil's {count} layers.")
        layers = (cell_values(name, each, grid, variable.units, tell=tell) for each in value)
        values[variable.field] = np.array(np.broadcast_arrays(*layers))
    return values
