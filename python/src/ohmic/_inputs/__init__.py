"""The kinds of graph that a caller may give. Each knows how to cross to Java, and how to hold a result."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse

from ohmic._arrays import is_tensor
from ohmic._inputs.base import GraphOptions, Input, is_instance, is_path
from ohmic._inputs.edge_index import EdgeIndexInput
from ohmic._inputs.file import FileInput
from ohmic._inputs.frames import Frame
from ohmic._inputs.grid import GridInput
from ohmic._inputs.implied import MembershipsInput, PointsInput
from ohmic._inputs.layout import Grid, layout_of
from ohmic._inputs.matrix import DenseInput, SparseInput
from ohmic._inputs.network import NetworkXInput
from ohmic._inputs.raster import RasterInput
from ohmic._inputs.table import TableInput
from ohmic._options import at_most_one

__all__ = ["GraphOptions", "Input", "as_frame", "input_of", "kind_of"]


def input_of(graph: Any, options: GraphOptions, directed: bool = False) -> Input:
    at_most_one(points=options.get("points"), memberships=options.get("memberships"))
    graph = as_frame(graph)
    kind = PointsInput if options.get("points") else MembershipsInput if options.get("memberships") else kind_of(graph)
    kind = RasterInput if options.get("cells") and kind in (DenseInput, EdgeIndexInput) else kind
    _check(options, kind)
    if kind is not TableInput:
        return kind(graph, options, bool(directed))
    layout = layout_of(graph, options)
    if not isinstance(layout, Grid):
        return TableInput(graph, layout, options, bool(directed))
    _check(options, GridInput)
    return GridInput(graph, layout, options, bool(directed))


def as_frame(graph: Any) -> Any:
    """A table as a Frame, and anything else as it is. A library is imported only for its own tables."""
    if is_instance(graph, "pandas", "DataFrame"):
        from ohmic._inputs.pandas_frame import PandasFrame

        return PandasFrame(graph)
    is_arrow = is_instance(graph, "pyarrow", "Table") or is_instance(graph, "pyarrow", "RecordBatch")
    if is_arrow or (hasattr(graph, "__arrow_c_stream__") and not hasattr(graph, "dtype")):
        from ohmic._inputs.arrow_frame import ArrowFrame

        return ArrowFrame(graph)
    return graph


def _check(options: GraphOptions, kind: type[Input]) -> None:
    for name, value in options.items():
        if name not in GraphOptions.__annotations__:
            raise TypeError(f"unexpected keyword argument {name!r}")
        if name in kind.OPTIONS or value is None or value is False:
            continue
        for implied in (PointsInput, MembershipsInput):
            if name in implied.OPTIONS and (name == "neighbours" or name not in FileInput.OPTIONS):
                raise ValueError(f"{name} needs {implied.NAME}=True")
        raise ValueError(f"{name} has no meaning for {kind.NAME}")
    rules = ("error", "drop", "mean", "zero") if kind is PointsInput else ("error", "drop")
    if options.get("missing") not in (None, *rules):
        raise ValueError(f"missing must be one of {', '.join(map(repr, rules))}, not {options['missing']!r}")


def kind_of(graph: Any) -> type[Input]:
    if is_path(graph):
        return FileInput
    if sparse.issparse(graph):
        return SparseInput
    if isinstance(graph, np.ndarray) or is_tensor(graph):
        shape = tuple(graph.shape)
        return EdgeIndexInput if len(shape) == 2 and shape[0] == 2 and shape[1] != 2 else DenseInput
    if isinstance(graph, tuple) and len(graph) == 2:
        if sparse.issparse(graph[0]):
            raise TypeError("give the matrix alone, as in: matrix, labels = ohmic.read(path)")
        return EdgeIndexInput
    if is_instance(graph, "networkx", "Graph"):
        return NetworkXInput
    if isinstance(graph, Frame):
        return TableInput
    raise TypeError(
        "a graph must be a SciPy or NumPy matrix, a NetworkX graph, a pandas, Polars or Arrow table,"
        f" a tuple (edge_index, edge_weight) or a path, not {type(graph).__name__}"
    )
