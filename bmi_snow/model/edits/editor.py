"""Checking a value that is set, applying it, and leaving the cells consistent."""

import functools
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from bmi_snow.core.engine import Engine, Program, fields_of
from bmi_snow.core.evaluate import evaluate
from bmi_snow.errors import InputError
from bmi_snow.model.edits import amounts, pack, surroundings
from bmi_snow.model.edits.amounts import LEAST_AMOUNT, NEW_SNOW_DENSITY, Growth
from bmi_snow.model.edits.heat import WETTEST_SLUSH, Heat
from bmi_snow.model.edits.pack import Pack
from bmi_snow.model.edits.surroundings import Presence
from bmi_snow.model.warnings import Warnings
from bmi_snow.physics.snow.cover import SNOW_COVER
from bmi_snow.physics.snow.pack import BARE_DENSITY
from bmi_snow.quantities.constants import MELTING_POINT, WATER_DENSITY
from bmi_snow.quantities.limits import require_within
from bmi_snow.quantities.variables import BY_FIELD
from bmi_snow.schemes.assembly import Assembly

_AT_CONSTANT_MASS: dict[str, Callable[[Heat, np.ndarray], Pack]] = {
    "bulk_density": lambda heat, density: pack.with_density(heat.pack, density),
    "bulk_temperature": Heat.to_temperature,
    "temperature": Heat.to_layer_temperatures,
    "liquid_water": Heat.to_liquid,
    "snow_albedo": lambda heat, albedo: pack.with_albedo(heat.pack, albedo),
}
_AMOUNTS: dict[str, Callable[[Growth, np.ndarray], Pack]] = {
    "swe": Growth.to_amount,
    "swe_depth": lambda growth, depth: growth.to_amount(depth * WATER_DENSITY),
    "depth": Growth.to_depth,
}
_OF_THE_SOIL = ("soil_temperature", "soil_layer_temperature")
SETTABLE = (*_AMOUNTS, "cover", *_AT_CONSTANT_MASS, "canopy_snow", *_OF_THE_SOIL)


