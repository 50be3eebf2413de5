"""The former paths of modules that pickles name, so that those pickles still open."""

import importlib
import sys
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

MODULES = {
    "bmi_snow.analysis.running.kept_results": "bmi_snow.analysis.results.in_memory",
    "bmi_snow.analysis.running.lazy_results": "bmi_snow.analysis.results.files",
    "bmi_snow.analysis.running.on_demand": "bmi_snow.analysis.results.lazy",
    "bmi_snow.analysis.running.stored_results": "bmi_snow.analysis.results.stores",
}


class _Redirect(MetaPathFinder, Loader):
    def find_spec(self, name: str, *_: object, **__: object) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MODULES else None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(MODULES[module.__name__])


def install() -> None:
    """Make each former path import the present module, which is loaded only then."""
    sys.meta_path.append(_Redirect())
