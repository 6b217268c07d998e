"""Graphs that are never written down, but implied by points or by memberships."""

from __future__ import annotations

from abc import abstractmethod
from typing import Any

from scipy import sparse

from ohmic._arrays import Entries, Floats, Integers, entries_from, java_doubles, java_ints, java_matrix, reals
from ohmic._errors import warn
from ohmic._inputs.base import GraphOptions, Input
from ohmic._inputs.file import FileInput, FileVertices, existing, is_path
from ohmic._inputs.matrix import adjacency
from ohmic._inputs.table import SeriesVertices, table_kind
from ohmic._interrupts import interruptibly
from ohmic._jvm import Java, java_class, jdk_class
from ohmic._options import real, whole
from ohmic._summary import fields_of
from ohmic._vertices import Vertices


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
            self.fields = fields_of(interruptibly(implied.fields))
            self.lines = [str(line) for line in implied.lines()]
            warn(implied.warnings())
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
    OPTIONS = ("points", "bandwidth", "neighbours", "cosine", "standardise", "min_weight")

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
        if options.get("neighbours") is None:
            return interruptibly(points.graph)
        count = whole(options["neighbours"], "neighbours")
        self.fields = {"implied": "neighbours", "neighbours": count}
        return interruptibly(lambda: points.nearestNeighbours(count))

    def _coordinates(self, execution: Java) -> Java:
        given = self.original
        if is_path(given):
            path = jdk_class("io.File")(existing(given)).toPath()
            reader = java_class("datasets.table.TableReader").defaults().execution(execution)
            table = interruptibly(lambda: reader.read(path))
            warn(table.warnings())
            is_named = table.textColumns().containsValue(table.rowLabels().asList())
            self.vertices = FileVertices(table.rowLabels()) if is_named else Vertices(int(table.rowCount()))
            return table.matrix()
        matrix = java_matrix(given.toarray() if sparse.issparse(given) else given, "the points")
        self.vertices = SeriesVertices.of_index(given.index) if hasattr(given, "iloc") else Vertices(matrix.numRows())
        return matrix


class MembershipsInput(ImpliedInput):
    """Rows of a member and a group, or a matrix with a row for each member and a column for each group."""

    NAME = "memberships"
    OPTIONS = ("memberships", "newman", "weight", "source", "target")

    def _imply(self, execution: Java) -> Java:
        kind = table_kind(self.original)
        if kind is not None:
            self.vertices, members, groups, weights = kind(self.original, self.options, False).memberships()
        elif is_path(self.original):
            members, groups, weights = self._from_file(execution)
        else:
            members, groups, weights = self._from_matrix()
        rows = [java_ints(members), java_ints(groups), *([] if weights is None else [java_doubles(weights)])]
        graphs, newman = java_class("solvers.implied.ImpliedGraph"), bool(self.options.get("newman"))
        return interruptibly(lambda: graphs.ofMemberships(self.vertices.count, *rows).newman(newman))

    def _from_file(self, execution: Java) -> tuple[Integers, Integers, Floats | None]:
        file = FileInput(self.original, self.options, False)
        file.reader = file.reader.bipartite(True)
        read = file.read(execution)
        members, groups, weights = entries_from(read.memberships())
        self.vertices = FileVertices(read.data.sides().orElseThrow().left())
        return members, groups, weights if read.data.weighted() else None

    def _from_matrix(self) -> tuple[Integers, Integers, Floats | None]:
        if "source" in self.options or "target" in self.options:
            raise ValueError("source and target have no meaning for a matrix; its transpose swaps the sides")
        if len(getattr(self.original, "shape", ())) != 2:
            raise TypeError(
                "memberships must be a table or a file of rows (member, group), or a matrix of members by groups"
            )
        given = self.original if sparse.issparse(self.original) else reals(self.original, "a matrix's entries")
        entries = sparse.coo_array(given)
        self.vertices = Vertices(entries.shape[0])
        stored = entries.data != 0
        weights = reals(entries.data[stored], "a matrix's entries")
        return entries.row[stored], entries.col[stored], None if self.options.get("weight", "") is None else weights
