"""Points and memberships: sizes by the oracle on the written graph, and times where no graph could be written."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from os import cpu_count
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.spatial.distance import pdist
from threadpoolctl import threadpool_limits

from harness import DATA, WORK, available, cached, made, ohmic, row, seconds
from oracle import Original, read_edges

OUT = WORK / "implied.tsv"
FLOOR = 1e-9  # The oracle's factor would lose fainter edges.
BANDWIDTH = 3
BLOCK = 1000


def saved(name: str, points: Any) -> Path:
    return cached(f"{name}.npy", lambda path: np.save(path, points))


def judge(what: str, pairs: Any, weights: Any, *arguments: object) -> None:
    whole = Original(pd.DataFrame({"u": pairs[0].astype(str), "v": pairs[1].astype(str), "w": weights}))
    sizes, excesses = [], []
    for seed in range(1, 4):
        summary = ohmic("sparsify", *arguments, "--epsilon", 0.5, "-o", OUT, "--seed", seed)
        sizes.append(summary["keptEdges"] / summary["vertices"])
        excesses.append(whole.extremes(read_edges(OUT)).distortion / min(0.5, summary["distortionBound"]))
    row(f"{what}: edges a vertex", max(sizes), at_most=8.8, detail=f"of {len(weights):,} edges")
    row("the oracle's distortion / the bound", max(excesses), at_most=1)


def memberships(rows: int, giant: int) -> Any:
    """One giant group, and groups of a heavy-tailed size among members who have three rows each on average."""
    random = np.random.default_rng(1)
    members = max(rows // 3, giant)
    sizes = np.minimum(2 + random.pareto(1.5, rows).astype(int), 300)
    groups = 1 + np.repeat(np.arange(rows), sizes)[: rows - giant]
    small = np.column_stack([random.integers(members, size=len(groups)), groups])
    return np.unique(np.vstack([np.column_stack([np.arange(giant), np.zeros(giant, int)]), small]), axis=0)


def clouds() -> Iterator[tuple[str, Any, float]]:
    random = np.random.default_rng(1)
    yield "even", random.normal(size=(3000, 16)), BANDWIDTH
    scales = np.repeat([0.05, 0.3, 1], 1000)[:, None]
    yield "uneven", random.normal(size=(3000, 3)) * scales + 3 * scales, 0.5
    yield "outliers", np.repeat(random.standard_t(2, size=(1500, 4)), 2, axis=0), 1


def sizes() -> None:
    for name, points, bandwidth in clouds():
        weights = np.exp(-0.5 * pdist(points, "sqeuclidean") / bandwidth**2)
        pairs = np.array(np.triu_indices(len(points), 1))[:, weights >= FLOOR]
        flags = "--points", "--bandwidth", bandwidth, "--min-weight", FLOOR
        judge(f"3,000 points, {name}", pairs, weights[weights >= FLOOR], saved(name, points), *flags)
    rows = memberships(9000, 2500)
    incidence = sparse.csr_array((np.ones(len(rows)), tuple(rows.T)))
    shared = sparse.triu(incidence @ incidence.T, 1).tocoo()
    path = made("giant-group", lambda: [rows])
    judge("3,000 members, most in one group", (shared.row, shared.col), shared.data, path, "--memberships")


def numpy_product(points: Any, vectors: Any) -> Any:
    """The kernel times some columns, by blocks of rows on every core."""
    halves = 0.5 * np.square(points).sum(axis=1)

    def block(first: int) -> Any:
        exponents = points[first : first + BLOCK] @ points.T
        exponents -= halves
        exponents -= halves[first : first + BLOCK, None]
        return np.exp(exponents, out=exponents) @ vectors

    with threadpool_limits(1), ThreadPoolExecutor(cpu_count()) as threads:
        return np.vstack(list(threads.map(block, range(0, len(points), BLOCK))))


def points() -> None:
    random = np.random.default_rng(1)
    table = random.normal(size=(50_000, 16))
    theirs = seconds(lambda: numpy_product(table / BANDWIDTH, random.normal(size=(len(table), 8))))
    summary = ohmic(
        "sparsify", saved("points", table), "--epsilon", 0.5, "--points", "--bandwidth", BANDWIDTH, "-o", OUT, heap="2g"
    )
    ours = sum(summary["seconds"].values())
    detail = f"{ours:.0f} s in {summary['passes']} passes, {theirs:.1f} s"
    row("50,000 points in 2 GB / one NumPy product", ours / theirs, at_most=10, detail=detail)
    detail = f"{summary['keptEdges'] / len(table):.2f} a vertex, of {summary['edges']:,} edges"
    row("their bound", summary["distortionBound"], at_most=0.5, detail=detail)


def groups() -> None:
    times = []
    for rows in 100_000, 1_000_000:
        path = made(f"memberships-{rows}", lambda rows=rows: [memberships(rows, rows // 5)])
        summary = ohmic("sparsify", path, "--epsilon", 0.5, "--memberships", "-o", OUT, heap="2g")
        times.append(sum(summary["seconds"].values()))
        detail = (
            f"{summary['keptEdges'] / summary['vertices']:.2f} a vertex, of {summary['edges']:,}; {times[-1]:.1f} s"
        )
        row(f"{rows:,} rows in 2 GB: the bound", summary["distortionBound"], at_most=0.5, detail=detail)
    row("ten times the rows: time", times[1] / times[0], at_most=15)
    for file in available("graphs/marvel-appearances.csv.gz"):
        summary = ohmic(
            "sparsify",
            DATA / file,
            "--epsilon",
            0.5,
            "--memberships",
            "--source",
            2,
            "--target",
            1,
            "-o",
            OUT,
            heap="200m",
        )
        detail = f"{summary['keptEdges']:,} of {summary['edges']:,} edges; {sum(summary['seconds'].values()):.1f} s"
        row("Marvel's comics in 200 MB: the bound", summary["distortionBound"], at_most=0.5, detail=detail)


def run() -> None:
    sizes()
    points()
    groups()
