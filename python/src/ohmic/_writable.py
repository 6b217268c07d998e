"""A graph as Java's writer takes it."""

from __future__ import annotations

import itertools
from typing import NamedTuple

import jpype

from ohmic._arrays import Entries, Integers, entries_from, java_doubles, java_ints, java_list
from ohmic._inputs import Input
from ohmic._jvm import Java, java_class
from ohmic._vertices import Vertices, integers_in


class Writable(NamedTuple):
    """The merged edges of a result, with nothing of Java's, so that it can be written after pickling."""

    edges: Entries
    """Of arcs, those in the graph of copies."""

    vertices: Vertices
    numbers: Integers | None
    """The vertices that the result has, if it lacks some."""

    directed: bool
    source: str | None

    @staticmethod
    def of(graph: Java, given: Input, numbers: Integers | None = None) -> Writable:
        edges = entries_from(java_class("cli.python.EdgeArrays").of(graph))
        return Writable(edges, given.vertices, numbers, given.directed, given.source)

    def texts(self) -> list[str]:
        numbers = range(self.vertices.count) if self.numbers is None else self.numbers.tolist()
        return [self.vertices.text(vertex) for vertex in numbers]

    def graph(self) -> Java:
        count = self.vertices.count if self.numbers is None else self.numbers.size
        ends = java_ints(self.edges.sources), java_ints(self.edges.targets)
        kind = java_class("graph.WeightedGraph")
        return kind.of(2 * count if self.directed else count, *ends, java_doubles(self.edges.weights))


def graph_data(graph: Java, texts: list[str], directed: bool) -> Java:
    """A GraphData. Labels that are rising integers stay numbers in the formats that tell them from texts."""
    kind, integers = java_class("graph.Labels"), integers_in(texts)
    if integers is not None and all(first < second for first, second in itertools.pairwise(integers)):
        labels = kind.ofIntegers(jpype.JArray(jpype.JLong)(integers))
    else:
        labels = kind.of(java_list(texts))
    data = java_class("datasets.io.GraphData")
    return data.ofArcs(graph, labels) if directed else data.of(graph, labels)
