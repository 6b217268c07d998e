"""Each kind of graph comes back in its own type, with a bound that a dense oracle confirms."""

import copy
import decimal

import networkx as nx
import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from scipy import sparse

import ohmic
from graphs import as_dense, assert_bound_holds, dense_graph, shuffled_edges, symmetric

A = dense_graph()
A.setflags(write=False)
N = len(A)
U, V, W = shuffled_edges(A)
NAMES = np.array([f"é {vertex}\N{SATELLITE}" for vertex in range(N)], dtype=object)
NUMBER = {name: vertex for vertex, name in enumerate(NAMES)}


@pytest.fixture(scope="module")
def expected():
    result = ohmic.sparsify(A)
    assert_bound_holds(result, A, result.graph)
    return result.graph


def table():
    columns = {"note": np.arange(len(U)).astype(str), "Target": NAMES[V], "Source": NAMES[U], "weight": W}
    return pd.DataFrame(columns, index=np.arange(len(U)) * 3)


def matrix_of(rows):
    return symmetric(N, rows["Source"].map(NUMBER), rows["Target"].map(NUMBER), rows["weight"])


@pytest.mark.filterwarnings("ignore::scipy.sparse.SparseEfficiencyWarning")
@pytest.mark.parametrize("family", ["array", "matrix"])
@pytest.mark.parametrize("layout", ["csr", "csc", "coo", "lil", "dok", "bsr", "dia"])
def test_every_sparse_type(layout, family, expected):
    given = getattr(sparse, f"{layout}_{family}")(A)
    result = ohmic.sparsify(given)
    assert type(result.graph) is type(given)
    assert np.array_equal(result.graph.toarray(), expected)
    entries = given.tocoo()
    assert np.array_equal(entries.row[result.indices], result.sources)
    assert np.array_equal(entries.col[result.indices], result.targets)
    assert np.array_equal(expected[result.sources, result.targets], result.weights)
    assert result.indices.size == 2 * result.kept_edges
    assert np.array_equal(given.toarray(), A)


def test_a_matrix_need_not_be_tidy_and_is_not_tidied(expected):
    tidy = sparse.csr_array(A + np.eye(N))
    backwards = np.concatenate([np.arange(*tidy.indptr[row : row + 2])[::-1] for row in range(N)])
    unsorted = sparse.csr_array((tidy.data[backwards], tidy.indices[backwards], tidy.indptr))
    halves = sparse.csr_array((np.repeat(tidy.data / 2, 2), np.repeat(tidy.indices, 2), 2 * tidy.indptr))
    with_zeros = sparse.csr_array(np.ones((N, N)))
    with_zeros.data[:] = A.ravel()
    wide = tidy.copy()
    wide.indices, wide.indptr = wide.indices.astype(np.int64), wide.indptr.astype(np.int64)
    for given in (tidy, unsorted, halves, with_zeros, wide):
        arrays = [given.data, given.indices, given.indptr]
        for array in arrays:
            array.setflags(write=False)
        assert np.array_equal(ohmic.sparsify(given).graph.toarray(), expected)
        assert all(now is then for now, then in zip([given.data, given.indices, given.indptr], arrays, strict=True))


def test_one_triangle_comes_back_as_that_triangle(expected):
    for triangle in (np.triu, np.tril):
        assert np.array_equal(ohmic.sparsify(triangle(A)).graph, triangle(expected))


def test_rounding_is_not_asymmetry():
    result = ohmic.sparsify(A * (1 + 1e-15 * np.random.default_rng(1).normal(size=A.shape)))
    assert_bound_holds(result, A, result.graph)
    assert np.array_equal(result.graph, result.graph.T)


@pytest.mark.parametrize("spoil", [lambda value: 2 * value, lambda value: 0])
@pytest.mark.parametrize("place", [(U[0], V[0]), (V[0], U[0])])
def test_one_asymmetric_entry_is_refused(spoil, place):
    given = A.copy()
    given[place] = spoil(given[place])
    with pytest.raises(ValueError, match="neither symmetric nor triangular; give duplicates="):
        ohmic.sparsify(sparse.csr_array(given))


@pytest.mark.parametrize("rule", ["max", "sum"])
def test_an_asymmetric_matrix_is_merged_by_the_rule(rule):
    arcs = A * np.random.default_rng(1).integers(0, 3, A.shape)
    result = ohmic.sparsify(arcs, duplicates=rule)
    assert_bound_holds(result, np.maximum(arcs, arcs.T) if rule == "max" else arcs + arcs.T, result.graph)


