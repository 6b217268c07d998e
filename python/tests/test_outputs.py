"""Files, reports and comparisons."""

import pickle
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import io, sparse

import ohmic
from graphs import blocks, dense_graph, pencil

A = dense_graph(40)
NAMES = [f"<b>né {vertex}" for vertex in range(40)]
G = nx.relabel_nodes(nx.from_numpy_array(A), dict(enumerate(NAMES)))


def weights(graph):
    key = tuple if graph.is_directed() else frozenset
    return {key((u, v)): weight for u, v, weight in graph.edges(data="weight")}


def from_csv(path, kind=nx.Graph):
    rows = pd.read_csv(path, float_precision="round_trip").rename(columns=str.lower)
    return nx.from_pandas_edgelist(rows, edge_attr="weight", create_using=kind)


def test_other_programs_read_a_graph_and_a_pickled_result(tmp_path, monkeypatch):
    graph = nx.relabel_nodes(nx.from_numpy_array(A), "v{}".format)
    result = pickle.loads(pickle.dumps(ohmic.sparsify(graph, keep=0.5)))
    monkeypatch.chdir(tmp_path)
    for given, expected in ((graph, graph), (result, result.graph)):
        for name, reader in (("g.graphml", nx.read_graphml), ("g.gml", nx.read_gml), ("g.csv.gz", from_csv)):
            ohmic.write(given, name)
            assert weights(reader(name)) == weights(expected)


def test_a_matrix_is_written_with_or_without_labels(tmp_path):
    result = ohmic.sparsify(sparse.csr_array(A), keep=0.5)
    ohmic.write(result, tmp_path / "a.npz")
    with pytest.warns(ohmic.OhmicWarning, match="numbers its rows from 1"):
        ohmic.write(result, tmp_path / "a.mtx")
    for name, reader in (("a.npz", sparse.load_npz), ("a.mtx", io.mmread)):
        assert np.array_equal(reader(tmp_path / name).toarray(), result.graph.toarray())
    ohmic.write(A, tmp_path / "a.txt", labels=NAMES, output_format="csv", both_directions=True)
    assert weights(from_csv(tmp_path / "a.txt", nx.DiGraph)) == weights(G.to_directed())


def test_arcs_stay_arcs(tmp_path):
    arcs = nx.from_numpy_array(A * np.arange(1, 41), create_using=nx.DiGraph)
    arcs = nx.relabel_nodes(arcs, "v{}".format)
    result = ohmic.sparsify(arcs, keep=0.6, directed=True)
    ohmic.write(result, tmp_path / "kept.graphml")
    assert weights(nx.read_graphml(tmp_path / "kept.graphml")) == weights(result.graph)
    ohmic.write(arcs, tmp_path / "all.csv", directed=True)
    assert weights(from_csv(tmp_path / "all.csv", nx.DiGraph)) == weights(arcs)


def test_a_reduction_is_written_on_its_terminals(tmp_path):
    reduced = ohmic.reduce(G, [NAMES[9], NAMES[2], NAMES[5]])
    ohmic.write(reduced, tmp_path / "reduced.csv")
    assert weights(from_csv(tmp_path / "reduced.csv")) == weights(reduced.graph)
    assert (reduced.grade, reduced.asked, reduced.vertices, reduced.kept_edges) == (
        "good",
        "the exact reduction",
        40,
        3,
    )


def test_what_a_format_cannot_hold_is_a_warning(tmp_path):
    graph = nx.Graph([("a", "b")])
    graph.add_node("alone")
    with pytest.warns(ohmic.OhmicWarning, match="isolated|no edge"):
        ohmic.write(graph, tmp_path / "g.tsv")


def test_the_input_is_never_replaced(tmp_path):
    given, link = tmp_path / "leverages.csv", tmp_path / "link.html"
    ohmic.write(G, given)
    link.symlink_to(given)
    before = given.read_bytes()
    for attempt in (
        lambda: ohmic.write(given, given),
        lambda: ohmic.write(ohmic.sparsify(given), given),
        lambda: ohmic.write(ohmic.reduce(given, NAMES[:3]), given),
        lambda: ohmic.sparsify(given, report=link),
        lambda: ohmic.sparsify(given, figures=tmp_path),
    ):
        with pytest.raises(ValueError, match="is the input"):
            attempt()
    assert given.read_bytes() == before
    with pytest.raises(OSError, match="there is no folder"):
        ohmic.sparsify(A, report=tmp_path / "none" / "page.html")


def test_a_report_and_its_figures_have_the_callers_labels_as_text(tmp_path):
    rows = nx.to_pandas_edgelist(G)
    result = ohmic.sparsify(rows, keep=0.5, report=tmp_path / "page.html", figures=tmp_path / "new" / "figures")
    assert result.graph.equals(ohmic.sparsify(rows, keep=0.5).graph)
    page = (tmp_path / "page.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;né " in page and "<b>né" not in page
    drawings = list((tmp_path / "new" / "figures").glob("*.svg"))
    assert len(drawings) >= 4
    for drawing in drawings:
        assert ElementTree.parse(drawing).getroot().tag.endswith("svg")
        assert drawing.with_suffix(".png").read_bytes().startswith(b"\x89PNG")
        assert len(pd.read_csv(drawing.with_suffix(".csv"))) > 0


def test_parallel_edges_are_one_edge_in_a_report_and_a_file(tmp_path):
    graph = nx.MultiGraph(G)
    graph.add_edges_from(G.edges(data=True))
    result = ohmic.sparsify(graph, keep=0.5, fixed=list(G.edges)[:5], report=tmp_path / "page.html")
    assert f"40 vertices, {G.number_of_edges()} edges" in (tmp_path / "page.html").read_text(encoding="utf-8")
    ohmic.write(result, tmp_path / "kept.csv")
    written = nx.to_numpy_array(from_csv(tmp_path / "kept.csv"), NAMES)
    assert written == pytest.approx(nx.to_numpy_array(result.graph, NAMES))


@pytest.mark.filterwarnings("ignore::ohmic.OhmicWarning")
def test_compare_scores_what_each_method_keeps():
    matrix, truth = blocks(size=20)
    found = pickle.loads(pickle.dumps(ohmic.compare(matrix, edges=300, methods=["balanced", "uniform"], labels=truth)))
    table = pd.DataFrame(found.methods).set_index("method")
    assert list(table.index) == ["balanced", "uniform"]
    for method, row in table.iterrows():
        kept = ohmic.sparsify(matrix, edges=300, method=method).graph
        assert row.distortion == pytest.approx(np.abs(pencil(matrix, kept) - 1).max(), rel=0.03)
    assert (found.size, found.clusters, found.whole_graph["ari"]) == (300, 3, 1)
    assert found.best["distortion"] == [table.distortion.idxmin()] and "best distortion: balanced" in str(found)