class Editor:
    def __init__(
        self,
        assembly: Assembly,
        engine: Engine,
        apply: Callable[[Program, np.ndarray], None],
        warnings: Warnings,
        outright: bool = False,
    ) -> None:
        """`outright` is for a first state, which has no history to stay close to."""
        self._assembly = assembly
        self._engine = engine
        self._apply = apply
        self._warnings = warnings
        self._outright = outright

    def edit(self, field: str, values: np.ndarray, cells: np.ndarray) -> None:
        """`values` are (cell,) or (layer, cell). A cell that has them already is left alone."""
        variable, present = BY_FIELD[field], self._engine[field][..., cells]
        if variable.units == "K":  # a host that rounds the melting point must not thaw the soil
            values = np.where(values == present.astype(np.float32), present, values)
        changes = np.atleast_2d(values != present).any(0)
        values, cells = values[..., changes], cells[changes]
        require_within(variable, values, cells)
        values = np.clip(values, *variable.valid)
        if not len(cells):
            return
        if field in _AT_CONSTANT_MASS:
            self._keep_mass(field, values, cells)
        elif field in _AMOUNTS:
            self._set_amount(_AMOUNTS[field](self._growth(cells), values), cells)
        elif field == "cover":
            self._set_cover(values, cells)
        elif field == "canopy_snow":
            self._set_canopy_snow(values, cells)
        else:
            self._set_soil(field, values, cells)
        self._apply(self._assembly.report, cells)

    def _put(self, snow: Pack, cells: np.ndarray, relayer: bool) -> tuple[Presence, Presence]:
        """Returns the snow as it was, and as it is."""
        column, engine = self._assembly.column, self._engine
        before = Presence.of(column, engine, cells)
        snow.put(engine, cells)
        if relayer:
            self._relayer(snow, cells)
        self._apply(self._assembly.report, cells)
        after = Presence.of(column, engine, cells)
        surroundings.follow(column, engine, cells, before, after)
        return before, after

    def _relayer(self, snow: Pack, cells: np.ndarray) -> None:
        self._apply(self._assembly.relayer, cells)
        # Layering may merge layers of next to no mass without their thickness.
        wanted, left = snow.thickness.sum(0), self._engine["thickness"][:, cells].sum(0)
        lost = left < wanted * (1.0 - 1e-12)
        self._engine["thickness"][:, cells[lost]] *= wanted[lost] / left[lost]

    def _tried(self, snow: Pack, program: Program, cells: np.ndarray) -> Pack:
        """What the program would make of that snow."""
        before = self._engine.table[:, cells]
        snow.put(self._engine, cells)
        self._apply(program, cells)
        found = Pack.of(self._engine, cells)
        self._engine.table[:, cells] = before
        return found

    def _diagnosed(self, snow: Pack, cells: np.ndarray) -> Pack:
        assembly = self._assembly
        return self._tried(snow, assembly.diagnose, cells) if assembly.column.diagnose() else snow

    def _parameter(self, name: str, cells: np.ndarray) -> np.ndarray:
        return np.broadcast_to(self._engine.parameter(name), self._engine.size)[cells]

    def _keep_mass(self, field: str, values: np.ndarray, cells: np.ndarray) -> None:
        """These mean nothing on bare ground."""
        amount = self._engine["swe"][cells]
        if field == "liquid_water" and (values >= amount).any():
            index = int(np.argmax(values >= amount))
            raise InputError(
                f"{BY_FIELD[field].name} is {values[index]:g} kg m-2 in cell {cells[index]}, but "
                f"must be less than the {amount[index]:g} kg m-2 of snow that it is a part of."
            )
        values, cells = values[..., amount > 0], cells[amount > 0]
        if not len(cells):
            return
        diagnosed = functools.partial(self._diagnosed, cells=cells)
        heat = Heat(Pack.of(self._engine, cells), diagnosed, self._outright)
        snow = _AT_CONSTANT_MASS[field](heat, values)
        if field == "liquid_water":
            self._warn_of_slush(snow, values, cells)
        # New layers would share out heat and liquid, and the value would not read back.
        change = self._put(snow, cells, relayer=self._outright or field == "bulk_density")
        if self._assembly.column.heatless:
            surroundings.take_snows_temperature(self._engine, cells, *change, self._outright)

    def _warn_of_slush(self, snow: Pack, wanted: np.ndarray, cells: np.ndarray) -> None:
        liquid = snow.liquid.sum(0)
        short = liquid < wanted * (1.0 - 1e-9)
        if short.any():
            first = int(np.argmax(short))
            self._warnings.once(
                "slush",
                f"{BY_FIELD['liquid_water'].name} is set to {wanted[first]:g} kg m-2 in cell "
                f"{cells[first]}, and becomes {liquid[first]:.4g}: slush is at most "
                f"{WETTEST_SLUSH:.0%} liquid.",
            )

    def _growth(self, cells: np.ndarray) -> Growth:
        present, options = Pack.of(self._engine, cells), self._assembly.options

        @functools.cache
        def bare() -> Pack:
            nothing = np.zeros_like(present.ice)
            cleared = replace(present, ice=nothing, liquid=nothing, thickness=nothing)
            found = self._tried(cleared, self._assembly.report, cells)
            if self._assembly.ground.inputs:
                hosts = np.minimum(self._engine["soil_temperature"][cells], MELTING_POINT)
                found.temperature[0] = np.where(np.isnan(hosts), found.temperature[0], hosts)
            return found

        density = np.full(len(cells), NEW_SNOW_DENSITY)
        if (options["compaction"], options["fresh_density"]) == ("none", "constant"):
            density = self._parameter("fresh_snow_density", cells)
        return Growth(present, bare, self._parameter("ice_specific_heat", cells), density)

    def _set_amount(self, snow: Pack, cells: np.ndarray) -> None:
        """A scheme that diagnoses liquid does so in the share of the snow that is added."""
        amount = snow.mass.sum(0)
        added = pack.ratio(np.maximum(amount - self._engine["swe"][cells], 0.0), amount)
        lacking = self._diagnosed(snow.wetted(np.zeros_like(snow.ice)), cells).liquid - snow.liquid
        self._put(snow.wetted(snow.liquid + added * np.maximum(lacking, 0.0)), cells, relayer=True)

    def _set_cover(self, wanted: np.ndarray, cells: np.ndarray) -> None:
        law = self._assembly.column.use(SNOW_COVER)
        names = fields_of(law) & set(self._engine.plan.parameters)
        parameters = {name: self._parameter(name, cells) for name in names}

        def cover_of(snow: Pack) -> np.ndarray:
            amount, depth = snow.mass.sum(0), snow.thickness.sum(0)
            density = np.where(amount > 0, amount / np.maximum(depth, LEAST_AMOUNT), BARE_DENSITY)
            bulk = {"swe": amount, "depth": depth, "bulk_density": density}
            given = {**parameters, **bulk, "liquid_water": snow.liquid.sum(0)}
            return evaluate(law, given, len(cells))["cover"]

        snow, missed = amounts.for_cover(self._growth(cells), cover_of, wanted)
        self._set_amount(snow, cells)
        if missed.any():
            first = int(np.argmax(missed))
            reached = cover_of(snow)[first]
            short = reached < wanted[first]
            outcome = (
                f"gives only {reached:.3g} there. It adds no snow past {amounts.DEEPEST:g} m."
                if short
                else f"jumps past that, to {reached:.3g}."
            )
            self._warnings.once(
                ("cover", short),
                f"{BY_FIELD['cover'].name} is set to {wanted[first]:g} in cell {cells[first]}, but "
                f"the law {self._assembly.options['snow_cover']!r} {outcome}",
            )

    def _set_canopy_snow(self, values: np.ndarray, cells: np.ndarray) -> None:
        name = BY_FIELD["canopy_snow"].name
        if "canopy_snow_capacity" not in self._assembly.defaults:
            raise InputError(f"{name} must be 0: {self._assembly.scheme.name!r} keeps none.")
        plants = self._parameter("forest_fraction", cells) * self._parameter(
            "leaf_area_index", cells
        )
        unheld = (values > 0) & (plants == 0)
        if unheld.any():
            first = int(np.argmax(unheld))
            raise InputError(
                f"{name} is {values[first]:g} kg m-2 in cell {cells[first]}, which has no trees."
            )
        self._engine["canopy_snow"][cells] = values

    def _set_soil(self, field: str, values: np.ndarray, cells: np.ndarray) -> None:
        engine = self._engine
        before = engine["soil_layer_temperature"][:, cells]
        if field == "soil_temperature":  # moves the layers that it is reported from
            near = np.array(engine.plan.constants["soil_weight"])[:, None] > 0
            values = before + near * (values - engine[field][cells])
            require_within(BY_FIELD["soil_layer_temperature"], values, cells)
        engine["soil_layer_temperature"][:, cells] = values
        if "soil_ice" in engine.plan.rows:
            ice = engine["soil_ice"][:, cells]
            self._apply(self._assembly.start_ground, cells)
            belonging, gradual = (
                engine["soil_ice"][:, cells],
                self._assembly.ground.freezes_gradually,
            )
            engine["soil_ice"][:, cells] = surroundings.ice_after(
                ice, belonging, before, values, gradual
            )
