"""Reading edge lists in a fresh JVM, beside NetworKit's reader, and how time and memory grow with the edges."""

import statistics

import networkit
import numpy as np

from harness import REPEATS, graph, java, made, row, seconds


def cold(path, *arguments, heap="8g"):
    runs = [java("ReadingTimes", path, *arguments, heap=heap) for _ in range(REPEATS)]
    return {field: statistics.median(run[field] for run in runs) for field in runs[0]}


def rewritten(name, parts):
    """A file made from the edges of blocks on first use."""
    return made(name, lambda: parts(np.fromfile(graph("blocks"), dtype=np.int64, sep=" ").reshape(-1, 2)))


def beside_networkit(name, path, **target):
    ours = cold(path)
    theirs = seconds(lambda: networkit.graphio.EdgeListReader("\t", 0).read(str(path)))
    row(
        f"{name}: reading / NetworKit's",
        ours["read"] / theirs,
        detail=f"{ours['read']:.2f} s, {theirs:.2f} s",
        **target,
    )
    return ours


def run():
    shuffled = rewritten("blocks-shuffled", lambda edges: [np.random.default_rng(1).permutation(edges)])
    tenfold = rewritten("blocks-tenfold", lambda edges: (edges + copy * (edges.max() + 1) for copy in range(10)))
    blocks = beside_networkit("blocks", graph("blocks"), at_most=1)
    beside_networkit("blocks, rows shuffled", shuffled)
    beside_networkit("cloud", graph("cloud"))
    large = cold(tenfold)
    row("ten times the edges: time", large["read"] / blocks["read"], at_most=12, detail=f"{large['read']:.2f} s")
    row(
        "ten times the edges: heap",
        large["peakHeap"] / blocks["peakHeap"],
        at_most=12,
        detail=f"{large['peakHeap'] / 1e6:.0f} MB, {blocks['peakHeap'] / 1e6:.0f} MB",
    )
    row("blocks: seconds to write a tenth, with weights", blocks["write"])
    spilled = cold(tenfold, "spill", heap="160m")
    row("ten times the edges, spilled in 160 MB: seconds to read", spilled["read"])
    row("the same: million edges scanned a second", spilled["edges"] / spilled["scan"] / 1e6)
