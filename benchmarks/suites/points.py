"""Clusters and labels of tables of points, with no flag, beside the better of scikit-learn's two methods."""

import time
import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from sklearn import datasets
from sklearn.cluster import SpectralClustering
from sklearn.metrics import adjusted_rand_score
from sklearn.preprocessing import scale
from sklearn.semi_supervised import LabelSpreading

from harness import WORK, ohmic, row, seconds

POINTS, GIVEN, FOUND = WORK / "table.npy", WORK / "given.tsv", WORK / "found.tsv"


def tables() -> Iterator[tuple[str, Any, Any]]:
    sets = {
        "rings": datasets.make_circles(800, factor=0.5, noise=0.05, random_state=7),
        "moons": datasets.make_moons(800, noise=0.07, random_state=7),
        "blobs": datasets.make_blobs([600, 150, 50], cluster_std=[2, 0.4, 1], random_state=7),
        "digits": datasets.load_digits(return_X_y=True),
        "wine": datasets.load_wine(return_X_y=True),
        "breast cancer": datasets.load_breast_cancer(return_X_y=True),
    }
    for name, (points, classes) in sets.items():
        yield name, points, classes
        yield f"{name}, standardised", scale(points), classes


def ours(measure: str, *flags: object, heap: str | None = None) -> Any:
    ohmic("analyze", measure, POINTS, "--points", *flags, "-o", FOUND, heap=heap)
    return pd.read_csv(FOUND, sep="\t").iloc[:, 1].to_numpy()


def accuracies(points: Any, classes: Any, seed: int) -> list[float]:
    """Ours and then scikit-learn's, on the nine tenths of the labels that are held out."""
    known = np.random.default_rng(seed).random(len(classes)) < 0.1
    given = np.where(known, classes, -1)
    pd.Series(given, name="label").rename_axis("vertex").to_csv(GIVEN, sep="\t")
    found = [LabelSpreading(kernel=kernel).fit(points, given).transduction_ for kernel in ("rbf", "knn")]
    return [np.mean((labels == classes)[~known]) for labels in (ours("labels", "--values", GIVEN), *found)]


def quality() -> None:
    warnings.simplefilter("ignore")
    for name, points, classes in tables():
        np.save(POINTS, points)
        count = len(set(classes))
        # In many dimensions the kernel of gamma 1 underflows, and its eigensolver then takes minutes for nothing.
        kinds = ["nearest_neighbors"] + (["rbf"] if points.var(axis=0).sum() < 100 and points.shape[1] < 20 else [])
        models = (SpectralClustering(count, affinity=kind, random_state=0) for kind in kinds)
        theirs = max(adjusted_rand_score(classes, model.fit_predict(points)) for model in models)
        own = adjusted_rand_score(classes, ours("clusters", "--count", count))
        row(f"{name}: ARI less scikit-learn's", own - theirs, at_least=-0.05, detail=f"{own:.3f}")
        own, *others = np.mean([accuracies(points, classes, seed) for seed in range(3)], axis=0)
        row(f"{name}: accuracy less scikit-learn's", own - max(others), at_least=-0.02, detail=f"{own:.3f}")


def speed() -> None:
    """ARPACK is left out: scikit-learn factors the matrix for it, which fills in."""
    warnings.simplefilter("ignore")
    points, classes = datasets.make_blobs(100_000, 16, centers=10, cluster_std=5, random_state=1)
    np.save(POINTS, points)
    own = seconds(lambda: ours("clusters", "--count", 10, heap="1g"))
    score = adjusted_rand_score(classes, pd.read_csv(FOUND, sep="\t").cluster)
    start = time.perf_counter()
    found = SpectralClustering(10, affinity="nearest_neighbors", eigen_solver="lobpcg", n_jobs=-1).fit_predict(points)
    theirs = time.perf_counter() - start
    detail = f"{own:.1f} s, ARI {score:.3f}; {theirs:.1f} s, ARI {adjusted_rand_score(classes, found):.3f}"
    row("100,000 points in 16 dimensions, in 1 GB / scikit-learn", own / theirs, at_most=1, detail=detail)


def run() -> None:
    quality()
    speed()
