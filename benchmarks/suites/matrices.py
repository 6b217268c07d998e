"""Leverage scores and least squares on 1,000,000 x 50 in memory, beside NumPy."""

import tempfile
from pathlib import Path

import numpy as np

from harness import REPEATS, WORK, java, row, seconds

ROWS, COLUMNS = 1_000_000, 50


def problem():
    """Heavy-tailed rows, so that the scores differ widely, and correlated columns in different units."""
    random = np.random.default_rng(1)
    a = random.standard_normal((ROWS, COLUMNS)) @ random.standard_normal((COLUMNS, COLUMNS))
    a *= np.logspace(0, 3, COLUMNS)
    a /= np.sqrt(random.chisquare(3, (ROWS, 1)))
    return a, a @ random.standard_normal(COLUMNS) + random.standard_normal(ROWS)


def run():
    a, b = problem()
    truth = np.square(np.linalg.qr(a)[0]).sum(axis=1)
    solution = np.linalg.lstsq(a, b, rcond=None)[0]
    qr = seconds(lambda: np.linalg.qr(a))
    lstsq = seconds(lambda: np.linalg.lstsq(a, b, rcond=None))
    with tempfile.TemporaryDirectory(dir=WORK) as folder:
        file = Path(folder, "problem")
        np.column_stack([a, b]).tofile(file)
        for blas in "openblas", "java":
            times = java("MatrixTimes", file, ROWS, COLUMNS, REPEATS, blas)
            exact, approximate, x = np.split(np.fromfile(f"{file}.out"), [ROWS, 2 * ROWS])
            for key, what, peer, target in (
                ("exact", "exact scores / NumPy's QR", qr, 1),
                ("approximate", "approximate scores / NumPy's QR", qr, 0.333),
                ("lstsq", f"{times['method']} least squares / NumPy's lstsq", lstsq, 1),
            ):
                limit = target if blas == "openblas" else None
                row(f"{what} ({blas})", times[key] / peer, limit, detail=f"{times[key]:.2f} s against {peer:.2f} s")
            factor = np.maximum(approximate / truth, truth / approximate).max()
            row(f"exact scores, worst relative difference ({blas})", np.abs(exact / truth - 1).max(), 1e-9)
            row(f"approximate scores, worst factor ({blas})", factor, 1.5)
            row(
                f"coefficients, relative difference ({blas})",
                np.linalg.norm(x - solution) / np.linalg.norm(solution),
                1e-9,
                detail=f"{times['iterations']} iterations",
            )
