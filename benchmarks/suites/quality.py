"""Size and distortion by the oracle. Each figure is the worst of five seeds."""

from harness import WORK, Summary, available, graph, ohmic, row
from oracle import Original, read_edges

SEEDS = range(1, 6)
ALLOWANCE = 1.03

# The first release's distortion at 8 edges a vertex, the same with --effort high, and its size at epsilon 0.5.
RELEASED = {
    "airports": (None, None, None),
    "heavy": (0.300, 0.279, 4.68),
    "kernel": (0.449, 0.432, 6.91),
    "islands": (0.405, 0.365, 6.16),
    "ddi": (0.447, 0.437, 6.91),
    "mit8": (0.422, 0.411, 6.34),
    "facebook": (0.384, 0.362, 5.70),
    "hcp": (0.440, 0.423, 6.80),
}
RELEASED_AT_32 = {"ddi": 0.212, "kernel": 0.171}


def judged(name: str, original: Original, *flags: object) -> list[Summary]:
    """Each seed's summary, with the oracle's extremes added."""
    out = WORK / "judged.tsv"
    runs = (ohmic("sparsify", graph(name), "-o", out, "--seed", seed, *flags) for seed in SEEDS)
    return [summary | {"true": original.extremes(read_edges(out))} for summary in runs]


def worst(runs: list[Summary]) -> float:
    return float(max(summary["true"].distortion for summary in runs))


def allowed(released: float | None) -> float | None:
    return released and round(ALLOWANCE * released, 3)


def run() -> None:
    every = []
    for name in available(*RELEASED):
        default_limit, high_limit, size_limit = map(allowed, RELEASED[name])
        original = Original(read_edges(graph(name)))
        vertices = len(original.labels)
        eight = judged(name, original, "--edges", 8 * vertices)
        row(f"{name}: distortion at 8 edges a vertex", worst(eight), at_most=default_limit)
        high = judged(name, original, "--edges", 8 * vertices, "--effort", "high")
        row(f"{name}: the same with --effort high", worst(high), at_most=high_limit)
        half = judged(name, original, "--epsilon", 0.5)
        size = max(summary["keptEdges"] for summary in half) / vertices
        row(f"{name}: edges a vertex at --epsilon 0.5", size, at_most=size_limit)
        row(f"{name}: their distortion", worst(half), at_most=0.5)
        every += eight + high + half
        if name in RELEASED_AT_32:
            dense = judged(name, original, "--edges", 32 * vertices)
            row(f"{name}: distortion at 32 edges a vertex", worst(dense), at_most=allowed(RELEASED_AT_32[name]))
            every += dense
    gap = max(abs(summary["true"].distortion - summary["distortion"]) for summary in every)
    row("printed distortion against the oracle's, largest gap", gap, at_most=0.02)
    slack = max(summary["conditionBound"] / summary["true"].condition for summary in every)
    row("conditionBound / the oracle's condition number, largest", slack, at_most=1.25)
    false = sum(summary["distortionBound"] < summary["true"].distortion for summary in every)
    row("bounds below the oracle's distortion", false, at_most=0, detail=f"of {len(every)}")
