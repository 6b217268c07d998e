"""The kinds of graph that a caller may give. Each knows how to cross to Java, and how to hold a result."""

from __future__ import annotations

import os
import sys
from typing import Any

import numpy as np
from scipy import sparse

from ohmic._arrays import is_tensor
from ohmic._inputs.base import GraphOptions, Input
from ohmic._inputs.edge_index import EdgeIndexInput
from ohmic._inputs.file import FileInput
from ohmic._inputs.matrix import DenseInput, SparseInput, SquareFrameInput
from ohmic._inputs.network import NetworkXInput
from ohmic._inputs.table import ArrowInput, PandasInput

__all__ = ["GraphOptions", "Input", "input_of", "kind_of"]


def input_of(graph: Any, options: GraphOptions, directed: bool = False) -> Input:
    kind = kind_of(graph)
    for name in options:
        if name not in GraphOptions.__annotations__:
            raise TypeError(f"unexpected keyword argument {name!r}")
        if name not in kind.OPTIONS:
            raise ValueError(f"{name} has no meaning for {kind.NAME}")
    return kind(graph, options, bool(directed))


def kind_of(graph: Any) -> type[Input]:
    if isinstance(graph, (str, os.PathLike)):
        return FileInput
    if sparse.issparse(graph):
        return SparseInput
    if isinstance(graph, np.ndarray) or is_tensor(graph):
        shape = tuple(graph.shape)
        return EdgeIndexInput if len(shape) == 2 and shape[0] == 2 and shape[1] != 2 else DenseInput
    if isinstance(graph, tuple) and len(graph) == 2:
        return EdgeIndexInput
    if _is_instance(graph, "networkx", "Graph"):
        return NetworkXInput
    if _is_instance(graph, "pandas", "DataFrame"):
        return SquareFrameInput if SquareFrameInput.suits(graph) else PandasInput
    if _is_instance(graph, "pyarrow", "Table") or _is_instance(graph, "pyarrow", "RecordBatch"):
        return ArrowInput
    raise TypeError(
        "a graph must be a SciPy or NumPy matrix, a NetworkX graph, a pandas or Arrow table of edges,"
        f" a tuple (edge_index, edge_weight) or a path, not {type(graph).__name__}"
    )


def _is_instance(value: object, module: str, name: str) -> bool:
    """Imports nothing: no value can be of a library that has not been imported."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))
