"""A caller's graph as Java's ElectricalNetwork."""

from __future__ import annotations

from collections.abc import Hashable

from ohmic._errors import warn
from ohmic._inputs import Input
from ohmic._jvm import Java, java_class
from ohmic._options import Seed, at_most_one, execution_of, real, seed_of, whole


def analysis_options(
    seed: Seed, workers: int | None, exact: bool = False, error: float | None = None, samples: int | None = None
) -> Java:
    at_most_one(exact=exact, error=error, samples=samples)
    options = java_class("analytics.AnalysisOptions").defaults().seed(seed_of(seed)).execution(execution_of(workers))
    if error is not None:
        return options.error(real(error, "error"))
    if samples is not None:
        return options.samples(whole(samples, "samples"))
    return options.exact() if exact else options


class Network:
    """Making one loads the graph."""

    def __init__(self, given: Input, options: Java) -> None:
        self.given = given
        self.graph = given.load(options.execution())
        self.java = java_class("analytics.ElectricalNetwork").of(self.graph, options)

    def number(self, vertex: Hashable, what: str) -> int:
        return int(self.given.vertices.numbers([vertex], what)[0])

    def warn_if_split(self, consequence: str) -> None:
        count = int(self.graph.components().count())
        if count > 1:
            warn([f"the graph has {count:,} components, so {consequence}"])
