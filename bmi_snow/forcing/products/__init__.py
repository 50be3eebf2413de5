"""The products that are known. Each module here declares a `Product`, and needs nothing else."""

import functools
import importlib
import pkgutil

from bmi_snow.forcing.product import Layout, Product
from bmi_snow.forcing.source import Source


@functools.cache
def every() -> dict[Product, str]:
    """Each with its module's docstring, which the manual shows."""
    names = sorted(each.name for each in pkgutil.iter_modules(__path__))
    modules = (importlib.import_module(f"{__name__}.{name}") for name in names)
    found = ((each, module.__doc__ or "") for module in modules for each in vars(module).values())
    return {each: remarks for each, remarks in found if isinstance(each, Product)}


@functools.lru_cache(maxsize=2**14)
def knows(name: str) -> bool:
    return any(product.knows(name) for product in every())


def layout_of(text: str) -> Layout | None:
    return next(filter(None, (product.layout(text) for product in every())), None)


def is_one_of_several(text: str) -> bool:
    return any(product.is_part(text) for product in every())


def site_names(ours: str) -> list[str]:
    return [name for product in every() for name in product.site_names.get(ours, "").split()]


def described_if_signed(source: Source) -> Source:
    """A file that names its own product has its own header, so it is described before a join."""
    product = next((each for each in every() if each.signed(source)), None)
    return product.describe(source) if product else source


def described(source: Source) -> Source:
    """Label a source by the product that recognises it and explains most of its columns."""
    fitting = [] if source.product else [each for each in every() if each.recognises(source)]
    if not fitting:
        return source
    return max(fitting, key=lambda each: each.quantities_in(source)).describe(source)
