"""Adjacency matrices: SciPy's and NumPy's."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse

from ohmic._arrays import (
    MAX_VIEW_LENGTH,
    Entries,
    Floats,
    Integers,
    View,
    is_tensor,
    java_ints,
    plain,
    reals,
    tensor_like,
    weight_type,
)
from ohmic._inputs.base import GraphOptions, Input
from ohmic._interrupts import interruptibly
from ohmic._jvm import Java, java_class
from ohmic._vertices import Vertices


def adjacency(count: int, entries: Entries, mirror: bool, dtype: type = np.float64) -> Any:
    """A CSR array, with the 32-bit indices that scikit-learn needs. Mirroring fills in each missing direction."""
    ends = entries.sources.astype(np.int32), entries.targets.astype(np.int32)
    matrix = sparse.csr_array((entries.weights.astype(dtype), ends), shape=(count, count))
    return matrix.maximum(matrix.T).tocsr() if mirror else matrix


class SparseInput(Input):
    """Its entries are the stored values, in the order of `tocoo()`. As in SciPy, those of one cell add."""

    NAME = "a matrix"

    rule_if_unsymmetric = "auto"
    """How the two directions merge where `duplicates` is not given, and they differ."""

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
        # Unless Java views the entries where they lie, it gets each cell once, row by row.
        self._first_of_cell: Integers | None = None
        self._cell_of_entry: Integers | slice = slice(None)

    def _sparse(self) -> Any:
        return self.original if self.original.format in ("csr", "csc", "coo") else self.original.tocoo()

    def _like_original(self, matrix: Any, vertices: Integers | None) -> Any:
        """A matrix on some of the vertices, or on all, in the caller's type."""
        return type(self.original)(matrix)

    def _weights(self, matrix: Any) -> Floats:
        values = reals(matrix.data[: matrix.nnz], "a matrix's entries")
        return (values != 0).astype(np.float64) if self.options.get("weight", "weight") is None else values

    def _to_java(self, execution: Java) -> Java:
        values = self._weights(self._matrix)
        by_rule = self.options.get("duplicates", "auto") != "auto"
        if self._matrix.format != "coo" and not (self.directed or by_rule) and 0 < values.size <= MAX_VIEW_LENGTH:
            self._views = columns, weights = View(self._matrix.indices, np.int32), View(values, np.float64)
            starts = java_ints(self._matrix.indptr)
            kind = java_class("cli.python.SymmetricMatrix")
            symmetric = interruptibly(lambda: kind.of(starts, columns.java, weights.java, execution))
            if symmetric is not None:
                return symmetric
            self._views = ()
        cells = self._cells()
        values = self._weights(cells)
        rows = self._rows_to_java(cells.row, cells.col, values, places=self._first_of_cell)
        if self.directed:
            return rows
        stored = values != 0
        self._mirror = bool(np.any(stored & (cells.row < cells.col)) and np.any(stored & (cells.row > cells.col)))
        if by_rule or not self._mirror or not (rows.unequalPairs() or rows.mirroredPairs() < rows.graph().edgeCount()):
            return rows
        if self.rule_if_unsymmetric == "auto":
            raise ValueError(
                "the matrix is neither symmetric nor triangular; give duplicates='max', 'mean' or 'sum' to merge"
                " the two directions of each pair, or directed=True to sparsify them as arcs"
            )
        return self._rows_to_java(cells.row, cells.col, values, self.rule_if_unsymmetric, self._first_of_cell)

    def _cells(self) -> Any:
        """A COO array with each cell once, row by row, so that no rule depends on how the matrix is stored."""
        entries = self._matrix.tocoo(copy=False)
        flat = entries.row.astype(np.int64) * self.vertices.count + entries.col
        if np.all(flat[1:] > flat[:-1]):
            return entries
        _, self._first_of_cell, self._cell_of_entry = np.unique(flat, return_index=True, return_inverse=True)
        return sparse.csr_array((entries.data, (entries.row, entries.col)), shape=entries.shape).tocoo()

    def entries(self) -> Entries:
        return super().entries().at(self._cell_of_entry)

    def by_entry(self, by_edge: Java) -> Floats:
        return super().by_entry(by_edge)[self._cell_of_entry]

    def sparsify(self, sparsifier: Java) -> tuple[Integers, Entries, Java]:
        places, kept, result = super().sparsify(sparsifier)
        if self._first_of_cell is None:
            return places, kept, result
        order = np.argsort(self._first_of_cell[places])
        return self._first_of_cell[places[order]], kept.at(order), result

    def _entries_from(self, java: Java) -> Entries:
        entries = super()._entries_from(java)
        if self._views and self._matrix.format == "csc":  # Java read its columns as rows.
            return Entries(entries.targets, entries.sources, entries.weights)
        return entries

    def with_kept(self, places: Integers, entries: Entries) -> Any:
        adds = self._mirror and self.options.get("duplicates") == "sum"
        matrix = adjacency(self.vertices.count, entries, self._mirror and not adds, weight_type(self._matrix.dtype))
        return self._like_original((matrix + matrix.T).tocsr() if adds else matrix, None)

    def on_vertices(self, vertices: Integers, edges: Entries) -> Any:
        return self._like_original(adjacency(vertices.size, edges, True, weight_type(self._matrix.dtype)), vertices)


class DenseInput(SparseInput):
    """Its entries are the values that are not 0, row by row."""

    def _sparse(self) -> Any:
        array = plain(self.original.filled(0) if np.ma.isMaskedArray(self.original) else self.original)
        return sparse.csr_array(array if array.dtype == np.float32 else reals(array, "a matrix's entries"))

    def _like_original(self, matrix: Any, vertices: Integers | None) -> Any:
        if is_tensor(self.original):
            return tensor_like(self.original, matrix.toarray())
        return matrix.toarray().view(np.matrix if isinstance(self.original, np.matrix) else np.ndarray)

    def indices(self, places: Integers) -> Integers:
        rows = np.searchsorted(self._matrix.indptr, places, side="right") - 1
        flat: Integers = rows * self.vertices.count + self._matrix.indices[places]
        return flat
