"""The bound that the solver proves on hard graphs, and its time beside CHOLMOD's."""

import numpy as np
import scipy.sparse as sparse

from harness import DATA, WORK, available, graph, java, made, ohmic, row, seconds
from oracle import cholesky_solver

MILLION = 1_000_000


def cliques_on_a_hub():
    u, v = np.triu_indices(400, 1)
    for first in range(1, 200 * 400, 400):
        yield np.column_stack([u + first, v + first])
        yield np.array([[0, first]])


def triangles():
    vertex = np.arange(300_000)
    yield np.column_stack([vertex, vertex // 3 * 3 + (vertex + 1) % 3])


def hard_graphs():
    for name in available("graphs/1138_bus.mtx", "graphs/gr_30_30.mtx"):
        yield name, [DATA / name, "--sddm"]
    for name in available("graphs/road-usroads.mtx", "graphs/wing.graph", "graphs/power.graph"):
        yield name, [DATA / name]
    for name in ["grid", "cloud", "blocks"]:
        yield name, [graph(name)]
    rest = np.arange(1, MILLION)
    yield "a path of a million", [made("path", lambda: [np.column_stack([rest - 1, rest])])]
    yield "a star of a million", [made("star", lambda: [np.column_stack([0 * rest, rest])])]
    yield "200 cliques of 400 on a hub", [made("hub", cliques_on_a_hub)]
    yield "100,000 triangles", [made("triangles", triangles)]


def gaussian_side(arguments):
    """A Gaussian value for every vertex but the first and last, which serves labels from 0 and from 1."""
    sddm = "--sddm" in arguments
    count = (
        int(next(line for line in open(arguments[0]) if line[0] != "%").split()[0])
        if sddm
        else ohmic("info", *arguments)["vertices"]
    )
    path = WORK / "side.tsv"
    values = np.random.default_rng(1).normal(size=count - 1)
    path.write_text("".join(f"{vertex + 1}\t{value}\n" for vertex, value in enumerate(values)))
    return ["--rhs", path] + ([] if sddm else ["--project"])


def cholmod_seconds(path):
    u, v, w = np.fromfile(path, sep=" ").reshape(-1, 3).T
    size = int(max(u.max(), v.max())) + 1
    adjacency = sparse.coo_matrix((w, (u.astype(int), v.astype(int))), shape=(size, size))
    adjacency = adjacency + adjacency.T
    grounded = (sparse.diags(np.asarray(adjacency.sum(axis=1)).ravel()) - adjacency).tocsc()[1:, 1:]
    side = np.random.default_rng(1).normal(size=size - 1)
    return seconds(lambda: cholesky_solver(grounded)(side))


def run():
    for name, arguments in hard_graphs():
        done = ohmic("solve", *arguments, *gaussian_side(arguments))
        row(
            f"{name}: proven energy error",
            done["energyErrorBound"],
            at_most=1e-8,
            detail=f"{done['iterations']} iterations, {done['preconditioner']}, {done['seconds']['compute']:.2f} s",
        )
    ours = java("SolverTimes", "solve", graph("grid"))
    theirs = cholmod_seconds(graph("grid"))
    row("grid: residual", ours["residual"], at_most=1e-8, detail=f"{ours['iterations']} iterations")
    row(
        "grid: build and solve / CHOLMOD's",
        ours["buildAndOne"] / theirs,
        at_most=1,
        detail=f"{ours['buildAndOne']:.2f} s, {theirs:.2f} s",
    )
    row("the same in a cold JVM", ours["cold"] / theirs, at_most=1, detail=f"{ours['cold']:.2f} s")
    build = ours["buildAndOne"] - ours["one"]
    row("grid: build and 16 right-hand sides / build and one", (build + ours["many"]) / ours["buildAndOne"], at_most=5)
    row(
        "the same, already built",
        ours["many"] / ours["one"],
        at_most=5,
        detail=f"{ours['many']:.2f} s, {ours['one']:.2f} s",
    )
