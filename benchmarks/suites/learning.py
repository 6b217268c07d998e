"""Clustering and label spreading on graphs and their sparsifiers, scored by SciPy and scikit-learn, and their cost."""

import statistics
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import eigsh
from scipy.spatial.distance import pdist
from sklearn.cluster import KMeans, spectral_clustering
from sklearn.datasets import load_digits
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import adjusted_rand_score
from sklearn.preprocessing import normalize

import families
from harness import DATA, REPEATS, WORK, available, cached, graph, java, ohmic, row, seconds
from oracle import read_edges


def _normalised(adjacency: Any, regularisation: float) -> Any:
    degrees = adjacency.sum(axis=1)
    scale = sparse.diags_array((degrees + regularisation * degrees.mean()) ** -0.5)
    return scale @ adjacency @ scale


def _column(path: Path, name: str) -> "pd.Series[str]":
    return pd.read_csv(path, sep="\t", dtype=str, na_filter=False, index_col="vertex")[name]


@dataclass(frozen=True)
class Task:
    """A graph, the true labels of some of its vertices, and what `--clusters` should keep of it."""

    name: str
    path: Path
    labels: "pd.Series[str]"
    epsilons: tuple[float, ...]
    most_edges: int

    @property
    def count(self) -> int:
        return self.labels.nunique()

    def adjacency(self, path: Path) -> Any:
        """The labelled vertices come first, in order."""
        edges = read_edges(path)
        ids = pd.Index(np.concatenate([self.labels.index, edges.u, edges.v])).unique()
        half = sparse.csr_array((edges.w, (ids.get_indexer(edges.u), ids.get_indexer(edges.v))), (len(ids),) * 2)
        return half + half.T

    def splits(self) -> Iterator[NDArray[np.bool_]]:
        """Five choices of the tenth of the labels that is given."""
        return (np.random.default_rng(seed).random(len(self.labels)) < 0.1 for seed in range(5))

    def ari(self, path: Path) -> float:
        matrix = _normalised(self.adjacency(path), 0.2)
        start = np.random.default_rng(0).normal(size=matrix.shape[0])
        points = normalize(eigsh(matrix, self.count, which="LA", v0=start, tol=1e-6)[1])
        found = KMeans(self.count, n_init=20, random_state=0).fit_predict(points)
        return float(adjusted_rand_score(self.labels, found[: len(self.labels)]))

    def accuracy(self, path: Path) -> float:
        matrix = _normalised(self.adjacency(path), 0)
        classes = pd.factorize(self.labels)[0]
        shares = []
        for known in self.splits():
            given = np.zeros((matrix.shape[0], self.count))
            given[np.flatnonzero(known), classes[known]] = 1
            scores = given = normalize(given, axis=0)
            for _ in range(30):
                scores = 0.8 * (matrix @ scores) + 0.2 * given
            shares.append(np.mean((scores.argmax(axis=1)[: len(classes)] == classes)[~known]))
        return float(np.mean(shares))


def tasks() -> Iterator[Task]:
    points, digits = load_digits(return_X_y=True)
    pairs = np.transpose(np.triu_indices(len(points), 1))
    weights = np.exp(-pdist(points, "sqeuclidean") / (2 * 24.5**2))
    kernel = cached("digits.tsv", lambda path: families.write(path, pairs, weights))
    yield Task("digits", kernel, pd.Series(digits, map(str, range(len(digits)))).astype(str), (0.5, 0.25, 0.1), 220)
    for name in available("hopkins"):
        years = pd.read_csv(DATA / "labelled/hopkins-year.tsv", sep="\t", dtype=str, index_col=0).iloc[:, 0]
        yield Task(name, graph(name), years, (0.5, 0.25), 8)


def own_scores(task: Task, folder: Path) -> tuple[float, float]:
    """The ARI and the held-out accuracy of Ohmic's own commands."""
    given, found = folder / "given.tsv", folder / "found.tsv"
    ohmic("analyze", "clusters", task.path, "--count", task.count, "-o", found)
    ari = adjusted_rand_score(task.labels, _column(found, "cluster")[task.labels.index])
    shares = []
    for known in task.splits():
        task.labels[known].rename("label").rename_axis("vertex").to_csv(given, sep="\t")
        ohmic("analyze", "labels", task.path, "--values", given, "-o", found)
        shares.append(np.mean((_column(found, "label")[task.labels.index] == task.labels)[~known]))
    return float(ari), float(np.mean(shares))


