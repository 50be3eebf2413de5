"""Arrays from other libraries behind the small part of netCDF4's interface that is read."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np


class _Described:
    def __init__(self, attributes: Mapping[str, Any]) -> None:
        self._attributes = attributes

    def __getattr__(self, name: str) -> Any:
        try:
            return self.__dict__["_attributes"][name]
        except KeyError:
            raise AttributeError(name) from None

    def ncattrs(self) -> list[str]:
        return list(self._attributes)

    def getncattr(self, name: str) -> Any:
        return self._attributes[name]


class Dataset(_Described):
    def __init__(self, attributes: Mapping[str, Any]) -> None:
        super().__init__(attributes)
        self.dimensions: dict[str, range] = {}
        self.variables: dict[str, Variable] = {}

    def add(
        self,
        name: str,
        dimensions: Sequence[str],
        values: Any,
        attributes: Mapping[str, Any],
        chunks: Sequence[int] | None = None,
    ) -> None:
        """`values` has a shape and a dtype, and is read only as it is indexed."""
        self.dimensions |= {
            each: range(n) for each, n in zip(dimensions, values.shape, strict=True)
        }
        self.variables[name] = Variable(self, name, tuple(dimensions), values, attributes, chunks)

    def __getitem__(self, name: str) -> "Variable":
        return self.variables[name]


class Variable(_Described):
    def __init__(
        self,
        dataset: Dataset,
        name: str,
        dimensions: tuple[str, ...],
        values: Any,
        attributes: Mapping[str, Any],
        chunks: Sequence[int] | None,
    ) -> None:
        super().__init__(attributes)
        self._dataset, self._values, self._chunks = dataset, values, chunks
        self.name, self.dimensions = name, dimensions
        self.shape, self.dtype = tuple(values.shape), values.dtype
        self.ndim, self.size = len(self.shape), int(np.prod(self.shape))

    def chunking(self) -> list[int] | None:
        return list(self._chunks) if self._chunks else None

    def group(self) -> Dataset:
        return self._dataset

    def __getitem__(self, index: Any) -> np.ndarray:
        return np.asarray(self._values[index])
