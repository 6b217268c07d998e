"""The printed bound holds for the object that comes back, for every kind of input under every option."""

import networkx as nx
import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from scipy import linalg, sparse

import ohmic
from graphs import Tensor, as_dense, laplacian

pytestmark = pytest.mark.filterwarnings("ignore::ohmic.OhmicWarning")

N = 30
RULES = {"sum": sum, "max": max, "mean": np.mean, "first": lambda weights: weights[0]}
MATRICES = {
    "coo": lambda coo: coo,
    "csr": sparse.csr_matrix,
    "csc": sparse.csc_array,
    "dense": lambda coo: coo.toarray(),
    "tensor": lambda coo: Tensor(coo.toarray(), "float16"),
    "square frame": lambda coo: pd.DataFrame(coo.toarray()),
}
LISTS = ["pandas", "arrow", "edge_index", "tensors", "networkx", "file"]
# Every two of these meet in every way.
WEIGHTED_DIRECTED_FIXED = [(True, False, True), (False, False, False), (True, True, False), (False, True, True)]


def random_rows(random, mirrored):
    """Rows with repeats, loops and zeros, whose weights are exact in half precision. 0 and 1 are equal both ways."""
    rows = [(u, v, random.integers(9) / 4) for u, v in random.integers(N, size=(1100, 2)).tolist() if u + v != 1]
    rows += [(v, u, weight) for u, v, weight in rows] if mirrored else []
    rows += [(0, 1, 8.0), (1, 0, 8.0)]
    return [rows[at] for at in random.permutation(len(rows))]


def merged(rows, rule, directed):
    """The adjacency matrix that the manual gives these rows."""
    weights = {}
    for u, v, weight in rows:
        if weight > 0 and (directed or u != v):
            weights.setdefault((u, v) if directed or rule == "auto" else (min(u, v), max(u, v)), []).append(weight)
    matrix = np.zeros((N, N))
    for pair, listed in weights.items():
        matrix[pair] = RULES.get(rule, sum)(listed)
    if directed:
        return matrix
    both = (matrix > 0) & (matrix.T > 0)
    is_mirrored = rule == "auto" and np.allclose(matrix[both], matrix.T[both])
    return np.maximum(matrix, matrix.T) if is_mirrored else matrix + matrix.T


def listed(kind, rows, directed, path):
    sources, targets, weights = map(np.array, zip(*rows, strict=True))
    table = pd.DataFrame({"src": sources, "dst": targets, "count": weights})
    if kind == "file":
        table.to_csv(path, index=False)
        return path
    if kind == "networkx":
        graph = nx.empty_graph(N, nx.MultiDiGraph if directed else nx.MultiGraph)
        graph.add_weighted_edges_from(rows)
        return graph
    index = np.stack([sources, targets])
    tensors = Tensor(index, "int64"), Tensor(weights, "float16")
    return {"pandas": table, "arrow": pa.table(table), "edge_index": (index, weights), "tensors": tensors}[kind]


def rows_in(graph, weighted):
    if isinstance(graph, nx.Graph):
        return list(graph.edges(data="weight"))
    if isinstance(graph, tuple):
        return list(zip(*np.asarray(graph[0]).tolist(), np.asarray(graph[1]).tolist(), strict=True))
    columns = ("src", "dst", "count" if weighted else "weight")
    return list(zip(*(np.asarray(graph[name]).tolist() for name in columns), strict=True))


def distortion(original, kept, directed):
    if directed:
        original, kept = (np.block([[0 * arcs, arcs], [arcs.T, 0 * arcs]]) for arcs in (original, kept))
    assert np.array_equal(kept, kept.T)
    return np.abs(linalg.eigvalsh(laplacian(kept)[1:, 1:], laplacian(original)[1:, 1:]) - 1).max()


