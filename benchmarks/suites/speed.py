"""Whole runs of sparsify, and work in memory, beside NetworKit and the release."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import networkit
import numpy as np

from harness import WORK, Summary, available, beside_release, graph, in_turns, java, made, ohmic, row, seconds
from oracle import IterativeOriginal, read_edges

OUT = WORK / "out.tsv"


def whole(path: Path) -> float:
    return seconds(sparsifying(path))


@contextmanager
def one_core() -> Iterator[None]:
    """With --threads 1 alone, the compiler and the collector still have the other core."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)


def sparsifying(path: Path, *flags: object, heap: str | None = None) -> Callable[[], Summary]:
    return lambda: ohmic("sparsify", path, "-o", OUT, *flags, heap=heap)


def networkit_steps(path: Path) -> tuple[Callable[[], None], Callable[[], None]]:
    """NetworKit's reading of a graph, and its estimate of the resistances, which then lets the graph go."""
    loaded = []

    def read() -> None:
        loaded.append(networkit.graphio.EdgeListReader("\t", 0).read(str(path)))

    def estimate() -> None:
        network = loaded.pop()
        network.indexEdges()
        networkit.centrality.SpanningEdgeCentrality(network, 0.7).runParallelApproximation()

    return read, estimate


def ratio(what: str, ours: float, theirs: float, at_most: float) -> None:
    row(what, ours / theirs, at_most=at_most, detail=f"{ours:.2f} s, {theirs:.2f} s")


def social() -> None:
    path = graph("social")
    ours, reading, estimating = in_turns(sparsifying(path, heap="3g"), *networkit_steps(path))
    ratio("social in 3 GB: sparsify / NetworKit", ours, reading + estimating, at_most=0.25)


def growth() -> None:
    ratio("social / town", *in_turns(sparsifying(graph("social")), sparsifying(graph("town"))), at_most=15)


def sizes() -> None:
    for name, at_high_effort in (("town", 6.8), ("social", 6.7)):
        for flags, limit in (((), 7.2), (("--effort", "high"), at_high_effort)):
            done = sparsifying(graph(name), *flags)()
            what = " ".join([f"{name}: edges a vertex", *flags])
            row(what, done["keptEdges"] / done["vertices"], limit, detail=f"bound {done['distortionBound']:.3f}")


def truth() -> None:
    town = graph("town")
    bound = sparsifying(town)()["distortionBound"]
    true = IterativeOriginal(read_edges(town)).extremes(read_edges(OUT)).distortion
    row("town: ARPACK's distortion / our bound", true / bound, at_most=1, detail=f"{true:.4f}, {bound:.4f}")


def nation() -> None:
    times = in_turns(sparsifying(graph("nation"), heap="12g"), sparsifying(graph("social")))
    ratio("nation in 12 GB / social", *times, at_most=10)


def blocks() -> None:
    path = graph("blocks")
    measured, unmeasured, reading, estimating = in_turns(
        sparsifying(path), sparsifying(path, "--no-verify"), *networkit_steps(path)
    )
    peer = reading + estimating
    ratio("blocks: sparsify / NetworKit", measured, peer, at_most=0.3)
    ratio("the same with --no-verify", unmeasured, peer, at_most=0.3)
    warm = java("SolverTimes", "threads", path)
    ratio("the same, measured, in memory in a warm JVM", warm["two"], peer, at_most=0.1)
    row("there, one thread / two", warm["one"] / warm["two"], at_least=1.6, detail=f"{warm['one']:.2f} s")
    ours = java("SolverTimes", "resistances", path)
    detail = f"{estimating:.2f} s, {ours['seconds']:.2f} s"
    row("NetworKit's resistances / ours, 32 projections", estimating / ours["seconds"], at_least=10, detail=detail)
    row("the same in a cold JVM", estimating / ours["cold"], detail=f"{ours['cold']:.2f} s")


def thin() -> None:
    beside_release("thin: sparsify", "sparsify", graph("thin"), "-o", OUT, at_most=0.2)


def cloud() -> None:
    beside_release("cloud: sparsify", "sparsify", graph("cloud"), "-o", OUT, at_most=0.6)


def grid() -> None:
    beside_release(
        "grid at 1.1 edges a vertex", "sparsify", graph("grid"), "--edges", 1_100_000, "-o", OUT, at_most=0.6
    )


def verify() -> None:
    path = graph("social")
    sparsifying(path)()
    beside_release("social: verify", "verify", path, OUT, at_most=0.25)


def no_slower() -> None:
    for name in available("blocks", "town", "airports", "ddi"):
        beside_release(f"{name}: sparsify", "sparsify", graph(name), "--epsilon", 0.5, "-o", OUT)


def no_target() -> None:
    for name in available("airports", "ddi", "blocks", "cloud", "social"):
        runs = sparsifying(graph(name)), sparsifying(graph(name), "--epsilon", 0.5)
        grown = runs[0]().get("grownFromEdges")
        if grown:
            row(f"{name}: edges that the default grew from", grown)
        else:
            ratio(f"{name}: the default / --epsilon 0.5", *in_turns(*runs), at_most=1.1)


def scaling() -> None:
    path = graph("blocks")
    measured = whole(path)
    with one_core():
        pinned = whole(path)
    row("blocks: one core / two", pinned / measured, at_least=1.6, detail=f"{pinned:.2f} s, {measured:.2f} s")
    pairs = np.column_stack(np.triu_indices(60, 1))
    small = made("thousand", lambda: [np.random.default_rng(1).permutation(pairs)[:1000]])
    row("1,000 edges: seconds, with start-up", whole(small), at_most=0.5)
    tight = ohmic("sparsify", path, "-o", OUT, heap="400m")
    detail = f"{sum(tight['seconds'].values()):.2f} s"
    row("blocks in 400 MB of heap: runs that had to stream", int(tight["streamed"]), at_most=0, detail=detail)
    tenth = whole(graph("blocks", vertices=5_000))
    row("blocks / a tenth of it", measured / tenth, at_most=13, detail=f"{tenth:.2f} s")
    large = whole(graph("blocks", vertices=500_000))
    row("ten times blocks / blocks", large / measured, at_most=13, detail=f"{large:.1f} s")


def run() -> None:
    for group in (
        social,
        growth,
        sizes,
        truth,
        nation,
        blocks,
        thin,
        cloud,
        grid,
        verify,
        no_slower,
        no_target,
        scaling,
    ):
        group()
