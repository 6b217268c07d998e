"""Budgets near a spanning tree, fixed edges and arcs, by the oracle. Sizes are the worst of three seeds."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import scipy.linalg as dense

from harness import DATA, WORK, Summary, available, cached, graph, ohmic, row, seconds
from oracle import Original, read_edges

SEEDS = range(1, 4)
OUT = WORK / "chosen.tsv"


def judged(name: str, *flags: object) -> list[Summary]:
    """Each seed's summary, with the oracle's condition number added."""
    original = Original(read_edges(graph(name)))
    runs = (ohmic("sparsify", graph(name), "-o", OUT, "--seed", seed, *flags) for seed in SEEDS)
    return [summary | {"true": original.extremes(read_edges(OUT)).condition} for summary in runs]


def budgets() -> None:
    every = []
    for name, edges, target in [
        ("sheet", 44_000, 50),
        ("mesh", 44_000, 50),
        ("mesh", 60_000, 11),
        ("near", 22_000, 90),
        ("near", 60_000, 3.9),
        ("wing", 68_235, 90),
        ("road", 138_760, 22),
        ("facebook", 6_058, 54),
        ("facebook", 12_117, 6.1),
    ]:
        if not available(name):
            continue
        runs = judged(name, "--edges", edges)
        worst = max(runs, key=lambda summary: summary["true"])
        detail = f"bound {worst['conditionBound']:.3g}, {worst['seconds']['compute']:.1f} s"
        row(f"{name}: condition number at {edges:,} edges", worst["true"], at_most=target, detail=detail)
        every += runs
    runs = judged("mesh", "--condition", 30)
    row("mesh: edges at --condition 30", max(summary["keptEdges"] for summary in runs))
    row("mesh: their condition number", max(summary["true"] for summary in runs), at_most=30)
    every += runs
    row("bounds below the oracle's condition number", sum(s["conditionBound"] < s["true"] for s in every), at_most=0)


def nested_cliques() -> None:
    """A sparse factor loses weights of 1e-12, so this pencil is taken over a tree's edges, where none cancel."""
    path = graph("nested")
    whole = read_edges(path).astype({"u": int, "v": int})
    cluster = np.arange(whole.v.max() + 1)
    basis = []
    for u, v, _ in whole.sort_values("w", ascending=False).itertuples(index=False):
        if cluster[u] != cluster[v]:
            basis.append(cluster == cluster[u])
            cluster[basis[-1]] = cluster[v]
    indicators = np.array(basis, dtype=float).T

    def energy(edges: pd.DataFrame) -> Any:
        u, v, w = edges.u.astype(int), edges.v.astype(int), edges.w.to_numpy()
        drops = (indicators[u] - indicators[v]) * np.sqrt(w)[:, None]
        return drops.T @ drops

    reference = energy(whole)
    scale = np.outer(*[reference.diagonal() ** -0.5] * 2)
    worst = 0.0
    for seed in SEEDS:
        ohmic("sparsify", path, "--edges", 704, "-o", OUT, "--seed", seed)
        values = dense.eigvalsh(energy(read_edges(OUT)) * scale, reference * scale)
        worst = max(worst, round(values[-1] / values[0], 6))
    row("nested cliques: condition number at 704 edges", worst, at_most=40)


def times() -> None:
    side = WORK / "unit-current.tsv"
    side.write_text("0\t1\n999999\t-1\n")
    solve = seconds(lambda: ohmic("solve", graph("grid"), "--rhs", side, "-o", WORK / "potentials.tsv"))
    small = graph("grid", side=316)
    tenth = seconds(lambda: ohmic("sparsify", small, "--edges", 109_842, "-o", OUT))
    whole = seconds(lambda: ohmic("sparsify", graph("grid"), "--edges", 1_100_000, "-o", OUT, heap="2g"), repeats=1)
    detail = f"{whole:.1f} s, {solve:.1f} s"
    row("grid at 1.1 edges a vertex in 2 GB / one solve", whole / solve, at_most=40, detail=detail)
    row("the same / a tenth of the vertices", whole / tenth, at_most=15, detail=f"{tenth:.1f} s")


def write_trips(path: Path, zones: int = 1200) -> None:
    """Trips from homes to jobs by a gravity model, so that the two directions of a pair differ widely."""
    random = np.random.default_rng(1)
    places = random.random((zones, 2))
    distance = np.linalg.norm(places[:, None] - places, axis=2)
    homes, jobs = random.lognormal(size=zones), random.lognormal(sigma=1.5, size=zones)
    trips = random.poisson(20 * np.outer(homes, jobs) * np.exp(-distance / 0.1))
    np.fill_diagonal(trips, 0)
    path.write_text("".join(f"{u}\t{v}\t{trips[u, v]}\n" for u, v in np.argwhere(trips)))


def copies(arcs: Path) -> pd.DataFrame:
    """The graph of out- and in-copies of a list of arcs."""
    edges = read_edges(arcs)
    return edges.assign(u="out " + edges.u, v="in " + edges.v)


def arcs() -> None:
    tables = {"trips": cached("trips.tsv", write_trips)}
    file = "formats/flights-airport.csv"
    if available(file):
        tables["flights"] = cached("arcs.tsv", lambda path: ohmic("convert", DATA / file, "--directed", "-o", path))
    for name, path in tables.items():
        original = Original(copies(path))
        rates, excesses = [], []
        for seed in SEEDS:
            summary = ohmic("sparsify", path, "--directed", "-o", OUT, "--seed", seed)
            true = original.extremes(copies(OUT)).distortion
            rates.append(summary["keptEdges"] / summary["vertices"])
            excesses.append(true / min(0.5, summary["distortionBound"]))
        row(f"{name}: arcs a vertex at --epsilon 0.5", max(rates), at_most=14)
        row(f"{name}: the oracle's distortion / the bound", max(excesses), at_most=1)


def run() -> None:
    budgets()
    nested_cliques()
    arcs()
    times()
