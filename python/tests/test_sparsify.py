"""The keywords of sparsify, its summary, and verify."""

import pickle
import random
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse
from sklearn.cluster import SpectralClustering
from sklearn.metrics import adjusted_rand_score

import ohmic
from graphs import as_dense, assert_bound_holds, blocks, dense_graph, pencil, shuffled_edges

A = dense_graph()
N = len(A)


def test_budgets():
    assert np.count_nonzero(ohmic.sparsify(A, edges=9e2).graph) == 1800
    assert ohmic.sparsify(A, keep=0.2).kept_edges == np.count_nonzero(A) / 10
    result = ohmic.sparsify(A, condition=4)
    values = pencil(A, result.graph)
    assert values.max() / values.min() <= result.condition_bound <= 4


def test_effort_method_and_failure_probability():
    result = ohmic.sparsify(A, 0.4, effort="high", failure_probability=1e-9)
    assert_bound_holds(result, A, result.graph, 0.4)
    assert result.failure_probability <= 1e-9
    assert ohmic.sparsify(A, keep=0.5, method="with-replacement").method == "with-replacement"


def test_what_is_not_measured_is_none():
    result = ohmic.sparsify(A, verify=False)
    assert (result.verified, result.distortion_bound, result.cluster_overlap) == (False, None, None)
    assert "distortion not measured" in str(result)


def test_fixed_edges_by_pair_by_mask_and_by_label():
    mask = np.zeros(A.shape, bool)
    mask[0] = mask[:, 0] = True
    pairs = np.argwhere(np.triu(A * mask))
    result = ohmic.sparsify(A, fixed=pairs)
    assert np.array_equal(result.graph[0], A[0])
    assert result.fixed_edges == len(pairs)
    assert_bound_holds(result, A, result.graph)
    assert np.array_equal(ohmic.sparsify(A, fixed=mask).graph, result.graph)

    u, v, w = shuffled_edges(A)
    rows = pd.DataFrame({"source": u + 100, "target": v + 100, "weight": w})
    at_first = (u == 0) | (v == 0)
    for fixed in (pd.Series(at_first), rows.loc[at_first, ["source", "target"]], {(100, b + 100) for _, b in pairs}):
        kept = ohmic.sparsify(rows, fixed=fixed).graph
        pd.testing.assert_frame_equal(kept.loc[rows.index[at_first]], rows[at_first])


def copies(arcs):
    arcs = as_dense(arcs)
    return np.block([[0 * arcs, arcs], [arcs.T, 0 * arcs]])


def test_arcs_stay_arcs():
    arcs = np.random.default_rng(1).uniform(0.5, 2, (N, N)) * (A > 0) + np.eye(N)
    result = ohmic.sparsify(sparse.csr_array(arcs), directed=True, fixed=[(3, 3)])
    assert_bound_holds(result, copies(arcs), copies(result.graph))
    assert result.graph[3, 3] == 1
    network = nx.from_numpy_array(arcs, create_using=nx.DiGraph)
    kept = ohmic.sparsify(network, directed=True, fixed=[(3, 3)]).graph
    assert kept.is_directed()
    assert np.array_equal(nx.to_numpy_array(kept), result.graph.toarray())
    assert ohmic.verify(network, result, 0.5, directed=True).distortion == pytest.approx(result.distortion, rel=0.03)


def test_a_result_goes_to_networkx_and_scikit_learn():
    matrix, truth = blocks()
    result = ohmic.sparsify(sparse.csr_array(matrix), 0.5, clusters=3)
    assert result.clusters == 3
    assert result.cluster_overlap >= 0.9
    found = SpectralClustering(3, affinity="precomputed", random_state=0).fit_predict(result.graph)
    assert adjusted_rand_score(truth, found) == 1
    before, after = (nx.cut_size(nx.Graph(graph), range(40), weight="weight") for graph in (matrix, result.graph))
    assert after == pytest.approx(before, rel=result.distortion_bound)


