"""Uses the installed package on a SciPy matrix, and confirms its bound with NumPy's eigenvalues."""

import sys

import numpy as np
from scipy import sparse

import ohmic

assert ohmic.__file__.startswith(sys.prefix), ohmic.__file__

upper = np.triu(np.random.default_rng(1).random((1000, 1000)), 1)
graph = sparse.csr_array(upper + upper.T)
result = ohmic.sparsify(graph, epsilon=0.5)

before, after = ((np.diag(each.sum(axis=1)) - each.toarray())[1:, 1:] for each in (graph, result.graph))
whitening = np.linalg.inv(np.linalg.cholesky(before))
distortion = np.abs(np.linalg.eigvalsh(whitening @ after @ whitening.T) - 1).max()
print(f"{result.kept_edges} of {result.edges} edges, distortion {distortion:.4f}, bound {result.distortion_bound:.4f}")
assert distortion <= result.distortion_bound <= 0.5
assert result.graph.nnz < graph.nnz / 20
assert result.kernels == "vector"
