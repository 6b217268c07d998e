"""Exact resistances and Kron reduction: their errors by SciPy, and their times beside the release's."""

from itertools import combinations
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import scipy.linalg as dense
from scipy import sparse
from scipy.sparse import csgraph, linalg

from harness import WORK, available, beside_release, graph, ohmic, row
from oracle import read_edges

OUT = WORK / "exact.tsv"
CHECKED = 200


def laplacian(edges: pd.DataFrame, labels: Any) -> Any:
    ends = labels.get_indexer(edges.u), labels.get_indexer(edges.v)
    once = sparse.csr_matrix((edges.w, ends), shape=(len(labels),) * 2)
    return csgraph.laplacian(once + once.T).tocsc()


def with_labels(name: str) -> tuple[Any, Any]:
    edges = read_edges(graph(name))
    labels = pd.Index(pd.unique(edges[["u", "v"]].to_numpy().ravel()))
    return laplacian(edges, labels), labels


def factor(matrix: Any) -> Any:
    return linalg.splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})


def written() -> pd.DataFrame:
    return pd.read_csv(OUT, sep="\t", dtype={"source": str, "target": str})


def largest_error(name: str, table: pd.DataFrame) -> float:
    """The largest relative error among some of the rows, by a solve for each. The graph must be connected."""
    matrix, labels = with_labels(name)
    solve = factor(matrix[1:, 1:]).solve
    worst = 0.0
    for pair in table.sample(CHECKED, random_state=1).itertuples():
        current = np.zeros(len(labels))
        current[[labels.get_loc(pair.source), labels.get_loc(pair.target)]] = 1, -1
        worst = max(worst, abs(pair.resistance / (current[1:] @ solve(current[1:])) - 1))
    return worst


def sites(count: int, vertices: int) -> list[str]:
    return [str(vertex) for vertex in np.random.default_rng(1).choice(vertices, count, replace=False)]


def listed(lines: list[str]) -> Path:
    path = WORK / "sites.txt"
    path.write_text("\n".join(lines) + "\n")
    return path


def all_pairs() -> Path:
    return listed(["\t".join(pair) for pair in combinations(sites(300, 250_000), 2)])


def errors() -> None:
    for name in available("road", "plate"):
        rank = ohmic("resistances", graph(name), "--exact", "-o", OUT)["vertices"] - 1
        row(f"{name}: largest error of {CHECKED} edges", largest_error(name, written()), at_most=1e-8)
        row(f"{name}: error of the leverages' sum", abs(written().leverage.sum() / rank - 1), at_most=1e-8)
    ohmic("resistances", graph("plate"), "--pairs", all_pairs(), "-o", OUT)
    row(f"plate: largest error of {CHECKED} pairs", largest_error("plate", written()), at_most=1e-8)


def times() -> None:
    plate = graph("plate")
    for what, flags in (
        ("every edge, exactly,", ["--exact"]),
        ("all pairs among 300 vertices", ["--pairs", all_pairs()]),
    ):
        beside_release(f"plate: {what} in 1 GB", "resistances", plate, *flags, "-o", OUT, heap="1g")


def schur_distortion(name: str, terminals: list[str]) -> float:
    """The distortion of the written reduction, against the dense Schur complement."""
    matrix, labels = with_labels(name)
    kept = labels.get_indexer(terminals)
    rest = np.setdiff1d(np.arange(len(labels)), kept)
    across = matrix[rest][:, kept]
    schur = matrix[kept][:, kept].toarray() - across.T @ factor(matrix[rest][:, rest]).solve(across.toarray())
    reduced = laplacian(read_edges(OUT), pd.Index(terminals)).toarray()
    return float(np.abs(dense.eigvalsh(reduced[1:, 1:], schur[1:, 1:]) - 1).max())


def reductions() -> None:
    # The larger reduction is never formed, so it tests the other method.
    for count in 600, 1500:
        terminals = sites(count, 40_000)
        done = ohmic("reduce", graph("mesh"), "--terminals", listed(terminals), "--epsilon", 0.3, "-o", OUT)
        true, bound = schur_distortion("mesh", terminals), done["distortionBound"]
        row(f"mesh: edges for each of {count:,} terminals at --epsilon 0.3", done["keptEdges"] / count, at_most=8)
        row("their true distortion / the bound", true / min(0.3, bound), at_most=1, detail=f"{true:.4f}, {bound:.4f}")
    many = listed(sites(20_000, 250_000))
    done = ohmic("reduce", graph("plate"), "--terminals", many, "--epsilon", 0.3, "-o", OUT, heap="1g")
    detail = f"{done['keptEdges'] / 20_000:.2f} edges each, {done['seconds']['compute']:.1f} s"
    row("plate: the bound for 20,000 terminals in 1 GB", done["distortionBound"], at_most=0.3, detail=detail)


def run() -> None:
    errors()
    times()
    reductions()