@pytest.mark.parametrize("rule", ["auto", *RULES])
@pytest.mark.parametrize("kind", [*MATRICES, *LISTS])
def test_the_bound_is_that_of_the_returned_object(kind, rule, tmp_path):
    for seed, (weighted, directed, fixes) in enumerate(WEIGHTED_DIRECTED_FIXED):
        random = np.random.default_rng([seed, len(kind), len(rule)])
        rows = random_rows(random, mirrored=random.random() < 0.3 or (kind in MATRICES and rule == "auto"))
        if kind in MATRICES:
            sources, targets, weights = zip(*rows, strict=True)
            coo = sparse.coo_array((weights, (sources, targets)), shape=(N, N))
            given, cells = MATRICES[kind](coo), coo.toarray()
            rows = [(u, v, cells[u, v]) for u, v in np.argwhere(cells).tolist()]
        else:
            given = listed(kind, rows, directed, tmp_path / "rows.csv")
            rows = rows_in(given, True) if kind == "networkx" else rows
        adds_ones = kind in MATRICES or kind == "networkx"
        ones = [(u, v, 1) for u, v, _ in rows]
        original = merged(
            rows if weighted else ones, "max" if rule == "auto" and not (weighted or adds_ones) else rule, directed
        )
        options = {"duplicates": rule, "directed": directed} | ({} if weighted else {"weight": None})
        method = "balanced" if fixes else "independent"
        size = [{"epsilon": 0.6}, {"keep": 0.6}, {"keep": 0.7, "method": method}, {"keep": 1}][random.integers(4)]
        result = ohmic.sparsify(given, fixed=[(0, 1)] if fixes else None, seed=seed, **size, **options)

        if kind in MATRICES or kind == "file":
            kept = as_dense(result.graph).astype(float)
        else:
            kept = merged(rows_in(result.graph, weighted), rule, directed)
        true = distortion(original, kept, directed)
        assert result.distortion - 1e-5 <= true <= result.distortion_bound + 1e-5, (seed, size)
        assert kept[0, 1] == original[0, 1] or not fixes, seed
        assert ohmic.verify(given, result.graph, **options).distortion == pytest.approx(true, rel=0.05, abs=1e-5), seed


@pytest.mark.parametrize("rule", RULES)
def test_verify_merges_both_graphs_by_the_rule(rule):
    rows = random_rows(np.random.default_rng(1), mirrored=False)
    table = listed("pandas", rows, False, None)
    matrix = sparse.coo_array((table["count"], (table["src"], table["dst"])))
    for graph, same in ((table, pa.table(table)), (matrix, matrix.toarray()), (matrix + matrix.T,) * 2):
        assert ohmic.verify(graph, same, duplicates=rule).distortion < 1e-9


def test_the_entries_of_one_cell_share_its_values():
    coo = sparse.coo_array(([3.0, 1, 2, -1], ([1, 0, 0, 0], [2, 1, 1, 1])), shape=(3, 3))
    assert ohmic.resistances(coo).resistances == pytest.approx([1 / 3, 1 / 2, 1 / 2, 1 / 2])
    result = ohmic.sparsify(coo, fixed=[False, False, True, False])
    assert (result.indices.tolist(), result.weights.tolist(), result.fixed_edges) == ([0, 1], [3, 2], 1)


@pytest.mark.parametrize(("given", "wanted"), [("float16", "float32"), ("bfloat16", "float32"), ("float64", "float64")])
def test_a_tensor_gets_single_precision_at_least(given, wanted):
    assert ohmic.sparsify(Tensor(np.ones((3, 3)), given)).graph.dtype == f"torch.{wanted}"
    edges = Tensor([[0, 1, 2], [1, 2, 3]], "int64"), Tensor([1, 2, 3], given)
    assert ohmic.sparsify(edges).graph[1].dtype == f"torch.{wanted}"


def test_resistances_go_back_onto_a_multigraph():
    graph = nx.MultiGraph([("a", "b", "bus", {}), ("a", "b", "rail", {"weight": 3}), ("b", "c", "bus", {})])
    nx.set_edge_attributes(graph, ohmic.resistances(graph).to_dict(), "ohms")
    expected = {("a", "b", "bus"): 0.25, ("a", "b", "rail"): 0.25, ("b", "c", "bus"): 1}
    assert nx.get_edge_attributes(graph, "ohms") == pytest.approx(expected)
