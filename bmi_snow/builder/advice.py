"""Warnings about a configuration that runs, but perhaps not as its user thinks."""

from collections.abc import Set

from bmi_snow.builder.assembly import lapses
from bmi_snow.builder.parameters import spent_on_forcing
from bmi_snow.config.schema import Config
from bmi_snow.model.model import Model
from bmi_snow.model.warnings import OF_THE_FOREST, defaults_that_matter
from bmi_snow.physics.registry import PARAMETERS

_DECIDING_RATES = ("temperature_lapse_rate", "precipitation_gradient")


def advise(model: Model, config: Config, given: Set[str], resumed: bool) -> None:
    """Warn of a new model's settings. `given` names the values that are not defaults."""
    warnings, assembly, forcing = model.state.warnings, model.assembly, model.forcing
    if forcing and config.forcing and not config.forcing.synthetic and not config.initial.restart:
        given_or_idle = {*given, *["longitude"] * forcing.times.solar_time}
        for note in defaults_that_matter(given_or_idle, assembly):
            model.notes.append(note)
            if not resumed:
                warnings.once("defaults", f"Forcing: {note}")
    if assembly.land.slopes and not model.notes and not resumed:
        warnings.if_unplaced(given, bool(forcing or config.time.start))
    if on_rates := _on_fixed_rates(model, config):
        model.notes.append(on_rates)
        if not resumed:
            warnings.tell(on_rates)
    if config.inputs.daily and config.grid.dem:
        model.notes.append("Each cell's hours are made at its own position, and a file's at one.")
    _warn_of_idle_values(model, config)
    calendar = model.clock.start.calendar
    if config.time.dated_units and calendar not in ("standard", "proleptic_gregorian"):
        warnings.tell(
            f"time.dated_units cannot state the {calendar} calendar. Tell the host of it."
        )


def _on_fixed_rates(model: Model, config: Config) -> str | None:
    """Say where the step's fixed lapse rates act, although the same run by another way has others.

    A host's precipitation must reach the ground whole unless it asks otherwise, and a cell's parts
    follow parameters that can be calibrated. So neither takes the monthly rates.
    """
    forcing = model.forcing
    lacking = [
        name for name in _DECIDING_RATES if name not in {*config.parameters, *config.by_part}
    ]
    if not lacking or not lapses(config, forcing):
        return None
    if forcing is None and config.grid.dem:
        what, other = "A host's weather is carried to the cells of grid.dem", "A file's"
    elif forcing and forcing.carried:
        what, other = "The weather is carried from each cell to its parts", "That of a point"
    else:
        return None
    rates = " and ".join(f"{name} {model.engine.parameter(name)[0]:g}" for name in lacking)
    return (
        f"{what} with {rates}. {other} follows monthly rates instead. To have the two alike, give "
        f"{' and '.join(lacking)} under 'parameters'."
    )


def _warn_of_idle_values(model: Model, config: Config) -> None:
    warnings, assembly, engine = model.state.warnings, model.assembly, model.engine
    site, spent = {*config.site, *config.by_part}, spent_on_forcing(config, model.forcing)
    # A position is not among these, because the forcing's estimates and the seasons use it.
    described = [name for name in OF_THE_FOREST if name in site]
    parameters = (*config.parameters, *sorted(config.by_part & PARAMETERS.keys()))
    warnings.if_idle((*described, *(name for name in parameters if name not in spent)), assembly)
    warnings.if_bare_trees_are_dense(site, assembly, engine)
    if "forest_fraction" not in config.site and not engine.as_stored("forest_fraction").any():
        warnings.if_treeless(described, assembly)
