"""Graphs that are never written down, but implied by points or by memberships."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import sparse

from ohmic._arrays import (
    Entries,
    Floats,
    Integers,
    entries_from,
    java_doubles,
    java_ints,
    java_list,
    java_matrix,
    reals,
)
from ohmic._inputs.base import GraphOptions, Input, is_path
from ohmic._inputs.file import FileInput, FileVertices, existing
from ohmic._inputs.frames import Frame
from ohmic._inputs.layout import Grid, layout_of, points_of
from ohmic._inputs.matrix import adjacency
from ohmic._inputs.table import TableInput
from ohmic._interrupts import interruptibly
from ohmic._jvm import Java, java_class
from ohmic._options import constant, real, whole
from ohmic._outputs import java_path
from ohmic._vertices import LabelledVertices, Vertices


class ImpliedInput(Input):
    """A result is a symmetric CSR array."""

    _implied: Java

    def __init__(self, graph: Any, options: GraphOptions, directed: bool) -> None:
        super().__init__(graph, options, directed)
        if directed:
            raise ValueError(f"directed has no meaning for {self.NAME}")

    @abstractmethod
    def _imply(self, execution: Java) -> Java:
        """An ImpliedGraph, or a WeightedGraph if its edges are few."""

    def _to_java(self, execution: Java) -> Java:
        implied = self._implied = self._imply(execution)
        if isinstance(implied, java_class("solvers.implied.ImpliedGraph")):
            self.edge_meaning = str(interruptibly(implied.edgeMeaning))
            self.warn(implied.warnings())
        return java_class("cli.python.ComputedGraph")(implied)

    def operand(self, execution: Java) -> Java:
        self.cross(execution)
        return self._implied

    def with_kept(self, places: Integers, entries: Entries) -> Any:
        return adjacency(self.vertices.count, entries, mirror=True)

    def on_vertices(self, vertices: Integers, edges: Entries) -> Any:
        return adjacency(vertices.size, edges, mirror=True)


class PointsInput(ImpliedInput):
    """Row i is vertex i."""

    NAME = "points"
    OPTIONS = ("points", "bandwidth", "neighbours", "cosine", "standardise", "min_weight", "columns", "missing")

    points: Java
    suited: Callable[[Java], Java] | None = None
    """Gives the PointGraph for a task, which stands unless a bandwidth, a floor or neighbours are given."""

    def _imply(self, execution: Java) -> Java:
        options = self.options
        points = (
            java_class("solvers.implied.Points")
            .of(self._coordinates(execution))
            .cosine(bool(options.get("cosine")))
            .standardised(bool(options.get("standardise")))
            .execution(execution)
        )
        if options.get("bandwidth") is not None:
            points = points.bandwidth(real(options["bandwidth"], "bandwidth"))
        if options.get("min_weight") is not None:
            points = points.floor(real(options["min_weight"], "min_weight"))
        self.points, suited = points, self.suited
        if suited and all(options.get(name) is None for name in ("bandwidth", "neighbours", "min_weight")):
            chosen = interruptibly(lambda: suited(points))
            self.lines.append(f"graph of {chosen}")
            return chosen.graph()
        if options.get("neighbours") is None:
            return interruptibly(points.graph)
        count = whole(options["neighbours"], "neighbours")
        self.fields = {"implied": "neighbours", "neighbours": count}
        if options.get("bandwidth") is not None:
            self.fields["bandwidth"] = real(options["bandwidth"], "bandwidth")
        self.edge_meaning = str(points.nearestMeaning(count))
        return interruptibly(lambda: points.nearestNeighbours(count))

    def _coordinates(self, execution: Java) -> Java:
        given, columns = self.original, self.options.get("columns")
        if isinstance(columns, str):
            raise ValueError(f"columns must be a list of names, as in [{columns!r}]")
        columns, missing = [] if columns is None else list(columns), self.options.get("missing") or "error"
        if is_path(given):
            return self._from_file(columns, missing, execution)
        if missing not in (("error", "drop") if isinstance(given, Frame) else ("error",)):
            raise ValueError(f"missing={missing!r} has no meaning for these points; fill or drop their gaps first")
        if isinstance(given, Frame):
            coordinates, labels, self.lines, warnings = points_of(given, columns, missing == "drop")
            self.warn(warnings)
            self.vertices = Vertices(len(coordinates)) if labels is None else given.vertices(labels)
            return java_matrix(coordinates, "the points")
        if columns:
            raise ValueError("columns has no meaning for an array of points; index it instead")
        matrix = java_matrix(given.toarray() if sparse.issparse(given) else given, "the points")
        self.vertices = Vertices(matrix.numRows())
        return matrix

    def _from_file(self, columns: list[Any], missing: str, execution: Java) -> Java:
        path = java_path(existing(self.original))
        reader = (
            java_class("datasets.table.TableReader")
            .defaults()
            .points()
            .columns(java_list(map(str, columns)))
            .missing(constant("datasets.table.Missing", missing, "missing"))
            .execution(execution)
        )
        table = interruptibly(lambda: reader.read(path))
        self.warn(table.warnings())
        self.lines, count = [str(note) for note in table.notes()], int(table.rowCount())
        if table.textColumns().containsValue(table.rowLabels().asList()):
            self.vertices = FileVertices(table.rowLabels())
        elif table.rowNumber(count - 1) > count:  # As for the command, rows that were dropped count too.
            self.vertices = LabelledVertices([int(table.rowNumber(row)) - 1 for row in range(count)])
        else:
            self.vertices = Vertices(count)
        return table.matrix()


class MembershipsInput(ImpliedInput):
    """Rows of a member and a group, or a matrix with a row for each member and a column for each group."""

    NAME = "memberships"
    OPTIONS = ("memberships", "newman", "weight", "source", "target", "format", "missing")

    def _imply(self, execution: Java) -> Java:
        if isinstance(self.original, Frame):
            members, groups, weights = self._from_frame(self.original)
        elif is_path(self.original):
            members, groups, weights = self._from_file(execution)
        else:
            members, groups, weights = self._from_matrix(self.original)
        rows = [java_ints(members), java_ints(groups), *([] if weights is None else [java_doubles(weights)])]
        graphs, newman = java_class("solvers.implied.ImpliedGraph"), bool(self.options.get("newman"))
        return interruptibly(lambda: graphs.ofMemberships(self.vertices.count, *rows).newman(newman))

    def _from_frame(self, frame: Frame) -> tuple[Integers, Integers, Floats | None]:
        layout = layout_of(frame, self.options)
        if isinstance(layout, Grid):
            self.warn(layout.warnings)
            found = self._from_matrix(np.where(np.isnan(layout.cells), 0, layout.cells))
            labels = layout.row_labels or frame.row_labels()
            self.vertices = self.vertices if labels is None else frame.vertices(labels)
            return found
        table = TableInput(frame, layout, self.options, False)
        self.vertices, members, groups, weights = table.memberships()
        self.lines, self.warnings = table.lines, table.warnings
        return members, groups, weights

    def _from_file(self, execution: Java) -> tuple[Integers, Integers, Floats | None]:
        file = FileInput(self.original, self.options, False)
        file.reader = file.reader.memberships()
        read = file.read(execution)
        self.warnings = file.warnings
        members, groups, weights = entries_from(read.memberships())
        self.vertices = FileVertices(read.data.sides().orElseThrow().left())
        return members, groups, weights if read.data.weighted() else None

    def _from_matrix(self, matrix: Any) -> tuple[Integers, Integers, Floats | None]:
        if "source" in self.options or "target" in self.options:
            raise ValueError("source and target have no meaning for a matrix; its transpose swaps the sides")
        if len(getattr(matrix, "shape", ())) != 2:
            raise TypeError(
                "memberships must be a table or a file of rows (member, group), or a matrix of members by groups"
            )
        given = matrix if sparse.issparse(matrix) else reals(matrix, "a matrix's entries")
        entries = sparse.coo_array(given, copy=True)
        entries.sum_duplicates()
        self.vertices = Vertices(entries.shape[0])
        stored = entries.data != 0
        weights = reals(entries.data[stored], "a matrix's entries")
        return entries.row[stored], entries.col[stored], None if self.options.get("weight", "") is None else weights
