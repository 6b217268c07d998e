"""Edges at their own weights."""

import networkx as nx
import numpy as np
import pandas as pd
import pyarrow as pa
import pytest

import ohmic
from graphs import dense_graph, laplacian, pencil, shuffled_edges

A = dense_graph()


def test_every_cut_keeps_the_proven_share():
    result = ohmic.sparsify(A, keep=0.3, original_weights=True)
    kept = result.graph != 0
    assert np.array_equal(result.graph[kept], A[kept])
    assert 0.2 < result.lambda_min_bound <= pencil(A, result.graph).min() + 1e-12


def test_connectivity_is_measured_and_under_its_limit():
    result = ohmic.sparsify(A, edges=300, original_weights=True, maximise="connectivity")
    assert result.connectivity == pytest.approx(np.linalg.eigvalsh(laplacian(result.graph))[1], rel=1e-4)
    assert result.connectivity <= result.connectivity_limit


def test_maximise_needs_original_weights():
    with pytest.raises(ValueError, match="weights"):
        ohmic.sparsify(A, edges=300, maximise="connectivity")


def test_what_had_no_weights_gets_none():
    sources, targets, _ = shuffled_edges(A)
    frame = pd.DataFrame({"source": sources, "target": targets})
    result = ohmic.sparsify(frame, keep=0.3, original_weights=True)
    pd.testing.assert_frame_equal(result.graph, frame.iloc[result.indices])
    assert ohmic.sparsify(pa.table(frame), keep=0.3, original_weights=True).graph.column_names == ["source", "target"]
    kept = ohmic.sparsify(nx.complete_graph(30), edges=100, original_weights=True).graph
    assert [data for *_, data in kept.edges(data=True)] == [{}] * 100


def test_parallel_rows_stay_together_at_their_weights():
    sources, targets, weights = shuffled_edges(A)
    once = pd.DataFrame({"source": sources, "target": targets, "weight": weights})
    frame = pd.concat([once, once.assign(weight=2.0)], ignore_index=True)
    result = ohmic.sparsify(frame, keep=0.3, original_weights=True, duplicates="sum")
    pd.testing.assert_frame_equal(result.graph, frame.iloc[result.indices])
    assert len(result.graph) == 2 * result.kept_edges


@pytest.mark.filterwarnings("ignore::ohmic.OhmicWarning")
def test_the_strongest_edges_are_a_method():
    result = ohmic.sparsify(A, edges=500, method="strongest")
    assert np.array_equal(result.graph.max(axis=1), A.max(axis=1)) and result.kept_edges == 500
    assert result.lambda_min == pytest.approx(pencil(A, result.graph).min(), abs=5e-3)
