"""Java's ResultSummary, as attributes."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import TypeAlias

from ohmic._errors import warn
from ohmic._jvm import Java, jdk_class

Value: TypeAlias = bool | int | float | str


def fields_of(java: Java) -> dict[str, Value]:
    """A map of the command's JSON fields, with their names in snake case."""
    return {re.sub("([A-Z])", r"_\1", str(name)).lower(): _value(value) for name, value in java.items()}


def _value(java: Java) -> Value:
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
    """What was also issued as an `OhmicWarning`."""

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

    def __init__(self, summary: Java, more: dict[str, Value], first_lines: Iterable[str] = ()) -> None:
        self.summary = {**more, **fields_of(summary.fields())}
        vars(self).update(self.summary)
        self.warnings = tuple(map(str, summary.warnings()))
        self._text = "\n".join([*first_lines, str(summary.toString()).replace("--epsilon ", "epsilon=")])
        warn(self.warnings)

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"<ohmic.{type(self).__name__}: {self._text}>"
