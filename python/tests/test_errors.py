"""Bad input is a ValueError that names its cause."""

import pickle
import re

import networkx as nx
import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from scipy import sparse

import ohmic
from graphs import dense_graph, laplacian

A = dense_graph(20)
PATH = nx.path_graph("abc")
INDEX = np.array([[0, 1, 2], [1, 2, 3]])


def rows(**columns):
    return pd.DataFrame({"source": ["a", "b"], "target": ["b", "c"]} | columns)


CASES = {
    "epsilon must be between 0 and 1, not 2.0": lambda: ohmic.sparsify(A, 2),
    "epsilon must be a number, not '0.5'": lambda: ohmic.sparsify(A, "0.5"),
    "give only one of epsilon and edges": lambda: ohmic.sparsify(A, 0.5, edges=30),
    "edges must be a whole number, not 0.5": lambda: ohmic.sparsify(A, edges=0.5),
    "seed must fit in 64 bits": lambda: ohmic.sparsify(A, seed=2**70),
    "workers must not be 0": lambda: ohmic.sparsify(A, workers=0),
    "method must be one of 'balanced', ": lambda: ohmic.sparsify(A, method="best"),
    "verifying must stay on": lambda: ohmic.sparsify(A, condition=3, verify=False),
    "must be square, but its shape is (3, 4)": lambda: ohmic.sparsify(np.ones((3, 4))),
    "must be square, but its shape is (5,)": lambda: ohmic.sparsify(np.ones(5)),
    "not of type complex128": lambda: ohmic.sparsify(sparse.csr_array(A * 1j)),
    "; a weight must be finite and not negative": lambda: ohmic.sparsify(laplacian(A)),
    "edge 0, from 0 to 0, has weight NaN": lambda: ohmic.sparsify(np.full((3, 3), np.nan)),
    "edge 1, from 'b' to 'c', has weight -1.0": lambda: ohmic.sparsify(rows(weight=[1, -1])),
    "edge 1, from 'b' to 'c', has weight NaN": lambda: ohmic.sparsify(rows(weight=pd.array([1, None], "Int64"))),
    "edge 0, from 1 to 2, has weight NaN": lambda: ohmic.sparsify(
        pa.table({"u": [1], "v": [2], "weight": pa.array([None], pa.int8())})
    ),
    "edge 1, from 'b' to 'a', repeats": lambda: ohmic.sparsify(rows(target=["b", "a"]), duplicates="error"),
    "row 1 has no 'target'": lambda: ohmic.sparsify(rows(target=["b", None])),
    "row 0 has no 'u'": lambda: ohmic.sparsify(pa.table({"u": [None, 1], "v": [2, 3]})),
    "the column 'weight' must hold numbers": lambda: ohmic.sparsify(rows(weight=["1", "x"])),
    "weight must name one column of ['source', 'target']": lambda: ohmic.sparsify(rows(), weight=2),
    "missing must be one of 'error', 'drop', not 'mean'": lambda: ohmic.sparsify(rows(), missing="mean"),
    "the graph has the node NaN": lambda: ohmic.sparsify(nx.Graph([(1, np.nan)])),
    "the row 'Total' does not sum up": lambda: ohmic.sparsify(
        pd.DataFrame(np.ones((4, 3)), [*"abc", "Total"], [*"abc"])
    ),
    "an edge needs two ends": lambda: ohmic.sparsify(pd.DataFrame({"a": [1]})),
    "no edge has the attribute 'wieght'": lambda: ohmic.sparsify(PATH, weight="wieght"),
    "the values of 'weight' must be real": lambda: ohmic.sparsify(nx.Graph([(1, 2, {"weight": "x"})])),
    "give directed=True": lambda: ohmic.sparsify(nx.DiGraph(PATH)),
    "the graph is not directed": lambda: ohmic.sparsify(PATH, directed=True),
    "source has no meaning for a matrix": lambda: ohmic.sparsify(A, source="a"),
    "two rows of integers": lambda: ohmic.sparsify(INDEX / 2),
    "the edge_index has the vertex -1": lambda: ohmic.sparsify(INDEX - 1),
    "has the vertex 3, but the vertices are 0 to 2": lambda: ohmic.sparsify(INDEX, num_nodes=3),
    "vertices are too many": lambda: ohmic.sparsify(INDEX + 2**32),
    "3 edges, but the weights have the shape (2,)": lambda: ohmic.sparsify((INDEX, [1, 2])),
    "fixed has the vertex 'z', which is not in the graph": lambda: ohmic.sparsify(PATH, fixed=[("a", "z")]),
    "fixed must be pairs of vertices, but has 'a'": lambda: ohmic.sparsify(PATH, fixed=("a", "b")),
    "fixed must mark each of 2 entries": lambda: ohmic.sparsify(PATH, fixed=[True]),
    "the graph has 20 vertices, but the sparsifier has 3": lambda: ohmic.verify(A, A[:3, :3]),
    "the sparsifier has the vertex 'd'": lambda: ohmic.verify(PATH, nx.path_graph("abd")),
    "component of vertex 'a'; project=True": lambda: ohmic.solve(PATH, {"b": 1}),
    "b needs a row for each of 3 vertices": lambda: ohmic.solve(PATH, [1, -1]),
    "the matrix is not SDDM": lambda: ohmic.solve(A, np.ones(20), sddm=True),
    "terminals has the vertex 'a' twice": lambda: ohmic.reduce(PATH, "aca"),
    "a value for each terminal": lambda: ohmic.reduce(PATH, "ac").extend({"a": 1}),
    "there are 3 vertices, but 1 labels": lambda: ohmic.label_spreading(PATH, [1]),
    "the entry (0, 1) is Infinity": lambda: ohmic.leverage_scores([[1, np.inf]]),
    "bandwidth needs points=True": lambda: ohmic.sparsify(A, bandwidth=1),
    "give only one of points and memberships": lambda: ohmic.sparsify(A, points=True, memberships=True),
    "the bandwidth must be positive": lambda: ohmic.sparsify(A, points=True, bandwidth=0),
    "coordinate 1 of point 0": lambda: ohmic.sparsify([[1, None], [2, 3]], points=True),
    "no column holds coordinates; columns= names": lambda: ohmic.sparsify(rows(), points=True),
    "from 'a' to 'a': they are the same vertex": lambda: ohmic.electrical_flow(PATH, "a", "a"),
    "'x': they are in different components": lambda: ohmic.electrical_flow(nx.Graph(["ab", "xy"]), "a", "x"),
    "v has the vertex 'z'": lambda: ohmic.commute_time(PATH, "a", "z"),
    "the vertex 'b' is infinite": lambda: ohmic.harmonic_interpolation(PATH, {"b": np.inf}),
    "needs the value of at least one vertex": lambda: ohmic.harmonic_interpolation(PATH, {}),
    "give only one of exact and samples": lambda: ohmic.kirchhoff_index(A, exact=True, samples=8),
    "give only one of edges and keep": lambda: ohmic.compare(A, edges=30, keep=0.5),
    "must end in .html, unlike 'page.pdf'": lambda: ohmic.sparsify(A, report="page.pdf"),
    "there are 20 vertices, but 1 labels": lambda: ohmic.write(A, "unwritten.tsv", labels=["a"]),
    "'folder/' is not the name of a file": lambda: ohmic.write(A, "folder/"),
    "karate": lambda: ohmic.sparsify("sample:none"),
}


@pytest.mark.parametrize("message", CASES)
def test_bad_input(message):
    with pytest.raises(ValueError, match=re.escape(message)) as caught:
        CASES[message]()
    assert pickle.loads(pickle.dumps(caught.value)).args == caught.value.args
    assert "java" not in repr(caught.value.__context__)


def test_a_wrong_type_or_keyword_is_a_type_error():
    with pytest.raises(TypeError, match="a graph must be a SciPy or NumPy matrix, .* not dict"):
        ohmic.sparsify({})
    with pytest.raises(TypeError, match="give the matrix alone"):
        ohmic.sparsify(ohmic.read("sample:karate"))
    with pytest.raises(TypeError, match="unexpected keyword argument 'eps'"):
        ohmic.sparsify(A, eps=0.3)


def test_files(tmp_path):
    with pytest.raises(FileNotFoundError):
        ohmic.sparsify(tmp_path / "absent.csv")
    with pytest.raises(ValueError, match="folder"):
        ohmic.sparsify(tmp_path)
    (tmp_path / "bad.tsv").write_text("1 2 1\n2 3 -1\n")
    with pytest.raises(ValueError, match="bad.tsv.*2.*negative"):
        ohmic.sparsify(tmp_path / "bad.tsv")
