"""Leverage scores of any matrix."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal

from scipy import sparse

from ohmic._arrays import floats_from, java_doubles, java_ints, java_matrix, reals
from ohmic._errors import with_python_errors
from ohmic._interrupts import interruptibly
from ohmic._jvm import Java, java_class
from ohmic._options import DEFAULT, Seed, at_most_one, execution_of, real, seed_of, whole


@dataclass(frozen=True, eq=False)
class LeverageScores:
    """A score for each row or column, with how far the scores can be trusted."""

    scores: Any
    """An array, or a Series for a DataFrame."""

    rank: int
    coherence: float
    """The largest score."""

    error_factor: float
    """The measured factor within which every score lies of the true one. It is 1 for exact scores."""

    absolute_error: float
    """How far any score may be from the true one. For approximate scores of a given rank it is an estimate."""


@with_python_errors
def leverage_scores(
    matrix: Any,
    *,
    of: Literal["rows", "columns"] = "rows",
    rank: int | None = None,
    ridge: float | None = None,
    approximate: bool = False,
    factor: float | None = None,
    intercept: bool = False,
    center: bool = False,
    seed: Seed = DEFAULT,
    workers: int | None = None,
) -> LeverageScores:
    """The diagonal of the hat matrix of a NumPy array, a SciPy sparse matrix or a DataFrame, of any shape and rank.

    `rank` uses only that many singular vectors, and `ridge` gives ridge scores for that penalty. `approximate` uses a
    sketch and measures its error; `factor` does too, and keeps every score within that factor.
    `intercept` puts a column of ones in front, and `center` subtracts each column's mean.
    """
    if of not in ("rows", "columns"):
        raise ValueError(f"of must be 'rows' or 'columns', not {of!r}")
    method = _method(rank, ridge, approximate, factor).seed(seed_of(seed)).execution(execution_of(workers))
    view = _view(matrix)
    view = view.centered() if center else view
    view = view.withIntercept() if intercept else view
    found = interruptibly(lambda: method.ofRows(view) if of == "rows" else method.ofColumns(view))
    scores: Any = floats_from(found.values())
    if hasattr(matrix, "iloc"):
        import pandas as pd

        names = matrix.index if of == "rows" else ["intercept"] * bool(intercept) + list(matrix.columns)
        scores = pd.Series(scores, names, name="leverage")
    return LeverageScores(
        scores, int(found.rank()), float(found.coherence()), float(found.errorFactor()), float(found.absoluteError())
    )


def _method(rank: int | None, ridge: float | None, approximate: bool, factor: float | None) -> Java:
    kind = java_class("leverage.score.Leverage")
    at_most_one(rank=rank, ridge=ridge)
    at_most_one(rank=rank, factor=factor)
    if rank is not None:
        return (kind.approximateRank if approximate else kind.rank)(whole(rank, "rank"))
    penalty = 0.0 if ridge is None else real(ridge, "ridge")
    if approximate or factor is not None:
        return kind.approximateRidge(penalty, kind.DEFAULT_FACTOR if factor is None else real(factor, "factor"))
    return kind.ridge(penalty)


def _view(matrix: Any) -> Java:
    views = java_class("leverage.MatrixView")
    if sparse.issparse(matrix) and len(matrix.shape) == 2:
        entries = matrix.tocoo()
        values = java_doubles(reals(entries.data, "a matrix's entries"))
        return views.ofEntries(*map(int, entries.shape), java_ints(entries.row), java_ints(entries.col), values)
    return views.of(java_matrix(matrix, "a matrix's entries"))
