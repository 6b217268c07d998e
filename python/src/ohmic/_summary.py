"""Java's ResultSummary, as attributes."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any, TypeAlias

from ohmic._errors import in_keywords, warn
from ohmic._inputs import Input
from ohmic._jvm import Java, jdk_class

Value: TypeAlias = bool | int | float | str


def fields_of(java: Java) -> dict[str, Any]:
    """A map of the command's JSON fields, with their names in snake case."""
    return {re.sub("([A-Z])", r"_\1", str(name)).lower(): _value(value) for name, value in java.items()}


def _value(java: Java) -> Any:
    if isinstance(java, jdk_class("util.Map")):
        return fields_of(java)
    if isinstance(java, jdk_class("util.List")):
        return [_value(each) for each in java]
    if isinstance(java, jdk_class("lang.Boolean")):
        return bool(java.booleanValue())
    if isinstance(java, jdk_class("lang.Double")):
        return float(java.doubleValue())
    if isinstance(java, jdk_class("lang.Number")):
        return int(java.longValue())
    return str(java)


class Measured:
    """A result with a summary. Each field of the summary is an attribute, and those not measured are None."""

    summary: dict[str, Value]
    """The fields of the command's JSON, in snake case."""

    warnings: tuple[str, ...]
    """Of the input and then of the result. Each was also issued as an `OhmicWarning`."""

    grade: str
    """One of "good", "rough", "poor", "unchanged" and "unmeasured"."""

    verdict: str
    """What is proven, which is the reason for the grade."""

    asked: str
    """What was asked for, such as "epsilon 0.5"."""

    edge_meaning: str | None = None
    """What an edge is, in a graph of points or memberships."""

    bandwidth: float | None = None
    """Of a graph of points, as it was given or chosen."""

    vertices: int
    edges: int
    """The number of pairs, or arcs, that the input joins."""

    components: int
    directed: bool = False
    kept_edges: int
    distortion: float | None = None
    """The measured distortion: the larger of 1 - lambda_min and lambda_max - 1."""

    distortion_bound: float | None = None
    """An upper bound on the true distortion, except with `failure_probability`."""

    lambda_min: float | None = None
    lambda_max: float | None = None
    condition_number: float | None = None
    condition_bound: float | None = None
    failure_probability: float | None = None
    clusters: int | None = None
    cluster_overlap: float | None = None
    seed: int

    def __init__(self, account: Java, given: Input, heading: Iterable[str]) -> None:
        """Takes a ResultSummary from `Input.account`."""
        self.summary = {**given.fields, **fields_of(account.fields())}
        vars(self).update(self.summary)
        self.warnings = tuple(dict.fromkeys(map(in_keywords, account.warnings())))
        lines = [*heading, *given.notes(), *map(in_keywords, account.lines())]
        self._text = "\n".join([*lines, *(f"warning: {warning}" for warning in self.warnings)])
        warn(warning for warning in self.warnings if warning not in given.warnings)

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"<ohmic.{type(self).__name__}: {self._text}>"
