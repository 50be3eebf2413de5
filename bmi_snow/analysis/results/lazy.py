"""Datasets whose values are fetched when asked for."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import xarray as xr
from xarray import backends
from xarray.core import indexing


@dataclass
class _OnDemand(backends.BackendArray):
    read: Callable[[tuple[Any, ...]], np.ndarray]
    shape: tuple[int, ...]
    dtype: np.dtype

    def __getitem__(self, key: Any) -> Any:
        support = indexing.IndexingSupport.BASIC
        return indexing.explicit_indexing_adapter(key, self.shape, support, self.read)


def on_demand(
    read: Callable[[tuple[Any, ...]], np.ndarray], shape: tuple[int, ...], dtype: np.dtype
) -> Any:
    """Data for a variable. `read` takes a number or a slice for each dimension."""
    return indexing.LazilyIndexedArray(_OnDemand(read, shape, dtype))


def editable(data: Any) -> Any:
    """Keep lazy data once it is loaded, so that an edit lasts, as it does in an opened file."""
    return indexing.MemoryCachedArray(indexing.CopyOnWriteArray(data))


def decoded(variables: Mapping[Any, xr.Variable], attributes: Mapping[Any, Any]) -> xr.Dataset:
    """As xarray would open a file of these."""
    dataset = xr.open_dataset(backends.InMemoryDataStore(variables, attributes), engine="store")
    dataset.encoding["unlimited_dims"] = {"time"} & set(dataset.dims)
    return dataset
