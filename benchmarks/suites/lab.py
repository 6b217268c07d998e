"""The labs with their defaults, and what a report adds to a run."""

from functools import partial

from harness import WORK, available, graph, ohmic, row, seconds


def run() -> None:
    page = WORK / "report.html"
    for lab in ("kappa", "sensitivity"):
        row(f"lab {lab} with its page, seconds", seconds(partial(ohmic, "lab", lab, "--report", page)), at_most=10)
    for name in available("airports", "ddi"):
        command = ("sparsify", graph(name), "-o", WORK / "sparsifier.tsv")
        plain = seconds(partial(ohmic, *command))
        reported = seconds(partial(ohmic, *command, "--report", page))
        detail = f"{reported:.2f} s against {plain:.2f} s"
        row(f"{name}: time with --report over time without", reported / plain, at_most=2, detail=detail)
        row(f"{name}: size of the report, MB", page.stat().st_size / 1e6, at_most=5)
