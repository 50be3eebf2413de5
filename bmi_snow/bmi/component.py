"""The component that a host drives."""

import os
from pathlib import Path
from typing import Any

import numpy as np

from bmi_snow.bmi.grids import GRID_AXES, BmiGrids, fill
from bmi_snow.builder.assembly import host_inputs
from bmi_snow.builder.models import Builder
from bmi_snow.config.loading import ConfigSource, load_config
from bmi_snow.config.schema import Config
from bmi_snow.errors import OrderError
from bmi_snow.model.access import Access, checked_indices, describe
from bmi_snow.model.migration import writer_of
from bmi_snow.model.model import Model
from bmi_snow.model.parts_access import access_to
from bmi_snow.model.snapshot import Snapshot
from bmi_snow.quantities.variables import BY_FIELD, MOUNTAINS, OUTPUTS
from bmi_snow.runs.loop import Run

# For pymt. A wheel has the folder inside the package, and a checkout beside it.
_META = Path(__file__).parent.parent / "meta"
_NO_CONFIG = Config()


class BmiSnow(BmiGrids):
    """The snow model, with every call of the Basic Model Interface 2.0.

    Values are flat float64 arrays with one entry for each cell, and time is in seconds from 0. A
    call that is refused raises `BmiSnowError` and leaves the model as it was. The calls that are
    described here go beyond the standard, or have more to say than it does.
    """

    METADATA = str(_META if _META.is_dir() else _META.parent.parent / "meta")

    def __init__(self) -> None:
        self._config = _NO_CONFIG
        self._run: Run | None = None
        self._access: Access | None = None

    def initialize(self, config_file: ConfigSource = None) -> None:
        """Start the model.

        Args:
            config_file: The path of a YAML file, or a mapping with the same keys. "" or None runs
                the built-in synthetic winter.

        Raises:
            BmiSnowError: The configuration or its files cannot be used, or the model is running.
        """
        if self._run is not None:
            raise OrderError("The model is already initialized. Call finalize first.")
        self._start(load_config(config_file))

    def _start(self, config: Config, resumed: Snapshot | None = None) -> None:
        model = Builder().model(config, resumed=resumed)
        access, observers = access_to(model, config.extra_outputs), []
        if config.output:
            from bmi_snow.builder.output import output_to_file  # loads NetCDF

            observers.append(output_to_file(model, config))
        self._config, self._run, self._access = config, Run(model, *observers), access

    def update(self) -> None:
        """Take one step.

        Raises:
            BmiSnowError: An input is not set or is outside its range, or the run has ended.
        """
        run = self._run or self._driven
        run.update()
        if run.model.parts:
            self._values.refresh()

    def update_until(self, time: float) -> None:
        """Advance to a time in s, with a shorter last step if it lies between steps."""
        try:
            self._running.check_forcing_until(float(time))
            self._driven.update_until(float(time))
        finally:
            self._values.refresh()

    def finalize(self) -> None:
        """Write what is left of the output, and let go of the model."""
        run, self._config, self._run, self._access = self._run, _NO_CONFIG, None, None
        if run:
            run.close()

    def get_state(self) -> dict[str, Any]:
        """A copy of all that `set_state` needs to return to this moment, bit for bit."""
        return vars(self._running.snapshot())

    def set_state(self, state: dict[str, Any]) -> None:
        """Return to the moment of a `get_state`. A state of another model is refused."""
        self._restore(Snapshot.from_mapping(state))

    def save_state(self, path: str | os.PathLike[str]) -> None:
        """Write a restart file, for `load_state` or the configuration's `initial.restart`."""
        from bmi_snow.builder.output import refuse_overwriting_run
        from bmi_snow.runs.restart_file import write_restart

        model = self._running
        refuse_overwriting_run(Path(path), model, self._config)
        write_restart(Path(path), model.snapshot())
        model.state.warnings.if_forcing_is_cut(model.forcing, model.clock, saving=True)

    def load_state(self, path: str | os.PathLike[str]) -> None:
        """Go on from a file of `save_state`. One that is damaged or does not fit is refused."""
        from bmi_snow.runs.restart_file import read_restart

        self._restore(read_restart(Path(path)))

    def _restore(self, snapshot: Snapshot) -> None:
        self._driven.restore(snapshot)
        self._values.refresh()

    def __getstate__(self) -> dict[str, Any]:
        """A copy or a pickle goes on from the same moment, but writes no output."""
        if self._run is None:
            return {"config": None}
        config = self._config.model_dump(
            mode="json", exclude_unset=True, exclude={"initial", "output"}
        )
        config["time"] = {**(config.get("time") or {}), "start": None}
        forcing = self._config.forcing
        if forcing and forcing.data:
            config["forcing"]["data"] = forcing.data.content
        return {"config": config, "state": self.get_state()}

    def __setstate__(self, saved: dict[str, Any]) -> None:
        BmiSnow.__init__(self)
        if saved["config"] is not None:
            snapshot = Snapshot.from_mapping(saved["state"])
            # A copy goes on as it was, even if its scheme has since had a new version.
            config = {**saved["config"], "scheme": writer_of(snapshot.version, snapshot.scheme)}
            self._start(load_config(config), snapshot)

    @property
    def _driven(self) -> Run:
        if self._run is None:
            raise _not_running()
        return self._run

    @property
    def _running(self) -> Model:
        return (self._run or self._driven).model

    @property
    def _values(self) -> Access:
        if self._access is None:
            raise _not_running()
        return self._access

    def get_component_name(self) -> str:
        return "bmi-snow"

    def get_input_item_count(self) -> int:
        return len(self.get_input_var_names())

    def get_output_item_count(self) -> int:
        return len(self.get_output_var_names())

    def get_input_var_names(self) -> tuple[str, ...]:  # type: ignore[override]
        """The names that the host must set. With a `forcing`, the weather is not among them."""
        fields = self._run.model.host_inputs if self._run else host_inputs(self._config)
        return tuple(BY_FIELD[field].name for field in fields)

    def get_output_var_names(self) -> tuple[str, ...]:  # type: ignore[override]
        inputs = self._run.model.host_inputs if self._run else ()
        kept = self._run.model.assembly.plan.rows if self._run else ()
        listed = (*OUTPUTS, *(each for each in MOUNTAINS if each.field in kept))
        usual = (each.name for each in listed if each.field not in inputs)
        return tuple(dict.fromkeys((*usual, *self._config.extra_outputs)))

    def get_var_grid(self, name: str) -> int:
        return GRID_AXES.index(describe(name).axis)

    def get_var_type(self, name: str) -> str:
        describe(name)
        return "float64"

    def get_var_units(self, name: str) -> str:
        return describe(name).units

    def get_var_itemsize(self, name: str) -> int:
        return np.dtype(self.get_var_type(name)).itemsize

    def get_var_nbytes(self, name: str) -> int:
        return self.get_var_itemsize(name) * self.get_grid_size(self.get_var_grid(name))

    def get_var_location(self, name: str) -> str:
        describe(name)
        return "node"

    def get_current_time(self) -> float:
        return self._running.clock.now

    def get_start_time(self) -> float:
        return 0.0

    def get_end_time(self) -> float:
        """The end of the run in s, or the largest float if nothing ends it."""
        return self._running.clock.end

    def get_time_units(self) -> str:
        """Plain seconds, unless the configuration's `time.dated_units` asks for their date."""
        if not self._config.time.dated_units:
            return "s"
        model = self._running
        return model.clock.dated_units(model.engine.parameter("utc_offset"))

    def get_time_step(self) -> float:
        return self._running.clock.step

    def get_value(self, name: str, dest: np.ndarray) -> np.ndarray:
        if getattr(dest, "ndim", 1) > 1:
            self._values.require_shape(name, dest.shape)
        return fill(dest, self._values.pointer(name), name)

    def get_value_ptr(self, name: str) -> np.ndarray:
        """A live array, which each step updates. Only those of inputs can be written to."""
        return self._values.pointer(name)

    def get_value_at_indices(self, name: str, dest: np.ndarray, inds: np.ndarray) -> np.ndarray:
        values = self._values.pointer(name)
        self._values.require_shape(name, np.shape(dest), inds)
        return fill(dest, values[checked_indices(name, inds, len(values))], name)

    def set_value(self, name: str, src: np.ndarray) -> None:
        """Set an input, a parameter or the state.

        Args:
            name: The name of a variable, a parameter or a site value.
            src: One value for all cells, or one for each, in the units of `get_var_units`.

        Raises:
            BmiSnowError: The name is unknown or cannot be set, the shape is wrong, or a value is
                outside its range.
        """
        self._values.set(name, src)

    def set_value_at_indices(self, name: str, inds: np.ndarray, src: np.ndarray) -> None:
        self._values.set(name, src, inds)


def _not_running() -> OrderError:
    return OrderError("The model is not running: call initialize first, and finalize last.")
