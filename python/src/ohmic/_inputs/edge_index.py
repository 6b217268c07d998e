"""An edge_index, with or without weights, as PyTorch Geometric holds a graph."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ohmic._arrays import Entries, Integers, is_tensor, plain, reals, tensor_like, weight_type
from ohmic._inputs.base import GraphOptions, Input
from ohmic._jvm import Java
from ohmic._options import whole
from ohmic._vertices import Vertices


class EdgeIndexInput(Input):
    """Its entries are its columns. A result is always a tuple (edge_index, edge_weight)."""

    NAME = "an edge_index"
    OPTIONS = ("weight", "duplicates", "num_nodes")

    def __init__(self, graph: Any, options: GraphOptions, directed: bool) -> None:
        super().__init__(graph, options, directed)
        self._index, paired = graph if isinstance(graph, tuple) else (graph, None)
        self._weights = options.get("weight", paired)
        ends = plain(self._index)
        if ends.ndim != 2 or ends.shape[0] != 2 or (ends.size and ends.dtype.kind not in "iu"):
            raise ValueError(
                f"an edge_index must be two rows of integers, but is of shape {ends.shape} and type {ends.dtype}"
            )
        count = whole(options["num_nodes"], "num_nodes") if options.get("num_nodes") is not None else None
        if count is not None and count < 0:
            raise ValueError(f"num_nodes must not be negative, but is {count}")
        self.vertices = Vertices(int(ends.max()) + 1 if count is None and ends.size else count or 0)
        self._ends = [self.vertices.numbers(row, "the edge_index") for row in ends]
        self._both_directions = False

    def _to_java(self, execution: Java) -> Java:
        weights = None if self._weights is None else reals(self._weights, "the weights")
        if weights is not None and weights.shape != self._ends[0].shape:
            raise ValueError(f"there are {self._ends[0].size} edges, but the weights have the shape {weights.shape}")
        rows = self._rows_to_java(self._ends[0], self._ends[1], weights)
        self._warn_of_directions(rows)
        self._both_directions = rows.mirroredPairs() > 0
        return rows

    def with_kept(self, places: Integers, entries: Entries) -> Any:
        index = np.stack([entries.sources, entries.targets]).astype(plain(self._index).dtype)
        weights: NDArray[Any] = entries.weights
        if self._weights is not None:
            weights = weights.astype(weight_type(plain(self._weights).dtype))
        if not is_tensor(self._index):
            return index, weights
        model = self._weights if is_tensor(self._weights) else self._index
        return self._index.new_tensor(index), tensor_like(model, weights)

    def on_vertices(self, vertices: Integers, edges: Entries) -> Any:
        if self._both_directions:
            edges = Entries(
                np.concatenate([edges.sources, edges.targets]),
                np.concatenate([edges.targets, edges.sources]),
                np.tile(edges.weights, 2),
            )
        return self.with_kept(np.arange(edges.weights.size), edges)
