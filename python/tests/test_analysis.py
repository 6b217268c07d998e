"""Resistances, solves, reduction, learning and leverage, against NumPy and closed forms."""

import networkx as nx
import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from scipy import sparse
from sklearn.datasets import make_circles
from sklearn.metrics import adjusted_rand_score

import ohmic
from graphs import assert_bound_holds, blocks, dense_graph, laplacian, resistance_table

A = dense_graph(30)
N = len(A)


def test_resistances_follow_the_entries():
    given = sparse.csc_array(A + np.eye(N))
    entries = given.tocoo()
    found = ohmic.resistances(given)
    assert found.exact
    assert np.array_equal([found.sources, found.targets], [entries.row, entries.col])
    assert np.allclose(found.resistances, resistance_table(A)[entries.row, entries.col])
    assert found.leverages.sum() == pytest.approx(2 * (N - 1))
    assert np.isnan(ohmic.resistances(([[0, 1], [1, 2]], [2, 0])).resistances).tolist() == [False, True]


def test_resistances_by_label():
    ring = nx.cycle_graph("abcd")
    ring.add_node("alone")
    assert ohmic.resistances(ring).to_dict() == pytest.approx(dict.fromkeys(ring.edges, 0.75))
    assert ohmic.resistances(ring, [("a", "c"), ("a", "alone")]).resistances.tolist() == pytest.approx([1, np.inf])


def test_estimated_resistances_say_how_good_they_are():
    found = ohmic.resistances(A, projections=8)
    errors = found.resistances / resistance_table(A)[A > 0] - 1
    assert (found.exact, found.projections) == (False, 8)
    assert np.sqrt(np.mean(errors**2)) == pytest.approx(found.typical_error, rel=0.2)
    assert ohmic.resistances(A, epsilon=0.2).error_bound <= 0.2


def test_solve_one_side_and_several():
    sides = np.random.default_rng(0).normal(size=(N, 3))
    expected = np.linalg.pinv(laplacian(A)) @ sides
    solver = ohmic.LaplacianSolver(sparse.csr_array(A))
    solution = solver.solve(sides, project=True, rtol=1e-10)
    assert np.allclose(solution.x, expected, atol=1e-9)
    assert solution.energy_error_bound <= 1e-10
    assert np.allclose(solver.solve(sides[:, 0] - sides[:, 0].mean()).x, expected[:, 0])


def test_an_array_follows_the_order_of_networkx_nodes():
    path = nx.path_graph([2, 0, 1])
    assert ohmic.solve(path, [1, 0, -1]).x == pytest.approx([1, 0, -1])
    assert ohmic.solve(path, {2: 1, 1: -1}).x == pytest.approx({2: 1, 0: 0, 1: -1})
    x = ohmic.solve(nx.to_pandas_edgelist(path), pd.Series({2: 1, 1: -1})).x
    pd.testing.assert_series_equal(x, pd.Series([0.0, -1, 1], [0, 1, 2]), atol=1e-8)


def test_solve_an_sddm_system():
    system, b = laplacian(A) + np.diag(np.arange(N) % 2), np.arange(N)
    for given in (system, sparse.coo_matrix(system)):
        assert np.allclose(ohmic.solve(given, b, sddm=True).x, np.linalg.solve(system, b))


def test_an_unproven_solve_is_an_error():
    with pytest.raises(ohmic.AccuracyError):
        ohmic.solve(nx.grid_2d_graph(30, 30), {(0, 0): 1, (29, 29): -1}, maxiter=1, rtol=1e-15)


def schur_complement(matrix, terminals):
    full, rest = laplacian(matrix), np.setdiff1d(np.arange(len(matrix)), terminals)
    across = full[np.ix_(terminals, rest)]
    reduced = full[np.ix_(terminals, terminals)] - across @ np.linalg.solve(full[np.ix_(rest, rest)], across.T)
    return np.diag(np.diag(reduced)) - reduced


def test_reduce_keeps_the_order_of_the_terminals():
    terminals = [7, 2, 20, 11]
    reduced = ohmic.reduce(sparse.csr_matrix(A), terminals)
    assert (type(reduced.graph), reduced.exact, reduced.terminals) == (sparse.csr_matrix, True, terminals)
    assert np.allclose(reduced.graph.toarray(), schur_complement(A, terminals))
    x = reduced.extend([1, 2, 3, 4])
    assert x[terminals].tolist() == [1, 2, 3, 4]
    assert np.allclose(np.delete(laplacian(A) @ x, terminals), 0, atol=1e-6)


