"""Rasters, whose cells with data are the vertices."""

from __future__ import annotations

import functools
from collections.abc import Hashable, Iterable
from typing import Any

import jpype
import numpy as np
from numpy.typing import NDArray

from ohmic._arrays import Entries, Floats, Integers, integers_from, plain, reals
from ohmic._inputs.base import GraphOptions, Input
from ohmic._inputs.matrix import adjacency
from ohmic._interrupts import interruptibly
from ohmic._jvm import Java, java_class
from ohmic._options import constant, whole
from ohmic._vertices import Vertices

QUANTITY = "graph.Landscape$Quantity"


def with_gaps(cells: Any, what: str) -> Floats:
    """An array of reals, with NaN where a masked one has no data."""
    return reals(np.ma.filled(cells.astype(float), np.nan) if np.ma.isMaskedArray(cells) else cells, what)


def with_joins(java: Java, options: GraphOptions) -> Java:
    """A Landscape or a GraphReader, with the caller's rules for joining cells."""
    given: dict[str, Any] = dict(options)
    if given.get("neighbours") is not None:
        java = java.neighbours(whole(given["neighbours"], "neighbours"))
    return java if given.get("average") is None else java.average(constant(QUANTITY, given["average"], "average"))


class Cells(Vertices):
    """A vertex is a pair (row, column) from 0, and values are arrays of the raster's shape with NaN for no data."""

    def __init__(self, vertex_of_cell: Integers) -> None:
        self.vertex_of_cell = vertex_of_cell
        self._present = vertex_of_cell >= 0
        super().__init__(int(self._present.sum()))

    @functools.cached_property
    def _cell_of_vertex(self) -> Integers:
        return np.argwhere(self._present)

    def label(self, vertex: int) -> Hashable:
        return tuple(self._cell_of_vertex[vertex].tolist())

    def text(self, vertex: int) -> str:
        """As the command writes it."""
        row, column = self._cell_of_vertex[vertex].tolist()
        return f"r{row + 1}c{column + 1}"

    def numbers_or_none(self, labels: Iterable[Any], what: str) -> Integers:
        """With -1 for a cell that has no data."""
        places = plain(list(labels))
        if places.size and (places.ndim != 2 or places.shape[1] != 2 or places.dtype.kind not in "iu"):
            raise ValueError(f"{what} must hold cells as (row, column), or have the shape {self._present.shape}")
        places = places.astype(np.int64).reshape(-1, 2)
        strays = places[((places < 0) | (places >= self._present.shape)).any(axis=1)]
        if strays.size:
            raise ValueError(f"{what} has {tuple(strays[0].tolist())}, which is off the map of {self._present.shape}")
        return self.vertex_of_cell[places[:, 0], places[:, 1]]

    def numbers(self, labels: Iterable[Any], what: str) -> Integers:
        vertices = self.numbers_or_none(labels, what)
        if (vertices < 0).any():
            raise ValueError(f"{what} has a cell with no data")
        return vertices

    def is_layer(self, given: Any) -> bool:
        return getattr(given, "shape", None) == self._present.shape

    def values(self, given: Any, what: str, absent: float = 0.0) -> Floats:
        if self.is_layer(given):
            return np.nan_to_num(with_gaps(given, what)[self._present], nan=absent, posinf=np.inf, neginf=-np.inf)
        return super().values(given, what, absent)

    def keyed(self, values: NDArray[Any]) -> Any:
        gap = np.nan if values.dtype.kind == "f" else -1 if values.dtype.kind == "i" else None
        layer = np.full(self._present.shape + values.shape[1:], gap, dtype=object if gap is None else values.dtype)
        layer[self._present] = values
        return layer


class RasterInput(Input):
    """An array of cells. Its entries are its joins, and a result is a CSR array of conductances."""

    NAME = "a raster"
    OPTIONS = ("cells", "neighbours", "average")

    def _to_java(self, execution: Java) -> Java:
        cells = with_gaps(self.original, "the cells")
        if cells.ndim != 2 or not cells.size or self.directed:
            raise ValueError(f"a raster is undirected, and has rows and columns; this has the shape {cells.shape}")
        kind = constant(QUANTITY, self.options.get("cells"), "cells")
        landscape = java_class("graph.Landscape").of(jpype.JArray.of(np.ascontiguousarray(cells)), kind)
        landscape = with_joins(landscape, self.options)
        self.vertices = Cells(integers_from(java_class("cli.python.Bulk").vertices(landscape)).reshape(cells.shape))
        return java_class("cli.python.ComputedGraph")(interruptibly(landscape.toGraph))

    def with_kept(self, places: Integers, entries: Entries) -> Any:
        return adjacency(self.vertices.count, entries, mirror=True)

    def on_vertices(self, vertices: Integers, edges: Entries) -> Any:
        return adjacency(vertices.size, edges, mirror=True)
