"""Currents between terminals, against closed forms and a dense inverse."""

import networkx as nx
import numpy as np
import pytest

import ohmic
from graphs import dense_graph, resistance_table


def test_resistances_agree_with_a_dense_inverse():
    matrix = dense_graph(30)
    found = ohmic.circuit(matrix, [3, 17, 8])
    assert found.terminals == [3, 17, 8]
    np.testing.assert_allclose(found.resistances, resistance_table(matrix)[np.ix_([3, 17, 8], [3, 17, 8])], atol=1e-12)


def test_a_path_by_its_labels_with_a_region():
    found = ohmic.circuit(nx.path_graph("abcde"), {"west": ["a", "b"], "middle": "d", "east": "e"}, edge_currents=True)
    assert found.currents == pytest.approx({"a": 2, "b": 2, "c": 2, "d": 3, "e": 2})
    np.testing.assert_allclose(found.resistances[0], [0, 2, 3])
    np.testing.assert_allclose(found.edge_currents.weights, [0, 2, 2, 2], atol=1e-12)
    assert found.error_bound < 1e-9


def test_a_raster_with_sites_as_a_layer_or_as_cells(tmp_path):
    cells = np.array([[1, 3, 5], [np.nan] * 3])
    sites = np.array([[7, 0, 2], [9, 0, 0]])
    with pytest.warns(ohmic.OhmicWarning, match=r"\[9\] are on cells with no data"):
        found = ohmic.circuit(cells, sites, cells="resistance", neighbours=4)
    assert found.terminals == [2, 7, 9]
    np.testing.assert_allclose(found.resistances[0], [0, 6, np.inf])
    np.testing.assert_allclose(found.currents, [[1, 1, 1], [np.nan] * 3])

    masked = np.ma.masked_equal([[1, 3, 5], [-1, -1, -1]], -1)
    other = ohmic.circuit(masked, [(0, 0), (0, 2)], cells="conductance", average="conductance")
    assert other.resistances[0, 1] == pytest.approx(1 / 2 + 1 / 4)

    file = tmp_path / "land.asc"
    file.write_text("ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 3 5\n-9999 -9999 -9999\n")
    np.testing.assert_allclose(ohmic.circuit(file, [(0, 0), (0, 2)], cells="resistance").currents, found.currents)
    with pytest.raises(ValueError, match="cells='resistance'"):
        ohmic.circuit(file, [(0, 0), (0, 2)])
    with pytest.raises(ValueError, match="off the map"):
        ohmic.circuit(cells, [(0, 0), (2, 0)], cells="resistance")


def test_one_flow_divides_between_grounds():
    found = ohmic.circuit(nx.path_graph(3), sources={1: 3}, grounds={0: 0, 2: 1})
    assert found.potentials == pytest.approx({0: 0, 1: 2, 2: 1})
    assert found.currents == pytest.approx({0: 2, 1: 3, 2: 1})
    row = ohmic.circuit(np.ones((1, 3)), sources=np.array([[2, 0, 0]]), grounds=[(0, 2)], cells="resistance")
    np.testing.assert_allclose(row.potentials, [[4, 2, 0]])