@pytest.mark.filterwarnings("ignore:a bound of 1 or more")
def test_clear_clusters_alone_need_fewer_edges_than_an_epsilon():
    matrix, _ = blocks()
    result = ohmic.sparsify(matrix, clusters=3)
    assert result.cluster_overlap >= 0.9
    assert result.kept_edges < ohmic.sparsify(matrix).kept_edges


def test_seeds_follow_scipy_and_networkx():
    def edges(**options):
        return ohmic.sparsify(A, **options).indices.tolist()

    assert edges() == edges(seed=np.int8(1), workers=1) == edges(workers=-1) != edges(seed=2)
    for kind in (np.random.default_rng, np.random.RandomState, random.Random):
        generator = kind(5)
        assert edges(seed=kind(5)) == edges(seed=generator) != edges(seed=generator)
    np.random.seed(3)
    drawn = ohmic.sparsify(A, seed=None)
    assert edges(seed=None) != drawn.indices.tolist() == edges(seed=drawn.seed)
    np.random.seed(3)
    assert ohmic.sparsify(A, seed=None).seed == drawn.seed


def test_threads_may_call_at_once():
    with ThreadPoolExecutor(3) as pool:
        results = list(pool.map(lambda seed: ohmic.sparsify(A, seed=seed), range(3)))
    assert all(np.array_equal(each.graph, ohmic.sparsify(A, seed=each.seed).graph) for each in results)


def test_a_result_is_plain_python():
    result = ohmic.sparsify(nx.from_numpy_array(A))
    assert {type(value) for value in result.summary.values()} == {bool, int, float, str}
    assert pickle.loads(pickle.dumps(result)).summary == result.summary
    declared = {name for kind in type(result).__mro__[:-1] for name in kind.__annotations__}
    assert set(result.summary) <= declared


def test_the_librarys_warnings_point_at_the_caller():
    with pytest.warns(ohmic.OhmicWarning, match="splits the graph") as caught:
        result = ohmic.sparsify(A, edges=N, method="uniform")
    assert [(str(each.message), each.filename) for each in caught] == [(text, __file__) for text in result.warnings]


def test_verify_measures_any_graph_of_any_type():
    other = A * dense_graph(seed=1).clip(0.7, 1.3)
    true = np.abs(pencil(A, other) - 1).max()
    names = [f"v{vertex}" for vertex in range(N)]
    network = nx.relabel_nodes(nx.from_numpy_array(A), dict(enumerate(names)))
    u, v, w = shuffled_edges(other)
    rows = pd.DataFrame({"source": np.take(names, u), "target": np.take(names, v), "weight": w})
    for first, second in ((A, sparse.csr_array(other)), (network, rows), (network, other), (A, (np.stack([u, v]), w))):
        found = ohmic.verify(first, second, 1.2 * true)
        assert 0.97 * true <= found.distortion <= true + 1e-9 <= found.distortion_bound + 1e-9
        assert found.within_epsilon is True
    with pytest.warns(ohmic.OhmicWarning):
        assert ohmic.verify(A, other, 0.9 * true).within_epsilon is False


def test_verify_a_condition_number_and_clusters():
    matrix, _ = blocks()
    found = ohmic.verify(matrix, 1.25 * matrix, condition=1.01, clusters=3)
    assert (found.within_condition, found.within_epsilon) == (True, None)
    assert (found.lambda_min, found.cluster_overlap) == pytest.approx((1.25, 1), rel=1e-3)


@pytest.mark.parametrize("weight", ["flow", None])
def test_verify_takes_a_result_under_the_same_options(weight):
    network = nx.from_numpy_array(A, edge_attr="flow")
    result = ohmic.sparsify(network, weight=weight)
    assert ohmic.verify(network, result, weight=weight).distortion == pytest.approx(result.distortion, rel=0.03)
