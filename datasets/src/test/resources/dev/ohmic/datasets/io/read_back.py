"""Reads every graph in a folder with the libraries that users have, and lists its edges in FILE.LIBRARY.edges."""

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse as sp

Edges = Iterable[tuple[Any, Any, Any]]


def of_networkx(graph: Any) -> Edges:
    names = {node: data.get("label", node) for node, data in graph.nodes(data=True)}
    return [(names[u], names[v], weight) for u, v, weight in graph.edges(data="weight", default=1)]


def of_igraph(graph: Any) -> Edges:
    names = graph.vs[next(key for key in ["label", "name", "id"] if key in graph.vs.attributes())]
    return [(names[edge.source], names[edge.target], edge.attributes().get("weight", 1)) for edge in graph.es]


def of_matrix(matrix: Any, names: Any) -> Edges:
    assert (matrix != matrix.T).nnz == 0
    upper = sp.triu(matrix).tocoo()
    return zip(names[upper.row], names[upper.col], upper.data, strict=True)


def of_frame(frame: Any) -> Edges:
    frame = frame.rename(columns=str.lower)
    return zip(frame["source"], frame["target"], frame.get("weight", [1] * len(frame)), strict=True)


def readings(path: Path) -> Iterator[tuple[str, Edges]]:
    match path.suffix:
        case ".tsv":
            yield "networkx", of_networkx(nx.read_weighted_edgelist(path))
            yield "igraph", of_igraph(igraph.Graph.Read_Ncol(str(path), directed=False))
        case ".gml":
            yield "networkx", of_networkx(nx.read_gml(path))
            yield "igraph", of_igraph(igraph.Graph.Read_GML(str(path)))
        case ".graphml":
            yield "networkx", of_networkx(nx.read_graphml(path))
            yield "igraph", of_igraph(igraph.Graph.Read_GraphML(str(path)))
        case ".mtx":
            matrix = sp.csr_array(scipy.io.mmread(path))
            yield "scipy", of_matrix(matrix, np.arange(matrix.shape[0]) + 1)
        case ".npz":
            matrix = sp.load_npz(path)
            assert matrix.has_canonical_format
            yield "scipy", of_matrix(matrix, np.load(path).get("vertex_labels", np.arange(matrix.shape[0])))
        case ".parquet":
            yield "pandas", of_frame(pd.read_parquet(path))
        case ".csv":
            types = {"Source": str, "Target": str}
            yield "pandas", of_frame(pd.read_csv(path, dtype=types, float_precision="round_trip"))


for file in sorted(Path(sys.argv[1]).iterdir()):
    for library, edges in readings(file):
        rows = (f"{u}\t{v}\t{float(weight)!r}\n" for u, v, weight in edges)
        Path(f"{file}.{library}.edges").write_text("".join(rows), encoding="utf-8")
