"""Graph sparsification by effective resistances, with every answer measured.

    result = ohmic.sparsify(graph, epsilon=0.5)
    result.graph, result.distortion_bound

A graph is a SciPy or NumPy matrix, a NetworkX graph, a pandas or Arrow table of edges, an `edge_index` or a path.
A weight is a conductance: more means closer. The work is done in Java, which starts on first use.
"""

from ohmic._circuit import Currents, circuit
from ohmic._comparing import Comparison, compare
from ohmic._errors import AccuracyError, OhmicWarning
from ohmic._flows import Flow, electrical_flow, harmonic_interpolation
from ohmic._inputs import GraphOptions
from ohmic._learning import Clustering, SpreadLabels, label_spreading, spectral_clustering
from ohmic._leverage import LeverageScores, leverage_scores
from ohmic._measures import (
    commute_time,
    commute_times,
    current_flow_betweenness_centrality,
    current_flow_closeness_centrality,
    edge_current_flow_betweenness_centrality,
    kirchhoff_index,
    resistance_embedding,
)
from ohmic._reading import LabelledMatrix, read
from ohmic._reducing import Reduction, reduce
from ohmic._resistances import Resistances, resistances
from ohmic._scores import EdgeScores, Quantity, Scores
from ohmic._solving import LaplacianSolver, Solution, solve
from ohmic._sparsifying import Sparsified, sparsify
from ohmic._spectrum import Cut, Eigenpairs, algebraic_connectivity, fiedler_vector, laplacian_eigenpairs, sweep_cut
from ohmic._verifying import Verification, verify
from ohmic._writing import write

__version__ = "0.1.0"

__all__ = [
    "AccuracyError",
    "Clustering",
    "Comparison",
    "Currents",
    "Cut",
    "EdgeScores",
    "Eigenpairs",
    "Flow",
    "GraphOptions",
    "LabelledMatrix",
    "LaplacianSolver",
    "LeverageScores",
    "OhmicWarning",
    "Quantity",
    "Reduction",
    "Resistances",
    "Scores",
    "Solution",
    "Sparsified",
    "SpreadLabels",
    "Verification",
    "algebraic_connectivity",
    "circuit",
    "commute_time",
    "commute_times",
    "compare",
    "current_flow_betweenness_centrality",
    "current_flow_closeness_centrality",
    "edge_current_flow_betweenness_centrality",
    "electrical_flow",
    "fiedler_vector",
    "harmonic_interpolation",
    "kirchhoff_index",
    "label_spreading",
    "laplacian_eigenpairs",
    "leverage_scores",
    "read",
    "reduce",
    "resistance_embedding",
    "resistances",
    "solve",
    "sparsify",
    "spectral_clustering",
    "sweep_cut",
    "verify",
    "write",
]
