"""NetworkX graphs."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

import numpy as np

from ohmic._arrays import Entries, Integers, reals
from ohmic._inputs.base import GraphOptions, Input
from ohmic._jvm import Java
from ohmic._vertices import LabelledVertices


class _Nodes(LabelledVertices):
    def array_order(self) -> Integers:
        """That of `G.nodes`, as in NetworkX's own matrices."""
        return self.number_of_place


class NetworkXInput(Input):
    """Its entries are those of `G.edges`. An edge with no weight has weight 1, and parallel edges add."""

    NAME = "a NetworkX graph"

    def __init__(self, graph: Any, options: GraphOptions, directed: bool) -> None:
        super().__init__(graph, options, directed)
        if graph.is_directed() and not directed:
            raise ValueError(
                "the graph is directed; pass graph.to_undirected(), or give directed=True to sparsify its arcs as arcs"
            )
        if directed and not graph.is_directed():
            raise ValueError("directed=True is given, but the graph is not directed")
        if any(isinstance(node, (float, np.floating)) and node != node for node in graph):
            raise ValueError("the graph has the node NaN, which is a missing value and no vertex; remove it")
        self.vertices = _Nodes(list(graph))
        # Asking a view for its length, as list() does, would walk the edges twice.
        self._edges = list(iter(graph.edges(keys=True, data=True) if graph.is_multigraph() else graph.edges(data=True)))
        self._weight = options.get("weight", "weight")
        if self._weight not in (None, "weight") and self._edges and all(self._weight not in e[-1] for e in self._edges):
            raise ValueError(f"no edge has the attribute {self._weight!r}")

    def _to_java(self, execution: Java) -> Java:
        sources, targets = (self.vertices.numbers([edge[end] for edge in self._edges], "an edge") for end in (0, 1))
        weights = np.ones(len(self._edges))
        if self._weight is not None:
            weights = reals([edge[-1].get(self._weight, 1) for edge in self._edges], f"the values of {self._weight!r}")
        return self._rows_to_java(sources, targets, weights, rule="sum")

    def keys(self) -> list[Hashable] | None:
        return [edge[2] for edge in self._edges] if self.original.is_multigraph() else None

    def _without_edges(self, nodes: Any) -> Any:
        graph = type(self.original)()
        graph.graph.update(self.original.graph)
        graph.add_nodes_from((node, self.original.nodes[node]) for node in nodes)
        return graph

    def _weighted(self, attributes: dict[Any, Any], weight: float) -> dict[Any, Any]:
        return {**attributes, "weight" if self._weight is None else self._weight: weight}

    def with_kept(self, places: Integers, entries: Entries) -> Any:
        graph = self._without_edges(self.original)
        edges = (self._edges[place] for place in places.tolist())
        graph.add_edges_from(
            (*edge[:-1], self._weighted(edge[-1], weight))
            for edge, weight in zip(edges, entries.weights.tolist(), strict=True)
        )
        return graph

    def subgraph(self, places: Integers, entries: Entries) -> Any:
        edges = [self._edges[place] for place in places.tolist()]
        own = [1 if self._weight is None else edge[-1].get(self._weight, 1) for edge in edges]
        if own != entries.weights.tolist():
            return self.with_kept(places, entries)
        graph = self._without_edges(self.original)
        graph.add_edges_from(edges)
        return graph

    def on_vertices(self, vertices: Integers, edges: Entries) -> Any:
        nodes = [self.vertices.label(vertex) for vertex in vertices.tolist()]
        graph = self._without_edges(nodes)
        graph.add_edges_from(
            (nodes[source], nodes[target], self._weighted({}, weight))
            for source, target, weight in zip(*(column.tolist() for column in edges), strict=True)
        )
        return graph
