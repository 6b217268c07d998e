"""Budgets near a spanning tree, fixed edges and arcs, by the independent judge. Sizes are the worst of three seeds."""

from pathlib import Path
from typing import Any

import numpy as np
import scipy.linalg as dense
from harness import SHARED, WORK, graph, ohmic, row, seconds, tool

SEEDS = range(1, 4)
OUT = WORK / "chosen.tsv"
Summary = dict[str, Any]


def converted(name: str, file: str, *flags: str) -> Path:
    """A real graph as the plain edge list that the judge reads."""
    path = WORK / f"{name}.tsv"
    if not path.exists():
        ohmic("convert", SHARED / "data" / "graphs" / file, "-o", path, *flags)
    return path


def judged(path: Path, *flags: object) -> list[Summary]:
    """Each seed's summary, with the judge's condition number added."""
    runs = (ohmic("sparsify", path, "-o", OUT, "--seed", seed, *flags) for seed in SEEDS)
    return [summary | {"true": tool("judge").condition(path, OUT)["condition"]} for summary in runs]


def budgets() -> None:
    every = []
    for name, path, edges, target in [
        ("sheet", graph("sheet"), 44_000, 50),
        ("mesh", graph("mesh"), 44_000, 50),
        ("mesh", graph("mesh"), 60_000, 11),
        ("near", graph("near"), 22_000, 90),
        ("near", graph("near"), 60_000, 3.9),
        ("wing", converted("wing", "wing.graph"), 68_235, 90),
        ("road", converted("road", "road-usroads.mtx", "--largest-component"), 138_760, 22),
        ("facebook", graph("facebook"), 6_058, 54),
        ("facebook", graph("facebook"), 12_117, 6.1),
    ]:
        runs = judged(path, "--edges", edges)
        worst = max(runs, key=lambda summary: summary["true"])
        detail = f"bound {worst['conditionBound']:.3g}, {worst['seconds']['compute']:.1f} s"
        row(f"{name}: condition number at {edges:,} edges", worst["true"], at_most=target, detail=detail)
        every += runs
    runs = judged(graph("mesh"), "--condition", 30)
    row("mesh: edges at --condition 30", max(summary["keptEdges"] for summary in runs))
    row("mesh: their condition number", max(summary["true"] for summary in runs), at_most=30)
    every += runs
    row("bounds below the judge's condition number", sum(s["conditionBound"] < s["true"] for s in every), at_most=0)


def nested_cliques() -> None:
    """The judge's sparse factor loses weights of 1e-12, so this pencil is taken over a tree's edges, where none cancel."""
    judge = tool("judge")
    path = SHARED / "data" / "cases" / "nested-cliques.tsv.gz"
    ids: dict[str, int] = {}
    whole = judge.read(path, ids)
    cluster = np.arange(len(ids))
    basis = []
    for (u, v), _ in sorted(whole.items(), key=lambda edge: -edge[1]):
        if cluster[u] != cluster[v]:
            basis.append(cluster == cluster[u])
            cluster[basis[-1]] = cluster[v]
    indicators = np.array(basis, dtype=float).T

    def energy(edges: dict[tuple[int, int], float]) -> Any:
        u, v, w = judge.arrays(edges)
        drops = (indicators[u] - indicators[v]) * np.sqrt(w)[:, None]
        return drops.T @ drops

    reference = energy(whole)
    scale = np.outer(*[reference.diagonal() ** -0.5] * 2)
    worst = 0.0
    for seed in SEEDS:
        ohmic("sparsify", path, "--edges", 704, "-o", OUT, "--seed", seed)
        values = dense.eigvalsh(energy(judge.read(OUT, dict(ids))) * scale, reference * scale)
        worst = max(worst, round(values[-1] / values[0], 6))
    row("nested cliques: condition number at 704 edges", worst, at_most=40)


def times() -> None:
    side = WORK / "unit-current.tsv"
    side.write_text("0\t1\n999999\t-1\n")
    solve = seconds(lambda: ohmic("solve", graph("grid"), "--rhs", side, "-o", WORK / "potentials.tsv"))
    small = WORK / "grid-tenth.tsv"
    if not small.exists():
        generator = tool("graphs")
        generator.write(small, *generator.grid(np.random.default_rng(1), side=316))
    tenth = seconds(lambda: ohmic("sparsify", small, "--edges", 109_842, "-o", OUT))
    whole = seconds(lambda: ohmic("sparsify", graph("grid"), "--edges", 1_100_000, "-o", OUT, heap="2g"), repeats=1)
    detail = f"{whole:.1f} s, {solve:.1f} s"
    row("grid at 1.1 edges a vertex in 2 GB / one solve", whole / solve, at_most=40, detail=detail)
    row("the same / a tenth of the vertices", whole / tenth, at_most=15, detail=f"{tenth:.1f} s")


def trip_table(zones: int = 1200) -> Path:
    """Trips from homes to jobs by a gravity model, so that the two directions of a pair differ widely."""
    path = WORK / "trips.tsv"
    if not path.exists():
        random = np.random.default_rng(1)
        places = random.random((zones, 2))
        distance = np.linalg.norm(places[:, None] - places, axis=2)
        homes, jobs = random.lognormal(size=zones), random.lognormal(sigma=1.5, size=zones)
        trips = random.poisson(20 * np.outer(homes, jobs) * np.exp(-distance / 0.1))
        np.fill_diagonal(trips, 0)
        path.write_text("".join(f"{u}\t{v}\t{trips[u, v]}\n" for u, v in np.argwhere(trips)))
    return path


def copies(arcs: Path, name: str) -> Path:
    """The graph of out- and in-copies of a list of arcs."""
    path = WORK / name
    path.write_text("".join(f"out{u}\tin{v}\t{w}\n" for u, v, w, *_ in tool("judge").rows(arcs)))
    return path


def arcs() -> None:
    for name, path in [("flights", SHARED / "data" / "formats" / "flights-airport.csv"), ("trips", trip_table())]:
        reference = tool("judge").Reference(copies(path, "copies.tsv"))
        rates, excesses = [], []
        for seed in SEEDS:
            summary = ohmic("sparsify", path, "--directed", "-o", OUT, "--seed", seed)
            true = reference.distortion(copies(OUT, "kept-copies.tsv"))["distortion"]
            rates.append(summary["keptEdges"] / summary["vertices"])
            excesses.append(true / min(0.5, summary["distortionBound"]))
        row(f"{name}: arcs a vertex at --epsilon 0.5", max(rates), at_most=14)
        row(f"{name}: the judge's distortion / the bound", max(excesses), at_most=1)


def run() -> None:
    budgets()
    nested_cliques()
    arcs()
    times()
