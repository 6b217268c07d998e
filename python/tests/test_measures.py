"""The electrical measures and the low spectrum, against NetworkX and dense algebra."""

import pickle

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import linalg, sparse
from scipy.spatial.distance import cdist

import ohmic
from graphs import blocks, dense_graph, laplacian, resistance_table

A = dense_graph(12) * (np.add.outer(np.arange(12), np.arange(12)) % 3 > 0)
# Integers out of order, so that Java's numbers are neither the labels nor the places.
NAMES = [70, 3, 41, 8, 15, 99, 0, 23, 4, 62, 16, 5]
G = nx.relabel_nodes(nx.from_numpy_array(A), dict(enumerate(NAMES)))
SPLIT = nx.Graph([("a", "b"), ("b", "c"), ("x", "y")])


@pytest.mark.parametrize("name", ["current_flow_closeness_centrality", "current_flow_betweenness_centrality"])
def test_centralities_are_those_of_networkx(name):
    expected, measure = getattr(nx, name)(G, weight="weight"), getattr(ohmic, name)
    found = pickle.loads(pickle.dumps(measure(G)))
    assert found.values == pytest.approx(expected) and list(found.values) == NAMES
    assert (found.exact, found.samples) == (True, 0)
    assert measure(A).values == pytest.approx([expected[name] for name in NAMES])
    assert measure(nx.to_pandas_edgelist(G)).values.to_dict() == pytest.approx(expected)


def test_edge_betweenness_by_the_callers_edges():
    expected = nx.edge_current_flow_betweenness_centrality(G, weight="weight")
    found = ohmic.edge_current_flow_betweenness_centrality(G).to_dict()
    assert list(found) == list(G.edges)
    assert found == pytest.approx({(u, v): expected.get((u, v)) or expected[v, u] for u, v in G.edges})


def test_an_estimate_states_its_error():
    matrix, _ = blocks()
    true = 1 / resistance_table(matrix).sum(axis=1)
    found = ohmic.current_flow_closeness_centrality(matrix, samples=64)
    assert not found.exact and found.samples >= 64
    assert 0 < np.sqrt(np.mean((found.values / true - 1) ** 2)) < 3 * found.error < 0.5
    assert not np.array_equal(ohmic.current_flow_closeness_centrality(matrix, samples=64, seed=2).values, found.values)
    assert ohmic.current_flow_closeness_centrality(matrix, exact=True).values == pytest.approx(true)
    assert ohmic.kirchhoff_index(matrix, error=0.05).error <= 0.05


def test_kirchhoff_index_and_commute_times():
    table = resistance_table(A)
    assert float(ohmic.kirchhoff_index(G)) == pytest.approx(table.sum() / 2)
    assert ohmic.commute_time(G, 70, 41) == pytest.approx(A.sum() * table[0, 2])
    assert list(ohmic.commute_times(G, 41).values.values()) == pytest.approx(A.sum() * table[2])
    assert ohmic.kirchhoff_index(SPLIT).value == ohmic.commute_time(SPLIT, "a", "x") == np.inf
    assert ohmic.kirchhoff_index(SPLIT, within_components=True).value == pytest.approx(5)


@pytest.mark.parametrize("kind", [np.asarray, sparse.csr_array, sparse.csc_array, sparse.coo_array])
def test_a_flow_obeys_ohms_law_along_each_entry(kind):
    potentials = np.linalg.pinv(laplacian(A)) @ (np.eye(12)[7] - np.eye(12)[2])
    flow, entries = ohmic.electrical_flow(kind(A), 7, 2), sparse.coo_array(kind(A))
    assert flow.potentials.values == pytest.approx(potentials - potentials[2])
    assert flow.resistance == pytest.approx(potentials[7] - potentials[2])
    assert flow.currents.values == pytest.approx(entries.data * (potentials[entries.row] - potentials[entries.col]))


def test_a_current_runs_from_its_rows_source():
    rows = pd.DataFrame({"source": ["b", "b"], "target": ["a", "c"]})
    assert ohmic.electrical_flow(rows, "a", "c").currents.to_dict() == pytest.approx({("b", "a"): -1, ("b", "c"): 1})


def test_interpolation_is_linear_on_a_path():
    expected = dict(zip("abcde", [0, 1, 2, 3, 3], strict=True))
    path, gaps = nx.path_graph("abcde"), [0, np.nan, np.nan, 3, np.nan]
    for known in ({"a": 0, "d": 3}, gaps, pd.Series(gaps, list("abcde"))):
        assert ohmic.harmonic_interpolation(path, known).values == pytest.approx(expected)
    raster = ohmic.harmonic_interpolation(np.ones((1, 5)), np.array([gaps]), cells="resistance")
    assert raster.values == pytest.approx(np.array([list(expected.values())]))
    with pytest.warns(ohmic.OhmicWarning, match="no value can reach 2 of the vertices, such as 'x'"):
        assert np.isnan(ohmic.harmonic_interpolation(SPLIT, {"a": 1}).values["y"])


@pytest.mark.parametrize("normalised", [False, True])
def test_the_low_spectrum(normalised):
    scale = 1 / np.sqrt(A.sum(axis=1)) if normalised else np.ones(12)
    values, vectors = linalg.eigh(scale[:, None] * laplacian(A) * scale)
    assert ohmic.algebraic_connectivity(G, normalised=normalised).value == pytest.approx(values[1])
    fiedler = list(ohmic.fiedler_vector(G, normalised=normalised).values.values())
    assert abs(vectors[:, 1] @ fiedler) == pytest.approx(1)
    pairs = ohmic.laplacian_eigenpairs(A, 3, normalised=normalised)
    assert pairs.eigenvalues == pytest.approx(values[1:4]) and pairs.residuals.max() < 1e-3
    assert np.abs(pairs.eigenvectors.T @ vectors[:, 1:4]) == pytest.approx(np.eye(3), abs=1e-3)


def test_the_sweep_cut_of_two_cliques():
    graph = nx.relabel_nodes(nx.disjoint_union(nx.complete_graph(6), nx.complete_graph(4)), "v{}".format)
    graph.add_edge("v0", "v9")
    cut = ohmic.sweep_cut(graph)
    assert (cut.side, cut.weight) == ({"v6", "v7", "v8", "v9"}, 1)
    assert cut.conductance == pytest.approx(nx.conductance(graph, cut.side))


def test_squared_distances_of_the_embedding_are_resistances():
    found = ohmic.resistance_embedding(nx.to_pandas_edgelist(G), 800)
    points, apart = found.values.loc[NAMES].to_numpy(), ~np.eye(12, dtype=bool)
    errors = cdist(points, points, "sqeuclidean")[apart] / resistance_table(A)[apart] - 1
    assert points.shape == (12, 800) and found.error == pytest.approx(0.05)
    assert np.sqrt(np.mean(errors**2)) < 1.5 * found.error


@pytest.mark.parametrize("measure", [ohmic.current_flow_closeness_centrality, ohmic.fiedler_vector, ohmic.sweep_cut])
def test_a_measure_that_components_spoil_warns(measure):
    with pytest.warns(ohmic.OhmicWarning, match="the graph has 2 components"):
        measure(SPLIT)
