"""Edges at their own weights: the share that every cut keeps, the connectivity, and the time."""

from harness import DATA, WORK, Summary, available, graph, in_turns, ohmic, release, release_checkout, row
from oracle import IterativeOriginal, read_edges

OUT = WORK / "out.tsv"
SEEDS = (1, 2, 3)


def kept(*arguments: object, heap: str | None = None) -> Summary:
    return ohmic("sparsify", *arguments, "--original-weights", "-o", OUT, heap=heap)


def shares() -> None:
    targets = {"hcp": (0.1, 0.09), "facebook": (0.2, 0.095), "hopkins": (0.2, 0.11)}
    for name in available(*targets):
        fraction, least = targets[name]
        original = IterativeOriginal(read_edges(graph(name)))
        pairs = [
            (kept(graph(name), "--keep", fraction, "--seed", seed), original.extremes(read_edges(OUT)).low)
            for seed in SEEDS
        ]
        row(f"{name} at {fraction:.0%}: ARPACK's lambdaMin", min(true for _, true in pairs), at_least=least)
        row("our bound over that", max(done["lambdaMinBound"] / true for done, true in pairs), at_most=1)


def pose_graph(name: str, edges: int) -> tuple[object, ...]:
    return DATA / f"graphs/{name}.tsv", "--fixed", DATA / f"graphs/{name}-fixed.tsv", "--edges", edges


def connectivity() -> None:
    for name, edges, least in (("intel", 1884, 0.0519), ("city10000", 12136, 0.0484)):
        if available(f"graphs/{name}.tsv"):
            runs = [kept(*pose_graph(name, edges), "--maximise", "connectivity", "--seed", seed) for seed in SEEDS]
            worst = min(runs, key=lambda done: done["connectivity"])
            detail = f"limit {worst['connectivityLimit']:.4f}"
            row(f"{name}: connectivity", worst["connectivity"], at_least=least, detail=detail)


def ratio(what: str, times: list[float], at_most: float) -> None:
    row(what, times[0] / times[1], at_most=at_most, detail=f"{times[0]:.2f} s, {times[1]:.2f} s")


def beside_default(name: str, fraction: float, heap: str) -> None:
    path = graph(name)
    times = in_turns(lambda: kept(path, "--keep", fraction, heap=heap), lambda: ohmic("sparsify", path, "-o", OUT))
    ratio(f"{name} at {fraction:.0%} in {heap} / its default run", times, 5)


def blocks() -> None:
    beside_default("blocks", 0.1, "1g")


def social() -> None:
    beside_default("social", 0.4, "4g")


def city() -> None:
    if available("graphs/city10000.tsv"):
        release_checkout()
        flags = pose_graph("city10000", 12136)
        times = in_turns(
            lambda: kept(*flags, "--maximise", "connectivity"), lambda: release("sparsify", *flags, "-o", OUT)
        )
        ratio("city10000 / the release's run with --fixed", times, 1)


def run() -> None:
    for group in (shares, connectivity, blocks, social, city):
        group()
