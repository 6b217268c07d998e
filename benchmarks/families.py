"""The generated graphs. Each family takes a random generator, and its size where suites vary that."""

from collections.abc import Callable
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.spatial import Delaunay, KDTree
from scipy.spatial.distance import pdist

Random = np.random.Generator
# Rows of two vertices, which may repeat, and their weights. No weights means that each pair weighs 1.
Pairs = tuple[NDArray[Any], NDArray[Any] | None]


def _all_pairs(count: int) -> NDArray[Any]:
    return np.transpose(np.triu_indices(count, 1))


def _partners_in_group(random: Random, vertices: NDArray[Any], size: Any) -> NDArray[Any]:
    """Each vertex beside a random one of its run of `size` consecutive vertices."""
    return np.column_stack([vertices, vertices - vertices % size + random.integers(size, size=len(vertices))])


def _lattice(side: int, dimensions: int) -> NDArray[Any]:
    vertices = np.arange(side**dimensions)
    strides = side ** np.arange(dimensions)
    return np.vstack([vertices[vertices // stride % side < side - 1, None] + [0, stride] for stride in strides])


def _nearest(random: Random, count: int, neighbours: int) -> tuple[NDArray[Any], NDArray[Any]]:
    """Points in the unit cube beside their nearest neighbours, and a row of distances for each point."""
    tree = KDTree(random.uniform(size=(count, 3)))
    distances, found = tree.query(tree.data, k=range(2, neighbours + 2))
    return np.column_stack([np.indices(found.shape)[0].ravel(), found.ravel()]), distances


def blocks(random: Random, vertices: int = 50_000) -> Pairs:
    """Communities of 1,000, with 100 draws a vertex, of which 3% may leave the community."""
    first = random.integers(vertices, size=100 * vertices)
    return _partners_in_group(random, first, random.choice([1000, vertices], len(first), p=[0.97, 0.03])), None


def tiers(random: Random) -> Pairs:
    """Groups of 200 nested six times in twos, each level 100 times weaker than the one inside it."""
    levels = (random.geometric(0.7, 4_000_000) - 1).clip(max=6)
    return _partners_in_group(random, random.integers(12_800, size=len(levels)), 200 << levels), 100.0**-levels


def nested(random: Random) -> Pairs:
    """Sixteen cliques of 40 nested in twos by three edges, each level 1,000 times weaker than the one inside it."""
    pairs, weights = [_all_pairs(40) + 40 * clique for clique in range(16)], [1.0] * (16 * 780)
    for level, _ in product(range(4), range(3)):
        half = 40 << level
        starts = np.arange(0, 640, 2 * half)[:, None] + [0, half]
        pairs.append(starts + random.integers(half, size=starts.shape))
        weights += [1e-3 ** (level + 1)] * len(starts)
    return np.vstack(pairs), np.array(weights)


def thin(random: Random) -> Pairs:
    return random.integers(280_000, size=(1_400_000, 2)), None


def heavy(random: Random) -> Pairs:
    pairs = random.permutation(_all_pairs(2500))[:625_000]
    return pairs, random.lognormal(sigma=2.5, size=len(pairs))


def islands(random: Random) -> Pairs:
    """Fifty cliques of 60, and one in a hundred of the other pairs at a weight of 1e-6."""
    pairs = _all_pairs(3000)
    weights = np.where(np.ptp(pairs // 60, axis=1) == 0, 1, 1e-6 * random.binomial(1, 0.01, len(pairs)))
    return pairs[weights > 0], weights[weights > 0]


def kernel(random: Random) -> Pairs:
    """A Gaussian kernel of bandwidth 0.06 on 2,500 points in the unit square, cut off at 1e-6."""
    weights = np.exp(-0.5 * (pdist(random.uniform(size=(2500, 2))) / 0.06) ** 2)
    return _all_pairs(2500)[weights > 1e-6], weights[weights > 1e-6]


def cloud(random: Random) -> Pairs:
    pairs, distances = _nearest(random, 50_000, 150)
    return pairs, np.exp(-np.square(distances / 0.08)).ravel()


def near(random: Random) -> Pairs:
    """Each point's bandwidth is its distance from its eighth neighbour."""
    pairs, distances = _nearest(random, 20_000, 15)
    return pairs, np.exp(-np.square(distances / distances[:, [7]])).ravel()


def mesh(random: Random) -> Pairs:
    triangles = Delaunay(random.uniform(size=(40_000, 2))).simplices
    return triangles[:, _all_pairs(3)].reshape(-1, 2), None


def grid(random: Random, side: int = 1000) -> Pairs:
    pairs = _lattice(side, 2)
    return pairs, 1000.0 ** random.uniform(-1, 1, len(pairs))


def _in_proportion(random: Random, shares: NDArray[Any], count: int) -> NDArray[Any]:
    """Independent draws of an index, each as likely as its share."""
    times = random.multinomial(count, shares / shares.sum())
    return random.permutation(np.arange(len(shares), dtype=np.int32).repeat(times))


def social(random: Random, vertices: int = 1_000_000, draws: int = 22_000_000) -> Pairs:
    """A degree-corrected block model, whose degrees and community sizes have Pareto tails of index 1.3 and 1.5.

    Both ends of a draw are chosen by popularity, and the second is held to the first's community three times in four.
    Popularity is cut off at an expected degree of 2 sqrt(2 draws). The numbering does not give the communities away.
    """
    popularity = 1 + random.pareto(1.3, vertices)
    popularity = popularity.clip(max=popularity.sum() * np.sqrt(2 / draws))
    sizes = np.clip(400 / 3 * (1 + random.pareto(1.5, vertices)), 20, vertices // 20).astype(int)
    borders = sizes.cumsum()
    communities = np.split(random.permutation(vertices).astype(np.int32), borders[borders < vertices])
    free = random.binomial(draws, 0.25)
    totals = np.array([popularity[members].sum() for members in communities])
    ends = [_in_proportion(random, popularity, 2 * free)]
    for members, count in zip(communities, random.multinomial(draws - free, totals / totals.sum()), strict=True):
        ends.append(members[_in_proportion(random, popularity[members], 2 * count)])
    return np.concatenate(ends).reshape(-1, 2), None


FAMILIES: dict[str, Callable[..., Pairs]] = {
    family.__name__: family for family in (blocks, tiers, nested, thin, heavy, islands, kernel, cloud, near, mesh, grid)
} | {
    "town": lambda random: social(random, 100_000, 2_200_000),
    "social": social,
    "nation": lambda random: social(random, 3_000_000, 150_000_000),
    "sheet": lambda _: (_lattice(200, 2), None),
    "plate": lambda _: (_lattice(500, 2), None),
    "cube": lambda _, side=100: (_lattice(side, 3), None),
}


def write(path: Path, pairs: NDArray[Any], weights: NDArray[Any] | None) -> None:
    """Writes a sorted edge list with no loops. A pair that repeats keeps its greatest weight."""
    keys = pairs.min(axis=1).astype(np.int64) << 32 | pairs.max(axis=1)
    edges = pairs[:, 0] != pairs[:, 1]
    if weights is None:
        keys = np.sort(keys[edges])
    else:
        order = np.flatnonzero(edges)[np.lexsort((-weights[edges], keys[edges]))]
        keys, weights = keys[order], weights[order]
    first = np.r_[True, keys[1:] != keys[:-1]]
    table = pd.DataFrame({"low": keys[first] >> 32, "high": keys[first] & 0xFFFFFFFF}, copy=False)
    if weights is not None:
        table["weight"] = weights[first]
    table.to_csv(path, sep="\t", header=False, index=False, float_format="%.6g")
