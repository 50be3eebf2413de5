"""Starting a model, or each of its members, from a saved state."""

from collections.abc import Set
from dataclasses import replace

import numpy as np

from bmi_snow.builder.assembly import assembly_for
from bmi_snow.builder.members import Members
from bmi_snow.config.loading import changed
from bmi_snow.config.schema import Config
from bmi_snow.errors import InputError
from bmi_snow.model.migration import chosen_parameters, with_new_state, writer_of
from bmi_snow.model.model import Model
from bmi_snow.model.snapshot import Snapshot
from bmi_snow.physics.snow.layering import LAYERING
from bmi_snow.physics.soil import SOIL
from bmi_snow.schemes import versions_of
from bmi_snow.schemes.assembly import Assembly


def start_from(
    saved: Snapshot, model: Model, config: Config, given: Set[str], members: Members | None
) -> None:
    """Start from `initial.restart`. The values that are `given` replace the saved ones.

    One that a host had set lasts, unless the members vary it.
    """
    assembly, state, replaced = model.assembly, model.state, {}
    if members:
        saved = overruled(saved, members.values.keys())
        processes = {name.lower() for name in members.options}  # as a configuration reads them
        replaced = {
            process: option
            for process, option in saved.options.items()
            if process in processes and option != assembly.options[process]
        }
    if replaced and writer_of(saved.version, saved.scheme) in versions_of(assembly.scheme):
        before = assembly_for(changed(config, {"options": replaced}), model.forcing)
        saved = _under_other_options(saved, before, assembly, replaced.keys())
    stated = (config.site.keys() | config.parameters.keys() | config.by_part) & given
    held = {name: model.engine.parameter(name).copy() for name in stated & {*saved.set_by_host}}
    model.restore(saved, given - {*saved.set_by_host}, with_clock=not config.initial.reset_clock)
    for name, values in sorted(held.items()):
        if _changed_cells(model, name, values).size:
            state.warnings.tell(
                f"{name} keeps the value that a host had set in {saved.label}, and not the "
                "configuration's. To change it, use set_value."
            )
    if not config.initial.reset_clock and saved.now > 0:
        state.warnings.if_forcing_is_cut(model.forcing, model.clock, saving=False)
    if replaced:
        state.apply(assembly.report)  # cover, for one, follows from the new formulas
    if "ice_thickness" in given:
        _renew_ice(saved.for_members(model.members, model.grid.size), model, config)


def _renew_ice(saved: Snapshot, model: Model, config: Config) -> None:
    """Replace the saved ice wherever the configuration gives another thickness than its run's."""
    cells = _changed_cells(model, "ice_thickness", saved.parameters["ice_thickness"])
    if not cells.size:
        return
    model.state.renew_ice(cells)
    if config.initial.reset_clock:
        model.state.open_budgets()
    model.state.warnings.tell(
        f"ice_thickness is not that of the run that wrote {saved.label}. Where it differs, it "
        "replaces the saved ice."
    )


def _changed_cells(model: Model, name: str, other: np.ndarray) -> np.ndarray:
    engine = model.engine
    differs = np.broadcast_to(engine.parameter(name) != engine.repeated(other), engine.size)
    return engine.cells[differs[engine.cells]]


def overruled(saved: Snapshot, parameters: Set[str]) -> Snapshot:
    """Return a state whose values of these parameters give way to a configuration's."""
    return replace(saved, set_by_host=tuple(sorted(set(saved.set_by_host) - parameters)))


def _under_other_options(
    saved: Snapshot, old: Assembly, new: Assembly, processes: Set[str]
) -> Snapshot:
    moved = {
        SOIL.name: old.ground.nodes != new.ground.nodes,
        LAYERING.name: old.column.layers != new.column.layers,
    }
    for process in sorted(processes):
        if moved.get(process):
            raise InputError(
                f"The option '{process}: {new.options[process]}' has other layers than "
                f"'{process}: {old.options[process]}', so it cannot start from {saved.label}."
            )
    values = with_new_state(saved.values, new.plan)
    chosen = chosen_parameters(
        saved.parameters, set(saved.set_by_host), old.all_defaults, new.all_defaults
    )
    options = saved.options | {process: new.options[process] for process in processes}
    return replace(saved, options=options, values=values, parameters=chosen)
