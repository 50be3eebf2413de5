"""Warnings about a model that runs, but perhaps not as its user thinks."""

import logging
from collections.abc import Container, Iterable, Mapping

import numpy as np

from bmi_snow.clock import Clock
from bmi_snow.core.engine import Engine
from bmi_snow.forcing.records import Forcing
from bmi_snow.physics.canopy.gaps import TREES
from bmi_snow.physics.registry import SITE
from bmi_snow.physics.site import FOREST_TYPES
from bmi_snow.schemes.assembly import Assembly

_LOG = logging.getLogger("bmi_snow")
OF_THE_FOREST = ("forest_type", "canopy_height", "leaf_area_index")
_SELDOM_RIGHT = ("latitude", "longitude", "temperature_height", "wind_height")


def defaults_that_matter(given: Container[str], assembly: Assembly) -> list[str]:
    """Return a note on the position and sensor heights that are read but not given."""
    names = [n for n in _SELDOM_RIGHT if n not in given and n not in assembly.idle]
    values = ", ".join(f"{name} {SITE[name].default:g}" for name in names)
    return [f"These are defaults, not the site's: {values}. Give them under 'site'."] * bool(names)


class Warnings:
    """Logs each warning once. All the models of one job share it."""

    def __init__(self, muted: bool = False, said: Iterable[object] = ()) -> None:
        self._said = set(said)
        self._muted = muted

    def once(self, about: object, message: str) -> None:
        if about not in self._said and not self._muted:
            self._said.add(about)
            _LOG.warning("%s", message)

    def tell(self, note: str) -> None:
        self.once(note, note)

    def if_idle(self, names: Iterable[str], assembly: Assembly) -> None:
        """Warn of site values and parameters that are given, and that no stage reads."""
        scheme = assembly.scheme.name
        for name in names:
            if name in assembly.idle:
                section = "site" if name in SITE else "parameters"
                self.once((scheme, name), f"{section}.{name} has no effect in scheme {scheme!r}.")

    def if_unplaced(self, given: Container[str], dated: bool) -> None:
        """Warn of a slope without a place or a date, on which its sun depends."""
        names = [name for name in ("latitude", "longitude") if name not in given]
        if names:
            values = " and ".join(f"{name} {SITE[name].default:g}" for name in names)
            self.once("unplaced", f"The sun on the slope is that of {values}. Give the site's.")
        if not dated:
            self.once("undated", "The sun on a slope needs the date. Give time.start.")

    def if_other_heights(self, saved: Mapping[str, np.ndarray], engine: Engine, label: str) -> None:
        ours, theirs = engine.as_stored("elevation"), saved.get("elevation")
        comparable = theirs is not None and theirs.size in (1, engine.places)
        if comparable and (np.abs(ours - theirs) > 0).any():
            self.once("heights", f"{label} is from a DEM with other heights. Its snow is kept.")

    def if_forcing_is_cut(self, forcing: Forcing | None, clock: Clock, saving: bool) -> None:
        """Warn of a restart so near an end of its forcing that the estimates there are others."""
        if forcing is None:
            return
        times, now, side = forcing.times, clock.date_at(clock.now), "ends" if saving else "begins"
        apart = (times.end - now if saving else now - times.start).total_seconds()
        if apart < times.margins[saving]:
            self.tell(
                f"The forcing {side} within a day of the restart, and its estimates need the "
                "weather around each hour. So the result differs a little from an unbroken run's. "
                "To avoid that, give a day more of forcing on that side, and no time limit there."
            )

    def if_bare_trees_are_dense(
        self, given: Container[str], assembly: Assembly, engine: Engine
    ) -> None:
        if "leaf_area_index" in given or "stem_clumping" not in assembly.defaults:
            return
        leafless = [code for code, name in enumerate(FOREST_TYPES) if TREES[name].leafless == 1]
        if any((engine.as_stored("forest_type") == code).any() for code in leafless):
            self.once(
                "leafless",
                f"site.leaf_area_index is the default, {SITE['leaf_area_index'].default:g}, which "
                "is that of evergreens. Give the winter's area of stems, which is about 1.",
            )

    def if_treeless(self, names: Iterable[str], assembly: Assembly) -> None:
        """Warn of a forest that is described, and has not been given any area."""
        for name in names:
            if name in OF_THE_FOREST and name not in assembly.idle:
                self.once(name, f"site.{name} has no effect until site.forest_fraction is given.")

    def if_outgrown(self, assembly: Assembly, engine: Engine) -> bool:
        """Warn of too much snow for the scheme, and return whether to stop looking."""
        if assembly.column.outgrown is None:
            return True
        (most, reason), scheme = assembly.column.outgrown, assembly.scheme.name
        beyond = engine["swe"] > most
        if beyond.any():
            self.once(
                (scheme, "outgrown"),
                f"The snow in cell {np.argmax(beyond) % engine.places} has passed {most:g} kg m-2, "
                f"which is too much for scheme {scheme!r}. {reason}",
            )
        return bool(beyond.any())
