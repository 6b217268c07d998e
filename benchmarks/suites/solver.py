"""The bound that the solver proves on hard graphs, and its time beside the release, CHOLMOD and PyAMG."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pyamg
from scipy import sparse
from scipy.sparse import csgraph

from harness import DATA, REPEATS, WORK, available, beside_release, graph, java, made, ohmic, row, seconds
from oracle import cholesky_solver

MILLION = 1_000_000
OUT = WORK / "potentials.tsv"
MOST_AMG_ITERATIONS = 300


def cliques_on_a_hub() -> Iterator[Any]:
    u, v = np.triu_indices(400, 1)
    for first in range(1, 200 * 400, 400):
        yield np.column_stack([u + first, v + first])
        yield np.array([[0, first]])


def triangles() -> Iterator[Any]:
    vertex = np.arange(300_000)
    yield np.column_stack([vertex, vertex // 3 * 3 + (vertex + 1) % 3])


def hard_graphs() -> Iterator[tuple[str, list[Any]]]:
    for name in available("graphs/1138_bus.mtx", "graphs/gr_30_30.mtx"):
        yield name, [DATA / name, "--sddm"]
    for name in available("graphs/road-usroads.mtx", "graphs/wing.graph", "graphs/power.graph"):
        yield name, [DATA / name]
    for name in ["cloud", "blocks"]:
        yield name, [graph(name)]
    rest = np.arange(1, MILLION)
    yield "a path of a million", [made("path", lambda: [np.column_stack([rest - 1, rest])])]
    yield "a star of a million", [made("star", lambda: [np.column_stack([0 * rest, rest])])]
    yield "200 cliques of 400 on a hub", [made("hub", cliques_on_a_hub)]
    yield "100,000 triangles", [made("triangles", triangles)]


def gaussian_side(arguments: list[Any]) -> list[object]:
    """A Gaussian value for every vertex but the first and last, which serves labels from 0 and from 1."""
    sddm = "--sddm" in arguments
    if sddm:
        count = int(next(line for line in arguments[0].read_text().splitlines() if line[0] != "%").split()[0])
    else:
        count = ohmic("info", *arguments)["vertices"]
    path = WORK / "side.tsv"
    values = np.random.default_rng(1).normal(size=count - 1)
    path.write_text("".join(f"{vertex + 1}\t{value}\n" for vertex, value in enumerate(values)))
    return ["--rhs", path, *([] if sddm else ["--project"])]


def whole_process(name: str, arguments: list[Any]) -> None:
    command = ["solve", *arguments, *gaussian_side(arguments), "-o", OUT]
    done = ohmic(*command)
    detail = f"{done['iterations']} iterations, {done['preconditioner']}"
    row(f"{name}: proven energy error", done["energyErrorBound"], at_most=1e-8, detail=detail)
    beside_release(name, *command)


def families() -> None:
    for name, arguments in hard_graphs():
        whole_process(name, arguments)


def meshes() -> None:
    whole_process("cube", [graph("cube")])
    whole_process("grid", [graph("grid")])


def grounded_laplacian(path: Path) -> Any:
    table = np.loadtxt(path)
    u, v = table[:, :2].astype(np.int32).T
    weights = table[:, 2] if table.shape[1] > 2 else np.ones(len(table))
    once = sparse.csr_matrix((weights, (u, v)), shape=(v.max() + 1,) * 2)
    return csgraph.laplacian(once + once.T).tocsr()[1:, 1:]


def beside_cholmod(name: str, path: Path, ours: float, repeats: int = REPEATS) -> float:
    """Returns CHOLMOD's seconds."""
    matrix = grounded_laplacian(path).tocsc()
    side = np.random.default_rng(1).normal(size=matrix.shape[0])
    theirs = seconds(lambda: cholesky_solver(matrix)(side), repeats)
    row(f"{name}: build and solve / CHOLMOD's", ours / theirs, at_most=1, detail=f"{ours:.2f} s, {theirs:.2f} s")
    return theirs


def beside_pyamg(name: str, path: Path, ours: float) -> None:
    """Both of PyAMG's methods, under conjugate gradients to a residual of 1e-8. Each is slow, so it runs once."""
    matrix = grounded_laplacian(path)
    side = np.random.default_rng(1).normal(size=matrix.shape[0])

    def compare(method: str, build: Any) -> None:
        history: list[float] = []
        options = {"tol": 1e-8, "accel": "cg", "maxiter": MOST_AMG_ITERATIONS, "residuals": history}
        theirs = seconds(lambda: build(matrix).solve(side, **options), repeats=1)
        outcome = f"{len(history) - 1} iterations to a residual of {history[-1] / history[0]:.1g}"
        row(f"{name}: build and solve / {method}", ours / theirs, 1, detail=f"{ours:.2f} s, {theirs:.2f} s; {outcome}")

    compare("PyAMG's smoothed aggregation", pyamg.smoothed_aggregation_solver)
    compare("PyAMG's classical multigrid", pyamg.ruge_stuben_solver)


def peers() -> None:
    """In memory, and in a warm JVM unless a row says otherwise."""
    for name in "grid", "cube":
        ours = java("SolverTimes", "solve", graph(name))
        one, many, built = ours["one"], ours["many"], ours["buildAndOne"]
        row(f"{name}: residual", ours["residual"], at_most=1e-8, detail=f"{ours['iterations']} iterations")
        beside_pyamg(name, graph(name), built)
        if name == "grid":
            row("grid: build and 16 right-hand sides / build and one", (built - one + many) / built, at_most=5)
            row("the same, already built", many / one, at_most=5, detail=f"{many:.2f} s, {one:.2f} s")
            theirs = beside_cholmod(name, graph(name), built)
            row("the same in a cold JVM", ours["cold"] / theirs, at_most=1, detail=f"{ours['cold']:.2f} s")


def cholmod_on_cube(side: int = 100) -> None:
    """A cube's factor fills in heavily, so it runs once."""
    path = graph("cube", side=side)
    beside_cholmod(f"a cube of side {side}", path, java("SolverTimes", "solve", path)["buildAndOne"], repeats=1)


def cholmod_on_small_cube() -> None:
    cholmod_on_cube(50)


def run() -> None:
    families()
    meshes()
    peers()
    cholmod_on_small_cube()
    cholmod_on_cube()
