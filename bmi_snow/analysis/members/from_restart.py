"""Members that all start from the saved state of one cell."""

from collections.abc import Set
from dataclasses import replace

import numpy as np

from bmi_snow.config.grids import build_grid
from bmi_snow.config.loading import changed
from bmi_snow.config.schema import Config
from bmi_snow.errors import InputError
from bmi_snow.forcing.records import Forcing
from bmi_snow.geo.grid import Grid
from bmi_snow.model.migration import chosen_parameters, with_new_state
from bmi_snow.model.model import Model
from bmi_snow.model.restart_file import read_restart
from bmi_snow.model.setup import assembly_for
from bmi_snow.model.snapshot import Snapshot
from bmi_snow.physics.snow.layering import LAYERING
from bmi_snow.physics.soil import SOIL
from bmi_snow.schemes import versions_of
from bmi_snow.schemes.assembly import Assembly


def start_members(
    config: Config, records: Forcing | None, place: Grid, varied: Set[str], processes: Set[str]
) -> Model:
    """The model of the members at a place, which vary these parameters and processes."""
    if config.initial.restart is None:
        return Model(config, records)
    saved = yielding(read_restart(config.initial.restart), varied)
    assembly = assembly_for(config, records)
    replaced = {
        process: option
        for process, option in saved.options.items()
        if process in processes and option != assembly.options[process]
    }
    if replaced and saved.scheme in versions_of(assembly.scheme):
        before = assembly_for(changed(config, {"options": replaced}), records)
        saved = _under_other_options(saved, before, assembly, replaced.keys())
    grid = build_grid(config.grid, records.grid if records else None)
    saved = _spread(saved, place, grid)
    model = Model(config, records, restart=saved)
    if replaced:
        model.state.apply(assembly.report)  # cover, for one, follows from the new formulas
    return model


def yielding(saved: Snapshot, parameters: Set[str]) -> Snapshot:
    """A state whose values of these parameters give way to a configuration's."""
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


def _spread(saved: Snapshot, place: Grid, grid: Grid) -> Snapshot:
    if (saved.grid_type, tuple(saved.shape)) != (place.type, place.shape):
        raise InputError(
            f"{saved.label} is for a {saved.grid_type} grid of shape {tuple(saved.shape)}, "
            f"not for the site's one cell, a {place.type} grid of shape {place.shape}."
        )
    if not (np.array_equal(saved.y, place.y) and np.array_equal(saved.x, place.x)):
        raise InputError(f"{saved.label} is for a cell with other coordinates than the site's.")
    return replace(
        saved, grid_type=grid.type, shape=grid.shape, y=grid.y, x=grid.x,
        values={name: np.repeat(each, grid.size, axis=-1) for name, each in saved.values.items()},
        parameters={
            name: np.repeat(each, grid.size) if each.size > 1 else each  # by part
            for name, each in saved.parameters.items()
        },
    )  # fmt: skip
