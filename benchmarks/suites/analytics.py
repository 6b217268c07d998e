"""The electrical measures beside NetworkX: their values on small graphs, and closeness on large ones."""

import math
import tempfile
import time
from pathlib import Path

import networkx as nx
import numpy as np

from harness import available, graph, ohmic, row, seconds
from oracle import read_edges


def table(measure, path, folder, *flags):
    """A measure's values, keyed by vertex or by unordered pair."""
    output = folder / "values.tsv"
    ohmic("analyze", measure, path, "-o", output, *flags)
    rows = [line.split("\t") for line in output.read_text().splitlines()[1:]]
    return {cells[0] if len(cells) == 2 else frozenset(cells[:2]): float(cells[-1]) for cells in rows}


def largest_difference(ours, theirs):
    """Relative to the largest value, since some scores are zero."""
    assert ours.keys() == theirs.keys()
    return max(abs(ours[key] - theirs[key]) for key in theirs) / max(map(abs, theirs.values()))


def agreement(path, peer, folder):
    """The largest difference from NetworkX over all the measures that it has."""
    first = next(iter(peer))
    resistances = nx.resistance_distance(peer, weight="weight", invert_weight=False)
    eigenvectors = np.linalg.eigh(nx.laplacian_matrix(peer).toarray())[1]
    fiedler = table("fiedler", path, folder)
    sign = math.copysign(
        1, sum(fiedler[vertex] * entry for vertex, entry in zip(peer, eigenvectors[:, 1], strict=True))
    )
    edge_betweenness = nx.edge_current_flow_betweenness_centrality(peer, weight="weight")
    pairs = [
        (table("resistance", path, folder), {frozenset((u, v)): resistances[u][v] for u, v in peer.edges}),
        (table("resistance", path, folder, "--from", first), resistances[first]),
        (table("closeness", path, folder), nx.current_flow_closeness_centrality(peer, weight="weight")),
        (table("betweenness", path, folder), nx.current_flow_betweenness_centrality(peer, weight="weight")),
        (table("edge-betweenness", path, folder), {frozenset(edge): value for edge, value in edge_betweenness.items()}),
        (fiedler, dict(zip(peer, sign * eigenvectors[:, 1], strict=True))),
    ]
    figures = {
        "kirchhoff": nx.effective_graph_resistance(peer, weight="weight", invert_weight=False),
        "connectivity": nx.algebraic_connectivity(peer, tol=1e-12, method="tracemin_lu", seed=1),
    }
    pairs += [({0: ohmic("analyze", measure, path)["value"]}, {0: value}) for measure, value in figures.items()]
    return max(largest_difference(*pair) for pair in pairs)


def as_networkx(name):
    edges = read_edges(graph(name)).rename(columns={"w": "weight"})
    return nx.from_pandas_edgelist(edges, "u", "v", "weight")


def closeness(name, folder):
    whole = as_networkx(name)
    peer = whole.subgraph(max(nx.connected_components(whole), key=len)).copy()
    path = folder / "largest.txt"
    nx.write_edgelist(peer, path, data=False)
    start = time.perf_counter()
    exact = nx.current_flow_closeness_centrality(peer)
    theirs = time.perf_counter() - start
    ours = seconds(lambda: ohmic("analyze", "closeness", path, "-o", folder / "timed.tsv"))
    estimate = table("closeness", path, folder)
    error = math.sqrt(np.mean([(estimate[vertex] / exact[vertex] - 1) ** 2 for vertex in exact]))
    row(f"closeness on {name}, rms error", error, at_most=0.02, detail=f"{len(exact):,} vertices")
    detail = f"NetworkX {theirs:.1f} s in memory, Ohmic {ours:.2f} s as a whole process"
    row(f"closeness on {name}, times faster than NetworkX", theirs / ours, at_least=20, detail=detail)


def run():
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        for name in ("lesmis", "karate"):
            difference = agreement(graph(name), as_networkx(name), folder)
            row(f"{name}, largest difference from NetworkX", difference, at_most=1e-8)
        closeness(available("mit8", "airports")[0], folder)
    for measure in ("kirchhoff", "closeness"):
        summary = ohmic("analyze", measure, graph("blocks"), heap="1g")
        detail = f"{summary['samples']} samples, stated error {summary['error']:.1e}"
        row(f"{measure} on blocks in 1 GB of heap, seconds", sum(summary["seconds"].values()), detail=detail)