@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning")
def test_dense_arrays(expected):
    for given in (np.asfortranarray(A), np.matrix(A), A.astype(">f8"), np.ma.masked_equal(A + 9 * (A == 0), 9)):
        result = ohmic.sparsify(given)
        assert np.array_equal(result.graph, expected)
        assert isinstance(result.graph, np.matrix) == isinstance(given, np.matrix)
        assert np.array_equal(result.indices, np.flatnonzero(expected))


@pytest.mark.parametrize(("given", "wanted"), [(bool, np.float64), (np.int8, np.float64), (np.float32, np.float32)])
@pytest.mark.parametrize("kind", [np.asarray, sparse.csr_array])
def test_new_weights_are_never_cut_to_whole_numbers(kind, given, wanted):
    result = ohmic.sparsify(kind((A > 0).astype(given)))
    assert result.graph.dtype == wanted
    assert_bound_holds(result, A > 0, result.graph)
    assert np.allclose(as_dense(ohmic.sparsify(kind(A), weight=None).graph), as_dense(result.graph))


def test_a_square_frame_is_a_matrix(expected):
    result = ohmic.sparsify(pd.DataFrame(A, NAMES, NAMES))
    pd.testing.assert_frame_equal(result.graph, pd.DataFrame(expected, NAMES, NAMES))


def test_networkx_keeps_labels_and_attributes():
    graph = nx.Graph(title="all")
    graph.add_nodes_from((("n", vertex), {"size": vertex}) for vertex in range(N))
    graph.add_node("lonely", alone=True)
    graph.add_edges_from((("n", u), ("n", v), {"flow": w, "weight": -1}) for u, v, w in zip(U, V, W, strict=True))
    before = copy.deepcopy(graph)
    result = ohmic.sparsify(graph, weight="flow")
    kept = result.graph
    assert (type(kept), kept.graph, list(kept.nodes.items())) == (nx.Graph, graph.graph, list(graph.nodes.items()))
    assert_bound_holds(result, A, nx.to_numpy_array(kept, weight="flow")[:N, :N])
    assert {weight for _, _, weight in kept.edges(data="weight")} == {-1}
    listed = list(graph.edges)
    assert [kept.edges[listed[place]]["flow"] for place in result.indices] == result.weights.tolist()
    kept.nodes["n", 0]["size"] = kept.graph["title"] = "changed"
    assert nx.utils.graphs_equal(graph, before)


def test_networkx_weights_follow_its_conventions():
    graph = nx.Graph([("a", "b", {"weight": decimal.Decimal(3)}), ("b", "c")])
    assert ohmic.sparsify(graph).weights.tolist() == [3, 1]
    assert ohmic.sparsify(graph, weight=None).weights.tolist() == [1, 1]


def test_a_multigraph_adds_parallel_edges_and_keeps_their_keys():
    graph = nx.MultiGraph()
    graph.add_nodes_from(range(N))
    for key, share in (("bus", 0.25), ("rail", 0.75)):
        graph.add_edges_from((u, v, key, {"weight": share * w, "by": key}) for u, v, w in zip(U, V, W, strict=True))
    result = ohmic.sparsify(graph)
    assert_bound_holds(result, A, nx.to_numpy_array(result.graph))
    assert {(key, by) for _, _, key, by in result.graph.edges(keys=True, data="by")} == {("bus",) * 2, ("rail",) * 2}


@pytest.mark.parametrize("labels", [object, "category", "string"])
def test_pandas_keeps_rows_with_their_index_and_columns(labels):
    given = table().astype({"Source": labels, "Target": labels})
    before = given.copy()
    result = ohmic.sparsify(given)
    pd.testing.assert_frame_equal(result.graph, before.iloc[result.indices].assign(weight=result.weights))
    pd.testing.assert_frame_equal(given, before)
    assert_bound_holds(result, A, matrix_of(result.graph))
    assert [result.labels[source] for source in result.sources] == result.graph["Source"].tolist()


def test_arrow_agrees_with_pandas():
    rows = table().reset_index(drop=True)
    whole = pa.Table.from_pandas(rows)
    chunked = pa.concat_tables([whole.slice(0, 99), whole.slice(99)])
    coded = pa.Table.from_pandas(rows.astype({"Source": "category", "Target": "category"}))
    for given in (chunked, coded, whole.to_batches()[0]):
        result = ohmic.sparsify(given)
        assert type(result.graph) is type(given)
        assert result.graph.schema == given.schema
        assert result.graph.to_pydict() == ohmic.sparsify(rows).graph.to_dict("list")