def survival() -> None:
    with tempfile.TemporaryDirectory() as temporary:
        small = Path(temporary, "small.tsv")
        for task in tasks():
            ari, accuracy = task.ari(task.path), task.accuracy(task.path)
            own_ari, own_accuracy = own_scores(task, small.parent)
            row(f"{task.name}: ARI less the reference's", own_ari - ari, at_least=-0.03, detail=f"{ari:.3f}")
            detail = f"{accuracy:.3f}"
            row(f"{task.name}: accuracy less the reference's", own_accuracy - accuracy, at_least=-0.02, detail=detail)
            for flag, value in [*(("--epsilon", epsilon) for epsilon in task.epsilons), ("--clusters", task.count)]:
                summary = ohmic("sparsify", task.path, flag, value, "-o", small)
                overlap = ohmic("verify", task.path, small, "--clusters", task.count)["clusterOverlap"]
                density = summary["keptEdges"] / summary["vertices"]
                warned = ", warned" if any("cluster" in warning for warning in summary["warnings"]) else ""
                detail = f"{density:.1f} edges a vertex, overlap {overlap:.2f}, accuracy {task.accuracy(small):.3f}"
                least = None if flag == "--epsilon" else 0.6 if task.name == "digits" else round(0.85 * ari, 3)
                row(f"{task.name}, {flag} {value}: ARI", task.ari(small), at_least=least, detail=detail + warned)
            row(f"{task.name}, --clusters {task.count}: edges a vertex", density, at_most=task.most_edges)
            summary = ohmic("sparsify", task.path, "-o", small)
            detail = f"overlap {summary.get('clusterOverlap')}, accuracy {task.accuracy(small):.3f}"
            row(f"{task.name}, no target: ARI", task.ari(small), at_least=least, detail=detail)
            row("its edges a vertex", summary["keptEdges"] / summary["vertices"], at_most=task.most_edges)


def convolution_accuracy(task: Task, adjacency: Any, layers: int) -> float:
    """Graph convolution with unit self-loops, and a linear model. The 64 features are a class's mean under noise."""
    classes = pd.factorize(task.labels)[0]
    features = np.random.default_rng(0).normal(size=(adjacency.shape[0], 64))
    features[: len(classes)] += np.random.default_rng(1).normal(0, 0.25, (task.count, 64))[classes]
    step = _normalised(adjacency + sparse.eye_array(adjacency.shape[0]), 0)
    for _ in range(layers):
        features = step @ features
    features = features[: len(classes)]
    models = ((LogisticRegression().fit(features[known], classes[known]), ~known) for known in task.splits())
    return float(np.mean([model.score(features[rest], classes[rest]) for model, rest in models]))


def convolution() -> None:
    for task in (task for task in tasks() if task.name == "hopkins"):
        ohmic("sparsify", task.path, "--epsilon", 0.5, "-o", WORK / "small.tsv")
        kept = task.adjacency(WORK / "small.tsv")
        graphs = {"whole": task.adjacency(task.path), "new weights": kept, "scaled to mean 1": kept / kept.data.mean()}
        for name, adjacency in graphs.items():
            for layers in (1, 2):
                row(f"hopkins, {name}: accuracy at depth {layers}", convolution_accuracy(task, adjacency, layers))


def warning() -> None:
    runs = [java("ClusterWarningTimes", graph("blocks")) for _ in range(REPEATS)]
    looking, whole = (statistics.median(run[field] for run in runs) for field in ("warning", "all"))
    detail = f"{looking:.3f} s of {whole:.2f} s"
    row("blocks: the cluster warning / the rest of sparsify", looking / (whole - looking), at_most=0.05, detail=detail)


def clustering() -> None:
    """ARPACK is left out: scikit-learn factors the matrix for it, which fills in on this graph."""
    pairs = np.fromfile(graph("blocks"), dtype=np.int32, sep=" ").reshape(-1, 2)
    truth = np.arange(pairs.max() + 1) // 1000
    half = sparse.csr_matrix((np.ones(len(pairs)), pairs.T), (len(truth),) * 2)
    matrix = half + half.T
    peers = {}
    for solver in ("lobpcg", "amg"):
        start = time.perf_counter()
        found = spectral_clustering(
            matrix, n_clusters=50, eigen_solver=solver, assign_labels="cluster_qr", random_state=0
        )
        peers[time.perf_counter() - start] = f"{solver}, ARI {adjusted_rand_score(truth, found):.3f}"
    with tempfile.TemporaryDirectory() as temporary:
        output = Path(temporary, "clusters.tsv")
        ours = seconds(lambda: ohmic("analyze", "clusters", graph("blocks"), "--count", 50, "-o", output, heap="500m"))
        ari = adjusted_rand_score(truth, _column(output, "cluster")[list(map(str, range(len(truth))))])
    detail = f"{ours:.1f} s as a whole process, ARI {ari:.3f}; {min(peers):.1f} s in memory by {peers[min(peers)]}"
    row("blocks: clusters in 500 MB / scikit-learn's fastest", ours / min(peers), at_most=1, detail=detail)


def run() -> None:
    survival()
    convolution()
    warning()
    clustering()
