"""Whole runs of sparsify, and work in memory, beside NetworKit and the first release."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import networkit
import numpy as np

from harness import WORK, available, beside_release, graph, java, made, ohmic, row, seconds

OUT = WORK / "out.tsv"


def whole(path: Path, *flags: object) -> float:
    return seconds(lambda: ohmic("sparsify", path, "-o", OUT, *flags))


@contextmanager
def one_core() -> Iterator[None]:
    """With --threads 1 alone, the compiler and the collector still have the other core."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)


def networkit_seconds(path: Path) -> tuple[float, float]:
    def read() -> networkit.Graph:
        return networkit.graphio.EdgeListReader("\t", 0).read(str(path))

    def estimate() -> None:
        loaded.indexEdges()
        networkit.centrality.SpanningEdgeCentrality(loaded, 0.7).runParallelApproximation()

    loaded = read()
    return seconds(read), seconds(estimate)


def beside_networkit() -> None:
    blocks = graph("blocks")
    reading, estimating = networkit_seconds(blocks)
    peer = reading + estimating
    measured = whole(blocks)
    row("blocks: sparsify / NetworKit", measured / peer, at_most=0.2, detail=f"{measured:.2f} s, {peer:.2f} s")
    unmeasured = whole(blocks, "--no-verify")
    row("the same with --no-verify", unmeasured / peer, at_most=0.2, detail=f"{unmeasured:.2f} s")
    warm = java("SolverTimes", "threads", blocks)
    row("the same, measured, in memory in a warm JVM", warm["two"] / peer, at_most=0.1, detail=f"{warm['two']:.2f} s")
    row("there, one thread / two", warm["one"] / warm["two"], at_least=1.6, detail=f"{warm['one']:.2f} s")
    ours = java("SolverTimes", "resistances", blocks)
    detail = f"{estimating:.2f} s, {ours['seconds']:.2f} s"
    row("NetworKit's resistances / ours, 32 projections", estimating / ours["seconds"], at_least=10, detail=detail)
    row("the same in a cold JVM", estimating / ours["cold"], detail=f"{ours['cold']:.2f} s")


def beside_first_release() -> None:
    beside_release("thin: sparsify", "sparsify", graph("thin"), "-o", OUT, at_most=0.2, repeats=1)
    for name in available("blocks", "cloud", "sheet", "airports", "ddi"):
        beside_release(f"{name}: sparsify", "sparsify", graph(name), "-o", OUT)


def scaling() -> None:
    blocks = graph("blocks")
    measured = whole(blocks)
    with one_core():
        pinned = whole(blocks)
    row("blocks: one core / two", pinned / measured, at_least=1.6, detail=f"{pinned:.2f} s, {measured:.2f} s")
    pairs = np.column_stack(np.triu_indices(60, 1))
    small = made("thousand", lambda: [np.random.default_rng(1).permutation(pairs)[:1000]])
    row("1,000 edges: seconds, with start-up", whole(small), at_most=0.5)
    tight = ohmic("sparsify", blocks, "-o", OUT, heap="400m")
    detail = f"{sum(tight['seconds'].values()):.2f} s"
    row("blocks in 400 MB of heap: runs that had to stream", int(tight["streamed"]), at_most=0, detail=detail)
    tenth = whole(graph("blocks", vertices=5_000))
    row("blocks / a tenth of it", measured / tenth, at_most=13, detail=f"{tenth:.2f} s")
    large = whole(graph("blocks", vertices=500_000))
    row("ten times blocks / blocks", large / measured, at_most=13, detail=f"{large:.1f} s")


def run() -> None:
    beside_networkit()
    beside_first_release()
    scaling()