@pytest.mark.parametrize("kind", [pd.DataFrame, pa.table])
def test_columns_go_by_name_or_else_by_place(kind):
    given = kind({"a": [1, 2], "b": [2, 10**15], "count": [5, 7]})
    assert ohmic.sparsify(given).weights.tolist() == [5, 7]
    assert np.asarray(ohmic.sparsify(given, weight=None).graph["weight"]).tolist() == [1, 1]
    result = ohmic.sparsify(given, source="b", target="a", weight="count")
    assert (result.labels, result.sources.tolist(), result.weights.tolist()) == ([1, 2, 10**15], [1, 2], [5, 7])
    assert np.asarray(result.graph["count"]).dtype == np.float64


@pytest.mark.parametrize(("rule", "weight"), [("auto", 7), ("sum", 7), ("max", 4), ("mean", 7 / 3), ("first", 2)])
def test_repeats_merge_by_the_rule(rule, weight):
    given = pd.DataFrame({"source": ["a", "a", "a"], "target": ["b", "b", "b"], "weight": [2, 4, 1]})
    assert ohmic.sparsify(given, duplicates=rule).weights.tolist() == [weight]


def test_unweighted_repeats_are_one_edge_and_unequal_directions_add():
    assert ohmic.sparsify(np.array([[0, 0, 1, 1], [1, 1, 0, 2]])).weights.tolist() == [1, 1, 1]
    with pytest.warns(ohmic.OhmicWarning, match="differ in weight for 1 of the 1 pairs"):
        assert ohmic.sparsify(([[0, 1], [1, 0]], [2, 3])).weights.tolist() == [5]


def test_an_edge_index_in_both_directions_comes_back_in_both(expected):
    index = np.stack([np.r_[U, V], np.r_[V, U]]).astype(np.int32)
    for result in (ohmic.sparsify((index, np.r_[W, W])), ohmic.sparsify(index, weight=np.r_[W, W])):
        kept, weights = result.graph
        assert kept.dtype == np.int32
        assert np.array_equal(kept, index[:, result.indices])
        assert np.array_equal(sparse.coo_array((weights, tuple(kept))).toarray(), expected)
    assert ohmic.sparsify(index, num_nodes=N + 5).vertices == N + 5


def test_a_path_follows_the_working_folder(tmp_path, monkeypatch):
    table().to_csv(tmp_path / "edges.csv.gz", index=False, columns=["Source", "Target", "weight"])
    ohmic.sparsify("sample:karate")
    monkeypatch.chdir(tmp_path)
    result = ohmic.sparsify("edges.csv.gz")
    order = np.argsort([NUMBER[label] for label in result.labels])
    assert_bound_holds(result, A, result.graph.toarray()[np.ix_(order, order)])
    matrix, labels = ohmic.read(tmp_path / "edges.csv.gz")
    assert labels == result.labels
    assert np.array_equal(matrix.toarray()[np.ix_(order, order)], A)
    assert np.array_equal(np.argwhere(np.triu(matrix.toarray()))[result.indices].T, [result.sources, result.targets])


def test_read_takes_the_flags_of_the_command(tmp_path):
    path = tmp_path / "odd.txt"
    path.write_bytes("title\nč|007|-1,5\n007|7|0,001\n".encode("iso-8859-2"))
    flags = {"skip": 1, "header": False, "separator": "|", "decimal": ",", "encoding": "iso-8859-2"}
    matrix, labels = ohmic.read(path, format="edges", negative="abs", min_weight=0.01, directed=True, **flags)
    assert labels == ["č", "007", "7"]
    assert matrix.toarray().tolist() == [[0, 1.5, 0], [0, 0, 0], [0, 0, 0]]


@pytest.mark.parametrize(
    "given",
    [
        np.zeros((0, 0)),
        np.ones((1, 1)),
        sparse.csr_array((4, 4)),
        np.zeros((2, 0), int),
        nx.empty_graph(3),
        pd.DataFrame({"source": [], "target": []}),
        pa.table({"source": pa.array([], pa.string()), "target": pa.array([], pa.string())}),
    ],
)
def test_a_graph_with_no_edges(given):
    result = ohmic.sparsify(given)
    assert (result.unchanged, result.kept_edges, result.distortion_bound, result.indices.size) == (True, 0, 0, 0)
