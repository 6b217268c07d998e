"""What all kinds of graph have in common."""

from __future__ import annotations

import os
import re
import sys
from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Sequence
from typing import Any, ClassVar, Literal, TypedDict

import numpy as np
from numpy.typing import NDArray

from ohmic._arrays import (
    Entries,
    Floats,
    Integers,
    entries_from,
    floats_from,
    integers_from,
    java_doubles,
    java_ints,
    java_list,
)
from ohmic._errors import in_keywords, warn
from ohmic._interrupts import interruptibly
from ohmic._jvm import Java, java_class, jdk_class
from ohmic._options import constant
from ohmic._vertices import Vertices

_MAX_VERTICES = 10**9


def is_path(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))


def is_sample(value: object) -> bool:
    return isinstance(value, str) and value.startswith("sample:")


def is_instance(value: object, module: str, name: str) -> bool:
    """Imports nothing: no value can be of a library that has not been imported."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


class GraphOptions(TypedDict, total=False):
    """The keywords that say how to take a graph. Every function of a graph has them.

    Parameters
    ----------
    weight
        The attribute or column of weights, where the new ones go too. In NetworkX it is "weight" by default. None
        ignores weights, and the new ones go to "weight". For an edge_index, an array.
    source
        In a table or a file, the column of sources, or a list of those that together name one.
    target
        The same for the targets.
    format
        A file's format, or whether a table has a row for each edge, "edges", or a weight to a cell, "adjacency".
    missing
        In a table or a file, "drop" drops a row that lacks an end or a coordinate. `indices` still count all rows, and
        values by entry are for those that are left. "mean" and "zero" fill the gaps in a file of points.
    duplicates
        What becomes of a pair that is listed more than once, in either direction: "auto", "sum", "max", "mean", "first"
        or "error".
    num_nodes
        For an edge_index, the number of vertices. By default it is one more than the highest.
    points
        The graph is given as a row of coordinates for each vertex. A pair at distance d weighs exp(-d^2 / (2 S^2)).
    columns
        In a table or a file of points, the coordinates. By default they are the numbers that are no ids or classes.
    bandwidth
        That S. By default it is the median distance to a point's tenth nearest neighbour.
    neighbours
        Joins each point only to this many nearest, at weight 1 unless a bandwidth is given. For a raster, 4 or 8.
    cells
        The graph is a raster, in an array or a file, whose cells hold a "resistance" or a "conductance". A vertex is
        (row, column).
    average
        Which mean of its two cells a raster's join has. By default it is the resistance.
    cosine
        The distance between points is 1 less their cosine.
    standardise
        Gives each coordinate of the points mean 0 and standard deviation 1.
    min_weight
        For points or a file, the weight under which a pair is no edge. For points it is 1e-16 by default.
    memberships
        The graph is given as rows (member, group), or a matrix of members by groups. Two weigh the groups they share.
    newman
        A shared group counts 1 / (size - 1).
    """

    weight: Any
    source: Hashable | list[Hashable]
    target: Hashable | list[Hashable]
    format: str | None
    missing: Literal["error", "drop", "mean", "zero"]
    duplicates: Literal["auto", "sum", "max", "mean", "first", "error"]
    num_nodes: int
    points: bool
    columns: Sequence[Hashable] | None
    bandwidth: float | None
    neighbours: int | None
    cells: Literal["resistance", "conductance"] | None
    average: Literal["resistance", "conductance"] | None
    cosine: bool
    standardise: bool
    min_weight: float | None
    memberships: bool
    newman: bool


class Input(ABC):
    """A caller's graph. Its entries are its rows, edges or stored values, each at a place that counts from 0."""

    NAME: ClassVar[str]
    OPTIONS: ClassVar[tuple[str, ...]] = ("weight", "duplicates")

    vertices: Vertices
    _given: Java

    def __init__(self, graph: Any, options: GraphOptions, directed: bool) -> None:
        self.original = graph
        self.options = options
        self.directed = directed
        # The file that the graph is in, which no output may replace.
        self.source = os.path.join(os.getcwd(), graph) if is_path(graph) and not is_sample(graph) else None
        # What the reading found, for the account of a run.
        self.fields: dict[str, Any] = {}
        self.lines: list[str] = []
        self.edge_meaning = ""
        self.warnings: list[str] = []

    def warn(self, messages: Iterable[object]) -> None:
        """Issues warnings at once, ahead of any long work, and keeps them."""
        texts = [in_keywords(message) for message in messages]
        self.warnings += texts
        warn(texts)

    def notes(self) -> tuple[str, ...]:
        """How the graph was read or built."""
        return (*self.lines, self.edge_meaning) if self.edge_meaning else tuple(self.lines)

    def account(self, summary: Java) -> Java:
        """A ResultSummary with what the reading found."""
        return summary.withInput(self.edge_meaning, java_list(self.warnings))

    @abstractmethod
    def _to_java(self, execution: Java) -> Java:
        """A GivenGraph."""

    @abstractmethod
    def with_kept(self, places: Integers, entries: Entries) -> Any:
        """A graph like the caller's, with only the entries at these places, at new weights."""

    @abstractmethod
    def on_vertices(self, vertices: Integers, edges: Entries) -> Any:
        """A graph like the caller's on some of its vertices, with new edges whose ends are places among those."""

    def subgraph(self, places: Integers, entries: Entries) -> Any:
        """The kept entries at their own weights. A graph that had no weights gets none, if its type allows."""
        return self.with_kept(places, entries)

    def cross(self, execution: Java) -> None:
        """Crosses to Java. Only then are the vertices known."""
        self._given = self._to_java(execution)

    def load(self, execution: Java) -> Java:
        """Crosses, and returns the WeightedGraph."""
        self.cross(execution)
        return interruptibly(self._given.graph)

    def operand(self, execution: Java) -> Java:
        """The same for work that can take an ImpliedGraph instead."""
        return self.load(execution)

    def entries(self) -> Entries:
        return self._entries_from(self._given.entries())

    def by_entry(self, by_edge: Java) -> Floats:
        return floats_from(self._given.byEntry(by_edge))

    def sparsify(self, sparsifier: Java) -> tuple[Integers, Entries, Java]:
        """The kept entries with their places, and the Sparsification."""
        kept = interruptibly(lambda: self._given.sparsify(sparsifier))
        return integers_from(kept.places), self._entries_from(kept.entries), kept.result

    def verify(self, verifier: Java, other: Java) -> Java:
        """A ResultSummary."""
        return interruptibly(lambda: self._given.verify(verifier, other))

    def report(self, result: Java, execution: Java) -> Java:
        """A SparsificationReport."""
        return interruptibly(lambda: self._given.report(result, execution))

    def close(self) -> None:  # noqa: B027
        """Removes any temporary files."""

    def indices(self, places: Integers) -> Integers:
        """Places as the caller would index the graph."""
        return places

    def marked(self, mask: NDArray[Any], entries: Entries) -> NDArray[Any]:
        """A caller's mask by entry, if it has a shape that this kind of graph knows."""
        return mask[entries.sources, entries.targets] if mask.shape == (self.vertices.count,) * 2 else mask

    def keys(self) -> list[Hashable] | None:
        """What tells each entry from those parallel to it, if the graph has such keys."""
        return None

    def _entries_from(self, java: Java) -> Entries:
        entries = entries_from(java)
        return entries._replace(targets=entries.targets - self.vertices.count) if self.directed else entries

    def _rows_to_java(
        self,
        sources: Integers,
        targets: Integers,
        weights: Floats | None,
        rule: str = "auto",
        places: Integers | None = None,
    ) -> Java:
        """An EdgeRows. The library's complaint of an edge is given that edge's labels, and its place for the caller."""
        count = self.vertices.count
        in_copies = count if self.directed else 0
        if count + in_copies > _MAX_VERTICES:
            raise ValueError(f"{count:,} vertices are too many; number them from 0 without gaps, or give a table")
        duplicates = constant("graph.Duplicates", self.options.get("duplicates", rule), "duplicates")
        rows = java_class("cli.python.EdgeArrays")(
            java_ints(sources),
            java_ints(targets.astype(np.int32) + in_copies),
            java_doubles(np.ones(sources.size) if weights is None else weights),
        )
        edge_rows = java_class("cli.python.EdgeRows")
        try:
            return interruptibly(
                lambda: edge_rows(count + in_copies, rows, weights is not None, self.directed, duplicates)
            )
        except jdk_class("lang.IllegalArgumentException") as refused:
            message = str(refused.getMessage())
        edge = re.match(r"edge (\d+)", message)
        if edge:
            source, target = (self.vertices.label(ends[int(edge[1])]) for ends in (sources, targets))
            place = edge[1] if places is None else places[int(edge[1])]
            message = f"edge {place}, from {source!r} to {target!r},{message[edge.end() :]}"
        raise ValueError(message)

    def _warn_of_directions(self, rows: Java) -> None:
        if rows.unequalPairs():
            self.warn(
                [
                    f"the two directions differ in weight for {rows.unequalPairs():,} of the {rows.mirroredPairs():,}"
                    " pairs that are listed both ways, and were added; give duplicates='sum', 'mean' or 'max',"
                    " or directed=True to sparsify them as arcs"
                ]
            )
