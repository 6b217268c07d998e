"""Graphs for the tests, and a dense oracle that shares no code with Ohmic."""

import os
import subprocess
import sys
from pathlib import Path

import numpy as np
from scipy import linalg, sparse

ROOT = Path(__file__).resolve().parents[2]


class Tensor:
    """As much of PyTorch's tensor as Ohmic uses. PyTorch itself is too large to install for that."""

    def __init__(self, values, dtype):
        self._values = np.asarray(values).astype(dtype.replace("bfloat", "float"))
        self.dtype, self.shape = f"torch.{dtype}", self._values.shape

    def __array__(self, dtype=None, copy=None):
        if "bfloat" in self.dtype:
            raise TypeError("Got unsupported ScalarType BFloat16")
        return self._values

    def detach(self):
        return self

    cpu = detach

    def is_floating_point(self):
        return "float" in self.dtype

    def float(self):
        return Tensor(self._values, "float32")

    def new_tensor(self, values):
        return Tensor(values, self.dtype.removeprefix("torch."))


def dense_graph(count=90, seed=0):
    """Symmetric, with nine tenths of all pairs joined."""
    random = np.random.default_rng(seed)
    upper = np.triu(random.uniform(0.5, 2, (count, count)) * (random.random((count, count)) < 0.9), 1)
    return upper + upper.T


def shuffled_edges(matrix, seed=0):
    """Each edge once, in any order and direction."""
    random = np.random.default_rng(seed)
    pairs = random.permuted(random.permutation(np.argwhere(np.triu(matrix))), axis=1)
    return pairs[:, 0], pairs[:, 1], matrix[pairs[:, 0], pairs[:, 1]]


def blocks(count=3, size=40, seed=0):
    """Clear clusters, and the cluster of each vertex."""
    truth = np.repeat(np.arange(count), size)
    chance = np.where(truth[:, None] == truth, 0.9, 0.03)
    upper = np.triu(np.random.default_rng(seed).random(chance.shape) < chance, 1).astype(float)
    return upper + upper.T, truth


def as_dense(matrix):
    return matrix.toarray() if sparse.issparse(matrix) else np.asarray(matrix)


def symmetric(count, sources, targets, weights):
    """Adds up rows that list each edge once."""
    matrix = sparse.coo_array((weights, (sources, targets)), shape=(count, count)).toarray()
    return matrix + matrix.T


def laplacian(matrix):
    weights = as_dense(matrix).astype(float)
    return np.diag(weights.sum(axis=1)) - weights


def pencil(original, other):
    """The eigenvalues of one Laplacian against another, for a connected original."""
    return linalg.eigvalsh(laplacian(other)[1:, 1:], laplacian(original)[1:, 1:])


def assert_bound_holds(result, original, kept, epsilon=0.5):
    true = np.abs(pencil(original, kept) - 1).max()
    assert 0.97 * true <= result.distortion <= true + 1e-6
    assert true <= result.distortion_bound + 1e-6
    assert result.distortion_bound <= epsilon
    assert np.count_nonzero(as_dense(kept)) == 2 * result.kept_edges < np.count_nonzero(as_dense(original)) / 2


def resistance_table(matrix):
    inverse = np.linalg.pinv(laplacian(matrix), hermitian=True)
    return np.diag(inverse)[:, None] + np.diag(inverse) - 2 * inverse


def python(*arguments, **variables):
    """Runs another Python on the sources. A variable that is None is unset."""
    quiet = dict.fromkeys(["JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"])
    own = {"PYTHONPATH": ROOT / "python/src", "OHMIC_CACHE": ROOT / "cli/target/dist/cache"}
    environment = {name: str(value) for name, value in (os.environ | quiet | own | variables).items() if value}
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=300, check=False)
