"""Turns a caller's labels into vertex numbers, and values by vertex number back into the caller's terms."""

from __future__ import annotations

import functools
import re
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ohmic._arrays import Floats, Integers, plain, reals

_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")


def integers_in(labels: Sequence[Hashable]) -> list[int] | None:
    """The labels as integers, if all would be written so in a file. The command then numbers them in rising order."""
    if all(isinstance(label, (int, np.integer, str)) and _INTEGER.fullmatch(str(label)) for label in labels):
        return [int(str(label)) for label in labels]
    return None


class Vertices:
    """The vertices of a matrix or an edge_index, which have only their numbers."""

    labels: list[Hashable] | None = None

    def __init__(self, count: int) -> None:
        self.count = count

    def label(self, vertex: int) -> Hashable:
        return int(vertex)

    def text(self, vertex: int) -> str:
        """Its label in a file or on a page."""
        return str(self.label(vertex))

    def numbers(self, labels: Iterable[Any], what: str) -> Integers:
        array = plain(labels if hasattr(labels, "shape") else list(labels))
        if array.ndim != 1 or (array.size and array.dtype.kind not in "iu"):
            raise ValueError(f"{what} must hold vertex numbers, from 0 to {self.count - 1}")
        strays = array[(array < 0) | (array >= self.count)]
        if strays.size:
            raise ValueError(f"{what} has the vertex {strays[0]}, but the vertices are 0 to {self.count - 1}")
        return array.astype(np.int64)

    def pairs(self, pairs: Any, what: str) -> tuple[Integers, Integers]:
        """The ends of pairs, given as tuples, or as the rows of an array or a DataFrame."""
        if hasattr(pairs, "itertuples"):
            pairs = pairs.itertuples(index=False)
        if hasattr(pairs, "shape"):
            array = plain(pairs)
            if array.ndim != 2 or array.shape[1] != 2:
                raise ValueError(f"{what} must have two columns, but its shape is {array.shape}")
            return self.numbers(array[:, 0], what), self.numbers(array[:, 1], what)
        rows = list(pairs)
        for row in rows:
            if isinstance(row, str) or not hasattr(row, "__len__") or len(row) != 2:
                raise ValueError(f"{what} must be pairs of vertices, but has {row!r}")
        return self.numbers([row[0] for row in rows], what), self.numbers([row[1] for row in rows], what)

    def array_order(self) -> Integers:
        """The vertex that each row of a caller's array stands for."""
        return np.arange(self.count)

    def values(self, given: Any, what: str, absent: float = 0.0) -> Floats:
        """A row for each vertex, from an array or from a mapping that may leave some out."""
        if hasattr(given, "keys"):
            keys = given.index if hasattr(given, "to_numpy") else given.keys()
            vertices = self.numbers(keys, what)
            rows = reals(given.to_numpy() if hasattr(given, "to_numpy") else list(given.values()), what)
            if np.unique(vertices).size < vertices.size:
                raise ValueError(f"{what} has a vertex twice")
        else:
            vertices, rows = self.array_order(), reals(given.toarray() if hasattr(given, "toarray") else given, what)
            if rows.shape[:1] != (self.count,):
                raise ValueError(f"{what} needs a row for each of {self.count} vertices, but its shape is {rows.shape}")
        values = np.full((self.count, *rows.shape[1:]), absent)
        values[vertices] = rows
        return values

    def keyed(self, values: NDArray[Any]) -> Any:
        """Values by vertex number, as the caller would look them up."""
        return values


class LabelledVertices(Vertices):
    """Vertices with labels, whose values come back in a dict."""

    labels: list[Hashable]

    def __init__(self, labels: Sequence[Hashable], renumber: bool = True) -> None:
        """Takes the labels in the caller's order. Renumbering puts them in the order of the command."""
        super().__init__(len(labels))
        integers = integers_in(labels) if renumber else None
        order = np.arange(self.count) if integers is None else np.argsort(integers, kind="stable")
        self.labels = [labels[place] for place in order.tolist()]
        self.number_of_place: Integers = np.argsort(order)

    @functools.cached_property
    def number_of_label(self) -> dict[Hashable, int]:
        return {label: number for number, label in enumerate(self.labels)}

    def label(self, vertex: int) -> Hashable:
        return self.labels[vertex]

    def numbers(self, labels: Iterable[Any], what: str) -> Integers:
        known = self.number_of_label
        listed = labels.tolist() if hasattr(labels, "tolist") else labels
        try:
            return np.array([known[label] for label in listed], dtype=np.int64)
        except KeyError as absent:
            raise ValueError(f"{what} has the vertex {absent.args[0]!r}, which is not in the graph") from None

    def keyed(self, values: NDArray[Any]) -> Any:
        order = self.array_order()
        rows = values[order].tolist() if values.ndim == 1 else values[order]
        return {self.labels[vertex]: row for vertex, row in zip(order.tolist(), rows, strict=True)}
