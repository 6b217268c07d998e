"""Reading in a fresh JVM: beside NetworKit and the release, by format, and as the edges grow."""

import statistics

import networkit
import numpy as np
import pandas as pd
from scipy import sparse

from harness import NO_SLOWER, REPEATS, beside_release, cached, graph, java, made, ohmic, release, row, seconds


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


def binary_files():
    """The edges of blocks as SciPy, NumPy and pandas save them by default."""
    edges = np.fromfile(graph("blocks"), dtype=np.int64, sep=" ").reshape(-1, 2)
    half = sparse.csr_array((np.ones(len(edges)), edges.T.astype(np.int32)), (edges.max() + 1,) * 2)
    return {
        "SciPy's symmetric .npz": cached("blocks-matrix.npz", lambda path: sparse.save_npz(path, half + half.T)),
        "an .npz of edges": cached("blocks-edges.npz", lambda path: np.savez(path, edges=edges)),
        "Parquet": cached("blocks.parquet", pd.DataFrame(edges, columns=["source", "target"]).to_parquet),
    }


def formats():
    """The command's own time to read. The readers take turns, so that drift affects all."""
    text = graph("blocks")
    files = binary_files()
    readers = [(release, text), (ohmic, text), *((ohmic, path) for path in files.values())]
    turns = [[command("info", path)["seconds"]["read"] for command, path in readers] for _ in range(2 * REPEATS + 1)]
    before, now, *others = np.median(turns, axis=0)
    row("blocks as text / the release's", now / before, at_most=NO_SLOWER, detail=f"{now:.2f} s, {before:.2f} s")
    for name, time in zip(files, others, strict=True):
        row(f"blocks as {name} / as text", time / now, at_most=2 if name == "Parquet" else 1, detail=f"{time:.2f} s")
    parquet = files["Parquet"]
    turns = [[command("info", parquet)["seconds"]["read"] for command in (release, ohmic)] for _ in turns]
    before, now = np.median(turns, axis=0)
    row("blocks as Parquet / the release's", now / before, at_most=2, detail=f"{now:.2f} s, {before:.2f} s")
    beside_release("info on a small text file", "info", graph("lesmis"), repeats=5 * REPEATS)


def run():
    formats()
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