def test_reduce_to_a_sparsifier():
    matrix, terminals = dense_graph(120), np.arange(110, 10, -1)
    reduced = ohmic.reduce(matrix, terminals, 0.5)
    assert_bound_holds(reduced, schur_complement(matrix, terminals), reduced.graph)


def test_reduce_in_the_callers_type():
    path = nx.path_graph("abc")
    path.nodes["c"]["kind"] = "end"
    reduced = ohmic.reduce(path, "ca")
    assert list(reduced.graph.nodes.items()) == [("c", {"kind": "end"}), ("a", {})]
    assert reduced.graph.edges["a", "c"] == {"weight": 0.5}
    assert reduced.extend({"a": 0, "c": 2}) == pytest.approx({"a": 0, "b": 1, "c": 2})
    rows, expected = {"from": ["a", "b"], "to": ["b", "c"]}, {"from": ["a"], "to": ["c"], "weight": [0.5]}
    assert ohmic.reduce(pd.DataFrame(rows), "ac").graph.to_dict("list") == expected
    assert ohmic.reduce(pa.table(rows), "ac").graph.to_pydict() == expected
    index, weights = ohmic.reduce(np.array([[0, 1, 1, 2], [1, 0, 2, 1]]), [0, 2]).graph
    assert (index.tolist(), weights.tolist()) == ([[0, 1], [1, 0]], [0.5, 0.5])


def test_spectral_clustering():
    matrix, truth = blocks()
    found = ohmic.spectral_clustering(matrix, 3)
    assert (adjusted_rand_score(truth, found.labels), found.sizes.tolist()) == (1, [40, 40, 40])
    labels = ohmic.spectral_clustering(nx.barbell_graph(5, 0), 2, regularisation=0).labels
    assert {node for node, label in labels.items() if label == labels[0]} == set(range(5))


def test_label_spreading_takes_scikit_learns_array():
    matrix, truth = blocks()
    known = np.where(np.arange(len(truth)) % 10 == 0, truth + 5, -1)
    spread = ohmic.label_spreading(matrix, known)
    assert spread.labels.tolist() == (truth + 5).tolist()
    assert np.array_equal(spread.confidence == 1, known > 0)


def test_label_spreading_says_what_it_cannot_reach():
    with pytest.warns(ohmic.OhmicWarning, match="no label can reach 2 of the vertices, such as 'c'"):
        spread = ohmic.label_spreading(nx.Graph(["ab", "cd"]), {"a": "red", "c": None})
    assert (spread.labels, spread.unreached) == ({"a": "red", "b": "red", "c": None, "d": None}, ["c", "d"])


def test_leverage_is_the_diagonal_of_the_hat_matrix():
    x = np.random.default_rng(0).normal(size=(200, 6)) * 2.0 ** np.arange(6)
    left, _, right = np.linalg.svd(x, full_matrices=False)
    exact = (left**2).sum(axis=1)
    for given in (x, np.asfortranarray(x), sparse.csr_array(x)):
        assert np.allclose(ohmic.leverage_scores(given).scores, exact)
    assert np.allclose(ohmic.leverage_scores(x, of="columns", rank=2).scores, (right[:2] ** 2).sum(axis=0))
    ridge = np.diag(x @ np.linalg.solve(x.T @ x + 50 * np.eye(6), x.T))
    assert np.allclose(ohmic.leverage_scores(x, ridge=50).scores, ridge)
    rough = ohmic.leverage_scores(x, factor=2)
    assert np.abs(np.log(rough.scores / exact)).max() <= np.log(rough.error_factor) + 1e-9 <= np.log(2)


def test_leverage_of_a_frame_keeps_its_index():
    frame = pd.DataFrame({"x": [0, 1, 2]}, index=list("abc"))
    found = ohmic.leverage_scores(frame, intercept=True)
    assert (found.scores.to_dict(), found.rank) == (pytest.approx({"a": 5 / 6, "b": 1 / 3, "c": 5 / 6}), 2)
    assert ohmic.leverage_scores(frame, center=True).scores.tolist() == pytest.approx([0.5, 0, 0.5])


def test_points_get_the_graph_that_suits_them_and_marks_agree_with_the_command():
    points, truth = make_circles(300, factor=0.4, noise=0.04, random_state=1)
    found = ohmic.spectral_clustering(points, 2, points=True)
    assert np.array_equal(found.labels, truth ^ truth[0])
    assert "10 nearest" in found.notes[0] and found.regularisation == 0
    given = np.where(np.arange(300) < 20, truth.astype(str), np.where(np.arange(300) % 2, "-1", "NaN"))
    assert list(ohmic.label_spreading(points, given, points=True).labels) == truth.astype(str).tolist()
