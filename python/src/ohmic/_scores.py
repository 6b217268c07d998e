"""Answers by vertex, by entry or as one number, each with its precision."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any

from ohmic._arrays import Floats, Integers, floats_from
from ohmic._inputs import Input
from ohmic._jvm import Java


@dataclass(frozen=True, eq=False, kw_only=True)
class Precision:
    """How far an answer can be trusted."""

    exact: bool
    """Whether no sampling is behind it."""

    samples: int
    """The random solves behind an estimate."""

    error: float
    """The typical relative error of an estimate, or the bound that an iteration reached."""


def precision_of(answer: Java) -> dict[str, Any]:
    """The fields of a Precision, from Java's Scores or Quantity."""
    found = answer.precision()
    return {"exact": bool(found.isExact()), "samples": int(found.samples()), "error": float(found.error())}


@dataclass(frozen=True, eq=False)
class Quantity(Precision):
    """One number, which `float()` gives too."""

    value: float

    def __float__(self) -> float:
        return self.value

    @staticmethod
    def of(quantity: Java) -> Quantity:
        return Quantity(float(quantity.value()), **precision_of(quantity))


@dataclass(frozen=True, eq=False)
class Scores(Precision):
    """A value, or a row of them, for each vertex."""

    values: Any = field(repr=False)
    """An array, a dict or a pandas object, as suits the graph."""

    @staticmethod
    def of(scores: Java, given: Input) -> Scores:
        return Scores(given.vertices.keyed(floats_from(scores.values())), **precision_of(scores))


@dataclass(frozen=True, eq=False)
class EdgeScores(Precision):
    """A value for each entry of a graph, in its order."""

    values: Floats = field(repr=False)
    """Those of the merged edges: 0 for a loop, and NaN for an entry that a weight of 0 made no edge."""

    sources: Integers = field(repr=False)
    targets: Integers = field(repr=False)
    labels: list[Hashable] | None = field(repr=False)
    """The label of each vertex by number, unless the input has only numbers."""

    keys: list[Hashable] | None = field(repr=False)
    """For the entries of a multigraph, the key of each."""

    def to_dict(self) -> dict[tuple[Hashable, ...], float]:
        """The values by pair of labels and a multigraph's key, as `networkx.set_edge_attributes` takes them."""
        return by_pair(self.values, self.sources, self.targets, self.labels, self.keys)

    @staticmethod
    def of(scores: Java, given: Input) -> EdgeScores:
        sources, targets, _ = given.entries()
        values = given.by_entry(scores.values())
        return EdgeScores(values, sources, targets, given.vertices.labels, given.keys(), **precision_of(scores))


def by_pair(
    values: Floats, sources: Integers, targets: Integers, labels: list[Hashable] | None, keys: list[Hashable] | None
) -> dict[tuple[Hashable, ...], float]:
    ends = (numbers.tolist() for numbers in (sources, targets))
    named = [[labels[end] for end in numbers] if labels else numbers for numbers in ends]
    edges = zip(*named, *([] if keys is None else [keys]), strict=True)
    return dict(zip(edges, values.tolist(), strict=True))
