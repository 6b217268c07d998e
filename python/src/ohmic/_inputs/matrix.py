"""Adjacency matrices: SciPy's, NumPy's, and square DataFrames."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse

from ohmic._arrays import MAX_VIEW_LENGTH, Entries, Integers, View, is_tensor, java_ints, plain, reals, weight_type
from ohmic._inputs.base import GraphOptions, Input
from ohmic._inputs.table import SeriesVertices
from ohmic._interrupts import interruptibly
from ohmic._jvm import Java, java_class
from ohmic._vertices import Vertices


def adjacency(count: int, entries: Entries, mirror: bool, dtype: type = np.float64) -> Any:
    """A CSR array, with the 32-bit indices that scikit-learn needs. Mirroring fills in each missing direction."""
    ends = entries.sources.astype(np.int32), entries.targets.astype(np.int32)
    matrix = sparse.csr_array((entries.weights.astype(dtype), ends), shape=(count, count))
    return matrix.maximum(matrix.T).tocsr() if mirror else matrix


class SparseInput(Input):
    """Its entries are the stored values, in the order of `tocoo()`."""

    NAME = "a matrix"

    def __init__(self, graph: Any, options: GraphOptions, directed: bool) -> None:
        super().__init__(graph, options, directed)
        if len(graph.shape) != 2 or graph.shape[0] != graph.shape[1]:
            raise ValueError(
                f"an adjacency matrix must be square, but its shape is {tuple(graph.shape)}; an edge_index has two rows"
            )
        weight = options.get("weight", "weight")
        if weight is not None and not isinstance(weight, str):
            raise ValueError("a matrix holds its own weights; give an edge_index of two edges as (edge_index, weights)")
        self.vertices = Vertices(graph.shape[0])
        self._matrix = self._sparse()
        self._views: tuple[View, ...] = ()
        self._mirror = False

    def _sparse(self) -> Any:
        return self.original if self.original.format in ("csr", "csc", "coo") else self.original.tocoo()

    def _like_original(self, matrix: Any, vertices: Integers) -> Any:
        return type(self.original)(matrix)

    def _to_java(self, execution: Java) -> Java:
        values = reals(self._matrix.data[: self._matrix.nnz], "a matrix's entries")
        if self.options.get("weight", "weight") is None:
            values = (values != 0).astype(np.float64)
        by_rule = self.options.get("duplicates", "auto") != "auto"
        if self._matrix.format != "coo" and not (self.directed or by_rule) and 0 < values.size <= MAX_VIEW_LENGTH:
            self._views = columns, weights = View(self._matrix.indices, np.int32), View(values, np.float64)
            starts = java_ints(self._matrix.indptr)
            kind = java_class("cli.python.SymmetricMatrix")
            symmetric = interruptibly(lambda: kind.of(starts, columns.java, weights.java, execution))
            if symmetric is not None:
                return symmetric
            self._views = ()
        entries = self._matrix.tocoo(copy=False)
        rows = self._rows_to_java(entries.row, entries.col, values)
        if not self.directed:
            stored = values != 0
            triangular = not (
                np.any(stored & (entries.row < entries.col)) and np.any(stored & (entries.row > entries.col))
            )
            if not (by_rule or triangular) and (rows.unequalPairs() or rows.mirroredPairs() < rows.graph().edgeCount()):
                raise ValueError(
                    "the matrix is neither symmetric nor triangular; give duplicates='max', 'mean' or 'sum' to merge"
                    " the two directions of each pair, or directed=True to sparsify them as arcs"
                )
            self._mirror = not triangular
        return rows

    def _entries_from(self, java: Java) -> Entries:
        entries = super()._entries_from(java)
        if self._views and self._matrix.format == "csc":  # Java read its columns as rows.
            return Entries(entries.targets, entries.sources, entries.weights)
        return entries

    def with_kept(self, places: Integers, entries: Entries) -> Any:
        matrix = adjacency(self.vertices.count, entries, self._mirror, weight_type(self._matrix.dtype))
        return self._like_original(matrix, np.arange(self.vertices.count))

    def on_vertices(self, vertices: Integers, edges: Entries) -> Any:
        return self._like_original(adjacency(vertices.size, edges, True, weight_type(self._matrix.dtype)), vertices)


class DenseInput(SparseInput):
    """Its entries are the values that are not 0, row by row."""

    def _sparse(self) -> Any:
        array = plain(self.original.filled(0) if np.ma.isMaskedArray(self.original) else self.original)
        return sparse.csr_array(array if array.dtype == np.float32 else reals(array, "a matrix's entries"))

    def _like_original(self, matrix: Any, vertices: Integers) -> Any:
        if is_tensor(self.original):
            return (self.original if self.original.is_floating_point() else self.original.float()).new_tensor(
                matrix.toarray()
            )
        return matrix.toarray().view(np.matrix if isinstance(self.original, np.matrix) else np.ndarray)

    def indices(self, places: Integers, entries: Entries) -> Integers:
        return entries.sources * self.vertices.count + entries.targets


class SquareFrameInput(DenseInput):
    """A DataFrame whose rows and columns have the same labels, as `corr()` and `to_pandas_adjacency` make."""

    def __init__(self, graph: Any, options: GraphOptions, directed: bool) -> None:
        super().__init__(graph, options, directed)
        self.vertices = SeriesVertices.of_index(graph.index)

    @staticmethod
    def suits(frame: Any) -> bool:
        """Two or three rows of edges with no header would have the same labels both ways too."""
        headless_rows = len(frame) <= 3 and list(frame.columns) == list(range(len(frame)))
        return frame.index.equals(frame.columns) and not headless_rows

    def _like_original(self, matrix: Any, vertices: Integers) -> Any:
        return type(self.original)(matrix.toarray(), self.original.index[vertices], self.original.columns[vertices])
