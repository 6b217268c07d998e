"""Frames with a weight to a cell, as `corr()`, `crosstab` and `to_pandas_adjacency` make."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ohmic._arrays import Entries, Integers
from ohmic._inputs.base import GraphOptions
from ohmic._inputs.frames import Frame, text
from ohmic._inputs.layout import Grid
from ohmic._inputs.matrix import SparseInput


class GridInput(SparseInput):
    """Its entries are the cells that are not 0, row by row. A result has no margins."""

    OPTIONS = ("weight", "duplicates", "format")

    def __init__(self, frame: Frame, grid: Grid, options: GraphOptions, directed: bool) -> None:
        self._frame, self._grid = frame, grid
        self._names = [frame.names[column] for column in grid.columns]
        self._is_square = grid.kind not in ("CROSSED", "TWO_MODES")
        labels, self._of_row, self._of_column = self._square() if self._is_square else self._crossed()
        vertices = frame.vertices(labels)
        # A cross table leaves empty the pairs that it never saw, and a diagonal may hold anything.
        void = (self._of_row[:, None] == self._of_column) & ~np.isfinite(grid.cells)
        if not self._is_square:
            void |= np.isnan(grid.cells)
        rows, columns = np.nonzero((grid.cells != 0) & ~void)
        self._shape = frame.rows, len(frame.names) - frame.index_width
        self._flat = grid.rows[rows] * self._shape[1] + np.array(grid.columns)[columns] - frame.index_width
        ends = self._of_row[rows], self._of_column[columns]
        super().__init__(sparse.coo_array((grid.cells[rows, columns], ends), (len(labels),) * 2), options, directed)
        self.vertices = vertices
        self.warn(grid.warnings)

    def _square(self) -> tuple[list[Hashable], Integers, Integers]:
        """The labels of the vertices, and the vertex of each row and of each column."""
        rows, count = self._grid.row_labels, len(self._names)
        if self._grid.rows.size != count:
            raise ValueError(
                f"an adjacency table must be square, but this has {count} columns and {self._grid.rows.size} rows;"
                " if each row is an edge, give format='edges'"
            )
        in_order = np.arange(count)
        if rows is None or self._grid.kind == "IN_COLUMN_ORDER":
            return self._names, in_order, in_order
        if self._grid.kind == "BY_ROW_NAMES" or list(map(text, rows)) == list(map(text, self._names)):
            return rows, in_order, in_order
        unmatched = {text(label): row for row, label in enumerate(rows)}
        try:
            return rows, in_order, np.array([unmatched.pop(text(name)) for name in self._names])
        except KeyError as absent:
            raise ValueError(f"the column {absent.args[0]!r} has no row of its own") from None

    def _crossed(self) -> tuple[list[Hashable], Integers, Integers]:
        rows = self._frame.vertices(self._grid.row_labels or range(self._grid.rows.size)).labels
        columns = self._frame.vertices(self._names).labels
        if self._grid.kind == "TWO_MODES":
            rows, columns = [f"L:{label}" for label in rows], [f"R:{label}" for label in columns]
        labels = {text(label): label for label in [*columns, *rows]}
        number = {name: vertex for vertex, name in enumerate(labels)}
        of_row, of_column = (np.array([number[text(label)] for label in side]) for side in (rows, columns))
        return list(labels.values()), of_row, of_column

    def _like_original(self, matrix: Any, vertices: Integers | None) -> Any:
        rows, cells = self._grid.row_labels, matrix.toarray()
        if vertices is None and self._grid.kind != "CROSSED":
            return self._frame.of_grid(rows, self._names, cells[np.ix_(self._of_row, self._of_column)])
        numbers = range(self.vertices.count) if vertices is None else vertices.tolist()
        labels = [self.vertices.label(vertex) for vertex in numbers]
        return self._frame.of_grid(labels if rows is not None else None, labels, cells)

    def indices(self, places: Integers) -> Integers:
        flat: Integers = self._flat[places]
        return flat

    def marked(self, mask: NDArray[Any], entries: Entries) -> NDArray[Any]:
        return mask.ravel()[self._flat] if mask.shape == self._shape else mask
