"""Graph sparsification by effective resistances, with every answer measured.

    result = ohmic.sparsify(graph, epsilon=0.5)
    result.graph, result.distortion_bound

A graph is a SciPy or NumPy matrix, a NetworkX graph, a pandas or Arrow table of edges, an `edge_index` or a path.
A weight is a conductance: more means closer. The work is done in Java, which starts on first use.
"""

from ohmic._circuit import Currents, circuit
from ohmic._errors import AccuracyError, OhmicWarning
from ohmic._inputs import GraphOptions
from ohmic._learning import Clustering, SpreadLabels, label_spreading, spectral_clustering
from ohmic._leverage import LeverageScores, leverage_scores
from ohmic._reading import LabelledMatrix, read
from ohmic._reducing import Reduction, reduce
from ohmic._resistances import Resistances, resistances
from ohmic._solving import LaplacianSolver, Solution, solve
from ohmic._sparsifying import Sparsified, sparsify
from ohmic._verifying import Verification, verify

__version__ = "0.1.0"

__all__ = [
    "AccuracyError",
    "Clustering",
    "Currents",
    "GraphOptions",
    "LabelledMatrix",
    "LaplacianSolver",
    "LeverageScores",
    "OhmicWarning",
    "Reduction",
    "Resistances",
    "Solution",
    "Sparsified",
    "SpreadLabels",
    "Verification",
    "circuit",
    "label_spreading",
    "leverage_scores",
    "read",
    "reduce",
    "resistances",
    "solve",
    "sparsify",
    "spectral_clustering",
    "verify",
]
