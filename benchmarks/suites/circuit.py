"""Currents on public landscapes: against the published values, and beside one solve of the release."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from harness import DATA, WORK, Summary, available, cached, in_turns, ohmic, release, release_checkout, row

LANDSCAPES = DATA / "landscapes"
TWENTY = LANDSCAPES / "twenty-sites.txt"
MAP = WORK / "map.asc"
PAIRS = WORK / "pairs.tsv"


def cells_of(path: Path) -> Any:
    cells = np.loadtxt(path, skiprows=6)
    return np.where(cells == -9999, np.nan, cells)


def circuit(name: str, sites: Path, *flags: object, heap: str | None = None) -> Callable[[], Summary]:
    files = LANDSCAPES / name, "--terminals", sites, "-o", MAP, "--resistances", PAIRS
    return lambda: ohmic("circuit", *files, "--weights", "resistance", *flags, heap=heap)


def ratio(what: str, ours: float, theirs: float, at_most: float) -> None:
    row(what, ours / theirs, at_most=at_most, detail=f"{ours:.1f} s, {theirs:.1f} s")


def published() -> None:
    if not available("landscapes/1m.asc.gz"):
        return
    for name, sites, current in (
        ("small.asc", "small-sites.asc", "small-current.asc"),
        ("1m.asc.gz", "1m-sites.txt", "1m-current.asc.gz"),
    ):
        circuit(name, LANDSCAPES / sites, "--neighbours", 4)()
        gap = np.nanmax(np.abs(cells_of(MAP) - cells_of(LANDSCAPES / current)))
        row(f"{name}: largest gap to the published map", gap, at_most=1e-5)
    resistance = np.loadtxt(PAIRS, skiprows=1)[2]
    row("1m: relative gap to the published resistance", abs(resistance / 399.3840726 - 1), at_most=1e-6)


def write_edges(path: Path) -> None:
    """The graph of 6m with 8 neighbours, with its cells' numbers as labels."""
    cells = cells_of(LANDSCAPES / "6m.asc.gz")
    at = np.arange(cells.size, dtype=np.int32).reshape(cells.shape)
    steps = [(at[:, :-1], at[:, 1:]), (at[:-1], at[1:]), (at[:-1, :-1], at[1:, 1:]), (at[:-1, 1:], at[1:, :-1])]
    sources, targets = (np.concatenate([step[end].ravel() for step in steps]) for end in (0, 1))
    lengths = np.repeat([1, 1, np.sqrt(2), np.sqrt(2)], [first.size for first, _ in steps])
    weights = 2 / (cells.flat[sources] + cells.flat[targets]) / lengths
    joined = np.isfinite(weights)
    np.savez(path, source=sources[joined], target=targets[joined], weight=weights[joined])


def solve_of_release() -> Callable[[], Summary]:
    edges = cached("6m-edges.npz", write_edges)
    cells = [(2999 - y) * 2000 + x for x, y in ((100, 900), (900, 100))]
    rhs = cached("6m-rhs.txt", lambda path: path.write_text(f"{cells[0]} 1\n{cells[1]} -1\n"))
    release_checkout()
    return lambda: release("solve", edges, "--rhs", rhs, "-o", WORK / "out.tsv")


def six_million() -> None:
    if available("landscapes/6m.asc.gz"):
        two = cached("two-sites.txt", lambda path: path.write_text("1 100 900\n2 900 100\n"))
        runs = circuit("6m.asc.gz", two), circuit("6m.asc.gz", TWENTY, heap="6g"), solve_of_release()
        one, twenty, solve = in_turns(*runs)
        ratio("6m: one pair / the release's solve", one, solve, 1)
        ratio("6m: twenty sites in 6 GB / the release's solve", twenty, solve, 6)


def growth() -> None:
    if available("landscapes/24m.asc.gz"):
        runs = circuit("24m.asc.gz", TWENTY, heap="18g"), circuit("6m.asc.gz", TWENTY, heap="6g")
        ratio("twenty sites: 24m in 18 GB / 6m", *in_turns(*runs), 6)


def write_hundred(path: Path) -> None:
    rows, columns = np.nonzero(np.isfinite(cells_of(LANDSCAPES / "1m.asc.gz")))
    picked = np.random.default_rng(1).choice(rows.size, 100, replace=False)
    np.savetxt(path, np.column_stack([1 + np.arange(100), columns[picked], 999 - rows[picked]]), fmt="%d")


def many_sites() -> None:
    if available("landscapes/1m.asc.gz"):
        runs = circuit("1m.asc.gz", cached("hundred-sites.txt", write_hundred)), circuit("1m.asc.gz", TWENTY)
        ratio("1m: a hundred sites / twenty", *in_turns(*runs), 6)


def run() -> None:
    for group in (published, six_million, growth, many_sites):
        group()
