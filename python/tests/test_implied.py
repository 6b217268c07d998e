"""Points and memberships, against the graphs that they imply written out."""

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from scipy import sparse
from scipy.spatial.distance import cdist
from sklearn.neighbors import kneighbors_graph

import ohmic
from graphs import assert_bound_holds, resistance_table

pytestmark = pytest.mark.filterwarnings("ignore:the graph's cluster signal")

X = np.random.default_rng(0).normal(size=(150, 3)) * [1, 2, 0.5]
INCIDENCE = (np.random.default_rng(1).random((120, 8)) < 0.4) | (np.arange(8) == 0)


def without_diagonal(matrix):
    return matrix - np.diag(np.diag(matrix))


def kernel(points, bandwidth, metric="euclidean"):
    return without_diagonal(np.exp(-(cdist(points, points, metric) ** 2) / (2 * bandwidth**2)))


def test_points_under_a_kernel():
    result = ohmic.sparsify(X, 0.5, points=True, bandwidth=3)
    assert_bound_holds(result, kernel(X, 3), result.graph)
    assert (result.edges, result.bandwidth, result.labels) == (150 * 149 / 2, 3, None)
    assert np.array_equal(result.indices, np.flatnonzero(np.triu(result.graph.toarray())))
    assert ohmic.verify(X, result, points=True, bandwidth=3).distortion == pytest.approx(result.distortion, rel=0.03)
    between = ohmic.resistances(X, [(0, 1)], points=True, bandwidth=3, exact=True).resistances
    assert between == pytest.approx([resistance_table(kernel(X, 3))[0, 1]])


def test_the_options_of_points():
    def whole(**options):
        return ohmic.sparsify(X, keep=1, points=True, **options)

    assert np.allclose(whole(bandwidth=1, cosine=True).graph.toarray(), kernel(X, 1, "cosine"))
    standard = kernel((X - X.mean(axis=0)) / X.std(axis=0), 2)
    found = whole(bandwidth=2, standardise=True, min_weight=0.1).graph.toarray()
    assert np.allclose(found, standard * (standard >= 0.1))
    chosen = whole()
    assert np.allclose(chosen.graph.toarray(), kernel(X, chosen.bandwidth))
    nearest = kneighbors_graph(X, 4).toarray()
    assert np.array_equal(whole(neighbours=4).graph.toarray(), np.maximum(nearest, nearest.T))


def test_points_keep_their_names(tmp_path):
    frame = pd.DataFrame(X, [f"p{row}" for row in range(len(X))], ["x", "y", "z"])
    frame.to_csv(tmp_path / "points.csv", index_label="name")
    expected = ohmic.sparsify(X, points=True, bandwidth=3).graph.toarray()
    for given in (frame, tmp_path / "points.csv"):
        result = ohmic.sparsify(given, points=True, bandwidth=3)
        assert result.labels == frame.index.tolist()
        assert np.array_equal(result.graph.toarray(), expected)
    assert ohmic.spectral_clustering(frame, 2, points=True, bandwidth=3).labels.index.equals(frame.index)


def test_memberships_of_every_type(tmp_path):
    members, groups = np.nonzero(INCIDENCE)
    rows = pd.DataFrame({"group": groups, "member": members})
    rows.to_csv(tmp_path / "rows.csv", index=False, header=False, columns=["member", "group"])
    shared = without_diagonal(INCIDENCE.astype(float) @ INCIDENCE.T)
    repeated = pd.concat([rows, rows[:50]])
    named = pa.table({"who": members, "what": [f"club {group}" for group in groups]})
    for given in (INCIDENCE, sparse.csc_array(INCIDENCE), rows, repeated, named, tmp_path / "rows.csv"):
        result = ohmic.sparsify(given, 0.5, memberships=True)
        assert_bound_holds(result, shared, result.graph)
        assert result.labels in (None, list(range(120)))


def test_the_weights_and_sides_of_memberships():
    rows = pd.DataFrame({"author": ["a", "b", "c", "a", "b"], "paper": ["a", "a", "a", "b", "b"], "n": [1, 2, 3, 4, 5]})

    def weights(**options):
        return ohmic.sparsify(rows, 0.01, memberships=True, **options).weights.tolist()

    assert weights(weight=None) == [2, 1, 1]
    assert weights(weight=None, newman=True) == [1.5, 0.5, 0.5]
    assert weights(weight="n") == [22, 3, 6]
    assert weights(weight=None, source="paper") == [2]
